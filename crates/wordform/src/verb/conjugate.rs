//! Works out which form a verb is in, and writes another. The project's own verbs come first, then
//! the tables, then the rules.

use std::borrow::Cow;

use super::VerbForm;
use super::head::{head, next_verb, particle_length, split_off_particle};
use crate::inflector::Inflector;
use crate::lexicon::{BRITISH_VERBS, Edit, VERB_BASES, VERBS, first_column, regular};
use crate::noun::is_spelled_out;
use crate::text::{Rewrite, Segments, Word, edit_plain, is_plain};

/// How a word parses as a verb: `wrote` is the past tense of the base `write`.
pub(super) struct Reading<'a> {
    base: Base<'a>,
    /// The forms that it can be, likeliest first, each as its letter from `VerbForm::code`.
    forms: Cow<'static, str>,
}

enum Base<'a> {
    Edit(Edit<'static>),
    Own(&'a str),
}

impl VerbForm {
    pub(super) const fn code(self) -> char {
        match self {
            Self::PastTense => 'd',
            Self::PastParticiple => 'n',
            Self::PresentParticiple => 'g',
            Self::ThirdPerson => 's',
            Self::Base => 'b',
        }
    }
}

impl<'own> Reading<'own> {
    fn of(key: &str) -> Self {
        let (edit, forms) = match VERB_BASES.find(key).map(first_column) {
            Some((edit, forms)) => (Edit::read(edit), forms),
            None => (regular::verb_base(key), ""),
        };
        let forms = match key.as_bytes().last() {
            _ if !forms.is_empty() => forms,
            _ if edit.is_none() => "b",
            Some(b's') => "s",
            Some(b'g') => "g",
            _ => "dn",
        };
        Self { base: Base::Edit(edit), forms: Cow::Borrowed(forms) }
    }

    /// Reads `OKed`, `DMing` or `DMs`, and `SMS`, whose `S` is no ending.
    fn of_initialism(word: &Word<'_>) -> Option<Self> {
        let stem = word.as_str().trim_end_matches(char::is_lowercase);
        let ending = &word.as_str()[stem.len()..];
        let forms = match ending {
            "" if stem.ends_with('S') => "b",
            "ed" => "dn",
            "ing" => "g",
            "s" | "es" => "s",
            _ => return None,
        };
        let base = Base::Edit(Edit::new(ending.len(), ""));
        is_initialism(stem).then_some(Self { base, forms: Cow::Borrowed(forms) })
    }

    pub(super) fn can_be(&self, form: VerbForm) -> bool {
        self.forms.contains(form.code())
    }

    pub(super) fn is_likeliest(&self, form: VerbForm) -> bool {
        self.forms.starts_with(form.code())
    }

    pub(super) fn to_base<'t>(&self, word: &Word<'t>) -> Rewrite<'t, 'own> {
        match self.base {
            Base::Edit(edit) => word.edited(edit),
            Base::Own(base) => word.replaced(base),
        }
    }
}

/// The edit from any form of a built-in verb to its base.
pub(super) fn base_edit(key: &str) -> Edit<'static> {
    VERB_BASES
        .find(key)
        .map_or_else(|| regular::verb_base(key), |entry| Edit::read(first_column(entry).0))
}

/// Rewrites each verb of `drag and drop`. `rewrite` is given the text from one verb to the next.
pub(super) fn each_verb<'a, 'new>(
    text: &'a str,
    rewrite: impl Fn(&'a str) -> Rewrite<'a, 'new>,
) -> Rewrite<'a, 'new> {
    let next = |text: &str| next_verb(&head(text)?);
    if next(text).is_none() {
        return rewrite(text);
    }
    let (mut out, mut rest) = (String::new(), text);
    while !rest.is_empty() {
        let (first, later) = rest.split_at(next(rest).unwrap_or(rest.len()));
        rewrite(first).write(&mut out);
        rest = later;
    }
    Rewrite::owned(out)
}

/// Whether a verb is said letter by letter, as `DM` is. It takes lowercase endings, with no change
/// of spelling: `DMed`.
fn is_initialism(word: &str) -> bool {
    let is_in_capitals = word.bytes().all(|byte| byte.is_ascii_uppercase());
    // The last capital of `DDoS` is said as a letter too.
    word.len() > 1
        && word.ends_with(|last: char| last.is_ascii_uppercase())
        && (!is_in_capitals || is_spelled_out(Word::alone(word).key()))
}

/// The verb that a negative contraction holds: `does` for `doesn't`.
fn negated(key: &str) -> Option<&str> {
    match key {
        "can't" | "cannot" => Some("can"),
        "won't" => Some("will"),
        "shan't" => Some("shall"),
        _ => key.strip_suffix("n't"),
    }
}

fn is_modal(key: &str) -> bool {
    matches!(
        key,
        "can"
            | "could"
            | "may"
            | "might"
            | "must"
            | "ought"
            | "shall"
            | "should"
            | "will"
            | "would"
    )
}

/// The forms of `be` and of negative contractions. The tables go from a base form, so they cannot
/// know that `are` becomes `were`, while `is` becomes `was`.
fn auxiliary(key: &str, form: VerbForm) -> Option<&'static str> {
    Some(match (key, form) {
        ("are" | "were", VerbForm::PastTense) => "were",
        ("aren't", VerbForm::PastTense) => "weren't",
        ("isn't", VerbForm::PastTense) => "wasn't",
        ("don't" | "doesn't", VerbForm::PastTense) => "didn't",
        ("haven't" | "hasn't", VerbForm::PastTense) => "hadn't",
        ("can't", VerbForm::PastTense) => "couldn't",
        ("cannot", VerbForm::PastTense) => "could not",
        ("won't", VerbForm::PastTense) => "wouldn't",
        ("aren't" | "wasn't" | "weren't", VerbForm::ThirdPerson) => "isn't",
        ("don't" | "didn't", VerbForm::ThirdPerson) => "doesn't",
        ("haven't" | "hadn't", VerbForm::ThirdPerson) => "hasn't",
        _ => return None,
    })
}

impl Inflector {
    pub(super) fn read_verb(&self, word: &Word<'_>) -> Reading<'_> {
        let reading = Reading::of_initialism(word).unwrap_or_else(|| Reading::of(word.key()));
        let Some(own) = self.grammar.verbs.find(word.as_str()) else { return reading };
        Reading { base: Base::Own(own.base()), forms: own.codes_of(word.as_str(), self).into() }
    }

    pub(super) fn to_base<'a>(
        &self,
        text: &'a str,
        stays: impl Fn(&Reading) -> bool,
    ) -> Cow<'a, str> {
        let to_base = |text| {
            let Some(head) = head(text) else { return Rewrite::unchanged(text) };
            let reading = self.read_verb(&head);
            if stays(&reading) { head.unchanged() } else { reading.to_base(&head) }
        };
        each_verb(text, to_base).finish()
    }

    pub(super) fn in_form<'a>(&self, text: &'a str, form: VerbForm) -> Cow<'a, str> {
        let is_plain_base = is_plain(text)
            && self.grammar.verbs.is_empty()
            && Reading::of(text).is_likeliest(VerbForm::Base)
            && negated(text).is_none()
            && particle_length(text).is_none();
        if is_plain_base {
            edit_plain(text, self.verb_edit(text, form))
        } else {
            self.conjugate(text, form).finish()
        }
    }

    pub(crate) fn conjugate<'a>(&self, text: &'a str, form: VerbForm) -> Rewrite<'a, '_> {
        each_verb(text, |text| self.conjugate_one(text, form))
    }

    fn conjugate_one<'a>(&self, text: &'a str, form: VerbForm) -> Rewrite<'a, '_> {
        let Some(word) = head(text) else { return Rewrite::unchanged(text) };
        let key = word.key();
        if self.grammar.verbs.find(word.as_str()).is_none() {
            if let Some(auxiliary) = auxiliary(key, form) {
                return word.replaced(auxiliary);
            } else if negated(key).is_some() {
                return word.unchanged();
            } else if let Some(split) = split_off_particle(&word) {
                return Rewrite::owned(self.conjugate_one(&split, form).finish().into_owned());
            }
        }
        let reading = self.read_verb(&word);
        if reading.can_be(VerbForm::Base) {
            self.conjugate_base(&word, form)
        } else if reading.can_be(form) {
            word.unchanged()
        } else {
            let base = reading.to_base(&word).finish();
            Rewrite::owned(self.conjugate_base(&word.within(&base), form).finish().into_owned())
        }
    }

    fn conjugate_base<'a>(&self, base: &Word<'a>, form: VerbForm) -> Rewrite<'a, '_> {
        match self.grammar.verbs.find(base.as_str()).and_then(|own| own.get(form)) {
            Some(own) => base.replaced(own),
            None if is_initialism(base.as_str()) => {
                let ending = match form {
                    VerbForm::Base => "",
                    VerbForm::PresentParticiple => "ing",
                    // The names of these letters end in an `s` or `ch` sound, which takes `es`:
                    // `SMSes`.
                    VerbForm::ThirdPerson if base.key().ends_with(['s', 'x', 'h']) => "es",
                    VerbForm::ThirdPerson => "s",
                    VerbForm::PastTense | VerbForm::PastParticiple => "ed",
                };
                base.followed_by(ending)
            }
            None => base.edited(self.verb_edit(base.key(), form)),
        }
    }

    /// The built-in edit from a base form to `form`.
    pub(super) fn verb_edit(&self, base: &str, form: VerbForm) -> Edit<'static> {
        let british = self.is_british();
        let entry =
            british.then(|| BRITISH_VERBS.find(base)).flatten().or_else(|| VERBS.find(base));
        match (entry, form) {
            (_, VerbForm::Base) => Edit::NONE,
            (Some(entry), _) => entry.split(' ').nth(form as usize).map_or(Edit::NONE, Edit::read),
            (None, VerbForm::PresentParticiple) => regular::present_participle(base, british),
            (None, VerbForm::ThirdPerson) => regular::third_person(base),
            (None, _) => regular::past(base, british),
        }
    }

    pub(super) fn with_will<'a>(&self, text: &'a str) -> Cow<'a, str> {
        let Some(verb) = head(text) else { return Cow::Borrowed(text) };
        let auxiliary = match verb.key() {
            "can" => Some("will be able to"),
            "must" => Some("will have to"),
            "don't" | "doesn't" | "didn't" => Some("won't"),
            "isn't" | "aren't" | "wasn't" | "weren't" => Some("won't be"),
            "hasn't" | "haven't" | "hadn't" => Some("won't have"),
            key if is_modal(negated(key).unwrap_or(key)) => return Cow::Borrowed(text),
            _ => None,
        };
        if let Some(auxiliary) = auxiliary {
            return verb.replaced(auxiliary).finish();
        }
        let base = self.to_base(text, |reading| reading.can_be(VerbForm::Base));
        let Some(first) = Segments::new(&base).next() else { return Cow::Borrowed(text) };
        Cow::Owned(Word::new(&base, first).preceded_by("will ").finish().into_owned())
    }
}
