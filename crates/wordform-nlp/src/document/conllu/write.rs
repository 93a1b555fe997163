//! Writes CoNLL-U.

use std::fmt::{self, Write};

use crate::document::{Document, Sentence, Token};

impl Document<'_> {
    /// Every sentence in CoNLL-U, as [`Sentence::to_conllu`] writes it.
    ///
    /// ```
    /// let file = "# note\n1\tHi\t_\tINTJ\tUH\t_\t0\troot\t0:root\tLang=en\n\n";
    /// assert_eq!(wordform_nlp::Document::from_conllu(file)?.to_conllu(), file);
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_conllu(&self) -> String {
        self.sentences().iter().map(Sentence::to_conllu).collect()
    }
}

impl Sentence<'_> {
    /// The sentence in CoNLL-U, with the blank line that ends it.
    ///
    /// A sentence that was read from CoNLL-U comes back as it was. Any other has a `# text`
    /// comment, `_` where no stage ran, and `NER` and `SpaceAfter` in the last column.
    ///
    /// ```
    /// use wordform_nlp::{Pipeline, Stages};
    ///
    /// let document = Pipeline::new().only(Stages::TAGS).annotate("Hello");
    /// let expected = "# text = Hello\n1\tHello\t_\tINTJ\tUH\t_\t_\t_\t_\t_\n\n";
    /// assert_eq!(document.sentences()[0].to_conllu(), expected);
    /// ```
    pub fn to_conllu(&self) -> String {
        let mut out = String::with_capacity(2 * self.text.len() + 48 * self.len());
        self.write_conllu(&mut out).expect("writing to a string cannot fail");
        out
    }

    /// Brings the last column of a sentence read from CoNLL-U into line with new entities.
    pub(in crate::document) fn rewrite_entity_marks(&mut self) {
        if self.other_lines.is_none() {
            return;
        }
        let marks: Vec<_> = self.tokens().map(entity_mark).collect();
        for (columns, mark) in self.rows.iter_mut().flat_map(|row| &mut row.columns).zip(marks) {
            let others =
                columns.misc.split('|').filter(|pair| *pair != "_" && !pair.starts_with("NER="));
            columns.misc =
                mark.as_deref().into_iter().chain(others).collect::<Vec<_>>().join("|").into();
        }
    }

    fn write_conllu(&self, out: &mut String) -> fmt::Result {
        if self.other_lines.is_none() {
            out.push_str("# text = ");
            push_on_one_line(out, &self.text);
            out.push('\n');
        }
        let mut others = self.other_lines().peekable();
        for index in 0..=self.len() {
            while let Some(line) = others.next_if(|line| line.after == index) {
                writeln!(out, "{}", line.text)?;
            }
            if let Some(token) = self.token(index) {
                write_word(out, token)?;
            }
        }
        writeln!(out)
    }
}

fn write_word(out: &mut String, token: Token<'_>) -> fmt::Result {
    let read = token.row().columns.as_deref();
    let push_columns = |out: &mut String, columns: &[Option<&str>]| {
        for column in columns {
            out.push('\t');
            match column.filter(|column| !column.is_empty()) {
                Some(column) if read.is_some() => out.push_str(column),
                Some(column) => push_on_one_line(out, column),
                None => out.push('_'),
            }
        }
    };
    write!(out, "{}", token.index() + 1)?;
    let features = read.map(|columns| &*columns.features);
    push_columns(out, &[Some(token.text()), token.lemma(), token.upos(), token.tag(), features]);
    match token.row().links.head {
        Some(head) => write!(out, "\t{head}")?,
        None => out.push_str("\t_"),
    }
    let made = if read.is_none() { misc(token) } else { String::new() };
    let misc = read.map_or(&*made, |columns| &columns.misc);
    push_columns(out, &[token.relation(), read.map(|columns| &*columns.dependencies), Some(misc)]);
    writeln!(out)
}

fn entity_mark(token: Token<'_>) -> Option<String> {
    let entity = token.entity()?;
    let place = if entity.first() == token { 'B' } else { 'I' };
    Some(format!("NER={place}-{}", entity.label().replace(['|', '\t', '\n', '\r'], "_")))
}

fn misc(token: Token<'_>) -> String {
    let mut misc = entity_mark(token).unwrap_or_default();
    let next = token.sentence().token(token.index() + 1);
    if next.is_some_and(|next| next.span().start == token.span().end) {
        misc.push_str(if misc.is_empty() { "SpaceAfter=No" } else { "|SpaceAfter=No" });
    }
    misc
}

/// Tabs and line breaks would end the column, so each run of them becomes a space.
fn push_on_one_line(out: &mut String, text: &str) {
    let breaks =
        |c| matches!(c, '\t'..='\r' | '\u{1c}'..='\u{1e}' | '\u{85}' | '\u{2028}' | '\u{2029}');
    let mut in_break = false;
    for c in text.chars() {
        if !breaks(c) {
            out.push(c);
        } else if !in_break {
            out.push(' ');
        }
        in_break = breaks(c);
    }
}
