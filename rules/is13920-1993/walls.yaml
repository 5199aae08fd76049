rules:
- id: is13920.wall-thickness
  clause: "9.1.2"
  severity: note
  let: {least: 150 * mm}
  message: "{count} shear {count|wall is|walls are} {actual:mm} thick; {cite} prefers {limit:mm} or more."
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true}
    pass: {wall.thickness: 150 mm}
    fail: {wall.thickness: 125 mm}

- id: is13920.wall-min-steel
  clause: "9.1.4"
  source: text
  severity: error
  require: meets_web
  remedy: Give the web {least_web_steel} of steel each way.

- {id: is13920.wall-curtains, clause: "9.1.5", let: {is_thick: wall.thickness > 200 * mm}}
- {id: is13920.wall-bar-size, clause: "9.1.6"}
- {id: is13920.wall-bar-spacing, clause: "9.1.7"}

# The vertical steel must also be as much as the shear asks of the horizontal.
- id: is13920.wall-shear
  clause: "9.2"
  let: {cure: '"Add horizontal bars, and as many vertical ones" if fits else "Thicken or lengthen the wall"'}
  require: fits and wall.shear_stress <= wall.concrete_shear + wall.steel_shear * min(1, wall.vertical_steel / wall.horizontal_steel)
  examples:
    given:
      {building.zone: IV, wall.is_shear_wall: true, wall.shear_ceiling: 3.1 MPa, wall.concrete_shear: 0.36 MPa, wall.steel_shear: 1.8 MPa,
       wall.horizontal_steel: 0.5 percent, wall.shear_stress: 2 MPa}
    pass: {wall.vertical_steel: 0.5 percent}
    fail: {wall.vertical_steel: 0.25 percent}

- {id: is13920.wall-flexure, clause: "9.3"}
- {id: is13920.wall-end-bars, clause: "9.3"}
- {id: is13920.boundary-element, clause: "9.4"}

- id: is13920.boundary-steel
  clause: "9.4"
  let:
    widest: >-
      clamp(wall.boundary_side / table.confinement["side_divisor"], table.confinement["least_mm"] * mm, table.confinement["most_mm"] * mm)
    ratio: table.confining_steel["rectangular"]["factor"] * (wall.boundary_over_core - 1) * wall.fck / wall.link_fy
