"""What a reader should know before trusting the masonry verdicts."""

from ifccheck.engine.vocabulary import Assumed
from ifccheck.facts.is4326.building import category_row, masonry_category
from ifccheck.facts.masonry import masonry
from ifccheck.facts.scope import Scope


def assumptions(scope: Scope) -> list[str]:
    if not masonry(scope).walls:
        return []
    category, (factor, _) = masonry_category(scope), category_row(scope)
    letter = category.value if isinstance(category, Assumed) else category
    notes = [
        f"The masonry is in category {letter} of IS 4326:1993, for zone {scope.project.seismic_zone} and an "
        f"importance factor of {factor:g}. The 2013 edition has not been compared."
    ]
    if isinstance(category, Assumed):
        notes.append(category.note)
    return notes
