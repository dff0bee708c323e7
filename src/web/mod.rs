//! The workbench of `normtrace serve`: a JSON API over the engine, and the page that uses it.

mod assessment;
mod assets;
mod browse;
mod catalogue;
mod downloads;
mod excerpts;
mod guard;
mod listing;
mod live;
mod relevance;
mod reply;
mod request;
mod routes;
mod rules;
mod server;
mod steps;

pub(crate) use live::Live;
pub(crate) use server::Server;

/// For each thread that does the engine's work: no less than the command line has.
const STACK: usize = 16 << 20;
