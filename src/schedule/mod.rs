//! Schedules: members as the rows of a CSV, TSV or XLSX file, checked on all cores and written out in order.

mod columns;
mod delimited;
mod export;
mod header;
mod input;
mod line;
mod ordered;
mod plan;
mod row;
mod row_checker;
mod row_member;
mod run;
mod source;
mod table;
mod tally;
mod template;
mod workbook;
mod xlsx_results;
mod xlsx_style;
mod xlsx_summary;

pub(crate) use export::Export;
pub(crate) use input::{Input, ReadOptions};
pub(crate) use line::{Line, Standing};
pub(crate) use run::{Form, Run, Sink};
pub(crate) use source::{Source, members};
pub(crate) use tally::Tally;
pub(crate) use template::template;
