//! What the verifier finds.

use crate::audit::record::{Member, Number, Step};
use crate::audit::value::Value;
use crate::source::{Text, text};
use std::collections::{BTreeMap, BTreeSet};

/// Something that is wrong with a record.
#[derive(Debug)]
pub(crate) struct Fault {
    /// The number and name of the step, unless the fault is in the member as a whole.
    step: Option<(Number, String)>,
    what: Text,
}

impl Fault {
    pub(in crate::audit) fn new(step: Option<&Step>, what: Text) -> Fault {
        Fault { step: step.map(|step| (step.step, step.name.chars().take(100).collect())), what }
    }

    pub fn text(&self) -> Text {
        let Some((number, name)) = &self.step else { return self.what.clone() };
        text!("step {number} ({name}): {what}", "шаг {number} ({name}): {what}", what = self.what)
    }
}

/// What a record does not hold enough to prove.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Trust {
    Input,
    OffTable,
    Optimum,
    Least,
    FixedPoint,
    Integral,
    NoAnswer,
    Cause,
}

impl Trust {
    fn text(self) -> Text {
        match self {
            Trust::Input => {
                text!("how an input was read from its spelling", "как прочитано написание исходной величины")
            }
            Trust::OffTable => text!("that a table has no value for a key", "что в таблице нет значения для ключа"),
            Trust::Optimum => text!(
                "that no other point gives a greater maximum or a smaller minimum",
                "что в других точках нет большего максимума или меньшего минимума"
            ),
            Trust::Least => {
                text!("that no smaller value meets a condition", "что условие не выполняется при меньших значениях")
            }
            Trust::FixedPoint => text!(
                "that an iteration reaches this fixed point from its start",
                "что итерации приходят от начального значения именно к этой неподвижной точке"
            ),
            Trust::Integral => text!("the value of an integral", "значение интеграла"),
            Trust::NoAnswer => text!("that a solver has no answer", "что численный метод не даёт ответа"),
            Trust::Cause => text!(
                "whether a result lacks only an input or cannot be worked out",
                "не хватает ли для результата лишь исходных данных, или он не вычисляется"
            ),
        }
    }
}

/// The verifier's opinion on one member.
#[derive(Debug)]
pub(crate) struct Opinion {
    pub steps: usize,
    pub faults: Vec<Fault>,
    pub(super) trusted: BTreeMap<Trust, BTreeSet<Number>>,
}

impl Opinion {
    pub(super) fn new(member: &Member) -> Opinion {
        Opinion { steps: member.steps.len(), faults: Vec::new(), trusted: BTreeMap::new() }
    }

    /// How many steps hold something that was not recomputed.
    pub fn partly_trusted(&self) -> usize {
        self.trusted.values().flatten().collect::<BTreeSet<_>>().len()
    }

    /// Each thing that was not recomputed, with its steps.
    pub fn trusted(&self) -> impl Iterator<Item = (Text, Vec<usize>)> {
        self.trusted.iter().map(|(trust, steps)| (trust.text(), steps.iter().copied().collect()))
    }
}

pub(super) fn differs(what: &Text, recorded: &str, found: &str) -> Text {
    text!(
        "{what} is recorded as {recorded}, and should be {found}",
        "{what}: записано {recorded}, а должно быть {found}",
        what = what
    )
}

pub(super) fn wrong_sort(value: &Value) -> Text {
    let value = value.brief();
    text!("the expression cannot use the value {value} here", "значение {value} здесь недопустимо")
}

pub(super) fn bad_call(name: &str) -> Text {
    text!("`{name}` does not take these arguments", "`{name}` не принимает таких аргументов")
}
