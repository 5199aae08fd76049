"""What the tests of IS 1893 share."""

from functools import cache

from fixtures.buildings import rc_frame
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from tests.support.checking import run

SITE = {"soil": "medium", "infill": "none", "select": ["is1893"]}


@cache
def tables(edition=2016):
    editions = {"is1893": edition, "is13920": 2016, "is4326": 1993}
    return load_rulebook(KINDS, editions, select=["is1893.mass"]).tables["is1893"]


def frame(**changes):
    """Two storeys, with columns deep enough along Y to keep the two periods apart."""
    return rc_frame(**{"column": (0.35, 0.55), **changes})


def check(model, edition=2016, **project):
    """IS 1893 alone, for a bare frame on medium soil. None takes a key away."""
    keys = {**SITE, "codes": {"is1893": edition}, **project}
    return run(model, **{key: value for key, value in keys.items() if value is not None})


def shear_wall(model, start, end, *storeys, height=3.0, name="Wall"):
    for n in storeys:
        model.wall(start, end, (n - 1) * height, n * height, 0.2, name=f"{name} S{n}", material="RCC M25")
    return model


def tie(model, xs=(0, 4, 8), ys=(0, 4, 8)):
    """Ground beams along these grid lines of an 8 m square, level with the tops of the footings."""
    for x in xs:
        model.beam((x, 0, 0), (x, 8, 0), (0.3, 0.4), name=f"Tie x{x}")
    for y in ys:
        model.beam((0, y, 0), (8, y, 0), (0.3, 0.4), name=f"Tie y{y}")
    return model
