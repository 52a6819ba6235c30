"""How single changes read."""

import pytest
from support.revisions import BASE, edited


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (edited(drop=[132]), BASE, 'classification gains W.10 "Outer walls" in "Office codes"'),
        (BASE, edited(drop=[132]), 'classification loses W.10 "Outer walls" in "Office codes"'),
        (edited(drop=[57]), BASE, "[Pset_MaterialCommon] gains MassDensity = 1800 kg/m3"),
        (
            BASE,
            edited(
                ("'FireRating',$,IFCLABEL('REI 60')", "'FireRating','Tested',IFCLABEL('REI 60')")
            ),
            ' Pset_WallCommon.FireRating.Description (none) -> "Tested"',
        ),
    ],
    ids=["code gained", "code lost", "material property", "description"],
)
def test_a_change_reads_as(ifcrev, tmp_path, old, new, words):
    (tmp_path / "old.ifc").write_text(old)
    (tmp_path / "new.ifc").write_text(new)
    text = ifcrev("diff", "old.ifc", "new.ifc", "--unfold", cwd=tmp_path).stdout
    assert words in " ".join(text.split())
