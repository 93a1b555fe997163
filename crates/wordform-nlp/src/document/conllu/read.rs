//! Reads CoNLL-U a sentence at a time.

use std::borrow::Cow;
use std::io::BufRead;
use std::iter::FusedIterator;

use smol_str::SmolStr;

use super::align::{Surface, align};
use super::{Columns, OtherLine, attribute, comment_value};
use crate::Error;
use crate::document::entity::Mention;
use crate::document::lines::{Line, fault, quoted};
use crate::document::sentence::Row;
use crate::document::{Document, Lines, Position, Sentence};

const COLUMNS: [&str; 10] =
    ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"];

/// Reads the sentences of a CoNLL-U file in constant memory.
///
/// Comments, multiword tokens, empty nodes and every column are kept, so that
/// [`Sentence::to_conllu`] gives the same lines back. `NER=B-PERSON` and `NER=I-PERSON` in the last
/// column become entities. Spans refer to the sentences' texts, joined by line feeds.
/// An error names its line and ends the iteration.
///
/// ```
/// let file = "1\tHello\thello\tINTJ\tUH\t_\t0\troot\t_\t_\n\n";
/// let sentence = wordform_nlp::ConlluReader::new(file.as_bytes()).next().unwrap()?;
/// assert_eq!(sentence.root().unwrap().lemma(), Some("hello"));
/// assert_eq!(sentence.to_conllu(), file);
/// # Ok::<(), wordform_nlp::Error>(())
/// ```
#[derive(Debug)]
pub struct ConlluReader<R> {
    lines: Lines<R>,
    position: Position,
    done: bool,
}

impl<R: BufRead> ConlluReader<R> {
    /// A reader of UTF-8 text.
    ///
    /// ```
    /// let error = wordform_nlp::ConlluReader::new(&b"1\tHi\n"[..]).next().unwrap().unwrap_err();
    /// assert_eq!(error.to_string(), "line 1: expected 10 columns split by tabs, found 2");
    /// ```
    pub fn new(reader: R) -> Self {
        Self { lines: Lines::new(reader), position: Position::START, done: false }
    }

    fn read(&mut self) -> Result<Option<Sentence<'static>>, Error> {
        let mut block = Block::default();
        while let Some(line) = self.lines.read()? {
            if !line.is_blank() {
                block.push(line)?;
            } else if !block.is_empty() {
                break;
            }
        }
        if block.is_empty() {
            return Ok(None);
        }
        let sentence = block.finish(self.position)?;
        self.position = self.position.after(sentence.text()).after("\n");
        Ok(Some(sentence))
    }
}

impl<R: BufRead> Iterator for ConlluReader<R> {
    type Item = Result<Sentence<'static>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = if self.done { None } else { self.read().transpose() };
        self.done = !matches!(item, Some(Ok(_)));
        item
    }
}

impl<R: BufRead> FusedIterator for ConlluReader<R> {}

impl Document<'static> {
    /// Reads a whole CoNLL-U text, as [`ConlluReader`] does.
    ///
    /// # Errors
    ///
    /// A malformed line, an `ID` out of order, or heads that are out of range or form a cycle.
    ///
    /// ```
    /// let document = wordform_nlp::Document::from_conllu("1\tHi\t_\tINTJ\tUH\t_\t_\t_\t_\t_\n")?;
    /// assert_eq!(document.tokens().next().unwrap().tag(), Some("UH"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn from_conllu(conllu: &str) -> Result<Self, Error> {
        let sentences: Vec<_> = ConlluReader::new(conllu.as_bytes()).collect::<Result<_, _>>()?;
        let text = sentences.iter().map(Sentence::text).collect::<Vec<_>>().join("\n");
        Ok(Self::new(Cow::Owned(text), sentences))
    }
}

/// The lines of one sentence.
#[derive(Default)]
struct Block {
    rows: Vec<Row>,
    line_numbers: Vec<usize>,
    surfaces: Vec<Surface>,
    other_lines: Vec<OtherLine>,
    last_multiword_line: usize,
}

impl Block {
    fn is_empty(&self) -> bool {
        self.rows.is_empty() && self.other_lines.is_empty()
    }

    /// How many words the written tokens so far stand for.
    fn covered(&self) -> usize {
        self.surfaces.last().map_or(0, |surface| surface.words.end)
    }

    fn push(&mut self, line: Line<'_>) -> Result<(), Error> {
        let words = self.rows.len();
        if !line.text.starts_with('#') {
            let columns = split_columns(line)?;
            let [id, form, .., misc] = columns;
            let space_after = attribute(misc, "SpaceAfter") != Some("No");
            let surface = |end| Surface { form: form.into(), words: words..end, space_after };
            let pair = |mark| id.split_once(mark).and_then(|(a, b)| number(a).zip(number(b)));
            let is_free = self.covered() == words;
            if number(id) == Some(words + 1) {
                self.surfaces.extend(is_free.then(|| surface(words + 1)));
                self.rows.push(word(line, columns)?);
                self.line_numbers.push(line.number);
                return Ok(());
            }
            match (pair('-'), pair('.')) {
                (Some((first, last)), _) if is_free && first == words + 1 && last >= first => {
                    self.surfaces.push(surface(last));
                    self.last_multiword_line = line.number;
                }
                (_, Some((after, _))) if after == words => {}
                _ => {
                    let cause = format!("expected ID {}, found {}", words + 1, quoted(id));
                    return Err(line.fault(cause));
                }
            }
        }
        self.other_lines.push(OtherLine { after: words, text: line.text.to_owned() });
        Ok(())
    }

    fn finish(self, start: Position) -> Result<Sentence<'static>, Error> {
        let words = self.rows.len();
        if self.covered() > words {
            return Err(fault(self.last_multiword_line, "the range runs past the last word"));
        }
        for (row, &line) in self.rows.iter().zip(&self.line_numbers) {
            if let Some(head) = row.links.head.filter(|&head| head > words) {
                return Err(fault(line, format!("HEAD is {head}, but the last word is {words}")));
            }
        }
        let comment = self.other_lines.iter().find_map(|line| comment_value(&line.text, "text"));
        let forms: Vec<_> =
            self.rows.iter().flat_map(|row| &row.columns).map(|c| &*c.form).collect();
        let (text, spans) = align(comment, &self.surfaces, &forms);

        let mut sentence = Sentence::new(Cow::Owned(text), start, &spans);
        for (placed, row) in sentence.rows.iter_mut().zip(self.rows) {
            *placed = Row { start: placed.start, bytes: placed.bytes, ..row };
        }
        sentence.other_lines = Some(self.other_lines);
        sentence.link_children();
        if let Some(index) = first_in_cycle(&sentence) {
            return Err(fault(self.line_numbers[index], "this word's heads go round in a cycle"));
        }
        read_entities(&mut sentence);
        Ok(sentence)
    }
}

fn split_columns(line: Line<'_>) -> Result<[&str; 10], Error> {
    let found = line.text.split('\t').count();
    if found != COLUMNS.len() {
        return Err(line.fault(format!("expected 10 columns split by tabs, found {found}")));
    }
    let mut parts = line.text.split('\t');
    let columns = COLUMNS.map(|_| parts.next().unwrap_or_default());
    match columns.iter().position(|column| column.is_empty()) {
        Some(at) => Err(line.fault(format!("{} is empty; write `_` for no value", COLUMNS[at]))),
        None => Ok(columns),
    }
}

/// A number with no sign and no leading zero, so that it is written back as it was read.
fn number(text: &str) -> Option<usize> {
    text.parse().ok().filter(|_| text == "0" || !text.starts_with(['0', '+']))
}

fn word(line: Line<'_>, columns: [&str; 10]) -> Result<Row, Error> {
    let [_, form, lemma, upos, tag, features, head, relation, dependencies, misc] = columns;
    let filled = |column: &str| (column != "_").then(|| SmolStr::new(column));
    let mut row = Row::new(Position::START, 0);
    row.lemma = if form == "_" { Some(lemma.into()) } else { filled(lemma) };
    row.upos = filled(upos);
    row.tag = filled(tag);
    row.relation = filled(relation);
    row.links.head = number(head);
    if row.links.head.is_none() && head != "_" {
        return Err(line.fault(format!("HEAD must be a number or `_`, not {}", quoted(head))));
    }
    let [form, features, dependencies, misc] =
        [form, features, dependencies, misc].map(SmolStr::new);
    row.columns = Some(Box::new(Columns { form, features, dependencies, misc }));
    Ok(row)
}

fn first_in_cycle(sentence: &Sentence<'_>) -> Option<usize> {
    let mut reached = vec![false; sentence.len()];
    for token in sentence.top_down() {
        reached[token.index()] = true;
    }
    reached.iter().position(|reached| !reached)
}

/// Makes entities from the `NER=` marks, in any of the IOB1, IOB2, BIOES and BILOU schemes.
fn read_entities(sentence: &mut Sentence<'_>) {
    for index in 0..sentence.len() {
        let mark = sentence.token(index).and_then(|token| token.misc("NER")?.split_once('-'));
        let Some((place, label)) = mark else { continue };
        let (continues, label) = (matches!(place, "I" | "E" | "L"), SmolStr::new(label));
        match sentence.mentions.last_mut() {
            Some(open) if continues && open.tokens.end == index && open.label == label => {
                open.tokens.end += 1;
            }
            _ => sentence.mentions.push(Mention { tokens: index..index + 1, label }),
        }
    }
}
