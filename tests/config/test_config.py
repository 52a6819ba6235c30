""".ifcrev.toml"""

import pytest
from support import revisions
from support.station import V1, V2, edited, names, saved


def test_the_nearest_file_above_counts_and_flags_override_it(ifcrev, tmp_path):
    new = edited(tmp_path, ("((1200.,8600.,0.))", "((1203.,8600.,0.))"))
    saved(tmp_path / ".ifcrev.toml", "not read")
    saved(tmp_path / "a" / ".ifcrev.toml", '[tolerance]\nlength = "5mm"\n')
    folder = tmp_path / "a" / "b"
    folder.mkdir()
    assert names(ifcrev.json("diff", V1, new, cwd=folder)) == []
    assert names(ifcrev.json("diff", V1, new, "--tolerance", "2mm", cwd=folder)) == ["Flue"]
    assert names(ifcrev.json("diff", V1, new, "--config", "/dev/null", cwd=folder)) == ["Flue"]


@pytest.mark.parametrize(
    ("setting", "hidden"),
    [
        ('classes = ["IfcFlowMovingDevice", "IfcDistributionElement"]', {"Air handler"}),
        ('sets = "pset_door*"', {"Steel door 1000"}),
        ('properties = ["Pset_DoorCommon.Fire*"]', {"Steel door 1000"}),
        ('kinds = ["placement", "geometry"]', {"Air handler", "Flue"}),
    ],
)
def test_what_is_ignored_is_counted(ifcrev, tmp_path, setting, hidden):
    config = saved(tmp_path / "c.toml", f"\ufeff[ignore]\r\n{setting}\r\n")
    changes = ifcrev.json("diff", V1, V2, "--config", config)
    assert set(names(ifcrev.json("diff", V1, V2))) - set(names(changes)) == hidden
    assert changes["ignored"]["configuration"] == len(hidden)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('[tolerance]\nlenght = "1mm"', ':2: unknown key "lenght"; did you mean "length"?'),
        ("[ingore]", ':1: unknown key "ingore"; did you mean "ignore"?'),
        ("[tolerance]\nlength = 0.5", ':2: length: "0.5" needs a unit'),
        ("[tolerance]\nrelative = -1", ":2: relative takes a number, 0 or more"),
        ('tolerance = "1mm"', ":1: tolerance must be a table"),
        ('[ignore]\nkinds = ["styles"]', 'did you mean "style"?'),
        ('[ignore]\nclasses = ["IfcSpase"]', 'did you mean "IfcSpace"?'),
        ("[ignore]\nsets = [1]", ":2: sets takes text"),
        ("\n\n[ignore", ":3: not valid TOML"),
        ("[=]", ":1: not valid TOML"),
        pytest.param("a." * 100_000 + "a = 1", "more than 5000 dots", id="deep"),
    ],
)
def test_a_mistake_names_its_line(ifcrev, tmp_path, text, message):
    config = saved(tmp_path / "c.toml", text)
    assert message in ifcrev("diff", V1, V2, "--config", config, status=2).stderr


def test_an_ignored_opening_does_not_hide_that_its_door_moved(revised, tmp_path):
    config = saved(tmp_path / "c.toml", '[ignore]\nclasses = ["IfcOpeningElement"]\n')
    new = revisions.edited(
        ("#114=IFCLOCALPLACEMENT(#77,#16)", "#114=IFCLOCALPLACEMENT(#77,#901)"),
        add="#900=IFCCARTESIANPOINT((300.,0.,0.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);",
    )
    change = revisions.only_change(revised(new, "--config", config), "Door")
    assert change["distance"] == pytest.approx(0.3)
