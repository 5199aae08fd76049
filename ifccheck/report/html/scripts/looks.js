// Decides how each solid looks, from what the reader has chosen.

const ROLES = {
  column: ["Column", "#3f6fb0"],
  slab: ["Slab", "#dfe4ea"],
  beam: ["Beam", "#8fb8e3"],
  band: ["Band", "#475465"],
  brace: ["Brace", "#7a5fb5"],
  "shear-wall": ["RC wall", "#27897f"],
  "bearing-wall": ["Bearing wall", "#cf8660"],
  infill: ["Infill", "#f0d3a4"],
  partition: ["Partition", "#f4ecd6"],
  parapet: ["Parapet", "#c5cf9a"],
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
const REST = ["The rest", "#edf2f9"];
// The order of the legend. Where two solids share a face, the earlier is seen.
const ORDER = [...Object.values(KINDS), CHOSEN, MARKER, RELATED, PATH, ...Object.values(ROLES), REST];
// In metres.
const SURROUND = 6;
const NOT_STRUCTURE = new Set(["infill", "partition", "parapet", "finish"]);

// `choice` has `colouring`, `isBare`, and any of `storey` ([building, floor]), `finding` and `element`.
// The result has each solid's look, the levels to cut at, the box to fit and the colours used.
function dressed(model, choice) {
  const { storey, finding, element } = choice;
  const marked = marksOf(model, choice);
  const byRole = choice.colouring === "role" && !finding && !element;
  const floors = storey && model.buildings[storey[0]].levels;
  const levels = (storey ? floors.slice(storey[1] - 1, storey[1] + 1) : finding?.levels) ?? [-1e9, 1e9];
  const legend = new Set();
  const shown = [];

  const looks = model.solids.boxes.map((box, solid) => {
    const [body, mark] = [model.bodies[solid], marked.get(solid)];
    const isChosen = mark && (finding || element);
    const isElsewhere = storey && (body ? !isOn(body, storey, floors) : box[1][2] < levels[0] || box[0][2] > levels[1]);
    // A solid with no body marks a place.
    const isSpare = body ? body.role === "ignored" || (choice.isBare && NOT_STRUCTURE.has(body.role)) : !mark;
    if (isElsewhere || (isSpare && !isChosen)) return [0, 0, 0, HIDDEN];
    const look = byRole ? ROLES[body.role] : mark ?? REST;
    const isCut = body?.floors.length > 1 && (storey || mark);
    const isLid = storey && body?.role === "slab" && !isChosen;
    const isVeil = isLid || (!byRole && !mark && marked.size > 0);
    legend.add(look);
    const cut = (corner) => (isCut ? [corner[0], corner[1], clamp(corner[2], ...levels)] : corner);
    shown.push({ box: box.map(cut), isChosen, isStray: body?.building === null });
    return [...channels(look[1]), (isVeil ? VEIL : SOLID) + (isCut ? CUT : 0) + RANK * (ORDER.length - ORDER.indexOf(look))];
  });

  const groups = [shown.filter((it) => it.isChosen), shown.filter((it) => !it.isStray), shown];
  const [chosen, building, anything] = groups.map((group) => group.length && group.map((it) => it.box));
  const focus = chosen ? [surround(enclosing(chosen), enclosing(building || chosen))] : building || anything || [enclosing([])];
  return { looks, levels, focus, legend: ORDER.filter((look) => legend.has(look)) };
}

// The name and colour of each solid that stands out. A later one replaces an earlier.
function marksOf(model, { colouring, finding, element }) {
  const marked = new Map();
  const mark = (solids, look) => solids.forEach((solid) => marked.set(solid, look));
  if (element) {
    const below = element.members.flatMap((member) => [member, ...model.loadPath(member).path]);
    mark(below.flatMap((member) => member.elements).flatMap((it) => it.bodies), PATH);
    mark(element.bodies, CHOSEN);
  } else if (finding) {
    const isIn = (body) => body.role !== "ignored" && body.building !== null && (finding.building ?? body.building) === body.building;
    const whole = finding.whole ? model.bodies.flatMap((body, solid) => (isIn(body) ? [solid] : [])) : [];
    mark(whole, KINDS[finding.kind]);
    mark(finding.related, RELATED);
    mark(finding.faulty, KINDS[finding.kind]);
    mark([...finding.regions, ...finding.pins], MARKER);
  } else if (colouring === "finding") {
    for (const kind of ["warning", "error"]) {
      for (const { faulty, pins, isArea } of Object.values(model.findings).filter((it) => it.kind === kind)) {
        // Whole storeys in colour would drown the rest, so only an error colours what lies wholly in one.
        const inStorey = kind === "error" ? faulty.filter((solid) => model.bodies[solid].floors.length < 2) : [];
        // A pin at a slab's corner says more than the whole slab in colour.
        const pinned = faulty.filter((solid) => !pins.length || model.bodies[solid].role !== "slab");
        mark([...pins, ...(isArea ? inStorey : pinned)], KINDS[kind]);
      }
    }
  }
  return marked;
}

// A box with as much of the building around it as tells where it is.
function surround([low, high], [least, most]) {
  return [
    low.map((value, axis) => Math.min(value, Math.max(value - SURROUND, least[axis]))),
    high.map((value, axis) => Math.max(value, Math.min(value + SURROUND, most[axis]))),
  ];
}

// What lies under the base goes with the first floor, and what stands on the roof with the last.
function isOn(body, [building, floor], levels) {
  return body.building === building && body.floors.some((own) => clamp(own, 1, levels.length - 1) === floor);
}

function channels(colour) {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}
