//! The dictionary of how each word is commonly used, which is a second opinion for when the tagger
//! is wrong.

use std::cmp::Ordering;

/// What the dictionary says of a word in its base form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct WordUses {
    pub noun: bool,
    /// Whether it is a noun whose plural is common.
    pub counted: bool,
    pub person: bool,
    pub adjective: bool,
    pub mostly_adjective: bool,
    /// Whether it is a verb such as `cost`, whose past looks like its present and is the rarer.
    pub seldom_past: bool,
    /// If it can be a verb, how much that is preferred: from -3 (seldom) to 4 (it is nothing else).
    pub verb: Option<i32>,
    pub name: NameFrequency,
}

/// How often a word is a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum NameFrequency {
    #[default]
    Seldom,
    /// It is also a common word, as `mark` is.
    Often,
    /// It is nearly always a name, as `windows` and `john` are.
    Mostly,
}

impl WordUses {
    /// Looks up a word, which must be in lower case.
    pub fn of(word: &str) -> Self {
        let marks = find(wordform_parser_model::WORD_USES, word).unwrap_or_default();
        let verb = marks.bytes().find(u8::is_ascii_digit).map(|digit| i32::from(digit - b'0') - 3);
        let name = match marks {
            _ if marks.contains('N') => NameFrequency::Mostly,
            _ if marks.contains('M') => NameFrequency::Often,
            _ => NameFrequency::Seldom,
        };
        Self {
            noun: marks.contains(['n', 'c']),
            counted: marks.contains('c'),
            person: marks.contains('p'),
            adjective: marks.contains(['a', 'A']),
            mostly_adjective: marks.contains('A'),
            seldom_past: marks.contains('s'),
            verb,
            name,
        }
    }

    pub fn is_known(self) -> bool {
        self != Self::default()
    }
}

/// Finds a word's marks by binary search in sorted ASCII lines of a word, a space and its marks.
fn find<'a>(mut lines: &'a str, word: &str) -> Option<&'a str> {
    let position = |text: &str, wanted: u8| text.bytes().position(|byte| byte == wanted);
    while !lines.is_empty() {
        let start = lines[..lines.len() / 2]
            .bytes()
            .rposition(|byte| byte == b'\n')
            .map_or(0, |end| end + 1);
        let (line, later) = lines[start..].split_at(position(&lines[start..], b'\n')?);
        let (listed, marks) = line.split_at(position(line, b' ')?);
        lines = match word.bytes().cmp(listed.bytes()) {
            Ordering::Less => &lines[..start],
            Ordering::Equal => return Some(&marks[1..]),
            Ordering::Greater => &later[1..],
        };
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_word_is_found() {
        let lines = wordform_parser_model::WORD_USES;
        assert!(lines.is_ascii());
        for (word, marks) in lines.lines().map(|line| line.split_once(' ').unwrap()) {
            assert_eq!(find(lines, word), Some(marks), "{word}");
        }
        assert_eq!(find(lines, "qqq"), None);
    }
}
