"""--filter"""

import pytest
from support.station import V1, V2, id_of, names


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("IfcChimney", ["Flue"]),
        ("class=IfcDistributionElement,ifcchimney", ["Air handler", "Flue"]),
        ("class=IfcBuiltElement status=removed", ["Ticket hall wall", "Window 2 east B"]),
        ("place=Roof", ["Air handler", "Flue"]),
        ("place=Level 1 and status=added and class!=IfcColumn", ["Canopy"]),
        ("place = 'level 3', name='Column*'", ["Column 3A", "Column 3B"]),
        ("kind=placement or name=Canopy", ["Air handler", "Canopy"]),
        ("property=Pset_Door*.FireRating", ["Steel door 1000"]),
        (f"id={id_of('Flue')}", ["Flue"]),
        (f"GlobalId={id_of('Flue').lower()}", []),
    ],
)
def test_selects(ifcrev, expression, expected):
    assert names(ifcrev.json("diff", V1, V2, "--filter", expression)) == expected


def test_a_kind_keeps_only_its_changes_and_the_counts_follow(ifcrev):
    changes = ifcrev.json("diff", V1, V2, "--filter", "kind=spatial", "--filter", "place=Level 1")
    assert [c["kind"] for each in changes["objects"] for c in each["changes"]] == ["spatial"]
    assert [changes["summary"][key] for key in ["added", "removed", "modified"]] == [0, 0, 1]
    everything = sum(len(each["changes"]) or 1 for each in ifcrev.json("diff", V1, V2)["objects"])
    assert changes["ignored"]["filter"] == everything - 1
    assert changes["totals"] == []


def test_a_class_keeps_its_totals(ifcrev):
    totals = ifcrev.json("diff", V1, V2, "--filter", "IfcSlab")["totals"]
    assert {(total["group"], total["quantity"]) for total in totals} == {
        ("IfcSlab", None),
        ("IfcSlab", "NetVolume"),
    }


def test_the_exit_code_is_about_what_is_left(ifcrev):
    ifcrev("diff", V1, V2, "--exit-code", "--filter", "class=IfcBeam")


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("clas=IfcWall", 'unknown key "clas"; did you mean "class"?'),
        ("class=Wall", 'unknown class "Wall"; did you mean "IfcWall"?'),
        ("kind=geomtry", 'did you mean "geometry"?'),
        ("status=deleted", "expected one of: added, removed, modified"),
        ("name='North", "does not end"),
        ("name=", "name needs a value"),
        ("kind=type or", "expected a condition"),
    ],
)
def test_a_mistake_is_named_before_any_model_is_read(ifcrev, expression, message):
    assert message in ifcrev("diff", "no.ifc", "no.ifc", "--filter", expression, status=2).stderr
