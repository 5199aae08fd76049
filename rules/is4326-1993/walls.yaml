tables:
  # Bending tension across the bed joints, in mortar M1 or richer and in M2, and its rise under
  # earthquake. These are IS 1905's, from recall.
  bed_joint_tension: {rich: 0.07 MPa, lean: 0.05 MPa, earthquake_factor: 1.3333}
  # A framed wall is "about 150 mm" with its plaster; we take that as half a brick.
  wall_limits: {thickness: 200 mm, framed_thickness: 115 mm, span: 8 m}

define:
  is_thin: bearing_wall.thickness < table.wall_limits["thickness"]

rules:
- id: is4326.storeys
  title: A masonry building has at most four storeys, or three in category E
  clause: "8.2.1 and Table 5"
  source: text
  severity: error
  for: building
  when: building.has_bearing_masonry
  let:
    most: table.most_storeys[category]
  require: building.storeys <= most or (category != "E" and building.is_reinforced_masonry)
  message: The masonry carries {actual} storeys; {cite} allows {limit} in category {category}.
  why: The shear at the base grows with each storey, and bands and corner bars can resist only so much.
  remedy: Build no more than {most} storeys, or carry the building on a frame or on concrete walls.
  examples:
    given: {building.has_bearing_masonry: true, building.is_reinforced_masonry: false}
    pass:
    - {building.storeys: 4, building.masonry_category: D}
    - {building.storeys: 5, building.masonry_category: D, building.is_reinforced_masonry: true}
    fail:
    - {building.storeys: 4, building.masonry_category: E, building.is_reinforced_masonry: true}
    - {building.storeys: 5, building.masonry_category: B}

- id: is4326.height
  title: A masonry building is at most 15 m high
  clause: "8.2.1"
  source: text
  severity: error
  for: building
  when: building.has_bearing_masonry
  let:
    most: 15 * m
  require: building.height_to_ridge <= most or building.is_reinforced_masonry
  message: The building is {actual} high from its base; {cite} allows {limit} in unreinforced masonry.
  why: Tall masonry overturns and cracks in tension, which it cannot resist.
  remedy: >-
    Lower the roof by {building.height_to_ridge - most}, or have the walls designed as reinforced masonry
    (masonry.reinforced in the project file).
  examples:
    given: {building.has_bearing_masonry: true, building.is_reinforced_masonry: false}
    pass: {building.height_to_ridge: 15 m}
    fail: {building.height_to_ridge: 15.4 m}

- id: is4326.wall-thickness
  title: Bearing walls are at least 200 mm thick, unless they are framed
  clause: "Table 6"
  source: text
  severity: error
  for: bearing_wall
  let:
    is_framed: bearing_wall.has_posts and bearing_wall.thickness >= table.wall_limits["framed_thickness"]
  require: bearing_wall.thickness >= table.wall_limits["thickness"] or is_framed
  message: "{count} bearing {count|wall is|walls are} {actual} thick; {cite} asks for {limit}."
  why: A thin wall is thrown out of its plane long before it fails in shear.
  remedy: >-
    Make {count|it|them} at least {table.wall_limits["thickness"]} thick, without plaster. A wall of
    {table.wall_limits["framed_thickness"]} may stay if concrete posts frame it (cl. 8.5). If {count|it carries|they carry} no floor, give
    {count|it|them} the role partition in the project file.
  examples:
    given: {bearing_wall.has_posts: false}
    pass: [{bearing_wall.thickness: 200 mm}, {bearing_wall.thickness: 115 mm, bearing_wall.has_posts: true}]
    fail: [{bearing_wall.thickness: 190 mm}, {bearing_wall.thickness: 100 mm, bearing_wall.has_posts: true}]

- id: is4326.thin-wall-framing
  title: A thin bearing wall is framed by concrete posts, in a low building with small rooms
  clause: "8.5"
  source: text
  severity: error
  for: bearing_wall
  when: is_thin and bearing_wall.has_posts and bearing_wall.thickness >= table.wall_limits["framed_thickness"]
  let:
    spacing: 1500 * mm
    storeys: "2"
    span: 7 * m
    height: 3 * m
    fault: >-
      "posts that are too far apart" if bearing_wall.post_spacing > spacing else
      "corners or jambs without a post" if bearing_wall.posts_lacking > 0 else
      "too many storeys" if building.storeys > storeys else
      "too long a span" if bearing_wall.longest_span > span else "too tall a storey"
  require: >-
    bearing_wall.post_spacing <= spacing and bearing_wall.posts_lacking <= 0 and building.storeys <= storeys
    and bearing_wall.longest_span <= span and bearing_wall.height <= height
  group: [fault]
  message: "{count} thin bearing {count|wall has|walls have} {fault}: {actual}, where {cite} allows {limit}."
  why: A half-brick wall stands only as small panels, each held on all four edges.
  remedy: >-
    Put a concrete post at every corner, junction and jamb, and at no more than {spacing} between them. Keep to
    {storeys} storeys of {height}, with cross walls at {span}. Otherwise make the {count|wall|walls}
    {table.wall_limits["thickness"]} thick.
  examples:
    given: {bearing_wall.thickness: 115 mm, bearing_wall.has_posts: true, bearing_wall.post_spacing: 1500 mm,
            bearing_wall.posts_lacking: 0, building.storeys: 2, bearing_wall.longest_span: 7 m,
            bearing_wall.height: 3 m}
    pass: {}
    fail:
    - {bearing_wall.post_spacing: 1510 mm}
    - {bearing_wall.posts_lacking: 1}
    - {building.storeys: 3}
    - {bearing_wall.longest_span: 7.01 m}
    - {bearing_wall.height: 3.01 m}
    not_applicable: [{bearing_wall.thickness: 200 mm}, {bearing_wall.has_posts: false}]

- id: is4326.wall-span
  title: A bearing wall spans at most 8 m between cross walls or buttresses
  clause: "Table 6"
  source: text
  severity: warning
  for: wall_panel
  # Our own choice: a knee wall as low as this is held by the floor that it stands on.
  when: wall_panel.greatest_height > 1 * m
  require: wall_panel.span <= table.wall_limits["span"] or building.has_calculated_walls
  message: >-
    {count} {count|panel spans|panels span} {round_up(wall_panel.span, 10 * mm):m} between cross walls; {cite} goes up
    to {limit}.
  why: The bands carry a wall's sideways load to the cross walls, and the standard sizes them for short spans only.
  remedy: >-
    Add a cross wall, pilaster or buttress at least every {limit}, or have an engineer calculate the wall and its
    bands (masonry.long_walls_calculated in the project file).
  examples:
    given: {building.has_calculated_walls: false, wall_panel.greatest_height: 3 m}
    pass: [{wall_panel.span: 8 m}, {wall_panel.span: 9 m, building.has_calculated_walls: true}]
    fail: {wall_panel.span: 8.01 m}
    not_applicable: {wall_panel.greatest_height: 0.6 m}

- id: is4326.wall-out-of-plane
  title: A thin, tall or unheld wall resists bending out of its plane
  clause: "8.2.3"
  source: unconfirmed
  severity: warning
  for: wall_panel
  when: is_thin or wall_panel.greatest_height > 3.5 * m or not bearing_wall.is_held_at_top
  let:
    weight: bearing_wall.unit_weight
    height: wall_panel.greatest_height
    # The tension in a strip that spans up the wall, less its own weight at the worst section.
    upright: >-
      6 / 8 * ah * weight * height ** 2 / bearing_wall.thickness - weight * height / 2
      if bearing_wall.is_held_at_top else 6 / 2 * ah * weight * height ** 2 / bearing_wall.thickness - weight * height
    across: 6 / 8 * ah * weight * wall_panel.span ** 2 / bearing_wall.thickness
    tension: max(0, min(upright, across) if wall_panel.is_held_at_both_ends else upright)
    lean: table.bed_joint_tension["lean"] * table.bed_joint_tension["earthquake_factor"]
    rich: table.bed_joint_tension["rich"] * table.bed_joint_tension["earthquake_factor"]
    # Where the tension settles it either way, the mortar need not be known.
    allowed: lean if tension <= lean else rich if tension > rich or has_rich_mortar else lean
  require: tension <= allowed
  message: >-
    {count} {count|panel|panels}, {bearing_wall.thickness} thick and {height} high, {count|reaches|reach} {actual} of
    tension when shaken across {count|its|their} plane; the joints take {limit} ({cite}).
  why: Walls that fall outwards are the commonest collapse of masonry buildings.
  remedy: >-
    Make the {count|wall|walls} {round_up(bearing_wall.thickness * (tension + weight * height) / (allowed + weight * height), 10 * mm)}
    thick, add cross walls, or tie the top to a floor or a band. This is a simple one-way check; an engineer's may show more strength.
  examples:
    given: {building.zone: V, building.importance: 1, building.soil: soft, bearing_wall.unit_weight: 20 kN/m3,
            bearing_wall.thickness: 230 mm, bearing_wall.is_held_at_top: true, wall_panel.span: 6 m,
            wall_panel.is_held_at_both_ends: true}
    pass:
    - {wall_panel.greatest_height: 3.6 m}
    - {wall_panel.greatest_height: 4 m, building.mortar_grade: M1}
    - {wall_panel.greatest_height: 5 m, wall_panel.span: 2.8 m}
    fail:
    - {wall_panel.greatest_height: 5 m}
    - {wall_panel.greatest_height: 4 m, building.mortar_grade: M2}
    - {wall_panel.greatest_height: 3 m, bearing_wall.is_held_at_top: false}
    not_applicable: {wall_panel.greatest_height: 3.5 m}
    undetermined: {wall_panel.greatest_height: 4 m}

- id: is4326.free-standing-wall
  title: A free-standing wall has a safety factor of 1.5 against tipping over
  clause: "8.2.5"
  source: unconfirmed
  severity: [{when: free_wall.is_parapet, is: warning}, {is: error}]
  for: free_wall
  when: not free_wall.is_reinforced
  let:
    least: "1.5"
  require: free_wall.thickness / (ah * free_wall.height) >= least
  message: >-
    {count} free-standing {count|wall|walls}, {free_wall.thickness} thick and {free_wall.height} high,
    {count|has|have} a safety factor of {actual} against tipping over; {cite} asks for {limit}.
  why: Compound walls and parapets have only their weight to keep them up, and they fall on people who run outside.
  remedy: >-
    Make {count|it|them} {round_up(least * ah * free_wall.height, 10 * mm)} thick, or no more than
    {round_down(free_wall.thickness / (least * ah), 10 * mm)} high, or reinforce {count|it|them} with anchored vertical bars.
  examples:
    given: {building.importance: 1, building.soil: rock, free_wall.thickness: 200 mm, free_wall.height: 3000 mm,
            free_wall.is_parapet: false, free_wall.is_reinforced: false}
    pass: {building.zone: III}
    fail: {building.zone: IV}
    not_applicable: {building.zone: IV, free_wall.is_reinforced: true}
