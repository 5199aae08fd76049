"""The same buildings in OpenSees, built from their members with none of the product's frame code.

Beams and columns are Timoshenko elements that meet where their ends coincide. Walls are shells.
"""

import math
from itertools import pairwise, product

import numpy as np
import openseespy.opensees as ops

SHELL = 0.25


class Peer:
    """`shares` are those of the gross second moment, for columns and for beams."""

    def __init__(self, building, masses, shares=(0.7, 0.35)):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.nodes, self.elements, self.count, self.is_ready = {}, {}, 0, False
        for wall in building.walls:
            if wall.role in ("shear-wall", "bearing-wall"):
                self._wall(wall)
        ends = [p for b in building.beams for p in (b.start, b.end)] + [c.foot for c in building.columns]
        # From the base up, so that RCM starts at one end of the building and finds a narrow band.
        for point in sorted(ends + [column.head for column in building.columns], key=lambda point: point[2]):
            self._node(point)
        self.points = np.array(list(self.nodes))
        for column in building.columns:
            across = (math.cos(column.angle), math.sin(column.angle), 0)
            self._bar(column, column.foot, column.head, across, shares[0])
        for beam in building.beams:
            across = np.cross((0, 0, 1), np.subtract(beam.end, beam.start))
            self._bar(beam, beam.start, beam.end, across, shares[1])
        self._restrain(building, masses)
        ops.constraints("Transformation")
        ops.numberer("RCM")

    def periods(self, count):
        """With the default eigen solver, on a banded system: the default profile one is far slower."""
        ops.system("BandGeneral")
        return [2 * math.pi / math.sqrt(value) for value in ops.eigen(count)]

    def all_periods(self):
        """From the flexibility at the floors' centres."""
        size = 3 * len(self.masters)
        flexibility = np.array([self.push(load) for load in np.eye(size)])
        root = np.sqrt(self.inertias)
        return 2 * math.pi * np.sqrt(np.linalg.eigvalsh(flexibility * np.outer(root, root))[::-1])

    def push(self, loads):
        """The floors' movements under X, Y and turning loads at their centres."""
        self.count += 1
        ops.timeSeries("Constant", self.count)
        ops.pattern("Plain", self.count, self.count)
        for master, (x, y, turn) in zip(self.masters, np.reshape(loads, (-1, 3)).tolist(), strict=True):
            ops.load(master, x, y, 0, 0, 0, turn)
        if not self.is_ready:
            ops.system("UmfPack")
            ops.algorithm("Linear", "-factorOnce")
            ops.integrator("LoadControl", 1)
            ops.analysis("Static")
            self.is_ready = True
        assert ops.analyze(1) == 0
        ops.remove("loadPattern", self.count)
        return np.array([ops.nodeDisp(master, freedom) for master in self.masters for freedom in (1, 2, 6)])

    def foot_forces(self, member):
        """The forces on a member's first end after `push`, in the building's axes."""
        return np.array(ops.eleForce(self.elements[member.id])[:6])

    def _node(self, point):
        key = tuple(round(float(value), 3) + 0.0 for value in point)
        if key not in self.nodes:
            self.nodes[key] = len(self.nodes) + 1
            ops.node(self.nodes[key], *key)
        return self.nodes[key]

    def _bar(self, member, start, end, across, share):
        b, d = member.section.width, member.section.depth
        short, long = sorted((b, d))
        torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - short**4 / (12 * long**4)))
        young, run = _modulus(member), np.subtract(end, start)
        along = (self.points - start) @ run / (run @ run)
        is_on = np.linalg.norm(self.points - start - along[:, None] * run, axis=1) < 2e-3
        found = np.flatnonzero(is_on & (along > -1e-3) & (along < 1 + 1e-3))
        for i, j in pairwise((found[np.argsort(along[found])] + 1).tolist()):
            self.count += 1
            self.elements.setdefault(member.id, self.count)
            ops.geomTransf("Linear", self.count, *np.cross(run, across).tolist())
            section = (
                b * d,
                torsion,
                share * b * d**3 / 12,
                share * d * b**3 / 12,
                b * d * 5 / 6,
                b * d * 5 / 6,
            )
            ops.element("ElasticTimoshenkoBeam", self.count, i, j, young, young / 2.4, *section, self.count)

    def _wall(self, wall):
        self.count += 1
        section, run = self.count, np.subtract(wall.end, wall.start) / wall.length
        ops.section("ElasticMembranePlateSection", section, _modulus(wall), 0.2, wall.thickness, 0.0)
        along = np.linspace(0, wall.length, round(wall.length / SHELL) + 1)
        up = np.linspace(wall.bottom, wall.top, round((wall.top - wall.bottom) / SHELL) + 1)
        for (a, b), (low, high) in product(pairwise(along), pairwise(up)):
            if not any(
                it.start < (a + b) / 2 < it.end and it.sill < (low + high) / 2 < it.head
                for it in wall.openings
            ):
                corners = [
                    (*(wall.start + s * run), z) for s, z in ((a, low), (b, low), (b, high), (a, high))
                ]
                self.count += 1
                ops.element("ShellMITC4", self.count, *map(self._node, corners), section)

    def _restrain(self, building, masses):
        founded = {self._node(c.foot) for c in building.columns if building.is_founded(c)}
        founded |= {tag for (_, _, z), tag in self.nodes.items() if abs(z - building.base) < 1e-3}
        for tag in founded:
            ops.fix(tag, 1, 1, 1, 1, 1, 1)
        self.masters = [len(self.nodes) + floor.number for floor in building.floors]
        self.inertias = np.ravel([(it.mass, it.mass, it.inertia) for it in masses])
        for master, floor, it in zip(self.masters, building.floors, masses, strict=True):
            ops.node(master, *it.centre, round(floor.elevation, 3))
            ops.fix(master, 0, 0, 1, 1, 1, 0)
            ops.mass(master, it.mass, it.mass, 0, 0, 0, it.inertia)
            held = [t for (_, _, z), t in self.nodes.items() if abs(z - floor.elevation) < 1e-3]
            ops.rigidDiaphragm(3, master, *(tag for tag in held if tag not in founded))


def _modulus(member):
    return 5e6 * math.sqrt(member.material.fck or 25)
