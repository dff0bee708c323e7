// The page and the functions that the generated source calls. All text arrives as strings, never as markup.
#let grey = rgb("#5a6068")
#let rule = 0.5pt + rgb("#c4c9cf")

#let report(title, lang, footer, body) = {
  set document(title: title, date: none)
  set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10.5pt, lang: lang, hyphenate: false)
  set page(
    paper: "a4",
    margin: (left: 25mm, right: 15mm, top: 18mm, bottom: 20mm),
    footer: context if here().page() > 1 {
      text(9pt, grey, grid(columns: (1fr, auto), gutter: 1em, footer, counter(page).display("1 / 1", both: true)))
    },
  )
  set par(leading: 0.55em, spacing: 0.75em)
  set block(spacing: 0.75em)
  show heading: set block(above: 1.3em, below: 0.7em)
  show heading.where(level: 1): set text(14.5pt)
  show heading.where(level: 2): set text(12pt)
  show heading.where(level: 3): it => block(width: 100%, stroke: (bottom: rule), inset: (bottom: 0.35em), sticky: true, emph(it.body))
  show link: set text(rgb("#1f5fa8"))
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif", "DejaVu Sans Mono"))
    show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set block(spacing: 0.6em)
  body
}

#let all(..parts) = parts.pos().map(part => [#part]).join([], default: [])
#let toned(colour, body) = text(rgb(colour), body)
#let target(name) = [#metadata(none)#label(name)]
#let go(name, body) = link(label(name), body)
#let bar(share, colour) = box(width: 6em, height: 0.6em, fill: rgb("#dfe3e8"), box(width: share * 100%, height: 100%, fill: rgb(colour)))
#let display(size, gap, body) = {
  v(gap * 1em)
  align(center, text(size * 1em, weight: if size >= 2 { "bold" } else { "regular" }, body))
}
#let caption(body) = block(sticky: true, below: 0.5em, text(0.9em, body))
#let picture(svg, title) = align(center, image(bytes(svg), format: "svg", alt: title))

#let marked(body) = table.cell(fill: rgb("#fdeeb3"), strong(body))
#let cells(widths, head, body) = block(breakable: body.len() > 4 * widths.len(), text(0.9em, table(
  columns: widths.map(width => width * 10.47pt),
  stroke: rule,
  inset: (x: 0.45em, y: 0.42em),
  fill: (_, row) => if row * widths.len() < head.len() { rgb("#f0f2f4") },
  table.header(..head),
  ..body,
)))

#let step(title, citation, body) = {
  // The citation shares the title's last line if it fits, and else stands whole on the next.
  block(sticky: true, above: 1.1em, below: 0.65em, width: 100%, par(hanging-indent: 2em, {
    title
    h(1em)
    box()
    h(1fr)
    sym.wj
    box(text(0.85em, grey, align(right, citation)))
  }))
  if body != all() { pad(left: 2em, body) }
}

// Mathematics.
#let words(body) = math.class("normal", text(font: "Libertinus Serif", body))
#let sign(text) = math.class(if text in "+−·/" { "binary" } else { "relation" }, [#symbol(if text == "·" { "⋅" } else { text })])
#let letters(text) = math.italic(all(..text.clusters().map(symbol)))
#let scripts(base, below, above) = math.attach(base, br: below, tr: above)
#let fenced(open, body, close) = math.lr(all(symbol(open), body, symbol(close)))
#let large(text, below, above, body) = all(math.attach([#symbol(text)], b: below, t: above), body)
#let running(body) = box(math.equation(body))
#let tall(body) = box(text(top-edge: "bounds", bottom-edge: "bounds", math.equation(math.display(body))))
#let lines(..lines) = block(breakable: lines.pos().len() > 4, for (at, line) in lines.pos().enumerate() {
  pad(left: if at > 0 { 1.5em } else { 0em }, math.equation(block: true, line))
})
