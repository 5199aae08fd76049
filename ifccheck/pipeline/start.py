"""Lets a command start the reader's processes before it imports the rest, so that both load at once."""

from ifccheck.ifc.read import warm_up

__all__ = ["warm_up"]
