//! Numbered lines, for the readers of line-based files.

use std::fmt::Display;
use std::io::BufRead;

use crate::{Error, ErrorKind};

/// Reads UTF-8 lines without their endings or a leading byte order mark.
#[derive(Debug)]
pub(crate) struct Lines<R> {
    reader: R,
    buffer: Vec<u8>,
    number: usize,
}

/// A line and its number, counted from 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'a> {
    pub text: &'a str,
    pub number: usize,
}

impl<R: BufRead> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, buffer: Vec::new(), number: 0 }
    }

    pub fn read(&mut self) -> Result<Option<Line<'_>>, Error> {
        self.buffer.clear();
        self.number += 1;
        let number = self.number;
        match self.reader.read_until(b'\n', &mut self.buffer) {
            Ok(0) => return Ok(None),
            Ok(_) => {}
            Err(error) => return Err(Error::new(ErrorKind::Io, format!("line {number}: {error}"))),
        }
        let text = str::from_utf8(&self.buffer).map_err(|_| fault(number, "not valid UTF-8"))?;
        let text = if number == 1 { text.trim_start_matches('\u{feff}') } else { text };
        Ok(Some(Line { text: text.trim_end_matches(['\n', '\r']), number }))
    }
}

impl Line<'_> {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn fault(&self, cause: impl Display) -> Error {
        fault(self.number, cause)
    }
}

pub(crate) fn fault(line: usize, cause: impl Display) -> Error {
    Error::new(ErrorKind::Data, format!("line {line}: {cause}"))
}

/// A value in backticks, cut short enough for a message.
pub(crate) fn quoted(value: &str) -> String {
    match value.char_indices().nth(40) {
        Some((cut, _)) => format!("`{}…`", value[..cut].escape_debug()),
        None => format!("`{}`", value.escape_debug()),
    }
}
