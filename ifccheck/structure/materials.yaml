# The first entry whose words match a name wins, so "concrete block" stands before "concrete".
# Names are matched in lower case and without accents. Weights are kN/m3: those of IS 875 (Part 1)
# where it has one, and our own where marked.
- variety: air
  substance: light
  weight: 0.0
  words: '\bair\b|\bluft|\blucht|\baire\b|空气|воздух'
- variety: insulation
  substance: light
  weight: 0.5  # ours
  words: 'insul|isol|damm|aisla|\b[ex]ps\b|wool|foam|styr|neopren|保温层|隔热|утепл'
- variety: board or framing
  substance: light
  weight: 5.0  # ours
  words: 'plasterboard|gypsum|gips|dry ?wall|\bstuds?\b|placo|yeso|ceiling|membran|barrier|石膏|гипс'
- variety: glass
  substance: light
  weight: 24.6
  words: 'glas|glaz(ing|ed unit)|vidri?o|verre|玻璃|стекл'
- variety: aerated block
  substance: masonry
  weight: 7.45
  words: '\baac\b|\bclc\b|aerated|autoclav|siporex|ytong|(poren|gas|cellen|leicht)beton|celular|cellulaire|加气|газобетон|пенобетон|газоблок'
- variety: finish
  substance: finish
  weight: 20.4
  words: 'grout|screed|\btiles?\b|ceramic|terrazzo|flooring|cladding|estrich|fliese|墙面|面砖|瓦|плитк|стяжк'
- variety: hollow block
  substance: masonry
  weight: 17.65  # as solid, since the share of voids is not known
  words: 'hollow (concrete |clay )?(block|brick)|hohlblock|空心砖|空心砌块'
- variety: concrete block
  substance: masonry
  weight: 17.65
  words: 'block|\bcmu\b|concrete masonry|betonstein|betonsteen|bloque|\bbloco|parpaing|砌块|блок'
- variety: brick
  substance: masonry
  weight: 18.85
  words: 'brick|^fly.?ash(?!.*concrete)|sand.?lime|calcium.?silicate|kalksand|kalkzand|ziegel|baksteen|ladrillo|tijolo|brique|mattone|laterizio|砖|кирпич|ईंट'
- variety: plain concrete
  substance: concrete
  weight: 24.0
  words: '\bp\.?c\.?c\b|(plain|lean|mass) (cement )?concrete|blinding|magerbeton|素混凝土'
- variety: reinforced concrete
  substance: concrete
  weight: 25.0
  words: 'concret|\br\.?c\.?c\b|\brc\b|beton|betao|hormigon|calcestruzzo|\bstb\b|precast|in.?situ|hollow.?core|混凝土|砼|бетон|कंक्रीट|\bm ?-?(1[05]|[2-9][05])\b|\bc ?\d\d/\d\d|\bc[2-8][05]\b'
- variety: stone
  substance: masonry
  weight: 23.55
  words: 'stone|rubble|ashlar|laterite|granite|naturstein|piedra|pierre|pedra|石材|毛石|камень'
- variety: brick
  substance: masonry
  weight: 18.85
  words: 'masonry|mauerwerk|metselwerk|mamposteria|albanileria|alvenaria|maconnerie|muratura|砌体|кладка'
- variety: finish
  substance: finish
  weight: 20.4
  words: 'plaster|mortar|cement|render|finish|paint|marble|putz|mortel|mortero|argamassa|stuc|砂浆|抹灰|沥青|штукатур'
- variety: timber
  substance: timber
  weight: 6.28
  words: 'timber|wood|lumber|\bteak|\bpine\b|\bsal\b|deodar|bamboo|glulam|\bclt\b|holz|hout|madera|madeira|\bbois\b|legno|木|дерев|\bc(16|18|22|24|27)\b|\bgl ?\d\d'
- variety: aluminium
  substance: light
  weight: 27.0  # ours
  words: 'alumin|铝|алюмин'
- variety: steel
  substance: steel
  weight: 77.0
  words: 'steel|\biron\b|metal|stahl|staal|acero|\baco\b|acier|acciaio|钢|сталь|\bs ?(235|275|355|460)|\bq(235|345|355)|\be ?(250|350)\b|\bis ?2062|\bis[mlhw][bc]|\b(ipe|he[abm]|[rsc]hs)(\b|\d)'
- variety: soil
  substance: finish
  weight: 18.0  # ours
  words: '\bsoil\b|\bearth\b|gravel|\bsand\b|grass'
