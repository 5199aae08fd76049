"""Whole batches, with a real process for each submission."""

import json
import shutil

import pytest

from tests.support.command import command
from tests.support.service import HOUSE, HOUSE_FILE, are_gone, started, summary, until, zipped

CHEAT = """
zone: II
reduction: 3
codes: {is1893: 1984}
waivers: [{rule: is4326.lintel-band, building: 1, reason: Trust me, by: Me}]
masonry: {unit_strength: 2}
"""
PACK = "format: 1\nname: city\ntitle: City\nversion: 1\n"
RULES = """
rules:
- id: city.zone
  title: Nothing is built in zone V
  severity: error
  for: building
  require: building.zone != "V"
  why: The city says so.
  remedy: Build elsewhere.
  examples: {pass: {building.zone: IV}, fail: {building.zone: V}}
"""


def kill_and_resume(flags, out, mishaps):
    """The batch is killed in the last of its submissions, and redoes that alone."""
    with started("ifccheck", *flags, "--workers", 1) as process:
        orphans = until(lambda: mishaps.pids("waits"))
        assert "Another batch" in command(*flags).err
        process.kill()
    until(lambda: are_gone(orphans))
    assert summary(out)["sound"]["verdict"] == "waiting"

    mishaps.go()
    ran = command(*flags)

    assert (ran.status, ran.err) == (1, "3/3 sound: pass\n")
    assert summary(out)["cut.ifc"]["cause"] == "refused"
    assert not (out / ".ifccheck" / "work").exists()


def test_a_batch_survives_a_kill_a_truncated_file_a_crash_and_a_hang(tmp_path, mishaps):
    """One batch for all four, since each real check takes seconds."""
    inbox, out, pack = tmp_path / "in", tmp_path / "out", tmp_path / "city"
    (inbox / "sound").mkdir(parents=True)
    pack.mkdir()
    (pack / "pack.yaml").write_text(PACK)
    (pack / "rules.yaml").write_text(RULES)
    shutil.copy(HOUSE, inbox / "sound" / "waits.ifc")
    shutil.copy(HOUSE_FILE, inbox / "sound")
    zipped(inbox / "cheat.zip", {"../../house.ifc": HOUSE.read_bytes(), "p.yaml": CHEAT, "plan.pdf": ""})
    (inbox / "cut.ifc").write_bytes(HOUSE.read_bytes()[:9000])
    flags = ("batch", inbox, "--out", out, "--zone", "IV", "--rules", pack)
    kill_and_resume(flags, out, mishaps)

    # The short limit is safe on a slow machine, since the others are done.
    (inbox / "hangs.ifc").touch()
    (inbox / "crashes.ifc").touch()
    ran = command(*flags, "--time-limit", 2)

    assert "5 submissions: 1 fail, 3 not checked, 1 pass." in ran.out
    assert "3 were unchanged" in ran.out
    rows = summary(out)
    assert [(name, row["verdict"], row["cause"]) for name, row in rows.items()] == [
        ("cheat.zip", "fail", ""),
        ("crashes.ifc", "not-checked", "crashed"),
        ("cut.ifc", "not-checked", "refused"),
        ("hangs.ifc", "not-checked", "time-limit"),
        ("sound", "pass", ""),
    ]
    assert "exit status 7" in rows["crashes.ifc"]["reason"]
    assert "The last words." in rows["crashes.ifc"]["reason"]
    assert rows["cut.ifc"]["reason"].startswith("cut.ifc")
    assert len(mishaps.pids("hangs")) == 2
    assert are_gone(mishaps.pids("hangs"))

    cheat = rows["cheat.zip"]
    page = out / cheat["report"]
    report = json.loads(page.with_name("report.json").read_bytes())
    assert (cheat["zone"], cheat["lowered"], report["waivers"]) == ("IV", "1", [])
    assert cheat["lowered_by"] == report["lowered"][0] == "R is 3, where the default is 2 (reduction)."
    assert cheat["lowered_by"] in page.read_text("utf-8")
    assert "city.zone" in {rule["id"] for rule in report["rules"]}
    assert page.with_name("issues.bcf").is_file()
    assert list(tmp_path.rglob("house.ifc")) == []


def test_the_memory_limit_counts_the_whole_tree_of_processes(tmp_path, mishaps):
    (tmp_path / "swells.ifc").touch()
    command("batch", tmp_path, "--out", tmp_path / "out", "--zone", "IV", "--memory-limit", 100)
    (row,) = summary(tmp_path / "out").values()
    assert row["cause"] == "memory-limit"
    assert "100 MB" in row["reason"]
    assert until(lambda: are_gone(mishaps.pids("swells")))


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (("absent", "--out", "out"), "cannot be read"),
        (("bare", "--out", "out"), "holds no submission"),
        (("in", "--out", "in"), "among the submissions"),
        (("in", "--out", "in/flats"), "lies in, a submission"),
        (("in", "--out", "in/flats/out"), "lies in, a submission"),
        (("in", "--out", "in/flats/a.ifc/out"), "another folder"),
        (("in", "--out", "out", "--zone", "VI"), "zone"),
        (("in", "--out", "out", "--rules", "bare"), "pack.yaml"),
        (("in", "--out", "out", "--scheduler", "127.0.0.1:1", "--workers", 2), "Leave --workers out"),
    ],
)
def test_a_slip_in_the_command_stops_it_before_any_check(tmp_path, monkeypatch, args, words):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bare").mkdir()
    (tmp_path / "in" / "flats").mkdir(parents=True)
    (tmp_path / "in" / "flats" / "a.ifc").touch()
    ran = command("batch", *args)
    assert ran.status == 2
    assert words in ran.err


@pytest.mark.parametrize(
    ("args", "extra"),
    [
        (("batch", "in", "--out", "out", "--scheduler", "127.0.0.1:1"), "cluster"),
        (("batch", "in", "--out", "out", "--pdf"), "pdf"),
        (("serve",), "server"),
    ],
)
def test_a_missing_extra_is_named(monkeypatch, args, extra):
    monkeypatch.setattr("ifccheck.cli.batch.find_spec", lambda name: None)
    ran = command(*args)
    assert ran.status == 2
    assert f'pip install "ifccheck[{extra}]"' in ran.err
