//! Agreement in running text: subjects with a count, and articles with their words.

mod articles;
mod edits;
mod grammar;
mod lists;
mod noun_phrases;
mod paths;
mod roles;
mod subject;
mod units;
mod uses;
mod word;

use std::borrow::Cow;
use std::ops::Range;

use wordform::Count;

pub use self::articles::fix_articles;
use self::edits::Rewrite;
pub use self::noun_phrases::noun_phrases;
use self::paths::MAX_WORDS;
use self::subject::Subject;
use self::word::Number;
use crate::Pipeline;
use crate::pipeline::checked_spans;

/// A sentence longer than this is left alone unread.
const MAX_BYTES: usize = 4096;

/// A part of a text, and what goes in its place.
type Edit = (Range<usize>, String);

/// Puts each sentence's subject in the number of `count`, with its determiner and its verbs.
///
/// Every other byte stays. A sentence stays whole if its subject cannot change, as a name, a
/// pronoun or a mass noun cannot, or if its reading is in doubt.
///
/// ```
/// use wordform_nlp::agree;
///
/// assert_eq!(agree("The user who owns it is away.", 3), "The users who own it are away.");
/// assert_eq!(agree("There are open issues.", 1), "There is an open issue.");
/// assert_eq!(agree("Please wait.", 3), "Please wait.");
/// ```
pub fn agree(text: &str, count: impl Into<Count>) -> Cow<'_, str> {
    Pipeline::new().agree(text, count)
}

impl Pipeline {
    /// [`agree`] with this pipeline's inflector, splitters and models, whichever stages are on.
    /// The tagger must give Penn Treebank tags.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().noun("regex", "regexen").build();
    /// let pipeline = wordform_nlp::Pipeline::builder().inflector(inflector).build();
    /// assert_eq!(pipeline.agree("This regex is slow.", 2), "These regexen are slow.");
    /// ```
    pub fn agree<'t>(&self, text: &'t str, count: impl Into<Count>) -> Cow<'t, str> {
        let is_singular = self.inflector().takes_singular(count);
        let number = if is_singular { Number::Singular } else { Number::Plural };
        let edits = checked_spans(self.segmenter(), text).into_iter().filter_map(|span| {
            let changed = self.agree_sentence(&text[span.clone()], number)?;
            // If the result reads as needing more change, one of the two readings is wrong.
            self.agree_sentence(&changed, number).is_none().then_some((span, changed))
        });
        apply(text, edits)
    }

    /// The sentence in `number`, if that differs from it.
    fn agree_sentence(&self, sentence: &str, number: Number) -> Option<String> {
        let units = (sentence.len() <= MAX_BYTES).then(|| units::units(sentence, self.tokenizer()));
        let units = units.filter(|units| units.len() <= MAX_WORDS)?;
        let inflector = self.inflector();
        let words = word::words(sentence, &units, (self.tagger(), self.parser()), inflector);
        let (reading, from) = grammar::read(&words)?;
        let subject = Subject::new(&words, reading, from)?;
        let edits = Rewrite { sentence, subject, to: number, inflector }.edits()?;
        (!edits.is_empty()).then(|| apply(sentence, edits).into_owned())
    }
}

/// Makes edits, which are in order.
fn apply(text: &str, edits: impl IntoIterator<Item = Edit>) -> Cow<'_, str> {
    let (mut changed, mut done) = (String::new(), 0);
    for (span, new) in edits {
        changed.extend([&text[done..span.start], &new]);
        done = span.end;
    }
    if done == 0 { Cow::Borrowed(text) } else { Cow::Owned(changed + &text[done..]) }
}
