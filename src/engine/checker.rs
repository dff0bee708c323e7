//! The fast way to check many members of one kind.

use crate::derivation::Builder;
use crate::eval::{Given, Machine, Program, Reg, Snapshot, State, Summary, Trace, Untraced};
use crate::graph::{InputId, Model, Type};
use crate::member::in_range;
use crate::pack::Sort;
use crate::source::{Diagnostic, Error, Lang, did_you_mean, text};
use crate::units::Unit;
use std::sync::Arc;

/// A kind under one edition, compiled. It is cheap to clone.
#[derive(Clone)]
pub struct Kind {
    pub(crate) model: Arc<Model>,
    pub(crate) program: Arc<Program>,
}

/// A numeric input of a [`Kind`], with the unit that its values will come in.
#[derive(Clone, Debug)]
pub struct InputHandle {
    input: InputId,
    index: Reg,
    scale: f64,
    /// The range, in SI, that needs no further test. It is empty for a whole number.
    limits: (f64, f64),
    /// The address of the model that it belongs to.
    owner: usize,
}

impl Kind {
    fn named(&self, name: &str) -> Result<InputId, Diagnostic> {
        self.model.input_named(None, name).ok_or_else(|| {
            let (kind, known) =
                (&self.model.name, self.model.member.inputs.iter().map(|&input| &self.model.inputs[input].about.name));
            Diagnostic::new(
                "unknown-key",
                text!("{kind} has no input `{name}`", "у {kind} нет исходной величины `{name}`"),
            )
            .help(did_you_mean(name, known))
        })
    }

    /// Looks a numeric input up once. `unit` is `""` for a pure number.
    pub fn input(&self, name: &str, unit: &str) -> Result<InputHandle, Error> {
        let id = self.named(name)?;
        let input = &self.model.inputs[id];
        let fitting = Unit::parse(unit)
            .ok()
            .filter(|unit| input.ty == Type::Number(unit.dimension) && unit.is_none() == input.unit().is_none());
        let Some(unit) = fitting else {
            let message = text!(
                "{name} is {wanted}, not a number in `{unit}`",
                "{name} — {wanted}, а не число в `{unit}`",
                wanted = input.ty.describe()
            );
            return Err(Diagnostic::new("wrong-dimension", message).into());
        };
        let limits = if input.shape.sort == Some(Sort::Integer) { (1.0, 0.0) } else { input.range().limits() };
        Ok(InputHandle {
            input: id,
            index: input.index as Reg,
            scale: unit.to_si(1.0),
            limits,
            owner: Arc::as_ptr(&self.model) as usize,
        })
    }

    /// A checker with no input given. Keep it: after the first member, checking a member allocates nothing.
    pub fn checker(&self) -> Checker<'_> {
        Checker { kind: self, machine: Machine::new(&self.model, &self.program), tracing: None }
    }
}

/// Checks members of one kind, one after another. An input keeps its value until it is set again or cleared.
pub struct Checker<'a> {
    kind: &'a Kind,
    machine: Machine<'a, Untraced>,
    tracing: Option<Machine<'a, Trace>>,
}

impl Checker<'_> {
    /// Gives a number. One that is refused leaves the input not given.
    ///
    /// # Panics
    /// If the handle is of another kind.
    #[inline]
    pub fn set(&mut self, handle: &InputHandle, number: f64) -> Result<(), Error> {
        assert!(handle.owner == std::ptr::from_ref(self.machine.state.model) as usize, "the handle is of another kind");
        let si = number * handle.scale;
        if handle.limits.0 <= si && si <= handle.limits.1 {
            self.machine.state.set(handle.index, si);
            return Ok(());
        }
        self.set_with_care(handle.input, si)
    }

    #[cold]
    fn set_with_care(&mut self, id: InputId, si: f64) -> Result<(), Error> {
        let (input, name) = (&self.kind.model.inputs[id], &self.kind.model.inputs[id].about.name);
        self.machine.state.set(input.index as Reg, crate::eval::value::missing(id));
        if in_range(input, si)?.fract() != 0.0 {
            return Err(Diagnostic::new("bad-number", text!("{name} is a whole number", "{name} — целое число")).into());
        }
        self.machine.state.set(input.index as Reg, si);
        Ok(())
    }

    /// Gives any input but a list as a member file would: `"clay_brick"`, `"true"`, `"510 mm"`.
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let id = self.kind.named(name)?;
        let input = &self.kind.model.inputs[id];
        self.machine.state.set(input.index as Reg, crate::eval::value::missing(id));
        self.machine.state.set(input.index as Reg, crate::member::read_text(&self.kind.model, input, text)?);
        Ok(())
    }

    /// Leaves every input not given.
    pub fn clear(&mut self) {
        self.machine.state.load(&Given::nothing(&self.kind.model));
    }

    /// Checks the member as it now stands.
    #[inline]
    pub fn run(&mut self) -> Summary {
        self.machine.evaluate_loaded();
        self.machine.state.summary()
    }

    /// Checks the member as it now stands, and keeps all that its derivation needs.
    pub fn record(&mut self) -> Recording {
        let machine = self.tracing.get_or_insert_with(|| Machine::new(&self.kind.model, &self.kind.program));
        machine.evaluate(&self.machine.state.given());
        let (summary, run) = (machine.state.summary(), machine.state.snapshot());
        Recording { kind: self.kind.clone(), summary, run, trace: std::mem::take(&mut machine.recorder) }
    }
}

/// The value of every node of every formula that a member used. It is put into words only when it is read.
pub struct Recording {
    kind: Kind,
    summary: Summary,
    run: Snapshot,
    trace: Trace,
}

impl Recording {
    /// The same that [`Checker::run`] gives.
    pub fn summary(&self) -> Summary {
        self.summary
    }

    /// The steps as `normtrace explain` prints them.
    pub fn text(&self, lang: Lang) -> String {
        let state = State::restored(&self.kind.model, &self.kind.program, &self.run);
        let mut builder = Builder::new(&state, &self.trace);
        super::explain::add_everything(&mut builder, &state);
        builder.finish().text(lang, false)
    }
}
