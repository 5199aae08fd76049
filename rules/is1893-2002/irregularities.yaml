# Tables 4 and 5, and cl. 7.10. This edition prohibits no irregularity.
tables:
  torsion: {of: drifts, irregular: 1.2}
  floor_opening: {whole: 0.5, on_edge: 1} # openings on an edge have no limit of their own
  soft_storey: {of_above: 0.7, of_three_above: 0.8}
  weak_storey: 0.8
  mass_ratio: 2.0
  width_ratio: 1.5
  in_plane_share: 1.0
  open_storey: {share_left: 0.5, frame_factor: 2.5, wall_factor: 1.5}

define:
  consequence: >-
    "this calls for a dynamic analysis" if building.height > table.static_height.irregular[building.zone]
    else "a building of this height may still be designed by the static method"

rules:
- id: is1893.torsion
  clause: Table 4 (i)
  source: text
  severity: warning
  let: {verdict: consequence}
  message: >-
    Shaken along {direction.axis}, one end of the storey drifts {actual} times the mean of both {ends};
    {cite} allows {limit}. In zone {building.zone} {verdict}.
  remedy: >-
    Add walls or deeper columns along {direction.axis} on the outer frames, most on the side that moves more;
    the centres of mass and rigidity are {twist.eccentricity} apart.
  examples:
    given: {building.has_diaphragm: true, direction.axis: Y, twist.eccentricity: 3 m, building.zone: IV,
            building.height: 16 m}
    pass: {twist.ratio: 1.2}
    fail: {twist.ratio: 1.5}

- id: is1893.re-entrant-corner
  clause: Table 4 (ii)
  source: text
  require: notch.lesser_share <= table.projection_share
  message: >-
    On {count} {count|floor|floors} both wings beside a re-entrant corner project by {actual} of the plan or
    more; {cite} allows {limit}. In zone {building.zone} {consequence}.
  remedy: >-
    Split the plan into rectangles with a seismic joint, or shorten one wing's projection to {limit} of the plan.
  examples:
    given: {building.zone: IV, building.height: 16 m}
    pass: {notch.lesser_share: 0.1}
    fail: {notch.lesser_share: 0.3}

- id: is1893.floor-opening
  clause: Table 4 (iii)
  source: text
  message: >-
    Openings take {actual} of {count} {count|floor|floors}; {cite} allows {limit}. In zone {building.zone}
    {consequence}.

- id: is1893.out-of-plane-offset
  clause: Table 4 (iv)
  source: text
  let: {extra: '"The members that carry the force across need special design"'}

- {id: is1893.non-parallel, clause: Table 4 (v), source: text}

- id: is1893.soft-storey
  title: No storey is much more flexible than those above
  clause: Table 5 (i)
  source: text
  message: >-
    Storey {storey.number} has {sway.stiffness / sway.stiffness_above:percent} of the stiffness of the storey
    above, along {direction.axis}; {cite} asks for {table.soft_storey.of_above:percent} of that, and
    {table.soft_storey.of_three_above:percent} of the mean of the three above. In zone {building.zone}
    {consequence}. Its columns and beams are designed for {table.open_storey.frame_factor} times their seismic forces.

- id: is1893.mass
  title: No floor is much heavier than its neighbour
  clause: Table 5 (ii)
  source: text
  when: storey.has_storey_above
  let: {times: floor.adjacent_mass_ratio}
  message: >-
    Floor {storey.number} weighs {floor.weight}, which is {actual} times a floor next to it; {cite} allows
    {limit}. In zone {building.zone} {consequence}.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.has_storey_above: true, storey.number: 3, floor.weight: 3800 kN}
    pass: {floor.adjacent_mass_ratio: 2}
    fail: {floor.adjacent_mass_ratio: 2.2}
    not_applicable: {storey.has_storey_above: false}

- id: is1893.vertical-geometry
  title: The lateral system does not change much in width
  clause: Table 5 (iii)
  source: text
  let: {times: "max(sway.width_ratio, 1 / sway.width_ratio)"}
  message: >-
    Along {direction.axis}, the spread of the columns and walls changes {actual} times from the storey below
    to storey {storey.number}; {cite} allows {limit}. In zone {building.zone} {consequence}.
  why: Forces gather where the width changes.
  remedy: >-
    Widen the narrower storey's system to
    {max(sway.width, sway.width / sway.width_ratio) / table.width_ratio} or more.

- id: is1893.in-plane-offset
  clause: Table 5 (iv)
  source: text
  severity: warning
  let: {verdict: consequence}

- id: is1893.weak-storey
  title: No storey is much weaker than the one above
  clause: Table 5 (v)
  source: text
  severity: warning
  message: >-
    {basis}, storey {storey.number} has {sway.strength / sway.strength_above:percent} of the strength of the
    storey above, along {direction.axis}; {cite} asks for {table.weak_storey:percent}. In zone {building.zone}
    {consequence}.

- id: is1893.floating-column
  clause: Table 5
  source: text
  severity: note
  message: >-
    {count} {count|column stands|columns stand} on {column.stands_on}, with no column, structural wall or
    footing beneath. {cite} has no rule on this, but the edition in force prohibits it.

- id: is1893.open-storey
  title: A storey without infill is strengthened for it
  source: text
  severity: warning
  let:
    stiff: >-
      sway.stiffness >= max(table.soft_storey.of_above * sway.stiffness_above,
      table.soft_storey.of_three_above * sway.stiffness_of_three_above)
    strong: sway.strength >= table.weak_storey * sway.strength_above
  remedy: >-
    Design its columns and beams for {table.open_storey.frame_factor} times their seismic shear and moment, or
    add RC walls, placed evenly, for {table.open_storey.wall_factor} times the storey shear:
    {table.open_storey.wall_factor * sway.shear}.
  examples:
    given: {building.system: rc-frame, storey.has_storey_above: true, storey.number: 1, direction.axis: X,
            sway.shear: 600 kN, sway.wall_ratio: 1}
    pass: {sway.infill_ratio: 1}
    fail: {sway.infill_ratio: 0, sway.has_walls_or_braces: false}
