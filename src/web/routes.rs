//! The routes of the API.

use super::reply::{Refusal, Reply};
use super::request::Call;
use super::{assessment, browse, catalogue, downloads, listing, steps};
use crate::source::{Diagnostic, did_you_mean, text};
use hyper::{Method, StatusCode};

pub(super) type Handler = fn(&Call) -> Result<Reply, Refusal>;

const ROUTES: [(Method, &str, Handler); 13] = [
    (Method::GET, "/api/status", catalogue::status),
    (Method::GET, "/api/packs", catalogue::packs),
    (Method::GET, "/api/kind", catalogue::kind),
    (Method::GET, "/api/rules", browse::rules),
    (Method::GET, "/api/rule", browse::rule),
    (Method::GET, "/api/ledger", browse::ledger),
    (Method::POST, "/api/member", assessment::member),
    (Method::POST, "/api/step", steps::step),
    (Method::POST, "/api/graph", steps::graph),
    (Method::POST, "/api/schedule", listing::schedule),
    (Method::POST, "/api/check", downloads::results),
    (Method::POST, "/api/report", downloads::report),
    (Method::POST, "/api/file", downloads::member_file),
];

pub(super) fn find(method: &Method, path: &str) -> Result<Handler, Refusal> {
    match ROUTES.into_iter().find(|(_, own, _)| *own == path) {
        Some((own, _, handler)) if own == method => Ok(handler),
        Some((own, ..)) => {
            let message = text!("{path} does not take {method}", "{path} не принимает {method}");
            let fault = Diagnostic::new("wrong-method", message).help(text!("use {own}", "используйте {own}"));
            Err(Refusal::new(StatusCode::METHOD_NOT_ALLOWED, fault))
        }
        None => {
            let fault = Diagnostic::new("unknown-route", text!("there is no such route", "такого адреса нет"));
            Err(Refusal::new(StatusCode::NOT_FOUND, fault.help(did_you_mean(path, ROUTES.map(|(_, own, _)| own)))))
        }
    }
}
