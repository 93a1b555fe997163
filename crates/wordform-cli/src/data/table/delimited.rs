//! CSV and its relatives.
//!
//! The `csv` crate cannot tell a quoted cell from a bare one, takes `a, "b, c"` for three cells
//! and reads an unclosed quote to the end of the file without complaint. All three matter here.

use std::io::BufRead;

use super::record::{Cell, Record, most_common};
use crate::data::{DecimalMark, Fault, Numeral};
use crate::input::LINE_LIMIT;

/// The earlier separator wins a tie. The comma comes late because it also occurs in titles and
/// numbers.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// Picks the separator that leaves the fewest lines of `head` unsplit, and then the one that gives
/// the most lines the same number of cells.
pub(super) fn sniff_separator(head: &str, usual: char) -> char {
    let mut lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    let first = lines.next().unwrap_or_default();
    if let Some(declared) = declared_separator(first) {
        return declared;
    }
    // A file of one column may have commas inside its cells, as in `1,5` or `Lee, Ann`. It gets a
    // separator that does not split them.
    let has_decimal_comma =
        |line: &str| line.contains(',') && Numeral::read(line, DecimalMark::Comma).is_some();
    if let Some(absent) = SEPARATORS.into_iter().find(|&it| !head.contains(it))
        && is_list_of_phrases(head)
    {
        return absent;
    }
    if !first.contains(SEPARATORS)
        && lines.clone().any(has_decimal_comma)
        && lines.all(|line| has_decimal_comma(line) || line.parse::<i64>().is_ok())
    {
        return ';';
    }
    let misfits = |separator: char| {
        let records = Records::new(head.as_bytes(), separator).map_while(Result::ok);
        let widths: Vec<_> = records.filter(|r| r.filled() > 0).map(|r| r.cells.len()).collect();
        let split = widths.iter().copied().filter(|&width| width > 1);
        let unsplit = widths.len() - split.clone().count();
        (unsplit * 2 < widths.len()).then(|| (unsplit, widths.len() - most_common(split).1))
    };
    let scored = SEPARATORS.into_iter().filter_map(|s| Some((misfits(s)?, s)));
    scored.min_by_key(|&(misfits, _)| misfits).map_or(usual, |(_, separator)| separator)
}

/// Whether the text is one column with a short header, whose commas and semicolons are punctuation
/// as in `Lee, Ann`.
fn is_list_of_phrases(head: &str) -> bool {
    let mut lines = head.trim().lines();
    let first = lines.next().unwrap_or_default();
    let is_prose = |line: &str| {
        let mut parts = line.split([',', ';']).skip(1);
        let is_words = |part: &str| part.starts_with(' ') && part.contains(char::is_alphabetic);
        !line.trim().is_empty() && !line.contains(['\t', '|', '"']) && parts.all(is_words)
    };
    !first.contains(SEPARATORS)
        && first.split_whitespace().count() <= 2
        && lines.clone().any(|line| line.contains([',', ';']))
        && lines.all(is_prose)
}

/// Reads the `sep=;` line that tells Excel the separator.
fn declared_separator(line: &str) -> Option<char> {
    line.trim_matches('"').strip_prefix("sep=")?.parse().ok()
}

/// The records of delimited text.
pub(super) struct Records<R> {
    text: R,
    separator: char,
    line: String,
    line_number: usize,
    /// Whether the table was pasted with the code fence around it.
    fenced: bool,
}

impl<R: BufRead> Records<R> {
    pub(super) fn new(text: R, separator: char) -> Self {
        Self { text, separator, line: String::new(), line_number: 0, fenced: false }
    }

    /// Appends a line to the record being read.
    fn read_line(&mut self) -> Result<bool, Fault> {
        self.line_number += 1;
        let read = self.text.read_line(&mut self.line);
        Ok(read.map_err(|error| Fault::from_io(&error, self.line_number))? > 0)
    }

    fn record(&mut self) -> Result<Option<Record>, Fault> {
        self.line.clear();
        if !self.read_line()? {
            return Ok(None);
        }
        let mut record = Record { line: self.line_number, cells: Vec::new() };
        let is_first = self.line_number == 1;
        self.fenced |= is_first && self.line.starts_with("```");
        if (self.fenced && self.line.starts_with("```"))
            || (is_first && declared_separator(self.line.trim_end_matches('\n')).is_some())
        {
            return Ok(Some(record));
        }
        let mut start = 0;
        loop {
            let (text, end) = self.cell(start)?;
            record.cells.push(Cell::Written(text));
            if !self.line[end..].starts_with(self.separator) {
                return Ok(Some(record));
            }
            start = end + self.separator.len_utf8();
        }
    }

    /// Reads the cell at `start`, and gives the offset of the separator or line end after it.
    fn cell(&mut self, start: usize) -> Result<(String, usize), Fault> {
        let separator = self.separator;
        let end_from = |line: &str, from: usize| {
            line[from..].find([separator, '\n']).map_or(line.len(), |length| from + length)
        };
        let padded = self.line[start..].trim_start_matches(|c| c == ' ' && c != separator);
        if !padded.starts_with('"') {
            let end = end_from(&self.line, start);
            return Ok((self.line[start..end].trim().to_owned(), end));
        }
        let (opening, first_line) = (self.line.len() - padded.len(), self.line_number);
        let closing = self.closing_quote(opening + 1)?;
        let end = end_from(&self.line, closing);
        if self.line[closing + 1..end].trim().is_empty() {
            Ok((self.line[opening + 1..closing].replace("\"\"", "\""), end))
        } else if first_line == self.line_number {
            // The quotes are part of the text: `"Big" Joe`.
            Ok((self.line[opening..end].trim().to_owned(), end))
        } else {
            Err(unclosed_quote(first_line))
        }
    }

    fn closing_quote(&mut self, mut from: usize) -> Result<usize, Fault> {
        let first_line = self.line_number;
        loop {
            match self.line[from..].find('"').map(|offset| from + offset) {
                Some(quote) if self.line[quote + 1..].starts_with('"') => from = quote + 2,
                Some(quote) => return Ok(quote),
                None => {
                    from = self.line.len();
                    if from > LINE_LIMIT || !self.read_line()? {
                        return Err(unclosed_quote(first_line));
                    }
                }
            }
        }
    }
}

fn unclosed_quote(line: usize) -> Fault {
    Fault::new(
        line,
        "a quote opens here and is not closed; inside a quoted cell, write \"\" for \"",
    )
}

impl<R: BufRead> Iterator for Records<R> {
    type Item = Result<Record, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        self.record().transpose()
    }
}
