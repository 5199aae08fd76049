# Table 4 is a guide: an opening that goes beyond it is allowed if it is framed (cl. 8.3.3). Each rule
# names its shortfall `change`, which the schedule of changes to openings shows.
tables:
  corner_distance: {B: 0 mm, C: 230 mm, D: 450 mm, E: 450 mm}
  # By the storeys of the building, not the storey of the wall.
  opening_ratio:
    1: {B: 0.60, C: 0.55, D: 0.50, E: 0.50}
    2: {B: 0.50, C: 0.46, D: 0.42, E: 0.42}
    4: {B: 0.42, C: 0.37, D: 0.33, E: 0.33}
  pier_width: {B: 340 mm, C: 450 mm, D: 560 mm, E: 560 mm}

define:
  is_ventilator: wall_opening.sill >= table.definitions["ventilator_sill_metres"] * m
  framing: '"in reinforced concrete or brickwork, with 8 mm deformed bars all round (cl. 8.3.3)"'

rules:
- id: is4326.opening-corner
  title: Openings in outside walls keep clear of the inside corners
  clause: "Table 4"
  source: text
  severity: warning
  for: wall_opening
  when: wall_opening.faces_outside_corner
  let:
    least: table.corner_distance[category]
    change: round_up(least - wall_opening.corner_distance, 10 * mm)
  require: wall_opening.corner_distance >= least or wall_opening.is_framed
  message: >-
    {count} {count|opening is|openings are} {actual} from an inside corner; {cite} asks for {limit} in category {category}.
  why: Corners hold the walls together as a box, and an opening beside one leaves too little masonry to do so.
  remedy: Move {count|this opening|each opening} {change} from the corner, or frame it {framing}.
  examples:
    given: {wall_opening.faces_outside_corner: true, wall_opening.is_framed: false, building.masonry_category: D}
    pass: [{wall_opening.corner_distance: 450 mm}, {wall_opening.corner_distance: 0 mm, wall_opening.is_framed: true}]
    fail: {wall_opening.corner_distance: 300 mm}
    not_applicable: {wall_opening.faces_outside_corner: false}

- id: is4326.opening-ratio
  title: Openings take up a limited share of each panel's length
  clause: "Table 4"
  source: text
  severity: warning
  for: wall_panel
  when: wall_panel.opening_width > 0
  let:
    most: row_for(table.opening_ratio, table_storeys)[category]
    change: round_up(wall_panel.opening_width - most * wall_panel.clear_length, 10 * mm)
  require: wall_panel.opening_width / wall_panel.clear_length <= most or wall_panel.has_framed_openings
  unit: percent
  message: >-
    Openings take {actual} of the length of {count} {count|panel|panels}; {cite} allows {limit} in category {category}
    at this number of storeys.
  why: The masonry that is left between openings carries all of the storey's shear.
  remedy: Narrow the openings in {count|this panel|each panel} by {change} in all, or frame them {framing}.
  examples:
    given: {wall_panel.clear_length: 4000 mm, wall_panel.has_framed_openings: false, building.masonry_category: D,
            building.storeys: 2}
    pass: {wall_panel.opening_width: 1680 mm}
    fail: {wall_panel.opening_width: 2300 mm}
    not_applicable: {wall_panel.opening_width: 0 mm}

- id: is4326.pier-width
  title: Piers between openings are wide enough
  clause: "Table 4"
  source: text
  severity: warning
  for: pier
  let:
    least: table.pier_width[category]
    change: round_up(least - pier.length, 10 * mm)
  require: pier.length >= least or pier.is_between_frames
  message: >-
    {count} {count|pier|piers} between openings {count|is|are} {actual} wide; {cite} asks for {limit} in category {category}.
  why: A narrow pier cracks in an X and drops what it carries.
  remedy: Widen {count|it|each} by {change}, or frame the openings on both sides {framing}.
  examples:
    given: {pier.is_between_frames: false, building.masonry_category: D}
    pass: {pier.length: 560 mm}
    fail: {pier.length: 400 mm}

- id: is4326.opening-vertical-gap
  title: Openings that lie one over another are at least 600 mm apart
  clause: "Table 4"
  source: text
  severity: warning
  for: wall_opening
  when: wall_opening.is_over_another
  let:
    least: 600 * mm
    change: round_up(least - wall_opening.gap_below, 10 * mm)
  require: wall_opening.gap_below >= least or wall_opening.is_framed
  message: "{count} {count|opening is|openings are} {actual} above the one below; {cite} asks for {limit}."
  why: The masonry between two openings couples the piers on either side, and a shallow strip breaks.
  remedy: Raise the sill, or lower the head under it, by {change}, or frame the opening {framing}.
  examples:
    given: {wall_opening.is_over_another: true, wall_opening.is_framed: false}
    pass: {wall_opening.gap_below: 600 mm}
    fail: {wall_opening.gap_below: 599 mm}
    not_applicable: {wall_opening.is_over_another: false}

- id: is4326.ventilator-width
  title: Ventilators are at most 900 mm wide
  clause: "Table 4"
  source: text
  severity: warning
  for: wall_opening
  when: is_ventilator
  let:
    most: 900 * mm
    change: round_up(wall_opening.width - most, 10 * mm)
  require: wall_opening.width <= most or wall_opening.is_framed
  message: "{count} {count|ventilator is|ventilators are} {actual} wide; {cite} allows {limit}."
  why: A wide slot near the ceiling cuts the wall off from the floor that holds its top.
  remedy: Narrow {count|it|each} by {change}, or frame it {framing}.
  examples:
    given: {wall_opening.sill: 1800 mm, wall_opening.is_framed: false}
    pass: {wall_opening.width: 900 mm}
    fail: {wall_opening.width: 901 mm}
    not_applicable: {wall_opening.sill: 1799 mm}

- id: is4326.opening-heads
  title: The doors and windows of a storey end at one level
  clause: "8.3.2"
  source: text
  severity: warning
  for: wall_opening
  when: not is_ventilator
  let:
    # Our own choice: less than a course of bricks.
    tolerance: 50 * mm
    change: abs(wall_opening.head - wall_opening.usual_head)
  require: change <= tolerance or wall_opening.is_framed
  message: >-
    {count} {count|opening ends|openings end} {wall_opening.head} above the floor, and most in
    {count|its storey|their storeys} end at {wall_opening.usual_head}; {cite} prefers one level.
  why: One level lets a single lintel band run unbroken over every opening.
  remedy: Move {count|its head|their heads} by {change}, to {wall_opening.usual_head}, or frame {count|it|them} {framing}.
  examples:
    given: {wall_opening.sill: 900 mm, wall_opening.usual_head: 2100 mm, wall_opening.is_framed: false}
    pass: {wall_opening.head: 2050 mm}
    fail: {wall_opening.head: 1800 mm}
    not_applicable: {wall_opening.sill: 2250 mm}

- id: is4326.tall-opening
  title: The masonry beside an opening of nearly the storey's height has level bars
  clause: "8.3.5"
  source: text
  severity: warning
  for: wall_opening
  let:
    # Our own choice; the standard gives no number.
    share: "0.85"
    bar: 6 * mm
    spacing: 450 * mm
    has_bars: wall_opening.pier_bar_diameter >= bar and wall_opening.pier_bar_spacing <= spacing
    change: round_up(wall_opening.height - share * wall_opening.clear_height, 10 * mm)
  require: wall_opening.height / wall_opening.clear_height <= share or has_bars or wall_opening.is_framed
  unit: percent
  message: >-
    {count} {count|opening takes|openings take} {actual} of the clear height, and so {count|cuts its wall|cut their walls}
    in two; {cite} asks for bars in the masonry on each side. We take over {limit} as nearly full height.
  why: With no masonry over the opening, each part of the wall is left with a free edge.
  remedy: >-
    Put one {bar} bar at each face, every {spacing} up the wall on both sides, tied to the vertical bars
    (masonry.pier_bars in the project file). Or make {count|the opening|each opening} {change} less tall.
  examples:
    given: {wall_opening.clear_height: 3000 mm, wall_opening.height: 2800 mm, wall_opening.is_framed: false,
            wall_opening.pier_bar_diameter: 6 mm, wall_opening.pier_bar_spacing: 450 mm}
    pass: [{}, {wall_opening.height: 2550 mm, wall_opening.pier_bar_diameter: 0 mm}]
    fail: [{wall_opening.pier_bar_diameter: 0 mm}, {wall_opening.pier_bar_spacing: 460 mm}]
