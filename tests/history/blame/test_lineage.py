"""Blame follows splits and joins, over a log and over git."""

import json

import pytest
from support.walls import Walls, gid, saved

VERSIONS = {
    "built": [("whole", 0, 9), ("annex", 10, 12)],
    "lengthened": [("whole", 0, 10), ("annex", 10, 12)],
    "split": [("whole", 0, 4), ("east", 4, 10), ("annex", 10, 12)],
    "raised": [("whole", 0, 4, 0, 5), ("east", 4, 10), ("annex", 10, 12)],
    "joined": [("whole", 0, 4, 0, 5), ("annex", 4, 12)],
}


@pytest.fixture(params=["log", "git"])
def blame(request, ifcrev, tmp_path):
    drafts = [Walls(*spans) for spans in VERSIONS.values()]
    if request.param == "git":
        repository = request.getfixturevalue("repository")
        for message, draft in zip(VERSIONS, drafts, strict=True):
            repository.commit(message, draft.text())
        return lambda *arguments: repository.ifcrev("git", "blame", "hut.ifc", *arguments).stdout
    log = tmp_path / "walls.ifclog"
    for message, path in zip(VERSIONS, saved(tmp_path, *drafts), strict=True):
        ifcrev("history", "add", log, path, "-m", message)
    return lambda *arguments: ifcrev("history", "blame", log, *arguments).stdout


def story(blame, name):
    events = json.loads(blame(gid(name), "--format", "json"))["events"]
    return [
        (e["message"], e["status"], (e["predecessor"] or {}).get("name"), bool(e["regrouped"]))
        for e in events
    ]


def test_a_history_goes_on_into_what_an_element_came_from(blame):
    assert story(blame, "east") == [
        ("joined", "removed", None, True),
        ("split", "added", None, True),
        ("lengthened", "modified", "whole", False),
        ("built", "added", "whole", False),
    ]
    assert story(blame, "annex") == [
        ("joined", "modified", None, True),
        ("split", "added", "east", True),
        ("lengthened", "modified", "whole", False),
        ("built", "added", None, False),
        ("built", "added", "whole", False),
    ]
    assert [event[2] for event in story(blame, "whole")] == [None] * 4
    text = blame(gid("east"))
    assert f"split into 2: {gid('whole')} -> {gid('east')}, {gid('whole')}\n" in text
    assert text.count(f'as IfcWall "whole" {gid("whole")}\n') == 2
