//! A model's bytes, shared without copying, and the little-endian values inside them.

use std::fmt;
use std::ops::{Deref, Range};
use std::sync::Arc;

use crate::{Error, ErrorKind};

/// Part of a model file: compiled into the program, or loaded and shared. Cheap to clone.
#[derive(Clone)]
pub(crate) enum Bytes {
    Static(&'static [u8]),
    Shared(Arc<Vec<u8>>, Range<usize>),
}

impl Bytes {
    /// Panics if `range` is out of bounds.
    fn slice(&self, range: Range<usize>) -> Self {
        match self {
            Self::Static(bytes) => Self::Static(&bytes[range]),
            Self::Shared(bytes, Range { start, .. }) => {
                Self::Shared(Arc::clone(bytes), start + range.start..start + range.end)
            }
        }
    }
}

impl From<Vec<u8>> for Bytes {
    fn from(bytes: Vec<u8>) -> Self {
        let whole = 0..bytes.len();
        Self::Shared(Arc::new(bytes), whole)
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Static(bytes) => bytes,
            Self::Shared(bytes, range) => &bytes[range.clone()],
        }
    }
}

impl fmt::Debug for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes", self.len())
    }
}

/// The error for a file whose header is sound but whose contents are not.
pub(crate) fn damaged(what: impl fmt::Display) -> Error {
    Error::new(ErrorKind::Model, format!("the model file is damaged: {what}"))
}

/// Reads back, in order, the values that a [`Writer`] wrote.
#[derive(Clone, Debug)]
pub(crate) struct Reader {
    bytes: Bytes,
    at: usize,
}

impl Reader {
    pub(crate) fn new(bytes: Bytes) -> Self {
        Self { bytes, at: 0 }
    }

    /// The next `length` bytes, in place.
    pub(crate) fn take(&mut self, length: usize) -> Result<Bytes, Error> {
        if length > self.bytes.len() - self.at {
            return Err(damaged("a section ends early"));
        }
        self.at += length;
        Ok(self.bytes.slice(self.at - length..self.at))
    }

    pub(crate) fn number(&mut self) -> Result<usize, Error> {
        let bytes = self.take(4)?;
        Ok(u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]) as usize)
    }

    pub(crate) fn bytes(&mut self) -> Result<Bytes, Error> {
        let length = self.number()?;
        self.take(length)
    }

    pub(crate) fn strings(&mut self) -> Result<Vec<Box<str>>, Error> {
        (0..self.number()?)
            .map(|_| match str::from_utf8(&self.bytes()?) {
                Ok(text) => Ok(text.into()),
                Err(_) => Err(damaged("a label is not UTF-8")),
            })
            .collect()
    }
}

/// Builds one section of a model file.
#[cfg(any(feature = "train", feature = "extract"))]
#[derive(Debug, Default)]
pub(crate) struct Writer(Vec<u8>);

#[cfg(any(feature = "train", feature = "extract"))]
impl Writer {
    pub(crate) fn number(&mut self, number: usize) -> &mut Self {
        let number = u32::try_from(number).expect("a model's tables are under 4 GiB");
        self.0.extend(number.to_le_bytes());
        self
    }

    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.number(bytes.len()).0.extend(bytes);
        self
    }

    #[cfg(feature = "train")]
    pub(crate) fn strings(&mut self, strings: &[impl AsRef<str>]) -> &mut Self {
        self.number(strings.len());
        strings.iter().fold(self, |writer, text| writer.bytes(text.as_ref().as_bytes()))
    }

    pub(crate) fn finish(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.0)
    }
}
