"""What two schemas only write differently is no change."""

import pytest
from support.step_file import step_file


def beam_model(schema, data):
    beam = "'0Beam00000000000000000',$,$,$,$,$,$,$" + ("" if schema == "IFC2X3" else ",$")
    return step_file(schema, [f"#9=IFCBEAM({beam});", data])


MATERIAL = "#20=IFCRELASSOCIATESMATERIAL('1Rel000000000000000020',$,$,$,(#9),#1);"
CLASSIFIED = "#20=IFCRELASSOCIATESCLASSIFICATION('1Rel000000000000000020',$,$,$,(#9),#1);"

# In IFC2X3, in IFC4, and an edit of the latter that is a change.
CASES = {
    "date": (
        CLASSIFIED + "#1=IFCCLASSIFICATIONREFERENCE($,'A1',$,#2);"
        "#2=IFCCLASSIFICATION('Office','1',#3,'Codes');#3=IFCCALENDARDATE(1,2,2020);",
        CLASSIFIED + "#1=IFCCLASSIFICATIONREFERENCE($,'A1',$,#2,$,$);"
        "#2=IFCCLASSIFICATION('Office','1','2020-02-01','Codes',$,$,$);",
        ("02-01", "02-02"),
    ),
    "material properties": (
        MATERIAL + "#1=IFCMATERIAL('Steel');#2=IFCGENERALMATERIALPROPERTIES(#1,$,$,7850.);",
        MATERIAL + "#1=IFCMATERIAL('Steel',$,'Metal');"
        "#2=IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(#3),#1);"
        "#3=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(7850.),$);",
        ("'MassDensity'", "'Porosity'"),
    ),
    "list of materials": (
        MATERIAL + "#1=IFCMATERIALLIST((#2));#2=IFCMATERIAL('Oak');",
        MATERIAL + "#1=IFCMATERIALCONSTITUENTSET($,$,(#3));#2=IFCMATERIAL('Oak',$,$);"
        "#3=IFCMATERIALCONSTITUENT('Oak',$,#2,$,$);",
        ("IFCMATERIAL('Oak'", "IFCMATERIAL('Ash'"),
    ),
}


@pytest.mark.parametrize(("before", "after", "edit"), CASES.values(), ids=CASES)
def test_reencoded(revised, before, after, edit):
    old = beam_model("IFC2X3", before)
    assert revised(beam_model("IFC4", after), old=old)["objects"] == []
    [entry] = revised(beam_model("IFC4", after.replace(*edit)), old=old)["objects"]
    assert {change["kind"] for change in entry["changes"]} <= {"material", "classification"}


LAYERED = MATERIAL + "#1=IFCMATERIALLAYERSET((#2),'Set'{});#2=IFCMATERIALLAYER($,{},${});"


@pytest.mark.parametrize(("thickness", "listed"), [("0.2", 0), ("0.20000001", 0), ("0.3", 1)])
def test_a_label_that_one_schema_lacks_is_counted_whatever_else_differs(revised, thickness, listed):
    old = beam_model("IFC2X3", LAYERED.format("", "0.2", ""))
    report = revised(beam_model("IFC4", LAYERED.format(",$", thickness, ",'Core',$,$,$")), old=old)
    assert (len(report["objects"]), report["ignored"]) == (listed, {"schema-only": 1})


def test_a_label_that_is_lost_is_listed(revised):
    old = beam_model("IFC4", LAYERED.format(",$", "0.2", ",'Core',$,$,$"))
    [entry] = revised(beam_model("IFC2X3", LAYERED.format("", "0.2", "")), old=old)["objects"]
    assert [(change["old"], change["new"]) for change in entry["changes"]] == [("Core", None)]


@pytest.mark.parametrize(("name", "reason"), [("Oak", "schema-encoding"), ("Frame", "schema-only")])
def test_the_names_of_constituents_are_counted(revised, name, reason):
    before, after, _ = CASES["list of materials"]
    named = beam_model("IFC4", after.replace("CONSTITUENT('Oak'", f"CONSTITUENT('{name}'"))
    assert revised(named, old=beam_model("IFC2X3", before))["ignored"] == {reason: 1}
    assert revised(beam_model("IFC2X3", before), old=named)["ignored"] == {reason: 1}


def test_a_set_of_material_properties_keeps_its_name(revised):
    density = "#3=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(7850.),$);"
    before = "#1=IFCMATERIAL('Steel');#2=IFCEXTENDEDMATERIALPROPERTIES(#1,(#3),$,'Tested');"
    after = "#1=IFCMATERIAL('Steel',$,$);#2=IFCMATERIALPROPERTIES('Tested',$,(#3),#1);"
    old = beam_model("IFC2X3", MATERIAL + before + density)
    new = beam_model("IFC4", MATERIAL + after + density)
    assert revised(new, old=old)["objects"] == []
    assert len(revised(new.replace("Tested", "Assumed"), old=old)["objects"]) == 1
