//! Finds named entities: the names of people, organisations and places.
//!
//! In `Ada Lovelace lived in London`, words `0..2` are a `PERSON` and word 4 is a `GPE` (a place).
//!
//! 1. `names` marks the words that are part of a listed name.
//! 2. `features` describes each word by its spelling, its tag, those marks and its neighbours.
//! 3. A linear model scores each label for the word, and `network` adds its own scores where that
//!    model is unsure. Common words that are never in a name skip this step.
//! 4. The best sequence of labels is chosen, and `scheme` turns it into spans.

pub(crate) mod features;
pub(crate) mod names;
pub(crate) mod network;
pub(crate) mod scheme;

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use self::names::Names;
use self::network::{Network, inputs::Context};
use crate::model::{
    FixedLabels, Kind, Labeller, Lexicon, ModelFile, NETWORK, Word, damaged, hash_text,
};
use crate::tag::WINDOW;
use crate::{Error, Tag, Tagger};

/// Finds the names in a sentence. Cheap to clone.
///
/// ```
/// use wordform_nlp::Recognizer;
///
/// let recognizer = Recognizer::builtin();
/// let found = recognizer.recognize(&["Ada", "Lovelace", "lived", "in", "London", "."]);
/// let found: Vec<_> = found.iter().map(|name| (name.words(), name.label())).collect();
/// assert_eq!(found, [(0..2, "PERSON"), (4..5, "GPE")]);
/// ```
#[derive(Clone)]
pub struct Recognizer(Arc<Parts>);

struct Parts {
    file: ModelFile,
    lexicon: Lexicon,
    names: Names,
    labels: Vec<Box<str>>,
    /// The sorted hashes of the tags that it was trained with.
    tags: Vec<u64>,
    labeller: Labeller,
    fixed_labels: FixedLabels,
    network: Option<Network>,
}

/// A name that a [`Recognizer`] found.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mention<'m> {
    words: Range<usize>,
    label: &'m str,
}

impl<'m> Mention<'m> {
    /// Which of the sentence's words make the name.
    ///
    /// ```
    /// let recognizer = wordform_nlp::Recognizer::builtin();
    /// assert_eq!(recognizer.recognize(&["We", "flew", "to", "New", "York"])[0].words(), 3..5);
    /// ```
    pub fn words(&self) -> Range<usize> {
        self.words.clone()
    }

    /// `PERSON`, `ORG` or `GPE` (any place) or, from your own model, one of its labels.
    ///
    /// ```
    /// let recognizer = wordform_nlp::Recognizer::builtin();
    /// assert_eq!(recognizer.recognize(&["We", "flew", "to", "New", "York"])[0].label(), "GPE");
    /// ```
    pub fn label(&self) -> &'m str {
        self.label
    }
}

impl Recognizer {
    /// The English recogniser that is compiled in. Its weights are read in place, so this is free.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Recognizer::builtin().labels().len(), 3);
    /// ```
    pub fn builtin() -> Self {
        static BYTES: &[u8] = include_bytes!("../../models/entities.model");
        static RECOGNIZER: LazyLock<Recognizer> = LazyLock::new(|| {
            let file = ModelFile::from_static(BYTES, Kind::Entities);
            file.and_then(Recognizer::from_file).expect("the built-in recogniser is valid")
        });
        RECOGNIZER.clone()
    }

    /// Opens the contents of a model file.
    ///
    /// # Errors
    ///
    /// If the file is cut short, damaged, not an entity recogniser, or of a newer format.
    ///
    /// ```
    /// use wordform_nlp::{Recognizer, Tagger};
    ///
    /// let error = Recognizer::from_bytes(Tagger::builtin().as_bytes().to_vec()).unwrap_err();
    /// assert_eq!(error.to_string(), "the model file holds a tagger, not an entity recogniser");
    /// ```
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_file(ModelFile::from_bytes(bytes, Kind::Entities)?)
    }

    pub(crate) fn from_file(file: ModelFile) -> Result<Self, Error> {
        let mut section = file.section("labels")?;
        let labels = section.strings()?;
        let mut tags: Vec<_> = section.strings()?.iter().map(|tag| hash_text(&**tag)).collect();
        tags.sort_unstable();
        let labeller = Labeller::read(&mut file.section("entities")?)?;
        if labeller.labels() != scheme::label_count(labels.len()) {
            return Err(damaged("its weights do not match its labels"));
        }
        let lexicon = Lexicon::read(&mut file.section("lexicon")?)?;
        let names = Names::read(&mut file.section("names")?)?;
        let fixed_labels = FixedLabels::read(&mut file.section("settled")?)?;
        let read_network = |mut section| Network::read(&mut section, labeller.labels());
        let network = file.optional_section(NETWORK)?.map(read_network).transpose()?;
        Ok(Self(Arc::new(Parts {
            file,
            lexicon,
            names,
            labels,
            tags,
            labeller,
            fixed_labels,
            network,
        })))
    }

    /// The contents of this recogniser's model file.
    ///
    /// ```
    /// use wordform_nlp::Recognizer;
    ///
    /// assert!(Recognizer::from_bytes(Recognizer::builtin().as_bytes().to_vec()).is_ok());
    /// ```
    pub fn as_bytes(&self) -> &[u8] {
        self.0.file.as_bytes()
    }

    /// The labels that this recogniser can give, sorted.
    ///
    /// ```
    /// assert!(wordform_nlp::Recognizer::builtin().labels().eq(["GPE", "ORG", "PERSON"]));
    /// ```
    pub fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.labels.iter().map(AsRef::as_ref)
    }

    pub(crate) fn has_network(&self) -> bool {
        self.0.network.is_some()
    }

    /// The names in one sentence, in order. They never overlap. The built-in tagger supplies the
    /// parts of speech.
    ///
    /// ```
    /// assert!(wordform_nlp::Recognizer::builtin().recognize(&["It", "rained", "."]).is_empty());
    /// ```
    pub fn recognize(&self, words: &[&str]) -> Vec<Mention<'_>> {
        self.recognize_tagged(words, &[])
    }

    /// The same for words that are already tagged. Tags that do not fit (too few, or not the ones
    /// that this recogniser was trained with) are set aside for those of the built-in tagger.
    ///
    /// ```
    /// use wordform_nlp::{Recognizer, Tagger};
    ///
    /// let (tagger, recognizer) = (Tagger::builtin(), Recognizer::builtin());
    /// let words = ["She", "works", "for", "Microsoft", "."];
    /// assert_eq!(recognizer.recognize_tagged(&words, &tagger.tag(&words))[0].label(), "ORG");
    /// ```
    pub fn recognize_tagged(&self, words: &[&str], tags: &[Tag<'_>]) -> Vec<Mention<'_>> {
        let mut mentions = Vec::new();
        for (start, words) in (0..).step_by(WINDOW).zip(words.chunks(WINDOW)) {
            let tags = tags.get(start..start + words.len()).unwrap_or_default();
            let labels = self.0.label(words, tags);
            mentions.extend(scheme::decode(&labels).map(|(span, kind)| Mention {
                words: start + span.start..start + span.end,
                label: &self.0.labels[kind],
            }));
        }
        mentions
    }
}

impl Parts {
    fn label(&self, words: &[&str], tags: &[Tag<'_>]) -> Vec<usize> {
        let hash = |tags: &[Tag<'_>]| features::hash_tags(tags.iter().map(|tag| tag.tag()));
        let mut hashes = hash(tags);
        let is_known = |tag: &u64| self.tags.binary_search(tag).is_ok();
        if tags.is_empty() || !hashes[2..2 + tags.len()].iter().all(is_known) {
            hashes = hash(&Tagger::builtin().tag(words));
        }
        let mut search = self.labeller.search(words.len());
        let words = Word::sentence(words, &self.lexicon);
        let (context, mut rows) = (Context::new(&words, &hashes, &self.names), Vec::new());
        features::for_entities(&context, |at, features| {
            match self.fixed_labels.label(&words[at]) {
                Some(label) => search.push_label(label),
                None => search.push_revised(&features(), |scores| {
                    if let Some(network) = self
                        .network
                        .as_ref()
                        .filter(|_| network::is_worth_asking(&words[at], scores))
                    {
                        network.add_scores(&context, at, &mut rows, scores);
                    }
                }),
            }
        });
        search.finish()
    }
}

impl Default for Recognizer {
    fn default() -> Self {
        Self::builtin()
    }
}

impl fmt::Debug for Recognizer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recognizer").field("labels", &self.0.labels).finish_non_exhaustive()
    }
}
