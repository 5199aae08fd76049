"""Reinforcing bars as centre lines and radii. They are never meshed."""

from ifccheck.ifc.bars.read import read_bars

__all__ = ["read_bars"]
