"""Makes a rule as written into one that can run. Every mistake is found here, with its file and line."""

import re
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any

from ifccheck.engine.formulas import Compiler
from ifccheck.engine.nodes import Mistake, Node, constant, expect
from ifccheck.engine.packs import Draft, Origin, Source, Written
from ifccheck.engine.parse import CONSTANTS, MAX_DEPTH, Names, parse
from ifccheck.engine.records import Formula
from ifccheck.engine.results import Rule, Severity
from ifccheck.engine.tables import read_table
from ifccheck.engine.templates import Template, read_template
from ifccheck.engine.units import Unit, unit_named
from ifccheck.engine.vocabulary import Fact, Kind
from ifccheck.engine.working import Explainer
from ifccheck.project.spelling import quote, suggest

_REQUIRED = {"title": "title", "severity": "severity", "kind": "for", "require": "require", "why": "why",
             "remedy": "remedy"}  # fmt: skip
_PLAIN_MESSAGE = "{count} {count|does|do} not meet {cite}."


@dataclass(frozen=True, eq=False)
class Program:
    """A rule that is ready to run. `uses` has the "table.name", "let.name" and defines that it reads."""

    rule: Rule
    draft: Draft
    kind: Kind[Any]
    compiler: Compiler
    when: Formula
    require: Formula
    severities: tuple[tuple[Formula, Severity], ...]
    lets: Mapping[str, Node]
    group: tuple[Node, ...]
    message: Template
    undetermined: Template | None
    remedy: Template
    explainer: Explainer
    facts: Mapping[str, Fact]
    uses: frozenset[str]
    source: Source

    def formula(self, node: Node) -> Formula:
        return self.compiler.formula(node, self.kind.name)


@contextmanager
def located(origin: Origin, about: str) -> Iterator[None]:
    try:
        yield
    except ValueError as mistake:
        raise origin.error(
            f"{about}: {str(mistake).rstrip('.')}{'' if str(mistake).endswith('?') else '.'}"
        ) from None


def pack_names(source: Source, kinds: Mapping[str, Kind[Any]]) -> Names:
    tables = {name: cache(partial(_table, name, table)) for name, table in source.tables.items()}
    return _with_named(Names(kinds, {}, tables), source.defines, "")


def _table(name: str, table: Written[Any]) -> Node:
    with located(table.origin, f"table.{name}"):
        value, unit = read_table(name, table.value)
        if value is None:
            raise Mistake("This table is empty.")
        return replace(constant(value, unit), uses=frozenset({f"table.{name}"}))


def _with_named(outer: Names, texts: Mapping[str, Written[str]], prefix: str) -> Names:
    """They may be written in any order, so each is read when it is first used."""
    named = dict(outer.named)
    names, reading = Names(outer.kinds, named, outer.tables), list[str]()

    def read(name: str) -> Node:
        if name in reading:
            if name in outer.named:
                return outer.named[name]()
            raise Mistake(f"{name} is defined by way of itself: {' uses '.join([*reading, name])}.")
        if len(reading) > MAX_DEPTH:
            raise Mistake(f"Names are nested over the limit of {MAX_DEPTH} deep.")
        if name not in done:
            reading.append(name)
            try:
                with located(texts[name].origin, name):
                    node = parse(texts[name].value, names)
            finally:
                reading.pop()
            node = node if node.form == "value" else Node("name", node.type, (node,), name)
            done[name] = replace(node, uses=node.uses | {prefix + name})
        return done[name]

    done: dict[str, Node] = {}
    for name, text in texts.items():
        if name in CONSTANTS or name == "table" or not name.isidentifier():
            raise text.origin.error(f"{quote(name)} cannot be a name: it must be one word, and not a unit.")
        named[name] = partial(read, name)
    return names


def make_programs(source: Source, compiler: Compiler, ids: Container[str]) -> Iterator[Program]:
    names = pack_names(source, compiler.kinds)
    return (make_program(draft, source, names, compiler) for id, draft in source.drafts.items() if id in ids)


def make_program(draft: Draft, source: Source, shared: Names, compiler: Compiler) -> Program:
    _check_entry(draft, compiler)
    entry = draft.entry
    reader = _RuleReader(draft, _with_named(shared, draft.lets, "let."), compiler)
    lets = {name: reader.reachable(reader.names.named[name], draft.lets[name].origin) for name in draft.lets}
    require = reader.condition(entry.require, draft.origins["require"])
    when = reader.condition(entry.when, draft.origins.get("when", draft.origins["id"]))
    severities = [
        (reader.condition(case.when, draft.origins["severity"].at(index)), case.severity)
        for index, case in enumerate(entry.severity)
    ]
    group = [
        reader.expression(text, draft.origins["group"].at(index)) for index, text in enumerate(entry.group)
    ]
    message = reader.template("message") or read_template(_PLAIN_MESSAGE, reader.read, ())
    undetermined, remedy = reader.template("undetermined") or None, reader.template("remedy")
    if not entry.message:
        message = (f"{entry.title.rstrip('.')}: ", *message)
    with located(draft.origins.get("unit", draft.origins["id"]), entry.id):
        unit = _display_unit(entry.unit, require) if entry.unit else None
    return Program(
        draft.rule(source.pack),
        draft,
        compiler.kinds[entry.kind],
        compiler,
        compiler.formula(when, entry.kind),
        compiler.formula(require, entry.kind),
        tuple((compiler.formula(node, entry.kind), severity) for node, severity in severities),
        lets,
        tuple(group),
        message,
        undetermined,
        remedy,
        Explainer(compiler, entry.kind, require, unit),
        {part.word: part.value for node in reader.nodes for part in node.walk() if part.form == "fact"},
        frozenset[str]().union(*(node.uses for node in reader.nodes[len(lets) :])),
        source,
    )


def _display_unit(name: str, require: Node) -> Unit:
    unit = unit_named(name)
    sides = [side.type for node in require.walk() if node.form == "compare" for side in node.parts]
    if not any(side.sort == "number" and side.unit.dimension == unit.dimension for side in sides):
        raise Mistake(f"Nothing that `require` compares can be shown in {unit}.")
    return unit


def _check_entry(draft: Draft, compiler: Compiler) -> None:
    entry, origins = draft.entry, draft.origins
    if missing := [key for field, key in _REQUIRED.items() if field not in origins]:
        raise origins["id"].error(f"The rule {entry.id} needs these keys: {', '.join(missing)}.")
    if not re.fullmatch(r"[a-z0-9-]+\.[a-z0-9][a-z0-9_.-]*", entry.id):
        raise origins["id"].error(
            f"{quote(entry.id)} is not an id. Write the pack's name, a dot and a short name."
        )
    if entry.kind not in compiler.kinds:
        raise origins["kind"].error(
            f"{quote(entry.kind)} is not a kind of subject.{suggest(entry.kind, compiler.kinds)}"
        )
    if [case.when is None for case in entry.severity] != [False] * (len(entry.severity) - 1) + [True]:
        raise origins["severity"].error(
            "In a list of severities, each needs a `when` but the last, which has none."
        )


class _RuleReader:
    """Reads one rule's expressions, and keeps them in `nodes`."""

    def __init__(self, draft: Draft, names: Names, compiler: Compiler) -> None:
        self.draft = draft
        self.names = names
        self.reach = compiler.reach(draft.entry.kind)
        self.nodes: list[Node] = []

    def _kept(self, node: Node) -> Node:
        if foreign := node.kinds - self.reach:
            kind, allowed = self.draft.entry.kind, ", ".join(sorted(self.reach))
            raise Mistake(
                f"A rule for {kind} cannot use the facts of {min(foreign)}. It can use those of {allowed}."
            )
        self.nodes.append(node)
        return node

    def read(self, text: str) -> Node:
        return self._kept(parse(text, self.names))

    def reachable(self, named: Callable[[], Node], origin: Origin) -> Node:
        with located(origin, self.draft.entry.id):
            return self._kept(named())

    def expression(self, text: str, origin: Origin) -> Node:
        with located(origin, self.draft.entry.id):
            return self.read(text)

    def condition(self, text: str | None, origin: Origin) -> Node:
        with located(origin, self.draft.entry.id):
            return CONSTANTS["true"] if text is None else expect(self.read(text), "flag", "A condition")

    def template(self, key: str) -> Template:
        text = getattr(self.draft.entry, key)
        if not text:
            return ()
        with located(self.draft.origins[key], self.draft.entry.id):
            return read_template(text, self.read, self.draft.lets)
