//! The container that every kind of model is stored in. `docs/training.md` gives the layout.

use std::fmt;

use super::bytes::{Bytes, Reader, damaged};
use crate::{Error, ErrorKind};

const MAGIC: &[u8; 8] = b"WORDFORM";
/// Raised whenever the layout, the hashing or any kind's features change. Version 2 only adds the
/// recogniser's network, so a file without one is still written as version 1.
const VERSION: u32 = 2;
/// The section that holds a recogniser's network.
pub(crate) const NETWORK: &str = "network";
pub(super) const HEADER_LENGTH: usize = 32;

/// What a model does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Tagger = 1,
    Entities = 2,
    Parser = 3,
    Extractor = 4,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Tagger => "a tagger",
            Self::Entities => "an entity recogniser",
            Self::Parser => "a parser",
            Self::Extractor => "an extractor",
        })
    }
}

/// A validated model file: a kind and named sections, all read in place.
#[derive(Clone, Debug)]
pub(crate) struct ModelFile {
    bytes: Bytes,
    kind: Kind,
}

impl ModelFile {
    /// Opens a compiled-in model. The checksum is left to a test, so that only the pages in use
    /// are ever read from disk.
    pub(crate) fn from_static(bytes: &'static [u8], kind: Kind) -> Result<Self, Error> {
        let found = Header::read(bytes)?.kind;
        Self { bytes: Bytes::Static(bytes), kind: found }.of_kind(kind)
    }

    /// Opens a user's model, which must be of the given kind.
    pub(crate) fn from_bytes(bytes: Vec<u8>, kind: Kind) -> Result<Self, Error> {
        Self::of_any_kind(bytes)?.of_kind(kind)
    }

    pub(super) fn of_any_kind(bytes: Vec<u8>) -> Result<Self, Error> {
        let header = Header::read(&bytes)?;
        if header.checksum != checksum(&bytes[HEADER_LENGTH..]) {
            return Err(damaged("its checksum does not match"));
        }
        Ok(Self { bytes: bytes.into(), kind: header.kind })
    }

    fn of_kind(self, wanted: Kind) -> Result<Self, Error> {
        if self.kind != wanted {
            return Err(refuse(format!("the model file holds {}, not {wanted}", self.kind)));
        }
        Ok(self)
    }

    /// Packs freshly trained sections into a file.
    #[cfg(any(feature = "train", feature = "extract"))]
    pub(crate) fn new(kind: Kind, sections: &[(&str, Vec<u8>)]) -> Self {
        let mut body = super::Writer::default();
        body.number(sections.len());
        for (name, section) in sections {
            body.bytes(name.as_bytes()).bytes(section);
        }
        let body = body.finish();
        let version = if sections.iter().any(|(name, _)| *name == NETWORK) { VERSION } else { 1 };
        let parts: [&[u8]; 6] = [
            MAGIC,
            &version.to_le_bytes(),
            &(kind as u32).to_le_bytes(),
            &((HEADER_LENGTH + body.len()) as u64).to_le_bytes(),
            &checksum(&body).to_le_bytes(),
            &body,
        ];
        Self { bytes: parts.concat().into(), kind }
    }

    pub(super) fn kind(&self) -> Kind {
        self.kind
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// A reader over the named section.
    pub(crate) fn section(&self, name: &str) -> Result<Reader, Error> {
        self.optional_section(name)?
            .ok_or_else(|| damaged(format_args!("it has no section `{name}`")))
    }

    pub(crate) fn optional_section(&self, name: &str) -> Result<Option<Reader>, Error> {
        let mut body = Reader::new(self.bytes.clone());
        body.take(HEADER_LENGTH)?;
        for _ in 0..body.number()? {
            let (found, section) = (body.bytes()?, body.bytes()?);
            if *found == *name.as_bytes() {
                return Ok(Some(Reader::new(section)));
            }
        }
        Ok(None)
    }
}

struct Header {
    kind: Kind,
    checksum: u64,
}

impl Header {
    fn read(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.is_empty() {
            return Err(refuse("the model file is empty"));
        }
        if !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
            return Err(refuse("not a Wordform model file (`wordform train` writes those)"));
        }
        let Some(header) = bytes.first_chunk::<HEADER_LENGTH>() else {
            return Err(refuse("the model file is cut short: its header is incomplete"));
        };
        let field = |at: usize, size: usize| {
            header[at..at + size].iter().rfold(0, |value, &byte| value << 8 | u64::from(byte))
        };
        let (version, length, found) = (field(8, 4), field(16, 8), bytes.len() as u64);
        if version > u64::from(VERSION) {
            return Err(refuse(format!(
                "the model file has format version {version}, which is newer than the version \
                 {VERSION} that this Wordform reads; upgrade Wordform, or train the model again"
            )));
        }
        if version == 0 {
            return Err(damaged("its format version is 0"));
        }
        if found < length {
            return Err(refuse(format!(
                "the model file is cut short: it has {found} of its {length} bytes"
            )));
        }
        if found > length {
            return Err(damaged(format_args!("it has {found} bytes, but should have {length}")));
        }
        let kind = [Kind::Tagger, Kind::Entities, Kind::Parser, Kind::Extractor]
            .into_iter()
            .find(|&kind| kind as u64 == field(12, 4))
            .ok_or_else(|| {
                refuse("the model file holds a kind of model unknown to this Wordform")
            })?;
        Ok(Self { kind, checksum: field(24, 8) })
    }
}

fn refuse(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Model, message)
}

/// Each step is reversible, so a change within one block of eight bytes always changes the sum.
pub(super) fn checksum(body: &[u8]) -> u64 {
    let step = |sum: u64, word: u64| (sum ^ word).wrapping_mul(super::hash::GOLDEN).rotate_left(29);
    let (words, rest) = body.as_chunks::<8>();
    let words = words.iter().map(|word| u64::from_le_bytes(*word));
    words.chain(rest.iter().map(|&byte| u64::from(byte))).fold(body.len() as u64, step)
}
