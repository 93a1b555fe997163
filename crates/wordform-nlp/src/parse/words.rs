//! What the parser knows of each word before it starts.

use std::ops::Index;

use crate::model::{self, Case, Lexicon, hash_text, mix};

/// How far past the last word the features may look.
const PADDING: usize = 3;

/// A coarse part of speech. It keeps only the differences that affect where a word attaches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Class {
    #[default]
    NoWord,
    Noun,
    Name,
    Pronoun,
    Possessive,
    Determiner,
    Numeral,
    Adjective,
    Adverb,
    FiniteVerb,
    FiniteAuxiliary,
    Modal,
    BaseVerb,
    Gerund,
    Participle,
    Preposition,
    Subordinator,
    To,
    Particle,
    Conjunction,
    WhPronoun,
    WhAdverb,
    There,
    Genitive,
    Hyphen,
    Comma,
    Stop,
    Colon,
    Quote,
    Bracket,
    Other,
}

macro_rules! classes {
    ($($class:ident)|*) => { $(Class::$class.bit())|* };
}

impl Class {
    pub const MARKERS: u32 = classes!(Preposition | Subordinator | To | WhPronoun | WhAdverb);
    pub const VERBS: u32 = Self::FINITE | classes!(BaseVerb | Gerund | Participle);
    pub const PUNCTUATION: u32 = classes!(Comma | Stop | Colon | Quote | Bracket);
    pub const PLAIN: u32 =
        Self::PUNCTUATION | classes!(Hyphen | Conjunction | Possessive | Genitive | Modal | To);
    const FINITE: u32 = classes!(FiniteVerb | FiniteAuxiliary | Modal);
    const NOUNS: u32 = classes!(Noun | Name);
    const IN_PHRASE: u32 = Self::NOUNS
        | classes!(Pronoun | Possessive | Determiner | Numeral | Adjective | Genitive | Hyphen);
    const BOUNDARIES: u32 = Self::FINITE
        | classes!(Conjunction | Comma | Stop | Colon | Bracket | WhPronoun | WhAdverb);

    pub const fn bit(self) -> u32 {
        1 << self as u32
    }

    /// Goes by the Penn tag, or by the universal one for other sets of tags.
    fn of(tag: &str, upos: Option<&str>) -> Self {
        match (tag, upos.unwrap_or(tag)) {
            ("VBZ" | "VBP" | "VBD", "AUX") => Self::FiniteAuxiliary,
            ("VBZ" | "VBP" | "VBD", _) => Self::FiniteVerb,
            ("MD", _) => Self::Modal,
            ("VB", _) => Self::BaseVerb,
            ("VBG", _) => Self::Gerund,
            ("VBN", _) => Self::Participle,
            ("PRP$", _) => Self::Possessive,
            ("TO", _) => Self::To,
            ("RP", _) => Self::Particle,
            ("WDT" | "WP" | "WP$", _) => Self::WhPronoun,
            ("WRB", _) => Self::WhAdverb,
            ("EX", _) => Self::There,
            ("POS", _) => Self::Genitive,
            ("HYPH", _) => Self::Hyphen,
            (",", _) => Self::Comma,
            (".", _) => Self::Stop,
            ("``" | "''", _) => Self::Quote,
            ("-LRB-" | "-RRB-", _) => Self::Bracket,
            (":", _) | (_, "PUNCT") => Self::Colon,
            (_, "NOUN") => Self::Noun,
            (_, "PROPN") => Self::Name,
            (_, "PRON") => Self::Pronoun,
            (_, "DET") => Self::Determiner,
            (_, "NUM") => Self::Numeral,
            (_, "ADJ") => Self::Adjective,
            (_, "ADV" | "PART") => Self::Adverb,
            (_, "VERB") => Self::FiniteVerb,
            (_, "AUX") => Self::FiniteAuxiliary,
            (_, "ADP") => Self::Preposition,
            (_, "SCONJ") => Self::Subordinator,
            (_, "CCONJ") => Self::Conjunction,
            _ => Self::Other,
        }
    }
}

impl From<Class> for u64 {
    #[inline]
    fn from(class: Class) -> Self {
        class as Self
    }
}

/// One word. All but its class and counts are hashes.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Word {
    pub text: u64,
    pub tag: u64,
    /// The tag and, for a function word, the word too.
    pub kind: u64,
    pub suffix: u64,
    pub shape: u64,
    /// Its Brown cluster, or its vector's class.
    pub cluster: u64,
    /// A wider group of clusters.
    pub family: u64,
    /// The kind of the first word after the noun phrase that follows this one.
    pub past_phrase: u64,
    /// The likely head of that phrase.
    pub next_noun: u64,
    pub class: Class,
    /// The next finite verb, conjunction or punctuation mark, from this word on.
    pub boundary: Class,
    /// How many finite verbs there are up to here.
    pub verbs: u16,
    marks: u16,
}

impl Word {
    fn new(word: &model::Word, tag: &str, upos: Option<&str>) -> Self {
        let class = Class::of(tag, upos);
        let is_content = class == Class::Other
            || matches!(upos.unwrap_or(tag), "NOUN" | "PROPN" | "VERB" | "ADJ" | "ADV" | "NUM");
        let is_figure = class == Class::Numeral && word.case == Case::NoLetters;
        let text = if is_figure { mix(word.shape, word.length as u64) } else { word.key };
        let tag = mix(hash_text(tag), class.into());
        let kind = match upos {
            Some("AUX") if class != Class::Modal => mix(tag, 0),
            _ if is_content => tag,
            _ => mix(tag, text),
        };
        let entry = &word.entry;
        let (cluster, family) = match entry.cluster() {
            0 => (entry.vector_class(), entry.broad_vector_class()),
            cluster => (cluster << 32, entry.broad_cluster(6) << 32),
        };
        Self {
            text,
            tag,
            kind,
            class,
            suffix: mix(word.suffix(2), entry.class(0)),
            shape: mix(word.case as u64, 0),
            cluster: mix(cluster, class.into()),
            family: mix(family, class.into()),
            ..Self::default()
        }
    }

    #[inline]
    pub fn is(&self, classes: u32) -> bool {
        self.class.bit() & classes != 0
    }

    /// Roughly how many finite verbs and punctuation marks lie between this word and a later one.
    #[inline]
    pub fn between(&self, later: &Self) -> u16 {
        (later.verbs - self.verbs).min(2) << 2 | (later.marks - self.marks).min(3)
    }

    /// A bit for each way in which two words are alike. Words joined by `and` tend to be alike.
    #[inline]
    pub fn likeness(&self, other: &Self) -> u8 {
        u8::from(self.text == other.text)
            | u8::from(self.tag == other.tag) << 1
            | u8::from(self.family == other.family) << 2
    }
}

/// The words of at most one window, numbered from 1. Number 0, and those past the end, are blank.
#[derive(Debug)]
pub(crate) struct Words(Vec<Word>);

impl Words {
    /// `tags` gives each word's own tag and its universal one.
    pub fn new<'t>(
        texts: &[&str],
        mut tags: impl Iterator<Item = (&'t str, Option<&'t str>)>,
        lexicon: &Lexicon,
    ) -> Self {
        let mut words = Vec::with_capacity(1 + texts.len() + PADDING);
        words.push(Word::default());
        let (mut verbs, mut marks) = (0, 0);
        for word in &model::Word::sentence(texts, lexicon)[2..][..texts.len()] {
            let (tag, upos) = tags.next().unwrap_or_default();
            let word = Word::new(word, tag, upos);
            verbs += u16::from(word.is(Class::FINITE));
            marks += u16::from(word.is(Class::PUNCTUATION));
            words.push(Word { verbs, marks, ..word });
        }
        words.extend([Word { verbs, marks, ..Word::default() }; PADDING]);
        look_ahead(&mut words);
        Self(words)
    }

    pub fn len(&self) -> usize {
        self.0.len() - 1 - PADDING
    }

    /// How many finite verbs there are in all.
    pub fn verbs(&self) -> u16 {
        self.0[self.len()].verbs
    }

    #[inline]
    pub fn at<const N: usize>(&self, numbers: [u16; N]) -> [&Word; N] {
        numbers.map(|number| &self[number])
    }
}

impl Index<u16> for Words {
    type Output = Word;

    #[inline]
    fn index(&self, number: u16) -> &Word {
        &self.0[usize::from(number)]
    }
}

fn look_ahead(words: &mut [Word]) {
    for at in (1..words.len() - PADDING).rev() {
        let (next, after) = (words[at + 1], words[at + 2]);
        let word = &mut words[at];
        let goes_on = next.is(Class::IN_PHRASE);
        let is_head = next.is(Class::NOUNS) && !after.is(Class::NOUNS);
        word.past_phrase =
            if goes_on || next.class == Class::Adverb { next.past_phrase } else { next.kind };
        word.next_noun = if goes_on && !is_head { next.next_noun } else { next.text };
        word.boundary = if word.is(Class::BOUNDARIES) { word.class } else { next.boundary };
    }
}
