"""`audit OLD NEW`."""

import pytest
from support.step_lines import (
    BRIDGE,
    aggregates,
    brief,
    contains,
    element,
    guid,
    properties,
    rooted,
    spatial,
)

NEWEST = "IFC4X3_ADD2"
DOOR_STYLE = rooted(9, "IfcDoorStyle", "'Door',$,$,$,$,$,.REVOLVING.,.NOTDEFINED.,.F.,$")
DOOR_TYPE = rooted(9, "IfcDoorType", "'Door',$,$,$,$,$,$,.DOOR.,.REVOLVING.,.F.,$")


@pytest.fixture
def sort(audit, write):
    """The code and severity of what is said about changes."""

    def sorted_changes(source, before, target, after):
        findings = audit(write(source, before), write(target, after))
        changes = [it for it in findings if it["topic"] not in ("introduced", "existing")]
        return {(it["code"], it["severity"]) for it in changes}

    return sorted_changes


@pytest.mark.parametrize(
    "source, before, target, after",
    [
        ("IFC4", element(9, "IfcWallStandardCase"), NEWEST, element(9, "IfcWall")),
        ("IFC4", DOOR_STYLE, NEWEST, DOOR_TYPE),
        ("IFC4", spatial(9, "IfcBuilding", "$,$,$"), NEWEST, spatial(9, "IfcBridge", "$")),
        (
            "IFC4",
            element(9, "IfcBuildingElementProxy", ".USERDEFINED.", "'Rail'"),
            NEWEST,
            element(9, "IfcRail"),
        ),
        (
            "IFC4",
            element(9, predefined=".USERDEFINED.", label="'pier cap'"),
            NEWEST,
            element(9, predefined=".PIERCAP."),
        ),
        (
            NEWEST,
            element(9, predefined=".PIERCAP."),
            "IFC4",
            element(9, predefined=".USERDEFINED.", label="'PIERCAP'"),
        ),
        ("IFC2X3", rooted(9, "IfcBeam", "$,$,$,$,$,$"), "IFC4", element(9, predefined=".JOIST.")),
        (
            "IFC4X2",
            spatial(9, "IfcBridgePart", ".DECK."),
            NEWEST,
            spatial(9, "IfcBridgePart", ".LATERAL.,.DECK."),
        ),
        (
            NEWEST,
            spatial(9, "IfcRailwayPart", ".REGION.,.TRACK."),
            "IFC4X3_RC3",
            spatial(9, "IfcFacilityPart", "IFCRAILWAYPARTTYPEENUM(.TRACKSTRUCTURE.),.REGION."),
        ),
        (
            "IFC4",
            element(8) + element(9, "IfcElementAssembly", more=",$") + aggregates(10, 9, 8),
            NEWEST,
            element(8) + spatial(9, "IfcBridgePart", ".LATERAL.,.PIER.") + contains(10, 9, 8),
        ),
        (
            "IFC2X3",
            rooted(9, "IfcSpace", "$,$,$,$,$,$,$,$,$")
            + properties(10, 9, "Pset_SpaceCommon", "WallCovering"),
            "IFC4",
            spatial(9, "IfcSpace", "$,$")
            + properties(10, 9, "Pset_SpaceCoveringRequirements", "WallCovering"),
        ),
        ("IFC4", element(9, predefined=".BEAM."), NEWEST, element(9, predefined=".PIERCAP.")),
        ("IFC4X2", element(8), NEWEST, element(8) + spatial(9, "IfcRailway", "$")),
    ],
)
def test_what_the_schemas_explain(sort, source, before, target, after):
    assert sort(source, before, target, after) == {("migrated", "info")}


@pytest.mark.parametrize(
    "before, after, expected",
    [
        (element(8) + element(9), element(8), "object-lost"),
        (element(9), element(9, "IfcBuildingElementProxy"), "class-downgraded"),
        (element(9), rooted(9, "IfcBuiltElement", "$,$,$,$,$,$"), "class-downgraded"),
        (
            element(9, "IfcBeamStandardCase"),
            element(9, "IfcBuildingElementProxy"),
            "class-downgraded",
        ),
        (element(9, predefined=".JOIST."), element(9, predefined=".NOTDEFINED."), "data-lost"),
        (element(9) + properties(10, 9, "Checks", "By"), element(9), "data-lost"),
        (BRIDGE + element(9) + contains(10, 4, 9), BRIDGE + element(9), "data-lost"),
    ],
)
def test_a_loss_that_the_target_could_have_kept_is_an_error(sort, before, after, expected):
    assert sort("IFC4X2", before, NEWEST, after) == {(expected, "error")}


def test_a_loss_that_the_target_forces_is_a_warning(sort):
    bridge, building = spatial(9, "IfcBridge", ".GIRDER."), spatial(9, "IfcBuilding", "$,$,$")
    assert sort(NEWEST, bridge, "IFC4", building) == {
        ("class-downgraded", "warning"),
        ("data-lost", "warning"),
    }


@pytest.mark.parametrize(
    "after",
    [
        element(9, "IfcColumn"),
        element(9, predefined=".JOIST."),
        element(9) + element(8, "IfcWall"),
        element(9) + properties(10, 9, "Checks", "By"),
    ],
)
def test_what_the_schemas_do_not_explain(sort, after):
    assert sort("IFC4X2", element(9), NEWEST, after) == {("unexplained", "warning")}


def test_new_faults_are_told_from_old_ones(audit, write):
    lines = [element(8, predefined=".PEARCAP."), "#20=IFCDIRECTION((1.));"]
    old = write("IFC4X2", *lines, element(9))
    new = write(NEWEST, "#19=IFCDIRECTION((2.));", *lines, element(9, predefined=".PEARCAP."))
    faults = [it for it in audit(old, new) if it["code"] == "invalid-instance"]
    assert brief(faults, "topic", "severity") == [
        ("existing", "warning", [8]),
        ("existing", "warning", [20]),
        ("introduced", "error", [9]),
        ("introduced", "error", [19]),
    ]


def test_of_two_objects_with_one_global_id_the_lost_one_is_named(audit, write):
    beam, wall = element(8), element(9, "IfcWall").replace(guid(9), guid(8))
    for kept, lost in (beam, ("IfcWall", [9])), (wall, ("IfcBeam", [8])):
        assert brief(audit(write("IFC4", beam, wall), write(NEWEST, kept)), "class") == [lost]


def test_an_unwrapped_style_is_no_change(ifcrev, fixtures):
    pair = [fixtures / f"migration/footbridge-{schema}.ifc" for schema in ("4x2", "4x3")]
    objects = ifcrev.json("diff", *pair)["objects"]
    [girder] = [changed for changed in objects if changed["name"] == "Girder"]
    assert [change["kind"] for change in girder["changes"]] == ["class", "property"]


def test_material_properties_in_their_later_form_are_no_change(ifcrev, write):
    common = [
        "#2=IFCPROPERTYSINGLEVALUE('Grade',$,IFCLABEL('S355'),$);",
        rooted(20, "IfcRelAssociatesMaterial", "$,$,(#9),#1"),
    ]
    old = write(
        "IFC2X3",
        *common,
        rooted(9, "IfcBeam", "$,$,$,$,$,$"),
        "#1=IFCMATERIAL('Steel');#3=IFCEXTENDEDMATERIALPROPERTIES(#1,(#2),$,'Mill');",
    )
    new = write(
        "IFC4",
        *common,
        element(9),
        "#1=IFCMATERIAL('Steel',$,$);#3=IFCMATERIALPROPERTIES('Mill',$,(#2),#1);",
    )
    assert ifcrev.json("diff", old, new)["objects"] == []


def test_a_faithful_migration_is_sound(ifcrev, write):
    report = ifcrev("audit", write("IFC4X2", BRIDGE), write(NEWEST, BRIDGE)).stdout
    assert "Verdict: The migration is sound" in report


@pytest.mark.parametrize(
    "expected, arguments",
    [
        ("before.txt", ["--to", NEWEST]),
        ("after.txt", ["footbridge-4x3.ifc"]),
        ("after.md", ["footbridge-4x3.ifc", "--format", "markdown"]),
    ],
)
def test_the_footbridge_reports(ifcrev, fixtures, expected, arguments):
    folder = fixtures / "migration"
    run = ifcrev("audit", "footbridge-4x2.ifc", *arguments, cwd=folder, status=1)
    assert run.stdout == (folder / expected).read_text()
