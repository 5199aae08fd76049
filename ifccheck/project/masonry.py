"""What the project declares about its masonry."""

from ifccheck.project.base import Settings


class MasonryDeclaration(Settings):
    """The `masonry` section."""
