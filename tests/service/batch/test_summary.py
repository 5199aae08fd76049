from ifccheck.service.batch.summary import Row, worst_first, write_summary
from ifccheck.service.result import Result, not_checked
from tests.support.browser import browser, tab  # noqa: F401
from tests.support.service import office, summary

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


def test_worst_first():
    assert worst_first(reversed(ROWS)) == ROWS


def test_names_stay_text_in_the_table(tmp_path):
    write_summary(tmp_path, ROWS, office(), [])
    rows = summary(tmp_path)
    assert rows[MARKUP]["project"] == "'=1+1"
    assert rows["'@SUM(1); [2J =1"]["reason"] == f"'-{MARKUP}"
    assert [rows[name]["lowered"] for name in ("trusting", "घर", "later")] == ["2", "0", ""]
    assert {row["version"] for row in rows.values()} == {"1"}


def test_the_index_shows_names_as_text_and_narrows_the_list(tmp_path, tab):  # noqa: F811
    write_summary(tmp_path, ROWS, office(zone="IV"), [MARKUP])
    page = tab.page
    page.goto((tmp_path / "index.html").as_uri())

    def shown():
        return page.locator(".entry:visible h3").all_inner_texts()

    assert shown()[:2] == ["many", MARKUP]
    assert page.locator("img").count() == 0
    page.get_by_role("button", name="1 Lowers the demand").click()
    assert shown() == ["trusting"]
    page.get_by_role("button", name="2 Pass").click()
    page.get_by_role("searchbox").fill("घर")
    assert shown() == ["घर"]
    assert tab.errors == []
