"""Knowing a missing input again, though a later release asks for it in other words."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ifccheck.report.findings import Finding, PastFinding

# Supplying an input can leave a few of its rules waiting for another, which is then a new request.
LEAST_SHARE_OF_RULES = 0.5


def reworded(olds: Sequence[PastFinding], findings: Sequence[Finding]) -> list[PastFinding]:
    """The earlier findings, with the words and the ids that their missing inputs have now."""
    wording = _wording(_waiting(old for old in olds if not old.is_closed), _waiting(findings))
    names: dict[tuple[str, str | None], list[Finding]] = defaultdict(list)
    for finding in findings:
        names[finding.rule, finding.needs].append(finding)
    renamed = []
    for old in olds:
        if needs := wording.get(old.needs or ""):
            # A topic that has lost its record of places is known by its ids alone, in their order.
            heirs = names[old.rule, needs] if not old.instances else []
            old = old.model_copy(update={"needs": needs, "id": heirs.pop(0).id if heirs else old.id})
        renamed.append(old)
    return renamed


def _waiting(findings: Iterable[Finding | PastFinding]) -> dict[str, set[str]]:
    """The rules that wait for each input."""
    rules: dict[str, set[str]] = defaultdict(set)
    for finding in findings:
        if finding.needs:
            rules[finding.needs].add(finding.rule)
    return rules


def _wording(then: dict[str, set[str]], now: dict[str, set[str]]) -> dict[str, str]:
    """Pairs words that have gone with words that have come, where mostly the same rules wait for both."""
    offers = [
        (len(then[gone] & now[come]) / len(then[gone] | now[come]), _shared_words(gone, come), gone, come)
        for gone in then.keys() - now.keys()
        for come in now.keys() - then.keys()
    ]
    wording: dict[str, str] = {}
    for share, _, gone, come in sorted(offers, reverse=True):
        if share > LEAST_SHARE_OF_RULES and gone not in wording and come not in wording.values():
            wording[gone] = come
    return wording


def _shared_words(one: str, other: str) -> int:
    return len(set(one.split()) & set(other.split()))
