// Decides how each solid looks, from what the reader has chosen.

const ROLES = {
  column: ["Column", "#3f6fb0"],
  beam: ["Beam", "#8fb8e3"],
  brace: ["Brace", "#7a5fb5"],
  slab: ["Slab", "#dfe4ea"],
  "shear-wall": ["RC wall", "#27897f"],
  "bearing-wall": ["Bearing wall", "#cf8660"],
  infill: ["Infill", "#f0d3a4"],
  partition: ["Partition", "#f4ecd6"],
  parapet: ["Parapet", "#c5cf9a"],
  band: ["Band", "#475465"],
  footing: ["Footing", "#98a0a8"],
  stair: ["Stair", "#cba6cd"],
  finish: ["Finish", "#efe3e6"],
  ignored: ["Ignored", "#cccccc"],
};
const KINDS = {
  error: ["Error", "#e0262c"],
  warning: ["Warning", "#f7a528"],
  note: ["Note", "#3b87e6"],
  undetermined: ["Not decided", "#9570e0"],
  waived: ["Waived", "#66758a"],
};
const MARKER = ["The place", "#ffe200"];
const RELATED = ["Also concerned", "#3fb8b2"];
const CHOSEN = ["Chosen", "#1769e0"];
const PATH = ["Its load path", "#3fb8b2"];
const REST = ["The rest", "#f1f4f8"];
const NOT_STRUCTURE = new Set(["infill", "partition", "parapet", "finish"]);

// `choice` has `colouring`, `isBare`, and any of `storey` ([building, floor]), `finding` and `element`.
// The result has each solid's look, the levels to cut at, the box to fit and the colours used.
function dressed(model, choice) {
  const { storey, finding, element } = choice;
  const marked = marksOf(model, choice);
  const byRole = choice.colouring === "role" && !finding && !element;
  const floors = storey && model.buildings[storey[0]].levels;
  const levels = (storey ? floors.slice(storey[1] - 1, storey[1] + 1) : finding?.levels) ?? [-1e9, 1e9];
  const legend = new Map();
  const shown = [];

  const looks = model.solids.boxes.map((box, solid) => {
    const [body, mark] = [model.bodies[solid], marked.get(solid)];
    const isChosen = mark && (finding || element);
    const isElsewhere = storey && (body ? !isOn(body, storey, floors) : box[1][2] < levels[0] || box[0][2] > levels[1]);
    const isSpare = !body || body.role === "ignored" || (choice.isBare && NOT_STRUCTURE.has(body.role));
    if (isElsewhere || (isSpare && !isChosen && !(mark && !body))) return [0, 0, 0, HIDDEN];
    const [name, colour] = byRole ? ROLES[body.role] : mark ?? REST;
    const isCut = body?.floors.length > 1 && (storey || mark);
    const isLid = storey && body?.role === "slab" && !isChosen;
    const isVeil = isLid || (!byRole && !mark && marked.size > 0);
    legend.set(name, colour);
    const cut = (corner) => (isCut ? [corner[0], corner[1], clamp(corner[2], ...levels)] : corner);
    shown.push({ box: box.map(cut), isChosen, isStray: body?.building === null });
    return [...channels(colour), (isVeil ? VEIL : SOLID) + (isCut ? CUT : 0)];
  });

  const groups = [shown.filter((it) => it.isChosen), shown.filter((it) => !it.isStray), shown];
  const focus = enclosing((groups.find((group) => group.length) ?? []).map((it) => it.box));
  const order = [...Object.values(KINDS), CHOSEN, MARKER, RELATED, PATH, ...Object.values(ROLES), REST];
  return { looks, levels, focus, legend: order.filter(([name]) => legend.has(name)) };
}

// The name and colour of each solid that stands out. A later one replaces an earlier.
function marksOf(model, { colouring, finding, element }) {
  const marked = new Map();
  const mark = (solids, look) => solids.forEach((solid) => marked.set(solid, look));
  if (element) {
    const below = element.members.flatMap((member) => model.loadPath(member).path);
    mark(below.flatMap((member) => member.elements).flatMap((it) => it.bodies), PATH);
    mark(element.bodies, CHOSEN);
  } else if (finding) {
    const isIn = (body) => body.role !== "ignored" && body.building !== null && (finding.building ?? body.building) === body.building;
    const whole = finding.whole ? model.bodies.flatMap((body, solid) => (isIn(body) ? [solid] : [])) : [];
    mark(whole, KINDS[finding.kind]);
    mark(finding.related, RELATED);
    mark(finding.faulty, KINDS[finding.kind]);
    mark(finding.markers, MARKER);
  } else if (colouring === "finding") {
    for (const kind of ["warning", "error"]) {
      const standing = Object.values(model.findings).filter((it) => it.kind === kind && !it.isArea);
      standing.forEach((it) => mark(it.markers.length ? it.markers : it.faulty, KINDS[kind]));
    }
  }
  return marked;
}

// What lies under the base goes with the first floor, and what stands on the roof with the last.
function isOn(body, [building, floor], levels) {
  return body.building === building && body.floors.some((own) => clamp(own, 1, levels.length - 1) === floor);
}

function channels(colour) {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}
