//! Word vectors in text form.

use std::io::BufRead;

use super::lines::{Line, fault, quoted};
use super::{Lines, Vocabulary};
use crate::{Error, ErrorKind};

/// A vector of the same length for each word.
///
/// ```
/// let file = "cat 1 0\ndog 0.9 0.1\ncar 0 1\n";
/// let vectors = wordform_nlp::WordVectors::from_reader(file.as_bytes())?;
/// assert!(vectors.similarity("cat", "dog") > vectors.similarity("cat", "car"));
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct WordVectors {
    words: Vocabulary,
    dimensions: usize,
    values: Vec<f32>,
}

impl WordVectors {
    /// Reads a word and its numbers a line, as GloVe writes them, with or without the
    /// `words dimensions` header of word2vec and fastText. A repeated word keeps its first vector.
    ///
    /// # Errors
    ///
    /// A vector of another length, a value that is not a finite number, a header that does not
    /// match the file, or a file with no words.
    ///
    /// ```
    /// let error = wordform_nlp::WordVectors::from_reader(&b"cat 1 0\ndog 1\n"[..]).unwrap_err();
    /// assert_eq!(error.to_string(), "line 2: expected a word and 2 numbers, found 1");
    /// ```
    pub fn from_reader(reader: impl BufRead) -> Result<Self, Error> {
        let mut vectors = Self { words: Vocabulary::new(), dimensions: 0, values: Vec::new() };
        let mut promised = None;
        let mut lines = Lines::new(reader);
        while let Some(line) = lines.read()? {
            let fields: Vec<_> = line.text.split_ascii_whitespace().collect();
            match header(&fields) {
                _ if fields.is_empty() => {}
                Some((words, dimensions)) if vectors.dimensions == 0 => {
                    promised = Some((words, line.number));
                    vectors.dimensions = dimensions;
                }
                _ => vectors.push(line, &fields)?,
            }
        }
        match (promised, vectors.words.total()) {
            (Some((words, line)), found) if words != found => {
                Err(fault(line, format!("the header promises {words} words, but {found} follow")))
            }
            (_, 0) => Err(Error::new(ErrorKind::Data, "the file holds no word vectors")),
            _ => Ok(vectors),
        }
    }

    fn push(&mut self, line: Line<'_>, fields: &[&str]) -> Result<(), Error> {
        // Some published files have words with spaces in them, so the word ends at its first
        // number.
        let word_fields = 1 + fields[1..].iter().take_while(|f| f.parse::<f32>().is_err()).count();
        let (word, numbers) = fields.split_at(word_fields);
        if numbers.is_empty() {
            return Err(line.fault("expected a word and its numbers, found no number"));
        }
        if self.dimensions == 0 {
            self.dimensions = fields.len() - 1;
        }
        if numbers.len() != self.dimensions {
            let (wanted, found) = (self.dimensions, numbers.len());
            return Err(line.fault(format!("expected a word and {wanted} numbers, found {found}")));
        }
        for number in numbers {
            let value = number.parse().ok().filter(|value: &f32| value.is_finite());
            let refuse = || line.fault(format!("{} is not a finite number", quoted(number)));
            self.values.push(value.ok_or_else(refuse)?);
        }
        self.words.add(&word.join(" "));
        self.values.truncate(self.words.len() * self.dimensions);
        Ok(())
    }

    /// The length of each vector.
    ///
    /// ```
    /// assert_eq!(wordform_nlp::WordVectors::from_reader(&b"1 2\ncat 1 0"[..])?.dimensions(), 2);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// A word's vector. Case matters.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader(&b"cat 1 0.5"[..])?;
    /// assert_eq!(vectors.get("cat"), Some(&[1.0, 0.5][..]));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn get(&self, word: &str) -> Option<&[f32]> {
        self.values.chunks_exact(self.dimensions).nth(self.words.id(word)?)
    }

    /// Each word with its vector, in the order of the file.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader(&b"cat 1 0.5"[..])?;
    /// assert_eq!(vectors.iter().next(), Some(("cat", &[1.0, 0.5][..])));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &[f32])> {
        self.words.iter().map(|(word, _)| word).zip(self.values.chunks_exact(self.dimensions))
    }

    /// The words, numbered in the order of the file.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader(&b"cat 1 0\ndog 0 1"[..])?;
    /// assert_eq!(vectors.vocabulary().id("dog"), Some(1));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.words
    }

    /// The cosine of the angle between two words' vectors, or 0 if either is all zeros.
    ///
    /// ```
    /// let vectors = wordform_nlp::WordVectors::from_reader(&b"up 0 2\ndown 0 -1"[..])?;
    /// assert_eq!(vectors.similarity("up", "down"), Some(-1.0));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn similarity(&self, word: &str, other: &str) -> Option<f32> {
        let dot = |a: &[f32], b: &[f32]| -> f64 {
            a.iter().zip(b).map(|(&a, &b)| f64::from(a) * f64::from(b)).sum()
        };
        let (a, b) = (self.get(word)?, self.get(other)?);
        let lengths = (dot(a, a) * dot(b, b)).sqrt();
        Some(if lengths == 0.0 { 0.0 } else { (dot(a, b) / lengths) as f32 })
    }
}

fn header(fields: &[&str]) -> Option<(u64, usize)> {
    let [words, dimensions] = fields else { return None };
    Some((words.parse().ok()?, dimensions.parse().ok().filter(|&dimensions| dimensions > 0)?))
}
