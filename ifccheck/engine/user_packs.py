"""An office's or a city's own packs, which add rules or give a second version of a built-in one."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from ifccheck.engine.formulas import Compiler
from ifccheck.engine.packs import Draft, Source, pack_folders, read_source
from ifccheck.engine.programs import Program, make_program, pack_names
from ifccheck.engine.schema import Examples
from ifccheck.project.spelling import quote, suggest


def read_user_packs(dirs: Iterable[Path], builtin: Sequence[Source]) -> list[Source]:
    folders = {folder.resolve(): folder for given in dirs for folder in pack_folders(Path(given))}
    sources: list[Source] = []
    for folder in folders.values():
        source = read_source(folder, builtin=False)
        head = source.head
        if any(other.pack.name == source.pack.name for other in (*builtin, *sources)):
            raise head.origin.at("name").error(
                f"There is already a pack {source.pack.name}. Choose another name."
            )
        if head.value.drop:
            raise head.origin.at("drop").error(
                "Your own pack cannot drop rules. Leave them out with --ignore."
            )
        if not (source.drafts or source.tables or source.defines):
            raise head.origin.error("This pack has no rules. Put them in a .yaml file beside pack.yaml.")
        sources.append(source)
    return sources


def user_programs(
    source: Source, builtin: Sequence[Source], loaded: Mapping[str, Sequence[Program]], compiler: Compiler
) -> list[Program]:
    """The pack's versions of built-in rules, and its new rules."""
    extended = _extended(source, builtin)
    written = {f"table.{name}": table.origin for name, table in source.tables.items()}
    written |= {name: define.origin for name, define in source.defines.items()}
    programs = []
    for base in builtin:
        both = source.over(base)
        names = pack_names(both, compiler.kinds)
        for id, draft in base.drafts.items():
            if id in source.drafts or (base is extended and loaded[id][0].uses & written.keys()):
                programs.append(make_program(_version(draft, source.drafts.get(id)), both, names, compiler))
    own = source.over(extended) if extended else source
    names = pack_names(own, compiler.kinds)
    for id, draft in source.drafts.items():
        if not any(id in base.drafts for base in builtin):
            _check_new(draft, source, loaded)
            programs.append(make_program(draft, own, names, compiler))
    for name, origin in written.items():
        if not any(name in program.uses for program in programs):
            raise origin.error(
                f"No rule uses {name}, so it would change nothing.{_hint(name, builtin, extended)}"
            )
    for program in programs:
        _check_lets(program, source)
    return programs


def _hint(name: str, builtin: Sequence[Source], extended: Source | None) -> str:
    for base in [extended] if extended else builtin:
        names = [*(f"table.{table}" for table in base.tables), *base.defines]
        if name in names and extended:
            return " The analysis always uses the standard's own tables."
        if name in names:
            return f" To replace the standard's, add `extends: {base.pack.name}` to pack.yaml."
        if extended:
            return suggest(name, names)
    return ""


def _check_lets(program: Program, source: Source) -> None:
    """A misspelt name would leave the standard's limit in force, where a tighter one was meant."""
    own = source.drafts.get(program.rule.id)
    for name, text in own.lets.items() if own else ():
        if f"let.{name}" not in program.uses:
            used = [other for other in program.lets if f"let.{other}" in program.uses]
            raise text.origin.error(f"{program.rule.id} does not use {quote(name)}.{suggest(name, used)}")


def _extended(source: Source, builtin: Sequence[Source]) -> Source | None:
    typed = source.head.value.extends
    if typed is None:
        return None
    for base in builtin:
        if typed.lower() in (base.pack.name, f"{base.pack.name}-{base.pack.edition}"):
            return base
    in_use = [f"{base.pack.name}-{base.pack.edition}".removesuffix("-None") for base in builtin]
    raise source.head.origin.at("extends").error(
        f"{quote(typed)} is not one of the packs in use, which are {', '.join(in_use)}. "
        "Without its year, a name stands for whichever edition is in use."
    )


def _version(base: Draft, own: Draft | None) -> Draft:
    """The standard's clause and examples are not the pack's, so they are not taken over."""
    draft = replace(base, entry=base.entry.model_copy(update={"clause": "", "examples": Examples()}))
    if own is None:
        return draft
    for key in ("kind", "covered_by"):
        if key in own.origins and getattr(own.entry, key) != getattr(base.entry, key):
            raise own.origins[key].error(
                "A built-in rule keeps this key. Write a rule with an id of your own."
            )
    draft = draft.changed_by(own)
    # The standard's `given` makes the rule apply, and keeps doing so when its `when` changes.
    examples = own.entry.examples.model_copy(
        update={"given": base.entry.examples.given | own.entry.examples.given}
    )
    return replace(draft, entry=draft.entry.model_copy(update={"examples": examples}))


def _check_new(draft: Draft, source: Source, loaded: Mapping[str, object]) -> None:
    id, name = draft.entry.id, source.pack.name
    if not id.startswith(f"{name}."):
        hint = suggest(id, loaded)
        raise draft.origins["id"].error(
            f"There is no built-in rule {quote(id)} in the editions in use.{hint * hint.endswith('?')} "
            f"The id of a new rule starts with its pack's name, as in {name}.{id.rpartition('.')[2]}."
        )
    for other in draft.entry.covered_by:
        if other not in loaded and other not in source.drafts:
            hint = suggest(other, [*loaded, *source.drafts])
            raise draft.origins["covered_by"].error(f"There is no rule {quote(other)}.{hint}")
