"""A malformed value costs that value, and is never taken for another."""

import json
import random

import pytest

ROOF = "#40=IFCROOF('0ShedRoof0000000000000',$,'Roof',$,$,#21,#41,$,$);"
SOLID = "(#25,#4,#28,2400.)"


def changes_of(change_set):
    return [change for found in change_set["objects"] for change in found["changes"]]


def values_of(change_set):
    return [(c.get("name"), c["old"], c["new"]) for c in changes_of(change_set)]


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


def test_the_rest_of_the_diff_goes_on(ifcrev, fixtures):
    case = fixtures / "cases" / "one-bad-token-stops-diff"
    changes = ifcrev.json("diff", case / "old.ifc", case / "new.ifc")
    assert {c["kind"]: (c["old"], c["new"]) for c in changes_of(changes)} == {
        "geometry": (3, 3.5),
        "property": (True, {"unreadable": "IFCBOOLEAN(..T..)"}),
    }
    (warning,) = changes["warnings"]
    assert 'new.ifc:37: the value "IFCBOOLEAN(..T..)" is unreadable' in warning
    text = ifcrev("diff", case / "old.ifc", case / "new.ifc").stdout
    assert 'true -> unreadable "IFCBOOLEAN(..T..)"' in text


@pytest.mark.parametrize(
    "damaged",
    [
        *("..T..", ".T", "..", "1.2.3", "1,5E", "-", "Roof", "#1x", "#-1", "$$", "@", "§", '"0F'),
        *("'Roof", "Roof'", "'Ro'of'", "'Roof, north", "Roof, north'", "'Roof'x", "'Roof (a"),
        *("('Roof'", "'Roof')", "('a','b'", "'a','b')", "IFCLABEL('Roof'", "IFCREAL(1,5E)"),
        *("/* 'Roof'", 'IFCBINARY("0G")', "#" + "9" * 20),
    ],
)
def test_one_value(shed, damaged):
    """The Tag, further along the same line, is still read."""
    line = ROOF.replace("'Roof'", damaged).replace("#41,$", "#41,'R1'")
    changes = shed.diff(shed.edited(ROOF, line))
    assert values_of(changes) == [("Name", "Roof", {"unreadable": damaged}), ("Tag", None, "R1")]
    assert changes["model"] == []
    (warning,) = changes["warnings"]
    assert f"new.ifc:{line_of(shed.step, ROOF)}: the value" in warning


@pytest.mark.parametrize(
    ("sound", "damaged", "lost"),
    [
        ("'Roof',$,", "'Roof' $,", {"Name", "Description"}),
        ("#41,$,$);", "#41,$,$;", {"PredefinedType"}),
        ("#41,$,$);", "#41,$", {"Tag", "PredefinedType"}),
        ("#41,$,$);", "#41,$,$));", {"PredefinedType"}),
    ],
)
def test_damage_shifts_no_value(shed, sound, damaged, lost):
    values = values_of(shed.diff(shed.edited(ROOF, ROOF.replace(sound, damaged))))
    assert {name for name, _, _ in values} == lost
    assert all("unreadable" in new for _, _, new in values)


def test_lost_quote_in_the_last_string_is_no_cut(shed):
    for flags in ([], ["--lenient"]):
        changes = shed.diff(shed.edited("Defines0000000000'", "Defines0000000000"), *flags)
        assert changes["objects"] == []
        assert "is unreadable" in changes["warnings"][0]


@pytest.mark.parametrize("damaged", ["(#20,#40", "#20,#40)"])
def test_members_of_a_relationship_outlast_a_lost_parenthesis(shed, damaged):
    changes = shed.diff(shed.edited("(#20,#40),#10", f"{damaged},#10"))
    assert [found["name"] for found in changes["objects"]] == ["Garden"]
    assert damaged in json.dumps(changes_of(changes))


def test_bad_binary(shed):
    texture = "#60=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',\"0FG\");"
    assert 'the value ""0FG"" is unreadable' in shed.diff(shed.extended(texture))["warnings"][0]


def test_same_damage_is_no_change_but_other_damage_is(shed):
    old = shed.edited("(0.18)", "(0.1.8)")
    same = shed.diff(old, old=old)
    assert (same["model"], same["objects"]) == ([], [])
    assert all("cannot be compared" in warning for warning in same["warnings"])
    assert len(same["warnings"]) == 2
    other = shed.diff(old.replace("0.1.8", "0.1.9"), old=old)
    assert values_of(other)[0][2] == {"unreadable": "IFCRATIOMEASURE(0.1.9)"}


def test_change_beside_the_same_damage_is_found(shed):
    old = shed.edited(SOLID, "(#25,#4x,#28,2400.)")
    (change,) = changes_of(shed.diff(old.replace("#28,2400.", "#28,2500."), old=old))
    assert change["path"].endswith("Depth") and (change["old"], change["new"]) == (2.4, 2.5)


@pytest.mark.parametrize(
    ("sound", "damaged", "kind"),
    [
        (SOLID, "(#25,$x,#28,2400.)", "geometry"),  # unset would be the same shape
        ("#21,#22", "#21,$x", "geometry"),
        ("#21,#22", "$x,#22", "placement"),
        ("PLACEMENT(#11,#4)", "PLACEMENT($x,#4)", "placement"),
        ("3D(#5,$,$)", "3D(#5,$x,$)", "placement"),
        ("((0.,0.,0.))", "((0.,0.,$x))", "placement"),
        (".MILLI.", "$x", "units"),
        ("SHADING(#32,$)", "SHADING(#32,$x)", "resource"),
    ],
)
def test_is_no_default(shed, sound, damaged, kind):
    changes = shed.diff(shed.edited(sound, damaged))
    found = [c for c in changes["model"] + changes_of(changes) if c["kind"] == kind]
    assert any("unreadable" in json.dumps(c["new"]) and "$x" in json.dumps(c["new"]) for c in found)
    assert not any(c.get("distance") for c in found)


def test_unreadable_unit_does_not_rescale_the_model(shed):
    changes = shed.diff(shed.edited(".MILLI.", "..MILLI.").replace("#28,2400.", "#28,2500."))
    assert [(c["old"], c["new"]) for c in changes_of(changes)] == [(2.4, 2.5)]


def test_audit(ifcrev, shed):
    model = shed.write(shed.edited("(3000.,120.5)", "(3000.,12.0.5)"))
    findings = ifcrev.json("audit", model, status=1)["findings"]
    (finding,) = (each for each in findings if each["code"] == "invalid-instance")
    assert (finding["attribute"], finding["instances"][0]["number"]) == ("CoordList", 27)
    assert '"12.0.5"' in finding["message"]


def test_stray_characters_between_instances(shed):
    assert "stray characters" in shed.warnings_if_same(shed.edited("#40=", "x;#40="))


@pytest.mark.parametrize(
    ("edit", "verdict"),
    [
        (lambda text: text[: text.index("oof'")], "cut off"),
        (lambda text: text.replace("#40=", "<<<<<<< a\n=======\n>>>>>>> b\n#40="), "conflict"),
        (lambda text: text.replace("#21=", "21="), "expected an instance"),
        (lambda text: text.replace("\n#21=", "21="), "correct the line"),
        (lambda text: text.replace("'Roof'", "\0" * 9), "a zero byte"),
    ],
)
def test_what_may_lack_an_instance_is_refused_beside_damage(shed, edit, verdict):
    assert verdict in shed.refusal(edit(shed.edited(".SOLIDWALL.", "..SOLIDWALL.")))


def test_file_full_of_damage(ifcrev, shed):
    """It spans chunks, and each lost quote sends the scanner into the next line."""
    lines = (f"#{n}=IFCPROPERTYSINGLEVALUE('P{n},$,\n1.2.{n},$);" for n in range(100, 12100))
    model = shed.write(shed.extended("\n".join(lines)))
    runs = [ifcrev("hash", model, "--threads", threads) for threads in (1, 3)]
    assert (runs[0].stdout, runs[0].stderr) == (runs[1].stdout, runs[1].stderr)
    assert f"new.ifc:{line_of(shed.step, 'ENDSEC;' + chr(10) + 'END') + 9}: " in runs[0].stderr
    assert "23990 more values are unreadable" in runs[0].stderr


def test_any_one_character_of_the_values(shed):
    start, end = shed.step.index(ROOF) + ROOF.index("$"), shed.step.index(ROOF) + len(ROOF) - 1
    choose = random.Random(7)
    for _ in range(60):
        at = choose.randrange(start, end)
        text = shed.step[:at] + choose.choice("'\"()@ ") + shed.step[at + choose.randrange(2) :]
        changes = shed.diff(text.replace("(0.18)", "(0.2)"))
        assert (changes["summary"]["added"], changes["summary"]["removed"]) == (0, 0)
        assert values_of(changes).count(("Moisture", 0.18, 0.2)) == 2


@pytest.mark.parametrize("damaged", ["A & B", "a < b", '12" pipe', "&nbsp;", "&#1;"])
def test_one_value_in_xml(shed, damaged):
    changes = shed.diff(shed.xml.replace('Name="Roof"', f'Name="{damaged}" Tag="R1"'))
    assert values_of(changes) == [("Name", "Roof", {"unreadable": damaged}), ("Tag", None, "R1")]
    (warning,) = changes["warnings"]
    assert f"new.ifc:{line_of(shed.xml, '<IfcRoof id')}: the value" in warning


def test_number_in_xml(shed):
    changes = shed.diff(shed.xml.replace(">0.18<", ">0.1.8<"))
    assert values_of(changes)[0] == ("Moisture", 0.18, {"unreadable": "0.1.8"})


def test_cut_off_xml_is_refused_beside_damage(shed):
    text = shed.xml.replace('Name="Shed"', 'Name="A & B"')
    assert "cut off" in shed.refusal(text[: text.index("<IfcRoof id")])


def test_stray_letter_before_the_start(ifcrev, fixtures):
    case = fixtures / "cases" / "stray-letter-before-start"
    changes = ifcrev.json("diff", case / "old.ifc", case / "new.ifc")
    assert (changes["model"], changes["objects"]) == ([], [])
    assert 'new.ifc:1: "c" before ISO-10303-21 was passed over' in changes["warnings"][0]


@pytest.mark.parametrize("form", ["step", "xml"])
@pytest.mark.parametrize("stray", ["{", "<", "1", "ï»¿", "Copy\n"])
def test_stray_text_before_the_start(shed, form, stray):
    assert "was passed over" in shed.warnings_if_same(stray + getattr(shed, form))


def test_no_header(shed):
    data = shed.step[shed.step.index("DATA;") :]
    for text in (data, data[6:], data[: data.index("ENDSEC")]):
        assert "has no header" in shed.refusal(text)
    assert "is missing before the header" in shed.refusal(shed.step[1:])
    assert "has no header" in shed.diff("ISO-10303-21;\n" + data)["warnings"][0]


def test_other_damage_in_a_shape_is_told_once_and_by_its_text(shed):
    old = shed.edited("#28,2400.", "#28,24..1")
    changes = shed.diff(old.replace("24..1", "24..2"), old=old)
    (change,) = changes_of(changes)
    assert changes["model"] == []
    assert change["old"]["shape"].endswith('unreadable "24..1"')
    assert change["new"]["shape"].endswith('unreadable "24..2"')


def test_an_unreadable_placement_is_not_told_field_by_field(ifcrev, fixtures, tmp_path):
    old, new = fixtures / "cases" / "distance-parameter" / "old.ifc", tmp_path / "new.ifc"
    new.write_text(old.read_text().replace("VALUE(0.5)", "VALUE(0..5)"))
    text = ifcrev("diff", old, new).stdout
    assert '-> unreadable "IFCPARAMETERVALUE(0..5)"' in text
    assert "(none)" not in text


def test_an_unreadable_offset_is_the_georeferences_change(ifcrev, fixtures, tmp_path):
    old = fixtures / "cases" / "site-offset-into-map-conversion" / "new.ifc"
    new, renamed = tmp_path / "new.ifc", tmp_path / "renamed.ifc"
    new.write_text(old.read_text().replace(",500000.,", ",5000..00.,"))
    (change,) = ifcrev.json("diff", old, new)["model"]
    assert (change["kind"], change["path"]) == ("georeference", "Eastings")
    assert (change["old"], change["new"]) == (500000, {"unreadable": "5000..00."})
    policy = tmp_path / "policy.toml"
    policy.write_text("[[rule]]\nmax_move = '50mm'\n")
    assert "cannot be worked out" in ifcrev("check", old, new, "--policy", policy, status=1).stdout
    renamed.write_text(new.read_text().replace("25832", "25833"))
    assert [c["path"] for c in ifcrev.json("diff", new, renamed)["model"]] == ["TargetCRS.Name"]
