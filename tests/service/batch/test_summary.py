from ifccheck.service.batch.summary import worst_first, write_summary
from tests.support.service import office, summary
from tests.support.summaries import MARKUP, ROWS


def test_worst_first():
    assert worst_first(reversed(ROWS)) == ROWS


def test_names_stay_text_in_the_table(tmp_path):
    write_summary(tmp_path, ROWS, office(), [])
    rows = summary(tmp_path)
    assert rows[MARKUP]["project"] == "'=1+1"
    assert rows["'@SUM(1); [2J =1"]["reason"] == f"'-{MARKUP}"
    assert [rows[name]["lowered"] for name in ("trusting", "घर", "later")] == ["2", "0", ""]
    assert {row["version"] for row in rows.values()} == {"1"}
