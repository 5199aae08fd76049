"""The heights that decide what a floor is."""

# Levels less than this apart are one floor.
ONE_FLOOR = 1.0
# A level under this height above the base is a plinth, and no storey is lower.
LOWEST_STOREY = 2.2
# Two things at least this far apart in level have room for a person between them.
HEADROOM = 2.0
