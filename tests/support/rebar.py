"""A small frame with sound ductile detailing, as drawn bars or as a schedule, to be altered by one fault.

    frame = Frame({"Beam A1-A2 F1": {"link": 6}, "Column B2 S1": {"legs": 2}})
    frame.drawn()                               # a Builder with every bar
    frame.bare(), frame.schedule(path)          # the same without bars, and its schedule

The keys are globs of the names in fixtures.buildings.rc_frame, and the values are fields of BeamBars,
ColumnBars or WallBars, in mm. Spans in line share their bars unless those differ, so alter the bars
of a beam along Y, which has one span. With `walls=True` there are also "Wall X S1", "Wall Y S1" and so on.
"""

import csv
from collections import Counter
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from itertools import accumulate, groupby, pairwise

from fixtures.builder import CONCRETE
from fixtures.buildings import Grid, rc_frame
from tests.support.rebar_shapes import (
    BeamBars,
    ColumnBars,
    Pen,
    WallBars,
    beam_line,
    beam_links,
    column_line,
    column_links,
    wall_bars,
)


@dataclass
class Frame:
    changes: dict = field(default_factory=dict)
    bays_x: tuple = (4.0, 4.0)
    bays_y: tuple = (4.0,)
    heights: tuple = (3.6, 3.6)
    column: tuple = (0.5, 0.5)
    beam: tuple = (0.3, 0.5)
    walls: bool = False
    wall_thickness: float = 0.2
    grade: str = "Fe500D"

    @property
    def storeys(self):
        return list(enumerate(pairwise(accumulate(self.heights, initial=0.0)), 1))

    @property
    def wall_lines(self):
        return {"X": ((1.0, 2.0), (3.0, 2.0)), "Y": ((6.0, 1.0), (6.0, 3.0))} if self.walls else {}

    def bars(self, name):
        bars = {"Beam": BeamBars, "Column": ColumnBars, "Wall": WallBars}[name.split()[0]]()
        for pattern, change in self.changes.items():
            bars = replace(bars, **change) if fnmatchcase(name, pattern) else bars
        return bars

    def bare(self):
        builder = rc_frame(self.bays_x, self.bays_y, self.heights, column=self.column, beam=self.beam)
        for label, (start, end) in self.wall_lines.items():
            builder.beam((*start, 0), (*end, 0), (1.0, 0.5), ifc_class="IfcFooting", name=f"Footing {label}")
            for n, (bottom, top) in self.storeys:
                labels = {
                    "name": f"Wall {label} S{n}",
                    "mark": "W1",
                    "material": CONCRETE,
                    "load_bearing": True,
                }
                builder.wall(start, end, bottom, top, self.wall_thickness, **labels)
        builder.guids(*self.changes)  # A misspelt name must not look like a fault that went unseen.
        return builder

    def drawn(self):
        """Bars are named after their member, as "Link of Beam A1-A2 F1" and "Bar of Column A1 S1"."""
        builder, grid = self.bare(), Grid(self.bays_x, self.bays_y)
        column, beam = ([1000 * side for side in size] for size in (self.column, self.beam))
        for label, at in grid.crossings.items():
            pen = Pen(builder, (*at, 0), (0, 0, 1), (1, 0, 0), self.grade)
            line = [
                (
                    name := f"Column {label} S{n}",
                    self.bars(name),
                    1000 * low,
                    1000 * high - beam[1],
                    1000 * high,
                )
                for n, (low, high) in self.storeys
            ]
            column_line(pen, line, column)
            for storey in line:
                column_links(pen, *storey, column)
        for n, (bottom, top) in self.storeys:
            for (axis, offset), bays in groupby(grid.bays(), lambda bay: (bay.axis, bay.start[1 - bay.axis])):
                axes = ((0, 1, 0), (-1, 0, 0)) if axis else ((1, 0, 0), (0, 1, 0))
                origin = (offset * axis, offset * (1 - axis), top - self.beam[1] / 2)
                pen = Pen(builder, origin, *axes, self.grade)
                line = [
                    (
                        name := f"Beam {bay.name} F{n}",
                        self.bars(name),
                        *(1000 * end[axis] for end in bay.clear(self.column)),
                    )
                    for bay in bays
                ]
                beam_line(pen, line, beam, column[axis])
                for span in line:
                    beam_links(pen, *span, beam)
            for label, (start, end) in self.wall_lines.items():
                middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, bottom)
                pen = Pen(builder, middle, (0, 0, 1), (1, 0, 0) if label == "X" else (0, 1, 0), self.grade)
                name = f"Wall {label} S{n}"
                wall_bars(
                    pen, name, self.bars(name), 1000 * (top - bottom), (2000, 1000 * self.wall_thickness)
                )
        return builder

    def schedule(self, path):
        """A row for each member, by its name."""
        grid = Grid(self.bays_x, self.bays_y)
        rows = []
        for n, _ in self.storeys:
            rows += [self._row(f"Beam {bay.name} F{n}", _beam_cells) for bay in grid.bays()]
            rows += [self._row(f"Column {label} S{n}", _column_cells) for label in grid.crossings]
            rows += [self._row(f"Wall {label} S{n}", _wall_cells) for label in self.wall_lines]
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(heading for row in rows for heading in row)))
            writer.writeheader()
            writer.writerows(rows)
        return path

    def _row(self, name, cells):
        bars = self.bars(name)
        return {"Name": name, **cells(bars), "Cover": bars.cover, "Steel grade": self.grade}


def _counted(diameters):
    return " + ".join(f"{count}T{diameter}" for diameter, count in Counter(diameters).items()) or "none"


def _link_cells(bars, lap_share):
    return {
        "Links": f"{bars.link} @ {bars.end_spacing}/{max(bars.mid_spacing, bars.end_spacing)}",
        "Confined length": bars.confined,
        "Hook": f"{bars.hook}/{bars.tail}",
        "Lap length": bars.lap or "none",
        "Lap start": "middle" if bars.lap_start is None else bars.lap_start,
        "Lap share": f"{lap_share:.1%}",
        "Lap link spacing": bars.lap_spacing,
    }


def _beam_cells(bars):
    return {
        "Top bars": _counted(bars.top),
        "Extra top": _counted(bars.extra_top),
        "Bottom bars": _counted(bars.bottom),
        "First link": bars.first,
        "Anchorage": f"{bars.anchorage} bent",
        **_link_cells(bars, bars.lapped / max(len(bars.top), 1)),
    }


def _column_cells(bars):
    return {
        "Main bars": _counted([bars.bar] * 8),
        "Legs": f"{bars.legs}x{bars.legs}",
        "Joint links": f"{bars.link} @ {bars.joint_spacing}" if bars.joint_spacing else "none",
        "Links into footing": bars.into_footing or "none",
        **_link_cells(bars, 1 if bars.laps_all else 0.5),
    }


def _wall_cells(bars):
    return {
        "Vertical bars": "{} @ {}".format(*bars.vertical),
        "Horizontal bars": "{} @ {}".format(*bars.horizontal),
        "Curtains": bars.curtains,
        "End bars": _counted([bars.end_bar] * 2 * bars.end_pairs),
        "Boundary length": bars.end_length if bars.end_links else "none",
        "Boundary links": "{} @ {}".format(*bars.end_links) if bars.end_links else "none",
        "Legs": "2x2",
    }
