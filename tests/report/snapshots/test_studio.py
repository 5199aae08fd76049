from dataclasses import replace
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from ifccheck.geometry.axes import Axes
from ifccheck.report.findings import Instance
from ifccheck.report.snapshots.raster import rasterise
from ifccheck.report.snapshots.studio import Studio
from ifccheck.report.snapshots.view import box_corners, region_corners
from tests.support.reports import Frame

FRAME = Frame()


def picture(frame, *places, **keys):
    finding = frame.finding(*places, **keys)
    png = Studio(frame.report(finding)).png([finding])
    return np.asarray(Image.open(BytesIO(png)).convert("RGB")).astype(int)


def red(pixels):
    return pixels[..., 0] - pixels[..., 1:].max(axis=-1) > 60


def test_the_nearer_triangle_wins_at_each_pixel():
    level = [(0, 0, 0), (20, 0, 0), (0, 20, 0)]
    sloping = [(0, 0, -2), (20, 0, 8), (0, 20, -2)]
    raster = rasterise(np.array([level, sloping], float), 8, 4)
    assert raster.triangle.tolist() == [[1, 1, 1, 1, 2, 2, 2, 2]] * 4


def test_triangles_that_share_an_edge_leave_no_gap_and_spill_nowhere():
    a, b, c, d = (1.2, 0.7, 0), (40.6, 0.7, 1), (40.6, 30.4, 2), (1.2, 30.4, 1)
    covered = rasterise(np.array([[a, b, c], [a, c, d]]), 50, 50).triangle > 0
    assert covered[1:30, 1:41].all() and covered.sum() == 29 * 40


def test_a_column_shows_through_the_walls_that_hide_it():
    pixels = picture(FRAME, "B2/1")
    assert 1500 < red(pixels).sum() < 6000
    assert (pixels.min(axis=-1) < 245).mean() > 0.3
    assert pixels[0, 0].tolist() == [255, 255, 255]


def test_a_far_off_model_gives_the_same_picture():
    far = picture(Frame(origin=(700_000, 3_000_000, 200)), "B2/1")
    assert np.abs(far - picture(FRAME, "B2/1")).mean() < 1


def test_a_finding_with_no_element_shows_its_floor():
    lower, upper = (np.nonzero(red(picture(FRAME, Instance(floor=n))))[0].mean() for n in (1, 2))
    assert lower > upper + 100


def test_a_finding_about_the_building_tints_all_of_it():
    pixels = picture(FRAME, Instance())
    assert (pixels[..., 0] - pixels[..., 2] > 20).mean() > 0.3


def test_a_region_is_marked():
    def yellow(pixels):
        return ((pixels[..., 1] > 170) & (pixels[..., 2] < 60)).sum()

    assert yellow(picture(FRAME, FRAME.instance("X0/1", region=((3, -0.1, 2), (4, 0.1, 2.2))))) > 200
    assert yellow(picture(FRAME, "X0/1")) == 0


def test_one_column_of_a_tower_is_shown_close_up():
    assert red(picture(Frame(storeys=30), "B2/12")).sum() > 2000


@pytest.mark.parametrize("place", [Instance(element="unknown"), Instance(point=(1, 1, 1))])
def test_a_report_with_no_solids_still_gives_a_picture(place):
    assert picture(Frame(storeys=0), place).shape == (600, 800, 3)


def test_a_region_of_a_turned_building_is_the_turned_box():
    turn = Axes((100, 50), np.radians(30))
    corners = turn.to_file(box_corners(np.array([(0, 0, 2), (4, 0.23, 2.15)])))
    assert region_corners((corners.min(axis=0), corners.max(axis=0)), 30) == pytest.approx(corners)


def test_a_corner_of_a_slab_is_pinned_and_a_whole_column_is_not():
    findings = [FRAME.finding(FRAME.instance("Slab/1", point=(8, 8, 3)), "A1/1")]
    assert Studio(FRAME.report(*findings)).scene.subject(findings).pins == ((8, 8, 3),)


def test_the_other_pieces_of_a_faulty_member_are_faulty_too():
    frame = Frame()
    for name in ("A1/1", "A1/2"):
        frame.bodies[name] = replace(frame.bodies[name], members=("one column",))
    related = [frame.guid("A1/2"), frame.guid("Slab/1")]
    findings = [frame.finding(frame.instance("A1/1", related=related, point=(0, 0, 3)))]
    scene = Studio(frame.report(*findings)).scene
    subject = scene.subject(findings)
    assert scene.guids(subject.faulty) == (frame.guid("A1/1"), frame.guid("A1/2"))
    assert (scene.guids(subject.related), subject.pins) == ((frame.guid("Slab/1"),), ())
