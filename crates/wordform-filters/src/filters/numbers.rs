//! Numbers in words and digits, money and Roman numerals.

use wordform::{Currency, CurrencyOptions, NumberOptions};

use super::languages::{LANG, lang};
use super::prelude::*;

const USE_AND: Param = Param::optional(
    "use_and",
    Kind::Bool,
    "Says \"and\" before the tens and units, as in Britain.",
)
.or(Literal::Bool(false));
const DECIMAL: Param = Param::optional("decimal", Kind::Text, "The word for the decimal point.");
const GROUP: Param =
    Param::optional("group", Kind::Size, "Reads the digits in groups of this size, up to 18.");
pub(super) const THRESHOLD: Param =
    Param::optional("threshold", Kind::Number, "The size from which numbers stay as digits.");
const GENDER: Param = Param::optional(
    "gender",
    Kind::Name,
    "`masculine`, `feminine` or `neuter`, in a language that has genders.",
);
/// The `lang` of `ordinal` and `currency_to_words`. Existing programs rely on their being English,
/// so it does not default to the project's language.
const OWN_LANG: Param = Param::optional(
    "lang",
    Kind::Name,
    "A language such as `fr` or `en-IN`. The default is English, whatever the project's is.",
);
const CURRENCY: Param =
    Param::optional("currency", Kind::Name, "An ISO 4217 code.").or(Literal::Text("USD"));
const STYLE: Param = Param::optional(
    "style",
    Kind::Choice(&["words", "check"]),
    "`check` writes the minor units as a fraction.",
)
.or(Literal::Text("words"));
const DECIMALS: Param = Param::optional(
    "decimals",
    Kind::Size,
    "The decimal places to show. Half rounds away from zero.",
);
const LOWER: Param =
    Param::optional("lower", Kind::Bool, "Writes small letters.").or(Literal::Bool(false));

/// The options that the call's arguments set, in the project's language unless it gives one.
#[inline]
pub(super) fn options(call: &Call<'_>) -> Result<NumberOptions, Error> {
    let mut options = NumberOptions::new().lang(lang(call)?).use_and(call.is_on(&USE_AND));
    if let Some(decimal) = call.string(&DECIMAL) {
        options = options.decimal(decimal);
    }
    if let Some(group) = call.size(&GROUP) {
        options = options.group(group);
    }
    if let Some(threshold) = call.number(&THRESHOLD)? {
        options = options.threshold(threshold);
    }
    if let Some(gender) = call.parsed(&GENDER)? {
        options = options.gender(gender);
    }
    if let Some(decimals) = call.size(&DECIMALS) {
        options = options.decimals(decimals);
    }
    Ok(options)
}

pub(super) fn currency_options(currency: Option<Currency>) -> CurrencyOptions {
    currency.into_iter().fold(CurrencyOptions::new(), CurrencyOptions::currency)
}

fn ordinal<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let ordinal = match call.given(&OWN_LANG) {
        Some(_) => options(call)?.ordinal(call.input_number()?)?,
        None => wordform::ordinal(call.input_number()?)?,
    };
    Ok(ordinal.to_string().into())
}

fn currency_to_words<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let options = currency_options(call.parsed(&CURRENCY)?)
        .lang(call.parsed(&OWN_LANG)?.unwrap_or_default())
        .use_and(call.is_on(&USE_AND))
        .style(call.parsed(&STYLE)?.unwrap_or_default());
    let words = match call.input.as_str() {
        Some(amount) => options.currency_to_words(amount)?,
        None => options.currency_to_words(call.input_number()?)?,
    };
    Ok(words.to_string().into())
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "number_to_words",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[USE_AND, DECIMAL, GROUP, THRESHOLD, LANG, GENDER],
        summary: "A number in words.",
        examples: &[
            example!(42 => "forty-two"),
            example!("-1.50" => "negative one point five zero"),
            example!(101, use_and = true => "one hundred and one"),
            example!(2.5, decimal = "dot" => "two dot five"),
            example!(1234, group = 2 => "twelve thirty-four"),
            example!(15, threshold = 10 => "15"),
            #[cfg(feature = "locales")]
            example!(21, lang = "es", gender = "feminine" => "veintiuna"),
        ],
        run: |call| Ok(options(call)?.number_to_words(call.input_number()?)?.to_string().into()),
    },
    Filter {
        name: "ordinal",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[OWN_LANG, GENDER.by_name_only()],
        summary: "A whole number with its ordinal suffix.",
        examples: &[
            example!(21 => "21st"),
            example!(112 => "112th"),
            #[cfg(feature = "locales")]
            example!(1, lang = "fr" => "1er"),
        ],
        run: ordinal,
    },
    Filter {
        name: "ordinal_suffix",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[],
        summary: "A whole number's ordinal suffix alone.",
        examples: &[example!(22 => "nd")],
        run: |call| Ok(wordform::ordinal_suffix(call.input_number()?)?.into()),
    },
    Filter {
        name: "ordinal_word",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[LANG, GENDER, USE_AND.by_name_only()],
        summary: "A whole number's ordinal in words.",
        examples: &[
            example!(21 => "twenty-first"),
            example!(101, use_and = true => "one hundred and first"),
            #[cfg(feature = "locales")]
            example!(1, lang = "fr", gender = "feminine" => "première"),
        ],
        run: |call| Ok(options(call)?.ordinal_word(call.input_number()?)?.to_string().into()),
    },
    Filter {
        name: "currency_to_words",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[CURRENCY, USE_AND, STYLE, OWN_LANG],
        summary: "An amount of money in English words, rounded to the currency's decimals.",
        examples: &[
            example!("$1,200.50" => "one thousand two hundred dollars and fifty cents"),
            example!(0.01, currency = "GBP" => "one penny"),
            example!(23.45, style = "check" => "twenty-three and 45/100 dollars"),
            #[cfg(feature = "locales")]
            example!(150000, currency = "INR", lang = "en-IN" => "one lakh fifty thousand rupees"),
        ],
        run: currency_to_words,
    },
    Filter {
        name: "format_number",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[DECIMALS, LANG],
        summary: "A number in digits, with thousands separators.",
        examples: &[
            example!(1234567 => "1,234,567"),
            example!(1234.5, decimals = 2 => "1,234.50"),
            #[cfg(feature = "locales")]
            example!(1234567.5, lang = "de" => "1.234.567,5"),
        ],
        run: |call| Ok(options(call)?.format_number(call.input_number()?)?.to_string().into()),
    },
    Filter {
        name: "roman",
        group: Group::Numbers,
        input: Kind::Number,
        params: &[LOWER],
        summary: "A number from 1 to 3999 in Roman numerals.",
        examples: &[example!(1984 => "MCMLXXXIV"), example!(4, lower = true => "iv")],
        run: |call| {
            let mut numeral = wordform::roman(call.input_number()?)?;
            if call.is_on(&LOWER) {
                numeral.make_ascii_lowercase();
            }
            Ok(numeral.into())
        },
    },
    Filter {
        name: "from_roman",
        group: Group::Numbers,
        input: Kind::Text,
        params: &[],
        summary: "The value of a Roman numeral in standard form.",
        examples: &[example!("XIV" => 14)],
        run: |call| Ok(Value::Int(wordform::from_roman(call.text())?.into())),
    },
];
