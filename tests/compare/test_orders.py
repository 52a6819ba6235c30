"""Orders and directions that mean nothing, each beside one that does."""

import pytest
from support.values import WALL, case, changes, old_and_new, project, with_property


@pytest.mark.parametrize(
    "name", ["derived-values-written", "port-connection-ends-swapped", "port-order"]
)
def test_no_change_to_diff_hash_and_canon(ifcrev, fixtures, name):
    old, new = case(fixtures, name)
    report = ifcrev.json("diff", old, new)
    assert (report["model"], report["objects"]) == ([], [])
    assert report["old"]["digest"] == report["new"]["digest"]
    assert ifcrev("canon", old).stdout == ifcrev("canon", new).stdout
    before, after = (ifcrev.json("hash", path, "--objects") for path in (old, new))
    assert before["objects"] == after["objects"]
    assert before["relationships"] == after["relationships"]


def test_the_description_of_a_connection(ifcrev, fixtures, revised):
    old, new = case(fixtures, "connection-description")
    [change] = changes(ifcrev.json("diff", old, new))
    assert (change["kind"], change["path"]) == ("relationship", "Description")
    assert (change["old"], change["new"]) == ("Screwed", "Glued")
    report = revised(old.read_text().replace("'Fixing'", "'Joint'"), old=old.read_text())
    assert (report["objects"], report["ignored"]) == ([], {"relationship-names": 1})


def test_values_written_for_what_a_subcontext_and_a_unit_derive(revised):
    def written(dimensions, derived, view="MODEL"):
        return project(
            "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);",
            "#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.01,#2,$);",
            f"#4=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',{derived},#3,$,.{view}_VIEW.,$);",
            f"#5=IFCSIUNIT({dimensions},.AREAUNIT.,$,.SQUARE_METRE.);",
            "#6=IFCDIMENSIONALEXPONENTS(2,0,0,0,0,0,0);",
            units="#5",
        )

    old = written("*", "*,*,*,*")
    report = revised(written("#6", "3,0.01,#2,$"), old=old)
    assert (report["model"], report["old"]["digest"]) == ([], report["new"]["digest"])
    assert revised(written("#6", "3,0.01,#2,$", "PLAN"), old=old)["model"] != []


def connected(relationship, flow=".SOURCEANDSINK."):
    name, data = relationship.split("(", 1)
    return project(
        WALL,
        "#2=IFCWALL('0Other0000000000000000',$,'Other',$,$,$,$,$,$);",
        f"#3=IFCDISTRIBUTIONPORT('0In0000000000000000000',$,'In',$,$,$,$,{flow},$,$);",
        "#4=IFCDISTRIBUTIONPORT('0Out000000000000000000',$,'Out',$,$,$,$,$,$,$);",
        "#5=IFCCARTESIANPOINT((1.,0.,0.));#6=IFCCARTESIANPOINT((0.,2.,0.));",
        "#7=IFCCONNECTIONPOINTGEOMETRY(#5,#6);#8=IFCCONNECTIONPOINTGEOMETRY(#6,#5);",
        f"#9=IFCREL{name}('1Rel000000000000000009',$,$,{data};",
    )


@pytest.mark.parametrize(
    ("before", "reverse", "near_miss"),
    [
        (
            "CONNECTSELEMENTS('Glued',$,#1,#2)",
            "CONNECTSELEMENTS('Glued',$,#2,#1)",
            "CONNECTSELEMENTS('Nailed',$,#2,#1)",
        ),
        (
            "CONNECTSELEMENTS($,#7,#1,#2)",
            "CONNECTSELEMENTS($,#8,#2,#1)",
            "CONNECTSELEMENTS($,#7,#2,#1)",
        ),
        (
            "CONNECTSPATHELEMENTS($,$,#1,#2,(),(),.ATEND.,.ATPATH.)",
            "CONNECTSPATHELEMENTS($,$,#2,#1,(),(),.ATPATH.,.ATEND.)",
            "CONNECTSPATHELEMENTS($,$,#2,#1,(),(),.ATEND.,.ATPATH.)",
        ),
        (
            "CONNECTSPATHELEMENTS($,$,#1,#2,(10),(20),.ATEND.,.ATEND.)",
            "CONNECTSPATHELEMENTS($,$,#2,#1,(20),(10),.ATEND.,.ATEND.)",
            "CONNECTSPATHELEMENTS($,$,#2,#1,(10),(20),.ATEND.,.ATEND.)",
        ),
        (
            "INTERFERESELEMENTS($,#1,#2,$,'Clash',.F.)",
            "INTERFERESELEMENTS($,#2,#1,$,'Clash',.F.)",
            "INTERFERESELEMENTS($,#2,#1,$,'Along',.F.)",
        ),
    ],
)
def test_the_ends_of_a_connection(revised, before, reverse, near_miss):
    report = revised(connected(reverse), old=connected(before))
    assert (report["objects"], report["ignored"]["same-value"]) == ([], 2)
    report = revised(connected(near_miss), old=connected(before))
    assert {change["kind"] for change in changes(report)} == {"relationship"}
    assert report["old"]["digest"] != report["new"]["digest"]


@pytest.mark.parametrize(
    ("relationship", "ends"),
    [
        ("CONNECTSPORTS($,{},{},$)", ("#3", "#4")),
        ("INTERFERESELEMENTS($,{},{},$,$,.T.)", ("#1", "#2")),
        ("INTERFERESELEMENTS($,{},{},$,'PassesOver',.U.)", ("#1", "#2")),
    ],
)
def test_ends_that_have_a_direction(revised, relationship, ends):
    old, new = (connected(relationship.format(*each), ".SINK.") for each in (ends, ends[::-1]))
    report = revised(new, old=old)
    assert [change["kind"] for change in changes(report)] == ["relationship"] * 2
    assert report["old"]["digest"] != report["new"]["digest"]


def test_parts_keep_their_order_among_ports(revised):
    def nested(parts):
        extra = "#10=IFCWALL('0Third0000000000000000',$,'Third',$,$,$,$,$,$)"
        return connected(f"NESTS($,#1,({parts}));{extra}")

    assert revised(nested("#4,#2,#10,#3"), old=nested("#2,#3,#4,#10"))["objects"] == []
    [change] = changes(revised(nested("#10,#3,#4,#2"), old=nested("#2,#3,#4,#10")))
    assert change["path"] == "order"


@pytest.mark.parametrize(("holder", "count"), [("ENUMERATED", 0), ("LIST", 1)])
def test_values_of_a_property(revised, holder, count):
    def holding(letters):
        values = ",".join(f"IFCLABEL('{letter}')" for letter in letters)
        return with_property(f"IFCPROPERTY{holder}VALUE('P',$,({values}),$)")

    assert len(changes(revised(holding("BA"), old=holding("AB")))) == count
    assert old_and_new(revised(holding("CA"), old=holding("AB"))) == (["A", "B"], ["C", "A"])


def costed(quantities="#5,#6", operator="ADD", terms="#3,#4"):
    return project(
        f"#1=IFCCOSTITEM('0Item00000000000000000',$,$,$,$,$,$,(#2),({quantities}));",
        f"#2=IFCCOSTVALUE($,$,$,$,$,$,$,$,.{operator}.,({terms}));",
        "#3=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(3.),$,$,$,$,$,$,$);",
        "#4=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(4.),$,$,$,$,$,$,$);",
        "#5=IFCQUANTITYLENGTH('A',$,$,5.,$);#6=IFCQUANTITYLENGTH('B',$,$,6.,$);",
    )


def test_what_a_cost_sums(revised):
    assert revised(costed("#6,#5", terms="#4,#3"), old=costed())["objects"] == []
    assert changes(revised(costed("#5,#6,#6"), old=costed("#5,#5,#6"))) != []
    assert changes(revised(costed("#5,#5,#6"), old=costed())) != []
    difference = costed(operator="SUBTRACT")
    assert changes(revised(costed(operator="SUBTRACT", terms="#4,#3"), old=difference)) != []


def test_the_axes_of_a_grid(revised):
    def grid(axes, y=5):
        lines = [f"#1=IFCGRID('0Grid00000000000000000',$,$,$,$,$,$,({axes}),(#30),$,$);"]
        for n, tag, start, end in (
            (10, "A", "0.,0.", "9.,0."),
            (20, "B", "0.,5.", f"9.,{y}."),
            (30, "1", "0.,0.", "0.,9."),
        ):
            lines += [
                f"#{n}=IFCGRIDAXIS('{tag}',#{n + 1},.T.);",
                f"#{n + 1}=IFCPOLYLINE((#{n + 2},#{n + 3}));",
                f"#{n + 2}=IFCCARTESIANPOINT(({start}));#{n + 3}=IFCCARTESIANPOINT(({end}));",
            ]
        return project(*lines)

    assert revised(grid("#20,#10"), old=grid("#10,#20"))["objects"] == []
    [change] = changes(revised(grid("#20,#10", y=6), old=grid("#10,#20")))
    assert change["path"].startswith("UAxes[B].")


def test_boundaries_whose_data_changed_are_paired_by_their_geometry(revised):
    def bounded(side):
        lines = [WALL, "#2=IFCSPACE('0Space0000000000000000',$,'Hall',$,$,$,$,$,$,$,$);"]
        for n in range(10, 70, 10):
            lines += [
                f"#{n}=IFCCARTESIANPOINT(({n}.,0.,0.));",
                f"#{n + 1}=IFCCONNECTIONPOINTGEOMETRY(#{n},$);",
                f"#{n + 2}=IFCRELSPACEBOUNDARY('1Rel0000000000000000{n}',$,$,$,#2,#1,#{n + 1},",
                f".PHYSICAL.,.{side}.);",
            ]
        return project(*lines)

    found = changes(revised(bounded("EXTERNAL"), old=bounded("INTERNAL")))
    assert {change["path"] for change in found} == {"InternalOrExternalBoundary"}
