"""The stage that finds the infill panels."""

from ifccheck.analysis.infill import InfillPanel, infill_panels
from ifccheck.facts.scope import Scope, once
from ifccheck.facts.seismic import layouts


@once
def panels(scope: Scope) -> tuple[InfillPanel, ...]:
    return infill_panels(layouts(scope))
