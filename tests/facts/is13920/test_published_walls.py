"""Two published walls, built as models and given their published forces in place of an analysis."""

import numpy as np
import pytest

from fixtures.buildings import rc_frame
from ifccheck.analysis.frame.results import AXIAL, MOMENT_V, SHEAR_U, Combination
from ifccheck.facts.is13920 import wall_forces
from tests.support.checking import findings, instances
from tests.support.ductile import check


@pytest.fixture
def wall(monkeypatch):
    def checked(length, thickness, grade, axial, moment, shear, edition):
        gravity, quake = np.zeros((2, 2, 6))
        gravity[:, AXIAL], quake[:, MOMENT_V], quake[:, SHEAR_U] = axial, moment, shear
        monkeypatch.setattr(wall_forces, "combinations", lambda *_: [Combination("", gravity, quake, True)])
        model = rc_frame((8,), (6,), (3,))
        model.beam((1, 3, 0), (7, 3, 0), (1.0, 0.5), ifc_class="IfcFooting")
        model.wall((1, 3), (1 + length, 3), 0, 3, thickness, mark="W1", material=f"Concrete {grade}")
        # Two bars of 10 at 179.5 are 0.25 % of 350.
        schedule = "Mark,Vertical,Horizontal,Curtains,End bars\nW1,10@179,10@179,2,none\n"
        return check(model, schedule, codes={"is13920": edition}, materials={"steel": "Fe500D"})

    return checked


def test_the_edge_stress_calls_for_boundary_elements(wall):
    (finding,) = findings(wall(5.94, 0.35, "M40", 12128.24, 13383.35, 0, 2016), "is13920.boundary-element")
    assert "12.3 MPa" in finding.message


def test_the_resistance_is_just_under_that_of_annex_a(wall):
    (found,) = instances(wall(5.94, 0.35, "M40", 0.8 * 12128.24, 30000, 0, 2016), "is13920.wall-flexure")
    assert found.actual == pytest.approx(24788, rel=0.005)


def test_the_wall_of_the_older_edition(wall):
    """Twenty times its shear is applied, so that the stress shows in a finding."""
    report = wall(4.51, 0.3, "M45", 25902, 4083, 20 * 302, 1993)
    assert "23.2 MPa" in findings(report, "is13920.boundary-element")[0].message
    (found,) = instances(report, "is13920.wall-shear")
    assert (found.actual / 20, found.limit) == pytest.approx((0.279, 4.0), rel=0.001)
