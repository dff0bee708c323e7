//! When two numbers count as equal, and how a number is rounded for display.

use crate::source::Lang;

/// Comparisons and table edges allow this much, relative, so that units never decide a verdict.
pub(crate) const TOLERANCE: f64 = 1e-9;
/// A difference smaller than this share of its terms is rounding noise, and is zero.
pub(crate) const CANCELLATION: f64 = 1e-13;
/// Significant figures on display.
pub(crate) const FIGURES: usize = 4;

#[inline(always)]
pub(crate) fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= TOLERANCE * larger(a.abs(), b.abs())
}

/// The larger of two numbers; `b` if either is NaN.
#[inline(always)]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// A decimal number with a point, or a fraction such as `1/150`. Words such as `inf` are not numbers.
pub(crate) fn parse(text: &str) -> Option<f64> {
    let plain = |text: &str| text.trim().parse::<f64>().ok().filter(|number| number.is_finite());
    match text.split_once('/') {
        Some((above, below)) => Some(plain(above)? / plain(below)?).filter(|number| number.is_finite()),
        None => plain(text),
    }
}

pub(crate) fn superscript(power: i32) -> String {
    let raise = |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    power.to_string().chars().map(raise).collect()
}

/// Rounds to [`FIGURES`], but keeps a number of up to six figures, such as a coefficient, whole.
pub(crate) fn show(number: f64, lang: Lang) -> String {
    show_figures(number, FIGURES, lang)
}

pub(crate) fn show_figures(number: f64, figures: usize, lang: Lang) -> String {
    if number == 0.0 || !number.is_finite() {
        return if number == 0.0 { "0".into() } else { "∞".into() };
    }
    let exact = format!("{number:.5e}").parse().is_ok_and(|short: f64| (short - number).abs() <= 1e-12 * number.abs());
    let figures = if exact { figures.max(6) } else { figures };
    let scientific = format!("{number:.*e}", figures - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let trim = |digits: &str| {
        let digits = if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits };
        localize(digits, lang)
    };
    if (-4..7).contains(&exponent) {
        trim(&format!("{number:.*}", (figures as i32 - 1 - exponent).max(0) as usize))
    } else {
        format!("{}·10{}", trim(mantissa), superscript(exponent))
    }
}

/// The fewest figures, from [`FIGURES`] up, that tell two different numbers apart.
pub(crate) fn figures_to_tell(a: f64, b: f64) -> usize {
    let distinct = |&figures: &usize| {
        let order = |x: f64| format!("{x:.*e}", figures - 1);
        close(a, b) || order(a) != order(b)
    };
    (FIGURES..12).find(distinct).unwrap_or(12)
}

/// Three decimals, and more where three would make a utilisation above 1 look like 1.
pub(crate) fn show_utilization(utilization: f64, lang: Lang) -> String {
    if utilization >= 1e4 {
        return show(utilization, lang);
    }
    let over = utilization > 1.0 && !close(utilization, 1.0);
    let decimals = (3..11).find(|&decimals| !over || utilization - 1.0 >= 10f64.powi(-decimals) * 0.999).unwrap_or(10);
    localize(&format!("{utilization:.*}", decimals as usize), lang)
}

pub(crate) fn localize(digits: &str, lang: Lang) -> String {
    digits.replace('.', lang.pick(".", ","))
}

/// A table's heading, such as `0.5..1.5`, in the reader's language.
pub(crate) fn localize_band(heading: &str, lang: Lang) -> String {
    localize(&heading.replace("..", "…"), lang).replace(" or ", lang.pick(" or ", " или "))
}
