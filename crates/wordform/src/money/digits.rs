//! Writes an amount in digits, with its currency's symbol.

use super::{Currency, CurrencyOptions};
use crate::error::Error;
use crate::number::{IntoNumber, write_in_pattern};

/// An amount in digits, rounded half away from zero to its currency's decimals.
///
/// It is in US dollars, unless it is text with another currency's symbol or code.
///
/// # Errors
///
/// The input is not an amount.
///
/// ```
/// assert_eq!(wordform::format_money(-1200.5)?, "-$1,200.50");
/// assert_eq!(wordform::format_money("8 EUR")?, "€8.00");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn format_money(amount: impl IntoNumber) -> Result<String, Error> {
    CurrencyOptions::new().format_money(amount)
}

impl CurrencyOptions {
    /// [`format_money`] in this currency, as this language writes it.
    ///
    /// # Errors
    ///
    /// The input is not an amount, or is marked as another currency.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().currency("JPY".parse()?);
    /// assert_eq!(options.format_money(1199.5)?, "¥1,200");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn format_money(&self, amount: impl IntoNumber) -> Result<String, Error> {
        let marked = || self.marked_currency(amount.as_text()?);
        let currency = self.currency.or_else(marked).unwrap_or_default();
        let amount = amount.into_amount(currency)?.rounded(currency.decimals());
        let symbol = self.lang.currency_symbol(currency.code());
        write_in_pattern(&amount, self.lang, self.lang.formats().signs.money, symbol)
    }

    fn marked_currency(&self, text: &str) -> Option<Currency> {
        let marker = text.trim_matches(|c: char| {
            c.is_ascii_digit() || c.is_whitespace() || "+-\u{2212},.".contains(c)
        });
        Currency::find(self.lang.currency_with_symbol(marker).unwrap_or(marker))
    }
}
