//! The grammar of number words: repetitions, fractions, years, and reading words back.

use super::numbers::{THRESHOLD, options};
use super::prelude::*;
use crate::numeric::to_value;

const THRICE: Param = Param::optional("thrice", Kind::Bool, "Whether three times is \"thrice\".")
    .or(Literal::Bool(true));
const DENOMINATOR: Param =
    Param::required("denominator", Kind::Number, "The number below the line.");
const QUARTERS: Param =
    Param::optional("quarters", Kind::Bool, "Whether fourths are \"quarters\".")
        .or(Literal::Bool(true));
const STYLE: Param = Param::optional(
    "style",
    Kind::Choice(&["long", "short"]),
    "`short` writes `K`, `M`, `B` or `T`.",
)
.or(Literal::Text("long"));

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "is_ordinal",
        group: Group::Grammar,
        input: Kind::TextOrNumber,
        params: &[],
        summary: "Whether the text is an ordinal, in digits or in words.",
        examples: &[example!("twenty-first" => true), example!("21" => false)],
        run: |call| Ok(wordform::is_ordinal(call.text()).into()),
    },
    Filter {
        name: "counting_word",
        group: Group::Grammar,
        input: Kind::Number,
        params: &[THRICE, THRESHOLD],
        summary: "How many times, in words.",
        examples: &[
            example!(2 => "twice"),
            example!(3, thrice = false => "three times"),
            example!(15, threshold = 10 => "15 times"),
        ],
        run: |call| {
            let options = options(call)?.thrice(call.is_on(&THRICE));
            Ok(options.counting_word(call.input_number()?)?.to_string().into())
        },
    },
    Filter {
        name: "fraction_to_words",
        group: Group::Grammar,
        input: Kind::Number,
        params: &[DENOMINATOR, QUARTERS],
        summary: "A fraction in words, with the input as its numerator.",
        examples: &[
            example!(2, denominator = 3 => "two thirds"),
            example!(3, denominator = 4, quarters = false => "three fourths"),
        ],
        run: |call| {
            let options = options(call)?.quarters(call.is_on(&QUARTERS));
            let denominator = call.required_number(&DENOMINATOR)?;
            Ok(options.fraction_to_words(call.input_number()?, denominator)?.to_string().into())
        },
    },
    Filter {
        name: "ordinal_to_cardinal",
        group: Group::Grammar,
        input: Kind::TextOrNumber,
        params: &[],
        summary: "The cardinal of an ordinal. Any other text is left alone.",
        examples: &[example!("Twenty-First" => "Twenty-One"), example!("3rd" => "3")],
        run: |call| Ok(wordform::ordinal_to_cardinal(call.text()).into()),
    },
    Filter {
        name: "word_to_ordinal",
        group: Group::Grammar,
        input: Kind::TextOrNumber,
        params: &[],
        summary: "The ordinal of a number in words or digits. Any other text is left alone.",
        examples: &[example!("twelve" => "twelfth"), example!("2" => "2nd")],
        run: |call| Ok(wordform::word_to_ordinal(call.text()).into()),
    },
    Filter {
        name: "words_to_number",
        group: Group::Grammar,
        input: Kind::TextOrNumber,
        params: &[],
        summary: "The number that English words name; its digits as text if no engine could hold it exactly.",
        examples: &[
            example!("one hundred and five" => 105),
            example!("three point five" => 3.5),
            example!("1.2 million" => 1200000),
        ],
        run: |call| Ok(to_value(&wordform::words_to_number(call.text())?)),
    },
    Filter {
        name: "year_to_words",
        group: Group::Grammar,
        input: Kind::Number,
        params: &[],
        summary: "A year as it is spoken.",
        examples: &[example!(1905 => "nineteen oh-five"), example!(2000 => "two thousand")],
        run: |call| Ok(wordform::year_to_words(call.input_number()?)?.to_string().into()),
    },
    Filter {
        name: "compact_number",
        group: Group::Grammar,
        input: Kind::Number,
        params: &[STYLE],
        summary: "A large number to one decimal place of its scale.",
        examples: &[
            example!(1200000 => "1.2 million"),
            example!(999 => "999"),
            example!(1200, style = "short" => "1.2K"),
        ],
        run: |call| {
            let compact = match call.string(&STYLE) {
                Some("short") => wordform::short_compact_number(call.input_number()?)?,
                _ => wordform::compact_number(call.input_number()?)?,
            };
            Ok(compact.to_string().into())
        },
    },
];
