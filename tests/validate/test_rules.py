"""`audit MODEL`: the rules, and how `diff` marks a change that breaks one."""

import pytest
from support.step_lines import (
    BRIDGE,
    SITE,
    aggregates,
    beam_type,
    brief,
    contains,
    element,
    guid,
    properties,
    references,
    rooted,
    spatial,
    typed,
)

NEWEST = "IFC4X3_ADD2"
PART = ".LATERAL.,$"


@pytest.fixture
def broken(audit, write):
    def rules_broken_by(schema, *lines):
        findings = [f for f in audit(write(schema, *lines)) if f["attribute"] != "OwnerHistory"]
        return brief(findings, "rule", "severity")

    return rules_broken_by


def test_user_defined_needs_a_label(broken):
    assert broken(
        "IFC4",
        element(6, predefined=".USERDEFINED."),
        element(7, predefined=".USERDEFINED.", label="'Tie'"),
        beam_type(8, ".USERDEFINED."),
        beam_type(9, ".USERDEFINED.", "'Tie'"),
        rooted(10, "IfcTaskType", "'Task',$,$,$,$,$,$,.USERDEFINED.,$"),
    ) == [("CorrectPredefinedType", "error", [number]) for number in (6, 8, 10)]


def test_the_rule_is_as_each_schema_has_it(broken):
    bridge = [SITE, spatial(4, "IfcBridge", ".USERDEFINED."), aggregates(5, 2, 4)]
    assert broken("IFC4X2", *bridge) == []
    assert broken(NEWEST, *bridge) == [("CorrectPredefinedType", "error", [4])]
    assert broken("IFC2X3", element(9, "IfcSlab", ".USERDEFINED.")) == [("WR61", "error", [9])]


def test_an_occurrence_leaves_predefined_type_to_its_type(broken):
    assert broken(
        "IFC4",
        *(beam_type(1, ".JOIST."), beam_type(2, ".NOTDEFINED.")),
        *(element(6, predefined=".LINTEL."), element(7), element(8, predefined=".LINTEL.")),
        *(typed(10, 1, 6, 7), typed(11, 2, 8)),
    ) == [("PredefinedTypeFromType", "warning", [6])]


def test_one_container_and_many_references(broken):
    assert broken(
        NEWEST,
        *(BRIDGE, element(8), element(9), contains(10, 2, 8, 9), contains(11, 4, 9)),
        *(references(12, 2, 8), references(13, 4, 8)),
    ) == [("ContainedInStructure", "error", [9])]


def test_referenced_but_contained_nowhere(broken):
    assert broken(
        NEWEST,
        *(BRIDGE, element(7), element(8), element(9), contains(10, 4, 7), aggregates(11, 7, 8)),
        references(12, 2, 8, 9),
    ) == [("ReferencedButNotContained", "warning", [9])]


def test_spatial_structure_elements_are_not_contained_or_referenced(broken):
    space = spatial(8, "IfcSpace", ".INTERNAL.,$", composition=".ELEMENT.")
    storey = spatial(9, "IfcBuildingStorey", "$", composition=".ELEMENT.")
    assert broken("IFC4", SITE, space, contains(10, 2, 8)) == [("WR31", "error", [8])]
    both = [space, storey, references(10, 9, 8), references(11, 8, 9)]
    assert broken("IFC4", *both) == [("AllowedRelatedElements", "error", [9])]
    assert broken("IFC2X3", *both) == [("WR31", "error", [8]), ("WR31", "error", [9])]


@pytest.mark.parametrize("kind", ["IfcBridge", "IfcRailway", "IfcRoad"])
def test_a_facility_is_composed_from_higher_to_lower(broken, kind):
    assert broken(
        NEWEST,
        *(SITE, spatial(4, kind, "$", composition=".COMPLEX."), aggregates(5, 2, 4)),
        *(spatial(6, kind, "$"), spatial(7, kind + "Part", PART), aggregates(20, 4, 6, 7)),
        *(spatial(8, kind, "$", composition=".ELEMENT."), aggregates(21, 6, 8)),
        *(spatial(9, kind + "Part", PART, composition=".PARTIAL."), aggregates(22, 7, 9)),
    ) == [("SpatialComposition", "warning", [8])]


@pytest.mark.parametrize(
    "lines",
    [
        [spatial(9, "IfcBridge", "$")],
        [spatial(9, "IfcRoad", "$"), aggregates(10, 4, 9)],
        [spatial(9, "IfcRoadPart", PART), aggregates(10, 4, 9)],
        [spatial(9, "IfcBridgePart", PART), aggregates(10, 2, 9)],
        [spatial(9, "IfcBuildingStorey", "$"), aggregates(10, 4, 9)],
        [element(9), aggregates(10, 4, 9)],
    ],
)
def test_wrong_wholes_and_parts(broken, lines):
    assert broken(NEWEST, BRIDGE, *lines) == [("SpatialComposition", "warning", [9])]


def test_what_a_bridge_contains(broken):
    others = [rooted(7, "IfcAnnotation", "$,$,$,$,$,$"), rooted(8, "IfcAlignment", "$,$,$,$,$,$")]
    segment = rooted(9, "IfcAlignmentHorizontal", "$,$,$,$,$")
    assert broken(NEWEST, BRIDGE, element(6), *others, segment, contains(10, 4, 6, 7, 8, 9)) == [
        ("SpatialContainment", "warning", [9])
    ]


def test_a_bridge_is_not_placed_on_a_grid(broken):
    bridge = spatial(4, "IfcBridge", "$", placement="#9")
    found = broken(NEWEST, SITE, bridge, aggregates(5, 2, 4), "#9=IFCGRIDPLACEMENT($,$,$);")
    assert [it for it in found if it[0]] == [("FacilityPlacement", "warning", [4])]


@pytest.mark.parametrize("schema", ["IFC4X2", "IFC4X3_RC2", NEWEST])
def test_standard_property_sets(audit, write, schema):
    model = write(
        schema,
        *(BRIDGE, element(8), properties(10, 4, "Pset_BridgeCommon", "StructureIndicator", "Odd")),
        properties(20, 8, "Pset_BridgeCommon", "StructureIndicator"),
        properties(30, 8, "Pset_Homemade", "Odd"),
        properties(40, 8, "Office_Checks", "Odd"),
        rooted(50, "IfcBeamType", "'Type',$,$,(#52),$,$,$,.BEAM."),
        properties(51, 8, "Pset_BeamCommon", "Span"),
    )
    assert brief(audit(model), "rule", "severity", "attribute") == [
        ("StandardProperty", "warning", "Pset_BridgeCommon", [4]),
        ("StandardPropertySet", "info", "Pset_Homemade", [8]),
        ("StandardPropertySet", "warning", "Pset_BridgeCommon", [8]),
    ]


def test_a_window_style_is_a_type_of_element(broken):
    style = rooted(9, "IfcWindowStyle", "'Window',$,$,(#11),$,$,.WOOD.,.SINGLE_PANEL.,.F.,.F.")
    maker = properties(10, 9, "Pset_ManufacturerTypeInformation", "Manufacturer")
    assert [it for it in broken("IFC2X3", style, maker) if it[0]] == []


@pytest.mark.parametrize(
    "common, before, after, marked",
    [
        (
            [],
            element(9),
            element(9, predefined=".USERDEFINED."),
            ("attribute", "CorrectPredefinedType"),
        ),
        (
            [],
            element(9, predefined=".USERDEFINED."),
            element(9, "IfcColumn", ".USERDEFINED."),
            None,
        ),
        (
            [element(9)],
            contains(10, 4, 9),
            references(10, 4, 9),
            ("spatial", "ReferencedButNotContained"),
        ),
        (
            [element(9), contains(10, 4, 9)],
            "",
            contains(11, 2, 9),
            ("spatial", "ContainedInStructure"),
        ),
        (
            [element(9)],
            "",
            properties(10, 9, "Pset_WallCommon", "Status"),
            ("property", "StandardPropertySet"),
        ),
        (
            [element(9)],
            "",
            properties(10, 9, "Pset_BeamCommon", "Odd"),
            ("property", "StandardProperty"),
        ),
        ([element(9)], "", properties(10, 9, "Pset_BeamCommon", "Span"), None),
        (
            [properties(10, 9, "Pset_BeamCommon", "Span")],
            element(9),
            element(9, "IfcColumn"),
            ("class", "StandardPropertySet"),
        ),
        (
            [element(8, predefined=".JOIST."), typed(10, 9, 8)],
            beam_type(9, ".NOTDEFINED."),
            beam_type(9, ".BEAM."),
            ("attribute", "PredefinedTypeFromType"),
        ),
        (
            [spatial(9, "IfcBridgePart", PART)],
            aggregates(10, 4, 9),
            aggregates(10, 2, 9),
            ("relationship", "SpatialComposition"),
        ),
    ],
)
def test_diff_marks_the_change_that_breaks_a_rule(ifcrev, write, common, before, after, marked):
    old, new = (write(NEWEST, BRIDGE, *common, version) for version in (before, after))
    [changed] = [it for it in ifcrev.json("diff", old, new)["objects"] if it["id"] == guid(9)]
    marks = [
        (change["kind"], rule) for change in changed["changes"] for rule in change.get("breaks", [])
    ]
    assert marks == ([marked] if marked else [])
