"""The manual's examples run as they are printed."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import typer

from fixtures.buildings import rc_frame
from ifccheck.cli.main import app
from ifccheck.project.load import parse_project
from tests.support.command import command

ROOT = Path(__file__).parents[2]


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_python_example(capsys):
    Path("fixtures").mkdir()
    shutil.copy(ROOT / "fixtures" / "stilt-apartment.ifc", "fixtures")
    (example,) = blocks("python.md", "python")
    exec(example, {})
    printed = capsys.readouterr().out
    assert printed.startswith("fail ") and "is13920.column-size" in printed
    assert {path.name for path in Path("out").iterdir()} == {"report.json", "issues.bcf"}


def test_the_waiver_and_the_ci_recipe():
    project, recipe = blocks("pipelines.md", "yaml")
    assert len(parse_project(project, "project.yaml").waivers) == 1
    Path("base").mkdir()
    for seed, folder in enumerate(map(Path, ("base", "."))):
        frame = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3,), column=(0.23, 0.45))
        frame.write(folder / "model.ifc", guid_seed=seed)
        (folder / "project.yaml").write_text(project, encoding="utf-8")
    ran = [command(*shlex.split(line)) for line in re.findall(r"run: ifccheck (.*)", recipe)]
    assert [one.status for one in ran] == [0, 0]
    assert "FAIL" in ran[1].out and Path("results", "junit.xml").exists()


def test_every_flag_of_check_is_in_the_manual():
    flags = {flag for option in typer.main.get_command(app).commands["check"].params for flag in option.opts}
    assert {flag for flag in flags if flag.startswith("--") and f"`{flag}" not in page("command.md")} == set()
