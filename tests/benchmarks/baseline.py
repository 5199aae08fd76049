"""The least that any checker on ifcopenshell pays: open each file and mesh its structure on two threads."""

import sys

import ifcopenshell
import ifcopenshell.geom

STRUCTURE = ("IfcColumn", "IfcBeam", "IfcMember", "IfcWall", "IfcSlab", "IfcRoof", "IfcFooting", "IfcPile")


def mesh(path):
    file = ifcopenshell.open(path)
    elements = [element for name in STRUCTURE for element in file.by_type(name)]
    shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), file, 2, include=elements)
    more = shapes.initialize()
    while more:
        shapes.get()
        more = shapes.next()


if __name__ == "__main__":
    for name in sys.argv[1:]:
        mesh(name)
