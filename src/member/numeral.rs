//! Numbers as people write them: `1 250,5`, `1,250.5`, `2,1·10^5`, `1/150`.

use crate::source::{Diagnostic, text};
use crate::units::number;

/// The number at the start of a text.
pub(crate) struct Numeral<'a> {
    /// With a decimal point and no other marks.
    pub digits: String,
    pub decimal_mark: Option<char>,
    /// The mark could as well part thousands, as in `1,250`.
    pub doubtful: bool,
    pub rest: &'a str,
}

fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// The digits and the marks among them. A space counts only before a group of three.
fn body(text: &str) -> &str {
    let belongs = |&(at, byte): &(usize, u8)| match byte {
        b'0'..=b'9' | b'.' | b',' => true,
        b' ' | b'\'' => at > 0 && leading_digits(&text[at + 1..]).len() == 3,
        _ => false,
    };
    &text[..text.bytes().enumerate().take_while(belongs).count()]
}

fn could_lead_groups(digits: &str) -> bool {
    (1..=3).contains(&digits.len()) && !digits.starts_with('0') && leading_digits(digits) == digits
}

/// The whole part without the marks between its thousands.
fn ungrouped(whole: &str) -> Option<String> {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else { return Some(whole.into()) };
    let mut groups = whole.split(mark);
    let is_regular =
        could_lead_groups(groups.next()?) && groups.all(|group| group.len() == 3 && leading_digits(group) == group);
    is_regular.then(|| whole.replace(mark, ""))
}

/// A superscript digit or minus as an ordinary one.
pub(super) fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|&(raised, _)| raised == c).map(|(_, plain)| plain)
}

/// A power of ten, written `e5`, `·10^5` or `×10⁵`, and what follows it.
fn exponent(text: &str) -> Option<(String, &str)> {
    let after_ten = text
        .trim_start()
        .strip_prefix(['*', '·', '⋅', '×', 'x', 'х'])
        .and_then(|rest| rest.trim_start().strip_prefix("10"));
    if let Some(power) = text.strip_prefix(['e', 'E', 'е', 'Е']).or_else(|| after_ten?.strip_prefix('^')) {
        let sign = usize::from(power.starts_with(['+', '-']));
        let (power, rest) = power.split_at(sign + leading_digits(&power[sign..]).len());
        return (power.len() > sign).then(|| (power.into(), rest));
    }
    let power: String = after_ten?.chars().map_while(lowered).collect();
    (!power.is_empty()).then_some((power, after_ten?.trim_start_matches(|c| lowered(c).is_some())))
}

impl<'a> Numeral<'a> {
    /// `text` has been through [`super::spelling::tidy`].
    pub fn split(text: &'a str) -> Option<Numeral<'a>> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
        let body = body(unsigned);
        let decimal_mark = body.chars().rfind(|c| !c.is_ascii_digit());
        let decimal_mark = decimal_mark.filter(|&mark| matches!(mark, '.' | ',') && body.matches(mark).count() == 1);
        let (whole, fraction) = decimal_mark.and_then(|mark| body.split_once(mark)).unwrap_or((body, ""));
        let mut digits = format!("{}{}", if text.starts_with('-') { "-" } else { "" }, ungrouped(whole)?);
        if !fraction.is_empty() {
            digits.extend([".", fraction]);
        }
        let (mut rest, mut doubtful) = (&unsigned[body.len()..], fraction.len() == 3 && could_lead_groups(whole));
        if let Some((power, after)) = exponent(rest) {
            digits.extend(["e", &power]);
            (rest, doubtful) = (after, false);
        } else if let Some(below) = rest.strip_prefix('/') {
            let end = below.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(below.len());
            digits.extend(["/", &below[..end]]);
            rest = &below[end..];
        }
        number::parse(&digits).map(|_| Numeral { digits, decimal_mark, doubtful, rest: rest.trim() })
    }

    pub fn value(&self) -> f64 {
        number::parse(&self.digits).unwrap_or(f64::NAN)
    }

    /// The fault of a doubtful number that nothing settles.
    pub fn ambiguity(&self) -> Diagnostic {
        let mark = self.decimal_mark.unwrap_or('.');
        let (written, whole) = (self.digits.replace('.', &mark.to_string()), self.digits.replace('.', ""));
        let message = match mark {
            ',' => text!(
                "`{written}` is ambiguous: the comma may mark decimals or thousands",
                "`{written}` неоднозначно: запятая может отделять как дробную часть, так и тысячи"
            ),
            _ => text!(
                "`{written}` is ambiguous: beside decimal commas, the point may mark thousands",
                "`{written}` неоднозначно: при десятичных запятых точка может отделять тысячи"
            ),
        };
        let help = text!("write `{whole}` or `{written}0`", "пишите `{whole}` или `{written}0`");
        Diagnostic::new("ambiguous-number", message).help(help)
    }
}

/// The quick way for the commonest cell: digits, with at most a minus and one mark, which is given back if it is
/// doubtful. Up to 15 digits over a power of ten round exactly as [`Numeral::value`] does.
#[inline]
pub(crate) fn bare(text: &str) -> Option<(f64, Option<char>)> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    if !(1..=15).contains(&unsigned.len()) {
        return None;
    }
    let (mut digits, mut scale, mut mark) = (0_i64, 1_i64, None);
    for (at, byte) in unsigned.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => {
                (digits, scale) = (digits * 10 + i64::from(byte - b'0'), if mark.is_some() { scale * 10 } else { 1 })
            }
            b'.' | b',' if mark.is_none() && at > 0 => mark = Some((at, char::from(byte))),
            _ => return None,
        }
    }
    let doubt = mark.filter(|&(at, _)| scale == 1000 && could_lead_groups(&unsigned[..at])).map(|(_, mark)| mark);
    let size = digits as f64 / scale as f64;
    Some((if unsigned.len() < text.len() { -size } else { size }, doubt))
}

/// The number of a text such as `510 mm`, and the rest of it.
pub(crate) fn quantity(text: &str) -> Option<(f64, &str)> {
    let numeral = Numeral::split(text.trim()).filter(|numeral| numeral.decimal_mark != Some(','))?;
    Some((numeral.value(), numeral.rest))
}
