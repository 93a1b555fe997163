//! Decides each noun's plural, and each plural's singular.

use std::cmp::Reverse;

use anyhow::Result;

use super::conjugations::Verbs;
use super::draft::{Draft, Role, column, rule_column};
use super::edit::Edit;
use super::overrides::Overrides;
use super::sources::{Commonness, Sources};
use super::{names, regular};

/// The three noun tables, which are filled in together so that they agree.
pub struct Nouns {
    plurals: Draft,
    other_plurals: Draft,
    singulars: Draft,
}

impl Nouns {
    pub fn knows(&self, word: &str) -> bool {
        self.singulars.knows(word)
    }

    fn has_unchanging_ending(&self, word: &str) -> bool {
        self.plurals.guess(word).1 == "0"
    }

    /// Records the plural under a classical switch, or with a `capital`.
    pub fn add_other_plural(&mut self, singular: &str, condition: &str, plural: &str) {
        let entry = format!("{condition} {}", column(singular, plural));
        self.other_plurals.add_override(singular, entry, singular == "person");
    }

    pub fn add_singular(&mut self, singular: &str, plural: &str, role: Role) {
        // An unknown noun should take the regular plural. Every word here is an `Exception`, so
        // that this table learns no endings and has only those of the overrides.
        self.plurals.add(singular, column(singular, plural), Role::Exception);
        self.singulars.add(singular, "0".to_owned(), role);
    }

    pub fn add_plural(&mut self, plural: &str, singular: &str, role: Role) {
        self.plurals.add(plural, "0".to_owned(), Role::Exception);
        self.singulars.add(plural, column(plural, singular), role);
    }

    fn add_override(&mut self, singular: &str, plurals: &[&str], is_ending: bool) {
        self.plurals.add_override(singular, column(singular, plurals[0]), is_ending);
        self.singulars.add_override(singular, "0".to_owned(), is_ending && singular.ends_with('s'));
        for plural in plurals {
            self.plurals.add_override(
                plural,
                "0".to_owned(),
                is_ending && !is_plain_plural(plural),
            );
            self.singulars.add_override(plural, column(plural, singular), is_ending);
        }
    }
}

fn is_plain_plural(word: &str) -> bool {
    !regular::singular(word).is_none()
}

/// The regular plural of a word that is known to be singular.
pub fn regular_plural(singular: &str) -> String {
    match regular::plural(singular) {
        edit if edit.is_none() => format!("{singular}es"),
        edit => edit.apply(singular),
    }
}

pub fn drafts(sources: &Sources, verbs: &Verbs) -> Result<[Draft; 3]> {
    let overrides = Overrides::read("nouns")?;
    let mut nouns = Nouns {
        plurals: Draft::by_ending("plurals", |word| rule_column(word, regular::plural(word))),
        singulars: Draft::by_ending("singulars", |word| rule_column(word, regular::singular(word))),
        other_plurals: Draft::by_ending("other_plurals", |_| String::new()),
    };
    let listed = listed_nouns(sources);
    add_other_plurals(&mut nouns, &overrides, &listed, sources)?;
    add_overrides(&mut nouns, &overrides)?;
    add_listed(&mut nouns, &listed, sources);
    // Any verb may be used as a noun: `retries`, `refreshes`.
    for (base, verb) in verbs.iter().filter(|(base, _)| sources.is_word(base)) {
        if verb.third_person().starts_with(base.as_str()) {
            nouns.add_plural(verb.third_person(), base, Role::Typical);
        }
    }
    names::add(&mut nouns, sources);
    names::add_names_in_man(&mut nouns, sources);
    // Records words such as `bitumen` and `pumice` as singulars, or the endings `-men` and `-mice`
    // would treat them as plurals.
    for word in sources.words(Commonness::Common).filter(|word| !word.ends_with('s')) {
        if !sources.is_word(&Edit::read(nouns.singulars.guess(word).1).apply(word)) {
            nouns.singulars.add(word, "0".to_owned(), Role::Exception);
        }
    }
    Ok([nouns.plurals, nouns.other_plurals, nouns.singulars])
}

/// A noun of the lexicons, with its plurals, the usual one first.
struct Listed<'a> {
    singular: &'a str,
    plurals: Vec<String>,
}

/// The nouns, the best known first.
fn listed_nouns(sources: &Sources) -> Vec<Listed<'_>> {
    let singulars = sources.nouns.words.keys().filter(|word| {
        sources.is_word(word) && word.len() > 1
            || sources.commonness(word) == Commonness::Rare && word.len() > 5
    });
    let mut listed: Vec<_> = singulars
        .map(|singular| Listed { singular, plurals: plurals(singular, sources) })
        .collect();
    listed.sort_by_key(|noun| {
        Reverse((sources.commonness(noun.singular), sources.nouns.frequency(noun.singular)))
    });
    listed
}

/// The plurals that the word lists have, the commonest first. The regular one wins a tie.
fn plurals(singular: &str, sources: &Sources) -> Vec<String> {
    let listed: Vec<_> = sources.nouns.forms(singular).filter(|&form| form != singular).collect();
    let regular = match sources.ends_in_hard_ch(singular) {
        true => format!("{singular}s"),
        false => regular_plural(singular),
    };
    let mut plurals = vec![regular.clone()];
    plurals.extend(singular.strip_suffix("man").map(|stem| format!("{stem}men")));
    plurals.extend(singular.ends_with("ch").then(|| format!("{singular}s")));
    // The lexicons also list the plurals of variant spellings, such as `chillies` under `chile`.
    // Those are dropped.
    let is_own = |form: &str| {
        let shared = singular.bytes().zip(form.bytes()).take_while(|(a, b)| a == b).count();
        let other =
            form.strip_suffix('s').filter(|other| *other != singular && !other.ends_with('e'));
        shared > 0
            && singular.len() - shared <= 4
            && other.is_none_or(|other| !sources.nouns.words.contains_key(other))
    };
    plurals.extend(listed.iter().filter(|form| is_own(form)).map(|&form| form.to_owned()));
    plurals.retain(|plural| sources.commonness(plural) > Commonness::Unlisted);
    plurals.sort_by_key(|plural| {
        // The regular plural is ruled out only if SPECIALIST lists others and not it. WordNet lists
        // only irregular forms, so a form that it lacks may still be right.
        let is_refuted = *plural == regular
            && sources.nouns.words[singular].iter().flatten().any(|form| form != singular)
            && !listed.contains(&plural.as_str());
        let is_other_word = *plural != regular && has_own_plural(plural, sources);
        Reverse((!is_other_word, sources.commonness(plural), !is_refuted))
    });
    plurals.dedup();
    plurals
}

/// Whether `word` is a well-known singular in its own right, as `cola` is beside `colon`.
fn has_own_plural(word: &str, sources: &Sources) -> bool {
    sources.nouns.words.contains_key(word)
        && sources.commonness(&regular_plural(word))
            >= sources.commonness(word).max(Commonness::Uncommon)
}

fn add_other_plurals(
    nouns: &mut Nouns,
    overrides: &Overrides,
    listed: &[Listed<'_>],
    sources: &Sources,
) -> Result<()> {
    const ANCIENT_ENDINGS: [&str; 10] =
        ["a", "ae", "i", "im", "ces", "des", "ges", "aux", "eux", "ot"];
    for item in overrides.items("ancient", 1)? {
        nouns.add_other_plural(item.word, "ancient", item.forms[0]);
    }
    for item in overrides.items("persons", 1)? {
        nouns.add_other_plural(item.word, "persons", &regular_plural(item.word));
    }
    for word in overrides.words("herd")? {
        nouns.add_other_plural(word, "herd", word);
    }
    names::add_other_plurals(nouns, &overrides.words("names")?, sources);
    let never = overrides.words("never ancient")?;
    for noun in listed.iter().filter(|noun| !never.contains(&noun.singular)) {
        let is_ancient = |plural: &&String| {
            **plural != regular_plural(noun.singular)
                && ANCIENT_ENDINGS.iter().any(|ending| plural.ends_with(ending))
                && sources.is_word(plural)
        };
        if let Some(plural) = noun.plurals.iter().find(is_ancient) {
            nouns.add_other_plural(noun.singular, "ancient", plural);
        }
    }
    Ok(())
}

fn add_overrides(nouns: &mut Nouns, overrides: &Overrides) -> Result<()> {
    for item in overrides.items("preferred", 1)? {
        nouns.add_plural(item.word, item.forms[0], Role::Exception);
    }
    for item in overrides.items("plural only", 0)? {
        nouns.singulars.add_override(item.word, "0 only".to_owned(), item.is_affix);
        nouns.add_override(item.word, &[item.word], item.is_affix);
    }
    for section in ["unchanging", "mass", "unchanged"] {
        for item in overrides.items(section, 0)? {
            nouns.add_override(item.word, &[item.word], item.is_affix);
        }
    }
    for section in ["plurals", "persons", "herd", "singulars"] {
        for item in overrides.items(section, 0)? {
            let regular = regular_plural(item.word);
            let plurals = if item.forms.is_empty() { vec![&*regular] } else { item.forms };
            nouns.add_override(item.word, &plurals, item.is_affix);
        }
    }
    for name in overrides.words("names")? {
        let plural = regular_plural(name);
        nouns.add_singular(name, &plural, Role::Exception);
        if name.ends_with('s') {
            nouns.add_plural(&plural, name, Role::Exception);
        }
    }
    for item in overrides.items("ancient", 1)? {
        nouns.add_override(item.word, &[&regular_plural(item.word), item.forms[0]], false);
    }
    Ok(())
}

fn add_listed(nouns: &mut Nouns, listed: &[Listed<'_>], sources: &Sources) {
    let role =
        |noun: &Listed<'_>, plural: &str| match plural.ends_with('s') && plural != noun.singular {
            true => Role::Typical,
            false => Role::Exception,
        };
    // A lexicon's headword may be a plural (`glasses`) or only look like one (`gas`, `opera`).
    for noun in listed {
        for plural in &noun.plurals {
            let is_better_known = sources.commonness(plural) > sources.commonness(noun.singular);
            let is_other_noun = has_own_plural(plural, sources)
                || is_better_known
                    && !is_plain_plural(plural)
                    && sources.nouns.words.contains_key(plural);
            // A short foreign plural is more likely to be met as a name: `bani`, `ora`, `soli`.
            let is_worth_an_entry = is_plain_plural(plural)
                || plural.len() > 5
                || sources.commonness(plural) == Commonness::Common
                || *plural == noun.plurals[0];
            if !is_other_noun && is_worth_an_entry {
                nouns.add_plural(plural, noun.singular, role(noun, plural));
            }
        }
    }
    for noun in listed {
        let singular = noun.singular;
        let stem = regular::singular(singular).apply(singular);
        let looks_plural = stem != singular;
        match noun.plurals.first() {
            // A noun with an ending that the overrides say never changes, such as `-ness`, gets no
            // plural unless one is in common use. `catfishes` is common, but means kinds of
            // catfish, so it is ignored. The `men` of `foramen` is not the plural ending.
            Some(plural)
                if nouns.has_unchanging_ending(singular)
                    && !singular.ends_with("men")
                    && (sources.commonness(plural) < Commonness::Common
                        || ["fish", "deer", "hertz"].iter().any(|end| singular.ends_with(end))) => {
            }
            Some(_) if looks_plural && !has_own_plural(singular, sources) => {
                nouns.add_singular(singular, singular, Role::Exception);
            }
            Some(plural) => nouns.add_singular(singular, plural, role(noun, plural)),
            None if looks_plural && !sources.is_word(&stem) => {
                nouns.add_singular(singular, singular, Role::Exception);
            }
            None => {}
        }
    }
}
