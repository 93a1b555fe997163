//! ISO 4217 currencies.

use std::fmt;
use std::str::FromStr;

use super::table::{CURRENCIES, USD};
use crate::error::{Error, ErrorKind, Quoted};

/// A current ISO 4217 currency, read from its code in either case. The default is `USD`.
///
/// ```
/// let dinar: wordform::Currency = "kwd".parse()?;
/// assert_eq!((dinar.code(), dinar.decimals()), ("KWD", 3));
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Currency(pub(super) &'static Facts);

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Facts {
    pub(super) code: &'static str,
    pub(super) decimals: u8,
    pub(super) major: Unit,
    pub(super) minor: Option<Unit>,
}

/// A unit's singular and plural.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Unit(pub(super) &'static str, pub(super) &'static str);

impl Currency {
    /// The three-letter code, in capitals.
    ///
    /// ```
    /// assert_eq!(wordform::Currency::default().code(), "USD");
    /// ```
    pub fn code(self) -> &'static str {
        self.0.code
    }

    /// The decimal places that its amounts have, according to CLDR.
    ///
    /// ```
    /// assert_eq!("JPY".parse::<wordform::Currency>()?.decimals(), 0);
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn decimals(self) -> usize {
        self.0.decimals.into()
    }

    pub(crate) fn find(code: &str) -> Option<Self> {
        let capitals = || code.bytes().map(|letter| letter.to_ascii_uppercase());
        let index = CURRENCIES.binary_search_by(|facts| facts.code.bytes().cmp(capitals())).ok()?;
        Some(Self(&CURRENCIES[index]))
    }
}

impl Default for Currency {
    fn default() -> Self {
        Self(&CURRENCIES[USD])
    }
}

impl FromStr for Currency {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self, Error> {
        Self::find(code.trim()).ok_or_else(|| {
            let message = format!(
                "unknown currency {}; use a current ISO 4217 code such as USD",
                Quoted(code)
            );
            Error::new(ErrorKind::Unknown, message)
        })
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl fmt::Debug for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Currency({self})")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_code_finds_its_own_row() {
        for facts in CURRENCIES {
            assert_eq!(Currency::find(facts.code).map(Currency::code), Some(facts.code));
        }
    }
}
