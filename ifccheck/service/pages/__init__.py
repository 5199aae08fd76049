"""The index page and the upload page. Each is one file, which runs only its own script."""

from base64 import b64encode
from hashlib import sha256
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ifccheck import __version__
from ifccheck.report import words
from ifccheck.report.text import counted, first_few, plain

_TEMPLATES = Environment(
    loader=PackageLoader(__package__, ""),
    autoescape=True,
    undefined=StrictUndefined,
    finalize=lambda value: plain(value) if type(value) is str else value,
)
_TEMPLATES.globals.update(words=words, counted=counted, first_few=first_few, version=__version__)


def render(page: str, **values: object) -> str:
    own = files(__package__)
    styles = (files("ifccheck.report") / "html" / "styles" / "page.css", own / "service.css")
    style = "".join(sheet.read_text("utf-8") for sheet in styles)
    script = (own / page.replace(".html", ".js")).read_text("utf-8")
    seals = [b64encode(sha256(source.encode()).digest()).decode() for source in (style, script)]
    template = _TEMPLATES.get_template(page)
    return template.render(values, style=Markup(style), script=Markup(script), seals=seals)
