tables:
  # Table 8, by category and the most storeys of each row. Every entry also has tie beams on all walls,
  # which is4326.roof-band asks for.
  precast_measures:
    B:
      3: {channel: tie beams, plank: tie beams, brick-panel: tie beams, waffle: tie beams}
      4: {channel: topping, plank: topping, brick-panel: topping, waffle: tie beams}
    C:
      2: {channel: anchors, plank: tie beams, brick-panel: tie beams, waffle: tie beams}
      4: {channel: anchors and topping, plank: topping, brick-panel: topping, waffle: joint bars}
    D:
      4: {channel: anchors and topping, plank: topping, brick-panel: topping, waffle: topping and joint bars}
    E:
      3: {channel: anchors and topping, plank: topping, brick-panel: topping, waffle: topping and joint bars}

rules:
- id: is4326.roof-bracing
  title: A trussed roof is braced in plan at the level of its ties
  clause: "5.4.2 and Table 5"
  source: text
  severity: error
  for: building
  when: building.has_bearing_masonry and building.has_trussed_roof
  require: building.has_roof_bracing
  message: The pitched roof has no bracing in plan at the level of its ties; {cite} asks for it.
  why: Unbraced trusses cannot carry the roof's sideways load to the walls that lie along it.
  remedy: >-
    Add level diagonal braces between the trusses at the level of their ties, and bolt the trusses to the roof band.
    If the braces are not drawn, say masonry.roof_bracing in the project file.
  examples:
    given: {building.has_bearing_masonry: true, building.has_trussed_roof: true}
    pass: {building.has_roof_bracing: true}
    fail: {building.has_roof_bracing: false}
    not_applicable: {building.has_trussed_roof: false}
    undetermined: {}

- id: is4326.precast-floor
  title: Floors of small precast units are bound together
  clause: "Table 8"
  source: text
  severity: error
  for: building
  when: building.has_bearing_masonry and building.has_precast_floors
  let:
    needed: row_for(table.precast_measures[category], table_storeys)[building.precast_unit]
    lacks_anchors: needed in ("anchors", "anchors and topping") and not building.precast_is_anchored
    lacks_topping: >-
      needed in ("topping", "anchors and topping", "topping and joint bars") and not building.precast_has_topping
    lacks_joint_bars: needed in ("joint bars", "topping and joint bars") and not building.precast_has_joint_bars
  require: not (lacks_anchors or lacks_topping or lacks_joint_bars)
  message: >-
    The floors of {building.precast_unit} units are not bound as {cite} asks in category {category}, with {needed}.
  why: Loose units slide apart, so the floor neither holds the walls nor shares the load among them.
  remedy: >-
    Provide {needed}, and say so under masonry.precast in the project file. A topping is 35 or 40 mm of M15 with 6 mm
    bars at 150 mm both ways; anchors are the units' top bars, carried into the tie beams; joint bars are two top bars
    of 16 mm in each joint of a waffle floor.
  examples:
    given: {building.has_bearing_masonry: true, building.has_precast_floors: true, building.storeys: 2,
            building.masonry_category: D, building.precast_is_anchored: false, building.precast_has_topping: true,
            building.precast_has_joint_bars: false}
    pass: {building.precast_unit: plank}
    fail: [{building.precast_unit: channel}, {building.precast_unit: waffle}]
    not_applicable: {building.has_precast_floors: false}
    undetermined: {}
