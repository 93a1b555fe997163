//! How each language and region writes dates, money and percentages, from Unicode CLDR.
//!
//! `cargo xtask formats` writes a file in `tables/` for each language, with a [`Formats`] for the
//! language and for each of its regions. This file has their types and finds the right one for a
//! [`Lang`]. The callers fill in its patterns: German's long date is `%d. %B %Y`, which gives
//! `1. März 2027`.

mod tables;

use super::Lang;
#[cfg(feature = "locales")]
use super::lang::Language;

#[cfg_attr(not(feature = "dates"), expect(dead_code))]
pub(crate) struct Formats {
    /// Empty for the language itself.
    region: &'static str,
    pub(crate) names: &'static Names,
    pub(crate) dates: &'static Dates,
    pub(crate) signs: &'static Signs,
    /// Currencies' codes and symbols, in order. A region lists only those where it differs.
    symbols: &'static [(&'static str, &'static str)],
}

/// Each is a list with `|` between its names, from January or from Monday.
#[cfg_attr(not(feature = "dates"), expect(dead_code))]
pub(crate) struct Names {
    pub(crate) months: &'static str,
    pub(crate) short_months: &'static str,
    /// The names for a month with no day beside it, which Russian spells differently.
    pub(crate) lone_months: &'static str,
    pub(crate) short_lone_months: &'static str,
    pub(crate) weekdays: &'static str,
    pub(crate) short_weekdays: &'static str,
}

/// Patterns, in which `%` and a letter stand for a part of the date.
///
/// `%Y` is the year and `%A` the weekday. `%d` is the day and `%m` the month, and their capitals
/// have two digits. `%B` and `%L` are the month's name with a day and without, and their small
/// letters are the short forms.
#[cfg_attr(not(feature = "dates"), expect(dead_code))]
pub(crate) struct Dates {
    pub(crate) full: &'static str,
    pub(crate) long: &'static str,
    pub(crate) medium: &'static str,
    pub(crate) month: &'static str,
    pub(crate) short_month: &'static str,
}

/// Patterns for a positive number and for a negative one. `#` is the digits, and `¤` the currency.
pub(crate) struct Signs {
    pub(crate) money: [&'static str; 2],
    pub(crate) percent: [&'static str; 2],
}

impl Lang {
    fn regions(self) -> &'static [Formats] {
        #[cfg(not(feature = "locales"))]
        return tables::en::REGIONS;
        #[cfg(feature = "locales")]
        match self.language {
            Language::English => tables::en::REGIONS,
            Language::Spanish => tables::es::REGIONS,
            Language::Chinese => tables::zh::REGIONS,
            Language::Hindi => tables::hi::REGIONS,
            Language::Arabic => tables::ar::REGIONS,
            Language::Portuguese => tables::pt::REGIONS,
            Language::French => tables::fr::REGIONS,
            Language::German => tables::de::REGIONS,
            Language::Russian => tables::ru::REGIONS,
        }
    }

    /// The formats of its region, or those of its language if CLDR does not have the region.
    pub(crate) fn formats(self) -> &'static Formats {
        let regions = self.regions();
        match self.region() {
            "" => &regions[0],
            region => {
                &regions[regions.binary_search_by_key(&region, |own| own.region).unwrap_or(0)]
            }
        }
    }

    /// What stands beside an amount of the currency with this code: `$`, `CA$` or `CHF`.
    pub(crate) fn currency_symbol(self, code: &'static str) -> &'static str {
        let find = |formats: &Formats| {
            let found = formats.symbols.binary_search_by_key(&code, |&(own, _)| own).ok();
            found.map(|at| formats.symbols[at].1)
        };
        find(self.formats()).or_else(|| find(&self.regions()[0])).unwrap_or(code)
    }

    /// The code of the currency that has this symbol.
    pub(crate) fn currency_with_symbol(self, symbol: &str) -> Option<&'static str> {
        let mut symbols = self.formats().symbols.iter().chain(self.regions()[0].symbols);
        symbols.find(|&&(_, own)| own == symbol).map(|&(code, _)| code)
    }
}
