//! Converts each corpus's labels and spans to the conventions of Universal NER, the main corpus.

use std::ops::Range;

use wordform_nlp::train::Example;

use super::{GPE, ORG, PERSON, Verdict};

/// Titles that some corpora count as part of a person's name.
const TITLES: &str = "admiral aunt bishop capt. captain chairman chancellor colonel director dr dr. duke \
    earl emperor empress general governor judge justice king lady lord madame master mayor minister \
    miss monsieur mr mr. mrs mrs. ms ms. pope president prince princess prof. professor queen \
    reverend secretary senator sir speaker uncle";

/// What a label of any of the corpora means here.
fn verdict(label: &str) -> Verdict {
    match label {
        "PER" | "PERSON" | "person" | "musicalartist" | "politician" | "researcher"
        | "scientist" | "writer" => PERSON,
        "LOC" | "GPE" | "location" | "country" => GPE,
        "ORG" | "Organization" | "band" | "corporation" | "group" | "organisation"
        | "politicalparty" | "university" => ORG,
        // These may be a person, an organisation or a place, or contain one: "the 1992 Irish
        // general election". Universal NER's `B-O` is a fault of its labelling tool, which hides
        // the word's real label.
        "O" | "User_Name" | "Website" | "academicjournal" | "astronomicalobject" | "award"
        | "conference" | "election" | "event" | "magazine" => Verdict::Unsure,
        _ => Verdict::Other,
    }
}

/// An example with only its labels changed.
pub fn relabel(source: &Example) -> Example {
    let words = source.words();
    source
        .entities()
        .fold(Example::new(words), |example, (span, label)| verdict(label).mark(example, span))
}

/// An example with its labels changed, and its spans cut to the names themselves.
pub fn convert(source: &Example) -> Example {
    let words = source.words();
    let mut example = source.unsure().fold(Example::new(words.clone()), Example::with_unsure);
    for (span, label) in source.entities() {
        let verdict = match verdict(label) {
            _ if words[span.start].starts_with(['@', '#']) => Verdict::Other,
            _ if span.start > 0 && matches!(words[span.start - 1], "@" | "#") => Verdict::Unsure,
            // "The President" is no name, but "King" may be.
            PERSON if span.len() == 1 && is_title(words[span.start]) => Verdict::Unsure,
            verdict => verdict,
        };
        for name in names_in(&words, span, verdict) {
            example = verdict.mark(example, name);
        }
    }
    example
}

/// Marks as unsure each unlabelled word that `may_be_name` picks, so that training ignores it.
pub fn mark_unsure(source: &Example, may_be_name: impl Fn(&str) -> bool) -> Example {
    let marked: Vec<_> = source.entities().map(|(span, _)| span).chain(source.unsure()).collect();
    let words = source.words();
    let open = (0..words.len())
        .filter(|at| may_be_name(words[*at]) && !marked.iter().any(|span| span.contains(at)));
    open.fold(source.clone(), |example, at| example.with_unsure(at..at + 1))
}

fn is_title(word: &str) -> bool {
    TITLES.split(' ').any(|title| title.eq_ignore_ascii_case(word))
}

/// The span without an article, a title or a possessive. "Bath, England" is two places.
fn names_in(words: &[&str], mut span: Range<usize>, verdict: Verdict) -> Vec<Range<usize>> {
    let is_extra = |word: &str| word == "the" || verdict == PERSON && is_title(word);
    while span.len() > 1 && is_extra(words[span.start]) {
        span.start += 1;
    }
    if span.len() > 1 && verdict != ORG && matches!(words[span.end - 1], "'s" | "’s" | "'") {
        span.end -= 1;
    }
    let places: Vec<_> = span.collect();
    let parts = places.split(|&at| verdict == GPE && words[at] == ",");
    parts.filter_map(|part| Some(*part.first()?..part.last()? + 1)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_are_cut_to_the_names() {
        let source =
            Example::new("Dr. Ada Byron 's the Bath , England Nobel Prize Perl".split(' '))
                .with_entity(0..4, "scientist")
                .with_entity(4..8, "LOC")
                .with_entity(8..10, "award")
                .with_entity(10..11, "programlang");
        let example = convert(&source);
        assert!(example.entities().eq([(1..3, "PERSON"), (5..6, "GPE"), (7..8, "GPE")]));
        assert_eq!(example.unsure().next(), Some(8..10));
    }
}
