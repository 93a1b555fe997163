//! Checks training sentences, and gives them the tags to learn from.

use super::oracle::Oracle;
use crate::model::Lexicon;
use crate::parse::words::Words;
use crate::tag::WINDOW;
use crate::train::{Example, TaggerTrainer, bad_data};
use crate::{Error, Sentence, Tagger, Token};

const FOLDS: usize = 5;
/// This many neighbouring sentences go to the same fold, so that a document's rare words stay
/// unknown to the tagger that tags it.
const SENTENCES_PER_RUN: usize = 40;

/// Where the tags that the parser learns from come from.
#[derive(Clone, Debug)]
pub(super) enum TagSource {
    Tagger(Tagger),
    Jackknife(TaggerTrainer),
    Given,
}

impl Default for TagSource {
    fn default() -> Self {
        Self::Tagger(Tagger::builtin())
    }
}

/// One sentence, ready to learn from. Its lists have an unused entry 0.
pub(super) struct TrainingTree<'a> {
    pub words: Words,
    pub heads: Vec<u16>,
    pub relations: Vec<&'a str>,
    pub oracle: Oracle,
}

/// The sentences that fit in a window. Any that is not a labelled tree is an error.
pub(super) fn usable<'a>(
    sentences: &'a [Sentence<'a>],
    source: &TagSource,
) -> Result<Vec<&'a Sentence<'a>>, Error> {
    let needs_tags = !matches!(source, TagSource::Tagger(_));
    for (number, sentence) in (1..).zip(sentences).filter(|(_, sentence)| !sentence.is_empty()) {
        if let Some(fault) = fault(sentence, needs_tags) {
            return Err(bad_data(format!("sentence {number}: {fault}")));
        }
    }
    let usable: Vec<_> = sentences.iter().filter(|s| (2..=WINDOW).contains(&s.len())).collect();
    if usable.is_empty() {
        return Err(bad_data(format!("there are no trees of 2 to {WINDOW} words to learn from")));
    }
    Ok(usable)
}

fn fault(sentence: &Sentence<'_>, needs_tags: bool) -> Option<String> {
    let lack = |token: Token<'_>| match (token.head(), token.relation()) {
        (None, _) if !token.is_root() => Some("head"),
        (Some(_), None) => Some("relation"),
        _ if needs_tags && token.tag().or(token.upos()).is_none() => Some("tag"),
        _ => None,
    };
    if let Some((token, what)) = sentence.tokens().find_map(|token| Some((token, lack(token)?))) {
        return Some(format!("word {} has no {what}", token.index() + 1));
    }
    let reached = sentence.root().map_or(0, |root| root.subtree().len());
    (reached != sentence.len()).then(|| "its words do not make one tree with one root".into())
}

impl TagSource {
    pub fn examples<'a>(
        &self,
        sentences: &[&'a Sentence<'a>],
        lexicon: &Lexicon,
        progress: &mut dyn FnMut(f32),
    ) -> Result<Vec<TrainingTree<'a>>, Error> {
        let tagged = |sentence: &&'a Sentence<'a>, tagger: &Tagger| {
            let words = sentence.words();
            let tags = tagger.tag(&words).into_iter().map(|tag| (tag.tag(), tag.upos()));
            TrainingTree::new(sentence, Words::new(&words, tags, lexicon))
        };
        let given = |sentence: &&'a Sentence<'a>| {
            let tags =
                sentence.tokens().map(|t| (t.tag().or(t.upos()).unwrap_or_default(), t.upos()));
            TrainingTree::new(sentence, Words::new(&sentence.words(), tags, lexicon))
        };
        match self {
            Self::Tagger(tagger) => Ok(sentences.iter().map(|s| tagged(s, tagger)).collect()),
            Self::Jackknife(trainer) if sentences.len() >= FOLDS => {
                let runs = sentences
                    .chunks(SENTENCES_PER_RUN.min(sentences.len() / FOLDS))
                    .zip((0..FOLDS).cycle());
                let mut examples = Vec::with_capacity(sentences.len());
                for fold in 0..FOLDS {
                    let part = |inside: bool| {
                        runs.clone()
                            .filter(move |run| (run.1 == fold) == inside)
                            .flat_map(|run| run.0)
                    };
                    let others: Vec<_> =
                        part(false).map(|&sentence| Example::from(sentence)).collect();
                    let report = |done| progress((fold as f32 + done) / FOLDS as f32);
                    let tagger = trainer.train_with_progress(&others, report)?;
                    examples.extend(part(true).map(|sentence| tagged(sentence, &tagger)));
                }
                Ok(examples)
            }
            Self::Jackknife(_) | Self::Given => Ok(sentences.iter().map(given).collect()),
        }
    }
}

impl<'a> TrainingTree<'a> {
    fn new(sentence: &'a Sentence<'a>, words: Words) -> Self {
        let heads = sentence.tokens().map(|token| token.head().map_or(0, |h| h.index() as u16 + 1));
        let heads: Vec<_> = [0].into_iter().chain(heads).collect();
        let relations = sentence.tokens().map(|token| token.relation().unwrap_or_default());
        let relations = [""].into_iter().chain(relations).collect();
        Self { words, oracle: Oracle::new(&heads), heads, relations }
    }
}
