"""Buildings drawn directly as members, so that the frame analysis can be tested on exact centre lines."""

import math
from itertools import pairwise, product

import networkx as nx
import shapely

from ifccheck.analysis.frame.forces import cut_members, forces_in
from ifccheck.analysis.frame.gravity import under_gravity
from ifccheck.analysis.frame.inputs import Elasticity, FloorLoad, FloorMass, Method
from ifccheck.analysis.frame.model import build_frame
from ifccheck.analysis.frame.tributary import point_loads
from ifccheck.analysis.frame.vibration import vibrate
from ifccheck.geometry.axes import Axes
from ifccheck.geometry.section import rectangle
from ifccheck.geometry.solid import Prism, Solid
from ifccheck.ifc.model import Element
from ifccheck.project.words import Role, Substance, System
from ifccheck.structure.building import GROUND, Building, Floor
from ifccheck.structure.members import Beam, BeamEnd, Brace, Column, Slab, Wall
from ifccheck.structure.part import Material, Part

CONCRETE = Material(Substance.CONCRETE, "M25", 25.0, fck=25)
STEEL = Material(Substance.STEEL, "steel", 77.0)
BRICK = Material(Substance.MASONRY, "brick", 20.0)
E, G = 25e6, 25e6 / 2.4
ELASTICITY = Elasticity(25, 5000, 200_000, 10_000, 2147.2, 0.7, 0.35, 0.7, 0.175, -0.4)
METHOD = Method(magnifier=1.5, accidental=0.05, damping=0.05, modal_mass=0.9)


class Sketch:
    """Floors at `levels` over a base at 0, each covering `plan` (west, south, east, north)."""

    def __init__(self, levels, plan):
        self.levels, self.plan = list(levels), shapely.box(*plan)
        self.members, self.founded = {}, set()

    def column(self, at, bottom, top, size=(0.4, 0.4), *, head=None, angle=0.0, section=None, **more):
        section = section or rectangle(*size)
        plan = shapely.affinity.rotate(section.outline, angle, (0, 0), use_radians=True)
        plan = shapely.affinity.translate(plan, *at)
        shape = {"foot": (*at, bottom), "head": (*(head or at), top), "section": section, "angle": angle}
        return self._add(Column, Role.COLUMN, plan, bottom, top, plan=plan, **shape, **more)

    def beam(self, start, end, size=(0.3, 0.5), **more):
        ends = tuple(self._end(point) for point in (start, end))
        plan = shapely.LineString([start[:2], end[:2]]).buffer(size[0] / 2, cap_style="flat")
        shape = {"start": start, "end": end, "section": rectangle(*size), "ends": ends, "is_lateral": True}
        top = max(start[2], end[2])
        more = {"in_floor": top in self.levels, **more}
        return self._add(Beam, Role.BEAM, plan, top - size[1], top, founded=False, **shape, **more)

    def brace(self, start, end, size=(0.05, 0.05)):
        plan = shapely.LineString([start[:2], end[:2]]).buffer(size[0] / 2)
        shape = {"start": start, "end": end, "section": rectangle(*size)}
        return self._add(Brace, Role.BRACE, plan, start[2], end[2], material=STEEL, **shape)

    def wall(self, start, end, bottom, top, thickness=0.2, *, openings=(), role=Role.SHEAR_WALL, **more):
        plan = shapely.LineString([start, end]).buffer(thickness / 2, cap_style="flat")
        face = shapely.box(0, bottom, math.dist(start, end), top)
        for it in openings:
            face -= shapely.box(it.start, it.sill, it.end, it.head)
        shape = {"start": start, "end": end, "thickness": thickness, "bottom": bottom, "top": top}
        shape |= {"plan": plan, "face": face, "faces": (face,), "openings": tuple(openings)}
        return self._add(Wall, role, plan, bottom, top, **shape, **more)

    def slab(self, top, thickness=0.15):
        shape = {"plan": self.plan, "top": top, "thickness": thickness, "in_floor": True, "is_pitched": False}
        return self._add(Slab, Role.SLAB, self.plan, top - thickness, top, **shape)

    def frame(self, xs, ys, column=(0.4, 0.4), beam=(0.3, 0.5), without=()):
        """Columns at every crossing but `without` (x, y, top), and beams on every line."""
        for bottom, top in pairwise([0, *self.levels]):
            for at in product(xs, ys):
                if (*at, top) not in without:
                    self.column(at, bottom, top, column)
            for (a, b), y in product(pairwise(xs), ys) if beam else ():
                self.beam((a, y, top), (b, y, top), beam)
            for x, (a, b) in product(xs, pairwise(ys)) if beam else ():
                self.beam((x, a, top), (x, b, top), beam)
        return self

    def build(self):
        graph = nx.DiGraph()
        graph.add_nodes_from([GROUND, *self.members])
        graph.add_edges_from((name, GROUND) for name in self.founded)
        floors = tuple(
            Floor(n, f"Floor {n}", level, self.plan, self.plan, True)
            for n, level in enumerate(self.levels, 1)
        )
        parts = tuple(member.parts[0] for member in self.members.values())
        return Building(
            0, "", Axes(), System.RC_FRAME, "", 0.0, None, 0, floors, parts, self.members, graph, {}
        )

    def masses(self, mass=100.0, centre=None):
        west, south, east, north = self.plan.bounds
        inertia = mass * ((east - west) ** 2 + (north - south) ** 2) / 12
        return [FloorMass(mass, centre or self.plan.centroid.coords[0], inertia)] * len(self.levels)

    def vibrate(self, elasticity=ELASTICITY, **masses):
        return vibrate(build_frame(self.build(), elasticity), self.masses(**masses))

    def under_gravity(self, weights=None, dead=0.0, imposed=0.0):
        """A function from a member to its forces. `weights` has the whole weight of some members."""
        solution = self.vibrate().solution
        parts = {member.parts[0]: weight for member, weight in (weights or {}).items()}
        loads = point_loads(solution.frame, parts, [FloorLoad(dead, imposed)] * len(self.levels))
        cuts = cut_members(solution.frame)
        forces = cuts.under_gravity(under_gravity(solution, loads))
        return lambda member: forces_in(member, cuts, forces)

    def _end(self, point):
        spot = shapely.Point(point[:2])
        for member in self.members.values():
            solid = member.parts[0].solid
            is_bearing = member.role in (Role.COLUMN, Role.SHEAR_WALL, Role.BEAM)
            if is_bearing and solid.bottom < point[2] <= solid.top and solid.plan.distance(spot) < 1e-6:
                return BeamEnd(member.id)
        return BeamEnd(None)

    def _add(self, kind, role, footprint, low, high, /, material=CONCRETE, founded=None, **shape):
        name = f"{role} {len(self.members) + 1}"
        solid = Solid((Prism(low, high, footprint),), footprint, low, high, footprint.area * (high - low))
        part = Part(Element(name, "IfcBuildingElementProxy", None, name), solid, material, role, "")
        storey = 1 + sum(high > level + 0.5 for level in self.levels)
        self.members[name] = kind(id=name, role=role, parts=(part,), storey=storey, **shape)
        if founded or (founded is None and low == 0):
            self.founded.add(name)
        return self.members[name]
