//! Holds an outcome against what an example expects.

use crate::derivation::Value;
use crate::engine::Engine;
use crate::eval::Verdict;
use crate::member::{Level, Member, Outcome, quantity};
use crate::pack::example::Example;
use crate::source::{Diagnostic, Error, Faults, Lang, Scalar, Text, text};
use crate::units::{Unit, number};

impl Example {
    pub fn as_member(&self) -> Result<Member, Error> {
        let mut faults = Faults::default();
        let member = Member::from_node(&self.member, &[], &self.name.text, &mut faults);
        faults.or(member)
    }

    pub fn run(&self, engine: &Engine) -> Result<(), Error> {
        self.judge(engine.check(&self.as_member()?))
    }

    /// Every way in which a result differs from the example.
    pub fn judge(&self, result: Result<Outcome, Error>) -> Result<(), Error> {
        let outcome = match (result, &self.refuse) {
            (Err(error), Some(subject))
                if error.diagnostics().iter().any(|fault| fault.subject() == Some(&subject.text)) =>
            {
                return Ok(());
            }
            (result, _) => result?,
        };
        let mut faults = Faults::default();
        let mut expect = |agrees: bool, what: &str, expected: &Scalar, found: &dyn Fn() -> String| {
            if !agrees {
                faults.push(self.disagreement(&outcome, what, expected, &found()));
            }
        };
        let absent = || "nothing".to_string();
        for (name, expected) in &self.values {
            let value = outcome.values.get(&*name.text);
            let agrees = match value {
                Some(Value::Number(si, unit)) => self.is_close(&expected.text, *si, unit),
                _ => outcome.word(&name.text) == Some(&expected.text),
            };
            expect(agrees, &name.text, expected, &|| value.map_or_else(absent, precise));
        }
        for name in &self.absent {
            let value = outcome.values.get(&*name.text);
            expect(value.is_none(), "absent", name, &|| value.map_or_else(absent, precise));
        }
        for (name, expected) in &self.checks {
            let found = outcome.check(&name.text).map(|(verdict, _)| verdict.name());
            expect(found == Some(&expected.text), &name.text, expected, &|| found.map_or_else(absent, String::from));
        }
        for (name, expected) in &self.utilization {
            let found = outcome.check(&name.text).and_then(|(_, utilization)| utilization);
            let agrees = found.is_some_and(|found| self.is_close(&expected.text, found, &Unit::default()));
            expect(agrees, &name.text, expected, &|| found.map_or_else(absent, |found| found.to_string()));
        }
        if let Some(expected) = &self.verdict {
            expect(outcome.verdict().name() == &*expected.text, "verdict", expected, &|| {
                outcome.verdict().name().into()
            });
        }
        if let Some(expected) = &self.refuse {
            let subjects = || {
                outcome.messages.iter().filter(|message| message.level == Level::Error).map(|message| &*message.subject)
            };
            let named = subjects()
                .any(|subject| subject == &*expected.text || subject.ends_with(&format!("].{}", expected.text)));
            let refused = !matches!(outcome.verdict(), Verdict::Pass | Verdict::Computed);
            expect(named && refused, "refuse", expected, &|| {
                format!("{} {:?}", outcome.verdict().name(), subjects().collect::<Vec<_>>())
            });
        }
        if let Some(expected) = &self.warnings {
            let shown = outcome
                .messages
                .iter()
                .filter(|message| message.level == Level::Warning)
                .filter_map(|message| message.notice.as_deref());
            let (shown, expected): (std::collections::BTreeSet<_>, std::collections::BTreeSet<_>) =
                (shown.collect(), expected.iter().map(|name| &*name.text).collect());
            let written = Scalar { text: format!("{expected:?}").into(), span: self.name.span.clone() };
            expect(shown == expected, "warnings", &written, &|| format!("{shown:?}"));
        }
        faults.or(())
    }

    fn is_close(&self, expected: &str, si: f64, own: &Unit) -> bool {
        let Some((number, Ok(unit))) = quantity(expected).map(|(number, unit)| (number, Unit::parse(unit))) else {
            return false;
        };
        let fits = unit.dimension == own.dimension || (number == 0.0 && unit.is_none());
        fits && (unit.count(si) - number).abs() <= self.tolerance * number.abs() + number::TOLERANCE
    }

    fn disagreement(&self, outcome: &Outcome, what: &str, expected: &Scalar, found: &str) -> Diagnostic {
        let (example, written) = (&self.name.text, &expected.text);
        let message = text!(
            "{example}: {what} should be {written}, and is {found}",
            "{example}: {what} должно быть {written}, а получено {found}"
        );
        let cause: Option<&Text> =
            outcome.messages.iter().find(|message| message.level == Level::Error).map(|message| &message.text);
        let help = text!(
            "`normtrace explain` on this member shows how the value arose",
            "как получено значение, покажет `normtrace explain`"
        );
        Diagnostic::new("example-disagrees", message).at(&expected.span).help(cause.cloned().unwrap_or(help))
    }
}

fn precise(value: &Value) -> String {
    match value {
        Value::Number(si, unit) => unit.after(&number::show_figures(unit.count(*si), 8, Lang::En), Lang::En),
        Value::Word(word, _) => word.to_string(),
        other => other.flag().unwrap_or_default().to_string(),
    }
}
