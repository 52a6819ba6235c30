"""`audit MODEL --to SCHEMA`."""

import pytest
from support.step_lines import (
    BRIDGE,
    SITE,
    aggregates,
    brief,
    element,
    guid,
    properties,
    rooted,
    spatial,
)

NEWEST = "IFC4X3_ADD2"


def breaking(findings):
    return [finding for finding in findings if finding["topic"] == "target"]


def test_a_bridge_part_needs_a_usage_type_and_its_predefined_type_moves(audit, write):
    parts = [spatial(8, "IfcBridgePart", ".DECK."), spatial(9, "IfcBridgePart", "$")]
    findings = audit(
        write("IFC4X2", BRIDGE, *parts, aggregates(10, 4, 8, 9)), "--to", "ifc4x3_add2"
    )
    assert brief(findings, "code", "attribute", "severity") == [
        ("attribute-moved", "PredefinedType", "warning", [8]),
        ("attribute-required", "UsageType", "error", [8, 9]),
    ]
    assert "LONGITUDINAL" in findings[0]["remedy"]


@pytest.mark.parametrize(
    "source, target, line, code, words",
    [
        ("IFC4", NEWEST, element(9, "IfcBeamStandardCase"), "entity-removed", "Use IfcBeam."),
        ("IFC4", NEWEST, element(9, "IfcWallStandardCase"), "entity-deprecated", "Use IfcWall."),
        ("IFC4X2", NEWEST, spatial(9, "IfcFacilityPart"), "entity-abstract", "IfcBridgePart"),
        (NEWEST, "IFC4", spatial(9, "IfcRailway", "$"), "entity-removed", "IfcBuilding"),
        (NEWEST, "IFC4", element(9, "IfcKerb"), "entity-removed", "IfcBuildingElementProxy"),
        ("IFC4X3_RC4", NEWEST, "#9=IFCSINE($,1.);", "entity-renamed", "IfcSineSpiral"),
        (NEWEST, "IFC4", element(9, predefined=".PIERCAP."), "literal-removed", "USERDEFINED"),
        (
            "IFC4X3_ADD1",
            NEWEST,
            spatial(9, "IfcRailwayPart", ".REGION.,.TRACKSTRUCTURE."),
            "literal-removed",
            "Write TRACK.",
        ),
        ("IFC4", "IFC2X3", element(9, predefined=".JOIST."), "attribute-removed", "property"),
        ("IFC4", "IFC2X3", element(9), "attribute-required", "IfcOwnerHistory"),
        ("IFC2X3", "IFC4", "#9=IFCMONETARYUNIT(.EUR.);", "attribute-type", "IfcLabel"),
        ("IFC2X3", "IFC4", "#9=IFCMATERIAL('Steel');", "attribute-moved", "header"),
        ("IFC4X2", NEWEST, spatial(9, "IfcBridge", ".USERDEFINED."), "rule", "ObjectType"),
    ],
)
def test_what_will_break(audit, write, source, target, line, code, words):
    findings = breaking(audit(write(source, line), "--to", target))
    [finding] = [it for it in findings if it["code"] == code]
    assert [at["number"] for at in finding["instances"]] == [9]
    assert words in finding["remedy"]


def test_a_removed_resource_names_its_successor_and_its_users(audit, write):
    model = write(
        "IFC4X2",
        "#3=IFCCARTESIANPOINT((0.,0.));#4=IFCCARTESIANPOINT((9.,0.));#5=IFCPOLYLINE((#3,#4));",
        "#6=IFCDISTANCEEXPRESSION(2.,$,$,$,$);#7=IFCLINEARPLACEMENT($,#5,#6,$,$);",
        rooted(8, "IfcBeam", "$,$,$,#7,$,$,$"),
    )
    findings = audit(model, "--to", NEWEST)
    [gone] = [finding for finding in findings if finding["code"] == "entity-removed"]
    assert gone["instances"] == [{"number": 6, "id": None}]
    assert [user["id"] for user in gone["used_by"]] == [guid(8)]
    assert "IfcPointByDistanceExpression" in gone["remedy"]
    moved = {it["attribute"]: it["remedy"] for it in findings if it["code"] == "attribute-moved"}
    assert "RelativePlacement.Location" in moved["Distance"]


def test_standard_sets_and_properties_that_the_target_lacks(audit, write):
    model = write(
        NEWEST,
        element(9),
        properties(10, 9, "Pset_Tolerance", "ToleranceBasis"),
        properties(20, 9, "Pset_Condition", "AssessmentDate", "AssessmentType", "Odd"),
    )
    findings = audit(model, "--to", "IFC4")
    assert findings[0]["message"].endswith("lacks in IFC4: AssessmentType.")
    assert brief(findings, "topic", "attribute", "severity") == [
        ("existing", "Pset_Condition", "warning", [9]),
        ("target", "Pset_Condition", "warning", [9]),
        ("target", "Pset_Tolerance", "warning", [9]),
    ]


def test_the_target_offers_better_classes(audit, write):
    facilities = [
        spatial(8, "IfcFacility"),
        spatial(9, "IfcFacility", label="'Railway access road 2'"),
    ]
    findings = audit(write("IFC4X2", SITE, *facilities, aggregates(10, 2, 8, 9)), "--to", NEWEST)
    offers = {
        it["instances"][0]["number"]: it["message"] for it in findings if it["topic"] == "offered"
    }
    assert "IfcRailway" in offers[8]
    assert "named like an IfcRoad" in offers[9]


def test_a_fault_that_the_model_already_has_is_not_the_migrations(audit, write):
    model = write("IFC4X2", element(9, predefined=".PEARCAP."))
    assert brief(audit(model, "--to", NEWEST), "topic", "severity") == [
        ("existing", "warning", [9])
    ]


def test_migrating_to_the_same_schema_breaks_nothing(audit, write):
    assert audit(write("IFC4X2", BRIDGE), "--to", "IFC4X2") == []


def test_a_target_of_ones_own(audit, write, tmp_path):
    target = tmp_path / "own.exp"
    target.write_text("SCHEMA own; ENTITY IfcMaterial; Name : INTEGER; END_ENTITY; END_SCHEMA;")
    model = write("IFC4", "#8=IFCMATERIAL('Steel',$,$);#9=IFCDIRECTION((1.,0.));")
    assert brief(audit(model, "--to", target), "code", "severity") == [
        ("attribute-moved", "info", [8]),
        ("attribute-type", "error", [8]),
        ("entity-removed", "error", [9]),
    ]


def test_wrong_arguments(ifcrev, write):
    model = write("IFC4", SITE)
    assert "IFC4X3_ADD2" in ifcrev("audit", model, "--to", "IFC5", status=2).stderr
    assert "--to" in ifcrev("audit", model, model, "--to", "IFC4", status=2).stderr
