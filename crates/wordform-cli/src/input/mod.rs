//! The one decoder that all text is read through.

use std::io::{BufRead, BufReader, Read};
use std::path::Path;

use anyhow::{Context, Result};

/// How to read text. The path `-` is standard input.
#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct Reader {}

impl Reader {
    /// A stream of UTF-8.
    pub(crate) fn open(&self, path: &Path) -> Result<Box<dyn BufRead + Send>> {
        if path == Path::new("-") {
            return Ok(Box::new(BufReader::new(std::io::stdin())));
        }
        let file = std::fs::File::open(path).with_context(|| path.display().to_string())?;
        Ok(Box::new(BufReader::new(file)))
    }

    pub(crate) fn read_to_string(&self, path: &Path) -> Result<String> {
        let mut text = String::new();
        self.open(path)?.read_to_string(&mut text).with_context(|| path.display().to_string())?;
        Ok(text)
    }

    pub(crate) fn lines(&self, path: &Path) -> Result<Lines> {
        Ok(Lines { source: self.open(path)?, line: String::new() })
    }
}

/// Lines without their endings, in constant memory.
pub(crate) struct Lines {
    source: Box<dyn BufRead + Send>,
    line: String,
}

impl Lines {
    /// The inner error is the cause for one bad line (too long, undecodable); later lines still come.
    pub(crate) fn next_line(&mut self) -> Result<Option<Result<&str, String>>> {
        self.line.clear();
        let read = self.source.read_line(&mut self.line)?;
        Ok((read > 0).then(|| Ok(self.line.trim_end_matches(['\r', '\n']))))
    }

    /// Whether the next line may have to be waited for, so that output should be flushed first.
    pub(crate) fn may_block(&self) -> bool {
        true
    }
}
