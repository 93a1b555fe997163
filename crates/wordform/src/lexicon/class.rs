//! Parts of speech and fixed phrases. They show which word of a phrase takes the ending, such as
//! `file` in `file changed today`. That word is called the head.

use super::{CLASSES, PHRASES, regular};

/// A part of speech, or a narrower role, that a word can have. The table `classes` writes each as
/// its letter.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Class {
    Noun = b'n',
    /// A noun for a period of time: `day`, `week`.
    TimeNoun = b'u',
    Verb = b'v',
    /// A verb that is seldom or never anything else: `write`.
    MostlyVerb = b'V',
    /// A word that describes the verb after it: the `force` of `force push`.
    VerbModifier = b'm',
    Participle = b'd',
    Gerund = b'g',
    /// A verb form that is followed by its object, and does not describe the next noun:
    /// `containing` in `file containing errors`, or `named`.
    Linking = b't',
    Adjective = b'a',
    Adverb = b'r',
    /// A word that follows its noun: `remaining`, `online`.
    Postpositive = b'f',
    Preposition = b'p',
    /// A preposition that is just as often the last part of a noun or a verb: the `up` of
    /// `sign up`, or `like`.
    Particle = b'o',
    /// A word that starts a new phrase, such as `the`, `it` or `which`.
    Opener = b'c',
}

/// The classes of one word.
#[derive(Clone, Copy, Default)]
pub(crate) struct Classes(&'static str);

impl Classes {
    pub(crate) const NOUN: Self = Self("n");

    /// `key` is in lowercase ASCII. A word that the table lacks goes by its ending.
    pub(crate) fn of(key: &str) -> Self {
        Self(CLASSES.find(key).unwrap_or_else(|| regular::classes(key)))
    }

    pub(crate) fn has(self, class: Class) -> bool {
        self.0.as_bytes().contains(&(class as u8))
    }

    pub(crate) fn has_any(self, classes: &[Class]) -> bool {
        classes.iter().any(|&class| self.has(class))
    }
}

/// The kinds of fixed phrase that the table `phrases` lists.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum SetPhrase {
    /// They describe any noun after them: `point of sale`, `sign in`.
    Modifier = b'm',
    /// They are one verb, which takes its ending on the last: `rate limit`.
    Verb = b'v',
}

impl SetPhrase {
    /// Whether the words, in any case, are a phrase of this kind.
    pub(crate) fn is<'a>(self, words: impl IntoIterator<Item = &'a str>) -> bool {
        let (mut key, mut length) = ([0; 48], 0);
        for word in words {
            let Some(room) = key.get_mut(length..=length + word.len()) else { return false };
            room[..word.len()].copy_from_slice(word.as_bytes());
            room[word.len()] = b'_';
            length += room.len();
        }
        key.make_ascii_lowercase();
        let entry = std::str::from_utf8(&key[..length.saturating_sub(1)])
            .ok()
            .and_then(|key| PHRASES.find(key));
        entry.is_some_and(|kinds| kinds.as_bytes().contains(&(self as u8)))
    }
}
