//! Lines of any input, in constant memory.

use std::io::{BufRead, ErrorKind};

use anyhow::Result;

use super::decoder::Decoder;
use super::{Bytes, Undecodable, locate};

/// The most bytes in one line.
pub(crate) const LINE_LIMIT: usize = 64 << 20;

/// Lines without their endings.
pub(crate) struct Lines {
    source: Decoder<Bytes>,
    name: String,
    limit: usize,
    line: String,
}

impl Lines {
    pub(super) fn new(source: Decoder<Bytes>, name: String, limit: usize) -> Self {
        Self { source, name, limit, line: String::new() }
    }

    /// The inner error is the cause for one bad line (too long, undecodable); later lines still come.
    pub(crate) fn next_line(&mut self) -> Result<Option<Result<&str, String>>> {
        self.line.clear();
        let mut fault = None;
        loop {
            if let Err(error) = self.source.fill_buf() {
                match Undecodable::inside(&error) {
                    Some(undecodable) => fault = Some(undecodable.cause.clone()),
                    None if error.kind() == ErrorKind::Interrupted => {}
                    None => return Err(locate(error, &self.name)),
                }
                continue;
            }
            let text = self.source.buffered();
            if text.is_empty() && self.line.is_empty() && fault.is_none() {
                return Ok(None);
            }
            let end = text.find('\n');
            let part = &text[..end.unwrap_or(text.len())];
            if self.line.len() + part.len() > self.limit {
                fault.get_or_insert_with(|| "the line is longer than the limit of 64 MiB".into());
            } else if fault.is_none() {
                self.line.push_str(part);
            }
            let is_complete = end.is_some() || text.is_empty();
            self.source.consume(end.map_or(part.len(), |end| end + 1));
            if is_complete {
                return Ok(Some(fault.map_or(Ok(&self.line), Err)));
            }
        }
    }

    /// Whether the next line may have to be waited for, so that output should be flushed first.
    pub(crate) fn may_block(&self) -> bool {
        !self.source.buffered().contains('\n')
    }
}
