//! Wraps the input so that every read error names its file.

use std::io::{self, BufRead, Read};

use crate::input;

/// A decoded stream whose errors read `file:line: cause`, since the pipeline keeps only their text.
pub(super) struct Source<R> {
    text: R,
    name: String,
}

impl<R> Source<R> {
    pub(super) fn new(text: R, name: String) -> Self {
        Self { text, name }
    }
}

fn named(error: io::Error, name: &str) -> io::Error {
    io::Error::new(error.kind(), format!("{:#}", input::locate(error, name)))
}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.text.read(buffer).map_err(|error| named(error, &self.name))
    }
}

impl<R: BufRead> BufRead for Source<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.text.fill_buf().map_err(|error| named(error, &self.name))
    }

    fn consume(&mut self, amount: usize) {
        self.text.consume(amount);
    }
}
