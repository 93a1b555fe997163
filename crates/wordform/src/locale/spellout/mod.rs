//! Number words in the languages that CLDR describes.
//!
//! CLDR gives each language rules for spelling out a number. `cargo xtask cldr` compiles them to
//! Rust functions in `tables/`, which are built from the types in `parts`. A [`CldrSpeller`] picks
//! the functions for a language and a gender, and supplies the words for the sign and the decimal
//! point. In Spanish, 21 is `veintiuno`, or `veintiuna` in the feminine.

mod parts;
#[rustfmt::skip]
mod tables;

use std::fmt::{self, Write};

use super::lang::Language;
use super::{Lang, decimal};
use crate::error::{Error, ErrorKind};
use crate::number::buffer::Buffer;
use crate::number::{GrammaticalGender, Number, english};
use parts::{Forms, Rules};

/// CLDR's rules stop at a quintillion.
const MAX_DIGITS: usize = 18;

/// One language's number words.
struct Spellout {
    plain: Style,
    with_and: Option<Style>,
    genders: &'static [(GrammaticalGender, Style)],
    /// The word before a negative number, with the space after it if the language has one.
    minus: &'static str,
    /// The words for a decimal point and a decimal comma.
    point: &'static str,
    comma: &'static str,
    space: &'static str,
    fractions: Option<Fractions>,
}

struct Style {
    cardinal: Rules,
    ordinal: Rules,
}

/// Decimals that are read as wholes and tenths, hundredths and so on.
struct Fractions {
    numerals: Rules,
    wholes: Forms,
    denominators: &'static [Forms],
}

/// A language's number words in one style.
#[derive(Clone, Copy)]
pub(crate) struct CldrSpeller {
    lang: Lang,
    spellout: &'static Spellout,
    style: &'static Style,
}

impl CldrSpeller {
    /// Returns `None` for English other than `en-IN`, which `number::english` spells.
    #[inline]
    pub(crate) fn new(
        lang: Lang,
        gender: Option<GrammaticalGender>,
        use_and: bool,
    ) -> Result<Option<Self>, Error> {
        let spellout = match lang.language {
            Language::English if lang == Lang::EN_IN => &tables::en_in::SPELLOUT,
            Language::English => return Ok(None),
            Language::Spanish => &tables::es::SPELLOUT,
            Language::Chinese => &tables::zh::SPELLOUT,
            Language::Hindi => &tables::hi::SPELLOUT,
            Language::Arabic => &tables::ar::SPELLOUT,
            Language::Portuguese => &tables::pt::SPELLOUT,
            Language::French => &tables::fr::SPELLOUT,
            Language::German => &tables::de::SPELLOUT,
            Language::Russian => &tables::ru::SPELLOUT,
        };
        let style = match gender.filter(|_| !spellout.genders.is_empty()) {
            None => spellout.with_and.as_ref().filter(|_| use_and).unwrap_or(&spellout.plain),
            Some(gender) => match spellout.genders.iter().find(|(known, _)| *known == gender) {
                Some((_, style)) => style,
                None => return Err(no_neuter(lang)),
            },
        };
        Ok(Some(Self { lang, spellout, style }))
    }

    #[inline]
    pub(crate) fn check_size(self, number: &Number) -> Result<(), Error> {
        if number.small_magnitude().is_some_and(|value| value < 10_u64.pow(MAX_DIGITS as u32)) {
            return Ok(());
        }
        english::check_digits(number, MAX_DIGITS, format_args!(" in `{}`", self.lang))
    }

    #[inline]
    pub(crate) fn write_sign(self, out: &mut Buffer<'_>, negative: bool) -> fmt::Result {
        if negative { out.write_str(self.spellout.minus) } else { Ok(()) }
    }

    #[inline]
    pub(crate) fn write_whole(self, out: &mut Buffer<'_>, number: &Number) -> fmt::Result {
        whole_part(number).map(|whole| (self.style.cardinal)(out, whole))
    }

    #[inline]
    pub(crate) fn write_ordinal(self, out: &mut Buffer<'_>, number: &Number) -> fmt::Result {
        whole_part(number).map(|whole| (self.style.ordinal)(out, whole))
    }

    /// Writes a decimal as a fraction, like "two wholes five tenths" in Russian. Returns `None` if
    /// the language does not do so, or has no word for that denominator.
    pub(crate) fn write_as_fraction(
        self,
        out: &mut Buffer<'_>,
        whole: &str,
        fraction: &str,
    ) -> Option<fmt::Result> {
        let Fractions { numerals, wholes, denominators } = self.spellout.fractions.as_ref()?;
        let denominator = denominators.get(fraction.len().checked_sub(1)?)?;
        let (whole, numerator) = (whole.parse().ok()?, fraction.parse().ok()?);
        let mut write_counted = |count: u64, unit: &Forms, after: &str| {
            numerals(out, count);
            write!(out, " {}{after}", unit.pick(count, self.lang))
        };
        let written = if whole > 0 { write_counted(whole, wholes, " ") } else { Ok(()) };
        Some(written.and_then(|()| write_counted(numerator, denominator, "")))
    }

    pub(crate) fn point(self) -> &'static str {
        let Spellout { point, comma, .. } = *self.spellout;
        if point != comma && decimal::uses_comma(self.lang) { comma } else { point }
    }

    pub(crate) fn space(self) -> &'static str {
        self.spellout.space
    }
}

#[cold]
fn no_neuter(lang: Lang) -> Error {
    Error::new(ErrorKind::Unknown, format!("`{lang}` has no neuter; use masculine or feminine"))
}

/// The whole part of a number that passed the size check.
#[inline]
fn whole_part(number: &Number) -> Result<u64, fmt::Error> {
    number
        .small_magnitude()
        .or_else(|| number.with_digits(|digits| digits.whole.parse().ok()))
        .ok_or(fmt::Error)
}

impl fmt::Debug for CldrSpeller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CldrSpeller").field("lang", &self.lang).finish_non_exhaustive()
    }
}
