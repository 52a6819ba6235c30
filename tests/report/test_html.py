"""What an HTML report holds. The browser tests in diff/report/viewer/test show what it does."""

import random
import re

import numpy as np
import pytest
from support.html_page import Page


@pytest.fixture
def page(ifcrev):
    def write(*arguments, status=0):
        return Page(ifcrev(*arguments, "--format", "html", status=status).stdout)

    return write


@pytest.fixture
def building(fixtures):
    return fixtures / "building" / "v1.ifc", fixtures / "building" / "v2.ifc"


@pytest.fixture
def deck(fixtures):
    return fixtures / "html" / "curved-deck.ifc"


def edited(path, folder, old, new):
    text = path.read_text()
    assert old in text
    (folder / "edited.ifc").write_text(text.replace(old, new))
    return folder / "edited.ifc"


def test_lists_every_change_without_a_script_and_refers_to_nothing(ifcrev, page, building):
    report = page("diff", *building)
    for changed in ifcrev.json("diff", *building)["objects"]:
        assert changed["id"] in report.text
    assert '"EI 30""EI 60"' in report.text
    assert "Quantities by class" in report.text
    assert report.addresses == ["data:,"]


def test_the_extension_picks_the_format_and_threads_change_no_byte(ifcrev, building, tmp_path):
    for threads in (1, 4):
        ifcrev("diff", *building, "--threads", threads, "-o", tmp_path / f"{threads}.html")
    assert (tmp_path / "1.html").read_bytes() == (tmp_path / "4.html").read_bytes()
    assert (tmp_path / "1.html").read_bytes().startswith(b"<!DOCTYPE html>")


def test_hostile_names_stay_text(page, deck, tmp_path):
    name = "</script></title><img src=x><!--&amp;"
    hostile = edited(deck, tmp_path, "'Pier'", f"'{name}\\X\\1B'").rename(tmp_path / "<img>.ifc")
    report = page("diff", deck, hostile)
    assert "img" not in report.tags
    assert name in report.text and "<img>.ifc" in report.text
    assert "\x1b" not in report.text


def test_draws_the_old_shape_only_where_it_differs(page, building):
    sides = page("diff", *building).sides()
    assert sides["Ticket hall wall"] == ["old"]
    assert sides["Window 3 east B"] == ["new"]
    assert sides["Facade"] == ["both"]
    assert sides["Window 3 east A"] == ["context"]  # it only has a new GlobalId
    assert ["new", "old"] in sides.values()
    assert ["new", "only new", "old", "only old"] in sides.values()


def test_the_3d_view_comes_with_its_licence_and_may_start_no_worker(ifcrev, building):
    markup = ifcrev("diff", *building, "--format", "html").stdout
    report = Page(markup)
    assert report.data["shapes"] and set(report.blocks) == {
        "entries",
        "objects",
        "geometry",
        "scene",
    }
    assert "three.js authors" in report.text
    assert re.search(r"script-src 'sha256-[^']+' blob:\"", markup)
    assert report.size < 300_000


def test_no_3d_leaves_out_the_models_and_says_so(page, building):
    report = page("diff", *building, "--no-3d")
    assert report.data["shapes"] == [] and report.data["levels"]
    assert set(report.blocks) == {"entries", "objects"}
    assert "There is no 3D view" in report.text
    assert report.size < 100_000


def test_an_ifc4x2_deck_and_pier_follow_their_alignment(page, deck, tmp_path):
    report = page("diff", deck, edited(deck, tmp_path, "'Pier'", "'Pier 1'"))
    low, high = np.reshape(report.drawn("Pier 1")["both"].bounds, (2, 3))
    assert (low + high) / 2 == pytest.approx([70.7107, 29.2893, 4.5], abs=1e-3)
    points = report.drawn("Deck")["context"].points
    sections = {(round(np.hypot(x, y - 100), 2), round(z, 2)) for x, y, z in points.tolist()}
    outside = {(radius, z) for radius in (96, 104) for z in (9, 11)}
    inside = {(radius, z) for radius in (96.3, 103.7) for z in (9.3, 10.7)}
    assert sections == outside | inside
    assert len(np.unique(points, axis=0)) > 10 * len(sections), "it bends between its two sections"
    assert report.drawn("Centre line")["context"].length == pytest.approx(157.08, abs=0.01)


def test_a_deck_whose_sections_are_at_bare_distances_is_drawn(page, deck, tmp_path):
    distances = "(IFCNONNEGATIVELENGTHMEASURE(0.),IFCNONNEGATIVELENGTHMEASURE(157.0796326795))"
    report = page("diff", deck, edited(deck, tmp_path, "(#20,#21)", distances))
    for drawn in report.drawn("Deck").values():
        assert drawn.bounds == pytest.approx([0, -4, 9, 104, 100, 11], abs=1e-3)
    assert report.drawn("Deck")


def test_an_offset_curve_is_a_line(page, deck, tmp_path):
    lines = """IFCOFFSETCURVEBYDISTANCES(#17,(#40,#41),$);
        #40=IFCDISTANCEEXPRESSION(0.,2.,$,$,.T.);#41=IFCDISTANCEEXPRESSION(9.,2.,$,$,.T.)"""
    new = edited(deck, tmp_path, "IFCEXTRUDEDAREASOLID(#28,#6,#29,9.)", lines)
    drawn = page("diff", deck, new).drawn("Pier")["new"]
    assert (drawn.area, drawn.length) == (0, pytest.approx(9 * 0.98, abs=0.01))


def test_a_large_model_keeps_its_changes_and_drops_context(page, deck, tmp_path):
    numbers, rocks = random.Random(1), ""
    for n in range(1000, 1400, 10):
        corners = ",".join(
            str(tuple(round(numbers.random(), 6) for _ in "xyz")) for _ in range(999)
        )
        faces = ",".join(f"({i},{i + 1},{i + 2})" for i in range(1, 999, 3))
        rocks += f"""#{n}=IFCCARTESIANPOINTLIST3D(({corners}),$);
            #{n + 1}=IFCTRIANGULATEDFACESET(#{n},$,$,({faces}),$);
            #{n + 2}=IFCSHAPEREPRESENTATION(#7,'Body','Tessellation',(#{n + 1}));
            #{n + 3}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n + 2}));
            #{n + 4}=IFCGEOGRAPHICELEMENT('{n:022}',$,'Rock {n}',$,$,#8,#{n + 3},$,$);\n"""
    old = edited(deck, tmp_path, "#34=", rocks + "#34=").rename(tmp_path / "old.ifc")
    new = edited(old, tmp_path, "Rock 1390", "Boulder")
    whole = page("diff", old, new)
    assert len(whole.sides()) == 43 and "The model is large" not in whole.text

    limit = whole.size - 100_000
    cut = page("diff", old, new, "--max-size", limit)
    assert limit - 30_000 < cut.size <= limit
    assert cut.sides()["Boulder"] == ["both"] and cut.sides()["Deck"] == ["context"]
    assert f"{len(cut.sides()) - 1} of the other 42 as context" in cut.text
    assert cut.drawn("Rock 1000")["context"].area == whole.drawn("Rock 1000")["context"].area > 0

    assert page("diff", old, new, "--max-size", 1).sides() == {"Boulder": ["both"]}


def test_an_audit_colours_the_objects_behind_its_findings(page, deck):
    data = page("audit", deck, "--to", "IFC4X3_ADD2", status=1).data
    (finding,) = (each for each in data["entries"] if each["class"] == "IfcDistanceExpression")
    assert finding["status"] == "error"
    assert {data["objects"][index]["name"] for index in finding["objects"]} == {"Deck", "Pier"}


def test_an_affected_object_has_an_entry_with_its_cause(page, building):
    [door] = (e for e in page("diff", *building).data["entries"] if e["title"] == "Door 1 east")
    assert (door["status"], door["kinds"]) == ("affected", ["property"])
    assert door["summary"] == 'through IfcDoorType "Steel door 1000"'
    assert [(line["old"], line["new"]) for line in door["lines"]] == [('"EI 30"', '"EI 60"')]


def test_a_modified_object_has_its_causes_in_its_own_entry(page, building, tmp_path):
    new = edited(building[1], tmp_path, "'Door 1 east'", "'Side door'")
    entries = page("diff", building[0], new).data["entries"]
    [door] = (e for e in entries if e["title"] == "Side door")
    assert (door["status"], door["kinds"]) == ("modified", ["attribute", "property"])
    assert [line["new"] for line in door["lines"]] == ['"Side door"', '"EI 60"']
    assert sum(e["status"] == "affected" for e in entries) == 1
