"""Quantity totals."""

import pytest
from support.station import V1, V2, edited


def totals(ifcrev, old, new, *flags):
    return {
        (each["group"], each["quantity"]): pytest.approx(
            [each[key] for key in ["old", "new", "added", "removed", "edited"]]
        )
        for each in ifcrev.json("diff", old, new, *flags)["totals"]
    }


def test_a_difference_is_split_and_unchanged_objects_count(ifcrev):
    found = totals(ifcrev, V1, V2)
    brick = 3 * (17.4 + 10 + 10) * 0.3 * 3.3 - 2 * 0.63 - 3 * 0.9
    assert found["IfcSlab", "NetVolume"] == [216, 224.1, 8.1, 0, 0]
    assert found["IfcWall", None] == [10, 9, 0, 1, 0]
    assert found["IfcWall", "NetVolume"] == [brick + 4.752, brick - 0.72, 0, 4.752, -0.72]
    assert found["Brick", "NetVolume"] == [brick, brick - 0.72, 0, 0, -0.72]
    assert ("Aluminium", None) not in found


def test_the_other_direction_swaps_old_and_new(ifcrev):
    back = totals(ifcrev, V2, V1)
    for key, forward in totals(ifcrev, V1, V2).items():
        old, new, added, removed, edit = forward.expected
        assert back[key] == [new, old, removed, added, -edit]


def test_a_new_class_or_material_is_an_edit_in_both_rows(ifcrev, tmp_path):
    new = edited(tmp_path, ("IFCCHIMNEY", "IFCCOLUMN"), ("'Aluminium'", "'Larch'"))
    found = totals(ifcrev, V1, new)
    assert found["IfcChimney", None] == found["Aluminium", None].expected == [1, 0, 0, 0, -1]
    assert found["IfcColumn", None] == [6, 7, 0, 0, 1]
    assert found["Larch", None] == [0, 1, 0, 0, 1]


def test_no_change_has_no_totals(ifcrev):
    assert totals(ifcrev, V1, V1) == {}
