"""CSV, Markdown and ifcdiff, and what all formats share."""

import csv
import json
import re

import ifcdiff
import ifcopenshell
import pytest
from support.station import V1, V2, edited, id_of


def rows_of(ifcrev, *arguments):
    data = ifcrev("diff", *arguments, "--format", "csv", encoding=None).stdout
    assert data.startswith(b"\xef\xbb\xbf") and data.count(b"\n") == data.count(b"\r\n")
    rows = list(csv.DictReader(data.decode("utf-8-sig").splitlines()))
    assert all(None not in row and None not in row.values() for row in rows)
    return rows


def test_csv_has_a_row_for_each_change(ifcrev, fixtures):
    pair = fixtures / "bridge" / "v1.ifc", fixtures / "bridge" / "v2.ifc"
    changes = ifcrev.json("diff", *pair)
    rows = rows_of(ifcrev, *pair)
    listed = sum(len(each["changes"]) or 1 for each in changes["objects"])
    assert len(rows) == len(changes["model"]) + listed
    (girder,) = (row for row in rows if row["name"] == "Girder 1A")
    assert [girder[key] for key in ["set", "subject", "old", "new", "unit", "location"]] == [
        *["Pset_BeamCommon", "Span", "24000", "24500", "mm"],
        "Site / River crossing / Deck",
    ]


def test_a_csv_summary_has_the_totals_as_numbers(ifcrev):
    rows = rows_of(ifcrev, V1, V2, "--summary")
    (walls,) = (r for r in rows if (r["group"], r["quantity"]) == ("IfcWall", "NetVolume"))
    assert (walls["removed"], walls["edited"], walls["difference"]) == ("-4.752", "-0.72", "-5.472")


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("=1+1", "'=1+1"),
        (" @SUM(A1)", "' @SUM(A1)"),
        ('a,"b";c', 'a,"b";c'),
        ("\\X2\\7159\\X0\\\\X\\0Az", "煙\\nz"),
    ],
)
def test_a_name_stays_text_in_csv(ifcrev, tmp_path, name, cell):
    (row,) = rows_of(ifcrev, V1, edited(tmp_path, ("'Flue'", f"'{name}'")))
    assert (row["name"], row["old"], row["new"]) == (cell, "Flue", cell)


def test_a_name_stays_text_in_markdown(ifcrev, tmp_path):
    new = edited(tmp_path, ("'Flue'", "'</script>|*a*[b](c)`@d'"))
    text = ifcrev("diff", V1, new, "--format", "markdown").stdout
    (row,) = (line for line in text.splitlines() if id_of("Flue") in line)
    assert r"&lt;/script>\|\*a\*\[b\](c)\`@&#8203;d" in row
    assert len(re.findall(r"(?<!\\)\|", row)) == 5


@pytest.mark.parametrize("form", ["text", "json", "markdown", "csv"])
def test_an_escape_character_never_reaches_the_output(ifcrev, tmp_path, form):
    new = edited(tmp_path, ("'Level 1'", "'\\X\\1B[2J'"), ("'Ticket hall wall'", "'\\X\\1B]0;'"))
    text = ifcrev("diff", V1, new, "--format", form).stdout
    assert "\x1b" not in text and "u001b" in text.lower()


def test_markdown_reads_as_expected(ifcrev):
    text = ifcrev("diff", "v1.ifc", "v2.ifc", "--format", "markdown", cwd=V1.parent).stdout
    assert text == (V1.parent / "changes.md").read_text()


def test_markdown_says_what_its_size_left_out(ifcrev):
    text = ifcrev("diff", V1, V2, "--format", "markdown", "--max-size", "1500").stdout
    assert len(text.encode()) <= 1500
    assert re.search(r"Left out\*\* to stay under 1500 bytes: \d+ of 20 changed objects", text)


@pytest.mark.parametrize(
    ("name", "start"),
    [("a.json", b"{"), ("a.MD", b"## "), ("a.csv", b"\xef\xbb\xbf"), ("a.bcfzip", b"PK")],
)
def test_the_extension_picks_the_format(ifcrev, tmp_path, name, start):
    assert ifcrev("diff", V1, V2, "-o", tmp_path / name).stdout == ""
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_failure_leaves_the_output_file_as_it_was(ifcrev, tmp_path):
    output = tmp_path / "changes.md"
    output.write_text("earlier")
    ifcrev("diff", V1, V2, "-o", output, "--max-size", "10", status=2)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_ifcdiff_flags_what_inherits_a_change(ifcrev):
    ours = json.loads(ifcrev("diff", V1, V2, "--format", "ifcdiff").stdout)
    assert list(ours) == ["added", "deleted", "changed", "causes"]
    assert ours["causes"][id_of("Door 1 east")] == [id_of("Steel door 1000")]
    assert id_of("Canopy", V2) in ours["added"] and id_of("Ticket hall wall") in ours["deleted"]
    assert ours["changed"][id_of("Door 1 east")] == {"properties_changed": True}
    assert ours["changed"][id_of("Air handler")] == {"geometry_changed": True}


def test_ifcdiff_agrees_with_ifcopenshell(ifcrev):
    old, new = (ifcopenshell.open(path) for path in (V1, V2))
    theirs = ifcdiff.IfcDiff(old, new, ["attributes", "geometry"], is_shallow=False)
    theirs.diff()
    assert theirs.added_elements and theirs.deleted_elements
    # It knows no reidentification, and lists no openings.
    ours = json.loads(ifcrev("diff", V1, V2, "--format", "ifcdiff", "--strict").stdout)
    openings = {each.GlobalId for side in (old, new) for each in side.by_type("IfcOpeningElement")}
    assert set(ours["added"]) - openings == theirs.added_elements
    assert set(ours["deleted"]) - openings == theirs.deleted_elements
    for flag in ["attributes_changed", "geometry_changed"]:
        expected = {key for key, flags in theirs.change_register.items() if flag in flags}
        found = {key for key, flags in ours["changed"].items() if flag in flags}
        assert expected and found - openings == expected, flag
