import networkx as nx
import pytest

from fixtures.buildings import brick_house, rc_frame
from ifccheck.cli.main import main
from ifccheck.project.load import load_project, parse_project


def command(capsys, *args):
    with pytest.raises(SystemExit) as stop:
        main([str(arg) for arg in args])
    captured = capsys.readouterr()
    return stop.value.code, captured.out + captured.err


@pytest.fixture
def frame(tmp_path):
    model = rc_frame().relabel("Beam *", material=None, type_name='B "[red]"\x1b 300')
    return model, model.write(tmp_path / "frame.ifc")


def test_inspect_needs_no_zone(capsys, frame):
    status, said = command(capsys, "inspect", frame[1])
    assert status == 0
    for words in ("rc-frame", "Floor 2", "an upright member", "slabs", "RCC M25", "25.0"):
        assert words in said


def test_an_element_is_shown_with_its_load_path(capsys, frame):
    model, path = frame
    _, said = command(capsys, "inspect", path, "--element", model.guid("Column B2 S2"))
    steps = ["450 x 450 mm", model.guid("Column B2 S1"), model.guid("Footing B2"), "ground"]
    places = [said.index(step) for step in steps]
    assert places == sorted(places)


def test_an_unknown_element_is_refused(capsys, frame):
    status, said = command(capsys, "inspect", frame[1], "--element", "nothing")
    assert (status, "GUID nothing" in said) == (2, True)


def test_the_graph_is_written_as_graphml(capsys, frame, tmp_path):
    command(capsys, "inspect", frame[1], "--graphml", tmp_path / "frame.graphml")
    graph = nx.read_graphml(tmp_path / "frame.graphml")
    assert sum(role == "column" for _, role in graph.nodes(data="role")) == 18
    assert nx.ancestors(graph, "ground") == set(graph) - {"ground"}


def test_init_writes_a_project_file_and_a_schedule_that_check_accepts(capsys, frame, tmp_path):
    path, schedule = frame[1], tmp_path / "bars.csv"
    assert command(capsys, "init", path, "--town", "Shimla", "--schedule", schedule)[0] == 0
    assert load_project(path.with_suffix(".yaml")).seismic_zone == "IV"
    assert "C1" in schedule.read_text("utf-8-sig")
    assert command(capsys, "check", path, "--project", path.with_suffix(".yaml"), "--schedule", schedule)[
        0
    ] in (0, 1)


@pytest.mark.parametrize(
    "model", [brick_house(), rc_frame().relabel("Beam *", material=None, type_name="B: #1")]
)
def test_every_commented_setting_is_valid(capsys, tmp_path, model):
    command(capsys, "init", model.write(tmp_path / "model.ifc"), "--zone", "V")
    lines = (tmp_path / "model.yaml").read_text("utf-8").splitlines()
    settings = [
        line[2:] if line[:2] == "# " and line[2:3] == line[2:3].lower() and ":" in line else line
        for line in lines
    ]
    project = parse_project("\n".join(settings), "model.yaml")
    assert (project.soil, project.base_level, len(project.overrides)) == ("medium", 0, 1)


def test_init_leaves_an_existing_file_alone(capsys, frame):
    project = frame[1].with_suffix(".yaml")
    project.write_text("zone: V", "utf-8")
    assert command(capsys, "init", frame[1])[0] == 2
    assert project.read_text("utf-8") == "zone: V"
