"""`ifccheck rules`: look the rules and the facts up, and try a pack's examples."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ifccheck.cli.console import show
from ifccheck.errors import CheckError

if TYPE_CHECKING:
    from ifccheck.engine.programs import Program
    from ifccheck.engine.rulebook import Rulebook

app = typer.Typer(help="List and explain the rules, and test your own.", no_args_is_help=True)

ProjectFile = Annotated[
    Path | None, typer.Option("--project", metavar="FILE", help="A project file, for its editions.")
]
RuleFolders = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rule packs.")
]


@app.command("list")
def list_rules(
    chosen: Annotated[
        list[str] | None, typer.Argument(metavar="[RULES]...", help="Ids, packs or patterns.")
    ] = None,
    project: ProjectFile = None,
    rules: RuleFolders = None,
) -> None:
    """List the rules, with their clauses and severities."""
    from ifccheck.engine.reference import severities

    rulebook = _rulebook(project, rules, chosen or ())
    for pack in rulebook.packs:
        rows = [
            (
                rule.id,
                severities(rule),
                rule.clause,
                rule.title
                + " (unconfirmed)" * (rule.source == "unconfirmed")
                + "".join(f" (tightened by {other.name})" for other in rule.tightened_by),
            )
            for rule in rulebook.rules
            if rule.pack is pack
        ]
        if rows:
            _show_rows(pack.title, rows)


@app.command("show", no_args_is_help=True)
def show_rule(
    rule: Annotated[str, typer.Argument(metavar="ID", help="Such as is13920.column-size.")],
    project: ProjectFile = None,
    rules: RuleFolders = None,
) -> None:
    """Explain one rule: its reason, its expressions and the facts that it reads."""
    from ifccheck.project.spelling import quote, suggest

    programs = _rulebook(project, rules).programs
    if rule.lower() not in programs:
        raise CheckError(f"There is no rule {quote(rule)} in the editions in use.{suggest(rule, programs)}")
    for program in programs[rule.lower()]:
        _show_program(program)


@app.command("facts")
def list_facts(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Such as column.")] = None,
) -> None:
    """List the facts that rules can use."""
    from ifccheck.engine.reference import one_line
    from ifccheck.facts.catalogue import KINDS
    from ifccheck.project.spelling import fold, quote, suggest

    chosen = [each for each in KINDS if kind is None or fold(each.name) == fold(kind)]
    if not chosen:
        raise CheckError(
            f"{quote(kind)} is not a kind of subject.{suggest(kind, (each.name for each in KINDS))}"
        )
    for each in chosen:
        rows = [
            (
                f"{each.name}.{name}",
                fact.unit,
                one_line(fact.doc) + f" One of {', '.join(fact.choices)}." * bool(fact.choices),
            )
            for name, fact in sorted(each.facts.items())
        ]
        parents = f" It belongs to: {', '.join(each.parents)}." if each.parents else ""
        _show_rows(f"{each.name}: {one_line(each.doc)}{parents}", rows)


@app.command("test", no_args_is_help=True)
def try_pack(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A pack's folder, or a folder of packs.")],
    project: ProjectFile = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="Show each example's finding as users would see it.")
    ] = False,
) -> None:
    """Run a pack's examples. The exit status is 1 if one does not hold."""
    from ifccheck.engine.trials import try_packs
    from ifccheck.facts.catalogue import KINDS
    from ifccheck.project.load import load_project
    from ifccheck.report.text import counted, plain_lines

    trials = list(try_packs(folder, KINDS, load_project(project).codes.model_dump()))
    faults = [trial.fault for trial in trials if trial.fault]
    said = [f"{trial.rule}: {trial.said}" for trial in trials if verbose and trial.said]
    tried = f"{counted(len(trials), 'example')} of {counted(len({trial.rule for trial in trials}), 'rule')}"
    summary = f"{tried}: {counted(len(faults), 'fault') if faults else 'all hold'}."
    typer.echo(plain_lines("\n".join([*said, *dict.fromkeys(faults), summary])))
    raise typer.Exit(1 if faults else 0)


def _rulebook(project: Path | None, folders: list[Path] | None, select: Sequence[str] = ()) -> "Rulebook":
    from ifccheck.engine.rulebook import load_rulebook
    from ifccheck.facts.catalogue import KINDS
    from ifccheck.project.load import load_project

    return load_rulebook(KINDS, load_project(project).codes.model_dump(), folders or (), select)


def _show_program(program: "Program") -> None:
    from ifccheck.engine.reference import STANDING, logic, one_line, severities, shared_parts

    rule = program.rule
    rows = [
        ("clause", f"{rule.reference}; {STANDING[rule.source]}" if rule.pack.builtin else rule.reference),
        ("severity", severities(rule)),
        ("why", one_line(rule.why)),
        ("for", f"{rule.kind}: {one_line(program.kind.doc)}"),
        *logic(program.draft),
        *(("where", f"{name} = {text}") for name, text in shared_parts(program.source, program.uses)),
        ("remedy", one_line(program.draft.entry.remedy)),
        *(("fact", f"{name} ({fact.unit}): {one_line(fact.doc)}") for name, fact in program.facts.items()),
    ]
    _show_rows(f"{rule.id}: {rule.title}", rows)


def _show_rows(heading: str, rows: Iterable[Sequence[str]]) -> None:
    from rich.console import Group
    from rich.table import Table
    from rich.text import Text

    from ifccheck.report.text import plain

    table = Table(box=None, show_header=False)
    for row in rows:
        for index in range(len(table.columns), len(row)):
            table.add_column(
                no_wrap=index == 0, overflow="fold", max_width=None if index in (0, len(row) - 1) else 18
            )
        table.add_row(*map(plain, row))
    show(Group(Text(plain(heading), style="bold"), table, Text()))
