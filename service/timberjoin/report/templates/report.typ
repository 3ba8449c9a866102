// Lays out the blocks of document/blocks.py. Only the source of a `Piece` is evaluated.
#let doc = json(bytes(sys.inputs.document))
#let (ink, grey, rule, wash) = (rgb("#1c2126"), rgb("#59626b"), rgb("#c9ced3"), rgb("#f1f3f5"))
#let colours = (pass: rgb("#1d6b3a"), fail: rgb("#a3170f"), info: grey)

// A long word stays whole if it fits a line, and otherwise breaks anywhere.
#let (too-long-for-a-line, too-long-for-a-cell) = (regex("\S{30,}"), regex("\S{16,}"))
#let typed(string, long: too-long-for-a-line) = if string.contains(long) {
  show long: word => box(word.text.clusters().map(box).join())
  string
} else { string }

#let span(part, ..long) = if type(part) == str { typed(part, ..long) } else {
  let (letter, subscript) = part
  box(emph(letter) + sub(typographic: false, size: 0.72em, baseline: 0.2em, subscript))
}
#let spans(parts) = parts.map(span).join()

#let sign(status) = text(font: "DejaVu Sans Mono", (pass: "✔", fail: "✘").at(status))
#let mark(it) = if it.status == "fail" {
  box(fill: colours.fail, inset: (x: 3pt), outset: (y: 2.2pt), text(
    white, weight: "bold", size: 0.9em, [#sign("fail")~#it.text],
  ))
} else if it.status == "pass" {
  box(text(colours.pass, [#sign("pass")~#it.text]))
} else { box(text(grey, emph(it.text))) }

// The frame ends at a utilisation of 1.
#let bar(it) = box(width: 2.1cm, height: 6pt, {
  let fill = if it.status == "info" { rule } else { colours.at(it.status) }
  place(rect(width: calc.min(it.utilisation, 1.16) * 1.8cm, height: 6pt, fill: fill))
  place(rect(width: 1.8cm, height: 6pt, stroke: 0.5pt + ink))
})

#let cell(it) = if type(it) == array {
  it.map(span.with(long: too-long-for-a-cell)).join()
} else if it.type == "mark" { mark(it) } else { bar(it) }

#let group(it) = block(below: 7pt, breakable: false, table(
  columns: (1fr, 1.05cm, 2.1cm),
  align: (left, left, right),
  inset: (x: 2pt, y: 2.5pt),
  table.cell(colspan: 3, fill: wash, strong(it.title)),
  ..it.values.map(each => if each.symbol == () {
    let value = align(right, typed(each.value, long: too-long-for-a-cell))
    table.cell(colspan: 3, grid(columns: (auto, 1fr), column-gutter: 8pt, each.name, value))
  } else { (each.name, spans(each.symbol), each.value) }).flatten(),
))

#let piece((source, width)) = box(text(
  calc.min(9.5pt, 11.9cm / width),
  eval("display(" + source + ")", mode: "math"),
))

#let step(it, sticky) = {
  let last = type(it.end) != str
  block(
    breakable: false,
    sticky: sticky,
    spacing: 0pt,
    fill: if last { wash },
    stroke: (top: 0.3pt + rule),
    inset: (x: 2pt, y: 4pt),
    grid(
      columns: (4.1cm, 1fr, auto),
      column-gutter: 5pt,
      align: horizon,
      {
        set par(leading: 0.4em)
        text(8.5pt, it.caption)
        if it.clause != "" { linebreak() + text(7.5pt, grey, typed(it.clause)) }
      },
      par(leading: 7pt, hanging-indent: 1.2em, it.pieces.map(piece).join(h(0.28em, weak: true))),
      if last { mark(it.end) } else { text(8pt, grey, it.end) },
    ),
  )
}

#let layouts = (
  heading: it => block(sticky: true, above: if it.level == 1 { 15pt } else { 12pt }, below: 6pt, grid(
    columns: (auto, 1fr),
    align: (left + bottom, right + bottom),
    inset: (bottom: if it.level == 1 { 3.5pt } else { 0pt }),
    stroke: if it.level == 1 { (bottom: 0.7pt + ink) },
    pad(right: 12pt, heading(level: it.level, typed(it.text))),
    text(8.5pt, grey, typed(it.aside)),
  )),
  paragraph: it => block(sticky: it.leads, spacing: 6pt, text(9pt, spans(it.text))),
  bullets: it => list(spacing: 5pt, ..it.items.map(typed)),
  picture: it => align(center, block(spacing: 8pt, layout(_ => {
    let drawing = image.with(bytes(it.svg), format: "svg", alt: it.description)
    let natural = measure(drawing(width: 13.6cm)).height
    drawing(width: 13.6cm * calc.min(1, 10cm / natural))
  }))),
  table: it => text(9pt, table(
    columns: it.columns.map(each => if each.share > 0 { each.share * 1fr } else { auto }),
    align: it.columns.map(each => (left: left, right: right).at(each.align)),
    fill: (_, row) => if row == 0 { wash },
    table.header(..it.columns.map(each => strong[#spans(each.title)])),
    ..it.rows.join().map(cell),
  )),
  values: it => block(breakable: it.breakable, text(9pt, grid(
    columns: (1fr, 1fr),
    column-gutter: 14pt,
    ..it.columns.map(groups => groups.map(group).join()),
  ))),
  signatures: it => block(breakable: false, above: 0pt, inset: (top: 1.5cm), grid(
    columns: (1fr, 1fr),
    column-gutter: 1cm,
    inset: (top: 4pt),
    stroke: (top: 0.5pt + ink),
    ..it.captions.map(each => text(8.5pt, grey, each)),
  )),
)

#let (year, month, day) = doc.day.split("-").map(int)
#set document(title: doc.title, date: datetime(year: year, month: month, day: day))
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, lang: doc.language)
#set text(hyphenate: false, ligatures: false)
#set par(leading: 0.5em)
#set table(stroke: (_, _) => (bottom: 0.3pt + rule), inset: (x: 4.5pt, y: 3pt))
#set table.cell(breakable: false)
#set math.vec(delim: "{", align: left, gap: 0.6em)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show heading: set text(10pt)
#show heading.where(level: 1): set text(12pt)
#set page(
  paper: "a4",
  margin: (left: 2cm, right: 1.3cm, top: 1.9cm, bottom: 1.7cm),
  header: text(8.5pt, grid(
    columns: (1fr, auto),
    text(grey, typed(doc.running_title)), mark(doc.verdict),
  )),
  footer: context text(8.5pt, grey)[
    #doc.footer #h(1fr)
    #doc.page.first() #counter(page).display() #doc.page.last() #counter(page).final().first()
  ],
)
#pdf.attach(
  "request.json",
  bytes(doc.request),
  relationship: "source",
  mime-type: "application/json",
  description: doc.request_caption,
)

#block(below: 7pt, text(if doc.title.len() > 70 { 13pt } else { 17pt }, strong(typed(doc.title))))
#block(above: 0pt, below: 9pt, text(10pt, grey, doc.subtitle))

#let failed = doc.verdict.status == "fail"
#let colour = colours.at(doc.verdict.status)
#block(stroke: (if failed { 2pt } else { 0.8pt }) + colour, grid(
  columns: (auto, 1fr),
  align: horizon,
  inset: (x: 9pt, y: 7pt),
  grid.cell(fill: if failed { colour }, text(
    13pt, if failed { white } else { colour }, weight: "bold",
    [#sign(doc.verdict.status)~#doc.verdict.text],
  )),
  doc.findings.map(spans).join(linebreak()),
))

#for (it, next) in doc.blocks.zip(doc.blocks.slice(1) + (none,)) {
  if it.type == "line" {
    // A utilisation never stands alone at the top of a page.
    step(it, next.type == "line" and type(next.end) != str)
  } else { layouts.at(it.type)(it) }
}
