"""Measures of a building's shape that need no forces: its plans, and what stands on what."""
