//! Decides the base of each verb form, and which forms a spelling can be.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::Result;
use wordform::lexicon::edit::Edit;
use wordform::lexicon::{VERB_BASES, is_word};

use super::conjugations::{Verb, Verbs};
use super::draft::{Draft, Role, column, rule_column};
use super::overrides::Overrides;
use super::regular;
use super::sources::{Commonness, Sources};

/// The letter for each of `Verb::forms`, as in the core's `VerbForm::code`.
const CODES: [char; 4] = ['d', 'n', 'g', 's'];

const PREFIXES: [&str; 10] =
    ["auto", "back", "cross", "hand", "mis", "over", "pre", "re", "un", "under"];

/// A spelling as a form of one verb.
struct Reading {
    base: String,
    codes: String,
    role: Role,
    is_ending: bool,
}

#[derive(Default)]
struct Readings(BTreeMap<String, Reading>);

impl Readings {
    /// Adds a reading, unless the spelling already belongs to another verb.
    fn add(&mut self, form: &str, base: &str, codes: &str, role: Role, is_ending: bool) {
        let new = || Reading { base: base.to_owned(), codes: String::new(), role, is_ending };
        let reading = self.0.entry(form.to_owned()).or_insert_with(new);
        for code in codes.chars().filter(|_| reading.base == base) {
            if !reading.codes.contains(code) {
                reading.codes.push(code);
            }
        }
    }

    fn add_verb(&mut self, base: &str, verb: &Verb) {
        for (form, code) in verb.forms.iter().zip(CODES) {
            self.add(form, base, &code.to_string(), verb.role, verb.is_ending);
        }
    }
}

/// The codes that a form's last letter implies, which its entry leaves out.
fn implied_codes(form: &str, base: &str) -> &'static str {
    match form.as_bytes().last() {
        _ if form == base => "b",
        Some(b's') => "s",
        Some(b'g') => "g",
        _ => "dn",
    }
}

fn entry(form: &str, base: &str, codes: &str) -> String {
    match column(form, base) {
        edit if codes == implied_codes(form, base) => edit,
        edit => format!("{edit} {codes}"),
    }
}

fn readings(sources: &Sources, verbs: &Verbs, overrides: &Overrides) -> Result<Readings> {
    let mut readings = Readings::default();
    for item in overrides.items("other forms", 2)? {
        readings.add(item.word, item.forms[0], item.forms[1], Role::Exception, false);
    }
    for base in overrides.words("also past")? {
        readings.add(base, base, "dn", Role::Exception, false);
    }
    let mut best_known_first: Vec<_> = verbs.iter().collect();
    best_known_first.sort_by_key(|(base, verb)| {
        Reverse((
            sources.commonness(base),
            sources.verbs.frequency(base),
            verb.role == Role::Exception,
        ))
    });
    for (base, verb) in &best_known_first {
        match verb.third_person() == *base {
            // A modal such as `will` or `can` has no forms of its own. Only those of the ordinary
            // verb with the same spelling are added: `willed`, `canning`.
            true => verb.forms[1..3].iter().filter(|form| form.len() > base.len() + 1).for_each(
                |form| {
                    readings.add(form, base, implied_codes(form, base), Role::Exception, false);
                },
            ),
            false => readings.add_verb(base, verb),
        }
    }
    for item in overrides.items("british", 1)? {
        readings.add_verb(item.word, &Verb::from_override(&item));
    }
    for (base, verb) in best_known_first.iter().filter(|(base, _)| sources.is_word(base)) {
        if base.ends_with('l') && verb.forms == Verb::regular(base, false).forms {
            readings.add_verb(
                base,
                &Verb { role: verb.role, is_ending: verb.is_ending, ..Verb::regular(base, true) },
            );
        }
        for form in sources.verbs.forms(base).filter(|form| sources.is_word(form)) {
            if !verbs.contains_key(form) && !readings.0.contains_key(form) && form[..1] == base[..1]
            {
                readings.add(form, base, implied_codes(form, base), Role::Exception, false);
            }
        }
    }
    Ok(readings)
}

pub fn draft(sources: &Sources, verbs: &Verbs) -> Result<Draft> {
    let overrides = Overrides::read("verbs")?;
    let mut draft =
        Draft::by_ending("verb_bases", |word| rule_column(word, regular::verb_base(word)));
    for word in overrides.words("not verb forms")? {
        draft.add(word, "0".to_owned(), Role::Exception);
    }
    let mut compounds = Vec::new();
    let base_first = overrides.words("base first")?;
    let listed = overrides.items("other forms", 2)?;
    for (form, Reading { base, mut codes, role, is_ending }) in
        readings(sources, verbs, &overrides)?.0
    {
        let is_listed = listed.iter().any(|item| item.word == form);
        if sources.is_empty() && is_settled(&form, &base, is_listed) {
            continue;
        }
        // The lexicons list `rewound` as a base verb, but it is only a form of `rewind`. `wound`
        // really is both.
        let is_compound_form = form.starts_with("re")
            && !form.starts_with(&base)
            && sources.commonness(&format!("{form}ed")) < Commonness::Uncommon;
        if verbs.contains_key(&form) && !is_compound_form {
            let is_rarer = sources.verbs.frequency(&form) < sources.verbs.frequency(&base)
                && !base_first.contains(&form.as_str());
            codes.insert(if is_rarer { codes.len() } else { 0 }, 'b');
        }
        let entry = entry(&form, &base, &codes);
        if is_ending && is_safe_ending(&form, &base) {
            // `found` is a verb of its own, but an unknown `refound` is a form of `refind`.
            let codes = if form == base { codes.clone() } else { codes.replace('b', "") };
            draft.add_affix(&form, self::entry(&form, &base, &codes));
        }
        // A form that is too risky to match as an ending is listed with each common prefix instead:
        // `unsent`, `backfed`.
        if is_ending && !is_safe_ending(&form, &base) {
            let prefixed =
                PREFIXES.map(|prefix| [&form, &base].map(|word| format!("{prefix}{word}")));
            compounds
                .extend(prefixed.map(|[form, base]| {
                    (self::entry(&form, &base, &codes.replace('b', "")), form)
                }));
        }
        draft.add(&form, entry, role);
    }
    for (entry, form) in compounds {
        let is_other_word = verbs.contains_key(&form) || sources.nouns.words.contains_key(&form);
        if !is_other_word {
            draft.add(&form, entry, Role::Exception);
        }
    }
    for (base, verb) in verbs {
        if sources.is_empty() && is_settled(base, base, false) {
            continue;
        }
        if verb.is_ending {
            draft.add_affix(base, "0".to_owned());
        }
        draft.add(
            base,
            "0".to_owned(),
            if verb.role == Role::Typical { Role::Exception } else { verb.role },
        );
    }
    for word in sources.words(Commonness::Common).filter(|word| has_no_verb_ending(word, sources)) {
        draft.add(word, "0".to_owned(), Role::Exception);
    }
    Ok(draft)
}

/// Whether the committed table's reading of a form should stay, when there are no lexicons to ask.
///
/// It stays if it has this base already. Unless the form is listed by name, it also stays if it has
/// another everyday word for its base, as `routed` has `route` rather than `rout`.
fn is_settled(form: &str, base: &str, is_listed: bool) -> bool {
    let mut columns = VERB_BASES.find(form).into_iter().flat_map(|entry| entry.split(' '));
    let known = columns.next().map_or_else(|| regular::verb_base(form), Edit::read).apply(form);
    let is_also_base = columns.next().is_some_and(|codes| codes.contains('b'));
    known == base || form == base && is_also_base || !is_listed && known != form && is_word(&known)
}

/// Whether an irregular form can be matched at the end of unknown words. Some end too many
/// unrelated words: `bit` in `rabbit`, `sent` in `consent`.
fn is_safe_ending(form: &str, base: &str) -> bool {
    const UNSAFE: [&str; 7] = ["bled", "bound", "bred", "fell", "ground", "sent", "shot"];
    form.len() > 3 && !UNSAFE.contains(&form) || form == base || form == "ran"
}

/// Whether `word` lacks `-ed`, `-ing` and `-s`, or only seems to have one: `hundred`, `sibling`.
fn has_no_verb_ending(word: &str, sources: &Sources) -> bool {
    let Some(stem) = word.strip_suffix("ed").or_else(|| word.strip_suffix("ing")) else {
        return !word.ends_with('s');
    };
    let guess = regular::verb_base(word).apply(word);
    let is_known = |stem: &str| stem.len() > 2 && sources.commonness(stem) > Commonness::Unlisted;
    let stems = [guess, stem.to_owned(), format!("{stem}e")];
    // `unloved` and `uncaring` are made from participles, although `unlove` is no verb.
    !word.starts_with("un") && !stems.iter().any(|stem| stem != word && is_known(stem))
}
