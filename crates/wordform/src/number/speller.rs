//! Spells a number in one language: English by the tables here, and the others by CLDR's rules.

use std::fmt::{self, Write};

use super::buffer::Buffer;
use super::{Number, NumberOptions, english};
use crate::error::Error;
#[cfg(feature = "locales")]
use crate::locale::spellout::CldrSpeller;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Speller {
    English {
        use_and: bool,
    },
    #[cfg(feature = "locales")]
    Cldr(CldrSpeller),
}

impl Speller {
    #[inline]
    pub(crate) fn new(options: &NumberOptions) -> Result<Self, Error> {
        #[cfg(feature = "locales")]
        if let Some(cldr) = CldrSpeller::new(options.lang, options.gender, options.use_and)? {
            return Ok(Self::Cldr(cldr));
        }
        Ok(Self::English { use_and: options.use_and })
    }

    /// Refuses a number that is too large to have a name.
    #[inline]
    pub(crate) fn check_size(self, number: &Number) -> Result<(), Error> {
        match self {
            Self::English { .. } => english::check_size(number),
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.check_size(number),
        }
    }

    #[inline]
    pub(super) fn write_sign(self, out: &mut Buffer<'_>, negative: bool) -> fmt::Result {
        match self {
            Self::English { .. } => english::write_sign(out, negative),
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.write_sign(out, negative),
        }
    }

    #[inline]
    pub(crate) fn write_whole(self, out: &mut Buffer<'_>, number: &Number) -> fmt::Result {
        match self {
            Self::English { use_and } => english::write_whole(out, number, use_and),
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.write_whole(out, number),
        }
    }

    pub(super) fn write_ordinal(self, out: &mut Buffer<'_>, number: &Number) -> fmt::Result {
        match self {
            Self::English { use_and } => english::write_ordinal(out, number, use_and, false),
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.write_ordinal(out, number),
        }
    }

    /// Writes a number with no sign, in groups of `group` digits unless that is zero.
    pub(super) fn write_cardinal(
        self,
        out: &mut Buffer<'_>,
        number: &Number,
        group: usize,
        point: Option<&str>,
    ) -> fmt::Result {
        number.with_digits(|digits| {
            #[cfg(feature = "locales")]
            if let (Self::Cldr(cldr), 0, None) = (self, group, point) {
                if let Some(written) = cldr.write_as_fraction(out, digits.whole, digits.fraction) {
                    return written;
                }
            }
            match group {
                0 => self.write_whole(out, number)?,
                _ => self.write_groups(out, digits.padded, group)?,
            }
            if digits.fraction.is_empty() {
                return Ok(());
            }
            let space = self.space();
            write!(out, "{space}{}{space}", point.unwrap_or_else(|| self.point()))?;
            self.write_groups(out, digits.fraction, 1)
        })
    }

    /// Reads each group as a number of its own, after its leading zeros.
    fn write_groups(self, out: &mut Buffer<'_>, digits: &str, size: usize) -> fmt::Result {
        let mut space = "";
        for group in digits.as_bytes().rchunks(size).rev() {
            let zeros = group.iter().take_while(|&&digit| digit == b'0').count();
            let value = group.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0'));
            for value in std::iter::repeat_n(0, zeros).chain((value > 0).then_some(value)) {
                out.write_str(std::mem::replace(&mut space, self.space()))?;
                self.write_whole(out, &value.into())?;
            }
        }
        Ok(())
    }

    fn point(self) -> &'static str {
        match self {
            Self::English { .. } => "point",
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.point(),
        }
    }

    fn space(self) -> &'static str {
        match self {
            Self::English { .. } => " ",
            #[cfg(feature = "locales")]
            Self::Cldr(cldr) => cldr.space(),
        }
    }
}
