//! Dictionary forms, as the English Universal Dependencies treebanks give them.

use std::borrow::Cow;

use wordform::{Inflector, VerbForm};

use crate::Tag;
use crate::split::chars::{is_digit, may_be_apostrophe};
use crate::split::word_list::{WordList, fold};

/// Plurals whose singular is another word, or is not used.
static PLURAL_ONLY: WordList = WordList::new(
    "thanks regards clothes pants goods troops police staff means headquarters scissors trousers jeans
     earnings savings surroundings premises outskirts odds congratulations data media proceeds
     philippines netherlands bahamas maldives seychelles alps andes himalayas pyrenees olympics",
);

const DATES: [&str; 19] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
    "Monday",
    "Tuesday",
    "Wednesday",
    "Thursday",
    "Friday",
    "Saturday",
    "Sunday",
];

/// The lemma of the word at `index`.
pub(super) fn lemma<'w>(
    inflector: &Inflector,
    words: &[&'w str],
    index: usize,
    tag: Tag<'_>,
) -> Cow<'w, str> {
    let word = words[index];
    let (penn, upos) = (tag.tag(), tag.upos().unwrap_or(tag.tag()));
    if !word.contains(char::is_alphabetic) {
        return without_letters(word, penn);
    }
    if penn == "NNP" {
        return Cow::Borrowed(full_date(words, index).unwrap_or(word));
    }
    let cased = if keeps_case(word, index, penn, upos) { Cow::Borrowed(word) } else { lower(word) };
    if let Some(lemma) = function_word(&cased, penn, words.get(index + 1).copied()) {
        return Cow::Borrowed(lemma);
    }
    let verb = |form| inflector.base_form_of(&cased, form);
    let lemma = match (penn, upos) {
        ("NNS" | "NNPS", _)
            if PLURAL_ONLY.contains(word) || word.starts_with(is_digit) && word.ends_with("0s") =>
        {
            return cased;
        }
        ("NNS" | "NNPS", _) => inflector.singular(&cased),
        ("VBD", _) => verb(VerbForm::PastTense),
        ("VBN", _) => verb(VerbForm::PastParticiple),
        ("VBG", _) => verb(VerbForm::PresentParticiple),
        ("VBZ", _) => verb(VerbForm::ThirdPerson),
        ("JJR" | "JJS" | "RBR" | "RBS", _) => inflector.base_adjective(&cased),
        // A tagger with labels of its own does not say which form the word is in.
        (_, "NOUN") if !is_penn(penn) => inflector.singular(&cased),
        (_, "VERB" | "AUX") if !is_penn(penn) => inflector.base_form(&cased),
        _ => return cased,
    };
    if lemma == cased || lemma.is_empty() { cased } else { Cow::Owned(lemma.into_owned()) }
}

fn is_penn(tag: &str) -> bool {
    tag.len() <= 2 || matches!(tag, "VBP" | "AFX" | "ADD" | "SYM")
}

fn lower(word: &str) -> Cow<'_, str> {
    let is_lower = word.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase());
    if is_lower { Cow::Borrowed(word) } else { Cow::Owned(fold(word)) }
}

/// Names, adjectives made from them, acronyms, addresses and words such as `iPhone` keep their
/// capitals.
fn keeps_case(word: &str, index: usize, penn: &str, upos: &str) -> bool {
    let has_inner_capital = word.chars().skip(1).any(char::is_uppercase);
    match penn {
        "NNPS" | "ADD" | "SYM" | "NFP" => true,
        "NN" | "NNS" if has_inner_capital => {
            word.len() <= 4 || word.contains(|c: char| !c.is_uppercase())
        }
        "JJ" => {
            let endings = ["an", "ish", "ese", "i", "ch", "ek", "ic", "ss"];
            (index > 0 || word.ends_with("an"))
                && endings.iter().any(|ending| word.ends_with(ending))
                && word.starts_with(char::is_uppercase)
        }
        _ => upos == "PROPN" || word.contains("://"),
    }
}

fn without_letters<'w>(word: &'w str, penn: &str) -> Cow<'w, str> {
    Cow::Borrowed(match word {
        _ if penn == "POS" && word.chars().all(may_be_apostrophe) => "'s",
        "“" | "”" => "\"",
        "‘" | "’" => "'",
        _ if penn == "CD"
            && word.contains(',')
            && word
                .split(',')
                .skip(1)
                .all(|group| group.split('.').next().is_some_and(|digits| digits.len() == 3)) =>
        {
            return Cow::Owned(word.replace(',', ""));
        }
        _ => word,
    })
}

/// The month or day that `Sept.` or `Tue` stands for. `Jan` and `Sun` are names too, so they need a
/// stop or a number beside them.
fn full_date(words: &[&str], index: usize) -> Option<&'static str> {
    let short = words[index].trim_end_matches('.');
    let full =
        DATES.into_iter().find(|full| matches!(short.len(), 3..=5) && full.starts_with(short))?;
    let mut beside = words[index.saturating_sub(1)..].iter().take(3);
    let is_dated =
        short.len() < words[index].len() || beside.any(|word| word.starts_with(is_digit));
    (is_dated && (short.len() == 3 || matches!(short, "Sept" | "Tues" | "Thur" | "Thurs")))
        .then_some(full)
}

/// Pronouns, auxiliaries, the parts of contractions and other words that follow no rule.
fn function_word(word: &str, penn: &str, next: Option<&str>) -> Option<&'static str> {
    if word.len() > 8 {
        return None;
    }
    let is_verb = penn.starts_with('V') || penn == "AUX";
    let is_pronoun = matches!(penn, "PRP" | "PRON");
    Some(match word.trim_start_matches(may_be_apostrophe) {
        "s" if penn == "POS" => "'s",
        "s" if is_pronoun => "we",
        "s" if is_verb && matches!(next, Some("been" | "got" | "had")) => "have",
        "s" | "m" | "re" | "r" | "am" | "are" | "is" | "was" | "were" | "ai" if is_verb => "be",
        "ve" | "d" if is_verb && next.is_none_or(|next| next != "like") => "have",
        "d" if penn == "MD" || is_verb => "would",
        "ll" | "wo" if penn == "MD" || is_verb => "will",
        "ca" if penn == "MD" || is_verb => "can",
        "sha" if penn == "MD" || is_verb => "shall",
        "n't" | "nt" => "not",
        "gon" if is_verb => "go",
        "wan" if is_verb => "want",
        "na" | "ta" if penn == "TO" => "to",
        "i" | "me" if is_pronoun => "I",
        "us" if is_pronoun => "we",
        "him" => "he",
        "her" if is_pronoun => "she",
        "them" | "em" if is_pronoun => "they",
        "u" | "ya" if is_pronoun => "you",
        "mine" if is_pronoun => "my",
        "yours" | "ur" if penn.starts_with("PRP") => "your",
        "ours" => "our",
        "theirs" => "their",
        "hers" => "her",
        "whom" => "who",
        "an" => "a",
        "these" => "this",
        "those" => "that",
        "am" | "AM" | "a.m" if penn == "NN" => "a.m.",
        "pm" | "PM" | "p.m" if penn == "NN" => "p.m.",
        "etc" => "etc.",
        "vs" | "vs." => "versus",
        "thru" => "through",
        "k" | "K" if penn == "CD" => "thousand",
        "m" | "M" if penn == "CD" => "million",
        "b" | "bn" if penn == "CD" => "billion",
        "more" => "more",
        "most" => "most",
        "less" => "less",
        "least" => "least",
        "further" if penn == "JJR" => "further",
        "better" | "best" if penn.starts_with("RB") && penn != "RB" => "well",
        "worse" | "worst" if penn.starts_with("RB") && penn != "RB" => "badly",
        _ => return None,
    })
}
