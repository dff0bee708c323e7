//! The end-to-end tests, built as one program so that they link once.

mod common;

mod audit;
mod commands;
mod composite;
mod diagnostics;
mod diff;
mod expressions;
mod inspection;
mod known_faults;
mod language;
mod layout;
mod lint;
mod mine;
mod mutation;
mod packs;
mod report;
mod schedule_input;
mod schedule_output;
mod schedule_pack;
mod schemas;
mod sizing;
mod tutorial;
mod typed_values;
mod web;
mod workbooks;
