import pytest

from ifccheck.report.content.digest import digest
from tests.support.pages import long_schedule, stilts
from tests.support.reports import ASPECT, LINKS, MASS, SIZE, WAIVER, Frame

FRAME = Frame(storeys=1)


def results(report):
    return {
        clause.rule: clause.result for standard in digest(report).standards for clause in standard.clauses
    }


def test_a_rule_passes_only_if_nothing_fails_or_is_open():
    found = FRAME.finding("A1/1", severity="note"), FRAME.finding("B1/1", needs="the bars")
    assert results(FRAME.report(*found, left_out=[LINKS])) == {
        SIZE: "Not decided",
        ASPECT: "Passes",
        LINKS: "Left out",
        MASS: "Does not apply",
    }
    assert results(FRAME.report(FRAME.finding("A1/1", waiver=WAIVER)))[SIZE] == "Waived"


def test_clauses_are_in_the_standard_s_order():
    clauses = [clause.clause for clause in digest(stilts()).standards[0].clauses]
    assert clauses.index("7.6.4") < clauses.index("7.10") < clauses.index("Table 5 (i)")


def test_what_to_mend_first_is_of_different_rules_and_in_plain_words():
    message = "2 columns are 230 mm thick; IS 13920:2016 cl. 7.1.1 asks for 300 mm. They may crush."
    read = digest(
        FRAME.report(
            FRAME.finding("A1/1", message=message),
            FRAME.finding("A2/1", key="other"),
            FRAME.finding("A3/1", rule=MASS, waiver=WAIVER),
            FRAME.finding("B1/1", rule=ASPECT, severity="warning"),
            FRAME.finding("B2/1", rule=LINKS, severity="note"),
        )
    )
    assert [(entry.number, entry.rule.id) for entry in read.first] == [(1, SIZE), (3, ASPECT)]
    assert read.first[0].gist == "2 columns are 230 mm thick."
    assert read.failures[-1].label == "Waived error"


def test_a_long_schedule_has_one_row_for_places_alike_and_parts_with_no_empty_column():
    (schedule,) = digest(long_schedule()).schedules
    first, _ = schedule.parts
    assert first.columns == ("Wall", "At", "Change")
    assert first.rows[0] == ("W0", "(0.50, 0.00, 1.00); (0.50, 4.00, 1.00)", "Widen the pier")


def test_the_calculation_can_be_followed_from_its_printed_figures():
    tables = {table.title: table for table in digest(stilts()).chapters[0].calculation}

    def figures(row):
        return [float(cell.replace(",", "") or 0) for cell in row[1:]]

    weights, forces = (
        tables["Seismic weight of each floor, kN"],
        tables["The base shear, shared among the floors"],
    )
    _, _, whole, _, base_shear, *_ = figures(forces.total)
    above = 0
    for sources, row in zip(weights.rows[::-1], forces.rows[::-1], strict=True):
        weight, height, moment, share, force, shear, *_ = figures(row)
        above += force
        assert sum(figures(sources)[:-1]) == pytest.approx(weight, abs=0.4)
        expected = (weight * height**2, moment / whole, share * base_shear, above)
        assert (moment, share, force, shear) == pytest.approx(expected, rel=0.005)
