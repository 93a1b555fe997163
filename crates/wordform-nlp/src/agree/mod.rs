//! Agreement in running text: nouns with their counts, and articles with their words.
//!
//! `agree` works in four steps. Take `Sent 3 file, but it was lost.` and a count of 3.
//!
//! 1. `message` cuts the text into tagged words. A placeholder or a quotation is one word.
//! 2. `plan` finds the phrase that the count is about: `3 file`. It asks `counted` what each number
//!    counts, `named` for a noun that the user named, and as a last resort `subject`.
//! 3. `clause` finds the phrase's verbs with the help of `grammar`, and `pronouns` finds `it was`.
//! 4. `edits` writes `Sent 3 files, but they were lost.`
//!
//! The comments in this folder use a few terms of grammar:
//!
//! - A word's *number* is singular or plural.
//! - The *head* of a noun phrase is its main noun: `files` in `the old log files`. The words
//!   between the determiner (`the`, `a`, `my`) and the head are *modifiers*.
//! - A *finite* verb has a tense (`is`, `ran`), unlike `be` or `running`. An *auxiliary* is a form
//!   of `be`, `have` or `do`.
//! - A *mass noun*, such as `advice`, is not counted.
//! - Tags are those of the Penn Treebank: `NN` noun, `VB` verb, `JJ` adjective, `RB` adverb, `IN`
//!   preposition, `DT` determiner and `MD` modal (`can`). A third letter gives the form, as in
//!   `NNS` (plural) and `VBN` (past participle).

mod articles;
mod clause;
mod counted;
mod edits;
mod grammar;
mod lists;
mod message;
mod named;
mod noun_phrases;
mod options;
mod paths;
mod phrase;
mod placeholder;
mod plan;
mod pronouns;
mod roles;
mod subject;
mod units;
mod uses;
mod word;

use std::borrow::Cow;
use std::ops::Range;

use wordform::Count;

pub use self::articles::fix_articles;
use self::message::Message;
use self::named::Name;
pub use self::noun_phrases::noun_phrases;
pub use self::options::AgreeOptions;
use self::plan::{GivenCount, Plan};
use crate::{Error, ErrorKind, Pipeline};
use wordform::shared::Quoted;

/// A part of a text, and what goes in its place.
type Edit = (Range<usize>, String);

/// Makes a message fit `count`: a noun, its determiner, its verbs and the pronouns that refer to
/// it.
///
/// The noun is the one after the numeral that equals `count`, or else after a placeholder, or else
/// each sentence's subject. Every other byte stays, and so does whatever is in doubt.
///
/// Give an integer or a float. A [`Count`] or a [`Number`](wordform::Number) matches no numeral
/// above 1; [`AgreeOptions::count`] takes a `Number` exactly.
///
/// ```
/// use wordform_nlp::agree;
///
/// assert_eq!(agree("Your basket holds 3 product.", 3), "Your basket holds 3 products.");
/// assert_eq!(agree("%lu packets were lost.", 1), "%lu packet was lost.");
/// assert_eq!(agree("The user who owns it is away.", 3), "The users who own it are away.");
/// assert_eq!(agree("Please wait.", 3), "Please wait.");
/// ```
pub fn agree(text: &str, count: impl Into<Count>) -> Cow<'_, str> {
    Pipeline::new().agree(text, count)
}

/// Makes the noun after each number fit that number, with its determiner, verbs and pronouns.
///
/// A number that counts nothing, or may not, is left alone.
///
/// ```
/// use wordform_nlp::agree_numbers;
///
/// assert_eq!(agree_numbers("Found 3 match in 1 files."), "Found 3 matches in 1 file.");
/// assert_eq!(agree_numbers("Chapter 2 covers a 3 day trip."), "Chapter 2 covers a 3 day trip.");
/// ```
pub fn agree_numbers(text: &str) -> Cow<'_, str> {
    let pipeline = Pipeline::new();
    rewrite(&Message::read(text, &pipeline), text, None, None)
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
        rewrite(&Message::read(text, self), text, Some(options::with_value(count)), None)
    }

    /// [`agree`], or [`agree_numbers`] if the options have no count. They may name the noun.
    ///
    /// # Errors
    ///
    /// If the noun that is named is not in the text.
    ///
    /// ```
    /// use wordform_nlp::{AgreeOptions, Pipeline};
    ///
    /// let options = AgreeOptions::new().count(2).noun("message");
    /// let text = Pipeline::new().agree_with("You have a new message.", &options)?;
    /// assert_eq!(text, "You have new messages.");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn agree_with<'t>(
        &self,
        text: &'t str,
        options: &AgreeOptions<'_>,
    ) -> Result<Cow<'t, str>, Error> {
        let message = Message::read(text, self);
        let name = options.noun.map(|noun| Name::new(noun, self.inflector()));
        if let Some((noun, name)) = options.noun.zip(name.as_ref())
            && name.places(&message).is_empty()
        {
            let cause = format!("the noun {} is not in {}", Quoted(noun), Quoted(text));
            return Err(Error::new(ErrorKind::Invalid, cause));
        }
        let count = options.count.clone().map(|value| (Count::from(&value), Some(value)));
        Ok(rewrite(&message, text, count, name.as_ref()))
    }
}

/// Rewrites a message for a count, or for its own numbers. `text` is the same as `message.text`,
/// but is passed apart so that the result can borrow it for longer than the pipeline lives.
fn rewrite<'t, 'm>(
    message: &'m Message<'m>,
    text: &'t str,
    count: Option<GivenCount>,
    name: Option<&'m Name>,
) -> Cow<'t, str> {
    let plan = Plan::new(message, name);
    match count.map_or_else(|| plan.by_own_numbers(), |count| plan.by_count(count)) {
        Cow::Borrowed(_) => Cow::Borrowed(text),
        Cow::Owned(changed) => Cow::Owned(changed),
    }
}

/// Applies edits, which must be in order and must not overlap.
fn apply(text: &str, edits: impl IntoIterator<Item = Edit>) -> Cow<'_, str> {
    let (mut changed, mut done) = (String::new(), 0);
    for (span, new) in edits {
        changed.extend([&text[done..span.start], &new]);
        done = span.end;
    }
    if done == 0 { Cow::Borrowed(text) } else { Cow::Owned(changed + &text[done..]) }
}
