"""What a second run redoes. The checks are stood in for, so that there can be many runs."""

import os
from dataclasses import replace

import pytest

from ifccheck.service.batch.records import home
from ifccheck.service.batch.run import run_batch
from ifccheck.service.result import Result, not_checked
from tests.support.service import office, summary

USUAL = office(zone="IV")


@pytest.fixture
def redone(tmp_path, monkeypatch):
    """Runs the batch in tmp_path, and gives the models that it checked. A model's text is its outcome."""
    checked = []

    def carry_out(order, work, stop):
        name, path = order.files[0]
        checked.append(name)
        if cause := path.read_text().strip():
            return not_checked(cause, "No."), {}
        return Result(verdict="pass", reason="Yes."), dict.fromkeys(order.office.reports.values(), b"")

    def run(settings=USUAL):
        checked.clear()
        run_batch(tmp_path, tmp_path / "out", settings)
        return sorted(checked)

    monkeypatch.setattr("ifccheck.service.batch.pool.carry_out", carry_out)
    (tmp_path / "a.ifc").write_text("")
    (tmp_path / "b.ifc").write_text(" ")
    assert run() == ["a.ifc", "b.ifc"]
    return run


def test_content_counts_and_dates_do_not(tmp_path, redone):
    os.utime(tmp_path / "a.ifc", (1e9, 1e9))
    before = (tmp_path / "b.ifc").stat()
    (tmp_path / "b.ifc").write_text("\t")
    os.utime(tmp_path / "b.ifc", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert redone() == ["b.ifc"]
    (tmp_path / "a.yaml").write_text("soil: rock")
    assert redone() == ["a.ifc"]
    assert redone() == []


@pytest.mark.parametrize(
    "changed",
    [
        office(zone="V"),
        office(zone="IV", masonry={"reinforced": False}),
        office(zone="IV", packs=({"pack.yaml": b"name: city"},)),
        replace(USUAL, with_pdf=True),
    ],
)
def test_other_settings_or_packs_redo_all(redone, changed):
    assert redone(changed) == ["a.ifc", "b.ifc"]
    assert redone(changed) == []


def test_another_version_redoes_all(redone, monkeypatch):
    monkeypatch.setattr("ifccheck.service.office.build", lambda: "99")
    assert redone() == ["a.ifc", "b.ifc"]


def test_a_lost_report_or_a_record_of_another_version_is_redone(tmp_path, redone):
    (tmp_path / "out" / home("a.ifc") / "issues.bcf").unlink()
    record = tmp_path / "out" / home("b.ifc") / "record.json"
    record.write_text(record.read_text().replace('"version": 1', '"version": 2'))
    assert redone() == ["a.ifc", "b.ifc"]


def test_a_limit_holds_until_it_is_raised_and_a_crash_is_tried_again(tmp_path, redone):
    for cause in ("time-limit", "memory-limit", "refused", "crashed"):
        (tmp_path / f"{cause}.ifc").write_text(cause)
    assert len(redone()) == 4
    assert redone() == ["crashed.ifc"]
    assert redone(office(zone="IV", seconds=999)) == ["crashed.ifc", "time-limit.ifc"]
    assert redone(office(zone="IV", megabytes=9999)) == ["crashed.ifc", "memory-limit.ifc"]


def test_no_report_outlives_its_model(tmp_path, redone):
    (tmp_path / "a.ifc").write_text("refused")
    (tmp_path / "b.ifc").unlink()
    redone()
    assert [path.name for path in (tmp_path / "out" / home("a.ifc")).iterdir()] == ["record.json"]
    assert list(summary(tmp_path / "out")) == ["a.ifc"]


def test_names_that_a_disk_confuses_get_folders_of_their_own():
    homes = {home(name) for name in ("a.ifc", "A.ifc", "a ifc", "..", "घर", "मकान", "\udcff")}
    assert len(homes) == 7
    assert all(path.isascii() and path.islower() and "." not in path for path in homes)
