"""Real exports. The model-labelled figures here were read off elevations of their walls."""

import pytest

from tests.support.checking import instances, outcomes, run


def checked(shared, name):
    return run(shared / "models" / f"{name}.ifc", soil="medium", select=["is4326"])


def test_the_institute(shared):
    report = checked(shared, "kit-institute")
    # Its slabs lie 300 mm over the window heads, so they are roof bands and no lintel bands.
    assert outcomes(report, "is4326.lintel-band") == {"fail"}
    assert min(instance.point[2] for instance in instances(report, "is4326.roof-band")) > 9
    assert len(instances(report, "is4326.gable-band")) == 4
    assert {round(instance.actual) for instance in instances(report, "is4326.pier-width")} == {400, 500, 550}


def test_the_apartment_block_of_walls_alone(shared):
    report = checked(shared, "schependomlaan-masonry")
    assert outcomes(report, "is4326.roof-band") == {"undetermined"}
    # The mansard rakes only the ends of its walls.
    assert max(instance.actual for instance in instances(report, "is4326.gable-band")) < 1200
    assert pytest.approx(438, abs=1) in [
        instance.actual for instance in instances(report, "is4326.opening-corner")
    ]


def test_a_roof_of_no_stated_material_does_not_tie_the_gables(shared):
    assert len(instances(checked(shared, "fzk-haus"), "is4326.gable-band")) == 2
