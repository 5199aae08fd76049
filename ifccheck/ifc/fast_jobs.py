"""What the child process of ifclite-geom does. It imports nothing else, so it starts at once."""

from collections.abc import Iterator

import ifclite_geom


def mesh(text: bytes, ids: list[int]) -> Iterator[dict[int, tuple[bytes, bytes]]]:
    """All at once: float64 world vertices and uint32 faces, by entity number."""
    found = ifclite_geom.geometry_data_buffers(text, ids=set(ids))["elements"]
    yield {number: (body["vertices"], body["faces"]) for number, body in found.items()}
