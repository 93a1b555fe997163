//! Decides what depends on sound: articles, how capitals are said, and syllables.

use anyhow::Result;

use super::draft::{Draft, Role};
use super::overrides::Overrides;
use super::sounds;
use super::sources::{Commonness, Sources, stresses};

pub fn drafts(sources: &Sources) -> Result<[Draft; 3]> {
    let overrides = Overrides::read("sounds")?;
    Ok([articles(sources, &overrides)?, capitals(sources, &overrides)?, syllables(sources)])
}

fn article(starts_with_vowel: bool) -> String {
    if starts_with_vowel { "an" } else { "a" }.to_owned()
}

fn articles(sources: &Sources, overrides: &Overrides) -> Result<Draft> {
    let mut draft =
        Draft::by_beginning("articles", |word| article(sounds::starts_with_vowel(word)));
    for section in ["a", "an"] {
        for item in overrides.items(section, 0)? {
            draft.add_override(item.word, section.to_owned(), item.is_affix);
        }
    }
    for (word, pronunciations) in sources.sounds.iter().filter(|(word, _)| word.len() > 1) {
        let is_vowel = |sounds: &Vec<String>| !stresses(&sounds[..1]).is_empty();
        let mut articles: Vec<_> = pronunciations.iter().map(is_vowel).map(article).collect();
        articles.sort_by_key(|entry| *entry != article(is_vowel(&pronunciations[0])));
        articles.dedup();
        // A name is an `Exception`, so that no beginning is learned from it: `a Hmong`, but
        // `an hmac`.
        if sources.is_word(word) {
            draft.add_any_of(word, articles, Role::Typical);
        } else if sources.is_word(&(word[..1].to_ascii_uppercase() + &word[1..])) {
            draft.add_any_of(word, articles, Role::Exception);
        }
    }
    Ok(draft)
}

fn said(as_letters: bool) -> String {
    if as_letters { "letters" } else { "word" }.to_owned()
}

fn capitals(sources: &Sources, overrides: &Overrides) -> Result<Draft> {
    // Plurals guess whether capitals are spelled out with `looks_spelled_out`, and articles with
    // `can_be_said`. Where the two disagree, the rule matches no entry, so that any known word is
    // listed.
    let mut draft = Draft::by_ending("capitals", |word| {
        let is_spelled = sounds::looks_spelled_out(word);
        if is_spelled && sounds::can_be_said(word) { String::new() } else { said(is_spelled) }
    });
    for (section, entry) in [("letters", "letters"), ("acronyms", "acronym"), ("words", "word")] {
        for word in overrides.words(section)? {
            draft.add(word, entry.to_owned(), Role::Exception);
        }
    }
    // The word lists hold abbreviations too, which have no vowel or are said a letter at a time.
    for word in sources.words(Commonness::Common).filter(|word| word.len() > 1) {
        let is_spelled = sources.stresses(word).is_none_or(|stresses| stresses.len() >= word.len());
        if word.contains(['a', 'e', 'i', 'o', 'u', 'y']) && (word.len() > 3 || !is_spelled) {
            draft.add(word, said(false), Role::Exception);
        }
    }
    // An acronym is spelled out if it starts with a consonant and is said with a vowel: `HIV`.
    for (word, pronunciations) in
        sources.sounds.iter().filter(|(word, _)| sounds::can_be_said(word))
    {
        let starts_with_vowel =
            pronunciations.iter().all(|sounds| !stresses(&sounds[..1]).is_empty());
        if starts_with_vowel && word.starts_with(['f', 'l', 'm', 'n', 'r', 's'])
            || word.len() == 3 && starts_with_vowel && word.starts_with('h')
        {
            draft.add(word, said(true), Role::Exception);
        }
    }
    Ok(draft)
}

fn syllables(sources: &Sources) -> Draft {
    let mut draft = Draft::by_ending("syllables", |_| "0".to_owned());
    for (word, pronunciations) in &sources.sounds {
        let role = match sources.commonness(word) {
            Commonness::Common => Role::Typical,
            Commonness::Uncommon | Commonness::Rare => Role::Evidence,
            Commonness::Unlisted => continue,
        };
        let estimate = sounds::syllables(word).cast_signed();
        let counts = pronunciations.iter().map(|sounds| stresses(sounds).len().cast_signed());
        let mut corrections = Vec::new();
        for correction in counts.map(|count| (count - estimate).to_string()) {
            if !corrections.contains(&correction) {
                corrections.push(correction);
            }
        }
        draft.add_any_of(word, corrections, role);
    }
    draft
}
