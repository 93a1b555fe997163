//! Digits and separators by locale, through ICU4X.

use std::fmt::{self, Write};

use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_decimal::options::GroupingStrategy;

use super::Lang;
use crate::error::{Error, ErrorKind, Quoted};
use crate::number::Number;

/// ICU4X stores a digit's position in 16 bits, which limits the length of a number.
const MAX_DIGITS: usize = 30_000;

pub(crate) fn check_size(number: &Number) -> Result<(), Error> {
    if number.with_digits(|digits| digits.whole.len() + digits.fraction.len()) <= MAX_DIGITS {
        return Ok(());
    }
    let message = format!(
        "{} has more than {MAX_DIGITS} digits, the limit for a language's number rules",
        Quoted(&number.to_string())
    );
    Err(Error::new(ErrorKind::OutOfRange, message))
}

/// Converts a number that passed [`check_size`].
pub(super) fn to_icu(number: &Number) -> Decimal {
    match number.small_magnitude().and(number.to_i128()) {
        Some(integer) => integer.into(),
        None => number.to_string().parse().expect("a number of checked size is a valid decimal"),
    }
}

fn formatter(lang: Lang, grouped: bool) -> DecimalFormatter {
    let grouping = if grouped { GroupingStrategy::Auto } else { GroupingStrategy::Never };
    DecimalFormatter::try_new((&lang.to_icu()).into(), grouping.into())
        .expect("ICU4X's compiled data covers every supported language")
}

pub(crate) fn write(
    out: &mut impl Write,
    number: &Number,
    lang: Lang,
    grouped: bool,
) -> fmt::Result {
    write!(out, "{}", formatter(lang, grouped).format(&to_icu(number)))
}

/// Whether the locale writes a comma before decimals.
pub(super) fn uses_comma(lang: Lang) -> bool {
    /// Fails at the first comma, so that nothing needs storing.
    struct NoComma;

    impl Write for NoComma {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            if piece.contains(',') { Err(fmt::Error) } else { Ok(()) }
        }
    }

    let mut half = Decimal::from(5);
    half.multiply_pow10(-1);
    write!(NoComma, "{}", formatter(lang, false).format(&half)).is_err()
}
