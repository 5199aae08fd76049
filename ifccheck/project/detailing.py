"""What the project declares about its concrete members."""

from ifccheck.project.base import Settings


class Detailing(Settings):
    """The `detailing` section."""
