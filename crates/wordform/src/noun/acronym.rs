//! Plurals of acronyms and single letters: `APIs`, `OSes`, `As`.

use super::Target;
use super::inflect::table_edit;
use crate::inflector::Inflector;
use crate::lexicon::{CAPITALS, Edit, sounds};
use crate::text::{Rewrite, Splice, Word};

/// Whether a word in capitals is said letter by letter. Short ones are, unless they are words.
pub(crate) fn is_spelled_out(key: &str) -> bool {
    match CAPITALS.find(key) {
        Some(entry) => entry == "letters",
        None => sounds::looks_spelled_out(key),
    }
}

/// The plural of initials goes after their last full stop: `Ph.D.s`.
pub(super) fn inflect_initials<'a>(
    text: &'a str,
    head: &Word<'a>,
    target: Target,
) -> Option<Rewrite<'a, 'static>> {
    let stem =
        head.before().strip_suffix('.').filter(|stem| stem.ends_with(char::is_alphabetic))?;
    match (head.as_str(), target) {
        ("s", Target::Singular) if stem.contains('.') => Some(head.replaced_exactly("")),
        ("s", Target::Plural) if stem.contains('.') => Some(head.unchanged()),
        _ => {
            let is_initial = head.as_str().len() == 1 && head.is_capitalized();
            let end = head.after().strip_prefix('.').filter(|_| is_initial)?;
            let ending = if target == Target::Plural { "s" } else { "" };
            Some(Rewrite::Splice(Splice::new(&text[..text.len() - end.len()], ending, end)))
        }
    }
}

/// The plural of a name such as `401(k)` goes after its bracket: `401(k)s`.
pub(super) fn inflect_clause_number<'a>(
    text: &'a str,
    head: &Word<'a>,
    target: Target,
) -> Option<Rewrite<'a, 'static>> {
    head.as_str().ends_with(char::is_numeric).then_some(())?;
    let label = head.after().split(char::is_whitespace).next()?;
    let stem = label.strip_suffix('s').unwrap_or(label);
    let (start, ending) =
        (text.len() - head.after().len(), if target == Target::Plural { "s" } else { "" });
    (stem.starts_with('(') && stem.ends_with(')')).then(|| {
        Rewrite::Splice(Splice::new(
            &text[..start + stem.len()],
            ending,
            &text[start + label.len()..],
        ))
    })
}

impl Inflector {
    /// The edit for a head that is an acronym or its plural, or `None` for an ordinary word.
    pub(super) fn acronym_edit(&self, head: &Word<'_>, target: Target) -> Option<Edit<'static>> {
        let word = head.as_str();
        if head.is_simple() && word.len() > 2
            || !word.is_ascii()
            || !word.contains(char::is_uppercase)
        {
            return None;
        }
        let key = head.key();
        let ending = self.acronym_plural_ending(head);
        if ending == 0 && (word.contains(char::is_lowercase) || !self.is_acronym(key)) {
            return None;
        }
        Some(match target {
            Target::Singular => Edit::new(ending, ""),
            Target::Plural if ending > 0 => Edit::NONE,
            Target::Plural if key.ends_with('s') => Edit::new(0, "es"),
            Target::Plural => Edit::new(0, "s"),
        })
    }

    /// The length of an acronym's plural ending: 1 for `URLs` and `USER_IDS`, 2 for `OSes`, and 0
    /// for any other word.
    fn acronym_plural_ending(&self, head: &Word<'_>) -> usize {
        let (word, key) = (head.as_str(), head.key());
        let stem = word.trim_end_matches(char::is_lowercase);
        // `Is` and `Us` are words and not the plurals of letters, unless they end a longer name, as
        // `Ds` ends `PhDs`.
        let is_letter =
            !matches!(word, "Is" | "Us") || head.before().ends_with(char::is_alphabetic);
        match &word[stem.len()..] {
            _ if stem.contains(char::is_lowercase) => 0,
            // The `s` of `K8s` is part of the name, which the table of singulars records.
            "s" if stem.ends_with(char::is_numeric)
                && table_edit(key, Target::Singular).is_none() =>
            {
                0
            }
            "s" if stem.len() > 1 || is_letter => 1,
            "es" if stem.ends_with(['S', 'X', 'Z']) && stem.len() > 1 => 2,
            "" if self.acronyms.get(key).is_none() => {
                let stem = key.strip_suffix('s').filter(|stem| !stem.ends_with('s'));
                usize::from(stem.is_some_and(|stem| self.acronyms.get(stem).is_some()))
            }
            _ => 0,
        }
    }

    fn is_acronym(&self, key: &str) -> bool {
        self.acronyms.get(key).is_some()
            || CAPITALS
                .find(key)
                .map_or_else(|| sounds::looks_spelled_out(key), |kind| kind != "word")
    }
}
