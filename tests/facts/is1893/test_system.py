import pytest
from pytest import approx

from fixtures.buildings import brick_house, rc_frame
from fixtures.shapes import rectangle
from tests.support.checking import failed, failed_floors, findings, instances, outcomes
from tests.support.is1893 import check, frame, shear_wall

PERMITTED = "is1893.system-permitted"


def walled(model, *storeys):
    for side in (0, 8):
        shear_wall(model, (0.2, side), (3.8, side), *storeys)
        shear_wall(model, (side, 0.2), (side, 3.8), *storeys)
    return model


@pytest.mark.parametrize(
    ("project", "reduction", "outcome"),
    [
        ({}, 5, {"pass"}),
        ({"ductile": False}, 3, {"fail"}),
        ({"zone": "II"}, 3, set()),
        ({"zone": "II", "ductile": True}, 5, set()),
        ({"ductile": False, "edition": 2002}, 3, set()),
    ],
)
def test_an_ordinary_frame_is_for_zone_two_only(project, reduction, outcome):
    report = check(frame(heights=(3,)), **project)
    assert report.buildings[0].seismic.reduction == reduction
    assert outcomes(report, PERMITTED) == outcome


@pytest.mark.parametrize(
    ("band", "masonry", "reduction", "outcome"),
    [
        (None, {}, 1.5, "fail"),
        (0.15, {}, 2, "pass"),
        (0.15, {"corner_bars": 12, "jamb_bars": 12}, 2.5, "pass"),
    ],
)
def test_masonry_earns_its_r_by_its_bands_and_bars(band, masonry, reduction, outcome):
    report = check(brick_house(lintel_band=band), masonry=masonry)
    assert report.buildings[0].seismic.reduction == reduction
    assert outcomes(report, PERMITTED) == {outcome}


def test_thin_columns_do_not_make_a_dual_system():
    def dual(column):
        model = walled(rc_frame(heights=(3, 3, 3), column=(column, column), beam=(0.2, 0.4)), 1, 2, 3)
        return check(model, zone="V", importance=1.5, system="rc-dual")

    assert 1 in failed_floors(dual(0.2), "is1893.dual-system")
    assert outcomes(dual(0.4), "is1893.dual-system") == {"pass"}


def test_a_flat_slab_needs_walls_and_perimeter_frames():
    inner = "Beam ?2-?2 *", "Beam B?-B? *"
    bare = check(rc_frame(column=(0.4, 0.4), slab=0.2).remove("Beam *"))
    assert "no RC wall" in findings(bare, "is1893.flat-slab")[0].message
    walls_only = check(
        walled(rc_frame(column=(0.4, 0.4), slab=0.2).remove("Beam *"), 1, 2), system="flat-slab"
    )
    assert "no perimeter frame" in findings(walls_only, "is1893.flat-slab")[0].message
    sound = check(walled(rc_frame(column=(0.4, 0.4), slab=0.2).remove(*inner), 1, 2), system="flat-slab")
    assert outcomes(sound, "is1893.flat-slab") == {"pass"}


def test_a_flat_slab_needs_a_frame_on_both_edges():
    model = rc_frame(column=(0.4, 0.4), slab=0.2).remove("Beam ?[23]-?[23] *", "Beam B?-B? *")
    for x in (0, 8):
        for top in (3, 6):
            model.beam((x, 4.2, top), (x, 7.8, top))
        shear_wall(model, (x, 0.2), (x, 3.8), 1, 2)
    (finding,) = findings(
        check(shear_wall(model, (2, 4), (6, 4), 1, 2), system="flat-slab"), "is1893.flat-slab"
    )
    assert "Along X, a floor has no perimeter frame on one side" in finding.message


def test_a_flat_slab_whose_walls_are_too_weak_for_the_whole_shear_is_a_warning():
    model = walled(rc_frame(column=(0.4, 0.4), slab=0.2).remove("Beam ?2-?2 *", "Beam B?-B? *"), 1, 2)
    report = check(model, system="flat-slab", zone="V", importance=1.5, reduction=1, loads={"finishes": 8})
    (finding,) = findings(report, "is1893.flat-slab")
    assert (finding.severity, "walls are too weak" in finding.message) == ("warning", True)


def test_a_braced_steel_frame_has_its_own_r_and_period_and_its_braces_must_stack():
    steel = {"material": "Steel S355", "ifc_class": "IfcMember"}
    model = rc_frame(column=(0.15, 0.15), beam=(0.08, 0.2), material="Steel S355")
    model.relabel("Slab *", material="Concrete").relabel("Footing *", material="Concrete")
    for side in (0, 8):
        for z in (0, 3):
            model.beam((0, side, z + 0.1), (4, side, z + 2.9), (0.06, 0.06), **steel)
        model.beam((side, 0, 0.1), (side, 4, 2.9), (0.06, 0.06), **steel)
        model.beam((side, 8, 3.1), (side, 4, 5.9), (0.06, 0.06), name=f"Shifted {side}", **steel)
    report = check(model)
    seismic = report.buildings[0].seismic
    assert (seismic.reduction, seismic.x.period_s) == approx((4.5, 0.54 / 8.15**0.5))
    assert failed(report, "is1893.in-plane-offset") == model.guids("Shifted *")


def test_an_irregularity_brings_both_notes_even_in_zone_two():
    report = check(frame(heights=(3, 3, 3)), zone="II", loads={"floors": {2: {"imposed": 14}}})
    assert "irregular" in findings(report, "is1893.dynamic-analysis")[0].message
    assert "irregular" in findings(report, "is1893.vertical-shaking")[0].message


def test_vertical_shaking_turns_on_the_soil_in_zone_two():
    assert outcomes(check(frame(), zone="II", soil=None), "is1893.vertical-shaking") == {"undetermined"}
    assert (
        "soft soil" in findings(check(frame(), zone="II", soil="soft"), "is1893.vertical-shaking")[0].message
    )


def test_a_square_frame_has_close_periods_which_matter_from_zone_four():
    assert instances(check(rc_frame()), "is1893.close-periods")[0].actual == approx(0, abs=0.1)
    assert outcomes(check(rc_frame(), zone="III"), "is1893.close-periods") == set()


def test_a_light_tower_on_a_heavy_stiff_podium_leaves_most_of_the_mass_out():
    model = rc_frame((4,), (4,), (3,) * 5, column=(0.3, 0.3)).remove("Slab F1")
    model.slab(rectangle(-0.15, -0.15, 4.15, 4.15), 3)
    for side in (0, 4):
        shear_wall(model, (0.15, side), (3.85, side), 1)
        shear_wall(model, (side, 0.15), (side, 3.85), 1)
    report = check(model, loads={"floors": {1: {"finishes": 25}}})
    assert failed(report, "is1893.modal-mass") == {None}
    assert all(instance.actual < 65 for instance in instances(report, "is1893.modal-mass"))
