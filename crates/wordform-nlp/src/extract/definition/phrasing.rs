//! One sample, cut into its fields and the limit words around them.

use crate::extract::text::{Role, Word, words};

#[derive(Clone, Debug)]
pub(crate) enum Piece {
    Text(String),
    Field(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct Phrasing {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) fields: Vec<usize>,
    /// What stands before each field, and after the last.
    pub(crate) limits: Vec<Vec<Word>>,
}

impl Phrasing {
    /// `number` gives the number of a field from its name.
    pub(super) fn parse(
        sample: &str,
        mut number: impl FnMut(&str) -> Result<usize, String>,
    ) -> Result<Self, String> {
        let (mut pieces, mut fields, mut texts) = (Vec::new(), Vec::new(), Vec::new());
        let (mut rest, mut text) = (sample, String::new());
        while let Some(at) = rest.find(['{', '}']) {
            text.push_str(&rest[..at]);
            let (brace, after) = rest[at..].split_at(1);
            if let Some(after) = after.strip_prefix(brace) {
                text.push_str(brace);
                rest = after;
                continue;
            }
            let closed =
                after.split_once('}').filter(|(name, _)| brace == "{" && !name.contains('{'));
            let (name, after) = closed.ok_or_else(|| {
                format!("has a `{brace}` with no partner; write `{brace}{brace}` for a real brace")
            })?;
            if name.trim().is_empty() {
                return Err("has a field with no name".to_owned());
            }
            let field = number(name.trim())?;
            pieces.extend([Piece::Text(text.clone()), Piece::Field(field)]);
            fields.push(field);
            texts.push(std::mem::take(&mut text));
            rest = after;
        }
        text.push_str(rest);
        pieces.push(Piece::Text(text.clone()));
        texts.push(text);

        let last = fields.len();
        let limits: Vec<_> =
            texts.iter().enumerate().map(|(at, text)| limit(text, at > 0, at < last)).collect();
        if fields.is_empty() && limits[0].is_empty() {
            return Err("has no words".to_owned());
        }
        Ok(Self { pieces, fields, limits })
    }

    pub(crate) fn limit_words(&self) -> impl Iterator<Item = &Word> {
        self.limits.iter().flatten()
    }
}

/// The words that a text must have in this place. Users punctuate as they like, so marks count
/// only where nothing else would part two fields.
fn limit(text: &str, field_before: bool, field_after: bool) -> Vec<Word> {
    let mut limit = words(text);
    if let Some(first) = limit.first_mut() {
        first.glued = field_before && first.start == 0;
    }
    let has_words = limit.iter().any(|word| !word.is_mark());
    if has_words || !(field_before && field_after) {
        limit.retain(|word| !word.is(Role::PAUSE));
    }
    limit
}

/// Makes a text fit to be part of a sample.
pub(crate) fn escape_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
