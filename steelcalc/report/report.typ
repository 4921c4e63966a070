// The look of a PDF report. pdf.py writes calls to these functions.

#let accent = rgb("#17456e")
#let muted = rgb("#55616d")
#let rule = 0.4pt + rgb("#b8c1ca")

#let report(title: "", author: "", kind: "", head: ("", ""), foot: "", paper: "a4", lang: "en", body) = {
  set document(title: title, author: author)
  set text(10.5pt, font: ("Libertinus Serif", "DejaVu Sans", "New Computer Modern Math"), lang: lang)
  set par(leading: 0.58em, spacing: 0.85em)
  set page(
    paper: paper,
    margin: (x: 20mm, top: 24mm, bottom: 22mm),
    header: block(stroke: (bottom: rule), inset: (bottom: 4pt), text(8.5pt, muted, {
      grid(columns: (1fr, auto), gutter: 1em, ..head)
    })),
    footer: context text(8.5pt, muted, [#foot #h(1fr) #counter(page).display("1 / 1", both: true)]),
  )
  set sub(typographic: false, size: 0.72em, baseline: 0.2em)
  set super(typographic: false, size: 0.72em)
  show heading: set text(accent)
  show heading: it => {
    let size = (14pt, 12.5pt, 11.5pt, 10.5pt).at(it.level - 1, default: 10.5pt)
    block(above: 1.5 * size, below: 0.7 * size, sticky: true, text(size, it.body))
  }
  show link: set text(accent)
  show raw: set text(8.2pt, font: ("DejaVu Sans Mono", "DejaVu Sans"))
  show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"))
  if kind != title { block(below: 9pt, text(9pt, muted, tracking: 0.08em, upper(kind))) }
  block(width: 100%, stroke: (bottom: 1.2pt + accent), inset: (bottom: 8pt), text(19pt, accent, strong(title)))
  body
}

// What was measured, for the tests: a thing's final width, the room it had and how far it was reduced.
#let record(kind, width, room, scale) = [#metadata((kind: kind, width: width.pt(), room: room.pt(), scale: scale)) <fit>]

#let display-style(body) = {
  set text(10pt)
  set par(leading: 0.65em)
  show math.equation.where(block: true): set align(left)
  show math.equation: set block(breakable: true)
  body
}

// The parts of a formula, which tex/typst_code.py writes.
#let point = $&$.body
#let nothing = math.class("normal", [])
#let plain(letter) = math.class("normal", math.upright(symbol(letter)))
#let word(letters) = math.class("normal", math.upright(letters))
#let slanted(words) = box(text(font: "New Computer Modern", style: "italic", words.replace(" ", "\u{a0}")))
#let bracket(side, letter) = if letter != "" { math.class(side, symbol(letter)) }
#let fenced(left, body, right) = math.lr([] + bracket("opening", left) + body + bracket("closing", right))
#let big(letter, size) = math.lr(size: size, bracket("opening", letter))
#let matrix = math.mat.with(delim: none, column-gap: 0em, row-gap: 0.35em)
#let strut = box(width: 0pt, height: 1em, baseline: 0.25em)
#let lines-cell(body) = math.display([] + strut + body)
#let bounded(body) = text(top-edge: "bounds", bottom-edge: "bounds", math.equation([] + strut + body))
#let tall(body) = box(bounded(body))
#let boxed(body) = box(stroke: 0.5pt, inset: (x: 3pt), outset: (y: 2pt), bounded(math.display(body)))
#let ruled(aligns, rows, columns, ..cells) = matrix((box(grid(
  columns: aligns.len(),
  align: aligns.map(side => side + horizon),
  inset: (x: 0.5em, y: 0.25em),
  ..rows.map(y => grid.hline(y: y, stroke: 0.5pt)),
  ..columns.map(x => grid.vline(x: x, stroke: 0.5pt)),
  ..cells.pos().map(bounded),
)),))

#let indented(body) = block(above: 0.65em, below: 0.9em, inset: (left: 12pt), display-style(body))

// For one that is known to fit: measuring doubles the work.
#let short-formula(parts) = indented(math.equation(block: true, [] + parts))

#let formula(parts) = indented(layout(room => {
  let body = math.equation(block: true, [] + parts)
  let need = measure(body).width
  let scale = if need > room.width { 0.99 * (room.width / need) } else { 1 }
  let fitted = if scale < 1 { text(scale * 1em, body) } else { body }
  record("equation", if scale < 1 { measure(fitted).width } else { need }, room.width, scale)
  fitted
}))

#let listing(pieces) = block(width: 100%, fill: luma(246), inset: 5pt, {
  for piece in pieces { block(spacing: 0.58em, raw(block: true, piece)) }
})

#let inked(colour: none, fill: none, body) = {
  set text(colour) if colour != none
  if fill == none { body } else { highlight(fill: fill, extent: 1pt, body) }
}

#let caption(label, clause) = block(above: 1em, below: 0.65em, sticky: true, layout(room => {
  let clause = text(9pt, muted, clause)
  let width = calc.min(measure(clause).width + 1pt, 0.5 * room.width)
  grid(columns: (1fr, width), gutter: 1em, align: (left, right), label, clause)
}))

// Columns as a browser sets them: none narrower than its longest word, and the type reduced if those do not fit.
// `cells` and `words` hold, for each column, its widest cells and its longest words. A `paired` table is two side by side.
#let tabular(cells, words, cover: false, signed: false, paired: false, ..content) = block(above: 0.8em, below: 1em, breakable: not signed, layout(room => {
  let (size, inset) = if cover { (10.5pt, 4.5pt) } else if paired { (8.5pt, 3pt) } else { (9.5pt, 4.5pt) }
  let widest(items) = calc.max(0pt, ..items.map(item => measure(text(size, item)).width)) + 2 * inset + 1pt
  let least = words.map(widest)
  let most = cells.map(widest).zip(least).map(pair => calc.max(..pair))
  if cover { least.at(0) = most.at(0) * 1.3; most.at(0) = least.at(0) }
  let scale = if least.sum() > room.width { room.width / least.sum() } else { 1 }
  let widths = if most.sum() <= room.width { most } else if scale < 1 { least.map(width => width * scale) } else {
    // Short columns stay on one line, and the long ones share what is left.
    let (low, high) = (0pt, room.width)
    let capped(cap) = least.zip(most).map(((a, b)) => calc.max(a, calc.min(b, cap)))
    for _ in range(20) {
      let cap = (low + high) / 2
      if capped(cap).sum() > room.width { high = cap } else { low = cap }
    }
    capped(low)
  }
  if signed { widths = (0.16, 0.34, 0.32, 0.18).map(share => share * room.width) }
  record("table", widths.sum(), room.width, scale)
  set text(size * scale)
  set par(leading: 0.4em) if paired
  show table.cell.where(x: 0): set text(muted) if cover
  table(
    columns: widths,
    inset: (x: inset * scale, y: if signed { 10pt } else if paired { 2.6pt } else { 3.8pt * scale }),
    stroke: if cover { none } else { (bottom: rule, rest: none) },
    ..content,
    ..if paired { (table.vline(x: calc.quo(widths.len(), 2), stroke: 0.8pt + muted),) },
  )
}))

#let head-cell = table.cell.with(fill: rgb("#e8eef4"))

#let banner(colour, body) = block(
  width: 100%,
  inset: 7pt,
  fill: colour.lighten(91%),
  stroke: (left: 2.5pt + colour),
  body,
)
#let styles = (
  pass: body => banner(rgb("#0a7a55"), strong(body)),
  fail: body => banner(rgb("#c8321b"), strong(body)),
  depends: body => banner(rgb("#c77700"), strong(body)),
  plain: body => banner(accent, strong(body)),
  notice: banner.with(rgb("#c77700")),
  remark: block.with(inset: (left: 8pt, y: 2pt), stroke: (left: 1.5pt + luma(190))),
  own: body => banner(rgb("#4b2585"), text(9.5pt, rgb("#4b2585"), font: ("DejaVu Sans", "New Computer Modern Math"), body)),
  legend: body => block(above: 0.6em, text(9pt, muted, body)),
  small: body => block(text(9pt, muted, body)),
  figure: body => block(width: 100%, breakable: false, align(center, body)),
  page: body => pagebreak(weak: true),
)

#let contents(title) = {
  heading(outlined: false, bookmarked: false, title)
  outline(title: none, depth: 3, indent: 1.2em)
  v(1.2em)
}
