//! The end-to-end tests, built as one program so that they link once.

mod common;

mod composite;
mod mine;
mod packs;
mod web;
