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
from ifccheck.report.content.typography import Typography
from ifccheck.report.drawings.elevations import Elevations
from ifccheck.report.drawings.plans import plans
from ifccheck.report.drawings.plots import plots
from ifccheck.report.html.payload import payload
from ifccheck.report.model import Report
from ifccheck.report.snapshots.scene import Scene
from ifccheck.report.text import counted, plain

STYLES = ("page", "explorer", "print")
SCRIPTS = ("dom", "data", "camera", "renderer", "viewer", "looks", "inspector", "reading", "explorer", "main")
POLICY = (
    "default-src 'none'; style-src '{style}'; script-src '{script}'; img-src data:; "
    "base-uri 'none'; form-action 'none'"
)


def render(report: Report) -> str:
    typography = Typography(report)
    report = typography.report()
    read, scene = digest(report), Scene(report)
    style, script = _source("styles", STYLES, "css"), _source("scripts", SCRIPTS, "js")
    return (
        _templates()
        .get_template("page.html")
        .render(
            report=report,
            digest=read,
            plans=list(plans(report, read.entries)),
            plots=[plots(report, index) for index in range(len(report.buildings))],
            elevations=Elevations(report, scene),
            payload=Markup(payload(report, scene, read.entries, typography)),
            style=style,
            script=script,
            policy=Markup(POLICY.format(style=_hash(style), script=_hash(script))),
        )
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
