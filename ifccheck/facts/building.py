"""Facts about a building as a whole that need no analysis."""

from ifccheck.engine.vocabulary import NUMBER, TEXT
from ifccheck.facts.scope import Scope
from ifccheck.facts.subjects import BUILDING, STOREY, Storey
from ifccheck.project.words import System, Zone


@BUILDING.fact(TEXT, Zone)
def zone(scope: Scope) -> str:
    """The seismic zone."""
    return scope.project.seismic_zone


@BUILDING.fact(TEXT, System)
def system(scope: Scope) -> str:
    """The structural system."""
    return scope.building.system


@BUILDING.fact("m")
def height(scope: Scope) -> float:
    """From the base to the top floor."""
    return scope.building.height


@BUILDING.fact(NUMBER)
def storeys(scope: Scope) -> int:
    """The number of floors above the base, the roof included."""
    return len(scope.building.floors)


@STOREY.fact(NUMBER)
def number(storey: Storey) -> int:
    """The floor's number, from 1."""
    return storey.floor.number
