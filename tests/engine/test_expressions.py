import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ifccheck.engine.nodes import Mistake
from ifccheck.engine.values import Unknown
from tests.support.toy_rules import evaluate

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)


@pytest.mark.parametrize(
    ("text", "facts", "value"),
    [
        ("3 / 2", {}, 1.5),
        ("post.span / post.depth", {"span": 6, "depth": 500}, 12),
        ("post.load / (post.side * post.depth) / MPa", {"load": 900, "side": 300, "depth": 300}, 10),
        ("5000 * sqrt(post.fck / MPa)", {"fck": 25}, 25000),
        ("sqrt(post.side * post.depth)", {"side": 100, "depth": 400}, 200),
        ("post.side ** 2 / mm2", {"side": 20}, 400),
        ("post.steel / percent", {"steel": 0.8}, 0.8),
        ("-post.n + abs(-2)", {"n": np.int64(5)}, -3),
        ("clamp(post.side, 100 * mm, 0.2 * m)", {"side": 450}, 200),
        ("round_up(post.side, 25 * mm)", {"side": 301}, 325),
        ("round_up(post.side, 25 * mm)", {"side": 300.0000001}, 300),
        ("round_down(post.side, 5 * mm)", {"side": 99.9999999}, 100),
        ("max(1, post.n, 3)", {"n": 7}, 7),
        ("1 if post.a else 2", {"a": np.False_}, 2),
    ],
)
def test_arithmetic(text, facts, value):
    assert evaluate(text, **facts) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "facts", "holds"),
    [
        ("post.side >= 300 * mm", {"side": 299.9999}, True),
        ("post.side >= 300 * mm", {"side": 299}, False),
        ("post.side > 300 * mm", {"side": 300.0001}, False),
        ("post.span <= 15 * m", {"span": 15.0004}, True),
        ("post.span <= 15 * m", {"span": 15.001}, False),
        ("post.side <= 0", {"side": 0.01}, True),
        ("post.n >= 0.4", {"n": 0.3998}, True),
        ("post.n >= 0.4", {"n": 0.399}, False),
        # Half a unit is no rounding error in steel area for each length.
        ("post.links >= 0.5 * mm2 / mm", {"links": 0.3}, False),
        ("post.side * post.side / post.depth >= 0.001 * post.depth", {"side": 10, "depth": 500}, False),
        ("post.side <= 100 * mm", {"side": math.inf}, False),
        ("1 <= post.n <= 3", {"n": 4}, False),
        ('house.zone in ("IV", "V")', {"zone": "IV"}, True),
        ('house.zone not in ("IV", "V")', {"zone": "IV"}, False),
        ("house.zone == \u201cV\u201d and post.n \u2265 2", {"zone": "V", "n": 2}, True),
        ("known(post.side)", {}, False),
    ],
)
def test_comparisons_and_their_tolerances(text, facts, holds):
    assert evaluate(text, **facts) is holds


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("post.n / post.k > 1", {"n": 1, "k": 0}),
        ("not post.n / post.k > 1", {"n": 0, "k": 0}),
        ("post.n != 1", {"n": math.nan}),
        ("max(1, post.n) >= 1", {"n": math.nan}),
        ("post.n - post.k != 0", {"n": math.inf, "k": math.inf}),
        ("sqrt(post.n) < 5", {"n": -1}),
        ("post.n ** 0.5 < 5", {"n": -1}),
        ("post.n ** post.k > 5", {"n": 1e9, "k": 1e9}),
        ("0 * post.n == 0", {}),
    ],
)
def test_what_has_no_answer_never_holds(text, facts):
    assert isinstance(evaluate(text, **facts), Unknown)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("post.side >= 300", "mixes a number in mm with a plain number"),
        ("post.side + post.load > 0", "mixes a number in mm with a number in kN"),
        ("post.side >= 300 mm", r"Write a quantity as 300 \* mm"),
        ("post.sied > 0", "Did you mean side"),
        ("psot.side > 0", "Did you mean post"),
        ("side > 0", "Did you mean post.side"),
        ('house.zone == "VI"', "never 'VI'"),
        ('house.zone in ("iv", "V")', "Did you mean IV"),
        ('house.zone > "II"', "compares numbers"),
        ("house.zone == 4", "mixes text"),
        ("post.n and post.a", "needs true or false"),
        ("mni(1, 2)", "Did you mean min"),
        ("min(post.n)", "at least 2"),
        ("post.side ** post.n", "fixed one"),
        ("1 / 0", "no answer"),
        ("9 ** 9 ** 9", "no answer"),
        ("post.n > 0,4", "decimals with a point"),
        ("[x for x in (1, 2)]", "not part of the rule language"),
        ("(lambda: 1)()", "not part of the rule language"),
        ("post.side.real", "needs a table"),
        ("1 + " * 600 + "1", "limit of 2000 characters"),
        ("not " * 400 + "post.a", "limit"),
        ("(" * 900 + "1" + ")" * 900, "not an expression"),
    ],
    ids=lambda value: value[:30],
)
def test_mistakes_are_found_on_reading(text, message):
    with pytest.raises(Mistake, match=message):
        evaluate(text)


numbers = st.recursive(
    st.sampled_from(["post.n", "post.k", "2", "0.5"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*"), inner)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner)
    ),
    max_leaves=6,
)
conditions = st.recursive(
    st.sampled_from(["post.a", "post.b"])
    | st.builds("{} {} {}".format, numbers, st.sampled_from(["<", ">=", "=="]), numbers),
    lambda inner: st.builds("({} {} {})".format, inner, st.sampled_from(["and", "or"]), inner)
    | st.builds("(not {})".format, inner)
    | st.builds("({} if {} else {})".format, inner, inner, inner),
    max_leaves=5,
)  # fmt: skip


@seeded
@given(numbers, st.integers(-9, 9), st.integers(-9, 9))
def test_arithmetic_agrees_with_python(text, n, k):
    assert evaluate(text, n=n, k=k) == eval(text, {"post": type("Post", (), {"n": n, "k": k})})


@seeded
@given(conditions, st.booleans(), st.integers(-3, 3))
def test_an_answer_without_some_facts_holds_whatever_they_are(text, a, n):
    partial = evaluate(text, a=a, n=n)
    whole = {evaluate(text, a=a, n=n, b=b, k=k) for b, k in product((True, False), (-2, 3))}
    assert whole <= {True, False}
    assert isinstance(partial, Unknown) or whole == {partial}


@seeded
@given(st.integers(1, 50_000), st.integers(1, 50_000), st.floats(-0.2, 0.2))
def test_lengths_compare_as_whole_millimetres_in_any_unit(side, limit, noise):
    assert evaluate(f"post.span >= {limit} * mm", span=(side + noise) / 1000) is (side >= limit)
    assert evaluate(f"post.side < {limit / 1000} * m", side=side + noise) is (side < limit)


TOKENS = ["post.side", "post.a", "house.zone", "table.t", "mm", "min", "known", "row_for", "1e999", "0",
          "2", "'V'", "None", "1j", "...", *"+-*/()[],.<\\\0", "**",
          "==", "in", "is", "not", "and", "if", "else"]  # fmt: skip


@settings(seeded, max_examples=500)
@given(st.lists(st.sampled_from(TOKENS), max_size=7).map(" ".join) | st.text(max_size=20))
def test_any_text_gives_a_value_or_a_mistake(text):
    try:
        value = evaluate(text, side=0, a=True)
    except Mistake as mistake:
        assert str(mistake).endswith((".", "?"))
    else:
        assert isinstance(value, bool | float | str | Unknown)
