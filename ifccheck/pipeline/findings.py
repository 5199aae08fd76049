"""The engine's results, as the report states them."""

import math

from ifccheck.engine import results
from ifccheck.engine.vocabulary import Value
from ifccheck.geometry.mesh import Point3
from ifccheck.project import waiver
from ifccheck.report.findings import Finding, Instance, Waiver
from ifccheck.report.identity import finding_id, topic_guid
from ifccheck.report.model import PackInfo, RuleInfo, RuleResult, WaiverUse


def finding(found: results.Finding, project_id: str) -> Finding:
    name = finding_id(found.rule.id, found.key)
    return Finding(
        id=name,
        topic=topic_guid(project_id, name, None if found.waiver else found.needs),
        rule=found.rule.id,
        status="fail" if found.outcome is results.Outcome.FAIL else "undetermined",
        severity=found.severity.value,
        building=found.building,
        needs=found.needs,
        message=found.message,
        remedy=found.remedy,
        reference=found.rule.reference,
        source=found.rule.source,
        assumptions=found.notes,
        waiver=_waiver(found.waiver) if found.waiver else None,
        instances=tuple(map(_instance, found.instances)),
    )


def pack_info(pack: results.Pack) -> PackInfo:
    return PackInfo(
        name=pack.name, edition=pack.edition, title=pack.title, version=pack.version, builtin=pack.builtin
    )


def rule_info(rule: results.Rule) -> RuleInfo:
    return RuleInfo(
        id=rule.id,
        title=rule.title,
        pack=rule.pack.name,
        clause=rule.clause,
        reference=rule.reference,
        source=rule.source,
        why=rule.why,
        severities=tuple(severity.value for severity in rule.severities),
        tightened_by=tuple(pack.title for pack in rule.tightened_by),
    )


def rule_result(result: results.RuleResult) -> RuleResult:
    counts = {outcome.value: result.counts[outcome] for outcome in results.Outcome}
    return RuleResult.model_validate(
        {**dict(rule_info(result.rule)), "counts": counts, "assumptions": result.notes}
    )


def waiver_use(given: waiver.Waiver, use: results.WaiverUse | None) -> WaiverUse:
    outcome = {"state": use.state, "remark": use.remark} if use else {"state": "ignored"}
    return WaiverUse.model_validate({**dict(_waiver(given)), **outcome})


def _waiver(given: waiver.Waiver) -> Waiver:
    """People count buildings from 1, and the report from 0."""
    return Waiver.model_validate({**dict(given), "building": given.building and given.building - 1})


def _instance(check: results.Check) -> Instance:
    place, working = check.place, check.working
    return Instance(
        element=place.element,
        related=place.related,
        floor=place.floor,
        label=place.label,
        point=place.point and _to_millimetre(place.point),
        region=place.region and (_to_millimetre(place.region[0]), _to_millimetre(place.region[1])),
        actual=_finite(working.actual),
        limit=_finite(working.limit),
        unit=working.unit,
        working=working.text,
    )


def _to_millimetre(point: Point3) -> Point3:
    x, y, z = point
    return (round(x, 3), round(y, 3), round(z, 3))


def _finite(value: Value | None) -> Value | None:
    """JSON has no infinity."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
