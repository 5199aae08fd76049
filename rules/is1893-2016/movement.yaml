# Drift and separation (cl. 7.11).
tables:
  drift: {storey: 0.004, irregular: 0.002}
  level_floor_share: 0.5 # Amendment 1

rules:
- id: is1893.drift
  title: No storey drifts too far
  clause: "7.11.1.1"
  source: secondary
  severity: error
  for: sway
  require: sway.drift_ratio <= table.drift.storey
  unit: percent
  group: [direction.axis]
  message: >-
    Along {direction.axis}, {count} {count|storey drifts|storeys drift} by {actual} of {count|its|their} height at the
    worse edge; {cite} allows {limit}.
  why: Large drift breaks the walls and lets the building's own weight push it further over.
  remedy: >-
    Make {count|that storey|those storeys} at least {sway.drift_ratio / table.drift.storey - 1:percent} stiffer along
    {direction.axis}, with RC walls or deeper beams and columns. A stiffer building draws more force, so check again.
  examples:
    given: {direction.axis: X}
    pass: {sway.drift_ratio: 0.004}
    fail: {sway.drift_ratio: 0.0052}
    undetermined: {}

- id: is1893.irregular-drift
  title: A building with a soft storey or an offset keeps to the tighter drift limit
  clause: Table 5 (iv), Table 6 (i) and (iv)
  source: secondary
  severity: error
  for: sway
  when: by_storey or by_roof
  let:
    under_soft: sway.least_stiffness_ratio < table.soft_storey.of_above
    by_storey: under_soft or (high_zone and storey.number <= building.highest_offset_storey)
    by_roof: >-
      not high_zone and storey.number == building.storeys
      and building.greatest_in_plane_share > table.in_plane_share
    drift: sway.drift_ratio if by_storey else direction.roof_drift_ratio
    cause: >-
      "in and below a soft storey" if under_soft else "in and below a storey with an out-of-plane offset"
      if by_storey else "at the roof of a building with an in-plane offset"
  require: drift <= table.drift.irregular
  unit: percent
  group: [direction.axis, cause]
  message: Along {direction.axis} the drift is {actual}; {cause}, {cite} allows {limit}.
  why: The sway gathers where the stiffness breaks, so the usual limit leaves too little in hand.
  remedy: >-
    Remove the irregularity, or make the building at least {drift / table.drift.irregular - 1:percent} stiffer
    there along {direction.axis}.
  examples:
    given: {building.zone: IV, building.storeys: 5, storey.number: 1, direction.axis: X,
            building.highest_offset_storey: 0, building.greatest_in_plane_share: 0, sway.least_stiffness_ratio: 1}
    pass: {sway.least_stiffness_ratio: 0.7, sway.drift_ratio: 0.002}
    fail:
    - {sway.least_stiffness_ratio: 0.7, sway.drift_ratio: 0.003}
    - {building.highest_offset_storey: 2, sway.drift_ratio: 0.003}
    - {building.zone: II, storey.number: 5, building.greatest_in_plane_share: 1, direction.roof_drift_ratio: 0.003}
    not_applicable: {sway.drift_ratio: 0.003}

- id: is1893.separation
  title: Neighbouring blocks are far enough apart not to pound
  clause: "7.11.3"
  source: secondary
  severity: error
  for: gap
  let: {needed: "gap.closing * (table.level_floor_share if gap.has_level_floors else 1)"}
  require: gap.width >= needed
  group: [gap.neighbour]
  message: >-
    The gap to {gap.neighbour} is {actual}; for the sway of the two, {cite} asks for {limit}.
  why: Blocks that sway out of step hammer each other, and a slab that strikes a column can break it.
  remedy: >-
    Widen the joint to {round_up(needed, 5 * mm)} and keep it empty from the plinth up, or stiffen the blocks,
    or join them as one structure.
  examples:
    given: {gap.neighbour: Block B, gap.closing: 200 mm}
    pass: {gap.width: 100 mm, gap.has_level_floors: true}
    fail: {gap.width: 100 mm, gap.has_level_floors: false}
