//! What it costs to read a word in each role: nothing where the tagger agrees, more where only the
//! dictionary does.

use super::lists::{self, List};
use super::units::Kind;
use super::uses::Naming;
use super::word::{Form, Number, Word};

/// The cost of going against the tagger on a word that is as often a noun as a verb.
const OVERRULE: i32 = 3;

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
                let is_rare = is_plural && !lists::PLURAL_MODIFIERS.has(&self.lower);
                Some(self.as_noun()? + i32::from(is_plural) + 8 * i32::from(is_rare))
            }
            Role::Noun(None | Some(Number::Singular)) if self.lower == "one" => Some(1),
            Role::Noun(number) => match number {
                Some(Number::Singular) if !self.is_singular && !self.is_name() => None,
                Some(Number::Plural) if !self.is_plural && self.kind == Kind::Word => None,
                _ => self.as_noun(),
            },
            Role::Label => free(self.is_label()),
            Role::Adverb => match self.tag {
                "RB" | "RBR" | "RBS" | "RP" | "UH" => Some(0),
                _ if lists::DAYS.has(&self.lower) => Some(0),
                _ if List("not n't please below above").has(&self.lower) => Some(0),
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
        self.tag == "CD"
            || self.kind == Kind::Placeholder
            || self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Whether it is a proper name, going by the dictionary where that knows the word.
    pub fn is_name(&self) -> bool {
        let is_tagged = self.tag.starts_with("NNP");
        let is_verb = self.forms.iter().any(|(_, uses)| uses.verb.is_some());
        let is_common = self.noun_uses.noun || self.uses.adjective || is_verb;
        let is_name = match self.uses.name {
            Naming::Mostly => self.tag.starts_with("NN") || !is_common,
            Naming::Often => is_tagged,
            Naming::Seldom => is_tagged && !is_common,
        };
        self.kind != Kind::Word || is_name && self.text.starts_with(char::is_uppercase)
    }

    /// How much likelier it is as a verb in `-s` than as a plural noun, if at all.
    pub fn pull_as_verb(&self) -> i32 {
        let third = self.forms.iter().find(|(form, _)| *form == Form::Present(Number::Singular));
        third.and_then(|(_, uses)| uses.verb).map_or(0, |leaning| (leaning + 1).clamp(0, 2))
    }

    /// Whether it is a singular noun that could well be a verb, and seldom goes without `a` or `the`.
    pub fn wants_determiner(&self) -> bool {
        !self.is_plural
            && self.uses.verb.is_some_and(|leaning| leaning >= -1)
            && ![lists::MOSTLY_MASS, lists::BARE_MASS].iter().any(|list| list.has(&self.lower))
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
            _ if self.is_numeral() && self.kind == Kind::Word => None,
            _ if lists::DAYS.has(&self.lower) => Some(OVERRULE),
            _ if self.is_name() => Some(0),
            "NN" | "NNS" if self.is_determined => Some(0),
            "NN" | "NNS" | "NNP" | "NNPS" | "ADD" | "FW" | "GW" => Some(leaning.max(0)),
            "VB" | "VBP" | "VBZ" if self.is_determined => Some(2),
            "VBG" => Some(OVERRULE),
            "IN" | "PRP" | "RB" | "UH" | "WDT" | "WP" | "WRB" => None,
            // A sentence's first word is often taken for a command.
            "VB" if self.noun_uses.noun && self.span.start == 0 => {
                Some(OVERRULE.min(2 + leaning).max(1))
            }
            _ if self.noun_uses.noun => Some((OVERRULE + leaning).max(2)),
            _ if self.noun_uses.is_known() && self.noun_uses.verb.is_none() => None,
            "VB" | "VBP" | "VBZ" => Some(2 * OVERRULE + 1),
            _ => Some(3 * OVERRULE),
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
            // `The tickets cost $20` is likelier present than past.
            _ if form == Form::Past && List("cost fit").has(&self.lower) => Some(2 * OVERRULE),
            _ if form == Form::Participle
                && self.tag == "VBD"
                && lists::INTRANSITIVE.has(&self.lower) =>
            {
                Some(2 * OVERRULE)
            }
            Some(leaning) if self.tag == tag && !is_inflected => Some((-leaning).max(0)),
            _ if self.tag == tag => Some(0),
            _ if self.tag == twin => Some(1),
            Some(_) if self.tag.starts_with("VB") || is_inflected => Some(2),
            Some(leaning) => Some((OVERRULE - leaning).max(1) + 4 * i32::from(self.is_name())),
            None if is_inflected => Some(3),
            None => (!uses.is_known()
                && !self.noun_uses.is_known()
                && self.tag.starts_with("NN")
                && !self.is_label())
            .then_some(2 * OVERRULE),
        }
    }
}
