"""Every command that works on several threads gives what it gives on one.

The thread sanitizer runs these, so the models are large enough for each parallel loop to split.
"""

import pytest
from shape.draft import BOX_FACES, Draft, block, box_corners, brep, mapped, paint, placed

COUNT = 900


def model(revised):
    draft = Draft()
    shared = draft.map(draft.styled(block(z=3 + revised), paint("Steel", 0.5, 0.5, 0.5)))
    base = placed((revised, 0, 0))
    draft.element("base", base)
    posts = []
    for i in range(COUNT):
        edited = revised and i % 7 == 0
        own = brep(box_corners(z=4 if edited else 3), BOX_FACES)
        name = f"part{i}x"
        element = draft.element(name, placed((5 * i, 0, 0), base), own if i % 2 else mapped(shared))
        if revised and i % 5 == 0:
            element.values[0] = f"new{i}x".ljust(22, "_")
        if i % 2 == 0:
            posts.append(element)
    draft.type("post", [shared], *posts)
    return draft.text()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("threads")
    for name, revised in (("old.ifc", False), ("new.ifc", True)):
        (made / name).write_text(model(revised))
    return made


@pytest.mark.parametrize(
    "command",
    [
        "diff old.ifc new.ifc --format json",
        "diff old.ifc new.ifc --format html",
        "diff old.ifc new.ifc --format bcf",
        "audit old.ifc new.ifc --format json",
        "audit new.ifc --to IFC4X3_ADD2 --format json",
        "canon new.ifc",
        "hash new.ifc --objects",
    ],
)
def test_report(ifcrev, folder, command):
    one, many = (
        ifcrev(*command.split(), "--threads", threads, cwd=folder, status=None, encoding=None)
        for threads in (1, 4)
    )
    assert one.returncode in (0, 1), one.stderr
    assert len(one.stdout) > 100
    assert (many.returncode, many.stdout, many.stderr) == (one.returncode, one.stdout, one.stderr)


def test_history_log(ifcrev, folder):
    for threads in (1, 4):
        for name in ("old.ifc", "new.ifc"):
            fixed = ("--date", "2025-03-03", "--author", "Office", "--threads", threads)
            ifcrev("history", "add", f"{threads}.ifclog", name, *fixed, cwd=folder)
    assert (folder / "1.ifclog").read_bytes() == (folder / "4.ifclog").read_bytes()
