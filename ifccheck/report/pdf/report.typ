// The scrutiny report. contents.py says what the data holds.

#import "parts.typ": *
#let data = json("report.json")
#let name = data.project.name

#set document(title: name + ": earthquake scrutiny report")
// Typst carries the last of these itself, and takes other scripts from the machine's fonts.
#set text(
  font: ("Noto Sans", "Segoe UI", "Helvetica Neue", "Arial", "Liberation Sans", "Libertinus Serif"),
  size: 9pt, fill: ink, lang: "en",
)
#set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm), footer: context small(grid(
  columns: (1fr, auto), column-gutter: 6mm,
  [#name.clusters().slice(0, calc.min(70, name.clusters().len())).join(), checked on #data.checked_on. Verdict: #data.verdict.kind.],
  [Page #counter(page).display() of #counter(page).final().first()],
)))
#set heading(numbering: (..levels) => if levels.pos().len() == 1 { numbering("1", ..levels) })
#show heading.where(level: 1): it => block(above: 2.2em, below: 1.1em, sticky: true, text(size: 13pt)[#counter(heading).display()#h(0.6em)#it.body])
#show heading.where(level: 2): it => block(above: 1.8em, below: 0.9em, sticky: true, text(size: 10.5pt, it.body))
#show heading.where(level: 3): it => block(above: 1.6em, below: 0.8em, sticky: true, text(size: 9pt, it.body))
#show: breakable

// A table may be pages away from its building's heading.
#let named(building, tables) = tables.map(it => titled(
  it + if building.name != "" { (title: building.name + ": " + it.title) },
)).join()

#let each-building(body) = for building in data.buildings {
  if building.name != "" { heading(level: 2, building.name) }
  body(building)
}

#text(size: 11pt, fill: quiet)[Earthquake scrutiny report]
#block(above: 1em, below: 1.1em, text(size: 21pt, weight: "bold", name))
#data.site. #if data.buildings.len() == 1 { data.buildings.first().description } else [#data.buildings.len() buildings].

#block(width: 100%, above: 1.4em, inset: 11pt, radius: 4pt, fill: tone(data.verdict.kind).lighten(93%), {
  box(fill: tone(data.verdict.kind), radius: 2pt, inset: (x: 5pt), outset: (y: 4pt), text(fill: white, weight: "bold", upper(data.verdict.kind)))
  h(0.8em)
  text(size: 12pt, weight: "bold", data.verdict.words)
  par(data.verdict.reason)
  if data.changes != () { par(data.changes.first()) }
  small(data.screening)
})

#if data.lowered.lines != () {
  block(width: 100%, inset: 11pt, radius: 4pt, stroke: 1pt + tone("warning"), {
    result("warning", "Caution. " + data.lowered.title)
    list(..data.lowered.lines)
  })
}

#if data.first != () {
  heading(level: 2, outlined: false)[Mend first]
  grid(columns: (8mm, 1fr), row-gutter: 1.1em, ..data.first.map(it => (
    to-finding(it.number, number(it)), [#strong(it.gist) #it.remedy #result(it.kind, it.label)],
  )).flatten())
}

#if data.gaps != () {
  block(above: 1.2em, text(fill: quiet)[
    What could not be decided needs #data.gaps.first().needs#if data.gaps.len() > 1 [, and more: see _Not checked_].
  ])
}

#block(above: 1.8em, grid(
  columns: (1fr, 1fr), column-gutter: 10mm, align: horizon,
  if data.picture != none { image(data.picture, width: 100%, alt: "The structure as it was read") },
  outline(title: none, depth: 1),
))

#heading(level: 2, outlined: false)[What was checked, and with what]
#facts((
  ..data.files.map(file => ("Model", [
    #file.name (#(file.ifc_schema, file.application).filter(part => part != "").join(", ")) \
    #small[SHA-256] #box(text(font: "DejaVu Sans Mono", size: 7.5pt, file.sha256))
  ])),
  ("Program", data.product.name + " " + data.product.version),
  ("Rules", data.packs.map(pack => [#pack.title, pack version #pack.version#if not pack.builtin [ (the user's own)]]).join(linebreak())),
  ("Checked on", data.checked_on),
))

#pagebreak(weak: true)
= Design basis
#each-building(building => {
  par((building.description + ".", ..building.remarks).join(" "))
  named(building, building.basis)
})
#if data.assumptions != () {
  heading(level: 3)[Assumed]
  list(..data.assumptions)
}

= Clause by clause
#block(sticky: true)[
  The counts are of the members, storeys or buildings that each rule was tried on. A rule that is not decided has not passed.
  † marks a limit that comes from a secondary source, and ‡ one that is unconfirmed.
]
#for standard in data.standards {
  heading(level: 3, standard.title)
  let (idle, tried) = (true, false).map(is-idle => standard.clauses.filter(it => (it.kind == "idle") == is-idle))
  if tried != () {
    ruled(
      (21mm, 1fr, 20mm, 11mm, 10mm, 18mm, 15mm),
      ("Clause", "Requirement", "Result", "Pass", "Fail", "Undecided", "Findings"),
      tried.map(it => (
        it.clause,
        {
          it.title + (text: "", secondary: "\u{a0}†", unconfirmed: "\u{a0}‡").at(it.source)
          if it.assumptions != () { linebreak() + text(size: 7.3pt, fill: quiet, "Its passes rest on this: " + it.assumptions.join(" ")) }
        },
        result(it.kind, it.result),
        ..it.counts.map(count => if count > 0 { str(count) } else { "" }),
        it.findings.map(n => to-finding(n, str(n))).join(", "),
      )),
      numeric: (false, false, false, true, true, true),
    )
  }
  if tried == () [None of its rules applies.] else if idle != () {
    let names = idle.map(it => it.rule.trim(standard.name + ".", at: start, repeat: false) + if it.clause != "" { " (" + it.clause + ")" })
    block(above: 1em, small[*Rules that do not apply:* #names.join(", ").])
  }
}

= Findings
#if data.findings == () [No rule that could be decided has failed.]
#data.findings.map(finding).join()
#if data.changes.len() > 1 {
  heading(level: 3)[No longer reported]
  list(..data.changes.slice(1))
}
#if data.idle_waivers != () {
  heading(level: 3)[Waivers that had no effect]
  list(..data.idle_waivers)
}

= Not checked
#for sentence in data.blind_spots { par(strong(sentence)) }
#if data.is_whole [Every rule that applies was decided.]
#for gap in data.gaps {
  heading(level: 3, gap.extent + ": needs " + gap.needs)
  ruled((1fr, 58mm, 16mm, 12mm), ("Requirement not decided", "Clause", "At worst", "Places"), gap.rows, numeric: (false, false, false, true))
}
#if data.left_out != () {
  heading(level: 3)[Left out, as asked]
  list(..data.left_out)
}

= From weights to base shear
#for building in data.buildings { named(building, building.calculation) }

#if data.buildings.any(building => building.plots != ()) [
  = How the building responds
  #each-building(building => grid(columns: (1fr, 1fr), column-gutter: 10mm, row-gutter: 6mm, ..building.plots.map(drawing.with(width: 68mm))))
]

#if data.buildings.any(building => building.plans != ()) [
  = Plans
  #each-building(building => building.plans.map(it => plan(it, data.unmarked)).join())
]

#if data.schedules != () [
  #pagebreak(weak: true)
  = Schedules of what is needed
  #data.schedules.map(schedule).join()
]
