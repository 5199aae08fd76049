"""Fills the templates, and seals the page's own style and script with a content security policy."""

from base64 import b64encode
from functools import cache
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ifccheck.report import words
from ifccheck.report.content.digest import digest
from ifccheck.report.content.findings import place
from ifccheck.report.model import Report
from ifccheck.report.text import counted, plain

STYLES = ("page", "explorer", "print")


def render(report: Report) -> str:
    style = _source("styles", STYLES, "css")
    return (
        _templates()
        .get_template("page.html")
        .render(report=report, digest=digest(report), style=style, style_hash=_hash(style))
    )


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=lambda value: plain(value) if type(value) is str else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(words=words, counted=counted, place=place)
    return templates


def _source(folder: str, names: tuple[str, ...], suffix: str) -> Markup:
    sources = (files(__package__) / folder / f"{name}.{suffix}" for name in names)
    return Markup("\n".join(source.read_text(encoding="utf-8") for source in sources))


def _hash(source: str) -> str:
    return f"sha256-{b64encode(sha256(source.encode()).digest()).decode()}"
