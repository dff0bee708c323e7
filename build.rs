//! Lists the files of `rules/` so that the binary carries the packs, and picks the fonts of PDF reports.

#[path = "src/source/events.rs"]
mod events;

use std::{env, fs, io, path::Path};

fn collect(folder: &Path, prefix: &str, found: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{name}/"), found)?;
        } else if name.ends_with(".yaml") {
            found.push(name);
        }
    }
    Ok(())
}

/// By PostScript name: Libertinus (OFL), New Computer Modern Math (GUST) and DejaVu (Bitstream Vera).
/// `typst-assets` also has NewCM10-Regular, which is under the GPL and must stay out of the binary.
#[cfg(feature = "pdf")]
const FONTS: [&str; 6] = [
    "LibertinusSerif-Regular",
    "LibertinusSerif-Bold",
    "LibertinusSerif-Italic",
    "LibertinusSerif-BoldItalic",
    "NewCMMath-Book",
    "DejaVuSansMono",
];

#[cfg(feature = "pdf")]
fn copy_fonts(out: &Path) -> io::Result<()> {
    let mut rows = String::new();
    for wanted in FONTS {
        let is_it = |name: ttf_parser::name::Name| {
            name.name_id == ttf_parser::name_id::POST_SCRIPT_NAME && name.to_string().as_deref() == Some(wanted)
        };
        let has_name =
            |font: &&[u8]| ttf_parser::Face::parse(font, 0).is_ok_and(|face| face.names().into_iter().any(is_it));
        let font = typst_assets::fonts().find(has_name);
        fs::write(out.join(wanted), font.ok_or_else(|| io::Error::other(format!("typst-assets lacks {wanted}")))?)?;
        rows += &format!("include_bytes!(concat!(env!(\"OUT_DIR\"), \"/{wanted}\")),\n");
    }
    fs::write(out.join("fonts.rs"), format!("&[\n{rows}]"))
}

/// A file's events in the form that `src/source/stored.rs` reads. One that is not valid YAML is left for the program to
/// report.
fn scanned(source: &str) -> Option<(Vec<u8>, String)> {
    let (mut scan, mut bytes, mut texts) = (events::Scan::new(source), Vec::new(), String::new());
    loop {
        let events::Event { sort, range, anchor, text } = scan.event().ok()?;
        let as_written = source.get(range.clone()) == Some(&*text);
        let length = if as_written { u32::MAX as usize } else { text.len() };
        texts += if as_written { "" } else { &text };
        bytes.extend(
            [sort as usize, range.start, range.end, anchor, length]
                .into_iter()
                .flat_map(|word| (word as u32).to_le_bytes()),
        );
        if sort == events::Sort::EndOfText {
            return Some((bytes, texts));
        }
    }
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=rules");
    let mut files = Vec::new();
    collect(Path::new("rules"), "", &mut files)?;
    files.sort();
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let mut rows = String::new();
    for (number, name) in files.iter().enumerate() {
        // Examples are seldom read, and are most of the text.
        let scanned = if name.contains("/examples/") {
            None
        } else {
            scanned(&fs::read_to_string(Path::new("rules").join(name))?)
        };
        let mut stored = "None".to_string();
        if let Some((events, texts)) = scanned {
            fs::write(Path::new(&out).join(format!("{number}.events")), events)?;
            stored = format!("Some(Stored {{ events: include_bytes!(\"{number}.events\"), texts: {texts:?} }})");
        }
        rows += &format!(
            "({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rules/\", {name:?})), {stored}),\n"
        );
    }
    #[cfg(feature = "pdf")]
    copy_fonts(Path::new(&out))?;
    fs::write(Path::new(&out).join("built_in.rs"), format!("&[\n{rows}]"))
}
