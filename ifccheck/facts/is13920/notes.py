"""Remarks on the project's declarations."""

from ifccheck.facts.is13920.lateral import chosen
from ifccheck.facts.scope import Survey


def notes(survey: Survey) -> list[str]:
    """The selectors of the `detailing` section that choose no column, which is usually a slip."""
    detailing = survey.project.detailing
    columns = [column for building in survey.site.buildings for column in building.columns]
    return [
        f"detailing.{key} has an entry that matches no column: "
        + ", ".join(f"{name} {value}" for name, value in selector if value is not None)
        + "."
        for key in ("gravity_columns", "confined_columns")
        for selector in getattr(detailing, key)
        if not chosen(columns, (selector,))
    ]
