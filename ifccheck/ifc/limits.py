"""What the reader refuses to attempt. Each limit is far above what a real building needs."""

MEGABYTE = 2**20

MAX_FILE_BYTES = 1024 * MEGABYTE
"""For a file as it is stored, and again for the model inside an archive."""

MAX_ELEMENTS = 250_000
"""In one file, bars aside. A 32-storey tower has 10,000."""

MAX_NESTING = 64
"""Of placements, and of parts within wholes. Exports nest under ten deep."""

MAX_MAPPED_NESTING = 30
"""Of mapped items. ifclite-geom drops those past 31 deep, and says nothing."""

MAX_SHAPE_ITEMS = 1_000_000
"""In one shape with its mapped items unfolded. A short file can otherwise describe billions."""

BASE_SECONDS = 30.0
SECONDS_PER_MEGABYTE = 5.0
"""Native code that is silent for longer has hung. It usually takes under 0.5 s a megabyte."""

BASE_MEMORY = 2048 * MEGABYTE
MEMORY_PER_BYTE = 40
"""Native code that takes more has run away. It usually takes about 15 times the file's size."""

MAX_MESHER_FAILURES = 12
"""Crashes and hangs of one mesher on one file, after which it is given no more of that file."""

FAST_MESHER_REACH = 1000.0
"""Metres. ifclite-geom works in 32-bit floats about one origin, which this far away hold 0.06 mm."""


def seconds_for(size: int) -> float:
    return BASE_SECONDS + SECONDS_PER_MEGABYTE * size / MEGABYTE


def memory_for(size: int) -> int:
    return BASE_MEMORY + MEMORY_PER_BYTE * size
