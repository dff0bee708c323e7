//! Mathematics as Office Math, which Word and LibreOffice edit as their own equations.

use super::{each, xml};
use crate::derivation::notation::{Lettering, Math};

fn run(properties: &str, text: &str) -> String {
    let font = "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/><w:sz w:val=\"21\"/></w:rPr>";
    format!("<m:r>{properties}{font}<m:t xml:space=\"preserve\">{}</m:t></m:r>", xml(text))
}

/// LibreOffice reads a straight quote as the end of the text, and a backslash as an escape.
fn upright(text: &str) -> String {
    run("<m:rPr><m:nor/></m:rPr>", &text.replace('"', "″").replace('\\', "∖"))
}

fn symbol(symbol: &str) -> String {
    let Lettering { base, italic, below, above } = Lettering::of(symbol);
    let base = if italic { run("", &base) } else { upright(&base) };
    let script = |tag: &str, text: &str| {
        if text.is_empty() { String::new() } else { format!("<m:{tag}>{}</m:{tag}>", upright(text)) }
    };
    let tag = match (below.is_empty(), above.is_empty()) {
        (true, true) => return base,
        (false, true) => "sSub",
        (true, false) => "sSup",
        (false, false) => "sSubSup",
    };
    format!("<m:{tag}><m:e>{base}</m:e>{}{}</m:{tag}>", script("sub", &below), script("sup", &above))
}

fn math(math: &Math) -> String {
    match math {
        Math::Row(parts) => each(parts.iter().enumerate(), |(at, part)| match part {
            // LibreOffice shows an error mark for an operator that lacks an operand, as one that starts a line does.
            Math::Operator(sign) if at == 0 => upright(&format!("{sign} ")),
            Math::Operator(sign) if at + 1 == parts.len() => upright(&format!(" {sign}")),
            _ => self::math(part),
        }),
        Math::Symbol { symbol: name, .. } => symbol(name),
        Math::Quantity(text, _) | Math::Text(text) => upright(text),
        Math::Table(name) => upright(name),
        Math::Operator("·") => run("", "⋅"),
        Math::Operator("−") => run("", "-"),
        Math::Operator(sign) => run("", sign),
        Math::Fenced([open, close], inner) => format!(
            "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr>{}</m:d>",
            argument("e", inner)
        ),
        Math::Power(base, exponent) => format!("<m:sSup>{}{}</m:sSup>", argument("e", base), argument("sup", exponent)),
        Math::Fraction(above, below) => {
            // LibreOffice sets to the left a part that starts with text, so each starts with a space of no width.
            let part = |tag: &str, part| format!("<m:{tag}>{}{}</m:{tag}>", run("", "\u{200b}"), self::math(part));
            format!("<m:f>{}{}</m:f>", part("num", above), part("den", below))
        }
        Math::Root(inner) => {
            format!("<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>{}</m:rad>", argument("e", inner))
        }
        Math::Large(sign, parts) => {
            let limits = match parts[1] == Math::EMPTY {
                true => "<m:limLoc m:val=\"undOvr\"/><m:supHide m:val=\"1\"/>",
                false => "<m:limLoc m:val=\"subSup\"/>",
            };
            let parts = each(["sub", "sup", "e"].into_iter().zip(&**parts), |(tag, part)| argument(tag, part));
            format!("<m:nary><m:naryPr><m:chr m:val=\"{sign}\"/>{limits}</m:naryPr>{parts}</m:nary>")
        }
    }
}

fn argument(tag: &str, inner: &Math) -> String {
    match inner {
        Math::Row(parts) if parts.is_empty() && tag != "sup" => format!("<m:{tag}>{}</m:{tag}>", upright(" ")),
        _ => format!("<m:{tag}>{}</m:{tag}>", math(inner)),
    }
}

pub(super) fn equation(inner: &Math) -> String {
    argument("oMath", inner)
}
