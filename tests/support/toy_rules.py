"""A made-up vocabulary and packs on disk, so that the engine is tested without any building."""

from dataclasses import dataclass, field
from unittest.mock import patch

import yaml

from ifccheck.engine.formulas import Compiler
from ifccheck.engine.judge import judge
from ifccheck.engine.parse import Names, parse
from ifccheck.engine.records import Records
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.engine.vocabulary import FLAG, NUMBER, TEXT, Fact, Kind, Missing, Place


@dataclass(eq=False)
class Thing:
    """A fact that is not among `facts` is missing, and one that is an exception is raised."""

    facts: dict
    name: str = "H"
    building: int = 0
    floor: int = 1
    house: "Thing | None" = None
    posts: list = field(default_factory=list)
    measured: list = field(default_factory=list)


def house(*posts, building=0, **facts):
    made = Thing(facts, f"House {building}", building)
    made.posts = [Thing(each, f"P{n}", building, n, made) for n, each in enumerate(posts, 1)]
    return made


def _fact(name, unit, choices=()):
    def measure(thing):
        thing.measured.append(name)
        value = thing.facts.get(name, Missing(f"the {name}"))
        if isinstance(value, Exception):
            raise value
        return value

    return Fact(name, unit, f"The {name}.", measure, choices)


def _posts(houses):
    for each in houses:
        if "no_posts" in each.facts:
            raise each.facts["no_posts"]
        yield from each.posts


_POST_FACTS = {
    "side": "mm", "depth": "mm", "span": "m", "load": "kN", "links": "mm2/mm", "steel": "percent",
    "fck": "MPa", "n": NUMBER, "k": NUMBER, "a": FLAG, "b": FLAG,
}  # fmt: skip
HOUSE = Kind(
    "house", "A house.", list, lambda it: Place(it.building, label=it.name), {},
    {"zone": _fact("zone", TEXT, ("II", "III", "IV", "V")), "height": _fact("height", "m")},
)  # fmt: skip
POST = Kind(
    "post", "A post.", _posts, lambda it: Place(it.building, it.floor, it.name, label=it.name),
    {"house": lambda it: it.house}, {name: _fact(name, unit) for name, unit in _POST_FACTS.items()},
)  # fmt: skip
CAP = Kind("cap", "A post's cap.", _posts, lambda it: Place(it.building), {"post": lambda it: it})
KINDS = (HOUSE, POST, CAP)
BY_NAME = {kind.name: kind for kind in KINDS}


def evaluate(text, **facts):
    """An expression on one post, in base units."""
    node = parse(text, Names(BY_NAME, {}, {}))
    post = house(facts, **facts).posts[0]
    return Compiler(BY_NAME).formula(node, "post")(Records().of(POST, post))


def rule(**keys):
    return {
        "id": "toy.size", "title": "Posts are thick", "clause": "7.1", "severity": "error", "for": "post",
        "require": "post.side >= 300 * mm", "why": "Thin posts break.",
        "message": "{count} {count|post is|posts are} {actual} thick; {cite} asks for {limit}.",
        "remedy": "Make {count|it|them} at least {limit} thick.",
    } | keys  # fmt: skip


def write_pack(folder, topic, **head):
    """`topic` is the keys of a topic file, or its text."""
    folder.mkdir(parents=True)
    head = {"format": 1, "name": "toy", "title": "Toy code", "cite": "TOY:1", "version": 1} | head
    (folder / "pack.yaml").write_text(yaml.safe_dump(head), "utf-8")
    text = topic if isinstance(topic, str) else yaml.safe_dump(topic, sort_keys=False)
    (folder / "topic.yaml").write_text(text, "utf-8")
    return folder


def load(root, editions=None, **options):
    """With the packs under `root` as the built-in ones."""
    with patch("ifccheck.engine.rulebook.builtin_folder", lambda: root):
        return load_rulebook(KINDS, editions or {}, **options)


def judged(folder, rules, *houses, waivers=(), today=None, **topic):
    write_pack(folder / "builtin" / "toy", {"rules": rules if isinstance(rules, list) else [rules], **topic})
    return judge(load(folder / "builtin"), houses, waivers, today)


def outcomes(judgement, id="toy.size"):
    return [str(check.outcome) for check in judgement.results[id].checks]
