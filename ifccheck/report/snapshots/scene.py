"""The model's solids, and which of them a finding is about."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ifccheck.geometry.mesh import Floats
from ifccheck.report.findings import Finding, Instance, Point
from ifccheck.report.model import Report

Indexes = tuple[int, ...]

# In metres. A fault this far from its element's middle concerns only a part of it.
OFF_CENTRE = 1.4
# More would hide what they point at.
MOST_PINS = 12


@dataclass(frozen=True)
class Subject:
    """What a picture shows, as indexes of bodies.

    `faulty` are to be changed and `related` are concerned. Where a finding names no element,
    `area` has its floors, or else `is_whole` is set; `levels` are the foot and head of those floors.
    `setting` is the buildings around them. `pins` are places that colour alone would not show.
    """

    faulty: Indexes
    related: Indexes
    area: Indexes
    is_whole: bool
    setting: Indexes
    regions: tuple[tuple[Point, Point], ...]
    pins: tuple[Point, ...]
    levels: tuple[float, float] | None
    angle: float

    @property
    def marked(self) -> Indexes:
        return (*self.faulty, *self.related, *self.area)


class Scene:
    def __init__(self, report: Report) -> None:
        self.bodies = report.details.bodies
        self.known = {element.guid for element in report.elements}
        self._buildings = report.buildings
        self._by_guid = defaultdict(list)
        for index, body in enumerate(self.bodies):
            self._by_guid[body.guid].append(index)

    @cached_property
    def boxes(self) -> Floats:
        """The lowest and highest corner of each body."""
        return np.array([body.mesh.bounds for body in self.bodies]).reshape(-1, 2, 3)

    def subject(self, findings: Sequence[Finding]) -> Subject:
        instances = [instance for finding in findings for instance in finding.instances]
        faulty = {index for instance in instances for index in self._member(instance)}
        related = self._find(guid for i in instances for guid in i.related) - faulty
        storeys = {(f.building, i.floor) for f in findings for i in f.instances if i.floor}
        buildings = {f.building for f in findings} | {self.bodies[i].building for i in faulty | related}
        setting = self._setting(buildings)
        area = [] if faulty or related or not storeys else [i for i in setting if self._is_in(i, storeys)]
        is_named = bool(storeys) or any(i.element or i.related or i.region for i in instances)
        building = min((index for index in buildings if index is not None), default=0)
        return Subject(
            faulty=tuple(sorted(faulty)),
            related=tuple(sorted(related)),
            area=tuple(area),
            is_whole=bool(findings) and not is_named,
            setting=setting,
            regions=tuple(dict.fromkeys(i.region for i in instances if i.region)),
            pins=self._pins([i for i in instances if not i.region]),
            levels=None if faulty else self._levels(storeys),
            angle=self._buildings[building].axes_angle_deg if self._buildings else 0.0,
        )

    def box(self, bodies: Indexes) -> Floats:
        boxes = self.boxes[list(bodies)] if bodies else np.zeros((1, 2, 3))
        return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])

    def focus(self, subject: Subject, with_related: bool = False) -> Floats:
        """The box around what is at fault."""
        bodies = subject.faulty if subject.faulty and not with_related else subject.marked
        points = [*(corner for region in subject.regions for corner in region), *subject.pins]
        if not bodies and (subject.is_whole or not points):
            bodies = subject.setting
        corners = np.array([*(self.box(bodies) if bodies or not points else ()), *points])
        return np.array([corners.min(axis=0), corners.max(axis=0)])

    def guids(self, bodies: Indexes) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.bodies[index].guid for index in bodies))

    def _pins(self, instances: Sequence[Instance]) -> tuple[Point, ...]:
        """Points that have no solid, or that single out a part of theirs, such as a corner of a slab."""
        points: dict[str | None, list[Point]] = defaultdict(list)
        solids: dict[str | None, set[int]] = defaultdict(set)
        for instance in instances:
            if instance.point:
                points[instance.element].append(instance.point)
                solids[instance.element] |= self._member(instance)
        pins: dict[Point, None] = {}
        for guid, own in points.items():
            bodies = tuple(solids[guid])
            if not bodies or math.dist(np.mean(own, axis=0), self.box(bodies).mean(axis=0)) > OFF_CENTRE:
                pins.update(dict.fromkeys(own))
            if len(pins) > MOST_PINS:
                return ()
        return tuple(pins)

    def _levels(self, storeys: set[tuple[int | None, int]]) -> tuple[float, float] | None:
        floors = [
            floor
            for building, number in storeys
            if building is not None and building < len(self._buildings)
            for floor in self._buildings[building].floors[number - 1 : number]
        ]
        if not floors:
            return None
        return min(f.elevation_m - f.storey_height_m for f in floors), max(f.elevation_m for f in floors)

    def _member(self, instance: Instance) -> set[int]:
        """The instance's element, with those of its related ones that are pieces of the same member."""
        own = self._find([instance.element])
        ids = {(self.bodies[i].building, name) for i in own for name in self.bodies[i].members}
        others = [(index, self.bodies[index]) for index in self._find(instance.related)] if ids else []
        return own | {i for i, body in others if any((body.building, name) in ids for name in body.members)}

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
