tables:
  # Table 2, by importance factor and zone. A factor between the rows takes the row above it.
  # Category A lapsed with zone I, so no table here has its rows.
  category:
    1.0: {II: B, III: C, IV: D, V: E}
    1.5: {II: C, III: D, IV: E, V: E}

  # Table 5, by category and the most storeys of each row. Mortar, the lintel, roof, gable and plinth
  # bands and roof bracing are asked for in every row of categories B to E.
  measures:
    B:
      3: {corner_bars: false, jamb_bars: false, dowels: false}
      4: {corner_bars: true, jamb_bars: false, dowels: false}
    C:
      2: {corner_bars: false, jamb_bars: false, dowels: false}
      4: {corner_bars: true, jamb_bars: true, dowels: false}
    D:
      2: {corner_bars: true, jamb_bars: true, dowels: false}
      4: {corner_bars: true, jamb_bars: true, dowels: true}
    E:
      3: {corner_bars: true, jamb_bars: true, dowels: true}

  most_storeys: {B: 4, C: 4, D: 4, E: 3}

  # What the reading of the walls needs. The share is that of cl. 8.4.3. The standard does not say
  # what a ventilator is, so its sill height is our own choice.
  definitions: {slab_bearing_share: 0.75, ventilator_sill_metres: 1.8}

  # The standard's ah is that of IS 1893:1984. The basic coefficients are from SP 22, and the soil
  # factors are from recall.
  basic_coefficient: {II: 0.02, III: 0.04, IV: 0.05, V: 0.08}
  soil_factor: {rock: 1.0, medium: 1.2, soft: 1.5}

  # The plain mild bar that stands for each deformed one (notes to Tables 6 and 7).
  mild_bar: {8 mm: 10 mm, 10 mm: 12 mm, 12 mm: 16 mm, 16 mm: 20 mm, 20 mm: 25 mm}

  # The sizes that a remedy rounds up to.
  stock_bar: {8 mm: 8 mm, 10 mm: 10 mm, 12 mm: 12 mm, 16 mm: 16 mm, 20 mm: 20 mm, 25 mm: 25 mm,
              32 mm: 32 mm, 40 mm: 40 mm, .inf: 50 mm}

define:
  category: building.masonry_category
  # A building that is too tall fails is4326.storeys, and takes the last row of the other tables.
  table_storeys: min(building.storeys, table.most_storeys[category])
  measures: row_for(table.measures[category], table_storeys)
  ah: table.basic_coefficient[building.zone] * building.importance * table.soil_factor[building.soil]
