//! Brown word clusters.

use std::io::BufRead;

use smol_str::SmolStr;

use super::lines::quoted;
use super::{Lines, Vocabulary};
use crate::{Error, ErrorKind};

/// Brown clusters: each word has a path of bits, and similar words share a long prefix.
///
/// ```
/// let file = "0110\tcat\t52\n0111\tdog\t40\n10\tran\t7\n";
/// let clusters = wordform_nlp::WordClusters::from_reader(file.as_bytes())?;
/// assert_eq!(clusters.get("dog"), Some("0111"));
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WordClusters {
    words: Vocabulary,
    paths: Vec<SmolStr>,
}

impl WordClusters {
    /// Reads the `paths` file of Percy Liang's `wcluster`: a path, a word and an optional count a
    /// line, split by tabs or spaces. A repeated word keeps its first path.
    ///
    /// # Errors
    ///
    /// A line of any other form, or a file with no words.
    ///
    /// ```
    /// let error = wordform_nlp::WordClusters::from_reader(&b"cat\t01\n"[..]).unwrap_err();
    /// assert_eq!(error.to_string(), "line 1: the path `cat` must be made of 0 and 1");
    /// ```
    pub fn from_reader(reader: impl BufRead) -> Result<Self, Error> {
        let mut clusters = Self::default();
        let mut lines = Lines::new(reader);
        while let Some(line) = lines.read()? {
            if line.is_blank() {
                continue;
            }
            let separator = if line.text.contains('\t') { '\t' } else { ' ' };
            let mut fields = line.text.split(separator).filter(|field| !field.is_empty());
            let [Some(path), Some(word), count, None] = [(); 4].map(|()| fields.next()) else {
                return Err(line.fault("expected a path, a word and an optional count"));
            };
            if path.bytes().any(|bit| !matches!(bit, b'0' | b'1')) {
                return Err(
                    line.fault(format!("the path {} must be made of 0 and 1", quoted(path)))
                );
            }
            let count = count.unwrap_or("1");
            let Ok(count) = count.trim().parse() else {
                return Err(
                    line.fault(format!("the count {} is not a whole number", quoted(count)))
                );
            };
            if clusters.words.add_count(word, count) == clusters.paths.len() {
                clusters.paths.push(path.into());
            }
        }
        if clusters.paths.is_empty() {
            return Err(Error::new(ErrorKind::Data, "the file holds no word clusters"));
        }
        Ok(clusters)
    }

    /// A word's path. Case matters.
    ///
    /// ```
    /// let clusters = wordform_nlp::WordClusters::from_reader(&b"01 cat 3"[..])?;
    /// assert_eq!((clusters.get("cat"), clusters.get("Cat")), (Some("01"), None));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn get(&self, word: &str) -> Option<&str> {
        self.words.id(word).map(|id| self.paths[id].as_str())
    }

    /// Each word with its path, in the order of the file.
    ///
    /// ```
    /// let clusters = wordform_nlp::WordClusters::from_reader(&b"01 cat 3"[..])?;
    /// assert_eq!(clusters.iter().collect::<Vec<_>>(), [("cat", "01")]);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &str)> {
        self.words.iter().zip(&self.paths).map(|((word, _), path)| (word, path.as_str()))
    }

    /// The words, with the counts that the file gave.
    ///
    /// ```
    /// let clusters = wordform_nlp::WordClusters::from_reader(&b"01 cat 3"[..])?;
    /// assert_eq!(clusters.vocabulary().frequency("cat"), 3);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.words
    }
}
