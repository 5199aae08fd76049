// Unpacks what payload.py packed.

async function unpack(encoded) {
  const packed = Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = await new Response(stream).arrayBuffer();
  const blocks = [];
  for (let at = 0; at < bytes.byteLength; ) {
    const end = at + 4 + new DataView(bytes).getUint32(at, true);
    blocks.push(bytes.slice(at + 4, end));
    at = end;
  }
  const [json, points, counts, triangles, edges] = blocks;
  return {
    ...named(JSON.parse(new TextDecoder().decode(json))),
    solids: solidsOf(new Float32Array(points), new Int32Array(counts), summed(triangles), summed(edges)),
  };
}

function named(data) {
  const text = (index) => data.texts[index];
  const elements = data.elements.map(([guid, ...rest], index) => {
    const [name, ifcClass, role, reason] = rest.map(text);
    return { index, guid, name, ifcClass, role, reason, members: [], bodies: [] };
  });
  const bodies = data.bodies.map(([element, role, building, floors], index) => {
    elements[element]?.bodies.push(index);
    return { element: elements[element], role: text(role), building, floors };
  });
  const members = data.members.map(([own, ...rest]) => {
    const [label, role, section, material] = rest.slice(0, 4).map(text);
    const [floor, bearsOn] = rest.slice(4);
    const member = { elements: own.map((i) => elements[i]), label, role, section, material, floor, bearsOn };
    member.elements.forEach((element) => element.members.push(member));
    return member;
  });
  for (const finding of Object.values(data.findings)) {
    finding.places = finding.places.map(([where, working, element]) => (
      { where: text(where), working: text(working), element: elements[element] }
    ));
  }

  function checksOf(element) {
    const pieces = new Set([element, ...element.members.flatMap((member) => member.elements)]);
    const numbers = data.checks[element.index] ?? [];
    return Array.from({ length: numbers.length / 6 }, (_, i) => {
      const [rule, outcome, label, floor, working, subject] = numbers.slice(6 * i, 6 * i + 6);
      const [title, reference] = data.rules[rule].map(text);
      const isOwn = pieces.has(elements[subject]);
      return { title, reference, isOwn, outcome: text(outcome), label: text(label), floor, working: text(working) };
    });
  }

  // The members under this one, from the nearest down, and whether the last stands on the ground.
  function loadPath(member) {
    const path = [];
    while (typeof member.bearsOn === "number") path.push((member = members[member.bearsOn]));
    return { path, isGrounded: member.bearsOn === "ground" };
  }

  const { buildings, findings, boxed } = data;
  return { buildings, findings, boxed, elements, bodies, checksOf, loadPath };
}

function summed(block) {
  const steps = new Int32Array(block);
  for (let i = 1; i < steps.length; i++) steps[i] += steps[i - 1];
  return new Uint32Array(block);
}

// `owners` has each point's solid, and `boxes` each solid's lowest and highest corner.
function solidsOf(points, counts, triangles, edges) {
  const owners = new Float32Array(points.length / 3);
  let point = 0;
  const boxes = Array.from(counts, (count, solid) => {
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    for (const end = point + count; point < end; point++) {
      owners[point] = solid;
      for (let axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], points[3 * point + axis]);
        high[axis] = Math.max(high[axis], points[3 * point + axis]);
      }
    }
    return [low, high];
  });
  return { points, owners, triangles, edges, boxes };
}
