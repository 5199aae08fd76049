import errno
import os

import pytest

import ifccheck
from ifccheck import CheckError
from ifccheck.report.outputs import vet
from tests.support.reports import Frame

REPORT = Frame(storeys=1).report()


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "project.yaml"
    path.write_text("zone: IV", encoding="utf-8")
    return path


@pytest.mark.parametrize("name", ["project.yaml", "PROJECT.YAML", "out/../project.yaml"])
def test_an_output_cannot_be_an_input(project, name):
    for given in (project, project.parent):
        with pytest.raises(CheckError, match="would overwrite the input"):
            vet({"json": project.parent / name}, [given], None)


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_an_output_cannot_be_a_link_to_an_input(project, link):
    try:
        link(project, project.with_name("report.json"))
    except OSError:
        pytest.skip("Links cannot be made here")
    with pytest.raises(CheckError, match="would overwrite the input"):
        vet({"json": project.with_name("report.json")}, [project], None)


@pytest.mark.parametrize(
    ("names", "words"),
    [
        ({"json": "other.IFC"}, "named like a model"),
        ({"bcf": "other.yml"}, "named like a project file"),
        ({"json": "issues.bcf"}, "named like a BCF file"),
        ({"json": "."}, "is a folder"),
        ({"json": "project.yaml/report.json"}, "is a file"),
        ({"json": "a.out", "junit": "A.out"}, "Two reports"),
    ],
)
def test_other_unfit_outputs_are_refused(project, names, words):
    with pytest.raises(CheckError, match=words):
        vet({kind: project.parent / name for kind, name in names.items()}, [], None)


def test_the_previous_report_may_be_replaced_only_by_its_own_format(tmp_path):
    previous = tmp_path / "report.json"
    ifccheck.write(REPORT, json=previous)
    vet({"json": previous}, [], previous)
    with pytest.raises(CheckError, match="would overwrite the input"):
        vet({"junit": previous}, [], previous)


@pytest.mark.parametrize(
    ("mishap", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), CheckError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_mishap_on_the_second_file_leaves_both_as_they_were(tmp_path, monkeypatch, mishap, raised):
    calls = iter([None, mishap])

    def fsync(descriptor):
        if error := next(calls):
            raise error

    (tmp_path / "a.json").write_bytes(b"earlier")
    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(raised):
        ifccheck.write(REPORT, json=tmp_path / "a.json", junit=tmp_path / "b.xml")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a.json": b"earlier"}


def test_missing_folders_are_made(tmp_path):
    ifccheck.write(REPORT, json=tmp_path / "नया" / "a b" / "report.json")
    assert [path.name for path in tmp_path.rglob("*.*")] == ["report.json"]
