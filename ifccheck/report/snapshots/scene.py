"""The model's solids, and which of them a finding is about."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.report.findings import Finding, Point
from ifccheck.report.model import Report

Indexes = tuple[int, ...]


@dataclass(frozen=True)
class Subject:
    """What a picture shows, as indexes of bodies.

    `faulty` are to be changed and `related` are concerned. Where a finding names no element,
    `area` has its floors, or else `is_whole` is set. `setting` is the buildings around them.
    """

    faulty: Indexes
    related: Indexes
    area: Indexes
    is_whole: bool
    setting: Indexes
    regions: tuple[tuple[Point, Point], ...]
    pins: tuple[Point, ...]
    angle: float

    @property
    def marked(self) -> Indexes:
        return (*self.faulty, *self.related, *self.area)


class Scene:
    def __init__(self, report: Report) -> None:
        self.bodies = report.details.bodies
        self.known = {element.guid for element in report.elements}
        self._angles = [building.axes_angle_deg for building in report.buildings]
        self._by_guid = defaultdict(list)
        for index, body in enumerate(self.bodies):
            self._by_guid[body.guid].append(index)

    @cached_property
    def boxes(self) -> Floats:
        """The lowest and highest corner of each body."""
        return np.array([body.mesh.bounds for body in self.bodies]).reshape(-1, 2, 3)

    def subject(self, findings: Sequence[Finding]) -> Subject:
        instances = [instance for finding in findings for instance in finding.instances]
        faulty = self._find(i.element for i in instances)
        related = self._find(guid for i in instances for guid in i.related) - faulty
        storeys = {(f.building, i.floor) for f in findings for i in f.instances if i.floor}
        buildings = {f.building for f in findings} | {self.bodies[i].building for i in faulty | related}
        setting = self._setting(buildings)
        area = [] if faulty else [i for i in setting if i not in related and self._is_in(i, storeys)]
        is_named = bool(storeys) or any(i.element or i.related or i.region for i in instances)
        building = min((index for index in buildings if index is not None), default=0)
        return Subject(
            faulty=tuple(sorted(faulty)),
            related=tuple(sorted(related)),
            area=tuple(area),
            is_whole=bool(findings) and not is_named,
            setting=setting,
            regions=tuple(dict.fromkeys(i.region for i in instances if i.region)),
            pins=tuple(
                dict.fromkeys(
                    i.point for i in instances if i.point and not i.region and i.element not in self._by_guid
                )
            ),
            angle=self._angles[building] if self._angles else 0.0,
        )

    def box(self, bodies: Indexes) -> Floats:
        boxes = self.boxes[list(bodies)] if bodies else np.zeros((1, 2, 3))
        return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])

    def focus(self, subject: Subject) -> Floats:
        """The box around what is at fault."""
        bodies = subject.faulty or subject.marked
        points = [*(corner for region in subject.regions for corner in region), *subject.pins]
        if not bodies and (subject.is_whole or not points):
            bodies = subject.setting
        corners = np.array([*(self.box(bodies) if bodies or not points else ()), *points])
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def guids(self, bodies: Indexes) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.bodies[index].guid for index in bodies))

    def _find(self, guids: Iterable[str | None]) -> set[int]:
        return {index for guid in guids if guid for index in self._by_guid.get(guid, ())}

    def _setting(self, buildings: set[int | None]) -> Indexes:
        """Something that belongs to no building is shown with all of them."""
        everywhere = None in buildings or not buildings
        return tuple(
            index
            for index, body in enumerate(self.bodies)
            if body.role != "ignored" and body.building is not None
            if everywhere or body.building in buildings
        )

    def _is_in(self, index: int, storeys: set[tuple[int | None, int]]) -> bool:
        body = self.bodies[index]
        return any((body.building, floor) in storeys for floor in body.floors)
