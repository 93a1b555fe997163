//! Plurals, singulars, counted nouns and articles.

use std::borrow::Cow;

use wordform::{Count, Inflector};

use super::markup::{MARKUP, bare_word, rewrite_phrase};
use super::prelude::*;

pub(super) const CLASSICAL: Param =
    Param::optional("classical", Kind::Bool, "Turns every classical switch on or off.")
        .by_name_only();
pub(super) const DIALECT: Param =
    Param::optional("dialect", Kind::Choice(&["us", "gb"]), "American or British English.")
        .by_name_only();
pub(super) const RULES: Param = Param::optional(
    "rules",
    Kind::Choice(&["default", "rails"]),
    "`rails` gives ActiveSupport's plurals and singulars, mistakes included.",
)
.by_name_only();

const COUNT_SUMMARY: &str = "How many there are: a number, or a list to count.";
pub(super) const COUNT: Param = Param::optional("count", Kind::Count, COUNT_SUMMARY);
const REQUIRED_COUNT: Param = Param::required("count", Kind::Count, COUNT_SUMMARY);
const WORDS: Param =
    Param::optional("words", Kind::Bool, "Writes the count in words.").or(Literal::Bool(false));

/// The project's inflector, with any `classical`, `dialect` and `rules` of this call.
#[inline(always)]
pub(super) fn inflector_for<'a>(call: &'a Call<'_>) -> Result<Cow<'a, Inflector>, Error> {
    if call.args.iter().all(|(param, _)| param.positional) {
        return Ok(Cow::Borrowed(call.inflector()));
    }
    overridden(call).map(Cow::Owned)
}

fn overridden(call: &Call<'_>) -> Result<Inflector, Error> {
    let mut builder = call.inflector().to_builder();
    if let Some(on) = call.flag(&CLASSICAL) {
        builder = builder.classical(on);
    }
    if let Some(dialect) = call.parsed(&DIALECT)? {
        builder = builder.dialect(dialect);
    }
    if let Some(rules) = call.parsed(&RULES)? {
        builder = builder.rules(rules);
    }
    Ok(builder.build())
}

/// The call's count, or `default` where it has none.
#[inline]
pub(super) fn count_or(call: &Call<'_>, default: Count) -> Result<Count, Error> {
    Ok(call.count(&COUNT)?.unwrap_or(default))
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "plural",
        group: Group::Nouns,
        input: Kind::Text,
        params: &[COUNT, CLASSICAL, RULES, MARKUP],
        summary: "The plural of a noun, or the form that agrees with a count. \
                  A plural is left alone.",
        examples: &[
            example!("child" => "children"),
            example!("brother-in-law" => "brothers-in-law"),
            example!("posts" => "posts"),
            example!("<b>cat</b>" => "<b>cats</b>"),
            example!("files", count = 1 => "file"),
            example!("formula", classical = true => "formulae"),
            example!("leaf", rules = "rails" => "leafs"),
        ],
        run: |call| {
            let (inflector, count) = (inflector_for(call)?, call.count(&COUNT)?);
            rewrite_phrase(call, |noun| {
                Ok(count
                    .map_or_else(
                        || inflector.plural(noun),
                        |count| inflector.plural_for(noun, count),
                    )
                    .into())
            })
        },
    },
    Filter {
        name: "singular",
        group: Group::Nouns,
        input: Kind::Text,
        params: &[COUNT, CLASSICAL, RULES, MARKUP],
        summary: "The singular of a noun, or the form that agrees with a count. \
                  A singular is left alone.",
        examples: &[
            example!("order_items" => "order_item"),
            example!("status" => "status"),
            example!("cat", count = 2 => "cats"),
        ],
        run: |call| {
            let (inflector, count) = (inflector_for(call)?, call.count(&COUNT)?);
            rewrite_phrase(call, |noun| {
                Ok(count
                    .map_or_else(
                        || inflector.singular(noun),
                        |count| inflector.plural_for(noun, count),
                    )
                    .into())
            })
        },
    },
    Filter {
        name: "no",
        group: Group::Nouns,
        input: Kind::Text,
        params: &[REQUIRED_COUNT, CLASSICAL, RULES, MARKUP],
        summary: "A count and its noun, with `no` for zero.",
        examples: &[
            example!("error", count = 0 => "no errors"),
            example!("error", count = 2 => "2 errors"),
        ],
        run: |call| {
            rewrite_phrase(call, |noun| {
                Ok(inflector_for(call)?.no(noun, call.required_number(&REQUIRED_COUNT)?)?.into())
            })
        },
    },
    Filter {
        name: "quantity",
        group: Group::Nouns,
        input: Kind::Text,
        params: &[REQUIRED_COUNT, WORDS, CLASSICAL, RULES, MARKUP],
        summary: "A count and its noun.",
        examples: &[
            example!("child", count = 1200 => "1,200 children"),
            example!("day ago", count = 3 => "3 days ago"),
            example!("km", count = 5 => "5 km"),
            example!("child", count = 3, words = true => "three children"),
        ],
        run: |call| {
            rewrite_phrase(call, |noun| {
                let (inflector, count) =
                    (inflector_for(call)?, call.required_number(&REQUIRED_COUNT)?);
                let counted = match call.is_on(&WORDS) {
                    true => inflector.quantity_in_words(noun, count),
                    false => inflector.quantity(noun, count),
                };
                Ok(counted?.into())
            })
        },
    },
    Filter {
        name: "an",
        group: Group::Nouns,
        input: Kind::TextOrNumber,
        params: &[DIALECT, MARKUP],
        summary: "A word or phrase with `a` or `an` before it, by its first sound.",
        examples: &[
            example!("hour" => "an hour"),
            example!("URL" => "a URL"),
            example!("11th try" => "an 11th try"),
            example!("herb", dialect = "gb" => "a herb"),
        ],
        run: |call| rewrite_phrase(call, |phrase| Ok(inflector_for(call)?.an(phrase).into())),
    },
    Filter {
        name: "article",
        group: Group::Nouns,
        input: Kind::TextOrNumber,
        params: &[DIALECT, MARKUP],
        summary: "`a` or `an` alone, whichever goes before a word or phrase.",
        examples: &[example!("FBI agent" => "an"), example!("NASA probe" => "a")],
        run: |call| Ok(inflector_for(call)?.article(&bare_word(call)).into()),
    },
];
