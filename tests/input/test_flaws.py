"""A flawed model is compared with a warning; what is no usable model is refused."""

import pytest


def changes_of(change_set):
    return [change for found in change_set["objects"] for change in found["changes"]]


def test_dangling_references(shed):
    changes = shed.diff(shed.edited("(#51,#52,#53)", "(#51,#52,#53,#998,#999)"))
    assert "2 dangling references" in changes["warnings"][0]
    assert changes["objects"] == []


def test_dangling_references_in_xml(shed):
    changes = shed.diff(shed.xml.replace('<ObjectPlacement ref="i21"', '<ObjectPlacement ref="x"'))
    assert "2 dangling references" in changes["warnings"][0]


def test_repeated_number(shed):
    warning = shed.warnings_if_same(shed.extended("#28=IFCDIRECTION((1.,0.,0.));"))
    assert "1 repeated instance number (first #28)" in warning


def test_missing_attribute(shed):
    assert "wrong attribute count" in shed.warnings_if_same(shed.edited("#41,$,$)", "#41)"))


def test_shifted_values_are_not_put_under_the_wrong_name(shed):
    changes = shed.diff(shed.edited("#22,$,.SOLIDWALL.", "#22,.SOLIDWALL."))
    assert "wrong attribute count" in changes["warnings"][0]
    assert changes_of(changes)
    assert all(change.get("name") != "Tag" for change in changes_of(changes))


def test_change_in_an_unknown_class_is_found(shed):
    old = shed.edited("IFCROOF", "IFCROOFF")
    changes = shed.diff(old.replace("'Roof'", "'Lid'"), old=old)
    assert "1 instance of IFCROOFF" in changes["warnings"][0]
    assert [(c["old"], c["new"]) for c in changes_of(changes)] == [("Roof", "Lid")]


def test_change_in_an_unknown_xml_attribute_is_found(shed):
    old, new = (shed.xml.replace('Name="Roof"', f'Name="Roof" Pitch="{n}"') for n in (10, 12))
    changes = shed.diff(new, old=old)
    assert any("first: Pitch on line" in warning for warning in changes["warnings"])
    assert [found["name"] for found in changes["objects"]] == ["Roof"]


@pytest.mark.parametrize(
    ("sound", "slip", "named"),
    [
        ("'Model',*,*,*,*,", "'Model',,, ,,", "4 slips in the syntax (first: an empty value"),
        ("#41,$,$)", "#41,#,)", "2 slips in the syntax (first: a # without a number"),
        ("(#51,#52,#53)", "(#51,#52,#53,)", "a comma at the end of a list"),
        ("'Gardener''s lane'", '"Gardener\'s lane"', "new.ifc:18: 1 slip"),
        ("#50);\n", "#50)\n", "a missing semicolon"),
    ],
)
def test_slip_in_the_syntax(shed, sound, slip, named):
    assert named in shed.warnings_if_same(shed.edited(sound, slip))


def test_no_end_marker(shed):
    assert "END-ISO-10303-21 is missing" in shed.warnings_if_same(
        shed.edited("END-ISO-10303-21;\n", "")
    )


@pytest.mark.parametrize(("schema", "read_as"), [("IFC2X", "IFC2X3"), ("IFC4X4_1a2b", "IFC4X3")])
def test_unpublished_schema(shed, fixtures, schema, read_as):
    model = (fixtures / "input" / "fence.ifc").read_text("utf-8").replace("IFC2X3", schema)
    changes = shed.diff(model.replace("(1.8)", "(2.)"), old=model)
    assert f"read as {read_as}" in changes["warnings"][0]
    assert [(c["name"], c["new"]) for c in changes_of(changes)] == [("Spacing", 2)]


@pytest.mark.parametrize(
    ("form", "cut_before"),
    [
        ("step", "#40="),
        ("step", "oof'"),
        ("step", "FCROOF"),
        ("xml", "<IfcRoof id"),
        ("xml", 'i40" G'),
    ],
)
def test_cut_off_file_needs_lenient(shed, form, cut_before):
    text = getattr(shed, form)
    content = text[: text.index(cut_before)]
    message = shed.refusal(content)
    assert "cut off" in message and "--lenient" in message
    changes = shed.diff(content, "--lenient")
    assert any("cut off" in warning for warning in changes["warnings"])
    assert [o["name"] for o in changes["objects"] if o["status"] == "removed"] == ["Roof"]


@pytest.mark.parametrize(("form", "line"), [("step", "#40="), ("xml", "  <IfcRoof id")])
def test_conflict_markers(shed, form, line):
    text = getattr(shed, form)
    content = text.replace(line, f"<<<<<<< ours\n=======\n>>>>>>> theirs\n{line}")
    number = text[: text.index(line)].count("\n") + 1
    assert f"new.ifc:{number}: the file has git conflict markers" in shed.refusal(content)


def test_conflict_in_the_header_matters_only_around_the_schema(shed):
    def conflicted(entry):
        (line,) = (line for line in shed.step.splitlines() if line.startswith(entry))
        return shed.edited(line, f"<<<<<<< ours\n{line}\n=======\n{line}\n>>>>>>> theirs")

    assert "header has git conflict markers" in shed.warnings_if_same(conflicted("FILE_NAME"))
    assert "git conflict markers" in shed.refusal(conflicted("FILE_SCHEMA"))


@pytest.mark.parametrize(
    ("content", "verdict"),
    [
        ("", "is empty"),
        ("\ufeff \r\n", "is empty"),
        (bytes(100), "nothing but zeros"),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 5\n", "git lfs pull"),
        ("<<<<<<< ours\nISO-10303-21;", "conflict markers"),
        ("<!DOCTYPE html>\n<html>ISO-10303-21;</html>", "web page"),
        ("<?xml version='1.0'?><svg/>", "root element is <svg>"),
        ("%PDF-1.7", "PDF"),
        ('{"type": "ifcJSON"}', "JSON"),
        ("Name,Count\nWall,3\n", "not an IFC model"),
        (b"a\0b\0\0\xd8", "not an IFC model"),
    ],
)
def test_what_is_no_model(shed, content, verdict):
    assert verdict in shed.refusal(content)


def test_step_file_of_another_field(shed):
    content = "ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;#1=A();ENDSEC;"
    assert "AUTOMOTIVE_DESIGN" in shed.refusal(content)


def test_folder_and_missing_file(ifcrev, shed):
    assert "folder" in ifcrev("diff", shed.path, shed.folder, status=2).stderr
    assert "folder" in ifcrev("hash", shed.folder, status=2).stderr
    assert "No such file" in ifcrev("hash", shed.folder / "gone.ifc", status=2).stderr


def test_malformed_text_names_its_line(shed):
    assert "new.ifc:29: in #28" in shed.refusal(shed.edited("#28=", "#28 "))
    message = shed.refusal(shed.xml.replace("</name>", "</title>"))
    assert "new.ifc:7: the XML is malformed: mismatched tag" in message


@pytest.mark.parametrize(
    "doctype", ['SYSTEM "{file}"', '[<!ENTITY e SYSTEM "{file}">]', '[<!ENTITY e "Shed">]']
)
def test_no_entity_is_loaded(shed, doctype):
    declaration = doctype.format(file=shed.write("private", "other.txt"))
    content = shed.xml.replace("<ifc:ifcXML", f"<!DOCTYPE ifcXML {declaration}><ifc:ifcXML")
    message = shed.refusal(content.replace("C24", "]]>&e;<![CDATA["))
    assert "DOCTYPE" in message and "private" not in message
