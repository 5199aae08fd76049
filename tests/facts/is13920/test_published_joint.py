"""The worked example of an interior joint, measured on a built model."""

from dataclasses import replace

import pytest

from fixtures.buildings import rc_frame
from ifccheck.facts.is13920 import joints
from ifccheck.facts.is13920.framing import joints as joints_of
from ifccheck.facts.subjects import In
from ifccheck.project.schedule import read_schedules
from tests.support.surveying import survey_of


def test_the_bars_pull_less_the_columns_shear_acts_on_the_published_area(tmp_path):
    model = rc_frame((5, 5), (5, 5), (3, 3), column=(0.3, 0.4), beam=(0.3, 0.5), material="Concrete M30")
    schedule = tmp_path / "schedule.csv"
    schedule.write_text("Mark,Top,Bottom,Cover\nB1,5T16,2T18,25\n", encoding="utf-8")
    survey = survey_of(model.write(tmp_path / "model.ifc"), materials={"steel": "Fe415"})
    (scope,) = replace(survey, schedule=read_schedules([schedule]), memo={}).scopes
    (column,) = (it for it in scope.building.columns if it.guid == model.guid("Column B2 S1"))
    (joint,) = joints_of(In(scope, column))

    # The bars are 1005 and 509 mm2, for the example's 1000 and 500. Its resistances are twice too large,
    # so these are the recomputed 146 kNm in hogging and, by Annex G, 80 kNm in sagging.
    pull = 518.75 * 1.005 + 259.38 * 1.018
    assert joints.shear_stress(joint) * 120 == pytest.approx(pull - 1.4 * (146 + 80) / 3, rel=0.01)
    assert joints.confined_faces(joint) == 4
