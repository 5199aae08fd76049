"""YAML as users write it: every value as typed, with its line, and within stated limits."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ifccheck.errors import CheckError
from ifccheck.project.spelling import fold, quote
from ifccheck.project.text import read_text

# Each limit is some ten times what a project file with a thousand waivers needs.
MAX_BYTES = 2_000_000
MAX_DEPTH = 30
MAX_VALUES = 200_000  # with every alias written out

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})

Key = tuple[str | int, ...]


@dataclass(frozen=True)
class Document:
    """`data` is mappings, lists, text and None. Whoever knows a value's type converts it."""

    name: str
    data: Any
    lines: Mapping[Key, int]

    def where(self, key: Sequence[str | int] = ()) -> str:
        """The file and line of a key, or of the nearest thing around it that was written."""
        found: Key = ()
        node = self.data
        for step in key:
            if isinstance(node, dict) and step not in node:
                step = next((typed for typed in node if fold(typed) == fold(step)), step)
            if (*found, step) in self.lines:
                found, node = (*found, step), node[step]
        return f"{self.name}, line {self.lines[found]}" if found in self.lines else self.name


def read_document(path: Path) -> Document:
    return parse_document(read_text(path, MAX_BYTES), str(path))


def parse_document(text: str, name: str) -> Document:
    if len(text) > MAX_BYTES:
        raise CheckError(f"{name} is over the limit of {MAX_BYTES / 1e6:g} MB.")
    text = _unpasted(text)
    try:
        reader = _Reader(name, yaml.parse(text, _LOADER))
        return Document(name, reader.document(), reader.lines)
    except yaml.MarkedYAMLError as error:
        raise CheckError(_syntax_message(name, text, error)) from None
    except (yaml.YAMLError, UnicodeError):
        odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start() if odd else 0) + 1
        raise CheckError(
            f"{name}, line {line}: There is a control character here. Remove it, and save the file as UTF-8."
        ) from None


def _unpasted(text: str) -> str:
    """Undo what word processors and web pages do to text that is pasted from them."""
    text = re.sub("[\u00a0\u2007\u202f]", " ", text).replace("\u200b", "").replace("\ufeff", "")
    text = re.sub(r"(?m)^```(ya?ml)?[ \t]*$", "", text)
    # Two spaces put a key under the first one of a list's item, which follows "- ".
    return re.sub(r"(?m)^\t+", lambda tabs: "  " * len(tabs[0]), text)


def _syntax_message(name: str, text: str, error: yaml.MarkedYAMLError) -> str:
    unfinished = (error.context or "").startswith(("while scanning", "while parsing a flow"))
    mark = error.context_mark if unfinished else error.problem_mark
    lines = text.split("\n")
    line = min(mark.line if mark else 0, len(lines) - 1)
    return (
        f"{name}, line {line + 1}: {quote(lines[line].strip())} is not valid YAML ({error.problem}). "
        "Check the indentation, put a space after each colon, and put quotes around text that has "
        "a colon in it or starts with *, { or a quote."
    )


class _Reader:
    """Builds values from the parser's events, so that the limits hold before anything is expanded."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name = name
        self.events = events
        self.lines: dict[Key, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = 0
        self.deepest = 0

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                self.lines.setdefault((), _line(event))
                value = self._value(event, ())
                if value is not None and data is not None:
                    raise self._error(event, "A second document starts here. Remove the --- above it.")
                data = data if value is None else value
        return data

    def _error(self, event: Any, message: str) -> CheckError:
        return CheckError(f"{self.name}, line {_line(event)}: {message}")

    def _count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self._error(event, f"This is nested more than {MAX_DEPTH} deep, which is the limit.")
        if self.values > MAX_VALUES:
            raise self._error(
                event, f"With its aliases, the file is over the limit of {MAX_VALUES:,} values."
            )

    def _value(self, event: Any, key: Key) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, key)
        before, around, self.deepest = self.values, self.deepest, 0
        self._count(event, 1, len(key))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(key)
        else:
            value = self._mapping(key)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before, self.deepest - len(key))
        self.deepest = max(self.deepest, around)
        return value

    def _alias(self, event: Any, key: Key) -> Any:
        if event.anchor not in self.anchors:
            raise self._error(
                event, f"*{event.anchor} refers to nothing above it. If it is text, put it in quotes."
            )
        value, size, depth = self.anchors[event.anchor]
        self._count(event, size, len(key) + depth)
        return value

    def _list(self, key: Key) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.lines[*key, len(items)] = _line(event)
            items.append(self._value(event, (*key, len(items))))
        return items

    def _mapping(self, key: Key) -> dict[str, Any]:
        items: dict[str, Any] = {}
        name, last = "", None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "A key must be a word. If this is text, put it in quotes.")
            start = next(self.events)
            if _is_split_number(last, event, start):
                items[name] += f",{event.value}"
                last = event
                continue
            name, last = event.value.strip(), start
            if name in items:
                first = self.lines[*key, name]
                raise self._error(event, f"{quote(name)} is given twice, first on line {first}. Keep one.")
            self.lines[*key, name] = _line(event)
            items[name] = self._value(start, (*key, name))
        merged = items.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise self._error(event, "<< takes the alias of a mapping.")
            items = other | items
        return items


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _is_split_number(last: Any, key: Any, value: Any) -> bool:
    """Within braces, YAML reads the decimal comma of {imposed: 2,5} as the start of a key."""
    return (
        isinstance(last, yaml.ScalarEvent)
        and isinstance(value, yaml.ScalarEvent)
        and last.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and not value.value
        and key.start_mark.index == getattr(last.end_mark, "index", -2) + 1
    )
