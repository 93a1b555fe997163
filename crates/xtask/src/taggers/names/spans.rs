//! Finds where a treebank sentence's names begin and end, from its proper nouns and its tree.

use std::ops::Range;

use wordform_nlp::{Sentence, Token};

/// Words that take `of` or `for` into their name.
const LINKING: &str = "academy administration agency association bank bay board bureau center centre \
    chamber church city college commission committee commonwealth council court department \
    district federation foundation fund gulf house institute isle kingdom league library ministry \
    movement museum office organization party republic school sea society state states strait \
    union university";

fn is_proper(token: Token<'_>) -> bool {
    matches!(token.tag(), Some("NNP" | "NNPS")) && !token.text().contains('@')
}

/// The word that heads the name that `token` is part of, within a run of proper nouns.
fn name_head<'s>(token: Token<'s>, run: &Range<usize>) -> Token<'s> {
    let Some(head) = token.head().filter(|head| run.contains(&head.index())) else { return token };
    let is_part = match token.relation().unwrap_or_default() {
        // In "US President Bush" the title is no name, but the country is.
        "compound" | "amod" => !is_title(head),
        "nmod:desc" => !is_title(token),
        "conj" => token.children().any(|child| child.text() == "&"),
        relation => matches!(relation, "flat" | "punct" | "cc" | "goeswith" | "nummod" | "advmod"),
    };
    if is_part { name_head(head, run) } else { token }
}

fn is_title(token: Token<'_>) -> bool {
    token.relation() == Some("nmod:desc")
        && token.head().is_some_and(|head| head.index() > token.index())
}

/// Each name's words, in order.
pub fn names(sentence: &Sentence<'_>) -> Vec<Range<usize>> {
    let tokens: Vec<_> = sentence.tokens().collect();
    let proper = |at: usize| tokens.get(at).is_some_and(|&token| is_proper(token));
    let joins = |at: usize| {
        let is_hyphen = tokens[at].tag() == Some("HYPH") && tokens[at].text() == "-";
        at > 0 && proper(at - 1) && proper(at + 1) && (is_hyphen || tokens[at].text() == "&")
    };
    let in_run = |token: &Token<'_>| proper(token.index()) || joins(token.index());
    let mut names: Vec<Range<usize>> = Vec::new();
    for run in tokens.chunk_by(|a, b| in_run(a) && in_run(b)).filter(|run| in_run(&run[0])) {
        let range = run[0].index()..run[0].index() + run.len();
        for name in run.chunk_by(|&a, &b| name_head(a, &range) == name_head(b, &range)) {
            let mut words =
                name.iter().filter(|&&token| is_proper(token)).map(|token| token.index());
            let Some(start) = words.next().filter(|_| !is_title(name_head(name[0], &range))) else {
                continue;
            };
            let end = words.next_back().unwrap_or(start) + 1;
            match names.last_mut() {
                Some(last) if links(&tokens[last.end - 1..=start]) => last.end = end,
                _ => names.push(start..end),
            }
        }
    }
    names
}

/// Whether the words from the end of one name to the start of the next make the two into one.
fn links(between: &[Token<'_>]) -> bool {
    let [first, link @ .., _] = between else { return false };
    let link: Vec<_> = link.iter().map(|token| token.text()).collect();
    matches!(link[..], ["of" | "for"] | ["of", "the"])
        && LINKING.split(' ').any(|word| word.eq_ignore_ascii_case(first.text()))
}
