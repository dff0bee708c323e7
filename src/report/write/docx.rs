//! A Word document, with native equations and shapes.

use super::{drawingml, each, omml, tenths, xml};
use crate::report::model::{Anchor, Block, Document, Inline, Line, Table, Tone};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const NAMESPACES: &str = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" \
    xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\" \
    xmlns:m=\"http://schemas.openxmlformats.org/officeDocument/2006/math\" \
    xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\" \
    xmlns:wp=\"http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing\" \
    xmlns:wpg=\"http://schemas.microsoft.com/office/word/2010/wordprocessingGroup\" \
    xmlns:wps=\"http://schemas.microsoft.com/office/word/2010/wordprocessingShape\"";
/// A4, with no footer on the title page.
const SECTION: &str = "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"11906\" w:h=\"16838\"/>\
    <w:pgMar w:top=\"1020\" w:right=\"850\" w:bottom=\"1134\" w:left=\"1418\" w:header=\"567\" w:footer=\"567\" w:gutter=\"0\"/>\
    <w:titlePg/></w:sectPr>";
/// An em of the body type, in twentieths of a point.
const EM: f64 = 209.5;

pub(super) fn package(document: &Document) -> zip::result::ZipResult<Vec<u8>> {
    let mut writer = Writer { chapter: 0, ids: 0, indent: 0.0 };
    let body = each(document.chapters.iter().enumerate(), |(chapter, blocks)| {
        writer.chapter = chapter;
        writer.blocks(blocks)
    });
    let page_number = "<w:r><w:tab/></w:r><w:fldSimple w:instr=\"PAGE\"><w:r><w:t>2</w:t></w:r></w:fldSimple>";
    let footer = paragraph("Footer", "", &(run("", &document.footer) + page_number));
    let properties = format!(
        "{DECLARATION}<cp:coreProperties xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\" \
         xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{}</dc:title></cp:coreProperties>",
        xml(&document.title)
    );
    let parts = [
        ("[Content_Types].xml", include_str!("docx/content-types.xml")),
        ("_rels/.rels", include_str!("docx/package-rels.xml")),
        ("docProps/core.xml", &properties),
        ("word/_rels/document.xml.rels", include_str!("docx/document-rels.xml")),
        (
            "word/document.xml",
            &format!("{DECLARATION}<w:document {NAMESPACES}><w:body>{body}{SECTION}</w:body></w:document>"),
        ),
        ("word/footer.xml", &format!("{DECLARATION}<w:ftr {NAMESPACES}>{footer}</w:ftr>")),
        ("word/settings.xml", include_str!("docx/settings.xml")),
        ("word/styles.xml", &include_str!("docx/styles.xml").replace("{lang}", document.lang.pick("en-GB", "ru-RU"))),
    ];
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        // A fixed time keeps the bytes the same from run to run.
        archive.start_file(name, SimpleFileOptions::default().last_modified_time(zip::DateTime::default()))?;
        archive.write_all(content.as_bytes())?;
    }
    Ok(archive.finish()?.into_inner())
}

fn paragraph(style: &str, properties: &str, content: &str) -> String {
    format!("<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{content}</w:p>")
}

fn run(properties: &str, text: &str) -> String {
    format!("<w:r><w:rPr>{properties}</w:rPr><w:t xml:space=\"preserve\">{}</w:t></w:r>", xml(text))
}

fn coloured(colour: &str) -> String {
    format!("<w:color w:val=\"{colour}\"/>")
}

fn shaded(colour: &str) -> String {
    format!("<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"{colour}\"/>")
}

struct Writer {
    chapter: usize,
    /// How many bookmarks and drawings there are so far.
    ids: usize,
    /// In ems.
    indent: f64,
}

impl Writer {
    fn blocks(&mut self, blocks: &[Block]) -> String {
        each(blocks, |block| self.block(block))
    }

    fn indented(&self, more: f64) -> String {
        format!("<w:ind w:left=\"{:.0}\"/>", EM * (self.indent + more))
    }

    fn new_id(&mut self) -> usize {
        self.ids += 1;
        self.ids
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Display { text, size, gap } => {
                let type_size =
                    format!("{}<w:sz w:val=\"{:.0}\"/>", if *size >= 2.0 { "<w:b/>" } else { "" }, 21.0 * size);
                let placed = format!("<w:spacing w:before=\"{:.0}\"/><w:jc w:val=\"center\"/>", EM * gap);
                paragraph("Normal", &placed, &run(&type_size, text))
            }
            Block::Heading(level, text, anchor) => paragraph(
                &format!("Heading{level}"),
                "",
                &(each(anchor, |&anchor| self.bookmark(anchor)) + &run("", text)),
            ),
            Block::Paragraph(line) => paragraph("Normal", &self.indented(0.0), &self.line(line)),
            Block::Caption(line) => paragraph("Caption", &self.indented(0.0), &self.line(line)),
            Block::List(items) => each(items, |item| paragraph("Item", "", &(run("", "–\u{2002}") + &self.line(item)))),
            Block::Equation(lines) => each(lines.iter().enumerate(), |(at, line)| {
                let left = "<m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>";
                let content = format!("<m:oMathPara>{left}{}</m:oMathPara>", omml::equation(line));
                paragraph("Normal", &self.indented(if at == 0 { 0.0 } else { 1.0 }), &content)
            }),
            Block::Table(table) => self.table(table) + &paragraph("Gap", "", ""),
            Block::Figure(figure) => {
                paragraph("Normal", "<w:jc w:val=\"center\"/>", &drawingml::drawing(figure, self.new_id()))
            }
            Block::Step { heading, citation, body } => {
                let cited = each(citation, |inline| match inline {
                    Inline::Text(text) => run(&(coloured(Tone::Quiet.colour()) + "<w:sz w:val=\"18\"/>"), text),
                    other => self.inline(other),
                });
                let heading = paragraph("Step", "", &(self.line(heading) + &run("", "\u{2003}") + &cited));
                self.indent = 2.0;
                let body = self.blocks(body);
                self.indent = 0.0;
                heading + &body
            }
            Block::PageBreak => paragraph("Gap", "", "<w:r><w:br w:type=\"page\"/></w:r>"),
        }
    }

    fn table(&mut self, table: &Table) -> String {
        let is_short = table.rows.len() <= 8;
        let rows = each(table.rows.iter().enumerate(), |(row, cells)| {
            let is_heading = row < table.headings;
            let keep = if is_heading || is_short && row + 1 < table.rows.len() { "<w:keepNext/>" } else { "" };
            let cells = each(cells.iter().zip(&table.widths).enumerate(), |(column, (cell, width))| {
                let (fill, content) = match &cell[..] {
                    [Inline::Text(text)] if table.marked.contains(&(row, column)) => {
                        (shaded("fdeeb3"), run("<w:b/>", text))
                    }
                    _ => (if is_heading { shaded("f0f2f4") } else { String::new() }, self.line(cell)),
                };
                let content = paragraph("Cell", keep, &content);
                format!(
                    "<w:tc><w:tcPr><w:tcW w:w=\"{:.0}\" w:type=\"dxa\"/>{fill}</w:tcPr>{content}</w:tc>",
                    EM * width
                )
            });
            format!(
                "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{cells}</w:tr>",
                if is_heading { "<w:tblHeader/>" } else { "" }
            )
        });
        format!(
            "<w:tbl><w:tblPr><w:tblStyle w:val=\"Grid\"/><w:tblW w:w=\"{:.0}\" w:type=\"dxa\"/><w:tblInd w:w=\"{:.0}\" w:type=\"dxa\"/>\
             <w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>{}</w:tblGrid>{rows}</w:tbl>",
            EM * table.widths.iter().sum::<f64>(),
            EM * self.indent,
            each(&table.widths, |width| format!("<w:gridCol w:w=\"{:.0}\"/>", EM * width))
        )
    }

    fn bookmark(&mut self, anchor: Anchor) -> String {
        let (id, name) = (self.new_id(), anchor.id(self.chapter));
        format!("<w:bookmarkStart w:id=\"{id}\" w:name=\"{name}\"/><w:bookmarkEnd w:id=\"{id}\"/>")
    }

    fn line(&mut self, line: &Line) -> String {
        each(line, |inline| self.inline(inline))
    }

    fn inline(&mut self, inline: &Inline) -> String {
        match inline {
            Inline::Text(text) => run("", text),
            Inline::Strong(text) => run("<w:b/>", text),
            Inline::Toned(text, Tone::Quiet) => run(&coloured(Tone::Quiet.colour()), text),
            Inline::Toned(text, tone) => run(&format!("<w:b/>{}", coloured(tone.colour())), text),
            // Word centres an equation that has a paragraph to itself; the empty-looking run keeps it in the line.
            Inline::Math(math) => omml::equation(math) + &run("", "\u{200b}"),
            Inline::Link(text, anchor) => {
                format!(
                    "<w:hyperlink w:anchor=\"{}\">{}</w:hyperlink>",
                    anchor.id(self.chapter),
                    run(&coloured("1f5fa8"), text)
                )
            }
            Inline::Target(anchor) => self.bookmark(*anchor),
            &Inline::Bar(share, tone) => {
                let cells = |colour, count| run(&(coloured(colour) + "<w:sz w:val=\"14\"/>"), &"█".repeat(count));
                cells(tone.colour(), tenths(share)) + &cells("dfe3e8", 10 - tenths(share))
            }
        }
    }
}
