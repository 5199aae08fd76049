"""Bands, however they are drawn, and each way in which they fail."""

import pytest

from fixtures.builder import BRICK, rectangle
from fixtures.buildings import brick_house
from tests.support.checking import findings, instances, outcomes
from tests.support.masonry import (
    HALF,
    STEEL,
    WALLS,
    check,
    faults,
    gable_bands,
    gabled,
    ring,
    room,
    timber_floor,
    unsettled,
    window,
)

OUTER, INNER = rectangle(-HALF, -HALF, 4 + HALF, 4 + HALF), rectangle(HALF, HALF, 4 - HALF, 4 - HALF)


def as_thin_walls(house):
    for start, end in WALLS.values():
        house.wall(start, end, 2.1, 2.25, material="RCC M25")


def as_a_ring_of_slab(house):
    house.slab(OUTER, 2.25, 0.15, holes=[INNER])


def as_one_proxy(house):
    house.prism(OUTER, 2.1, 2.25, holes=[INNER])


def from_centre_to_centre(house):
    corners = [(0, 0), (4, 0), (4, 4), (0, 4)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        house.beam((*start, 2.25), (*end, 2.25), (0.23, 0.15))


def splitting_the_walls(house):
    house.remove("Wall *")
    for start, end in WALLS.values():
        house.wall(start, end, 0, 2.1, openings=[window(1.4)])
        house.wall(start, end, 2.25, 2.875)
    ring(house, 2.25)


def as_parts_of_the_walls(house):
    house.remove("Wall *")
    for start, end in WALLS.values():
        layers = ((0, 2.1, BRICK), (2.1, 2.25, "RCC M25"), (2.25, 2.875, BRICK))
        parts = [
            house.wall(start, end, bottom, top, material=material, ifc_class="IfcBuildingElementPart")
            for bottom, top, material in layers
        ]
        house.whole(parts, ifc_class="IfcWall")


@pytest.mark.parametrize(
    "draw",
    [
        as_thin_walls,
        as_a_ring_of_slab,
        as_one_proxy,
        from_centre_to_centre,
        splitting_the_walls,
        as_parts_of_the_walls,
    ],
)
def test_a_band_is_found_however_it_is_drawn(draw):
    house = room(lintel_band=None)
    draw(house)
    report = check(house)
    assert not report.findings
    assert outcomes(report, "is4326.lintel-band") == outcomes(report, "is4326.band-section") == {"pass"}


def test_a_missing_band_is_given_its_size_and_bars():
    house = room(lintel_band=None)
    report = check(house, zone="V")
    assert faults(report) == {"lintel-band": house.guids("Wall *")}
    (finding,) = findings(report, "is4326.lintel-band")
    assert "230 mm wide and 75 mm deep, with at least 2 bars of 10 mm" in finding.remedy


def test_loose_lintels_are_no_band_and_the_breaks_are_shown():
    house = room().remove("Lintel band A1-B1 S1")
    house.beam((1.2, 0, 2.25), (2.8, 0, 2.25), (0.23, 0.15))
    report = check(house)
    assert faults(report) == {"lintel-band": {house.guid("Wall A1-B1 S1")}}
    regions = sorted(instance.region for instance in instances(report, "is4326.lintel-band"))
    assert [(low[0], high[0]) for low, high in regions] == [
        pytest.approx((HALF, 1.2)),
        pytest.approx((2.8, 4 - HALF)),
    ]
    assert all((low[2], high[2]) == pytest.approx((2.1, 2.25)) for low, high in regions)


def test_a_band_must_go_round_the_corner():
    house = room().remove("Lintel band A1-B1 S1")
    house.beam((-HALF, 0, 2.25), (4 - HALF, 0, 2.25), (0.23, 0.15))
    (instance,) = instances(check(house), "is4326.lintel-band")
    assert instance.point == pytest.approx((4, 0, 2.175))


def test_bands_at_two_levels_do_not_meet():
    house = room().move("Lintel band A1-A2 S1", (0, 0, 0.2))
    assert faults(check(house)) == {"lintel-band": {house.guid("Wall A1-A2 S1")}}


@pytest.mark.parametrize("top", [0.9, 2.875], ids=["at the sills", "under the slab"])
def test_a_band_at_another_level_is_no_lintel_band(top):
    house = ring(room(lintel_band=None), top)
    assert faults(check(house)) == {"lintel-band": house.guids("Wall *")}


@pytest.mark.parametrize(("head", "fails"), [(2.575, True), (2.875, False)])
def test_a_slab_is_the_lintel_band_only_where_the_openings_reach_it(head, fails):
    house = room(lintel_band=None, lintel_level=head)
    assert ("lintel-band" in faults(check(house))) is fails


def test_a_declared_band_passes_and_says_so():
    report = check(
        room(lintel_band=None), {"bands": {"lintel": {**STEEL, "depth": 150}}}, materials={"concrete": "M20"}
    )
    assert not report.findings
    assert any("masonry.bands.lintel is taken on trust" in text for text in report.assumptions)


def test_a_declaration_does_not_mend_a_band_that_is_drawn_with_a_break():
    house = room().remove("Lintel band A1-B1 S1")
    report = check(house, {"bands": {"lintel": {**STEEL, "depth": 150}}})
    assert faults(report) == {"lintel-band": {house.guid("Wall A1-B1 S1")}}


@pytest.mark.parametrize(("bearing", "fails"), [(0.173, False), (0.17, True)])
def test_a_slab_must_bear_on_three_quarters_of_the_wall(bearing, fails):
    house = room().remove("Slab F1")
    house.slab(rectangle(HALF - bearing, -HALF, 4 + HALF, 4 + HALF), 3.0, 0.125)
    assert faults(check(house)) == ({"roof-band": {house.guid("Wall A1-A2 S1")}} if fails else {})


def test_slab_panels_must_run_over_an_inner_wall():
    house = brick_house().remove("Slab F1")
    house.slab(rectangle(-HALF, -HALF, 4, 4 + HALF), 3.0, 0.125)
    east = house.slab(rectangle(4, -HALF, 8 + HALF, 4 + HALF), 3.0, 0.125)
    assert not faults(check(house))
    house.remove(east).slab(
        [
            (4, -HALF),
            (8 + HALF, -HALF),
            (8 + HALF, 4 + HALF),
            (4, 4 + HALF),
            (4, 3.8),
            (4.2, 3.8),
            (4.2, 0.2),
            (4, 0.2),
        ],
        3.0,
        0.125,
    )
    assert faults(check(house)) == {"roof-band": {house.guid("Wall B1-B2 S1")}}


def test_a_timber_floor_needs_a_band_under_it():
    house = timber_floor(room())
    assert faults(check(house)) == {"roof-band": house.guids("Wall *")}
    assert not check(ring(house, 2.875)).findings


def test_a_floor_that_is_not_drawn_is_asked_for():
    house = room().remove("Slab F1")
    assert unsettled(check(house)) == {"roof-band", "roof-bracing"}
    assert not check(house, {"floors": "concrete-slab"}).findings
    assert faults(check(house, {"floors": "other"})) == {"roof-band": house.guids("Wall *")}


def test_gable_band():
    house = gable_bands(gabled(), [("A", 0)])
    assert faults(check(house, {"roof_bracing": True})) == {"gable-band": {house.guid("Gable B")}}
    assert not check(gable_bands(house, [("B", 4)]), {"roof_bracing": True}).findings


def test_a_gable_band_on_one_slope_is_broken_on_the_other():
    house = gable_bands(gabled()).remove("Gable band A north")
    (instance,) = instances(check(house), "is4326.gable-band")
    low, high = instance.region
    assert 2 <= low[1] < 2.4
    assert high[1] > 3.7


def test_the_eaves_band_runs_through_a_gable():
    house = gable_bands(gabled()).remove("Eaves band A1-A2")
    assert set(faults(check(house, {"roof_bracing": True}))) == {"roof-band"}


def test_a_sloping_concrete_slab_stands_in_for_gable_bands():
    assert not check(gabled(roof="RCC M25")).findings


def test_plinth_band():
    house = room().relabel("Footing *", material=BRICK)
    assert not check(house).findings
    assert unsettled(check(house, soil=None)) == {"plinth-band"}
    assert faults(check(house, soil="soft")) == {"plinth-band": house.guids("Wall *")}
    assert set(faults(check(house, {"uneven_soil": True}))) == {"plinth-band"}
    report = check(ring(house, 0.15), soil="soft")
    assert not report.findings
    assert outcomes(report, "is4326.plinth-band") == {"pass"}


def test_reinforced_strips_need_no_plinth_band():
    assert not check(room(), soil="soft").findings


@pytest.mark.parametrize(
    ("band", "actual"),
    [({"depth": 0.06}, 60), ({"width": 0.15}, 150), ({"material": "Concrete M10"}, 10)],
    ids=["shallow", "narrow", "weak"],
)
def test_band_section(band, actual):
    house = ring(
        room().remove("Lintel band A1-A2 S1"), 2.1 + band.get("depth", 0.15), walls=["A1-A2"], **band
    )
    report = check(house, {"bands": {"lintel": {**STEEL, "bars": 2}}})
    assert faults(report) == {"band-section": {house.guid("Wall A1-A2 S1")}}
    assert instances(report, "is4326.band-section")[0].actual == pytest.approx(actual)


def test_a_thin_gable_band_is_measured_square_to_its_slope():
    house = gable_bands(gabled(), depth=0.07)
    bands = {level: {**STEEL, "bars": 2} for level in ("lintel", "roof", "gable")}
    report = check(house, {"roof_bracing": True, "bands": bands})
    assert faults(report) == {"band-section": house.guids("Gable ?")}
    assert instances(report, "is4326.band-section")[0].actual == pytest.approx(70, abs=1)


def test_band_steel_follows_each_panel_s_span():
    """The room of SP 22's example: 6.2 m between centres, in category D, takes two 12 mm bars."""
    house = brick_house(bays_x=(6.2,), bays_y=(4.2,))
    report = check(house, {"bands": {"lintel": {**STEEL, "bars": 2, "diameter": 10}}})
    assert faults(report) == {"band-steel": house.guids("Wall A1-B1 S1", "Wall A2-B2 S1")}
    assert "2 bars of 12 mm" in findings(report, "is4326.band-steel")[0].remedy


def test_hollow_blocks_take_four_bars():
    house = room().relabel("Wall *", material="Hollow concrete block")
    report = check(house, {"bands": {"lintel": {**STEEL, "bars": 2}}})
    assert faults(report) == {"band-steel": house.guids("Wall *")}


def test_gables_need_their_bands_though_no_roof_is_drawn():
    house = gabled().remove("Roof *")
    report = check(house, {"roof_bracing": True})
    assert faults(report) == {"gable-band": house.guids("Gable ?")}
    assert not unsettled(report)


def test_a_roof_slab_at_two_levels_serves_the_walls_under_each():
    house = brick_house().remove("Slab F1")
    house.slab(OUTER, 3.0, 0.125)
    house.slab(rectangle(4 - HALF, -HALF, 8 + HALF, 4 + HALF), 3.7, 0.125)
    corners = [(4, 0), (8, 0), (8, 4), (4, 4)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        house.wall(start, end, 2.875, 3.575)
    assert not check(house).findings


def test_a_house_with_no_band_has_one_finding_whatever_its_spans():
    (finding,) = findings(check(room(bays_x=(6.5,), lintel_band=None)), "is4326.lintel-band")
    assert "4 stretches of bearing wall, 3.77 to 6.27 m long" in finding.message
    assert "2 bars of 8 to 12 mm" in finding.remedy
