//! Writes an amount in words.

use std::fmt::{self, Write};

use super::Currency;
use super::currency::Unit;
use crate::error::{Error, ErrorKind};
use crate::grammar::choice;
use crate::locale::Lang;
use crate::number::buffer::{Buffer, display};
use crate::number::{IntoNumber, Number, NumberOptions, Speller, english};

choice! {
    /// How the part below one unit is written.
    ///
    /// ```
    /// assert_eq!("check".parse(), Ok(wordform::CurrencyStyle::Check));
    /// ```
    #[derive(Default)]
    pub enum CurrencyStyle as "currency style" {
        /// "Five dollars and ten cents". If the minor unit's name is unknown, `Check` is used.
        #[default]
        Words = "words",
        /// "Five and 10/100 dollars".
        Check = "check",
    }
}

/// How to write amounts of money.
///
/// ```
/// use wordform::{CurrencyOptions, CurrencyStyle};
///
/// let checks = CurrencyOptions::new().currency("EUR".parse()?).style(CurrencyStyle::Check);
/// assert_eq!(checks.currency_to_words(20.5)?.to_string(), "twenty and 50/100 euros");
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct CurrencyOptions {
    /// `None` means US dollars, except that `format_money` first looks for a symbol or code in the
    /// text.
    pub(super) currency: Option<Currency>,
    pub(super) lang: Lang,
    use_and: bool,
    style: CurrencyStyle,
}

/// An amount of US dollars in words, rounded to the cent with half away from zero.
///
/// # Errors
///
/// The input is not a number, or has more than 66 digits before the point.
///
/// ```
/// let words = wordform::currency_to_words("21.05")?;
/// assert_eq!(words.to_string(), "twenty-one dollars and five cents");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn currency_to_words(amount: impl IntoNumber) -> Result<CurrencyWords, Error> {
    CurrencyOptions::new().currency_to_words(amount)
}

impl CurrencyOptions {
    /// US dollars, in words.
    ///
    /// ```
    /// let words = wordform::CurrencyOptions::new().currency_to_words(1)?;
    /// assert_eq!(words.to_string(), "one dollar");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// The currency, which gives the units and the decimals.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().currency("GBP".parse()?);
    /// assert_eq!(options.currency_to_words(0.01)?.to_string(), "one penny");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn currency(self, currency: Currency) -> Self {
        Self { currency: Some(currency), ..self }
    }

    /// The language of an amount in digits. Words are in English, where `en-IN` counts in lakhs.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().lang("en-CA".parse()?);
    /// assert_eq!(options.format_money(5)?, "US$5.00");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// Whether to say "and" before the tens and units, as in Britain.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().use_and(true);
    /// assert_eq!(options.currency_to_words(101)?.to_string(), "one hundred and one dollars");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn use_and(self, use_and: bool) -> Self {
        Self { use_and, ..self }
    }

    /// How the part below one unit is written.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().style(wordform::CurrencyStyle::Check);
    /// assert_eq!(options.currency_to_words(5)?.to_string(), "five and 00/100 dollars");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn style(self, style: CurrencyStyle) -> Self {
        Self { style, ..self }
    }

    /// [`currency_to_words`] with these choices. Text may carry the currency's sign or code.
    ///
    /// # Errors
    ///
    /// The input is not an amount of this currency or has more than 66 digits before the point, or
    /// the language is not English.
    ///
    /// ```
    /// let options = wordform::CurrencyOptions::new().currency("JPY".parse()?);
    /// assert_eq!(options.currency_to_words("¥499.5")?.to_string(), "five hundred yen");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn currency_to_words(&self, amount: impl IntoNumber) -> Result<CurrencyWords, Error> {
        if !self.lang.is_english() {
            let message = format!("amounts in words are in English only, not in {}", self.lang);
            return Err(Error::new(ErrorKind::Unknown, message));
        }
        let currency = self.currency.unwrap_or_default();
        let mut amount = amount.into_amount(currency)?;
        if amount.small_magnitude().is_none() {
            amount = amount.rounded(currency.decimals());
        }
        let speller = Speller::new(&NumberOptions::new().lang(self.lang).use_and(self.use_and))?;
        speller.check_size(&amount)?;
        Ok(CurrencyWords { amount, currency, speller, style: self.style })
    }
}

/// An amount of money in words. `Display` writes it without allocating.
#[derive(Clone, Debug)]
#[must_use]
pub struct CurrencyWords {
    /// An integer, or rounded to exactly the currency's decimals.
    amount: Number,
    currency: Currency,
    speller: Speller,
    style: CurrencyStyle,
}

impl CurrencyWords {
    fn write(&self, out: &mut Buffer<'_>, whole: &str, minor: u16) -> fmt::Result {
        let Self { currency, speller, style, .. } = *self;
        let (major, decimals) = (currency.0.major, currency.decimals());
        let named = |unit: Unit, is_one: bool| if is_one { unit.0 } else { unit.1 };
        english::write_sign(out, self.amount.is_negative())?;
        let as_check = style == CurrencyStyle::Check || (minor > 0 && currency.0.minor.is_none());
        if as_check && decimals > 0 {
            speller.write_whole(out, &self.amount)?;
            return write!(out, " and {minor:0decimals$}/1{:0decimals$} {}", 0, major.1);
        }
        if whole != "0" || minor == 0 {
            speller.write_whole(out, &self.amount)?;
            write!(out, " {}{}", named(major, whole == "1"), if minor > 0 { " and " } else { "" })?;
        }
        if let Some(unit) = currency.0.minor.filter(|_| minor > 0) {
            speller.write_whole(out, &minor.into())?;
            write!(out, " {}", named(unit, minor == 1))?;
        }
        Ok(())
    }
}

impl fmt::Display for CurrencyWords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.amount.with_digits(|digits| {
            let minor = english::value_of(digits.fraction.as_bytes());
            display(f, |out| self.write(out, digits.whole, minor))
        })
    }
}
