//! What the compiled rules are built from.

use crate::locale::plural::category;
use crate::locale::{Lang, PluralCategory};
use crate::number::buffer::{Buffer, Word};

/// One of CLDR's sets of rules, compiled to a function.
pub(super) type Rules = fn(&mut Buffer<'_>, u64);

/// The words for every number below a thousand, as two pieces.
pub(super) struct BelowThousand<const HEAD: usize, const TAIL: usize> {
    /// Two entries for each hundred: its name alone, and the start of the numbers above it. Spanish
    /// has `cien` for 100, but `ciento ` before the rest of 101.
    pub(super) hundreds: [Word<HEAD>; 20],
    /// The numbers below a hundred: alone, and after a hundred.
    pub(super) rest: [&'static [Word<TAIL>; 100]; 2],
}

impl<const HEAD: usize, const TAIL: usize> BelowThousand<HEAD, TAIL> {
    #[inline]
    pub(super) fn write(&self, out: &mut Buffer<'_>, number: u64) {
        let (hundreds, rest) = (number as usize / 100, number as usize % 100);
        out.push_word(&self.hundreds[2 * hundreds + usize::from(rest > 0)]);
        // For a round hundred, the first piece is the whole name.
        if rest > 0 {
            out.push_word(&self.rest[usize::from(hundreds > 0)][rest]);
        }
    }
}

/// A word that agrees with a number.
pub(super) struct Forms {
    pub(super) one: &'static str,
    pub(super) few: &'static str,
    pub(super) other: &'static str,
}

impl Forms {
    pub(super) fn pick(&self, number: u64, lang: Lang) -> &'static str {
        match category(number.into(), lang) {
            PluralCategory::One => self.one,
            PluralCategory::Few => self.few,
            _ => self.other,
        }
    }
}
