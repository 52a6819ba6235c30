"""What an HTML report holds. The browser tests in diff/report/viewer/test show what it does."""

import base64
import gzip
import json
import math
import random
import re
from html.parser import HTMLParser

import pytest


class Page(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.size = len(markup.encode())
        self.tags, self.addresses, self.blocks, self.text = [], [], {}, ""
        self._open = (None, {})
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self._open = (tag, dict(attributes))
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_endtag(self, tag):
        self._open = (None, {})

    def handle_data(self, data):
        tag, attributes = self._open
        if attributes.get("type") == "application/gzip":
            name = attributes["id"].removeprefix("block-")
            self.blocks[name] = gzip.decompress(base64.b64decode(data))
        elif tag not in ("script", "style"):
            self.text += data

    @property
    def data(self):
        if "built without its viewer" in self.text:
            pytest.skip("this ifcrev was built without the viewer")
        return json.loads(self.blocks["entries"]) | json.loads(self.blocks["objects"])

    def sides(self):
        """For each drawn object's name, the versions in which it is drawn."""
        data, sides = self.data, {}
        for geometry_file in data["geometryFiles"]:
            for shape in geometry_file["shapes"]:
                side = "context" if shape["context"] else shape["side"]
                sides.setdefault(data["objects"][shape["object"]]["name"], []).append(side)
        return sides

    def geometry_file(self):
        return self.blocks[self.data["geometryFiles"][0]["block"].removeprefix("block-")].decode()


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


def test_a_geometry_file_holds_only_geometry_and_comes_with_the_licences(page, building):
    report = page("diff", *building)
    assert not re.search("PROPERTY|QUANTITY|MATERIAL|IFCWALL|Ticket", report.geometry_file())
    assert "IFCRELVOIDSELEMENT" in report.geometry_file()
    assert "Mozilla Public License" in report.text and "three.js authors" in report.text


def test_no_3d_leaves_out_the_models_and_says_so(page, building):
    report = page("diff", *building, "--no-3d")
    assert report.data["geometryFiles"] == [] and report.data["levels"]
    assert set(report.blocks) == {"entries", "objects"}
    assert "There is no 3D view" in report.text
    assert report.size < 100_000


def test_an_ifc4x2_deck_and_pier_follow_their_alignment(page, deck, tmp_path):
    geometry_file = page("diff", deck, edited(deck, tmp_path, "'Pier'", "'Pier 1'")).geometry_file()
    assert not re.search("ALIGNMENT|SECTIONED|DISTANCE|LINEAR", geometry_file)
    assert re.search(r"IFCCARTESIANPOINT\(\(70\.7106\d*,29\.2893\d*,0\.\)\)", geometry_file)
    corners = re.search(r"IFCCARTESIANPOINTLIST3D\((.*)\);", geometry_file)[1]
    points = [tuple(map(float, each.split(","))) for each in re.findall(r"\(([^()]*)\)", corners)]
    sections = {(round(math.hypot(x, y - 100), 3), round(z, 3)) for x, y, z in points}
    outside = {(radius, z) for radius in (96, 104) for z in (9, 11)}
    inside = {(radius, z) for radius in (96.3, 103.7) for z in (9.3, 10.7)}
    assert sections == outside | inside
    assert len(points) > 10 * len(sections), "the deck bends between its two sections"


def test_a_deck_whose_sections_are_at_bare_distances_is_drawn(page, deck, tmp_path):
    distances = "(IFCNONNEGATIVELENGTHMEASURE(0.),IFCNONNEGATIVELENGTHMEASURE(157.0796326795))"
    geometry_file = page(
        "diff", deck, edited(deck, tmp_path, "(#20,#21)", distances)
    ).geometry_file()
    assert "SECTIONED" not in geometry_file
    assert re.search(r"\(104\.,100\.0*\d?\d?,11\.\)", geometry_file)


def test_an_offset_curve_and_a_box_become_polylines(page, deck, tmp_path):
    lines = """IFCOFFSETCURVEBYDISTANCES(#17,(#40,#41),$);
        #40=IFCDISTANCEEXPRESSION(0.,2.,$,$,.T.);#41=IFCDISTANCEEXPRESSION(9.,3.,$,$,.T.)"""
    new = edited(deck, tmp_path, "IFCEXTRUDEDAREASOLID(#28,#6,#29,9.)", lines)
    assert "IFCCARTESIANPOINT((0.,2.,10.))" in page("diff", deck, new).geometry_file()
    new = edited(
        deck, tmp_path, "IFCEXTRUDEDAREASOLID(#28,#6,#29,9.)", "IFCBOUNDINGBOX(#5,1.,2.,3.)"
    )
    assert "IFCCARTESIANPOINT((1.,2.,3.))" in page("diff", deck, new).geometry_file()


def test_a_large_model_keeps_its_changes_and_drops_context(page, deck, tmp_path):
    numbers, rocks = random.Random(1), ""
    for n in range(1000, 1400, 10):
        corners = ",".join(
            str(tuple(round(numbers.random(), 6) for _ in "xyz")) for _ in range(999)
        )
        rocks += f"""#{n}=IFCCARTESIANPOINTLIST3D(({corners}),$);
            #{n + 1}=IFCTRIANGULATEDFACESET(#{n},$,$,((1,2,3)),$);
            #{n + 2}=IFCSHAPEREPRESENTATION(#7,'Body','Tessellation',(#{n + 1}));
            #{n + 3}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n + 2}));
            #{n + 4}=IFCGEOGRAPHICELEMENT('{n:022}',$,'Rock {n}',$,$,#8,#{n + 3},$,$);\n"""
    old = edited(deck, tmp_path, "#34=", rocks + "#34=").rename(tmp_path / "old.ifc")
    new = edited(old, tmp_path, "Rock 1390", "Boulder")
    whole = page("diff", old, new)
    assert len(whole.sides()) == 43 and "The model is large" not in whole.text

    limit = whole.size - 300_000
    cut = page("diff", old, new, "--max-size", limit)
    assert limit - 100_000 < cut.size <= limit
    assert cut.sides()["Boulder"] == ["both"] and cut.sides()["Deck"] == ["context"]
    assert f"{len(cut.sides()) - 1} of the other 42 as context" in cut.text
    defined = set(re.findall(r"^#(\d+)=", cut.geometry_file(), re.MULTILINE))
    assert set(re.findall(r"#(\d+)", cut.geometry_file())) == defined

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
