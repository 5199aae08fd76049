"""A small frame, with faults that come and go between its revisions."""

from fixtures.buildings import rc_frame


def building(thin=(), narrow=False, oblong=False):
    """One storey. Each of `thin` is a column such as "A1", and `narrow` narrows one beam.

    `oblong` makes one column too long for its thickness.
    """
    frame = rc_frame(bays_x=(4, 4), bays_y=(4,), heights=(3,))
    for name in thin:
        frame.remove(f"Column {name} S1")
        place = (4 * "ABC".index(name[0]), 4 * (int(name[1]) - 1))
        frame.column(place, 0, 3, (0.23, 0.45), name=f"Column {name} S1")
    if narrow:
        frame.remove("Beam A2-B2 F1")
        frame.beam((0, 4, 3), (4, 4, 3), (0.15, 0.45), name="Beam A2-B2 F1")
    if oblong:
        frame.remove("Column C2 S1")
        frame.column((8, 4), 0, 3, (0.3, 0.9), name="Column C2 S1")
    return frame
