"""A batch's rows, worst first, with names that must stay text."""

from ifccheck.service.batch.summary import Row
from ifccheck.service.result import Result, not_checked

MARKUP = '<img src=x onerror="document.title=1">'


def checked(name, verdict, errors=0, lowered=(), project="P"):
    result = Result(verdict=verdict, reason="So.", errors=errors, lowered=lowered, project=project, zone="IV")
    return Row(name, "reports/x", result)


ROWS = [
    checked("many", "fail", errors=9),
    checked(MARKUP, "fail", errors=2, project="=1+1"),
    Row("@SUM(1);\x1b[2J\n=1", "reports/x", not_checked("refused", f"-{MARKUP}")),
    Row("later", "reports/x", None),
    checked("open", "incomplete"),
    checked("trusting", "pass", lowered=(MARKUP, "R is 5.")),
    checked("घर", "pass"),
]
