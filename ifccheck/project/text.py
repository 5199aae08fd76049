"""Decoding the text files that people save."""

import codecs
import re
from pathlib import Path

from ifccheck.errors import CheckError

# A schedule of ten thousand rows is about one megabyte.
MAX_BYTES = 20_000_000

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BETWEEN_WORDS = r"""[\s,;:"'()/\u2013\u2014\u2018\u2019\u201c\u201d\u2022\u2026-]"""


def read_text(path: Path, max_bytes: int = MAX_BYTES) -> str:
    """A user's text file, with every line ending as a line feed."""
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except FileNotFoundError:
        raise CheckError(f"{path} does not exist. Check its name and folder.") from None
    except OSError as error:
        cause = "it is a folder, and a file is needed" if path.is_dir() else error.strerror
        raise CheckError(f"{path} cannot be read: {cause}.") from None
    if len(data) > max_bytes:
        raise CheckError(
            f"{path} is over the limit of {max_bytes / 1e6:g} MB. Check that it is the right file."
        )
    return decode(data, str(path))


def decode(data: bytes, name: str) -> str:
    """UTF-8, UTF-16 or UTF-32, else the Western Windows code page. `name` is for messages."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        text = _western(data, name) if encoding == "utf-8" and b"\0" not in data else "\0"
    if "\0" in text:
        raise CheckError(f"{name} is not a text file, or its encoding is damaged. Save it as UTF-8 text.")
    # DOS tools end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero beside most letters.
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8"


def _western(data: bytes, name: str) -> str:
    """No file says which code page it is in, so text that does not look Western is refused."""
    is_mixed = not data.decode("utf-8", "ignore").isascii()
    for number, line in enumerate(data.splitlines(), 1):
        stray = is_mixed and "\ufffd" in line.decode("utf-8", "replace")
        if stray or (not line.isascii() and _is_garbled(line.decode("cp1252", "replace"))):
            raise CheckError(
                f"{name}, line {number}: This has letters in an encoding that cannot be told. "
                "Save the file as UTF-8."
            )
    return data.decode("cp1252")


def _is_garbled(line: str) -> bool:
    """Western words have an accent here and there. Other scripts come out as little else."""
    words = re.split(_BETWEEN_WORDS, line)
    accents = [len(word) - len(word.encode("ascii", "ignore")) for word in words]
    return "\ufffd" in line or any(
        n >= 3 and 2 * n >= len(word) for n, word in zip(accents, words, strict=True)
    )
