"""Meshes, sections and plan polygons. Knows nothing of buildings."""
