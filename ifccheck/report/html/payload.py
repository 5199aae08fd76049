"""What the page's script needs, packed into one string that holds no markup. scripts/data.js unpacks it."""

import json
import math
import zlib
from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ifccheck.geometry.axes import Axes
from ifccheck.geometry.mesh import Floats, Mesh
from ifccheck.report import words
from ifccheck.report.content.findings import Entry, place
from ifccheck.report.content.typography import Typography
from ifccheck.report.findings import Point
from ifccheck.report.html.solids import BOX_FACES, arrays, within_budget
from ifccheck.report.model import Report
from ifccheck.report.snapshots.scene import Scene
from ifccheck.report.snapshots.studio import LARGE_REGION
from ifccheck.report.snapshots.view import box_corners, region_corners
from ifccheck.report.text import plain

# In metres: half the size of the cube that marks a point, and how far a region's box stands proud.
PIN, PROUD = 0.25, 0.02


class Texts(dict[str, int]):
    """Numbers each distinct text, since a tower's checks say the same few things many times."""

    def __missing__(self, text: str) -> int:
        self[text] = len(self)
        return self[text]


def payload(report: Report, scene: Scene, found: Sequence[Entry], typography: Typography) -> str:
    """Each block follows its length in bytes. The first is JSON, and the rest are `arrays`."""
    texts, bodies = Texts(), scene.bodies
    meshes, boxed = within_budget([body.mesh for body in bodies], [body.role == "ignored" for body in bodies])
    guids = {element.guid: index for index, element in enumerate(report.elements)}
    members = {key: index for index, key in enumerate(report.details.members)}
    data = {
        "boxed": boxed,
        "buildings": [
            {"name": plain(b.name), "levels": [b.base_m, *(floor.elevation_m for floor in b.floors)]}
            for b in report.buildings
        ],
        "rules": [[texts[rule.title], texts[words.citation(rule)]] for rule in report.rules],
        "elements": [
            [e.guid, texts[e.name], texts[e.ifc_class], texts[e.role], texts[e.reason]]
            for e in report.elements
        ],
        "bodies": [[guids.get(b.guid, -1), texts[b.role], b.building, b.floors] for b in bodies],
        "members": [
            [
                [guids[guid] for guid in m.elements if guid in guids],
                *(texts[text] for text in (m.label, m.role, m.section, m.material)),
                m.floor,
                "ground" if m.bears_on == "ground" else members.get((m.building, m.bears_on or "")),
            ]
            for m in report.details.members.values()
        ],
        "checks": _checks(report, guids, texts, typography),
        "findings": {entry.index: _finding(entry, scene, guids, texts, meshes) for entry in found},
    }
    data["texts"] = [plain(text) for text in texts]
    blocks = [json.dumps(data, separators=(",", ":")).encode()]
    blocks += [array.tobytes() for array in arrays(meshes, _axes(report, scene))]
    packed = b"".join(len(block).to_bytes(4, "little") + block for block in blocks)
    return b64encode(zlib.compress(packed, 4)).decode()


def _axes(report: Report, scene: Scene) -> Axes:
    """Those of the first building, about its middle, as the card's numbers are too coarse for a map's."""
    own = [index for index, body in enumerate(scene.bodies) if body.building == 0]
    x, y, _ = scene.box(tuple(own)).mean(axis=0).tolist()
    return Axes((x, y), math.radians(report.buildings[0].axes_angle_deg) if report.buildings else 0.0)


def _checks(
    report: Report, guids: dict[str, int], texts: Texts, typography: Typography
) -> dict[int, list[int]]:
    """By element, six numbers a check: its rule, outcome, label, floor, working and own element."""
    rules = {rule.id: index for index, rule in enumerate(report.rules)}
    found: dict[int, list[int]] = defaultdict(list)
    for check in report.details.checks:
        if elements := {guids[guid] for guid in (check.element, *check.related) if guid in guids}:
            working = f"Needs {check.needs}." if check.needs else typography(check.working())
            row = (
                rules[check.rule],
                texts[check.outcome],
                texts[check.label],
                check.floor or 0,
                texts[working],
            )
            for element in elements:
                found[element] += (*row, guids.get(check.element or "", -1))
    return found


def _finding(
    entry: Entry, scene: Scene, guids: dict[str, int], texts: Texts, meshes: list[Mesh]
) -> dict[str, Any]:
    """Adds to `meshes` a box for each of its regions and pins."""
    subject = scene.subject([entry.finding])
    regions = (_proud(region, subject.angle) for region in subject.regions if _is_patch(region))
    pins = (box_corners(np.array([pin]) + np.array([[-PIN], [PIN]])) for pin in subject.pins)

    def added(boxes: Iterable[Floats]) -> list[int]:
        first = len(meshes)
        meshes.extend(Mesh(corners, BOX_FACES) for corners in boxes if entry.number)
        return list(range(first, len(meshes)))

    return {
        "kind": entry.kind,
        "title": plain(f"Finding {entry.number}: {entry.gist}" if entry.number else entry.requirement),
        "building": entry.finding.building,
        "whole": subject.is_whole,
        "faulty": subject.faulty or subject.marked,
        "related": subject.related if subject.faulty else (),
        "isArea": not subject.faulty,
        "levels": subject.levels,
        "regions": added(regions),
        "pins": added(pins),
        "places": [
            [texts[place(i)], texts[i.working], guids.get(i.element or "", -1)]
            for i in entry.finding.instances
        ],
    }


def _is_patch(region: tuple[Point, Point]) -> bool:
    """A box around much of a wall would hide the wall, which is coloured anyway."""
    low, high = region
    return math.dist(low[:2], high[:2]) * (high[2] - low[2]) <= LARGE_REGION


def _proud(region: tuple[Point, Point], degrees: float) -> Floats:
    outward = Axes(angle=math.radians(degrees)).to_file(box_corners(np.array([[-PROUD] * 3, [PROUD] * 3])))
    return region_corners(region, degrees) + outward
