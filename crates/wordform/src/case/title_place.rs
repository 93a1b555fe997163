//! What the marks and words around a word of a title say about its capital.

use crate::shared::is_apostrophe;

/// Nouns after which `a` is a letter and not an article.
#[rustfmt::skip]
const BEFORE_A_LETTER: &[&str] =
    &["annex", "appendix", "exhibit", "hepatitis", "plan", "series", "vitamin"];
/// Nouns after which a capital `A` is a letter: `Option A`. They can also be verbs, so a lowercase
/// `a` after one is an article: `model a system`.
#[rustfmt::skip]
const OFTEN_BEFORE_A_LETTER: &[&str] = &[
    "block", "category", "class", "column", "figure", "gate", "grade", "group", "level", "model",
    "option", "part", "phase", "point", "row", "section", "side", "table", "team", "tier", "type",
    "variant", "version", "zone",
];
/// Words that never follow an article.
#[rustfmt::skip]
const NEVER_AFTER_ARTICLE: &[&str] = &[
    "and", "are", "as", "at", "for", "from", "has", "in", "is", "of", "or", "through", "to", "versus",
    "vs", "was", "with",
];
/// Abbreviations whose full stop ends no sentence. Any word of up to three letters is assumed to be
/// one, so only longer ones are listed.
const ABBREVIATIONS: &[&str] = &["approx", "assn", "bros", "capt", "corp", "dept", "prof", "univ"];

pub(crate) fn is_among(word: &str, words: &[&str]) -> bool {
    words.iter().any(|listed| listed.eq_ignore_ascii_case(word))
}

pub(super) struct Place<'a> {
    pub previous: &'a str,
    /// The spaces and marks on each side.
    pub before: &'a str,
    pub after: &'a str,
    pub next: &'a str,
    pub is_last: bool,
    pub is_all_caps: bool,
}

impl Place<'_> {
    /// Whether the word only finishes the one before it: `rock 'n' roll`, `&amp;`.
    pub fn is_ending(&self, word: &str) -> bool {
        (self.before.ends_with(is_apostrophe) && is_among(word, &["n", "s"]))
            || (self.before.ends_with('&') && self.after.starts_with(';'))
    }

    /// Whether only a bracket parts it from the word before: `401(k)`, `colo(u)r`.
    pub fn is_inside_word(&self) -> bool {
        !self.previous.is_empty() && matches!(self.before, "(" | "[" | ")" | "]")
    }

    /// Whether the word touches an ampersand, as in `Q&A` and `AT&T`.
    pub fn is_by_ampersand(&self) -> bool {
        self.before == "&" || self.after == "&"
    }

    /// Whether the word neither opens nor closes the title, a clause or a compound.
    pub fn is_inner(&self, word: &str) -> bool {
        let ends_compound = (self.before == "-") != (self.after == "-");
        !(self.opens(word) || self.closes(word) || ends_compound || self.is_letter(word))
    }

    fn may_follow_abbreviation(&self) -> bool {
        is_among(self.previous, ABBREVIATIONS)
            || self.previous.len() <= 3 && !self.previous.ends_with(char::is_numeric)
    }

    pub fn starts_sentence(&self) -> bool {
        let follows_stop = self.before.matches('.').count() == 1 && self.before.contains(' ');
        self.previous.is_empty()
            || self.before.contains(['?', '!', '\n']) && self.before != "!"
            || follows_stop
                && !is_among(self.previous, &["vs", "v", "g", "e", "etc", "e.g", "i.e", "no"])
    }

    pub fn suggests_month(&self) -> bool {
        let prepositions = ["in", "of", "for", "since", "until", "from", "by", "last", "next"];
        self.previous.starts_with(char::is_numeric)
            || self.next.starts_with(char::is_numeric)
            || is_among(self.previous, &prepositions)
    }

    fn opens(&self, word: &str) -> bool {
        // A full stop after a short word may end an abbreviation or a sentence. If the input has
        // `A`, `An` or `The` with a capital after it, it is taken to end a sentence.
        let was_capital = !self.is_all_caps
            && word.starts_with(char::is_uppercase)
            && is_among(word, &["a", "an", "the"]);
        self.previous.is_empty()
            || self.before.contains([':', '?', '!', '—', '–', '\n', '|'])
            || self.before.contains("- ") && self.before.starts_with(' ')
            || self.before.contains(".\"")
            || self.before.ends_with(['"', '“', '\'', '‘'])
            || self.before.contains('.')
                && (!self.may_follow_abbreviation() || was_capital && !is_versus(self.previous))
    }

    fn closes(&self, word: &str) -> bool {
        self.is_last
            || self
                .after
                .starts_with([',', ';', ':', '?', '!', ')', '"', '”', '\'', '’', '\n', '\r'])
            || [" - ", " – ", " — "].iter().any(|dash| self.after.starts_with(dash))
            || (self.after.starts_with('.') && !is_versus(word))
    }

    /// Whether the word is a letter and not the article: `Option A`, `from A to Z`, `Q&A`.
    pub fn is_letter(&self, word: &str) -> bool {
        // A capital `A` beside a lowercase word was written as a letter on purpose.
        let stands_out = word == "A"
            && (self.previous.starts_with(char::is_lowercase)
                || self.next.starts_with(char::is_lowercase));
        self.is_by_ampersand()
            || word.eq_ignore_ascii_case("a")
                && (is_among(self.previous, BEFORE_A_LETTER)
                    || word == "A" && is_among(self.previous, OFTEN_BEFORE_A_LETTER)
                    || is_among(self.next, NEVER_AFTER_ARTICLE) && self.after == " "
                    || self.after == "/"
                    || self.after.starts_with('+')
                    || stands_out)
    }
}

fn is_versus(word: &str) -> bool {
    is_among(word, &["v", "vs"])
}
