//! Gathers the evidence on each word of a message: its tag, its place in the tree, and its forms.

use std::ops::Range;

use wordform::{Inflector, VerbForm};

use super::lists::{self, List};
use super::units::{Kind, Unit};
use super::uses::Uses;
use crate::{Dependency, Parser, Tagger};

/// What the models read in place of a quotation or a placeholder.
const STAND_IN: &str = "Acme";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Number {
    Singular,
    Plural,
}

pub(super) const NUMBERS: [Number; 2] = [Number::Singular, Number::Plural];

/// The forms of a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Base,
    Present(Number),
    Past,
    Participle,
    Gerund,
}

/// Where the parser put a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// The root, or one of its auxiliaries.
    Root,
    /// The subject of the root.
    Subject,
    /// A predicate that is coordinated with the root, or one of its auxiliaries.
    Conjunct,
    Elsewhere,
}

#[derive(Debug)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub span: Range<usize>,
    pub kind: Kind,
    /// In lower case, with a plain apostrophe.
    pub lower: String,
    pub tag: &'a str,
    pub place: Place,
    /// Whether it belongs to a closed class, and so is no noun, adjective or full verb.
    pub is_closed: bool,
    /// Whether an article or the like is just before it, so that it can hardly be a verb.
    pub is_determined: bool,
    /// Its number as a noun. Some nouns have both.
    pub is_singular: bool,
    pub is_plural: bool,
    /// The uses of the word as it stands, and of its singular.
    pub uses: Uses,
    pub noun_uses: Uses,
    /// Each form that it could be, with the uses of that form's verb.
    pub forms: Vec<(Form, Uses)>,
}

/// Whether a sentence is in capitals or title case, so that its capitals say nothing.
pub(super) fn is_heading<'a>(words: impl Iterator<Item = &'a str> + Clone) -> bool {
    let long = words.filter(|word| word.len() > 3 || lists::AUXILIARIES.has(word));
    let count = |case: fn(char) -> bool| long.clone().filter(|word| word.starts_with(case)).count();
    count(char::is_uppercase) > 1 && count(char::is_lowercase) == 0
}

pub(super) fn words<'a>(
    sentence: &'a str,
    units: &[Unit],
    (tagger, parser): (&'a Tagger, &Parser),
    inflector: &Inflector,
) -> Vec<Word<'a>> {
    let text =
        |unit: &Unit| if unit.kind == Kind::Word { &sentence[unit.span.clone()] } else { STAND_IN };
    let mut shown: Vec<_> = units.iter().map(text).collect();
    let lowered: Vec<_> =
        shown.iter().map(|text| text.to_lowercase().replace(['’', 'ʼ'], "'")).collect();
    if is_heading(shown.iter().copied()) {
        for ((shown, lower), unit) in shown.iter_mut().zip(&lowered).zip(units).skip(1) {
            if unit.kind == Kind::Word {
                *shown = lower;
            }
        }
    }
    let tags = tagger.tag(&shown);
    let tree = parser.parse(&shown, &tags);
    let word = |(at, (unit, lower)): (usize, (&Unit, &String))| {
        let tag = if unit.kind == Kind::Word { tags[at].tag() } else { "NNP" };
        Word {
            text: &sentence[unit.span.clone()],
            span: unit.span.clone(),
            kind: unit.kind,
            tag,
            place: place(&tree, at),
            is_closed: is_closed(lower, tag),
            is_determined: at > 0 && lists::NEVER_ALONE.has(&lowered[at - 1]),
            is_singular: inflector.is_singular(lower),
            is_plural: inflector.is_plural(lower) || lists::UNCHANGING.has(lower),
            uses: Uses::of(lower),
            noun_uses: Uses::of(&inflector.singular(lower)),
            forms: if unit.kind == Kind::Word { forms(lower, inflector) } else { Vec::new() },
            lower: lower.clone(),
        }
    };
    units.iter().zip(&lowered).enumerate().map(word).collect()
}

fn place(tree: &[Dependency<'_>], at: usize) -> Place {
    let (word, head) = (tree[at], tree[at].head());
    let under_root = head.is_some_and(|head| tree[head].head().is_none());
    match (word.relation(), head) {
        (_, None) => Place::Root,
        ("nsubj" | "nsubj:pass" | "nsubj:outer" | "csubj", _) if under_root => Place::Subject,
        ("conj", _) if under_root => Place::Conjunct,
        ("aux" | "aux:pass" | "cop", Some(head)) => place(tree, head),
        _ => Place::Elsewhere,
    }
}

fn is_closed(lower: &str, tag: &str) -> bool {
    const CLOSED: [List; 9] = [
        lists::SINGULAR_DETERMINERS,
        lists::PLURAL_DETERMINERS,
        lists::OTHER_DETERMINERS,
        lists::SINGULAR_PRONOUNS,
        lists::OBJECT_PRONOUNS,
        lists::CONJUNCTIONS,
        lists::AUXILIARIES,
        List(
            "i you we they who how if because more lets ya not n't there here please to of in on at for with by from",
        ),
        List("'s 're 've 'm did cannot could would should shall might"),
    ];
    !lower.contains(char::is_alphanumeric)
        || tag == "MD"
        || CLOSED.iter().any(|list| list.has(lower))
}

fn forms(word: &str, inflector: &Inflector) -> Vec<(Form, Uses)> {
    // The last part of `auto-renews` says how it is used.
    let uses = |base: &str| Uses::of(base.rsplit('-').next().unwrap_or(base));
    let mut forms = Vec::new();
    for (form, asked) in [
        (Form::Present(Number::Singular), VerbForm::ThirdPerson),
        (Form::Past, VerbForm::PastTense),
        (Form::Participle, VerbForm::PastParticiple),
        (Form::Gerund, VerbForm::PresentParticiple),
    ] {
        let base = inflector.base_form_of(word, asked);
        let fits = match form {
            Form::Present(_) => inflector.third_person(&base) == word && base != word,
            Form::Past => inflector.past_tense(&base) == word,
            Form::Participle => inflector.past_participle(&base) == word,
            _ => inflector.present_participle(&base) == word,
        };
        let is_regular_past = matches!(form, Form::Past | Form::Participle) && word.ends_with("ed");
        if fits || is_regular_past && base != word {
            forms.push((form, uses(&base)));
        }
    }
    if forms.is_empty() || uses(word).verb.is_some() {
        forms.extend([Form::Base, Form::Present(Number::Plural)].map(|form| (form, uses(word))));
    }
    forms
}
