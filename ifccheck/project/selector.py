"""Choosing elements in the project file."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Self

from pydantic import Field, model_validator

from ifccheck.project.base import Settings


class Selector(Settings):
    """Every key given must match. All but `guid` ignore letter case, and take * and ?."""

    guid: str | None = Field(None, min_length=1)
    name: str | None = Field(None, min_length=1)
    type: str | None = Field(None, min_length=1)
    material: str | None = Field(None, min_length=1)

    @model_validator(mode="after")
    def _chooses_something(self) -> Self:
        if all(value is None for _, value in self):
            raise ValueError("This would choose every element. Give a guid, name, type or material")
        return self

    def matches(self, guid: str, name: str, type_name: str, materials: Iterable[str]) -> bool:
        return (
            self.guid in (None, guid)
            and _like(self.name, [name])
            and _like(self.type, [type_name])
            and _like(self.material, materials)
        )


def _like(pattern: str | None, texts: Iterable[str]) -> bool:
    if pattern is None:
        return True
    wanted = pattern.casefold().replace("[", "[[]")
    return any(fnmatchcase(text.casefold(), wanted) for text in texts)
