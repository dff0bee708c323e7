//! The verifier's own reading of numbers and units. It gives up on a spelling that it is not sure of.

/// Powers of the metre, kilogram, second, degree and volt.
type Dimension = [f64; 5];

const PURE: Dimension = [0.0; 5];
const LENGTH: Dimension = [1.0, 0.0, 0.0, 0.0, 0.0];
const MASS: Dimension = [0.0, 1.0, 0.0, 0.0, 0.0];
const TIME: Dimension = [0.0, 0.0, 1.0, 0.0, 0.0];
const FORCE: Dimension = [1.0, 1.0, -2.0, 0.0, 0.0];
const STRESS: Dimension = [-1.0, 1.0, -2.0, 0.0, 0.0];
const ACCELERATION: Dimension = [1.0, 0.0, -2.0, 0.0, 0.0];
const GRAVITY: f64 = 9.80665;

/// Spellings, the size in SI as a fraction, and the dimension.
const UNITS: &[(&[&str], f64, f64, Dimension)] = &[
    (&["mm", "мм"], 1.0, 1000.0, LENGTH),
    (&["cm", "см"], 1.0, 100.0, LENGTH),
    (&["m", "м"], 1.0, 1.0, LENGTH),
    (&["km", "км"], 1000.0, 1.0, LENGTH),
    (&["g", "г"], 1.0, 1000.0, MASS),
    (&["kg", "кг"], 1.0, 1.0, MASS),
    (&["t", "т"], 1000.0, 1.0, MASS),
    (&["N", "Н"], 1.0, 1.0, FORCE),
    (&["kN", "кН"], 1e3, 1.0, FORCE),
    (&["MN", "МН"], 1e6, 1.0, FORCE),
    (&["kgf", "кгс"], GRAVITY, 1.0, FORCE),
    (&["tf", "тс"], 9806.65, 1.0, FORCE),
    (&["Pa", "Па"], 1.0, 1.0, STRESS),
    (&["kPa", "кПа"], 1e3, 1.0, STRESS),
    (&["MPa", "МПа"], 1e6, 1.0, STRESS),
    (&["GPa", "ГПа"], 1e9, 1.0, STRESS),
    (&["deg", "°", "град"], std::f64::consts::PI, 180.0, PURE),
    (&["rad", "рад"], 1.0, 1.0, PURE),
    (&["%"], 1.0, 100.0, PURE),
    (&["s", "с"], 1.0, 1.0, TIME),
    (&["min", "мин"], 60.0, 1.0, TIME),
    (&["h", "ч"], 3600.0, 1.0, TIME),
    (&["day", "сут"], 24.0 * 3600.0, 1.0, TIME),
    (&["year", "год", "лет"], 365.25 * 24.0 * 3600.0, 1.0, TIME),
    (&["degC", "°C", "°С"], 1.0, 1.0, [0.0, 0.0, 0.0, 1.0, 0.0]),
    (&["kV", "кВ"], 1e3, 1.0, [0.0, 0.0, 0.0, 0.0, 1.0]),
];

pub(super) struct Unit {
    above: f64,
    below: f64,
    dimension: Dimension,
}

impl Unit {
    /// `kgf/cm^2`, `кН·м`, `1/m`, `см²`; or nothing at all, for a pure number.
    pub fn read(spelling: &str) -> Option<Unit> {
        let mut unit = Unit { above: 1.0, below: 1.0, dimension: PURE };
        let spelling = spelling.replace('²', "2").replace('³', "3").replace('⁴', "4").replace('·', "*");
        let mut divides = false;
        for factor in spelling.split_inclusive(['*', '/']) {
            if factor != "1/" {
                unit.include(factor.trim_end_matches(['*', '/']), divides)?;
            }
            divides = factor.ends_with('/');
        }
        Some(unit)
    }

    fn include(&mut self, factor: &str, divides: bool) -> Option<()> {
        let (name, power) =
            factor.split_at(factor.find(|c: char| c == '^' || c.is_ascii_digit()).unwrap_or(factor.len()));
        let power: f64 = if power.is_empty() { 1.0 } else { power.trim_start_matches('^').parse().ok()? };
        let power = if divides { -power } else { power };
        let &(_, above, below, dimension) = UNITS.iter().find(|(names, ..)| names.contains(&name))?;
        let (above, below) = if power < 0.0 { (below, above) } else { (above, below) };
        self.above *= above.powf(power.abs());
        self.below *= below.powf(power.abs());
        self.dimension = std::array::from_fn(|at| self.dimension[at] + power * dimension[at]);
        Some(())
    }

    pub fn in_si(&self, number: f64) -> f64 {
        number * self.above / self.below
    }

    /// What turns a value in this unit into the dimension of `wanted`: 1, or gravity where a mass stands for its weight.
    pub fn towards(&self, wanted: &Unit) -> Option<f64> {
        let lacking: Dimension = std::array::from_fn(|at| wanted.dimension[at] - self.dimension[at]);
        [(PURE, 1.0), (ACCELERATION, GRAVITY)].into_iter().find(|(own, _)| *own == lacking).map(|(_, factor)| factor)
    }
}

/// `0.8`, `0,8` or `1/150`.
pub(super) fn number(text: &str) -> Option<f64> {
    let decimal = |text: &str| text.trim().replace(',', ".").replace('−', "-").parse::<f64>().ok();
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    Some(decimal(above)? / decimal(below)?).filter(|number| number.is_finite())
}

/// `510 mm` or `510mm` in SI, with its unit.
pub(super) fn quantity(text: &str) -> Option<(f64, Unit)> {
    let text = text.trim();
    let is_exponent = |at: usize| text[at..].starts_with(['e', 'E']);
    let is_digits = |&(at, c): &(usize, char)| c.is_ascii_digit() || "+-−.,/".contains(c) || is_exponent(at);
    let (digits, spelling) =
        text.split_at(text.char_indices().find(|c| !is_digits(c)).map_or(text.len(), |(at, _)| at));
    let unit = Unit::read(spelling.trim_start())?;
    Some((unit.in_si(number(digits)?), unit))
}
