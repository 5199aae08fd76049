"""IFC curves as points, with each arc in short chords."""

import math
from dataclasses import dataclass

import numpy as np

from ifccheck.geometry.mesh import Floats, Point3
from ifccheck.ifc.bars.frames import Entity, Unreadable, axis_frame, in_space, moved

# A chord of this angle is 0.3 % shorter than its arc.
CHORD_ANGLE = math.radians(15)
# Exporters nest curves and mapped items two or three deep.
DEEPEST_NESTING = 16
# A spiral up a whole column has a few thousand points.
MOST_POINTS = 100_000
# Three points whose triangle has a smaller sine than this are in line.
IN_LINE = 1e-6


@dataclass(frozen=True)
class Curves:
    """Reads one file's curves. `radian` is the size of its angle unit."""

    radian: float

    def points(self, curve: Entity) -> Floats:
        return self._points(curve, 0, {})

    def between(self, curve: Entity, start: float | None, end: float | None) -> Floats:
        """A directrix. Exporters disagree on the parameters of a bounded curve, and mean all of it."""
        if curve.is_a("IfcLine") and start is not None and end is not None:
            return np.array([_on_line(curve, start), _on_line(curve, end)])
        if curve.is_a("IfcCircle") and start is not None and end is not None:
            return _on_circle(curve, start * self.radian, end * self.radian, True)
        return self.points(curve)

    def _points(self, curve: Entity, depth: int, known: dict[int, Floats]) -> Floats:
        if depth > DEEPEST_NESTING:
            raise Unreadable("its curve contains itself, or is nested too deeply")
        match curve.is_a():
            case "IfcPolyline":
                return np.array([in_space(point[0]) for point in curve[0]])
            case "IfcIndexedPolyCurve":
                return _indexed(curve)
            case "IfcCompositeCurve":
                if curve.id() not in known:
                    known[curve.id()] = self._composite(curve, depth, known)
                return known[curve.id()]
            case "IfcTrimmedCurve":
                return self._trimmed(curve)
            case "IfcCircle":
                return _on_circle(curve, 0.0, math.tau, True)
        raise Unreadable(f"its centre line is an {curve.is_a()}")

    def _composite(self, curve: Entity, depth: int, known: dict[int, Floats]) -> Floats:
        pieces: list[Floats] = []
        count = 0
        for segment in curve[0]:
            piece = self._points(segment.ParentCurve, depth + 1, known)
            count += len(piece)
            if count > MOST_POINTS:
                raise Unreadable(f"its curve has over {MOST_POINTS:,} points")
            pieces.append(piece if segment.SameSense else piece[::-1])
        return np.concatenate(_head_to_tail(pieces))

    def _trimmed(self, curve: Entity) -> Floats:
        basis, trims = curve.BasisCurve, (curve.Trim1, curve.Trim2)
        chosen = [_trim(options, curve.MasterRepresentation == "PARAMETER") for options in trims]
        if basis.is_a("IfcLine"):
            return np.array([at if isinstance(at, tuple) else _on_line(basis, at) for at in chosen])
        if basis.is_a("IfcCircle"):
            start, end = (
                _angle_of(basis, at) if isinstance(at, tuple) else at * self.radian for at in chosen
            )
            return _on_circle(basis, start, end, curve.SenseAgreement)
        raise Unreadable(f"its centre line is a trimmed {basis.is_a()}")


def _head_to_tail(pieces: list[Floats]) -> list[Floats]:
    """Turn round any piece whose stated sense would make the curve jump."""
    if len(pieces) > 1:
        first, second = pieces[:2]
        gaps = [min(math.dist(end, second[0]), math.dist(end, second[-1])) for end in (first[0], first[-1])]
        if gaps[0] < gaps[1] / 2 and math.dist(first[-1], second[0]) > math.dist(*first[:2]) / 100:
            pieces[0] = first[::-1]
    for i in range(1, len(pieces)):
        if math.dist(pieces[i - 1][-1], pieces[i][-1]) < math.dist(pieces[i - 1][-1], pieces[i][0]) / 2:
            pieces[i] = pieces[i][::-1]
    return pieces


def _trim(options: tuple[Entity, ...], prefer_parameter: bool) -> Point3 | float:
    points = [in_space(option[0]) for option in options if option.is_a("IfcCartesianPoint")]
    parameters = [float(option[0]) for option in options if not option.is_a("IfcCartesianPoint")]
    return parameters[0] if parameters and (prefer_parameter or not points) else points[0]


def _on_line(line: Entity, parameter: float) -> Floats:
    along = np.array(in_space(line.Dir.Orientation[0]))
    step: Floats = along * (parameter * line.Dir.Magnitude / np.linalg.norm(along))
    return step + in_space(line.Pnt[0])


def _angle_of(circle: Entity, point: Point3) -> float:
    frame = axis_frame(circle.Position)
    x, y, _ = (point - frame[:3, 3]) @ frame[:3, :3]
    return math.atan2(y, x)


def _on_circle(circle: Entity, start: float, end: float, anticlockwise: bool) -> Floats:
    sweep = ((end - start) if anticlockwise else (start - end)) % math.tau
    if sweep < IN_LINE:
        sweep = math.tau
    angles = start + np.linspace(0, sweep if anticlockwise else -sweep, _chords(sweep) + 1)
    flat = np.column_stack([np.cos(angles), np.sin(angles), np.zeros_like(angles)]) * circle.Radius
    return moved(flat, axis_frame(circle.Position))


def _chords(sweep: float) -> int:
    return max(2, math.ceil(sweep / CHORD_ANGLE - IN_LINE))


def _indexed(curve: Entity) -> Floats:
    corners = [in_space(point) for point in curve[0][0]]
    segments = curve[1]
    if not segments:
        return np.array(corners)
    points: list[Point3] = []
    for segment in segments:
        indexes = segment[0]
        if min(indexes) < 1:
            raise IndexError
        chosen = [corners[index - 1] for index in indexes]
        points += _arc(*chosen) if segment.is_a("IfcArcIndex") else chosen
    return np.array(points)


def _arc(start: Point3, through: Point3, end: Point3) -> list[Point3]:
    """Each point is a weighted sum of the three given, so no centre or plane has to be found."""
    first, second, chord = math.dist(start, through), math.dist(through, end), math.dist(start, end)
    if not first * second * chord:
        return [start, through, end]
    # An inscribed angle is half of the arc that it stands on.
    before = _angle(second, chord, first)
    half = before + _angle(first, chord, second)
    if math.sin(half) < IN_LINE or not IN_LINE < before < half - IN_LINE:
        return [start, through, end]
    count = _chords(2 * half)
    points = [start]
    for step in range(1, count):
        at = half * step / count
        a = math.sin(at - before) * math.sin(at - half) / (math.sin(before) * math.sin(half))
        c = math.sin(at) * math.sin(at - before) / (math.sin(half) * math.sin(half - before))
        x, y, z = (q + a * (p - q) + c * (r - q) for p, q, r in zip(start, through, end, strict=True))
        points.append((x, y, z))
    return [*points, end]


def _angle(side: float, other: float, opposite: float) -> float:
    return math.acos(max(-1.0, min(1.0, (side**2 + other**2 - opposite**2) / (2 * side * other))))
