"""Matches the project's waivers to checks, and keeps count of their use."""

from collections.abc import Collection, Iterable
from datetime import date

from ifccheck.engine.results import Check, WaiverUse
from ifccheck.project.spelling import nearest
from ifccheck.project.waiver import Waiver


class Waivers:
    def __init__(self, waivers: Iterable[Waiver], today: date) -> None:
        self.today = today
        self.matched = dict.fromkeys(waivers, 0)
        self.by_place: dict[tuple[str, str | None], list[Waiver]] = {}
        for waiver in self.matched:
            self.by_place.setdefault((waiver.rule, waiver.element), []).append(waiver)
        self.rules = {rule for rule, _ in self.by_place}

    def _expired(self, waiver: Waiver) -> bool:
        return waiver.expires is not None and waiver.expires < self.today

    def _matching(self, check: Check) -> list[Waiver]:
        rule = check.rule.id
        if rule not in self.rules:
            return []
        place = check.place
        building = None if place.building is None else place.building + 1
        return [
            waiver
            for element in dict.fromkeys((place.element, None))
            for waiver in self.by_place.get((rule, element), ())
            if waiver.floor in (None, place.floor) and waiver.building in (None, building)
        ]

    def accepts(self, check: Check) -> bool:
        return not all(map(self._expired, self._matching(check)))

    def covering(self, check: Check) -> Waiver | None:
        """The first waiver in force for a check. It counts their use, so call it once for each."""
        matching = self._matching(check)
        for waiver in matching:
            self.matched[waiver] += 1
        return next((waiver for waiver in matching if not self._expired(waiver)), None)

    def uses(self, rule_ids: Collection[str]) -> tuple[WaiverUse, ...]:
        return tuple(self._use(waiver, count, rule_ids) for waiver, count in self.matched.items())

    def _use(self, waiver: Waiver, count: int, rule_ids: Collection[str]) -> WaiverUse:
        if self._expired(waiver):
            return WaiverUse(waiver, "expired", count, f"It expired on {waiver.expires}.")
        if count:
            return WaiverUse(waiver, "used", count)
        if waiver.rule in rule_ids:
            return WaiverUse(waiver, "unused", 0, "It matches no finding.")
        hint = "".join(f" Did you mean {name}?" for name in nearest(waiver.rule, rule_ids))
        return WaiverUse(waiver, "unused", 0, f"No rule of that id was run.{hint}")
