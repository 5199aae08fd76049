"""Groups failed and undetermined checks by their cause, and words each group."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Any

from ifccheck.engine.checks import FAIL, Judged, notes_of
from ifccheck.engine.nodes import Node
from ifccheck.engine.records import words
from ifccheck.engine.results import Finding
from ifccheck.engine.templates import Blank, Figures, Template, render
from ifccheck.engine.units import PLAIN, Unit
from ifccheck.engine.waivers import Waivers
from ifccheck.engine.working import digits_to_tell_apart, shown
from ifccheck.project.waiver import Waiver


def findings_of(checks: Iterable[Judged], waivers: Waivers) -> list[Finding]:
    """The findings of one rule."""
    groups: dict[tuple[object, ...], list[Judged]] = {}
    keys: dict[tuple[object, ...], tuple[tuple[str, ...], Waiver | None]] = {}
    for one in checks:
        program = one.program
        # What is missing is one cause, unless the rule words it for each group.
        is_split = program.group and (one.outcome is FAIL or program.undetermined)
        shared = _group_values(one) if is_split else ()
        waiver = waivers.covering(one)
        cause = (program, one.place.building, one.severity, one.needs, one.also_fails, shared, waiver)
        if cause not in groups:
            groups[cause], keys[cause] = [], (shared, waiver)
        groups[cause].append(one)
    findings = [finding(group, *keys[cause]) for cause, group in groups.items()]
    return sorted(findings, key=lambda it: (it.building is not None, it.building or 0, it.key))


def _group_values(one: Judged) -> tuple[str, ...]:
    """As they are shown, so that the noise of measuring splits no finding."""
    return tuple(shown(one.to_show(one.program.formula(node)), node.type.unit) for node in one.program.group)


def finding(checks: Sequence[Judged], shared: Sequence[str] = (), waiver: Waiver | None = None) -> Finding:
    first = checks[0]
    rule = first.rule
    building = first.place.building
    key = [
        first.outcome,
        "" if building is None else str(building),
        first.severity,
        first.needs or "",
        *shared,
    ]
    if not rule.pack.builtin:
        key += [rule.pack.name, first.also_fails.pack.name if first.also_fails else ""]
    if waiver:
        key.append(f"waived {waiver.element or ''} {waiver.floor or ''} {waiver.building or ''}")
    message, remedy = _Wording(checks).texts()
    if first.also_fails and first.outcome is FAIL:
        message += f" {first.also_fails.reference} is not met either."
    notes = notes_of(checks)
    return Finding(
        rule, first.outcome, first.severity, building, first.needs, "|".join(key), message, remedy, notes,
        tuple(checks), waiver,
    )  # fmt: skip


class _Wording:
    def __init__(self, checks: Sequence[Judged]) -> None:
        self.checks = checks
        self.program = checks[0].program
        self.known: dict[str | Node, Figures] = {}

    def texts(self) -> tuple[str, str]:
        """The message and the remedy."""
        program = self.program
        remedy, complete = self._render(program.remedy)
        if self.checks[0].outcome is FAIL:
            return self._render(program.message)[0], remedy
        if program.undetermined:
            message, worded = self._render(program.undetermined)
            if worded:
                return message, remedy if complete else self._supply()
        # Only a word such as "Make" loses its capital, not "IS" or "M25".
        lowered = remedy[:1].lower() + remedy[1:] if remedy[1:2].islower() else remedy
        return (
            self._not_checked(),
            f"{self._supply()} If it is not met, {lowered}" if complete else self._supply(),
        )

    def _supply(self) -> str:
        return f"This needs {self.checks[0].needs}."

    def _subjects(self) -> str:
        """Only elements are counted by their kind, as other kinds' names are not the user's words."""
        label, count, kind = self.checks[0].place.label, len(self.checks), words(self.program.kind.name)
        if count == 1:
            return f" for {label}" if label and label.lower() != kind else ""
        if any(one.place.element is None for one in self.checks):
            return f" in {count} places"
        return f" for {count} {kind}{'es' if kind.endswith(('s', 'x')) else 's'}"

    def _not_checked(self) -> str:
        first = self.checks[0]
        limit, known = self._render((Blank("limit", None),))
        is_number = known and all(type(value) is float for value, _ in self._figures("limit"))
        return (
            f"{first.rule.title.rstrip('.')}: not checked{self._subjects()}. {self._supply()}"
            + f" The limit is {limit}." * is_number
        )

    def _render(self, template: Template) -> tuple[str, bool]:
        return render(template, len(self.checks), self._figures, self._extra_digits(template))

    @cached_property
    def _sides(self) -> Collection[tuple[Any, Any, Unit]]:
        return dict.fromkeys(self.program.explainer.sides(one.values) for one in self.checks)

    def _extra_digits(self, template: Template) -> int:
        """So that no message says that 1.5 is more than 1.5."""
        if not any(isinstance(piece, Blank) and piece.what == "actual" for piece in template):
            return 0
        return max(digits_to_tell_apart(*each) for each in self._sides)

    def _figures(self, what: str | Node) -> Figures:
        if what not in self.known:
            self._work_out(what)
        return self.known[what]

    def _work_out(self, what: str | Node) -> None:
        checks, program = self.checks, self.program
        if isinstance(what, Node):
            formula = program.formula(what)
            self.known[what] = [
                (value, what.type.unit) for value in dict.fromkeys(one.to_show(formula) for one in checks)
            ]
        elif what in ("actual", "limit"):
            sides = self._sides
            self.known["actual"] = dict.fromkeys((actual, unit) for actual, _, unit in sides)
            self.known["limit"] = dict.fromkeys((limit, unit) for _, limit, unit in sides)
        elif what == "label":
            self.known[what] = dict.fromkeys(
                (one.place.label or f"a {words(program.kind.name)}", PLAIN) for one in checks
            )
        else:
            text = {"count": str(len(checks)), "cite": program.rule.reference, "needs": checks[0].needs}[what]
            self.known[what] = [(text, PLAIN)]
