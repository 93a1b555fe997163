//! Corrects `a` and `an` in running text.

use std::borrow::Cow;

use wordform::Inflector;

use super::lists::List;
use super::uses::WordUses;
use super::{Edit, apply, lists};
use crate::Pipeline;

/// How much text on each side of an article is looked at.
const CONTEXT_BYTES: usize = 80;
/// Quotes, brackets and markup that may come just before a word.
const OPENERS: [char; 9] = ['"', '\'', '“', '‘', '(', '[', '*', '_', '«'];

/// Makes each `a` or `an` fit the sound of the word after it.
///
/// The letter A (`Plan A is`, `a and b`) stays, and so does code between backticks. So does the
/// article before a word that careful writers say in two ways, such as `SQL`.
///
/// ```
/// use wordform_nlp::fix_articles;
///
/// assert_eq!(fix_articles("Plan A is a hour of an user's time."), "Plan A is an hour of a user's time.");
/// ```
pub fn fix_articles(text: &str) -> Cow<'_, str> {
    Pipeline::new().fix_articles(text)
}

impl Pipeline {
    /// [`fix_articles`] with this pipeline's inflector.
    ///
    /// ```
    /// let inflector = wordform::Inflector::builder().an_word("herb").build();
    /// let pipeline = wordform_nlp::Pipeline::builder().inflector(inflector).build();
    /// assert_eq!(pipeline.fix_articles("Add a herb."), "Add an herb.");
    /// ```
    pub fn fix_articles<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let mut code_ends = 0;
        let edits = text.match_indices(['a', 'A', '`']).filter_map(|(at, found)| {
            if at < code_ends {
                return None;
            }
            if found == "`" {
                code_ends = end_of_code(text, at);
                return None;
            }
            correction(text, at, self.inflector())
        });
        apply(text, edits)
    }
}

/// Where the code that opens with the backticks at `at` ends. If it is never closed, this is just
/// after the opening backticks.
pub(super) fn end_of_code(text: &str, at: usize) -> usize {
    let inside = text[at..].trim_start_matches('`');
    let start = text.len() - inside.len();
    let fence = &text[at..start.min(at + 3)];
    let closed =
        inside.find(fence).filter(|&end| fence.len() == 3 || !inside[..end].contains("\n\n"));
    closed.map_or(start, |end| text.len() - inside[end..].trim_start_matches('`').len())
}

/// The form of a word whose sound picks the article. In a text that is all capitals, a common word
/// is put in lower case, so that the inflector does not read it letter by letter.
pub(super) fn spoken_form(word: &str, is_all_caps: bool) -> Cow<'_, str> {
    let is_common = |lower: &String| {
        WordUses::of(lower.trim_end_matches(|c: char| !c.is_alphabetic())).is_known()
    };
    is_all_caps.then(|| word.to_lowercase()).filter(is_common).map_or(word.into(), Cow::Owned)
}

fn correction(text: &str, at: usize, inflector: &Inflector) -> Option<Edit> {
    let end = at + 1 + usize::from(text[at + 1..].starts_with(['n', 'N']));
    let before = &text[text.ceil_char_boundary(at.saturating_sub(CONTEXT_BYTES))..at];
    let after = &text[end..text.floor_char_boundary(end + CONTEXT_BYTES)];
    let stands_alone = after.starts_with(char::is_whitespace)
        && before
            .trim_end_matches(OPENERS)
            .chars()
            .next_back()
            .is_none_or(|c| c.is_whitespace() || ">—–".contains(c));
    if !stands_alone {
        return None;
    }
    let (found, next) = (&text[at..end], next_word(after)?);
    let previous =
        before.trim_end_matches(OPENERS).split_whitespace().next_back().unwrap_or_default();
    let following = after.split_whitespace().take(3);
    let is_all_caps = found != "a"
        && !found.contains('n')
        && following.clone().chain([previous]).all(|word| !word.contains(char::is_lowercase));
    // Two articles in a row are a typo and are left alone, unless the second is a letter, as in
    // `an A grade`.
    let is_doubled = ["a", "an"].iter().any(|article| next.eq_ignore_ascii_case(article))
        && !(found.starts_with('a') && after.starts_with(" A "));
    if is_doubled
        || is_symbol(found, [before, after], previous)
        || is_letter(found, [before, after], previous, next, inflector)
    {
        return None;
    }
    // Emphasis may end inside the word: `**r**egular`.
    let right = inflector.undisputed_article(&spoken_form(&next.replace('*', ""), is_all_caps))?;
    let n = if is_all_caps { "N" } else { "n" };
    (right.len() != found.len())
        .then(|| (at + 1..end, if right == "an" { n } else { "" }.to_owned()))
}

/// The word after an article, past any quotes and markup, unless a paragraph ends first.
fn next_word(after: &str) -> Option<&str> {
    let mut rest = after.trim_start();
    if after[..after.len() - rest.len()].matches('\n').count() > 1 {
        return None;
    }
    while rest.starts_with('<') {
        rest = rest.split_once('>')?.1;
    }
    let word = rest.trim_start_matches(OPENERS).trim_start_matches('`');
    let word = word.split(|c: char| c.is_whitespace() || c == '<').next()?;
    word.trim_start_matches(['$', '£', '€', '#']).starts_with(char::is_alphanumeric).then_some(word)
}

/// Whether the marks and capitals around `found` make it a part of some code or a formula.
fn is_symbol(found: &str, [before, after]: [&str; 2], previous: &str) -> bool {
    let mut later = after.split_whitespace().map(|word| word.trim_end_matches([')', ',', '.']));
    let (next, third) = (later.next().unwrap_or_default(), later.next().unwrap_or_default());
    let is_in_capitals = |word: &str| word.len() > 1 && !word.contains(char::is_lowercase);
    let is_letter = |word: &str| word.len() == 1 && word.starts_with(char::is_uppercase);
    // These are not articles: `'a`, `WHERE a IN`, `A op B`, `Marco A L Smith`, and an `A` that
    // heads a section of an index.
    found == "A"
        && after.trim_start_matches(' ').starts_with(['\n', '\r', '\t'])
        && !previous.ends_with('.')
        || before.ends_with('\'') && !after.contains("' ") && !after.contains("'.")
        || found == "a"
            && is_in_capitals(next)
            && (previous.ends_with(['(', '='])
                || is_in_capitals(previous) && previous.ends_with(char::is_alphabetic))
        || found == "A"
            && (is_letter(third) && !matches!(third, "A" | "I")
                || is_letter(next) && previous.starts_with(char::is_uppercase))
}

/// Whether `found` is a letter, a variable or a name rather than an article.
fn is_letter(
    found: &str,
    [before, after]: [&str; 2],
    previous: &str,
    next: &str,
    inflector: &Inflector,
) -> bool {
    let lower = next.trim_end_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
    let is_verb = || {
        let base = inflector.base_form(&lower);
        let is_finite = base != lower && inflector.third_person(&base) == lower;
        is_finite && WordUses::of(&base).verb.is_some_and(|verb_bias| verb_bias > 1)
    };
    let is_quoted = |word: &str| word.ends_with(['"', '”', '`', '\'', '’']);
    let is_acronym = next.len() > 1
        && !next.contains(char::is_lowercase)
        && (found == "a" || previous.contains(char::is_lowercase));
    let cannot_follow =
        !is_quoted(next) && !is_acronym && (lists::NEVER_AFTER_ARTICLE.has(&lower) || is_verb());
    if found.starts_with('a') {
        // Before these words, `an` is a typo for `and`, so changing it to `a` would not help.
        return cannot_follow
            || found == "an" && !is_quoted(next) && List("be then we you they").has(&lower);
    }
    let label = previous.trim_end_matches('.').to_lowercase();
    let is_title = lists::TITLES.has(&label);
    let opens = before.trim_end_matches(' ').ends_with('\n')
        || before.ends_with(OPENERS)
        || previous
            .trim_end_matches(['"', '”', '\'', '’', ')', '*'])
            .chars()
            .next_back()
            .is_none_or(|c| !c.is_alphanumeric() && c != ',');
    // In a sentence, capitals on each side make it part of a name: `Chang An Motors`.
    let line = before.rsplit('\n').next().into_iter().chain(after.split('\n').next());
    let is_sentence = line.flat_map(str::split_whitespace).any(|word| {
        word.len() > 3
            && word.starts_with(char::is_lowercase)
            && !List("from into with over").has(word)
    });
    let in_heading = previous.starts_with(char::is_uppercase)
        && next.starts_with(char::is_uppercase)
        && !is_sentence;
    found == "A" && cannot_follow
        || is_title
        || !opens && (!in_heading || lists::LETTERED.has(&label))
}
