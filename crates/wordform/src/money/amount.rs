//! Reads an amount that may carry a currency's sign or code.

use super::Currency;
use crate::error::{Error, ErrorKind, Quoted};
use crate::number::Number;
use crate::number::parse::{parse_unsigned, split_sign};

/// Each sign, with the units that it stands for.
const SIGNS: &[(&str, &[&str])] = &[
    (
        "$",
        &["dollar", "peso", "real", "boliviano", "córdoba", "escudo", "paʻanga", "pataca", "tala"],
    ),
    ("£", &["pound"]),
    ("€", &["euro"]),
    ("¥", &["yen", "yuan"]),
    ("￥", &["yen", "yuan"]),
    ("₹", &["rupee"]),
    ("₨", &["rupee"]),
    ("Rs", &["rupee"]),
    ("Rs.", &["rupee"]),
    ("₩", &["won"]),
    ("₽", &["ruble"]),
    ("₪", &["shekel"]),
    ("₫", &["dong"]),
    ("₦", &["naira"]),
    ("₱", &["peso"]),
    ("฿", &["baht"]),
    ("₴", &["hryvnia"]),
    ("₺", &["lira"]),
    ("₸", &["tenge"]),
    ("₾", &["lari"]),
    ("₼", &["manat"]),
    ("₡", &["colón"]),
    ("₲", &["guarani"]),
    ("₵", &["cedi"]),
    ("₭", &["kip"]),
    ("₮", &["tugrik"]),
    ("৳", &["taka"]),
    ("֏", &["dram"]),
    ("zł", &["zloty"]),
    ("Kč", &["koruna"]),
    ("kr", &["krona", "krone", "króna"]),
];

impl Currency {
    /// Reads a number with this currency's sign or code before or after it, or with neither.
    pub(crate) fn parse_amount(self, text: &str) -> Result<Number, Error> {
        let (negative, rest) = split_sign(text.trim());
        let (prefix, rest) = match rest.strip_prefix("Rs.") {
            Some(rest) => ("Rs.", rest),
            None => rest.split_at(
                rest.find(|c: char| c.is_ascii_digit() || ".-\u{2212}".contains(c)).unwrap_or(0),
            ),
        };
        let (negative, rest) =
            if negative || prefix.is_empty() { (negative, rest) } else { split_sign(rest) };
        let digits = rest.trim_end_matches(|c: char| !c.is_ascii_digit());
        let number = parse_unsigned(negative, digits.trim_start(), text)?;
        for marker in [prefix.trim(), rest[digits.len()..].trim()] {
            if !marker.is_empty() && !self.is_marked_by(marker) {
                let message = format!("{} is not an amount in {self}", Quoted(text));
                return Err(Error::new(ErrorKind::Invalid, message));
            }
        }
        Ok(number)
    }

    fn is_marked_by(self, marker: &str) -> bool {
        // A sign may come after the first letters of the code, as in `US$`. Brazil's `R$` is the
        // exception.
        let country = marker.trim_end_matches(|c: char| !c.is_ascii_uppercase());
        let is_ours = self.code().starts_with(country) || (country, self.code()) == ("R", "BRL");
        let sign =
            if is_ours && !marker.starts_with("Rs") { &marker[country.len()..] } else { marker };
        marker.eq_ignore_ascii_case(self.code())
            || SIGNS.iter().any(|&(known, units)| known == sign && units.contains(&self.0.major.0))
    }
}
