//! A figure as a group of Word's own shapes, which stay sharp and can be edited.

use super::{each, xml};
use crate::report::figure::{Align, Figure, LABEL_SIZE, Label, Path};
use crate::report::fit::text_width;

/// English Metric Units.
fn emu(points: f64) -> i64 {
    (points * 12700.0).round() as i64
}

fn frame([x, y]: [f64; 2], [width, height]: [f64; 2]) -> String {
    format!("<a:off x=\"{}\" y=\"{}\"/><a:ext cx=\"{}\" cy=\"{}\"/>", emu(x), emu(y), emu(width), emu(height))
}

fn solid(colour: &str) -> String {
    format!("<a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill>")
}

fn path(path: &Path) -> String {
    let along = |axis: usize| path.points.iter().map(move |point| point[axis]);
    let corner = [0, 1].map(|axis| along(axis).fold(f64::MAX, f64::min));
    let size = [0, 1].map(|axis| (along(axis).fold(f64::MIN, f64::max) - corner[axis]).max(0.1));
    let moves = each(path.points.iter().enumerate(), |(index, [x, y])| {
        let tag = if index == 0 { "moveTo" } else { "lnTo" };
        format!("<a:{tag}><a:pt x=\"{}\" y=\"{}\"/></a:{tag}>", emu(x - corner[0]), emu(y - corner[1]))
    });
    let (close, fill) = path.fill.map_or(("", "<a:noFill/>".into()), |fill| ("<a:close/>", solid(fill)));
    format!(
        "<wps:wsp><wps:cNvSpPr/><wps:spPr><a:xfrm>{}</a:xfrm><a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/>\
         <a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst><a:path w=\"{}\" h=\"{}\">{moves}{close}</a:path></a:pathLst>\
         </a:custGeom>{fill}<a:ln w=\"{}\">{}<a:round/></a:ln></wps:spPr><wps:bodyPr/></wps:wsp>",
        frame(corner, size),
        emu(size[0]),
        emu(size[1]),
        emu(path.thickness),
        solid(path.stroke)
    )
}

fn label(label: &Label, room: f64) -> String {
    let ([x, y], wanted) = (label.at, 1.25 * LABEL_SIZE * text_width(&label.text) + 6.0);
    let (left, right, justified) = match label.align {
        Align::Start => (x, x + wanted, "left"),
        Align::Middle => (x - wanted / 2.0, x + wanted / 2.0, "center"),
        Align::End => (x - wanted, x, "right"),
    };
    let (left, right) = (left.max(0.0), right.min(room));
    format!(
        "<wps:wsp><wps:cNvSpPr txBox=\"1\"/><wps:spPr><a:xfrm>{}</a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>\
         <a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr><wps:txbx><w:txbxContent><w:p><w:pPr><w:spacing w:after=\"0\"/>\
         <w:jc w:val=\"{justified}\"/></w:pPr><w:r><w:rPr>{}<w:sz w:val=\"{}\"/></w:rPr><w:t>{}</w:t></w:r></w:p>\
         </w:txbxContent></wps:txbx><wps:bodyPr lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\"/></wps:wsp>",
        frame([left, y - LABEL_SIZE], [right - left, LABEL_SIZE + 4.0]),
        if label.strong { "<w:b/>" } else { "" },
        2.0 * LABEL_SIZE,
        xml(&label.text)
    )
}

/// `id` must differ between the drawings of a document.
pub(super) fn drawing(figure: &Figure, id: usize) -> String {
    let [width, height] = figure.size;
    // A group is as large as its shapes, so a white sheet gives it the size of the figure.
    let corners = vec![[0.0, 0.0], [width, 0.0], [width, height], [0.0, height]];
    let sheet = Path { points: corners, stroke: "ffffff", thickness: 0.1, fill: Some("ffffff") };
    let shapes = each([&sheet].into_iter().chain(&figure.paths), path) + &each(&figure.labels, |own| label(own, width));
    let extent = format!("cx=\"{}\" cy=\"{}\"", emu(width), emu(height));
    format!(
        "<w:r><w:drawing><wp:inline><wp:extent {extent}/><wp:docPr id=\"{id}\" name=\"Figure {id}\" descr=\"{}\"/><a:graphic>\
         <a:graphicData uri=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\"><wpg:wgp><wpg:cNvGrpSpPr/>\
         <wpg:grpSpPr><a:xfrm>{}<a:chOff x=\"0\" y=\"0\"/><a:chExt {extent}/></a:xfrm></wpg:grpSpPr>{shapes}</wpg:wgp>\
         </a:graphicData></a:graphic></wp:inline></w:drawing></w:r>",
        xml(&figure.title),
        frame([0.0, 0.0], figure.size)
    )
}
