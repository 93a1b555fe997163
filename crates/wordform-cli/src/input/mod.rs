//! The one decoder that all text is read through.
//!
//! [`Reader`] opens a file or standard input. `decoder` turns its bytes into UTF-8 with `\n` line
//! ends as they stream in, `detect` recognises UTF-16 and Windows-1252, and `lines` splits the text
//! for the verbs that answer a line at a time. For example, the bytes `caf\xE9\r\n` are read as
//! `café\n`. Bytes that fit no encoding give an error with the file and the line.

mod decoder;
mod detect;
mod lines;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow};
use encoding_rs::Encoding;

use self::decoder::Decoder;
pub(crate) use self::decoder::{KnownEncoding, Undecodable};
pub(crate) use self::lines::{LINE_LIMIT, Lines};

/// The size of the largest data, schema or template file.
pub(crate) const FILE_LIMIT: u64 = 1 << 30;

type Bytes = Box<dyn Read + Send>;

/// How to read text. The path `-` is standard input.
#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct Reader {
    /// The encoding of text that is not Unicode, such as windows-1251 or gbk [default: detected]
    #[arg(long, global = true, value_name = "NAME", value_parser = parse_encoding)]
    encoding: Option<&'static Encoding>,
}

fn parse_encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("expected a name such as windows-1252, windows-1251, macintosh, gbk or shift_jis")
}

impl Reader {
    /// A stream of UTF-8 with `\n` line ends, of any length.
    pub(crate) fn open(&self, path: &Path) -> Result<Box<dyn BufRead + Send>> {
        Ok(Box::new(self.decode(open(path)?.0)))
    }

    /// A whole text of at most [`FILE_LIMIT`] bytes.
    pub(crate) fn read_to_string(&self, path: &Path) -> Result<String> {
        read_all(self.decode(open_bytes(path)?), &name(path))
    }

    pub(crate) fn lines(&self, path: &Path) -> Result<Lines> {
        Ok(Lines::new(self.decode(open(path)?.0), name(path), LINE_LIMIT))
    }

    pub(crate) fn decode<R: Read>(&self, bytes: R) -> Decoder<R> {
        Decoder::new(bytes, self.encoding)
    }
}

/// What messages call the input at `path`.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// The rest of a decoded stream, whose errors give `name`.
pub(crate) fn read_all(mut text: impl Read, name: &str) -> Result<String> {
    let mut all = String::new();
    text.read_to_string(&mut all).map_err(|error| locate(error, name))?;
    Ok(all)
}

/// Puts the file, and the line if it is known, on an error from a decoded stream.
pub(crate) fn locate(error: io::Error, name: &str) -> anyhow::Error {
    match Undecodable::inside(&error) {
        Some(Undecodable { line, cause }) => anyhow!("{name}:{line}: {cause}"),
        None => anyhow::Error::new(error).context(format!("cannot read {name}")),
    }
}

/// All the raw bytes of a file of at most [`FILE_LIMIT`].
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open_bytes(path)?.read_to_end(&mut bytes).map_err(|error| locate(error, &name(path)))?;
    Ok(bytes)
}

/// Raw bytes, which end in an error if there are more than [`FILE_LIMIT`].
pub(crate) fn open_bytes(path: &Path) -> Result<Bytes> {
    let (bytes, length) = open(path)?;
    if length > FILE_LIMIT {
        return Err(locate(too_large(), &name(path)));
    }
    Ok(Box::new(Limited(bytes.take(FILE_LIMIT + 1))))
}

/// The bytes at `path`, and how many the file system says there are.
fn open(path: &Path) -> Result<(Bytes, u64)> {
    if is_stdin(path) {
        return Ok((Box::new(io::stdin()), 0));
    }
    let opened = File::open(path).and_then(|file| match file.metadata()? {
        metadata if metadata.is_dir() => Err(io::Error::other("it is a folder")),
        metadata => Ok((Box::new(file) as Bytes, metadata.len())),
    });
    opened.with_context(|| format!("cannot read {}", path.display()))
}

fn too_large() -> io::Error {
    io::Error::new(io::ErrorKind::FileTooLarge, "it is larger than the limit of 1 GiB")
}

/// Gives an error at the size limit, where a plain `take` would silently cut the input short.
struct Limited(io::Take<Bytes>);

impl Read for Limited {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let amount = self.0.read(buffer)?;
        if self.0.limit() == 0 { Err(too_large()) } else { Ok(amount) }
    }
}
