//! Tells encodings apart from their bytes.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// What to do about a file whose first bytes show that it cannot be read as text.
pub(super) fn unreadable(start: &[u8]) -> Option<&'static str> {
    match start {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            Some("the text is UTF-32, which is not read; save it as UTF-8")
        }
        [0x1F, 0x8B, 0x08, ..] => Some("the file is gzipped; unpack it, or pipe it through zcat"),
        _ => None,
    }
}

/// Recognises UTF-16 that has no byte-order mark by where its zero bytes fall.
pub(super) fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let units = start.as_chunks::<2>().0;
    let looks_like = |high: usize| {
        let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0).count();
        let lopsided = zeros(high) > zeros(1 - high) * 2;
        // Text in a non-Latin script has few zero bytes, but each of its line ends still has one.
        let line_ends = units.iter().filter(|unit| unit[high] == 0 && unit[1 - high] == b'\n');
        let newline_bytes = start.iter().filter(|&&byte| byte == b'\n').count();
        lopsided && (zeros(high) * 2 > units.len() || line_ends.count() * 2 > newline_bytes)
    };
    if looks_like(1) { Some(UTF_16LE) } else { looks_like(0).then_some(UTF_16BE) }
}

/// Whether bytes that are not UTF-8 read as Western European text in Windows-1252.
///
/// There, an accented letter has plain letters beside it. Cyrillic, Greek and East Asian
/// code pages give long runs of high bytes instead.
pub(super) fn is_plausible_windows_1252(bytes: &[u8]) -> bool {
    // Windows-1252 leaves these bytes unassigned or hardly uses them. In Shift JIS, some start the
    // kana.
    let is_unassigned =
        |byte: &u8| matches!(byte, 0x81..=0x83 | 0x88 | 0x8D | 0x8F | 0x90 | 0x98 | 0x9D);
    // A byte that would be a capital or a symbol in the middle of a word is more likely a letter in
    // a Mac or Central European code page.
    let is_misplaced = |around: &[u8]| match *around {
        [b'a'..=b'z', 0x8A | 0x8C | 0x8E | 0x9F, _] => true,
        [before, 0x86 | 0x87 | 0x89 | 0xB1 | 0xB3 | 0xB6 | 0xB9 | 0xBC | 0xBE, b'a'..=b'z'] => {
            before.is_ascii_alphabetic()
        }
        _ => false,
    };
    let is_foreign = |word: &[u8]| {
        let has_plain_letter = word.iter().any(u8::is_ascii_alphabetic);
        let longest = if has_plain_letter { 3 } else { 2 };
        let is_rare = |byte: &&u8| matches!(byte, 0x86..=0x8C | 0x8E | 0x99 | 0x9B | 0x9F);
        word.iter().filter(is_rare).count() > 1
            || word
                .split(u8::is_ascii)
                .any(|run| run.iter().filter(|&&byte| !is_punctuation(byte)).count() > longest)
    };
    !bytes.iter().any(is_unassigned)
        && !bytes.windows(3).any(is_misplaced)
        && !bytes.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()).any(is_foreign)
        && !bytes.split(u8::is_ascii).any(|run| !run.is_empty() && str::from_utf8(run).is_ok())
}

/// Currency signs, quotes, dashes and the no-break space, several of which may be adjacent in
/// Western text.
fn is_punctuation(byte: u8) -> bool {
    matches!(byte, 0x80 | 0x84 | 0x85 | 0x91..=0x97 | 0xA0 | 0xA3 | 0xAB | 0xBB)
}
