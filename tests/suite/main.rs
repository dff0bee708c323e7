//! The end-to-end tests, built as one program so that they link once.

mod common;

mod audit;
mod commands;
mod composite;
mod diagnostics;
mod expressions;
mod known_faults;
mod language;
mod layout;
mod mine;
mod packs;
mod report;
mod schedule_input;
mod schedule_output;
mod schedule_pack;
mod sizing;
mod typed_values;
mod web;
mod workbooks;
