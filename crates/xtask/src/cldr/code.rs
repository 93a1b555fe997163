//! Turns each set of rules into a Rust function, so that every divisor and word is a constant.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::Result;

use super::literal;
use super::rule::{Forms, Part, Rule};
use super::rule_sets::RuleSets;

pub struct Compiler<'a> {
    sets: &'a RuleSets,
    lang: String,
    /// The sets that the code so far calls.
    wanted: BTreeSet<String>,
    /// The distinct tables of words below a hundred, each with its padded size.
    tables: Vec<(usize, Vec<String>)>,
}

impl<'a> Compiler<'a> {
    pub fn new(sets: &'a RuleSets, tag: &str) -> Self {
        let lang = format!("Lang::{}", tag.to_uppercase().replace('-', "_"));
        Self { sets, lang, wanted: BTreeSet::new(), tables: Vec::new() }
    }

    /// The name of a set's function, which [`Self::finish`] will write.
    pub fn function(&mut self, set: &str) -> Result<String> {
        let set = self.sets.resolve(set)?;
        let name = function_name(&set);
        self.wanted.insert(set);
        Ok(name)
    }

    /// Every function that was named, those that they call, and their tables.
    pub fn finish(mut self) -> Result<String> {
        let mut out = String::new();
        let mut written = BTreeSet::new();
        while let Some(set) = self.wanted.difference(&written).next().cloned() {
            out += &self.compile(&set)?;
            written.insert(set);
        }
        for (index, (size, words)) in self.tables.iter().enumerate() {
            writeln!(
                out,
                "\nstatic WORDS_{index}: [Word<{size}>; 100] = {};",
                word_table(words, "")
            )?;
        }
        Ok(out)
    }

    fn compile(&mut self, set: &str) -> Result<String> {
        let (name, rules) = (function_name(set), self.sets.rules(set)?);
        let table = self.below_thousand(set, &rules)?;
        let start = if table.is_some() { 1000 } else { 0 };
        let first = rules.partition_point(|rule| rule.base <= start).saturating_sub(1);
        let mut arms = String::new();
        for (index, rule) in rules.iter().enumerate().skip(first) {
            let from = if index == first { start } else { rule.base };
            let range = match rules.get(index + 1) {
                Some(next) if next.base == from + 1 => from.to_string(),
                Some(next) => format!("{from}..{}", next.base),
                None => "_".to_owned(),
            };
            if rule.rolls_back() && index > 0 {
                let round = self.statements(&rules[index - 1].parts, rules[index - 1].divisor)?;
                writeln!(arms, "        {range} if n % {} == 0 => {{ {round} }}", rule.divisor)?;
            }
            writeln!(
                arms,
                "        {range} => {{ {} }}",
                self.statements(&rule.parts, rule.divisor)?
            )?;
        }
        let signature = "(out: &mut Buffer<'_>, n: u64)";
        let body = match &rules[first..] {
            [only] => format!("    {}\n", self.statements(&only.parts, only.divisor)?),
            _ => format!("    match n {{\n{arms}    }}\n"),
        };
        Ok(match table {
            None => format!("\nfn {name}{signature} {{\n{body}}}\n"),
            // Without the inlining, a large number takes a third longer.
            Some(table) => format!(
                "\n#[inline(always)]\nfn {name}{signature} {{\n{table}    \
                 if n < 1000 {{ SMALL.write(out, n) }} else {{ {name}_large(out, n) }}\n}}\n\n\
                 fn {name}_large{signature} {{\n{body}}}\n"
            ),
        })
    }

    fn statements(&mut self, parts: &[Part], divisor: u64) -> Result<String> {
        let mut statements = Vec::new();
        for part in parts {
            statements.push(match part {
                Part::Text(text) => format!("out.push({});", literal(text)),
                Part::Quotient(set) => format!("{}(out, n / {divisor});", self.function(set)?),
                Part::Remainder(set) => format!("{}(out, n % {divisor});", self.function(set)?),
                Part::Same(set) => format!("{}(out, n);", self.function(set)?),
                Part::Optional(parts) => {
                    format!("if n % {divisor} != 0 {{ {} }}", self.statements(parts, divisor)?)
                }
                Part::Plural(plural) => {
                    format!("out.push({}.pick(n / {divisor}, {}));", forms(plural), self.lang)
                }
                Part::Digits => "out.push(itoa::Buffer::new().format(n));".to_owned(),
            });
        }
        Ok(statements.join(" "))
    }

    /// The code for a lookup table of the set's words below a thousand. Returns `None` if the set
    /// only delegates those numbers to another, or if its words do not split into a prefix for each
    /// hundred and one shared list of endings.
    fn below_thousand(&mut self, set: &str, rules: &[Rule]) -> Result<Option<String>> {
        let composes = |rule: &Rule| {
            rule.base < 1000
                && rule.divisor == 100
                && !rule.parts.iter().any(|part| matches!(part, Part::Same(_)))
        };
        if !rules.iter().any(composes) {
            return Ok(None);
        }
        let words: Vec<_> =
            (0..1000).map(|number| self.sets.spell(set, number)).collect::<Result<_>>()?;
        let mut hundreds = vec![words[0].clone(), String::new()];
        let mut endings = BTreeSet::new();
        for hundred in words.chunks(100).skip(1) {
            let head = common_prefix(&hundred[1..]);
            endings.insert(
                hundred[1..].iter().map(|text| text[head.len()..].to_owned()).collect::<Vec<_>>(),
            );
            hundreds.extend([hundred[0].clone(), head.to_owned()]);
        }
        let Some(endings) = endings.first().filter(|_| endings.len() == 1) else {
            return Ok(None);
        };
        let (head, tail) =
            (padded_size(&hundreds), padded_size(&words[1..100]).max(padded_size(endings)));
        let (alone, after) = (self.table(tail, &words[1..100]), self.table(tail, endings));
        Ok(Some(format!(
            "    static SMALL: BelowThousand<{head}, {tail}> = BelowThousand {{\n        hundreds: {},\n        \
             rest: [&WORDS_{alone}, &WORDS_{after}],\n    }};\n",
            word_table(&hundreds, "        ")
        )))
    }

    /// The index of the table that holds the words for 1 to 99.
    fn table(&mut self, size: usize, words: &[String]) -> usize {
        let table = (size, [&[String::new()], words].concat());
        self.tables.iter().position(|known| *known == table).unwrap_or_else(|| {
            self.tables.push(table);
            self.tables.len() - 1
        })
    }
}

fn common_prefix(texts: &[String]) -> &str {
    let first = &texts[0];
    let mut prefixes = (0..=first.len()).rev().filter_map(|end| first.get(..end));
    prefixes.find(|prefix| texts.iter().all(|text| text.starts_with(prefix))).unwrap_or_default()
}

/// The length of the longest word, rounded up to 16 bytes, the size of a vector register.
fn padded_size(words: &[String]) -> usize {
    words.iter().map(String::len).max().unwrap_or(0).next_multiple_of(16)
}

fn word_table(words: &[String], indent: &str) -> String {
    let row =
        |words: &[String]| words.iter().map(|word| literal(word)).collect::<Vec<_>>().join(", ");
    let rows: String =
        words.chunks(10).map(|words| [indent, "    ", &row(words), ",\n"].concat()).collect();
    format!("Word::table([\n{rows}{indent}])")
}

/// `%spellout-ordinal` is `say_ordinal`; the private `%%spellout-ordinal` is `say_inner_ordinal`.
fn function_name(set: &str) -> String {
    set.replace("%%", "%inner-").replace('%', "say-").replace("spellout-", "").replace('-', "_")
}

pub fn forms(Forms { one, few, other }: &Forms) -> String {
    format!("Forms {{ one: {}, few: {}, other: {} }}", literal(one), literal(few), literal(other))
}
