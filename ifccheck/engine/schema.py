"""The form of a pack's files."""

from typing import Annotated, Any, Literal

from pydantic import Field, field_validator

from ifccheck.engine.results import Severity, Source
from ifccheck.project.base import Settings

Text = Annotated[str, Field(min_length=1)]
Example = dict[str, str | None]


class PackFile(Settings):
    """pack.yaml. `extends` names a folder of the built-in packs, or a standard in the edition in use."""

    format: Literal[1]
    name: str
    edition: int | None = None
    title: Text
    cite: str = ""
    version: Text
    extends: str | None = None
    drop: tuple[str, ...] = ()

    @field_validator("name")
    @classmethod
    def _is_one_word(cls, name: str) -> str:
        if not (name.isascii() and name.replace("-", "").isalnum()):
            raise ValueError("A pack's name is letters, digits and hyphens, such as my-office")
        return name.lower()


class SeverityCase(Settings):
    when: Text | None = None
    severity: Severity = Field(alias="is")


class Examples(Settings):
    given: Example = Field(default_factory=dict)
    passing: tuple[Example, ...] = Field((), alias="pass")
    fail: tuple[Example, ...] = ()
    not_applicable: tuple[Example, ...] = ()
    undetermined: tuple[Example, ...] = ()


class RuleEntry(Settings):
    """Only `id` is required here, since an entry may give just what differs from another pack's."""

    id: Text
    title: Text = ""
    clause: str = ""
    source: Source = "text"
    severity: tuple[SeverityCase, ...] = Field((), min_length=1)
    kind: Text = Field("", alias="for")
    when: Text | None = None
    let: dict[str, Text] = Field(default_factory=dict)
    require: Text = ""
    unit: Text | None = None
    message: Text = ""
    undetermined: Text | None = None
    why: Text = ""
    remedy: Text = ""
    group: tuple[Text, ...] = ()
    covered_by: tuple[Text, ...] = ()
    examples: Examples = Examples()

    @field_validator("severity", mode="before")
    @classmethod
    def _one_severity(cls, typed: Any) -> Any:
        return [{"is": typed}] if isinstance(typed, str) else typed

    @field_validator("id", "kind")
    @classmethod
    def _in_lower_case(cls, typed: str) -> str:
        return typed.lower()


class TopicFile(Settings):
    tables: dict[str, Any] = Field(default_factory=dict)
    define: dict[str, Text] = Field(default_factory=dict)
    rules: tuple[RuleEntry, ...] = ()
