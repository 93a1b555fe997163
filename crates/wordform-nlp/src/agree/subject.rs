//! Finds a sentence's subject. The count applies to it when the text has no number, placeholder or
//! named noun for the count.

use std::ops::Range;

use super::edits::Draft;
use super::message::Message;
use super::paths::{MAX_WORDS, Style};
use super::phrase::{Determiner, Governed, Phrase};
use super::units::Kind;
use super::word::{Form, Number, Word};
use super::{grammar, lists};

/// A sentence of more bytes than this is left alone without being parsed.
const MAX_BYTES: usize = 4096;

/// The subject of a sentence, if it can take the number and its reading is not in doubt.
pub(super) fn governed<'m>(
    message: &'m Message<'m>,
    sentence: &Range<usize>,
    to: Number,
) -> Option<Governed<'m>> {
    let subject = read(message, sentence, to)?;
    let span = message.words[sentence.start].span.start..message.words[sentence.end - 1].span.end;
    if let Some(changed) = rewritten(&subject, span) {
        // The result is read again as a check. If it seems to need more change, one of the two
        // readings is wrong.
        let again = Message::read(&changed, message.pipeline);
        let subject = read(&again, &(0..again.words.len()), to);
        if subject.is_some_and(|subject| rewritten(&subject, 0..changed.len()).is_some()) {
            return None;
        }
    }
    Some(subject)
}

/// A part of the text with the subject in its number, if that differs from it.
fn rewritten(subject: &Governed<'_>, span: Range<usize>) -> Option<String> {
    let message = subject.phrase.message;
    let mut draft = Draft::new(message);
    draft.phrase(subject);
    let changed = draft.finish_part(span.clone());
    (changed != message.text[span]).then(|| changed.into_owned())
}

fn read<'m>(message: &'m Message<'m>, sentence: &Range<usize>, to: Number) -> Option<Governed<'m>> {
    let governed = find(message, sentence, to)?;
    let (phrase, number) = (governed.phrase, if governed.changes { to.other() } else { to });
    let subject = Subject { phrase, number, later: &message.words[phrase.head + 1..sentence.end] };
    let is_action = governed.verbs.is_empty() && subject.may_be_action();
    (subject.can_take(to) && !is_action).then_some(governed)
}

/// The subject of a sentence, whether or not it can take the number.
pub(super) fn find<'m>(
    message: &'m Message<'m>,
    sentence: &Range<usize>,
    to: Number,
) -> Option<Governed<'m>> {
    let words = &message.words[sentence.clone()];
    if words.len() > MAX_WORDS || words.last()?.span.end - words[0].span.start > MAX_BYTES {
        return None;
    }
    let (reading, number) = grammar::read(words, message.parser())?;
    let (start, head) = (sentence.start + reading.start, sentence.start + reading.head?);
    let phrase = Phrase { message, start, head };
    let determiner = match reading.style {
        Style::Headline => Determiner::Terse,
        Style::Full if message.is_terse(sentence) => Determiner::Terse,
        Style::Full => Determiner::Full,
        Style::Existential => Determiner::Existential,
    };
    let verbs = reading.agreeing_verbs().map(|at| sentence.start + at).collect();
    let changes = number != to || phrase.noun().ending.is_some();
    Some(Governed { phrase, to, changes, determiner, is_subject: true, verbs })
}

struct Subject<'m> {
    phrase: Phrase<'m>,
    /// The number that it is written in.
    number: Number,
    /// The rest of its sentence.
    later: &'m [Word<'m>],
}

impl Subject<'_> {
    fn can_take(&self, number: Number) -> bool {
        let is_fixed = self.is_name()
            || self.is_adjective()
            || self.is_mass()
            || self.has_one_number()
            || self.phrase.is_quantified();
        let is_held = number != self.number && self.is_referred_to();
        !is_fixed && !is_held && self.numeral_allows(number)
    }

    fn is_counted(&self) -> bool {
        self.phrase.begins_with("a an another") || self.phrase.numeral().is_some()
    }

    /// Whether the subject names one thing: `Alice`, `the Netherlands`, `notes.txt`, `line 3`,
    /// `today`.
    fn is_name(&self) -> bool {
        let (noun, is_bare) = (self.phrase.noun(), self.phrase.is_bare());
        if noun.is_in(lists::DAYS) || noun.lower == "one" {
            return true;
        }
        let is_code = |c: char| c.is_ascii() && !c.is_ascii_alphabetic() && !"- ".contains(c);
        let is_proper = if noun.is_acronym() && !noun.in_heading {
            is_bare && self.number == Number::Singular || lists::ACRONYM_NAMES.has(noun.text)
        } else {
            let has_capital = noun.is_capitalised() && !noun.in_heading;
            noun.is_name() && (!noun.in_heading || is_bare)
                || has_capital && !self.phrase.message.opens_clause(self.phrase.head)
        };
        let label = self.later.first().filter(|next| next.kind == Kind::Word);
        let is_labelled = label.is_some_and(|next| {
            next.is_numeral() || is_bare && next.is_label() && !noun.in_heading
        });
        noun.kind != Kind::Word
            || noun.text.contains(is_code)
            || is_labelled
            || is_proper && !self.is_counted()
    }

    /// Whether the head is really an adjective, as in `the latest is`. The tag is not believed
    /// before a noun: in `the variable shadows`, it comes from misreading the verb.
    fn is_adjective(&self) -> bool {
        self.phrase.noun().tag.starts_with("JJ")
            && !self.later.first().is_some_and(|next| next.tag.starts_with("NN"))
    }

    fn is_mass(&self) -> bool {
        let noun = self.phrase.noun();
        let is_mass_if_bare = noun.is_in(lists::BARE_MASS)
            || noun.as_form(Form::Gerund).is_some() && !noun.is_in(lists::COUNTED_GERUNDS);
        noun.is_in(lists::MOSTLY_MASS) && !self.is_counted()
            || self.number == Number::Singular
                && (self.phrase.is_bare() && is_mass_if_bare || self.phrase.begins_with("some"))
    }

    /// Whether it may name an action, as `Changing editors` does. An action is seldom the subject
    /// of a passive, so `Running jobs will be stopped` is about jobs.
    fn may_be_action(&self) -> bool {
        let is_passive =
            self.later.array_windows().any(|[be, next]| be.is("be been") && next.tag == "VBN");
        let verb = self.phrase.modifiers().first().and_then(|first| first.as_form(Form::Gerund));
        verb.is_some_and(|uses| uses.verb.is_some()) && self.number == Number::Plural && !is_passive
    }

    /// Whether the noun has only one number, as `information` and `scissors` do.
    fn has_one_number(&self) -> bool {
        let noun = self.phrase.noun();
        noun.in_number(self.number.other()) == noun.text && !noun.is_in(lists::UNCHANGING)
    }

    /// `1 file` stays singular and `3 files` plural, whatever the count.
    fn numeral_allows(&self, number: Number) -> bool {
        let inflector = self.phrase.message.pipeline.inflector();
        self.phrase.numeral().filter(|word| word.kind == Kind::Word).is_none_or(|numeral| {
            let is_one =
                numeral.is("1 one -1") || numeral.is("0 zero") && inflector.takes_singular(0);
            Number::of(is_one) == number
        })
    }

    /// Whether a later word that may not change would clash with another number: `itself`,
    /// `each other`, `are all`, `isn't it?`.
    fn is_referred_to(&self) -> bool {
        let is_pair = |[first, second]: &[Word<'_>; 2]| {
            first.lower == "each" && second.lower == "other"
                || first.is("are were") && second.is("all both")
        };
        let is_tag_question = matches!(self.later, [.., verb, pronoun, mark]
            if mark.text == "?" && pronoun.is("it they") && verb.is("n't is are was were does do has have"));
        self.later.iter().any(|word| word.is_in(lists::REFLEXIVES))
            || self.later.array_windows().any(is_pair)
            || is_tag_question
    }
}
