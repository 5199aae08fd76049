"""Checking a document against its schema, with the file, line and mend in every message."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from pydantic import ValidationError

from ifccheck.errors import CheckError
from ifccheck.project.base import BadKey, Settings
from ifccheck.project.document import Document, Key
from ifccheck.project.spelling import quote

T = TypeVar("T", bound=Settings)

MOST_FAULTS_SHOWN = 5

_TYPE_NAME = re.compile(r"bool|int|float|str|constrained-\w+|[a-z-]*\[.*\]")
_MAPPING = "{value} should be keys with their values, each as `key: value`"
_SENTENCES = {
    "missing": "This key is required",
    "model_type": _MAPPING,
    "dict_type": _MAPPING,
    "string_type": "This should be text. If it has braces, brackets or a colon, put it in quotes",
    "string_too_short": "This is empty",
    "float_type": "This should be one number",
    "int_type": "This should be one whole number",
    "int_from_float": "{value} should be a whole number",
    "greater_than": "{value} is too small. It must be over {gt:g}; check its unit",
    "greater_than_equal": "{value} is too small. The least is {ge:g}; check its unit",
    "less_than": "{value} is too large. It must be under {lt:g}; check its unit",
    "less_than_equal": "{value} is too large. The most is {le:g}; check its unit",
}


def validate(schema: type[T], document: Document) -> T:
    try:
        return schema.model_validate({} if document.data is None else document.data)
    except ValidationError as error:
        faults = error.errors(include_url=False)
    messages = [_message(key, fault, document) for key, fault in _causes(faults).items()]
    more = len(messages) - MOST_FAULTS_SHOWN
    raise CheckError("\n".join(messages[:MOST_FAULTS_SHOWN] + [f"And {more} more."] * (more > 0)))


def _causes(faults: Sequence[Mapping[str, Any]]) -> dict[Key, Mapping[str, Any]]:
    """One fault for each key. Pydantic also lists each type that a value is not, and the lists around it."""
    found: dict[Key, Mapping[str, Any]] = {}
    for fault in faults:
        key = tuple(step for step in fault["loc"] if not _TYPE_NAME.fullmatch(str(step)))
        cause = fault.get("ctx", {}).get("error")
        found.setdefault((*key, cause.key) if isinstance(cause, BadKey) else key, fault)
    around = {key[:depth] for key in found for depth in range(len(key))}
    return {key: fault for key, fault in found.items() if key not in around}


def _message(key: Key, fault: Mapping[str, Any], document: Document) -> str:
    context, value = fault.get("ctx", {}), fault["input"]
    cause = context.get("error")
    if cause is not None:
        sentence = str(cause)
    elif fault["type"] in _SENTENCES:
        shown = (
            f"{value:g}" if isinstance(value, float) else value if isinstance(value, int) else quote(value)
        )
        sentence = _SENTENCES[fault["type"]].format(value=shown, **context)
    else:
        sentence = fault["msg"]
    path = ".".join(
        step for step in (key[:-1] if isinstance(cause, BadKey) else key) if isinstance(step, str)
    )
    sentence = sentence[:1].upper() + sentence[1:] + ("" if sentence.endswith((".", "?")) else ".")
    return ": ".join(filter(None, (document.where(key), path, sentence)))
