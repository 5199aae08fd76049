"""Finds pack folders and reads their files, keeping the line of everything in them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, Generic, TypeVar

from ifccheck.engine.results import Pack, Rule
from ifccheck.engine.schema import PackFile, RuleEntry, TopicFile
from ifccheck.errors import CheckError
from ifccheck.project.document import Document, Key, read_document
from ifccheck.project.spelling import quote, suggest
from ifccheck.project.validation import validate

T = TypeVar("T")

PACK_FILES = ("pack.yaml", "pack.yml")


@dataclass(frozen=True)
class Origin:
    document: Document
    key: Key

    def at(self, *steps: str | int) -> "Origin":
        return Origin(self.document, (*self.key, *steps))

    def __str__(self) -> str:
        return self.document.where(self.key)

    def error(self, message: object) -> CheckError:
        return CheckError(f"{self}: {message}")


@dataclass(frozen=True)
class Written(Generic[T]):
    value: T
    origin: Origin


@dataclass(frozen=True)
class Draft:
    """A rule as written. `origins` has each key that was given, which may be in another edition's file."""

    entry: RuleEntry
    origins: Mapping[str, Origin]
    lets: Mapping[str, Written[str]]

    @classmethod
    def of(cls, entry: RuleEntry, origin: Origin) -> "Draft":
        origins = {key: origin.at(RuleEntry.model_fields[key].alias or key) for key in entry.model_fields_set}
        return cls(
            entry, origins, {name: Written(text, origin.at("let", name)) for name, text in entry.let.items()}
        )

    def rule(self, pack: Pack) -> Rule:
        it = self.entry
        possible = tuple(sorted({case.severity for case in it.severity}, key=lambda each: each.rank))
        return Rule(it.id, it.title, it.clause, it.source, it.why, it.kind, possible, pack)

    def changed_by(self, other: "Draft") -> "Draft":
        entry = self.entry.model_copy(update={key: getattr(other.entry, key) for key in other.origins})
        return Draft(entry, {**self.origins, **other.origins}, {**self.lets, **other.lets})


@dataclass(frozen=True)
class Source:
    """What a pack's folder holds."""

    pack: Pack
    head: Written[PackFile]
    tables: Mapping[str, Written[Any]]
    defines: Mapping[str, Written[str]]
    drafts: Mapping[str, Draft]

    def over(self, base: "Source") -> "Source":
        """With the tables and names of another pack, where it has none of its own by that name."""
        return replace(self, tables={**base.tables, **self.tables}, defines={**base.defines, **self.defines})


def builtin_folder() -> Path:
    """Inside the package once installed, and beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "rules" if (package / "rules").is_dir() else package.parent / "rules"


def pack_folders(folder: Path) -> list[Path]:
    """The folder if it is a pack, or else the packs in it."""
    if not folder.is_dir():
        raise CheckError(f"{folder} is not a folder. Give the folder that holds the pack's pack.yaml.")
    if _pack_file(folder):
        return [folder]
    inner = [
        path for path in sorted(folder.iterdir()) if path.is_dir() and not path.name.startswith((".", "_"))
    ]
    packs = [path for path in inner if _pack_file(path)]
    for path in (folder, *inner):
        if path not in packs and (not packs or _yaml_files(path)):
            raise CheckError(
                f"{path} has no pack.yaml. Add one, with the pack's format, name, title and version."
            )
    return packs


def _yaml_files(folder: Path) -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise CheckError(f"{folder} cannot be read: {error.strerror}.") from None
    # Editors and macOS leave hidden copies beside the real files.
    return [path for path in paths if path.suffix.lower() in (".yaml", ".yml") and path.name[0] not in ".~"]


def _pack_file(folder: Path) -> Path | None:
    return next((path for path in _yaml_files(folder) if path.name.lower() in PACK_FILES), None)


def read_head(folder: Path) -> Written[PackFile]:
    document = read_document(_pack_file(folder) or folder / PACK_FILES[0])
    return Written(validate(PackFile, document), Origin(document, ()))


def read_source(folder: Path, builtin: bool) -> Source:
    head = read_head(folder)
    tables: dict[str, Written[Any]] = {}
    defines: dict[str, Written[str]] = {}
    entries: dict[str, Written[RuleEntry]] = {}
    for path in _yaml_files(folder):
        if path.name.lower() not in PACK_FILES:
            document = read_document(path)
            if document.data is None and not builtin:
                raise CheckError(f"{path} is empty. Restore its rules, or remove it.")
            topic, origin = validate(TopicFile, document), Origin(document, ())
            for name, table in topic.tables.items():
                _add(tables, name, Written(table, origin.at("tables", name)))
            for name, text in topic.define.items():
                _add(defines, name, Written(text, origin.at("define", name)))
            for index, entry in enumerate(topic.rules):
                _add(entries, entry.id, Written(entry, origin.at("rules", index)))
    it = head.value
    pack = Pack(it.name, it.edition, it.title, it.cite or it.title, it.version, builtin)
    return Source(pack, head, tables, defines, {id: Draft.of(e.value, e.origin) for id, e in entries.items()})


def _add(found: dict[str, Written[T]], name: str, written: Written[T]) -> None:
    if name in found:
        raise written.origin.error(f"{quote(name)} is given twice, first in {found[name].origin}. Keep one.")
    found[name] = written


@cache
def builtin_editions(root: Path) -> dict[str, dict[int | None, Path]]:
    """Each built-in pack's folders by edition, newest first."""
    found: dict[str, dict[int | None, Path]] = {}
    for folder in sorted(root.iterdir()):
        if folder.is_dir() and _pack_file(folder):
            head = read_head(folder).value
            found.setdefault(head.name, {})[head.edition] = folder
    return {
        name: dict(sorted(each.items(), key=lambda item: -(item[0] or 0))) for name, each in found.items()
    }


@cache
def read_builtin(folder: Path) -> Source:
    """An edition, with all that it takes over from the one that it extends."""
    source = read_source(folder, builtin=True)
    head = source.head
    if head.value.extends is None:
        return source
    base = read_builtin(folder.parent / head.value.extends)
    for id in head.value.drop:
        if id not in base.drafts:
            raise head.origin.at("drop").error(f"There is no rule {quote(id)}.{suggest(id, base.drafts)}")
    drafts = {id: draft for id, draft in base.drafts.items() if id not in head.value.drop}
    for id, draft in source.drafts.items():
        drafts[id] = drafts[id].changed_by(draft) if id in drafts else draft
    return replace(source.over(base), drafts=drafts)
