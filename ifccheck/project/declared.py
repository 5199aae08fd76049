"""The design values that the engineer declares."""

from ifccheck.project.base import Settings


class DeclaredDesign(Settings):
    """The `declared` section."""
