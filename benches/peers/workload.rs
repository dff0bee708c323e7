//! The members of the workload, and its tables for the peers that have no tables of their own.

pub const COUNT: usize = 100_000;
/// The sum of the utilisations of all the members, and how many of them fail.
pub const CHECKSUM: (f64, usize) = (182_986.852_389, 53_628);

/// The names and units of a member's numbers.
pub const INPUTS: [(&str, &str); 10] = [
    ("b", "m"),
    ("h", "m"),
    ("L", "m"),
    ("mu", ""),
    ("unit", ""),
    ("mortar", ""),
    ("alpha", ""),
    ("N", "kN"),
    ("Ng", "kN"),
    ("M", "kN*m"),
];
pub type Column = [f64; 10];

const UNITS: [f64; 5] = [75.0, 100.0, 125.0, 150.0, 200.0];
const MORTARS: [f64; 4] = [10.0, 25.0, 50.0, 75.0];
const STRENGTHS: [[f64; 4]; 5] =
    [[0.9, 1.1, 1.3, 1.4], [1.0, 1.3, 1.5, 1.7], [1.2, 1.4, 1.7, 1.9], [1.3, 1.5, 1.8, 2.0], [1.6, 1.8, 2.2, 2.5]];
const ALPHAS: [f64; 3] = [500.0, 750.0, 1000.0];
const SLENDERNESSES: [f64; 17] =
    [4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 22.0, 26.0, 30.0, 34.0, 38.0, 42.0, 46.0, 50.0, 54.0];
const BUCKLING: [[f64; 17]; 3] = [
    [0.98, 0.91, 0.85, 0.79, 0.72, 0.66, 0.59, 0.53, 0.43, 0.36, 0.32, 0.26, 0.21, 0.17, 0.13, 0.1, 0.08],
    [1.0, 0.95, 0.9, 0.84, 0.79, 0.73, 0.68, 0.63, 0.53, 0.45, 0.39, 0.32, 0.26, 0.21, 0.16, 0.13, 0.1],
    [1.0, 0.96, 0.92, 0.88, 0.84, 0.79, 0.74, 0.7, 0.61, 0.52, 0.45, 0.38, 0.31, 0.25, 0.18, 0.15, 0.12],
];

struct Generator(usize);

impl Generator {
    fn below(&mut self, count: usize) -> usize {
        self.0 = self.0 * 48271 % 2_147_483_647;
        self.0 % count
    }

    fn pick(&mut self, choices: &[f64]) -> f64 {
        choices[self.below(choices.len())]
    }

    fn column(&mut self) -> Column {
        let width = self.pick(&[0.38, 0.51, 0.64, 0.77]);
        let depth = self.pick(&[0.25, 0.38, 0.51, 0.64, 0.77]);
        let height = (280 + self.below(221)) as f64 / 100.0;
        let factor = self.pick(&[0.8, 0.9, 1.0]);
        let (unit, mortar, alpha) = (self.pick(&UNITS), self.pick(&MORTARS), self.pick(&ALPHAS));
        let force = (50 + self.below(451)) as f64;
        let lasting = force * (50 + self.below(41)) as f64 / 100.0;
        let moment = force * (100.0 * depth).round() * self.below(31) as f64 / 10_000.0;
        [width, depth, height, factor, unit, mortar, alpha, force, lasting, moment]
    }
}

pub fn columns() -> Vec<Column> {
    let mut generator = Generator(12345);
    (0..COUNT).map(|_| generator.column()).collect()
}

fn place(headings: &[f64], key: f64) -> usize {
    headings.iter().position(|&heading| heading == key).expect("the key is a heading")
}

pub fn strength(unit: f64, mortar: f64) -> f64 {
    STRENGTHS[place(&UNITS, unit)][place(&MORTARS, mortar)]
}

pub fn buckling(slenderness: f64, alpha: f64) -> f64 {
    let (factors, held) = (&BUCKLING[place(&ALPHAS, alpha)], slenderness.clamp(4.0, 54.0));
    let above = SLENDERNESSES.partition_point(|&node| node < held).max(1);
    let share = (held - SLENDERNESSES[above - 1]) / (SLENDERNESSES[above] - SLENDERNESSES[above - 1]);
    factors[above - 1] + share * (factors[above] - factors[above - 1])
}
