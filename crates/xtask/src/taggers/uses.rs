//! The tags that a word can have, from dictionaries.

use std::collections::{BTreeMap, BTreeSet};

use super::Treebanks;
use super::knowledge::List;
use super::wordnet::{PARTS, WordNet};

/// The tags that each word can have, and the part of speech that it mostly has, if any.
pub fn uses(wordnet: &WordNet, inflections: &str, treebanks: &Treebanks) -> List {
    // Each form's tags, and how often each part of speech is used for the words it is a form of.
    let mut forms = BTreeMap::<String, (BTreeSet<&str>, [u32; 4])>::new();
    let mut add = |form: &str, tag: &'static str, lemma: &str, part: usize| {
        let count = wordnet.uses.get(lemma).and_then(|uses| uses[part]).unwrap_or(0);
        let (tags, counts) = forms.entry(form.to_lowercase()).or_default();
        tags.insert(tag);
        counts[part] = counts[part].max(count);
    };
    const TAGS: [&[&str]; 4] = [
        &["NN", "NNS"],
        &["VB", "VBD", "VBN", "VBG", "VBZ"],
        &["JJ", "JJR", "JJS"],
        &["RB", "JJR", "JJS"],
    ];
    let mut inflected = BTreeSet::new();
    for line in inflections.lines().filter(|line| line.starts_with(char::is_lowercase)) {
        let mut fields: Vec<_> = line.split(',').collect();
        let kind = fields.remove(1);
        let Some(part) = PARTS.iter().position(|&part| part == kind) else { continue };
        if part == 1 && fields.get(2) == Some(&"") {
            fields[2] = fields[1];
        }
        inflected.insert((fields[0], part));
        for (spellings, &tag) in fields.iter().zip(TAGS[part]) {
            // A plural that is listed as the same as its singular mostly marks an uncountable use
            // (`water`), so it is not tagged as a plural.
            let real = |form: &&str| !form.is_empty() && (tag != "NNS" || *form != fields[0]);
            spellings.split('/').filter(real).for_each(|form| add(form, tag, fields[0], part));
        }
    }
    for (lemma, uses) in &wordnet.uses {
        for part in
            (0..4).filter(|&part| uses[part].is_some() && !inflected.contains(&(lemma, part)))
        {
            let stem = lemma.strip_suffix('e').unwrap_or(lemma);
            let (past, with_s) = (format!("{stem}ed"), format!("{lemma}s"));
            let regular = match part {
                0 => vec![lemma.clone(), with_s],
                1 => vec![lemma.clone(), past.clone(), past, format!("{stem}ing"), with_s],
                _ => vec![lemma.clone()],
            };
            regular.iter().zip(TAGS[part]).for_each(|(form, tag)| add(form, tag, lemma, part));
        }
    }
    let mut classes = BTreeMap::new();
    for (form, (tags, counts)) in forms {
        let total: u32 = counts.iter().sum();
        let used = counts.iter().filter(|&&count| count > 0).count();
        let is_ambiguous =
            used > 1 || tags.iter().map(|tag| &tag[..1]).collect::<BTreeSet<_>>().len() > 1;
        let mostly =
            (0..4).find(|&part| is_ambiguous && total >= 3 && counts[part] * 6 >= total * 5);
        classes.insert(form, format!("{tags:?} {mostly:?}"));
    }
    classes.extend(function_words(treebanks));
    classes.into_iter().collect()
}

/// The tags of words such as `a`, `in` and `can`, from the treebanks. Dictionaries leave them out,
/// or list only their rare uses as nouns and verbs.
fn function_words(treebanks: &Treebanks) -> List {
    let mut words = BTreeMap::<String, BTreeMap<(&str, bool), usize>>::new();
    for token in treebanks.sentences().flat_map(|sentence| sentence.tokens()) {
        let is_content =
            matches!(token.upos(), Some("NOUN" | "PROPN" | "VERB" | "ADJ" | "ADV" | "NUM" | "X"));
        let tags = words.entry(token.text().to_lowercase()).or_default();
        *tags.entry((token.tag().unwrap_or_default(), is_content)).or_default() += 1;
    }
    let class = |(word, tags): (String, BTreeMap<(&str, bool), usize>)| {
        let total: usize = tags.values().sum();
        let content: usize =
            tags.iter().filter(|((_, is_content), _)| *is_content).map(|(_, count)| count).sum();
        let usual: BTreeSet<_> =
            tags.iter().filter(|&(_, count)| count * 12 > total).map(|((tag, _), _)| tag).collect();
        (total >= 10 && content * 3 < total * 2).then(|| (word, format!("function {usual:?}")))
    };
    words.into_iter().filter_map(class).collect()
}
