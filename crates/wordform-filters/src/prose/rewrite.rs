//! Makes in the source the changes that a filter made to the prose.
//!
//! The words of the two texts are paired, and only the letters that differ are replaced, so the
//! markup stays where it was. A new word goes before the markup of the word that it leads to:
//! `<b>cat</b>` becomes `2 <b>cats</b>`.

use std::borrow::Cow;
use std::ops::Range;

use super::{Code, Prose, offset_in};

/// How many words to look ahead, after a difference, for the place where the two texts match again.
const MAX_LOOKAHEAD: usize = 48;

/// A word, and its offset in its text.
type Word<'t> = (usize, &'t str);

impl Prose<'_> {
    /// The source, changed so that its prose is `changed`.
    pub(crate) fn rewrite(&self, changed: &str) -> String {
        let mut rewriter = Rewriter { prose: self, out: String::new(), copied: 0 };
        let (old, new) = (words(&self.text), words(changed));
        let (mut old, mut new) = (&old[..], &new[..]);
        while !old.is_empty() {
            let (old_length, new_length) = next_stretch(old, new);
            rewriter.stretch(&old[..old_length], &new[..new_length], old.get(old_length));
            (old, new) = (&old[old_length..], &new[new_length..]);
        }
        rewriter.out + &self.source[rewriter.copied..]
    }

    /// Escapes text that a filter made from the prose, so that it can go into the source. Without
    /// this, a `&lt;` that was decoded could come back as the start of a tag.
    pub(crate) fn escape<'t>(&self, text: &'t str) -> Cow<'t, str> {
        if !self.has_references || !text.contains(['&', '<', '>', '"']) {
            return text.into();
        }
        let text = text.replace('&', "&amp;").replace('"', "&quot;");
        text.replace('<', "&lt;").replace('>', "&gt;").into()
    }
}

fn words(text: &str) -> Vec<Word<'_>> {
    text.split_whitespace().map(|word| (offset_in(text, word), word)).collect()
}

/// How many words of each text come before they are alike again. The first is at least one.
fn next_stretch(old: &[Word<'_>], new: &[Word<'_>]) -> (usize, usize) {
    let is_alike = |a: Option<&Word<'_>>, b: Option<&Word<'_>>| match (a, b) {
        (Some(a), Some(b)) => a.1.eq_ignore_ascii_case(b.1),
        (a, b) => a.is_none() && b.is_none(),
    };
    // One matching word may be chance, so two in a row must match.
    let meets = |&(a, b): &(usize, usize)| {
        a <= old.len() && b <= new.len() && (0..2).all(|n| is_alike(old.get(a + n), new.get(b + n)))
    };
    if old.len() > 1 && new.len() > 1 && is_alike(old.first(), new.first()) {
        return (1, 1);
    }
    let nearest_first = (1..=MAX_LOOKAHEAD).flat_map(|sum| (1..=sum).map(move |a| (a, sum - a)));
    { nearest_first }.find(meets).unwrap_or(match old.len() {
        1 => (1, new.len()),
        _ => (1, new.len().min(1)),
    })
}

/// The index in `longer` of the words that `shorter` lacks. A single extra word is taken to be an
/// article if there is one. Otherwise the index is the one that makes the other words match best.
fn surplus_start(shorter: &[Word<'_>], longer: &[Word<'_>]) -> usize {
    let surplus = longer.len() - shorter.len();
    let fit = |&start: &usize| {
        let rest = longer[..start].iter().chain(&longer[start + surplus..]);
        let shared: usize = shorter.iter().zip(rest).map(|(a, b)| shared_start(a.1, b.1)).sum();
        (surplus == 1 && matches!(longer[start].1, "a" | "an" | "A" | "An"), shared)
    };
    (0..=shorter.len()).rev().max_by_key(fit).unwrap_or(0)
}

fn shared_start(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
}

struct Rewriter<'p> {
    prose: &'p Prose<'p>,
    out: String,
    /// How much of the source has been dealt with.
    copied: usize,
}

impl Rewriter<'_> {
    /// Replaces a run of old words with a run of new ones. `next` is the old word after the run.
    fn stretch(&mut self, old: &[Word<'_>], new: &[Word<'_>], next: Option<&Word<'_>>) {
        // A word may only have been split, as `user_name` is in a title.
        if let ([whole], [_, _, ..]) = (old, new) {
            let split = new.iter().map(|word| word.1).collect::<Vec<_>>().join(" ");
            if split.eq_ignore_ascii_case(&whole.1.replace(['_', '-'], " ")) {
                return self.word(*whole, &split);
            }
        }
        let paired = old.len().min(new.len());
        let start =
            if old.len() < new.len() { surplus_start(old, new) } else { surplus_start(new, old) };
        let (old_rest, new_rest) = (start + old.len() - paired, start + new.len() - paired);
        old[..start].iter().zip(new).for_each(|(old, new)| self.word(*old, new.1));

        let following = old.get(old_rest).or(next).map(|word| word.0);
        let added: Vec<_> = new[start..new_rest].iter().map(|word| word.1).collect();
        match (&old[start..old_rest], following) {
            ([], _) if added.is_empty() => {}
            ([], Some(following)) => self.insert_before(following, &(added.join(" ") + " ")),
            ([], None) => self.append(self.prose.text.len(), &format!(" {}", added.join(" "))),
            ([first, ..], Some(following)) => self.replace(first.0..following, ""),
            ([first, ..], None) => {
                let text = &self.prose.text;
                self.replace(text[..first.0].trim_end().len()..text.len(), "");
            }
        }
        old[old_rest..].iter().zip(&new[new_rest..]).for_each(|(old, new)| self.word(*old, new.1));
    }

    fn word(&mut self, (start, old): Word<'_>, new: &str) {
        if old.chars().count() == new.chars().count() {
            for ((at, old), new) in old.char_indices().zip(new.chars()).filter(|(a, b)| a.1 != *b) {
                self.replace(start + at..start + at + old.len_utf8(), &new.to_string());
            }
            return;
        }
        let head = shared_start(old, new);
        let tails = old[head..].chars().rev().zip(new[head..].chars().rev());
        let tail: usize = tails.take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
        let (span, text) = (start + head..start + old.len() - tail, &new[head..new.len() - tail]);
        match span.is_empty() {
            false => self.replace(span, text),
            true if head == 0 => self.insert_before(start, text),
            true => self.append(span.start, text),
        }
    }

    /// Replaces a span of the prose, and keeps the markup inside it.
    fn replace(&mut self, span: Range<usize>, mut text: &str) {
        if !self.is_protected(span.start) {
            for part in self.prose.source_parts(span) {
                self.splice(part, std::mem::take(&mut text));
            }
        }
    }

    /// Adds an ending inside the markup of the text before `offset`.
    fn append(&mut self, offset: usize, text: &str) {
        if !self.is_protected(offset - 1) {
            let end = self.prose.source_span(0..offset).end;
            self.splice(end..end, text);
        }
    }

    /// Adds text outside the inline markup that opens at `offset`.
    fn insert_before(&mut self, offset: usize, text: &str) {
        let opened = self.prose.elements_at(offset);
        let opened = opened.take_while(|it| it.text.start == offset && !it.role.is_block());
        let own = self.prose.source_span(offset..offset + 1).start;
        let start = opened.last().map_or(own, |element| element.opener.start);
        self.splice(start..start, text);
    }

    fn is_protected(&self, offset: usize) -> bool {
        self.prose.code == Code::Protected && self.prose.is_code(offset)
    }

    fn splice(&mut self, source: Range<usize>, text: &str) {
        let start = source.start.max(self.copied);
        self.out.extend([&self.prose.source[self.copied..start], &self.prose.escape(text)]);
        self.copied = source.end.max(start);
    }
}
