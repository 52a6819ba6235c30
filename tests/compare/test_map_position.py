"""One georeference: where the model is on the map, whichever values say so."""

import math

import pytest
from shape.draft import (
    Draft,
    axes,
    block,
    direction,
    heading,
    ifc,
    placed,
    typed,
)
from shape.track import Track, arc, straight
from support.revisions import compare as compare_texts

ORIGIN = (0, 0, 0)
OFFSET = (500_000.0, 5_400_000.0, 100.0)
WALLS = {"a": (0, 0, 0), "b": (10, 0, 0), "c": (23, 7, 0)}


def carried(at, by, turn):
    c, s, _ = heading(turn)
    return (by[0] + c * at[0] - s * at[1], by[1] + s * at[0] + c * at[1], by[2] + at[2])


class Site(Draft):
    """Three walls on a storey. The `layout` says what holds the offset `at` and the `turn`: the
    site's placement, those of the walls, or their bodies."""

    def __init__(self, at=ORIGIN, turn=0, layout="tree", walls=WALLS, ref=(None,) * 3, **options):
        super().__init__(**options)
        self.project = self.roots[0]
        origin = placed(at, turn=turn) if layout == "tree" else placed()
        self.site = self.root("Site", "site", None, None, origin, *[None] * 3, *ref, None, None)
        level = placed((0, 0, 3), origin)
        self.root("BuildingStorey", "storey", None, None, level, None, None, None, None)
        for name, (x, y, z) in walls.items():
            world = carried((x, y, z + 3), at, turn)
            body = block()
            placement = placed((x, y, z), level) if layout == "tree" else placed(world, turn=turn)
            if layout == "bodies":
                body.values[1], placement = axes(world, (0, 0, 1), heading(turn)), placed()
            self.element(name, placement, body).values[2] = "wall" if self.anonymous else name

    anonymous = False

    def converted(self, at=OFFSET, turn=0, scale=None, crs="EPSG:25832", factors=()):
        kind = ifc.MapConversionScaled if factors else ifc.MapConversion
        target = ifc.ProjectedCRS(crs, *[None] * 6)
        for context in self.contexts:
            self.add(kind(context, target, *map(float, at), *heading(turn)[:2], scale, *factors))
        return self

    def with_sets(self, owner="project", name="ePSet_", unit=None, **values):
        values = (
            dict(zip(("Eastings", "Northings", "OrthogonalHeight"), OFFSET, strict=True)) | values
        )
        crs = {"Name": "EPSG:25832"} | ({"MapUnit": unit} if unit else {})
        for suffix, members in (("MapConversion", values), ("ProjectedCRS", crs)):
            kind = {str: "Label", float: "Real"}
            properties = [
                ifc.PropertySingleValue(key, None, typed(kind[type(value)], value), None)
                for key, value in members.items()
            ]
            made = self.root("PropertySet", suffix, None, properties)
            made.values[2] = name + suffix if name == "ePSet_" else (name + suffix).upper()
            self.root("RelDefinesByProperties", "r" + suffix, None, [getattr(self, owner)], made)
        return self

    def facing(self, degrees):
        """TrueNorth, such that the model is turned anticlockwise by so much."""
        for context in self.contexts:
            context.values[5] = direction(*heading(90 - degrees)[:2])
        return self

    def offset_by(self, at):
        for context in self.contexts:
            context.values[4] = axes(at)
        return self


class AnonymousSite(Site):
    anonymous = True


@pytest.fixture
def diff(ifcrev, tmp_path):
    def run(old, new, *flags):
        report = compare_texts(ifcrev, tmp_path, new.text(), *flags, old=old.text())
        report["text"] = ifcrev("diff", "old.ifc", "new.ifc", cwd=tmp_path).stdout
        return report

    return run


@pytest.fixture
def case(ifcrev, fixtures):
    def run(name):
        files = [fixtures / "cases" / name / side for side in ("old.ifc", "new.ifc")]
        return ifcrev.json("diff", *files) | {"text": ifcrev("diff", *files).stdout}

    return run


def only(report):
    assert report["objects"] == []
    [change] = report["model"]
    assert change["kind"] == "georeference"
    return change


def assert_stays(report):
    change = only(report)
    assert (change["distance"], change["rotation"], change["body_distance"]) == (0, 0, 0)
    assert "the model stays where it is on the map" in report["text"]


def test_a_northing_in_a_property_set_moves_the_model(case):
    report = case("epset-northing")
    change = only(report)
    assert (change["name"], change["path"], change["unit"]) == ("Model", "Northings", "m")
    assert (change["old"], change["new"], change["translation"]) == (5400000, 5400005, [0, 5, 0])
    assert "the model moved 5 m north on the map" in report["text"]


def test_an_angle_of_a_rigid_operation_is_a_distance_on_the_ground(case):
    # A degree of latitude is 111,277 m at 52.5 degrees.
    translation = only(case("rigid-operation-degrees"))["translation"]
    assert translation == pytest.approx([0, 0.009 * 111_277, 0], abs=0.05)


@pytest.mark.parametrize(
    "name", ["map-axis-noise", "map-axis-not-normalised", "map-unit-default", "latitude-rounding"]
)
def test_what_moves_nothing_is_no_change(case, name):
    report = case(name)
    assert (report["model"], report["objects"]) == ([], [])
    assert report["ignored"]


def test_a_rigid_operation_is_in_the_unit_of_the_map(case):
    assert [change["kind"] for change in case("rigid-operation-map-unit")["model"]] == ["units"]


@pytest.mark.parametrize(
    "name", ["site-offset-into-map-conversion", "site-turn-against-true-north"]
)
def test_what_passes_between_the_site_and_the_georeference_moves_nothing(case, name):
    assert_stays(case(name))


def test_several_values_are_one_change(diff):
    report = diff(Site().converted(), Site().converted((499_997, 5_400_004, 100), turn=-3))
    change = only(report)
    assert (change["distance"], change["translation"]) == (5, [-3, 4, 0])
    assert change["rotation"] == pytest.approx(-3)
    assert change["new"]["Eastings"] == {"value": 499_997, "unit": "m"}
    assert "moved 5 m (3 m west, 4 m north) and turned 3 degrees clockwise" in report["text"]


def test_an_axis_is_judged_at_the_far_end_of_the_model(diff):
    def version(length, turn):
        return Site(walls={"a": ORIGIN, "b": (length, 0, 0)}).converted(turn=turn)

    assert diff(version(10, 0), version(10, 0.0002))["model"] == []
    change = only(diff(version(3000, 0), version(3000, 0.0002)))
    assert change["body_distance"] == pytest.approx(3004 * math.radians(0.0002), rel=1e-4)


def test_a_scale_moves_the_far_end(diff):
    new = Site(schema="IFC4X3_ADD2").converted(factors=(0.9996, 1.0, 1.0))
    change = only(diff(Site(schema="IFC4X3_ADD2").converted(), new))
    assert (change["path"], change["body_distance"]) == ("FactorX", pytest.approx(27 * 0.0004))


@pytest.mark.parametrize("layout", ["tree", "elements", "bodies"])
@pytest.mark.parametrize("backwards", [False, True])
def test_another_coordinate_base_moves_nothing(diff, layout, backwards):
    versions = Site(OFFSET, 30, layout).converted(ORIGIN), Site(layout=layout).converted(turn=30)
    assert_stays(diff(*(versions[::-1] if backwards else versions)))


def test_the_first_map_conversion_may_take_over_the_offset(diff):
    assert_stays(diff(Site(OFFSET, 30), Site().converted(turn=30)))
    change = only(diff(Site(), Site().converted()))
    assert (change["old"], change["new"]["class"]) == (None, "IfcMapConversion")
    assert "distance" not in change


@pytest.mark.parametrize("layout", ["tree", "elements", "bodies"])
def test_what_really_moved_with_a_new_base_has_its_true_move(diff, layout):
    new = Site(layout=layout, walls=WALLS | {"b": (10, 0.25, 0)}).converted(turn=30)
    report = diff(Site(OFFSET, 30, layout).converted(ORIGIN), new)
    [entry] = report["objects"]
    [move] = entry["changes"]
    assert (entry["name"], move["kind"]) == ("b", "placement")
    assert move["body_translation"] == pytest.approx([0, 0.25, 0], abs=1e-6)
    assert move["rotation"] == pytest.approx(0, abs=1e-6)


def test_what_is_left_at_its_old_coordinates_has_moved(diff):
    old = Site((100, 0, 0), layout="elements").converted(ORIGIN)
    new = Site(layout="elements", walls=WALLS | {"b": (110, 0, 0)}).converted((100, 0, 0))
    [entry] = diff(old, new)["objects"]
    assert (entry["name"], entry["changes"][0]["translation"]) == ("b", [100, 0, 0])


def test_an_offset_that_does_not_pass_whole_moves_the_model_by_the_rest(diff):
    new = Site().converted((500_000, 5_400_000.002, 100))
    report = diff(Site(OFFSET).converted(ORIGIN), new)
    assert only(report)["translation"] == pytest.approx([0, 0.002, 0], abs=1e-8)
    assert "moved 2 mm north" in report["text"]


@pytest.mark.parametrize("layout", ["tree", "elements"])
def test_objects_with_new_ids_are_matched_across_a_new_base(diff, layout):
    new = AnonymousSite(layout=layout).converted(turn=30)
    for root in new.roots:
        if root.name == "IFCMEMBER":
            root.values[0] = root.values[0][::-1]
    report = diff(AnonymousSite(OFFSET, 30, layout).converted(ORIGIN), new)
    assert_stays(report)
    assert [pair["old_id"][::-1] for pair in report["reidentified"]] == [
        pair["new_id"] for pair in report["reidentified"]
    ]
    assert len(report["reidentified"]) == len(WALLS)


@pytest.mark.parametrize("form", ["bare", "design", "furnished"])
def test_an_alignment_may_pass_its_offset_to_the_map_conversion(diff, form):
    def version(at, turn, radius=400):
        plan = [straight(100), arc(140, radius), straight(200)]
        track = Track(plan, at=at, heading=math.radians(turn), curve=form != "design")
        if form == "furnished":
            track.with_masts(a=50, b=300).with_deck("deck", 120, 200).with_referent("r", 0, 1000)
        return Site.converted(track, (OFFSET[0] - at[0], OFFSET[1] - at[1], 0), 30 - turn)

    old = version(OFFSET[:2], 30)
    assert_stays(diff(old, version((0, 0), 0)))
    entries = diff(old, version((0, 0), 0, radius=401))["objects"]
    [change] = next(entry["changes"] for entry in entries if entry["name"] == "track")
    assert (change["old"], change["new"]) == (400, 401)


def test_a_site_that_moves_alone_is_a_move(diff):
    ref = ([48, 8, 15], [11, 34, 0], 500.0)
    report = diff(Site(ref=ref), Site((0.5, 0, 0), ref=ref))
    assert report["model"] == []
    assert [(o["name"], o["changes"][0]["distance"]) for o in report["objects"]] == [("site", 0.5)]


def test_true_north_turns_a_model_that_has_no_map_conversion(diff):
    report = diff(Site(), Site().facing(3))
    assert (only(report)["path"], only(report)["rotation"]) == ("TrueNorth", pytest.approx(3))
    assert "turned 3 degrees anticlockwise" in report["text"]
    assert "rotation" not in only(diff(Site().converted(), Site().converted().facing(3)))


def test_the_base_of_a_model_with_only_a_latitude_may_change(diff):
    ref = ([48, 8, 15], [11, 34, 0], 100.0)
    assert_stays(diff(Site(ref=ref).facing(30), Site(OFFSET, 30, ref=ref)))


def test_a_latitude_and_a_longitude_are_distances(diff):
    old = Site(ref=([60, 0, 0], [-10, 0, -1], 5.0))
    change = only(diff(old, Site(ref=([60, 0, 1], [-10, 0, -2], 7.0))))
    # At 60 degrees, a second is 15.5 m of longitude and 30.95 m of latitude.
    assert change["translation"] == pytest.approx([-15.5, 30.95, 2], abs=0.01)
    assert diff(old, Site(ref=([60, 0, 0, 3], [-10, 0, -1, -6], 5.0)))["model"] == []
    assert only(diff(old, Site(ref=([60, 0, 0, 4], [-10, 0, -1], 5.0))))["path"] == "RefLatitude"


def test_the_world_coordinate_system_is_part_of_it(diff):
    old = Site().converted()
    assert only(diff(old, Site().converted().offset_by((2, 0, 0))))["translation"] == [-2, 0, 0]
    assert_stays(diff(old, Site((2, 0, 0)).converted().offset_by((2, 0, 0))))
    assert_stays(diff(Site(OFFSET), Site().offset_by(OFFSET)))


@pytest.mark.parametrize(("owner", "name"), [("project", "ePSet_"), ("site", "EPset_")])
def test_property_sets_say_the_same_as_a_map_conversion(diff, owner, name):
    def georeference_and_properties(**values):
        old = Site(schema="IFC2X3", prefix="MILLI").with_sets(owner, name, "METRE", **values)
        report = diff(old, Site(prefix="MILLI").converted(scale=0.001))
        changes = report["model"] + [c for entry in report["objects"] for c in entry["changes"]]
        return [
            change.get("path") or change["name"] for change in changes if change["kind"] != "schema"
        ]

    assert georeference_and_properties(Scale=0.001) == []
    assert georeference_and_properties(Scale=0.001, Eastings=500_000.001) == ["Eastings"]
    assert georeference_and_properties(Scale=0.001, Surveyor="Ann") == ["Surveyor"]


def test_no_move_is_claimed_between_two_maps(diff):
    change = only(diff(Site().converted(), Site().converted(ORIGIN, crs="EPSG:31467")))
    assert change["new"]["TargetCRS.Name"] == "EPSG:31467"
    assert "distance" not in change


def test_a_context_with_a_conversion_of_its_own_is_compared_too(diff):
    new = Site().converted()
    new.roots[-1].values[2] += 1
    assert only(diff(Site().converted(), new))["name"] == "Plan"


def test_strict_sees_no_move_in_another_base(diff):
    report = diff(Site(OFFSET, 30).converted(ORIGIN), Site().converted(turn=30), "--strict")
    assert report["objects"] == []


@pytest.mark.parametrize(("north", "status"), [(0.04, 0), (0.06, 1)])
def test_max_move_holds_on_the_map(ifcrev, diff, tmp_path, north, status):
    diff(Site(OFFSET).converted(ORIGIN), Site().converted((500_000, 5_400_000 + north, 100)))
    (tmp_path / "policy.toml").write_text("[[rule]]\nmax_move = '50mm'\n")
    ifcrev("check", "old.ifc", "new.ifc", "--policy", "policy.toml", cwd=tmp_path, status=status)
