import pytest

from ifccheck.errors import CheckError
from ifccheck.service.batch.submissions import Submission, find_submissions


def touch(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()


def test_each_model_folder_and_zip_is_one_submission(tmp_path):
    touch(tmp_path, "a.IFC", "A.yaml", "a.csv", "b.ifczip", "b.yaml", "c.zip", "d/x/m.ifc", "d/.git/config")
    touch(tmp_path, "plan.rvt", "._a.ifc", "Thumbs.db", "out/index.html")
    found, strays = find_submissions(tmp_path, apart=[tmp_path / "out", tmp_path / "b.yaml"])
    assert {it.name: sorted(name for name, _ in it.files()) for it in found} == {
        "a.IFC": ["A.yaml", "a.IFC", "a.csv"],
        "b.ifczip": ["b.ifczip"],
        "c.zip": ["c.zip"],
        "d": ["x/m.ifc"],
    }
    assert strays == ["plan.rvt"]


@pytest.mark.parametrize("target", ["other", "other/m.ifc", "absent.ifc"])
def test_a_link_in_a_submission_is_refused(tmp_path, target):
    touch(tmp_path, "one/m.ifc", "other/m.ifc")
    try:
        (tmp_path / "one" / "link.ifc").symlink_to(tmp_path / target)
    except OSError:
        pytest.skip("This user may not make links")
    with pytest.raises(CheckError, match="is a link"):
        Submission(tmp_path / "one").files()
