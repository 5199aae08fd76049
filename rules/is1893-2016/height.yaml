# Irregularities over the height (Table 6).
tables:
  # The standard allows no margin. Shear over drift wanders by a per cent or so in a perfectly regular
  # frame, so we take 0.98 as equal, for stiffness and for strength.
  soft_storey: {of_above: 0.98, of_three_above: 0}
  weak_storey: 0.98
  mass_ratio: 1.5
  width_ratio: 1.25
  in_plane_share: 0.2
  setback: 0.75 # our own choice

  # Our own estimate of storey strength. Stresses are in MPa.
  strength:
    column_steel: 0.008
    wall_factor: 0.2 # times the root of fck
    infill: 0.15
    bearing_wall: {cohesion: 0.1, friction_divisor: 6, greatest: 0.5}
    bending: {steel: 250, timber: 10, masonry: 0.5}
    brace: {steel: 125, concrete: 5, timber: 5}

rules:
- id: is1893.soft-storey
  title: No storey is more flexible than the one above
  clause: Table 6 (i)
  source: secondary
  severity: warning
  for: sway
  when: storey.has_storey_above
  let:
    least: >-
      max(table.soft_storey.of_above * sway.stiffness_above,
      table.soft_storey.of_three_above * sway.stiffness_of_three_above)
  require: sway.stiffness >= least
  group: [storey.number]
  message: >-
    Storey {storey.number} has {sway.stiffness / sway.stiffness_above:percent} of the stiffness of the storey
    above, along {direction.axis}; {cite} asks for as much, and we take {table.soft_storey.of_above:percent} as
    equal. In zone {building.zone} {consequence}, and drift is held to {table.drift.irregular:percent} from
    this storey down.
  why: The sway gathers in the flexible storey, whose columns then fail while those above are unharmed.
  remedy: >-
    Add {least - sway.stiffness:kN/m} of stiffness to it, which is {least / sway.stiffness - 1:percent} more,
    with RC walls or deeper columns.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.has_storey_above: true, storey.number: 1, direction.axis: X,
            sway.stiffness_above: 100000 kN/m, sway.stiffness_of_three_above: 100000 kN/m}
    pass: {sway.stiffness: 98500 kN/m}
    fail: {sway.stiffness: 65000 kN/m}
    not_applicable: {storey.has_storey_above: false}

- id: is1893.mass
  title: No floor is much heavier than the one below
  clause: Table 6 (ii)
  source: secondary
  severity: warning
  for: floor
  when: storey.has_storey_below
  let: {times: floor.mass_ratio}
  require: times <= table.mass_ratio
  group: [storey.number]
  message: >-
    Floor {storey.number} weighs {floor.weight}, which is {actual} times the floor below; {cite} allows
    {limit}. In zone {building.zone} {consequence}.
  why: A heavy floor draws more of the shaking force than the static method gives it.
  remedy: Take {floor.weight * (1 - table.mass_ratio / times)} off that floor, or move the load lower down.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.has_storey_below: true, storey.number: 3, floor.weight: 3800 kN}
    pass: {floor.mass_ratio: 1.4375}
    fail: {floor.mass_ratio: 1.6}
    not_applicable: {storey.has_storey_below: false}

- id: is1893.vertical-geometry
  title: The lateral system does not widen much going up
  clause: Table 6 (iii)
  source: secondary
  severity: warning
  for: sway
  when: storey.has_storey_below
  let: {times: sway.width_ratio}
  require: times <= table.width_ratio
  group: [storey.number]
  message: >-
    Along {direction.axis}, the columns and walls of storey {storey.number} spread over {sway.width}, which is
    {actual} times those below; {cite} allows {limit}. In zone {building.zone} {consequence}.
  why: The wider storey's overturning has to be gathered into the narrower one under it.
  remedy: Widen the system below to {sway.width / table.width_ratio} or more.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.has_storey_below: true, storey.number: 2, direction.axis: X, sway.width: 16 m}
    pass: {sway.width_ratio: 1.25}
    fail: {sway.width_ratio: 1.6}
    not_applicable: {storey.has_storey_below: false}

- id: is1893.in-plane-offset
  title: Walls and braced bays do not shift along their own line
  clause: Table 6 (iv)
  source: secondary
  severity: [{when: high_zone, is: error}, {is: warning}]
  for: stack
  let:
    verdict: '"this is not permitted" if high_zone else "a tighter limit then holds on the sway of the roof"'
  require: stack.in_plane_offset <= table.in_plane_share * stack.length
  message: >-
    {count} {count|wall or brace is|walls or braces are} shifted {actual} along {count|its|their} line from
    the one below; {cite} allows {limit}, which is {table.in_plane_share:percent} of the length. In zone
    {building.zone} {verdict}.
  why: The ends of the upper wall bear on beams and columns that were not meant for its overturning.
  remedy: Bring {count|it|each} within {limit} of the one below, or carry it down to the foundation.
  examples:
    given: {building.zone: IV, building.height: 16 m, stack.length: 4 m}
    pass: {stack.in_plane_offset: 800 mm}
    fail: [{stack.in_plane_offset: 4.5 m}, {stack.in_plane_offset: 4.5 m, building.zone: II}]

- id: is1893.weak-storey
  title: No storey is weaker than the one above
  clause: Table 6 (v)
  source: unconfirmed
  severity: [{when: not sway.strength_is_estimated, is: error}, {is: warning}]
  for: sway
  when: storey.has_storey_above
  let:
    least: table.weak_storey * sway.strength_above
    basis: '"By our estimate from the sections" if sway.strength_is_estimated else "With the bars given"'
  require: sway.strength >= least
  group: [storey.number]
  message: >-
    {basis}, storey {storey.number} has {sway.strength / sway.strength_above:percent} of the strength of the
    storey above, along {direction.axis}. {cite} permits no weak storey in any zone.
  why: All the yielding takes place in the weak storey, and it collapses under the ones above.
  remedy: >-
    Add {least - sway.strength} of lateral strength to it, with walls, larger columns or more steel, or have
    the engineer show that it is there.
  examples:
    given: {building.zone: IV, building.height: 16 m, storey.has_storey_above: true, storey.number: 1, direction.axis: X,
            sway.strength_above: 2000 kN, sway.strength_is_estimated: true}
    pass: {sway.strength: 2000 kN}
    fail: [{sway.strength: 1500 kN}, {sway.strength: 1500 kN, sway.strength_is_estimated: false}]
    not_applicable: {storey.has_storey_above: false}

- id: is1893.floating-column
  title: Columns go down to the foundation
  clause: Table 6 (vi)
  source: secondary
  severity: error
  for: column
  when: column.is_in_lateral_system
  require: column.stands_on == "a support"
  message: >-
    {count} {count|column stands|columns stand} on {column.stands_on}, with no column, structural wall or
    footing beneath. {cite} prohibits this in every zone.
  why: The overturning force of the column lands in mid-span, and the load path breaks there.
  remedy: >-
    Carry {count|it|each} down to a footing of its own, or move it over a column of the storey below.
  examples:
    given: {column.is_in_lateral_system: true}
    pass: {column.stands_on: a support}
    fail: [{column.stands_on: a beam}, {column.stands_on: a slab}]
    not_applicable: {column.is_in_lateral_system: false, column.stands_on: a slab}

- id: is1893.setback
  title: The building does not step back sharply
  clause: Table 6 (iii)
  source: unconfirmed
  severity: note
  for: sway
  when: storey.has_storey_below
  require: sway.width_ratio >= table.setback
  unit: percent
  group: [storey.number]
  message: >-
    Along {direction.axis}, storey {storey.number} is only {actual} as wide as the one below; we point out any
    step to under {limit}. The wording of {cite} does not make this an irregularity, but its figure may.
  why: Forces gather at the foot of the narrower part, and an off-centre part twists the rest.
  remedy: >-
    Keep the storey {sway.width / sway.width_ratio * table.setback} wide or more, or have the engineer review
    the columns and the floor at the step.
  examples:
    given: {storey.has_storey_below: true, storey.number: 3, direction.axis: X, sway.width: 8 m}
    pass: {sway.width_ratio: 0.75}
    fail: {sway.width_ratio: 0.5}
    not_applicable: {storey.has_storey_below: false}
