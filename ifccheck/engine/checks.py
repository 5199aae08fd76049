"""One rule on one subject."""

from collections.abc import Sequence
from typing import Any

from ifccheck.engine.programs import Program
from ifccheck.engine.records import Formula, Record, Values, View
from ifccheck.engine.results import Outcome, Rule, Severity, Working
from ifccheck.engine.units import unit_named
from ifccheck.engine.values import Unknown, first_unknown
from ifccheck.engine.vocabulary import Place, Value

Cases = tuple[tuple[str, str], ...]

PASS, FAIL, UNDETERMINED = Outcome.PASS, Outcome.FAIL, Outcome.UNDETERMINED


class Judged:
    """A Check. There are some hundred thousand in a tower, so it holds little and works out the rest.

    `also_fails` is the looser version of the rule whose failure this one stands for.
    """

    __slots__ = ("also_fails", "cases", "needs", "outcome", "program", "record", "severity")

    def __init__(
        self,
        program: Program,
        record: Record,
        outcome: Outcome,
        severity: Severity,
        needs: str | None = None,
        cases: Cases = (),
    ) -> None:
        self.program = program
        self.record = record
        self.outcome = outcome
        self.severity = severity
        self.needs = needs
        self.cases = cases
        self.also_fails: Rule | None = None

    @property
    def values(self) -> Values:
        return self.record.case(self.cases) if self.cases else self.record

    @property
    def rule(self) -> Rule:
        return self.program.rule

    @property
    def subject(self) -> object:
        return None if type(self.record.subject) is Unknown else self.record.subject

    @property
    def place(self) -> Place:
        return self.record.place or self.record.where()

    @property
    def working(self) -> Working:
        working = self.program.explainer.working(self.values)
        if not self.cases:
            return working
        text = f"{working.text} (case: {', '.join(case for _, case in self.cases)})"
        return Working(working.actual, working.limit, working.unit, text)

    @property
    def notes(self) -> tuple[str, ...]:
        if self.record.records.assumed.keys().isdisjoint(self.program.facts):
            return ()
        notes: dict[str, None] = {}
        view = View(self.record, self.cases, notes)
        self.program.when(view)
        self.program.require(view)
        if self.outcome is not PASS:
            _severities(self.program, view)
        return tuple(notes)

    def to_show(self, formula: Formula) -> Any:
        """A value that differs between cases, though the outcome did not, is shown for the first."""
        value, cases = formula(self.values), self.cases
        while type(value) is Unknown and value.cases:
            cases = (*cases, (value.needs, value.cases[0]))
            value = formula(self.record.case(cases))
        return value

    def value(self, name: str, unit: str = "") -> Value | None:
        node = self.program.lets[name]
        value = self.to_show(self.program.formula(node))
        if type(value) is not float:
            return value if isinstance(value, bool | str) else None
        wanted = unit_named(unit) if unit else node.type.unit
        if wanted.dimension != node.type.unit.dimension and not node.type.any_unit:
            raise ValueError(f"{name} is {node.type}, and cannot be given in {wanted}.")
        return value / wanted.size


def notes_of(checks: Sequence[Judged]) -> tuple[str, ...]:
    """What some checks of one rule rest on. It stops looking once it has every note that they could have."""
    if not checks:
        return ()
    assumed, found = checks[0].record.records.assumed, dict[str, None]()
    facts = {name for program in {one.program for one in checks} for name in program.facts}
    possible = {note for name in facts for note in assumed.get(name, ())}
    for one in checks:
        if found.keys() >= possible:
            break
        found.update(dict.fromkeys(one.notes))
    return tuple(found)


def check(program: Program, record: Record, cases: Cases = ()) -> Sequence[Judged]:
    """No check where the rule does not apply.

    A failure whose severity is in doubt gives two: it fails at the mildest, and is undetermined at
    the worst, so that neither is overstated.
    """
    values = record.case(cases) if cases else record
    applies = program.when(values)
    if applies is False:
        return ()
    met = program.require(values) if applies is True else applies
    if met is True:
        return (Judged(program, record, PASS, program.rule.severities[0], None, cases),)
    worst, mildest, doubt = _severities(program, values)
    if type(met) is Unknown and met.cases:
        return _for_each_case(program, record, cases, met)
    if doubt and doubt.cases:
        return _for_each_case(program, record, cases, doubt)
    if met is not False:
        return (Judged(program, record, UNDETERMINED, worst, met.needs, cases),)
    failure = Judged(program, record, FAIL, mildest, None, cases)
    return (
        (failure, Judged(program, record, UNDETERMINED, worst, doubt.needs, cases)) if doubt else (failure,)
    )


def _severities(program: Program, values: Values) -> tuple[Severity, Severity, Unknown | None]:
    """The worst and the mildest that it could be, and if they differ, what would settle it."""
    if len(program.severities) == 1:
        only = program.severities[0][1]
        return only, only, None
    possible: list[Severity] = []
    doubts: list[Any] = []
    for when, severity in program.severities:
        holds = when(values)
        if holds is not False:
            possible.append(severity)
            if holds is True:
                break
            doubts.append(holds)
    worst, mildest = min(possible, key=rank), max(possible, key=rank)
    return worst, mildest, None if worst is mildest else first_unknown(*doubts)


def rank(severity: Severity) -> int:
    return severity.rank


def _for_each_case(program: Program, record: Record, cases: Cases, open_input: Unknown) -> Sequence[Judged]:
    """The outcome that all the cases agree on. Passing and not applying agree."""
    each = [check(program, record, (*cases, (open_input.needs, case))) for case in open_input.cases]
    unmet = [one for checks in each for one in checks if one.outcome is not PASS]
    if not unmet:
        return next(filter(None, each), ())
    worst = min(unmet, key=lambda one: (one.severity.rank, one.outcome is not FAIL))
    # Where every case lacks something else, giving this input alone would settle nothing.
    lacking = all(checks and checks[-1].outcome is UNDETERMINED for checks in each)
    needs = each[0][-1].needs if lacking else open_input.needs
    doubt = Judged(program, record, UNDETERMINED, worst.severity, needs, worst.cases)
    if not all(checks and checks[0].outcome is FAIL for checks in each):
        return (doubt,)
    failure = max((checks[0] for checks in each), key=lambda one: one.severity.rank)
    return (failure,) if failure.severity is worst.severity else (failure, doubt)


def worse(ours: Sequence[Judged], theirs: Sequence[Judged]) -> Sequence[Judged]:
    """The checks of two versions of a rule, without those that another makes needless.

    So a user's version can never lift or soften what the standard finds.
    """
    kept = [
        one
        for one in ours
        if not any(_outweighs(other, one) and _is_stricter(other, one) for other in theirs)
    ]
    added = [other for other in theirs if not any(_outweighs(one, other) for one in kept)]
    for one in ours:
        if one.outcome is FAIL and one not in kept:
            for other in added:
                other.also_fails = one.also_fails or one.rule
    return [*kept, *added]


def _outweighs(one: Judged, other: Judged) -> bool:
    if other.outcome is PASS or one.outcome is PASS:
        return other.outcome is PASS
    return one.severity.rank <= other.severity.rank and (one.outcome is FAIL or other.outcome is UNDETERMINED)


def _is_stricter(one: Judged, other: Judged) -> bool:
    """Of two equal failures, the one with the further limit has the remedy that settles both."""
    if not _outweighs(other, one):
        return True
    if one.outcome is not FAIL:
        return False
    (actual, limit, _), (same, nearer, _) = (it.program.explainer.sides(it.values) for it in (one, other))
    numbers = all(type(value) is float for value in (actual, limit, nearer))
    return numbers and actual == same and (limit - nearer) * (nearer - actual) > 0
