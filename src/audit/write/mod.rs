//! Writes the record of members from their derivations.

mod expression;
mod inputs;
mod steps;
mod working;

pub(super) use expression::table_name;

use super::record::{self, FORMAT, Language, Message, Operand, PROGRAM, Record, TYPE, Utilization};
use super::value::Named;
use crate::derivation::{Builder, StepId, StepRole};
use crate::engine::Engine;
use crate::eval::{Machine, State, Trace, Verdict, value};
use crate::graph::{Model, Role, SlotId};
use crate::member::{Member, Outcome};
use crate::pack::{Pack, Raised};
use crate::report::Project;
use crate::source::{Diagnostic, Error, Faults, Lang, text};
use rayon::prelude::*;
use steps::Steps;

/// An audit record as a file holds it, and the verdicts of its members.
pub(crate) struct RecordFile {
    pub bytes: Vec<u8>,
    pub verdicts: Vec<Verdict>,
}

/// The audit record of these members, with its titles and citations in `lang`.
pub(crate) fn record(engine: &Engine, members: &[Member], project: &Project, lang: Lang) -> Result<RecordFile, Error> {
    let mut faults = Faults::default();
    let written: Vec<_> = members.par_iter().map(|own| member(engine, own, lang)).collect();
    let written = written.into_iter().filter_map(|member| faults.take(member)).collect();
    let members: Vec<record::Member> = faults.or(written)?;
    let verdicts = members.iter().map(|member| respelt(member.verdict)).collect();
    let mut packs = Named::default();
    for name in members.iter().map(record::Member::pack) {
        if !packs.contains_key(name) {
            packs.insert(name.into(), pack(&*engine.pack(name)?, lang));
        }
    }
    let record = Record {
        r#type: TYPE.into(),
        format: FORMAT,
        program: PROGRAM.into(),
        language: lang.pick(Language::En, Language::Ru),
        project: project.entries().map(|(key, value)| (key.into(), value.clone())).collect(),
        packs,
        members,
    };
    Ok(RecordFile { bytes: super::file::bytes(&record)?, verdicts })
}

/// A word of the engine as the record's own word of that spelling, or the other way round. The record has its own so
/// that the engine's can grow without changing the format unseen.
pub(super) fn respelt<T: serde::de::DeserializeOwned>(word: impl serde::Serialize) -> T {
    serde_json::from_value(serde_json::json!(word)).expect("the record has the engine's verdicts")
}

pub(super) fn pack(pack: &Pack, lang: Lang) -> record::Pack {
    let documents = pack.documents().into_values().map(|document| record::Document {
        designation: document.designation.get(lang).into(),
        title: document.title.get(lang).into(),
        status: document.status().get(lang).into(),
    });
    record::Pack { fingerprint: pack.fingerprint(), documents: documents.collect() }
}

/// The steps that the verdict is read from.
struct Roots {
    limits: Vec<(SlotId, StepId)>,
    needs: Vec<StepId>,
    results: Vec<StepId>,
}

/// Unlike an explanation, a record shows the scope limits that do not hold too, since a pass rests on that.
fn derive(builder: &mut Builder, state: &State) -> Roots {
    let model = state.model;
    let holders = |slot: SlotId| state.holders(model.slots[slot].list).map(move |item| (slot, item));
    let limits = model.limits.iter().copied().flat_map(holders);
    let limits = limits.filter_map(|(slot, item)| Some((slot, builder.slot(slot, item)?))).collect();
    for (index, check) in model.checks.iter().enumerate() {
        match check.slot {
            Some(slot) => _ = builder.slot(slot, None),
            None => builder.foreign_check(index),
        }
    }
    let mut applicable = |slots: Vec<SlotId>| -> Vec<StepId> {
        let applies = |&(slot, item): &_| state.slot(slot, item).is_some_and(|raw| !value::is_not_applicable(raw));
        slots
            .into_iter()
            .flat_map(holders)
            .filter(applies)
            .filter_map(|(slot, item)| builder.slot(slot, item))
            .collect()
    };
    let levels = || [&model.member].into_iter().chain(model.lists.iter().map(|list| &list.level));
    let needs = applicable(model.needs.clone());
    let results = applicable(levels().flat_map(|level| level.results.values().copied()).collect());
    let is_warning =
        |&slot: &SlotId| matches!(&model.slots[slot].role, Role::Notice(own) if own.raise.raised == Raised::Warning);
    applicable(levels().flat_map(|level| level.notices.iter().copied()).filter(is_warning).collect());
    Roots { limits, needs, results }
}

pub(super) fn member(engine: &Engine, member: &Member, lang: Lang) -> Result<record::Member, Error> {
    let (kind, given) = engine.bound(member)?;
    let model = &kind.model;
    let mut machine = Machine::<Trace>::new(model, &kind.program);
    machine.evaluate(&given);
    let outcome = Outcome::new(member, model, &mut machine);
    let mut builder = Builder::new(&machine.state, &machine.recorder);
    let roots = derive(&mut builder, &machine.state);
    let derivation = builder.finish();

    let mut steps = Steps::new(model, lang);
    derivation.steps.iter().try_for_each(|step| steps.add(step)).map_err(|_| too_long(member))?;
    roots.limits.iter().for_each(|&(slot, step)| steps.mark_limit(step, slot));
    let inputs = inputs::typed(model, member);
    inputs::complete(&mut steps, &machine.state, &given, &inputs);
    let listed = |ids: &[StepId]| {
        let steps = ids.iter().map(|&id| &steps.all[id]);
        steps.map(|step| (step.name.clone(), Operand { value: step.result.if_simple(), step: step.step })).collect()
    };
    Ok(record::Member {
        id: member.id.clone(),
        note: member.note.clone(),
        kind: model.name.to_string(),
        edition: model.book.edition.clone(),
        inputs,
        verdict: respelt(outcome.verdict()),
        utilization: outcome.utilization().map(Utilization::of),
        governing: outcome.governing().map(|check| check.definition.about.name.clone()),
        checks: checks(model, &derivation.steps),
        needs: listed(&roots.needs),
        results: listed(&roots.results),
        messages: messages(outcome.messages.iter().filter(|own| !member.read.warnings.contains(own)), lang),
        file_warnings: messages(member.read.warnings.iter(), lang),
        notes: steps.sources.notes(),
        steps: steps.all,
    })
}

fn checks(model: &Model, steps: &[crate::derivation::Step]) -> Named<record::Check> {
    let checks = steps.iter().enumerate().filter_map(|(id, step)| {
        let StepRole::Check(index, verdict, utilization) = step.role else { return None };
        let check = record::Check {
            verdict: respelt(verdict),
            utilization: utilization.map(Utilization::of),
            recommendation: !model.checks[index].is_requirement(),
            step: id + 1,
        };
        Some((step.name.as_str().into(), check))
    });
    checks.collect()
}

fn messages<'m>(all: impl Iterator<Item = &'m crate::member::Message>, lang: Lang) -> Vec<Message> {
    let messages = all.map(|message| Message {
        level: Some(message.level.name().into()),
        code: message.code.into(),
        subject: message.subject.clone(),
        text: message.text.get(lang).into(),
        cite: message.citation.as_ref().map(|cited| cited.get(lang).into()),
    });
    messages.collect()
}

fn too_long(member: &Member) -> Diagnostic {
    let id = &member.id;
    let message = text!(
        "the calculation of {id} has too many passes and calls to record in full",
        "в расчёте элемента {id} слишком много проходов и вызовов, чтобы записать его целиком"
    );
    Diagnostic::new("too-large", message).at(&member.span).help(text!("shorten its lists", "сократите его списки"))
}
