"""A split or a join is one entry in every report."""

import csv
import io

import pytest
from report.test_bcf import archive, components, topics
from report.test_html import Page
from support.walls import Walls, gid, saved

IDS = [gid("a"), gid("b"), gid("whole")]
GROUP = {"old_ids": [gid("whole")], "new_ids": IDS}


@pytest.fixture
def split(tmp_path):
    old = Walls(("whole", 0, 10)).states("whole", 6)
    new = Walls(("whole", 0, 4), ("a", 4, 7), ("b", 7, 10)).states("whole", 2.4)
    return saved(tmp_path, old, new)


def test_text_names_the_parts_and_keeps_the_changes_of_the_whole(ifcrev, split):
    lines = [" ".join(line.split()) for line in ifcrev("diff", *split).stdout.splitlines()]
    start = lines.index(f'~ IfcWall "whole", split into 3 {gid("whole")}')
    assert lines[start + 1 : start + 3] == [f'+ IfcWall "{name}" {gid(name)}' for name in "ab"]
    assert sum(gid("a") in line for line in lines) == 1
    assert any("NetVolume 6 m3 -> 2.4 m3" in line for line in lines[start:])
    assert '"whole", joined from 3' in ifcrev("diff", *reversed(split)).stdout


def test_markdown_has_one_row(ifcrev, split):
    report = ifcrev("diff", *split, "--format", "markdown").stdout
    (row,) = (line for line in report.splitlines() if "split into 3" in line)
    assert "| added |" not in report.split("### ")[-1]
    assert row.count("IfcWall") == 3


def test_bcf_has_one_topic_that_selects_all(ifcrev, split):
    ((title, (_, view)),) = topics(archive(ifcrev, *split)).items()
    assert title == 'Modified: IfcWall "whole", split into 3'
    assert components(view) == set(IDS)


def test_html_has_one_entry_that_shows_all(ifcrev, split):
    (entry,) = Page(ifcrev("diff", *split, "--format", "html").stdout).data["entries"]
    assert (entry["summary"], len(entry["objects"])) == ("split into 3", 3)


def test_csv_marks_each_row(ifcrev, split):
    rows = list(csv.DictReader(io.StringIO(ifcrev("diff", *split, "--format", "csv").stdout)))
    assert {(row["id"], row["regrouped"], row["regrouped_id"]) for row in rows} == {
        (each, "split into 3", gid("whole")) for each in IDS
    }


def test_json_keeps_the_objects_and_always_has_the_key(ifcrev, split):
    changes = ifcrev.json("diff", *split)
    assert changes["regrouped"] == [GROUP]
    assert [each["id"] for each in changes["objects"]] == IDS
    assert ifcrev.json("diff", split[0], split[0])["regrouped"] == []


def test_a_filter_keeps_it_with_any_of_its_objects(ifcrev, split):
    assert ifcrev.json("diff", *split, "--filter", "name=a")["regrouped"] == [GROUP]
    text = ifcrev("diff", *split, "--filter", "name=a").stdout
    assert f'+ IfcWall "a", part of {gid("whole")}, split into 3' in text
    assert ifcrev.json("diff", *split, "--filter", "IfcSlab")["regrouped"] == []


def test_folders_keep_it_unless_a_part_came_from_another_file(ifcrev, tmp_path):
    whole, parts = Walls(("whole", 0, 10)), Walls(("whole", 0, 4), ("a", 4, 7), ("b", 7, 10))
    saved(tmp_path / "old", whole)
    saved(tmp_path / "new", parts)
    assert ifcrev.json("diff", tmp_path / "old", tmp_path / "new")["regrouped"] == [GROUP]
    saved(tmp_path / "old", whole, Walls(("b", 7, 10)))
    saved(tmp_path / "new", parts, Walls())
    assert ifcrev.json("diff", tmp_path / "old", tmp_path / "new")["regrouped"] == []
