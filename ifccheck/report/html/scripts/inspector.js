// The panel under the 3D view: one element's role, section, load path and checks, or what a search found.

const OUTCOMES = { fail: "Fails", undetermined: "Not decided", pass: "Passes" };
const MOST_MATCHES = 30;
const MOST_STEPS = 8;

const nameOf = (element) => element.name || element.guid;

function description(model, element, choose) {
  const distinct = (key) => [...new Set(element.members.map((member) => member[key]))].filter(Boolean).join("; ");
  const facts = [
    ["Role", `${ROLES[element.role][0]}: ${element.reason}`],
    ["Section", distinct("section")],
    ["Material", distinct("material")],
    ["Load path", element.members.length && pathOf(model, element, choose)],
    ["In the file", node("code", {}, `${element.ifcClass} ${element.guid}`)],
  ].filter(([, value]) => value);
  return [
    node("h3", {}, nameOf(element)),
    node("dl", { className: "facts" }, ...facts.flatMap(([term, value]) => [node("dt", {}, term), node("dd", {}, value)])),
    ...checkTable(model.checksOf(element)),
  ];
}

// From the element's lowest member. A tall building's path is shown by its two ends.
function pathOf(model, element, choose) {
  const lowest = element.members.reduce((found, member) => (member.floor < found.floor ? member : found));
  const { path, isGrounded } = model.loadPath(lowest);
  const steps = path.map((member) => {
    const storey = member.floor ? `, storey ${member.floor}` : "";
    return link(`${member.label} (${ROLES[member.role][0].toLowerCase().replace("rc", "RC")}${storey})`, () => choose(member.elements[0]));
  });
  if (steps.length > MOST_STEPS) steps.splice(3, steps.length - 6, `${steps.length - 6} more`);
  steps.push(isGrounded ? "the ground" : "no way to the ground was found");
  return node("span", {}, ...steps.flatMap((step) => [" → ", step]));
}

function checkTable(checks) {
  const groups = Object.keys(OUTCOMES).map((outcome) => checks.filter((check) => check.outcome === outcome));
  const [failed, open, passed] = groups.map((group) => group.length);
  const isOnePlace = new Set(checks.map((check) => `${check.floor} ${check.label}`)).size === 1;
  const rows = groups.flat().map((check) => {
    const place = isOnePlace ? [] : [check.label, check.floor && `floor ${check.floor}`];
    return node(
      "tr", {},
      node("td", {}, node("span", { className: `badge ${check.outcome}` }, OUTCOMES[check.outcome])),
      node(
        "td", {},
        check.title,
        node("div", {}, check.working),
        node("div", { className: "quiet" }, [check.reference, ...place].filter(Boolean).join(", ")),
      ),
    );
  });
  if (!rows.length) return [node("p", {}, "No rule was tried on this element by itself.")];
  return [
    node("h4", {}, `${counted(rows.length, "check")}: ${failed} failed, ${open} not decided, ${passed} passed`),
    node("table", {}, node("tbody", {}, ...rows)),
  ];
}

function matches(model, query, choose) {
  const wanted = query.toLowerCase().split(/\s+/);
  const found = model.elements.filter((element) => {
    const known = [element.name, element.guid, element.role, ...element.members.map((member) => member.label)];
    const text = known.join(" ").toLowerCase();
    return wanted.every((word) => text.includes(word));
  });
  const items = found.slice(0, MOST_MATCHES).map((element) => (
    node("li", {}, link(nameOf(element), () => choose(element)), ` ${ROLES[element.role][0]}`)
  ));
  const first = found.length > MOST_MATCHES ? `, of which these are the first ${MOST_MATCHES}` : "";
  return [node("h3", {}, `${counted(found.length, "element")} found${first}`), node("ul", {}, ...items)];
}
