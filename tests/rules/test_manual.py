"""The manual's pages on rules and on the project file say what the product does."""

import re
from typing import get_args

import pytest

from fixtures.buildings import rc_frame
from ifccheck.cli.main import main
from ifccheck.project.load import parse_project
from ifccheck.project.model import Occupancy, Project
from ifccheck.project.words import Role, Substance, System
from tests.support.checking import failed, findings, run
from tests.support.references import DOCS, pages


def yaml_blocks(page):
    return re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


def test_the_reference_pages_are_up_to_date():
    stale = [path.name for path, text in pages().items() if path.read_text("utf-8") != text]
    assert not stale, "Run: python -m tests.support.references"


def test_the_project_files_page_has_a_valid_example_and_every_key():
    assert parse_project(yaml_blocks("project-file.md")[0], "example").seismic_zone == "V"
    page = (DOCS / "project-file.md").read_text("utf-8")
    words = (*Project.model_fields, *get_args(Occupancy), *Role, *System, *Substance)
    assert [word for word in words if f"`{word}`" not in page] == []


@pytest.fixture
def pack(tmp_path):
    for name, text in zip(("pack.yaml", "columns.yaml"), yaml_blocks("writing-rules.md"), strict=True):
        (tmp_path / name).write_text(text, "utf-8")
    return tmp_path


@pytest.fixture
def command(capsys):
    def call(*args):
        with pytest.raises(SystemExit) as exit:
            main(["rules", *map(str, args)])
        return exit.value.code, " ".join("".join(capsys.readouterr()).split())

    return call


def test_the_guides_pack_checks_a_building(pack):
    frame = rc_frame(bays_x=(4,), bays_y=(4,), heights=(4,), column=(0.3, 0.45))
    report = run(frame, rules=[pack], select=["my-office", "is13920.column-size"])
    columns = set(frame.guids("Column *"))
    assert failed(report, "my-office.column-slenderness") == failed(report, "is13920.column-size") == columns
    assert "Office standard cl. 2.2 asks for 350 mm" in findings(report, "is13920.column-size")[0].message


def test_rules_test(pack, command):
    assert command("test", pack) == (0, "4 examples of 2 rules: all hold.")
    topic = pack / "columns.yaml"
    text = topic.read_text("utf-8")
    topic.write_text(text.replace("IV: 10", "IV: 20"), "utf-8")
    status, said = command("test", pack)
    assert status == 1
    assert "columns.yaml, line 21: my-office.column-slenderness: this example should be `fail`" in said
    topic.write_text(text.replace("/ column.least_side", "/ column.least_sid"), "utf-8")
    status, said = command("test", pack)
    assert status == 2
    assert re.search(r"columns\.yaml, line 14: .*Did you mean least_side\?", said)


@pytest.mark.parametrize(
    ("args", "status", "words"),
    [
        (["list", "is13920.column-s*"], 0, "(tightened by my-office)"),
        (["list", "my-office"], 0, "my-office.column-slenderness warning 2.1 Columns are stocky"),
        (["show", "IS13920.column-size"], 0, "least = 350 * mm"),
        (["show", "is13920.colum-size"], 2, "Did you mean is13920.column-size?"),
    ],
)
def test_rules_list_and_show(pack, command, args, status, words):
    found, said = command(*args, "--rules", pack)
    assert (found, words in said) == (status, True)


def test_rules_facts(command):
    assert "column.least_side mm" in command("facts", "Column")[1]
    assert command("facts", "colum") == (2, "Error: 'colum' is not a kind of subject. Did you mean column?")
