"""Small files for the reader's tests, and measures of what it returns."""

import re

import numpy as np

from fixtures.builder import Builder
from ifccheck.ifc.read import read_model


def volume(mesh):
    """Signed: positive where the faces are wound outward."""
    a, b, c = (mesh.vertices - mesh.vertices[0])[mesh.faces].transpose(1, 0, 2)
    return float((a * np.cross(b, c)).sum() / 6)


def by_name(path, **options):
    return {element.name: element for element in read_model([path], **options).elements}


def one_column(folder, **style):
    """A 1 x 1 x 3 m column named Post, with no material or properties."""
    building = Builder()
    building.column((0, 0), 0, 3, (1, 1), name="Post", material=None, load_bearing=None)
    return building.write(folder / "post.ifc", **style)


def edit(path, pattern=None, replacement="", add=""):
    """Replace the first match of a pattern, and add entities, in which POST stands for the first column."""
    text = path.read_text("ascii")
    if pattern:
        text, count = re.subn(pattern, replacement, text, count=1)
        assert count == 1
    add = add.replace("POST", re.search(r"(#\d+)=IFCCOLUMN\(", text)[1]) if "POST" in add else add
    path.write_text(text.replace("DATA;", f"DATA;{add}"), "ascii")
    return path


def with_item(path, entities):
    """Add the solid #999, which the entities define, to the first body."""
    return edit(path, r"('SweptSolid',\(#\d+)", r"\1,#999", entities)
