//! Trains a [`Recognizer`].

use std::collections::{BTreeMap, BTreeSet};

use super::labels::Labels;
use super::network::NetworkLearner;
use super::options::{Options, SMALL_CORPUS, common_options};
use super::{Example, bad_data, example};
use crate::entities::names::{CONTINUES, LONGEST_NAME, Names};
use crate::entities::network::{inputs::Context, is_in_doubt};
use crate::entities::{features, scheme};
use crate::model::{
    Features, FixedLabels, Kind, KnownLabels, Labeller, Learner, Lexicon, MAX_CLASSES, ModelFile,
    NETWORK, Reader, Settings, Table, Word, Writer, hash_text, mix,
};
use crate::split::{Splitter, Tokenizer};
use crate::tag::WINDOW;
use crate::{Error, Recognizer, Tagger, WordVectors};

/// A common word that is in an entity less than one time in this many is never put in one.
const NOISE_RATIO: usize = 3000;

/// Trains a [`Recognizer`] on examples with entities.
#[derive(Clone, Debug, Default)]
pub struct RecognizerTrainer {
    options: Options,
    tagger: Option<Tagger>,
    own_tags: bool,
    network_vectors: Option<WordVectors>,
    /// The table that [`Names`] reads, with each name's classes.
    names: BTreeMap<u64, (bool, BTreeSet<u64>)>,
}

common_options!(RecognizerTrainer);

impl RecognizerTrainer {
    /// The tagger that the recogniser will be used with, if not the built-in one.
    ///
    /// ```
    /// use wordform_nlp::{Tagger, train::RecognizerTrainer};
    ///
    /// let trainer = RecognizerTrainer::new().tagger(Tagger::builtin());
    /// ```
    #[must_use]
    pub fn tagger(mut self, tagger: Tagger) -> Self {
        self.tagger = Some(tagger);
        self
    }

    /// Whether examples that have tags keep them, instead of getting the tagger's. Use it for
    /// sentences that the tagger was trained on, with tags from one that was not: the recogniser
    /// then learns how far tags can be trusted on new text.
    ///
    /// ```
    /// let trainer = wordform_nlp::train::RecognizerTrainer::new().own_tags(true);
    /// ```
    #[must_use]
    pub fn own_tags(mut self, own_tags: bool) -> Self {
        self.own_tags = own_tags;
        self
    }

    /// Adds known names, of up to eight words, each with a class of your choosing. The model stores
    /// them and learns what each class is worth, so some should occur in the examples.
    ///
    /// ```
    /// let trainer = wordform_nlp::train::RecognizerTrainer::new().names([("Earl Grey", "tea")]);
    /// ```
    #[must_use]
    pub fn names(
        mut self,
        names: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    ) -> Self {
        let tokenizer = Tokenizer::new();
        for (name, class) in names {
            let words = tokenizer.split(name.as_ref());
            let mut key = 0;
            for (at, word) in words.iter().enumerate().filter(|_| words.len() <= LONGEST_NAME) {
                key = mix(key, Word::new(word).key);
                let (continues, classes) = self.names.entry(key).or_default();
                if at + 1 < words.len() {
                    *continues = true;
                } else {
                    classes.insert(hash_text(class.as_ref()));
                }
            }
        }
        self
    }

    /// Adds a small neural network over these word vectors, which judges the words that the linear
    /// model is unsure of. It pays with tens of thousands of names to learn from, and adds 0.6 MB
    /// and 25 bytes a word to the model. The vectors' numbers should be about 1 in size.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader("tea 1 0\njam 0 1\n".as_bytes())?;
    /// let trainer = wordform_nlp::train::RecognizerTrainer::new().network(vectors);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    #[must_use]
    pub fn network(mut self, vectors: WordVectors) -> Self {
        self.network_vectors = Some(vectors);
        self
    }

    /// Learns from the examples.
    ///
    /// # Errors
    ///
    /// If no example has an entity, spans overlap or lie outside their sentence, or there are over
    /// 255 labels.
    ///
    /// ```
    /// use wordform_nlp::train::{Example, RecognizerTrainer};
    ///
    /// let examples = [Example::new(["I", "like", "green", "tea"]).with_entity(2..4, "DRINK")];
    /// let recognizer = RecognizerTrainer::new().train(&examples)?;
    /// assert_eq!(recognizer.recognize(&["We", "like", "green", "tea"])[0].words(), 2..4);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn train(&self, examples: &[Example]) -> Result<Recognizer, Error> {
        self.train_with_progress(examples, |_| {})
    }

    /// The same, telling `progress` the share that is done, from 0 to 1.
    ///
    /// # Errors
    ///
    /// As for [`Self::train`].
    ///
    /// ```
    /// use wordform_nlp::train::{Example, RecognizerTrainer};
    ///
    /// let (examples, mut done) = ([Example::new(["tea"]).with_entity(0..1, "DRINK")], 0.0);
    /// RecognizerTrainer::new().train_with_progress(&examples, |share| done = share)?;
    /// assert_eq!(done, 1.0);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn train_with_progress(
        &self,
        examples: &[Example],
        mut progress: impl FnMut(f32),
    ) -> Result<Recognizer, Error> {
        self.run(examples, &mut progress)
    }

    fn run(
        &self,
        examples: &[Example],
        progress: &mut dyn FnMut(f32),
    ) -> Result<Recognizer, Error> {
        example::check(examples)?;
        let accepted = examples.iter().filter(|example| !example.rejected);
        let labels = accepted.flat_map(Example::entities).map(|(_, label)| label);
        let labels = Labels::new(labels, (MAX_CLASSES - 1) / 4)?;
        if labels.names().is_empty() {
            return Err(bad_data("there are no accepted entities to learn from"));
        }
        let words = examples.iter().map(|example| example.words.len()).sum();
        let settings = self.options.settings(words)?;
        let settings = Settings { learning_rate: 0.2, dropout: 0.5, margin: 2.0, ..settings };
        let (lexicon_section, lexicon) = self.options.lexicon()?;
        let names_section = self.names_section();
        let names = Names::read(&mut Reader::new(names_section.clone().into()))?;
        let tagger = self.tagger.clone().unwrap_or_default();
        let windows = self.windows(examples, &labels, &lexicon, &tagger);
        let count = scheme::label_count(labels.names().len());
        let mut learner = Learner::new(count, scheme::may_follow);
        for window in &windows {
            let mut all = Features::default();
            features::for_entities(&window.context(&names), |_, item| all.push_item(&item()));
            learner.add(&all, window.truth.clone());
        }
        let linear_share = if self.network_vectors.is_some() { 0.5 } else { 1.0 };
        let linear = learner.train_section(&settings, &mut |share| progress(share * linear_share));
        let tags: Vec<_> = tagger.labels().collect();
        let mut sections = vec![
            ("labels", Writer::default().strings(labels.names()).strings(&tags).finish()),
            ("lexicon", lexicon_section),
            ("names", names_section),
            ("settled", fixed_labels_section(examples, &labels)),
            ("entities", linear.clone()),
        ];
        if let Some(vectors) = &self.network_vectors {
            // The linear model is sure of every word of a small corpus, so it is no guide there.
            let labeller = Labeller::read(&mut Reader::new(linear.into()))?;
            let labeller = (words >= SMALL_CORPUS).then_some(labeller);
            let mut learner = NetworkLearner::new(count, vectors);
            for window in &windows {
                let context = window.context(&names);
                learner.add(&context, &words_to_learn(&context, &window.truth, labeller.as_ref()));
            }
            let section =
                learner.train_section(&settings, &mut |share| progress(0.5 + share / 2.0));
            sections.push((NETWORK, section));
        }
        progress(1.0);
        Recognizer::from_file(ModelFile::new(Kind::Entities, &sections))
    }

    fn windows(
        &self,
        examples: &[Example],
        labels: &Labels<'_>,
        lexicon: &Lexicon,
        tagger: &Tagger,
    ) -> Vec<Window> {
        let mut windows = Vec::new();
        for example in examples {
            let Some(known) = known_labels(example, labels) else { continue };
            let words = example.words();
            let own = example.tags().filter(|_| self.own_tags);
            let tags =
                own.unwrap_or_else(|| tagger.tag(&words).iter().map(|tag| tag.tag()).collect());
            for ((words, tags), known) in
                words.chunks(WINDOW).zip(tags.chunks(WINDOW)).zip(known.chunks(WINDOW))
            {
                let Some(truth) = truth(known, example.rejected) else { continue };
                let tags = features::hash_tags(tags.iter().copied());
                windows.push(Window { words: Word::sentence(words, lexicon), tags, truth });
            }
        }
        windows
    }

    fn names_section(&self) -> Vec<u8> {
        let entries = self.names.iter().map(|(&key, (continues, classes))| {
            let class = classes.iter().copied().reduce(mix).map_or(0, |class| class >> 24 | 1);
            (key, class << 1 | if *continues { CONTINUES } else { 0 })
        });
        let mut writer = Writer::default();
        Table::write(&mut writer, entries.collect());
        writer.finish()
    }
}

/// A sentence, or part of a long one, with what is known of its labels.
struct Window {
    words: Vec<Word>,
    tags: Vec<u64>,
    truth: KnownLabels,
}

impl Window {
    fn context(&self, names: &Names) -> Context<'_> {
        Context::new(&self.words, &self.tags, names)
    }
}

/// The place and label of each word that the network should learn from: all but the lower-case
/// words outside names that the linear model, if there is one to ask, is sure of.
fn words_to_learn(
    context: &Context<'_>,
    truth: &KnownLabels,
    linear: Option<&Labeller>,
) -> Vec<(usize, usize)> {
    let mut words = Vec::new();
    features::for_entities(context, |at, features| {
        let label = match truth {
            KnownLabels::Labels(labels) => Some(labels[at - 2]),
            KnownLabels::Partly(labels) => labels[at - 2],
            KnownLabels::Not(_) => None,
        };
        let is_plain = || {
            !context.words[at].is_capitalised()
                && linear.is_some_and(|linear| !is_in_doubt(&linear.scores(&features()), 2))
        };
        words.extend(
            label.filter(|&label| label != scheme::OUTSIDE || !is_plain()).map(|label| (at, label)),
        );
    });
    words
}

/// The common words that are never in an entity.
fn fixed_labels_section(examples: &[Example], labels: &Labels<'_>) -> Vec<u8> {
    let accepted = examples.iter().filter(|example| !example.rejected);
    let words = accepted.flat_map(|example| {
        example.words().into_iter().zip(known_labels(example, labels).unwrap_or_default())
    });
    // Each word inside an entity gets a label that no other has, so only `OUTSIDE` can become a
    // word's fixed label.
    let label = |(at, (word, label))| {
        (word, if label == Some(scheme::OUTSIDE) { scheme::OUTSIDE } else { at + 1 })
    };
    FixedLabels::section(words.enumerate().map(label), NOISE_RATIO)
}

/// Each word's label, where the example gives one. `None` if it rejects a label that the model
/// could not give anyway.
fn known_labels(example: &Example, labels: &Labels<'_>) -> Option<Vec<Option<usize>>> {
    let mut known = vec![(!example.rejected).then_some(scheme::OUTSIDE); example.words.len()];
    example.unsure.iter().for_each(|span| known[span.clone()].fill(None));
    for (span, label) in example.entities() {
        let kind = labels.names().binary_search(&label).ok()?;
        span.clone().for_each(|at| known[at] = Some(scheme::encode(kind, &span, at)));
    }
    Some(known)
}

/// What is known of a window's labels. `None` if nothing is, or if the window's edge cuts an
/// entity.
fn truth(known: &[Option<usize>], rejected: bool) -> Option<KnownLabels> {
    let whole =
        scheme::may_follow(None, *known.first()?) && scheme::may_follow(*known.last()?, None);
    if !whole || known.iter().all(Option::is_none) {
        return None;
    }
    Some(match known.iter().copied().collect() {
        _ if rejected => KnownLabels::Not(known.to_vec()),
        Some(labels) => KnownLabels::Labels(labels),
        None => KnownLabels::Partly(known.to_vec()),
    })
}
