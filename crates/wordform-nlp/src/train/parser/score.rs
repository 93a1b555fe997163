//! Measures a parser on sentences that it did not learn from.

use std::fmt;

use crate::{Parser, Sentence, Tagger, Token};

/// How well a [`Parser`] finds heads and relations. Punctuation counts, and subtypes such as the
/// `pass` of `nsubj:pass` do not, as in the CoNLL 2018 shared task.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ParseScore {
    words: usize,
    right_heads: usize,
    right_relations: usize,
}

impl ParseScore {
    /// Tags and parses the sentences' words, and compares.
    ///
    /// ```
    /// # use wordform_nlp::{Document, Parser, Tagger, train::ParseScore};
    /// let truth = Document::from_conllu("1\tIt\t_\t_\t_\t_\t2\tobj\t_\t_\n2\tworks\t_\t_\t_\t_\t0\troot\t_\t_\n")?;
    /// let score = ParseScore::new(&Parser::builtin(), &Tagger::builtin(), truth.sentences());
    /// assert_eq!(score.to_string(), "UAS 100.00, LAS 50.00 on 2 words");
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn new(parser: &Parser, tagger: &Tagger, sentences: &[Sentence<'_>]) -> Self {
        let mut score = Self::default();
        for sentence in sentences {
            let words = sentence.words();
            let pairs = sentence.tokens().zip(parser.parse(&words, &tagger.tag(&words)));
            for (token, found) in
                pairs.filter(|(token, _)| token.is_root() || token.head().is_some())
            {
                let head = token.head().map(Token::index) == found.head();
                let relation = token.relation().map(main_type) == Some(main_type(found.relation()));
                score.words += 1;
                score.right_heads += usize::from(head);
                score.right_relations += usize::from(head && relation);
            }
        }
        score
    }

    /// The unlabelled attachment score: the share of words with the right head, if any were scored.
    ///
    /// ```
    /// # use wordform_nlp::{Document, Parser, Tagger, train::ParseScore};
    /// let truth = Document::from_conllu("1\tIt\t_\t_\t_\t_\t2\tobj\t_\t_\n2\tworks\t_\t_\t_\t_\t0\troot\t_\t_\n")?;
    /// let score = ParseScore::new(&Parser::builtin(), &Tagger::builtin(), truth.sentences());
    /// assert_eq!(score.uas(), Some(1.0));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn uas(&self) -> Option<f64> {
        self.share(self.right_heads)
    }

    /// The labelled attachment score: the share with the right head and relation.
    ///
    /// ```
    /// # use wordform_nlp::{Document, Parser, Tagger, train::ParseScore};
    /// let truth = Document::from_conllu("1\tIt\t_\t_\t_\t_\t2\tobj\t_\t_\n2\tworks\t_\t_\t_\t_\t0\troot\t_\t_\n")?;
    /// let score = ParseScore::new(&Parser::builtin(), &Tagger::builtin(), truth.sentences());
    /// assert_eq!(score.las(), Some(0.5));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn las(&self) -> Option<f64> {
        self.share(self.right_relations)
    }

    fn share(&self, part: usize) -> Option<f64> {
        (self.words > 0).then(|| part as f64 / self.words as f64)
    }
}

fn main_type(relation: &str) -> &str {
    relation.split_once(':').map_or(relation, |(main, _)| main)
}

impl fmt::Display for ParseScore {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [uas, las] = [self.uas(), self.las()].map(|share| 100.0 * share.unwrap_or(0.0));
        write!(f, "UAS {uas:.2}, LAS {las:.2} on {} words", self.words)
    }
}
