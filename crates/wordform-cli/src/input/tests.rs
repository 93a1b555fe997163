use std::io::Cursor;

use encoding_rs::{GBK, MACINTOSH, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// Hands over a few bytes at a time, as a pipe may.
struct Trickle(Cursor<Vec<u8>>, usize);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = self.1.min(buffer.len());
        self.0.read(&mut buffer[..most])
    }
}

fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<String, String> {
    read_all(Reader { encoding }.decode(bytes), "file").map_err(|error| error.to_string())
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

#[test]
fn ordinary_encodings_give_the_same_text() {
    let text = "Zoë,“São João”\nÅÄÖs 5 €\n";
    let windows = text.replace('\n', "\r\n");
    for bytes in [
        text.replace('\n', "\r").into_bytes(),
        format!("\u{FEFF}{windows}").into_bytes(),
        utf16(&format!("\u{FEFF}{windows}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        utf16(&windows, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        WINDOWS_1252.encode(&windows).0.into_owned(),
    ] {
        assert_eq!(decode(&bytes, None).as_deref(), Ok(text), "{bytes:?}");
    }
    assert_eq!(decode(&utf16("名前\n東京\n", u16::to_le_bytes), None).unwrap(), "名前\n東京\n");
}

#[test]
fn other_code_pages_need_the_flag() {
    for (encoding, text) in [
        (SHIFT_JIS, "a\nタロウ"),
        (MACINTOSH, "a\nJosé\n"),
        (WINDOWS_1250, "a\nMałgorzata"),
        (WINDOWS_1251, "a\nИван"),
        (GBK, "a\n北京"),
        (SHIFT_JIS, "a\n東京都、"),
    ] {
        let bytes = encoding.encode(text).0;
        let message = decode(&bytes, None).unwrap_err();
        assert!(message.starts_with("file:2: ") && message.contains("--encoding"), "{message}");
        assert_eq!(decode(&bytes, Some(encoding)).unwrap(), text);
        // The flag holds for the whole run, whose other files may well be UTF-8.
        assert_eq!(decode(text.as_bytes(), Some(encoding)).unwrap(), text);
    }
}

#[test]
fn mixed_encodings_are_refused_until_named() {
    for mixed in [&b"caf\xC3\xA9\ncaf\xE9\n"[..], b"caf\xE9\ncaf\xC3\xA9\n"] {
        assert!(decode(mixed, None).unwrap_err().starts_with("file:2: "));
        assert_eq!(decode(mixed, Some(WINDOWS_1252)).unwrap(), "café\ncafé\n");
    }
}

#[test]
fn a_long_text_without_ascii_is_decoded() {
    let text = "語".repeat(100_000);
    assert!(decode(text.as_bytes(), None) == Ok(text));
}

#[test]
fn lines_go_on_after_a_bad_one() {
    let bytes = b"caf\xC3\xA9\r\nbad \xFF\r\n12345678\n123456789\n\nlast".to_vec();
    for step in [1, 5, 100] {
        let source: Bytes = Box::new(Trickle(Cursor::new(bytes.clone()), step));
        let mut lines = Lines::new(Reader::default().decode(source), String::new(), 8);
        let all =
            std::iter::from_fn(|| Some(lines.next_line().unwrap()?.unwrap_or("!").to_owned()));
        assert_eq!(all.collect::<Vec<_>>(), ["café", "!", "12345678", "!", "", "last"]);
    }
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(FILE_LIMIT).unwrap();
    assert!(open_bytes(file.path()).is_ok());
    file.as_file().set_len(FILE_LIMIT + 1).unwrap();
    let error = Reader::default().read_to_string(file.path()).unwrap_err();
    assert!(format!("{error:#}").ends_with("larger than the limit of 1 GiB"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_size_of_reads_changes_nothing(text in "[a-c\r\né語😀]{0,40}", step in 1_usize..9) {
        let expected = text.replace("\r\n", "\n").replace('\r', "\n");
        let marked = format!("\u{FEFF}{text}");
        for bytes in [text.into_bytes(), utf16(&marked, u16::to_le_bytes), marked.into_bytes()] {
            let decoded = Reader::default().decode(Trickle(Cursor::new(bytes), step));
            prop_assert_eq!(&read_all(decoded, "").unwrap(), &expected);
        }
    }

    #[test]
    fn any_bytes_give_lines_and_an_end(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        let most = bytes.len();
        let source: Bytes = Box::new(Cursor::new(bytes));
        let mut lines = Lines::new(Reader::default().decode(source), String::new(), LINE_LIMIT);
        let count = std::iter::from_fn(|| lines.next_line().unwrap().map(drop)).take(99).count();
        prop_assert!(count <= most);
    }
}
