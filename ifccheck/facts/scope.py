"""What facts are measured from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar

from ifccheck.project.model import Project
from ifccheck.project.schedule import Schedule
from ifccheck.structure.building import Building, Site

T = TypeVar("T")
Owner = TypeVar("Owner", "Survey", "Scope")


@dataclass(frozen=True, eq=False)
class Survey:
    """One check's inputs. `tables` has each pack's tables as written, by the pack's name."""

    site: Site
    project: Project
    tables: Mapping[str, Mapping[str, Any]]
    schedule: Schedule | None = None
    memo: dict[object, Any] = field(default_factory=dict, repr=False)

    @cached_property
    def scopes(self) -> tuple["Scope", ...]:
        return tuple(Scope(self, building) for building in self.site.buildings)


@dataclass(frozen=True, eq=False)
class Scope:
    """One building within a survey. It is the subject of the kind `building`."""

    survey: Survey
    building: Building
    memo: dict[object, Any] = field(default_factory=dict, repr=False)

    @property
    def project(self) -> Project:
        return self.survey.project


def once(stage: Callable[[Owner], T]) -> Callable[[Owner], T]:
    """Run a stage once for each survey or scope, when it is first asked for. A failure is kept too."""

    @wraps(stage)
    def remembered(owner: Owner) -> T:
        if stage not in owner.memo:
            try:
                owner.memo[stage] = stage(owner)
            except Exception as error:
                owner.memo[stage] = error
                raise
        result: T | Exception = owner.memo[stage]
        if isinstance(result, Exception):
            raise result.with_traceback(None)
        return result

    return remembered
