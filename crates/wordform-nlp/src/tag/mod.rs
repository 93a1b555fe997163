//! Part-of-speech tagging: says whether each word is a noun, a verb and so on.
//!
//! `features` describes each word by its spelling and its neighbours, and a sequence labeller picks
//! the best Penn Treebank tags for the sentence as a whole. Common words that always have the same
//! tag skip the scoring. Each word then gets a coarser *universal* tag (`upos`). A second model
//! chooses it where the first tag allows several.
//!
//! In `This test fails.`, `fails` gets the tag `VBZ` (a present-tense verb in `-s`) and the
//! universal tag `VERB`.

pub(crate) mod features;

use std::fmt;
use std::sync::{Arc, LazyLock};

use crate::Error;
use crate::model::{FixedLabels, Kind, Labeller, Lexicon, ModelFile, Word, damaged};

/// A longer run of words is processed in windows of this many.
pub(crate) const WINDOW: usize = 512;

/// Gives each word of a sentence its part of speech. Cheap to clone.
///
/// ```
/// let tagger = wordform_nlp::Tagger::builtin();
/// let tags = tagger.tag(&["This", "test", "fails", "."]);
/// assert_eq!((tags[2].tag(), tags[2].upos()), ("VBZ", Some("VERB")));
/// ```
#[derive(Clone)]
pub struct Tagger(Arc<Parts>);

struct Parts {
    file: ModelFile,
    lexicon: Lexicon,
    tags: Vec<Box<str>>,
    tagger: Labeller,
    fixed_labels: FixedLabels,
    upos: Vec<Box<str>>,
    /// The universal tags that each tag was seen with.
    upos_choices: Vec<Vec<usize>>,
    upos_chooser: Labeller,
}

/// A word's part of speech, as a [`Tagger`] gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tag<'m> {
    tag: &'m str,
    upos: Option<&'m str>,
}

impl<'m> Tag<'m> {
    /// The Penn Treebank tag or, from your own model, the label that it was trained with.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Tagger::builtin().tag(&["two", "cats"])[1].tag(), "NNS");
    /// ```
    pub fn tag(self) -> &'m str {
        self.tag
    }

    /// The universal tag. The built-in tagger always gives one.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Tagger::builtin().tag(&["two", "cats"])[1].upos(), Some("NOUN"));
    /// ```
    pub fn upos(self) -> Option<&'m str> {
        self.upos
    }
}

impl fmt::Display for Tag<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.tag)
    }
}

impl Tagger {
    /// The English tagger that is compiled in. Its weights are read in place, so this is free.
    ///
    /// ```
    /// assert!(wordform_nlp::Tagger::builtin().labels().any(|tag| tag == "VBZ"));
    /// ```
    pub fn builtin() -> Self {
        static BYTES: &[u8] = include_bytes!("../../models/tagger.model");
        static TAGGER: LazyLock<Tagger> = LazyLock::new(|| {
            let file = ModelFile::from_static(BYTES, Kind::Tagger);
            file.and_then(Tagger::from_file).expect("the built-in tagger is valid")
        });
        TAGGER.clone()
    }

    /// Opens the contents of a model file.
    ///
    /// # Errors
    ///
    /// If the file is cut short, damaged, not a tagger, or of a newer format.
    ///
    /// ```
    /// use wordform_nlp::Tagger;
    ///
    /// let error = Tagger::from_bytes(Tagger::builtin().as_bytes()[..1000].to_vec()).unwrap_err();
    /// assert!(error.to_string().starts_with("the model file is cut short"));
    /// ```
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_file(ModelFile::from_bytes(bytes, Kind::Tagger)?)
    }

    pub(crate) fn from_file(file: ModelFile) -> Result<Self, Error> {
        let mut labels = file.section("labels")?;
        let (tags, upos) = (labels.strings()?, labels.strings()?);
        let mut choices = || (0..labels.number()?).map(|_| labels.number()).collect();
        let upos_choices: Vec<Vec<_>> = tags.iter().map(|_| choices()).collect::<Result<_, _>>()?;
        let tagger = Labeller::read(&mut file.section("tags")?)?;
        let upos_chooser = Labeller::read(&mut file.section("upos")?)?;
        let known = upos.len().min(upos_chooser.labels());
        if tagger.labels() != tags.len() || upos_choices.iter().flatten().any(|&at| at >= known) {
            return Err(damaged("its weights do not match its labels"));
        }
        let lexicon = Lexicon::read(&mut file.section("lexicon")?)?;
        let fixed_labels = FixedLabels::read(&mut file.section("settled")?)?;
        Ok(Self(Arc::new(Parts {
            file,
            lexicon,
            tags,
            tagger,
            fixed_labels,
            upos,
            upos_choices,
            upos_chooser,
        })))
    }

    /// The contents of this tagger's model file.
    ///
    /// ```
    /// use wordform_nlp::Tagger;
    ///
    /// let copy = Tagger::from_bytes(Tagger::builtin().as_bytes().to_vec())?;
    /// assert_eq!(copy.tag(&["cats"])[0].tag(), "NNS");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn as_bytes(&self) -> &[u8] {
        self.0.file.as_bytes()
    }

    /// The tags that this tagger can give, sorted.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::Tagger::builtin().labels().last(), Some("``"));
    /// ```
    pub fn labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.tags.iter().map(AsRef::as_ref)
    }

    /// A tag for each word of one sentence.
    ///
    /// ```
    /// let tagger = wordform_nlp::Tagger::builtin();
    /// let tags: Vec<_> = tagger.tag(&["We", "can", "n’t"]).iter().map(|tag| tag.tag()).collect();
    /// assert_eq!(tags, ["PRP", "MD", "RB"]);
    /// ```
    pub fn tag(&self, words: &[&str]) -> Vec<Tag<'_>> {
        let mut tags = Vec::with_capacity(words.len());
        words.chunks(WINDOW).for_each(|window| self.0.tag(window, &mut tags));
        tags
    }
}

impl Parts {
    fn tag<'m>(&'m self, words: &[&str], out: &mut Vec<Tag<'m>>) {
        let mut search = self.tagger.search(words.len());
        let words = Word::sentence(words, &self.lexicon);
        features::for_tags(&words, |word, features| match self.fixed_labels.label(word) {
            Some(tag) => search.push_label(tag),
            None => search.push(&features()),
        });
        let tags = with_edges(&search.finish());
        let mut scores = Vec::new();
        out.extend(words.array_windows().zip(tags.array_windows()).map(|(words, tags)| {
            let upos = match &self.upos_choices[tags[2]][..] {
                choices @ [_, _, ..] => {
                    self.upos_chooser.choose(&features::for_upos(words, tags), choices, &mut scores)
                }
                choices => choices.first().copied(),
            };
            Tag { tag: &self.tags[tags[2]], upos: upos.map(|upos| &*self.upos[upos]) }
        }));
    }
}

/// A sentence's tags as [`features::for_upos`] reads them: with two edges before and four after.
pub(crate) fn with_edges(tags: &[usize]) -> Vec<usize> {
    const EDGE: usize = u16::MAX as usize;
    [&[EDGE; 2], tags, &[EDGE; 4]].concat()
}

impl Default for Tagger {
    fn default() -> Self {
        Self::builtin()
    }
}

impl fmt::Debug for Tagger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tagger").field("labels", &self.0.tags).finish_non_exhaustive()
    }
}
