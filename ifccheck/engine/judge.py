"""Runs every rule on every subject."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import reduce
from typing import Any

from ifccheck.engine.checks import FAIL, PASS, UNDETERMINED, Judged, check, notes_of, worse
from ifccheck.engine.findings import findings_of
from ifccheck.engine.formulas import Compiler
from ifccheck.engine.programs import Program
from ifccheck.engine.records import Record, Records, unknown_from, words
from ifccheck.engine.results import Finding, Judgement, Outcome, RuleResult
from ifccheck.engine.rulebook import Rulebook, covering_order
from ifccheck.engine.values import Unknown
from ifccheck.engine.vocabulary import Kind
from ifccheck.engine.waivers import Waivers
from ifccheck.project.waiver import Waiver


def judge(
    rulebook: Rulebook, context: object, waivers: Iterable[Waiver] = (), today: date | None = None
) -> Judgement:
    """`context` goes to each kind's `find`, unread."""
    subjects = _Subjects(context)
    accepted = Waivers(waivers, today or date.today())
    checks: dict[str, list[Judged]] = {}
    for rule_id in covering_order(rulebook.programs):
        versions = rulebook.programs[rule_id]
        records = subjects.of(versions[0].kind, versions[0].compiler)
        checks[rule_id] = _uncovered(_run(versions, records), versions[0], checks, accepted)
    results, findings = {}, list[Finding]()
    for rule in rulebook.rules:
        made = checks[rule.id]
        notes = notes_of([one for one in made if one.outcome is PASS])
        results[rule.id] = RuleResult(rule, _counts(made, len(subjects.found[rule.kind])), tuple(made), notes)
        findings += findings_of([one for one in made if one.outcome is not PASS], accepted)
    findings.sort(
        key=lambda it: (it.waiver is not None, it.outcome is not FAIL, it.severity.rank, -_reach(it))
    )
    return Judgement(results, tuple(findings), accepted.uses(results))


def _reach(finding: Finding) -> int:
    """How many elements a failure concerns, which orders those of one severity."""
    places = [one.place for one in finding.instances] if finding.outcome is FAIL else []
    return len({guid for place in places for guid in (place.element, *place.related) if guid})


def _counts(checks: Sequence[Judged], subjects: int) -> dict[Outcome, int]:
    outcomes = [one.outcome for one in checks]
    counts = {outcome: outcomes.count(outcome) for outcome in (PASS, FAIL, UNDETERMINED)}
    return counts | {Outcome.NOT_APPLICABLE: subjects - len({id(one.record) for one in checks})}


def _run(versions: Sequence[Program], records: Sequence[Record]) -> list[Judged]:
    if len(versions) == 1:
        program = versions[0]
        checks = [one for record in records for one in check(program, record)]
    else:
        checks = [
            one for record in records for one in reduce(worse, (check(each, record) for each in versions))
        ]
    if records and type(records[-1].subject) is Unknown:
        # Nothing passes or fails for subjects that may not even be there.
        for one in checks:
            if type(one.record.subject) is Unknown:
                one.outcome, one.needs = UNDETERMINED, one.record.subject.needs
    return checks


def _uncovered(
    checks: list[Judged], program: Program, earlier: Mapping[str, Sequence[Judged]], waivers: Waivers
) -> list[Judged]:
    """Without the checks in buildings where a covering rule fails. A milder failure hides no worse one."""
    ranks: dict[int | None, int] = {}
    for rule_id in program.draft.entry.covered_by:
        for one in earlier.get(rule_id, ()):
            # Neither a user's pack nor the waiver of another rule may silence a built-in rule.
            may_cover = one.rule.pack.builtin or not program.rule.pack.builtin
            if one.outcome is FAIL and may_cover and not waivers.accepts(one):
                ranks[one.place.building] = min(
                    one.severity.rank, ranks.get(one.place.building, one.severity.rank)
                )
    if not ranks:
        return checks
    return [
        one
        for one in checks
        if one.place.building not in ranks
        or (one.outcome is not PASS and one.severity.rank < ranks[one.place.building])
    ]


class _Subjects:
    """Each kind's subjects, found once."""

    def __init__(self, context: object) -> None:
        self.context = context
        self.records = Records()
        self.found: dict[str, list[Record]] = {}

    def of(self, kind: Kind[Any], compiler: Compiler) -> list[Record]:
        if kind.name not in self.found:
            found = self.found[kind.name] = []
            try:
                for subject in kind.find(self.context):
                    found.append(self.records.of(kind, subject))
            except Exception as error:
                found += self._stand_ins(kind, unknown_from(error, f"each {words(kind.name)}"), compiler)
        return self.found[kind.name]

    def _stand_ins(self, kind: Kind[Any], unknown: Unknown, compiler: Compiler) -> list[Record]:
        """One for each building, say, so that a rule which does not apply there stays silent."""
        for name, way in compiler.ancestors(kind.name).items():
            if not compiler.kinds[name].parents:
                stand_ins = []
                for root in self.of(compiler.kinds[name], compiler):
                    stand_ins.append(record := Record(kind, unknown, self.records))
                    record[way], record.place = root, root.where()
                if stand_ins:
                    return stand_ins
        return [Record(kind, unknown, self.records)]
