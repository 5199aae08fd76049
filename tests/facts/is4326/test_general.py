"""Roofs, floors, and the rules for a building of any material."""

import pytest

from fixtures.buildings import brick_house, rc_frame
from tests.support.checking import failed, outcomes, run
from tests.support.masonry import HALF, check, faults, gable_bands, gabled, ring, room, unsettled, window


def trussed():
    house = gable_bands(gabled())
    for x in (1.3, 2.7):
        house.beam((x, 0, 3.15), (x, 4, 3.15), (0.075, 0.15), material="Timber")
        for eaves in (0, 4):
            house.beam((x, eaves, 3.1), (x, 2, 4.5), (0.075, 0.15), material="Timber")
    return house


def test_roof_bracing():
    assert unsettled(check(gable_bands(gabled()))) == {"roof-bracing"}
    house = trussed()
    assert faults(check(house)) == {"roof-bracing": {None}}
    for start, end in (((0, 0), (1.3, 2)), ((0, 4), (1.3, 2)), ((4, 0), (2.7, 2)), ((4, 4), (2.7, 2))):
        house.beam((*start, 3.15), (*end, 3.15), (0.075, 0.1), material="Timber")
    assert not check(house).findings


def test_precast_units_need_tie_beams_and_what_table_8_adds():
    house = room().relabel("Slab F1", material="Precast concrete")
    report = check(house)
    assert (set(faults(report)), unsettled(report)) == ({"roof-band"}, {"precast-floor"})
    ring(house, 2.875)
    assert faults(check(house, {"precast": {"unit": "plank"}})) == {"precast-floor": {None}}
    assert not check(house, {"precast": {"unit": "plank", "topping": True}}).findings


def test_plan_length():
    assert faults(check(brick_house(bays_x=(4.0,) * 4))) == {"plan-length": {None}}
    assert not faults(check(brick_house(bays_x=(4.0,) * 3)))


def test_plan_projection_is_reported_once():
    house = brick_house(bays_y=(4.0, 4.0)).remove("* B3-C3*", "* C2-C3*", "Slab F1")
    far, near = 8 + HALF, 4 + HALF
    house.slab(
        [(-HALF, -HALF), (far, -HALF), (far, near), (near, near), (near, far), (-HALF, far)], 3.0, 0.125
    )
    assert faults(check(house)) == {"plan-projection": {None}}
    both = check(house, select=["is4326", "is1893.re-entrant-corner"])
    assert set(faults(both)) == {"is1893.re-entrant-corner"}


@pytest.mark.parametrize(("gap", "outcome"), [(0.04, "fail"), (0.05, "pass")])
def test_separation(gap, outcome):
    """Three storeys of 15 mm at a coefficient of 0.12 need 45 mm."""
    house = room(heights=(3.0,) * 3).include(room(heights=(3.0,) * 3), by=(4.23 + gap, 0, 0), prefix="East ")
    report = check(house, zone="V", soil="soft")
    assert outcomes(report, "is4326.separation") == {outcome}
    assert set(faults(report)) <= {"separation"}


def test_footing_ties():
    frame = rc_frame(bays_x=(4.0,), bays_y=(4.0,), heights=(3.0,))
    assert not faults(check(frame))
    assert faults(check(frame, soil="soft")) == {"footing-ties": frame.guids("Footing *")}
    corners = [(0, 0), (4, 0), (4, 4), (0, 4)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        frame.beam((*start, 0.3), (*end, 0.3), (0.2, 0.3))
    assert outcomes(check(frame, soil="soft"), "is4326.footing-ties") == {"pass"}


def stair(house, x, width):
    """One concrete flight along Y, from the ground to 3 m."""
    side = [(0.3, 0), (0.55, 0), (3.8, 2.8), (3.8, 3.0)]
    vertices = [(at, y, z) for at in (x, x + width) for y, z in side]
    faces = [(3, 2, 1, 0), (4, 5, 6, 7), *((i, (i + 1) % 4, 4 + (i + 1) % 4, 4 + i) for i in range(4))]
    return house.mesh(vertices, faces, ifc_class="IfcStairFlight")


def test_staircase():
    house = brick_house(bays_x=(4.0, 1.5), openings={"B1-C1": [], "B2-C2": []})
    enclosed = stair(house, 4.15, 1.2)
    assert outcomes(check(house), "is4326.staircase") == {"pass"}
    loose = stair(house.remove(enclosed), 0.15, 1.2)
    assert faults(check(house)) == {"staircase": {loose}}
    assert not faults(check(house, {"stairs": "sliding"}))


@pytest.mark.parametrize(("storeys", "outcome"), [(2, "pass"), (3, "fail")])
def test_timber_storeys(storeys, outcome):
    frame = rc_frame(
        bays_x=(4.0,), bays_y=(4.0,), heights=(3.0,) * storeys, material="Timber", footings=False
    )
    assert outcomes(check(frame), "is4326.timber-storeys") == {outcome}


def test_the_schedules_say_what_to_draw_in_each_wall():
    house = brick_house(bays_x=(6.2,), heights=(3.0, 3.0), lintel_band=None)
    report = run(house, zone="V", soil="medium", select=["is4326"])
    tables = {table.title: table for table in report.schedules}

    def cells(title, wall):
        table = tables[title]
        (row,) = (row for row in table.rows if row[1].startswith(wall))
        return dict(zip(table.columns[3:], row[3:], strict=True))

    assert len(tables["Bands needed"].rows) == len(tables["Vertical bars needed"].rows) == 8
    assert cells("Bands needed", "Wall A1-B1 S1") == {
        "Lintel band": "230 x 150, 4 bars of 10 (missing)",
        "Roof or floor band": "The slab serves",
    }
    assert cells("Bands needed", "Wall A1-A2 S2")["Lintel band"] == "230 x 75, 2 bars of 10 (missing)"
    assert cells("Vertical bars needed", "Wall A1-B1 S1") == {
        "Corners and junctions": "2 of 16",
        "Jambs": "2 of 16",
        "Dowels": "2 of 8, 900 each way",
    }
    assert cells("Vertical bars needed", "Wall A1-B1 S2")["Jambs"] == "2 of 12"
    assert failed(report, "is4326.lintel-band") == house.guids("Wall *")


def test_the_schedules_warn_of_a_span_past_the_table_and_list_changes_to_openings():
    report = check(brick_house(bays_x=(9.0,), openings={"A1-A2": [window(0.415)]}))
    tables = {table.title: table for table in report.schedules}
    cautioned = [row[1] for row in tables["Bands needed"].rows if "to be calculated" in row[3]]
    assert [label[:10] for label in cautioned] == ["Wall A1-B1", "Wall A2-B2"]
    assert [row[-1] for row in tables["Changes to openings"].rows] == [
        "Move the opening 150 mm from the corner"
    ]
