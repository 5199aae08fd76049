"""Reports made directly, of a small frame of boxes, for testing the writers without running a check."""

from datetime import date
from itertools import product

import numpy as np

from ifccheck.geometry.mesh import Mesh
from ifccheck.pipeline.verdict import verdict
from ifccheck.report.details import Body, CheckDetail, Details
from ifccheck.report.figures import BuildingFigures
from ifccheck.report.findings import Finding, Instance, Waiver
from ifccheck.report.identity import finding_id, project_id, topic_guid
from ifccheck.report.model import Report

SIZE, ASPECT, LINKS = "is13920.column-size", "is13920.column-aspect", "is13920.column-mid-links"
MASS = "is1893.mass"
WAIVER = Waiver(rule=SIZE, floor=1, reason="It is to be jacketed", by="the engineer")
AWKWARD = '=1+1 [red]<b>&amp;"{{x}}"\x1b[31m\x00\u202e स्तंभ 柱'

_FACES = [(0, 1, 3), (0, 3, 2), (4, 6, 7), (4, 7, 5), (0, 4, 5), (0, 5, 1)]
_FACES += [(2, 3, 7), (2, 7, 6), (0, 2, 6), (0, 6, 4), (1, 5, 7), (1, 7, 3)]


def box(low, high):
    return Mesh(np.array(list(product(*zip(low, high, strict=True))), float), np.array(_FACES, np.int32))


class Frame:
    """Nine columns a storey, named like "B2/1", within walls. Each `export` gives them other GUIDs."""

    def __init__(self, export=0, storeys=2, without=(), origin=(0, 0, 0), project="One"):
        self.export, self.project, self.parts = export, project, {}
        for floor in range(1, storeys + 1):
            low, high = 3 * floor - 3, 3 * floor - 0.15
            for (i, letter), j in product(enumerate("ABC"), range(3)):
                corners = (4 * i - 0.2, 4 * j - 0.2, low), (4 * i + 0.2, 4 * j + 0.2, high)
                self.parts[f"{letter}{j + 1}/{floor}"] = ("column", floor, corners)
            self.parts[f"Slab/{floor}"] = ("slab", floor, ((-0.2, -0.2, high), (8.2, 8.2, 3 * floor)))
            for side, at in enumerate((-0.1, 7.9)):
                self.parts[f"X{side}/{floor}"] = ("infill", floor, ((0, at, low), (8, at + 0.2, high)))
                self.parts[f"Y{side}/{floor}"] = ("infill", floor, ((at, 0, low), (at + 0.2, 8, high)))
        self.bodies = {
            name: Body(self.guid(name), role, 0, (floor,), box(*(np.array(corners) + origin)))
            for name, (role, floor, corners) in self.parts.items()
            if name not in without
        }

    def guid(self, name):
        return f"{self.export}{name.replace('/', '_')}".ljust(22, "$")

    def instance(self, name, **keys):
        body = self.bodies[name]
        point = tuple(body.mesh.bounds.mean(axis=0).tolist())
        known = {"label": f"Column {name}", "actual": 230, "limit": 300, "working": "230 mm < 300 mm"}
        return Instance(**{"element": body.guid, "floor": body.floors[0], "point": point, **known, **keys})

    def finding(self, *places, rule=SIZE, key="", needs=None, waiver=None, **keys):
        """Each place is a member's name or an instance."""
        name = finding_id(rule, f"{key} {needs} {waiver}")
        known = {
            "id": name,
            "topic": topic_guid(project_id([self.project]), name, None if waiver else needs),
            "status": "undetermined" if needs else "fail",
            "severity": "error",
            "building": 0,
            "message": f"{len(places)} columns are too thin.",
            "remedy": "Make them 300 mm thick.",
            "reference": _rule(rule)["reference"],
            "source": _rule(rule)["source"],
            "instances": [self.instance(p) if isinstance(p, str) else p for p in places],
        }
        return Finding(rule=rule, needs=needs, waiver=waiver, **{**known, **keys})

    def report(self, *findings, left_out=(), **keys):
        rules = [_rule(name) for name in (SIZE, ASPECT, LINKS, MASS)]
        outcome, reason = verdict(findings, [], [])
        checks = tuple(
            CheckDetail(rule, "pass", 0, i.floor, i.element, (), i.label, i.point, None, str)
            for name, body in self.bodies.items()
            for rule, i in [(SIZE if body.role == "column" else MASS, self.instance(name))]
        )
        file = {"name": "model.ifc", "sha256": "0" * 64, "ifc_schema": "IFC4", "application": "A modeller"}
        known = {
            "verdict": outcome,
            "verdict_reason": reason,
            "checked_on": date(2026, 1, 1),
            "product": {"name": "ifccheck", "version": "1"},
            "project": {
                "id": project_id([self.project]),
                "name": "P",
                "zone": "IV",
                "town": None,
                "soil": None,
            },
            "files": [{**file, "project_guid": self.project.ljust(22, "0"), "project_name": self.project}],
            "packs": [
                {"name": name, "edition": 2016, "title": name, "version": "1", "builtin": True}
                for name in ("is1893", "is13920")
            ],
            "assumptions": ["The soil is taken as medium."],
            "notes": [],
            "buildings": [_BUILDING],
            "findings": findings,
            "waivers": [],
            "rules": [rule for rule in rules if rule["id"] not in left_out],
            "left_out": [rule for rule in rules if rule["id"] in left_out],
            "schedules": [],
            "bars": {"read": 0, "placed": 0},
            "elements": [
                {"guid": b.guid, "role": b.role, "reason": "", "name": name, "ifc_class": "", "building": 0}
                for name, b in self.bodies.items()
            ],
            "details": Details(find_bodies=lambda: tuple(self.bodies.values()), find_checks=lambda: checks),
        }
        return Report.model_validate({**known, **keys})


def _rule(name):
    return {
        "id": name,
        "title": "Columns are thick enough",
        "pack": name.partition(".")[0],
        "clause": "7.1.1",
        "reference": "IS 13920:2016 cl. 7.1.1",
        "source": "unconfirmed" if name == ASPECT else "text",
        "why": "Thin columns crush.",
        "severities": ["error"],
        "counts": {"pass": int(name != MASS), "fail": 0, "undetermined": 0, "not_applicable": 0},
    }


_BUILDING = BuildingFigures(
    name="Building 1",
    system="rc-frame",
    system_reason="",
    base_m=0,
    height_m=6,
    plan_m=(8.4, 8.4),
    axes_angle_deg=0,
    basements=0,
    notes=(),
    floors=(),
    materials=(),
)
