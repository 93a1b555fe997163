//! Gathers many small pieces on the stack, so that a formatter sees one write.

use std::fmt::{self, Write};

/// Holds the English words of any 64-bit number.
const CAPACITY: usize = 256;

pub(crate) struct Buffer<'a> {
    bytes: [u8; CAPACITY],
    length: usize,
    out: &'a mut dyn Write,
}

/// Runs `write` for a `Display` implementation, honouring width and alignment.
#[inline]
pub(crate) fn display(
    f: &mut fmt::Formatter<'_>,
    write: impl FnOnce(&mut Buffer<'_>) -> fmt::Result,
) -> fmt::Result {
    let is_padded = f.width().is_some() || f.precision().is_some();
    let mut text = String::new();
    let out: &mut dyn Write = if is_padded { &mut text } else { &mut *f };
    let mut buffer = Buffer { bytes: [0; CAPACITY], length: 0, out };
    write(&mut buffer)?;
    buffer.flush()?;
    if is_padded { f.pad(&text) } else { Ok(()) }
}

impl Buffer<'_> {
    fn flush(&mut self) -> fmt::Result {
        let pieces = &self.bytes[..std::mem::take(&mut self.length)];
        self.out.write_str(str::from_utf8(pieces).map_err(|_| fmt::Error)?)
    }

    #[cold]
    fn overflow(&mut self, piece: &str) -> fmt::Result {
        self.flush()?;
        if piece.len() > CAPACITY { self.out.write_str(piece) } else { self.write_str(piece) }
    }
}

impl Write for Buffer<'_> {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let Some(room) = self.bytes.get_mut(self.length..self.length + piece.len()) else {
            return self.overflow(piece);
        };
        room.copy_from_slice(piece.as_bytes());
        self.length += piece.len();
        Ok(())
    }
}
