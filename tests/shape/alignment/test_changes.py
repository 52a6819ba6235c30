"""How the change of an alignment is told, and what is no change."""

import json
import math

import pytest
from shape.draft import Entity, block, ifc, paint, placed, polyline
from shape.track import Track, arc, metres, straight, track_4x1

TURN = 0.4


def bend(radius):
    """Between the same two straights, which meet at (500, 0)."""
    tangent = radius * math.tan(TURN / 2)
    return [straight(500 - tangent), arc(radius * TURN, radius), straight(500 - tangent)]


PLAN = [straight(100), ("CLOTHOID", 60, 0, 400), arc(140, 400), straight(200)]
PROFILE = [(200, 0.01, 0.01), (100, 0.01, -0.02), (200, -0.02, -0.02)]
CANT = [(100, 0, 0), (60, 0, 0.1), (340, 0.1, 0.1)]
FORMS = {"both": {}, "curve": {"design": False}, "design": {"curve": False}}


@pytest.fixture
def case(ifcrev, fixtures):
    def run(name, *flags):
        return ifcrev.json(
            "diff", *(fixtures / "cases" / name / f for f in ("old.ifc", "new.ifc")), *flags
        )

    return run


def only_change(report):
    (entry,) = report["objects"]
    (change,) = entry["changes"]
    return change


@pytest.mark.parametrize(
    "name",
    [
        "alignment-zero-length-end",
        "cant-curve-fallback-position",
        "cant-curve-zero-length-end",
        "kink",
    ],
)
def test_cases_without_a_change(case, name):
    report = case(name)
    assert (report["objects"], report["model"]) == ([], [])
    assert report["ignored"]


def test_a_parabola_is_the_same_in_another_unit(case):
    report = case("parabola-length-unit")
    assert (report["objects"], [change["kind"] for change in report["model"]]) == ([], ["units"])


def test_a_small_turn_swings_the_far_end(case):
    change = only_change(case("alignment-bearing"))
    assert change["alignment"]["sideways"] == pytest.approx(0.4712, abs=1e-4)
    assert (change["kind"], change["path"]) == ("geometry", "horizontal[1].StartDirection")


def test_a_parameter_on_a_polyline_counts_its_edges(case):
    assert only_change(case("distance-parameter"))["distance"] == pytest.approx(8)


def test_a_ref_direction_replaces_the_tangent(case):
    assert only_change(case("linear-refdirection-missed"))["rotation"] == pytest.approx(
        90, abs=0.01
    )


def test_a_segment_is_named_with_its_alignment(ifcrev, fixtures):
    folder = fixtures / "cases" / "segment-without-alignment"
    text = ifcrev("diff", folder / "old.ifc", folder / "new.ifc").stdout
    assert 'IfcAlignment "Track 1"' in text
    assert "stations 0+150 to 0+160   10 m longer" in text
    assert "horizontal segment 2 at 0+100: length 50 m -> 60 m" in text


@pytest.mark.parametrize("form", FORMS)
def test_a_larger_radius_is_told_by_its_stretch_and_its_greatest_shift(compare, form):
    change = compare(Track(bend(500), **FORMS[form]), Track(bend(600), **FORMS[form])).only("track")
    found = change["alignment"]
    start, shortening = 500 - 600 * math.tan(TURN / 2), 100 * (2 * math.tan(TURN / 2) - TURN)
    assert [found["from_station"], found["to_station"]] == pytest.approx(
        [start, start + 600 * TURN]
    )
    assert found["sideways"] == change["deviation"]
    assert found["sideways"] == pytest.approx(100 * (1 / math.cos(TURN / 2) - 1), abs=1e-5)
    assert (found["vertical"], found["cant"]) == (0, 0)
    assert found["along"] == pytest.approx(shortening, abs=1e-5)
    assert found["old_length"] - found["new_length"] == pytest.approx(shortening, abs=1e-5)
    radii = [(v["segment"], v["old"], v["new"]) for v in found["design"] if "Radius" in v["name"]]
    assert radii == [(2, 500, 600)]


@pytest.mark.parametrize("form", FORMS)
def test_heights_and_cant_are_told_apart(compare, form):
    def told(profile, cant):
        old, new = (
            Track(PLAN, PROFILE, CANT, **FORMS[form]),
            Track(PLAN, profile, cant, **FORMS[form]),
        )
        found = compare(old, new).only("track")["alignment"]
        return [
            found[key] for key in ("from_station", "to_station", "sideways", "vertical", "cant")
        ]

    longer_crest = [(150, 0.01, 0.01), (200, 0.01, -0.02), (150, -0.02, -0.02)]
    assert told(longer_crest, CANT) == pytest.approx([150, 350, 0, 0.03 * 100 / 8, 0], abs=1e-5)
    more_cant = [(100, 0, 0), (60, 0, 0.12), (340, 0.12, 0.12)]
    assert told(PROFILE, more_cant) == pytest.approx([100, 500, 0, 0.01, 0.02], abs=1e-5)


def test_stations_count_from_the_referents(ifcrev, written):
    def version(radius):
        return (
            Track(bend(radius)).with_referent("start", 0, 12_000).with_referent("jump", 450, 20_000)
        )

    text = ifcrev("diff", *written(version(500), version(600))).stdout
    assert "stations 12+378.374 to 20+168.374   up to 2.034 m sideways, 0.542 m shorter" in text
    assert (
        "horizontal segment 2 at 12+378.374: radius 500 m -> 600 m, length 200 m -> 240 m" in text
    )


def furnished(radius, far=550, width=4):
    track = Track(bend(radius)).with_masts(near=100, far=far)
    track.element("lamp", placed((0, 0, 5), on=track.roots[-1].values[5]), block())
    track.with_deck("before", 0, 300).with_deck("within", 450, 600, width)
    return track.with_referent("end", sum(segment[1] for segment in bend(radius)), 1000)


def test_the_alignment_is_the_one_cause_for_what_it_takes_along(compare):
    outcome = compare(furnished(500), furnished(600))
    assert list(outcome.changes) == ["track"]
    assert outcome.affected("track") == ["H1", "H2", "H3", "far", "lamp", "within"]


def test_what_changed_itself_is_listed_beside_the_alignment(compare):
    outcome = compare(furnished(500), furnished(600, far=551, width=5))
    assert sorted(outcome.changes) == ["far", "track", "within"]
    assert outcome.affected("far") == ["lamp"]


def test_a_referent_at_a_joint_goes_with_it(compare):
    def version(radius):
        return Track(bend(radius)).with_referent("joint", bend(radius)[0][1], 0)

    outcome = compare(version(500), version(600))
    assert list(outcome.changes) == ["track"]
    assert "joint" in outcome.affected("track")


def test_an_object_whose_station_makes_up_for_a_new_start_has_not_moved(compare):
    old = Track([straight(100), arc(100, 300)]).with_masts(kept=150, slid=160)
    new = Track([straight(150), arc(100, 300)], at=(-50, 0)).with_masts(kept=200, slid=160)
    outcome = compare(old, new)
    found = outcome.only("track")["alignment"]
    assert [found[key] for key in ("from_station", "to_station", "sideways", "along")] == [
        0,
        50,
        0,
        50,
    ]
    assert outcome.affected("track") == ["H1", "slid"]


def test_axes_that_repeat_the_tangent_turn_with_the_curve(compare):
    def version(radius, turn=0.0):
        track = Track([arc(200, radius)])
        x = (math.cos(100 / radius + turn), math.sin(100 / radius + turn), 0)
        track.element("mast", track.on(100, z=(0, 0, 1), x=x), block())
        return track

    assert list(compare(version(500), version(600)).changes) == ["track"]
    assert sorted(compare(version(500), version(600, turn=0.01)).changes) == ["mast", "track"]


def test_an_alignment_that_is_offset_from_another_follows_it(compare):
    def version(radius, offset=4.0):
        track = Track(bend(radius))
        where = ifc.PointByDistanceExpression(metres(0), offset, None, None, track.curve)
        curve = ifc.OffsetCurveByDistances(track.curve, [where], None)
        track.root("Alignment", "kerb", None, None, track.placement, track.axis(curve), None)
        track.element("gully", track.on(500, curve=curve), block())
        return track

    outcome = compare(version(500), version(600))
    assert list(outcome.changes) == ["track"]
    assert {"kerb", "gully"} <= set(outcome.affected("track"))
    outcome = compare(version(500), version(500, 4.5))
    assert (outcome.only("kerb")["path"], outcome.affected("kerb")) == (
        "offset[1].OffsetLateral",
        ["gully"],
    )


def test_a_curve_that_is_not_evaluated_is_still_one_cause(compare):
    def version(size):
        track = Track([straight(100)], design=False).with_masts(mast=50)
        track.curve.values[0][0].values[4] = ifc.Ellipse(None, size, 4.0)
        return track

    outcome = compare(version(9.0), version(10.0))
    assert outcome.only("track")["path"].endswith("SemiAxis1")
    assert outcome.affected("track") == ["mast"]


def test_a_curve_that_is_not_evaluated_is_named_and_not_spelt_out(compare):
    old, new = (Track([straight(100)], design=False) for _ in range(2))
    new.curve.values[0][0].values[4] = ifc.Ellipse(None, 9.0, 4.0)
    change = compare(old, new).only("track")
    assert change["representation"] == "Axis"
    assert set(change["old"]) >= {"shape"} and "Segments" not in str(change)


def test_an_alignment_that_is_shifted_as_a_whole_is_one_change(compare):
    def version(y):
        return Track(bend(500), at=(0, y)).with_masts(mast=100).with_deck("deck", 0, 300)

    outcome = compare(version(0), version(0.5))
    assert outcome.only("track")["alignment"]["sideways"] == pytest.approx(0.5)
    assert {"mast", "deck"} <= set(outcome.affected("track"))


def test_a_polyline_is_an_alignment_too(compare):
    def version(*corners):
        track = Track([], curve=False, design=False)
        track.curve = polyline(*corners)
        track.alignment.values[6] = track.axis(track.curve)
        return track.with_masts(near=50, far=150)

    old = version((0, 0, 0), (100, 0, 0), (200, 0, 0))
    assert compare(old, version((0, 0, 0), (200, 0, 0))).changes == {}
    outcome = compare(old, version((0, 0, 0), (100, 0, 0), (200, 0.3, 0)))
    found = outcome.only("track")["alignment"]
    assert (found["from_station"], found["sideways"]) == (100, pytest.approx(0.3, abs=1e-4))
    assert outcome.affected("track") == ["far"]
    shifted = compare(old, version((0, 1, 0), (100, 1, 0), (200, 1, 0)))
    assert shifted.only("track")["alignment"]["sideways"] == 1


def test_the_curves_may_be_on_the_layouts(compare):
    def version(radius):
        track = Track(bend(radius), [(1000, 0.01, 0.01)]).with_masts(mast=500)
        track.alignment.values[6] = None
        for name, curve in (("Horizontal", track.plan_curve), ("Vertical", track.curve)):
            (layout,) = [root for root in track.roots if root.values[2] == name]
            layout.values[6] = track.axis(curve)
        return track

    outcome = compare(version(500), version(600))
    assert outcome.only("track")["alignment"]["sideways"] == pytest.approx(2.0339, abs=1e-4)
    assert {"Horizontal", "Vertical", "mast"} <= set(outcome.affected("track"))


def test_a_new_colour_is_listed_on_a_solid_that_follows_the_alignment(compare):
    def version(radius, red):
        track = Track(bend(radius)).with_deck("deck", 450, 600)
        solid = track.roots[-1].values[6].values[2][0].values[3][0]
        track.styled(solid, paint("Concrete", red, 0.5, 0.5))
        return track

    outcome = compare(version(500, 0.5), version(600, 0.9))
    assert [change["kind"] for change in outcome.changes["deck"]] == ["style"]
    assert "deck" in outcome.affected("track")


def test_a_sweep_whose_parameters_lead_elsewhere_has_changed_itself(compare):
    def version(radius, *corners):
        track = Track(bend(radius))
        pipe = ifc.SweptDiskSolid(polyline(*corners), 0.1, None, 0.0, 2.0)
        track.element("pipe", placed(), pipe)
        return track

    old = version(500, (0, 0, 0), (4, 0, 0), (8, 0, 0), (10, 0, 0))
    new = version(600, (0, 0, 0), (4, 0, 0), (6, 0, 0), (10, 0, 0))
    assert sorted(compare(old, new).changes) == ["pipe", "track"]


def test_a_hidden_alignment_leaves_its_objects_to_be_listed(compare, tmp_path):
    (tmp_path / "ifcrev.toml").write_text('[ignore]\nclasses = ["IfcAlignment"]\n')
    outcome = compare(furnished(500), furnished(600), "--config", tmp_path / "ifcrev.toml")
    assert {"far", "within"} <= set(outcome.changes)


RECUT = {
    "a straight in two": ([straight(40), straight(60), *PLAN[1:]], PROFILE, CANT),
    "a clothoid in two": (
        [PLAN[0], ("CLOTHOID", 30, 0, 800), ("CLOTHOID", 30, 800, 400), *PLAN[2:]],
        PROFILE,
        CANT,
    ),
    "a closing segment": ([*PLAN, straight(0)], PROFILE, CANT),
    "a parabola in two": (
        PLAN,
        [PROFILE[0], (50, 0.01, -0.005), (50, -0.005, -0.02), PROFILE[2]],
        CANT,
    ),
    "a ramp in two": (PLAN, PROFILE, [CANT[0], (30, 0, 0.05), (30, 0.05, 0.1), CANT[2]]),
}


@pytest.mark.parametrize("how", RECUT)
def test_another_cut_into_segments_is_no_change(compare, how):
    def version(*layouts):
        return Track(*layouts).with_masts(mast=130).with_deck("deck", 50, 450)

    whole, cut = version(PLAN, PROFILE, CANT), version(*RECUT[how])
    for outcome in (compare(whole, cut), compare(cut, whole)):
        assert outcome.changes == {}
        assert outcome.ignored["same-alignment"] > 0


@pytest.mark.parametrize("form", FORMS)
def test_a_cut_that_bends_by_a_hair_is_a_change(compare, form):
    bent = Track([straight(500), arc(500, 6.25e7)], **FORMS[form])
    found = compare(Track([straight(1000)], **FORMS[form]), bent).only("track")["alignment"]
    assert found["sideways"] == pytest.approx(0.002, abs=1e-6)


@pytest.mark.parametrize("form", FORMS)
def test_a_start_direction_is_judged_by_the_far_end(compare, form):
    def version(heading):
        return Track([straight(3000)], heading=heading, **FORMS[form])

    assert compare(version(0.5), version(0.5 + 3e-8)).changes == {}
    assert compare(version(0.5), version(0.5 + 2 * math.pi)).changes == {}
    change = compare(version(0.5), version(0.5 + 1e-5)).only("track")
    assert change["alignment"]["sideways"] == pytest.approx(0.03)


def test_rounded_numbers_are_no_change(compare):
    def rounded(value):
        if isinstance(value, Entity) and id(value) not in seen:
            seen.add(id(value))
            value.values = rounded(value.values)
        if isinstance(value, list):
            return [rounded(member) for member in value]
        return float(f"{value:.7g}") if isinstance(value, float) else value

    seen = set()
    old, new = (Track(PLAN, PROFILE, CANT, heading=1).with_masts(a=155, b=499) for _ in range(2))
    rounded(new.roots)
    assert compare(old, new).changes == {}


def test_a_typed_value_counts_even_if_it_moves_nothing(compare):
    new = Track(PLAN, PROFILE)
    new.design["V1"].values[3] = 190.0
    change = compare(Track(PLAN, PROFILE), new).only("track")
    assert (change["path"], change["new"], change["deviation"]) == (
        "vertical[1].HorizontalLength",
        190,
        0,
    )


def test_a_tag_is_a_change_of_its_segment(compare):
    new = Track(PLAN)
    new.design["H2"].values[0] = "TS"
    assert compare(Track(PLAN), new).only("H2")["new"] == "TS"


def test_an_added_segment_is_part_of_the_change(report):
    found = report(Track(PLAN), Track([*PLAN, arc(50, -300)]))
    change = only_change(found)
    assert found["summary"]["added"] == 0
    assert [affected["name"] for affected in change["affects"]] == ["H5"]
    (added,) = change["alignment"]["design"]
    assert (added["segment"], added["station"], added["new"]) == (5, 500, "CIRCULARARC")


def test_a_moved_origin_that_the_coordinates_make_up_for_is_no_change(compare):
    old = Track(PLAN, at=(1000, 2000)).with_masts(mast=200)
    assert compare(old, Track(PLAN, origin=(1000, 2000, 0)).with_masts(mast=200)).changes == {}
    moved = compare(old, Track(PLAN, origin=(1000, 2000.01, 0)).with_masts(mast=200))
    assert moved.only("track")["deviation"] == pytest.approx(0.01, abs=1e-5)
    assert "mast" in moved.affected("track")


@pytest.mark.parametrize("form", FORMS)
def test_an_alignment_is_the_same_in_the_form_of_ifc4x1(compare, form):
    old = track_4x1(PLAN, PROFILE)
    assert compare(old, Track(PLAN, PROFILE, **FORMS[form])).changes == {}
    steeper = [*PROFILE[:2], (200, -0.021, -0.021)]
    found = compare(old, Track(PLAN, steeper, **FORMS[form])).only("track")["alignment"]
    assert (found["from_station"], found["vertical"]) == (300, pytest.approx(0.2))


def test_the_start_station_may_pass_to_a_referent(compare):
    old = track_4x1(PLAN, PROFILE, start=1000.0)
    assert "track" not in compare(old, Track(PLAN, PROFILE).with_referent("start", 0, 1000)).changes
    assert compare(old, Track(PLAN, PROFILE)).only("track")["alignment"]["along"] == 1000


def test_the_json_follows_its_schema(report, root):
    schema = json.loads((root / "docs" / "changes.schema.json").read_text())
    found = only_change(report(Track(bend(500)), Track(bend(600))))["alignment"]
    assert list(found) == schema["$defs"]["alignment"]["required"]
