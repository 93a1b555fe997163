//! What the crate's TOML formats have in common.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use crate::error::{Error, Result};

/// The newest version of each format that this crate reads.
pub(crate) const VERSION: u32 = 1;

/// Reads a versioned TOML file.
///
/// The version is checked first, so that a newer file gets an error about its version and not about
/// its shape.
pub(crate) fn from_toml<T: DeserializeOwned>(text: &str) -> Result<T> {
    #[derive(Deserialize)]
    struct Header {
        version: Option<Spanned<u32>>,
    }

    let located = |error| Error::in_toml(text, &error);
    let document = toml::de::DeTable::parse(text).map_err(located)?;
    let header =
        Header::deserialize(toml::Deserializer::from(document.clone())).map_err(located)?;
    if let Some(version) = header.version.filter(|version| *version.get_ref() > VERSION) {
        let message = format!(
            "the file has version {}, but this wordform reads up to version {VERSION}; upgrade wordform",
            version.get_ref()
        );
        return Err(Error::at_offset(text, version.span().start, message));
    }
    T::deserialize(toml::Deserializer::from(document)).map_err(located)
}

/// A 64-bit FNV-1a hash in hexadecimal. Unlike the standard hasher's, it is the same for ever.
pub(crate) fn checksum(bytes: impl Iterator<Item = u8>) -> String {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    format!("{:016x}", bytes.fold(0xcbf2_9ce4_8422_2325, step))
}
