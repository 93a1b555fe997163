//! Decides the four inflected forms of each verb.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashSet};

use anyhow::Result;

use super::draft::{Draft, Role, column};
use super::overrides::{Item, Overrides};
use super::regular;
use super::sounds::{is_vowel, syllables};
use super::sources::{Commonness, Sources};
use super::table::REGULAR;

/// Prefixes to list with each irregular verb that is too short to be matched as a word's ending:
/// `do` gives `redo` and `undo`.
const PREFIXES: [&str; 7] = ["mis", "out", "over", "pre", "re", "un", "under"];

pub type Verbs = BTreeMap<String, Verb>;

#[derive(Clone)]
pub struct Verb {
    /// The past tense, past participle, present participle and third person.
    pub forms: [String; 4],
    pub role: Role,
    pub is_ending: bool,
}

impl Verb {
    pub fn regular(base: &str, british: bool) -> Self {
        let past = regular::past(base, british);
        let edits =
            [past, past, regular::present_participle(base, british), regular::third_person(base)];
        Self { forms: edits.map(|edit| edit.apply(base)), role: Role::Typical, is_ending: false }
    }

    /// The regular verb, with its last consonant doubled or not.
    fn with_doubling(base: &str, doubles: bool) -> Self {
        let stem = [base, if doubles { &base[base.len() - 1..] } else { "" }].concat();
        let mut verb = Self::regular(base, false);
        for (form, ending) in verb.forms.iter_mut().zip(["ed", "ed", "ing"]) {
            *form = format!("{stem}{ending}");
        }
        verb
    }

    pub fn from_override(item: &Item<'_>) -> Self {
        let mut verb = Self::regular(item.word, false);
        if ends_in_short_syllable(item.word) && !item.forms.is_empty() {
            // Every irregular verb is stressed on its last syllable: `beginning`, `upsetting`.
            verb = Self::with_doubling(item.word, true);
        }
        let given = item.forms.iter().chain(item.forms.first().filter(|_| item.forms.len() == 1));
        for (form, given) in verb.forms.iter_mut().zip(given) {
            *form = (*given).to_owned();
        }
        verb.overriding(item)
    }

    fn overriding(self, item: &Item<'_>) -> Self {
        Self { role: Role::Exception, is_ending: item.is_affix, ..self }
    }

    fn prefixed(&self, prefix: &str) -> Self {
        let forms = self.forms.clone().map(|form| format!("{prefix}{form}"));
        Self { forms, role: Role::Exception, is_ending: false }
    }

    pub fn third_person(&self) -> &str {
        &self.forms[3]
    }

    fn entry(&self, base: &str) -> String {
        self.forms.each_ref().map(|form| column(base, form)).join(" ")
    }
}

/// Whether a word ends in one vowel and one consonant that could double.
pub fn ends_in_short_syllable(word: &str) -> bool {
    let ends =
        |vowel: u8, last: u8| is_vowel(vowel) && !is_vowel(last) && !b"chwxy".contains(&last);
    match *word.as_bytes() {
        [.., b'q', b'u', vowel, last] => ends(vowel, last),
        [.., before, vowel, last] => !is_vowel(before) && ends(vowel, last),
        _ => false,
    }
}

pub fn all(sources: &Sources) -> Result<Verbs> {
    let overrides = Overrides::read("verbs")?;
    let mut verbs = Verbs::new();
    let mut add = |base: &str, verb| _ = verbs.entry(base.to_owned()).or_insert(verb);
    for section in ["irregular", "irregular compounds", "spellings", "regular"] {
        for item in overrides.items(section, usize::from(section != "regular"))? {
            add(item.word, Verb::from_override(&item));
        }
    }
    for (section, doubles) in [("doubling", true), ("not doubling", false)] {
        for item in overrides.items(section, 0)? {
            add(item.word, Verb::with_doubling(item.word, doubles).overriding(&item));
        }
    }
    let irregular = overrides.items("irregular", 1)?;
    let listed = sources.verbs.words.keys();
    for base in listed.filter(|base| base.len() > 1 && sources.commonness(base) >= Commonness::Rare)
    {
        let mut verb =
            compound(base, &irregular, sources).unwrap_or_else(|| attested(base, sources));
        if !sources.is_word(base) && verb.role == Role::Typical {
            verb.role = Role::Evidence;
        }
        add(base, verb);
    }
    for item in irregular.iter().filter(|item| !item.is_affix && item.word != "be") {
        for prefix in PREFIXES {
            let (base, verb) =
                (format!("{prefix}{}", item.word), Verb::from_override(item).prefixed(prefix));
            // `re` and `un` go with nearly any verb. The other prefixes need the result to be in a
            // word list.
            let is_plausible = match sources.commonness(&base) {
                _ if sources.is_empty() => false,
                Commonness::Unlisted => {
                    matches!(prefix, "re" | "un") && !sources.is_word(&verb.forms[0])
                }
                _ => sources.commonness(&verb.forms[1]) > Commonness::Unlisted,
            };
            if is_plausible {
                add(&base, verb);
            }
        }
    }
    add_unlisted(&mut verbs, sources);
    Ok(verbs)
}

/// `base` as an irregular verb with a prefix, if that past is better known than the regular one.
fn compound(base: &str, irregular: &[Item<'_>], sources: &Sources) -> Option<Verb> {
    let regular = sources.commonness(&attested(base, sources).forms[0]);
    let compounds = irregular.iter().filter_map(|item| {
        let prefix = base.strip_suffix(item.word).filter(|prefix| prefix.len() > 1)?;
        let is_prefix = PREFIXES.contains(&prefix)
            || sources.commonness(prefix) == Commonness::Common && prefix.len() > 2;
        let verb = Verb::from_override(item).prefixed(prefix);
        let commonness = sources.commonness(&verb.forms[0]);
        let is_listed = sources.verbs.forms(base).any(|form| form == verb.forms[0]);
        let wins = match commonness.cmp(&regular) {
            // The split needs some other evidence, since it may be chance: `mi` and `slay` in
            // `mislay`.
            Ordering::Greater => is_listed || is_prefix || sources.is_word(&verb.forms[1]),
            Ordering::Equal => is_listed || is_prefix && regular == Commonness::Unlisted,
            Ordering::Less => false,
        };
        wins.then_some((prefix.len(), verb))
    });
    compounds.min_by_key(|(prefix, _)| *prefix).map(|(_, verb)| verb)
}

/// The regular forms of a verb. Whether its last consonant doubles is decided by the word lists,
/// then by the lexicons, then by its stress.
fn attested(base: &str, sources: &Sources) -> Verb {
    let mut verb = Verb::regular(base, false);
    if ends_in_short_syllable(base) && syllables(base) > 1 {
        let is_stressed = sources.stresses(base).map(|stresses| stresses.last() != Some(&b'0'));
        let support = |doubles: bool| {
            let spelled = Verb::with_doubling(base, doubles);
            let past = &spelled.forms[0];
            // `unbared` is the past of `unbare`, so it is no evidence about `unbar`.
            let is_other_verb = !doubles && sources.verbs.words.contains_key(&format!("{base}e"));
            let commonness =
                if is_other_verb { Commonness::Unlisted } else { sources.commonness(past) };
            let is_listed =
                sources.verbs.words.get(base).is_some_and(|forms| forms.concat().contains(past));
            (commonness, is_listed, is_stressed == Some(doubles), *past == verb.forms[0])
        };
        verb = Verb::with_doubling(base, support(true) > support(false));
    }
    let with_es = format!("{base}es");
    if base.ends_with('o') && sources.commonness(&with_es) > sources.commonness(verb.third_person())
    {
        verb.forms[3] = with_es;
    } else if sources.ends_in_hard_ch(base) {
        verb.forms[3] = format!("{base}s");
    }
    verb
}

/// Adds the words that no lexicon calls verbs but whose every form is in the word lists.
fn add_unlisted(verbs: &mut Verbs, sources: &Sources) {
    let taken: HashSet<_> = verbs.values().flat_map(|verb| verb.forms.clone()).collect();
    for base in sources.words(Commonness::Uncommon).filter(|base| base.len() > 2) {
        let verb = attested(base, sources);
        if !taken.contains(base)
            && verb.forms.iter().all(|form| sources.is_word(form) && !taken.contains(form))
        {
            verbs.entry(base.to_owned()).or_insert(verb);
        }
    }
}

pub fn drafts(verbs: &Verbs) -> Result<[Draft; 2]> {
    let mut american = Draft::by_ending("verbs", |base| Verb::regular(base, false).entry(base));
    for (base, verb) in verbs {
        let entry = verb.entry(base);
        if verb.is_ending {
            // An ending whose forms are regular is marked `REGULAR` and not written out, so that
            // the rules can still give the British spelling.
            let longer = format!("over{base}");
            let is_regular = entry == Verb::regular(&longer, false).entry(&longer);
            american.add_affix(base, if is_regular { REGULAR.to_owned() } else { entry.clone() });
        }
        american.add(base, entry, verb.role);
    }
    // This table has no rule to fall back on: a verb that it lacks is looked up in the American
    // one.
    let mut british = Draft::by_ending("british_verbs", |_| String::new());
    for item in Overrides::read("verbs")?.items("british", 1)? {
        british.add_override(item.word, Verb::from_override(&item).entry(item.word), item.is_affix);
    }
    Ok([american, british])
}
