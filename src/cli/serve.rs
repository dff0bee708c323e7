//! `normtrace serve`.

use super::{Status, Terminal};
use crate::source::{Error, text};
use crate::web::{Live, Server};
use clap::Args;
use std::io::{self, IsTerminal};
use std::net::{IpAddr, Ipv4Addr, SocketAddr};

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace serve\n  normtrace serve --rules my-rules --port 9000 --lang ru")]
pub(super) struct Options {
    /// The port to listen on; 0 takes any free one
    #[arg(long, default_value_t = 8722, value_name = "N")]
    port: u16,
    /// The address to listen on. There is no login: whoever can reach it can use the page and read the rules
    #[arg(long, default_value_t = Ipv4Addr::LOCALHOST.into(), value_name = "ADDRESS")]
    host: IpAddr,
    /// A host name to answer to, besides localhost and bare addresses
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
    /// Only print the address [default: also open it in a browser, when run from a terminal]
    #[arg(long)]
    no_browser: bool,
}

pub(super) fn run(rules: Live, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let lang = terminal.lang;
    let server = Server::bind(SocketAddr::new(options.host, options.port), &options.allow_host, rules, lang)?;
    let url = match server.address {
        every if every.ip().is_unspecified() => format!("http://localhost:{}/", every.port()),
        address => format!("http://{address}/"),
    };
    terminal.line(text!("Serving {url} (Ctrl+C stops)", "Страница: {url} (остановить: Ctrl+C)").get(lang));
    if !options.host.is_loopback() {
        terminal.line(lang.pick(
            "Other machines can use the page and read the rules, with no login.",
            "Страница и правила доступны с других компьютеров без пароля.",
        ));
    }
    terminal.finish();
    if !options.no_browser && io::stdout().is_terminal() {
        // With no browser to start, the printed address serves.
        let _ = open::that_detached(&url);
    }
    match server.run()? {}
}
