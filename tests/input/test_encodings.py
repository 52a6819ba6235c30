"""Text gives the same result however it was saved."""

import unicodedata

import pytest

NAME = "Südwand – 5 €"

SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16BE": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "blank lines around": lambda text: f"\n \n{text}\n\n",
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("form", ["step", "xml"])
def test_way_of_saving_is_no_change(shed, form, way):
    assert shed.warnings_if_same(SAVED[way](getattr(shed, form))) == ""


@pytest.mark.parametrize("form", ["step", "xml"])
def test_guess_is_named(shed, form):
    content = getattr(shed, form).encode("cp1252")
    warning = shed.warnings_if_same(content)
    assert "Windows-1252" in warning and "--encoding" in warning
    assert shed.warnings_if_same(content, "--encoding", "windows-1252") == ""


@pytest.mark.parametrize(("encoding", "name"), [("windows-1251", "Стена"), ("shift_jis", "外壁表")])
@pytest.mark.parametrize("form", ["step", "xml"])
def test_given_encoding_leaves_a_utf8_version_alone(shed, form, encoding, name):
    content = getattr(shed, form).replace(NAME, name).encode(encoding)
    old = shed.edited(NAME, name)
    assert shed.warnings_if_same(content, "--encoding", encoding, old=old) == ""


def test_xml_declares_its_encoding(shed):
    content = shed.xml.replace("UTF-8", "windows-1251").replace(NAME, "Стена").encode("cp1251")
    assert shed.warnings_if_same(content, old=shed.edited(NAME, "Стена")) == ""
    assert shed.warnings_if_same(shed.xml.replace("UTF-8", "utf-16")) == ""


def test_bytes_that_the_given_encoding_lacks(shed):
    message = shed.refusal(shed.step.encode("cp1252"), "--encoding", "utf-8")
    assert "new.ifc:21: the text is not valid utf-8" in message


def test_unknown_encoding(ifcrev, shed):
    assert "ansii" in ifcrev("hash", shed.path, "--encoding", "ansii", status=2).stderr


def test_different_undecodable_bytes_differ(shed):
    old, new = (shed.step.encode().replace(b"'Roof'", name) for name in (b"'\x81'", b"'\x8d'"))
    assert shed.diff(new, old=old)["summary"]["modified"] == 1


@pytest.mark.parametrize(
    ("plain", "spelling"),
    [
        (NAME, r"S\S\|dwand \X2\2013\X0\ 5 \X4\000020AC\X0" + "\\"),
        (NAME, "S\\X\\FCd\r\nwand – 5 €"),
        ("C:\\\\plans", "C:\\plans"),
        ("ISO-10303-21;\nHEADER", "/* it's; */iso-10303-21;\nHeader"),
        ("#40=IFCROOF(", "/* #40=IFCSLAB('x'); */\n#40 = IfcRoof /* ) */ (\n"),
        (".SOLIDWALL.", ".SolidWall."),
        ("IFCBOOLEAN(.T.)", "IfcBoolean(.t.)"),
        ("'IFC4'", "'ifc4'"),
        ("2400.)", "24e+02)"),
        ("#40", "#92147483647"),
        ("ENDSEC;\nDATA;", "endsec;\ndata;"),
    ],
)
def test_step_spelling_is_no_change(shed, plain, spelling):
    assert shed.warnings_if_same(shed.edited(plain, spelling)) == ""


def test_shifted_apostrophe_does_not_end_a_string(shed):
    old, new = shed.edited("'Roof'", "'Roof §'"), shed.edited("'Roof'", r"'Roof \S\''")
    assert shed.warnings_if_same(new, old=old) == ""


@pytest.mark.parametrize(
    "spellings", [("NaN", "-nan(ind)", "1.#QNAN", "-1.#IND"), ("INF", "Infinity", "1.#INF")]
)
def test_spellings_of_numbers_that_are_not_finite(shed, spellings):
    first, *others = (shed.edited("(0.18)", f"({spelling})") for spelling in spellings)
    assert shed.diff(first)["summary"]["modified"] == 2
    for other in others:
        shed.warnings_if_same(other, old=first)
