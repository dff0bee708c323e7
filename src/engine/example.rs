//! The member that a kind's examples make.

use super::Engine;
use crate::graph::Model;
use crate::member::template::template;
use crate::member::{Member, Message};
use crate::source::Lang;

fn written(model: &Model, idle: &[String]) -> Option<Member> {
    Member::parse("", &template(model, idle, Lang::En)).ok()?.pop()
}

impl Engine {
    /// The inputs whose examples serve other cases of the kind, so that a first check would warn that they are not used.
    pub(crate) fn idle_examples(&self, model: &Model) -> Vec<String> {
        let outcome = written(model, &[]).and_then(|member| self.check(&member).ok());
        let messages = outcome.into_iter().flat_map(|outcome| outcome.messages);
        messages.filter(|message| message.code == Message::UNUSED).map(|message| message.subject).collect()
    }

    /// What `normtrace new` writes.
    pub(crate) fn example(&self, model: &Model) -> Option<Member> {
        written(model, &self.idle_examples(model))
    }
}
