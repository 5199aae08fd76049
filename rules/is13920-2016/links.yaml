tables:
  hooks: {tail_diameters: 8, tail_mm: 75}       # cl. 6.3.1 and 7.4.1, as amended
  beam_links:
    hinge_depths: 2                             # close links run this many effective depths
    depth_divisor: 4
    bar_times: 6
    most_mm: 100
    least_mm: 0                                 # closer links than this are never asked for
    mid_depth_divisor: 2
    diameter_mm: 8
    long_diameter_mm: 8                         # where the clear span is over long_span_m
    long_span_m: 5
  column_links: {leg_gap_mm: 300, mid_side_divisor: 2}

rules:
- id: is13920.link-hooks
  title: Links are closed, with 135 degree hooks
  clause: "6.3.1, 7.4.1"
  source: text
  severity: error
  for: links
  when: binds and links.have_hooks
  let:
    angle: 135 * deg
    tail: max(table.hooks["tail_diameters"] * links.hook_bar, table.hooks["tail_mm"] * mm)
    fault: >-
      "are left open" if not links.are_closed
      else "have hooks that turn too little" if links.hook_angle < angle
      else "have hooks with short tails"
  require: links.are_closed and links.hook_angle >= angle and links.hook_tail >= tail
  group: [fault]
  message: >-
    The links of {count} {count|member|members} {fault}: the ends turn {links.hook_angle} with tails of {links.hook_tail}.
    {cite} asks for closed links, with hooks of {angle} and tails of {tail}.
  why: When the cover spalls, only a hook that is buried in the core keeps a link from opening.
  remedy: Close each link, and bend both ends through {angle} with a straight tail of {tail}.
  examples:
    given: {building.zone: IV, links.have_hooks: true, links.are_closed: true, links.hook_bar: 10 mm, links.hook_angle: 135 deg, links.hook_tail: 100 mm}
    pass: {}
    fail: [{links.hook_angle: 90 deg}, {links.hook_tail: 75 mm}, {links.are_closed: false}]
    undetermined: {links.hook_angle: unknown}

- id: is13920.beam-link-diameter
  title: The links of frame beams are thick enough
  clause: "6.3.2"
  source: text
  severity: error
  for: beam_cage
  when: binds and beam.has_links
  let:
    is_long: beam.clear_span > table.beam_links["long_span_m"] * m
    least: table.beam_links["long_diameter_mm"] * mm if is_long else table.beam_links["diameter_mm"] * mm
  require: beam.link_diameter >= least
  group: [beam.link_diameter]
  message: "{count} frame {count|beam has|beams have} links of {actual}; {cite} asks for {limit}."
  why: A thin link bows outwards and lets the main bars buckle.
  remedy: Use links of {limit} or more.
  examples:
    given: {building.zone: IV, beam.has_links: true, beam.clear_span: 6000 mm}
    pass: {beam.link_diameter: 8 mm}
    fail: {beam.link_diameter: 6 mm}

- id: is13920.beam-end-links
  title: Links are close at the ends of frame beams
  clause: "6.3.5"
  source: text
  severity: error
  for: beam_cage
  when: binds and hinges
  let:
    length: table.beam_links["hinge_depths"] * beam.effective_depth
    closest: >-
      min(beam.effective_depth / table.beam_links["depth_divisor"], table.beam_links["bar_times"] * beam.end_bar,
      table.beam_links["most_mm"] * mm)
    widest: closest if closest >= table.beam_links["least_mm"] * mm else table.beam_links["least_mm"] * mm
  require: beam.end_link_spacing <= widest and beam.face_link_spacing <= widest
  message: >-
    {count} frame {count|beam has|beams have} links up to {actual} apart within {length} of a support; {cite} allows {limit}.
  why: A beam hinges next to the column, and only close links hold its core and bars together there.
  remedy: Space the links at {round_down(widest, 5 * mm)} or less for {round_up(length, 10 * mm)} from each support.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.effective_depth: 404 mm, beam.end_bar: 16 mm, beam.face_link_spacing: 95 mm}
    pass: {beam.end_link_spacing: 95 mm}
    fail: [{beam.end_link_spacing: 150 mm}, {beam.face_link_spacing: 125 mm}]
    undetermined: {}

- id: is13920.beam-first-link
  title: The first link of a frame beam is next to the joint
  clause: "6.3.5.1"
  source: text
  severity: error
  for: beam_cage
  when: binds and beam.has_links
  require: beam.first_link <= 50 * mm
  message: "In {count} frame {count|beam|beams} the first link is {actual} from the face of the support; {cite} allows {limit}."
  why: The widest crack opens at the column's face.
  remedy: Put the first link within {limit} of the face.
  examples:
    given: {building.zone: IV, beam.has_links: true}
    pass: {beam.first_link: 50 mm}
    fail: {beam.first_link: 120 mm}

- id: is13920.beam-mid-links
  title: Links go on along the middle of frame beams
  clause: "6.3.5.2"
  source: text
  severity: error
  for: beam_cage
  when: binds and hinges
  let: {widest: 'beam.effective_depth / table.beam_links["mid_depth_divisor"]'}
  require: beam.mid_link_spacing <= widest
  message: "{count} frame {count|beam has|beams have} links up to {actual} apart between the end zones; {cite} allows {limit}."
  why: A diagonal crack must cross a link wherever it forms.
  remedy: Space the links at {round_down(widest, 5 * mm)} or less.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.effective_depth: 404 mm}
    pass: {beam.mid_link_spacing: 200 mm}
    fail: {beam.mid_link_spacing: 250 mm}

- id: is13920.column-link-diameter
  title: The links of columns are thick enough
  clause: "7.4.2"
  source: text
  severity: error
  for: column_cage
  when: binds and column.has_links
  let:
    ordinary: max(column.largest_bar / 4, 6 * mm)       # IS 456 cl. 26.5.3
    least: ordinary if column.has_round_links else 10 * mm if column.largest_bar > 32 * mm else 8 * mm
  require: column.link_diameter >= least
  group: [column.link_diameter]
  message: "{count} {count|column has|columns have} links of {actual}; {cite} asks for {limit}."
  why: A thin link bows outwards and lets the main bars buckle.
  remedy: Use links of {round_up(least, 2 * mm)} or more.
  examples:
    given: {building.zone: IV, column.has_links: true, column.has_round_links: false, column.largest_bar: 20 mm}
    pass: {column.link_diameter: 8 mm}
    fail: [{column.link_diameter: 5 mm}, {column.link_diameter: 8 mm, column.largest_bar: 36 mm}]

- id: is13920.column-legs
  title: The legs of a column's links are close together
  clause: "7.4.2"
  source: text
  severity: error
  for: column_cage
  when: binds and column.has_links and not column.has_round_links
  require: column.leg_gap <= table.column_links["leg_gap_mm"] * mm
  group: [column.least_side, column.greatest_side]
  message: "{count} {count|column has|columns have} links whose legs are {actual} apart; {cite} allows {limit}."
  why: A long, free side of a link bulges, and confines nothing.
  remedy: Add cross-ties or overlapping links, hooked round the main bars, so that no legs are over {limit} apart.
  examples:
    given: {building.zone: IV, column.has_links: true, column.has_round_links: false}
    pass: {column.leg_gap: 180 mm}
    fail: {column.leg_gap: 360 mm}
    not_applicable: {column.has_round_links: true}

- id: is13920.column-mid-links
  title: Links go on up the middle of columns
  clause: "7.4.2"
  source: text
  severity: error
  for: column_cage
  when: binds
  let: {widest: 'column.least_side / table.column_links["mid_side_divisor"]'}
  require: column.mid_link_spacing <= widest
  group: [column.least_side]
  message: "{count} {count|column has|columns have} links up to {actual} apart between the confined ends; {cite} allows {limit}."
  why: A diagonal crack must cross a link wherever it forms.
  remedy: Space the links at {round_down(widest, 5 * mm)} or less.
  examples:
    given: {building.zone: IV, column.least_side: 400 mm}
    pass: {column.mid_link_spacing: 200 mm}
    fail: {column.mid_link_spacing: 250 mm}
