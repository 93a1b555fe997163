//! The evidence on one word of a message: its tag, and what the dictionary says of its forms.
//!
//! Most messages are decided by a few words near a number, so dictionary look-ups are lazy.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

use wordform::{Inflector, VerbForm};

use super::lists::{self, List};
use super::placeholder::PlaceholderKind;
use super::units::{Kind, Unit};
use super::uses::WordUses;
use crate::Tag;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Number {
    Singular,
    Plural,
}

pub(super) const NUMBERS: [Number; 2] = [Number::Singular, Number::Plural];

impl Number {
    pub fn of(is_singular: bool) -> Self {
        if is_singular { Self::Singular } else { Self::Plural }
    }

    pub fn other(self) -> Self {
        Self::of(self == Self::Plural)
    }

    /// A count that takes this number.
    pub fn count(self) -> u8 {
        if self == Self::Singular { 1 } else { 2 }
    }
}

/// The forms of a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Base,
    Present(Number),
    Past,
    Participle,
    Gerund,
}

#[derive(Debug)]
pub(super) struct Word<'a> {
    /// The word without any bracketed ending.
    pub text: &'a str,
    /// The `s` of `file(s)`.
    pub ending: Option<&'a str>,
    pub span: Range<usize>,
    pub kind: Kind,
    /// In lower case, with a plain apostrophe.
    pub lower: Cow<'a, str>,
    pub tag: &'a str,
    pub tagged: Option<Tag<'a>>,
    /// Whether it starts a sentence, a line of a list or a cell of a table.
    pub opens_line: bool,
    /// Whether its sentence is in capitals or title case.
    pub in_heading: bool,
    /// Whether an article or the like is just before it, so that it can hardly be a verb.
    pub is_determined: bool,
    /// Whether it is a count that opens a clause. The models are shown `The` in its place, since
    /// after a number they take the verb of `1 link works` for a plural noun.
    pub is_leading_count: bool,
    inflector: &'a Inflector,
    is_closed: OnceCell<bool>,
    uses: OnceCell<WordUses>,
    noun: OnceCell<AsNoun>,
    forms: OnceCell<Vec<(Form, WordUses)>>,
}

/// A word read as a noun. Some nouns have both numbers.
#[derive(Clone, Copy, Debug)]
struct AsNoun {
    is_singular: bool,
    is_plural: bool,
    is_unit: bool,
    /// The uses of its singular.
    uses: WordUses,
}

impl<'a> Word<'a> {
    pub fn new(source: &'a str, unit: &Unit, inflector: &'a Inflector) -> Self {
        let whole = &source[unit.span.clone()];
        let bracketed = whole.strip_suffix(')').and_then(|open| open.split_once('('));
        let (text, ending) = match bracketed {
            Some((stem, ending))
                if unit.kind == Kind::Word && stem.ends_with(char::is_alphabetic) =>
            {
                (stem, Some(ending))
            }
            _ => (whole, None),
        };
        let lower = match ending {
            _ if unit.kind != Kind::Word => Cow::Borrowed("acme"),
            Some(ending) => without_ending(text, ending).to_lowercase().into(),
            None if text.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase()) => {
                text.into()
            }
            None => text.to_lowercase().replace(['’', 'ʼ'], "'").into(),
        };
        Self {
            text,
            ending,
            span: unit.span.clone(),
            kind: unit.kind,
            lower,
            tag: "",
            tagged: None,
            opens_line: true,
            in_heading: false,
            is_determined: false,
            is_leading_count: false,
            inflector,
            is_closed: OnceCell::new(),
            uses: OnceCell::new(),
            noun: OnceCell::new(),
            forms: OnceCell::new(),
        }
    }

    /// What the models read: a name or a number in place of a quotation or a placeholder.
    pub fn shown(&self) -> &str {
        match self.kind {
            _ if self.is_leading_count => "The",
            Kind::Placeholder(PlaceholderKind::Count | PlaceholderKind::Number) => "2",
            Kind::Placeholder(_) | Kind::Quotation => "Acme",
            Kind::Word if self.in_heading && !self.opens_line || self.ending.is_some() => {
                &self.lower
            }
            Kind::Word => self.text,
        }
    }

    pub fn set_tag(&mut self, tag: Tag<'a>) {
        self.tag = match self.kind {
            Kind::Word if self.is_leading_count => "CD",
            Kind::Word => tag.tag(),
            _ => "NNP",
        };
        self.tagged = Some(tag);
    }

    /// Whether it is plain digits, or a placeholder for a number.
    pub fn is_plain_count(&self) -> bool {
        matches!(self.kind, Kind::Placeholder(PlaceholderKind::Count | PlaceholderKind::Number))
            || self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// The word as it is written when it takes no ending: `entry` for `entr(y/ies)`.
    pub fn bare(&self) -> Cow<'a, str> {
        self.ending.map_or(self.text.into(), |ending| without_ending(self.text, ending))
    }

    /// The noun in a number, as it should be written.
    pub fn in_number(&self, number: Number) -> String {
        let bare = self.bare();
        let inflect = |part: &str| match number {
            // An acronym may look like a word or like a plural: `AID`, `DNS`.
            _ if self.is_acronym() && !self.in_heading => {
                let stem = part.strip_suffix('s').unwrap_or(part);
                if number == Number::Plural { format!("{stem}s") } else { stem.to_owned() }
            }
            Number::Plural if self.ending.is_some_and(|ending| ending == "es") => {
                format!("{part}es")
            }
            _ => self.inflector.plural_for(part, number.count()).into_owned(),
        };
        // Both of `photo/video` are counted, but only the first of `files/sec`.
        let is_rate = |part: &str| part.len() < 3 || lists::UNITS.has(part);
        let parts = bare.split('/').enumerate();
        let parts =
            parts.map(
                |(at, part)| if at > 0 && is_rate(part) { part.to_owned() } else { inflect(part) },
            );
        parts.collect::<Vec<_>>().join("/")
    }

    /// Whether it is a word such as `kg` or `USD`, which has a plural but keeps its form after a
    /// count.
    pub fn is_unit_symbol(&self) -> bool {
        self.kind == Kind::Word
            && self.inflector.plural_for(self.text, 2) == self.text
            && self.inflector.plural_for(self.text, 1) == self.text
            && (self.inflector.plural(self.text) != self.text
                || self.inflector.singular(self.text) != self.text)
    }

    pub fn is(&self, words: &'static str) -> bool {
        List(words).has(&self.lower)
    }

    pub fn is_in(&self, list: List) -> bool {
        list.has(&self.lower)
    }

    /// Whether it is a function word or punctuation (a "closed class"), and so is not a noun, an
    /// adjective or a main verb.
    pub fn is_closed(&self) -> bool {
        *self.is_closed.get_or_init(|| {
            // The acronyms `IT` and `US` are not pronouns.
            if self.is_acronym() && !self.in_heading {
                return false;
            }
            let word = self.first_part();
            self.is_punctuation()
                || self.tag == "MD"
                || lists::CLOSED.iter().any(|list| list.has(word))
        })
    }

    pub fn is_punctuation(&self) -> bool {
        !self.lower.contains(char::is_alphanumeric)
    }

    /// The uses of the word as it stands.
    pub fn uses(&self) -> WordUses {
        *self.uses.get_or_init(|| self.look_up(&self.lower))
    }

    /// The uses of its singular.
    pub fn noun_uses(&self) -> WordUses {
        self.as_noun().uses
    }

    pub fn is_singular(&self) -> bool {
        self.as_noun().is_singular
    }

    pub fn is_plural(&self) -> bool {
        self.as_noun().is_plural
    }

    /// The number that it is written in, if it is a noun that shows one.
    pub fn number(&self) -> Option<Number> {
        (self.is_singular() != self.is_plural() && self.ending.is_none())
            .then(|| Number::of(self.is_singular()))
    }

    /// Whether it is a noun that measures, in either number.
    pub fn is_unit(&self) -> bool {
        self.as_noun().is_unit
    }

    /// Whether its singular is in the list.
    pub fn is_noun_in(&self, list: List) -> bool {
        self.is_in(list)
            || self.is_plural() && list.has(&self.inflector.singular(self.first_part()))
    }

    /// The uses of its verb, if it can be this form of one.
    pub fn as_form(&self, form: Form) -> Option<WordUses> {
        self.forms().iter().find(|(known, _)| *known == form).map(|&(_, uses)| uses)
    }

    /// Whether it can be some form of a known verb.
    pub fn has_verb_form(&self) -> bool {
        self.forms().iter().any(|(_, uses)| uses.verb.is_some())
    }

    /// Each form that it could be, with the uses of that form's verb.
    pub fn forms(&self) -> &[(Form, WordUses)] {
        self.forms.get_or_init(|| match self.kind {
            Kind::Word if self.ending.is_some() => {
                NUMBERS.map(|number| (Form::Present(number), self.uses())).to_vec()
            }
            Kind::Word => forms(&self.lower, self.inflector),
            _ => Vec::new(),
        })
    }

    /// The first of `photos/videos`, which stands for both.
    fn first_part(&self) -> &str {
        match self.lower.bytes().position(|byte| byte == b'/') {
            Some(end @ 1..) => &self.lower[..end],
            _ => &self.lower,
        }
    }

    fn look_up(&self, word: &str) -> WordUses {
        match self.kind {
            // The dictionary has `plugin` for `plug-in`.
            Kind::Word if word.contains('-') => WordUses::of(&word.replace('-', "")),
            Kind::Word => WordUses::of(word),
            _ => WordUses::default(),
        }
    }

    fn as_noun(&self) -> AsNoun {
        *self.noun.get_or_init(|| {
            let word = self.first_part();
            let is_plural = self.inflector.is_plural(word);
            let singular = if is_plural { self.inflector.singular(word) } else { word.into() };
            let uses = if singular == self.lower { self.uses() } else { self.look_up(&singular) };
            AsNoun {
                is_singular: !is_plural && !self.is_punctuation(),
                is_plural: is_plural || self.ending.is_some() || self.is_in(lists::UNCHANGING),
                is_unit: lists::UNITS.has(&singular),
                uses,
            }
        })
    }
}

/// `file` for `file(s)`, and `entry` for `entry(ies)`, `entr(ies)` and `entr(y/ies)`.
fn without_ending<'a>(stem: &'a str, ending: &str) -> Cow<'a, str> {
    if ending.to_ascii_lowercase().ends_with("ies") && !stem.ends_with(['y', 'Y']) {
        format!("{stem}{}", if ending.ends_with('S') { 'Y' } else { 'y' }).into()
    } else {
        stem.into()
    }
}

fn forms(word: &str, inflector: &Inflector) -> Vec<(Form, WordUses)> {
    // A hyphenated verb, such as `auto-renews`, is looked up by its last part.
    let uses = |base: &str| WordUses::of(base.rsplit('-').next().unwrap_or(base));
    let mut forms = Vec::new();
    for (form, asked) in [
        (Form::Present(Number::Singular), VerbForm::ThirdPerson),
        (Form::Past, VerbForm::PastTense),
        (Form::Participle, VerbForm::PastParticiple),
        (Form::Gerund, VerbForm::PresentParticiple),
    ] {
        let base = inflector.base_form_of(word, asked);
        let fits = match form {
            Form::Present(_) => base != word && inflector.third_person(&base) == word,
            Form::Past => inflector.past_tense(&base) == word,
            Form::Participle => inflector.past_participle(&base) == word,
            _ => base != word && inflector.present_participle(&base) == word,
        };
        let is_regular_past = matches!(form, Form::Past | Form::Participle) && word.ends_with("ed");
        if fits || is_regular_past && base != word {
            forms.push((form, uses(&base)));
        }
    }
    let own = uses(word);
    if forms.is_empty() || own.verb.is_some() {
        forms.extend([Form::Base, Form::Present(Number::Plural)].map(|form| (form, own)));
    }
    forms
}
