//! A figure as SVG, for HTML, PDF and Markdown.

use super::{each, xml};
use crate::report::figure::{Figure, LABEL_SIZE};

pub(in crate::report) fn svg(figure: &Figure) -> String {
    let paths = each(&figure.paths, |path| {
        let points = each(&path.points, |[x, y]| format!("{x:.1},{y:.1} "));
        let (tag, fill) = path.fill.map_or(("polyline", "none".into()), |fill| ("polygon", format!("#{fill}")));
        let (stroke, thickness) = (path.stroke, path.thickness);
        format!(
            "<{tag} points=\"{}\" fill=\"{fill}\" stroke=\"#{stroke}\" stroke-width=\"{thickness}\"/>",
            points.trim_end()
        )
    });
    let labels = each(&figure.labels, |label| {
        let ([x, y], anchor) = (label.at, ["start", "middle", "end"][label.align as usize]);
        let weight = if label.strong { " font-weight=\"bold\"" } else { "" };
        format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\"{weight}>{}</text>", xml(&label.text))
    });
    let [width, height] = figure.size;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}pt\" height=\"{height}pt\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"Libertinus Serif, Cambria, Liberation Serif, serif\" font-size=\"{LABEL_SIZE}\" \
         stroke-linejoin=\"round\"><title>{}</title><rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>{paths}{labels}</svg>",
        xml(&figure.title)
    )
}
