//! The filters that cut text up and annotate it. Each runs only the stages that it needs.

use std::collections::HashSet;

use wordform_nlp::split::{
    ParagraphSplitter, Readability, Segmenter, Splitter, TreebankTokenizer, WordPunctTokenizer,
    WordTokenizer,
};
use wordform_nlp::{Entity, Stages, Token};

use super::annotation::{InputLocator, collect};
use super::markup::{MARKUP, opening_prose, prose, running_text};
use super::prelude::*;
use crate::prose::Code;

const LANG: Param = Param::optional(
    "lang",
    Kind::Name,
    "The language of the text: `en` (the default), `es` or `fr`.",
);
const COUNT: Param =
    Param::optional("count", Kind::Size, "How many sentences to keep.").or(Literal::Size(1));
const KIND: Param = Param::optional(
    "kind",
    Kind::Choice(&["default", "treebank", "word_punct", "words"]),
    "Other rules: the Penn Treebank's, runs of letters and runs of marks, or words alone.",
);
const PATTERN: Param =
    Param::optional("pattern", Kind::Name, "A regular expression whose matches are the tokens.");
const GAPS: Param =
    Param::optional("gaps", Kind::Bool, "Whether the tokens lie between the pattern's matches.")
        .or(Literal::Bool(false));
const LABEL: Param = Param::optional(
    "label",
    Kind::Name,
    "The only label to keep: `PERSON`, `ORG`, `GPE` (any place) or one of your own model's.",
);

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "sentences",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[LANG, MARKUP],
        summary: "The sentences of a text, trimmed.",
        examples: &[
            example!("Dr. Roe left. She was tired." => ["Dr. Roe left.", "She was tired."]),
            example!("M. Petit est là. Il attend !", lang = "fr" => ["M. Petit est là.", "Il attend !"]),
        ],
        run: |call| {
            let sentences = with_segmenter(call, |segmenter| match prose(call, Code::Bare) {
                Some(prose) => prose.sentences(segmenter),
                None => segmenter.split(call.text()),
            });
            Ok(sentences?.into_iter().collect())
        },
    },
    Filter {
        name: "paragraphs",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The parts of a text between blank lines, trimmed.",
        examples: &[example!("One.\n\nTwo." => ["One.", "Two."])],
        run: |call| {
            let paragraphs = match prose(call, Code::Bare) {
                Some(prose) => prose.paragraphs(),
                None => ParagraphSplitter::new().split(call.text()),
            };
            Ok(paragraphs.into_iter().collect())
        },
    },
    Filter {
        name: "excerpt",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[COUNT, LANG.by_name_only(), MARKUP],
        summary: "The first sentences of a text, past any heading, with any open markup closed.",
        examples: &[
            example!("Dr. Roe left. She was tired." => "Dr. Roe left."),
            example!("It rained. We left. It was late.", count = 2 => "It rained. We left."),
            example!("<h1>News</h1><p>It rained. We left.</p>" => "<p>It rained.</p>"),
        ],
        run: |call| {
            let count = call.size(&COUNT).unwrap_or_default();
            with_segmenter(call, |segmenter| {
                let plain = segmenter.excerpt(call.text(), count);
                let end = call.text().len() - call.text().trim_start().len() + plain.len();
                opening_prose(call, end)
                    .map_or(plain.into(), |prose| prose.excerpt(segmenter, count).into())
            })
        },
    },
    Filter {
        name: "tokens",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[KIND, PATTERN, GAPS, MARKUP],
        summary: "The words and marks of a text, cut as the English Universal Dependencies treebanks cut them.",
        examples: &[
            example!("We'll mail jo@example.com." => ["We", "'ll", "mail", "jo@example.com", "."]),
            example!("We'll go, soon.", kind = "words" => ["We'll", "go", "soon"]),
            #[cfg(feature = "patterns")]
            example!("a1b22c", pattern = "[0-9]+", gaps = true => ["a", "b", "c"]),
        ],
        run: tokens,
    },
    Filter {
        name: "pos_tags",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "Each token with its Penn and universal tags, its lemma and its offsets in characters.",
        examples: &[example!("the mice" => [
            {"text": "the", "tag": "DT", "upos": "DET", "lemma": "the", "start": 0, "end": 3},
            {"text": "mice", "tag": "NNS", "upos": "NOUN", "lemma": "mouse", "start": 4, "end": 8}
        ])],
        run: |call| {
            Ok(each_token(call, Stages::LEMMAS, |token, place| {
                Value::record(place.token_fields(token))
            }))
        },
    },
    Filter {
        name: "lemmas",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The dictionary form of each token.",
        examples: &[example!("The mice were running" => ["the", "mouse", "be", "run"])],
        run: |call| Ok(each_token(call, Stages::LEMMAS, |token, place| place.lemma(token))),
    },
    Filter {
        name: "entities",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[LABEL, MARKUP],
        summary: "Each name of a person, an organisation or a place, with its label and its offsets in characters.",
        examples: &[
            example!("She lives in Paris." => [{"text": "Paris", "label": "GPE", "start": 13, "end": 18}]),
        ],
        run: |call| {
            each_entity(call, |entity, place| Some(Value::record(place.entity_fields(entity))))
        },
    },
    Filter {
        name: "names",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[LABEL, MARKUP],
        summary: "The distinct names in a text, in the order that they first appear.",
        examples: &[
            example!("Marie Curie once visited New York." => ["Marie Curie", "New York"]),
            example!("Marie Curie once visited New York.", label = "PERSON" => ["Marie Curie"]),
        ],
        run: |call| {
            let mut seen = HashSet::new();
            each_entity(call, |entity, place| {
                let name = place.name(entity);
                seen.insert(name.clone()).then(|| name.into())
            })
        },
    },
    Filter {
        name: "readability",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "A text's counts, its reading time and three scores of how hard it is, to two decimals.",
        examples: &[example!("The children visited a little village." => {
            "words": 6, "sentences": 1, "syllables": 11, "minutes": 0.03,
            "flesch": 45.65, "flesch_kincaid": 8.38, "coleman_liau": 10.63
        })],
        run: |call| {
            let scores =
                Readability::with_segmenter(&running_text(call), call.pipeline().segmenter());
            let rounded = |score: f64| Value::from((score * 100.0).round() / 100.0);
            Ok(Value::record([
                ("words", scores.words().into()),
                ("sentences", scores.sentences().into()),
                ("syllables", scores.syllables().into()),
                ("minutes", rounded(scores.minutes())),
                ("flesch", rounded(scores.flesch())),
                ("flesch_kincaid", rounded(scores.flesch_kincaid())),
                ("coleman_liau", rounded(scores.coleman_liau())),
            ]))
        },
    },
];

/// English goes to the pipeline's own segmenter, which may know the project's abbreviations.
fn with_segmenter<T>(call: &Call<'_>, job: impl FnOnce(&dyn Splitter) -> T) -> Result<T, Error> {
    Ok(match call.parsed(&LANG)? {
        None | Some(wordform_nlp::split::Language::English) => job(call.pipeline().segmenter()),
        Some(language) => job(&Segmenter::for_language(language)),
    })
}

/// A pattern is matched against the input as it was written, so that it can find markup too.
fn tokens<'c>(call: &'c Call<'_>) -> Result<Value<'c>, Error> {
    match (call.string(&KIND), call.string(&PATTERN)) {
        (None | Some("default"), Some(pattern)) => {
            return Ok(by_pattern(call, pattern)?.into_iter().collect());
        }
        (_, Some(_)) => {
            return Err(Error::in_argument(&PATTERN, "give a pattern or a kind, not both"));
        }
        _ if call.is_on(&GAPS) => return Err(Error::in_argument(&GAPS, "it needs a pattern")),
        _ => {}
    }
    let Some(prose) = prose(call, Code::Bare) else {
        return Ok(by_kind(call, call.text()).into_iter().collect());
    };
    let tokens = prose.passages().flat_map(|(_, passage)| by_kind(call, passage));
    Ok(tokens.map(|token| prose.written(prose.span_of(token))).collect())
}

fn by_kind<'t>(call: &Call<'_>, text: &'t str) -> Vec<&'t str> {
    let by_sentence = |tokenizer: &dyn Splitter| {
        let sentences = call.pipeline().segmenter().split(text);
        sentences.into_iter().flat_map(|sentence| tokenizer.split(sentence)).collect()
    };
    match call.string(&KIND) {
        Some("treebank") => by_sentence(&TreebankTokenizer::new()),
        Some("word_punct") => WordPunctTokenizer::new().split(text),
        Some("words") => WordTokenizer::new().split(text),
        _ => by_sentence(call.pipeline().tokenizer()),
    }
}

#[cfg(feature = "patterns")]
fn by_pattern<'c>(call: &'c Call<'_>, pattern: &str) -> Result<Vec<&'c str>, Error> {
    use wordform_nlp::split::PatternTokenizer;

    let gaps = call.is_on(&GAPS);
    let build =
        || if gaps { PatternTokenizer::gaps(pattern) } else { PatternTokenizer::new(pattern) };
    let tokenizer = call.cache().get_or_build(&format!("{gaps} {pattern}").into(), build);
    Ok(tokenizer.map_err(|cause| Error::in_argument(&PATTERN, cause))?.split(call.text()))
}

#[cfg(not(feature = "patterns"))]
fn by_pattern<'c>(_: &'c Call<'_>, _: &str) -> Result<Vec<&'c str>, Error> {
    Err(Error::in_argument(&PATTERN, "it needs the `patterns` feature"))
}

fn each_token<'a>(
    call: &'a Call<'_>,
    stages: Stages,
    item: impl Fn(Token<'_>, &InputLocator<'_, 'a>) -> Value<'a>,
) -> Value<'a> {
    collect(call, stages, |sentence, place, items| {
        items.extend(sentence.tokens().map(|token| item(token, place)));
    })
}

/// Collects an item for each name with the call's label. Names inside code are skipped.
fn each_entity<'a>(
    call: &'a Call<'_>,
    mut item: impl FnMut(Entity<'_>, &InputLocator<'_, 'a>) -> Option<Value<'a>>,
) -> Result<Value<'a>, Error> {
    let label = call.string(&LABEL).map(|label| known_label(call, label)).transpose()?;
    Ok(collect(call, Stages::ENTITIES, |sentence, place, items| {
        let entities = sentence.entities().filter(|entity| {
            label.is_none_or(|label| entity.label() == label) && !place.is_code(entity.span())
        });
        items.extend(entities.filter_map(|entity| item(entity, place)));
    }))
}

/// The model's own spelling of a label. A misspelt one is an error, not an empty list.
fn known_label<'c>(call: &'c Call<'_>, label: &str) -> Result<&'c str, Error> {
    let labels: Vec<_> = call.pipeline().recognizer().labels().collect();
    let exact = labels.iter().find(|known| **known == label);
    exact
        .or_else(|| labels.iter().find(|known| known.eq_ignore_ascii_case(label)))
        .copied()
        .ok_or_else(|| {
            Error::in_argument(
                &LABEL,
                format!("the model has no label `{label}`; it has {}", labels.join(", ")),
            )
        })
}
