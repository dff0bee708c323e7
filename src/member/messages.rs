//! Everything that must be said beside a verdict.

use crate::derivation::{Reason, Source, Value, cite, reasons};
use crate::eval::{CheckVerdict, State, Verdict, value};
use crate::graph::{InputId, Presence, Role};
use crate::pack::Raised;
use crate::source::{Text, text};

/// How much a message matters. The variants are in the order that messages are listed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Level {
    /// Why the member or one of its requirements is undetermined.
    Error,
    /// Read this before relying on the verdict.
    Warning,
    /// A default that was used.
    Assumption,
    /// A requirement that only a person can confirm.
    Manual,
    /// For information.
    Note,
}

impl Level {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        ["error", "warning", "assumption", "manual", "note"][self as usize]
    }
}

/// One remark on a member.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub(crate) level: Level,
    pub(crate) code: &'static str,
    pub(crate) subject: String,
    pub(crate) text: Text,
    pub(crate) citation: Option<Text>,
    /// The name of the pack's limit, warning or manual item that it comes from.
    pub(crate) notice: Option<std::sync::Arc<str>>,
}

impl Message {
    pub(crate) fn new(level: Level, code: &'static str, subject: &str, text: Text) -> Message {
        Message { level, code, subject: subject.into(), text, citation: None, notice: None }
    }

    /// How much it matters.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The input, result or check that it is about.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// What it says.
    pub fn text(&self) -> &Text {
        &self.text
    }
}

struct Messages<'a> {
    state: &'a State<'a>,
    all: Vec<Message>,
}

/// `on_reading` are those about how the member was read.
pub(super) fn messages(state: &State, verdict: Verdict, on_reading: Vec<Message>) -> Vec<Message> {
    let mut messages = Messages { state, all: on_reading };
    messages.notices(verdict);
    messages.checks();
    messages.results(verdict);
    // While an input is missing, the rules that would use the others may not have been reached.
    let complete = !messages.all.iter().any(|message| message.level == Level::Error);
    for (id, input) in state.model.inputs.iter().enumerate() {
        state.holders(input.list).for_each(|item| messages.input(id, item, complete));
    }
    let notice = state.model.book.edition().notice.iter();
    messages.all.extend(notice.map(|notice| Message::new(Level::Note, "edition", "edition", notice.clone())));
    messages.all.sort_by_key(|message| message.level);
    messages.all
}

impl Messages<'_> {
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

    /// Names an input that took its default, stood in for a rule, or was not used.
    fn input(&mut self, id: InputId, item: Option<f64>, complete: bool) {
        let (state, input) = (self.state, &self.state.model.inputs[id]);
        let name = || state.model.path(input.list, item.map_or(0, |item| state.position_of(item)), &input.about.name);
        let given = state.is_given(id, item);
        let used = state.slot(if given { input.given } else { input.value }, item);
        let stated = |raw: f64| {
            let value = Value::read(state, raw, &input.ty, &input.shape).text();
            text!(
                "{title}: {name} = {value}",
                "{title}: {name} = {value}",
                title = input.about.title_or_name(),
                name = Text::same(&name()),
                value = value
            )
        };
        let (level, code, text) = match (&input.presence, used) {
            (Presence::Foreign, _) if given => (
                Level::Note,
                "unused-input",
                text!(
                    "{name} is not used by this edition",
                    "{name} в этой редакции не используется",
                    name = Text::same(&name())
                ),
            ),
            (_, None) if given && complete => {
                let text = text!(
                    "{name} is given, but no rule for this member uses it",
                    "{name} задано, но для этого элемента не используется",
                    name = Text::same(&name())
                );
                (Level::Warning, "unused-input", text)
            }
            (Presence::Derived, Some(raw)) if given => (
                Level::Note,
                "overridden",
                text!("{stated}, given in place of the rule", "{stated} — задано вместо расчёта", stated = stated(raw)),
            ),
            (Presence::Default(_), Some(raw)) if !given && raw.is_finite() && input.favourable => {
                let text =
                    text!("{stated}, which is not on the safe side", "{stated} — не в запас", stated = stated(raw));
                (Level::Assumption, "favourable-default", text)
            }
            (Presence::Default(_), Some(raw)) if !given && raw.is_finite() => {
                (Level::Assumption, "default", stated(raw))
            }
            _ => return,
        };
        self.all.push(Message::new(level, code, &name(), text));
    }
}
