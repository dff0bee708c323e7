//! A pack's examples: members with the values that they should give.

use super::{Pack, Part};
use crate::source::{Diagnostic, Error, Faults, Fields, Node, Scalar, text, yaml};
use crate::units::number;

const KEYS: &[&str] = &[
    "name",
    "origin",
    "source",
    "member",
    "expect",
    "checks",
    "utilization",
    "tolerance",
    "refuse",
    "verdict",
    "warnings",
    "absent",
];
const DEFAULT_TOLERANCE: f64 = 0.001;

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub name: Scalar,
    pub member: Node,
    pub values: Vec<(Scalar, Scalar)>,
    pub checks: Vec<(Scalar, Scalar)>,
    pub utilization: Vec<(Scalar, Scalar)>,
    /// Relative.
    pub tolerance: f64,
    pub refuse: Option<Scalar>,
    pub verdict: Option<Scalar>,
    pub warnings: Option<Vec<Scalar>>,
    pub absent: Vec<Scalar>,
}

fn pairs(fields: Fields, key: &str, faults: &mut Faults) -> Vec<(Scalar, Scalar)> {
    let entries = fields.entries(key, faults).iter();
    entries.filter_map(|(name, value)| Some((name.clone(), faults.take(value.scalar())?.clone()))).collect()
}

fn example(node: &Node, faults: &mut Faults) -> Option<Example> {
    let fields = node.fields(&[KEYS], faults);
    fields.choice("origin", &[("printed", ()), ("computed", ())], faults);
    if !["checks", "utilization", "refuse", "verdict", "warnings", "absent"].iter().any(|key| fields.get(key).is_some())
    {
        fields.required("expect", faults);
    }
    let tolerance = fields.scalar("tolerance", faults).and_then(|written| {
        faults.take(number::parse(&written.text).filter(|share| (0.0..1.0).contains(share)).ok_or_else(|| {
            Diagnostic::new("bad-number", text!("a tolerance lies from 0 to 1", "допуск должен быть от 0 до 1"))
                .at(&written.span)
                .help(text!("write 0.01 for 1 %", "для 1 % пишите 0.01"))
        }))
    });
    Some(Example {
        values: pairs(fields, "expect", faults),
        checks: pairs(fields, "checks", faults),
        utilization: pairs(fields, "utilization", faults),
        tolerance: tolerance.unwrap_or(DEFAULT_TOLERANCE),
        refuse: fields.scalar("refuse", faults).cloned(),
        verdict: fields.scalar("verdict", faults).cloned(),
        warnings: fields.get("warnings").map(|_| fields.names("warnings", faults)),
        absent: fields.names("absent", faults),
        name: fields.required_scalar("name", faults)?.clone(),
        member: fields.required("member", faults)?.clone(),
    })
}

pub(crate) fn read(pack: &Pack) -> Result<Vec<Example>, Error> {
    let (mut examples, mut faults) = (Vec::new(), Faults::default());
    for (_, file) in pack.folder.files(|part| part == Part::Examples)? {
        let Some(node) = yaml::parse(&file, &mut faults) else { continue };
        for item in faults.take(node.items()).unwrap_or_default() {
            examples.extend(example(item, &mut faults));
        }
    }
    faults.or(examples)
}
