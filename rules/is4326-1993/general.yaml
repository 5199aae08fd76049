# Rules for a building of any material. Where IS 1893 finds the same fault, only the graver finding stands.
tables:
  # Table 1: the gap for each storey, at the coefficient given. Timber and mixed buildings are not in
  # the table, and take its widest gap.
  storey_gap: {masonry: 15 mm, rc-wall: 15 mm, rc-dual: 15 mm, rc-frame: 20 mm, flat-slab: 20 mm,
               steel-frame: 30 mm, timber: 30 mm, mixed: 30 mm}

rules:
- id: is4326.plan-length
  title: A block is at most three times as long as it is wide
  clause: "4.4.2"
  source: text
  severity: note
  for: building
  require: building.length_to_width <= 3
  message: The plan is {actual} times as long as it is wide; {cite} prefers no more than {limit}.
  why: The ends of a long block are shaken out of step, and its floors bend in their own plane.
  remedy: Divide it into {round_up(building.length_to_width / 3, 1)} blocks with separation joints.
  examples:
    pass: {building.length_to_width: 3}
    fail: {building.length_to_width: 3.1}

- id: is4326.plan-projection
  title: Wings project only a little from the plan
  clause: "4.4.3"
  source: text
  severity: note
  for: building
  # The standard prints a range, 15 to 20 %; this is its safe end.
  require: building.greatest_projection_share <= 0.15
  unit: percent
  covered_by: [is1893.re-entrant-corner]
  message: A wing projects by {actual} of the plan's size in its direction; {cite} prefers a joint beyond {limit}.
  why: Wings sway differently from the main block, and tear at the inside corner.
  remedy: Divide the plan into rectangles with separation joints, or shorten the wing to {limit}.
  examples:
    pass: {building.greatest_projection_share: 0.15}
    fail: {building.greatest_projection_share: 0.16}

- id: is4326.separation
  title: Neighbouring blocks are far enough apart
  clause: "5.1.2 and Table 1"
  source: unconfirmed
  severity: error
  for: gap
  let:
    each_storey: max(table.storey_gap[building.system], table.storey_gap[gap.neighbour_system])
    least: max(25 * mm, gap.storeys * each_storey * ah / 0.12)
  require: gap.width >= least
  covered_by: [is1893.separation]
  message: "{label} are {actual} apart; {cite} asks for {limit}."
  why: Blocks that sway out of step hammer each other.
  remedy: Widen the joint to {round_up(least, 5 * mm)}, and keep it clear all the way up from the plinth.
  examples:
    given: {building.system: masonry, gap.neighbour_system: rc-frame, gap.storeys: 3, building.zone: V,
            building.importance: 1, building.soil: soft}
    pass: [{gap.width: 60 mm}, {gap.width: 25 mm, building.zone: II}]
    fail: [{gap.width: 59 mm}, {gap.width: 24 mm, building.zone: II}]

- id: is4326.footing-ties
  title: Footings on soft soil are tied in two directions
  clause: "5.3.4"
  source: text
  severity: error
  for: footing
  when: building.soil == "soft"
  let:
    least: 200 * mm
  # A size of 0 with `is_tied` means that a raft or a slab holds it.
  require: footing.is_tied and (footing.tie_size >= least or footing.tie_size == 0)
  message: >-
    {count} {count|footing is|footings are} on soft soil without ties of {least} x {least} in two directions, which
    {cite} asks for.
  undetermined: >-
    The ties of {count} {count|footing|footings} could not be judged. On soft soil, {cite} asks for ties of {least} x
    {least} in two directions.
  why: Footings that move apart in soft ground bend the columns at their feet.
  remedy: >-
    Tie {count|it|each} both ways at or under the plinth, with beams of at least {least} x {least} in M15, four 10 mm
    deformed bars and 6 mm links at 150 mm.
  examples:
    given: {building.soil: soft, footing.is_tied: true}
    pass: {footing.tie_size: 200 mm}
    fail: [{footing.tie_size: 150 mm}, {footing.is_tied: false}]
    not_applicable: {building.soil: medium}

- id: is4326.staircase
  title: A stair does not brace the floors
  clause: "5.5"
  source: text
  severity: warning
  for: staircase
  require: staircase.is_enclosed or staircase.is_free_to_move
  message: >-
    {count} {count|storey|storeys} of stairs {count|joins|join} the floors with no stiff wall on both sides; {cite} asks
    for stairs that are enclosed, separate or sliding.
  why: A flight that is fixed at both ends works as a brace, and breaks just when people need it.
  remedy: >-
    Enclose the stair between two walls that run its full height down to the foundation. Or separate it from the
    floors, or seat it on sliding joints, and say so (masonry.stairs in the project file).
  examples:
    given: {staircase.is_enclosed: false, staircase.is_free_to_move: false}
    pass: [{staircase.is_enclosed: true}, {staircase.is_free_to_move: true}]
    fail: {}

- id: is4326.timber-storeys
  title: A timber building has at most two storeys and an attic
  clause: "10"
  source: text
  severity: warning
  for: building
  when: building.system == "timber"
  require: building.storeys <= 2
  message: The timber building has {actual} storeys; {cite} normally allows {limit} and an attic.
  why: The standard's stud and brace sizes hold for low buildings only.
  remedy: Keep to {limit} storeys and an attic, or have an engineer design the frame.
  examples:
    given: {building.system: timber}
    pass: {building.storeys: 2}
    fail: {building.storeys: 3}
    not_applicable: {building.system: masonry}
