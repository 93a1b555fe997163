//! Reads labelled sentences from the common file formats.
//!
//! `Format::detect` guesses the format from the first lines, and a reader for each turns the text
//! into `Example`s: `iob` for a word a line, `tagged` for `word|TAG`, and `spans` for JSON Lines.
//! CoNLL-U uses the crate's `ConlluReader`. An error names its line.
//!
//! The two lines `Ada B-PER` and `wrote O` give the words `Ada` and `wrote`, with a `PER` entity at
//! `0..1`.

mod iob;
mod spans;
mod tagged;
#[cfg(test)]
mod tests;

use super::{Example, bad_data};
use crate::split::{Splitter, Tokenizer};
use crate::{ConlluReader, Error};

/// A format of labelled sentences. `docs/training.md` shows each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// CoNLL-U, with entities as `NER=B-LABEL` in the last column.
    Conllu,
    /// A word a line with its label, and a blank line after each sentence. Labels in any of the
    /// IOB, BIOES and BILOU schemes are entities; other labels are tags.
    Iob,
    /// A sentence a line, of `word|TAG` items.
    Tagged,
    /// A JSON object a line, with `text`, `spans` and perhaps an `answer`, as Prodigy writes.
    JsonLines,
}

impl Format {
    /// Tells the format from the start of a file. `None` means that it is in none of them.
    ///
    /// ```
    /// use wordform_nlp::train::Format;
    ///
    /// assert_eq!(Format::detect("Ada B-PER\nwrote O\n"), Some(Format::Iob));
    /// assert_eq!(Format::detect("Ada wrote a program.\n"), None);
    /// ```
    pub fn detect(text: &str) -> Option<Self> {
        let is_data = |line: &&str| !line.is_empty() && !line.starts_with('#');
        let lines: Vec<_> =
            numbered_lines(text).map(|(_, line)| line).filter(is_data).take(20).collect();
        let first = lines.first()?;
        let most = |test: fn(&str) -> bool| {
            2 * lines.iter().filter(|line| test(line)).count() > lines.len()
        };
        if first.starts_with(['{', '[']) && lines.iter().any(|line| line.contains("\":")) {
            Some(Self::JsonLines)
        } else if most(|line| {
            line.starts_with(|c: char| c.is_ascii_digit()) && line.split('\t').count() >= 8
        }) {
            Some(Self::Conllu)
        } else if most(tagged::is_plausible) {
            Some(Self::Tagged)
        } else {
            most(iob::is_plausible).then_some(Self::Iob)
        }
    }

    /// Reads the examples in a file's text.
    ///
    /// # Errors
    ///
    /// The first fault, with its line number.
    ///
    /// ```
    /// use wordform_nlp::train::Format;
    ///
    /// let line = r#"{"text": "I like green tea.", "spans": [{"start": 7, "end": 16, "label": "DRINK"}]}"#;
    /// assert!(Format::JsonLines.read(line)?[0].entities().eq([(2..4, "DRINK")]));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn read(self, text: &str) -> Result<Vec<Example>, Error> {
        self.read_with(text, &Tokenizer::new())
    }

    /// The same for a model that will be used with another tokenizer. Only JSON Lines needs one.
    ///
    /// # Errors
    ///
    /// As for [`Self::read`].
    ///
    /// ```
    /// use wordform_nlp::{split::Tokenizer, train::Format};
    ///
    /// let examples = Format::JsonLines.read_with(r#"{"text": "Hi!", "spans": []}"#, &Tokenizer::new())?;
    /// assert_eq!(examples[0].words(), ["Hi", "!"]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn read_with(self, text: &str, tokenizer: &dyn Splitter) -> Result<Vec<Example>, Error> {
        match self {
            Self::Conllu => conllu(text),
            Self::Iob => iob::read(text),
            Self::Tagged => tagged::read(text),
            Self::JsonLines => spans::read(text, tokenizer),
        }
    }
}

fn conllu(text: &str) -> Result<Vec<Example>, Error> {
    let mut examples = Vec::new();
    for sentence in ConlluReader::new(text.as_bytes()) {
        let sentence = sentence?;
        if !sentence.is_empty() {
            examples.push(Example::from(&sentence));
        }
    }
    Ok(examples)
}

/// Each line, trimmed, with its number. Lines end with LF, CRLF or, in a file with no LF, CR.
fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let end = if text.contains('\n') { '\n' } else { '\r' };
    (1..).zip(text.trim_start_matches('\u{feff}').split(end).map(str::trim_ascii))
}

fn fault(line: usize, cause: impl std::fmt::Display) -> Error {
    bad_data(format!("line {line}: {cause}"))
}

/// The example, unless no trainer could use it.
fn checked(example: Example, line: usize) -> Result<Example, Error> {
    example.fault().map_or(Ok(example), |cause| Err(fault(line, cause)))
}
