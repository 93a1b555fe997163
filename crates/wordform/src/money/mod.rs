//! Amounts of money in words and in digits.

mod amount;
mod currency;
mod digits;
mod table;
mod words;

pub use currency::Currency;
pub use digits::format_money;
pub use words::{CurrencyOptions, CurrencyStyle, CurrencyWords, currency_to_words};
