//! Decides which phrases of a message change, and to which number.

use std::borrow::Cow;

use wordform::Count;

use super::counted::{self, Figure, MAX_DOUBT_FOR_ANY_NUMBER, MAX_DOUBT_FOR_COUNT, Reading, Value};
use super::edits::Draft;
use super::message::Message;
use super::named::{self, Name};
use super::phrase::{Governed, Phrase};
use super::placeholder::PlaceholderKind;
use super::word::{Number, Word};
use super::{clause, pronouns, subject};

/// A count as grammar sees it, with its value where that is known.
pub(super) type GivenCount = (Count, Option<wordform::Number>);

pub(super) struct Plan<'m> {
    message: &'m Message<'m>,
    figures: Vec<Figure>,
    name: Option<&'m Name>,
}

impl<'m> Plan<'m> {
    pub fn new(message: &'m Message<'m>, name: Option<&'m Name>) -> Self {
        Self { message, figures: counted::figures(message), name }
    }

    /// The text with each number's noun in that number.
    pub fn by_own_numbers(&self) -> Cow<'m, str> {
        self.rewrite(self.figures.iter().filter_map(|figure| self.by_own_number(figure)).collect())
    }

    /// The text made to fit one count.
    pub fn by_count(&self, (count, value): GivenCount) -> Cow<'m, str> {
        let message = self.message;
        let to = Number::of(message.pipeline.inflector().takes_singular(count));
        let counted = self.at_count(value.as_ref(), to);
        let is_placed = counted.is_some();
        let mut governed = counted.unwrap_or_default();

        // A word such as `file(s)` is always resolved: by its own number, or else by the count.
        let is_bracketed = |at: &usize| message.words[*at].ending.is_some();
        let bracketed: Vec<_> = (0..message.words.len()).filter(is_bracketed).collect();
        if !bracketed.is_empty() {
            let own = self.figures.iter().filter_map(|figure| self.by_own_number(figure));
            governed.extend(own.filter(|own| is_bracketed(&own.phrase.head)));
        }
        let uncounted = |mut places: Vec<usize>| {
            places.retain(|&at| !self.has_own_number(at, to));
            named::governed(message, &places, to, !is_placed)
        };
        governed.extend(match self.name {
            Some(name) => uncounted(name.places(message)),
            None if is_placed => Vec::new(),
            None if !bracketed.is_empty() => uncounted(bracketed),
            None => (message.sentences.iter())
                .filter_map(|sentence| subject::governed(message, sentence, to))
                .collect(),
        });
        self.rewrite(governed)
    }

    fn read(&self, figure: &Figure, to: Number, most_doubt: i32) -> Reading<'m> {
        let is_named = |word: &Word<'_>| self.name.is_some_and(|name| name.is(word));
        counted::read(self.message, figure, to, most_doubt, is_named)
    }

    /// The phrase that a figure counts, unless the user named another noun.
    fn counted_by(&self, figure: &Figure, to: Number, most_doubt: i32) -> Option<Phrase<'m>> {
        match self.read(figure, to, most_doubt) {
            Reading::Counts(phrase) if self.name.is_none_or(|name| name.is(phrase.noun())) => {
                Some(phrase)
            }
            _ => None,
        }
    }

    fn by_own_number(&self, figure: &Figure) -> Option<Governed<'m>> {
        let to = match &figure.value {
            Value::Exact(value) => {
                Number::of(self.message.pipeline.inflector().takes_singular(value))
            }
            Value::Many => Number::Plural,
            Value::Placeholder(_) => return None,
        };
        let Reading::Counts(phrase) = self.read(figure, to, MAX_DOUBT_FOR_ANY_NUMBER) else {
            return None;
        };
        Some(clause::govern(phrase, to, true))
    }

    /// The phrases that the count stands before, as a numeral or a placeholder. `None` if the count
    /// is not in the text.
    fn at_count(&self, count: Option<&wordform::Number>, to: Number) -> Option<Vec<Governed<'m>>> {
        let equal =
            self.figures.iter().filter(|figure| count.is_some_and(|count| figure.equals(count)));
        let (in_words, in_digits): (Vec<_>, Vec<_>) = equal.partition(|figure| {
            self.message.words[figure.words.start].text.ends_with(char::is_alphabetic)
        });
        // In `the total is 3` the count is there but has no noun. The empty list keeps it from
        // being applied to the subject.
        let is_alone =
            |figure: &&Figure| matches!(self.read(figure, to, MAX_DOUBT_FOR_COUNT), Reading::Alone);
        self.at_numerals(&in_digits, to)
            .or_else(|| self.at_placeholders(to))
            .or_else(|| self.at_numerals(&in_words, to))
            .or_else(|| (self.name.is_none() && in_digits.iter().any(is_alone)).then(Vec::new))
    }

    fn at_numerals(&self, figures: &[&Figure], to: Number) -> Option<Vec<Governed<'m>>> {
        let phrases =
            figures.iter().filter_map(|figure| self.counted_by(figure, to, MAX_DOUBT_FOR_COUNT));
        let mut governed: Vec<_> = phrases.map(|phrase| clause::govern(phrase, to, true)).collect();
        // The `one` of `they fit on one page` is more an article than a count.
        governed.retain(|it| it.phrase.first().lower != "one" || it.changes || it.is_subject);
        (!governed.is_empty()).then_some(governed)
    }

    /// The phrase of the placeholder that is likeliest to hold the count.
    fn at_placeholders(&self, to: Number) -> Option<Vec<Governed<'m>>> {
        let counting = self.figures.iter().filter_map(|figure| {
            let Value::Placeholder(holds) = figure.value else { return None };
            let most_doubt = if holds <= PlaceholderKind::Number {
                MAX_DOUBT_FOR_COUNT
            } else {
                MAX_DOUBT_FOR_ANY_NUMBER
            };
            Some((holds, self.counted_by(figure, to, most_doubt)?))
        });
        let mut found: Vec<_> = counting.collect();
        let best = found.iter().map(|(holds, _)| *holds).min()?;
        found.retain(|(holds, _)| *holds == best);
        // Authors write a plural after a number that they do not know. So a placeholder before a
        // singular is the one that they expect the count to fix.
        let is_singular = |(_, phrase): &(PlaceholderKind, Phrase<'_>)| {
            phrase.noun().number() != Some(Number::Plural)
        };
        if best != PlaceholderKind::Count {
            let has_singular = found.iter().any(is_singular);
            found.retain(|phrase| !has_singular || is_singular(phrase));
            found.truncate(if has_singular { found.len() } else { 1 });
        }
        Some(found.into_iter().map(|(_, phrase)| clause::govern(phrase, to, true)).collect())
    }

    /// Whether the number before a word counts it. A placeholder for text, as in `%s file`, does
    /// not.
    fn has_own_number(&self, at: usize, to: Number) -> bool {
        let earlier = self.figures.partition_point(|figure| figure.words.end <= at);
        let Some(figure) = self.figures[..earlier].last() else { return false };
        let reading = counted::read(self.message, figure, to, MAX_DOUBT_FOR_COUNT, |_| false);
        !matches!(
            figure.value,
            Value::Placeholder(PlaceholderKind::Named | PlaceholderKind::Anything)
        ) && matches!(reading, Reading::Counts(phrase) if phrase.head == at)
    }

    fn rewrite(&self, governed: Vec<Governed<'m>>) -> Cow<'m, str> {
        let mut draft = Draft::new(self.message);
        for governed in &governed {
            draft.phrase(governed);
            if let Some(second_counted_noun) = counted::second_counted_noun(governed) {
                draft.noun(second_counted_noun, governed.to);
            }
            pronouns::follow(&mut draft, governed);
        }
        draft.finish()
    }
}
