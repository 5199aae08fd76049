tables:
  # cl. 6.3.3, 6.3.4 and 7.5. concrete_share is how much of the concrete's shear strength a beam may count.
  hinge: {overstrength: 1.4, gravity_factor: 1.2, concrete_share: 0}

define:
  needs_diagonals: beam.quake_shear / beam.shear_area > 0.1 * sqrt(beam.fck / MPa) * MPa * beam.clear_span / beam.depth
  # A coupling beam that must have diagonals works as a truss, and not by hinging.
  hinges: not (beam.is_coupling and needs_diagonals)

rules:
- id: is13920.beam-axial
  title: Frame beams carry little axial force
  clause: "6.1"
  source: text
  severity: warning
  for: beam
  when: beam.is_frame and binds
  let: {share: 0.08}
  require: beam.axial_stress <= share * beam.fck
  message: >-
    {count} frame {count|beam carries|beams carry} an axial stress of {actual}. Above {limit}, {cite} treats a beam as a column.
  why: Compression uses up the ductility that a beam's detailing counts on.
  remedy: Size and detail {count|it as a column|them as columns}, or enlarge {count|it|them} until the stress is under {limit}.
  examples:
    given: {building.zone: IV, beam.is_frame: true, beam.fck: 25 MPa}
    pass: {beam.axial_stress: 2 MPa}
    fail: {beam.axial_stress: 3 MPa}
    undetermined: {}

- id: is13920.column-axial
  title: Frame columns are not too heavily loaded
  clause: "7.1"
  source: text
  severity: error
  for: column
  when: column.is_frame and binds and not column.is_in_wall
  let: {most: 0.4 * column.fck}
  require: column.axial_stress <= most
  group: [column.size]
  message: >-
    {count} {count|column|columns} of {column.size} {count|carries|carry} {actual} in an
    earthquake; {cite} allows {limit}.
  why: A column near its crushing load breaks as soon as it bends.
  remedy: >-
    Enlarge {count|it|them} by {round_up(100 * (column.axial_stress / most - 1), 5) * percent} in area, or use stronger concrete.
  examples:
    given:
      {building.zone: IV, column.is_frame: true, column.is_in_wall: false, column.fck: 25 MPa, column.size: 400 x 400 mm}
    pass: {column.axial_stress: 10 MPa}
    fail: {column.axial_stress: 12 MPa}
    undetermined: {}

- id: is13920.beam-shear
  title: Frame beams hinge before they fail in shear
  clause: "6.3.3"
  source: text
  severity: error
  for: beam_cage
  when: binds and hinges
  require: beam.shear_strength >= beam.design_shear and beam.least_shear_strength >= beam.sway_shear
  group: [beam.width, beam.depth]
  message: >-
    {count} frame {count|beam resists|beams resist} {actual} of shear, but by {cite} must resist {limit}, with both ends hinging.
  why: Bending gives warning and absorbs energy, while a shear failure is sudden.
  remedy: >-
    Use closer or heavier links, or more legs, for {limit}. Spare main bars at the supports raise the shear, so leave them out.
  examples:
    given: {building.zone: IV, beam.is_coupling: false, beam.least_shear_strength: 147 kN, beam.sway_shear: 80 kN}
    pass: {beam.shear_strength: 147 kN, beam.design_shear: 128 kN}
    fail: [{beam.shear_strength: 334 kN, beam.design_shear: 390 kN}, {beam.least_shear_strength: 70 kN}]
    undetermined: {}

- id: is13920.column-shear
  title: Columns resist the shear from hinging beams
  clause: "7.5"
  source: unconfirmed
  severity: error
  for: column_cage
  when: binds and column.is_frame and not column.is_in_wall
  require: column.shear_strength >= column.design_shear
  group: [column.least_side, column.greatest_side]
  message: "{count} {count|column resists|columns resist} {actual} of shear, but by {cite} must resist {limit}."
  why: A column that fails in shear drops the floors that it carries.
  remedy: Use closer or heavier links over the middle of the height, or a larger column, for {limit}.
  examples:
    given: {building.zone: IV, column.is_frame: true, column.is_in_wall: false, column.design_shear: 180 kN}
    pass: {column.shear_strength: 200 kN}
    fail: {column.shear_strength: 150 kN}

- id: is13920.strong-column
  title: At each joint the columns are stronger than the beams
  clause: "7.2.1"
  source: text
  severity: error
  for: joint
  when: binds and joint.is_in_frame and not (joint.is_at_roof and building.storeys > 4)
  let: {margin: 1.4}
  require: joint.column_strength >= margin * joint.beam_strength
  group: [joint.is_at_roof]
  message: >-
    At {count} {"roof" if joint.is_at_roof else "floor"} {count|joint|joints} the columns resist {actual} against the
    beams' {joint.beam_strength}; {cite} asks for {margin} times the beams', which is {limit}.
  why: If columns hinge before beams, one storey takes all the sway and collapses.
  remedy: Enlarge the columns or add to their bars until they resist {limit} together, or take spare bars out of the beams.
  examples:
    given: {building.zone: IV, building.storeys: 2, joint.is_in_frame: true, joint.is_at_roof: false}
    pass: {joint.column_strength: 213.9 kNm, joint.beam_strength: 139.8 kNm}
    fail: {joint.is_at_roof: true, joint.column_strength: 101 kNm, joint.beam_strength: 98.9 kNm}
    not_applicable: {joint.is_at_roof: true, building.storeys: 5}

- id: is13920.joint-shear
  title: Joints resist the shear from hinging beams
  clause: "9.1"
  source: unconfirmed
  severity: error
  for: joint
  when: binds and joint.is_in_frame
  let:
    factor: 1.5 if joint.confined_faces == 4 else 1.2 if joint.confined_faces == 3 else 1.0
    strength: factor * sqrt(column.fck / MPa) * MPa
  require: joint.shear_stress <= strength
  message: "{count} {count|joint is|joints are} stressed to {actual} in shear when the beams hinge; {cite} allows {limit}."
  why: The beams' bars pull across a joint and crush its diagonal, which no links can prevent.
  remedy: >-
    Enlarge the {count|column|columns} by {round_up(100 * (joint.shear_stress / strength - 1), 5) * percent} in area, or use
    deeper beams with fewer bars.
  examples:
    given: {building.zone: IV, joint.is_in_frame: true, column.fck: 30 MPa, joint.shear_stress: 7 MPa}
    pass: {joint.confined_faces: 4}
    fail: {joint.confined_faces: 3}

- id: is13920.coupling-beam
  title: Highly stressed coupling beams have diagonal bars
  clause: "10.5"
  source: text
  severity: error
  for: beam
  when: beam.is_coupling and binds and needs_diagonals
  let:
    area: beam.quake_shear / (1.74 * beam.fy * beam.diagonal_sine)
    bars: 4
    size: 8 * mm
    spacing: 100 * mm
    anchorage: 1.5 * beam.development_diameters
    fault: >-
      "too little diagonal steel, only" if beam.diagonal_area < area
      else "too few bars in a diagonal, only" if beam.diagonal_bars < bars
      else "diagonal bars as thin as" if beam.diagonal_bar < size
      else "diagonals with links too far apart, at" if known(beam.diagonal_link_spacing) and beam.diagonal_link_spacing > spacing
      else "diagonals anchored by too few diameters, only"
    bound: >-
      "asks for at least" if fault != "diagonals with links too far apart, at" else "allows at most"
  require: >-
    beam.diagonal_area >= area and beam.diagonal_bars >= bars and beam.diagonal_bar >= size
    and beam.diagonal_link_spacing <= spacing and beam.diagonal_anchorage >= anchorage
  group: [fault]
  message: "{count} coupling {count|beam has|beams have} {fault} {actual}; {cite} {bound} {limit}."
  why: A short beam between two walls slides apart at its ends unless diagonal bars carry the shear.
  remedy: >-
    Give each diagonal {area} in {bars} or more bars of at least {size}, tied at {spacing} and anchored {anchorage} diameters into the walls.
  examples:
    given:
      {building.zone: IV, beam.is_coupling: true, beam.clear_span: 1200 mm, beam.depth: 900 mm, beam.shear_area: 250000 mm2, beam.fck: 25 MPa,
       beam.fy: 500 MPa, beam.quake_shear: 400 kN, beam.diagonal_sine: 0.55, beam.development_diameters: 48.5, beam.diagonal_area: 1257 mm2,
       beam.diagonal_bars: 4, beam.diagonal_bar: 20 mm, beam.diagonal_link_spacing: 100 mm, beam.diagonal_anchorage: 75}
    pass: {}
    fail: [{beam.diagonal_area: 0 mm2}, {beam.diagonal_bars: 2}, {beam.diagonal_link_spacing: 150 mm}, {beam.diagonal_anchorage: 50}]
    not_applicable: {beam.quake_shear: 100 kN}
