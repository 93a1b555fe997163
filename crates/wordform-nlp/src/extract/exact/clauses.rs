//! Cuts a text into the parts that each hold at most one request.

use std::ops::Range;

use super::Index;
use crate::extract::definition::Grammar;
use crate::extract::text::{Passage, Role};

/// One sample may match across this many of the pieces between possible cuts.
const MOST_PIECES: usize = 4;

/// Each match costs this much, so that a cut is made only if it clearly helps. A title that holds
/// `and play` then stays whole.
const COST_OF_A_MATCH: f32 = 0.2;

/// Sentences, joined where a sample reaches across them and cut where a second request starts.
pub(crate) fn clauses(
    index: &Index,
    grammars: &[Grammar],
    passage: Passage<'_>,
) -> Vec<Range<usize>> {
    let cuts = possible_cuts(index, passage);
    if cuts.len() <= 2 {
        return cuts.windows(2).map(|ends| ends[0]..ends[1]).collect();
    }
    let gain = |words: Range<usize>| {
        let found = index.align(grammars, passage.part(without_joiners(passage, words)));
        let gains = found.iter().map(|(_, alignment)| alignment.score - COST_OF_A_MATCH);
        gains.reduce(f32::max).filter(|&gain| gain > 0.0)
    };
    // For each cut: the best total before it, the cut before that, and whether a sample fits
    // between.
    let mut best = vec![(0.0_f64, 0, false); cuts.len()];
    for to in 1..cuts.len() {
        best[to] = (best[to - 1].0, to - 1, false);
        for from in (to.saturating_sub(MOST_PIECES)..to).rev() {
            let Some(gain) = gain(cuts[from]..cuts[to]) else { continue };
            if best[from].0 + f64::from(gain) > best[to].0 + 0.05 {
                best[to] = (best[from].0 + f64::from(gain), from, true);
            }
        }
    }
    let mut parts = Vec::new();
    let mut to = cuts.len() - 1;
    while to > 0 {
        let (_, from, fits) = best[to];
        parts.push((cuts[from]..cuts[to], fits));
        to = from;
    }
    rejoin(passage, parts.into_iter().rev())
}

fn possible_cuts(index: &Index, passage: Passage<'_>) -> Vec<usize> {
    let words = passage.words;
    let opens_request = |at: usize| {
        let courtesy = usize::from(words[at].is(Role::COURTESY) && at + 1 < words.len());
        let word = &words[at + courtesy];
        // A capital in mid-sentence marks a title, unless the word is `I` or all are capitals.
        let is_title = word.capital && word.end - word.start > 1 && !words[at - 1].capital;
        passage.opens_clause(at) && !word.inside && !is_title && index.openers.contains(&word.key)
    };
    let inner = (1..words.len()).filter(|&at| words[at].starts_sentence || opens_request(at));
    std::iter::once(0).chain(inner).chain((!words.is_empty()).then_some(words.len())).collect()
}

/// Undoes each cut inside a sentence, unless a sample fits on both sides of it.
fn rejoin(
    passage: Passage<'_>,
    parts: impl Iterator<Item = (Range<usize>, bool)>,
) -> Vec<Range<usize>> {
    let mut clauses: Vec<(Range<usize>, bool)> = Vec::new();
    for (words, fits) in parts {
        match clauses.last_mut() {
            Some((last, last_fits))
                if !(passage.words[words.start].starts_sentence || fits && *last_fits) =>
            {
                (last.end, *last_fits) = (words.end, *last_fits || fits);
            }
            _ => clauses.push((words, fits)),
        }
    }
    clauses.into_iter().map(|(words, _)| without_joiners(passage, words)).collect()
}

/// Leaves out the `, and then` before the next request.
fn without_joiners(passage: Passage<'_>, words: Range<usize>) -> Range<usize> {
    if passage.words.get(words.end).is_none_or(|next| next.starts_sentence) {
        return words;
    }
    let tail = passage.words[words.start + 1..words.end].iter().rev();
    words.start
        ..words.end - tail.take_while(|word| word.is(Role::JOINER) || word.is(Role::PAUSE)).count()
}
