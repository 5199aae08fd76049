import zipfile

import pytest

from ifccheck.errors import CheckError
from ifccheck.service import intake
from tests.support.service import zipped


def taken(tmp_path, files, **options):
    return intake.take_in([("s.zip", zipped(tmp_path / "s", files, **options))], tmp_path / "a" / "b" / "in")


def test_files_are_sorted_by_kind(tmp_path):
    names = [
        "x/str.ifc",
        "x/arc.IFCZIP",
        "x/p.yml",
        "bars.xlsx",
        "plan.pdf",
        "rules/pack.yaml",
        "rules/a.yaml",
    ]
    inputs = taken(tmp_path, dict.fromkeys([*names, "__MACOSX/x/._str.ifc", "~$bars.xlsx", ".ci.yml"], ""))
    assert [path.name for path in inputs.models] == ["arc.IFCZIP", "str.ifc"]
    assert (inputs.project.name, [path.name for path in inputs.schedules]) == ("p.yml", ["bars.xlsx"])
    assert inputs.unused == ("plan.pdf", "rules/pack.yaml", "rules/a.yaml")


@pytest.mark.parametrize(
    ("name", "stored"),
    [
        ("../../m.ifc", "m.ifc"),
        ("..\\..\\m.ifc", "m.ifc"),
        ("C:m.ifc", "C_m.ifc"),
        ("nul.ifc", "_nul.ifc"),
        ("COM1.x.ifc", "_COM1.x.ifc"),
        (".hidden/.m.ifc", ".m.ifc"),
        ("a\nb?.ifc", "a b_.ifc"),
        ("घ" * 200 + ".ifc", "घ" * 60 + ".ifc"),
    ],
)
def test_a_name_never_chooses_the_place(tmp_path, name, stored):
    (model,) = taken(tmp_path, {name: "text"}).models
    assert model == tmp_path / "a" / "b" / "in" / "0" / stored
    assert {path for path in tmp_path.rglob("*") if path.is_file()} == {tmp_path / "s", model}


def test_an_absolute_name_does_not_either(tmp_path):
    (model,) = taken(tmp_path, {str(tmp_path / "m.ifc"): "text"}).models
    assert model.parent.name == "0"
    assert not (tmp_path / "m.ifc").exists()


def test_models_of_one_name_are_both_kept(tmp_path):
    assert [path.read_text() for path in taken(tmp_path, {"a/m.ifc": "1", "b/m.ifc": "2"}).models] == [
        "1",
        "2",
    ]


def test_project_yaml_wins_among_several(tmp_path):
    assert taken(tmp_path, {"m.ifc": "", "a.yaml": "", "Project.yaml": ""}).project.name == "Project.yaml"


@pytest.mark.parametrize(
    ("files", "options", "words"),
    [
        ({"plan.rvt": ""}, {}, "no IFC model"),
        ({"m.ifc": "", "a.yaml": "", "b.yaml": ""}, {}, "several project files: a.yaml, b.yaml"),
        ({"m.ifc": "", "more.zip": ""}, {}, "another zip"),
        ({"m.ifc": ""}, {"compression": zipfile.ZIP_BZIP2}, "unusual compression"),
        ({"m.ifc": "0" * 3_000_000}, {"compression": zipfile.ZIP_DEFLATED}, "the limit is 2 MB"),
        ({f"{n}.ifc": "" for n in range(1001)}, {}, "over 1,000 files"),
    ],
)
def test_refused_before_anything_is_written(tmp_path, monkeypatch, files, options, words):
    monkeypatch.setattr(intake, "MOST_BYTES", 2 * 2**20)
    with pytest.raises(CheckError, match=words):
        taken(tmp_path, files, **options)
    assert not (tmp_path / "a").exists()


@pytest.mark.parametrize("damage", [lambda data: data[:40], lambda data: data.replace(b"text", b"next")])
def test_a_damaged_zip(tmp_path, damage):
    path = zipped(tmp_path / "s", {"m.ifc": "text"})
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(CheckError, match="damaged"):
        intake.take_in([("s.zip", path)], tmp_path / "in")
