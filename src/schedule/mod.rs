//! Schedules: members as the rows of a CSV, TSV or XLSX file, checked on all cores and written out in order.

mod columns;
mod delimited;
mod header;
mod input;
mod plan;
mod row;
mod row_member;
mod source;
mod table;
mod workbook;

pub(crate) use input::{Input, ReadOptions};
pub(crate) use source::members;
