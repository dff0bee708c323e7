//! The two systems of force units that a reader may ask for.

use super::{Dimension, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum System {
    /// Newtons and pascals.
    Si,
    /// Kilograms-force and tonnes-force.
    Kgf,
}

impl System {
    /// The unit of about the same size in this system. Only forces and stresses change.
    pub fn counterpart(self, unit: &Unit) -> Unit {
        let spelling = match (self, &*unit.spelling) {
            (System::Si, "kgf/cm^2" | "kgf/mm^2") => "MPa".into(),
            (System::Si, "tf/m^2") => "kPa".into(),
            (System::Si, "kgf/m^2") => "Pa".into(),
            (System::Si, "kgf") => "kN".into(),
            (System::Si, "kgf*m") => "kN*m".into(),
            (_, spelling) => self.respelt(spelling),
        };
        let in_system = Unit::parse(&spelling).ok().filter(|new| new.dimension == unit.dimension);
        // A stress inside a compound unit has no single name to swap for.
        let keeps_pascals = |new: &Unit| self == System::Kgf && new.names().any(|(_, own)| own == Dimension::STRESS);
        in_system
            .filter(|new| !keeps_pascals(new))
            .or_else(|| Unit::parse(&self.respelt(&unit.dimension.spelling())).ok())
            .unwrap_or_else(|| unit.clone())
    }

    fn respelt(self, spelling: &str) -> String {
        let swap = |name| match (self, name) {
            (System::Si, "kgf") => "N",
            (System::Si, "tf") => "kN",
            (System::Kgf, "N") => "kgf",
            (System::Kgf, "kN" | "MN") => "tf",
            (System::Kgf, "MPa" | "GPa") if name == spelling => "kgf/cm^2",
            (System::Kgf, "kPa") if name == spelling => "tf/m^2",
            (System::Kgf, "Pa") if name == spelling => "kgf/m^2",
            _ => name,
        };
        let pieces = spelling.split_inclusive(|c: char| !c.is_ascii_alphabetic()).flat_map(|piece| {
            let name = piece.trim_end_matches(|c: char| !c.is_ascii_alphabetic());
            [swap(name), &piece[name.len()..]]
        });
        pieces.collect()
    }
}
