//! Writes dependency trees for Graphviz.

use super::{Document, Sentence};

impl Document<'_> {
    /// One Graphviz graph that holds the tree of each sentence.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!("../../tests/data/cat.conllu"))?;
    /// assert!(document.to_dot().starts_with("digraph {\n"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_dot(&self) -> String {
        graph(self.sentences())
    }
}

impl Sentence<'_> {
    /// The sentence as a Graphviz graph: a node for each token, and an edge from each head.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!("../../tests/data/cat.conllu"))?;
    /// let dot = document.sentences()[0].to_dot(); // The old cat sleeps.
    /// assert!(dot.contains(r#"s1_3 [label="cat\nNN"];"#));
    /// assert!(dot.contains(r#"s1_4 -> s1_3 [label="nsubj"];"#));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_dot(&self) -> String {
        graph(std::slice::from_ref(self))
    }
}

fn graph(sentences: &[Sentence<'_>]) -> String {
    let mut out = String::from("digraph {\n  ordering=out;\n  node [shape=box];\n");
    for (number, sentence) in (1..).zip(sentences) {
        let node = |index: usize| format!("s{number}_{}", index + 1);
        out +=
            &format!("  subgraph cluster_{number} {{\n    label={};\n", label([sentence.text()]));
        for token in sentence.tokens() {
            let lines = [Some(token.text()), token.tag(), token.entity().map(|e| e.label())];
            out += &format!(
                "    {} [label={}];\n",
                node(token.index()),
                label(lines.into_iter().flatten())
            );
        }
        for (token, head) in sentence.tokens().filter_map(|token| Some((token, token.head()?))) {
            let (from, to) = (node(head.index()), node(token.index()));
            out += &format!("    {from} -> {to} [label={}];\n", label(token.relation()));
        }
        out += "  }\n";
    }
    out + "}\n"
}

/// Lines as a quoted string. Graphviz reads escapes and HTML entities in it, so both are defused.
fn label<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    let mut label = String::from('"');
    for (index, line) in lines.into_iter().enumerate() {
        if index > 0 {
            label.push_str("\\n");
        }
        for c in line.chars() {
            match c {
                '"' | '\\' => label.extend(['\\', c]),
                '&' => label.push_str("&amp;"),
                _ if c.is_control() => label.push(' '),
                _ => label.push(c),
            }
        }
    }
    label + "\""
}
