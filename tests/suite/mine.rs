//! The arch of the `mine` pack, judged by statics and by the machine output that its document prints.

use crate::common::{Random, check, number};
use normtrace::{Lang, Outcome, Verdict};

/// A bar with the node at its far end, in m, degrees and tf.
#[derive(Clone, Copy, Default)]
struct Segment {
    length: f64,
    alpha: f64,
    load: [f64; 2],
    couple: f64,
    spring: f64,
    gamma: f64,
    hinge: bool,
}

/// Half of a lining. x points down from the crown and y outward.
struct Arch {
    end: &'static str,
    contact: &'static str,
    crown_hinge: bool,
    crown_load: f64,
    segments: Vec<Segment>,
}

impl Arch {
    fn random(random: &mut Random) -> Arch {
        let (end, sweep) = random.pick(&[("invert", 180.0), ("foot", 105.0), ("horizontal_axis", 90.0)]);
        let count = 3 + random.below(6);
        let turn = sweep / count as f64;
        let chord = random.between(1.5, 3.0) * turn.to_radians();
        let segments = (1..=count).map(|node| {
            let hinge = random.below(7) == 0;
            Segment {
                length: chord * random.between(0.8, 1.2),
                alpha: 90.0 - turn * (node as f64 - 0.5) + random.between(-4.0, 4.0),
                load: [random.between(0.0, 30.0), random.between(-12.0, 2.0)],
                couple: if hinge || node == count || random.below(5) > 0 { 0.0 } else { random.between(-3.0, 3.0) },
                spring: if random.below(6) == 0 { 0.0 } else { random.between(3e3, 4e4) },
                gamma: 90.0 - turn * node as f64 + random.between(-20.0, 20.0),
                hinge,
            }
        });
        Arch {
            segments: segments.collect(),
            end,
            contact: random.pick(&["bonded", "one_way"]),
            crown_hinge: random.below(3) == 0,
            crown_load: random.between(2.0, 20.0),
        }
    }

    /// The member file, with the section of the document's example 3.1.
    fn yaml(&self) -> String {
        let joint = |hinge| if hinge { "hinge" } else { "rigid" };
        let Arch { end, contact, crown_load, .. } = self;
        let mut yaml = format!(
            "kind: mine.arch\nend: {end}\ncontact: {contact}\ncrown: {}\nT_0: {crown_load} tf\nK_x: 25000 tf/m\n\
             K_y: 9600 tf/m\nE_all: 3470000 tf/m^2\nJ_all: 0.00145 m^4\nF_all: 0.26 m^2\nsegments:\n",
            joint(self.crown_hinge)
        );
        for &Segment { length, alpha, load: [down, out], couple, spring, gamma, hinge } in &self.segments {
            yaml += &format!(
                "  - {{l: {length} m, alpha: {alpha} deg, T: {down} tf, B: {out} tf, C: {couple} tf*m, \
                 K: {spring} tf/m, gamma: {gamma} deg, joint: {}}}\n",
                joint(hinge)
            );
        }
        yaml
    }
}

#[track_caller]
/// Cuts the arch at each node, and balances the free body from the crown to the cut.
fn assert_in_equilibrium(arch: &Arch, outcome: &Outcome) {
    let node = |index: usize, field: &str, unit: &str| number(outcome, &format!("nodes[{index}].{field}"), unit);
    let balance = |what: &str, index: usize, misfit: f64| {
        assert!(misfit.abs() < 1e-5, "{what} at node {index} is out by {misfit} in\n{}", arch.yaml());
    };
    if arch.crown_hinge {
        balance("the moment in the hinge", 0, node(0, "M", "tf*m"));
    }

    // Each force on the free body, after the place where it acts.
    let mut forces = vec![([0.0, 0.0], [arch.crown_load, number(outcome, "B_0", "tf")])];
    let resultant =
        |forces: &[([f64; 2], [f64; 2])]| [0, 1].map(|axis| forces.iter().map(|(_, f)| f[axis]).sum::<f64>());
    let mut couples = node(0, "M", "tf*m");
    let mut cut = [0.0, 0.0];
    for (bar, segment) in arch.segments.iter().enumerate() {
        let far = bar + 1;
        let (sin, cos) = segment.alpha.to_radians().sin_cos();
        cut = [cut[0] + segment.length * cos, cut[1] + segment.length * sin];
        let [down, out] = resultant(&forces);
        balance("the axial force", far, number(outcome, &format!("bars[{bar}].N"), "tf") + down * cos + out * sin);
        balance("the shear", far, number(outcome, &format!("bars[{bar}].Q"), "tf") + down * sin - out * cos);
        let levered = forces.iter().map(|(at, force)| (cut[0] - at[0]) * force[1] - (cut[1] - at[1]) * force[0]);
        let moment = couples + levered.sum::<f64>();
        balance("the moment", far, moment - node(far, "M", "tf*m"));
        if segment.hinge || (arch.end == "foot" && far == arch.segments.len()) {
            balance("the moment in the hinge", far, moment);
        }

        let (sin, cos) = segment.gamma.to_radians().sin_cos();
        let into_rock = node(far, "V", "m") * cos - node(far, "U", "m") * sin;
        let strain = if arch.contact == "one_way" { into_rock.max(0.0) } else { into_rock };
        let reaction = node(far, "R", "tf");
        balance("the force of the spring", far, reaction + segment.spring * strain);
        forces.push((cut, [segment.load[0] - reaction * sin, segment.load[1] + reaction * cos]));
        couples += segment.couple;
    }

    let (last, [down, out]) = (arch.segments.len(), resultant(&forces));
    match arch.end {
        "invert" => balance("the vertical force", last, down),
        "horizontal_axis" => balance("the horizontal force", last, out),
        _ => {
            balance("the vertical force", last, down + number(outcome, "R_x", "tf"));
            balance("the horizontal force", last, out + number(outcome, "R_y", "tf"));
        }
    }
}

#[track_caller]
fn assert_mechanism(arch: &Arch, outcome: &Outcome) {
    assert_eq!(outcome.verdict(), Verdict::Undetermined, "{}", arch.yaml());
    assert_eq!(outcome.number("M_max", "tf*m"), None);
    let mut reasons = outcome.messages().iter().filter(|message| message.subject() == "segments");
    assert!(reasons.any(|reason| reason.text().get(Lang::En).contains("is a mechanism")), "{outcome:?}");
}

#[test]
fn random_arches_are_in_equilibrium() {
    let mut random = Random(1972);
    let mut solved = 0;
    for _ in 0..150 {
        let arch = Arch::random(&mut random);
        let outcome = check(&arch.yaml());
        if outcome.verdict() == Verdict::Computed {
            assert_in_equilibrium(&arch, &outcome);
            solved += 1;
        } else {
            assert_mechanism(&arch, &outcome);
        }
    }
    assert!(solved >= 135, "only {solved} arches stand");
}

#[test]
fn a_closed_ring_that_nothing_holds_up_is_a_mechanism_even_under_a_balanced_load() {
    let mut random = Random(1962);
    for _ in 0..40 {
        let mut arch = Arch { end: "invert", ..Arch::random(&mut random) };
        for segment in &mut arch.segments {
            // The sine of 180° is not quite zero in floating point.
            (segment.gamma, segment.load[0]) = (random.pick(&[0.0, 180.0]), 0.0);
        }
        arch.segments.last_mut().unwrap().load[0] = -arch.crown_load;
        assert_mechanism(&arch, &check(&arch.yaml()));
    }
}

#[test]
fn table_3_2_is_reproduced_to_its_last_digit() {
    // Length, alpha, T, B, K and gamma of each segment; the document's two chains are joined at node 4.
    let segments = [
        [0.75, 76.0, 39.0, -22.5, 22200.0, -30.0],
        [0.75, 44.0, 17.5, -10.0, 22200.0, -60.0],
        [0.75, 15.0, 0.0, -12.0, 23600.0, -80.0],
        [0.85, 0.0, 0.0, -13.0, 86000.0, -90.0],
        [0.85, 0.0, -7.2, -12.0, 12100.0, -90.0],
        [0.52, -59.0, -19.0, -9.2, 9300.0, -155.0],
        [0.52, -70.0, -23.0, -5.3, 9300.0, -168.0],
        [0.52, -83.0, -11.6, 0.0, 0.0, 0.0],
    ]
    .map(|[length, alpha, down, out, spring, gamma]| Segment {
        length,
        alpha,
        load: [down, out],
        spring,
        gamma,
        ..Segment::default()
    });
    let arch =
        Arch { end: "invert", contact: "bonded", crown_hinge: false, crown_load: 30.0, segments: segments.into() };
    let outcome = check(&arch.yaml());
    assert_in_equilibrium(&arch, &outcome);

    // The machine cut its figures off after three decimals.
    let thousandths = |name: &str, unit: &str| (number(&outcome, name, unit) * 1000.0) as i32;
    let moments: Vec<_> = (0..=8).map(|node| thousandths(&format!("nodes[{node}].M"), "tf*m")).collect();
    assert_eq!(moments, [15176, 6290, -6601, -7025, -4436, -12896, 3359, 13129, 16129]);
    let reactions = [1, 2, 3, 5, 6, 7].map(|node| thousandths(&format!("nodes[{node}].R"), "tf"));
    assert_eq!(reactions, [-15958, -17079, -8314, 723, 7243, 4215]);
    assert_eq!(thousandths("B_0", "tf"), 71351);
}
