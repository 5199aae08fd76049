tables:
  # Table 7: one deformed bar, by the building's storeys and the storey counted from the top. Where
  # Table 5 asks for no bars, there is no entry.
  vertical_bar:
    1:
      1: {D: 10 mm, E: 12 mm}
    2:
      1: {D: 10 mm, E: 12 mm}
      2: {D: 12 mm, E: 16 mm}
    3:
      1: {C: 10 mm, D: 10 mm, E: 12 mm}
      2: {C: 10 mm, D: 12 mm, E: 16 mm}
      3: {C: 12 mm, D: 12 mm, E: 16 mm}
    4:
      1: {B: 10 mm, C: 10 mm, D: 10 mm}
      2: {B: 10 mm, C: 10 mm, D: 12 mm}
      3: {B: 10 mm, C: 12 mm, D: 16 mm}
      4: {B: 12 mm, C: 12 mm, D: 20 mm}
  # In a thicker wall than this, the bar's area grows with the thickness.
  vertical_bar_wall: 340 mm

define:
  vertical_entry: table.vertical_bar[table_storeys][min(bearing_wall.storey_from_top, table_storeys)][category]
  vertical_bar: table.mild_bar[vertical_entry] if building.has_mild_bars else vertical_entry

rules:
- id: is4326.corner-steel
  title: Corners and junctions have a vertical bar
  clause: "Table 7"
  source: text
  severity: error
  for: junction
  when: measures["corner_bars"]
  let:
    least: vertical_bar * sqrt(max(1, junction.thickness / table.vertical_bar_wall))
    diameter: row_for(table.stock_bar, least)
  require: junction.bar_diameter >= least
  group: [diameter]
  message: >-
    At {count} {count|corner or junction|corners and junctions}, the vertical bar that runs the storey's height is
    {actual}; {cite} asks for {limit} in category {category}.
  undetermined: >-
    No vertical bar is drawn or declared at {count} {count|corner or junction|corners and junctions}. {cite} asks for
    one of {diameter} at each, in category {category}.
  why: Vertical bars hold the corners down, so that a cracked pier rocks and does not topple.
  remedy: >-
    Put one {diameter} bar in {count|the junction|each}, in a pocket of M15 concrete or 1:3 mortar, anchored in the plinth and
    the roof and passing through every band.
  examples:
    given: {building.masonry_category: D, building.storeys: 2, bearing_wall.storey_from_top: 2,
            building.has_mild_bars: false, junction.thickness: 340 mm}
    pass: {junction.bar_diameter: 12 mm}
    fail:
    - {junction.bar_diameter: 10 mm}
    - {junction.bar_diameter: 12 mm, junction.thickness: 460 mm}
    - {junction.bar_diameter: 12 mm, building.has_mild_bars: true}
    not_applicable: {building.masonry_category: C}
    undetermined: {}

- id: is4326.jamb-steel
  title: The jambs of doors and windows have a vertical bar
  clause: "8.4.9"
  source: text
  severity: error
  for: wall_opening
  when: measures["jamb_bars"] and not is_ventilator
  let:
    least: vertical_bar * sqrt(max(1, bearing_wall.thickness / table.vertical_bar_wall))
    diameter: row_for(table.stock_bar, least)
  require: wall_opening.jamb_bar_diameter >= least
  group: [diameter]
  message: >-
    At {count} {count|opening|openings}, the bar that runs from the floor to the head at the weaker jamb is {actual};
    {cite} asks for {limit} in category {category}.
  undetermined: >-
    No jamb bars are drawn or declared at {count} {count|opening|openings}. {cite} asks for one of {diameter} at each
    jamb, in category {category}.
  why: Cracks start at the corners of openings, and a bar at each jamb lets the pier bend without parting.
  remedy: Put one {diameter} bar at each jamb, from the footing or floor into the lintel band.
  examples:
    given: {building.masonry_category: E, building.storeys: 1, bearing_wall.storey_from_top: 1,
            building.has_mild_bars: false, bearing_wall.thickness: 230 mm, wall_opening.sill: 900 mm}
    pass: {wall_opening.jamb_bar_diameter: 12 mm}
    fail: {wall_opening.jamb_bar_diameter: 10 mm}
    not_applicable: [{building.masonry_category: B, building.storeys: 4}, {wall_opening.sill: 2250 mm}]
    undetermined: {}

- id: is4326.dowels
  title: Dowels tie corners and junctions at sill level
  clause: "8.4.7 and Table 5"
  source: text
  severity: error
  for: junction
  when: measures["dowels"]
  let:
    least: 900 * mm
    # The standard gives this size as an example, so it is offered and not required.
    diameter: 8 * mm
  require: junction.dowel_length >= least
  message: >-
    At {count} {count|corner or junction|corners and junctions}, dowels run {actual} into the walls; {cite} asks for
    {limit} in category {category}.
  undetermined: >-
    No dowels are drawn or declared at {count} {count|corner or junction|corners and junctions}. {cite} asks for them
    at sill level in category {category}, {least} into each wall, such as U-bars of {diameter}.
  why: Between the plinth and the lintel band, only the bond of the bricks keeps two walls from parting.
  remedy: Lay U-bars of {diameter} in 1:3 mortar at sill level, {least} into each wall from the inside corner.
  examples:
    given: {building.masonry_category: E, building.storeys: 1}
    pass: {junction.dowel_length: 900 mm}
    fail: {junction.dowel_length: 600 mm}
    not_applicable: {building.masonry_category: D, building.storeys: 2}
    undetermined: {}
