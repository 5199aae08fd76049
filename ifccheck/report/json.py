"""The JSON report and its schema."""

import json
from pathlib import Path

from ifccheck.report.model import Report


def render(report: Report) -> str:
    return report.model_dump_json(indent=1) + "\n"


def schema() -> str:
    """The text of docs/report.schema.json."""
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    described = Report.model_json_schema(mode="serialization")
    return json.dumps(dialect | _open_and_untitled(described), indent=2) + "\n"


def _open_and_untitled(node: dict[str, object]) -> dict[str, object]:
    """Keys may be added within a version, so none is forbidden. Titles only repeat the keys."""
    return {
        key: _open_and_untitled(value) if isinstance(value, dict) else value
        for key, value in node.items()
        if not (key == "title" and isinstance(value, str)) and (key, value) != ("additionalProperties", False)
    }


if __name__ == "__main__":
    Path("docs", "report.schema.json").write_text(schema(), encoding="utf-8", newline="\n")
