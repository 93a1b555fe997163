//! Amounts of money in words.

mod amount;
mod currency;
mod table;
mod words;

pub use currency::Currency;
pub use words::{CurrencyOptions, CurrencyStyle, CurrencyWords, currency_to_words};
