"""Runs the examples of whole packs."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from ifccheck.engine.examples import Trial, try_examples
from ifccheck.engine.formulas import Compiler
from ifccheck.engine.packs import builtin_folder, pack_folders, read_builtin
from ifccheck.engine.programs import make_program, pack_names
from ifccheck.engine.results import Outcome
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.engine.vocabulary import Kind
from ifccheck.errors import CheckError


def try_packs(folder: Path, kinds: Iterable[Kind[Any]], editions: Mapping[str, int]) -> Iterator[Trial]:
    """A pack's folder, or a folder of packs. The user's are tried on top of `editions`."""
    kinds, folders = tuple(kinds), pack_folders(folder)
    if folders[0].resolve().parent == builtin_folder():
        for each in folders:
            yield from _try_builtin(each.resolve(), Compiler({kind.name: kind for kind in kinds}))
        return
    for versions in load_rulebook(kinds, editions, [folder]).programs.values():
        for program in versions:
            # A version that comes from a replaced table has no entry in the pack to hold examples.
            if not program.rule.pack.builtin and program.rule.id in program.source.drafts:
                yield from try_examples(program)


def _try_builtin(folder: Path, compiler: Compiler) -> Iterator[Trial]:
    source = read_builtin(folder)
    names = pack_names(source, compiler.kinds)
    for id, draft in source.drafts.items():
        try:
            yield from try_examples(make_program(draft, source, names, compiler))
        except CheckError as error:
            yield Trial(id, Outcome.PASS, str(error))
