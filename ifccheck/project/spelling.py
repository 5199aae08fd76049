"""Matching words as people type them, and suggesting the one that they meant."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

# More choices than this are too many to read in a message.
MOST_LISTED = 16


def fold(word: object) -> str:
    """A word without its letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_\-\u2010-\u2015]+", "", unicodedata.normalize("NFKC", str(word))).casefold()


def nearest(word: object, names: Iterable[str], count: int = 1) -> list[str]:
    """The names most like a word, best first."""
    folded, typed = {fold(name): name for name in names}, fold(word)[:100]
    close = get_close_matches(typed, folded, count, 0.6)
    within = [name for name in folded if len(typed) > 2 and typed in name]
    return [folded[name] for name in close or sorted(within, key=len)[:count]]


def suggest(word: object, names: Iterable[str]) -> str:
    """A sentence that offers the nearest name, or else the choices. It starts with a space."""
    names = list(names)
    if close := nearest(word, names):
        return f" Did you mean {close[0]}?"
    if not names:
        return ""
    more = f" and {len(names) - MOST_LISTED} more" if len(names) > MOST_LISTED else ""
    return f" The choices are {', '.join(names[:MOST_LISTED])}{more}."


def quote(value: object) -> str:
    """A user's value, short and safe to print."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
