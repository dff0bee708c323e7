//! Makes a step of each slot, call and part that a value rests on.

use super::{Condition, ConditionRole, Derivation, Drawing, Source, Step, StepId, StepRole, Value, reasons};
use crate::eval::{FrameId, Site, State, Trace};
use crate::graph::{Choice, FunctionId, LocalId, Node, Op, Owner, Role, SlotId};
use crate::pack::{About, Shape};
use std::collections::HashMap;
use std::sync::Arc;

/// Where in the trace a node is read.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub frame: Option<FrameId>,
    /// False in code that did not run.
    pub live: bool,
    pub nested: bool,
}

pub(crate) struct Builder<'a> {
    pub(super) state: &'a State<'a>,
    trace: &'a Trace,
    pub(super) frames: HashMap<(Option<FrameId>, Site), Vec<FrameId>>,
    steps: Vec<Step>,
    /// By slot and the place of its item.
    slots: HashMap<(SlotId, Option<usize>), StepId>,
    /// By function and the bits of its arguments.
    calls: HashMap<(FunctionId, Vec<u64>), StepId>,
    pub(super) parts: HashMap<(LocalId, Option<FrameId>), StepId>,
    /// The conditions of the `if`s met in the formula in hand.
    pub(super) branches: Vec<Condition>,
}

impl<'a> Builder<'a> {
    pub fn new(state: &'a State<'a>, trace: &'a Trace) -> Builder<'a> {
        let mut frames: HashMap<_, Vec<_>> = HashMap::new();
        trace.frames().for_each(|(id, site, parent)| frames.entry((parent, site)).or_default().push(id));
        Builder {
            state,
            trace,
            frames,
            steps: Vec::new(),
            slots: HashMap::new(),
            calls: HashMap::new(),
            parts: HashMap::new(),
            branches: Vec::new(),
        }
    }

    pub fn finish(self) -> Derivation {
        let plots = self.state.model.plots.iter().map(|plot| Drawing {
            definition: plot.definition.clone(),
            series: plot
                .series
                .iter()
                .enumerate()
                .filter_map(|(index, &slot)| Some((index, self.outlines(slot)?)))
                .collect(),
        });
        let plots = plots.filter(|drawing| !drawing.series.is_empty()).collect();
        Derivation { book: self.state.model.book.clone(), steps: self.steps, plots }
    }

    /// Nothing unless every point is known: half a drawing would mislead.
    fn outlines(&self, slot: SlotId) -> Option<Vec<super::Outline>> {
        let point = |point: &Value| {
            let Value::Record(fields) = point else { return None };
            let field = |name: &str| fields.iter().find(|(own, _)| &**own == name)?.1.number();
            Some([field("x")?, field("y")?])
        };
        let outline =
            |points: &Value| if let Value::List(points) = points { points.iter().map(point).collect() } else { None };
        match Value::read(self.state, self.state.slot(slot, None)?, &self.state.model.slots[slot].ty, &Shape::default())
        {
            Value::List(outlines) if matches!(outlines.first()?, Value::List(_)) => {
                outlines.iter().map(outline).collect()
            }
            points => Some(vec![outline(&points)?]),
        }
    }

    pub(super) fn register(&self, frame: Option<FrameId>, register: crate::eval::Reg) -> f64 {
        self.trace.read(frame, register).unwrap_or_else(|| self.state.register(register))
    }

    pub(super) fn raw(&self, node: &Node, place: Place) -> f64 {
        self.register(place.frame, self.state.program.register_of_node(node.id))
    }

    fn blank(role: StepRole, about: &About, value: Value) -> Step {
        Step {
            role,
            name: about.name.to_string(),
            symbol: about.symbol.clone().unwrap_or_else(|| about.name.clone()),
            title: about.title.clone(),
            context: Vec::new(),
            item: None,
            nested: false,
            source: Source::of(about),
            case: None,
            conditions: Vec::new(),
            formula: None,
            dead_end: None,
            parts: Vec::new(),
            value,
            reasons: Vec::new(),
        }
    }

    /// The step of a slot that has been worked out, after those that it uses.
    pub fn slot(&mut self, id: SlotId, item: Option<f64>) -> Option<StepId> {
        let key = (id, item.map(|item| item as usize));
        if let Some(&known) = self.slots.get(&key) {
            return Some(known);
        }
        let (state, raw) = (self.state, self.state.slot(id, item)?);
        let (model, slot) = (state.model, &state.model.slots[id]);
        let role = match slot.role {
            Role::Given(input) => StepRole::Given(input),
            Role::Defaulted(input) => StepRole::Assumed(input),
            Role::Notice(_) => StepRole::Notice,
            Role::Check => {
                let index = model.checks.iter().position(|check| check.slot == Some(id))?;
                let (verdict, utilization) = state.check(&model.checks[index]);
                StepRole::Check(index, verdict, utilization)
            }
            _ => StepRole::Rule,
        };
        let position = item.map_or(0, |item| state.position_of(item));
        let mut step = Step {
            name: model.path(slot.list, position, &slot.name),
            context: slot.context.clone(),
            item: slot.list.map(|list| (list, position)),
            ..Self::blank(role, &slot.about, Value::read(state, raw, &slot.ty, &slot.shape))
        };
        let frame = key.1.map(|item| self.frames.get(&(None, Site::Item(id, item))).map(|frames| frames[0]));
        if let Some(body) = slot.body.as_ref().filter(|_| frame != Some(None)) {
            self.unfold(body, Place { frame: frame.flatten(), live: true, nested: false }, &mut step);
        }
        let step = self.push(step, raw, Owner::Slot(id));
        self.slots.insert(key, step);
        Some(step)
    }

    /// The step of a check that only another edition has.
    pub fn foreign_check(&mut self, index: usize) {
        let about = &self.state.model.checks[index].definition.about;
        let role = StepRole::Check(index, crate::eval::CheckVerdict::NotApplicable, None);
        let case = Some(crate::source::text!("this edition has no such check", "в этой редакции такой проверки нет"));
        self.steps.push(Step { case, ..Self::blank(role, about, Value::NotApplicable) });
    }

    pub(super) fn call(&mut self, node: &Node, id: FunctionId, place: Place) -> Option<StepId> {
        let (state, raw) = (self.state, self.raw(node, place));
        let key = (id, node.args.iter().map(|arg| self.raw(arg, place).to_bits()).collect::<Vec<_>>());
        if let Some(&known) = self.calls.get(&key) {
            self.steps[known].nested &= place.nested;
            return Some(known);
        }
        let frame = self.frames.get(&(place.frame, Site::Node(node.id)))?[0];
        let function = &state.model.functions[id];
        let arguments = function
            .definition
            .parameters
            .iter()
            .zip(&node.args)
            .map(|(name, arg)| (name.clone(), self.value(arg, place)));
        let value = Value::read(state, raw, &node.ty, &function.definition.shape);
        let mut step = Step {
            context: function.context.clone(),
            nested: place.nested,
            ..Self::blank(StepRole::Call(arguments.collect()), &function.definition.about, value)
        };
        self.unfold(function.body.as_ref()?, Place { frame: Some(frame), ..place }, &mut step);
        let step = self.push(step, raw, Owner::Function(id));
        self.calls.insert(key, step);
        Some(step)
    }

    fn push(&mut self, mut step: Step, raw: f64, owner: Owner) -> StepId {
        if step.value == Value::Undetermined {
            step.reasons = reasons(self.state, raw);
            step.reasons.retain(|reason| reason.origin == Some(owner));
        }
        self.steps.push(step);
        self.steps.len() - 1
    }

    /// Follows a rule's structure to the formula that gave its value.
    fn unfold(&mut self, node: &Node, place: Place, step: &mut Step) {
        let next = stacker::maybe_grow(256 << 10, 8 << 20, || self.unfold_once(node, place, step));
        if let Some(next) = next {
            self.unfold(next, place, step);
        }
    }

    fn unfold_once<'n>(&mut self, node: &'n Node, place: Place, step: &mut Step) -> Option<&'n Node> {
        match &node.op {
            Op::When => {
                let term = self.whole_term(&node.args[0], place).0;
                let holds = term.holds() == Some(true);
                step.conditions.push(Condition::alone(ConditionRole::Applies, term));
                holds.then(|| &node.args[1])
            }
            &Op::Supplied(input) => {
                if let Op::Logic(_) = node.args[0].op {
                    let term = self.whole_term(&node.args[0], place).0;
                    step.conditions.push(Condition::alone(ConditionRole::Case, term));
                }
                let given = self.raw(&node.args[0], place);
                if given == 1.0 {
                    step.role =
                        if step.role == StepRole::Rule { StepRole::Overridden(input) } else { StepRole::Given(input) };
                }
                (given == 0.0).then(|| &node.args[2])
            }
            Op::Choice(choice) => self.choice(node, choice, place, step),
            Op::Case(case) => {
                step.source = Source { provenance: case.source.clone(), span: case.span.clone() };
                step.case.clone_from(&case.title);
                node.args.first()
            }
            Op::Let(locals) => {
                locals.iter().zip(&node.args).for_each(|(&local, value)| self.part(local, value, place, step));
                node.args.last()
            }
            Op::NoCase | Op::Needs(_) | Op::Raise(_) => {
                node.args.iter().for_each(|arg| drop(self.whole_term(arg, place)));
                step.dead_end = Some(node.op.clone());
                None
            }
            _ => {
                let (term, branches) = self.whole_term(node, place);
                step.conditions.extend(branches);
                step.formula = Some(term);
                None
            }
        }
    }

    fn whole_term(&mut self, node: &Node, place: Place) -> (super::Term, Vec<Condition>) {
        let outer = std::mem::take(&mut self.branches);
        let term = self.term(node, place);
        (term, std::mem::replace(&mut self.branches, outer))
    }

    /// Notes each condition that was tested, and gives the case taken if one was.
    fn choice<'n>(&mut self, node: &'n Node, choice: &Arc<Choice>, place: Place, step: &mut Step) -> Option<&'n Node> {
        let holds: Vec<f64> = (0..choice.cases.len()).map(|case| self.raw(&node.args[2 * case], place)).collect();
        let mut standing = Vec::new();
        for (index, case) in choice.cases.iter().enumerate() {
            let overridden = !choice.ordered
                && (0..holds.len()).any(|other| holds[other] == 1.0 && choice.overrides[other].contains(&index));
            step.conditions.push(Condition {
                role: if overridden && holds[index] != 0.0 { ConditionRole::Overridden } else { ConditionRole::Case },
                term: self.whole_term(&node.args[2 * index], place).0,
                title: case.title.clone(),
                source: Some(Source { provenance: case.source.clone(), span: case.span.clone() }),
                among: Some((choice.clone(), index)),
            });
            if holds[index] != 0.0 && !overridden {
                standing.push(index);
                if choice.ordered {
                    break;
                }
            }
        }
        match standing[..] {
            [] => node.args.last(),
            [only] if holds[only] == 1.0 => Some(&node.args[2 * only + 1]),
            _ => None,
        }
    }

    fn part(&mut self, local: LocalId, node: &Node, place: Place, whole: &mut Step) {
        let name = &self.state.model.locals[local].name;
        let mut step = Step {
            role: StepRole::Part,
            name: name.to_string(),
            symbol: name.clone(),
            case: None,
            conditions: Vec::new(),
            parts: Vec::new(),
            value: self.value(node, place),
            ..whole.clone()
        };
        self.unfold(node, place, &mut step);
        self.parts.insert((local, place.frame), self.steps.len());
        whole.parts.extend(step.parts.iter().copied().chain([self.steps.len()]));
        self.steps.push(step);
    }

    /// The step of a `where` part that is in scope in this frame.
    pub(super) fn part_step(&self, local: LocalId, frame: Option<FrameId>) -> Option<StepId> {
        let mut around = std::iter::successors(Some(frame), |&frame| Some(self.trace.parent(frame?)));
        around.find_map(|frame| self.parts.get(&(local, frame)).copied())
    }
}
