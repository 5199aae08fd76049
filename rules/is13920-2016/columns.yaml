tables:
  column_side_in_beam_bars: 20      # cl. 7.1.1 and 9.1.3
  column_steel: {least_percent: 0.8, most_percent: 6}   # IS 456 cl. 26.5.3

rules:
- id: is13920.column-size
  title: Frame columns are at least 300 mm thick
  clause: "7.1.1"
  source: text
  severity: error
  for: column
  when: column.is_frame and binds and not column.is_only_wall
  let: {least: 300 * mm}
  require: column.least_side >= least
  group: [column.least_side, least]
  message: "{count} {count|column is|columns, counted storey by storey, are} {actual} thick; {cite} asks for {limit}."
  why: A thin column cannot be confined well enough to bend without crushing.
  remedy: Make {count|it|them} at least {least / mm} x {max(least, column.greatest_side)}.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.is_only_wall: false, column.greatest_side: 450 mm}
    pass: {column.least_side: 300 mm}
    fail: {column.least_side: 230 mm}
    not_applicable: {column.is_frame: false}

- id: is13920.column-aspect
  title: Frame columns are not blades
  clause: "7.1.2"
  source: text
  severity: error
  for: column
  when: column.is_frame and binds and column.shape != "other" and not column.is_only_wall
  let: {least: 0.4}
  require: column.least_side / column.greatest_side >= least
  group: [column.least_side, column.greatest_side]
  message: >-
    {count} {count|column is|columns, counted storey by storey, are} {column.least_side / mm} x {column.greatest_side},
    so the short side is {actual} of the long; {cite} gives {limit} as the least.
  why: A blade is too thin to be confined as a column, and too short to work as a wall.
  remedy: >-
    Thicken {count|it|them} to {round_up(least * column.greatest_side, 10 * mm)}, shorten {count|it|them} to
    {round_down(column.least_side / least, 10 * mm)}, or lengthen and detail {count|it as a wall|them as walls}.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.is_only_wall: false, column.shape: rectangle, column.least_side: 300 mm}
    pass: {column.greatest_side: 750 mm}
    fail: {column.greatest_side: 900 mm}
    not_applicable: {column.shape: other}

- id: is13920.column-steel
  title: Columns have enough main bars, and not too many
  clause: "7.3.1 with IS 456 cl. 26.5.3"
  source: text
  severity: error
  for: column_cage
  when: binds
  let:
    least: table.column_steel["least_percent"] * percent
    most: table.column_steel["most_percent"] * percent
    bars: 6 if column.shape == "circle" else 4
    size: 12 * mm
    gap: 300 * mm
    fault: >-
      "main steel of only" if column.least_steel_ratio < least
      else "main steel of as much as" if column.greatest_steel_ratio > most
      else "too few main bars, only" if column.fewest_bars < bars
      else "main bars as thin as" if column.smallest_bar < size
      else "gaps between main bars of"
    bound: >-
      "asks for at least" if column.least_steel_ratio < least or (column.greatest_steel_ratio <= most
      and (column.fewest_bars < bars or column.smallest_bar < size)) else "allows at most"
  require: >-
    column.least_steel_ratio >= least and column.greatest_steel_ratio <= most and column.fewest_bars >= bars
    and column.smallest_bar >= size and column.bar_gap <= gap
  group: [fault]
  message: "{count} {count|column has|columns have} {fault} {actual}; {cite} {bound} {limit}."
  why: The main bars carry the reversing moment, and with the links they cage the core.
  remedy: >-
    Give {count|it|each} between {least * column.area} and {most * column.area}, in {bars} or more bars of at least {size}, no more than {gap} apart.
  examples:
    given:
      {building.zone: IV, column.shape: rectangle, column.area: 160000 mm2, column.least_steel_ratio: 1 percent,
       column.greatest_steel_ratio: 1 percent, column.fewest_bars: 8, column.smallest_bar: 16 mm, column.bar_gap: 150 mm}
    pass: {}
    fail:
    - {column.least_steel_ratio: 0.6 percent}
    - {column.greatest_steel_ratio: 6.5 percent}
    - {column.shape: circle, column.fewest_bars: 4}
    - {column.smallest_bar: 10 mm}
    - {column.bar_gap: 340 mm}

- id: is13920.column-bar-ratio
  title: Columns are 20 times as thick as the beam bars that enter them
  clause: "7.1.1"
  source: text
  severity: error
  for: column_cage
  when: binds and column.is_frame and column.frame_beams > 0
  require: column.least_side >= table.column_side_in_beam_bars * column.largest_beam_bar
  group: [column.least_side, column.largest_beam_bar]
  message: >-
    {count} {count|column is|columns are} {actual} thick where beams bring in {column.largest_beam_bar} bars; {cite} asks for {limit}.
  why: A bar is pulled on one side of a joint and pushed on the other, and slides through a joint that is too short.
  remedy: >-
    Use beam bars of {round_down(column.least_side / table.column_side_in_beam_bars, 1 * mm)} or less, or make the
    {count|column|columns} {limit} thick.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.frame_beams: 2, column.least_side: 350 mm}
    pass: {column.largest_beam_bar: 16 mm}
    fail: {column.largest_beam_bar: 20 mm}
    not_applicable: {column.frame_beams: 0}

- id: is13920.column-laps
  title: Column bars are lapped well, in the middle half of the storey
  clause: "7.3.2.1"
  source: text
  # The clause does not say whose d keeps a lap from the joints, so that alone is a warning.
  severity: [{when: is_sound, is: warning}, {is: error}]
  for: column_cage
  when: binds and column.has_laps
  let:
    length: column.development_diameters * column.lap_bar
    share: 50 * percent
    spacing: 100 * mm
    largest: 32 * mm
    clearance: 2 * column.effective_depth
    long: column.lap_length >= length
    thin: column.largest_lapped_bar <= largest
    central: column.lap_clearance >= column.lap_clear_height / 4
    staggered: column.lapped_share <= share
    tied: column.lap_link_spacing <= spacing
    is_sound: long and thin and central and staggered and tied
    fault: >-
      "that are too short, at" if not long
      else "in bars that need couplers, being" if not thin
      else "too near a joint, at" if known(central) and not central
      else "of too many bars at one section, namely" if known(staggered) and not staggered
      else "with links too far apart, at" if known(tied) and not tied
      else "within twice the column's depth of a joint, at"
    bound: >-
      "asks for at least" if not long or (thin and ((known(central) and not central) or (known(is_sound) and is_sound))) else "allows at most"
  require: is_sound and column.lap_clearance >= clearance
  group: [fault]
  message: "{count} {count|column has|columns have} laps {fault} {actual}; {cite} {bound} {limit}."
  why: A lap at the floor lies just where the column hinges and its cover spalls.
  remedy: >-
    Lap no more than {share} of the bars at one level, over {length}, at least {max(clearance, column.lap_clear_height / 4)}
    from the joints, with links at {spacing}. Where that does not fit, use couplers.
  examples:
    given:
      {building.zone: IV, column.has_laps: true, column.development_diameters: 48.5, column.lap_bar: 20 mm, column.largest_lapped_bar: 20 mm,
       column.effective_depth: 390 mm, column.lap_clear_height: 2700 mm, column.lap_length: 1000 mm, column.lap_clearance: 850 mm,
       column.lapped_share: 50 percent, column.lap_link_spacing: 100 mm}
    pass: {}
    fail:
    - {column.lap_length: 800 mm}
    - {column.lap_clearance: 0 mm}
    - {column.lapped_share: 100 percent}
    - {column.lap_link_spacing: 200 mm}
    not_applicable: {column.has_laps: false}
    undetermined: {column.lapped_share: unknown}

- id: is13920.gravity-column
  title: Gravity columns can follow the building's sway
  clause: "11.1, 11.2"
  source: text
  severity: error
  for: column
  when: column.is_gravity and binds
  let:
    widest: min(6 * column.smallest_bar, 150 * mm)
    share: 1 if column.drift_demand > 1 else 0.5 if column.gravity_stress > 0.4 * column.fck else 0
    close: column.widest_link_spacing <= widest
    needed: share * confining_ratio / column.end_link_ratio * column.end_link_area
    fault: >-
      "links too far apart, at" if not close
      else "links too light for a column that yields as the building sways, with a bar of" if share == 1
      else "links too light for its load, with a bar of"
    bound: >-
      "asks for at least" if close else "allows at most"
  require: close and column.end_link_area >= needed
  group: [fault]
  message: "{count} gravity {count|column has|columns have} {fault} {actual}; {cite} {bound} {limit}."
  why: A column that is not counted on for earthquakes still sways with the rest, and must go on carrying its floors.
  remedy: Space the links at {round_down(widest, 5 * mm)} or less over the whole height, and confine the ends in full where the column yields.
  examples:
    given:
      {building.zone: IV, column.is_gravity: true, column.smallest_bar: 20 mm, column.widest_link_spacing: 120 mm, column.fck: 25 MPa,
       column.link_fy: 500 MPa, column.area: 160000 mm2, column.core_area: 102400 mm2, column.has_round_links: false,
       column.drift_demand: 0.8, column.gravity_stress: 6 MPa, column.end_link_ratio: 0.002, column.end_link_area: 50 mm2}
    pass: [{}, {column.gravity_stress: 11 MPa, column.end_link_ratio: 0.003}]
    fail:
    - {column.widest_link_spacing: 150 mm}
    - {column.gravity_stress: 11 MPa}
    - {column.drift_demand: 1.5, column.end_link_ratio: 0.003}
    not_applicable: {column.is_gravity: false}
