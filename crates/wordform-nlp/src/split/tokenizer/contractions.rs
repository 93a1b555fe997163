//! Splits the words that the models' training data counts as two, such as `can't` and `gonna`.

use std::ops::Range;

use crate::split::chars::{is_digit, may_be_apostrophe};
use crate::split::word_list::WordList;

static CLITICS: WordList = WordList::new("s m d ll re ve");

/// Contractions written without their apostrophe, where that spelling is not another common word.
static BARE_NEGATIVES: WordList = WordList::new(
    "dont doesnt didnt cant wont isnt arent wasnt werent hasnt havent hadnt couldnt wouldnt shouldnt aint",
);

/// The length of the contraction that ends a word, such as `'s` or `n't`.
pub(in crate::split) fn clitic(word: &str) -> Option<usize> {
    let (at, mark) = word.char_indices().rev().take(3).find(|&(_, c)| may_be_apostrophe(c))?;
    let (stem, ending) = (&word[..at], &word[at + mark.len_utf8()..]);
    if ending.eq_ignore_ascii_case("t") {
        return stem.ends_with(['n', 'N']).then(|| word.len() - at + 1);
    }
    let is_decade = stem.len() <= 4 && stem.ends_with('0') && stem.chars().all(is_digit);
    (CLITICS.contains(ending) && !is_decade).then_some(word.len() - at)
}

/// Where to cut a word such as `cannot`, `gonna` or `dont`.
fn fusion(word: &str) -> Option<usize> {
    let is = |other: &str| word.eq_ignore_ascii_case(other);
    // The last letter rules out most words at once.
    match word.as_bytes().last()?.to_ascii_lowercase() {
        b't' if is("cannot") => Some(3),
        b't' if word.ends_with("nt") || word.ends_with("NT") => {
            BARE_NEGATIVES.contains(word).then(|| word.len() - 2)
        }
        b'a' if is("gonna") || is("wanna") || is("gotta") || is("outta") => Some(3),
        b'e' if is("gimme") || is("lemme") || is("youre") || is("youve") => Some(3),
        b'e' if is("theyre") || is("theyve") => Some(4),
        b'e' | b'm' if matches!(word, "im" | "Im" | "ive" | "Ive") => Some(1),
        b's' if is("thats") || is("whats") || is("theres") => Some(word.len() - 1),
        _ => None,
    }
}

/// Adds a word with no apostrophe.
#[inline]
pub(super) fn push_letters(text: &str, word: Range<usize>, spans: &mut Vec<Range<usize>>) {
    match fusion(&text[word.clone()]) {
        Some(cut) => spans.extend([word.start..word.start + cut, word.start + cut..word.end]),
        None => spans.push(word),
    }
}

/// Adds a word, if it is not empty, with its contractions split off.
pub(in crate::split) fn push_word(text: &str, word: Range<usize>, spans: &mut Vec<Range<usize>>) {
    let (mut end, mut clitics) = (word.end, Vec::new());
    while let Some(size) = clitic(&text[word.start..end]) {
        clitics.push(end - size..end);
        end -= size;
    }
    if word.start < end {
        push_letters(text, word.start..end, spans);
    }
    spans.extend(clitics.into_iter().rev());
}
