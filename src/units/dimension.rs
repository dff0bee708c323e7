//! Physical dimensions with rational exponents.

use crate::source::{Text, text};
use std::ops::{Div, Mul};

/// Exponents are whole multiples of this fraction, which covers square, cube, fourth and fifth roots.
const PARTS: i32 = 60;

/// The exponents of length, mass, time, temperature and voltage.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Dimension([i32; 5]);

impl Dimension {
    pub const NONE: Dimension = Dimension([0; 5]);
    pub const LENGTH: Dimension = Dimension::of(1, 0, 0);
    pub const MASS: Dimension = Dimension::of(0, 1, 0);
    pub const TIME: Dimension = Dimension::of(0, 0, 1);
    pub const FORCE: Dimension = Dimension::of(1, 1, -2);
    pub const STRESS: Dimension = Dimension::of(-1, 1, -2);
    pub const TEMPERATURE: Dimension = Dimension([0, 0, 0, PARTS, 0]);
    pub const VOLTAGE: Dimension = Dimension([0, 0, 0, 0, PARTS]);

    const fn of(length: i32, mass: i32, time: i32) -> Dimension {
        Dimension([length * PARTS, mass * PARTS, time * PARTS, 0, 0])
    }

    /// Nothing if an exponent would not be a fraction that we hold.
    pub fn pow(self, power: f64) -> Option<Dimension> {
        let exponents = self.0.map(|parts| f64::from(parts) * power);
        let whole = exponents.iter().all(|parts| (parts - parts.round()).abs() < 1e-6 && parts.abs() < 1e6);
        whole.then(|| Dimension(exponents.map(|parts| parts.round() as i32)))
    }

    /// The dimension in the units that engineers use: kN where a force fits, and else metres, kilograms and seconds.
    pub fn spelling(self) -> String {
        let [length, mass, time, temperature, voltage] = self.0;
        let force = if time == 0 { 0 } else { mass };
        let factors = [
            ("kN", force),
            ("kg", mass - force),
            ("m", length.saturating_sub(force)),
            ("s", time.saturating_add(force.saturating_mul(2))),
            ("degC", temperature),
            ("kV", voltage),
        ];
        let factor = |name: &str, parts: i32| match parts {
            PARTS => name.to_string(),
            _ => format!("{name}^{}", f64::from(parts) / f64::from(PARTS)),
        };
        let above: Vec<_> = factors.iter().filter(|f| f.1 > 0).map(|&(name, parts)| factor(name, parts)).collect();
        let below: String = factors
            .iter()
            .filter(|f| f.1 < 0)
            .map(|&(name, parts)| format!("/{}", factor(name, parts.saturating_neg())))
            .collect();
        match (above.is_empty(), below.is_empty()) {
            (true, true) => String::new(),
            (true, false) => format!("1{below}"),
            _ => above.join("*") + &below,
        }
    }

    /// The dimension's name in messages.
    pub fn describe(self) -> Text {
        const AREA: Dimension = Dimension::of(2, 0, 0);
        const MOMENT: Dimension = Dimension::of(2, 1, -2);
        match self {
            Dimension::NONE => text!("a pure number", "безразмерное число"),
            Dimension::LENGTH => text!("a length", "длина"),
            AREA => text!("an area", "площадь"),
            Dimension::MASS => text!("a mass", "масса"),
            Dimension::TIME => text!("a time", "время"),
            Dimension::FORCE => text!("a force", "сила"),
            Dimension::STRESS => text!("a stress", "напряжение"),
            MOMENT => text!("a moment", "момент"),
            Dimension::TEMPERATURE => text!("a temperature", "температура"),
            _ => {
                let unit = self.spelling();
                text!("a quantity in {unit}", "величина в {unit}")
            }
        }
    }

    fn zip(self, other: Dimension, combine: fn(i32, i32) -> i32) -> Dimension {
        Dimension(std::array::from_fn(|base| combine(self.0[base], other.0[base])))
    }
}

impl Mul for Dimension {
    type Output = Dimension;
    fn mul(self, other: Dimension) -> Dimension {
        self.zip(other, i32::saturating_add)
    }
}

impl Div for Dimension {
    type Output = Dimension;
    fn div(self, other: Dimension) -> Dimension {
        self.zip(other, i32::saturating_sub)
    }
}
