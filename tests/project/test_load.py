from datetime import date

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from ifccheck.errors import CheckError
from ifccheck.project.document import MAX_BYTES
from ifccheck.project.load import as_project, load_project, parse_project
from ifccheck.project.model import Project
from ifccheck.project.text import decode

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)

CLEAN = """\
name: Café block
zone: IV
soil: medium
ductile: true
codes: {is1893: 2002}
loads: {imposed: 2.5, roof_finishes: 1.5, floors: {1: {imposed: 4}}}
materials: {concrete: M25, steel: Fe500D}
overrides:
- match: {name: "Core*"}
  role: shear-wall
waivers:
- {rule: is1893.mass, floor: 2, reason: A tank, by: The engineer, expires: 2030-03-31}
masonry:
  corner_bars: [12]
  bands: {lintel: {depth: 150, bars: 2}}
  framed_openings: [{name: Front}]
declared: {weight: 107320, period: {x: 0.6, y: 0.6}}
"""


def parse(text, **flags):
    return parse_project(text, "p.yaml", **flags)


def test_the_clean_file():
    project = parse(CLEAN)
    assert (project.seismic_zone, project.codes.is1893, project.ductile) == ("IV", 2002, True)
    assert (project.loads.imposed, project.loads.floors[1].imposed) == (2.5, 4)
    assert (project.materials.fck, project.materials.fy) == (25, 500)
    assert project.waivers[0].expires == date(2030, 3, 31)
    assert project.overrides[0].match.matches("guid", "CORE wall", "", [])


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("zone: IV", each) for each in ("zone: 4", "ZONE: Zone IV", "Zone: zone-4")),
        *(("IV", each) for each in ("iv.", "4.0")),
        *(("medium", each) for each in ("II", "Type 2", "Medium soil", "\u201cmedium\u201d")),
        ("true", "Yes"),
        ("  role:", "\trole:"),
        ("name: Café", "```yaml\nname: Café"),
        ("is1893", "IS 1893"),
        ("M25", "m 25"),
        ("M25", "25"),
        ("Fe500D", "Fe 500 D"),
        ("imposed: 2.5", "Imposed: 2,5"),
        ("imposed: 2.5", 'imposed: "2,5"'),
        ("roof_finishes", "Roof finishes"),
        ("107320", '"1,07,320"'),
        ("107320", "107,320.0"),
        ("shear-wall", "Shear Wall"),
        ("is1893.mass", "IS1893.Mass"),
        ("2030-03-31", "2030/3/31"),
        ("[12]", "12"),
        ("[{name: Front}]", "{Name: Front}"),
        ("depth: 150", "DEPTH: '150'"),
        ("{x: 0.6, y: 0.6}", "0.6"),
        ("\n  corner_bars: [12]\n  bands: {lintel: {depth: 150, bars: 2}}\n  ",
         "\n\tcorner_bars: [12]\n\tbands: {lintel: {depth: 150, bars: 2}}\n\t"),
        ("soil: ", "soil:\u00a0"),
        ("name: Café", "---\ndetailing:\nimportance:\nname: Café"),
        ("{x: 0.6, y: 0.6}", "{<<: {x: &t 0.6}, y: *t}"),
    ],
)  # fmt: skip
def test_as_people_type_it(old, new):
    assert old in CLEAN
    assert parse(CLEAN.replace(old, new)).model_dump() == parse(CLEAN).model_dump()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_as_people_save_it(tmp_path, encoding, newline):
    path = tmp_path / "परियोजना 1.YAML"
    path.write_bytes(CLEAN.replace("\n", newline).encode(encoding))
    assert load_project(path) == parse(CLEAN)


@pytest.mark.parametrize("name", ["Fundação Ø12 \u201cA\u201d", "Hétérogénéité", "Größe 90°"])
def test_the_western_code_page_is_read(name):
    assert decode(name.encode("cp1252"), "p.yaml") == name


@pytest.mark.parametrize(
    "name",
    [
        "Колонна".encode("cp1251"),
        "混凝土柱".encode("gbk"),
        "コンクリート".encode("cp932"),
        "é".encode() + b"\xe9",
    ],
)
def test_other_code_pages_are_refused_rather_than_misread(name):
    with pytest.raises(CheckError, match=r"p\.yaml, line 2: .*Save the file as UTF-8"):
        decode(b"zone: IV\nname: " + name, "p.yaml")


def aliases(levels, each):
    return "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * each}]\n" for n in range(levels))


def test_text_stays_as_typed():
    project = parse("name: 1.50\noverrides: {match: {name: No, type: 007, guid: 1e5}, role: beam}")
    assert (project.name, *dict(project.overrides[0].match).values()) == ("1.50", "1e5", "No", "007", None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("zone: IV\nsiol: soft", "line 2: 'siol' is not a key here. Did you mean soil?"),
        ("masonry:\n  bands:\n    lintle: {}", "line 3: masonry.bands: 'lintle' is not a key here"),
        ("zone: IV\nzone: V", "line 2: 'zone' is given twice, first on line 1"),
        ("zone: IV\nZone: V", "line 2: 'zone' is given twice"),
        ("loads:\n  floors: {1: {}, 01: {}}", "line 2: loads.floors: '01' is given twice"),
        ("zone: 1", "line 1: zone: '1' is not one of II, III, IV, V."),
        ("zone: -4", "'-4' is not one of"),
        ("occupancy: hospitl", "Did you mean hospital?"),
        ("ductile: perhaps", "not yes or no"),
        ("LOADS:\n  Imposed: 200", "line 2: loads.imposed: 200 is too large"),
        ("loads: {imposed: 2 kg}", "is not a number"),
        ("loads: {imposed: .nan}", "is not a number"),
        ("loads: {imposed: 1e999}", "finite"),
        ("importance: 0.12", "too small"),
        ("declared: {weight: 10,732}", "could be 10732 or 10.732"),
        ("materials: {concrete: M250}", "not a grade of concrete"),
        ("materials: {steel: Fe50}", "not a grade of reinforcement"),
        ("overrides:\n- role: beam\n  match: {}", "line 3: overrides.match: This would choose every element"),
        ("overrides:\n- {role: beam, match: {name: ' '}}", "This is empty"),
        ("overrides:\n- match: {name: A}", "line 2: overrides: An override needs a role"),
        ("masonry:\n  framed_openings:\n  - nam: A", "line 3: masonry.framed_openings: 'nam' is not a key"),
        ("waivers:\n- {rule: a, floor: 1, by: b}", "line 2: waivers.reason: This key is required"),
        ("waivers:\n- {rule: a, reason: c, by: b}", "needs an element, a floor or a building"),
        ("waivers:\n- {rule: a, floor: 1, reason: c, by: b, expires: 01/02/2030}", "year-month-day"),
        ("zone:IV", "line 1: 'zone:IV' should be keys with their values"),
        ("zone: IV\nname: a: b", "line 2: 'name: a: b' is not valid YAML"),
        ("name: 'open\nzone: IV\n", "line 1: "),
        ("overrides:\n- match: {name: *core}", "line 2: *core refers to nothing"),
        ("zone: IV\n---\nzone: V", "line 3: A second document"),
        ("zone: IV\nname: \x1b[2J", "line 2: There is a control character"),
        ("version: 2", "'2' is not one of 1"),
        ("town: Guwahatti", "Did you mean Guwahati (zone V)"),
        ("town: Qwxz", "Give the site's zone"),
        ("town: Delhi\nzone: III", "line 2: Zone III is given, but Delhi is listed in zone IV"),
        ("name: " + "[" * 100, "nested more than 30 deep"),
        ("name: &a [*a]", "refers to nothing"),
        (aliases(9, 9), "200,000 values"),
        (aliases(40, 1), "nested more than 30"),
    ],
    ids=lambda text: text[:25],
)  # fmt: skip
def test_a_fault_is_refused_with_its_line_and_cause(text, message):
    with pytest.raises(CheckError, match=r"^p\.yaml, line \d+: [^\n]*$") as refusal:
        parse(text)
    assert message in str(refusal.value)


def test_files_that_are_no_project_file(tmp_path):
    (tmp_path / "big").write_bytes(b"#" * (MAX_BYTES + 1))
    (tmp_path / "zip").write_bytes(b"PK\x03\x04\x00\x00" + bytes(range(256)))
    for name, message in {
        "big": "over the limit",
        "zip": "not a text file",
        "none": "not exist",
        "": "folder",
    }.items():
        with pytest.raises(CheckError, match=message):
            load_project(tmp_path / name)


def test_flags_win_over_the_file():
    assert parse("Zone: V\nsoil: soft", zone="3", soil=None) == Project(zone="III", soil="soft")
    assert parse("zone: II", town="Guwahati").seismic_zone == "V"
    assert parse("town: Guwahati", zone="II").seismic_zone == "II"
    assert as_project(parse(CLEAN), soil="III") == parse(CLEAN.replace("medium", "soft"))
    assert as_project({"zone": 5}).seismic_zone == "V"
    with pytest.raises(CheckError, match="The options: zone: '7'"):
        parse(CLEAN, zone="7")


def test_no_zone_is_refused_only_when_one_is_needed():
    project = parse("# nothing yet")
    with pytest.raises(CheckError, match="No seismic zone"):
        _ = project.seismic_zone


@pytest.mark.parametrize(
    ("text", "zone", "note"),
    [
        ("town: BENGALURU", "II", "Zone II is that of Bengaluru"),
        ("town: bangalore", "II", "Zone II is that of Bangalore"),
        ("town: new  delhi", "IV", "New Delhi"),
        ("town: Cuddalore", "III", "the safer zone"),
        ("town: Delhi\nzone: V", "V", "used as given"),
        ("town: Delhi\nzone: IV", "IV", None),
        ("town: Leh\nzone: IV", "IV", None),
    ],
)
def test_towns(text, zone, note):
    project = parse(text)
    assert project.seismic_zone == zone
    assert note in project.zone_note if note else project.zone_note is None


def test_every_listed_town_has_the_safer_of_its_zones(shared):
    rows = [line.split(",") for line in (shared / "codes" / "towns.csv").read_text("utf-8").splitlines()[1:]]
    assert len(rows) > 100
    for town, *zones in (row[:3] for row in rows):
        assert Project(town=town).seismic_zone == max(zones, key=["II", "III", "IV", "V"].index)


@seeded
@given(
    st.randoms(use_true_random=False),
    st.integers(0, 5000),
    st.sampled_from(".,"),
    st.sampled_from(["utf-8", "utf-16"]),
)
def test_letter_case_decimal_signs_and_encodings_change_nothing(random, load, sign, encoding):
    text = f"zone: III\nsystem: rc-dual\nloads: {{roof_finishes: {load // 100}{sign}{load % 100:02}}}"
    typed = "".join(random.choice((letter.lower(), letter.upper())) for letter in text)
    project = parse(decode(typed.encode(encoding), "p.yaml"))
    assert project == Project(zone="III", system="rc-dual", loads={"roof_finishes": load / 100})


@seeded
@given(st.integers(0, len(CLEAN)), st.integers(0, 12), st.text("{}[]:,-&*!|>'\"#?% \n\t\x00é1a", max_size=4))
def test_a_damaged_file_is_read_or_refused_with_its_line(at, cut, inserted):
    try:
        assert isinstance(parse(CLEAN[:at] + inserted + CLEAN[at + cut :]), Project)
    except CheckError as error:
        assert str(error).startswith("p.yaml, line ")


def _keys(schema):
    return {key for section in (schema, *schema["$defs"].values()) for key in section.get("properties", ())}


anything = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=4),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(sorted(_keys(Project.model_json_schema()))), inner, max_size=2)
    ),
    max_leaves=4,
)


@seeded
@given(st.sampled_from(list(Project.model_fields)), anything)
def test_any_value_under_any_key_is_read_or_refused(key, value):
    for read in (as_project, lambda data: parse(yaml.safe_dump(data))):
        try:
            assert isinstance(read({key: value}), Project)
        except CheckError as error:
            assert str(error).startswith(("p.yaml, line ", "The project"))
