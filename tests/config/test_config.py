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


def test_an_ignored_type_does_not_hide_what_its_occurrences_inherit(revised, tmp_path):
    config = saved(tmp_path / "c.toml", '[ignore]\nclasses = ["IfcTypeObject"]\n')
    report = revised(revisions.edited(("REI 60", "REI 90"), ("185.", "205.")), "--config", config)
    assert revisions.listed(report) == {"North": "modified", "South": "modified"}
    for wall in report["objects"]:
        assert [(c["kind"], c["new"]) for c in wall["changes"]] == [
            ("property", "REI 90"),
            ("material", pytest.approx(0.205)),
        ]
    assert report["ignored"]["configuration"] == 1


def test_an_ignored_type_does_not_hide_a_new_shape(revised, fixtures, tmp_path):
    old = (fixtures / "cases" / "false-pair-generic-name" / "old.ifc").read_text()
    new = revisions.edited(("#3,2.4)", "#3,2.0)"), text=old)
    config = saved(tmp_path / "c.toml", '[ignore]\nclasses = ["IfcFurnitureType"]\n')
    found = revised(new, "--config", config, old=old)["objects"]
    assert [(each["class"], len(each["changes"])) for each in found] == [("IfcFurniture", 1)] * 2
    assert {each["changes"][0]["kind"] for each in found} == {"geometry"}
    saved(config, '[ignore]\nkinds = ["geometry"]\n')
    assert revised(new, "--config", config, old=old)["objects"] == []


def test_an_ignored_object_is_not_affected(revised, tmp_path):
    config = saved(tmp_path / "c.toml", '[ignore]\nclasses = ["IfcWall"]\n')
    report = revised(revisions.edited(("REI 60", "REI 90")), "--config", config)
    assert (revisions.listed(report), report["affected"]) == ({"WallType": "modified"}, [])


def test_without_a_configuration_nothing_is_counted_under_it(revised):
    """The type takes over the north wall's layers, which changes those that the south wall uses."""
    thick = "#900=IFCMATERIALLAYER(#50,300.,$,$,$,$,$);#901=IFCMATERIALLAYERSET((#900),'Thick',$);"
    base = revisions.edited(("(#78,#86),#55", "(#78),#55"), add=thick)
    own = "#902=IFCRELASSOCIATESMATERIAL('1Rel000000000000000902',#5,$,$,(#86),#901);"
    new = revisions.edited(("(#62),#54", "(#62),#901"), ("USAGE(#54", "USAGE(#901"), text=base)
    report = revised(new, old=revisions.edited(text=base, add=own))
    assert "configuration" not in report["ignored"]
    assert revisions.listed(report) == {"South": "modified"}
    assert {change["kind"] for change in report["objects"][0]["changes"]} == {"material"}
