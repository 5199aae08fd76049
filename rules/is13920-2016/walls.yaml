tables:
  wall_web: {least_percent: 0.25, thickness_in_bars: 10, length_divisor: 5, thicknesses: 3, most_mm: 450}   # cl. 10.1
  wall_end_bars: {diameter_mm: 12, thicknesses: 2}      # cl. 10.3.3
  wall_depth_share: 0.8                                 # cl. 10.2: dw over Lw
  wall_continued_share: 0.8                             # our tolerance: the rest of the length may overhang

define:
  # They start where the stress passes the upper figure, and go on up until it falls below the lower.
  needs_boundary: >-
    wall.edge_stress > 0.2 * wall.fck or (wall.edge_stress >= 0.15 * wall.fck and wall.edge_stress_below > 0.2 * wall.fck)
  least_web_steel: table.wall_web["least_percent"] * percent

rules:
- id: is13920.wall-thickness
  title: Shear walls are thick enough
  clause: "10.1.2"
  source: text
  severity: error
  for: wall
  when: wall.is_shear_wall and binds
  let:
    least: 300 * mm if building.has_coupled_walls else 150 * mm
    case: '"in a building with coupled walls" if building.has_coupled_walls else "for any shear wall"'
  require: wall.thickness >= least
  group: [wall.thickness]
  message: "{count} shear {count|wall is|walls are} {actual:mm} thick; {cite} gives {limit:mm} as the least {case}."
  why: The edge of a thin wall buckles sideways when it is pushed after being pulled.
  remedy: Make {count|it|them} at least {limit:mm} thick.
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true, building.has_coupled_walls: false}
    pass: {wall.thickness: 150 mm}
    fail: [{wall.thickness: 125 mm}, {wall.thickness: 200 mm, building.has_coupled_walls: true}]
    not_applicable: {wall.is_shear_wall: false}

- id: is13920.wall-length
  title: Shear walls are at least four times as long as they are thick
  clause: "10.1.3"
  source: text
  severity: error
  for: wall
  when: wall.is_shear_wall and binds and not wall.is_limb
  require: wall.overall_length >= 4 * wall.thickness
  message: "{count} shear {count|wall is|walls are} {actual} long and {wall.thickness:mm} thick; {cite} asks for a length of {limit}."
  why: A stubby wall bends like a column, and a wall's light links do not confine it.
  remedy: Lengthen {count|it|them} to {limit}, or size and detail {count|it as a column|them as columns}.
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true, wall.is_limb: false, wall.thickness: 250 mm}
    pass: {wall.overall_length: 1000 mm}
    fail: {wall.overall_length: 800 mm}
    not_applicable: {wall.is_limb: true}

- id: is13920.wall-continuity
  title: Shear walls go down to the foundation
  clause: "10.1.10"
  source: text
  severity: error
  for: wall
  when: wall.is_shear_wall and binds
  unit: percent
  require: wall.continued_share >= table.wall_continued_share
  message: >-
    {count} shear {count|wall stops|walls stop} above the foundation, with {actual} of the length on a wall below;
    {cite} does not let a shear wall end on beams or columns.
  why: The wall's shear and overturning moment fall on a frame that is far weaker and softer.
  remedy: Carry {count|the wall down to its own footing|the walls down to their own footings}, or build {count|it|them} of something that takes no earthquake force.
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true}
    pass: {wall.continued_share: 1}
    fail: {wall.continued_share: 0}

- id: is13920.wall-min-steel
  title: Shear walls have the least steel both ways
  clause: "10.1.6"
  source: unconfirmed
  # The terms of Table 1 that depend on the wall's height are from recall, so they only warn.
  severity: [{when: meets_floor, is: warning}, {is: error}]
  for: wall_cage
  when: binds
  let:
    slenderness: wall.overall_height / wall.overall_length
    whole: least_web_steel + 0.01375 * wall.thickness / wall.overall_length
    vertical: least_web_steel + 0.5 * max(1 - slenderness, 0) * max(wall.horizontal_steel - least_web_steel, 0 * percent)
    horizontal: least_web_steel + 0.5 * max(slenderness - 2, 0) * max(wall.vertical_steel - least_web_steel, 0 * percent)
    meets_web: wall.vertical_steel >= least_web_steel and wall.horizontal_steel >= least_web_steel
    meets_floor: meets_web and (wall.vertical_steel >= whole or wall.whole_steel >= whole)
    fault: >-
      "vertical steel" if wall.vertical_steel < least_web_steel
      else "horizontal steel" if wall.horizontal_steel < least_web_steel
      else "vertical steel for the whole section" if known(meets_floor) and not meets_floor
      else "vertical steel for so squat a wall" if wall.vertical_steel < vertical
      else "horizontal steel for so slender a wall"
  require: meets_floor and wall.vertical_steel >= vertical and wall.horizontal_steel >= horizontal
  unit: percent
  group: [fault]
  message: "{count} shear {count|wall has|walls have} too little {fault}: {actual}, where {cite} asks for {limit}."
  why: Evenly spread bars keep the cracks fine, so that the wall can go on carrying shear.
  remedy: Give the web {vertical} of vertical and {horizontal} of horizontal steel, and the whole section {whole} with its end bars.
  examples:
    given:
      {building.zone: IV, wall.thickness: 200 mm, wall.overall_length: 4000 mm, wall.overall_height: 12000 mm,
       wall.vertical_steel: 0.39 percent, wall.horizontal_steel: 0.39 percent}
    pass: {}
    fail: [{wall.horizontal_steel: 0.2 percent}, {wall.vertical_steel: 0.2 percent}]

- id: is13920.wall-curtains
  title: Thick or highly stressed shear walls have two curtains of bars
  clause: "10.1.7"
  source: text
  severity: error
  for: wall_cage
  when: binds
  let:
    is_thick: wall.thickness >= 200 * mm
    needed: 2 if wall.curtains >= 2 or is_thick or wall.shear_stress > 0.25 * sqrt(wall.fck / MPa) * MPa else 1
  require: wall.curtains >= needed
  group: [is_thick]
  message: >-
    {count} shear {count|wall has|walls have} one curtain of bars; {cite} asks for two in a wall
    {"this thick" if is_thick else "with this much shear"}.
  why: A single layer in the middle leaves the concrete of both faces free to break away.
  remedy: Put a curtain near each face, with the horizontal bars outside.
  examples:
    given: {building.zone: IV, wall.fck: 25 MPa, wall.curtains: 1, wall.thickness: 150 mm}
    pass: [{wall.curtains: 2}, {wall.shear_stress: 1 MPa}]
    fail: [{wall.thickness: 230 mm}, {wall.shear_stress: 1.5 MPa}]
    undetermined: {}

- id: is13920.wall-bar-size
  title: The bars of a shear wall's web are thin enough
  clause: "10.1.8"
  source: text
  severity: error
  for: wall_cage
  when: binds
  require: wall.web_bar <= wall.thickness / table.wall_web["thickness_in_bars"]
  message: "{count} shear {count|wall has|walls have} bars of {actual} in a thickness of {wall.thickness:mm}; {cite} allows {limit}."
  why: A thick bar splits a thin wall.
  remedy: Use bars of {limit} or less, closer together.
  examples:
    given: {building.zone: IV, wall.thickness: 150 mm}
    pass: {wall.web_bar: 12 mm}
    fail: {wall.web_bar: 16 mm}

- id: is13920.wall-bar-spacing
  title: The bars of a shear wall are close enough
  clause: "10.1.9"
  source: text
  severity: error
  for: wall_cage
  when: binds
  require: >-
    wall.web_spacing <= min(wall.overall_length / table.wall_web["length_divisor"], table.wall_web["thicknesses"] * wall.thickness,
    table.wall_web["most_mm"] * mm)
  message: "{count} shear {count|wall has|walls have} bars {actual} apart; {cite} allows {limit}."
  why: A diagonal crack must cross several bars.
  remedy: Space the bars at {limit} or less, both ways.
  examples:
    given: {building.zone: IV, wall.thickness: 200 mm, wall.overall_length: 1500 mm}
    pass: {wall.web_spacing: 300 mm}
    fail: {wall.web_spacing: 350 mm}

- id: is13920.wall-end-bars
  title: The plain ends of shear walls have four bars
  clause: "10.3.3"
  source: text
  severity: error
  for: wall_cage
  when: binds and wall.has_plain_end
  let:
    size: table.wall_end_bars["diameter_mm"] * mm
    reach: table.wall_end_bars["thicknesses"] * wall.thickness
  require: wall.end_bars >= 4
  message: >-
    {count} shear {count|wall has|walls have} {actual} bars of {size} or more, in two layers, within {reach:mm} of an end;
    {cite} asks for {limit}.
  why: The ends of a wall are strained the most as it rocks.
  remedy: Put {limit} bars of {size} or more, in two layers, within {reach:mm} of each end.
  examples:
    given: {building.zone: IV, wall.has_plain_end: true, wall.thickness: 200 mm}
    pass: {wall.end_bars: 4}
    fail: {wall.end_bars: 2}
    not_applicable: {wall.has_plain_end: false}

- id: is13920.wall-shear
  title: Shear walls resist their shear
  clause: "10.2"
  source: text
  severity: error
  for: wall
  when: wall.is_shear_wall and binds
  let:
    fits: wall.shear_stress <= wall.shear_ceiling
    cure: '"Add horizontal bars" if fits else "Thicken or lengthen the wall"'
  require: fits and wall.shear_stress <= wall.concrete_shear + wall.steel_shear
  group: [fits]
  message: >-
    {count} shear {count|wall is|walls are} stressed to {actual} in shear; by {cite}
    {"the concrete and the bars carry" if fits else "no bars can carry more than"} {limit}.
  why: A wall that fails in shear loses its strength at once.
  remedy: "{cure}, or add walls, until the strength reaches the stress of {wall.shear_stress}."
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true, wall.shear_ceiling: 3.1 MPa}
    pass: {wall.shear_stress: 1.2 MPa, wall.concrete_shear: 0.36 MPa, wall.steel_shear: 0.9 MPa}
    fail: [{wall.shear_stress: 1.5 MPa, wall.concrete_shear: 0.36 MPa, wall.steel_shear: 0.9 MPa}, {wall.shear_stress: 3.5 MPa}]
    undetermined: {wall.shear_stress: 1.2 MPa}

- id: is13920.wall-flexure
  title: Shear walls resist their moment
  clause: "10.3"
  source: secondary
  # The cracking moment takes no safety factor and the resistance does, so that alone is a warning.
  severity: [{when: resists, is: warning}, {is: error}]
  for: wall_cage
  when: binds
  let: {resists: wall.moment_strength >= wall.design_moment}
  require: resists and wall.cracked_strength >= wall.cracking_moment
  message: >-
    {count} shear {count|wall resists|walls resist} {actual}; by {cite} {count|it|they} must resist
    {"the cracking moment" if resists else "the design moment"} of {limit}.
  why: A wall must keep its strength once it has cracked, or all its strain gathers in one crack.
  remedy: Add vertical bars, best at the ends, or lengthen the {count|wall|walls}, for {limit}.
  examples:
    given: {building.zone: IV, wall.moment_strength: 6226 kNm, wall.cracked_strength: 6000 kNm, wall.cracking_moment: 4000 kNm}
    pass: {wall.design_moment: 6000 kNm}
    fail: [{wall.design_moment: 6500 kNm}, {wall.design_moment: 3000 kNm, wall.cracked_strength: 3500 kNm}]

- id: is13920.boundary-element
  title: Highly stressed shear walls have boundary elements
  clause: "10.4.1"
  source: text
  severity: error
  for: wall
  when: wall.is_shear_wall and binds and needs_boundary
  require: wall.boundary_elements >= 2
  group: [wall.boundary_elements]
  message: >-
    {count} shear {count|wall is|walls are} stressed to {wall.edge_stress} at the edge, so {cite} asks for a boundary element
    at both ends. There is none at {"either end" if wall.boundary_elements == 0 else "one end"}.
  why: An edge under that much compression crushes unless it is confined like a column.
  remedy: Give each end a cage of vertical bars in confining links, or a column. The cage may be as thin as the wall.
  examples:
    given: {building.zone: IV, wall.is_shear_wall: true, wall.fck: 40 MPa, wall.edge_stress: 12.336 MPa, wall.edge_stress_below: 0 MPa}
    pass: {wall.boundary_elements: 2}
    fail: [{wall.boundary_elements: 0}, {wall.boundary_elements: 1, wall.edge_stress: 7 MPa, wall.edge_stress_below: 9 MPa}]
    not_applicable: {wall.edge_stress: 7 MPa}
    undetermined: {}

- id: is13920.boundary-steel
  title: Boundary elements are reinforced and confined like columns
  clause: "10.4.3, 10.4.4"
  source: text
  severity: error
  for: wall_cage
  when: binds and wall.has_boundary_cage and needs_boundary
  let:
    least: 0.8 * percent
    most: 6 * percent
    widest: >-
      max(100 * mm, min(wall.boundary_side / 3, 6 * wall.boundary_bar, 150 * mm if wall.boundary_leg_gap <= 200 * mm else 100 * mm))
    ratio: 0.05 * wall.fck / wall.link_fy
    needed: ratio / wall.boundary_link_ratio * wall.boundary_link_area
    fault: >-
      "vertical steel of only" if wall.least_boundary_steel < least
      else "vertical steel of as much as" if wall.greatest_boundary_steel > most
      else "links too far apart, at" if wall.boundary_link_spacing > widest
      else "links that are too light, with a bar of"
    bound: >-
      "asks for at least" if wall.least_boundary_steel < least or (wall.greatest_boundary_steel <= most
      and wall.boundary_link_spacing <= widest) else "allows at most"
  require: >-
    wall.least_boundary_steel >= least and wall.greatest_boundary_steel <= most
    and wall.boundary_link_spacing <= widest and wall.boundary_link_area >= needed
  group: [fault]
  message: "The boundary elements of {count} shear {count|wall|walls} have {fault} {actual}; {cite} {bound} {limit}."
  why: A boundary element carries the wall's overturning force as a short column, in tension and compression by turns.
  remedy: Give them {least} to {most} of vertical steel, and over the whole height links at {widest} or less, heavy enough to confine them.
  examples:
    given:
      {building.zone: IV, wall.has_boundary_cage: true, wall.fck: 25 MPa, wall.link_fy: 500 MPa, wall.edge_stress: 8 MPa,
       wall.least_boundary_steel: 1.5 percent, wall.greatest_boundary_steel: 1.5 percent, wall.boundary_side: 450 mm, wall.boundary_bar: 20 mm,
       wall.boundary_leg_gap: 180 mm, wall.boundary_link_spacing: 100 mm, wall.boundary_link_area: 78.5 mm2, wall.boundary_link_ratio: 0.0045,
       wall.boundary_over_core: 1.48}
    pass: {}
    fail: [{wall.least_boundary_steel: 0.6 percent}, {wall.boundary_link_spacing: 150 mm}, {wall.boundary_link_ratio: 0.002}]
    not_applicable: {wall.edge_stress: 3 MPa}
