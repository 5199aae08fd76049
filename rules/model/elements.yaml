rules:
- id: model.no-geometry
  title: Every structural element has a solid
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.is_drawn_as_structure
  require: element.has_solid
  message: "{count} {count|element has|elements have} no solid that could be read, so {count|it was|they were} neither weighed nor checked."
  why: A column or wall that cannot be seen may be the one that fails.
  remedy: Give {count|it|them} a body in the model, or delete {count|it|them}, and export again.
  examples:
    given: {element.is_drawn_as_structure: true}
    pass: {element.has_solid: true}
    fail: {element.has_solid: false}

- id: model.duplicate
  title: No element is drawn twice
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.is_drawn_as_structure and element.has_solid
  require: not element.is_duplicate
  message: "{count} {count|element lies|elements lie} in the same place as another in the same file, and {count|was|were} counted once."
  why: Two elements in one place double the quantities, and a change may reach only one of them.
  remedy: Delete one of each pair.
  examples:
    given: {element.is_drawn_as_structure: true, element.has_solid: true}
    pass: {element.is_duplicate: false}
    fail: {element.is_duplicate: true}

- id: model.duplicate-guid
  title: No two elements share a GUID
  clause: ""
  source: text
  severity: warning
  for: element
  require: element.has_own_guid
  message: "{count} {count|element has|elements have} the GUID of a different element."
  why: An issue names elements by GUID, so a viewer may show the wrong one.
  remedy: Have the exporter give copied elements new GUIDs.
  examples:
    pass: {element.has_own_guid: true}
    fail: {element.has_own_guid: false}

- id: model.material-unknown
  title: Every structural element names its material
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.is_structure
  require: not element.is_material_assumed
  group: [element.substance]
  message: "{count} structural {count|element names|elements name} no known material, and {count|was|were} taken as {element.substance}."
  why: The material decides the weight, and which standard applies.
  remedy: >-
    Give {count|it|them} a material such as "RCC M25" or "Brick masonry", or set it under `overrides` in the
    project file.
  examples:
    given: {element.is_structure: true, element.substance: concrete}
    pass: {element.is_material_assumed: false}
    fail: {element.is_material_assumed: true}

- id: model.role-conflict
  title: Class and LoadBearing agree with the geometry
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.has_solid and element.role != "ignored"
  require: element.conflict == ""
  group: [element.conflict]
  message: "{count} {count|element is|elements are} {element.conflict}."
  why: The check goes by the geometry. If the label is the right one, the findings on these elements are not.
  remedy: Correct the label in the model, or set the role under `overrides` in the project file.
  examples:
    given: {element.has_solid: true, element.role: column}
    pass: {element.conflict: ""}
    fail: {element.conflict: "marked as not load-bearing, but read as column"}

- id: model.storey-mismatch
  title: Every element is filed under the storey that it is in
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.is_structure
  # Ours: footings, downstands and sunken slabs are filed under a storey that they lie a little outside.
  require: element.distance_from_storey <= 1.2 * m
  message: "{count} {count|element lies|elements lie} {actual} outside the storey that {count|it is|they are} filed under."
  why: The check goes by where elements are, but schedules and viewers go by their storey.
  remedy: Assign {count|it|them} to the right level.
  examples:
    given: {element.is_structure: true}
    pass: {element.distance_from_storey: 0.4 m}
    fail: {element.distance_from_storey: 3 m}

- id: model.implausible-size
  title: Sizes are those of a building
  clause: ""
  source: text
  severity: warning
  for: element
  when: element.is_drawn_as_structure and element.has_solid and element.role != "footing"
  # Ours: well beyond any member of a building, and well within one scaled by a wrong unit.
  require: element.thickness <= 2.5 * m and element.extent <= 600 * m
  message: "{count} {count|element measures|elements measure} {actual}, which suggests a wrong length unit."
  why: With a wrong unit every size, weight and verdict is wrong.
  remedy: Check the length unit of the export and of any linked or imported part.
  examples:
    given: {element.is_drawn_as_structure: true, element.has_solid: true, element.role: column, element.extent: 3 m}
    pass: {element.thickness: 0.3 m}
    fail: {element.thickness: 3 m}

- id: model.unsupported
  title: Every member has a load path to the ground
  clause: ""
  source: text
  severity: warning
  for: member
  when: member.role in ("column", "beam", "brace", "slab", "shear-wall", "bearing-wall")
  require: member.has_load_path
  message: "{count} {count|member has|members have} no load path to the ground."
  undetermined: The model is too incomplete to trace its loads to the ground.
  why: What nothing holds up is either drawn wrongly or will fall, and it cannot be analysed.
  remedy: Draw what holds {count|it|them} up, or close the gap to {count|its|their} support.
  examples:
    given: {member.role: beam}
    pass: {member.has_load_path: true}
    fail: {member.has_load_path: false}
