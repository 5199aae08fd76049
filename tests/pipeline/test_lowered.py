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
from ifccheck.project.load import as_project
from ifccheck.project.model import Project
from ifccheck.project.submitted import admit
from ifccheck.report import words
from ifccheck.report.summary import summary
from ifccheck.structure.understand import understand

COLUMN = {"name": "Column A1 S1"}


@pytest.fixture(scope="module")
def paths(tmp_path_factory):
    folder = tmp_path_factory.mktemp("models")
    builders = {
        "frame": rc_frame(bays_x=(4,), bays_y=(4,), heights=(3, 3)),
        "crowded": rc_frame(bays_x=(40,), bays_y=(40,), heights=(3, 3)),
        "house": brick_house(bays_x=(4,), bays_y=(4,), heights=(3,)),
    }
    builders["house"].relabel("Wall A1-B1 *", material="Hollow concrete block")
    builders["frame"].relabel("Column *", material="Concrete M20")
    return {name: builder.write(folder / f"{name}.ifc") for name, builder in builders.items()}


@pytest.fixture(scope="module")
def listed(paths):
    models = {name: read_model([path]) for name, path in paths.items()}
    tables = load_rulebook(KINDS, {}).tables

    def run(name, submitted, **authority):
        admitted = admit(submitted, as_project({"zone": "IV", **authority}))
        survey = Survey(understand(models[name], admitted.project), admitted.project, tables)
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
    ("house", {"masonry": {"stairs": "sliding"}}, "(masonry.stairs)"),
    ("house", {"masonry": {"roof_bracing": True}}, "(masonry.roof_bracing)"),
]


@pytest.mark.parametrize(("model", "submitted", "text"), LOWERING)
def test_it_is_listed_unless_the_authority_sets_it_too(listed, model, submitted, text):
    assert text in listed(model, submitted)
    assert listed(model, submitted, **submitted) == ""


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


def test_it_heads_the_report_in_every_format(paths, tmp_path):
    waiver = {"rule": "is13920.concrete-grade", "building": 1, "reason": "Trust me", "by": "Me"}
    report = ifccheck.check(paths["frame"], {"reduction": 6, "waivers": [waiver]}, authority={"zone": "IV"})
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
