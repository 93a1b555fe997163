//! Durations, money, percentages and sizes.

use wordform::DurationOptions;

use super::languages::{LANG, lang};
use super::numbers::{currency_options, options};
use super::prelude::*;

const UNITS: Param =
    Param::optional("units", Kind::Size, "How many units to round to, from the largest down.")
        .or(Literal::Size(2));
const STYLE: Param =
    Param::optional("style", Kind::Choice(&["long", "short"]), "`short` writes `1h 5m`.")
        .or(Literal::Text("long"));
const WORDS: Param =
    Param::optional("words", Kind::Bool, "Writes the numbers in words.").or(Literal::Bool(false));
const CURRENCY: Param = Param::optional(
    "currency",
    Kind::Name,
    "An ISO 4217 code. The default is the currency that the input is marked as, or else `USD`.",
);
const DECIMALS: Param = Param::optional(
    "decimals",
    Kind::Size,
    "The decimal places to show. The default is up to two.",
);
const BINARY: Param =
    Param::optional("binary", Kind::Bool, "Counts in steps of 1,024.").or(Literal::Bool(false));

fn duration<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let options = DurationOptions::new()
        .units(call.positive_size(&UNITS)?.unwrap_or_default())
        .style(call.parsed(&STYLE)?.unwrap_or_default())
        .words(call.is_on(&WORDS));
    let text = match call.input.as_str() {
        Some(length) => options.duration(length)?,
        None => options.duration(call.input_number()?)?,
    };
    Ok(text.into())
}

fn format_money<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let options = currency_options(call.parsed(&CURRENCY)?).lang(lang(call)?);
    let text = match call.input.as_str() {
        Some(amount) => options.format_money(amount)?,
        None => options.format_money(call.input_number()?)?,
    };
    Ok(text.into())
}

fn format_percent<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let text = match call.input.as_str() {
        Some(fraction) => options(call)?.format_percent(fraction)?,
        None => options(call)?.format_percent(call.input_number()?)?,
    };
    Ok(text.into())
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "duration",
        group: Group::Reports,
        input: Kind::Number,
        params: &[UNITS, STYLE, WORDS],
        summary: "A length of time, from seconds, from ISO 8601 or from hours, minutes and seconds.",
        examples: &[
            example!(3900 => "1 hour, 5 minutes"),
            example!("PT90M", style = "short" => "1h 30m"),
            example!("01:59:59", units = 1, words = true => "two hours"),
        ],
        run: duration,
    },
    Filter {
        name: "format_money",
        group: Group::Reports,
        input: Kind::Number,
        params: &[CURRENCY, LANG],
        summary: "An amount in digits, with its currency's symbol and decimals.",
        examples: &[
            example!(1200.5 => "$1,200.50"),
            example!("-1200", currency = "JPY" => "-¥1,200"),
            #[cfg(feature = "locales")]
            example!(150000, currency = "INR", lang = "en-IN" => "₹1,50,000.00"),
        ],
        run: format_money,
    },
    Filter {
        name: "format_percent",
        group: Group::Reports,
        input: Kind::Number,
        params: &[DECIMALS, LANG],
        summary: "A fraction as a percentage. Text that ends in `%` is one already.",
        examples: &[example!(0.125 => "12.5%"), example!("12%", decimals = 1 => "12.0%")],
        run: format_percent,
    },
    Filter {
        name: "file_size",
        group: Group::Reports,
        input: Kind::Number,
        params: &[BINARY],
        summary: "A number of bytes, to one decimal place of its largest unit.",
        examples: &[example!(1500000 => "1.5 MB"), example!(1536, binary = true => "1.5 KiB")],
        run: |call| {
            let size = match call.is_on(&BINARY) {
                true => wordform::binary_file_size(call.input_number()?)?,
                false => wordform::file_size(call.input_number()?)?,
            };
            Ok(size.to_string().into())
        },
    },
];
