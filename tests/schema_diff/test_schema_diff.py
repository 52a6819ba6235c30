"""`schema diff` between the built-in schemas."""

import functools
import json

import jsonschema
import pytest


@pytest.fixture(scope="module")
def changes(ifcrev):
    @functools.cache
    def changes_between(old, new, entity=None):
        return ifcrev.json("schema", "diff", old, new, *(["--entity", entity] if entity else []))[
            "changes"
        ]

    return changes_between


def only(changes, **fields):
    [change] = [it for it in changes if fields.items() <= it.items()]
    return change


def entities(changes):
    """The names that come and those that go. A rename counts as both."""
    listed = [change for change in changes if change["item"] == "entity"]
    renamed = [it for it in listed if it["action"] == "renamed"]
    come = {it["name"] for it in listed if it["action"] == "added"} | {it["new"] for it in renamed}
    go = {it["name"] for it in listed if it["action"] == "removed"} | {it["old"] for it in renamed}
    return come, go


def test_referenced_in_spatial_structure_loosens(changes):
    found = changes("IFC2X3", "IFC4", "IfcRelReferencedInSpatialStructure")
    assert {it["owner"] for it in found} == {"IfcRelReferencedInSpatialStructure"}
    history, structure = only(found, name="OwnerHistory"), only(found, name="RelatingStructure")
    assert (history["old"], history["new"]) == ("IfcOwnerHistory", "OPTIONAL IfcOwnerHistory")
    assert (structure["old"], structure["new"]) == (
        "IfcSpatialStructureElement",
        "IfcSpatialElement",
    )
    assert (history["aspects"], structure["aspects"]) == (["optionality"], ["type"])


def test_an_inherited_change_is_listed_once(changes):
    assert only(changes("IFC2X3", "IFC4"), name="OwnerHistory")["owner"] == "IfcRoot"


def test_the_bridge_is_added(changes):
    assert only(changes("IFC4x1", "ifc4x2"), name="IfcBridge") == {
        "action": "added",
        "item": "entity",
        "owner": None,
        "name": "IfcBridge",
        "old": None,
        "new": "subtype of IfcFacility",
    }


def test_the_first_release_candidate(changes):
    found = changes("IFC4X2", "IFC4X3_RC1")
    come, go = entities(found)
    assert len(come) == 65 and "IfcRailway" in come
    assert go == {"IfcBuildingElement", "IfcBuildingElementType"}
    assert only(found, action="renamed", name="IfcBuildingElement")["new"] == "IfcBuiltElement"


def test_an_inverse_moves_up(changes):
    name = "ReferencedInStructures"
    assert only(changes("IFC4X2", "IFC4X3_RC1", "IfcBridge"), name=name)["action"] == "added"
    found = changes("IFC4X2", "IFC4X3_RC1")
    assert only(found, name=name, action="added")["owner"] == "IfcProduct"
    moved = only(found, name=name, action="modified")
    assert (moved["owner"], moved["aspects"]) == ("IfcElement", ["owner"])
    assert moved["new"].endswith("declared by IfcProduct")


def test_the_railway_gains_a_predefined_type(changes):
    gained = only(changes("IFC4X3_RC2", "IFC4X3_RC3"), owner="IfcRailway", item="attribute")
    assert (gained["action"], gained["name"]) == ("added", "PredefinedType")


def test_bounds_widen(changes):
    widened = only(changes("IFC4X3_RC3", "IFC4X3_RC4"), name="PositionedRelativeTo")
    assert widened["old"].startswith("SET [0:1]") and widened["new"].startswith("SET [0:?]")
    assert widened["aspects"] == ["bounds"]


@pytest.mark.parametrize("later", ["IFC4X3_RC4_LATER", "IFC4X3"])
def test_the_bridge_gains_interference_inverses(changes, later):
    found = changes("IFC4X3_RC4", later, "IfcBridge")
    gained = {it["name"] for it in found if (it["item"], it["action"]) == ("inverse", "added")}
    assert gained == {"IsInterferedByElements", "InterferesElements"}


def test_the_bridge_part_goes_and_comes_back(changes):
    part = {"item": "entity", "name": "IfcBridgePart"}
    assert only(changes("IFC4X2", "IFC4X3_RC1"), **part)["action"] == "deprecated"
    for without in ("IFC4X3_RC3", "IFC4X3_RC4"):
        gone = only(changes("IFC4X2", without, "IfcBridgePart"), **part)
        assert (gone["action"], gone["successors"]) == ("removed", ["IfcFacilityPart"])
    assert only(changes("IFC4X3_RC4", "IFC4X3"), **part)["action"] == "added"
    back = changes("IFC4X2", "IFC4X3", "IfcBridgePart")
    assert only(back, name="UsageType", action="added")["new"] == "IfcFacilityUsageEnum"
    assert only(back, name="PredefinedType")["new"].endswith("position 11")


def test_from_ifc4x2_to_the_final_ifc4x3(changes):
    come, go = entities(changes("IFC4X2", "IFC4X3_ADD2"))
    assert (len(come), len(go)) == (91, 31)
    assert {"IfcAlignment2DHorizontal", "IfcAlignment2DVerSegLine", "IfcDistanceExpression"} <= go
    assert entities(changes("IFC4X3_ADD2", "IFC4X2")) == (go, come)


@pytest.mark.parametrize(
    "action, item, owner, name",
    [
        ("renamed", "attribute", "IfcProperty", "Description"),
        ("added", "literal", "IfcBeamTypeEnum", "PIERCAP"),
        ("added", "member", "IfcSimpleValue", "IfcURIReference"),
        ("modified", "supertype", "IfcBuilding", "IfcFacility"),
        ("modified", "abstract", "IfcBuiltElement", "IfcBuiltElement"),
        ("removed", "type", None, "IfcStyleAssignmentSelect"),
        ("removed", "rule", "IfcRelAssigns", "WR1"),
    ],
)
def test_each_kind_of_item(changes, action, item, owner, name):
    assert (
        only(changes("IFC4", "IFC4X3_ADD2"), item=item, owner=owner, name=name)["action"] == action
    )


def test_the_schema_name_in_a_rule_is_no_change(changes):
    assert changes("IFC4X1", "IFC4X2", "IfcRelContainedInSpatialStructure") == []


def test_json_follows_its_schema(ifcrev, root):
    form = json.loads((root / "docs/schema.schema.json").read_text())
    for arguments in (
        ["list"],
        ["show", "IFC4", "IfcWall"],
        ["show", "IFC4", "IfcLabel"],
        ["diff", "IFC4X3_RC4", "IFC4X3"],
    ):
        jsonschema.validate(ifcrev.json("schema", *arguments), form)


def test_text_and_markdown(ifcrev):
    text = ifcrev("schema", "diff", "IFC4X2", "IFC4X3_RC1").stdout
    assert "Entities: 65 added, 2 removed (2 of each by renaming)" in text
    page = ifcrev("schema", "diff", "IFC4X1", "IFC4X2", "--format", "markdown").stdout
    assert "| added | entity | IfcBridge | subtype of IfcFacility |" in page
