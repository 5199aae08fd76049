"""Runs a rule's own examples."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ifccheck.engine.checks import check
from ifccheck.engine.findings import finding
from ifccheck.engine.nodes import Mistake, Type
from ifccheck.engine.packs import Origin
from ifccheck.engine.parse import fact_type, find_fact
from ifccheck.engine.programs import Program
from ifccheck.engine.records import Record, Records
from ifccheck.engine.results import Outcome
from ifccheck.engine.units import PLAIN, read_quantity
from ifccheck.engine.values import Unknown
from ifccheck.project.spelling import fold, quote, suggest
from ifccheck.project.typed import flag

LEFT_OUT = "a fact that the example leaves out"


@dataclass(frozen=True)
class Trial:
    """`fault` says, with the file and line, why an example did not hold. `said` is its finding's text."""

    rule: str
    expected: Outcome
    fault: str | None
    said: str = ""


def try_examples(program: Program) -> Iterator[Trial]:
    """A rule that lacks a passing or a failing example is refused."""
    draft, id = program.draft, program.rule.id
    examples = draft.entry.examples
    listed = {
        Outcome.PASS: examples.passing,
        Outcome.FAIL: examples.fail,
        Outcome.NOT_APPLICABLE: examples.not_applicable,
        Outcome.UNDETERMINED: examples.undetermined,
    }
    for expected, each in listed.items():
        if not each and expected in (Outcome.PASS, Outcome.FAIL):
            yield Trial(id, expected, f"{draft.origins['id']}: {id} needs an example under `{expected}`.")
        for index, example in enumerate(each):
            yield _try(
                program,
                {**examples.given, **example},
                expected,
                draft.origins["examples"].at(expected, index),
            )


def _try(program: Program, facts: Mapping[str, str | None], expected: Outcome, origin: Origin) -> Trial:
    id = program.rule.id
    try:
        checks = check(program, _record(program, facts))
    except ValueError as mistake:
        return Trial(id, expected, f"{origin}: {id}: {mistake}")
    # A failure of doubtful severity is both a failure and undetermined.
    outcomes = [one.outcome for one in checks] or [Outcome.NOT_APPLICABLE]
    if expected not in outcomes:
        why = (
            f" ({f'it needs {checks[0].needs}' if checks[0].needs else checks[0].working.text})"
            if checks
            else ""
        )
        return Trial(
            id, expected, f"{origin}: {id}: this example should be `{expected}`, but is `{outcomes[0]}`{why}."
        )
    if expected in (Outcome.PASS, Outcome.NOT_APPLICABLE):
        return Trial(id, expected, None)
    one = checks[outcomes.index(expected)]
    found = finding([one])
    return Trial(id, expected, None, f"{found.message} {found.remedy} [{one.working.text}]")


def _record(program: Program, facts: Mapping[str, str | None]) -> Record:
    """A subject, with its parents, that has these facts and no others."""
    compiler, own, shared = program.compiler, program.kind.name, Records()
    records = {name: Record(compiler.kinds[name], Unknown(LEFT_OUT), shared) for name in compiler.reach(own)}
    for name, record in records.items():
        record.update({way: records[other] for other, way in compiler.ancestors(name).items()})
    for name in program.facts:
        kind = name.partition(".")[0]
        records[kind][compiler.fact_slot(kind, program.facts[name])] = Unknown(name)
    for name, typed in facts.items():
        kind, _, fact_name = name.lower().partition(".")
        fact = find_fact(compiler.kinds, kind, fact_name)
        if kind not in records:
            raise Mistake(f"A rule for {own} cannot use {name}.")
        if (typed is not None and fold(typed) != "unknown") or typed in fact.choices:
            records[kind][compiler.fact_slot(kind, fact)] = _value(name, typed or "", fact_type(fact))
    return records[own]


def _value(name: str, typed: str, wanted: Type) -> Any:
    if wanted.sort == "text":
        choice = next((each for each in wanted.choices if fold(each) == fold(typed)), None)
        if wanted.choices and choice is None:
            raise Mistake(f"{name} is never {quote(typed)}.{suggest(typed, wanted.choices)}")
        return choice or typed
    if wanted.sort == "flag" and flag(typed) is not None:
        return flag(typed)
    if wanted.sort == "number" and (quantity := read_quantity(typed)):
        value, unit = quantity
        if unit is PLAIN:
            return value * wanted.unit.size
        if unit.dimension == wanted.unit.dimension:
            return value
    raise Mistake(f"{name} is {wanted}, but the example gives {quote(typed)}.")
