//! Properties of the composite pack, on seeded members. Figures here are in N and mm.

use crate::common::{ENGINE, Random, assert_close, check, member, number};
use normtrace::{CheckVerdict, Lang, Outcome, Verdict};
use std::collections::BTreeSet;

/// The tensile strengths of B30 and B20.
const R_BT1: f64 = 1.15;
const R_BT2: f64 = 0.9;
const E_S: f64 = 200_000.0;

#[track_caller]
/// Even steps from `low` to `high`, and those of `corners` that lie between them.
fn grid(low: f64, high: f64, steps: u32, corners: &[f64]) -> Vec<f64> {
    let even = (0..=steps).map(|step| low + (high - low) * f64::from(step) / f64::from(steps));
    even.chain(corners.iter().copied().filter(|corner| (low..=high).contains(corner))).collect()
}

fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(0.0, f64::max)
}

/// A search may beat the grid by the grid's coarseness, and may never fall short of it.
#[track_caller]
fn assert_worst_found(outcome: &Outcome, name: &str, on_grid: f64, yaml: &str) {
    let found = number(outcome, name, "");
    assert!(found >= on_grid * (1.0 - 1e-7), "{name} is {found}, but the grid reaches {on_grid}: {yaml}");
    assert!(found <= on_grid * 1.01, "{name} is {found}, but the grid stays at {on_grid}: {yaml}");
}

/// The loads near a support, the A400 stirrups at 100 mm, and a rough joint that may have keys.
struct Span {
    shear: f64,
    uniform: f64,
    points: Vec<(f64, f64)>,
    stirrup_area: f64,
    keys: bool,
}

impl Span {
    fn new(random: &mut Random, length: f64) -> Span {
        let shear = random.between(100e3, 300e3);
        let count = 1 + random.below(3);
        let points = (0..count).map(|_| (random.between(0.05, 0.9) * length, random.between(0.05, 0.3) * shear));
        Span {
            shear,
            uniform: shear / length / 2.0,
            points: points.collect(),
            stirrup_area: random.pick(&[0.0, 28.0, 57.0, 101.0]),
            keys: random.below(3) == 0,
        }
    }

    fn yaml(&self) -> String {
        let Span { shear, uniform, stirrup_area, .. } = self;
        let points: Vec<_> = self.points.iter().map(|(s, force)| format!("{{s: {s} mm, force: {force} N}}")).collect();
        let keys = if self.keys { ", n_key: 3, b_key: 250 mm, h_key: 30 mm, l_key: 200 mm" } else { "" };
        format!(
            "concrete_1: B30, concrete_2: B20, Q_max: {shear} N, q_load: {uniform} kN/m, point_loads: [{}], \
             A_sw: {stirrup_area} mm^2, s_w: 100 mm, steel_w: A400, surface: rough{keys}",
            points.join(", ")
        )
    }

    fn positions(&self) -> Vec<f64> {
        self.points.iter().map(|point| point.0).collect()
    }

    fn shear_at(&self, s: f64) -> f64 {
        let passed: f64 = self.points.iter().filter(|point| point.0 < s).map(|point| point.1).sum();
        self.shear - self.uniform * s - passed
    }

    fn moment_at(&self, s: f64) -> f64 {
        let passed: f64 = self.points.iter().map(|(at, force)| force * (s - at).max(0.0)).sum();
        self.shear * s - self.uniform * s * s / 2.0 - passed
    }

    fn peak_of_moment(&self) -> f64 {
        bisect(0.0, 1e5, |s| self.shear_at(s) <= 0.0)
    }

    fn stirrup_force(&self) -> f64 {
        280.0 * self.stirrup_area / 100.0
    }

    fn stirrup_moment(&self, c: f64) -> f64 {
        0.5 * self.stirrup_force() * c * c
    }

    fn joint_strength(&self, width: f64, length: f64) -> f64 {
        let (bond, steel) = (R_BT2 * width * length, R_BT2 * 350.0 * self.stirrup_area * length / 100.0);
        let keys = 3.0 * 11.5 * 250.0 * 30.0;
        if self.keys { steel.max(keys) + 0.5 * steel.min(keys) } else { (bond + steel).min(2.0 * bond) }
    }

    /// The worst inclined section of a scheme whose web has `strength`, R_bt times its width.
    fn worst_shear(&self, strength: f64, depth: f64) -> f64 {
        let counts = self.stirrup_force() >= 0.25 * strength && 100.0 * self.shear <= strength * depth * depth;
        let stirrups = if counts { self.stirrup_force() } else { 0.0 };
        let capacity = |c: f64| {
            strength * depth * (1.5 * depth / c).clamp(0.5, 2.5) + 0.75 * stirrups * c.clamp(depth, 2.0 * depth)
        };
        greatest(grid(0.0, 5.0 * depth, 3000, &self.positions()).into_iter().map(|c| self.shear_at(c) / capacity(c)))
    }
}

/// The least value at which `holds` turns true.
fn bisect(mut low: f64, mut high: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..70 {
        let middle = (low + high) / 2.0;
        *(if holds(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}

#[test]
fn searches_of_a_beam_find_the_worst_section() {
    let mut random = Random(337);
    for _ in 0..20 {
        let (h, b, topping) = (random.between(420.0, 750.0), random.between(200.0, 400.0), random.between(60.0, 150.0));
        let (overhang, length) = (random.between(0.0, 250.0), random.between(1500.0, 4000.0));
        let span = Span::new(&mut random, length);
        let yaml = format!(
            "{{kind: composite.beam, {}, shape: tee_slab, h: {h} mm, b: {b} mm, b_f: 900 mm, h_f: {topping} mm, \
             bars: [{{A_s: 1473 mm^2, y_s: 50 mm, steel: A500, d_s: 25 mm}}], l_s: 300 mm, l_end: {overhang} mm}}",
            span.yaml()
        );
        let (outcome, h_0, loads) = (check(&yaml), h - 50.0, span.positions());
        assert_worst_found(&outcome, "u_shear_precast", span.worst_shear(R_BT1 * b, h_0 - topping), &yaml);
        assert_worst_found(&outcome, "u_shear_composite", span.worst_shear(R_BT2 * b, h_0), &yaml);

        let anchored = number(&outcome, "N_s", "N") * number(&outcome, "z_s", "mm");
        let bending = |c| span.moment_at(c) / (anchored + span.stirrup_moment(c));
        let on_grid = greatest(grid(h_0, 2.0 * h_0, 1000, &loads).into_iter().map(bending));
        assert_worst_found(&outcome, "u_inclined", on_grid, &yaml);

        let mut on_grid = 0.0_f64;
        for s in grid(h_0, span.peak_of_moment().max(h_0), 400, &loads) {
            let moment = span.moment_at(s);
            for c in grid(h_0, s.min(2.0 * h_0), 60, &[]) {
                let force = (moment - span.stirrup_moment(c)) / (0.9 * h_0);
                on_grid = on_grid.max(force / span.joint_strength(b, overhang + s - c * topping / h_0));
            }
        }
        assert_worst_found(&outcome, "u_joint", on_grid, &yaml);
    }
}

#[test]
fn search_at_an_inner_support_finds_the_worst_sections() {
    let mut random = Random(527);
    for _ in 0..6 {
        let (h, depth) = (random.between(350.0, 500.0), random.between(70.0, 180.0));
        let span = Span::new(&mut random, 5000.0);
        let (d_1, d_2, end) = (h - 45.0, h - 55.0, span.peak_of_moment());
        let hogging = span.moment_at(end) * random.between(0.45, 0.65);
        let yaml = format!(
            "{{kind: composite.inner_support, {}, h: {h} mm, a_top: 45 mm, a_bottom: 55 mm, b_sh: 400 mm, \
             h_sh: {depth} mm, M_sup: {hogging} N*mm}}",
            span.yaml()
        );
        let zero = bisect(0.0, end, |s| span.moment_at(s) >= hogging);
        let mut on_grid = 0.0_f64;
        for s in grid(zero + d_2, end, 200, &span.positions()) {
            let sagging = span.moment_at(s) - hogging;
            for c_1 in grid(d_1, zero.min(2.0 * d_1), 24, &[]) {
                for c_2 in grid(d_2, (s - zero).min(2.0 * d_2), 24, &[]) {
                    let force = (hogging - span.stirrup_moment(c_1)).max(0.0) / (0.9 * d_1)
                        + (sagging - span.stirrup_moment(c_2)).max(0.0) / (0.9 * d_2);
                    let length = s - c_1 * (h - depth) / d_1 - c_2 * depth / d_2;
                    on_grid = on_grid.max(force / span.joint_strength(400.0, length));
                }
            }
        }
        assert_worst_found(&check(&yaml), "u_joint", on_grid, &yaml);
    }
}

/// Each named shape, 600 mm deep with a 300 mm web, and its layers: thickness, precast width and in-situ width.
const SHAPES: [(&str, &[[u32; 3]]); 7] = [
    ("core, h_1: 510 mm, b_1: 170 mm", &[[90, 0, 300], [510, 170, 130]]),
    ("channel, b_1: 110 mm", &[[600, 110, 190]]),
    ("trough, b_1: 110 mm, h_f1: 80 mm", &[[80, 300, 0], [520, 110, 190]]),
    ("tee_core, h_1: 545 mm, b_1: 170 mm, b_f: 520 mm, h_f: 130 mm", &[[55, 0, 520], [75, 170, 350], [470, 170, 130]]),
    ("tee_core, h_1: 450 mm, b_1: 170 mm, b_f: 520 mm, h_f: 70 mm", &[[70, 0, 520], [80, 0, 300], [450, 170, 130]]),
    ("tee_slab, b_f: 520 mm, h_f: 90 mm", &[[90, 0, 520], [510, 300, 0]]),
    ("tee_topped, b_f: 520 mm, h_f1: 60 mm, h_f2: 55 mm", &[[55, 0, 520], [60, 520, 0], [485, 300, 0]]),
];

#[test]
fn closed_forms_agree_with_the_general_method() {
    let mut random = Random(5110);
    let mut formulas = BTreeSet::new();
    for (shape, layers) in SHAPES {
        let layers: Vec<_> =
            layers.iter().map(|[t, one, two]| format!("{{t: {t} mm, b_1: {one} mm, b_2: {two} mm}}")).collect();
        for step in 0..10 {
            let area = 400.0 * 1.37_f64.powi(step) * random.between(0.9, 1.1);
            // Under a thin topping (5.24) leaves out the compression bars, so only the deep blocks have them.
            let (kind, top) = if step >= 6 && step % 2 == 0 {
                let force = random.between(100.0, 1500.0);
                let kind = format!("column, N: {force} kN, l: 3 m, analysis: second_order");
                (kind, ", {A_s: 402 mm^2, y_s: 560 mm, steel: A400}")
            } else {
                ("beam".to_string(), "")
            };
            let section = |shape: &str| {
                check(&format!(
                    "{{kind: composite.{kind}, concrete_1: B35, concrete_2: B20, h: 600 mm, b: 300 mm, M: 100 kN*m, \
                     shape: {shape}, bars: [{{A_s: {area} mm^2, y_s: 55 mm, steel: A500}}{top}]}}"
                ))
            };
            let (closed, general) = (section(shape), section(&format!("layers, layers: [{}]", layers.join(", "))));
            assert_eq!(general.word("strength_formula"), Some("f5_6"));
            formulas.extend(closed.word("strength_formula").map(str::to_string));
            for (name, unit) in [("x", "mm"), ("sigma_s", "MPa"), ("M_ult", "kN*m")] {
                assert_close(number(&closed, name, unit), number(&general, name, unit), 1e-8);
            }
        }
    }
    let all = ["f5_11", "f5_13", "f5_15", "f5_19", "f5_22", "f5_26", "f5_28", "f5_32", "f5_34", "f5_6"];
    assert_eq!(Vec::from_iter(formulas), all);
}

/// A rectangle of B25 throughout, with one row of A500 at 50 mm.
struct Rectangle {
    b: f64,
    h: f64,
    area: f64,
}

impl Rectangle {
    const R_B: f64 = 14.5;
    const R_B_SER: f64 = 18.5;
    const E_B: f64 = 30_000.0;
    const CREEP: f64 = 2.5;

    fn new(random: &mut Random) -> Rectangle {
        let (b, h) = (random.between(200.0, 400.0), random.between(400.0, 700.0));
        Rectangle { b, h, area: b * h * random.between(0.008, 0.013) }
    }

    fn h_0(&self) -> f64 {
        self.h - 50.0
    }

    fn yaml(&self, shape: &str, loads: &str) -> String {
        let Rectangle { b, h, area } = self;
        format!(
            "{{kind: composite.beam, concrete_1: B25, concrete_2: B25, h: {h} mm, b: {b} mm, shape: {shape}, {loads}, \
             bars: [{{A_s: {area} mm^2, y_s: 50 mm, steel: A500, d_s: 20 mm}}]}}"
        )
    }

    /// The bending stiffness of the lowest `depth` of it, without cracks.
    fn stiffness(&self, depth: f64, modulus: f64) -> f64 {
        let (concrete, steel) = (modulus * self.b * depth, E_S * self.area);
        concrete * depth * depth / 12.0 + concrete * steel / (concrete + steel) * (depth / 2.0 - 50.0).powi(2)
    }

    /// The curvature and the bars' strain at a crack, where that strain exceeds their mean strain by `excess`.
    fn cracked(&self, moment: f64, corner_strain: f64, excess: f64) -> (f64, f64) {
        let force = |x: f64| moment / (self.h_0() - x / 3.0);
        let strain = |x: f64| force(x) / (E_S * self.area);
        let curvature = |x: f64| (strain(x) - excess) / (self.h_0() - x);
        let modulus = Self::R_B_SER / corner_strain;
        let x = bisect(0.0, self.h_0(), |x| modulus * curvature(x) * self.b * x * x / 2.0 >= force(x));
        (curvature(x), strain(x))
    }
}

#[test]
fn equal_concretes_give_the_monolithic_answer() {
    let mut random = Random(514);
    for _ in 0..4 {
        let beam = Rectangle::new(&mut random);
        let (force, h_0) = (435.0 * beam.area, beam.h_0());
        let x = force / (Rectangle::R_B * beam.b);
        // The bilinear diagram rises over 3/7 of the compressed depth when the top fibre crushes.
        let rising = 3.0 / 7.0;
        let (mean, first_moment) = (1.0 - rising / 2.0, 0.5 - rising / 2.0 + rising * rising / 6.0);
        let by_model = force * (h_0 - x * first_moment / (mean * mean));
        let service = 0.4 * force * h_0;
        let (_, strain) = beam.cracked(service, 0.0015, 0.0);

        let shapes = [
            format!("core, h_1: {} mm", beam.h * random.between(0.5, 0.95)),
            format!("core, h_1: {} mm, b_1: 120 mm, h_ledge: 90 mm", beam.h * random.between(0.5, 0.95)),
            "channel, b_1: 90 mm".to_string(),
            "trough, b_1: 90 mm, h_f1: 70 mm".to_string(),
        ];
        let mut first = None;
        for shape in shapes {
            let loads = format!("M: 100 kN*m, M_2n: {service} N*mm, Q_max: 90 kN");
            let outcome = check(&beam.yaml(&shape, &loads));
            assert_close(number(&outcome, "M_ult", "N*mm"), force * (h_0 - x / 2.0), 1e-9);
            assert_close(
                number(&outcome, "I_red", "mm^4") * Rectangle::E_B,
                beam.stiffness(beam.h, Rectangle::E_B),
                1e-9,
            );
            assert_close(number(&outcome, "sigma_s_total", "MPa"), E_S * strain, 1e-8);
            assert_close(number(&outcome, "Q_b_com", "N"), 0.3 * Rectangle::R_B * beam.b * h_0, 1e-9);
            assert_close(number(&outcome, "Q_ult", "N"), 0.5 * 1.05 * beam.b * h_0, 1e-6);
            let service = [("a_crc_long", "mm"), ("curvature", "1/m")].map(|(name, unit)| number(&outcome, name, unit));
            for (found, expected) in service.into_iter().zip(*first.get_or_insert(service)) {
                assert_close(found, expected, 1e-8);
            }
            let outcome = check(&beam.yaml(&shape, "M: 100 kN*m, method: deformation_model"));
            assert_close(number(&outcome, "M_ult", "N*mm"), by_model, 1e-8);
        }
    }
}

#[test]
fn model_curvature_without_cracks_is_elastic_under_small_loads() {
    let mut random = Random(5215);
    for _ in 0..5 {
        let beam = Rectangle::new(&mut random);
        let unit = beam.h * random.between(0.6, 0.9);
        // Each stage stresses the bottom face to under 0.4 MPa, so the sum stays on the diagram's first line.
        let first = 0.4 * beam.b * unit * unit / 6.0 * random.between(0.2, 1.0);
        let [brief, long] = [(); 2].map(|()| 0.4 * beam.b * beam.h * beam.h / 6.0 * random.between(0.2, 1.0));
        let loads = format!(
            "M_1n: {first} N*mm, M_2n: {} N*mm, M_2l: {long} N*mm, curvature_method: deformation_model",
            brief + long
        );
        let outcome = check(&beam.yaml(&format!("core, h_1: {unit} mm"), &loads));
        let elastic = first / beam.stiffness(unit, Rectangle::E_B)
            + brief / beam.stiffness(beam.h, Rectangle::E_B)
            + long / beam.stiffness(beam.h, Rectangle::E_B / (1.0 + Rectangle::CREEP));
        assert_eq!(outcome.word("cracking"), Some("uncracked"));
        assert_close(number(&outcome, "curvature", "1/mm"), elastic, 1e-7);
    }
}

#[test]
fn model_curvature_with_cracks_is_that_of_the_elastic_cracked_section() {
    let mut random = Random(8232);
    for _ in 0..5 {
        let beam = Rectangle::new(&mut random);
        let whole = 435.0 * beam.area * beam.h_0() * random.between(0.45, 0.55);
        let long = whole * random.between(0.7, 0.95);
        let loads = format!("M_2n: {whole} N*mm, M_2l: {long} N*mm, curvature_method: deformation_model");
        let outcome = check(&beam.yaml("core, h_1: 300 mm", &loads));
        let excess = 0.8 * beam.cracked(number(&outcome, "M_crc", "N*mm"), 0.0015, 0.0).1;
        let term = |moment, corner_strain| beam.cracked(moment, corner_strain, excess).0;
        let elastic = term(whole, 0.0015) - term(long, 0.0015) + term(long, 0.0028);
        assert_close(number(&outcome, "curvature", "1/mm"), elastic, 1e-7);
    }
}

const BEAM: Rectangle = Rectangle { b: 300.0, h: 500.0, area: 1473.0 };

#[test]
fn a_model_that_finds_no_plane_leaves_the_check_undetermined() {
    let loads = "M_2n: 900 kN*m, l: 1 m, curvature_method: deformation_model";
    let outcome = check(&BEAM.yaml("core, h_1: 400 mm", loads));
    assert_eq!(outcome.check("deflection"), Some((CheckVerdict::Undetermined, None)));
    assert_eq!(outcome.number("curvature", "1/m"), None);
    assert_ne!(outcome.verdict(), Verdict::Pass);
}

#[test]
fn the_derivation_of_the_model_shows_its_plane_tables_and_residual() {
    let beam = member(&BEAM.yaml("core, h_1: 400 mm", "M_1: 40 kN*m, M: 150 kN*m, method: deformation_model"));
    let text = ENGINE.explain(&beam, Some("bending")).unwrap().text(Lang::En);
    for stage in ["unit_model", "model"] {
        for name in ["plane", "layer_table", "bar_table", "residual"] {
            assert!(text.contains(&format!(" {stage}.{name} = ")), "{stage}.{name} is not shown");
        }
    }
}
