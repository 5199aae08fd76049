"""A stranger's project file under an authority's settings, which always win."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ifccheck.errors import CheckError
from ifccheck.project.base import Settings
from ifccheck.project.load import Source, as_document, as_project
from ifccheck.project.model import FloorLoads, Loads, Project
from ifccheck.project.spelling import fold
from ifccheck.project.validation import validate
from ifccheck.project.words import Zone

# Taken out unread, so that a slip in them does not stop the check.
NOT_THEIRS = {
    "waivers": "waivers",
    "codes": "editions",
    "rules": "rule choices",
    "select": "rule choices",
    "ignore": "rule choices",
}
SITE = ("zone", "town")


@dataclass(frozen=True)
class Admitted:
    """`project` is what is checked. `defaults` is the same site with the authority's settings alone.

    `notes` say what of the submission was not used.
    """

    project: Project
    defaults: Project
    notes: tuple[str, ...]


def admit(submitted: Source, authority: Project) -> Admitted:
    document = as_document(submitted)
    notes = []
    if isinstance(document.data, Mapping):
        given = {fold(key): value for key, value in document.data.items() if value}
        ignored = dict.fromkeys(what for key, what in NOT_THEIRS.items() if key in given)
        notes += [f"The submission's {what} are ignored." for what in ignored]
        unread = (*NOT_THEIRS, *(SITE if authority.zone or authority.town else ()))
        site = {key: given[key] for key in SITE if key in given and key in unread}
        if site and _zone(site) != authority.seismic_zone:
            claim = ", ".join(f"{key} {value!s:.60}" for key, value in site.items())
            notes.append(
                f"The authority's zone {authority.seismic_zone} is used. The submission gives {claim}."
            )
        kept = {key: value for key, value in document.data.items() if fold(key) not in unread}
        document = replace(document, data=kept)
    theirs = validate(Project, document)
    theirs = theirs.model_copy(update={"loads": not_lighter(theirs.loads, authority.loads)})
    project = _under(theirs, authority)
    # The last override of an element wins. An authority's empty list allows none.
    if authority.overrides:
        project = project.model_copy(update={"overrides": (*theirs.overrides, *authority.overrides)})
    merged = "overrides" if authority.overrides else None
    if replaced := [key for key in _replaced(theirs, project) if key != merged]:
        notes.append(f"The authority's settings replace the submission's {', '.join(replaced)}.")
    defaults = authority.model_copy(update={key: getattr(project, key) for key in SITE})
    return Admitted(project, defaults, tuple(notes))


def _zone(site: Mapping[str, Any]) -> Zone | None:
    try:
        return as_project(site).seismic_zone
    except CheckError:
        return None


def _under(theirs: Any, ours: Any) -> Any:
    """`theirs`, with every key that `ours` gives, at any depth."""
    if isinstance(theirs, Settings) and isinstance(ours, Settings):
        return theirs.model_copy(update={key: _under(getattr(theirs, key), it) for key, it in _given(ours)})
    if isinstance(theirs, dict):
        return theirs | {key: _under(theirs.get(key), value) for key, value in ours.items()}
    return ours


def _given(section: Settings) -> Iterator[tuple[str, Any]]:
    return ((key, value) for key, value in section if key in section.model_fields_set and value is not None)


def _replaced(theirs: Settings, used: Settings) -> Iterator[str]:
    for key, value in _given(theirs):
        if isinstance(value, Settings):
            yield from (f"{key}.{inner}" for inner in _replaced(value, getattr(used, key)))
        elif value != getattr(used, key) and not isinstance(value, dict):
            yield key


def not_lighter(theirs: Loads, ours: Loads) -> Loads:
    """A load given for one floor must not undercut the one that the authority gives for all."""
    least = {
        "imposed": ours.imposed or 0.0,
        "partitions": ours.partitions or 0.0,
        # Any floor could be the roof.
        "finishes": max(ours.finishes or 0.0, ours.roof_finishes or 0.0),
    }
    floors = {
        number: FloorLoads(**{key: load for key, load in _given(loads) if load >= least[key]})
        for number, loads in theirs.floors.items()
    }
    return theirs.model_copy(update={"floors": floors})
