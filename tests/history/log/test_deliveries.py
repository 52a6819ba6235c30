"""Deliveries that cannot be read, and those that come in an archive."""

import gzip
import io
import zipfile

import pytest


@pytest.fixture
def model(fixtures):
    return (fixtures / "input" / "shed.ifc").read_bytes()


def zipped(files):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        for name, content in files.items():
            writer.writestr(name, content)
    return archive.getvalue()


def test_unreadable_delivery_is_refused_with_the_way_to_keep_it(log, model):
    log.add(model)
    assert "--keep-unreadable" in log.add(model[:2000], status=2).stderr
    log.add(model[:2000], "--keep-unreadable", "--encoding", "no-such", status=2)
    assert len(log.versions()) == 1


def test_every_command_deals_with_an_unreadable_version(ifcrev, log, model):
    cut = model[: model.index(b"#40=")]
    log.add(model)
    assert "kept, but was not compared" in log.add(cut, "--keep-unreadable").stderr
    assert "nothing was added" in log.add(cut, "--keep-unreadable").stdout
    log.add(cut, status=2)
    log.add(model.replace(b"'Roof'", b"'Lid'"))

    first, second, third = log.versions()
    assert first["unreadable"] is None and "cut off" in second["unreadable"]
    assert (third["since"], third["summary"]["added"], third["summary"]["modified"]) == (1, 0, 1)
    assert "cannot be read: " in log("list").stdout
    assert log.checkout(2) == cut
    assert "could not be read" in log("checkout", 2).stderr
    assert "has no change set" in log("show", 2, status=2).stderr
    assert "cut off" in log("show", "1..2", status=2).stderr
    blame = log.json("blame", "Lid")
    assert [(e["revision"], e["status"]) for e in blame["events"]] == [
        ("3", "modified"),
        ("1", "added"),
    ]
    assert "version 2" in blame["warnings"][0]
    found = log.json("verify")
    assert (found["damage"], found["unreadable_versions"]) == ([], [2])
    lenient = ifcrev.json("diff", f"{log.path}@1", f"{log.path}@2", "--lenient")
    assert lenient["summary"]["removed"] == 1


@pytest.mark.parametrize("junk", [b"", b"%PDF-1.7", b"PK\x03\x04broken"])
def test_log_may_begin_with_one(log, model, junk):
    log.add(junk, "--keep-unreadable", "--unpack")
    log.add(model)
    assert (log.checkout(1), log.versions()[1]["since"]) == (junk, 0)


def test_it_can_be_added_again_with_options_that_read_it(log, model):
    cut = model[: model.index(b"#40=")]
    log.add(cut, "--keep-unreadable")
    log.add(cut, "--lenient")
    second = log.versions()[1]
    assert (second["unreadable"], second["same_as"], second["summary"]["added"]) == (None, 1, 4)


def test_unpack_keeps_the_model(log, model):
    revised = model.replace(b"'Roof'", b"'Lid'")
    run = log.add(zipped({"a/shed.ifc": model, "notes.txt": "x"}), "--unpack")
    assert "only a/shed.ifc is kept, and not notes.txt" in run.stderr
    assert "nothing was added" in log.add(gzip.compress(model), "--unpack").stdout
    log.add(zipped({"shed.ifc": revised}), "--unpack")
    archive = zipped({"shed.ifc": model})
    log.add(archive)
    log.add(revised, "--unpack")
    versions = log.versions()
    assert [each["unpacked"] for each in versions] == ["a/shed.ifc", "shed.ifc", None, None]
    assert [log.checkout(n) for n in (1, 2, 3, 4)] == [model, revised, archive, revised]
    assert versions[1]["stored"] < versions[2]["stored"] / 2
    assert "the archive itself was not kept" in log("checkout", 2).stderr


def test_unpack_keeps_a_damaged_archive_whole(log, model):
    cut = gzip.compress(model)[:-200]
    log.add(cut, "--unpack", "--lenient")
    assert (log.checkout(1), log.versions()[0]["unpacked"]) == (cut, None)
