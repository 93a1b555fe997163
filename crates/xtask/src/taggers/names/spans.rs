//! Finds where a treebank sentence's names begin and end, from its proper nouns and its tree.

use std::ops::Range;

use wordform_nlp::{Sentence, Token};

/// Words that take `of` or `for` into their name.
const TAKES_OF_OR_FOR: &str = "academy administration agency association bank bay board bureau \
    center centre chamber church city college commission committee commonwealth council court \
    department district federation foundation fund gulf house institute isle kingdom league \
    library ministry movement museum office organization party republic school sea society state \
    states strait union university";

/// Titles that the treebanks sometimes join to a name.
const JOINED_TITLES: &str = "aunt capt. director dr dr. drs. gen. mr mr. mrs. ms. president prof. \
    shaikh sheik sheikh sir uncle";
const BUSINESSES: &str = "auto bakery bar cafe church diner grill hospital inn kitchen market party pizza pub restaurant ristorante salon shop";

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
    let describes = token.relation() == Some("nmod:desc")
        && token.head().is_some_and(|head| head.index() > token.index());
    describes && !is_in("st st. saint mt mt. mount ft ft. fort lake", token)
}

fn is_in(list: &str, token: Token<'_>) -> bool {
    list.split(' ').any(|word| word.eq_ignore_ascii_case(token.text()))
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
            let is_honour = |token: &&Token<'_>| name.len() > 1 && is_in(JOINED_TITLES, **token);
            let words = name.iter().skip_while(is_honour).filter(|&&token| is_proper(token));
            let mut words = words.map(|token| token.index());
            let Some(start) = words.next().filter(|_| !is_title(name_head(name[0], &range))) else {
                continue;
            };
            let end = words.last().unwrap_or(start) + 1;
            let end = end
                + usize::from(tokens.get(end).is_some_and(|&next| is_business_possessive(next)));
            match names.last_mut() {
                Some(last)
                    if links(
                        &tokens[last.clone()],
                        &tokens[last.end..start],
                        &tokens[start..end],
                    ) =>
                {
                    last.end = end
                }
                _ => names.push(start..end),
            }
        }
    }
    names
}

/// Whether the words from the end of one name to the start of the next make the two into one.
fn links(before: &[Token<'_>], link: &[Token<'_>], next: &[Token<'_>]) -> bool {
    let ([.., last], [first, ..]) = (before, next) else { return false };
    let link: Vec<_> = link.iter().map(|token| token.text()).collect();
    match link[..] {
        ["of" | "for"] | ["of", "the"] => is_in(TAKES_OF_OR_FOR, *last),
        [","] => is_in("inc inc. llc l.l.c. llp ltd ltd. l.p. jr jr.", *first),
        // "Department of Health and Human Services", but not "Bank of Spain and Enron".
        ["and"] => {
            before.iter().any(|token| is_in("of for", *token))
                && next.iter().any(|token| token.head() == Some(*last))
        }
        ["'s" | "’s" | "s"] => next.iter().any(|token| is_in(BUSINESSES, *token)),
        _ => false,
    }
}

/// Whether a possessive `'s` is part of a business's name, as in "lunch at Joe's".
fn is_business_possessive(token: Token<'_>) -> bool {
    token.tag() == Some("POS")
        && token.head().is_some_and(|owner| owner.relation() != Some("nmod:poss"))
}
