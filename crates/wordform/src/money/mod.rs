//! Amounts of money in words and in digits.
//!
//! `amount` reads the number, and checks that any sign or code beside it fits the currency. The
//! number is rounded to the currency's decimals, and then `words` or `digits` writes it. `$21.05`
//! in words is `twenty-one dollars and five cents`, and `8 EUR` in digits is `€8.00`.
//!
//! `currency` looks up a currency's decimals and unit names in `table`, which `cargo xtask cldr`
//! generates.

mod amount;
mod currency;
mod digits;
mod table;
mod words;

pub use currency::Currency;
pub use digits::format_money;
pub use words::{CurrencyOptions, CurrencyStyle, CurrencyWords, currency_to_words};
