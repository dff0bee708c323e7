//! CSV and TSV as people save them.

use crate::schedule_pack::{check, column, folder, run, verdicts};

const CLEAN: &str = "id,kind,b [mm],N [kN],class\nСТ1,t.k,500,100.5,B25\nСТ2,t.k,1000,1250,B25\n";
const EXPECTED: &str = "СТ1 pass 0.402; СТ2 fail 1.25";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_result() {
    let russian = "Ведомость;;;;\n\nМарка;Вид;Ширина, мм;Сила N (кН);Класс\nСТ1;t.k;500;100,5;В25\n;;;;\nСТ2;t.k;1\u{a0}000;1 250;в25";
    let texts = [
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace('\n', ",\n"),
        CLEAN.to_uppercase(),
        format!("sep=;\n{}", CLEAN.replace(',', ";")),
        format!("Posts, level 1\nBy,me\n,,Section,Loads,\n{CLEAN}\n \n"),
        format!("```csv\n{CLEAN}```\n"),
        CLEAN.replace("100.5", "\"100,5\"").replace(",500", ",0.5 m"),
        CLEAN.replace("b [mm],N [kN],class", "b,N,class\n,,mm,[kN],"),
        CLEAN.replace("class\n", "class\n1,2,3,4,5\n"),
        russian.into(),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{russian}"), u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        encoding_rs::WINDOWS_1251.encode(russian).0.into(),
        encoding_rs::WINDOWS_1251.encode(CLEAN).0.into(),
    ];
    for content in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let run = check("s.csv", &content, "");
        assert_eq!(
            (verdicts(&run), run.status),
            (EXPECTED.into(), 1),
            "{}{}",
            String::from_utf8_lossy(&content),
            run.stderr
        );
    }
    assert_eq!(verdicts(&check("s.txt", CLEAN.replace(',', "\t"), "")), EXPECTED);
    assert_eq!(verdicts(&check("s.csv", encoding_rs::IBM866.encode(russian).0, "--encoding cp866")), EXPECTED);
    assert_eq!(verdicts(&check("s.csv", CLEAN.replace(",kind", "").replace(",t.k", ""), "--kind t.k")), EXPECTED);
}

#[test]
fn an_encoding_is_not_guessed_at() {
    let western = encoding_rs::WINDOWS_1252.encode("id,kind,b,N\nPilier côté façade,t.k,1 m,1 kN\n").0;
    for (content, line) in [(western.to_vec(), "line 2"), ([CLEAN.as_bytes(), b"\xe9"].concat(), "line 4")] {
        let run = check("s.csv", content, "");
        assert!(run.status == 2 && run.stderr.contains(line) && run.stderr.contains("--encoding"), "{}", run.stderr);
    }
}

#[test]
fn the_rest_of_the_file_settles_a_doubtful_mark() {
    let first = |separator: &str, doubtful: &str, other: &str| {
        let rows = [["kind", "b [m]", "N [kN]"], ["t.k", "1", doubtful], ["t.k", other, "1"]];
        let text = rows.map(|row| row.map(|cell| format!("\"{cell}\"")).join(separator)).join("\n");
        verdicts(&check("s.csv", text, "")).split(';').next().unwrap().to_string()
    };
    for (separator, doubtful, other) in
        [(";", "1,250", "1"), ("\t", "1,250", "0,5"), (",", "1.250", "1"), (";", "1.250", "0.5")]
    {
        assert_eq!(first(separator, doubtful, other), "2 pass 0.00125");
    }
    for (separator, doubtful, other) in
        [(",", "1,250", "0,5"), ("\t", "1,250", "1"), (";", "1,250", "0.5"), (";", "1.250", "0,5")]
    {
        assert_eq!(first(separator, doubtful, other), "2 invalid");
    }
}

#[test]
fn bad_rows_keep_their_places() {
    let text = "id,kind,b [mm],N [kN],gradde,note\n\
        A,t.k,500,100,,\"two\nlines\"\n\n\
        B,t.k,500,\"1,250\",,\n\
        C,t.k,500,100,5,,\n\
        D,t.k,500,100,50,\n\
        E,t.k,-500,x,,\n\
        F,t.k,500,100\n\
        Total,,,400,,\n";
    let run = check("s.csv", text, "");
    assert_eq!((column(&run, "row").join(" "), run.status), ("2 4 5 6 7 8 9".into(), 2));
    insta::assert_snapshot!(format!("{}\n{}", run.stdout, run.stderr));
    assert_eq!(verdicts(&check("s.csv", "id,kind,b\nA,t.k,500\n", "")), "A invalid");
}

#[test]
fn an_open_quote_does_not_swallow_rows_unseen() {
    let text = "id,kind,b,N,note\nA,t.k,1 m,1 kN,\"see\nB,t.k,1 m,9000 kN,\n";
    assert_eq!(verdicts(&check("s.csv", text, "")), "A invalid");
    let endless = check("s.csv", text.to_string() + &"B,t.k,1 m,9000 kN,\n".repeat(100_000), "");
    assert!(endless.status == 2 && endless.stderr.contains("quote"), "{}", endless.stderr);
}

#[test]
fn kinds_mix_and_lists_are_columns() {
    let text = "id,kind,b [mm],d [mm],N [kN],layers[0].t [mm],Слои[1].Толщина (см),layers[999999999999].t\n\
        A,t.k,500,-,100,100,40,\nB,t.tie,,10,5,,,\nC,t.k,500,,100,,40,\nD,t.tie,500,10,5,,,\nE,t.k,500,,100,,,1 mm\n";
    assert_eq!(verdicts(&check("s.csv", text, "")), "A pass 0.2; B pass 0.5; C invalid; D invalid; E invalid");
}

#[test]
fn a_heading_names_one_input_in_a_unit_that_fits() {
    let message = |headings: &str| {
        let text = format!("kind;b [mm];N [kN];{headings}\nt.k;500;100;1\nt.k;500;100;1\n");
        column(&check("s.csv", text, ""), "messages").remove(1)
    };
    assert_eq!(message("Steel ratio, %"), "");
    assert!(message("mu [%]").contains("cannot be in %"));
    assert!(message("Ширина, м").contains("b is also given in column B"));
    assert!(message("B [m]").contains("has no input `B [m]`"));
    assert!(message("layers").contains("`layers[0].t`"));
    assert!(message("").contains("column D has values but no heading"));
}

#[test]
fn keep_passes_columns_through() {
    let text = "id,kind,b [mm],N [kN],floor,verdict,gradde\nA,t.k,500,100,=2,old,\n";
    assert_eq!(check("s.csv", text, "").status, 2);
    assert_eq!(check("s.csv", text, "--keep floor").status, 2);
    assert!(check("s.csv", CLEAN, "--keep s.csv").stderr.contains("is a file"));
    let named = check("s.csv", text, "--keep floor,verdict");
    assert_eq!(
        [column(&named, "floor"), column(&named, "verdict (kept)"), column(&named, "verdict")].concat(),
        ["'=2", "old", "pass"]
    );
    assert!(column(&check("s.csv", text, "--keep"), "messages")[0].contains("did you mean `grade`?"));
}

#[test]
fn a_file_without_members_is_refused() {
    for (text, flags, code) in [
        ("", "", "no-members"),
        ("id,kind,b [mm]\n", "", "no-members"),
        ("id,b [mm]\nA,500\n", "", "no-header"),
        ("1,2\n3,4\n", "--kind t.k", "no-header"),
    ] {
        let run = check("s.csv", text, flags);
        assert!(run.status == 2 && run.stderr.contains(code), "{text}: {}", run.stderr);
    }
}

#[test]
fn explain_takes_one_member_of_a_schedule() {
    let folder = folder();
    folder.write("s.csv", CLEAN);
    let explained = run(&folder, "explain s.csv N_ult --member СТ2");
    assert!(explained.stdout.starts_with("СТ2 (t.k") && explained.stdout.contains("1000 kN"), "{}", explained.stdout);
    assert!(run(&folder, "explain s.csv --member СТ22").stderr.contains("did you mean `СТ2`?"));
}
