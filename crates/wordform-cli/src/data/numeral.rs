//! Numbers as people write them, and exact sums of them.

const CURRENCY_SIGNS: [char; 5] = ['$', '€', '£', '¥', '₹'];

/// A number written with a decimal point: `007`, `-1.50`, `$1,200.00`, `6.02e23`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Numeral<'a> {
    negative: bool,
    currency: Option<char>,
    /// May hold thousands commas.
    whole: &'a str,
    fraction: Option<&'a str>,
    exponent: Option<i32>,
}

impl<'a> Numeral<'a> {
    pub(crate) fn parse(text: &'a str) -> Option<Self> {
        let negative = text.starts_with('-');
        let text = text.strip_prefix(['-', '+']).unwrap_or(text);
        let currency = text.chars().next().filter(|sign| CURRENCY_SIGNS.contains(sign));
        let text = &text[currency.map_or(0, char::len_utf8)..];
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
            return None;
        }
        let (text, exponent) = match text.split_once(['e', 'E']) {
            Some((text, exponent)) => (text, Some(exponent.parse().ok()?)),
            None => (text, None),
        };
        let (whole, fraction) = text.split_once('.').map_or((text, None), |(w, f)| (w, Some(f)));
        let is_whole = is_digits(whole) || is_grouped(whole, &[',']) || whole.is_empty();
        (is_whole && fraction.is_none_or(is_digits)).then_some(Self {
            negative,
            currency,
            whole,
            fraction,
            exponent,
        })
    }

    /// Whether `text` is what a cell holds in place of a number.
    pub(crate) fn is_stand_in(text: &str) -> bool {
        const WORDS: [&str; 10] =
            ["", "n/a", "na", "nan", "inf", "infinity", "none", "null", "tbd", "unknown"];
        // Spreadsheets' errors, such as #N/A and #REF!.
        let is_error =
            text.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_uppercase));
        is_error || WORDS.iter().any(|word| text.eq_ignore_ascii_case(word))
    }

    /// The value, if it is written as a whole number and fits.
    pub(crate) fn to_integer(self) -> Option<i128> {
        self.is_integer().then(|| self.to_decimal())?.map(|decimal| decimal.units)
    }

    pub(crate) fn is_integer(self) -> bool {
        self.fraction.is_none() && self.exponent.is_none()
    }

    pub(crate) fn to_f64(self) -> f64 {
        let sign = if self.negative { "-" } else { "" };
        let (whole, fraction) = (self.whole.replace(',', ""), self.fraction.unwrap_or("0"));
        let plain = format!("{sign}0{whole}.{fraction}e{}", self.exponent.unwrap_or(0));
        plain.parse().unwrap_or(f64::NAN)
    }

    fn to_decimal(self) -> Option<Decimal> {
        let fraction = self.fraction.unwrap_or("");
        let mut digits = self.whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit);
        let size = digits.try_fold(0_i128, |units, digit| {
            units.checked_mul(10)?.checked_add(i128::from(digit - b'0'))
        })?;
        let units = if self.negative { -size } else { size };
        let scale = i32::try_from(fraction.len()).ok()?.checked_sub(self.exponent.unwrap_or(0))?;
        let shift = 10_i128.checked_pow(scale.unsigned_abs())?;
        Some(match u32::try_from(scale) {
            Ok(scale) => Decimal { units, scale },
            Err(_) => Decimal { units: units.checked_mul(shift)?, scale: 0 },
        })
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is digits in thousands, such as `12,345,678`.
pub(super) fn is_grouped(text: &str, marks: &[char]) -> bool {
    text.split_once(marks).is_some_and(|(first, rest)| {
        let leads = is_digits(first) && first.len() <= 3 && !first.starts_with('0');
        leads && rest.split(marks).all(|group| group.len() == 3 && is_digits(group))
    })
}

/// `units` divided by ten to the power of `scale`.
#[derive(Clone, Copy, Debug, Default)]
struct Decimal {
    units: i128,
    scale: u32,
}

impl Decimal {
    /// Both numbers' units at the finer of their scales, and that scale.
    fn align(left: Self, right: Self) -> Option<(i128, i128, u32)> {
        let scale = left.scale.max(right.scale);
        let units = |of: Self| of.units.checked_mul(10_i128.checked_pow(scale - of.scale)?);
        Some((units(left)?, units(right)?, scale))
    }
}

/// A running total, exact up to 38 digits, with as many decimals as its finest term.
#[derive(Clone, Debug)]
pub(crate) struct Total {
    exact: Option<Decimal>,
    approximate: f64,
    currency: Option<char>,
}

impl Default for Total {
    fn default() -> Self {
        Self { exact: Some(Decimal::default()), approximate: 0.0, currency: None }
    }
}

impl Total {
    /// Adds a term, unless its currency sign differs from an earlier one.
    pub(crate) fn add(&mut self, term: Numeral<'_>) -> Result<(), String> {
        if let (Some(before), Some(now)) = (self.currency, term.currency)
            && before != now
        {
            return Err(format!("cannot add amounts in {before} and in {now}"));
        }
        self.currency = self.currency.or(term.currency);
        self.approximate += term.to_f64();
        self.exact = self.exact.and_then(|total| {
            let (total, term, scale) = Decimal::align(total, term.to_decimal()?)?;
            Some(Decimal { units: total.checked_add(term)?, scale })
        });
        Ok(())
    }
}

impl std::fmt::Display for Total {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Some(Decimal { units, scale }) = self.exact else {
            return write!(f, "{:?}", self.approximate);
        };
        let scale = scale as usize;
        let digits = format!("{:0>1$}", units.unsigned_abs(), scale + 1);
        let (whole, fraction) = digits.split_at(digits.len() - scale);
        let sign = if units < 0 { "-" } else { "" };
        write!(f, "{sign}{whole}{}{fraction}", if scale > 0 { "." } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sum(terms: &[&str]) -> Result<String, String> {
        let mut total = Total::default();
        terms.iter().try_for_each(|term| total.add(Numeral::parse(term).unwrap()))?;
        Ok(total.to_string())
    }

    #[test]
    fn sums_are_exact_and_keep_their_decimals() {
        assert_eq!(sum(&["0.10", "0.20"]).unwrap(), "0.30");
        assert_eq!(sum(&["$1,200.00", "-$1,200.05"]).unwrap(), "-0.05");
        assert_eq!(sum(&["007", "1e3", ".5"]).unwrap(), "1007.5");
        assert_eq!(sum(&["12345678901234567890", "1"]).unwrap(), "12345678901234567891");
        assert_eq!(sum(&["1e300", "1"]).unwrap(), "1e300");
        assert_eq!(sum(&["$1", "€1"]).unwrap_err(), "cannot add amounts in $ and in €");
    }

    #[test]
    fn other_text_is_no_numeral() {
        for text in ["", ".", "-", "1.", "1,5", "0,125", "1.2.3", "1e", "e5", "NaN", "1 2", "٣"] {
            assert!(Numeral::parse(text).is_none(), "{text}");
        }
    }
}
