//! A place in a text, counted four ways.

/// Offsets count from 0, lines and columns from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub byte: usize,
    pub char: usize,
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { byte: 0, char: 0, line: 1, column: 1 };

    /// The position past `size` ASCII characters, none of which ends a line.
    #[must_use]
    pub fn after_plain(self, size: usize) -> Self {
        Self {
            byte: self.byte + size,
            char: self.char + size,
            line: self.line,
            column: self.column + size,
        }
    }

    /// Whether [`Self::after_plain`] holds for every part of a text.
    pub fn is_plain(text: &str) -> bool {
        // With no early exit, this compiles to vector instructions.
        text.bytes().fold(true, |plain, byte| plain & (b' '..=b'~').contains(&byte))
    }

    /// The position just past `text`, which starts here. LF, CRLF and a lone CR each end a line.
    #[must_use]
    pub fn after(mut self, text: &str) -> Self {
        if Self::is_plain(text) {
            return self.after_plain(text.len());
        }
        let mut previous = 0;
        for &byte in text.as_bytes() {
            let starts_char = usize::from(byte & 0xC0 != 0x80);
            self.char += starts_char;
            self.column += starts_char;
            if byte == b'\n' || byte == b'\r' {
                self.line += usize::from((previous, byte) != (b'\r', b'\n'));
                self.column = 1;
            }
            previous = byte;
        }
        self.byte += text.len();
        self
    }
}
