//! Trains a [`Recognizer`].

use std::collections::{BTreeMap, BTreeSet};

use super::labels::Labels;
use super::options::{Options, common_options};
use super::{Example, bad_data, example};
use crate::entities::names::{CONTINUES, LONGEST_NAME, Names};
use crate::entities::{features, scheme};
use crate::model::{
    Features, Kind, Learner, MAX_CLASSES, ModelFile, Reader, Settings, Settled, Table, Truth, Word,
    Writer, hash_text, mix,
};
use crate::split::{Splitter, Tokenizer};
use crate::tag::WINDOW;
use crate::{Error, Recognizer, Tagger};

/// A common word that is in an entity less than one time in this many is never put in one.
const SLIP: usize = 3000;

/// Trains a [`Recognizer`] on examples with entities.
#[derive(Clone, Debug, Default)]
pub struct RecognizerTrainer {
    options: Options,
    tagger: Option<Tagger>,
    own_tags: bool,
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
        let settings = self.options.settings(examples.iter().map(|e| e.words.len()).sum())?;
        let settings = Settings { learning_rate: 0.2, dropout: 0.5, margin: 2.0, ..settings };
        let (lexicon_section, lexicon) = self.options.lexicon()?;
        let names_section = self.names_section();
        let names = Names::read(&mut Reader::new(names_section.clone().into()))?;
        let tagger = self.tagger.clone().unwrap_or_default();
        let mut learner =
            Learner::new(scheme::label_count(labels.names().len()), scheme::may_follow);
        for example in examples {
            let Some(known) = known_labels(example, &labels) else { continue };
            let words = example.words();
            let own = example.tags().filter(|_| self.own_tags);
            let tags =
                own.unwrap_or_else(|| tagger.tag(&words).iter().map(|tag| tag.tag()).collect());
            for ((words, tags), known) in
                words.chunks(WINDOW).zip(tags.chunks(WINDOW)).zip(known.chunks(WINDOW))
            {
                let Some(truth) = truth(known, example.rejected) else { continue };
                let (words, tags) =
                    (Word::sentence(words, &lexicon), features::hash_tags(tags.iter().copied()));
                let mut all = Features::default();
                features::for_entities(&words, &tags, &names, |_, item| all.push_item(&item()));
                learner.add(&all, truth);
            }
        }
        let tags: Vec<_> = tagger.labels().collect();
        let sections = [
            ("labels", Writer::default().strings(labels.names()).strings(&tags).finish()),
            ("lexicon", lexicon_section),
            ("names", names_section),
            ("settled", settled_section(examples, &labels)),
            ("entities", learner.train_section(&settings, progress)),
        ];
        progress(1.0);
        Recognizer::from_file(ModelFile::new(Kind::Entities, &sections))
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

/// The common words that are never in an entity.
fn settled_section(examples: &[Example], labels: &Labels<'_>) -> Vec<u8> {
    let accepted = examples.iter().filter(|example| !example.rejected);
    let words = accepted.flat_map(|example| {
        example.words().into_iter().zip(known_labels(example, labels).unwrap_or_default())
    });
    // No two words of entities get the same label here, so none of them can settle.
    let label = |(at, (word, label))| {
        (word, if label == Some(scheme::OUTSIDE) { scheme::OUTSIDE } else { at + 1 })
    };
    Settled::section(words.enumerate().map(label), SLIP)
}

/// The label of each word that the example speaks of; `None` if it rejects a label that the model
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

/// What a window teaches, if anything. One whose edge cuts an entity is left out.
fn truth(known: &[Option<usize>], rejected: bool) -> Option<Truth> {
    let whole =
        scheme::may_follow(None, *known.first()?) && scheme::may_follow(*known.last()?, None);
    if !whole || known.iter().all(Option::is_none) {
        return None;
    }
    Some(match known.iter().copied().collect() {
        _ if rejected => Truth::Not(known.to_vec()),
        Some(labels) => Truth::Labels(labels),
        None => Truth::Partly(known.to_vec()),
    })
}
