//! Trains a [`Tagger`].

use super::labels::{Labels, implied_upos};
use super::options::{Options, common_options};
use super::{Example, bad_data, example};
use crate::model::{
    Features, FixedLabels, Kind, KnownLabels, Learner, Lexicon, MAX_CLASSES, ModelFile, Settings,
    Word, Writer,
};
use crate::tag::{WINDOW, features, with_edges};
use crate::{Error, Tagger};

/// A word's tags, and a tag's universal tags, that are rarer than one in this many are taken for
/// labelling mistakes.
const NOISE_RATIO: usize = 400;

/// Trains a [`Tagger`] on examples with tags.
///
/// The tagger also gives universal tags if the examples have them, or if all of their tags are
/// Penn Treebank or universal ones.
#[derive(Clone, Debug, Default)]
pub struct TaggerTrainer {
    options: Options,
}

common_options!(TaggerTrainer);

impl TaggerTrainer {
    /// Learns from the examples.
    ///
    /// # Errors
    ///
    /// If there are no examples, one lacks a tag for each word, or there are over 1,024 labels.
    ///
    /// ```
    /// use wordform_nlp::train::{Example, TaggerTrainer};
    ///
    /// let tagger = TaggerTrainer::new().train(&[Example::new(["a", "cat"]).with_tags(["DT", "NN"])])?;
    /// assert_eq!(tagger.tag(&["a", "dog"])[1].upos(), Some("NOUN"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn train(&self, examples: &[Example]) -> Result<Tagger, Error> {
        self.train_with_progress(examples, |_| {})
    }

    /// The same, telling `progress` the share that is done, from 0 to 1.
    ///
    /// # Errors
    ///
    /// As for [`Self::train`].
    ///
    /// ```
    /// use wordform_nlp::train::{Example, TaggerTrainer};
    ///
    /// let (examples, mut done) = ([Example::new(["cat"]).with_tags(["NN"])], 0.0);
    /// TaggerTrainer::new().train_with_progress(&examples, |share| done = share)?;
    /// assert_eq!(done, 1.0);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn train_with_progress(
        &self,
        examples: &[Example],
        mut progress: impl FnMut(f32),
    ) -> Result<Tagger, Error> {
        self.run(examples, &mut progress)
    }

    fn run(&self, examples: &[Example], progress: &mut dyn FnMut(f32)) -> Result<Tagger, Error> {
        let corpus = Corpus::new(examples)?;
        let (lexicon_section, lexicon) = self.options.lexicon()?;
        let words = corpus.sentences.iter().map(|sentence| sentence.words.len()).sum();
        let settings = self.options.settings(words)?;
        let upos_bytes = settings.max_bytes / 10;
        let for_tags = Settings {
            max_bytes: settings.max_bytes - upos_bytes,
            learning_rate: 0.2,
            dropout: 0.35,
            margin: 2.0,
            ..settings
        };
        let for_upos =
            Settings { max_bytes: upos_bytes, epochs: settings.epochs.div_ceil(2), ..settings };
        let choices = corpus.upos_choices();
        let tags =
            corpus.tag_learner(&lexicon).train_section(&for_tags, &mut |done| progress(0.9 * done));
        let upos = corpus.upos_learner(&lexicon, &choices);
        let upos = upos.train_section(&for_upos, &mut |done| progress(0.9 + 0.1 * done));
        let mut labels = Writer::default();
        labels.strings(corpus.tags.names()).strings(corpus.upos.names());
        for choices in &choices {
            choices.iter().fold(labels.number(choices.len()), |labels, &upos| labels.number(upos));
        }
        let sections = [
            ("labels", labels.finish()),
            ("lexicon", lexicon_section),
            ("settled", FixedLabels::section(corpus.tagged_words(), NOISE_RATIO)),
            ("tags", tags),
            ("upos", upos),
        ];
        progress(1.0);
        Tagger::from_file(ModelFile::new(Kind::Tagger, &sections))
    }
}

/// The examples with their labels numbered.
struct Corpus<'a> {
    tags: Labels<'a>,
    upos: Labels<'a>,
    sentences: Vec<Numbered<'a>>,
}

struct Numbered<'a> {
    words: Vec<&'a str>,
    tags: Vec<usize>,
    upos: Option<Vec<usize>>,
}

impl<'a> Corpus<'a> {
    fn new(examples: &'a [Example]) -> Result<Self, Error> {
        example::check(examples)?;
        let mut tagged = Vec::new();
        for (number, example) in
            (1..).zip(examples).filter(|(_, e)| !e.words.is_empty() && !e.rejected)
        {
            let tags =
                example.tags().ok_or_else(|| bad_data(format!("example {number} has no tags")))?;
            tagged.push((example, tags));
        }
        if tagged.is_empty() {
            return Err(bad_data("there are no tagged sentences to learn from"));
        }
        let tags =
            Labels::new(tagged.iter().flat_map(|(_, tags)| tags.iter().copied()), MAX_CLASSES)?;
        let implied: Option<Vec<_>> = tags.names().iter().map(|tag| implied_upos(tag)).collect();
        let universal = |(example, names): &(&'a Example, Vec<&str>)| -> Option<Vec<&'a str>> {
            match (&example.upos, &implied) {
                (Some(upos), _) => Some(upos.iter().map(String::as_str).collect()),
                (None, Some(implied)) => {
                    Some(names.iter().map(|tag| implied[tags.number(tag)]).collect())
                }
                (None, None) => None,
            }
        };
        let upos = Labels::new(tagged.iter().filter_map(universal).flatten(), MAX_CLASSES)?;
        let numbers =
            |labels: &Labels<'_>, names: &[&str]| names.iter().map(|n| labels.number(n)).collect();
        let sentences = (tagged.iter())
            .map(|sentence| Numbered {
                words: sentence.0.words(),
                tags: numbers(&tags, &sentence.1),
                upos: universal(sentence).map(|names| numbers(&upos, &names)),
            })
            .collect();
        Ok(Self { tags, upos, sentences })
    }

    fn tagged_words(&self) -> impl Iterator<Item = (&str, usize)> {
        self.sentences
            .iter()
            .flat_map(|sentence| sentence.words.iter().copied().zip(sentence.tags.iter().copied()))
    }

    fn tag_learner(&self, lexicon: &Lexicon) -> Learner {
        let mut learner = Learner::new(self.tags.names().len(), |_, _| true);
        for sentence in &self.sentences {
            for (words, tags) in sentence.words.chunks(WINDOW).zip(sentence.tags.chunks(WINDOW)) {
                let mut all = Features::default();
                features::for_tags(&Word::sentence(words, lexicon), |_, item| {
                    all.push_item(&item())
                });
                learner.add(&all, KnownLabels::Labels(tags.to_vec()));
            }
        }
        learner
    }

    /// The universal tags that each tag comes with.
    fn upos_choices(&self) -> Vec<Vec<usize>> {
        let mut counts = vec![vec![0; self.upos.names().len()]; self.tags.names().len()];
        for sentence in &self.sentences {
            for (&tag, &upos) in sentence.tags.iter().zip(sentence.upos.iter().flatten()) {
                counts[tag][upos] += 1;
            }
        }
        let usual = |counts: &Vec<usize>| {
            let total: usize = counts.iter().sum();
            (0..counts.len()).filter(|&upos| counts[upos] * NOISE_RATIO > total).collect()
        };
        counts.iter().map(usual).collect()
    }

    fn upos_learner(&self, lexicon: &Lexicon, choices: &[Vec<usize>]) -> Learner {
        let mut learner = Learner::new(self.upos.names().len().max(1), |_, _| true);
        for sentence in &self.sentences {
            let (words, tags) =
                (Word::sentence(&sentence.words, lexicon), with_edges(&sentence.tags));
            let windows = words.array_windows().zip(tags.array_windows());
            for ((words, tags), &upos) in windows.zip(sentence.upos.iter().flatten()) {
                if choices[tags[2]].len() > 1 {
                    let mut item = Features::default();
                    item.push_item(&features::for_upos(words, tags));
                    learner.add(&item, KnownLabels::Labels(vec![upos]));
                }
            }
        }
        learner
    }
}
