//! Parses numbers as people write them, such as `$1,200.00`, `(12.50)` or `1.200,50 €`.

use super::total::Decimal;

const SIGNS: [char; 3] = ['-', '+', '−'];
const CURRENCIES: &str = "US$ CA$ AU$ NZ$ HK$ R$ C$ A$ S$ $ € £ ¥ ₹ ₽ ₩ ₺ ₪ ₫ ₴ ₦ ₱ ฿ zł Kč kr. kr Fr. \
    Ft lei USD EUR GBP JPY CHF CAD AUD NZD SEK NOK DKK PLN CZK HUF RON INR CNY HKD SGD BRL MXN ZAR";
const SPACES: [char; 3] = [' ', '\u{A0}', '\u{202F}'];

/// What stands between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum DecimalMark {
    /// 1,234.50
    Point,
    /// 1.234,50
    Comma,
}

/// The parts of a written number.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Numeral<'a> {
    negative: bool,
    /// A currency or `%`, or nothing.
    unit: &'a str,
    /// May hold the marks between thousands.
    whole: &'a str,
    fraction: Option<&'a str>,
    exponent: Option<i32>,
}

impl<'a> Numeral<'a> {
    /// Parses the spellings that count as numbers in any kind of file: `007`, `-1.50`, `$1,200.00`,
    /// `6.02e23`.
    pub(crate) fn parse(text: &'a str) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let digits = unsigned.strip_prefix(['$', '€', '£', '¥', '₹']).unwrap_or(unsigned);
        let unit = &unsigned[..unsigned.len() - digits.len()];
        let numeral = Self::unsigned(digits, '.', &[','])?;
        Some(Self { negative: text.starts_with('-'), unit, ..numeral })
    }

    /// Like `parse`, but also takes the spellings found in tables: `(12.50)`, `12.50-`,
    /// `1.200,50 €`, `1'200`, `12%`.
    pub(crate) fn read(text: &'a str, mark: DecimalMark) -> Option<Self> {
        let first = text.find(|c: char| c.is_ascii_digit())?;
        let end = text.rfind(|c: char| c.is_ascii_digit())? + 1;
        let (point, groups) = match mark {
            DecimalMark::Point => ('.', [',', '\'', '’', ' ', '\u{A0}', '\u{202F}']),
            DecimalMark::Comma => (',', ['.', '\'', '’', ' ', '\u{A0}', '\u{202F}']),
        };
        let before =
            text[..first].strip_suffix(point).filter(|it| !it.ends_with(char::is_alphabetic));
        let start = before.map_or(first, str::len);
        let numeral = Self::unsigned(&text[start..end], point, &groups)?;
        numeral.within(&text[..start], &text[end..])
    }

    fn unsigned(text: &'a str, point: char, groups: &[char]) -> Option<Self> {
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == point) {
            return None;
        }
        let (text, exponent) = match text.split_once(['e', 'E']) {
            Some((text, exponent)) => (text, Some(exponent.parse().ok()?)),
            None => (text, None),
        };
        let (whole, fraction) = text.split_once(point).map_or((text, None), |(w, f)| (w, Some(f)));
        let is_whole = is_digits(whole) || whole.is_empty() || is_grouped(whole, groups);
        let numeral = Self { whole, fraction, exponent, ..Self::default() };
        (is_whole && fraction.is_none_or(is_digits)).then_some(numeral)
    }

    /// Takes one sign and one unit, in any order, from the text on each side of the digits.
    fn within(self, before: &'a str, after: &'a str) -> Option<Self> {
        if before.is_empty() && after.is_empty() {
            return Some(self);
        }
        let (opened, closed) = (before.matches('(').count(), after.matches(')').count());
        let signs = before.matches(SIGNS).chain(after.matches(['-', '−']));
        let bare = |text: &'a str, bracket| {
            text.trim_matches(|c| c == bracket || SIGNS.contains(&c) || SPACES.contains(&c))
        };
        let unit = match (bare(before, '('), bare(after, ')')) {
            ("", unit @ ("%" | "")) => unit,
            (unit, "") | ("", unit) if CURRENCIES.split(' ').any(|known| known == unit) => unit,
            _ => return None,
        };
        let negative = opened > 0 || signs.clone().any(|sign| sign != "+");
        let is_tidy = opened == closed && opened + signs.count() <= 1 && !after.contains('+');
        is_tidy.then_some(Self { negative, unit, ..self })
    }

    /// Whether `text` is a placeholder for a missing number, such as `n/a` or `#REF!`.
    pub(crate) fn is_stand_in(text: &str) -> bool {
        const WORDS: [&str; 13] = [
            "", "n/a", "na", "nan", "inf", "infinity", "none", "null", "tbd", "tbc", "unknown",
            "pending", "?",
        ];
        // Spreadsheets' errors, such as #N/A and #REF!.
        let is_error =
            text.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_uppercase));
        is_error || WORDS.iter().any(|word| text.eq_ignore_ascii_case(word))
    }

    pub(crate) fn currency(self) -> Option<&'a str> {
        Some(self.unit).filter(|unit| !matches!(*unit, "" | "%"))
    }

    pub(crate) fn is_percentage(self) -> bool {
        self.unit == "%"
    }

    pub(crate) fn is_integer(self) -> bool {
        self.fraction.is_none() && self.exponent.is_none() && !self.is_percentage()
    }

    /// How many digits follow the decimal mark.
    pub(super) fn decimals(self) -> usize {
        self.fraction.map_or(0, str::len)
    }

    /// The value, if it is written as a whole number and fits.
    pub(crate) fn to_integer(self) -> Option<i128> {
        self.is_integer().then(|| self.to_decimal())?.map(|decimal| decimal.units)
    }

    /// A percentage gives its fraction, as in a spreadsheet: `12%` is 0.12.
    pub(crate) fn to_f64(self) -> f64 {
        let plain = Self { unit: "", exponent: Some(self.power()), ..self }.to_plain();
        plain.parse().unwrap_or(f64::NAN)
    }

    /// The number with a decimal point, and with no currency or marks between thousands.
    pub(crate) fn to_plain(self) -> String {
        let mut plain = String::with_capacity(self.whole.len() + self.decimals() + 8);
        plain.extend(self.negative.then_some('-'));
        plain.extend(self.whole.chars().filter(char::is_ascii_digit));
        plain.extend(self.fraction.into_iter().flat_map(|fraction| [".", fraction]));
        plain.extend(self.exponent.filter(|&power| power != 0).map(|power| format!("e{power}")));
        plain.extend(self.is_percentage().then_some('%'));
        plain
    }

    fn power(self) -> i32 {
        self.exponent.unwrap_or(0).saturating_sub(if self.is_percentage() { 2 } else { 0 })
    }

    pub(super) fn to_decimal(self) -> Option<Decimal> {
        let fraction = self.fraction.unwrap_or("");
        let mut digits = self.whole.bytes().chain(fraction.bytes()).filter(u8::is_ascii_digit);
        let size = digits.try_fold(0_i128, |units, digit| {
            units.checked_mul(10)?.checked_add(i128::from(digit - b'0'))
        })?;
        let units = if self.negative { -size } else { size };
        let scale = i32::try_from(fraction.len()).ok()?.checked_sub(self.power())?;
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

/// Whether `text` is digits in thousands, such as `12,345,678`, or in lakhs: `1,23,45,678`.
fn is_grouped(text: &str, marks: &[char]) -> bool {
    let Some(mark) = text.chars().find(|c| marks.contains(c)) else { return false };
    let groups: Vec<_> = text.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    let has_size = |size| first.len() <= size && middle.iter().all(|group| group.len() == size);
    groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && last.len() == 3
        && (has_size(3) || mark == ',' && has_size(2))
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};
    use super::*;

    #[test]
    fn each_spelling_has_its_value() {
        for (mark, value, spellings) in [
            (Point, -12.5, "(12.50)|12.50-|−12.5|$-12.50|-$12.50|($12.50)|$ (12.50)|-12.50 USD"),
            (Point, 123_456.0, "123,456|1,23,456|123'456|CHF 123’456.00|123 456|+123456"),
            (Comma, 1200.5, "1.200,50 €|€1.200,50|1 200,5|R$ 1.200,50|kr. 1.200,50"),
            (Point, 0.125, "12.5%|12.5 %|.125|$.125|125e-3"),
        ] {
            for text in spellings.split('|') {
                assert_eq!(Numeral::read(text, mark).map(Numeral::to_f64), Some(value), "{text}");
            }
        }
    }

    #[test]
    fn other_text_is_no_numeral() {
        for text in
            "|.|-|1.|1,5|0,125|1.2.3|1e|e5|NaN|1 2|٣|(1|--1|-(1)|1+|%1|$1%|INV 1|1 kg".split('|')
        {
            assert!(Numeral::read(text, Point).or(Numeral::parse(text)).is_none(), "{text}");
        }
    }
}
