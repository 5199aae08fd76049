"""The text of an IFC file in one plain spelling, so that every native parser reads it alike."""

import re
import string
from dataclasses import dataclass

from ifccheck.errors import CheckError

_STRING_OR_COMMENT = re.compile(rb"('[^']*+(?:'|\Z)(?:'[^']*+')*+|/\*.*?(?:\*/|\Z))", re.DOTALL)
_NOT_ASCII = re.compile(rb"[\x80-\xff]+")
_BACKSLASH = re.compile(
    rb"\\(\\|X2\\(?:[0-9A-Fa-f]{4})*\\X0\\|X4\\(?:[0-9A-Fa-f]{8})*\\X0\\|X\\[0-9A-Fa-f]{2}|S\\[^']|P[A-I]\\)?"
)
_NEVER_IN_UTF8 = b"\xff"
_CONTROLS = bytes(range(32)) + b"\x7f"
_STRING = b"'"
# Some exporters write * for $. Parsers take $ where * belongs, but not the reverse.
_SPELLING = bytes.maketrans(f"{string.ascii_lowercase}*".encode(), f"{string.ascii_uppercase}$".encode())
_END = b"END-ISO-10303-21"
_SCHEMA = re.compile(rb"FILE_SCHEMA\(\('([^']*)'")
_READ_AS = {
    "IFC2X3": "IFC2X3",
    "IFC4": "IFC4",
    "IFC4X1": "IFC4X1",
    "IFC4X2": "IFC4X2",
    "IFC4X3": "IFC4X3_ADD2",
}
"""A release, without its addendum or corrigendum, and the schema that reads it."""


@dataclass(frozen=True)
class Step:
    """ASCII with one entity a line, in capitals, with no spaces or comments outside strings.

    `outline` is the same with each string reduced to one quote, so that patterns can search it.
    """

    name: str
    schema: str
    text: bytes
    outline: bytes


def normalise(utf8: bytes, name: str) -> Step:
    pieces = _STRING_OR_COMMENT.split(utf8)
    strings = [piece for piece in pieces[1::2] if piece.startswith(_STRING)]
    pieces[1::2] = [_STRING if piece.startswith(_STRING) else b"" for piece in pieces[1::2]]
    outline = b"".join(pieces).translate(_SPELLING, _CONTROLS + b" ").replace(b";", b";\n")
    if not outline.startswith(b"ISO-10303-21;"):
        raise CheckError(f"{name} is not an IFC file. Export the model as an .ifc file (IFC4 or IFC2X3).")
    end = outline.rfind(b"\n" + _END)
    if end < 0:
        raise CheckError(_unfinished(utf8, name))
    outline = outline[: end + 1] + _END + b";\n"
    code = outline.split(_STRING)
    pieces = [b""] * (2 * len(code) - 1)
    pieces[::2], pieces[1::2] = code, _mend(strings)[: len(code) - 1]
    text = b"".join(pieces)
    if not text.isascii():
        text = _NOT_ASCII.sub(_escape, text)
    schema, text = _settle_schema(text, name)
    return Step(name, schema, text, outline)


def _mend(strings: list[bytes]) -> list[bytes]:
    """Join strings that were wrapped over lines, and escape the bare backslashes of Windows paths."""
    joined = _NEVER_IN_UTF8.join(strings).replace(b"\t", b" ").translate(None, _CONTROLS)
    return _BACKSLASH.sub(lambda found: found[0] if found[1] else b"\\\\", joined).split(_NEVER_IN_UTF8)


def _unfinished(utf8: bytes, name: str) -> str:
    if _END in utf8[-100:].upper():
        return f"{name} is damaged: a quotation or a comment in it is never closed. Export the model again."
    return (
        f"{name} is truncated: it is cut short before its last line, {_END.decode()}. "
        "Copy or export it again."
    )


def _escape(run: re.Match[bytes]) -> bytes:
    letters = run[0].decode("utf-8", "replace")
    if max(letters) > "\uffff":
        return b"\\X4\\" + letters.encode("utf-32-be").hex().upper().encode() + b"\\X0\\"
    return b"\\X2\\" + letters.encode("utf-16-be").hex().upper().encode() + b"\\X0\\"


def _settle_schema(text: bytes, name: str) -> tuple[str, bytes]:
    """The schema as the file names it, and the text with the name that the parser knows."""
    found = _SCHEMA.search(text)
    if not found:
        raise CheckError(f"{name} is damaged: its header names no schema. Export the model again.")
    schema = found[1].decode().strip().upper()
    known = _READ_AS.get(re.split("[_ ]", schema)[0])
    if known is None:
        kind = "uses the schema" if schema.startswith("IFC") else "is not an IFC file: it uses the schema"
        raise CheckError(
            f"{name} {kind} {schema[:60]}, which is not supported. "
            "Export the model as IFC4, IFC4X3 or IFC2X3."
        )
    return schema, text[: found.start(1)] + known.encode() + text[found.end(1) :]
