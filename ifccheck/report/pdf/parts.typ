// The parts that the report is built of. Every string from the data is shown as it is: none is evaluated.

#let ink = rgb("#1d2733")
#let quiet = rgb("#566270")
#let rule = rgb("#d9dee4")
#let tones = (
  error: rgb("#b8161c"), fail: rgb("#b8161c"), warning: rgb("#a35200"), incomplete: rgb("#a35200"),
  note: rgb("#1a5fb4"), undetermined: rgb("#6a43b8"), pass: rgb("#1a6e3c"),
)
#let tone(kind) = tones.at(kind, default: quiet)
#let small(body) = text(size: 8pt, fill: quiet, body)

// A name with no space in it may still break, and so stays inside its cell.
#let breakable(body) = {
  show regex("[!-~]{28,}"): word => word.text.clusters().chunks(4).map(part => box(part.join())).join()
  // A number stays on one line with its unit, and with the standard or clause that it names. So do coordinates.
  show regex("\\d (%|(mm|m|s|kN|kNm|MPa|deg)[²³]?\\b)|\\b(IS|cl\\.) \\d|\\(-?[\\d.]+(, -?[\\d.]+){1,2}\\)"): words => words.text.replace(" ", "\u{a0}")
  body
}

#let result(kind, words) = text(
  fill: tone(kind), weight: if kind in ("error", "warning") { "bold" } else { "regular" }, words,
)

#let number(entry) = box(
  fill: tone(entry.kind), radius: 6pt, inset: (x: 3.6pt), outset: (y: 2.8pt),
  text(fill: white, size: 8pt, weight: "bold", str(entry.number)),
)

#let to-finding(n, body) = link(label("finding-" + str(n)), body)

#let facts(rows, width: 22mm) = grid(
  columns: (width, 1fr), column-gutter: 2mm, row-gutter: 0.85em,
  ..rows.filter(row => row.at(1) != "").map(row => (text(fill: quiet, row.at(0)), row.at(1))).flatten(),
)

#let ruled(columns, heads, rows, numeric: (), total: ()) = {
  set text(size: if heads.len() > 7 { 7.5pt } else { 8.3pt }, number-width: "tabular")
  set par(leading: 0.55em)
  table(
    columns: columns,
    align: (x, y) => (if numeric.at(x, default: false) { right } else { left }) + if y == 0 { bottom } else { top },
    inset: (x, y) => (left: if x == 0 { 0pt } else { 4pt }, right: if x + 1 == heads.len() { 0pt } else { 4pt }, y: 3.8pt),
    stroke: (x, y) => (bottom: if y == 0 { 0.6pt + quiet } else { 0.4pt + rule }),
    table.header(..heads.map(head => text(fill: quiet, weight: "bold", head.replace("/", "\u{2060}/\u{2060}")))),
    ..rows.flatten(),
    ..total.map(strong),
  )
}

// In letters. Each column has room for its longest word, and the rest of the line goes to those with more to say.
#let widths(it) = {
  let longest(texts, most) = calc.min(most, calc.max(..texts.map(cell => cell.clusters().len())))
  let needs = it.columns.enumerate().map(((x, head)) => {
    let cells = it.rows.map(row => row.at(x))
    let usual = cells.map(cell => calc.min(cell.clusters().len(), 60)).sum() / cells.len()
    let least = longest((..cells, head).map(cell => cell.split(" ")).flatten(), 16) + 2.5
    (least, calc.max((longest(cells, 45) + 2 * usual) / 3 + 2.5 - least, 0.3 * (head.len() - least), 1))
  })
  let spare = calc.max(112 - needs.map(array.first).sum(), 0) / needs.map(array.last).sum()
  needs.map(((least, more)) => (least + more * calc.min(spare, 1.5)) * 1fr)
}

#let titled(it) = block(breakable: it.rows.len() > 12, above: 1.6em, {
  heading(level: 3, it.title)
  ruled(widths(it), it.columns, it.rows, numeric: it.numeric, total: it.total)
  if it.note != "" { block(above: 0.8em, small(it.note)) }
})

// A long one comes in parts, such as a storey each, with its note ahead of them.
#let schedule(it) = if it.parts == () { titled(it) } else {
  heading(level: 2, it.title)
  if it.note != "" { block(sticky: true, small(it.note)) }
  it.parts.map(part => titled(part + (title: it.title + ": " + part.title))).join()
}

#let drawing(it, width: 100%) = block(breakable: false, {
  image(it.file, width: width, alt: it.title)
  block(above: 0.5em, small[#text(fill: ink, weight: "bold", it.title + ".") #it.caption])
})

#let finding(it) = block(above: 1.6em, {
  block(breakable: false, {
    line(length: 100%, stroke: 0.6pt + quiet)
    [#metadata(none)#label("finding-" + str(it.number))]
    grid(
      columns: (8mm, 1fr), row-gutter: 0.9em,
      number(it), strong(it.message),
      [], (result(it.kind, it.label), upper(it.change), it.reference, small(it.rule)).filter(part => part != "").join(h(1em)),
    )
    pad(left: 8mm, grid(
      columns: (1fr, auto), column-gutter: if it.picture == none { 0mm } else { 4mm },
      facts(it.facts, width: 18mm),
      if it.picture != none { image(it.picture, width: 60mm, alt: it.gist) },
    ))
    let places = (columns: ("Where", "Working"), rows: it.places)
    if it.places != () { block(above: 0.9em, pad(left: 8mm, ruled(widths(places), places.columns, places.rows))) }
    if it.rest != "" { pad(left: 8mm, small(it.rest)) }
  })
  // The long walls have a row each, and the short ones are in pairs.
  let walls = it.elevations.map(wall => grid.cell(
    colspan: if wall.is_wide { 2 } else { 1 },
    drawing(wall + (title: "Finding " + str(it.number) + ": " + wall.title)),
  ))
  if walls != () { pad(left: 8mm, grid(columns: (1fr, 1fr), column-gutter: 4mm, row-gutter: 4mm, ..walls)) }
})

#let plan(it, unmarked) = {
  let picture = image(it.file, width: 100%, alt: it.title)
  let title = heading(level: 3, it.title) + small(it.caption)
  // As many findings in words as fit beside the picture, or on its page.
  let most = calc.min(if it.is_wide { 14 } else { 6 }, it.marked.len())
  let (told, rest) = (it.marked.slice(0, most), it.marked.slice(most))
  let marks = {
    set text(size: 8pt)
    if it.marked == () { par(unmarked) }
    grid(columns: (7mm, 1fr) * if it.is_wide { 2 } else { 1 }, column-gutter: (0mm, 4mm, 0mm), row-gutter: 1em, ..told.map(mark => (
      to-finding(mark.number, number(mark)),
      [#mark.gist #small(mark.label + ", " + mark.extent + ".")],
    )).flatten())
    if rest != () { par(leading: 1em)[Also #rest.map(mark => to-finding(mark.number, number(mark))).join(" ")] }
  }
  block(breakable: false, above: 1.8em, if it.is_wide { title + picture + marks } else {
    grid(columns: (100mm, 1fr), column-gutter: 4mm, picture, title + marks)
  })
}
