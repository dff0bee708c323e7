//! XLSX in and out.

use crate::common::{Folder, Random};
use crate::schedule_pack::{check, column, folder, run, verdicts};
use calamine::{Data, Reader, Xlsx};
use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;

/// A sheet with a title, a header on row 3, and `count` members that pass at 0.4.
fn sheet(name: &str, count: u32) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap().write(0, 0, "Posts").unwrap();
    sheet.write_row(2, 0, ["id", "kind", "b [mm]", "N [kN]", "M [kN*m]", "mu", "grade"]).unwrap();
    for row in 3..3 + count {
        sheet
            .write_row(row, 0, [&*format!("{name}{}", row + 1), "t.k"])
            .unwrap()
            .write_row(row, 2, [500, 100])
            .unwrap();
    }
    sheet
}

fn book(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut book = Workbook::new();
    sheets.into_iter().for_each(|sheet| book.push_worksheet(sheet));
    book.save_to_buffer().unwrap()
}

fn part(book: &[u8], name: &str) -> String {
    let mut text = String::new();
    zip::ZipArchive::new(Cursor::new(book)).unwrap().by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

fn with_part(book: &[u8], name: &str, content: &[u8]) -> Vec<u8> {
    let (mut old, mut new) =
        (zip::ZipArchive::new(Cursor::new(book)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())));
    for index in 0..old.len() {
        let file = old.by_index(index).unwrap();
        if file.name_raw() != name.as_bytes() {
            new.raw_copy_file(file).unwrap();
        }
    }
    new.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    new.write_all(content).unwrap();
    new.finish().unwrap().into_inner()
}

fn cells(folder: &Folder, name: &str, sheet: &str) -> Vec<Vec<Data>> {
    let mut book: Xlsx<_> = calamine::open_workbook(folder.path(name)).unwrap();
    book.worksheet_range(sheet).unwrap().rows().map(<[Data]>::to_vec).collect()
}

#[test]
fn numbers_texts_formulas_and_merged_cells_are_read() {
    let mut sheet = sheet("A", 5);
    sheet.write(3, 3, "100,0").unwrap().write(4, 3, Formula::new("=D4*2").set_result("200")).unwrap();
    sheet.write(5, 3, 1.125).unwrap();
    sheet.merge_range(6, 6, 7, 6, "М50", &Format::new()).unwrap();
    let run = check("s.xlsx", book([sheet]), "");
    assert_eq!(verdicts(&run), "A4 pass 0.4; A5 pass 0.8; A6 pass 0.0045; A7 pass 0.8; A8 pass 0.8");
}

#[test]
fn a_cell_that_is_not_what_it_shows_is_refused() {
    let (mut sheet, formatted) = (sheet("A", 5), |code| Format::new().set_num_format(code));
    sheet.write_with_format(4, 5, 0.004, &formatted("0.0%")).unwrap();
    sheet.write_with_format(5, 4, 45446, &formatted("dd.mmm")).unwrap();
    sheet.write(6, 4, Formula::new("=D4*2")).unwrap();
    sheet.write_with_format(7, 5, 0.4, &formatted("0.0\"%\"")).unwrap();
    let bytes = book([sheet]);
    let run = check("s.xlsx", &bytes, "");
    assert_eq!(verdicts(&run), "A4 pass 0.4; A5 invalid; A6 invalid; A7 invalid; A8 pass 0.4");
    let causes =
        ["row 5, column F (mu): mu is a pure number", "holds a date, 2024-06-03", "formula but not its result"];
    column(&run, "messages")[1..]
        .iter()
        .zip(causes)
        .for_each(|(message, cause)| assert!(message.contains(cause), "{message}"));
    let name = "xl/worksheets/sheet1.xml";
    for (cell, cause) in [("><f>D4*2</f></c>", "not its result"), (" t=\"e\"><v>#REF!</v></c>", "the error #REF!")] {
        let xml = part(&bytes, name).replace("><f>D4*2</f><v>0</v></c>", cell);
        assert!(column(&check("s.xlsx", with_part(&bytes, name, xml.as_bytes()), ""), "messages")[3].contains(cause));
    }
}

#[test]
fn the_sheet_is_found_or_asked_for() {
    let mut notes = Worksheet::new();
    notes.write(0, 0, "note").unwrap();
    assert_eq!(verdicts(&check("s.xlsx", book([notes, sheet("A", 1)]), "")), "A4 pass 0.4");
    let two = book([sheet("A", 1), sheet("B", 1)]);
    assert!(check("s.xlsx", &two, "").stderr.contains("several sheets of s.xlsx hold members: A, B"));
    assert_eq!(verdicts(&check("s.xlsx", &two, "--sheet b")), "B4 pass 0.4");
    assert_eq!(verdicts(&check("s.xlsx", &two, "--sheet 2")), "B4 pass 0.4");
    assert!(check("s.xlsx", &two, "--sheet C").stderr.contains("unknown-sheet"));
}

#[test]
fn a_small_file_cannot_cost_much() {
    let (bytes, sheet) = (book([self::sheet("A", 1)]), "xl/worksheets/sheet1.xml");
    let with_rows = |rows: &str| part(&bytes, sheet).replace("</sheetData>", &format!("{rows}</sheetData>"));
    let long_string = part(&bytes, "xl/sharedStrings.xml").replace("Posts", &"x".repeat(1 << 20));
    let long_format = format!("<styleSheet><numFmt formatCode=\"{}\"/>{}", "0".repeat(100_000), "<xf/>".repeat(10_000));
    for hostile in [
        with_part(&bytes, "xl/sharedStrings.xml", &vec![b' '; 33 << 20]),
        with_part(&bytes, "xl/styles.xml", long_format.as_bytes()),
        book((0..60).map(|_| Worksheet::new())),
        with_part(&bytes, sheet, with_rows("<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>").as_bytes()),
        with_part(
            &with_part(&bytes, "xl/sharedStrings.xml", long_string.as_bytes()),
            sheet,
            with_rows(&"<c r=\"A9\" t=\"s\"><v>0</v></c>".repeat(1000)).as_bytes(),
        ),
    ] {
        let run = check("s.xlsx", hostile, "");
        assert!(run.status == 2 && run.stderr.contains("too-large"), "{}", run.stderr);
    }
}

#[test]
fn a_damaged_file_is_no_crash() {
    let (bytes, name, folder, mut random) = (book([sheet("A", 2)]), "xl/worksheets/sheet1.xml", folder(), Random(3));
    for content in [&b""[..], b"id,kind", b"\xd0\xcf\x11\xe0 an old or locked workbook", &bytes[..bytes.len() / 2]] {
        assert!(check("s.xlsx", content, "").stderr.contains("bad-workbook"));
    }
    for _ in 0..40 {
        let mut xml = part(&bytes, name).into_bytes();
        let at = random.below(xml.len());
        xml[at] = random.pick(b"09AZ<>\"/\xff");
        let run = run(folder.write("s.xlsx", with_part(&bytes, name, &xml)), "check s.xlsx");
        assert!(run.status <= 3, "{}", run.stderr);
    }
}

#[test]
fn results_have_units_colours_a_frozen_header_and_a_summary() {
    let folder = folder();
    folder.write("s.csv", "id,kind,b [m],N [kN],class\n=1+1,t.k,0.5,100,light\nB,t.k,0.5,300,\nC,t.k,x,1,\n");
    assert_eq!(run(&folder, "check s.csv --output r.xlsx").status, 2);
    let rows = cells(&folder, "r.xlsx", "Results");
    let below = |heading: &str| {
        let column = rows[0].iter().position(|own| own == heading).expect(heading);
        rows[1..].iter().map(|row| row[column].to_string()).collect::<Vec<_>>()
    };
    assert_eq!([below("id"), below("verdict")], [["=1+1", "B", "C"], ["pass", "fail", "invalid"]]);
    assert_eq!([below("utilization"), below("Capacity\nN_ult [kN]")], [["0.4", "1.2", ""], ["250", "250", ""]]);
    assert!(below("messages")[0].starts_with("Light under 100 kN."));
    let bytes = std::fs::read(folder.path("r.xlsx")).unwrap();
    let xml = part(&bytes, "xl/worksheets/sheet1.xml");
    assert!(xml.contains("state=\"frozen\"") && xml.contains("<autoFilter") && !xml.contains("<f>"));
    assert!(["C6EFCE", "FFC7CE", "quotePrefix"].iter().all(|style| part(&bytes, "xl/styles.xml").contains(style)));
    let summary = cells(&folder, "r.xlsx", "Summary");
    assert!(summary.iter().any(|row| row[0] == *"fail" && row[1] == 1.0));
    assert!(summary.iter().any(|row| row[3].to_string().starts_with("Light under")));
}

#[test]
fn a_template_has_lists_and_reads_back() {
    let folder = folder();
    for (lang, word) in [("en", "light"), ("ru", "лёгкий бетон")] {
        let name = format!("{lang}.xlsx");
        assert_eq!(run(&folder, &format!("new t.k --output {name} --lang {lang}")).status, 0);
        assert!(cells(&folder, &name, "Lists").concat().iter().any(|cell| cell == word));
        let bytes = std::fs::read(folder.path(&name)).unwrap();
        assert!(part(&bytes, "xl/worksheets/sheet1.xml").contains("<formula1>Lists!$"));
        let checked = run(&folder, &format!("check {name} --format csv"));
        assert_eq!((verdicts(&checked), column(&checked, "messages").concat()), ("M1 pass 0.4".into(), String::new()));
    }
}
