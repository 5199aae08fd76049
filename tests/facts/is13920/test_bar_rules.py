"""Each rule about bars fails on the one member that has its fault, and no other rule does."""

import pytest

from tests.support.checking import outcomes
from tests.support.ductile import check, faults, sound_frame

BEAM, COLUMN, WALL = "Beam A1-A2 F1", "Column A1 S1", "Wall X S1"
LAPPED = {"lap": 800, "top": (16, 16), "bottom": (16, 16)}
THIN_BARS = {"bar": 20, "lap": 1000}

# The rule, the member, and its fault.
FAULTS = [
    ("beam-bars", BEAM, {"top": (10,) * 5, "end_spacing": 60}),
    ("beam-min-steel", BEAM, {"top": (12, 12), "end_spacing": 70}),
    ("beam-bottom-steel", BEAM, {"extra_top": (16, 16), "bottom": (16, 16), "mid_spacing": 100}),
    ("beam-anchorage", BEAM, {"anchorage": 700}),
    ("beam-laps", BEAM, LAPPED | {"lap": 600}),
    ("beam-laps", BEAM, LAPPED | {"lap_start": 300}),
    ("beam-laps", BEAM, LAPPED | {"lapped": 2}),
    ("link-hooks", BEAM, {"hook": 90}),
    ("link-hooks", COLUMN, {"tail": 60}),
    ("beam-link-diameter", BEAM, {"link": 6, "end_spacing": 60, "mid_spacing": 80}),
    ("beam-end-links", BEAM, {"end_spacing": 120}),
    ("beam-end-links", BEAM, {"confined": 600, "mid_spacing": 120}),
    ("beam-first-link", BEAM, {"first": 150}),
    ("beam-mid-links", BEAM, {"link": 12, "mid_spacing": 280}),
    ("beam-shear", BEAM, {"extra_top": (16, 16), "mid_spacing": 200}),
    ("column-steel", COLUMN, {"bar": 16}),
    ("column-laps", COLUMN, THIN_BARS | {"lap": 800}),
    ("column-laps", COLUMN, THIN_BARS | {"lap_start": 50}),
    ("column-laps", COLUMN, THIN_BARS | {"laps_all": True}),
    ("column-link-diameter", COLUMN, {"link": 6, "end_spacing": 35, "joint_spacing": 30}),
    ("column-legs", COLUMN, {"legs": 2, "link": 16, "tail": 160}),
    ("column-mid-links", COLUMN, {"mid_spacing": 300}),
    ("confinement-length", COLUMN, {"confined": 350}),
    ("confinement-spacing", COLUMN, {"link": 16, "tail": 160, "end_spacing": 180}),
    ("confinement-area", COLUMN, {"link": 8, "joint_spacing": 60}),
    ("confinement-footing", COLUMN, {"into_footing": 150}),
    ("joint-links", COLUMN, {"joint_spacing": 0}),
    ("strong-column", "Column B1 S2", {"bar": 20}),
    ("wall-min-steel", WALL, {"horizontal": (8, 300)}),
    ("wall-curtains", WALL, {"curtains": 1, "vertical": (12, 220), "horizontal": (12, 140)}),
    ("wall-bar-size", WALL, {"horizontal": (25, 300)}),
    ("wall-bar-spacing", WALL, {"horizontal": (16, 440)}),
    ("wall-end-bars", WALL, {"end_bar": 10, "end_links": None}),
]
CASES = pytest.mark.parametrize(
    ("rule", "member", "fault"), [pytest.param(*row, id=row[0]) for row in FAULTS]
)


@pytest.mark.parametrize("edition", [2016, 1993])
@pytest.mark.parametrize("source", ["drawn", "schedule"])
def test_the_sound_frame_breaks_no_rule_and_leaves_none_open(source, edition):
    frame = sound_frame({"Beam A1-A2 F2": LAPPED, "Column A2 S1": THIN_BARS}, walls=True)
    codes = {"is13920": edition}
    report = (
        check(frame.drawn(), codes=codes) if source == "drawn" else check(frame.bare(), frame, codes=codes)
    )
    assert report.findings == ()
    for rule, _, _ in FAULTS:
        if edition == 2016 and rule != "wall-end-bars":
            assert outcomes(report, f"is13920.{rule}") == {"pass"}, rule


@CASES
def test_one_fault_in_a_schedule(rule, member, fault):
    frame = sound_frame({member: fault}, walls=member == WALL)
    report = check(frame.bare(), frame)
    assert faults(report) == {rule: {member}}
    assert faults(report, "undetermined") == {}


def test_the_same_faults_in_drawn_bars(tmp_path):
    """Many faults in one frame, each on a member of its own, since bars are slow to draw."""
    lines = "ABCDEFG"
    free = {
        BEAM: [f"Beam {line}1-{line}2 F{floor}" for floor in (1, 2, 3) for line in lines],
        COLUMN: [f"Column {line}{row} S1" for row in (1, 2) for line in lines],
        WALL: [f"Wall {line} S{storey}" for storey in (1, 2, 3) for line in "XY"],
    }
    placed = [(rule, free[member].pop(0), fault) for rule, member, fault in FAULTS if member in free]
    web = {"Wall *": {"vertical": (8, 200)}}
    changes = web | {name: fault for _, name, fault in placed}
    frame = sound_frame(changes, bays_x=(4,) * 6, heights=(3.6,) * 3, walls=True)
    expected = {}
    for rule, name, _ in placed:
        expected.setdefault(rule, set()).add(name)
    # Drawn bars that are not lapped go on up the building.
    expected["column-steel"] |= {"Column B1 S2", "Column B1 S3"}
    path = frame.drawn().write(tmp_path / "turned.ifc", rotation=57, offset=(7e5, 3e6, 200), shuffle=1)
    assert faults(check(path, select=[f"is13920.{rule}" for rule in expected])) == expected
