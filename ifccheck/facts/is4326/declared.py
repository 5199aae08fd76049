"""Values that come from the project file, and say so."""

from ifccheck.engine.vocabulary import Assumed, Missing, Value
from ifccheck.facts.scope import Scope


def declared(value: Value, key: str) -> Assumed:
    return Assumed(value, f"The declaration masonry.{key} is taken on trust; the model does not show it.")


def declared_or_missing(value: Value | None, key: str, needs: str) -> Assumed:
    if value is None:
        raise Missing(needs)
    return declared(value, key)


def claimed(flag: bool, key: str) -> bool | Assumed:
    """A declaration that is false unless it is made."""
    return declared(True, key) if flag else False


def undrawn(
    scope: Scope, value: Value | None, key: str, needs: str, is_drawn_elsewhere: bool
) -> Assumed | float:
    """For bars that are not drawn here: as declared, or else none if the model draws such bars elsewhere."""
    if value is None and is_drawn_elsewhere and not scope.survey.site.model.unread_bars:
        return 0.0
    return declared_or_missing(value, key, needs)
