"""The rules to run: the built-in packs in the editions chosen, and the user's own packs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any

from ifccheck.engine.formulas import Compiler
from ifccheck.engine.packs import Source, builtin_editions, builtin_folder, read_builtin
from ifccheck.engine.programs import Program, make_programs
from ifccheck.engine.results import Pack, Rule
from ifccheck.engine.tables import as_written
from ifccheck.engine.user_packs import read_user_packs, user_programs
from ifccheck.engine.vocabulary import Kind
from ifccheck.errors import CheckError
from ifccheck.project.spelling import nearest, quote, suggest


@dataclass(frozen=True)
class Rulebook:
    """`programs` has, for each rule to run, the rule and then each user's version of it.

    `tables` are those of the built-in packs, as written. `left_out` are the rules that were not chosen.
    """

    packs: tuple[Pack, ...]
    rules: tuple[Rule, ...]
    left_out: tuple[Rule, ...]
    tables: Mapping[str, Mapping[str, Any]]
    programs: Mapping[str, tuple[Program, ...]]


def load_rulebook(
    kinds: Iterable[Kind[Any]],
    editions: Mapping[str, int],
    extra_dirs: Iterable[Path] = (),
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
) -> Rulebook:
    """A pack with no entry in `editions` is loaded in its newest. Choose rules by id, pack or pattern."""
    compiler = Compiler({kind.name: kind for kind in kinds})
    builtin = [
        _edition(name, folders, editions) for name, folders in builtin_editions(builtin_folder()).items()
    ]
    users = read_user_packs(extra_dirs, builtin)
    rules: dict[str, Rule] = {}
    for source in (*builtin, *users):
        rules |= {id: draft.rule(source.pack) for id, draft in source.drafts.items() if id not in rules}
    chosen = (_matching(select, rules, "--select") or set(rules)) - _matching(ignore, rules, "--ignore")
    if rules and not chosen:
        raise CheckError("--select and --ignore leave no rule to check. Ignore fewer.")
    programs: dict[str, tuple[Program, ...]] = {
        program.rule.id: (program,)
        for source in builtin
        for program in make_programs(source, compiler, rules if users else chosen)
    }
    for source in users:
        for program in user_programs(source, builtin, programs, compiler):
            programs[program.rule.id] = (*programs.get(program.rule.id, ()), program)
    covering_order(programs)
    for id, (first, *others) in programs.items():
        rules[id] = replace(first.rule, tightened_by=tuple(each.rule.pack for each in others))
    return Rulebook(
        tuple(source.pack for source in (*builtin, *users)),
        tuple(rule for rule in rules.values() if rule.id in chosen),
        tuple(rule for rule in rules.values() if rule.id not in chosen),
        {
            it.pack.name: {name: as_written(table.value) for name, table in it.tables.items()}
            for it in builtin
        },
        {id: versions for id, versions in programs.items() if id in chosen},
    )


def _edition(name: str, folders: Mapping[int | None, Path], editions: Mapping[str, int]) -> Source:
    edition = editions.get(name, next(iter(folders)))
    if edition not in folders:
        raise CheckError(f"{name} has no edition {edition}. Choose one of {', '.join(map(str, folders))}.")
    return read_builtin(folders[edition])


def _matching(patterns: Iterable[str], ids: Mapping[str, object], flag: str) -> set[str]:
    found: set[str] = set()
    for typed in (part.strip() for pattern in patterns for part in pattern.split(",")):
        pattern = typed.lower()
        matches = {id for id in ids if fnmatchcase(id, pattern) or id.startswith(f"{pattern}.")}
        if typed and not matches:
            packs = list(dict.fromkeys(id.partition(".")[0] for id in ids))
            names = [*packs, *ids]
            everything = f" The packs are {', '.join(packs)}, and `ifccheck rules list` shows their rules."
            hint = suggest(typed, names) if nearest(typed, names) else everything
            raise CheckError(f"{flag} {quote(typed)} matches no rule.{hint}")
        found |= matches
    return found


def covering_order(programs: Mapping[str, Sequence[Program]]) -> list[str]:
    """The ids, each after those of the rules that cover it."""
    covers = {id: versions[0].draft.entry.covered_by for id, versions in programs.items()}
    try:
        return [id for id in TopologicalSorter(covers).static_order() if id in programs]
    except CycleError as error:
        ring = error.args[1]
        origin = programs[ring[0]][0].draft.origins["covered_by"]
        raise origin.error(
            f"These rules cover each other, so none would report: {', '.join(ring)}."
        ) from None
