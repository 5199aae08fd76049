"""Turning what was typed into the type that a setting has."""

import re
import unicodedata
from collections.abc import Mapping
from datetime import date
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator

from ifccheck.project.spelling import fold, quote, suggest
from ifccheck.project.words import OTHER_NAMES

_FLAGS = dict.fromkeys(("true", "yes", "y", "on"), True) | dict.fromkeys(("false", "no", "n", "off"), False)
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,\d+")


def number(text: str) -> float | None:
    """A number with a decimal point or comma, or with grouped thousands. None if it is no number."""
    text = unicodedata.normalize("NFKC", text).strip().replace("\u2212", "-")
    if _AMBIGUOUS.fullmatch(text):
        raise ValueError(
            f"{quote(text)} could be {text.replace(',', '')} or {text.replace(',', '.')}. Write one of those"
        )
    if _GROUPED.fullmatch(text):
        text = text.replace(",", "")
    elif _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    return float(text) if _PLAIN.fullmatch(text) else None


def flag(text: str) -> bool | None:
    return _FLAGS.get(fold(text))


def convert(value: Any, annotation: Any) -> Any:
    """A value in its annotation's type. What cannot be converted is left for pydantic to refuse."""
    if value is None:
        return None
    if annotation is str and isinstance(value, str):
        return _unquoted(value.strip())
    origin, args = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return value if reads_itself(args[1:]) else convert(value, args[0])
    if origin in (Union, UnionType):
        return _one_of(value, [arg for arg in args if arg is not NoneType])
    if origin in (dict, Mapping):
        return _mapping(value, *args) if isinstance(value, Mapping) else value
    if origin in (list, set, frozenset) or (origin is tuple and args[-1] is ...):
        items = value if isinstance(value, list | tuple | set | frozenset) else [value]
        return [convert(item, args[0]) for item in items]
    if origin is tuple and isinstance(value, list | tuple) and len(value) == len(args):
        return [convert(item, arg) for item, arg in zip(value, args, strict=True)]
    return _scalar(value, annotation) if isinstance(value, str | int | float) else value


def reads_itself(metadata: Any) -> bool:
    """Whether a type has its own way with the text as typed."""
    return any(isinstance(item, BeforeValidator) for item in metadata)


def _mapping(value: Mapping[Any, Any], key_type: Any, item_type: Any) -> dict[Any, Any]:
    converted = {}
    for typed, item in value.items():
        key = convert(typed, key_type)
        if key in converted:
            raise ValueError(f"{quote(typed)} is given twice. Keep one")
        converted[key] = convert(item, item_type)
    return converted


def _one_of(value: Any, options: list[Any]) -> Any:
    """As the first of the types that takes it, among those of its shape. One item can stand for a list."""
    if len(options) == 1:
        return convert(value, options[0])
    shape = _shape(type(value))
    alike = [option for option in options if _shape(option) is shape]
    refusals = []
    # Any text is a str, so that is tried last.
    for option in sorted(
        alike or [each for each in options if _shape(each) is list], key=lambda it: it is str
    ):
        try:
            return convert(value, option)
        except ValueError as error:
            refusals.append(error)
    if refusals:
        raise refusals[0]
    return value


def _shape(annotation: Any) -> type:
    """dict, list, or str for a single value."""
    kind = get_origin(annotation) or annotation
    if kind is Annotated:
        return _shape(get_args(annotation)[0])
    if isinstance(kind, type) and issubclass(kind, Mapping | BaseModel):
        return dict
    return list if kind in (list, set, frozenset, tuple) else str


def _scalar(value: str | int | float, annotation: Any) -> Any:
    if get_origin(annotation) is Literal:
        return _choice(value, get_args(annotation), {})
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        return _choice(value, [item.value for item in annotation], OTHER_NAMES.get(annotation, {}))
    if annotation is str:
        return _unquoted(str(value).strip())
    if annotation in (int, float):
        return _number(value, annotation)
    if annotation is date:
        return _date(str(value))
    if annotation is bool and isinstance(value, str):
        if flag(value) is None:
            raise ValueError(f"{quote(value)} is not yes or no")
        return flag(value)
    return value


def _unquoted(text: str) -> str:
    """YAML keeps a word processor's curly quotes as part of the text."""
    return text[1:-1] if text[:1] + text[-1:] in ("\u201c\u201d", "\u2018\u2019") else text


def _choice(value: object, choices: Any, other_names: Mapping[str, object]) -> Any:
    typed = _unquoted(str(value).strip())
    known = {**other_names, **{fold(choice): choice for choice in choices}}
    if isinstance(said := flag(typed), bool) and fold(typed) not in known:
        typed = next((word for word, meant in _FLAGS.items() if meant is said and word in known), typed)
    # Spreadsheets write 4 as 4.0. A minus is a sign there, not a hyphen.
    word = fold(re.sub(r"(?<=\d)[.,]0+$|\.$", "", typed))
    if word not in known or typed.startswith("-"):
        raise ValueError(
            f"{quote(value)} is not one of {', '.join(map(str, choices))}.{_hint(value, choices)}"
        )
    return known[word]


def _hint(value: object, choices: Any) -> str:
    hint = suggest(value, map(str, choices))
    return hint if hint.endswith("?") and len(str(value)) > 3 and not str(value).isdigit() else ""


def _number(value: str | int | float, annotation: type) -> float:
    found = number(_unquoted(value)) if isinstance(value, str) else value
    if found is None or isinstance(found, bool):
        raise ValueError(f"{quote(value)} is not a number. Write it in digits, without a unit")
    return int(found) if annotation is int and isinstance(found, float) and found.is_integer() else found


def _date(text: str) -> date:
    found = re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)([T ]00:00(:00)?Z?)?", _unquoted(text.strip()))
    try:
        if found:
            return date(*map(int, found.groups()[:3]))
    except ValueError:
        pass
    raise ValueError(f"{quote(text)} is not a date as year-month-day. Write it like 2027-03-31")
