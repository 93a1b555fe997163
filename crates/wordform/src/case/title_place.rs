//! What the marks and words around a word of a title say about its capital.

use crate::shared::is_apostrophe;

/// Nouns after which `a` is a letter and not an article.
#[rustfmt::skip]
const LETTERED: &[&str] = &["annex", "appendix", "exhibit", "hepatitis", "plan", "series", "vitamin"];
/// Nouns after which a capital `A` is a letter. They are verbs too, so a small one is an article.
#[rustfmt::skip]
const OFTEN_LETTERED: &[&str] = &[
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
/// The longer abbreviations, whose full stop ends no sentence. One of up to three letters is assumed.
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
    pub is_shouted: bool,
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

    /// `Q&A`, `AT&T`.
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
        // Where a full stop may be an abbreviation's, the capital that was given is kept.
        let was_capital = !self.is_shouted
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

    /// `Option A`, `from A to Z`, `Q&A`.
    pub fn is_letter(&self, word: &str) -> bool {
        // In a sentence, a capital `A` among small letters was meant.
        let stands_out = word == "A"
            && (self.previous.starts_with(char::is_lowercase)
                || self.next.starts_with(char::is_lowercase));
        self.is_by_ampersand()
            || word.eq_ignore_ascii_case("a")
                && (is_among(self.previous, LETTERED)
                    || word == "A" && is_among(self.previous, OFTEN_LETTERED)
                    || is_among(self.next, NEVER_AFTER_ARTICLE) && self.after == " "
                    || self.after == "/"
                    || self.after.starts_with('+')
                    || stands_out)
    }
}

fn is_versus(word: &str) -> bool {
    is_among(word, &["v", "vs"])
}
