//! One sample, cut into its fields and the literal words around them.

use crate::extract::text::{Role, Word, words};

#[derive(Clone, Debug)]
pub(crate) enum Piece {
    Text(String),
    Field(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct ParsedSample {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) fields: Vec<usize>,
    /// What stands before each field, and after the last.
    pub(crate) literals: Vec<Vec<Word>>,
}

impl ParsedSample {
    /// Parses a sample. `number` gives the number of a field from its name.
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
        let literals: Vec<_> =
            texts.iter().enumerate().map(|(at, text)| literal(text, at > 0, at < last)).collect();
        if fields.is_empty() && literals[0].is_empty() {
            return Err("has no words".to_owned());
        }
        Ok(Self { pieces, fields, literals })
    }

    pub(crate) fn literal_words(&self) -> impl Iterator<Item = &Word> {
        self.literals.iter().flatten()
    }
}

/// The words that a text must have in this part of a sample. Users punctuate as they like, so
/// punctuation is required only where nothing else separates two fields.
fn literal(text: &str, field_before: bool, field_after: bool) -> Vec<Word> {
    let mut literal = words(text);
    if let Some(first) = literal.first_mut() {
        first.glued = field_before && first.start == 0;
    }
    let has_words = literal.iter().any(|word| !word.is_mark());
    if has_words || !(field_before && field_after) {
        literal.retain(|word| !word.is(Role::PAUSE));
    }
    literal
}

/// Escapes a text's braces, so that it can be part of a sample.
pub(crate) fn escape_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
