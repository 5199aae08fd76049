// The panel under the 3D view: one element's role, section, load path and checks, or what a search found.

const OUTCOMES = { fail: "Fails", undetermined: "Not decided", pass: "Passes" };
const MOST_MATCHES = 30;
const MOST_STEPS = 8;

const nameOf = (element) => element.name || element.guid;

function description(model, element, choose) {
  const distinct = (key) => [...new Set(element.members.map((member) => member[key]))].filter(Boolean).join("; ");
  const checks = model.checksOf(element);
  const shared = checks.filter((check) => !check.isOwn);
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
    ...checkTable("Checks on it", checks.filter((check) => check.isOwn)),
    ...openRules(model, element),
    ...(shared.length ? checkTable("Checks that it has a part in", shared) : []),
  ];
}

// From the element's lowest member. A tall building's path is shown by its two ends.
function pathOf(model, element, choose) {
  const lowest = element.members.reduce((found, member) => (member.floor < found.floor ? member : found));
  const { path, isGrounded } = model.loadPath(lowest);
  const steps = path.map((member) => {
    const storey = member.floor && member.role !== "footing" ? `, storey ${member.floor}` : "";
    return link(`${member.label} (${member.role.replace("-", " ")}${storey})`, () => choose(member.elements[0]));
  });
  if (steps.length > MOST_STEPS) steps.splice(3, steps.length - 6, `${steps.length - 6} more`);
  steps.push(isGrounded ? "the ground" : "no way to the ground was found");
  return node("span", {}, "From here", ...steps.flatMap((step) => [" → ", step]));
}

function checkTable(title, checks) {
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
  const tally = [failed && `${failed} failed`, open && `${open} not decided`, passed && `${passed} passed`];
  return [node("h4", {}, `${title}: ${tally.filter(Boolean).join(", ") || "none"}`), node("table", {}, node("tbody", {}, ...rows))];
}

// Such a rule is left open once for the building, and so is in no element's list.
function openRules(model, element) {
  const building = model.bodies[element.bodies[0]]?.building;
  const open = Object.values(model.findings).filter((it) => it.kind === "undetermined" && it.whole && it.building === building);
  const note = node("a", { href: "#unchecked" }, `${counted(open.length, "rule")} could not be decided`);
  return open.length ? [node("p", {}, note, " for the building as a whole, and some may concern this element.")] : [];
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
