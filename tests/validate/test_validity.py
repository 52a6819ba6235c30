"""`audit MODEL`: the form of instances."""

import pytest
from support.step_lines import PROJECT, SITE, aggregates, brief, element, guid, rooted

POINT = "#8=IFCCARTESIANPOINT((0.,0.,0.));"
LONG = "x" * 256


@pytest.mark.parametrize(
    "line, attribute, severity, words",
    [
        ("#9=IFCWALLL();", "", "error", "not a class of IFC4"),
        (rooted(9, "IfcBridge", "$,$,$,$,$,$,$,$"), "", "error", "not a class of IFC4"),
        (rooted(9, "IfcElement", "$,$,$,$,$,$"), "", "error", "abstract"),
        (rooted(9, "IfcBeam", "$,$,$,$,$,$"), "", "error", "count: 8 where IFC4 has 9"),
        ("#9=IFCAXIS2PLACEMENT3D($,$,$);", "Location", "error", "unset"),
        ("#9=IFCAXIS2PLACEMENT3D(#77,$,$);", "Location", "error", "dangling"),
        ("#9=IFCAXIS2PLACEMENT3D(#8,#8,$);", "Axis", "error", "an IfcCartesianPoint where"),
        ("#9=IFCAXIS2PLACEMENT3D(#8,*,$);", "Axis", "error", "holds * where"),
        ("#9=IFCLOCALPLACEMENT($,#8);", "RelativePlacement", "error", "needs IfcAxis2Placement"),
        ("#9=IFCDIRECTION((1.));", "DirectionRatios", "error", "too few"),
        ("#9=IFCDIRECTION((1.,0.,0.,0.));", "DirectionRatios", "error", "too many"),
        ("#9=IFCDIRECTION(1.);", "DirectionRatios", "error", "needs LIST [2:3] OF IfcReal"),
        ("#9=IFCDIRECTION((1,0.));", "DirectionRatios", "warning", "an integer"),
        ("#9=IFCCARTESIANPOINTLIST3D(((1.,0.,0.),(1.,0.)));", "CoordList", "error", "too few"),
        ("#9=IFCCARTESIANPOINTLIST3D((1.,0.,0.));", "CoordList", "error", "needs LIST [3:3]"),
        ("#9=IFCDIRECTION((1.,.E.));", "DirectionRatios", "error", "the literal E"),
        ("#9=IFCDIRECTION((1.,(0.)));", "DirectionRatios", "error", "a list"),
        ("#9=IFCGEOMETRICSET((#8,#8));", "Elements", "warning", "twice"),
        ("#9=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);", "Dimensions", "error", "derives"),
        ("#9=IFCMATERIAL(5,$,$);", "Name", "error", "an integer where IFC4 needs IfcLabel"),
        (f"#9=IFCMATERIAL('{LONG}',$,$);", "Name", "warning", "255 characters"),
        ("#9=IFCPROPERTYSINGLEVALUE('a',$,'b',$);", "NominalValue", "error", "needs IfcValue"),
        ("#9=IFCPROPERTYSINGLEVALUE('a',$,IFCODD(1),$);", "NominalValue", "error", "IFCODD"),
        ("#9=IFCPROPERTYSINGLEVALUE('a',$,IFCBOOLEAN(.U.),$);", "NominalValue", "error", "U"),
        ("#9=IFCPROPERTYSINGLEVALUE('a',$,IFCINTEGER(1.5),$);", "NominalValue", "error", "real"),
        (
            "#9=IFCPROPERTYSINGLEVALUE('a',$,IFCCOMPLEXNUMBER((1.)),$);",
            "NominalValue",
            "error",
            "few",
        ),
        (element(9, predefined=".PIERCAP."), "PredefinedType", "error", "is PIERCAP"),
        (element(9).replace(guid(9), "short"), "GlobalId", "error", "22 characters"),
        (element(9).replace(guid(9), "4" * 22), "GlobalId", "error", "start with 0 to 3"),
        (element(9, "IfcOpeningElement"), "VoidsElements", "error", "too few IfcRelVoidsElement"),
    ],
)
def test_invalid_instance(audit, write, line, attribute, severity, words):
    findings = audit(write("IFC4", PROJECT, POINT, line))
    assert brief(findings, "code", "attribute", "severity") == [
        ("invalid-instance", attribute, severity, [9])
    ]
    assert words in findings[0]["message"]
    assert findings[0]["remedy"]


def test_valid_values_give_no_finding(audit, write):
    lines = [
        "#10=IFCPROPERTYSINGLEVALUE('a',$,IFCLOGICAL(.U.),$);",
        "#11=IFCPROPERTYSINGLEVALUE('a',$,ifcComplexNumber((1.,2.E3)),$);",
        "#12=IFCSIUNIT(*,.lengthunit.,$,.METRE.);",
        "#13=IFCMATERIAL('" + "\\X2\\00E9\\X0\\" * 255 + "',$,$);",
        "#14=IFCPOLYLINE((#8,#8));",
        "#15=IFCDIRECTION(( -1.e-3 , /* y */ 5E-04,+1. ));",
    ]
    assert audit(write("IFC4", SITE, POINT, *lines)) == []


@pytest.mark.parametrize("model", ["bridge/v1", "bridge/v2", "building/v1", "building/v2"])
def test_the_main_fixtures_have_no_error(audit, fixtures, model):
    assert [f for f in audit(fixtures / f"{model}.ifc") if f["code"] == "invalid-instance"] == []


def test_a_part_of_two_wholes(audit, write):
    beams = [element(number) for number in (7, 8, 9)]
    findings = audit(write("IFC4", *beams, aggregates(10, 7, 9), aggregates(11, 8, 9)))
    assert brief(findings, "attribute") == [("Decomposes", [9])]


def test_repeated_global_ids_and_numbers(audit, write):
    twin = element(9).replace(guid(9), guid(8))
    findings = audit(write("IFC4", element(8), twin, "#7=IFCDIRECTION((1.,0.));" * 2))
    assert brief(findings, "code", "rule") == [
        ("invalid-instance", "", [7]),
        ("rule", "UR1", [8, 9]),
    ]


def test_a_resource_names_the_objects_that_use_it(audit, write):
    model = write(
        "IFC4",
        "#5=IFCCARTESIANPOINT(());#6=IFCAXIS2PLACEMENT3D(#5,$,$);#7=IFCLOCALPLACEMENT($,#6);",
        rooted(8, "IfcBeam", "$,$,$,#7,$,$,$"),
        element(9),
        "#10=IFCMATERIAL($,$,$);",
        rooted(11, "IfcRelAssociatesMaterial", "$,$,(#9),#10"),
    )
    users = {f["class"]: [user["id"] for user in f["used_by"]] for f in audit(model)}
    assert users == {"IfcCartesianPoint": [guid(8)], "IfcMaterial": [guid(9)]}


def test_the_report_does_not_depend_on_threads(ifcrev, write):
    model = write("IFC4", *(f"#{n}=IFCDIRECTION(({n % 3}));" for n in range(1, 40_000)))
    reports = {
        ifcrev("audit", model, "--unfold", "--threads", threads, status=1).stdout
        for threads in (1, 4)
    }
    assert len(reports) == 1


@pytest.mark.parametrize("form", ["text", "markdown"])
def test_text_from_a_model_stays_text(ifcrev, write, form):
    beam = rooted(9, "IfcBeam", "'\\X\\1B[2J',$,$,$,$,$,$").replace(guid(9), "a|<b>\\X\\1B")
    report = ifcrev("audit", write("IFC4", beam), "--format", form, status=1).stdout
    assert "\x1b" not in report
    assert form == "text" or "<b>" not in report.replace("\\<", "")
