//! Finds the verbs that agree with a noun phrase, wherever it stands in its sentence.

use super::grammar;
use super::lists::{self, List};
use super::message::Message;
use super::phrase::{Determiner, Governed, Phrase};
use super::word::{Form, Number, Word};

const SINGULAR_VERBS: List = List("is was has does 's");
const PLURAL_VERBS: List = List("are were have do 're 've");
/// Words that a clause may follow without `that`: `make sure 3 files exist`.
const REPORTING: List = List(
    "sure ensure ensures think thinks believe believes know knows hope says said seems appears means",
);
/// Verbs that may lead from `there` to `be`.
const SEEMING: List = List("seem seems appear appears");

/// Finds the verbs, and the kind of determiner, that must follow a phrase into the number `to`.
pub(super) fn govern(phrase: Phrase<'_>, to: Number, is_counted: bool) -> Governed<'_> {
    let Phrase { message, start, head } = phrase;
    let noun = phrase.noun();
    let changes = noun.number() != Some(to) && !noun.is_numeral();
    let is_amount = noun.is_unit();
    let presenting = presenting_verb(message, start);
    let leading = presenting.or_else(|| question_verb(message, start));
    let is_time = is_amount && message.before(start).is_some_and(|word| word.tag == "IN");
    let is_subject = leading.is_none() && !is_time && may_be_subject(message, start);

    let mut verbs = following_verbs(phrase, to, is_subject);
    verbs.extend(leading);
    if !changes {
        // An amount may take either number: `3 days is enough`.
        verbs.retain(|&verb| !is_amount && is_surely_its_verb(phrase, verb));
    }
    let is_bracketed_verb = |word: &Word<'_>| word.ending.is_some() && word.uses().verb.is_some();
    if is_subject && message.after(head).is_some_and(is_bracketed_verb) {
        verbs.push(head + 1);
    }
    let is_terse = || message.is_terse(&message.line(head)) || !message.is_finished(head);
    let determiner = match presenting {
        _ if is_counted => Determiner::Counted,
        Some(_) => Determiner::Existential,
        None if is_terse() => Determiner::Terse,
        None => Determiner::Full,
    };
    Governed { phrase, to, changes, determiner, is_subject: is_subject || leading.is_some(), verbs }
}

/// Whether `verb` clearly belongs to the phrase. If the noun is already in the right number, the
/// text is probably right too, so a verb is changed only if it passes this stricter test.
fn is_surely_its_verb(Phrase { message, head, .. }: Phrase<'_>, verb: usize) -> bool {
    let word = &message.words[verb];
    if verb < head {
        // `There's 3 reasons` is common in speech.
        return word.lower != "'s";
    }
    let between = &message.words[head + 1..verb];
    if message.words[head].is_numeral() {
        // In `2 of the tests is slow` the verb belongs to the number, unless another clause starts
        // between them.
        let is_clause = |word: &Word<'_>| word.is_in(lists::RELATIVES) || word.is_tagged_finite();
        return shown_number(word).is_some() && !between.iter().any(is_clause);
    }
    between.iter().all(|word| word.tag == "RB") && (word.is_closed() || !word.noun_uses().noun)
}

/// Whether a clause could begin with the phrase that starts at `start`, and have no other subject.
pub(super) fn may_be_subject(message: &Message<'_>, start: usize) -> bool {
    let earlier = &message.words[message.line(start).start..start];
    let is_adverb = |word: &Word<'_>| word.tag == "RB" && !word.is("n't not");
    let Some(at) = earlier.iter().rposition(|word| !is_adverb(word)) else { return true };
    let last = &earlier[at];
    let is_verb = |word: &Word<'_>| {
        word.tag.starts_with("VB") && word.tag != "VBG" || shown_number(word).is_some()
    };
    let has_verb = || earlier.iter().rev().take_while(|word| !word.is(": ; (")).any(is_verb);
    if last.is("and or nor") {
        // If no verb has come yet, the phrase is only the second half of a subject, as in
        // `2 files and 1 folder were lost`.
        return at == 0 || has_verb();
    }
    // A subject may follow a short opening phrase: `In total 3 files`, `Last week 3 users`.
    let follows_opening = || {
        let is_opening = earlier[0].tag == "IN" || earlier[0].is("this last next each every");
        is_opening && last.tag.starts_with(['N', 'J']) && !has_verb()
    };
    last.is_punctuation()
        || last.is("but yet which")
        || last.is_in(lists::SUBORDINATORS) && !last.is("than")
        || last.is_in(REPORTING)
        || last.is_in(lists::DAYS)
        || follows_opening()
}

/// The verb of a `there is` or `here is` that leads up to `start`.
fn presenting_verb(message: &Message<'_>, start: usize) -> Option<usize> {
    let words = &message.words;
    let shows_number =
        |at: &usize| shown_number(&words[*at]).is_some() || words[*at].is_in(SEEMING);
    let is_presenter = |at: &usize| words[*at].is("there here");
    let is_link = |at: &usize| {
        shows_number(at)
            || words[*at].is("be to going")
            || matches!(words[*at].tag, "RB" | "VBN" | "MD")
    };
    let mut earlier = (message.line(start).start..start).rev();
    let presenter = earlier.find(|at| is_presenter(at) || !is_link(at)).filter(is_presenter)?;
    let first_verb = (presenter + 1..start).find(|&at| words[at].tag != "RB");
    // In `Is there a file?` the verb comes first.
    question_verb(message, presenter).or(first_verb.filter(shows_number))
}

/// The auxiliary that opens a question about the phrase at `start`: `Why isn't the file here?`
fn question_verb(message: &Message<'_>, start: usize) -> Option<usize> {
    let is_negated = message.before(start)?.is("n't") && start > 1;
    let verb = start - 1 - usize::from(is_negated);
    shown_number(&message.words[verb])?;
    let opens = message.opens_clause(verb)
        || message.before(verb).is_some_and(|word| word.is_in(lists::QUESTION_WORDS));
    let rest = &message.words[start..message.line(start).end];
    (opens && rest.iter().any(|word| word.text.contains('?'))).then_some(verb)
}

/// The number of an auxiliary that shows one: singular for `is`, plural for `are`. For `is/are`,
/// the first half counts.
pub(super) fn shown_number(word: &Word<'_>) -> Option<Number> {
    let first = word.lower.split('/').next()?;
    let is_singular = SINGULAR_VERBS.has(first);
    (is_singular || PLURAL_VERBS.has(first)).then(|| Number::of(is_singular))
}

/// The verbs after the head that agree with it. The grammar is slow, so it is not run if no word
/// could be a verb in the wrong number, or if the only one is an auxiliary straight after the head.
pub(super) fn following_verbs(phrase: Phrase<'_>, to: Number, is_subject: bool) -> Vec<usize> {
    let Phrase { message, start, head } = phrase;
    let end = message.line(head).end;
    // A phrase that is no subject has verbs only in a relative clause.
    let later =
        (head + 1..end).skip_while(|&at| !is_subject && !message.words[at].is_in(lists::RELATIVES));
    let mut candidates = later.filter(|&at| may_be_verb_in(message, at, to.other()));
    match candidates.next() {
        None => return Vec::new(),
        Some(verb)
            if verb == head + 1
                && shown_number(&message.words[verb]).is_some()
                && message.words[verb].tag != "POS"
                && candidates.next().is_none() =>
        {
            return vec![verb];
        }
        Some(_) => {}
    }
    let words = &message.words[start..end];
    let read =
        |number| grammar::verbs_of(words, message.parser(), head - start, number, is_subject);
    let is_right = phrase.noun().number() == Some(to) && !phrase.noun().is_numeral();
    let mut verbs = if is_right { read(to) } else { Vec::new() };
    if verbs.is_empty() {
        verbs = read(to.other());
    }
    let verbs = verbs.into_iter().map(|at| start + at);
    verbs.filter(|&verb| !is_misread(message, head, verb)).collect()
}

fn may_be_verb_in(message: &Message<'_>, at: usize, number: Number) -> bool {
    let word = &message.words[at];
    match shown_number(word) {
        Some(shown) => shown == number || word.lower.contains('/'),
        None => {
            !word.is_determined
                && !word.is_closed()
                && !matches!(message.words[at - 1].tag, "TO" | "MD")
                && word.as_form(Form::Present(number)).is_some_and(|uses| uses.verb.is_some())
        }
    }
}

/// Whether the grammar took a word for the phrase's verb by mistake, as it tends to in a message
/// that is not a full sentence.
fn is_misread(message: &Message<'_>, head: usize, verb: usize) -> bool {
    let words = &message.words;
    // In `3 problems still present`, the last word is an adjective.
    let is_adjective =
        words[verb].uses().adjective && message.after(verb).is_none_or(Word::is_punctuation);
    // In `3 uploads skipped due to user cancel`, the last word is a noun.
    let is_noun = !message.is_finished(head)
        && words[verb - 1].tag.starts_with("NN")
        && !words[verb].tag.starts_with('V');
    // In `10 minutes of waiting and I was done`, the verb has a subject of its own.
    let has_other_subject =
        || words[verb - 1].is("i he she we they it there") && !words[verb - 2].tag.starts_with('V');
    is_adjective || verb > head + 1 && (is_noun || has_other_subject())
}
