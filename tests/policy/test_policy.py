"""ifcrev check"""

import pytest
from support import revisions
from support.station import FOLDER, V1, V2, edited, id_of, saved

LIFT_LEVEL_3 = ("((0.,0.,7200.))", "((0.,0.,7250.))")


@pytest.fixture
def check(ifcrev, tmp_path):
    """Gives the violations of one rule, having checked that the exit status agrees."""

    def violations(rule, new=V2, old=V1):
        policy = saved(tmp_path / "policy.toml", f"[[rule]]\n{rule}\n")
        verdict = ifcrev.json("check", old, new, "--policy", policy, status=None)
        found = verdict["rules"][0]["violations"]
        ifcrev("check", old, new, "--policy", policy, status=1 if found else 0)
        return found

    return violations


def offenders(violations):
    return sorted({each["object"]["name"] for each in violations})


def test_the_example_reads_as_expected(ifcrev):
    run = ifcrev("check", "v1.ifc", "v2.ifc", "--policy", "policy.toml", cwd=FOLDER, status=1)
    assert run.stdout == (FOLDER / "check.txt").read_text()


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("forbid = 'removed'\nwhere = { LoadBearing = true }", ["Ticket hall wall"]),
        ("forbid = 'removed'\nwhere.Pset_WallCommon.IsExternal = true", []),
        (
            "forbid = 'any'\nwhere = { FireRating = 'EI 3*' }\nclass = 'IfcDoor'",
            ["Steel door 1000"],
        ),
        ("forbid = 'added'\nfilter = 'place=Level 1 class!=IfcColumn'", ["Canopy"]),
        ("forbid = 'property'\nproperty = 'Pset_Door*'", ["Steel door 1000"]),
        ("forbid = 'any'\nplace = 'Roof'", ["Air handler", "Flue"]),
        ("forbid = 'reidentified'\nclass = 'IfcWindow'", ["Window 3 east A"]),
        ("max_move = '50mm'", ["Air handler"]),
        ("max_move = '7.5m'", []),
        ("max_rotation = '1deg'", []),
    ],
)
def test_a_rule_names_its_offenders(check, rule, expected):
    assert offenders(check(rule)) == expected


def test_a_change_to_the_model_has_no_object(check, fixtures):
    bridge = fixtures / "bridge"
    (found,) = check("forbid = ['schema', 'units']", bridge / "v2.ifc", bridge / "v1.ifc")
    assert (found["object"], found["message"]) == (None, "schema: IFC4X2 -> IFC4X3_ADD2")


def test_what_is_carried_breaks_a_rule_through_its_cause(check, tmp_path):
    new = edited(tmp_path, LIFT_LEVEL_3)
    (found,) = check("class = 'IfcColumn'\nmax_move = '49mm'", new)
    assert found["object"]["id"] == id_of("Level 3")
    assert sorted(each["name"] for each in found["change"]["affects"]) == ["Column 3A", "Column 3B"]
    assert check("max_move = '50mm'", new) == []


def test_a_turn_about_the_origin_moves_what_is_carried(check, tmp_path):
    turned = "#23=IFCLOCALPLACEMENT(#13,#902);#901=IFCDIRECTION((1.,0.01,0.));"
    turned += "#902=IFCAXIS2PLACEMENT3D(#21,$,#901);"
    new = edited(tmp_path, ("#23=IFCLOCALPLACEMENT(#13,#22);", turned))
    (found,) = check("class = 'IfcColumn'\nmax_move = '100mm'", new)
    assert [each["name"] for each in found["change"]["affects"]] == ["Column 3B"]
    assert "; it moved " in found["message"]
    assert offenders(check("max_rotation = '0.5deg'", new)) == ["Level 3"]


def test_renaming_a_frozen_storey_frees_nothing_in_it(check, tmp_path):
    new = edited(tmp_path, ("'Roof'", "'Top'"), ("'Flue'", "'Stack'"))
    assert offenders(check("place = 'Roof'\nforbid = 'any'", new)) == ["Stack", "Top"]


@pytest.mark.parametrize(
    ("setting", "status", "line"),
    [
        ("severity = 'warning'", 0, "WARN  Stay (3 violations)"),
        ("allow = 3", 0, "ok    Stay (3 violations, 3 allowed)"),
        ("allow = 2", 1, "FAIL  Stay (3 violations, 2 allowed)"),
    ],
)
def test_a_rule_may_bear_violations(ifcrev, tmp_path, setting, status, line):
    policy = saved(tmp_path / "p.toml", f"[[rule]]\nname = 'Stay'\nforbid = 'removed'\n{setting}")
    assert line in ifcrev("check", V1, V2, "--policy", policy, status=status).stdout.splitlines()


def test_markdown_has_a_row_for_each_violation(ifcrev):
    flags = "--policy", FOLDER / "policy.toml", "--format", "markdown"
    text = ifcrev("check", V1, V2, *flags, status=1).stdout
    assert f"| `{id_of('Ticket hall wall')}` | Site / Station / Level 1 | removed |" in text


def test_a_place_or_property_that_no_model_has_is_doubted(ifcrev, tmp_path):
    rule = "[[rule]]\nforbid = 'any'\nplace = 'Levle 1'\nwhere = { LoadBaring = true }"
    warnings = ifcrev("check", V1, V2, "--policy", saved(tmp_path / "p.toml", rule)).stderr
    assert 'did you mean "Level 1"?' in warnings and 'did you mean "LoadBearing"?' in warnings


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[rule]]\nmax_mvoe = '1mm'", ':2: unknown key "max_mvoe"; did you mean "max_move"?'),
        ("[[rules]]\nforbid = 'any'", 'did you mean "rule"?'),
        ("[rule]\nforbid = 'any'", "in double brackets"),
        ("[[rule]]\nforbid = 'remove'", 'did you mean "removed"?'),
        ("[[rule]]\nforbid = 'any'\nclass = 'IfcWal'", 'did you mean "IfcWall"?'),
        ("[[rule]]\nforbid = 'any'\nclass = []", "class needs a value"),
        ("[[rule]]\nclass = 'IfcWall'", ":1: nothing can break this rule"),
        ("[[rule]]\nmax_move = 50", "needs a unit"),
        ("", "there is no rule"),
    ],
)
def test_a_mistake_is_an_error(ifcrev, tmp_path, text, message):
    policy = saved(tmp_path / "p.toml", text)
    assert message in ifcrev("check", V1, V2, "--policy", policy, status=2).stderr


def test_a_window_that_is_carried_too_far(check, fixtures):
    case = fixtures / "cases" / "filter-hides-carried-window"
    pair = case / "new.ifc", case / "old.ifc"
    (found,) = check("class = 'IfcWindow'\nmax_move = '0.1m'", *pair)
    assert found["message"] == 'placement: moved 0.6 m (x +0.6); carries IfcWindow "Window"'
    assert len(check("max_move = '0.1m'", *pair)) == 1
    assert check("class = 'IfcWindow'\nmax_move = '0.6m'", *pair) == []
    assert len(check("forbid = 'affected'", *pair)) == 1
    assert check("forbid = 'affected'\nclass = 'IfcOpeningElement'", *pair) == []
    assert check("forbid = 'any'\nfilter = 'class=IfcWindow status!=affected'", *pair) == []


def test_a_carried_object_whose_shape_changed_too_is_one_violation(check, tmp_path):
    old = saved(tmp_path / "old.ifc", revisions.BASE)
    edits = ("#34=IFCLOCALPLACEMENT(#31,#16)", "#34=IFCLOCALPLACEMENT(#31,#37)"), ("2800.", "2900.")
    new = saved(tmp_path / "new.ifc", revisions.edited(*edits))
    assert offenders(check("class = 'IfcWall'\nmax_move = '1m'", new, old)) == ["Ground"]
    assert offenders(check("filter = 'kind=geometry'\nmax_move = '1m'", new, old)) == ["North"]


def test_an_alignment_moves_as_far_as_its_furthest_station(check, fixtures):
    """Its end swings by 471 mm, and its middle by half of that."""
    case = fixtures / "cases" / "alignment-bearing"
    versions = case / "new.ifc", case / "old.ifc"
    assert offenders(check("max_move = '470mm'", *versions)) == ["Line"]
    assert check("max_move = '472mm'", *versions) == []
