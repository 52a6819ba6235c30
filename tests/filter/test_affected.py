"""An object that inherits a change, or is carried along, is found with its cause."""

import csv
import json
import zipfile

import pytest
from support.revisions import BASE, edited, gid, listed, names, with_new_ids
from support.station import saved

LIFTED = edited(
    ("#34=IFCLOCALPLACEMENT(#31,#16)", "#34=IFCLOCALPLACEMENT(#31,#901)"),
    add="#900=IFCCARTESIANPOINT((0.,0.,600.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);",
)
LIFTED_AND_RATED = edited(("REI 60", "REI 90"), text=LIFTED)
CARRIED = ["Entrance", "IfcOpeningElement", "North", "Room", "South"]


def causes(report):
    """The names of the affected objects, by the name of the cause."""
    return {each["name"]: names(each["affects"]) for each in report["objects"]}


@pytest.fixture
def pair(tmp_path):
    return saved(tmp_path / "a" / "m.ifc", BASE), saved(tmp_path / "b" / "m.ifc", LIFTED)


def test_a_window_that_went_with_its_opening(ifcrev, fixtures):
    case = fixtures / "cases" / "filter-hides-carried-window"
    command = "diff", case / "old.ifc", case / "new.ifc", "--filter", "IfcWindow", "--exit-code"
    text = ifcrev(*command, status=1).stdout
    assert "No changes" not in text and "4 unchanged (1 of them affected)" in text
    assert '> IfcWindow "Window"' in text and 'carried by IfcOpeningElement "Opening"' in text
    [cause] = ifcrev.json(*command, status=1)["objects"]
    [change] = cause["changes"]
    assert (change["distance"], names(change["affects"])) == (0.6, ["Window"])
    assert change["outside_filter"]


def test_they_are_counted_among_the_unchanged_and_once(revised):
    report = revised(edited(("'North'", "'Far'"), text=LIFTED_AND_RATED))
    assert set(listed(report)) == {"Ground", "North", "WallType"}
    assert (report["summary"]["unchanged"], report["summary"]["affected"]) == (11, 4)
    found = {each["name"]: each for each in report["affected"]}
    assert len(found) == len(report["affected"]) == 5
    assert found["Entrance"]["location"] == ["Site", "Ground"]
    assert [name for name, each in found.items() if each.get("modified")] == ["Far"]


@pytest.mark.parametrize(
    ("expressions", "expected"),
    [
        (["class=IfcDoor"], {"Ground": ["Entrance"]}),
        ([f"id={gid('North')}"], {"Ground": ["North"], "Brick 200": ["North"]}),
        (["name=South kind=placement"], {"Ground": ["South"]}),
        (["IfcWall", "property=FireRating"], {"Brick 200": ["North", "South"]}),
        (["place=Ground kind=property"], {"Brick 200": ["North", "South"]}),
        (["status=affected class!=IfcWall"], {"Ground": ["Entrance", "IfcOpeningElement", "Room"]}),
        (["status=modified class=IfcDoor"], {"Ground": ["Entrance"]}),
        (["IfcBuildingStorey"], {"Ground": CARRIED}),
        (["IfcDoor", "IfcBuildingStorey"], {}),
        (["IfcBuildingStorey", "IfcDoor"], {}),
        (["class=IfcDoor status!=affected"], {}),
        (["class=IfcDoor status=added"], {}),
        (["class=IfcDoor kind=property"], {}),
        (["class=IfcWall place=Upper"], {}),
    ],
)
def test_a_filter_keeps_the_cause(revised, expressions, expected):
    report = revised(LIFTED_AND_RATED, *(f"--filter={each}" for each in expressions))
    assert causes(report) == expected
    assert report["summary"]["affected"] == len({n for each in expected.values() for n in each})


def test_a_filter_keeps_the_new_global_id_of_an_affected_object(revised):
    report = revised(with_new_ids(LIFTED), "--filter", "IfcDoor")
    assert gid("Door") in [each["old_id"] for each in report["reidentified"]]


def test_csv_has_a_row_with_the_cause(ifcrev, pair):
    def rows(*flags):
        text = ifcrev("diff", *pair, "--format", "csv", *flags, encoding="utf-8-sig").stdout
        return [row for row in csv.DictReader(text.splitlines()) if row["status"] == "affected"]

    assert names(rows()) == CARRIED
    [door] = rows("--filter", "IfcDoor")
    assert [door[key] for key in ["id", "location", "description", "cause", "cause_id"]] == [
        *[gid("Door"), "Site / Ground", "moved 600 mm (z +600)"],
        *['IfcBuildingStorey "Ground"', gid("Ground")],
    ]
    assert rows("--filter", "status!=affected") == []


def test_the_other_formats_name_the_object_and_its_cause(ifcrev, pair, tmp_path):
    command = "diff", *pair, "--filter", "IfcDoor"
    markdown = ifcrev(*command, "--format", "markdown").stdout
    [row] = (line for line in markdown.splitlines() if gid("Door") in line)
    assert row.startswith("| affected |") and 'carried by IfcBuildingStorey "Ground"' in row
    flags = json.loads(ifcrev(*command, "--format", "ifcdiff").stdout)
    assert flags["changed"][gid("Door")] == {"geometry_changed": True}
    assert flags["causes"] == {gid("Door"): [gid("Ground")]}
    ifcrev(*command, "-o", tmp_path / "c.bcf")
    with zipfile.ZipFile(tmp_path / "c.bcf") as bcf:
        texts = [bcf.read(name).decode() for name in bcf.namelist()]
    [topic] = (text for text in texts if "Affected: IfcDoor" in text)
    assert gid("Ground") in topic and not any(gid("South") in text for text in texts)


def test_in_folders_it_has_its_file(ifcrev, pair):
    folders = [path.parent for path in pair]
    report = ifcrev.json("diff", *folders, "--filter", "file=m.ifc class=IfcDoor place=Ground")
    assert causes(report) == {"Ground": ["Entrance"]}
    assert [each["file"] for each in report["affected"]] == ["m.ifc"]
    assert report["files"][0]["summary"]["affected"] == 1
    assert ifcrev.json("diff", *folders, "--filter", "file=other.ifc")["affected"] == []


def test_a_log_keeps_its_place(ifcrev, pair, tmp_path):
    log = tmp_path / "m.ifclog"
    for model in pair:
        ifcrev("history", "add", log, model)
    show = "history", "show", log, 2, "--exit-code", "--filter"
    report = ifcrev.json(*show, "class=IfcDoor place=Ground", status=1)
    assert (causes(report), report["warnings"]) == ({"Ground": ["Entrance"]}, [])
    ifcrev(*show, "class=IfcDoor place=Upper", status=0)


def test_a_change_set_of_the_first_release_lacks_only_the_places(ifcrev, fixtures):
    show = "history", "show", fixtures / "history" / "format-1.ifclog", 2
    assert ifcrev.json(*show)["summary"]["affected"] == 2
    report = ifcrev.json(*show, "--filter", "name=Door 1 east")
    assert (causes(report), report["warnings"]) == ({"Steel door 1000": ["Door 1 east"]}, [])
    assert report["affected"][0]["location"] is None
    run = ifcrev(*show, "--filter", "name=Door 1 east place=Level 1", "--exit-code", status=1)
    assert "no place for 1 affected object" in run.stderr


def test_git_log_counts_them(repository):
    for text in (BASE, LIFTED):
        repository.commit("A version", text, "m.ifc")
    assert "13 unchanged (5 of them affected)" in repository.ifcrev("git", "log", "m.ifc").stdout
