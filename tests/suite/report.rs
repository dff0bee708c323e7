//! `normtrace report`.

use crate::common::{Folder, repository};
use std::collections::HashSet;
use std::io::Read;

const BEAM: &str = "{kind: t.k, id: B1, b: 200 mm, h: 500 mm, M: 80 kN*m, grade: 25, \
    bars: [{A_s: 314 mm^2}, {A_s: 201 mm^2, R_s: 435 MPa}]}";
const HOSTILE: &str = r#"<script>alert(1)</script> & #import "x" $a$ *b* _c_ | \ `d` [e](f)"#;

fn folder(member: &str) -> Folder {
    let folder = Folder::with_kind(include_str!("report/beam.yaml"));
    folder.write("m.yaml", member);
    folder
}

/// Writes the report and gives the exit status.
fn write(folder: &Folder, output: &str, more: &[&str]) -> i32 {
    let run = folder.run(&[&["report", "m.yaml", "--rules", "rules", "--output", output], more].concat());
    assert_eq!(run.stderr, "");
    run.status
}

fn report(folder: &Folder, output: &str, more: &[&str]) -> String {
    write(folder, output, more);
    folder.read(output)
}

fn bytes(folder: &Folder, name: &str) -> Vec<u8> {
    std::fs::read(folder.path(name)).unwrap()
}

/// The text of a DOCX, once every part has been read as XML.
fn document_xml(folder: &Folder, name: &str) -> String {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes(folder, name))).unwrap();
    let parts = (0..archive.len()).map(|index| {
        let mut xml = String::new();
        archive.by_index(index).unwrap().read_to_string(&mut xml).unwrap();
        roxmltree::Document::parse(&xml).unwrap();
        xml
    });
    parts.collect::<Vec<_>>().into_iter().find(|xml| xml.contains("<w:body>")).unwrap()
}

/// What stands between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &'a str, close: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split(close).next().unwrap())
}

#[test]
fn a_report_reads_as_a_hand_calculation() {
    let project = "{name: Depot, designation: 17-KR, date: 12.03.2027, prepared_by: A.B.}";
    let folder = folder(&format!("{{project: {project}, members: [{BEAM}]}}"));
    for lang in ["en", "ru"] {
        let text = report(&folder, "r.md", &["--lang", lang]).replace(env!("CARGO_PKG_VERSION"), "VERSION");
        let (text, picture) = text.split_once("[figure-1]: ").unwrap();
        let fingerprint = between(text, "SHA-256: ", "\n").next().unwrap();
        assert!(picture.starts_with("data:image/svg+xml,%3Csvg"));
        insta::assert_snapshot!(format!("report_{lang}"), text.replace(fingerprint, "FINGERPRINT"));
    }
}

#[test]
fn the_headings_of_a_table_are_shown_by_their_labels() {
    let folder = Folder::with_kind(
        "tables:
  factors:
    rows: {air: {words: {dry_air: {en: dry air, ru: сухой воздух}, wet_air: {en: wet air, ru: сырой воздух}}}}
    values: {k: {}}
    cells: |
      air     | k
      dry_air | 1
      wet_air | 0.8
inputs: {room: {words: [dry_air, wet_air]}}
rules: {k_dry: {value: factors(dry_air)}, k_room: {value: factors(room)}}
checks: {damp: {require: k_room <= k_dry}}",
    );
    folder.write("m.yaml", "{kind: t.k, room: wet_air}");
    let text = report(&folder, "r.md", &["--lang", "ru"]);
    assert!(text.contains("| сухой воздух | **1** |") && text.contains("| сырой воздух | **0,8** |"), "{text}");
}

#[test]
fn a_failure_states_what_was_required_and_what_was_found() {
    let folder = folder(&BEAM.replace("M: 80", "M: 87.56").replace("grade: 25", "R_b: 8.90625 MPa"));
    assert_eq!(write(&folder, "r.md", &[]), 1);
    let text = folder.read("r.md");
    assert!(text.contains(r"\text{required: }M \le M_{\text{ult}}"), "{text}");
    assert!(
        text.contains(r"\gt M_{\text{ult}} = \text{87.559 kN}")
            && text.contains("utilisation 1.00001")
            && text.contains("The member does not meet the requirements.")
    );
    assert!(text.contains("Values given in place of derived ones") && !text.contains("Working factor"));
}

#[test]
fn an_undetermined_member_is_never_called_compliant() {
    let folder = folder(&BEAM.replace("grade: 25", "grade: 40").replace("M: 80 kN*m,", ""));
    assert_eq!(write(&folder, "r.md", &[]), 3);
    let text = folder.read("r.md");
    for wanted in ["Compliance is not established.", "**not given**", "is outside the table", "cannot be decided"] {
        assert!(text.contains(wanted), "{wanted}: {text}");
    }
    assert!(!text.contains("is met"));
}

#[test]
fn a_withdrawn_kind_shows_no_numbers_of_its_rules() {
    let folder = folder(BEAM);
    folder.write("rules/t/gone.yaml", "kind: k\nscope: {gone: {refuse: b, because: {en: Repealed., ru: Отменено.}}}");
    assert_eq!(write(&folder, "r.md", &[]), 3);
    assert!(folder.read("r.md").contains("Repealed.") && !folder.read("r.md").contains("87.56"));
}

#[test]
fn units_change_forces_and_stresses_but_not_the_verdict() {
    let metric = report(&folder(BEAM), "r.md", &["--units", "kgf"]);
    // 314 mm² at 350 MPa is 109.9 kN; a table stays as it is printed.
    for wanted in ["11.21 tf", "3569 kgf/cm²", "Strengths, MPa", "**11.5**", "utilisation 0.914"] {
        assert!(metric.contains(wanted), "{wanted}: {metric}");
    }
    assert!(!metric.contains("kN"));

    let folder = Folder::with_kind(
        "inputs: {P: {unit: tf}, q: {unit: kgf/cm^2}, c: {unit: cm/kgf}}\nrules: {s: {unit: cm^3, value: P * P * c / q}}\nresults: [s]",
    );
    let si = report(
        folder.write("m.yaml", "{kind: t.k, P: 2 tf, q: 100 kgf/cm^2, c: 1 cm/kgf}"),
        "r.md",
        &["--units", "si"],
    );
    for wanted in ["19.6133 kN", "9.80665 MPa", "0.102 cm/N", "40000 cm³"] {
        assert!(si.contains(wanted), "{wanted}: {si}");
    }
}

#[test]
fn what_a_user_writes_stays_text() {
    let member = BEAM.replace("id: B1", &format!("id: '{HOSTILE}', note: \"1. \\u0001- x\""));
    let folder = folder(&format!("{{project: {{name: '{HOSTILE}', designation: '{HOSTILE}'}}, members: [{member}]}}"));

    let html = report(&folder, "r.html", &[]);
    assert!(!html.contains("<script") && html.contains("&lt;script&gt;alert(1)&lt;/script&gt; &amp; #import"));

    let markdown = report(&folder, "r.md", &[]);
    let escaped = r#"&lt;script&gt;alert(1)&lt;/script&gt; &amp; \#import "x" \$a\$ \*b\* \_c\_ \| \\ \`d\` \[e\](f)"#;
    assert!(markdown.contains(&format!("## 1. {escaped} — Beam")) && markdown.contains("\n1\\.  - x\n"), "{markdown}");

    write(&folder, "r.docx", &[]);
    let xml = document_xml(&folder, "r.docx");
    assert!(roxmltree::Document::parse(&xml).unwrap().descendants().any(|node| node.text() == Some(HOSTILE)));
}

#[test]
fn word_gets_equations_and_shapes_of_its_own() {
    let folder = folder(BEAM);
    write(&folder, "r.docx", &["--lang", "ru"]);
    let xml = document_xml(&folder, "r.docx");
    for wanted in ["<m:f>", "<m:rad>", "<m:sSub>", "<m:nary>", ">γ<", ">0,625<", "п. 7.31", "<a:custGeom>"] {
        assert!(xml.contains(wanted), "{wanted}");
    }
    let marks: HashSet<&str> = between(&xml, "w:name=\"", "\"").collect();
    assert!(between(&xml, "w:anchor=\"", "\"").all(|anchor| marks.contains(anchor)));
}

#[test]
fn a_symbol_links_to_the_step_that_gave_it() {
    let html = report(&folder(BEAM), "r.html", &[]);
    let step = |title: &str| between(&html, "<section", "</section>").find(|step| step.contains(title)).unwrap();
    let anchor = between(step(">Depth of the block<"), " id=\"", "\"").next().unwrap();
    assert!(step(">Capacity<").contains(&format!("<a href=\"#{anchor}\"><math><mrow><mi>x</mi>")));
    assert!(!html.contains("src=") && between(&html, "href=\"", "\"").all(|link| link.starts_with('#')));
}

#[test]
fn every_link_arrives_in_the_reports_of_real_members() {
    let folder = Folder::new();
    for example in ["masonry/layered_wall", "ties/facing", "composite/beam", "mine/arch", "powerline/amendment"] {
        let file = repository(&format!("examples/{example}.yaml"));
        assert_eq!(folder.run(&["report", file.to_str().unwrap(), "--output", "r.html"]).stderr, "");
        let html = folder.read("r.html");
        let ids: Vec<&str> = between(&html, " id=\"", "\"").collect();
        let distinct: HashSet<&str> = ids.iter().copied().collect();
        assert_eq!(ids.len(), distinct.len(), "{example}");
        let links: HashSet<&str> = between(&html, "href=\"#", "\"").collect();
        assert!(links.len() > 20 && links.is_subset(&distinct), "{example}: {:?}", links.difference(&distinct));
    }
}

#[test]
fn a_formula_too_wide_for_the_page_is_broken_and_keeps_its_brackets() {
    let sum = ["a"; 30].join(" + ");
    let folder = Folder::with_kind(&format!(
        "inputs: {{a: {{unit: mm}}}}\nrules: {{s: {{value: 'sqrt(({sum}) / (a + 1 mm))'}}}}\nresults: [s]"
    ));
    let html = report(folder.write("m.yaml", "{kind: t.k, a: 1234 mm}"), "r.html", &[]);
    let plain = |line: &str| line.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect::<String>();
    let lines: Vec<String> =
        between(between(&html, "class=\"equation\"", "</section>").next().unwrap(), "<div>", "</div>")
            .map(plain)
            .collect();
    assert!(lines.iter().all(|line| line.chars().count() < 80), "{lines:#?}");
    assert!(
        lines
            .concat()
            .replace("++", "+")
            .replace("//", "/")
            .ends_with(&format!("=√(({})/(1234 mm+1 mm))=5.475", ["1234 mm"; 30].join("+"))),
        "{lines:#?}"
    );
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let (first, second) = (folder(BEAM), folder(BEAM));
    for name in ["r.html", "r.md", "r.docx"] {
        write(&first, name, &[]);
        write(&second, name, &[]);
        assert!(bytes(&first, name) == bytes(&second, name), "{name}");
    }
}

#[test]
fn the_fingerprint_follows_the_rules_and_not_their_copy() {
    let (folder, member) = (Folder::new(), repository("examples/ties/tie_grid.yaml"));
    let fingerprint = |more: &[&str]| {
        let run = folder.run(&[&["report", member.to_str().unwrap(), "--output", "r.md"], more].concat());
        assert_eq!(run.stderr, "");
        between(&folder.read("r.md"), "SHA-256: ", "\n").collect::<String>()
    };
    let built_in = fingerprint(&[]);
    assert_eq!(built_in.len(), 64);
    folder.run(&["rules", "export", "copy"]);
    let imported = "copy/masonry/pack.yaml";
    folder.write(imported, folder.read(imported).replace('\n', "\r\n"));
    assert_eq!(fingerprint(&["--rules", "copy"]), built_in);
    folder.write(imported, folder.read(imported) + "# edited\n");
    assert_ne!(fingerprint(&["--rules", "copy"]), built_in);
}

#[test]
fn one_member_and_the_date_can_be_chosen() {
    let failing = BEAM.replace("B1", "B2").replace("M: 80", "M: 800");
    let folder = folder(&format!("{{project: {{date: May}}, members: [{BEAM}, {failing}]}}"));
    assert_eq!(write(&folder, "all.md", &[]), 1);
    assert!(folder.read("all.md").contains("## 2. B2") && folder.read("all.md").contains("\nMay\n"));
    assert_eq!(write(&folder, "one.md", &["--member", "B1", "--date", "June"]), 0);
    let one = folder.read("one.md");
    assert!(one.contains("\nJune\n") && !one.contains("\nMay\n") && !one.contains("B2"));
}

#[test]
fn a_bad_call_leaves_the_old_report_alone() {
    let calls: [(String, &[&str], &str); 4] = [
        (
            format!("[{BEAM}, {}]", BEAM.replace("200 mm", "200 kN").replace("B1", "B2")),
            &["--output", "r.md"],
            "200 kN",
        ),
        (format!("{{project: {{desgnation: x}}, members: [{BEAM}]}}"), &["--output", "r.md"], "`designation`"),
        (BEAM.into(), &["--output", "r.md", "--member", "B7"], "B7"),
        (BEAM.into(), &["--output", "r.odt"], ".docx"),
    ];
    for (member, arguments, wanted) in calls {
        let folder = folder(&member);
        let run = folder.write("r.md", "old").run(&[&["report", "m.yaml", "--rules", "rules"], arguments].concat());
        assert_eq!((run.status, &*folder.read("r.md")), (2, "old"));
        assert!(run.stderr.contains(wanted), "{}", run.stderr);
    }
}

#[test]
#[cfg(not(feature = "pdf"))]
fn a_build_without_pdf_says_how_to_get_it() {
    let folder = folder(BEAM);
    let run = folder.run(&["report", "m.yaml", "--rules", "rules", "--output", "r.pdf"]);
    assert!(run.status == 2 && run.stderr.contains("--features pdf") && !folder.path("r.pdf").exists());
}

#[test]
#[cfg(feature = "pdf")]
fn a_pdf_is_a4_with_bookmarks_and_its_own_fonts() {
    let folder = folder(BEAM);
    assert_eq!(write(&folder, "r.pdf", &["--lang", "ru"]), 0);
    let pdf = String::from_utf8_lossy(&bytes(&folder, "r.pdf")).into_owned();
    for wanted in ["%PDF-", "595.2756 841.8898", "/Outlines", "/ToUnicode", "LibertinusSerif-Regular", "NewCMMath-Book"]
    {
        assert!(pdf.contains(wanted), "{wanted}");
    }
}

#[test]
#[cfg(feature = "pdf")]
fn a_pdf_takes_any_text_and_is_the_same_each_time() {
    let member = BEAM.replace("id: B1", &format!("id: '{HOSTILE}\") #panic() //'"));
    let (first, second) = (folder(&member), folder(&member));
    assert_eq!([write(&first, "r.pdf", &[]), write(&second, "r.pdf", &[])], [0, 0]);
    assert!(bytes(&first, "r.pdf") == bytes(&second, "r.pdf"));
}

#[test]
#[cfg(feature = "pdf")]
fn a_build_with_pdf_holds_no_font_under_the_gpl() {
    let program = std::fs::read(env!("CARGO_BIN_EXE_normtrace")).unwrap();
    let program = String::from_utf8_lossy(&program);
    // A font holds its own name in UTF-16.
    let holds = |name: &str| program.contains(&name.chars().flat_map(|letter| ['\0', letter]).collect::<String>());
    assert!(holds("NewCMMath-Book") && !holds("NewCM10-Regular"));
}
