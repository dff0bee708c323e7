//! Lists the files of `rules/` so that the binary carries the packs, and picks the fonts of PDF reports.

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

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=rules");
    let mut files = Vec::new();
    collect(Path::new("rules"), "", &mut files)?;
    files.sort();
    let rows: String = files
        .iter()
        .map(|name| {
            format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rules/\", {name:?}))),\n")
        })
        .collect();
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    #[cfg(feature = "pdf")]
    copy_fonts(Path::new(&out))?;
    fs::write(Path::new(&out).join("built_in.rs"), format!("&[\n{rows}]"))
}
