import re

import numpy as np
import pytest
import shapely
from lxml import etree

from ifccheck.report.content.findings import entries
from ifccheck.report.drawings import plots, svg
from ifccheck.report.drawings.elevations import Elevations
from ifccheck.report.drawings.plans import plans
from ifccheck.report.snapshots.scene import Scene
from tests.support.pages import MARKUP, NAME, house, stilts

CORNER = "is4326.opening-corner"
PLACINGS = [{}, {"rotation": 30, "offset": (7e5, 3e6, 200)}]


def parts(drawing, name):
    return list(etree.fromstring(drawing.svg).iter(f"{{*}}{name}"))


def numbers(text):
    return np.array(re.findall(r"-?[\d.]+", text), float).reshape(-1, 2)


def entry_of(report, rule):
    return next(entry for entry in entries(report) if entry.rule.id == rule)


def test_a_plan_marks_the_thin_columns_where_they_stand():
    thin = entry_of(stilts(), "is13920.column-size")
    drawn = list(plans(stilts(), [thin]))
    assert [plan.floor for plan in drawn] == [1, 2, 3, 4]
    for plan in drawn:
        (mark,) = plan.marked
        sizes = [np.ptp(shapely.get_coordinates(shape), axis=0) for shape in mark.shapes]
        assert np.array(sizes) == pytest.approx(np.array([(0.23, 0.45)] * 2), abs=0.001)
        labels = [text.text for text in parts(plan.drawing, "text")]
        assert {"Centre of mass", "Centre of rigidity", "B"} <= set(labels)
        assert [t.text for t in parts(plan.drawing, "text") if t.get("fill") == "white"] == [
            str(thin.number)
        ] * 2


def test_each_finding_with_a_place_has_a_tag_and_no_two_overlap():
    first = next(plans(stilts(), entries(stilts())))
    tags = [
        [float(r.get(key)) for key in ("x", "y", "width", "height")]
        for r in parts(first.drawing, "rect")
        if r.get("rx")
    ]
    boxes = [shapely.box(x, y, x + width, y + height) for x, y, width, height in tags]
    tagged = {text.text for text in parts(first.drawing, "text") if text.get("fill") == "white"}
    assert tagged == {str(mark.entry.number) for mark in first.marked if mark.shapes} != set()
    assert shapely.union_all(boxes).area == pytest.approx(sum(box.area for box in boxes))


@pytest.mark.parametrize("placing", PLACINGS)
def test_an_elevation_outlines_the_opening_and_measures_it_from_the_cross_wall(placing):
    report = house(**placing)
    corner = entry_of(report, CORNER)
    (drawing,) = Elevations(report, Scene(report)).of(corner)
    clear = f"{corner.finding.instances[0].actual:.0f}"
    labels = [text.text for text in parts(drawing, "text")]
    assert {clear, "1200"} <= set(labels)
    assert "1200 high" in " ".join(labels)
    (openings,) = [path.get("d") for path in parts(drawing, "path") if path.get("fill") == "white"]
    opening = numbers(openings.partition("Z")[0])
    (fault,) = [numbers(path.get("d")) for path in parts(drawing, "path") if path.get("stroke-dasharray")]
    assert np.sort(fault, axis=0) == pytest.approx(np.sort(opening, axis=0), abs=0.3)


def test_a_frame_has_no_elevations():
    elevations = Elevations(stilts(), Scene(stilts()))
    assert [drawing for entry in entries(stilts()) for drawing in elevations.of(entry)] == []


def test_drift_is_plotted_to_scale_against_the_limit_that_each_storey_is_held_to():
    drift = next(plot for plot in plots.plots(stilts(), 0) if plot.title == "Storey drift")
    along_x, _, limit = (
        numbers(line.get("points"))[::2, 0] - plots.LEFT for line in parts(drift, "polyline")[-3:]
    )
    way = stilts().buildings[0].seismic.x
    assert along_x / limit[-1] * way.drift_limit == pytest.approx(way.drift_ratio, rel=0.01)
    assert limit[0] / limit[-1] * way.drift_limit == pytest.approx(way.irregular_drift_limit, rel=0.01)


def test_a_building_that_could_not_be_analysed_keeps_the_plots_that_need_no_analysis():
    building = stilts().buildings[0]
    unknown = dict.fromkeys(("drift_ratio", "storey_stiffness_kN_m", "infilled_stiffness_kN_m"))
    way = building.seismic.x.model_copy(update=unknown)
    seismic = building.seismic.model_copy(update={"x": way, "y": way, "modes": ()})
    report = stilts().model_copy(update={"buildings": (building.model_copy(update={"seismic": seismic}),)})
    assert [plot.title for plot in plots.plots(report, 0)] == [
        "Seismic weight",
        "Storey shear",
        "Design spectrum",
    ]


@pytest.mark.parametrize("greatest", [0, 0.004, 0.4, 1, 317, 5e6])
def test_a_scale_holds_its_greatest_value_in_a_few_ticks(greatest):
    scale = plots.Scale.up_to(0, 100, greatest)
    assert scale(greatest) < 100
    assert 2 <= len(scale.ticks) <= plots.MOST_TICKS + 1


def test_a_name_stays_text():
    drawn = etree.fromstring(svg.document(10, 10, NAME, [svg.text(0, 0, NAME)]))
    assert [part.text[: len(MARKUP)] for part in drawn] == [MARKUP]
    assert drawn.get("aria-label").startswith(MARKUP)
