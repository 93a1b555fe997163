//! Decimal commas: telling them from thousands commas, and rewriting them as points.

use crate::data::Numeral;
use crate::data::numeral::{is_digits, is_grouped};

/// What stands between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum DecimalMark {
    /// 1,234.50
    Point,
    /// 1.234,50
    Comma,
}

/// How a cell can be read as a number.
#[derive(Debug, PartialEq)]
pub(super) enum Reading {
    NotANumber,
    /// It means the same under either mark: `12`.
    Plain,
    /// `1.5`, `1,234.5`.
    Point,
    /// `1,5`, `1.234,5`. Holds the number rewritten with a point.
    Comma(String),
    /// `1,234`, `1.234`. Holds the rewriting for a decimal comma.
    Either(String),
}

impl Reading {
    pub(super) fn of(text: &str) -> Self {
        match (Numeral::parse(text), with_point(text)) {
            (None, None) => Self::NotANumber,
            (None, Some(rewritten)) => Self::Comma(rewritten),
            (Some(_), Some(rewritten)) => Self::Either(rewritten),
            (Some(_), None) if text.contains(['.', ',']) => Self::Point,
            (Some(_), None) => Self::Plain,
        }
    }
}

pub(super) fn has_decimal_comma(text: &str) -> bool {
    text.contains(',') && with_point(text).is_some()
}

/// Rewrites `1.234,50` as `1234.50`. Digits in groups with plain spaces and no fraction are
/// left alone, since phone numbers look the same.
fn with_point(text: &str) -> Option<String> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    let digits = |whole: &str| whole.replace(|c: char| !c.is_ascii_digit(), "");
    let Some((whole, fraction)) = unsigned.split_once(',') else {
        let is_number = is_grouped(unsigned, &['.', '\u{A0}', '\u{202F}']);
        return is_number.then(|| format!("{sign}{}", digits(unsigned)));
    };
    let is_whole = is_digits(whole) || is_grouped(whole, &['.', ' ', '\u{A0}', '\u{202F}']);
    let rewritten = is_whole.then(|| format!("{sign}{}.{fraction}", digits(whole)))?;
    Numeral::parse(&rewritten).is_some().then_some(rewritten)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_has_its_reading() {
        assert_eq!(Reading::of("12"), Reading::Plain);
        assert_eq!(Reading::of("1,234.5"), Reading::Point);
        assert_eq!(Reading::of("0.125"), Reading::Point);
        assert_eq!(Reading::of("-1.234,50"), Reading::Comma("-1234.50".into()));
        assert_eq!(Reading::of("1\u{A0}234,5"), Reading::Comma("1234.5".into()));
        assert_eq!(Reading::of("1,234"), Reading::Either("1.234".into()));
        assert_eq!(Reading::of("1.234"), Reading::Either("1234".into()));
        for text in ["1,2,3", "555 123 456", "31.01.2024", "1, 2"] {
            assert_eq!(Reading::of(text), Reading::NotANumber, "{text}");
        }
    }
}
