import math

import pytest

from fixtures.builder import Opening, Round, rectangle
from fixtures.buildings import brick_house, rc_frame
from tests.support.understanding import building_of, floating, loose, members

L_SHAPE = [(-0.15, -0.15), (0.55, -0.15), (0.55, 0.1), (0.1, 0.1), (0.1, 0.55), (-0.15, 0.55)]
T_SHAPE = [
    (-0.4, -0.12),
    (0.4, -0.12),
    (0.4, 0.13),
    (0.15, 0.13),
    (0.15, 0.5),
    (-0.15, 0.5),
    (-0.15, 0.13),
    (-0.4, 0.13),
]


def test_a_column_through_all_storeys_is_cut_at_each_floor():
    model = rc_frame().remove("Column B2 *")
    guid = model.column((4, 4), 0, 6, (0.3, 0.6))
    building = building_of(model)
    lower, upper = members(building, guid)
    assert [(c.foot[2], c.head[2], c.section.width, c.section.depth) for c in (lower, upper)] == [
        (0, 3, 0.3, 0.6),
        (3, 6, 0.3, 0.6),
    ]
    assert building.load_path(upper)[:2] == (upper.id, lower.id)
    assert building.load_path(upper)[-1] == "ground"


def test_fragments_are_one_column_with_the_section_of_the_slimmest():
    model = rc_frame().remove("Column B2 S1")
    pedestal, shaft = model.column((4, 4), 0, 1.7, (0.6, 0.6)), model.column((4, 4), 1.7, 3, (0.25, 0.45))
    (column,) = members(building_of(model), pedestal)
    assert (column.guids, column.section.thickness, column.length) == ((shaft, pedestal), 0.25, 3)


def test_columns_that_stop_under_the_beams_reach_the_floor():
    model = rc_frame().remove("Column B2 *")
    lower = model.column((4, 4), 0.05, 2.5, (0.45, 0.45))
    model.column((4, 4), 3, 5.5, (0.45, 0.45))
    building = building_of(model)
    assert [(c.foot[2], c.head[2]) for c in members(building, lower)] == [(0, 3)]
    assert not floating(building) | loose(building)
    assert all(beam.is_lateral for beam in building.beams)


def test_a_column_on_beams_floats_and_its_load_goes_through_them():
    model = rc_frame().remove("Column B2 S1", "Footing B2")
    building = building_of(model)
    assert floating(building) == {model.guid("Column B2 S2")}
    (column,) = members(building, model.guid("Column B2 S2"))
    path = [building.members[node].role for node in building.load_path(column)[:-1]]
    assert path == ["column", "beam", "column", "footing"]


def test_a_column_that_misses_the_one_below_floats():
    model = rc_frame().move("Column B2 S2", (0.6, 0, 0))
    assert floating(building_of(model)) == {model.guid("Column B2 S2")}


def test_a_column_that_hangs_short_of_the_floor_has_no_load_path():
    model = rc_frame().remove("Column B2 S2")
    guid = model.column((4, 4), 4.5, 6, (0.45, 0.45))
    assert loose(building_of(model)) == {guid}


@pytest.mark.parametrize(
    ("section", "shape", "thickness"),
    [(Round(0.35), "circle", 0.35), (L_SHAPE, "other", 0.25), (T_SHAPE, "other", 0.25)],
)
def test_round_and_flanged_columns(section, shape, thickness):
    model = rc_frame().remove("Column B2 *")
    guid = model.column((4, 4), 0, 6, section)
    building = building_of(model)
    column, _ = members(building, guid)
    assert (column.role, column.section.shape) == ("column", shape)
    assert column.section.thickness == pytest.approx(thickness, abs=0.002)
    assert all(beam.is_lateral for beam in building.beams)


def test_a_turned_column_keeps_its_own_sides():
    model = rc_frame().remove("Column B2 *")
    guid = model.column((4, 4), 0, 6, (0.25, 0.6), turn=30)
    column, _ = members(building_of(model), guid)
    assert (column.section.width, column.section.depth) == pytest.approx((0.25, 0.6), abs=1e-3)
    assert math.degrees(column.angle) == pytest.approx(30, abs=0.1)


def test_a_sloping_column_runs_from_its_footing_to_its_joint():
    model = rc_frame().remove("Column A1 S1").move("Footing A1", (-1, 0, 0))
    guid = model.column((-1, 0), 0, 3, (0.45, 0.45), top_at=(0, 0))
    building = building_of(model)
    (column,) = members(building, guid)
    assert column.head[0] - column.foot[0] == pytest.approx(1, abs=0.02)
    assert building.is_founded(column)
    assert not floating(building) | loose(building)


def test_a_beam_through_columns_is_cut_into_spans_and_a_cantilever():
    model = rc_frame().remove("Beam ?2-?2 F1")
    guid = model.beam((0, 4, 3), (9.5, 4, 3), (0.25, 0.5))
    spans = members(building_of(model), guid)
    assert [round(span.clear_span, 3) for span in spans] == [3.55, 3.55, 1.275]
    assert [span.is_lateral for span in spans] == [True, True, False]


def test_a_beam_in_fragments_that_stop_short_is_one_span():
    model = rc_frame().remove("Beam A2-B2 F1")
    guids = {model.beam((a, 4, 3), (b, 4, 3)) for a, b in ((0.3, 2), (2, 3.7))}
    (span,) = members(building_of(model), min(guids))
    assert (set(span.guids), span.is_lateral) == (guids, True)
    assert (span.length, span.clear_span) == pytest.approx((4, 3.55))


def test_a_beam_drawn_to_the_soffit_has_the_slab_in_its_depth():
    model = rc_frame().remove("Beam A2-B2 F1")
    guid = model.beam((0.225, 4, 2.85), (3.775, 4, 2.85), (0.3, 0.35))
    (span,) = members(building_of(model), guid)
    assert (span.section.depth, span.start[2]) == pytest.approx((0.5, 3))


@pytest.mark.parametrize(
    "outline",
    [
        [(-0.15, -0.5), (0.15, -0.5), (0.15, -0.15), (-0.1, -0.15), (-0.1, 0), (-0.15, 0)],
        [
            (-0.15, -0.5),
            (0.15, -0.5),
            (0.15, -0.15),
            (0.3, -0.15),
            (0.3, 0),
            (-0.3, 0),
            (-0.3, -0.15),
            (-0.15, -0.15),
        ],
    ],
    ids=["notched for the slab", "flanged"],
)
def test_a_beams_width_is_its_webs(outline):
    model = rc_frame().remove("Beam A2-B2 F1")
    guid = model.beam((0.225, 4, 3), (3.775, 4, 3), outline)
    (span,) = members(building_of(model), guid)
    assert (span.section.width, span.section.depth) == pytest.approx((0.3, 0.5))


def test_a_pipe_cast_in_a_column_is_not_the_column():
    model = rc_frame()
    model.column((4, 4), -1, 6.5, Round(0.11), material="Steel")
    assert {column.section.thickness for column in building_of(model).columns} == {0.45}


def test_an_upper_wall_over_a_room_stands_on_the_undrawn_floor_and_not_on_the_ground():
    model = brick_house(heights=(3, 3)).remove("Slab *", "Footing *")
    guid = model.wall((1, 2), (3, 2), 3, 5.875)
    building = building_of(model)
    (wall,) = members(building, guid)
    assert building.load_path(wall)[1] == "floor 1"


def test_a_secondary_beam_bears_on_the_main_ones():
    model = rc_frame()
    guid = model.beam((2, 0.15, 3), (2, 3.85, 3), (0.15, 0.3))
    building = building_of(model)
    (span,) = members(building, guid)
    assert not span.is_lateral
    assert {m.guid for m in building.supports(span)} == model.guids("Beam A1-B1 F1", "Beam A2-B2 F1")


def test_a_sloping_beam_keeps_its_section():
    model = rc_frame(bays_x=(4,), bays_y=(4,))
    guid = model.beam((0.225, 0, 0.9), (3.775, 0, 2.2), (0.25, 0.4))
    (span,) = members(building_of(model), guid)
    assert (span.role, span.in_floor) == ("beam", False)
    assert (span.section.width, span.section.depth) == pytest.approx((0.25, 0.4), abs=0.002)


def arc(radius, reverse=False):
    angles = [math.pi * step / 24 for step in range(25)]
    return [(2 + radius * math.cos(a), -radius * math.sin(a)) for a in (angles[::-1] if reverse else angles)]


def test_a_curved_beam_is_one_span_between_its_columns():
    model = rc_frame().remove("Beam A1-B1 F1")
    guid = model.prism(arc(2.15) + arc(1.85, reverse=True), 2.55, 3, ifc_class="IfcBeam")
    (span,) = members(building_of(model), guid)
    assert span.is_lateral
    assert span.length == pytest.approx(2 * math.pi, rel=0.06)
    assert span.section.width == pytest.approx(0.3, abs=0.03)


def test_a_bent_wall_is_its_straight_limbs():
    model = rc_frame()
    outline = [(1, 1), (3.5, 1), (3.5, 1.2), (1.2, 1.2), (1.2, 3), (1, 3)]
    guid = model.prism(outline, 0, 6, ifc_class="IfcWall")
    walls = members(building_of(model), guid)
    assert sorted((w.storey, round(w.length, 2), w.thickness) for w in walls) == [
        (storey, length, 0.2) for storey in (1, 2) for length in (2, 2.5)
    ]


def test_slab_panels_make_one_floor():
    model = rc_frame().remove("Slab F1")
    for x, y in ((0, 0), (4, 0), (0, 4), (4, 4)):
        model.slab(rectangle(x + 0.16, y + 0.16, x + 3.84, y + 3.84), 3)
    building = building_of(model)
    assert building.floors[0].outline.area == pytest.approx(8.3**2, rel=0.01)
    assert not loose(building)


def front_wall(model):
    (wall,) = members(building_of(model), model.guid("Wall B1-C1 S1"))
    return [tuple(round(v, 3) for v in (o.width, o.sill, o.head)) for o in wall.openings]


@pytest.mark.parametrize("cut", [False, True])
def test_openings_are_found_with_or_without_opening_elements(cut):
    openings = {"A1-B1": [Opening(1, 0.9, 0, 2.1)]}
    assert front_wall(brick_house(cut=cut, openings=openings)) == [(0.9, 0, 2.1), (1.2, 0.9, 2.1)]


def test_a_window_is_found_between_fragments_of_wall_that_a_band_splits():
    model = brick_house().remove("Wall A1-B1 S1")
    for start, end, bottom, top in (
        (-0.115, 1, 0, 2.1),
        (2.5, 4, 0, 2.1),
        (1, 2.5, 0, 0.9),
        (-0.115, 4, 2.25, 2.875),
    ):
        model.wall((start, 0), (end, 0), bottom, top)
    assert front_wall(model) == [(1.5, 0.9, 2.1), (1.2, 0.9, 2.1)]


def test_a_window_that_runs_to_the_return_wall_with_no_lintel_is_an_opening():
    model = brick_house(lintel_band=None).remove("Wall A1-B1 S1")
    model.wall((-0.115, 0), (0.115, 0), 0, 2.875)
    model.wall((0.115, 0), (2, 0), 0, 0.9)
    model.wall((2, 0), (4, 0), 0, 2.875)
    assert front_wall(model) == [(1.885, 0.9, 2.875), (1.2, 0.9, 2.1)]


def test_a_gap_left_in_a_bearing_wall_is_an_opening():
    model = brick_house(lintel_band=None).remove("Wall A1-B1 S1")
    model.wall((-0.115, 0), (1, 0), 0, 2.875)
    model.wall((2.5, 0), (4, 0), 0, 2.875)
    assert front_wall(model) == [(1.5, 0, 2.875), (1.2, 0.9, 2.1)]
