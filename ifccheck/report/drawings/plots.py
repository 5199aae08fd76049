"""Plots over a building's height, and its spectrum. Lines differ in their dashes as well as in colour."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ifccheck.report.content.calculation import directions
from ifccheck.report.drawings.svg import (
    INK,
    LETTER,
    QUIET,
    RULE,
    TONES,
    Drawing,
    Room,
    document,
    line,
    round_step,
    tag,
    text,
)
from ifccheck.report.figures import DirectionFigures, FloorFigures, SeismicFigures
from ifccheck.report.model import Report
from ifccheck.report.text import capitalised, listed
from ifccheck.report.words import floors as floor_numbers

WIDTH, HEIGHT = 360, 330
LEFT, TOP, RIGHT, BOTTOM = 52, 36, 336, 282
MOST_TICKS = 5
IRREGULAR_DRIFT = "is1893.irregular-drift"
BLUE, TEAL = "#1a5fb4", "#0f7f7a"

Style = dict[str, str | float]
STYLES: dict[str, tuple[str, Style]] = {
    "X": (BLUE, {"stroke_width": 2.2}),
    "Y": (TEAL, {"stroke_width": 2.2, "stroke_dasharray": "7 4"}),
    "limit": (TONES["error"], {"stroke_width": 2, "stroke_dasharray": "2 3"}),
}


@dataclass(frozen=True)
class Series:
    """A value for each storey, from the lowest. `style` is a key of STYLES."""

    name: str
    style: str
    values: Sequence[float | None]


@dataclass(frozen=True)
class Scale:
    """From nought to `most`, which lies at `end`."""

    start: float
    end: float
    most: float
    step: float

    @classmethod
    def up_to(cls, start: float, end: float, greatest: float) -> "Scale":
        step = round_step((greatest or 1.0) * 1.02 / MOST_TICKS)
        return cls(start, end, (math.floor(greatest / step + 0.02) + 1) * step, step)

    def __call__(self, value: float) -> float:
        return self.start + (self.end - self.start) * min(value / self.most, 1.0)

    @property
    def ticks(self) -> list[tuple[float, str]]:
        values = (i * self.step for i in range(round(self.most / self.step) + 1))
        return [(self(value), f"{value:,.10g}") for value in values]


def plots(report: Report, building: int) -> list[Drawing]:
    floors, seismic = report.buildings[building].floors, report.buildings[building].seismic
    if not floors or not seismic:
        return []
    ways = directions(seismic)
    shears = [Series(f"Along {axis}", axis, way.storey_shear_kN) for axis, way in ways]
    base = " and ".join(f"{way.base_shear_kN:,.0f} kN along {axis}" for axis, way in ways)
    return [
        _weights(floors),
        _over_height(
            "Storey shear", f"By the static method. At the base it is {base}.", "kN", floors, shears
        ),
        *_drift(floors, seismic, _irregular_storeys(report, building)),
        *(plot for axis, way in ways for plot in _stiffness(floors, axis, way)),
        _spectrum(seismic),
    ]


def _weights(floors: Sequence[FloorFigures]) -> Drawing:
    across, up = Scale.up_to(LEFT, RIGHT, max(floor.weight_kN for floor in floors)), _heights(floors)
    half = min(7.0, max(0.8, min(up(0) - up(floor.storey_height_m) for floor in floors) / 3))
    bars = (
        tag(
            "rect",
            x=LEFT,
            y=up(f.height_m) - half,
            width=across(f.weight_kN) - LEFT,
            height=2 * half,
            fill=BLUE,
        )
        for f in floors
    )
    caption = f"Of each floor, and {sum(floor.weight_kN for floor in floors):,.0f} kN in all."
    return _drawing("Seismic weight", caption, [*_across(across, "kN"), *_levels(floors), *bars])


def _irregular_storeys(report: Report, building: int) -> int:
    """How many storeys, from the lowest, were held to the tighter limit on their own drift."""
    if not any(
        rule.id == IRREGULAR_DRIFT and rule.counts["pass"] + rule.counts["fail"] for rule in report.rules
    ):
        return 0
    checks = (check for check in report.details.checks if check.rule == IRREGULAR_DRIFT)
    held = {check.floor for check in checks if check.building == building and check.outcome != "undetermined"}
    return next(count for count in range(len(held) + 1) if count + 1 not in held)


def _drift(floors: Sequence[FloorFigures], seismic: SeismicFigures, irregular: int) -> Iterator[Drawing]:
    ratios = {axis: way.drift_ratio for axis, way in directions(seismic) if way.drift_ratio}
    if ratios:
        limit, worst = 100 * seismic.x.drift_limit, 100 * max(map(max, ratios.values()))
        series = [Series(f"Along {axis}", axis, [100 * r for r in found]) for axis, found in ratios.items()]
        limits = [limit] * len(floors)
        caption = f"How far each storey leans at its worst edge: {worst:.3g} % at most, against {limit:g} %."
        if irregular and (tighter := seismic.x.irregular_drift_limit):
            limits[:irregular] = [100 * tighter] * irregular
            caption += f" Up to floor {irregular} an irregularity tightens that to {100 * tighter:g} %."
        series.append(Series("Limit", "limit", limits))
        yield _over_height("Storey drift", caption, "% of the storey's height", floors, series)


def _stiffness(floors: Sequence[FloorFigures], axis: str, way: DirectionFigures) -> Iterator[Drawing]:
    values, limits = way.infilled_stiffness_kN_m or way.storey_stiffness_kN_m, way.least_stiffness_kN_m
    if values and limits:
        series = [
            Series("With infill" if way.infilled_stiffness_kN_m else "Stiffness", axis, _per_mm(values))
        ]
        caption = "With one storey, there is none above to compare it with."
        if any(limits):
            series.append(Series("Soft below this", "limit", _per_mm(limits)))
            soft = [n for n, (k, least) in enumerate(zip(values, limits, strict=True), 1) if k < (least or 0)]
            found = floor_numbers(soft).replace("floor", "storey") or "no storey"
            caption = f"The limit is set by what stands above. {capitalised(found)} "
            caption += "fall below it." if soft[1:] else "falls below it."
        yield _over_height(f"Stiffness along {axis}", caption, "kN/mm", floors, series)


def _per_mm(values: Sequence[float | None]) -> list[float | None]:
    return [value and value / 1000 for value in values]


def _over_height(
    title: str, caption: str, unit: str, floors: Sequence[FloorFigures], series: Sequence[Series]
) -> Drawing:
    greatest = max((v for one in series for v in one.values if v and math.isfinite(v)), default=0.0)
    across, up = Scale.up_to(LEFT, RIGHT, greatest), _heights(floors)
    parts = [*_across(across, unit), *_levels(floors), *_key([(one.name, one.style) for one in series])]
    for one in series:
        steps = [
            (across(max(value, 0.0)), up(level))
            for floor, value in zip(floors, one.values, strict=True)
            if value is not None and not math.isnan(value)
            for level in (floor.height_m - floor.storey_height_m, floor.height_m)
        ]
        colour, style = STYLES[one.style]
        parts.append(line(steps, colour, **style))
    return _drawing(title, caption, parts)


def _spectrum(seismic: SeismicFigures) -> Drawing:
    marks = [(axis, way.period_s, way.sa_g) for axis, way in directions(seismic)]
    modes = [mode.period_s for mode in seismic.modes[:3]]
    periods, heights = np.array(seismic.spectrum).T
    longest = max([*modes, *(period for _, period, _ in marks)])
    across = Scale.up_to(LEFT, RIGHT, min(max(1.4 * longest, 1.9), max(periods[-1] * 0.99, longest)))
    up = Scale.up_to(BOTTOM, TOP, max(heights.max(), *(sa for *_, sa in marks)))
    shown = [*periods[periods < across.most], across.most]
    curve = [(across(t), up(float(np.interp(t, periods, heights)))) for t in shown]
    parts = [*_across(across, "Period, s"), _side_title("Sa/g"), line(curve, INK, stroke_width=1.8)]
    parts += [text(LEFT - 7, y, label, "end", fill=QUIET) for y, label in up.ticks]
    parts += [_mode_mark(across(t), up(float(np.interp(t, periods, heights)))) for t in modes]
    for axis, period, sa in marks:
        parts.append(
            line([(across(period), BOTTOM), (across(period), up(sa))], STYLES[axis][0], **STYLES[axis][1])
        )
    parts += _key([(f"Ta along {axis}", axis) for axis, *_ in marks], start=LEFT - 30)
    if modes:
        parts += [_mode_mark(RIGHT - 44, 12), text(RIGHT - 34, 12, "Modes", "start")]
    caption = f"On {seismic.soil} soil. The base shear uses Ta: "
    caption += " and ".join(f"{period:.2f} s along {axis}" for axis, period, _ in marks) + "."
    if modes:
        caption += f" The bare model's first modes are at {listed(f'{t:.2f}' for t in modes)} s."
    return _drawing("Design spectrum", caption, parts)


def _mode_mark(x: float, y: float) -> str:
    return tag("circle", cx=x, cy=y, r=4, fill="white", stroke=INK, stroke_width=1.5)


def _heights(floors: Sequence[FloorFigures]) -> Scale:
    return Scale(BOTTOM, TOP + 8, floors[-1].height_m or 1.0, 1.0)


def _levels(floors: Sequence[FloorFigures]) -> Iterator[str]:
    up = _heights(floors)
    every = 1 if len(floors) <= 12 else round(round_step(len(floors) / 10))
    room = Room()
    yield _side_title("Floor")
    yield text(LEFT - 7, BOTTOM, "Base", "end", fill=QUIET)
    room.take(0, BOTTOM, 1)
    for number, floor in enumerate(floors, 1):
        y = up(floor.height_m)
        if number % every == 0 and room.take(0, y, 1):
            yield line([(LEFT - 3, y), (LEFT, y)], QUIET) + text(LEFT - 7, y, str(number), "end", fill=QUIET)


def _across(scale: Scale, title: str) -> Iterator[str]:
    for x, label in scale.ticks:
        yield line([(x, TOP), (x, BOTTOM)], RULE) + text(x, BOTTOM + 15, label, fill=QUIET)
    yield line([(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)], QUIET)
    yield text((LEFT + RIGHT) / 2, BOTTOM + 36, title, fill=QUIET)


def _side_title(title: str) -> str:
    return text(0, 0, title, fill=QUIET, transform=f"translate(11 {(TOP + BOTTOM) / 2}) rotate(-90)")


def _key(entries: Sequence[tuple[str, str]], start: float = LEFT) -> Iterator[str]:
    for name, style in entries:
        yield line([(start, 12), (start + 20, 12)], STYLES[style][0], **STYLES[style][1])
        yield text(start + 26, 12, name, "start")
        start += 38 + len(name) * LETTER


def _drawing(title: str, caption: str, parts: Sequence[str]) -> Drawing:
    return Drawing(title, caption, document(WIDTH, HEIGHT, f"{title}. {caption}", parts))
