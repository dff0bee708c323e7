//! The page's files, which the binary carries. A request can name only these.

use super::reply::Reply;

macro_rules! files {
    ($($path:literal),* $(,)?) => { &[("style/report.css", crate::report::STYLE), $(($path, include_str!(concat!("page/", $path)))),*] };
}

const FILES: &[(&str, &str)] = files![
    "common/api.js",
    "common/dom.js",
    "common/listing.js",
    "common/place.js",
    "common/excerpt.js",
    "common/storage.js",
    "common/widgets.js",
    "common/words.js",
    "icon.svg",
    "index.html",
    "main.js",
    "member/draft.js",
    "member/field.js",
    "member/form.js",
    "member/graph.js",
    "member/kinds.js",
    "member/layout.js",
    "member/list.js",
    "member/outcome.js",
    "member/project.js",
    "member/trace.js",
    "member/view.js",
    "rules/ledger.js",
    "rules/pack.js",
    "rules/view.js",
    "schedule/rows.js",
    "schedule/view.js",
    "style/base.css",
    "style/form.css",
    "style/lists.css",
    "style/member.css",
    "style/steps.css",
];

pub(super) fn find(path: &str) -> Option<Reply> {
    let wanted = if path == "/" { "index.html" } else { path.strip_prefix('/')? };
    let &(name, text) = FILES.iter().find(|(name, _)| *name == wanted)?;
    Some(Reply::new(name.rsplit_once('.')?.1, text))
}
