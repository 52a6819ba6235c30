"""Two folders of models."""

import re

import pytest
from support.station import V1, V2, id_of, replaced, saved, without


@pytest.fixture
def bridge(fixtures):
    return (fixtures / "bridge" / "v1.ifc").read_text()


def folders(tmp_path, old, new):
    for side, files in {"old": old, "new": new}.items():
        (tmp_path / side).mkdir()
        for name, text in files.items():
            saved(tmp_path / side / name, text)
    return tmp_path / "old", tmp_path / "new"


def pairs(changes):
    return [
        tuple(each[side] and each[side]["name"] for side in ["old", "new"])
        for each in changes["files"]
    ]


def test_files_pair_by_name_and_then_by_globalids(ifcrev, tmp_path, bridge):
    old = {"civil/bridge.ifc": bridge, "A-100.ifc": V1.read_text(), "notes.txt": "", ".x.ifc": ""}
    new = {"civil/Bridge.IFC": bridge, "station final.ifc": V2.read_text()}
    changes = ifcrev.json("diff", *folders(tmp_path, old, new))
    assert pairs(changes) == [
        ("civil/bridge.ifc", "civil/Bridge.IFC"),
        ("A-100.ifc", "station final.ifc"),
    ]
    alone = ifcrev.json("diff", V1, V2)
    assert changes["files"][1]["summary"] == alone["summary"]
    assert [each["id"] for each in changes["objects"]] == [each["id"] for each in alone["objects"]]


def test_files_with_new_globalids_pair_by_name_without_the_revision(ifcrev, tmp_path, bridge):
    renewed = re.sub(r"\('(.{18}).{4}',\$", r"('\1next',$", V1.read_text())
    old = {"arch_rev-B.ifc": V1.read_text(), "bridge.ifc": bridge}
    changes = ifcrev.json("diff", *folders(tmp_path, old, {"arch_rev-C.ifc": renewed}))
    assert pairs(changes) == [("arch_rev-B.ifc", "arch_rev-C.ifc"), ("bridge.ifc", None)]
    assert {(each["status"], each["file"]) for each in changes["objects"]} == {
        ("removed", "bridge.ifc")
    }
    assert changes["model"] == []


def test_an_object_that_went_to_another_file_is_moved_with_its_other_changes(ifcrev, tmp_path):
    whole = V1.read_text()
    rest = without(whole, "Flue")
    shifted = replaced(whole, ("((1200.,8600.,0.))", "((1500.,8600.,0.))"))
    both = folders(tmp_path, {"a.ifc": whole, "b.ifc": rest}, {"a.ifc": rest, "b.ifc": shifted})
    changes = ifcrev.json("diff", *both)
    (flue,) = changes["objects"]
    assert (flue["id"], flue["status"], flue["file"]) == (id_of("Flue"), "modified", "b.ifc")
    assert flue["changes"][0] == {"kind": "file", "old": "a.ifc", "new": "b.ifc"}
    assert [change["distance"] for change in flue["changes"][1:]] == [pytest.approx(0.3)]
    assert [changes["summary"][key] for key in ["added", "removed", "modified"]] == [0, 0, 1]
    assert 'moved from "a.ifc" to "b.ifc"' in ifcrev("diff", *both).stdout


def test_totals_cover_files_that_did_not_change(ifcrev, tmp_path, bridge):
    old = {"a.ifc": V1.read_text(), "b.ifc": bridge}
    changes = ifcrev.json("diff", *folders(tmp_path, old, {**old, "a.ifc": V2.read_text()}))
    (slabs,) = (t for t in changes["totals"] if (t["group"], t["quantity"]) == ("IfcSlab", None))
    assert (slabs["old"], slabs["new"]) == (5, 6)


def test_what_cannot_be_compared_is_named(ifcrev, tmp_path):
    old, new = folders(tmp_path, {}, {})
    assert "holds a model" in ifcrev("diff", old, new, status=2).stderr
    assert "two models or two folders" in ifcrev("diff", old, V1, status=2).stderr
    saved(new / "broken.ifc", "hello")
    assert "broken.ifc" in ifcrev("diff", old, new, status=2).stderr


def test_each_file_shows_its_own_units(ifcrev, tmp_path):
    metres = replaced(V1.read_text(), (".MILLI.", "$"))
    moved = replaced(metres, ("((1200.,8600.,0.))", "((1203.,8600.,0.))"))
    both = folders(
        tmp_path,
        {"a.ifc": metres, "b.ifc": V2.read_text()},
        {"a.ifc": moved, "b.ifc": V2.read_text()},
    )
    assert "moved 3 m (x +3)" in ifcrev("diff", *both).stdout
