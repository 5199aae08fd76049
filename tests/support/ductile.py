"""Checking small frames against IS 13920 alone."""

import tempfile
from pathlib import Path

import yaml

from ifccheck.analysis.concrete.is456 import Is456
from tests.support.checking import run
from tests.support.rebar import Frame

PACK = Path(__file__).parents[2] / "rules" / "is13920-2016"


def is456():
    return Is456.from_tables(yaml.safe_load((PACK / "is456.yaml").read_text(encoding="utf-8"))["tables"])


def sound_frame(changes=None, **sizes):
    """A frame that meets every rule, but for the changes."""
    return Frame({"Column *": {"bar": 28, "lap": 0}, **(changes or {})}, **sizes)


def check(builder, schedule=None, **project):
    """`schedule` is the text of a CSV file, or a Frame."""
    project = {"soil": "medium", "infill": "none", "select": ["is13920"], **project}
    if schedule is None:
        return run(builder, **project)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "schedule.csv")
        if isinstance(schedule, Frame):
            schedule.schedule(path)
        else:
            path.write_text(schedule, encoding="utf-8")
        return run(builder, schedules=[path], **project)


def faults(report, status="fail"):
    """The names of the elements that each rule fails on, by the rule's id without its pack."""
    names = {element.guid: element.name for element in report.elements}
    found = {}
    for finding in report.findings:
        if finding.status == status:
            where = {names.get(instance.element) for instance in finding.instances}
            found.setdefault(finding.rule.removeprefix("is13920."), set()).update(where)
    return found
