"""A map conversion whose unit follows from its Scale alone."""

import pytest
from support.revisions import edited

NO_MAP_UNIT = edited(("$,$,$,$,$,#14);", "$,$,$,$,$,$);"))


@pytest.mark.parametrize(("scale", "metres"), [("0.001", 1), ("0.0009996", 1), ("1.", 0.001)])
def test_the_scale_tells_the_unit_of_the_map(revised, scale, metres):
    old = edited(("1.,0.,0.001);", f"1.,0.,{scale});"), text=NO_MAP_UNIT)
    [change] = revised(edited(("500000.", "500010."), text=old), old=old)["model"]
    assert (change["path"], change["unit"]) == ("Eastings", "m")
    assert [change["old"], change["new"]] == pytest.approx([500000 * metres, 500010 * metres])


def test_a_scale_that_follows_the_project_unit_is_no_change(revised):
    in_metres = (".MILLI.", "$"), ("1.,0.,0.001);", "1.,0.,1.);"), ("120000.,$,#32", "120.,$,#32")
    new = edited(*in_metres, text=NO_MAP_UNIT)
    kinds = {change["kind"] for change in revised(new, old=NO_MAP_UNIT)["model"]}
    assert "units" in kinds
    assert "georeference" not in kinds
