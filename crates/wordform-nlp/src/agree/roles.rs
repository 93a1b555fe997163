//! What it costs to read a word in each role: nothing where the tagger agrees, more where only the
//! dictionary does.

use super::lists::{self, List};
use super::units::Kind;
use super::word::{Form, Number, Word};

/// The cost of going against the tagger on a word that is as often a noun as a verb.
const OVERRULE: i32 = 4;

#[derive(Clone, Copy, Debug)]
pub(super) enum Role {
    OneOf(List),
    Determiner(Option<Number>),
    Adjective,
    Numeral,
    /// A noun before another.
    Modifier,
    Noun(Option<Number>),
    /// A name, code or number that follows a noun, as in `the file notes.txt`.
    Label,
    Pronoun(Option<Number>),
    Adverb,
    Preposition,
    Modal,
    /// A full verb, or a form of `be` or `have` that is not finite.
    Verb(Form),
    Punctuation,
    /// Any word at all, for what the grammar does not cover.
    Stray,
}

impl Word<'_> {
    /// `None` if the word cannot have the role.
    pub fn cost(&self, role: Role) -> Option<i32> {
        let free = |fits: bool| fits.then_some(0);
        let of_number = |number, singular: List, plural: List, either: List| {
            either.has(&self.lower)
                || number != Some(Number::Plural) && singular.has(&self.lower)
                || number != Some(Number::Singular) && plural.has(&self.lower)
        };
        match role {
            Role::OneOf(list) => free(list.has(&self.lower)),
            Role::Determiner(number) => {
                use lists::{OTHER_DETERMINERS, PLURAL_DETERMINERS, SINGULAR_DETERMINERS};
                let fits =
                    of_number(number, SINGULAR_DETERMINERS, PLURAL_DETERMINERS, OTHER_DETERMINERS);
                fits.then_some(if self.lower == "that" && self.tag != "DT" { 2 } else { 0 })
            }
            Role::Pronoun(number) => {
                use lists::{OTHER_PRONOUNS, PLURAL_PRONOUNS, SINGULAR_PRONOUNS};
                let fits = of_number(number, SINGULAR_PRONOUNS, PLURAL_PRONOUNS, OTHER_PRONOUNS)
                    || number.is_none() && lists::OBJECT_PRONOUNS.has(&self.lower);
                fits.then_some(if matches!(self.tag, "PRP" | "NN") { 0 } else { 2 })
            }
            Role::Adjective => self.as_adjective(),
            Role::Numeral => free(self.is_numeral() || matches!(self.tag, "$" | "SYM")),
            Role::Modifier => {
                let is_plural = self.is_plural && !self.is_singular && !self.is_name();
                Some(self.as_noun()? + if is_plural { 3 } else { 0 })
            }
            Role::Noun(number) => match number {
                Some(Number::Singular) if !self.is_singular && !self.is_name() => None,
                Some(Number::Plural) if !self.is_plural && self.kind == Kind::Word => None,
                _ => self.as_noun(),
            },
            Role::Label => free(self.is_label()),
            Role::Adverb => match self.tag {
                "RB" | "RBR" | "RBS" | "RP" | "UH" => Some(0),
                _ if List("not n't please today yesterday tomorrow below above")
                    .has(&self.lower) =>
                {
                    Some(0)
                }
                _ if List("all both each first last still only also now out up")
                    .has(&self.lower) =>
                {
                    Some(1)
                }
                _ => self.lower.ends_with("ly").then_some(2),
            },
            Role::Preposition => match self.tag {
                _ if List("that if because unless while although whether").has(&self.lower) => None,
                "IN" | "TO" => Some(0),
                "RP" => Some(1),
                _ => List("in on at by for from with over including").has(&self.lower).then_some(1),
            },
            Role::Modal => lists::MODALS.has(&self.lower).then_some(0),
            Role::Verb(form) => self.as_verb(form),
            Role::Punctuation => free(!self.text.contains(char::is_alphanumeric)),
            Role::Stray => Some(if self.is_tagged_finite() { 10 } else { 6 }),
        }
    }

    pub fn is_tagged_finite(&self) -> bool {
        matches!(self.tag, "VBZ" | "VBP" | "VBD" | "MD")
    }

    pub fn is_genitive(&self) -> bool {
        matches!(&*self.lower, "'s" | "'")
    }

    /// `API` or `APIs`.
    pub fn is_acronym(&self) -> bool {
        let letters = self.text.strip_suffix('s').unwrap_or(self.text);
        letters.len() > 1 && letters.bytes().all(|byte| byte.is_ascii_uppercase())
    }

    pub fn is_numeral(&self) -> bool {
        self.tag == "CD" || self.kind == Kind::Placeholder
    }

    /// Whether it is a proper name, going by the dictionary where that knows the word.
    pub fn is_name(&self) -> bool {
        let is_tagged = self.tag.starts_with("NNP");
        let is_common = self.noun_uses.noun || self.uses.adjective || !self.forms_are_unknown();
        self.kind != Kind::Word
            || self.text.starts_with(char::is_uppercase)
                && if self.uses.name { is_tagged || !is_common } else { is_tagged && !is_common }
    }

    fn forms_are_unknown(&self) -> bool {
        self.forms.iter().all(|(_, uses)| uses.verb.is_none())
    }

    pub fn is_label(&self) -> bool {
        let is_code = |c: char| c.is_ascii_digit() || "./\\_@#:".contains(c);
        self.kind != Kind::Word
            || self.text.contains(char::is_alphanumeric) && self.text.contains(is_code)
            || self.tag.starts_with("NNP") && self.span.start > 0
    }

    fn as_noun(&self) -> Option<i32> {
        if self.is_closed {
            return None;
        }
        let leaning = self.noun_uses.verb.unwrap_or(-3);
        match self.tag {
            _ if self.is_name() => Some(0),
            "NN" | "NNS" | "NNP" | "NNPS" | "ADD" | "FW" | "GW" => Some(leaning.max(0)),
            "VBG" => Some(OVERRULE - 1),
            "CD" => None,
            _ if self.noun_uses.noun => Some((OVERRULE + leaning).max(2)),
            _ if self.noun_uses.is_known() && self.noun_uses.verb.is_none() => None,
            _ => Some(2 * OVERRULE),
        }
    }

    fn as_adjective(&self) -> Option<i32> {
        let is_participle =
            |&(form, _): &(Form, _)| matches!(form, Form::Participle | Form::Gerund);
        match self.tag {
            _ if self.is_closed => None,
            "JJ" | "JJR" | "JJS" | "AFX" | "VBN" | "VBG" => Some(0),
            _ if self.uses.adjective || self.lower.contains('-') => Some(2),
            _ => self.forms.iter().any(is_participle).then_some(2),
        }
    }

    fn as_verb(&self, form: Form) -> Option<i32> {
        let auxiliary = match (&*self.lower, form) {
            ("be", Form::Base) | ("been" | "had", Form::Participle) | ("being", Form::Gerund) => {
                Some(0)
            }
            ("have" | "do", Form::Base) => Some(if self.tag == "VBP" { 3 } else { 0 }),
            _ => None,
        };
        if self.is_closed {
            return auxiliary;
        }
        let (_, uses) = self.forms.iter().find(|(known, _)| *known == form)?;
        let (tag, twin) = match form {
            Form::Base => ("VB", "VBP"),
            Form::Present(Number::Plural) => ("VBP", "VB"),
            Form::Present(Number::Singular) => ("VBZ", "VBZ"),
            Form::Past => ("VBD", "VBN"),
            Form::Participle => ("VBN", "VBD"),
            Form::Gerund => ("VBG", "VBG"),
        };
        let is_inflected = !matches!(form, Form::Base | Form::Present(_));
        match uses.verb {
            _ if self.tag == tag => Some(0),
            _ if self.tag == twin => Some(1),
            Some(_) if self.tag.starts_with("VB") || is_inflected => Some(2),
            Some(leaning) => Some((OVERRULE - leaning).max(1) + 4 * i32::from(self.is_name())),
            None if is_inflected => Some(3),
            None => (!uses.is_known() && !self.is_label()).then_some(2 * OVERRULE - 1),
        }
    }
}
