//! Dependency trees, and agreement in running text.

use std::borrow::Cow;

use wordform::Inflector;
use wordform_nlp::{AgreeOptions, Pipeline, Stages, Token};

use super::annotation::collect;
use super::markup::{MARKUP, prose, rewrite};
use super::nouns::{CLASSICAL, COUNT, DIALECT, RULES, inflector_for};
use super::prelude::*;
use crate::prose::Code;

const NOUN: Param = Param::optional("noun", Kind::Name, "The noun that the count is about.");

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "agree",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[COUNT, NOUN, CLASSICAL, DIALECT, RULES, MARKUP],
        summary: "A message with its noun, determiner, verbs and pronouns made to fit the count. \
                  With no count, each number in the text governs its own noun.",
        examples: &[
            example!("Found 3 match in 1 files." => "Found 3 matches in 1 file."),
            example!("%d file(s) was copied.", count = 3 => "%d files were copied."),
            example!("Print this page", count = 2, noun = "page" => "Print these pages"),
            example!("The old file was deleted.", count = 3 => "The old files were deleted."),
            example!("There are open issues.", count = 1 => "There is an open issue."),
            example!("Please wait.", count = 2 => "Please wait."),
        ],
        run: agree,
    },
    Filter {
        name: "fix_articles",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[DIALECT, MARKUP],
        summary: "The text with each `a` or `an` made to fit the word after it.",
        examples: &[
            example!("Plan A takes a hour of an user." => "Plan A takes an hour of a user."),
        ],
        run: |call| {
            rewrite(call, prose(call, Code::Protected), &|text| {
                Ok(pipeline(call)?.fix_articles(text).into())
            })
        },
    },
    Filter {
        name: "noun_phrases",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "Each noun or pronoun, with the words before it that modify it.",
        examples: &[example!("The old dog chased a red ball." => ["The old dog", "a red ball"])],
        run: |call| Ok(noun_phrases(call)),
    },
    Filter {
        name: "dependencies",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "What `pos_tags` gives, with each token's sentence, `id`, `head` and relation. They count from 1, and the root's head is 0.",
        examples: &[example!("It works" => [
            {"text": "It", "tag": "PRP", "upos": "PRON", "lemma": "it", "start": 0, "end": 2,
             "sentence": 1, "id": 1, "head": 2, "relation": "nsubj"},
            {"text": "works", "tag": "VBZ", "upos": "VERB", "lemma": "work", "start": 3, "end": 8,
             "sentence": 1, "id": 2, "head": 0, "relation": "root"}
        ])],
        run: |call| Ok(dependencies(call)),
    },
];

fn agree<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let mut options = AgreeOptions::new();
    if let Some(count) = call.number(&COUNT)? {
        options = options.count(count);
    }
    if let Some(noun) = call.string(&NOUN) {
        options = options.noun(noun);
    }
    rewrite(call, prose(call, Code::Protected), &|text| {
        Ok(pipeline(call)?.agree_with(text, &options)?.into())
    })
}

/// The project's pipeline, with any choices that this call makes for its inflector.
fn pipeline<'a>(call: &'a Call<'_>) -> Result<Cow<'a, Pipeline>, Error> {
    let with = |inflector: Inflector| call.pipeline().to_builder().inflector(inflector).build();
    Ok(match inflector_for(call)? {
        Cow::Borrowed(_) => Cow::Borrowed(call.pipeline()),
        Cow::Owned(inflector) => Cow::Owned(with(inflector)),
    })
}

fn noun_phrases<'a>(call: &'a Call<'_>) -> Value<'a> {
    let Some(prose) = prose(call, Code::Bare) else {
        return call.pipeline().noun_phrases(call.text()).into_iter().collect();
    };
    let passages = prose.passages().map(|(_, passage)| passage);
    let phrases = passages.flat_map(|passage| call.pipeline().noun_phrases(passage));
    phrases.map(|phrase| prose.phrase(prose.span_of(phrase))).collect()
}

fn dependencies<'a>(call: &'a Call<'_>) -> Value<'a> {
    let id = |token: Token<'_>| token.index() + 1;
    let mut number = 0_usize;
    collect(call, Stages::PARSE | Stages::LEMMAS, |sentence, place, items| {
        number += 1;
        items.extend(sentence.tokens().map(|token| {
            let links = [
                ("sentence", number.into()),
                ("id", id(token).into()),
                ("head", token.head().map_or(0, id).into()),
                ("relation", token.relation().map(str::to_owned).into()),
            ];
            Value::record(place.token_fields(token).into_iter().chain(links))
        }));
    })
}
