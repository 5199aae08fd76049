"""The stage that gives each member its steel, from the model's bars and the engineer's schedule."""

from dataclasses import dataclass
from typing import cast

import numpy as np

from ifccheck.engine.vocabulary import FLAG, TEXT, Kind, Missing, Place
from ifccheck.facts.scope import Scope, Survey, once
from ifccheck.ifc.model import UnreadBar
from ifccheck.reinforcement.drawn.building import DrawnSteel, drawn_steel
from ifccheck.reinforcement.drawn.placing import bar_field, in_members
from ifccheck.reinforcement.model import BeamSteel, ColumnSteel, Steel, WallSteel
from ifccheck.reinforcement.scheduled.matching import Matches, Unmatched, match_rows
from ifccheck.reinforcement.sources import combined, scheduled_steel
from ifccheck.structure.members import Beam, Column, Member, Wall

NEEDS_STEEL = "the reinforcement, drawn in the model or given in a schedule (--schedule)"
NEEDS_READABLE_BARS = "the unread bars exported as swept disks, or a schedule (--schedule)"


@dataclass(frozen=True)
class BarCounts:
    """`placed` of the bars `read` lie in a member. `unread` counts elements."""

    read: int
    placed: int
    unread: int


def beam_steel(scope: Scope, beam: Beam) -> BeamSteel:
    return cast(BeamSteel, _steel(scope, beam))


def column_steel(scope: Scope, column: Column) -> ColumnSteel:
    return cast(ColumnSteel, _steel(scope, column))


def wall_steel(scope: Scope, wall: Wall) -> WallSteel:
    return cast(WallSteel, _steel(scope, wall))


def is_reinforced(scope: Scope, member: Member) -> bool:
    """Whether bars are drawn in a member, read or not, or a row of the schedule is for it."""
    drawn = _drawn(scope)
    return (
        member in drawn.members
        or member in drawn.in_doubt
        or member in schedule_matches(scope.survey).details
    )


@once
def bar_counts(survey: Survey) -> BarCounts:
    model = survey.site.model
    placed = np.zeros(len(model.bars), bool)
    for building in survey.site.buildings if model.bars else ():
        placed |= in_members(bar_field(model.bars, building), building)
    return BarCounts(len(model.bars), int(placed.sum()), len(model.unread_bars))


@once
def schedule_matches(survey: Survey) -> Matches:
    """Raises CheckError where two rows give one member different steel."""
    return match_rows(survey.schedule, survey.site) if survey.schedule else Matches({}, ())


def unmatched_rows(survey: Survey) -> tuple[str, ...]:
    """A sentence for each row of the schedule that is for no member."""
    return tuple(
        f"{miss.row.place} is not used, because {miss.reason}." for miss in schedule_matches(survey).unmatched
    )


@once
def _drawn(scope: Scope) -> DrawnSteel:
    return drawn_steel(scope.survey.site.model, scope.building)


@once
def _known(scope: Scope) -> dict[Member, Steel | None]:
    return {}


def _steel(scope: Scope, member: Beam | Column | Wall) -> Steel:
    known = _known(scope)
    if member not in known:
        drawn, detail = _drawn(scope).members.get(member), schedule_matches(scope.survey).details.get(member)
        scheduled = scheduled_steel(member, detail, scope.building) if detail else None
        known[member] = combined(drawn, scheduled) if drawn and scheduled else drawn or scheduled
    if steel := known[member]:
        return steel
    raise Missing(NEEDS_READABLE_BARS if member in _drawn(scope).in_doubt else NEEDS_STEEL)


def _unread_place(bar: UnreadBar) -> Place:
    if bar.bounds is None:
        return Place(element=bar.guid, label=f"Bar {bar.guid}")
    x, y, z = bar.bounds.mean(axis=0).tolist()
    return Place(element=bar.guid, label=f"Bar {bar.guid}", point=(x, y, z))


# One subject stands for all that were read, so that a model full of bars costs one check.
BARS: Kind[UnreadBar | None] = Kind(
    "bars",
    "A bar element that could not be read, or all of those that could.",
    lambda survey: [*[None] * bool(survey.site.model.bars), *survey.site.model.unread_bars],
    lambda bar: _unread_place(bar) if bar else Place(label="The drawn bars"),
)
SCHEDULE_ROW: Kind[Unmatched | None] = Kind(
    "schedule_row",
    "A row of the reinforcement schedule that is for no member, or all of those that are.",
    lambda survey: [*[None] * bool(schedule_matches(survey).details), *schedule_matches(survey).unmatched],
    lambda miss: Place(label=f"{miss.row.place}: {miss.reason}" if miss else "The schedule"),
)
KINDS = (BARS, SCHEDULE_ROW)


@BARS.fact(FLAG)
def is_read(bar: UnreadBar | None) -> bool:
    """Whether a centre line and a diameter could be taken from the geometry."""
    return bar is None


@BARS.fact(TEXT)
def problem(bar: UnreadBar | None) -> str:
    """Why it could not be read, or nothing."""
    return bar.reason if bar else ""


@SCHEDULE_ROW.fact(FLAG)
def is_matched(miss: Unmatched | None) -> bool:
    """Whether the model has a member of that mark and size on those floors."""
    return miss is None
