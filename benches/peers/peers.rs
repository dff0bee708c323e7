//! The twenty rules of the workload in plain Rust and in evalexpr.

use crate::workload::{Column, INPUTS, buckling, strength};
use evalexpr::{ContextWithMutableFunctions, ContextWithMutableVariables, Function, HashMapContext, Node, Value};

/// The utilisation, and whether the column passes.
pub fn by_hand(&[b, h, height, mu, unit, mortar, alpha, force, lasting, moment]: &Column) -> (f64, bool) {
    let area = b * h;
    let resistance = strength(unit, mortar) * if area <= 0.3 { 0.8 } else { 1.0 };
    let eccentricity = moment / force;
    let (relative, slenderness) = (eccentricity / h, mu * height / h);
    let phi = (buckling(slenderness, alpha) + buckling(height / (h - 2.0 * eccentricity), alpha)) / 2.0;
    let eta = (0.02 * (slenderness - 10.0)).max(0.0);
    let long_term = if h >= 0.3 { 1.0 } else { 1.0 - eta * lasting / force * (1.0 + 1.2 * relative) };
    let capacity = 1000.0 * long_term * phi * resistance * area * (1.0 - 2.0 * relative) * (1.0 + relative).min(1.45);
    let utilization = force / capacity;
    (utilization, utilization <= 1.0)
}

const RULES: &str = "
    A = b * h
    Rt = strength(unit, mortar)
    gc = if(A <= 0.3, 0.8, 1.0)
    R = Rt * gc
    l0 = mu * L
    e0 = M / N
    ecc = e0 / h
    lam = l0 / h
    hc = h - 2.0 * e0
    lamc = L / hc
    phi = buckling(lam, alpha)
    phic = buckling(lamc, alpha)
    phi1 = (phi + phic) / 2.0
    Ac = A * (1.0 - 2.0 * ecc)
    omega = min(1.0 + ecc, 1.45)
    eta = max(0.0, 0.02 * (lam - 10.0))
    mg = if(h >= 0.3, 1.0, 1.0 - eta * Ng / N * (1.0 + 1.2 * ecc))
    Nu = 1000.0 * mg * phi1 * R * Ac * omega
    u = N / Nu
    ok = u <= 1.0";

/// The rules parsed once. evalexpr has no tables, so the look-ups are Rust functions.
pub struct Evalexpr {
    rules: Vec<(&'static str, Node)>,
    context: HashMapContext,
}

fn of_two(table: fn(f64, f64) -> f64) -> Function {
    Function::new(move |keys| {
        let Value::Tuple(keys) = keys else { panic!("a table takes two keys") };
        Ok(Value::Float(table(keys[0].as_number()?, keys[1].as_number()?)))
    })
}

impl Evalexpr {
    pub fn new() -> Evalexpr {
        let rules = RULES.lines().filter_map(|line| line.trim().split_once(" = "));
        let mut context = HashMapContext::new();
        context.set_function("strength".into(), of_two(strength)).unwrap();
        context.set_function("buckling".into(), of_two(buckling)).unwrap();
        Evalexpr {
            rules: rules.map(|(name, text)| (name, evalexpr::build_operator_tree(text).unwrap())).collect(),
            context,
        }
    }

    pub fn check(&mut self, column: &Column) -> (f64, bool) {
        for ((name, _), &number) in INPUTS.iter().zip(column) {
            self.context.set_value(name.to_string(), Value::Float(number)).unwrap();
        }
        let (mut utilization, mut passes) = (0.0, false);
        for (name, tree) in &self.rules {
            let value = tree.eval_with_context(&self.context).unwrap();
            match *name {
                "u" => utilization = value.as_number().unwrap(),
                "ok" => passes = value.as_boolean().unwrap(),
                _ => {}
            }
            self.context.set_value(name.to_string(), value).unwrap();
        }
        (utilization, passes)
    }
}
