"""The logs that earlier releases wrote still open whole, and their flags are still offered.

Each folder in released/ is one release: its logs, VERSIONS.tsv (log, version, sha256, objects) and
FLAGS.tsv (command, flags).
"""

import csv
import hashlib
import re
import shutil

import pytest


def rows(table):
    with table.open(newline="") as file:
        found = list(csv.DictReader(file, delimiter="\t"))
    assert found, table
    return found


@pytest.fixture(scope="module")
def releases(shared):
    folders = sorted(path for path in shared.glob("released/*") if path.is_dir())
    if not folders:
        pytest.skip(f"no releases in {shared / 'released'}")
    return folders


@pytest.fixture(scope="module")
def logs(releases):
    """Each log, with the rows of its versions."""
    found = {}
    for release in releases:
        for row in rows(release / "VERSIONS.tsv"):
            found.setdefault(release / row["log"], []).append(row)
        assert set(release.glob("*.ifclog")) <= set(found)
    return found


def test_logs_verify_and_list_their_versions(ifcrev, logs):
    for log, versions in logs.items():
        verified = ifcrev.json("history", "verify", log)
        assert (verified["versions"], verified["damage"]) == (len(versions), [])
        listed = ifcrev.json("history", "list", log)["versions"]
        assert [str(each["number"]) for each in listed] == [row["version"] for row in versions]


def test_every_version_checks_out_and_shows_its_changes(ifcrev, logs):
    for log, versions in logs.items():
        for row in versions:
            model = ifcrev("history", "checkout", log, row["version"], encoding=None).stdout
            assert hashlib.sha256(model).hexdigest() == row["sha256"], row
            shown = ifcrev.json("history", "show", log, row["version"])
            assert len(shown["objects"]) == int(row["objects"]), row


def test_blame_goes_back_to_the_first_version(ifcrev, logs):
    for log in logs:
        first = ifcrev.json("history", "show", log, 1)["objects"][0]
        blame = ifcrev.json("history", "blame", log, first["id"])
        oldest = blame["events"][-1]
        assert (oldest["revision"], oldest["status"], blame["warnings"]) == ("1", "added", [])


def test_a_copy_takes_another_version(ifcrev, logs, fixtures, tmp_path):
    model = fixtures / "building" / "v1.ifc"
    for log, versions in logs.items():
        copy = shutil.copyfile(log, tmp_path / f"{log.parent.name}-{log.name}")
        added = ifcrev.json("history", "add", copy, model)
        assert (added["added"], added["entry"]["number"]) == (True, len(versions) + 1)
        assert copy.read_bytes().startswith(log.read_bytes())
        latest = ifcrev("history", "checkout", copy, "latest", encoding=None).stdout
        assert latest == model.read_bytes()


def test_every_flag_is_still_offered(ifcrev, releases):
    for release in releases:
        for row in rows(release / "FLAGS.tsv"):
            usage = ifcrev(*row["command"].split(), "--help").stdout
            offered = set(re.findall(r"^ +(?:-\w, )?(--[\w-]+)", usage, re.M))
            assert set(row["flags"].split()) <= offered, row["command"]
