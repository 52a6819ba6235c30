"""Names and Tags that prove nothing, and what pairs objects without them."""

import pytest
from support.revisions import edited, gid, listed, with_new_ids


def box(number, key, name, x, width=1000, height=1000, tag="$", entity="FURNITURE", z=0):
    n = number
    return f"""#{n}=IFCCARTESIANPOINT(({x}.,20000.,{z}.));#{n + 1}=IFCAXIS2PLACEMENT3D(#{n},$,$);
#{n + 2}=IFCLOCALPLACEMENT(#34,#{n + 1});#{n + 3}=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width}.,600.);
#{n + 4}=IFCEXTRUDEDAREASOLID(#{n + 3},#16,#70,{height}.);
#{n + 5}=IFCSHAPEREPRESENTATION(#18,'Body','SweptSolid',(#{n + 4}));
#{n + 6}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n + 5}));
#{n + 7}=IFC{entity}('{gid(key)}',#5,'{name}',$,$,#{n + 2},#{n + 6},{tag},$);"""


@pytest.fixture
def paired(revised):
    """Whether the object A of the old lines is taken for B of the new."""

    def compare(old, new):
        pairs = revised(edited(add=new), old=edited(add=old))["reidentified"]
        return (gid("A"), gid("B")) in [(each["old_id"], each["new_id"]) for each in pairs]

    return compare


@pytest.fixture
def case(ifcrev, fixtures):
    def compare(name):
        folder = fixtures / "cases" / name
        return ifcrev.json("diff", folder / "old.ifc", folder / "new.ifc")

    return compare


def test_a_wardrobe_is_no_desk(case):
    report = case("false-pair-generic-name")
    assert [each["status"] for each in report["objects"]] == ["added", "removed"]
    assert report["reidentified"] == []


def test_equal_openings_pair_up_whatever_their_names(case):
    report = case("same-openings-unpaired")
    assert {(each["old_id"][:4], each["new_id"][:4]) for each in report["reidentified"]} == {
        ("15Bu", "3x_G"),
        ("2Pa_", "1HOW"),
    }
    changes = [(o["class"], c["name"]) for o in report["objects"] for c in o["changes"]]
    assert (changes, len(report["objects"])) == ([("IfcOpeningElement", "Name")] * 2, 2)


def test_an_opening_of_another_size_is_another(revised, fixtures):
    folder = fixtures / "cases" / "same-openings-unpaired"
    new = (folder / "new.ifc").read_text().replace("(1.0,0.0)", "(3.0,0.0)")
    assert revised(new, old=(folder / "old.ifc").read_text())["reidentified"] == []


@pytest.mark.parametrize(
    ("name", "is_evidence"),
    [
        *[(name, False) for name in ["Furniture", "IfcFurniture 12", "furniture_3", "Cube.001"]],
        *[(name, False) for name in ["Unnamed", "New Furniture", "Furnishing Element (2)"]],
        *[(name, True) for name in ["Reception desk", "033", "F12", "Furniture 3A", "Newel"]],
    ],
)
def test_a_default_name_is_no_evidence(paired, name, is_evidence):
    wardrobe, desk = box(200, "A", name, 0, 1000, 1500), box(200, "B", name, 0, 1500, 700)
    assert paired(wardrobe, desk) == is_evidence
    assert paired(wardrobe, box(200, "B", name, 50000, 1000, 1500)) == is_evidence


def test_a_name_of_its_own_holds_while_one_lies_along_the_other(paired):
    assert paired(box(200, "A", "Counter", 0), box(200, "B", "Counter", 2500, 6000))
    assert not paired(box(200, "A", "Counter", 0), box(200, "B", "Counter", 4000, 6000))


def test_a_shared_name_needs_mostly_the_same_bounds(paired):
    other = box(210, "C", "Oak", 9000)
    old = box(200, "A", "Oak", 0, 1000, 1500) + other
    assert not paired(old, box(200, "B", "Oak", 0, 1500, 700) + other)
    assert paired(old, box(200, "B", "Oak", 0, 1000, 1700) + other)


def test_a_flat_element_with_a_shared_name_may_change_its_thickness(paired):
    other = box(210, "C", "Oak", 9000)
    old = box(200, "A", "Oak", 0, 1000, 5) + other
    assert paired(old, box(200, "B", "Oak", 0, 1000, 60) + other)
    assert not paired(old, box(200, "B", "Oak", 0, 1010, 60) + other)
    assert not paired(old, box(200, "B", "Oak", 0, 1000, 700) + other)


@pytest.mark.parametrize(
    ("x", "width", "expected"), [(50000, 2000, False), (50000, 1000, True), (2000, 2000, True)]
)
def test_a_tag_pairs_what_is_alike_or_near(paired, x, width, expected):
    new = box(200, "B", "Desk", x, width, tag="'7'")
    assert paired(box(200, "A", "Wardrobe", 0, tag="'7'"), new) == expected


def test_a_part_goes_with_its_whole(revised):
    def mortar(first, second, z):
        lines = ""
        for number, key, wall, x in [(200, "A", *first), (210, "B", *second)]:
            lines += box(number, key, "Mortar", x, 900 + z, 15, entity="BUILDINGELEMENTPART", z=z)
            lines += (
                f"#{number + 8}=IFCRELAGGREGATES('1Rel{number:018}',#5,$,$,{wall},(#{number + 7}));"
            )
        return edited(add=lines)

    old = mortar(("#78", 0), ("#78", 2000), 0)
    report = revised(with_new_ids(mortar(("#78", 0), ("#86", 2000), 40)), old=old)
    assert listed(report)["A"] == "modified"
    assert sorted(o["status"] for o in report["objects"] if "B" in o["id"]) == ["added", "removed"]
