tables:
  # Table 6: deformed bars, by the span between the centres of cross walls. A span between two rows
  # takes the longer.
  band_bars:
    5 m:
      B: {bars: 2, diameter: 8 mm}
      C: {bars: 2, diameter: 8 mm}
      D: {bars: 2, diameter: 8 mm}
      E: {bars: 2, diameter: 10 mm}
    6 m:
      B: {bars: 2, diameter: 8 mm}
      C: {bars: 2, diameter: 8 mm}
      D: {bars: 2, diameter: 10 mm}
      E: {bars: 2, diameter: 12 mm}
    7 m:
      B: {bars: 2, diameter: 8 mm}
      C: {bars: 2, diameter: 10 mm}
      D: {bars: 2, diameter: 12 mm}
      E: {bars: 4, diameter: 10 mm}
    8 m:
      B: {bars: 2, diameter: 10 mm}
      C: {bars: 2, diameter: 12 mm}
      D: {bars: 4, diameter: 10 mm}
      E: {bars: 4, diameter: 12 mm}
  # The least depth, by the number of bars.
  band_depth: {3: 75 mm, .inf: 150 mm}
  band_links: {diameter: 6 mm, spacing: 150 mm}
  # Cl. 8.6: a band in hollow blocks has more steel, in four bars.
  hollow_block_band: {bars: 4, area_factor: 1.25}

define:
  band_entry: row_for(table.band_bars, min(band.span, table.wall_limits["span"]))[category]
  band_entry_bar: table.mild_bar[band_entry["diameter"]] if building.has_mild_bars else band_entry["diameter"]
  band_bars: table.hollow_block_band["bars"] if bearing_wall.is_hollow_block else band_entry["bars"]
  band_area: >-
    band_entry["bars"] * pi / 4 * band_entry_bar ** 2
    * (table.hollow_block_band["area_factor"] if bearing_wall.is_hollow_block else 1)
  band_bar: row_for(table.stock_bar, sqrt(4 * band_area / (pi * band_bars)))
  band_depth: row_for(table.band_depth, band_bars)
  gap_length: round_down(band_run.gap + 5 * mm, 10 * mm) # to the nearest centimetre
  needs_plinth_band: band.is_on_masonry_footing and (building.soil == "soft" or building.is_on_uneven_soil)

rules:
- id: is4326.lintel-band
  title: A lintel band runs unbroken over every bearing wall
  clause: "8.4.2"
  source: text
  severity: error
  for: band_run
  when: band.level == "lintel"
  # The schedule of bands shows these.
  let: &section
    width: bearing_wall.thickness
    depth: band_depth
    bars: band_bars
    is_past_table: band.span > table.wall_limits["span"]
    diameter: band_bar
    link: table.band_links["diameter"]
    link_spacing: table.band_links["spacing"]
  require: band_run.gap <= 0
  message: >-
    {count} {count|stretch|stretches} of bearing wall, {gap_length:m} long, {count|has|have} no lintel band; {cite} asks for
    one over every bearing wall, unbroken round the corners.
  why: >-
    The lintel band ties the walls into a box and carries each wall's sideways load to the cross walls. Loose lintels
    do neither.
  remedy: >-
    Add a lintel band {width} wide and {depth} deep, with at least {bars} bars of {diameter} and {link} links at
    {link_spacing}, at the level of the door and window heads and joined to the bands of the cross walls. The
    schedule of bands gives each wall's size.
  examples:
    given: {band.level: lintel, band.span: 4 m, building.masonry_category: E, building.has_mild_bars: false,
            bearing_wall.thickness: 230 mm, bearing_wall.is_hollow_block: false}
    pass: {band_run.gap: 0 mm}
    fail: {band_run.gap: 1200 mm}
    not_applicable: {band.level: roof}

- id: is4326.roof-band
  title: A band runs under each floor and roof, unless a concrete slab bears on the wall
  clause: "8.4.3"
  source: text
  severity: error
  for: band_run
  when: band.level == "roof"
  let: *section
  require: band_run.gap <= 0
  message: >-
    {count} {count|stretch|stretches} of bearing wall, {gap_length:m} long, {count|has|have} neither a band under the floor
    or roof nor a cast slab on {table.definitions["slab_bearing_share"]:percent} of {count|its|their} thickness; {cite} asks for one or the other.
  undetermined: >-
    No floor or roof is drawn over {count} bearing {count|wall|walls}. {cite} asks for a band under any that is
    not a cast concrete slab.
  why: Joists, trusses and precast units rest on the walls without tying them, so the walls spread and drop them.
  remedy: >-
    Add a band {width} wide and {depth} deep just under the floor or roof, with at least {bars} bars of {diameter} and {link}
    links at {link_spacing}; the schedule of bands gives each wall's size. Or carry a cast concrete slab over at least
    {round_up(table.definitions["slab_bearing_share"] * width, 5 * mm)} of the wall's thickness.
  examples:
    given: {band.level: roof, band.span: 4 m,
            building.masonry_category: E, building.has_mild_bars: false, bearing_wall.thickness: 230 mm,
            bearing_wall.is_hollow_block: false}
    pass: {band_run.gap: 0 mm}
    fail: {band_run.gap: 3770 mm}
    undetermined: {}

- id: is4326.gable-band
  title: A band runs along the top of each gable
  clause: "8.4.4"
  source: text
  severity: error
  for: band_run
  when: band.level == "gable"
  let: *section
  require: band_run.gap <= 0
  message: >-
    {count} {count|stretch|stretches} of gable, {gap_length:m} long in plan, {count|has|have} no band along the top; {cite}
    asks for one.
  why: A gable is a tall wall with a free edge where the shaking is strongest, and is often the first to fall.
  remedy: >-
    Add a gable band {width} wide and {depth} deep under the purlins, with at least {bars} bars of {diameter} and {link} links
    at {link_spacing}, joined to the band at the eaves. The schedule of bands gives each wall's size.
  examples:
    given: {band.level: gable, band.span: 4 m,
            building.masonry_category: E, building.has_mild_bars: false, bearing_wall.thickness: 230 mm,
            bearing_wall.is_hollow_block: false}
    pass: {band_run.gap: 0 mm}
    fail: {band_run.gap: 3770 mm}

- id: is4326.plinth-band
  title: Masonry footings on soft or uneven soil have a plinth band
  clause: "8.4.6"
  source: text
  severity: error
  for: band_run
  # A band that is there passes, even if nothing says whether it is needed.
  when: band.level == "plinth" and (needs_plinth_band or (not known(needs_plinth_band) and band_run.gap <= 0))
  let: *section
  require: band_run.gap <= 0
  message: >-
    {count} {count|stretch|stretches} of bearing wall, {gap_length:m} long, {count|has|have} no plinth band; {cite} asks for
    one on unreinforced footings in soft or uneven soil.
  undetermined: >-
    No plinth band is drawn under {count} {count|stretch|stretches} of bearing wall. {cite} asks for one if the footings
    are unreinforced and the soil is soft or uneven.
  why: Unreinforced strips follow the ground as it settles, and crack the walls over them.
  remedy: >-
    Add a plinth band {width} wide and {depth} deep on the foundation wall, with at least {bars} bars of {diameter} and {link}
    links at {link_spacing}; the schedule of bands gives each wall's size. Or use reinforced concrete strips.
  examples:
    given: {band.level: plinth, band.is_on_masonry_footing: true, building.soil: soft,
            building.is_on_uneven_soil: false, band.span: 4 m,
            building.masonry_category: E, building.has_mild_bars: false, bearing_wall.thickness: 230 mm,
            bearing_wall.is_hollow_block: false}
    pass: {band_run.gap: 0 mm}
    fail: [{band_run.gap: 3770 mm}, {band_run.gap: 3770 mm, building.soil: rock, building.is_on_uneven_soil: true}]
    not_applicable: [{building.soil: medium}, {band.is_on_masonry_footing: false}]

- id: is4326.band-section
  title: Bands are as wide as the wall, deep enough for their bars, and of M15 or better
  clause: "8.4.5"
  source: text
  severity: error
  for: band
  when: &judged band.is_provided and (band.level != "plinth" or needs_plinth_band)
  let:
    depth: row_for(table.band_depth, max(band_bars, band.bar_count) if known(band.bar_count) else band_bars)
    grade: 15 * MPa
    # A band in hollow blocks is cast inside U-blocks, whose shells make up the width.
    is_wide: band.width >= bearing_wall.thickness or bearing_wall.is_hollow_block
    fault: '"shallow" if band.depth < depth else "narrow" if not is_wide else "weak"'
  require: band.depth >= depth and is_wide and (band.is_brickwork or band.fck >= grade)
  group: [fault]
  message: >-
    The {band.level} band is too {fault} in {count} {count|panel|panels}: {actual}, where {cite} asks for {limit}.
  undetermined: >-
    The section of the bands could not be judged in {count} {count|panel|panels}. {cite} asks for the wall's width, a
    depth of {depth} and concrete of {grade}.
  why: A band works as a beam lying on its side, and needs the wall's full width and cover over its bars.
  remedy: Make it {bearing_wall.thickness} wide and at least {depth} deep, in concrete of {grade} or better.
  examples:
    given: {band.level: lintel, band.is_provided: true, band.is_brickwork: false, band.width: 230 mm,
            band.depth: 75 mm, band.fck: 15 MPa, band.span: 4 m,
            building.masonry_category: E, building.has_mild_bars: false, bearing_wall.thickness: 230 mm,
            bearing_wall.is_hollow_block: false}
    pass: [{}, {band.span: 7 m, band.depth: 150 mm}, {band.is_brickwork: true, band.fck: unknown}]
    fail: [{band.depth: 74 mm}, {band.span: 7 m}, {band.bar_count: 4}, {band.width: 200 mm}, {band.fck: 10 MPa}]
    not_applicable: {band.is_provided: false}
    undetermined: {band.fck: unknown}

- id: is4326.band-steel
  title: Bands have the bars and links that their span calls for
  clause: "Table 6"
  source: text
  severity: error
  for: band
  when: *judged
  let:
    link: table.band_links["diameter"]
    link_spacing: table.band_links["spacing"]
    # Past the table's last row this is undetermined, until the project says that the wall is calculated.
    is_in_table: building.has_calculated_walls or row_for(table.band_bars, band.span)[category]["bars"] > 0
    fault: >-
      "too little steel" if band.bar_area < band_area else "too few bars" if band.bar_count < band_bars else
      "links that are too thin" if band.link_diameter < link else "links that are too far apart"
  require: >-
    band.bar_area >= band_area and band.bar_count >= band_bars
    and (band.is_brickwork or (band.link_diameter >= link and band.link_spacing <= link_spacing)) and is_in_table
  group: [band_bars, band_bar, fault]
  message: >-
    The {band.level} band has {fault} in {count} {count|panel|panels} of {band.span}: {actual}, where {cite} asks for
    {limit} in category {category}.
  undetermined: >-
    The steel of the {band.level} band could not be judged in {count} {count|panel|panels} of {band.span}. {cite} asks
    for {band_bars} bars of {band_bar} in category {category}, with {link} links at {link_spacing}.
  why: The bars are what holds the walls together once the masonry has cracked.
  remedy: Give it {band_bars} bars of {band_bar}, with {link} links at {link_spacing}.
  examples:
    given: {band.level: lintel, band.is_provided: true, band.is_brickwork: false, band.bar_count: 2,
            band.bar_area: 157.1 mm2, band.link_diameter: 6 mm, band.link_spacing: 150 mm,
            building.has_calculated_walls: false, band.span: 4 m,
            building.masonry_category: E, building.has_mild_bars: false, bearing_wall.thickness: 230 mm,
            bearing_wall.is_hollow_block: false}
    pass: {}
    fail:
    - {band.span: 5.1 m}
    - {band.bar_count: 1}
    - {band.link_diameter: 5 mm}
    - {band.link_spacing: 160 mm}
    - {building.has_mild_bars: true}
    - {bearing_wall.is_hollow_block: true}
    not_applicable: {band.is_provided: false}
    undetermined: [{band.bar_area: unknown}, {band.span: 9 m, band.bar_count: 4, band.bar_area: 800 mm2}]
