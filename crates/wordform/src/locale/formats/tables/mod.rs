//! One generated table for each language.

pub(super) mod en;

#[cfg(feature = "locales")]
pub(super) mod ar;
#[cfg(feature = "locales")]
pub(super) mod de;
#[cfg(feature = "locales")]
pub(super) mod es;
#[cfg(feature = "locales")]
pub(super) mod fr;
#[cfg(feature = "locales")]
pub(super) mod hi;
#[cfg(feature = "locales")]
pub(super) mod pt;
#[cfg(feature = "locales")]
pub(super) mod ru;
#[cfg(feature = "locales")]
pub(super) mod zh;
