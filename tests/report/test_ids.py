from pathlib import Path

import ifcopenshell
import pytest
from ifctester import ids

from fixtures.buildings import rc_frame
from ifccheck.cli.main import main

SAMPLES = Path(__file__).parents[2] / "fixtures"


def run_ids(*args):
    with pytest.raises(SystemExit) as exit:
        main(["ids", *map(str, args)])
    return exit.value.code


@pytest.fixture(scope="module")
def ids_path(tmp_path_factory):
    path = tmp_path_factory.mktemp("ids") / "needs.ids"
    assert run_ids(path) == 0
    return path


def failures(ids_path, model):
    wanted = ids.open(str(ids_path), validate=True)
    file = ifcopenshell.open(model)
    wanted.validate(file)
    assert wanted.specifications[0].applicable_entities
    return {
        each.name: {it.GlobalId for it in each.failed_entities}
        for each in wanted.specifications
        if not each.status
    }


@pytest.mark.parametrize("sample", ["stilt-apartment.ifc", "brick-house.ifc"])
def test_the_samples_have_the_data(ids_path, sample):
    assert failures(ids_path, SAMPLES / sample) == {}


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_missing_data_is_found_on_its_element(ids_path, tmp_path, schema):
    frame = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3,))
    frame.relabel("Column A1 S1", material=None)
    frame.relabel("Column B1 S1", material="Concrete")
    assert failures(ids_path, frame.write(tmp_path / "m.ifc", schema=schema)) == {
        "The structure has materials": {frame.guid("Column A1 S1")},
        "Concrete columns and beams name their grade": {frame.guid("Column B1 S1")},
    }


def test_it_is_printed_without_a_file(ids_path, capsys):
    assert run_ids() == 0
    assert capsys.readouterr().out == ids_path.read_text("utf-8")


def test_a_model_given_by_mistake_is_kept(tmp_path):
    model = tmp_path / "m.ifc"
    model.write_text("model", "utf-8")
    assert (run_ids(model), model.read_text("utf-8")) == (2, "model")
