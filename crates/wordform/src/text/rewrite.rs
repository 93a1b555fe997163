//! A changed text that is not yet written, so that it can go to a new string or to a buffer.

use std::borrow::Cow;

use crate::lexicon::Edit;

pub(crate) enum Rewrite<'text, 'new> {
    Done(Cow<'text, str>),
    Splice(Splice<'text, 'new>),
}

/// New letters between two parts of a text.
pub(crate) struct Splice<'text, 'new> {
    pub(crate) start: &'text str,
    /// Whether the last letter of `start` comes again.
    pub(crate) doubles: bool,
    pub(crate) new: &'new str,
    pub(crate) capitals: Capitals,
    /// What to write for a `'` in `new`.
    pub(crate) apostrophe: char,
    pub(crate) end: &'text str,
}

/// Which of the new letters become capitals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Capitals {
    None,
    First,
    All,
}

impl<'text, 'new> Splice<'text, 'new> {
    /// Puts exactly `new` between `start` and `end`.
    pub(crate) fn new(start: &'text str, new: &'new str, end: &'text str) -> Self {
        Self { start, doubles: false, new, capitals: Capitals::None, apostrophe: '\'', end }
    }

    fn room(&self) -> usize {
        self.start.len() + self.new.len() + self.end.len() + 2
    }

    fn write(&self, out: &mut String) {
        out.push_str(self.start);
        if self.doubles {
            out.extend(self.start.chars().next_back());
        }
        for (at, c) in self.new.char_indices() {
            match (c, self.capitals) {
                ('\'', _) => out.push(self.apostrophe),
                (_, Capitals::All) => out.extend(c.to_uppercase()),
                (_, Capitals::First) if at == 0 => out.extend(c.to_uppercase()),
                _ => out.push(c),
            }
        }
        out.push_str(self.end);
    }
}

impl<'text> Rewrite<'text, '_> {
    pub(crate) fn unchanged(text: &'text str) -> Self {
        Self::Done(Cow::Borrowed(text))
    }

    pub(crate) fn owned(text: String) -> Self {
        Self::Done(Cow::Owned(text))
    }

    pub(crate) fn write(&self, out: &mut String) {
        match self {
            Self::Done(text) => out.push_str(text),
            Self::Splice(splice) => splice.write(out),
        }
    }

    /// The text, which is borrowed where it is just the old one or the start of it.
    pub(crate) fn finish(self) -> Cow<'text, str> {
        match self {
            Self::Done(text) => text,
            Self::Splice(Splice { start, new: "", end: "", .. }) => Cow::Borrowed(start),
            Self::Splice(splice) => {
                let mut out = String::with_capacity(splice.room());
                splice.write(&mut out);
                Cow::Owned(out)
            }
        }
    }
}

/// Edits a word for which `is_plain` holds. An edit that only removes letters does not allocate.
#[inline(always)]
pub(crate) fn edit_plain<'a>(word: &'a str, edit: Edit<'_>) -> Cow<'a, str> {
    if edit.ending.is_empty() {
        Cow::Borrowed(&word[..word.len().saturating_sub(edit.cut)])
    } else {
        Cow::Owned(edit.apply(word))
    }
}
