//! What writing a date needs to know of a language, beyond CLDR's patterns.

use super::Lang;
use super::lang::Language;

impl Lang {
    /// Whether a date in the ordinal style has an ordinal for this day of the month.
    pub(crate) fn has_ordinal_day(self, day: i16) -> bool {
        self.is_english() || (self.language == Language::French && day == 1)
    }

    /// Appends a number without separators. Some regions of Arabic have digits of their own.
    pub(crate) fn push_digits(self, number: i16, out: &mut String) {
        #[cfg(feature = "locales")]
        if self.language == Language::Arabic {
            // Writing to a `String` cannot fail.
            _ = super::decimal::write(out, &number.into(), self, false);
            return;
        }
        out.push_str(itoa::Buffer::new().format(number));
    }
}
