//! Gathers many small pieces on the stack, so that a formatter sees one write.

use std::fmt::{self, Write};

const CAPACITY: usize = 256;

/// A short text padded to a fixed size.
///
/// Copying a fixed size takes a few instructions, and the next piece then overwrites the padding.
/// Copying just the text calls `memcpy`, which makes a number a fifth to two thirds slower.
#[derive(Clone, Copy)]
pub(crate) struct Word<const SIZE: usize> {
    /// The first `length` bytes are a whole `str`.
    bytes: [u8; SIZE],
    length: u8,
}

impl<const SIZE: usize> Word<SIZE> {
    pub(crate) const fn new(text: &str) -> Self {
        assert!(SIZE < CAPACITY);
        let (mut bytes, mut at) = ([0; SIZE], 0);
        while at < text.len() {
            bytes[at] = text.as_bytes()[at];
            at += 1;
        }
        Self { bytes, length: text.len() as u8 }
    }

    pub(crate) const fn table<const COUNT: usize>(texts: [&str; COUNT]) -> [Self; COUNT] {
        let mut words = [Self::new(""); COUNT];
        let mut index = 0;
        while index < COUNT {
            words[index] = Self::new(texts[index]);
            index += 1;
        }
        words
    }

    pub(crate) fn as_str(&self) -> &str {
        std::str::from_utf8(&self.bytes[..self.length.into()]).unwrap_or_default()
    }
}

pub(crate) struct Buffer<'a> {
    /// The first `length` bytes are whole `str`s, end to end.
    bytes: [u8; CAPACITY],
    length: usize,
    out: &'a mut dyn Write,
    /// The first failure of `out`, kept so that pushing needs no check.
    result: fmt::Result,
}

/// Runs `write` for a `Display` implementation, honouring width and alignment. A precision is
/// ignored: cutting the text short would change the number.
#[inline]
pub(crate) fn display(
    f: &mut fmt::Formatter<'_>,
    write: impl Fn(&mut Buffer<'_>) -> fmt::Result,
) -> fmt::Result {
    if f.width().is_some() {
        return display_padded(f, &write);
    }
    buffered(f, write)
}

#[cold]
fn display_padded(
    f: &mut fmt::Formatter<'_>,
    write: &dyn Fn(&mut Buffer<'_>) -> fmt::Result,
) -> fmt::Result {
    let mut text = String::new();
    buffered(&mut text, write)?;
    let padding = f.width().unwrap_or(0).saturating_sub(text.chars().count());
    let before = match f.align() {
        Some(fmt::Alignment::Right) => padding,
        Some(fmt::Alignment::Center) => padding / 2,
        Some(fmt::Alignment::Left) | None => 0,
    };
    let fill = f.fill().to_string();
    write!(f, "{}{text}{}", fill.repeat(before), fill.repeat(padding - before))
}

#[inline]
fn buffered(out: &mut dyn Write, write: impl Fn(&mut Buffer<'_>) -> fmt::Result) -> fmt::Result {
    let mut buffer = Buffer { bytes: [0; CAPACITY], length: 0, out, result: Ok(()) };
    write(&mut buffer)?;
    buffer.flush();
    buffer.result
}

impl Buffer<'_> {
    #[inline]
    pub(crate) fn push(&mut self, piece: &str) {
        match self.bytes.get_mut(self.length..self.length + piece.len()) {
            Some(room) => {
                room.copy_from_slice(piece.as_bytes());
                self.length += piece.len();
            }
            None => self.overflow(piece),
        }
    }

    #[inline]
    pub(crate) fn push_word<const SIZE: usize>(&mut self, word: &Word<SIZE>) {
        let start = if self.length > CAPACITY - SIZE { self.make_room() } else { self.length };
        self.bytes[start..start + SIZE].copy_from_slice(&word.bytes);
        self.length = start + usize::from(word.length);
    }

    #[cold]
    fn make_room(&mut self) -> usize {
        self.flush();
        0
    }

    #[cold]
    fn overflow(&mut self, piece: &str) {
        self.flush();
        self.result = self.result.and_then(|()| self.out.write_str(piece));
    }

    #[inline]
    #[expect(unsafe_code, reason = "checking Arabic or Hindi takes longer than spelling it")]
    fn flush(&mut self) {
        let pieces = &self.bytes[..std::mem::take(&mut self.length)];
        // SAFETY: only `push` and `push_word` raise `length`, each by a whole `str` that it has
        // just copied there, and a run of whole `str`s is UTF-8.
        let text = unsafe { std::str::from_utf8_unchecked(pieces) };
        self.result = self.result.and_then(|()| self.out.write_str(text));
    }
}

impl Write for Buffer<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.push(piece);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn passes_on_any_mix_of_pieces_unchanged() {
        for length in 0..2 * CAPACITY {
            let (piece, mut text) = ("ж".repeat(length), String::new());
            let write = |out: &mut Buffer<'_>| {
                out.push_word(&Word::<16>::new("दो"));
                out.push(&piece);
                out.push_word(&Word::<16>::new("三"));
                Ok(())
            };
            buffered(&mut text, write).unwrap();
            assert_eq!(text, format!("दो{piece}三"));
        }
    }
}
