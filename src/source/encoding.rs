//! Finds how a text file is encoded, and refuses to guess where it cannot tell.

use super::{Diagnostic, SourceFile, disk, text};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};
use std::io::{self, BufRead, Read};
use std::path::Path;
use std::sync::Arc;

const BLOCK: usize = 64 << 10;

pub(crate) fn named(label: &str) -> Result<&'static Encoding, Diagnostic> {
    Encoding::for_label_no_replacement(label.replace("utf16", "utf-16").as_bytes()).ok_or_else(|| {
        Diagnostic::new("bad-encoding", text!("there is no encoding `{label}`", "кодировки `{label}` нет")).help(text!(
            "try utf-8, utf-16, windows-1251, windows-1252, cp866 or koi8-r",
            "попробуйте utf-8, utf-16, windows-1251, windows-1252, cp866 или koi8-r"
        ))
    })
}

pub(crate) fn decode(
    name: &str,
    bytes: &[u8],
    stated: Option<&'static Encoding>,
) -> Result<Arc<SourceFile>, Diagnostic> {
    let encoding = detect(name, || Ok(bytes), stated)?;
    Ok(SourceFile::new(name, encoding.decode(bytes).0.into_owned()))
}

/// By the byte-order mark, else as stated, else UTF-16, UTF-8 or Windows-1251, whichever fits. All the file is tried.
pub(crate) fn detect<R: Read>(
    name: &str,
    open: impl Fn() -> io::Result<R>,
    stated: Option<&'static Encoding>,
) -> Result<&'static Encoding, Diagnostic> {
    let unreadable = |error| disk::unreadable(Path::new(name), &error);
    let mut start = Vec::new();
    open().and_then(|file| file.take(1024).read_to_end(&mut start)).map_err(unreadable)?;
    let known = Encoding::for_bom(&start).map(|(marked, _)| marked).or(stated).or_else(|| unmarked_utf16(&start));
    let encoding = known.unwrap_or(UTF_8);
    let Some(flaw) = open().and_then(|file| first_flaw(file, encoding)).map_err(unreadable)? else {
        return Ok(encoding);
    };
    let sample = open().and_then(beyond_ascii).map_err(unreadable)?;
    let is_legacy = known.is_none() && !is_mostly_utf8(&sample);
    let guess = Some(guess(&sample)).filter(|_| is_legacy);
    if guess == Some(WINDOWS_1251) {
        return Ok(WINDOWS_1251);
    }
    let (encoding, likely) = (encoding.name(), guess.unwrap_or(WINDOWS_1251).name().to_lowercase());
    let message = text!(
        "line {flaw} of {name} is not valid {encoding}",
        "строка {flaw} файла {name} — не в кодировке {encoding}"
    );
    Err(Diagnostic::new("bad-encoding", message).help(text!(
        "save the file as UTF-8, or name its encoding, as in `--encoding {likely}`",
        "сохраните файл в UTF-8 или укажите кодировку, например `--encoding {likely}`"
    )))
}

/// Digits and separators have a zero byte each, always on the same side.
fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side: usize| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let sides = [(1, UTF_16LE), (0, UTF_16BE)].into_iter();
    sides.filter(|&(side, _)| zeros(side) > start.len() / 20 && zeros(1 - side) == 0).map(|(_, found)| found).next()
}

/// The line of the first bytes that the encoding does not allow.
fn first_flaw(mut file: impl Read, encoding: &'static Encoding) -> io::Result<Option<usize>> {
    let (mut decoder, mut bytes, mut text, mut line) = (encoding.new_decoder(), vec![0; BLOCK], vec![0; 4 * BLOCK], 1);
    loop {
        let count = file.read(&mut bytes)?;
        let (result, _, written) = decoder.decode_to_utf8_without_replacement(&bytes[..count], &mut text, count == 0);
        // Counting in bytes lets the compiler use its widest vectors.
        let ends = |part: &[u8]| usize::from(part.iter().map(|&byte| u8::from(byte == b'\n')).sum::<u8>());
        line += text[..written].chunks(128).map(ends).sum::<usize>();
        match result {
            encoding_rs::DecoderResult::Malformed(..) => return Ok(Some(line)),
            _ if count == 0 => return Ok(None),
            _ => {}
        }
    }
}

/// The first lines that hold more than ASCII.
fn beyond_ascii(file: impl Read) -> io::Result<Vec<u8>> {
    let (mut file, mut sample, mut line) = (io::BufReader::new(file), Vec::new(), Vec::new());
    while sample.len() < BLOCK && file.by_ref().take(BLOCK as u64).read_until(b'\n', &mut line)? > 0 {
        sample.extend(line.iter().filter(|_| !line.is_ascii()));
        line.clear();
    }
    Ok(sample)
}

/// A code page seldom makes a valid UTF-8 letter by chance, so this is UTF-8 with a stray byte.
fn is_mostly_utf8(sample: &[u8]) -> bool {
    let letters = sample.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    letters >= sample.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

fn guess(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let guess = detector.guess(Some(b"ru"), Utf8Detection::Deny);
    // The detector needs words, and a schedule may have only units and marks such as `К1`.
    let text = WINDOWS_1251.decode_without_bom_handling(sample).0;
    let is_russian = |c: char| matches!(c, 'А'..='я' | 'Ё' | 'ё');
    let is_usual = |c: char| c.is_ascii() || is_russian(c) || "\u{a0}№°·«»–—…±§".contains(c);
    let is_mixed = |word: &str| word.contains(is_russian) && word.contains(|c: char| c.is_ascii_lowercase());
    let reads_well = text.chars().all(is_usual) && !text.split(|c: char| !c.is_alphabetic()).any(is_mixed);
    let is_other_cyrillic = [IBM866, KOI8_U].contains(&guess) && text.chars().filter(|&c| is_russian(c)).count() > 40;
    if reads_well && !is_other_cyrillic { WINDOWS_1251 } else { guess }
}
