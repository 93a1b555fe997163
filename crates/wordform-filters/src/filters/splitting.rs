//! The filters that cut text up and annotate it. Each runs only the stages that it needs.

use std::collections::HashSet;

use wordform_nlp::split::{
    ParagraphSplitter, Readability, Segmenter, Splitter, TreebankTokenizer, WordPunctTokenizer,
    WordTokenizer,
};
use wordform_nlp::{Entity, Sentence, Stages, Token};

use super::prelude::*;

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
        params: &[LANG],
        summary: "The sentences of a text, trimmed.",
        examples: &[
            example!("Dr. Roe left. She was tired." => ["Dr. Roe left.", "She was tired."]),
            example!("M. Petit est là. Il attend !", lang = "fr" => ["M. Petit est là.", "Il attend !"]),
        ],
        run: |call| {
            with_segmenter(call, |segmenter| segmenter.split(call.text()).into_iter().collect())
        },
    },
    Filter {
        name: "paragraphs",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[],
        summary: "The parts of a text between blank lines, trimmed.",
        examples: &[example!("One.\n\nTwo." => ["One.", "Two."])],
        run: |call| Ok(ParagraphSplitter::new().split(call.text()).into_iter().collect()),
    },
    Filter {
        name: "excerpt",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[COUNT, LANG.by_name_only()],
        summary: "The first sentences of a text.",
        examples: &[
            example!("Dr. Roe left. She was tired." => "Dr. Roe left."),
            example!("It rained. We left. It was late.", count = 2 => "It rained. We left."),
        ],
        run: |call| {
            let count = call.size(&COUNT).unwrap_or_default();
            with_segmenter(call, |segmenter| segmenter.excerpt(call.text(), count).into())
        },
    },
    Filter {
        name: "tokens",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[KIND, PATTERN, GAPS],
        summary: "The words and marks of a text, cut as the English Universal Dependencies treebanks cut them.",
        examples: &[
            example!("We'll mail jo@example.com." => ["We", "'ll", "mail", "jo@example.com", "."]),
            example!("We'll go, soon.", kind = "words" => ["We'll", "go", "soon"]),
            #[cfg(feature = "patterns")]
            example!("a1b22c", pattern = "[0-9]+", gaps = true => ["a", "b", "c"]),
        ],
        run: |call| Ok(tokens(call)?.into_iter().collect()),
    },
    Filter {
        name: "pos_tags",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[],
        summary: "Each token with its Penn and universal tags, its lemma and its offsets in characters.",
        examples: &[example!("the mice" => [
            {"text": "the", "tag": "DT", "upos": "DET", "lemma": "the", "start": 0, "end": 3},
            {"text": "mice", "tag": "NNS", "upos": "NOUN", "lemma": "mouse", "start": 4, "end": 8}
        ])],
        run: |call| {
            Ok(each_token(call, Stages::LEMMAS, |token| {
                Value::record(token_fields(call.text(), token))
            }))
        },
    },
    Filter {
        name: "lemmas",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[],
        summary: "The dictionary form of each token.",
        examples: &[example!("The mice were running" => ["the", "mouse", "be", "run"])],
        run: |call| Ok(each_token(call, Stages::LEMMAS, |token| owned(token.lemma()))),
    },
    Filter {
        name: "entities",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[LABEL],
        summary: "Each name of a person, an organisation or a place, with its label and its offsets in characters.",
        examples: &[
            example!("She lives in Paris." => [{"text": "Paris", "label": "GPE", "start": 13, "end": 18}]),
        ],
        run: |call| {
            each_entity(call, |entity| {
                let span = entity.char_span();
                Some(Value::record([
                    ("text", call.text()[entity.span()].into()),
                    ("label", owned(Some(entity.label()))),
                    ("start", span.start.into()),
                    ("end", span.end.into()),
                ]))
            })
        },
    },
    Filter {
        name: "names",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[LABEL],
        summary: "The distinct names in a text, in the order that they first appear.",
        examples: &[
            example!("Marie Curie once visited New York." => ["Marie Curie", "New York"]),
            example!("Marie Curie once visited New York.", label = "PERSON" => ["Marie Curie"]),
        ],
        run: |call| {
            let mut seen = HashSet::new();
            each_entity(call, |entity| {
                // A name that is wrapped over two lines is the same name.
                let name = entity.text().split_whitespace().collect::<Vec<_>>().join(" ");
                seen.insert(name.clone()).then(|| name.into())
            })
        },
    },
    Filter {
        name: "readability",
        group: Group::Splitting,
        input: Kind::Text,
        params: &[],
        summary: "A text's counts, its reading time and three scores of how hard it is, to two decimals.",
        examples: &[example!("The children visited a little village." => {
            "words": 6, "sentences": 1, "syllables": 11, "minutes": 0.03,
            "flesch": 45.65, "flesch_kincaid": 8.38, "coleman_liau": 10.63
        })],
        run: |call| {
            let scores = Readability::with_segmenter(call.text(), call.pipeline().segmenter());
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

fn tokens<'c>(call: &'c Call<'_>) -> Result<Vec<&'c str>, Error> {
    let text = call.text();
    let by_sentence = |tokenizer: &dyn Splitter| {
        let sentences = call.pipeline().segmenter().split(text);
        sentences.into_iter().flat_map(|sentence| tokenizer.split(sentence)).collect()
    };
    match (call.string(&KIND), call.string(&PATTERN)) {
        (None | Some("default"), Some(pattern)) => by_pattern(call, pattern),
        (_, Some(_)) => Err(Error::in_argument(&PATTERN, "give a pattern or a kind, not both")),
        _ if call.is_on(&GAPS) => Err(Error::in_argument(&GAPS, "it needs a pattern")),
        (Some("treebank"), _) => Ok(by_sentence(&TreebankTokenizer::new())),
        (Some("word_punct"), _) => Ok(WordPunctTokenizer::new().split(text)),
        (Some("words"), _) => Ok(WordTokenizer::new().split(text)),
        _ => Ok(by_sentence(call.pipeline().tokenizer())),
    }
}

#[cfg(feature = "patterns")]
fn by_pattern<'c>(call: &'c Call<'_>, pattern: &str) -> Result<Vec<&'c str>, Error> {
    use wordform_nlp::split::PatternTokenizer;

    let gaps = call.is_on(&GAPS);
    let build =
        || if gaps { PatternTokenizer::gaps(pattern) } else { PatternTokenizer::new(pattern) };
    let tokenizer = call.cache().get_or_build(&format!("{gaps} {pattern}"), build);
    Ok(tokenizer.map_err(|cause| Error::in_argument(&PATTERN, cause))?.split(call.text()))
}

#[cfg(not(feature = "patterns"))]
fn by_pattern<'c>(_: &'c Call<'_>, _: &str) -> Result<Vec<&'c str>, Error> {
    Err(Error::in_argument(&PATTERN, "it needs the `patterns` feature"))
}

/// A list of what each sentence adds to it. Only one sentence is held at a time.
fn collect<'v>(
    call: &Call<'_>,
    stages: Stages,
    mut add: impl FnMut(&Sentence<'_>, &mut Vec<Value<'v>>),
) -> Value<'v> {
    let mut items = Vec::new();
    call.pipeline()
        .only(stages)
        .sentences(call.text())
        .for_each(|sentence| add(&sentence, &mut items));
    Value::List(items)
}

fn each_token<'v>(
    call: &Call<'_>,
    stages: Stages,
    item: impl Fn(Token<'_>) -> Value<'v>,
) -> Value<'v> {
    collect(call, stages, |sentence, items| items.extend(sentence.tokens().map(&item)))
}

fn each_entity<'v>(
    call: &Call<'_>,
    mut item: impl FnMut(Entity<'_>) -> Option<Value<'v>>,
) -> Result<Value<'v>, Error> {
    let label = call.string(&LABEL).map(|label| known_label(call, label)).transpose()?;
    Ok(collect(call, Stages::ENTITIES, |sentence, items| {
        let entities =
            sentence.entities().filter(|entity| label.is_none_or(|label| entity.label() == label));
        items.extend(entities.filter_map(&mut item));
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

/// The fields of `pos_tags` for a token of `text`.
pub(super) fn token_fields<'t>(text: &'t str, token: Token<'_>) -> [(&'static str, Value<'t>); 6] {
    let span = token.char_span();
    [
        ("text", text[token.span()].into()),
        ("tag", owned(token.tag())),
        ("upos", owned(token.upos())),
        ("lemma", owned(token.lemma())),
        ("start", span.start.into()),
        ("end", span.end.into()),
    ]
}

fn owned<'v>(text: Option<&str>) -> Value<'v> {
    text.map(str::to_owned).into()
}
