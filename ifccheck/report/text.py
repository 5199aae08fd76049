"""Small helpers for text, with no knowledge of the report."""

import re
from collections.abc import Iterable, Sequence

# Control characters, what XML cannot hold, and the marks that reverse the text around them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def plain(text: str) -> str:
    """One line of text that no terminal or file format will act on."""
    return _UNPRINTABLE.sub(" ", text)


def plain_lines(text: str) -> str:
    return "\n".join(plain(line) for line in text.split("\n"))


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def listed(items: Iterable[str]) -> str:
    *rest, last = list(items) or [""]
    return f"{', '.join(rest)} and {last}" if rest else last


def first_few(items: Sequence[str], most: int, between: str = "; ") -> str:
    shown = between.join(items[:most])
    return f"{shown}{between}and {len(items) - most:,} more" if len(items) > most else shown


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 3].rstrip()}..."


def first_sentence(text: str) -> str:
    return re.split(r"(?<=\.) (?=[A-Z][a-z])", text, maxsplit=1)[0]


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
