"""docs/log-coding.md is enough to decode a log: reference_decoder/ follows that page."""

import hashlib
import json

import pytest
from history.log.reference_decoder.container import Log
from history.log.reference_decoder.literals import preset_dictionary


@pytest.fixture(scope="module")
def format_1(fixtures):
    return Log((fixtures / "history/format-1.ifclog").read_bytes())


@pytest.fixture(scope="module")
def rows(fixtures):
    """By version, after the heading: its number, SHA-256, changed objects and message."""
    return [row.split("\t") for row in (fixtures / "history/format-1.tsv").read_text().splitlines()]


# The later versions of the fixture are in the fast coding.
@pytest.mark.parametrize(("number", "base"), [*enumerate([0, 1, 0, 1, 4, 5, 6, 7, 8, 9], start=1)])
def test_it_gives_the_exact_bytes_of_a_version(format_1, rows, number, base):
    assert format_1.versions[number].base == base
    assert hashlib.sha256(format_1.checkout(number)).hexdigest() == rows[number][1]


def test_it_gives_a_change_set(format_1, rows):
    assert len(json.loads(format_1.changes(2))["objects"]) == int(rows[2][2])


def test_the_page_has_the_size_and_digest_of_the_preset_dictionary(root):
    page = (root / "docs/log-coding.md").read_text()
    assert f"{len(preset_dictionary())} bytes" in page
    assert hashlib.sha256(preset_dictionary()).hexdigest() in page
