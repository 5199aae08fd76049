"""What in a stranger's project file lowers the demand below the defaults, or sets a rule aside.

Where the effect can be worked out, the building is read, weighed or factored again with the
authority's settings alone, and only what turns out lower is listed.
"""

from collections.abc import Iterator

from ifccheck.facts.is4326.building import MILD, has_bearing_masonry
from ifccheck.facts.is13920.lateral import chosen
from ifccheck.facts.scope import Scope, Survey
from ifccheck.facts.seismic import design, is_infill_unknown
from ifccheck.facts.weights import weights
from ifccheck.masonry.stairs import staircases_of
from ifccheck.pipeline.lowered_reading import MOST_CHANGES, SAME_LOAD, of_reading
from ifccheck.project.model import Project
from ifccheck.project.submitted import Admitted
from ifccheck.project.words import Soil
from ifccheck.report import words
from ifccheck.report.model import Report
from ifccheck.report.text import capitalised, counted, first_few, listed, plain

LOADS = {
    "imposed": "the imposed load",
    "finishes": "the load of finishes",
    "partitions": "the partition load",
}
# Declarations that excuse masonry from a rule, or stand for something that the model does not show.
MASONRY_CLAIMS = (
    ("reinforced", "the masonry is reinforced, which lifts its limits on height and storeys"),
    ("long_walls_calculated", "long walls are calculated, which lifts the limit on their span"),
    ("framed_openings", "openings are framed, which lifts the limits on their size and place"),
    ("roof_bracing", "the roof is braced, drawn or not"),
)
PRECAST_TIES = {"anchored": "anchored bars", "topping": "a topping", "joint_bars": "bars in the joints"}


def screened(report: Report, survey: Survey, admitted: Admitted) -> Report:
    """The report, with what lowers the demand and what of the submission was not used."""
    texts = tuple(map(plain, lowered(survey, admitted.defaults)))
    return report.model_copy(update={"lowered": texts, "notes": (*map(plain, admitted.notes), *report.notes)})


def lowered(survey: Survey, defaults: Project) -> Iterator[str]:
    project = survey.project
    yield from of_reading(survey, defaults)
    if project.soil is Soil.ROCK and defaults.soil is None:
        yield "The soil is given as rock, which shakes less than the default, medium (soil)."
    usual = Survey(survey.site, defaults, survey.tables, survey.schedule)
    # The defaults that follow from the use that the submission states.
    for_use = Survey(survey.site, defaults.model_copy(update={"occupancy": project.occupancy}), survey.tables)
    for scope, plainly, by_use in zip(survey.scopes, usual.scopes, for_use.scopes, strict=True):
        name = f"{scope.building.name}: " if len(survey.scopes) > 1 else ""
        found = (
            *_of_factors(scope, plainly, by_use),
            *_of_loads(scope, by_use),
            *_of_claims(scope, defaults),
        )
        yield from (name + capitalised(text) for text in found)


def _of_factors(scope: Scope, usual: Scope, by_use: Scope) -> Iterator[str]:
    given, default = design(scope), design(usual)
    importance = max(default.importance, design(by_use).importance)
    if given.importance < importance:
        key = "importance" if scope.project.importance else "occupancy"
        yield f"the importance factor is {given.importance:g}, where the default is {importance:g} ({key})."
    if given.reduction > default.reduction:
        key = "reduction" if scope.project.reduction else "ductile" if scope.project.ductile else "masonry"
        yield f"R is {given.reduction:g}, where the default is {default.reduction:g} ({key})."
    if is_infill_unknown(usual) and not is_infill_unknown(scope):
        yield (
            "the frame is said to have no masonry walls, so it takes a bare frame's period, "
            "and no storey counts as open (infill)."
        )


def _of_loads(scope: Scope, usual: Scope) -> Iterator[str]:
    if scope.project.loads == usual.project.loads:
        return
    floors = list(enumerate(zip(weights(scope).floors, weights(usual).floors, strict=True), 1))
    for key, name in LOADS.items():
        lighter: dict[str, list[int]] = {}
        for number, both in floors:
            given, default = (getattr(floor.loads, key) for floor in both)
            if given < default - SAME_LOAD:
                lighter.setdefault(f"{given:.3g} kN/m², not {default:.3g},", []).append(number)
        if lighter:
            each = [f"{loads} on {words.floors(numbers)}" for loads, numbers in lighter.items()]
            yield f"{name} is under the default: {first_few(each, MOST_CHANGES)} (loads)."


def _of_claims(scope: Scope, defaults: Project) -> Iterator[str]:
    given, columns = scope.project.detailing, scope.building.columns
    for key, claim in (
        ("gravity_columns", "carry gravity loads only, which frees them from the rules for frames"),
        ("confined_columns", "be confined over their whole height, drawn or not"),
    ):
        if named := chosen(columns, getattr(given, key)) - chosen(columns, getattr(defaults.detailing, key)):
            yield f"{counted(len(named), 'column is', 'columns are')} said to {claim} (detailing.{key})."
    # The rules on stairs and on toppings are for frames too.
    is_loose = scope.project.masonry.stairs and not defaults.masonry.stairs
    if is_loose and (has_bearing_masonry(scope) or staircases_of(scope.building)):
        yield "the stairs are said to be separate or sliding, so that they brace nothing (masonry.stairs)."
    precast, usual = scope.project.masonry.precast, defaults.masonry.precast
    if ties := [
        it
        for key, it in PRECAST_TIES.items()
        if getattr(precast, key, False) and not getattr(usual, key, False)
    ]:
        yield f"the precast floors are said to have {listed(ties)}, drawn or not (masonry.precast)."
    if has_bearing_masonry(scope):
        yield from (
            f"it is said that {claim} (masonry.{key})." for key, claim in _of_masonry(scope, defaults)
        )


def _of_masonry(scope: Scope, defaults: Project) -> Iterator[tuple[str, str]]:
    given, usual = scope.project.masonry, defaults.masonry
    yield from (it for it in MASONRY_CLAIMS if getattr(given, it[0]) and not getattr(usual, it[0]))
    if bands := [
        level for level, band in given.bands if band.depth and not getattr(usual.bands, level).depth
    ]:
        yield "bands", f"the walls have {listed(bands)} bands, drawn or not"
    is_hollow = any(wall.material.variety == "hollow block" for wall in scope.building.walls)
    if is_hollow and given.hollow_blocks is False and usual.hollow_blocks is None:
        yield "hollow_blocks", "the blocks are solid, though the model names them hollow"
    if not is_hollow and given.hollow_blocks and usual.hollow_blocks is None:
        yield "hollow_blocks", "the blocks are hollow, which lets a band be narrower than its wall"
    steels = (defaults.materials.steel or "", *{bar.material for bar in scope.survey.site.model.bars})
    if given.bar_type == "deformed" and usual.bar_type is None and any(map(MILD.search, steels)):
        yield "bar_type", "the bars are deformed, though their grade is that of mild steel"
    if given.floors == "concrete-slab" and usual.floors is None:
        yield "floors", "any floor that is not drawn is a concrete slab, which stands in for a band"
    if given.footings == "reinforced-concrete" and usual.footings is None:
        yield "footings", "any footing that is not drawn is reinforced concrete, which needs no plinth band"
