//! Builds the tables of word classes and fixed phrases, which the core uses to find the word of a
//! phrase that takes the ending.
//!
//! The letters are those of the core's `Class` and `SetPhrase`. A word needs no entry if its ending
//! implies the right class, or if it is only a noun.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;
use wordform::lexicon::CLASSES;

use super::conjugations::Verbs;
use super::draft::{Draft, Role};
use super::overrides::Overrides;
use super::regular;
use super::sources::{Commonness, Sources, is_lowercase};

/// One use of a word outweighs another if tagged text has it this many times as often.
const DOMINANCE_RATIO: u32 = 3;
/// A word is `MostlyVerb` if it is a verb this many times as often as a noun or an adjective.
const MOSTLY_VERB_RATIO: u32 = 7;
/// How often a verb must occur in WordNet's tagged text for its `-ing` form to be `Linking`. For a
/// rarer verb, the counts cannot show that the form makes no compound nouns.
const COMMON_VERB: u32 = 15;

pub fn drafts(sources: &Sources, verbs: &Verbs) -> Result<[Draft; 2]> {
    let overrides = Overrides::read("classes")?;
    Ok([classes(sources, verbs, &overrides)?, phrases(sources, &overrides)?])
}

fn classes(sources: &Sources, verbs: &Verbs, overrides: &Overrides) -> Result<Draft> {
    let forms = verb_forms(sources, verbs, overrides)?;
    let mut words: BTreeMap<&str, BTreeSet<char>> = BTreeMap::new();
    for word in sources.words(Commonness::Common) {
        let letters = open_classes(word, forms.get(word).copied(), sources, verbs);
        words.extend((!letters.is_empty()).then_some((word, letters)));
    }
    for (section, letter) in [("prepositions", 'p'), ("particles", 'o'), ("openers", 'c')] {
        for word in overrides.words(section)? {
            let letters = words.entry(word).or_default();
            letters.retain(|letter| "poc".contains(*letter));
            letters.insert(letter);
        }
    }
    for word in overrides.words("nouns")? {
        words.insert(word, BTreeSet::from(['n']));
    }
    let additions = [
        ("postpositives", 'f'),
        ("time", 'u'),
        ("linking", 't'),
        ("verb modifiers", 'm'),
        ("verbs", 'v'),
    ];
    for (section, letter) in additions {
        for word in overrides.words(section)? {
            // Without the lexicons, the committed table says what else the word is.
            let committed = CLASSES.find(word).filter(|_| sources.is_empty());
            let letters = committed.unwrap_or_else(|| regular::classes(word));
            words.entry(word).or_insert_with(|| letters.chars().collect()).insert(letter);
        }
    }
    let mut draft = Draft::by_ending("classes", |word| regular::classes(word).to_owned());
    for (word, letters) in words {
        draft.add(word, letters.into_iter().collect(), Role::Exception);
    }
    Ok(draft)
}

/// The letters of each participle and gerund.
fn verb_forms<'a>(
    sources: &Sources,
    verbs: &'a Verbs,
    overrides: &Overrides,
) -> Result<BTreeMap<&'a str, &'static str>> {
    let never_linking = overrides.words("not linking")?;
    let is_noun = |word: &str| sources.nouns.words.contains_key(word);
    let mut forms = BTreeMap::new();
    for (base, verb) in verbs.iter().filter(|(base, _)| sources.is_word(base)) {
        let [_, participle, gerund, _] = &verb.forms;
        // A participle that is spelled like its base (`set`, `run`) is more often a noun, so it is
        // skipped.
        if participle != base {
            forms.insert(participle.as_str(), "d");
        }
        let is_linking = sources.verbs.frequency(base) >= COMMON_VERB
            && !is_noun(gerund)
            && sources.nouns.frequency(base) == 0
            && !never_linking.contains(&gerund.as_str());
        forms.insert(gerund.as_str(), if is_linking { "gt" } else { "g" });
    }
    Ok(forms)
}

/// The class letters of a word, from the lexicons. The set is empty if its ending can decide.
fn open_classes(
    word: &str,
    form: Option<&str>,
    sources: &Sources,
    verbs: &Verbs,
) -> BTreeSet<char> {
    let [noun, verb, adjective, adverb] =
        [&sources.nouns, &sources.verbs, &sources.adjectives, &sources.adverbs]
            .map(|part| part.words.contains_key(word).then(|| part.frequency(word)));
    let is_counted =
        noun.is_some() && sources.commonness(&format!("{word}s")) == Commonness::Common;
    let letters = match form {
        // An `-ing` form with a common plural is a noun: `settings`, unlike `training`.
        Some("g" | "gt") if is_counted => "n",
        Some("d") if is_counted && noun >= Some(DOMINANCE_RATIO) => "n",
        Some(letters) => letters,
        None => "",
    };
    let mut letters: BTreeSet<_> = letters.chars().collect();
    let as_noun = noun.unwrap_or(0);
    let outweighs_noun =
        |uses: Option<u32>| uses.is_some_and(|uses| uses > DOMINANCE_RATIO * as_noun);
    if form.is_none() {
        if verb.is_none() && outweighs_noun(adverb) && adverb >= adjective
            || adverb.is_some() && noun.or(verb).or(adjective).is_none()
        {
            letters.insert('r');
        } else if outweighs_noun(adjective) && adjective > Some(1) {
            letters.insert('a');
        } else if noun.is_some() {
            letters.insert('n');
        }
    }
    // A verb that ends in a particle must be listed as one, or the core would split it as it splits
    // `setup` into `set up`.
    let ends_in_particle = ["up", "out", "off", "down", "back", "over", "through"]
        .iter()
        .any(|end| word.ends_with(end));
    let is_wanted = verb > Some(0)
        || ends_in_particle && verbs.get(word).is_some_and(|it| sources.is_word(&it.forms[0]));
    if is_wanted && verbs.contains_key(word) {
        letters.insert('v');
        if verb > Some(MOSTLY_VERB_RATIO * (as_noun + adjective.unwrap_or(0))) {
            letters.insert('V');
        }
    }
    letters
}

fn phrases(sources: &Sources, overrides: &Overrides) -> Result<Draft> {
    let links = [overrides.words("prepositions")?, overrides.words("particles")?].concat();
    let mut draft = Draft::by_ending("phrases", |_| String::new());
    for (section, letter) in [("modifiers", "m"), ("two-word verbs", "v")] {
        for item in overrides.items(section, 1)? {
            let key = [&[item.word], &item.forms[..]].concat().join("_");
            draft.add(&key, letter.to_owned(), Role::Exception);
        }
    }
    for (part, phrase) in &sources.phrases {
        let words: Vec<_> = phrase.split(['_', '-']).collect();
        let are_common = words
            .iter()
            .all(|word| is_lowercase(word) && sources.commonness(word) == Commonness::Common);
        // The core never takes a first word that is no noun for the head, so such phrases need no
        // entry.
        let opens_with_noun = sources.nouns.frequency(words[0]) >= DOMINANCE_RATIO;
        let letter = match (*part, &words[..]) {
            ("noun" | "adj" | "adv", [_, link, _, ..])
                if links.contains(link) && opens_with_noun && words.len() <= 5 =>
            {
                "m"
            }
            // WordNet hyphenates the verbs that take their ending on the last word (`spoon-feed`),
            // but not those that take it on the first (`take_place`).
            ("verb", [first, second])
                if phrase.contains('-')
                    && first.len() > 2
                    && !links.contains(second)
                    && sources.verbs.words.contains_key(*second) =>
            {
                "v"
            }
            _ => continue,
        };
        if are_common {
            draft.add(&words.join("_"), letter.to_owned(), Role::Exception);
        }
    }
    Ok(draft)
}
