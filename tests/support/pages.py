"""Reports for the tests of the page and the PDF, each checked once."""

from functools import cache
from pathlib import Path

import ifccheck
from fixtures.builder import Opening
from fixtures.buildings import brick_house, rc_frame
from ifccheck.pipeline.verdict import verdict
from ifccheck.project.words import System
from tests.support.checking import run
from tests.support.reports import Frame

FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
# HTML, SVG, Jinja and typst markup, control characters, and two other scripts.
MARKUP = '</script></style><img src=x onerror="window.ran=1"> {{7*7}} #panic("ran") $x$ *b* ]] \\'
NAME = f"{MARKUP}\x1b\x07\u202e स्तंभ 柱"
DECLARED = {"reduction": 5, "weight": 10, "importance": 1.5}
LOWERED = "R is 5, where the default is 3 (reduction)."


@cache
def stilts():
    return ifccheck.check(FIXTURES / "stilt-apartment.ifc", FIXTURES / "stilt-apartment.yaml")


@cache
def house(rotation=0, offset=(0, 0, 0)):
    """A window 1,200 mm wide starts 300 mm along a wall, which is too near the corner."""
    window = {"A1-B1 S1": [Opening(0.3, 1.2, 0.9, 1.2)]}
    builder = brick_house(bays_x=(4, 4), bays_y=(4,), heights=(3,), openings=window, lintel_band=0.15)

    class Placed:
        def write(self, path):
            return builder.write(path, rotation=rotation, offset=offset)

    return run(Placed(), soil="medium")


@cache
def steel():
    """No finding at all, of a system that no pack covers."""
    report = Frame(storeys=1).report()
    outcome, reason = verdict([], [System.STEEL_FRAME], [])
    buildings = (report.buildings[0].model_copy(update={"system": "steel-frame"}),)
    return report.model_copy(update={"verdict": outcome, "verdict_reason": reason, "buildings": buildings})


@cache
def long_schedule():
    """On each of two storeys, 30 walls need one change in two places."""
    rows = [
        (str(storey), f"W{wall}", f"({wall}.50, {y}.00, {storey}.00)", "", "Widen the pier")
        for storey in (1, 2)
        for wall in range(30)
        for y in (0, 4)
    ]
    columns = ("Storey", "Wall", "At", "Unused", "Change")
    schedule = {"building": 0, "title": "Changes", "columns": columns, "rows": rows, "note": ""}
    return Frame(storeys=1).report(schedules=[schedule])


@cache
def awkward():
    """Every name that a user can set is NAME. It also has a declared design, a waiver and a caution."""
    frame = rc_frame(bays_x=(4,), bays_y=(4,), heights=(3,))
    frame.remove("Column A1 S1")
    frame.column((0, 0), 0, 3, (0.23, 0.45), name=NAME, mark=NAME, material=f"M25 concrete {NAME}")
    waiver = {"rule": "is1893.declared-weight", "floor": 1, "reason": MARKUP, "by": MARKUP}
    report = run(frame, declared=DECLARED, waivers=[waiver], ignore=["is13920.beam-width"])
    building = report.buildings[0]
    floors = tuple(floor.model_copy(update={"name": NAME}) for floor in building.floors)
    return report.model_copy(
        update={
            "project": report.project.model_copy(update={"name": NAME}),
            "files": tuple(file.model_copy(update={"name": NAME}) for file in report.files),
            "buildings": (building.model_copy(update={"floors": floors}),),
            "lowered": (LOWERED,),
        }
    )
