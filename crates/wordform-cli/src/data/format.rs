//! Which format a data file has, by its name or else by how it starts.

use std::path::Path;

use super::json;

/// A data format.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub(crate) enum Format {
    Json,
    Jsonl,
    Yaml,
    Toml,
    Csv,
    Tsv,
    Xlsx,
}

impl Format {
    pub(super) fn of_name(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "json" => Self::Json,
            "jsonl" | "ndjson" => Self::Jsonl,
            "yaml" | "yml" => Self::Yaml,
            "toml" => Self::Toml,
            "csv" => Self::Csv,
            // A real workbook was already recognised by its first bytes, so an `.xls` that gets
            // here is text, as some banks export it.
            "tsv" | "tab" | "xls" => Self::Tsv,
            "xlsx" | "xlsm" | "xlsb" | "ods" => Self::Xlsx,
            _ => return None,
        })
    }

    /// Judges text by its first lines. What fits nothing else is a table.
    pub(super) fn of_text(head: &str) -> Self {
        let lines = head.lines().filter(|line| !line.trim().is_empty() && !line.starts_with('#'));
        let Some(first) = lines.clone().next().map(str::trim) else { return Self::Yaml };
        let after_headings = lines.clone().find(|line| !line.trim_start().starts_with('['));
        if after_headings.is_some_and(is_assignment) {
            Self::Toml
        } else if is_json_lines(head) {
            Self::Jsonl
        } else if first.starts_with(['{', '[']) {
            Self::Json
        } else if first == "---" || (is_yaml_entry(first) && lines.take(8).all(may_be_yaml)) {
            Self::Yaml
        } else {
            Self::Csv
        }
    }
}

/// Whether the first line is a whole JSON map or list, and another follows.
pub(super) fn is_json_lines(head: &str) -> bool {
    let mut lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    let (Some(first), Some(second)) = (lines.next(), lines.next()) else { return false };
    first.starts_with(['{', '[']) && second.starts_with(['{', '[']) && json::parse(first).is_ok()
}

/// Whether a file that is named as JSON Lines holds a plain JSON list instead.
pub(super) fn is_one_json_list(head: &str) -> bool {
    head.trim_start().starts_with('[') && !is_json_lines(head)
}

fn is_assignment(line: &str) -> bool {
    line.split_once('=').is_some_and(|(key, value)| {
        let is_key = key.trim().chars().all(|c| c.is_alphanumeric() || "_-.\"".contains(c));
        // Checking the start of the value rules out `sep=;`, the line that opens some CSV files for
        // Excel.
        is_key
            && value
                .trim_start()
                .starts_with(|c: char| c.is_alphanumeric() || "\"'[{+-".contains(c))
    })
}

fn is_yaml_entry(line: &str) -> bool {
    let key = line.split_once(": ").map(|(key, _)| key).or(line.trim_end().strip_suffix(':'));
    line == "-" || line.starts_with("- ") || key.is_some_and(|key| !key.contains([',', ';', '\t']))
}

fn may_be_yaml(line: &str) -> bool {
    line.starts_with([' ', ']', '}']) || line == "---" || is_yaml_entry(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_tells_its_format() {
        for (text, format) in [
            ("{\n \"a=b\": 1\n}", Format::Json),
            ("[\n[1],\n[2]]", Format::Json),
            ("{\"a\": 1}\n{\"a\": 2}\n", Format::Jsonl),
            ("# site\n[[rows]]\nname = 'Ada'\n", Format::Toml),
            ("title: A, B\ntags:\n- x\n", Format::Yaml),
            ("- name: Ada\n  age: 36\n", Format::Yaml),
            ("Exported: today\nname,age\nAda,36\n", Format::Csv),
            ("sep=;\nname;age\n", Format::Csv),
            ("name\nAda\n", Format::Csv),
        ] {
            assert_eq!(Format::of_text(text), format, "{text}");
        }
    }
}
