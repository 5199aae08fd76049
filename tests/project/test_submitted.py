import pytest

from ifccheck.errors import CheckError
from ifccheck.project.document import parse_document
from ifccheck.project.load import as_project
from ifccheck.project.submitted import admit


def admitted(text, **authority):
    return admit(parse_document(text, "p.yaml"), as_project(authority))


def test_waivers_editions_and_rule_choices_are_ignored_unread():
    found = admitted(
        "zone: IV\nWaivers: [what]\ncodes: {is1893: 2002}\nignore: is1893\nselect: x\nsoil: soft"
    )
    assert found.project == as_project({"zone": "IV", "soil": "soft"})
    assert found.notes == tuple(
        f"The submission's {what} are ignored." for what in ("waivers", "editions", "rule choices")
    )


def test_the_authoritys_own_are_used():
    waiver = {"rule": "is1893.mass", "floor": 1, "reason": "Seen", "by": "Us"}
    project = admitted("codes: {is1893: 2016}", zone="IV", codes={"is1893": 2002}, waivers=[waiver]).project
    assert (project.codes.is1893, len(project.waivers)) == (2002, 1)


@pytest.mark.parametrize("site", ["zone: II", "town: Chennai", "Town: Nowhere", "zone: [1, 2]"])
@pytest.mark.parametrize("authority", [{"zone": "V"}, {"town": "Guwahati"}])
def test_the_authoritys_site_wins(site, authority):
    found = admitted(site, **authority)
    assert found.project == as_project(authority)
    assert found.notes[0].startswith("The authority's zone V is used.")


def test_the_same_site_needs_no_note():
    assert admitted("zone: 4", zone="IV").notes == ()


def test_the_authority_wins_key_by_key():
    found = admitted(
        "town: Delhi\nsoil: rock\nloads: {imposed: 1, finishes: 3}\nmasonry: {reinforced: yes, mortar: M1}",
        soil="soft",
        loads={"imposed": 4},
        masonry={"reinforced": False},
    )
    project = found.project
    assert (project.soil, project.loads.imposed, project.loads.finishes) == ("soft", 4, 3)
    assert (project.masonry.reinforced, project.masonry.mortar) == (False, "M1")
    assert found.notes == (
        "The authority's settings replace the submission's soil, loads.imposed, masonry.reinforced.",
    )
    assert (found.defaults.seismic_zone, found.defaults.loads.finishes) == ("IV", None)


def test_a_floors_load_may_exceed_the_authoritys_but_not_undercut_it():
    text = "loads: {floors: {1: {imposed: 1, partitions: 0}, 2: {imposed: 9, finishes: 0}}}"
    floors = admitted(text, loads={"imposed": 4, "roof_finishes": 2}).project.loads.floors
    assert [(it.imposed, it.finishes, it.partitions) for it in floors.values()] == [
        (None, None, 0),
        (9, None, None),
    ]


def test_the_authoritys_overrides_come_last():
    ours = {"match": {"name": "Wall*"}, "role": "infill"}
    project = admitted("overrides: {match: {name: 'Wall 1'}, role: ignored}", overrides=[ours]).project
    assert [override.role for override in project.overrides] == ["ignored", "infill"]


def test_an_authoritys_empty_list_allows_no_overrides():
    text = "overrides: {match: {name: 'Wall 1'}, role: ignored}"
    assert len(admitted(text).project.overrides) == 1
    found = admitted(text, overrides=[])
    assert found.project.overrides == ()
    assert found.notes == ("The authority's settings replace the submission's overrides.",)


def test_a_slip_in_a_fact_is_refused_with_its_line():
    with pytest.raises(CheckError, match=r"p\.yaml, line 2"):
        admitted("codes: {}\nsoil: cheese", zone="IV")
