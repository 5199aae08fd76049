"""JUnit XML: a suite for each pack and a test for each rule."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from lxml import etree

from ifccheck.report import words
from ifccheck.report.findings import Finding
from ifccheck.report.model import Report, RuleInfo
from ifccheck.report.text import first_few, plain, plain_lines

MOST_PLACES = 20


def render(report: Report) -> bytes:
    root = etree.Element("testsuites", name="ifccheck")
    _verdict(etree.SubElement(root, "testsuite", name="verdict"), report)
    suites = {pack.name: etree.SubElement(root, "testsuite", name=pack.name) for pack in report.packs}
    by_rule = defaultdict(list)
    for finding in report.findings:
        by_rule[finding.rule].append(finding)
    for rule in report.rules:
        case = _case(suites[rule.pack], rule)
        if by_rule[rule.id]:
            _findings(case, by_rule[rule.id])
        elif not rule.counts["pass"]:
            _add(case, "skipped", "Not applicable.")
    for skipped in report.left_out:
        _add(_case(suites[skipped.pack], skipped), "skipped", "Left out, as asked.")
    for node in (root, *root):
        for name, tag in {
            "tests": "testcase",
            "failures": "failure",
            "errors": "error",
            "skipped": "skipped",
        }.items():
            node.set(name, str(len(node.findall(f".//{tag}"))))
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _verdict(suite: etree._Element, report: Report) -> None:
    """A test for the verdict itself, which passes only if the verdict is a pass."""
    case = etree.SubElement(suite, "testcase", classname="verdict", name="Verdict")
    if report.verdict == "fail":
        _add(case, "failure", report.verdict_reason)
    elif report.verdict == "incomplete":
        _add(case, "skipped", f"Incomplete. {report.verdict_reason}")
    idle = [words.idle_waiver(use) for use in report.waivers if use.state != "used"]
    lowered = [f"{words.LOWERED}: {text}" for text in report.lowered]
    lines = [f"Verdict: {report.verdict}. {report.verdict_reason}", *lowered, *idle, *report.assumptions]
    etree.SubElement(case, "system-out").text = "\n".join(map(plain, lines))


def _case(suite: etree._Element, rule: RuleInfo) -> etree._Element:
    return etree.SubElement(suite, "testcase", classname=rule.pack, name=rule.id)


def _findings(case: etree._Element, findings: Sequence[Finding]) -> None:
    """Errors and warnings fail the test. A note, a waiver or a missing input skips it, and says why."""
    text = "\n\n".join("\n".join(_lines(finding)) for finding in findings)
    grave = [finding for finding in findings if finding.stands and finding.severity != "note"]
    if grave:
        _add(case, "failure", grave[0].message, text).set("type", grave[0].severity)
    else:
        _add(case, "skipped", f"{_state(findings[0])}: {findings[0].message}", text)


def _state(finding: Finding) -> str:
    if finding.waiver:
        return "Waived"
    return finding.severity.capitalize() if finding.status == "fail" else "Undetermined"


def _lines(finding: Finding) -> Iterable[str]:
    change = f" ({finding.change})" if finding.change else ""
    yield f"{_state(finding)}{change}: {finding.message}"
    yield from [words.waived(finding.waiver)] if finding.waiver else []
    yield f"Needs {finding.needs}." if finding.needs else f"Remedy: {finding.remedy}"
    yield words.citation(finding)
    places = [f"{words.instance_line(i)} {i.element or ''}".strip() for i in finding.instances]
    yield first_few([plain(place) for place in places if place], MOST_PLACES, "\n")


def _add(case: etree._Element, tag: str, message: str, text: str = "") -> etree._Element:
    node = etree.SubElement(case, tag, message=plain(message))
    node.text = plain_lines(text) or None
    return node
