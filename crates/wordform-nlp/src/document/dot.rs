//! Writes dependency trees for Graphviz.

use super::{Document, Sentence};

impl Document<'_> {
    /// One Graphviz graph that holds the tree of each sentence.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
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
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// let dot = document.sentences()[0].to_dot(); // The old cat sleeps.
    /// assert!(dot.contains(r#"s1_3 [label="cat\nNN"];"#));
    /// assert!(dot.contains(r#"s1_4 -> s1_3 [label="nsubj"];"#));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_dot(&self) -> String {
        graph(std::slice::from_ref(self))
    }

    /// The sentence as a Graphviz subgraph, for a graph of your own or one that is written as a
    /// stream. Its node names start with `s` and `number`, which must differ within a graph.
    ///
    /// ```
    /// # let document = wordform_nlp::Document::from_conllu(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/cat.conllu")))?;
    /// assert!(document.sentences()[0].to_dot_subgraph(7).contains("s7_4 -> s7_3"));
    /// # Ok::<(), wordform_nlp::Error>(())
    /// ```
    pub fn to_dot_subgraph(&self, number: usize) -> String {
        let node = |index: usize| format!("s{number}_{}", index + 1);
        let mut out =
            format!("  subgraph cluster_{number} {{\n    label={};\n", label([self.text()]));
        out += "    node [shape=box, ordering=out];\n";
        for token in self.tokens() {
            let lines = [Some(token.text()), token.tag(), token.entity().map(|e| e.label())];
            let label = label(lines.into_iter().flatten());
            out += &format!("    {} [label={label}];\n", node(token.index()));
        }
        for (token, head) in self.tokens().filter_map(|token| Some((token, token.head()?))) {
            let (from, to) = (node(head.index()), node(token.index()));
            out += &format!("    {from} -> {to} [label={}];\n", label(token.relation()));
        }
        out + "  }\n"
    }
}

fn graph(sentences: &[Sentence<'_>]) -> String {
    let subgraphs = (1..).zip(sentences).map(|(number, sentence)| sentence.to_dot_subgraph(number));
    format!("digraph {{\n{}}}\n", subgraphs.collect::<String>())
}

/// Lines as a quoted string. Graphviz interprets backslashes and HTML entities in it, so both are
/// escaped.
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
