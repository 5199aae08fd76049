tables:
  # Table 3. H2 and M1 are both listed for categories D and E, and M1 is the leaner.
  leanest_mortar:
    B: {grade: M2, mixes: "1:6 cement-sand, or 1:2:9 cement-lime-sand"}
    C: {grade: M2, mixes: "1:6 cement-sand, or 1:2:9 cement-lime-sand"}
    D: {grade: M1, mixes: "1:4 cement-sand, or 1:1:6 cement-lime-sand"}
    E: {grade: M1, mixes: "1:4 cement-sand, or 1:1:6 cement-lime-sand"}
  # The mixes of Table 3, the best grade first, in parts to one of cement.
  mortar_mixes:
    H2: [{lime: 0, sand: 4}]
    M1: [{lime: 1, sand: 6}]
    M2: [{lime: 0, sand: 6}, {lime: 2, sand: 9}]

define:
  has_rich_mortar: building.mortar_grade in ("H1", "H2", "M1")

rules:
- id: is4326.unit-strength
  title: Bricks and blocks have a crushing strength of at least 3.5 MPa
  clause: "8.1.1"
  source: text
  severity: error
  for: building
  when: building.has_bearing_masonry
  require: building.unit_strength >= 3.5 * MPa
  message: The bricks or blocks crush at {actual}; {cite} asks for {limit}.
  undetermined: The strength of the bricks or blocks is not given. {cite} asks for {limit}.
  why: Weak units crush at the toes of piers when a wall rocks.
  remedy: Specify units of at least {limit}. The loads on the walls may call for more.
  examples:
    given: {building.has_bearing_masonry: true}
    pass: {building.unit_strength: 3.5 MPa}
    fail: {building.unit_strength: 3.4 MPa}
    not_applicable: {building.has_bearing_masonry: false}
    undetermined: {}

- id: is4326.mortar
  title: The mortar is rich enough for the building's category
  clause: "Table 3"
  source: text
  severity: warning
  for: building
  when: building.has_bearing_masonry
  let:
    leanest: table.leanest_mortar[category]
  require: has_rich_mortar or building.mortar_grade == leanest["grade"]
  message: The mortar is leaner than grade {leanest["grade"]}, which {cite} gives for category {category}.
  undetermined: The mortar is not given. {cite} gives grade {leanest["grade"]} or richer for category {category}.
  why: A wall resists shear through its joints, and lean mortar lets them slide and open.
  remedy: Specify {leanest["mixes"]}, or richer.
  examples:
    given: {building.has_bearing_masonry: true, building.masonry_category: D}
    pass: [{building.mortar_grade: M1}, {building.mortar_grade: M2, building.masonry_category: C}]
    fail: {building.mortar_grade: M2}
    undetermined: {}
