tables:
  column_side_in_beam_bars: 0       # this edition sets no limit
  confinement: {least_length_mm: 450, height_divisor: 6, side_divisor: 4, most_mm: 100, least_mm: 75}
  confining_steel:
    round: {factor: 0.09, floor: 0}
    rectangular: {factor: 0.18, floor: 0}

define:
  confining_spacing: >-
    clamp(column.least_side / table.confinement["side_divisor"], table.confinement["least_mm"] * mm, table.confinement["most_mm"] * mm)
  advised_spacing: confining_spacing

rules:
- id: is13920.column-size
  title: Frame columns are thick enough
  clause: "7.1.2"
  let: {least: 300 * mm if column.longest_span > 5 * m or column.clear_height > 4 * m else 200 * mm}
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.least_side: 230 mm, column.greatest_side: 450 mm, column.longest_span: 4 m,
       column.clear_height: 3 m, column.is_only_wall: false}
    pass: {}
    fail: [{column.least_side: 150 mm}, {column.longest_span: 6 m}, {column.clear_height: 4.5 m}]

- {id: is13920.column-aspect, clause: "7.1.3", severity: note}
- {id: is13920.column-steel, clause: "7.2 with IS 456 cl. 26.5.3"}

- id: is13920.column-laps
  clause: "7.2.1"
  severity: error
  let: {spacing: 150 * mm, thin: column.largest_lapped_bar > 0 * mm, clearance: 0 * mm}

- id: is13920.column-link-diameter
  clause: "7.3 with IS 456 cl. 26.5.3"
  let: {least: ordinary}

- {id: is13920.column-legs, clause: "7.3.2"}
- {id: is13920.column-mid-links, clause: "7.3.3"}
- {id: is13920.column-shear, clause: "7.3.4"}
- {id: is13920.confinement-length, clause: "7.4.1"}
- {id: is13920.confinement-footing, clause: "7.4.2"}
- {id: is13920.confinement-height, clause: "7.4.3"}
- {id: is13920.column-under-wall, clause: "7.4.4"}
- {id: is13920.captive-column, clause: "7.4.5"}
- {id: is13920.confinement-spacing, clause: "7.4.6", severity: error}
- {id: is13920.confinement-area, clause: "7.4.7, 7.4.8"}
- id: is13920.joint-links
  clause: "8.1, 8.2"
  let: {widest: 150 * mm if joint.confined_faces == 4 else confining_spacing}
