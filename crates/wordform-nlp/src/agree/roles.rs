//! What it costs to read a word in each role: nothing where the tagger agrees, more where only the
//! dictionary does.

use super::lists::{self, List};
use super::units::Kind;
use super::uses::NameFrequency;
use super::word::{Form, Number, Word};

/// The tagger chose a role that it often mixes up with this one, as `VB` with `VBP`.
const NEAR_MISS: i32 = 1;
/// The tagger chose another role, but the word's class or ending plainly allows this one.
const ALLOWED: i32 = 2;
/// The tagger chose another role, for a word that is as often a noun as a verb.
const OVERRULE: i32 = 3;
/// The role goes against what is usual for the word, though nothing forbids it.
const UNUSUAL: i32 = 6;
/// Neither the tagger nor the dictionary offers the role.
const UNHEARD_OF: i32 = 9;
/// A plural stands before another noun, as only the likes of `sales` and `settings` often do.
const PLURAL_MODIFIER: i32 = 8;
/// A name is read as a verb.
const NAME_AS_VERB: i32 = 4;
/// The grammar passes over a word that it cannot place, or over a finite verb.
const STRAY_WORD: i32 = 6;
const STRAY_VERB: i32 = 10;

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

/// `cost` if `applies`, and otherwise nothing.
pub(super) fn cost_if(applies: bool, cost: i32) -> i32 {
    if applies { cost } else { 0 }
}

impl Word<'_> {
    /// `None` if the word cannot have the role.
    pub fn cost(&self, role: Role) -> Option<i32> {
        let free = |fits: bool| fits.then_some(0);
        let of_number = |number, singular: List, plural: List, either: List| {
            self.is_in(either)
                || number != Some(Number::Plural) && self.is_in(singular)
                || number != Some(Number::Singular) && self.is_in(plural)
        };
        match role {
            Role::OneOf(list) => free(self.is_in(list)),
            Role::Determiner(number) => {
                use lists::{OTHER_DETERMINERS, PLURAL_DETERMINERS, SINGULAR_DETERMINERS};
                let fits =
                    of_number(number, SINGULAR_DETERMINERS, PLURAL_DETERMINERS, OTHER_DETERMINERS);
                fits.then(|| cost_if(self.lower == "that" && self.tag != "DT", ALLOWED))
            }
            Role::Pronoun(number) => {
                use lists::{OTHER_PRONOUNS, PLURAL_PRONOUNS, SINGULAR_PRONOUNS};
                let fits = of_number(number, SINGULAR_PRONOUNS, PLURAL_PRONOUNS, OTHER_PRONOUNS)
                    || number.is_none() && self.is_in(lists::OBJECT_PRONOUNS);
                fits.then(|| cost_if(!matches!(self.tag, "PRP" | "NN"), ALLOWED))
            }
            Role::Adjective => self.adjective_cost(),
            Role::Numeral => free(self.is_numeral() || matches!(self.tag, "$" | "SYM")),
            Role::Modifier => {
                let cost = self.noun_cost()?;
                let is_plural = self.is_plural() && !self.is_singular() && !self.is_name();
                let is_rare = is_plural && !self.is_in(lists::PLURAL_MODIFIERS);
                Some(cost + cost_if(is_plural, NEAR_MISS) + cost_if(is_rare, PLURAL_MODIFIER))
            }
            Role::Noun(None | Some(Number::Singular)) if self.lower == "one" => Some(NEAR_MISS),
            Role::Noun(number) => self.noun_cost().filter(|_| match number {
                Some(Number::Singular) => self.is_singular() || self.is_name(),
                Some(Number::Plural) => self.is_plural() || self.kind != Kind::Word,
                None => true,
            }),
            Role::Label => free(self.is_label()),
            Role::Adverb => match self.tag {
                "RB" | "RBR" | "RBS" | "RP" | "UH" => Some(0),
                _ if self.is_in(lists::DAYS) || self.is("not n't please below above") => Some(0),
                _ if self.is("all both each first last still only also now out up") => {
                    Some(NEAR_MISS)
                }
                _ => self.lower.ends_with("ly").then_some(ALLOWED),
            },
            Role::Preposition => match self.tag {
                _ if self.is("that if because unless while although whether") => None,
                "IN" | "TO" => Some(0),
                "RP" => Some(NEAR_MISS),
                _ => self.is("in on at by for from with over including").then_some(NEAR_MISS),
            },
            Role::Modal => free(self.is_in(lists::MODALS)),
            Role::Verb(form) => self.verb_cost(form),
            Role::Punctuation => free(self.is_punctuation()),
            Role::Stray => Some(if self.is_tagged_finite() { STRAY_VERB } else { STRAY_WORD }),
        }
    }

    pub fn is_tagged_finite(&self) -> bool {
        matches!(self.tag, "VBZ" | "VBP" | "VBD" | "MD")
    }

    pub fn is_determiner(&self) -> bool {
        self.cost(Role::Determiner(None)).is_some()
    }

    pub fn is_genitive(&self) -> bool {
        matches!(&*self.lower, "'s" | "'")
    }

    pub fn is_capitalised(&self) -> bool {
        self.text.starts_with(char::is_uppercase)
    }

    /// Whether it is in capitals, with or without a plural `s`: `API`, `APIs`.
    pub fn is_acronym(&self) -> bool {
        let letters = self.text.strip_suffix('s').unwrap_or(self.text);
        letters.len() > 1 && letters.bytes().all(|byte| byte.is_ascii_uppercase())
    }

    pub fn is_numeral(&self) -> bool {
        self.tag == "CD"
            || matches!(self.kind, Kind::Placeholder(_))
            || self.text.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Whether it is a proper name, going by the dictionary where that knows the word.
    pub fn is_name(&self) -> bool {
        if self.kind != Kind::Word || !self.is_capitalised() {
            return self.kind != Kind::Word;
        }
        let is_tagged = self.tag.starts_with("NNP");
        let is_common = || self.noun_uses().noun || self.uses().adjective || self.has_verb_form();
        match self.uses().name {
            NameFrequency::Mostly => self.tag.starts_with("NN") || !is_common(),
            NameFrequency::Often => is_tagged,
            NameFrequency::Seldom => is_tagged && !is_common(),
        }
    }

    /// How much likelier it is as a verb in `-s` than as a plural noun: 0, 1 or 2.
    pub fn verb_preference(&self) -> i32 {
        let third = self.as_form(Form::Present(Number::Singular));
        third.and_then(|uses| uses.verb).map_or(0, |verb_bias| (verb_bias + 1).clamp(0, 2))
    }

    /// Whether it is a singular noun that could well be a verb, and seldom goes without `a` or
    /// `the`.
    pub fn wants_determiner(&self) -> bool {
        !self.is_plural()
            && self.uses().verb.is_some_and(|verb_bias| verb_bias >= -1)
            && !self.is_in(lists::MOSTLY_MASS)
            && !self.is_in(lists::BARE_MASS)
    }

    pub fn is_label(&self) -> bool {
        let is_code = |c: char| c.is_ascii_digit() || "./\\_@#:".contains(c);
        self.kind != Kind::Word
            || !self.is_punctuation() && self.text.contains(is_code)
            || self.tag.starts_with("NNP") && !self.opens_line
    }

    fn noun_cost(&self) -> Option<i32> {
        if self.is_closed() {
            return None;
        }
        let uses = self.noun_uses();
        let verb_bias = uses.verb.unwrap_or(-OVERRULE);
        match self.tag {
            _ if self.is_numeral() && self.kind == Kind::Word => None,
            _ if self.is_in(lists::DAYS) => Some(OVERRULE),
            _ if self.is_name() => Some(0),
            "NN" | "NNS" if self.is_determined => Some(0),
            "NN" | "NNS" | "NNP" | "NNPS" | "ADD" | "FW" | "GW" => Some(verb_bias.max(0)),
            "VB" | "VBP" | "VBZ" if self.is_determined => Some(ALLOWED),
            "VBG" => Some(OVERRULE),
            "IN" | "PRP" | "RB" | "UH" | "WDT" | "WP" | "WRB" => None,
            // A sentence's first word is often taken for a command.
            "VB" if uses.noun && self.opens_line => {
                Some((ALLOWED + verb_bias).clamp(NEAR_MISS, OVERRULE))
            }
            _ if uses.noun => Some((OVERRULE + verb_bias).max(ALLOWED)),
            _ if uses.is_known() && uses.verb.is_none() => None,
            "VB" | "VBP" | "VBZ" => Some(UNUSUAL + NEAR_MISS),
            _ => Some(UNHEARD_OF),
        }
    }

    fn adjective_cost(&self) -> Option<i32> {
        match self.tag {
            _ if self.is_closed() => None,
            "JJ" | "JJR" | "JJS" | "AFX" | "VBN" | "VBG" => Some(0),
            _ if self.uses().adjective || self.lower.contains('-') => Some(ALLOWED),
            _ => self.as_form(Form::Participle).or(self.as_form(Form::Gerund)).map(|_| ALLOWED),
        }
    }

    fn verb_cost(&self, form: Form) -> Option<i32> {
        if self.is_closed() {
            return match (&*self.lower, form) {
                ("be", Form::Base)
                | ("been" | "had", Form::Participle)
                | ("being", Form::Gerund) => Some(0),
                ("have" | "do", Form::Base) => Some(cost_if(self.tag == "VBP", OVERRULE)),
                _ => None,
            };
        }
        let uses = self.as_form(form)?;
        let (tag, twin) = match form {
            Form::Base => ("VB", "VBP"),
            Form::Present(Number::Plural) => ("VBP", "VB"),
            Form::Present(Number::Singular) => ("VBZ", "VBZ"),
            Form::Past => ("VBD", "VBN"),
            Form::Participle => ("VBN", "VBD"),
            Form::Gerund => ("VBG", "VBG"),
        };
        let is_inflected = !matches!(form, Form::Base | Form::Present(_));
        let has_no_passive = self.tag == "VBD" && self.is_in(lists::INTRANSITIVE);
        match uses.verb {
            _ if form == Form::Past && uses.seldom_past => Some(UNUSUAL),
            _ if form == Form::Participle && has_no_passive => Some(UNUSUAL),
            Some(verb_bias) if self.tag == tag && !is_inflected => Some((-verb_bias).max(0)),
            _ if self.tag == tag => Some(0),
            _ if self.tag == twin => Some(NEAR_MISS),
            Some(_) if self.tag.starts_with("VB") || is_inflected => Some(ALLOWED),
            Some(verb_bias) => {
                Some((OVERRULE - verb_bias).max(NEAR_MISS) + cost_if(self.is_name(), NAME_AS_VERB))
            }
            None if is_inflected => Some(OVERRULE),
            // A word that the dictionary lacks may be a new verb.
            None => (!uses.is_known()
                && !self.noun_uses().is_known()
                && self.tag.starts_with("NN")
                && !self.is_label())
            .then_some(UNUSUAL),
        }
    }
}
