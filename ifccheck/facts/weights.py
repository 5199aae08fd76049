"""The stage that weighs a building. It needs no zone."""

from ifccheck.analysis.weights.lumping import weigh
from ifccheck.analysis.weights.model import Weights
from ifccheck.facts.scope import Scope, once


@once
def weights(scope: Scope) -> Weights:
    """The seismic weight of each floor, and the net weight of each part."""
    return weigh(scope.building, scope.project, scope.survey.tables["is1893"]["loads"])
