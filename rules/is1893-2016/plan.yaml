# Irregularities in plan (Table 5).
tables:
  torsion: {of: displacements, irregular: 1.2, greatest: 1.4}
  projection_share: 0.15
  floor_opening: {whole: 0.5, on_edge: 0.1}

define:
  high_zone: building.zone != "II"
  # What any irregularity brings (cl. 7.7.1 and 6.3.3.1). It follows "In zone IV".
  consequence: '"this calls for a dynamic analysis that includes vertical shaking"'

rules:
- id: is1893.torsion
  title: Floors do not twist much more than they sway
  clause: Table 5 (i)
  source: secondary
  severity:
  - {when: twist.ratio > table.torsion.greatest or not twists_faster, is: error}
  - {is: warning}
  for: twist
  when: building.has_diaphragm
  let:
    sway_period: min(building.modal_period_x, building.modal_period_y)
    twists_faster: building.torsional_period < sway_period
    verdict: >-
      "That is too much for any analysis to excuse: the layout must change, in every zone" if twist.ratio > table.torsion.greatest
      else "The building twists faster than it sways, so a 3D dynamic analysis is enough, in every zone"
      if twists_faster
      else "The building twists more slowly than it sways, so the layout must change, in every zone"
    # Past 2 the ends move opposite ways. Their mean is then near nothing, and the ratio tells no more.
    times: twist.ratio if twist.ratio < 2 else 2
    ends: '"ends" if twist.ratio < 2 else "ends, or more: the other end goes backwards"'
  require: times <= table.torsion.irregular
  group: [direction.axis]
  message: >-
    Shaken along {direction.axis}, one end of the floor moves {actual} times the mean of both {ends};
    {cite} allows {limit}. {verdict}.
  why: A building that twists overloads the columns at its flexible end, and they fail first.
  remedy: >-
    Add walls or deeper columns along {direction.axis} on the outer frames, most on the side that moves more;
    the centres of mass and rigidity are {twist.eccentricity} apart. The torsional period is
    {building.torsional_period}, and should be below {sway_period}.
  examples:
    given: {building.has_diaphragm: true, direction.axis: Y, twist.eccentricity: 3 m,
            building.torsional_period: 0.7 s, building.modal_period_x: 1 s, building.modal_period_y: 0.8 s}
    pass: {twist.ratio: 1.2}
    fail: [{twist.ratio: 1.25}, {twist.ratio: 1.5}]
    not_applicable: {building.has_diaphragm: false}

- id: is1893.re-entrant-corner
  title: No wing projects far beyond a re-entrant corner
  clause: Table 5 (ii)
  source: secondary
  severity: warning
  for: notch
  require: notch.projection_share <= table.projection_share
  unit: percent
  message: >-
    On {count} {count|floor|floors} a wing projects {round_down(notch.projection + 5 * mm, 10 * mm):m} past a re-entrant corner, which is
    {actual} of the plan; {cite} allows {limit}. In zone {building.zone} {consequence}, once with rigid
    floors and once with flexible ones.
  why: The wings swing out of step and tear the floor at the inner corner.
  remedy: >-
    Split the plan into rectangles with a seismic joint, or shorten the projection to
    {round_down(notch.projection / notch.projection_share * table.projection_share, 10 * mm):m}. Otherwise have the engineer make
    that analysis and tie the floor across the corner.
  examples:
    given: {building.zone: IV, building.height: 16 m}
    pass: {notch.projection_share: 0.1, notch.lesser_share: 0.1, notch.projection: 2 m}
    fail: {notch.projection_share: 0.4, notch.lesser_share: 0.3, notch.projection: 8 m}

- id: is1893.floor-opening
  title: Openings leave most of each floor whole
  clause: Table 5 (iii)
  source: secondary
  severity: warning
  for: floor
  when: storey.is_diaphragm
  let:
    on_edge: floor.opening_share <= table.floor_opening.whole and floor.edge_opening_share > table.floor_opening.on_edge
    share: floor.edge_opening_share if on_edge else floor.opening_share
    most: table.floor_opening.on_edge if on_edge else table.floor_opening.whole
    what: '"An opening on the edge takes" if on_edge else "Openings take"'
  require: share <= most
  unit: percent
  group: [on_edge]
  message: >-
    {what} {actual} of {count} {count|floor|floors}; {cite} allows {limit}. In zone {building.zone}
    {consequence}, with the floor modelled as flexible.
  why: A floor that is cut this much cannot bring the shaking force to all the frames and walls.
  remedy: >-
    Close {(share - most) * floor.gross_area} of the opening, or have the engineer design the strips of slab
    beside it for the forces in their plane.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.is_diaphragm: true, floor.gross_area: 200 m2}
    pass: {floor.opening_share: 0.5, floor.edge_opening_share: 0.05}
    fail: {floor.opening_share: 0.55, floor.edge_opening_share: 0}
    not_applicable: {storey.is_diaphragm: false}
    undetermined: {floor.edge_opening_share: 0}

- id: is1893.out-of-plane-offset
  title: Walls and braced bays stay in one plane from storey to storey
  clause: Table 5 (iv)
  source: secondary
  severity: warning
  for: stack
  let:
    extra: >-
      "The members that carry the force across are designed for 2.5 times their force, and a tighter
      drift limit holds" if high_zone else "The members that carry the force across need special design"
  require: stack.out_of_plane_offset <= 0 * mm
  message: >-
    {count} {count|wall or brace stands|walls or braces stand} {round_up(stack.out_of_plane_offset, 10 * mm):m}
    to the side of the nearest one below that can take the force. In zone {building.zone} {consequence}. {extra}.
  why: The force must cross through the floor, and the overturning bears down on whatever lies beneath.
  remedy: Carry {count|it|each} down to the foundation in the same plane, or move it over the one below.
  examples:
    given: {building.zone: IV, building.height: 16 m}
    pass: {stack.out_of_plane_offset: 0 mm}
    fail: {stack.out_of_plane_offset: 4 m}

- id: is1893.non-parallel
  title: Frames and walls run along two axes at right angles
  clause: Table 5 (v)
  source: unconfirmed
  severity: warning
  for: plane
  require: plane.angle <= table.greatest_skew.degrees * deg
  message: >-
    Some frames or walls lie {actual} off the building's axes; we take up to {limit} as parallel. In zone
    {building.zone} {consequence}, and shaking along both axes must be combined.
  why: A skew frame is loaded by shaking along either axis, so one direction at a time misses its worst case.
  remedy: >-
    Turn them onto the axes, or design for the whole force along one axis with
    {table.cross_share:percent} of that along the other, both ways round.
  examples:
    given: {building.zone: IV, building.height: 16 m}
    pass: {plane.angle: 5 deg}
    fail: {plane.angle: 14 deg}
