# Infill, and storeys where it or the RC walls stop (cl. 7.9 and 7.10).
tables:
  open_storey:
    share_left: 0.5 # our own choice: a storey with less of the masonry or RC wall above it is open
    stiffness: 0.8
    strength: 0.9
    wall_density: 0.02
  infill_slenderness: 12

define:
  rc_framed: building.system in ("rc-frame", "rc-dual", "flat-slab")
  walls_stop: sway.wall_ratio < table.open_storey.share_left
  is_open: walls_stop or sway.infill_ratio < table.open_storey.share_left
  wall_needed: table.open_storey.wall_density * building.plinth_area

rules:
- id: is1893.open-storey
  title: A storey where the infill or the walls stop has RC walls or braces of its own
  clause: "7.10"
  source: unconfirmed
  severity: error
  for: sway
  when: (rc_framed or building.system == "mixed") and storey.has_storey_above
  let:
    stiff: sway.stiffness >= table.open_storey.stiffness * sway.stiffness_above
    strong: sway.strength >= table.open_storey.strength * sway.strength_above
    stopped: '"RC walls" if walls_stop else "masonry"'
    share: sway.wall_ratio if walls_stop else sway.infill_ratio
    lack: >-
      "its RC walls or braces do not make up for that" if sway.has_walls_or_braces
      else "no RC wall or braced bay makes up for that"
  require: not is_open or (sway.has_walls_or_braces and stiff and strong)
  unit: percent
  group: [storey.number]
  message: >-
    Storey {storey.number} is open: along {direction.axis} it has {share:percent} of the {stopped}
    of the storeys above, and {lack}.
  why: The stiff storeys above move as one block, and all the sway is forced into the open storey's columns.
  remedy: >-
    Add RC walls or braced bays along {direction.axis}, from the foundation up and placed evenly, until the
    storey has {table.open_storey.stiffness:percent} of the stiffness and {table.open_storey.strength:percent} of
    the strength of the one above. Plan for {wall_needed} of wall each way.
  examples:
    given: {building.system: rc-frame, storey.has_storey_above: true, storey.number: 1, direction.axis: X,
            sway.wall_ratio: 1,
            building.plinth_area: 200 m2, building.zone: IV, sway.stiffness_above: 100000 kN/m, sway.strength_above: 2000 kN}
    pass:
    - {sway.infill_ratio: 1}
    - {sway.infill_ratio: 0, sway.has_walls_or_braces: true, sway.stiffness: 80000 kN/m, sway.strength: 1800 kN}
    fail:
    - {sway.infill_ratio: 0, sway.has_walls_or_braces: false}
    - {sway.wall_ratio: 0, sway.has_walls_or_braces: false}
    - {sway.infill_ratio: 0, sway.has_walls_or_braces: true, sway.stiffness: 50000 kN/m, sway.strength: 1800 kN}
    not_applicable: {building.system: masonry}
    undetermined: {sway.has_walls_or_braces: false}

- id: is1893.wall-density
  title: An open storey has enough RC wall each way
  clause: "7.10.4"
  source: secondary
  severity: error
  for: sway
  when: >-
    rc_framed and high_zone and not sway.is_braced and storey.has_storey_above and is_open
  require: sway.wall_area / building.plinth_area >= table.open_storey.wall_density
  unit: percent
  group: [storey.number]
  message: >-
    In open storey {storey.number}, RC walls along {direction.axis} take {actual} of the plinth area; in zone
    {building.zone}, {cite} asks for {limit}.
  why: Too little wall is itself overwhelmed, and leaves the columns to take the sway.
  remedy: >-
    Add {wall_needed - sway.wall_area} of RC wall along {direction.axis}, such as
    {round_up((wall_needed - sway.wall_area) / (200 * mm), 100 * mm):m} of wall 200 mm thick.
  examples:
    given: {building.system: rc-frame, building.zone: IV, storey.has_storey_above: true, storey.number: 1, direction.axis: X,
            sway.wall_ratio: 1,
            building.plinth_area: 200 m2, sway.infill_ratio: 0, sway.is_braced: false}
    pass: {sway.wall_area: 4 m2}
    fail: {sway.wall_area: 1.6 m2}
    not_applicable: [{building.zone: II}, {sway.infill_ratio: 1}]

- id: is1893.infill-slenderness
  title: Infill panels are stocky enough for the strut model
  clause: "7.9.2.2"
  source: unconfirmed
  severity: note
  for: infill
  let: {longest: "max(infill.clear_height, infill.clear_length)"}
  require: longest / infill.thickness < table.infill_slenderness
  message: >-
    {count} infill {count|panel is|panels are} {actual} times as long or high as thick; the strut model of
    {cite} holds below {limit}. We keep the full thickness, which overstates the infill's stiffness.
  why: A slender panel may buckle or fall out of its frame before it works as a strut.
  remedy: >-
    Tie {count|it|them} to the frame with an RC band, or divide {count|it|them} with bands and mullions no more than
    {table.infill_slenderness * infill.thickness:m} apart.
  examples:
    given: {infill.thickness: 230 mm, infill.clear_height: 2.6 m}
    pass: {infill.clear_length: 2.7 m}
    fail: {infill.clear_length: 4 m}
