"""What a stranger can set in their own favour, and that each is told."""

import zipfile

import pytest
from openpyxl import load_workbook
from rich.console import Console

import ifccheck
from fixtures.buildings import brick_house, rc_frame
from ifccheck.engine.rulebook import load_rulebook
from ifccheck.facts.catalogue import KINDS
from ifccheck.facts.scope import Survey
from ifccheck.ifc.read import read_model
from ifccheck.pipeline.lowered import lowered
from ifccheck.pipeline.upheld import upheld
from ifccheck.project.load import as_project
from ifccheck.project.model import Project
from ifccheck.project.submitted import admit
from ifccheck.report import words
from ifccheck.report.summary import summary
from ifccheck.structure.understand import understand

COLUMN = {"name": "Column A1 S1"}
HOLLOW = {"name": "Wall A1-B1 *"}


def there_and_back(match, substance):
    return [{"match": match, "material": it} for it in ("steel", substance)]


def estate():
    """A frame with a stair, a mislabelled column, a small masonry wing and a compound wall."""
    frame = rc_frame(bays_x=(8, 8), bays_y=(8, 8), heights=(3, 3))
    frame.relabel(COLUMN["name"], load_bearing=False)
    frame.prism([(1, 1), (4, 1), (4, 2), (1, 2)], 0, 3, ifc_class="IfcStairFlight", material="Concrete")
    for start, end in (((16, 2), (22, 2)), ((22, 2), (22, 5)), ((22, 5), (16, 5))):
        frame.wall(start, end, 0, 2.85, material="Brick")
    frame.slab([(16, 1.9), (22.1, 1.9), (22.1, 5.1), (16, 5.1)], 3, 0.15)
    frame.wall((-9, 0), (-9, 9), 0, 2, name="Compound", material="Brick")
    return frame


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    folder = tmp_path_factory.mktemp("models")
    builders = {
        "frame": rc_frame(bays_x=(4,), bays_y=(4,), heights=(3, 3)),
        "crowded": rc_frame(bays_x=(40,), bays_y=(40,), heights=(3, 3)),
        "house": brick_house(bays_x=(4,), bays_y=(4,), heights=(3,)),
        "estate": estate(),
        "brick": brick_house(bays_x=(4,), bays_y=(4,), heights=(3,)),
    }
    builders["house"].relabel("Wall A1-B1 *", material="Hollow concrete block")
    builders["crowded"].relabel("Beam *", material="Concrete")
    builders["frame"].relabel("Column *", material="Concrete M20")
    return {name: builder.write(folder / f"{name}.ifc") for name, builder in builders.items()}


@pytest.fixture(scope="module")
def surveyed(paths):
    models = {name: read_model([path]) for name, path in paths.items()}
    tables = load_rulebook(KINDS, {}).tables

    def run(name, submitted, **authority):
        admitted = admit(submitted, as_project({"zone": "IV", **authority}))
        survey = Survey(understand(models[name], admitted.project), admitted.project, tables)
        admitted = upheld(survey, admitted)
        return Survey(survey.site, admitted.project, tables), admitted

    return run


@pytest.fixture(scope="module")
def listed(surveyed):
    def run(name, submitted, **authority):
        survey, admitted = surveyed(name, submitted, **authority)
        return "\n".join(lowered(survey, admitted.defaults))

    return run


LOWERING = [
    ("frame", {"soil": "rock"}, "given as rock"),
    ("frame", {"occupancy": "school", "importance": 1}, "is 1, where the default is 1.5 (importance)"),
    ("crowded", {"occupancy": "garage"}, "is 1, where the default is 1.2 (occupancy)"),
    ("frame", {"reduction": 6}, "R is 6, where the default is 5 (reduction)"),
    ("frame", {"infill": "none"}, "no masonry walls"),
    ("frame", {"system": "rc-wall"}, "given as RC walls, where the model shows RC frame"),
    ("frame", {"base_level": 3}, "base is put at 3.00 m"),
    ("frame", {"loads": {"imposed": 1.5}}, "imposed load is under the default: 1.5 kN/m², not 2, on floor 1"),
    ("frame", {"occupancy": "shop", "loads": {"imposed": 3}}, "3 kN/m², not 4"),
    ("frame", {"loads": {"roof_finishes": 0}}, "0 kN/m², not 2, on floor 2"),
    ("frame", {"loads": {"floors": {1: {"partitions": 0}}}}, "partition load is under the default"),
    ("frame", {"overrides": {"match": COLUMN, "role": "ignored"}}, "1 element from column to ignored"),
    ("frame", {"overrides": {"match": COLUMN, "material": "steel"}}, "1 element from concrete to steel"),
    ("frame", {"overrides": {"match": COLUMN, "grade": "M40"}}, "1 element from M20 to M40"),
    ("frame", {"overrides": {"match": COLUMN, "unit_weight": 5}}, "1 element from 25 to 5 kN/m³"),
    ("frame", {"detailing": {"gravity_columns": COLUMN}}, "1 column is said to carry gravity loads only"),
    ("frame", {"detailing": {"confined_columns": COLUMN}}, "1 column is said to be confined"),
    ("house", {"materials": {"masonry_weight": 9}}, "from 18.85 to 9 kN/m³ (materials.masonry_weight)"),
    ("house", {"masonry": {"reinforced": True}}, "R is 3"),
    ("house", {"masonry": {"long_walls_calculated": True}}, "(masonry.long_walls_calculated)"),
    ("house", {"masonry": {"framed_openings": {"name": "Wall*"}}}, "(masonry.framed_openings)"),
    ("house", {"masonry": {"bands": {"roof": {"depth": 75}}}}, "have roof bands"),
    ("house", {"masonry": {"floors": "concrete-slab"}}, "(masonry.floors)"),
    ("house", {"masonry": {"footings": "reinforced-concrete"}}, "(masonry.footings)"),
    ("house", {"masonry": {"hollow_blocks": False}}, "the model names them hollow"),
    ("estate", {"masonry": {"stairs": "sliding"}}, "(masonry.stairs)"),
    ("estate", {"system": "rc-frame"}, "from bearing-wall to"),
    ("estate", {"overrides": {"match": COLUMN, "role": "column"}}, "1 element marked as not load-bearing"),
    ("estate", {"overrides": {"match": {"name": "Compound"}, "role": "ignored"}}, "free wall to ignored"),
    ("brick", {"masonry": {"hollow_blocks": True}}, "narrower than its wall"),
    ("frame", {"masonry": {"precast": {"unit": "plank", "topping": True}}}, "said to have a topping"),
    ("frame", {"overrides": there_and_back(COLUMN, "concrete")}, "1 element from M20 to none stated"),
    ("house", {"overrides": there_and_back(HOLLOW, "masonry")}, "from hollow block to brick"),
    ("house", {"masonry": {"stairs": "sliding"}}, "(masonry.stairs)"),
    ("house", {"masonry": {"roof_bracing": True}}, "(masonry.roof_bracing)"),
]


@pytest.mark.parametrize(("model", "submitted", "text"), LOWERING)
def test_it_is_listed_unless_the_authority_sets_it_too(listed, model, submitted, text):
    assert text in listed(model, submitted)
    assert listed(model, submitted, **submitted) == ""


def test_what_contradicts_the_authoritys_materials_is_listed(listed):
    graded = {"overrides": {"match": {"name": "Beam*"}, "grade": "M40"}}
    assert "from M15 to M40" in listed("crowded", graded, materials={"concrete": "M15"})
    deformed = {"masonry": {"bar_type": "deformed"}}
    assert "(masonry.bar_type)" in listed("house", deformed, materials={"steel": "Fe250"})
    assert listed("house", deformed) == ""


def test_the_authority_is_not_undercut_through_another_key(surveyed):
    loads = {"imposed": 1, "finishes": 3, "floors": {1: {"imposed": 1}, 2: {"imposed": 9}}}
    submitted = {"importance": 1, "reduction": 5, "loads": loads}
    survey, admitted = surveyed("frame", submitted, occupancy="hospital", ductile=False)
    used = survey.project
    assert (used.importance, used.reduction, used.loads.imposed, used.loads.finishes) == (1.5, 3, None, 3)
    assert [floor.imposed for floor in used.loads.floors.values()] == [None, 9]
    assert "importance, reduction and loads would undercut" in admitted.notes[-1]


def test_a_submission_may_ask_more_than_the_authority(surveyed):
    submitted = {"importance": 2, "reduction": 2, "loads": {"imposed": 9, "floors": {2: {"finishes": 3}}}}
    loads = {"floors": {1: {"imposed": 1}}}
    survey, admitted = surveyed("frame", submitted, occupancy="hospital", ductile=False, loads=loads)
    used = survey.project
    assert (used.importance, used.reduction, used.loads.imposed, used.loads.floors[1].imposed) == (2, 2, 9, 1)
    assert admitted.notes == ()


def test_ductility_raises_r_only_in_zone_ii(listed):
    assert listed("frame", {"ductile": True}, zone="II") == "R is 5, where the default is 3 (ductile)."
    assert listed("frame", {"ductile": True}) == ""


@pytest.mark.parametrize(
    "submitted",
    [
        None,
        {"soil": "medium", "occupancy": "hospital", "importance": 1.5, "reduction": 5, "system": "rc-frame"},
        {
            "soil": "soft",
            "reduction": 3,
            "loads": {"imposed": 2, "finishes": 1.5, "floors": {1: {"imposed": 5}}},
        },
        {
            "materials": {"concrete": "M30", "steel": "Fe500D", "masonry_weight": 9},
            "masonry": {"reinforced": True},
        },
        {
            "overrides": [
                {"match": COLUMN, "role": "column"},
                {"match": {"name": "Nothing"}, "role": "ignored"},
            ]
        },
        {"declared": {"reduction": 9, "base_shear": 1}},
    ],
)
def test_what_changes_nothing_or_raises_the_demand_is_not(listed, submitted):
    assert listed("frame", submitted) == ""


def test_every_key_of_the_project_file_has_been_thought_of():
    """A new key must be listed when it lowers the demand, or be named here."""
    harmless = {"version", "name", "declared"}
    not_theirs = {"zone", "town", "codes", "waivers"}
    tried = {key for _, submitted, _ in LOWERING for key in submitted} | {"ductile"}
    assert set(Project.model_fields) == harmless | not_theirs | tried


@pytest.mark.parametrize(
    ("section", "others"),
    [
        ("materials", "concrete steel"),
        ("detailing", "steel_elongation"),
        ("masonry", "unit_strength mortar bar_type corner_bars jamb_bars dowel_length pier_bars uneven_soil"),
    ],
)
def test_so_has_every_key_within_a_section(section, others):
    """The others are grades and bars, which are taken as facts, or only add to the demand."""
    tried = {key for _, submitted, _ in LOWERING for key in submitted.get(section, ())}
    assert set(Project.model_fields[section].annotation.model_fields) == tried | set(others.split())


def test_it_heads_the_report_in_every_format(paths, tmp_path):
    waiver = {"rule": "is13920.concrete-grade", "building": 1, "reason": "Trust me", "by": "Me"}
    submitted = {"reduction": 6, "importance": 1, "waivers": [waiver]}
    report = ifccheck.check(paths["frame"], submitted, authority={"zone": "IV", "occupancy": "school"})
    assert "importance would undercut" in report.notes[1]
    (text,) = report.lowered
    assert (report.waivers, report.notes[0]) == ((), "The submission's waivers are ignored.")
    files = {kind: tmp_path / f"report.{kind}" for kind in ("json", "html", "junit", "bcf", "xlsx")}
    ifccheck.write(report, **files)

    console = Console(record=True, width=200)
    console.print(summary(report))
    texts = [console.export_text(), *(files[kind].read_text("utf-8") for kind in ("json", "html", "junit"))]
    for written in texts:
        assert written.index(text) < written.index(report.findings[0].rule)
    assert [row[0] for row in load_workbook(files["xlsx"]).worksheets[0].values] == [words.LOWERED, text]
    with zipfile.ZipFile(files["bcf"]) as archive:
        first = next(name for name in archive.namelist() if name.endswith("markup.bcf"))
        assert text in archive.read(first).decode()
