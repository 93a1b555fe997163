//! Turns a stream of bytes into UTF-8 with `\n` line ends, in constant memory.

use std::io::{self, BufRead, BufReader, Read};
use std::sync::{Arc, OnceLock};

use encoding_rs::{DecoderResult, Encoding, UTF_8, WINDOWS_1252};

use super::detect;

const CHUNK: usize = 64 * 1024;

/// What is known so far about the encoding.
enum State {
    Start,
    /// Only ASCII so far: the first other byte decides.
    Ascii,
    Utf8,
    Windows1252,
    /// Marked in the file, or named by the user.
    Declared(encoding_rs::Decoder),
}

/// A reader of decoded text.
///
/// A line that cannot be decoded gives one [`io::ErrorKind::InvalidData`] error, after all
/// the text before it. Reading then goes on at the end of that line.
pub(crate) struct Decoder<R> {
    source: BufReader<R>,
    state: State,
    /// The encoding that the user named.
    named: Option<&'static Encoding>,
    /// Bytes read from the source; those from `decoded` on are still to be decoded.
    raw: Vec<u8>,
    decoded: usize,
    source_ended: bool,
    finished: bool,
    /// Decoded text; that from `consumed` on is still to be handed out.
    text: String,
    consumed: usize,
    line: u64,
    after_carriage_return: bool,
    fault: Option<io::Error>,
    skipping_line: bool,
    known: KnownEncoding,
}

/// What a decoder has found the encoding to be, which can be read while another owns the decoder.
/// It holds the encoding and whether that is a guess, or nothing for UTF-8.
#[derive(Clone, Debug, Default)]
pub(crate) struct KnownEncoding(Arc<OnceLock<(&'static Encoding, bool)>>);

impl KnownEncoding {
    pub(crate) fn name(&self) -> &'static str {
        self.0.get().map_or(UTF_8, |known| known.0).name()
    }

    pub(crate) fn is_guessed(&self) -> bool {
        self.0.get().is_some_and(|known| known.1)
    }

    fn set(&self, encoding: &'static Encoding, is_guessed: bool) {
        self.0.get_or_init(|| (encoding, is_guessed));
    }
}

impl serde::Serialize for KnownEncoding {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<R: Read> Decoder<R> {
    /// `named` is used only if the text is not Unicode, because one `--encoding` applies to every
    /// file of a run.
    pub(crate) fn new(source: R, named: Option<&'static Encoding>) -> Self {
        Self {
            source: BufReader::with_capacity(CHUNK, source),
            state: State::Start,
            named,
            raw: Vec::new(),
            decoded: 0,
            source_ended: false,
            finished: false,
            text: String::new(),
            consumed: 0,
            line: 1,
            after_carriage_return: false,
            fault: None,
            skipping_line: false,
            known: KnownEncoding::default(),
        }
    }

    pub(crate) fn encoding(&self) -> KnownEncoding {
        self.known.clone()
    }

    /// The decoded text that is ready. Only whole characters may have been consumed.
    pub(super) fn buffered(&self) -> &str {
        &self.text[self.consumed..]
    }

    /// Reads once, so that a line typed at a terminal is answered at once.
    fn read_more(&mut self) -> io::Result<()> {
        self.raw.drain(..std::mem::take(&mut self.decoded));
        let read = self.source.fill_buf()?;
        self.raw.extend_from_slice(read);
        let amount = read.len();
        self.source.consume(amount);
        self.source_ended = amount == 0;
        Ok(())
    }

    fn start(&mut self) -> io::Result<()> {
        while self.raw.len() < 4 && !self.source_ended && !self.raw.contains(&b'\n') {
            self.read_more()?;
        }
        if let Some(cause) = detect::unreadable(&self.raw) {
            self.finished = true;
            return Err(self.error(cause));
        }
        let marked = Encoding::for_bom(&self.raw).map(|(encoding, _)| encoding);
        let is_wide =
            |named: &&'static Encoding| !named.is_ascii_compatible() && self.raw.contains(&0);
        let marked = marked.or(self.named.filter(is_wide));
        self.state = match marked.or_else(|| detect::unmarked_utf16(&self.raw)) {
            Some(encoding) => State::Declared(encoding.new_decoder_with_bom_removal()),
            None => State::Ascii,
        };
        Ok(())
    }

    /// Decodes some of `raw`, and says whether it got anywhere.
    fn decode_some(&mut self) -> bool {
        let raw = std::mem::take(&mut self.raw);
        let pending = &raw[self.decoded..];
        let used = match self.state {
            State::Declared(_) => self.decode_declared(pending),
            _ => self.decode_guessed(pending),
        };
        self.decoded += used;
        self.raw = raw;
        used > 0 || self.fault.is_some() || self.finished
    }

    fn decode_declared(&mut self, bytes: &[u8]) -> usize {
        let State::Declared(decoder) = &mut self.state else { return 0 };
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.unwrap_or(CHUNK));
        let (result, used) =
            decoder.decode_to_string_without_replacement(bytes, &mut text, self.source_ended);
        let name = decoder.encoding().name();
        self.known.set(decoder.encoding(), false);
        self.push(&text);
        match result {
            DecoderResult::Malformed(..) => {
                self.reject(&format!("the text is not valid {name}; save the file again as UTF-8"));
            }
            DecoderResult::InputEmpty => self.finished = self.source_ended,
            DecoderResult::OutputFull => {}
        }
        used
    }

    fn decode_guessed(&mut self, bytes: &[u8]) -> usize {
        self.finished = self.source_ended && bytes.is_empty();
        let whole = if self.source_ended { bytes } else { whole_characters(bytes) };
        if self.guess(whole) {
            return whole.len();
        }
        if let Some(named) = self.named.filter(|named| !named.is_single_byte()) {
            self.state = State::Declared(named.new_decoder_without_bom_handling());
            return self.decode_declared(bytes);
        }
        // The chunk does not fit the encoding so far, so decode it a line at a time to find the
        // line at fault.
        let mut used = 0;
        for line in whole.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
            if self.guess(line) {
                used += line.len();
            } else if let Some(named) = self.named {
                self.known.set(named, false);
                self.push(&named.decode_without_bom_handling(line).0);
                used += line.len();
            } else {
                self.reject(match self.state {
                    State::Utf8 => {
                        "the text is UTF-8 until here, but this line is not; \
                         save the file again as UTF-8, or name its encoding with --encoding"
                    }
                    _ => {
                        "the text is neither all UTF-8 nor plainly Windows-1252; name its encoding \
                         with --encoding (such as windows-1251, gbk or shift_jis)"
                    }
                });
                return used + line.trim_ascii_end().len();
            }
        }
        used
    }

    /// Decodes `bytes` and returns true, if they fit the encoding of everything before them.
    fn guess(&mut self, bytes: &[u8]) -> bool {
        match (str::from_utf8(bytes), &self.state) {
            (Ok(text), _) if text.is_ascii() => self.push(text),
            (Ok(text), State::Ascii | State::Utf8) => {
                self.state = State::Utf8;
                self.push(text);
            }
            (Err(_), State::Ascii | State::Windows1252)
                if self.named.is_none() && detect::is_plausible_windows_1252(bytes) =>
            {
                self.state = State::Windows1252;
                self.known.set(WINDOWS_1252, true);
                self.push(&WINDOWS_1252.decode_without_bom_handling(bytes).0);
            }
            _ => return false,
        }
        true
    }

    /// Appends decoded text, turning CRLF and a lone CR into LF.
    fn push(&mut self, mut text: &str) {
        if self.skipping_line {
            let Some(end) = text.find(['\n', '\r']) else { return };
            text = &text[end..];
            self.skipping_line = false;
            self.after_carriage_return = false;
        }
        if text.is_empty() {
            return;
        }
        let start = self.text.len();
        for (index, piece) in text.split('\r').enumerate() {
            if index > 0 {
                self.text.push('\n');
            }
            let ends_crlf = (index > 0 || self.after_carriage_return) && piece.starts_with('\n');
            self.text.push_str(&piece[usize::from(ends_crlf)..]);
        }
        self.after_carriage_return = text.ends_with('\r');
        self.line += self.text[start..].matches('\n').count() as u64;
    }

    fn reject(&mut self, cause: &str) {
        if !self.skipping_line {
            self.fault = Some(self.error(cause));
            self.skipping_line = true;
        }
    }

    fn error(&self, cause: &str) -> io::Error {
        let fault = Undecodable { line: self.line, cause: cause.to_owned() };
        io::Error::new(io::ErrorKind::InvalidData, fault)
    }
}

/// Drops a final run of non-ASCII bytes, which may end in a character that the next read completes.
fn whole_characters(bytes: &[u8]) -> &[u8] {
    match bytes.iter().rposition(u8::is_ascii) {
        Some(last) => &bytes[..=last],
        None if bytes.len() < CHUNK => &[],
        None => &bytes[..Encoding::utf8_valid_up_to(bytes).max(bytes.len() - 3)],
    }
}

impl<R: Read> BufRead for Decoder<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.consumed == self.text.len() {
            self.text.clear();
            self.consumed = 0;
            if let Some(fault) = self.fault.take() {
                return Err(fault);
            }
            if self.finished {
                break;
            }
            if let State::Start = self.state {
                self.start()?;
            }
            if !self.decode_some() && self.text.is_empty() {
                self.read_more()?;
            }
        }
        Ok(&self.text.as_bytes()[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed += amount;
    }
}

impl<R: Read> Read for Decoder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let amount = self.fill_buf()?.read(buffer)?;
        self.consume(amount);
        Ok(amount)
    }
}

/// A line that is not text in the encoding of the rest.
#[derive(Debug)]
pub(crate) struct Undecodable {
    pub(crate) line: u64,
    pub(crate) cause: String,
}

impl Undecodable {
    pub(crate) fn inside(error: &io::Error) -> Option<&Self> {
        error.get_ref()?.downcast_ref()
    }
}

impl std::fmt::Display for Undecodable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "line {}: {}", self.line, self.cause)
    }
}

impl std::error::Error for Undecodable {}
