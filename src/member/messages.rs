//! Everything that must be said beside a verdict.

use super::{Level, Message};
use crate::derivation::{Reason, Source, Value, cite, reasons};
use crate::eval::{CheckVerdict, State, Verdict, value};
use crate::graph::{InputId, Model, Presence, Role};
use crate::pack::Raised;
use crate::source::{Text, text};

struct Messages<'a> {
    state: &'a State<'a>,
    all: Vec<Message>,
    is_brief: bool,
}

/// `on_reading` are those about how the member was read.
pub(super) fn messages(state: &State, verdict: Verdict, on_reading: Vec<Message>) -> Vec<Message> {
    Messages { state, all: on_reading, is_brief: false }.gather(verdict)
}

/// Enough for a row of a table: every urgent message, and the names of the defaults that are not on the safe side.
/// Whatever these depend on must be a part of what [`super::Signer`] signs.
pub(crate) fn brief_messages(state: &State, verdict: Verdict, on_reading: Vec<Message>) -> Vec<Message> {
    Messages { state, all: on_reading, is_brief: true }.gather(verdict)
}

/// Whether a scope limit with no condition refuses the whole kind, as an edition does that repeals it.
pub(crate) fn is_withdrawn(model: &Model) -> bool {
    model.limits.iter().map(|&limit| &model.slots[limit]).any(|slot| {
        slot.list.is_none()
            && matches!(&slot.role, Role::Notice(notice) if notice.when.is_none() && notice.checks.is_empty())
    })
}

impl Messages<'_> {
    fn gather(mut self, verdict: Verdict) -> Vec<Message> {
        let model = self.state.model;
        self.notices(verdict);
        if is_withdrawn(model) {
            self.all.retain(|message| message.level == Level::Error && message.code != Reason::MISSING);
        } else {
            self.checks();
            self.results(verdict);
            // While an input is missing, the rules that would use the others may not have been reached.
            let complete = !self.all.iter().any(|message| message.level == Level::Error);
            (0..model.inputs.len()).for_each(|input| self.input(input, complete));
        }
        let notice = model.book.edition().notice.iter();
        self.all.extend(notice.map(|notice| Message::new(Level::Note, "edition", "edition", notice.clone())));
        self.all.sort_by_key(|message| message.level);
        self.all
    }

    fn cited(&self, source: &Source) -> Option<Text> {
        cite(&self.state.model.book, &source.provenance)
    }

    fn is_new(&self, reason: &Reason) -> bool {
        !self.all.iter().any(|message| message.text == reason.text)
    }

    fn add(&mut self, level: Level, reason: Reason) {
        if let Some(known) = self.all.iter_mut().find(|message| message.text == reason.text) {
            known.level = known.level.min(level);
            return;
        }
        let notice = reason
            .origin
            .filter(|_| matches!(reason.code, "warning" | "manual"))
            .map(|owner| self.state.model.about(owner).name.clone());
        let citation = reason.source.and_then(|source| self.cited(&source));
        self.all.push(Message { citation, notice, ..Message::new(level, reason.code, &reason.subject, reason.text) });
    }

    fn explain(&mut self, level: Level, value: f64) {
        reasons(self.state, value).into_iter().for_each(|reason| self.add(level, reason));
    }

    fn notices(&mut self, verdict: Verdict) {
        let state = self.state;
        for (id, slot) in state.model.slots.iter().enumerate() {
            let Role::Notice(notice) = &slot.role else { continue };
            if self.is_brief && notice.raise.raised == Raised::Manual {
                continue;
            }
            for value in state
                .holders(slot.list)
                .filter_map(|item| state.slot(id, item))
                .filter(|&value| !value::is_not_applicable(value))
            {
                let level = match notice.raise.raised {
                    Raised::OutOfScope | Raised::Gap => Level::Error,
                    Raised::Warning => Level::Warning,
                    Raised::Manual => Level::Manual,
                };
                let found = reasons(state, value);
                if level == Level::Error || found.iter().all(|reason| reason.code == level.name()) {
                    found.into_iter().for_each(|reason| self.add(level, reason));
                } else if verdict != Verdict::Undetermined {
                    // An unknown condition is not a false one.
                    let lacking = found.iter().map(|reason| &*reason.subject).collect::<Vec<_>>().join(", ");
                    let text = text!(
                        "may apply, depending on {lacking}: {text}",
                        "может иметь место в зависимости от {lacking}: {text}",
                        text = notice.raise.text
                    );
                    let citation = self.cited(&Source::of(&notice.about));
                    self.all.push(Message {
                        citation,
                        ..Message::new(level, "undecided-notice", &notice.about.name, text)
                    });
                }
            }
        }
    }

    fn checks(&mut self) {
        let state = self.state;
        for check in &state.model.checks {
            let about = &check.definition.about;
            match (state.check(check).0, check.slot.and_then(|slot| state.slot(slot, None))) {
                (CheckVerdict::Undetermined, Some(value)) => {
                    self.explain(if check.is_requirement() { Level::Error } else { Level::Warning }, value)
                }
                (CheckVerdict::Fail, _) if !check.is_requirement() => {
                    let text = text!(
                        "a recommendation is not met: {title}",
                        "не выполнена рекомендация: {title}",
                        title = about.title_or_name()
                    );
                    let citation = self.cited(&Source::of(about));
                    self.all.push(Message {
                        citation,
                        ..Message::new(Level::Warning, "recommendation", &about.name, text)
                    });
                }
                _ => {}
            }
        }
        state
            .model
            .needs
            .iter()
            .filter_map(|&slot| state.lack(slot))
            .for_each(|value| self.explain(Level::Error, value));
    }

    /// Why results that no check needs are absent.
    fn results(&mut self, verdict: Verdict) {
        let state = self.state;
        let is_the_cause =
            verdict == Verdict::Undetermined && !self.all.iter().any(|message| message.level == Level::Error);
        let is_optional = |reason: &Reason| {
            let input = state.model.input_named(None, &reason.subject).map(|input| &state.model.inputs[input].presence);
            reason.code == Reason::MISSING && matches!(input, Some(Presence::Optional))
        };
        let mut undetermined: Vec<f64> =
            state.results().filter(|&value| value.is_nan() && !value::is_not_applicable(value)).collect();
        undetermined.dedup_by_key(|value| value.to_bits());
        let mut said = Vec::new();
        for reason in undetermined.into_iter().flat_map(|value| reasons(state, value)) {
            if is_the_cause {
                self.add(Level::Error, reason);
            } else if self.is_new(&reason) && !is_optional(&reason) && !said.contains(&reason.text) {
                said.push(reason.text.clone());
                let text = text!(
                    "some results are absent: {text}",
                    "часть результатов не получена: {text}",
                    text = reason.text
                );
                self.add(
                    if reason.code == Reason::MISSING { Level::Note } else { Level::Warning },
                    Reason { text, ..reason },
                );
            }
        }
    }

    /// Names an input that took its default, stood in for a rule, or was not used. Items in a row that took the same
    /// default share a message.
    fn input(&mut self, id: InputId, complete: bool) {
        let (state, input) = (self.state, &self.state.model.inputs[id]);
        let mut uses = state.holders(input.list).map(|item| self.use_of(id, item, complete)).enumerate().peekable();
        let mut found = Vec::new();
        while let Some((first, own)) = uses.next() {
            let Some(own) = own else { continue };
            let is_same = |(_, next): &(usize, Option<Use>)| matches!(own, Use::Default(_)) && *next == Some(own);
            let last = std::iter::from_fn(|| uses.next_if(is_same)).last().map(|(last, _)| last);
            let name = state.model.path(input.list, first, &input.about.name);
            let name = last.map_or(name.clone(), |last| name.replacen(']', &format!("..{last}]"), 1));
            found.push(self.on_use(id, &name, own));
        }
        drop(uses);
        self.all.append(&mut found);
    }

    /// Nothing if there is nothing to say.
    fn use_of(&self, id: InputId, item: Option<f64>, complete: bool) -> Option<Use> {
        let (state, input) = (self.state, &self.state.model.inputs[id]);
        let given = state.is_given(id, item);
        match (&input.presence, state.slot(if given { input.given } else { input.value }, item)) {
            (Presence::Foreign, _) if given => Some(Use::Foreign),
            (_, None) if given && complete => Some(Use::Unused),
            (Presence::Derived, Some(raw)) if given && !self.is_brief => Some(Use::Override(raw)),
            (Presence::Default(_), Some(raw)) if !given && raw.is_finite() && (input.favourable || !self.is_brief) => {
                // The values are no part of a signature, so they must not decide which items share a message.
                Some(Use::Default(if self.is_brief { 0.0 } else { raw }))
            }
            _ => None,
        }
    }

    fn on_use(&self, id: InputId, name: &str, own: Use) -> Message {
        let input = &self.state.model.inputs[id];
        let stated = |raw: f64| {
            let value = Value::read(self.state, raw, &input.ty, &input.shape).text();
            text!(
                "{title}: {name} = {value}",
                "{title}: {name} = {value}",
                title = input.about.title_or_name(),
                value = value
            )
        };
        let (level, code, text) = match own {
            Use::Foreign => (
                Level::Note,
                Message::UNUSED,
                text!("{name} is not used by this edition", "{name} в этой редакции не используется"),
            ),
            Use::Unused => (
                Level::Warning,
                Message::UNUSED,
                text!(
                    "{name} is given, but no rule for this member uses it",
                    "{name} задано, но для этого элемента не используется"
                ),
            ),
            Use::Override(raw) => (
                Level::Note,
                "overridden",
                text!("{stated}, given in place of the rule", "{stated} — задано вместо расчёта", stated = stated(raw)),
            ),
            Use::Default(_) if self.is_brief => (Level::Assumption, Message::UNSAFE_DEFAULT, Text::default()),
            Use::Default(raw) if input.favourable => (
                Level::Assumption,
                Message::UNSAFE_DEFAULT,
                text!("{stated}, which is not on the safe side", "{stated} — не в запас", stated = stated(raw)),
            ),
            Use::Default(raw) => (Level::Assumption, "default", stated(raw)),
        };
        Message::new(level, code, name, text)
    }
}

/// What became of an input, with the value that the rules took.
#[derive(Clone, Copy, PartialEq)]
enum Use {
    Foreign,
    Unused,
    Override(f64),
    Default(f64),
}
