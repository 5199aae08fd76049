"""However a building is placed, scaled, ordered or cut into elements, it gets the same report."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fixtures.builder import Opening, rectangle
from fixtures.buildings import Grid, brick_house, rc_frame
from tests.support.checking import run

BAYS = (4.0, 5.0), (3.5, 4.5)
SEEDED = settings(max_examples=8, derandomize=True, deadline=None, database=None)
STYLES = st.fixed_dictionaries(
    {
        "schema": st.sampled_from(["IFC2X3", "IFC4", "IFC4X3"]),
        "unit": st.sampled_from(["m", "mm", "cm", "ft", "in"]),
        "rotation": st.floats(0, 360),
        "offset": st.tuples(st.floats(-8e5, 8e5), st.floats(-3e6, 3e6), st.floats(0, 2500)),
        "shuffle": st.integers(0, 1000),
    }
)


def frame():
    """With a floating column, thin columns, an open storey, a shear wall and a balcony."""
    model = rc_frame(*BAYS, heights=(3.6, 3, 3), column=(0.25, 0.5), beam=(0.23, 0.45), infill=[2, 3])
    model.remove("Column B2 S1", "Footing B2")
    model.wall((4, 0.25), (4, 2.25), 0, 9.6, 0.2, material="RCC M25")
    model.slab(rectangle(1, 8.25, 4, 9.5), 6.6)
    return model


def house():
    return brick_house(*BAYS, heights=(3, 3), openings={"A1-B1 S1": [Opening(0.3, 2.4, 0.9, 1.2)]})


def split(model, share):
    """The same frame, with columns, beams and a slab in fragments."""
    grid = Grid(*BAYS)
    model.remove("Column [AC]? S2", "Beam ?1-?1 F2", "Slab F3")
    for name, at in grid.crossings.items():
        for bottom, top in pairwise((3.6, 3.6 + 3 * share, 6.6)) if name[0] != "B" else ():
            model.column(at, bottom, top, (0.25, 0.5))
    for start, end in pairwise((0.125, 4 * share, 4 + 5 * share, 8.875)):
        model.beam((start, 0, 6.6), (end, 0, 6.6), (0.23, 0.45))
    for west, east in pairwise((-0.125, 9 * share, 9.125)):
        model.slab(rectangle(west, -0.25, east, 8.25), 9.6)
    return model


def joined(model):
    """The same frame, with columns through all storeys and beams through the columns."""
    model.remove("Column [AC]? S?", "Beam ?3-?3 F?")
    for name, at in Grid(*BAYS).crossings.items():
        if name[0] != "B":
            model.column(at, 0, 9.6, (0.25, 0.5))
    for level in (3.6, 6.6, 9.6):
        model.beam((0, 8, level), (9, 8, level), (0.23, 0.45))
    return model


def outcome(report):
    """Verdicts and figures, with X and Y in no order."""
    (building,) = report.buildings
    seismic = building.seismic
    both = sorted((d.storey_stiffness_kN_m[0], d.period_s, d.base_shear_kN) for d in (seismic.x, seismic.y))
    figures = [
        *(value for floor in building.floors for value in (floor.height_m, floor.weight_kN)),
        *(mode.period_s for mode in seismic.modes[:3]),
        *both[0],
        *both[1],
    ]
    counts = {
        rule.id: {
            name: bool(n) if rule.id.startswith("model") else n for name, n in dict(rule.counts).items()
        }
        for rule in report.rules
    }
    for found in counts.values():
        found.pop("not_applicable", None)
    return (report.verdict, building.system, counts), figures


def assert_same(report, reference):
    verdicts, figures = outcome(report)
    assert verdicts == reference[0]
    assert figures == pytest.approx(reference[1], rel=2e-3)


@pytest.fixture(scope="module")
def references():
    return {build: outcome(run(build(), soil="medium")) for build in (frame, house)}


@pytest.mark.parametrize("build", [frame, house])
@SEEDED
@given(style=STYLES)
def test_placement_unit_schema_and_order_change_nothing(build, style, references, tmp_path_factory):
    path = build().write(tmp_path_factory.mktemp("styled") / "model.ifc", **style)
    assert_same(run(path, soil="medium"), references[build])


@SEEDED
@given(share=st.floats(0.15, 0.85))
def test_splitting_members_changes_nothing(share, references):
    assert_same(run(split(frame(), share), soil="medium"), references[frame])


def test_joining_members_changes_nothing(references):
    assert_same(run(joined(frame()), soil="medium"), references[frame])
