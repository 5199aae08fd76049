"""Which modes of a building are which (IS 1893:2016 Tables 5 and 6)."""

from collections.abc import Sequence

from ifccheck.analysis.frame.results import Mode

# A mode that runs diagonally counts for each axis that has this share of its moving mass.
DIAGONAL_SHARE = 0.25


def mass_along(mode: Mode, axis: int) -> float:
    return mode.mass_y if axis else mode.mass_x


def translational(modes: Sequence[Mode], axis: int) -> list[Mode]:
    """The modes that sway along an axis more than they twist, in the order given."""
    return [
        mode
        for mode in modes
        if (sway := mode.mass_x + mode.mass_y) >= mode.mass_torsion
        and mass_along(mode, axis) > DIAGONAL_SHARE * sway
    ]


def fundamental(modes: Sequence[Mode]) -> tuple[Mode, Mode]:
    """The mode that moves most mass along X, and the one among the others that does so along Y."""
    along_x = max(modes, key=lambda mode: mode.mass_x)
    return along_x, max((mode for mode in modes if mode is not along_x), key=lambda mode: mode.mass_y)


def torsional(modes: Sequence[Mode]) -> Mode:
    """The mode that turns the building most."""
    return max(modes, key=lambda mode: mode.mass_torsion)
