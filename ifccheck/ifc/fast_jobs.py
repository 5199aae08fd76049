"""What the child process of ifclite-geom does. It imports nothing else, so it starts at once."""

import math
import struct
from collections.abc import Iterator

import ifclite_geom

from ifccheck.ifc.limits import FAST_MESHER_REACH


def mesh(text: bytes, ids: list[int]) -> Iterator[dict[int, tuple[bytes, bytes]]]:
    """All at once: float64 world vertices and uint32 faces, by entity number.

    Bodies far from the origin that the mesher chose have lost precision, and are left out.
    """
    found = ifclite_geom.geometry_data_buffers(text, ids=set(ids))
    yield {
        number: (body["vertices"], body["faces"])
        for number, body in found["elements"].items()
        if body["vertices"]
        and math.dist(struct.unpack_from("<3d", body["vertices"]), found["rtc_offset"]) < FAST_MESHER_REACH
    }
