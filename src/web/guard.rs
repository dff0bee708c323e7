//! Keeps other sites from using the server through the user's browser.

use super::reply::Refusal;
use crate::source::{Diagnostic, text};
use hyper::header::{HOST, ORIGIN};
use hyper::http::uri::Authority;
use hyper::{HeaderMap, StatusCode};
use std::net::IpAddr;

pub(super) struct Guard {
    names: Vec<String>,
}

impl Guard {
    pub fn new(names: &[String]) -> Guard {
        Guard { names: names.iter().cloned().chain(["localhost".into()]).collect() }
    }

    /// A site can point a name of its own at this machine, but not a bare address. Any port will do, as a tunnel
    /// changes it.
    fn is_ours(&self, host: &str) -> bool {
        let Some(authority) = host.parse::<Authority>().ok().filter(|_| !host.contains('@')) else { return false };
        let name = authority.host();
        name.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
            || self.names.iter().any(|known| known.eq_ignore_ascii_case(name))
    }

    pub fn admit(&self, headers: &HeaderMap) -> Result<(), Refusal> {
        let all = |name| headers.get_all(name).iter().map(|value| value.to_str().unwrap_or_default());
        let host = match all(HOST).collect::<Vec<_>>()[..] {
            [host] if self.is_ours(host) => host,
            _ => {
                let message = text!("the server does not answer to this host name", "сервер не отвечает на это имя");
                let help = text!(
                    "use the address that it printed, or start it with `--allow-host NAME`",
                    "откройте адрес, выведенный при запуске, или запустите сервер с `--allow-host ИМЯ`"
                );
                return Err(Refusal::new(StatusCode::FORBIDDEN, Diagnostic::new("foreign-host", message).help(help)));
            }
        };
        let is_same = |origin: &str| {
            let site = origin.strip_prefix("http://").or(origin.strip_prefix("https://"));
            site.is_some_and(|site| site.eq_ignore_ascii_case(host))
        };
        if all(ORIGIN).all(is_same) {
            return Ok(());
        }
        let message = text!("the request comes from another site's page", "запрос отправлен со страницы другого сайта");
        let help = text!(
            "use the server's own page, or a program that sends no Origin",
            "пользуйтесь страницей самого сервера или программой, которая не отправляет Origin"
        );
        Err(Refusal::new(StatusCode::FORBIDDEN, Diagnostic::new("foreign-origin", message).help(help)))
    }
}
