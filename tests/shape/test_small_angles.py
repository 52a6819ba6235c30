"""An angle is judged by how far it moves the geometry."""

import math
import struct

import pytest
from shape.draft import (
    Draft,
    axes,
    block,
    cut,
    direction,
    extrusion,
    half_space,
    heading,
    ifc,
    mapped,
    placed,
    point,
    rectangle,
    solo,
)

SLIGHT = 0.005  # degrees: 26 mm at 300 m, and 0.03 mm at 0.3 m


def lean(degrees):
    return (math.sin(math.radians(degrees)), 0, math.cos(math.radians(degrees)))


def by_placement(length, degrees):
    return solo(block(length, 0.1, 0.1), placement=placed(turn=degrees))


def by_position(length, degrees):
    return solo(extrusion(rectangle(length, 0.1), 0.1, axes(z=(0, 0, 1), x=heading(degrees))))


def by_direction(length, degrees):
    return solo(extrusion(rectangle(0.1, 0.1), length, way=lean(degrees)))


def by_target(length, degrees):
    draft = Draft()
    girder = draft.map(block(length, 0.1, 0.1))
    draft.element("part", placed(), mapped(girder, x=heading(degrees)))
    return draft


def by_mapping_origin(length, degrees):
    draft = Draft()
    inner = draft.representation(mapped(draft.map(block(length, 0.1, 0.1))))
    source = ifc.RepresentationMap(axes(z=(0, 0, 1), x=heading(degrees)), inner)
    draft.element("part", placed(), mapped(source))
    return draft


def by_half_space(length, degrees):
    return solo(cut(block(length, 0.1, 0.2), half_space((length / 2, 0, 0.1), lean(degrees))))


def by_revolution(length, degrees):
    axis = ifc.Axis1Placement(point(-length, 0, 0), direction(0, 1, 0))
    return solo(
        ifc.RevolvedAreaSolid(rectangle(0.1, 0.1), axes(), axis, math.radians(40 + degrees))
    )


WAYS = [
    by_placement,
    by_position,
    by_direction,
    by_target,
    by_mapping_origin,
    by_half_space,
    by_revolution,
]


@pytest.mark.parametrize("version", WAYS)
def test_a_slight_turn_counts_on_what_is_long(compare, version):
    assert list(compare(version(300, 0), version(300, SLIGHT)).changes) == ["part"]
    assert compare(version(0.3, 0), version(0.3, SLIGHT)).changes == {}


@pytest.mark.parametrize("version", WAYS)
def test_rounding_is_no_turn_however_long_the_shape(compare, version):
    assert compare(version(3000, 0), version(3000, math.degrees(1e-7))).changes == {}


def test_the_turn_of_a_girder_is_given_with_its_effect(compare):
    change = compare(by_placement(300, 0), by_placement(300, SLIGHT)).only()
    assert (change["distance"], change["rotation"]) == (0, pytest.approx(SLIGHT))
    assert change["body_distance"] == pytest.approx(150 * math.radians(SLIGHT), rel=1e-4)


def test_a_turn_beyond_the_angle_tolerance_is_none_if_it_moves_nothing(compare):
    assert compare(by_placement(0.1, 0), by_placement(0.1, 0.02)).changes == {}
    assert compare(solo(), solo(placement=placed(turn=0.02))).only()["rotation"] == 0.02


def test_a_site_whose_direction_is_in_single_precision_throws_nothing(compare):
    def version(x_axis):
        draft, site = Draft(), ifc.LocalPlacement(None, axes(z=(0, 0, 1), x=x_axis))
        draft.element("site", site)
        draft.element("pier", placed((9000, 0, 0), site), block())
        return draft

    single = struct.unpack("3f", struct.pack("3f", *heading(37)))
    assert compare(version(heading(37)), version(single)).changes == {}
    outcome = compare(version(heading(37)), version(heading(37.0001)))
    assert (list(outcome.changes), outcome.affected("site")) == (["site"], ["pier"])


def piece_of_a_ring(radius, degrees):
    axis = ifc.Axis1Placement(point(-radius, 0, 0), direction(0, 1, 0))
    return solo(
        ifc.RevolvedAreaSolid(rectangle(0.1, 0.1), axes(), axis, 0.004 + math.radians(degrees))
    )


def mapped_back_to_the_origin(radius, degrees):
    draft = Draft()
    far = draft.map(extrusion(rectangle(0.1, 0.1), 1, axes((radius, 0, 0))))
    target = ifc.CartesianTransformationOperator3D(
        direction(*heading(degrees)), None, point(-radius, 0, 0), None, None
    )
    draft.element("part", placed(), ifc.MappedItem(far, target))
    return draft


@pytest.mark.parametrize("version", [piece_of_a_ring, mapped_back_to_the_origin])
def test_a_short_piece_is_judged_by_its_distance_from_the_axis(compare, version):
    turn = math.degrees(4e-6)  # 2 mm at 500 m, and 0.04 mm at 10 m
    assert list(compare(version(500, 0), version(500, turn)).changes) == ["part"]
    assert compare(version(10, 0), version(10, turn)).changes == {}
