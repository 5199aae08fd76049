"""Mortar grades from their mixes."""

from collections.abc import Mapping, Sequence


def grade_of(mortar: str, mixes: Mapping[str, Sequence[Mapping[str, float]]]) -> str | None:
    """The grade itself, or the first in `mixes` with a mix that this one is at least as rich as.

    A mix is "1:sand" or "1:lime:sand". It is as rich as another if it has no more lime and sand to each
    part of cement, and no more sand to each part of cement and lime.
    """
    if ":" not in mortar:
        return mortar
    *_, lime, sand = (0.0, *map(float, mortar.split(":")[1:]))
    for grade, listed in mixes.items():
        for mix in listed:
            if lime + sand <= mix["lime"] + mix["sand"] and sand * (1 + mix["lime"]) <= mix["sand"] * (
                1 + lime
            ):
                return grade
    return None
