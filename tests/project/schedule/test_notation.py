from contextlib import suppress

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from ifccheck.project.schedule import notation
from ifccheck.project.schedule.model import Bent, Length, Spaced

repeatable = settings(max_examples=150, deadline=None, database=None)
gaps = st.sampled_from(["", " ", "  ", "\u00a0"])
cases = st.sampled_from([str, str.upper, str.lower, str.title])

BAR_FORMS = (
    "{n}{_}-{_}{d}",
    "{n}{_}T{_}{d}",
    "{n}Y{d}",
    "{n}-{d}{_}#",
    "{n}{_}#{d}",
    "{n} nos {d} dia",
    "{n}{_}Nos. of {d}{_}mm",
    "{n}{_}-{_}T{d}",
    "{n}\u2013{d}\u00d8",
    "{n}\u03c6{d}",
    "{n}{_}x{_}{d}",
    "{d} mm dia - {n} nos",
    "{n}-{d} tor",
    "{n} bars of {d} mm",
)
LINK_FORMS = (
    "{d}{_}@{_}{s}",
    "T{d} @ {s} c/c",
    "Y{d}{_}@{s}{_}mm{_}c/c",
    "{d}#{_}@{_}{s}",
    "{d} mm dia stirrups at {s} mm C/C",
    "\u00d8{d}@{s}cc",
    "T{d}-{s} c/c",
    "{d}T @ {s}",
)


@seed(13920)
@repeatable
@given(
    st.lists(
        st.tuples(st.integers(1, 40), st.sampled_from(notation.BAR_SIZES), st.sampled_from(BAR_FORMS)),
        min_size=1,
        max_size=3,
    ),
    gaps,
    cases,
    st.sampled_from(["+", " + ", ", ", " & ", "\n", " +\n"]),
)
def test_bars_read_the_same_however_they_are_typed(groups, gap, case, joint):
    text = case(joint.join(form.format(n=n, d=d, _=gap) for n, d, form in groups))
    assert notation.bars(text) == tuple(
        sorted((d / 1000 for n, d, _ in groups for _ in range(n)), reverse=True)
    )


@seed(13920)
@repeatable
@given(
    st.sampled_from((6, 8, 10, 12)),
    st.integers(50, 150),
    st.none() | st.integers(151, 450),
    st.none() | st.integers(2, 8),
    st.sampled_from(LINK_FORMS),
    st.sampled_from(["{}L-", "{} legged ", "{}L "]),
    gaps,
    cases,
)
def test_links_read_the_same_however_they_are_typed(d, close, wider, legs, form, legs_form, gap, case):
    spacing = f"{close}{gap}/{gap}{wider}" if wider else close
    text = case((legs_form.format(legs) if legs else "") + form.format(d=d, s=spacing, _=gap))
    assert notation.spaced(text) == Spaced(d / 1000, close / 1000, wider and wider / 1000, legs)


@seed(13920)
@repeatable
@given(st.text("0123456789 -+@/#.,TtYLdmx%\u00b2\u0663", max_size=12) | st.text(max_size=12))
def test_any_text_is_read_or_refused_and_is_never_both_bars_and_links(text):
    read = set()
    for name in (
        "bars",
        "spaced",
        "spacing",
        "length",
        "part_of_span",
        "lap",
        "lap_start",
        "share",
        "hook",
        "anchorage",
        "legs",
        "curtains",
    ):
        with suppress(ValueError):
            getattr(notation, name)(text)
            read.add(name)
    assert not {"bars", "spaced"} <= read


@pytest.mark.parametrize(
    ("parse", "text", "value"),
    [
        (notation.bars, "4-20# + 2-16#", (0.02,) * 4 + (0.016,) * 2),
        (notation.bars, "12-16", (0.016,) * 12),
        (notation.bars, "Nil", ()),
        (notation.spaced, "2L-8 @ 100/150", Spaced(0.008, 0.1, 0.15, 2)),
        (notation.spaced, "8@100/150/100", Spaced(0.008, 0.1, 0.15)),
        (notation.spaced, '8 @ 4"/6" c/c', Spaced(0.008, 0.1016, 0.1524)),
        (notation.spaced, "8 @ 10/15 cm", Spaced(0.008, 0.1, 0.15)),
        (notation.spaced, "T8@100 (4L)", Spaced(0.008, 0.1, legs=4)),
        (notation.spaced, "T10@200 E.F.", Spaced(0.01, 0.2, curtains=2)),
        (notation.spaced, "10 @ 200 c/c on both faces", Spaced(0.01, 0.2, curtains=2)),
        (notation.length, "50 d", Length(50, "d")),
        (notation.length, "1,200", Length(1.2)),
        (notation.length, "1 200 mm", Length(1.2)),
        (notation.length, "1.20E+03", Length(1.2)),
        (notation.length, "1,2 m", Length(1.2)),
        (notation.part_of_span, "L/4", Length(0.25, "span")),
        (notation.part_of_span, "Full height", Length(1, "span")),
        (notation.hook, "135\u00b0, 10d", Bent(135, Length(10, "d"))),
        (notation.anchorage, "900 bent", Bent(90, Length(0.9))),
        (notation.anchorage, "900", Bent(0, Length(0.9))),
        (notation.share, "0.5", 0.5),
        (notation.share, "50", 0.5),
        (notation.legs, "4 x 3", (3, 4)),
        (notation.size, "300X450 mm", (0.3, 0.45)),
        (notation.size, '9" x 18"', (0.2286, 0.4572)),
        (notation.size, "as per plan", ()),
    ],
)
def test_a_cell_has_its_value(parse, text, value):
    assert parse(text) == value


@pytest.mark.parametrize(
    "text", ["420", "20-4", "4", "4 20", "-16", "4/20", "4-20/2-16", "0-20", "4-#5", "4-20+", "46132", "4.20"]
)
def test_ambiguous_bars_are_refused(text):
    with pytest.raises(ValueError, match=r"count|diameter"):
        notation.bars(text)


@pytest.mark.parametrize(
    "text", ["8-100", "8@150/100", "8@4", "100@8", "2-8@100", "8@100/150/200", "8@", "8@0.1", "1L-8@100"]
)
def test_ambiguous_links_are_refused(text):
    with pytest.raises(ValueError, match=r"spacing|between|length|legs"):
        notation.spaced(text)


@pytest.mark.parametrize(
    "text",
    [
        "Apr-20",
        "20-Apr",
        "20-Apr-26",
        "2026-04-20",
        "04/20/2026",
        "20.04.2026",
        "4/20/26",
        "2026-04-20 00:00:00",
    ],
)
def test_what_a_spreadsheet_makes_of_4_20_is_known_for_a_date(text):
    assert notation.is_date(text)
