import json
from pathlib import Path

import jsonschema

from ifccheck import Report
from ifccheck.report.json import render, schema
from tests.support.reports import AWKWARD, WAIVER, Frame

SCHEMA = Path(__file__).parents[2] / "docs" / "report.schema.json"
FRAME = Frame()
REPORT = FRAME.report(FRAME.finding("A1/1", message=AWKWARD), FRAME.finding("B1/1", waiver=WAIVER))


def test_the_committed_schema_is_current():
    assert SCHEMA.read_text(encoding="utf-8") == schema(), "Run: python -m ifccheck.report.json"


def test_a_report_fits_the_schema_and_leaves_the_solids_out():
    written = json.loads(render(REPORT))
    jsonschema.validate(written, json.loads(schema()), jsonschema.Draft202012Validator)
    assert written["schema"] == 1 and "details" not in written
    assert written["findings"][1]["waiver"]["reason"] == WAIVER.reason


def test_a_report_is_read_back_as_it_was():
    assert Report.model_validate_json(render(REPORT)) == REPORT
