"""One member's steel from whichever source has it."""

from dataclasses import replace

from ifccheck.project.schedule.model import Detail
from ifccheck.reinforcement.model import BeamSteel, ColumnSteel, FrameSteel, Steel, WallSteel
from ifccheck.reinforcement.scheduled.frame import scheduled_beam, scheduled_column
from ifccheck.reinforcement.scheduled.wall import scheduled_wall
from ifccheck.structure.building import Building
from ifccheck.structure.members import Beam, Column, Wall


def scheduled_steel(member: Beam | Column | Wall, detail: Detail, building: Building) -> Steel:
    if isinstance(member, Beam):
        return scheduled_beam(member, detail, building)
    if isinstance(member, Column):
        return scheduled_column(member, detail, building)
    return scheduled_wall(member, detail)


def combined(drawn: Steel, scheduled: Steel) -> Steel:
    """What is drawn stands, and the schedule supplies whatever is not drawn."""
    wanted: list[str] = []
    if isinstance(drawn, FrameSteel):
        wanted += ["stretches", "laps", "links"]
    if isinstance(drawn, BeamSteel):
        wanted += ["anchorages", "diagonals"]
    if isinstance(drawn, WallSteel):
        wanted += ["vertical", "horizontal", "bars"]
    taken = [name for name in wanted if getattr(drawn, name) is None]
    if isinstance(drawn, ColumnSteel) and "links" in taken:
        taken += ["joint_known", "footing_known"]
    if isinstance(drawn, WallSteel) and not drawn.ends_known and "bars" in taken:
        taken += ["boundaries", "ends_known"]
    if {"stretches", "links", "bars"} & set(taken):
        taken.append("note")
    grades = dict.fromkeys(grade or scheduled.grades[0] for grade in drawn.grades)
    return replace(drawn, grades=tuple(grades), **{name: getattr(scheduled, name) for name in taken})
