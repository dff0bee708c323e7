//! Answers and refusals, and the headers that all of them carry.

use crate::member::fault_json;
use crate::source::{Diagnostic, Error, Lang, Text, text};
use http_body_util::Full;
use hyper::body::Bytes;
use hyper::header::{CONTENT_DISPOSITION, CONTENT_TYPE, HeaderValue};
use hyper::{Response, StatusCode};
use serde_json::{Value as Json, json};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
                      base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const HEADERS: [(&str, &str); 5] = [
    ("content-security-policy", POLICY),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
];

pub(super) struct Reply {
    status: StatusCode,
    ending: &'static str,
    body: Bytes,
    download: bool,
}

fn media_type(ending: &str) -> &'static str {
    match ending {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "csv" => "text/csv; charset=utf-8",
        "md" => "text/markdown; charset=utf-8",
        "svg" => "image/svg+xml",
        "json" => "application/json",
        "yaml" => "application/yaml",
        "pdf" => "application/pdf",
        "docx" => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
        "xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/octet-stream",
    }
}

impl Reply {
    /// `ending` is that of a file which would hold these bytes.
    pub fn new(ending: &'static str, body: impl Into<Bytes>) -> Reply {
        Reply { status: StatusCode::OK, ending, body: body.into(), download: false }
    }

    /// A file to save. It holds the user's text, so a browser must not show it as a page of this site.
    pub fn download(ending: &'static str, body: impl Into<Bytes>) -> Reply {
        Reply { download: true, ..Reply::new(ending, body) }
    }

    /// Fields that are null are left out.
    pub fn json(mut value: Json) -> Reply {
        drop_nulls(&mut value);
        Reply::new("json", value.to_string())
    }

    pub fn into_response(self) -> Response<Full<Bytes>> {
        let mut response = Response::new(Full::new(self.body));
        *response.status_mut() = self.status;
        let own = [(CONTENT_TYPE.as_str(), media_type(self.ending))];
        let download = self.download.then_some((CONTENT_DISPOSITION.as_str(), "attachment"));
        for (name, value) in HEADERS.into_iter().chain(own).chain(download) {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response
    }
}

fn drop_nulls(value: &mut Json) {
    match value {
        Json::Array(items) => items.iter_mut().for_each(drop_nulls),
        Json::Object(fields) => {
            fields.retain(|_, field| !field.is_null());
            fields.values_mut().for_each(drop_nulls);
        }
        _ => {}
    }
}

/// The faults as `check --format json` gives them, and also as a terminal shows them.
pub(super) fn faults_json(error: &Error, lang: Lang) -> Vec<Json> {
    let each = error.diagnostics().iter().map(|fault| {
        let mut json = fault_json(fault, lang);
        json["rendered"] = fault.render(lang).into();
        json
    });
    each.collect()
}

pub(super) struct Refusal {
    status: StatusCode,
    error: Error,
}

impl Refusal {
    pub fn new(status: StatusCode, fault: Diagnostic) -> Refusal {
        Refusal { status, error: fault.into() }
    }

    pub fn too_much(message: Text) -> Refusal {
        let help = text!(
            "split the file, or use the command line, which has no such limit",
            "разделите файл или воспользуйтесь командной строкой: в ней такого предела нет"
        );
        Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, Diagnostic::new("too-much", message).help(help))
    }

    pub fn reply(self, lang: Lang) -> Reply {
        Reply { status: self.status, ..Reply::json(json!({"errors": faults_json(&self.error, lang)})) }
    }
}

impl<E: Into<Error>> From<E> for Refusal {
    fn from(error: E) -> Refusal {
        Refusal { status: StatusCode::UNPROCESSABLE_ENTITY, error: error.into() }
    }
}
