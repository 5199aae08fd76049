"""Checking a document against its schema, with the file, line and mend in every message."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import ValidationError

from ifccheck.errors import CheckError
from ifccheck.project.base import BadKey, Settings
from ifccheck.project.document import Document
from ifccheck.project.spelling import quote

T = TypeVar("T", bound=Settings)

MOST_FAULTS_SHOWN = 5

_MAPPING = "{value} should be keys with their values, each as `key: value`"
_SENTENCES = {
    "missing": "This key is required",
    "model_type": _MAPPING,
    "dict_type": _MAPPING,
    "string_type": "This should be one piece of text. If it has braces, brackets or a colon, put it in quotes",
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
    # A list whose only item is faulty is also reported as too short, which would mislead.
    faults = [fault for fault in faults if fault["type"] != "too_short"] or faults
    messages = list(dict.fromkeys(_message(fault, document) for fault in faults))
    more = len(messages) - MOST_FAULTS_SHOWN
    raise CheckError("\n".join(messages[:MOST_FAULTS_SHOWN] + [f"And {more} more."] * (more > 0)))


def _message(fault: Mapping[str, Any], document: Document) -> str:
    key, context = fault["loc"], fault.get("ctx", {})
    cause = context.get("error")
    if cause is not None:
        sentence = str(cause)
    elif fault["type"] in _SENTENCES:
        sentence = _SENTENCES[fault["type"]].format(value=quote(fault["input"]), **context)
    else:
        sentence = fault["msg"]
    where = document.where((*key, cause.key) if isinstance(cause, BadKey) else key)
    # Pydantic also puts the names of a union's types in the path.
    path = ".".join(step for step in key if isinstance(step, str) and step.isidentifier() and step.islower())
    return f"{where}: {path + ': ' if path else ''}{sentence}{'' if sentence.endswith(('.', '?')) else '.'}"
