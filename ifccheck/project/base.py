"""What every section of a project file or a pack has in common."""

from collections.abc import Mapping
from functools import cache
from typing import Any, get_args

from pydantic import BaseModel, ConfigDict, ValidationInfo, field_validator, model_validator

from ifccheck.project.spelling import fold, quote, suggest
from ifccheck.project.typed import convert, reads_itself


class BadKey(ValueError):
    """A fault in one key of a mapping, so that the message can give that key's line."""

    def __init__(self, key: object, message: str) -> None:
        super().__init__(message)
        self.key = str(key)


class Settings(BaseModel):
    """Takes keys and values in any letter case, and numbers as people write them."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _spell_keys(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        keys, optional = _keys(cls)
        spelt = {}
        for typed, value in data.items():
            key = typed if typed in optional else keys.get(fold(typed))
            if key is None:
                raise BadKey(typed, f"{quote(typed)} is not a key here.{suggest(typed, optional)}")
            if key in spelt:
                raise BadKey(typed, f"{quote(key)} is given twice. Keep one.")
            spelt[key] = value
        # A key with nothing after it is not given.
        return {key: value for key, value in spelt.items() if value is not None or optional[key]}

    @field_validator("*", mode="before")
    @classmethod
    def _convert_value(cls, value: Any, info: ValidationInfo) -> Any:
        return convert(value, _types(cls).get(info.field_name or ""))


@cache
def _types(section: type[Settings]) -> dict[str, Any]:
    fields = section.model_fields.items()
    return {name: field.annotation for name, field in fields if not reads_itself(field.metadata)}


@cache
def _keys(section: type[Settings]) -> tuple[dict[str, str], dict[str, bool]]:
    """A section's keys by their folded spelling, and whether each may be None."""
    optional = {
        field.alias or name: type(None) in get_args(field.annotation)
        for name, field in section.model_fields.items()
    }
    return {fold(key): key for key in optional}, optional
