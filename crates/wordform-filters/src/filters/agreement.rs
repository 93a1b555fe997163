//! Dependency trees, and agreement in running text.

use std::borrow::Cow;

use wordform::Inflector;
use wordform_nlp::{AgreeOptions, Pipeline, Stages, Token};

use super::nouns::{CLASSICAL, COUNT, DIALECT, RULES, chosen};
use super::prelude::*;
use super::splitting::token_fields;

const NOUN: Param = Param::optional("noun", Kind::Name, "The noun that the count is about.");

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "agree",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[COUNT, NOUN, CLASSICAL, DIALECT, RULES],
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
        params: &[DIALECT],
        summary: "The text with each `a` or `an` made to fit the word after it.",
        examples: &[
            example!("Plan A takes a hour of an user." => "Plan A takes an hour of a user."),
        ],
        run: |call| Ok(pipeline(call)?.fix_articles(call.text()).into()),
    },
    Filter {
        name: "noun_phrases",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[],
        summary: "Each noun or pronoun, with the words before it that modify it.",
        examples: &[example!("The old dog chased a red ball." => ["The old dog", "a red ball"])],
        run: |call| {
            let phrases = call.pipeline().noun_phrases(call.text());
            Ok(Value::List(phrases.into_iter().map(Value::from).collect()))
        },
    },
    Filter {
        name: "dependencies",
        group: Group::Agreement,
        input: Kind::Text,
        params: &[],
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
    Ok(pipeline(call)?.agree_with(call.text(), &options)?.into())
}

/// The project's pipeline, with any choices that this call makes for its inflector.
fn pipeline<'a>(call: &'a Call<'_>) -> Result<Cow<'a, Pipeline>, Error> {
    let with = |inflector: Inflector| call.pipeline().to_builder().inflector(inflector).build();
    Ok(match chosen(call)? {
        Cow::Borrowed(_) => Cow::Borrowed(call.pipeline()),
        Cow::Owned(inflector) => Cow::Owned(with(inflector)),
    })
}

fn dependencies<'a>(call: &'a Call<'_>) -> Value<'a> {
    let id = |token: Token<'_>| token.index() + 1;
    let pipeline = call.pipeline().only(Stages::PARSE | Stages::LEMMAS);
    let mut items = Vec::new();
    for (number, sentence) in (1_usize..).zip(pipeline.sentences(call.text())) {
        items.extend(sentence.tokens().map(|token| {
            let place = [
                ("sentence", number.into()),
                ("id", id(token).into()),
                ("head", token.head().map_or(0, id).into()),
                ("relation", token.relation().map(str::to_owned).into()),
            ];
            Value::record(token_fields(call.text(), token).into_iter().chain(place))
        }));
    }
    Value::List(items)
}
