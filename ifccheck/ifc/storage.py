"""From a path to the text of an IFC file, through archives and encodings."""

import codecs
import hashlib
import io
import re
import zipfile
from pathlib import Path, PurePosixPath

from ifccheck.errors import CheckError
from ifccheck.ifc import limits

_EXPORT = "Export the model as an .ifc file (IFC4 or IFC2X3)"
_WIDE_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    ("ISO".encode("utf-16-le"), "utf-16-le"),
    ("ISO".encode("utf-16-be"), "utf-16-be"),
)
_OTHER_FORMATS = (
    (b"\xd0\xcf\x11\xe0", "a Revit or Office file"),
    (b"AC10", "a DWG drawing"),
    (b"%PDF", "a PDF document"),
    (b"version https://git-lfs", "a Git LFS pointer to a file that was not fetched"),
)
_HEAD_BYTES = 4096
_NOT_ASCII = re.compile(rb"[\x80-\xff]+")
_WORD_BYTES = 3
"""Western words have an accent here and there; other scripts fill runs of this length or more."""


def load(path: Path) -> tuple[bytes, str]:
    """The model's text in UTF-8, and the SHA-256 of the file as it is stored."""
    stored = _read(path)
    text = _to_utf8(_unzip(stored, path.name) if stored.startswith(b"PK") else stored)
    _refuse_other_formats(text, path.name)
    return text, hashlib.sha256(stored).hexdigest()


def _read(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise CheckError(f"{path} is a folder, not an IFC file. Name the .ifc or .ifczip file in it.")
        _refuse_oversize(path.stat().st_size, f"{path.name} is")
        with path.open("rb") as stream:
            stored = stream.read(None if path.is_file() else limits.MAX_FILE_BYTES)
    except FileNotFoundError:
        raise CheckError(f"{path} does not exist. Check the file's name and folder.") from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise CheckError(
            f"{path} cannot be read: {cause}. Check the path, and that no other program has the file locked."
        ) from None
    return stored


def _refuse_oversize(size: int, subject: str) -> None:
    if size > limits.MAX_FILE_BYTES:
        raise CheckError(
            f"{subject} too large: {size / limits.MEGABYTE:,.0f} MB, and the limit is "
            f"{limits.MAX_FILE_BYTES / limits.MEGABYTE:,.0f} MB. "
            "Export one building at a time, without furniture and services."
        )


def _unzip(stored: bytes, name: str) -> bytes:
    try:
        with zipfile.ZipFile(io.BytesIO(stored)) as archive:
            member = _model_in(archive, name)
            _refuse_oversize(member.file_size, f"Unzipped, {name} is")
            with archive.open(member) as stream:
                return stream.read(member.file_size)
    except CheckError:
        raise
    except Exception:  # Each of zipfile's decompressors has errors of its own.
        raise CheckError(
            f"{name} is a zip archive that is damaged or cut short. Copy or export it again."
        ) from None


def _model_in(archive: zipfile.ZipFile, name: str) -> zipfile.ZipInfo:
    models = [
        member
        for member in archive.infolist()
        if member.filename.lower().endswith((".ifc", ".ifcxml"))
        and not PurePosixPath(member.filename).name.startswith("._")  # macOS's record of a file
    ]
    if not models:
        raise CheckError(f"{name} is a zip archive with no IFC file in it. {_EXPORT}.")
    if len(models) > 1:
        raise CheckError(f"{name} holds {len(models)} IFC files. Unzip it, and name those to be checked.")
    encrypted = models[0].flag_bits & 1
    if encrypted or models[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        cause = "protected by a password" if encrypted else "compressed by another method than Deflate"
        raise CheckError(f"{name} is {cause}. Unzip it, and name the .ifc file.")
    return models[0]


def _to_utf8(text: bytes) -> bytes:
    for mark, encoding in _WIDE_MARKS:
        if text.startswith(mark):
            return text.decode(encoding, "replace").encode()
    text = text.removeprefix(codecs.BOM_UTF8)
    if text.isascii():
        return text
    foreign = [run for run in _NOT_ASCII.findall(text) if not _is_in("utf-8", run)]
    if not foreign:
        return text
    page = _code_page(foreign)
    if page != "cp1252":
        return text.decode(page, "replace").encode()
    # Some exporters mix the two, as they copy names from libraries byte for byte.
    return _NOT_ASCII.sub(
        lambda run: run[0] if _is_in("utf-8", run[0]) else run[0].decode(page, "replace").encode(), text
    )


def _code_page(runs: list[bytes]) -> str:
    """The likeliest of Windows' Western, Simplified Chinese and Cyrillic code pages."""
    words = [run for run in runs if len(run) >= _WORD_BYTES]
    if 2 * sum(map(len, words)) < sum(map(len, runs)):
        return "cp1252"
    return "gbk" if all(_is_in("gb2312", word) for word in words) else "cp1251"


def _is_in(encoding: str, text: bytes) -> bool:
    try:
        text.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _refuse_other_formats(text: bytes, name: str) -> None:
    if not text or text.isspace():
        raise CheckError(f"{name} is empty. Copy or export the model again.")
    head = text[:_HEAD_BYTES].lstrip()
    if head.startswith(b"<") and (b"ifc" in head.lower() or name.lower().endswith(".ifcxml")):
        is_page = b"<html" in head.lower()
        kind = "a web page, not an IFC file" if is_page else "ifcXML, which ifccheck does not read"
        raise CheckError(f"{name} is {kind}. {_EXPORT}.")
    if not head.upper().startswith((b"ISO-10303-21", b"/*")):
        kind = next((f"{what}, " for mark, what in _OTHER_FORMATS if head.startswith(mark)), "")
        raise CheckError(f"{name} is {kind}not an IFC file. {_EXPORT}.")
