//! Files to save: the results, a report, the audit record, and a member file.

use super::listing::{node_json, standing_alone};
use super::reply::{Refusal, Reply};
use super::request::{Call, MAX_MEMBERS};
use crate::audit;
use crate::member::MemberFile;
use crate::report::{Format, Options, Project, Report};
use crate::schedule::{Export, Run, Source};
use crate::units::System;
use rayon::prelude::*;
use serde_json::Value as Json;

const MAX_REPORTED: usize = 200;
const RECORD: &str = "json";
const REPORTS: [&str; 5] = ["html", "pdf", "docx", "md", RECORD];

/// The endings of the reports that this build can write.
pub(super) fn report_formats() -> Vec<&'static str> {
    let is_available = |ending: &&str| Format::from_ending(ending).is_none_or(|format| format.available().is_ok());
    REPORTS.into_iter().filter(is_available).collect()
}

/// The writers cannot be stopped halfway, so the members are first checked against the clock.
fn affordable(call: &Call, most: usize) -> Result<MemberFile, Refusal> {
    let file = call.members(most)?;
    file.members.par_iter().try_for_each(|member| call.in_time().map(|()| drop(call.engine().check(member))))?;
    Ok(file)
}

pub(super) fn results(call: &Call) -> Result<Reply, Refusal> {
    let formats = [("json", Export::Json), ("csv", Export::Csv), ("xlsx", Export::Xlsx)];
    let (ending, export) =
        call.query.choice("format", &formats.map(|format| (format.0, format)))?.unwrap_or(formats[0]);
    let file = affordable(call, MAX_MEMBERS)?;
    // Only the table itself has the columns that `keep` passes on.
    let source = match call.query.get("member") {
        Some(_) => Source::Members(file),
        None => Source::open(call.engine(), call.input(), &call.reading()?)?,
    };
    let mut bytes = Vec::new();
    Run::new(call.engine(), call.lang, &[]).export(&[source], export, &mut bytes)?;
    Ok(Reply::download(ending, bytes))
}

pub(super) fn report(call: &Call) -> Result<Reply, Refusal> {
    let ending = call.query.choice("format", &REPORTS.map(|ending| (ending, ending)))?.unwrap_or(REPORTS[0]);
    let units = call.query.choice("units", &[("si", System::Si), ("kgf", System::Kgf)])?;
    let format = Format::from_ending(ending).map(Format::available).transpose()?;
    let file = affordable(call, MAX_REPORTED)?;
    let project = Project::read(file.project.as_ref())?;
    let Some(format) = format else {
        return Ok(Reply::download(ending, audit::record(call.engine(), &file.members, &project, call.lang)?.bytes));
    };
    let report = Report::new(call.engine(), &file.members, &project, Options { lang: call.lang, units })?;
    Ok(Reply::download(ending, report.bytes(format)?))
}

/// Inputs that are missing or wrong are saved as they are, so that unfinished work can be put aside.
pub(super) fn member_file(call: &Call) -> Result<Reply, Refusal> {
    call.query.choice("format", &[("yaml", ())])?;
    let MemberFile { members, project } = call.members(1)?;
    let mut member = standing_alone(call.engine(), &members[0], call.engine().bound(&members[0]).err().as_ref())?;
    if let Some(project) = project {
        member["project"] = node_json(&project);
    }
    let text = serde_yaml::to_string(&typed(member)).expect("JSON is YAML");
    Ok(Reply::download("yaml", text))
}

/// Numbers and flags as such, so that YAML does not put them in quotes. Other texts must keep their spelling.
fn typed(value: Json) -> Json {
    match value {
        Json::Array(items) => items.into_iter().map(typed).collect(),
        Json::Object(fields) => fields.into_iter().map(|(name, value)| (name, typed(value))).collect(),
        Json::String(text) => match text.parse::<Json>() {
            Ok(own @ (Json::Bool(_) | Json::Number(_))) if own.to_string().eq(&text) => own,
            _ => text.into(),
        },
        other => other,
    }
}
