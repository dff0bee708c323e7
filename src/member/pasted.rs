//! Mends what editors, web pages and JSON writers put into a member file and YAML does not allow.

use crate::source::SourceFile;
use std::sync::Arc;

/// A line that opens or closes a block of code in Markdown.
pub(crate) fn is_fence(line: &str) -> bool {
    line.trim().strip_prefix("```").is_some_and(|language| language.chars().all(|c| c.is_ascii_alphanumeric()))
}

/// Every line keeps its number.
pub(super) fn mended(file: &Arc<SourceFile>) -> Arc<SourceFile> {
    let is_comment = |line: &str| line.trim_start().starts_with("//");
    let first = file.text.lines().find(|line| !line.trim().is_empty() && !is_fence(line) && !is_comment(line));
    let is_json = first.is_some_and(|line| line.trim_start().starts_with(['{', '[']));
    let lines = file.text.split_inclusive('\n').map(|line| match line {
        _ if line.starts_with('`') && is_fence(line) || is_json && is_comment(line) => "\n",
        _ => line,
    });
    let text = lines.collect::<String>().replace(['\u{a0}', '\u{202f}'], " ");
    let text = if is_json { without_surrogates(&text) } else { text };
    if text == file.text { file.clone() } else { SourceFile::new(&*file.path, text) }
}

/// JSON escapes a letter beyond the first 65,536 in two halves, and YAML in one piece.
fn without_surrogates(json: &str) -> String {
    let half = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let letter = |text: &str| {
        let letter = char::decode_utf16([half(text)?, half(text.get(6..)?)?]).next()?.ok()?;
        (letter.len_utf16() == 2).then_some(letter)
    };
    let (mut joined, mut rest) = (String::new(), json);
    while let Some(at) = rest.find('\\') {
        let (before, escape) = rest.split_at(at);
        joined += before;
        let length = if escape.starts_with("\\\\") { 2 } else { 1 };
        let (text, length) =
            letter(escape).map_or_else(|| (escape[..length].into(), length), |letter| (letter.to_string(), 12));
        joined += &text;
        rest = &escape[length..];
    }
    joined + rest
}
