//! Decides whether a subject can change its number.

use wordform::Inflector;

use super::lists::{self, List};
use super::paths::{Path, Style};
use super::roles::Role;
use super::units::Kind;
use super::word::{Form, Number, Word, is_heading};

/// A subject with a noun for its head, in its sentence.
pub(super) struct Subject<'a> {
    pub words: &'a [Word<'a>],
    pub reading: Path,
    pub head: usize,
    pub number: Number,
    /// Whether the sentence is in capitals or title case.
    pub in_heading: bool,
}

impl<'a> Subject<'a> {
    pub fn new(words: &'a [Word<'a>], reading: Path, number: Number) -> Option<Self> {
        let plain = words.iter().filter(|word| word.kind == Kind::Word);
        let in_heading = is_heading(plain.map(|word| word.text));
        Some(Self { words, reading, head: reading.head?, number, in_heading })
    }

    pub fn noun(&self) -> &Word<'a> {
        &self.words[self.head]
    }

    /// The words before the head. Where there is a possessor, they begin at its `'s`.
    fn modifiers(&self) -> &[Word<'a>] {
        let all = &self.words[self.reading.start..self.head];
        &all[all.iter().rposition(Word::is_genitive).unwrap_or(0)..]
    }

    fn begins_with(&self, words: &'static str) -> bool {
        self.modifiers().first().is_some_and(|word| List(words).has(&word.lower))
    }

    pub fn has_possessor(&self) -> bool {
        self.modifiers().first().is_some_and(Word::is_genitive)
    }

    /// The number that counts the head: not that of `a 5 GB file` or `the error 404 page`.
    fn numeral(&self) -> Option<&Word<'a>> {
        let first = self.modifiers().iter().find(|w| w.is_numeral() || w.tag.starts_with("NN"));
        first.filter(|word| word.is_numeral() && !self.begins_with("a an another this that"))
    }

    fn is_counted(&self) -> bool {
        self.begins_with("a an another") || self.numeral().is_some()
    }

    fn is_bare(&self) -> bool {
        let is_determiner = |word: &Word<'_>| word.cost(Role::Determiner(None)).is_some();
        !self.modifiers().first().is_some_and(is_determiner)
            && !self.has_possessor()
            && self.numeral().is_none()
    }

    pub fn can_take(&self, number: Number, inflector: &Inflector) -> bool {
        let is_fixed = self.is_name()
            || self.is_adjective()
            || self.is_mass()
            || self.is_quantified(inflector);
        let is_held = number != self.number && self.is_referred_to();
        !is_fixed && !is_held && self.numeral_allows(number, inflector)
    }

    /// Whether its singular needs `a` or `an`.
    pub fn needs_article(&self) -> bool {
        let first = &self.words[self.reading.start];
        let is_definite = first.tag == "JJS" || lists::DEFINITE.has(&first.lower);
        self.is_bare() && !is_definite && self.reading.style != Style::Headline
    }

    /// Whether a capital on this word could be due to its place alone.
    pub fn opens_clause(&self, at: usize) -> bool {
        let is_break = |word: &Word<'_>| word.text != "," && word.cost(Role::Punctuation).is_some();
        self.words[..at].last().is_none_or(is_break)
    }

    /// `Alice`, `the Netherlands`, `notes.txt`, `line 3`, `today`.
    fn is_name(&self) -> bool {
        let noun = self.noun();
        if lists::DAYS.has(&noun.lower) || noun.lower == "one" {
            return true;
        }
        let is_code = |c: char| c.is_ascii() && !c.is_ascii_alphabetic() && c != '-';
        let is_proper = if noun.is_acronym() && !self.in_heading {
            self.is_bare() && self.number == Number::Singular || lists::ACRONYM_NAMES.has(noun.text)
        } else {
            let has_capital = noun.text.starts_with(char::is_uppercase) && !self.in_heading;
            noun.is_name() && (!self.in_heading || self.is_bare())
                || has_capital && !self.opens_clause(self.head)
        };
        let label = self.words.get(self.head + 1).filter(|next| next.kind == Kind::Word);
        let is_labelled = label.is_some_and(|next| {
            next.is_numeral() || self.is_bare() && next.is_label() && !self.in_heading
        });
        noun.kind != Kind::Word
            || noun.text.contains(is_code)
            || is_labelled
            || is_proper && !self.is_counted()
    }

    /// `the latest is`. Not `the variable shadows`, where a misread verb is why it was tagged so.
    fn is_adjective(&self) -> bool {
        let next = self.words.get(self.head + 1);
        self.noun().tag.starts_with("JJ") && !next.is_some_and(|next| next.tag.starts_with("NN"))
    }

    fn is_mass(&self) -> bool {
        let noun = self.noun();
        let is_gerund = noun.forms.iter().any(|&(form, _)| form == Form::Gerund);
        let is_mass_if_bare = lists::BARE_MASS.has(&noun.lower)
            || is_gerund && !lists::COUNTED_GERUNDS.has(&noun.lower);
        lists::MOSTLY_MASS.has(&noun.lower) && !self.is_counted()
            || self.number == Number::Singular
                && (self.is_bare() && is_mass_if_bare || self.begins_with("some"))
    }

    /// `each file`, `a few files`, `a number of files`.
    fn is_quantified(&self, inflector: &Inflector) -> bool {
        let (modifiers, is_before_of) = (
            self.modifiers(),
            self.words.get(self.head + 1).is_some_and(|next| next.lower == "of"),
        );
        let before = self.words[..self.reading.start].last();
        // In `the most recent file`, `most` counts nothing.
        let inner =
            modifiers.iter().skip(1).filter(|word| !List("more most less").has(&word.lower));
        before
            .into_iter()
            .chain(modifiers.first())
            .chain(inner)
            .any(|word| lists::COUNTING.has(&word.lower))
            || is_before_of && lists::MEASURES.has(&inflector.singular(&self.noun().lower))
    }

    /// `1 file` stays singular and `3 files` plural, whatever the count.
    fn numeral_allows(&self, number: Number, inflector: &Inflector) -> bool {
        self.numeral().filter(|word| word.kind == Kind::Word).is_none_or(|numeral| {
            let is_zero = List("0 zero").has(&numeral.lower);
            let is_one =
                List("1 one -1").has(&numeral.lower) || is_zero && inflector.takes_singular(0);
            is_one == (number == Number::Singular)
        })
    }

    /// Whether a later word that may not change would clash with another number: `itself`,
    /// `each other`, `are all`, `isn't it?`.
    fn is_referred_to(&self) -> bool {
        let later = &self.words[self.head + 1..];
        let is_pair = |[first, second]: &[Word<'_>; 2]| {
            first.lower == "each" && second.lower == "other"
                || List("are were").has(&first.lower) && List("all both").has(&second.lower)
        };
        let is_tag_question = matches!(later, [.., verb, pronoun, mark]
            if mark.text == "?"
                && List("it they").has(&pronoun.lower)
                && List("n't is are was were does do has have").has(&verb.lower));
        later.iter().any(|word| lists::REFLEXIVES.has(&word.lower))
            || later.array_windows().any(is_pair)
            || is_tag_question
    }
}
