//! Verbs, adjectives, pronouns and possessives.

use std::borrow::Cow;

use wordform::Count;

use super::markup::{MARKUP, bare_word, rewrite_phrase, running_text};
use super::nouns::{CLASSICAL, COUNT, DIALECT, RULES, count_or, inflector_for};
use super::prelude::*;

const STYLE: Param = Param::optional(
    "style",
    Kind::Choice(&["modern", "traditional"]),
    "`James's` or `James'`, for a singular that ends in s.",
);
const GENDER: Param = Param::optional(
    "gender",
    Kind::Choice(&["m", "f", "n", "t"]),
    "The singular of `they`: `he`, `she`, `it` or `they`.",
);
const OTHER: Param = Param::required("other", Kind::Name, "The word to compare with.");
const KIND: Param =
    Param::optional("kind", Kind::Choice(&["noun", "verb", "adj"]), "The words' part of speech.")
        .or(Literal::Text("noun"));

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "past_tense",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The simple past of a verb.",
        examples: &[
            example!("log in" => "logged in"),
            example!("Rebuild" => "Rebuilt"),
            example!("travel", dialect = "gb" => "travelled"),
        ],
        run: |call| rewrite_phrase(call, |word| Ok(inflector_for(call)?.past_tense(word).into())),
    },
    Filter {
        name: "past_participle",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The past participle of a verb.",
        examples: &[example!("write" => "written"), example!("get", dialect = "gb" => "got")],
        run: |call| {
            rewrite_phrase(call, |word| Ok(inflector_for(call)?.past_participle(word).into()))
        },
    },
    Filter {
        name: "present_participle",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The `-ing` form of a verb.",
        examples: &[example!("run" => "running"), example!("panic" => "panicking")],
        run: |call| {
            rewrite_phrase(call, |word| Ok(inflector_for(call)?.present_participle(word).into()))
        },
    },
    Filter {
        name: "future_tense",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "A verb with `will` before it.",
        examples: &[example!("walk" => "will walk")],
        run: |call| rewrite_phrase(call, |word| Ok(call.inflector().future_tense(word).into())),
    },
    Filter {
        name: "third_person",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The form of a verb that goes with `he`, `she` or `it`.",
        examples: &[example!("try" => "tries"), example!("be" => "is")],
        run: |call| rewrite_phrase(call, |word| Ok(call.inflector().third_person(word).into())),
    },
    Filter {
        name: "base_form",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The base form of a verb.",
        examples: &[example!("ran" => "run"), example!("making" => "make")],
        run: |call| rewrite_phrase(call, |word| Ok(call.inflector().base_form(word).into())),
    },
    Filter {
        name: "is_participle",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "Whether a word can be a present or past participle.",
        examples: &[example!("taken" => true), example!("ring" => false)],
        run: |call| Ok(call.inflector().is_participle(&bare_word(call)).into()),
    },
    Filter {
        name: "comparative",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The comparative of an adjective.",
        examples: &[example!("big" => "bigger"), example!("expensive" => "more expensive")],
        run: |call| rewrite_phrase(call, |word| Ok(inflector_for(call)?.comparative(word).into())),
    },
    Filter {
        name: "superlative",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The superlative of an adjective.",
        examples: &[example!("good" => "best"), example!("beautiful" => "most beautiful")],
        run: |call| rewrite_phrase(call, |word| Ok(inflector_for(call)?.superlative(word).into())),
    },
    Filter {
        name: "adverb",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The adverb of an adjective.",
        examples: &[example!("basic" => "basically"), example!("good" => "well")],
        run: |call| rewrite_phrase(call, |word| Ok(call.inflector().adverb(word).into())),
    },
    Filter {
        name: "possessive",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[STYLE, MARKUP],
        summary: "The possessive of a noun or pronoun.",
        examples: &[
            example!("children" => "children's"),
            example!("cats" => "cats'"),
            example!("James", style = "traditional" => "James'"),
        ],
        run: |call| {
            let mut inflector = Cow::Borrowed(call.inflector());
            if let Some(style) = call.parsed(&STYLE)? {
                inflector = Cow::Owned(inflector.to_builder().possessive_style(style).build());
            }
            rewrite_phrase(call, |noun| Ok(inflector.possessive(noun).into()))
        },
    },
    Filter {
        name: "plural_noun",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[COUNT, CLASSICAL, RULES, MARKUP],
        summary: "The plural of a pronoun or noun, or the form that agrees with a count.",
        examples: &[example!("myself" => "ourselves"), example!("it", count = 3 => "they")],
        run: |call| {
            rewrite_phrase(call, |word| {
                Ok(inflector_for(call)?.plural_noun_for(word, count_or(call, Count::Many)?).into())
            })
        },
    },
    Filter {
        name: "singular_noun",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[COUNT, GENDER, CLASSICAL, RULES, MARKUP],
        summary: "The singular of a pronoun or noun, or the form that agrees with a count.",
        examples: &[example!("we" => "I"), example!("them", gender = "f" => "her")],
        run: |call| {
            let mut inflector = inflector_for(call)?;
            if let Some(gender) = call.parsed(&GENDER)? {
                inflector = Cow::Owned(inflector.to_builder().gender(gender).build());
            }
            rewrite_phrase(call, |word| {
                Ok(inflector.plural_noun_for(word, count_or(call, Count::One)?).into())
            })
        },
    },
    Filter {
        name: "plural_verb",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[COUNT, CLASSICAL, MARKUP],
        summary: "The plural of a verb, or the form that agrees with a count.",
        examples: &[example!("was" => "were"), example!("are", count = 1 => "is")],
        run: |call| {
            rewrite_phrase(call, |word| {
                Ok(inflector_for(call)?.plural_verb_for(word, count_or(call, Count::Many)?).into())
            })
        },
    },
    Filter {
        name: "plural_adj",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[COUNT, CLASSICAL, MARKUP],
        summary: "The plural of a determiner, or the form that agrees with a count.",
        examples: &[example!("this" => "these"), example!("those", count = 1 => "that")],
        run: |call| {
            rewrite_phrase(call, |word| {
                Ok(inflector_for(call)?.plural_adj_for(word, count_or(call, Count::Many)?).into())
            })
        },
    },
    Filter {
        name: "compare",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[OTHER, KIND, CLASSICAL, RULES, MARKUP],
        summary: "How two words relate in number: `eq`, `s:p`, `p:s`, `p:p`, or empty if they do not.",
        examples: &[
            example!("cat", other = "cats" => "s:p"),
            example!("indexes", other = "indices" => "p:p"),
            example!("are", other = "is", kind = "verb" => "p:s"),
        ],
        run: |call| {
            let (other, kind) = (call.string(&OTHER).unwrap_or_default(), call.parsed(&KIND)?);
            Ok(inflector_for(call)?
                .compare_as(&bare_word(call), other, kind.unwrap_or_default())
                .as_str()
                .into())
        },
    },
    Filter {
        name: "is_plural",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[RULES, MARKUP],
        summary: "Whether a noun is plural. One that never changes, such as `sheep`, is not.",
        examples: &[example!("children" => true), example!("status" => false)],
        run: |call| Ok(inflector_for(call)?.is_plural(&bare_word(call)).into()),
    },
    Filter {
        name: "is_singular",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[RULES, MARKUP],
        summary: "Whether a noun is singular.",
        examples: &[example!("sheep" => true), example!("cats" => false)],
        run: |call| Ok(inflector_for(call)?.is_singular(&bare_word(call)).into()),
    },
    Filter {
        name: "word_count",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The number of words, split at white space.",
        examples: &[example!("one two three" => 3)],
        run: |call| Ok(wordform::word_count(&running_text(call)).into()),
    },
    Filter {
        name: "count_syllables",
        group: Group::Grammar,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The number of syllables in a word or a text.",
        examples: &[example!("beautiful" => 3), example!("queue" => 1)],
        run: |call| Ok(wordform::count_syllables(&running_text(call)).into()),
    },
];
