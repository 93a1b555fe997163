//! Compiles each language's spell-out rules to Rust tables.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result};

use super::rule::{Forms, Part, Rule, clean};
use super::{literal, read_json};

/// Past this, the rules give digits.
const LIMIT: u64 = 10_u64.pow(18);

/// The names of a cardinal and an ordinal set of rules, without `%spellout-`.
type Style = (&'static str, &'static str);

/// Which of a language's sets of rules to compile.
struct Language {
    tag: &'static str,
    plain: Style,
    with_and: Option<Style>,
    genders: &'static [(&'static str, Style)],
    /// The word for the decimal comma, where the rules have none.
    comma: Option<&'static str>,
}

const MASCULINE: (&str, Style) = ("Masculine", ("cardinal-masculine", "ordinal-masculine"));
const FEMININE: (&str, Style) = ("Feminine", ("cardinal-feminine", "ordinal-feminine"));
const TWO_GENDERS: Language = Language {
    tag: "",
    plain: ("numbering", "ordinal-masculine"),
    with_and: None,
    genders: &[MASCULINE, FEMININE],
    comma: None,
};
const NO_GENDERS: Language =
    Language { plain: ("numbering", "ordinal"), genders: &[], ..TWO_GENDERS };

const LANGUAGES: &[Language] = &[
    Language { tag: "ar", ..TWO_GENDERS },
    Language {
        tag: "de",
        genders: &[
            ("Masculine", ("cardinal-masculine", "ordinal-r")),
            ("Feminine", ("cardinal-feminine", "ordinal")),
            ("Neuter", ("cardinal-neuter", "ordinal-s")),
        ],
        ..NO_GENDERS
    },
    Language {
        tag: "en-IN",
        with_and: Some(("cardinal-verbose", "ordinal-verbose")),
        ..NO_GENDERS
    },
    Language { tag: "es", ..TWO_GENDERS },
    Language { tag: "fr", ..TWO_GENDERS },
    Language {
        tag: "hi",
        genders: &[
            ("Masculine", ("cardinal", "ordinal-masculine")),
            ("Feminine", ("cardinal", "ordinal-feminine")),
        ],
        ..TWO_GENDERS
    },
    Language { tag: "pt", ..TWO_GENDERS },
    Language {
        tag: "ru",
        genders: &[MASCULINE, FEMININE, ("Neuter", ("cardinal-neuter", "ordinal-neuter"))],
        comma: Some("запятая"),
        ..TWO_GENDERS
    },
    Language { tag: "zh", ..NO_GENDERS },
];

/// Each generated file's name and code.
pub fn tables(folder: &Path) -> Result<Vec<(String, String)>> {
    let mut files = Vec::new();
    let mut modules = String::new();
    for language in LANGUAGES {
        let path = folder.join(format!("rbnf-{}.json", language.tag));
        let sets = serde_json::from_value(read_json(&path, "/rbnf/rbnf/SpelloutRules")?)?;
        let code = Compiler { sets, wanted: BTreeSet::new() }
            .compile(language)
            .with_context(|| format!("cannot compile {}", path.display()))?;
        let module = language.tag.to_lowercase().replace('-', "_");
        writeln!(modules, "pub(super) mod {module};")?;
        files.push((format!("locale/spellout/tables/{module}.rs"), code));
    }
    modules += "\nuse super::rules::{Forms, Part::*, Rule, RuleSet};\nuse super::{Fractions, Spellout, Style};\nuse crate::number::GrammaticalGender::*;\n";
    files.push(("locale/spellout/tables/mod.rs".to_owned(), modules));
    Ok(files)
}

struct Compiler {
    /// The descriptor and body of each rule, by the name of its set.
    sets: BTreeMap<String, Vec<(String, String)>>,
    /// The sets that the code so far refers to.
    wanted: BTreeSet<String>,
}

impl Compiler {
    fn compile(mut self, language: &Language) -> Result<String> {
        let mut out = format!("use super::*;\n\n{}", self.summary(language)?);
        let mut written = BTreeSet::new();
        while let Some(name) = self.wanted.difference(&written).next().cloned() {
            writeln!(out, "\nstatic {}: RuleSet = RuleSet(&[", constant(&name))?;
            for Rule { base, divisor, parts } in self.rules(&name)? {
                let parts: Result<Vec<_>> = parts.iter().map(|part| self.part(part)).collect();
                writeln!(out, "    Rule({base}, {divisor}, &[{}]),", parts?.join(", "))?;
            }
            out += "]);\n";
            written.insert(name);
        }
        Ok(out)
    }

    fn summary(&mut self, language: &Language) -> Result<String> {
        let plain = self.style(language.plain)?;
        let with_and = optional(language.with_and.map(|style| self.style(style)).transpose()?);
        let mut genders = String::new();
        for &(gender, style) in language.genders {
            writeln!(genders, "        ({gender}, {}),", self.style(style)?)?;
        }
        let numbering = self.resolve("%spellout-numbering")?;
        let minus = self.special(&numbering, "-x").context("no rule for negative numbers")?;
        let decimal = self.special(&numbering, "x.x").context("no rule for decimals")?;
        let word =
            |rule: &str| literal(language.comma.unwrap_or(rule.trim_matches(['←', '→', ' '])));
        let comma = word(&self.special(&numbering, "x,x").unwrap_or(decimal.clone()));
        let (minus, point) = (literal(minus.trim_end_matches('→')), word(&decimal));
        // A third arrow means that the digits follow each other with no spaces.
        let space = literal(if decimal.ends_with("→→→") { "" } else { " " });
        let fractions = optional(self.fractions()?);
        Ok(format!(
            "pub(in super::super) static SPELLOUT: Spellout = Spellout {{\n    plain: {plain},\n    \
             with_and: {with_and},\n    genders: &[\n{genders}    ],\n    minus: {minus},\n    \
             point: {point},\n    comma: {comma},\n    space: {space},\n    fractions: {fractions},\n}};\n"
        ))
    }

    /// Russian reads decimals as feminine wholes and tenths.
    fn fractions(&mut self) -> Result<Option<String>> {
        const NUMERALS: &str = "%spellout-cardinal-feminine";
        let Some(rules) = self.sets.get("%%fractions-feminine") else {
            return Ok(None);
        };
        let mut denominators = String::new();
        for (_, body) in rules.iter().take_while(|(_, body)| body.contains('$')) {
            writeln!(denominators, "        {},", forms(&Forms::find(body)?))?;
        }
        let wholes = forms(&Forms::find(&self.special(NUMERALS, "x.x").unwrap_or_default())?);
        let numerals = self.refer(NUMERALS)?;
        Ok(Some(format!(
            "Fractions {{ numerals: {numerals}, wholes: {wholes}, denominators: &[\n{denominators}    ] }}"
        )))
    }

    fn style(&mut self, (cardinal, ordinal): Style) -> Result<String> {
        let cardinal = self.refer(&format!("%spellout-{cardinal}"))?;
        let ordinal = self.refer(&format!("%spellout-{ordinal}"))?;
        Ok(format!("Style {{ cardinal: {cardinal}, ordinal: {ordinal} }}"))
    }

    fn part(&mut self, part: &Part) -> Result<String> {
        Ok(match part {
            Part::Text(text) => format!("Text({})", literal(text)),
            Part::Quotient(set) => format!("Quotient({})", self.refer(set)?),
            Part::Remainder(set) => format!("Remainder({})", self.refer(set)?),
            Part::Same(set) => format!("Same({})", self.refer(set)?),
            Part::Optional(count) => format!("Optional({count})"),
            Part::Plural(plural) => format!("Plural(&{})", forms(plural)),
            Part::Digits => "Digits".to_owned(),
        })
    }

    /// A reference to a set, which will then be written too.
    fn refer(&mut self, name: &str) -> Result<String> {
        let name = self.resolve(name)?;
        let reference = format!("&{}", constant(&name));
        self.wanted.insert(name);
        Ok(reference)
    }

    /// Follows sets that only hand every number to another.
    fn resolve(&self, name: &str) -> Result<String> {
        match &self.rules(name)?[..] {
            [Rule { parts, .. }] if let [Part::Same(other)] = &parts[..] => self.resolve(other),
            _ => Ok(name.to_owned()),
        }
    }

    /// A set's rules for whole numbers below the limit.
    fn rules(&self, name: &str) -> Result<Vec<Rule>> {
        let rules =
            self.sets.get(name).with_context(|| format!("no set of rules called {name}"))?;
        let base = |descriptor: &str| descriptor.split('/').next()?.parse::<u64>().ok();
        rules
            .iter()
            .filter(|(descriptor, _)| base(descriptor).is_some_and(|base| base < LIMIT))
            .map(|(descriptor, body)| {
                Rule::parse(descriptor, body, name)
                    .with_context(|| format!("in rule {descriptor} of {name}"))
            })
            .collect()
    }

    /// The body of a rule for negative numbers or decimals.
    fn special(&self, name: &str, descriptor: &str) -> Option<String> {
        let (_, body) = self.sets.get(name)?.iter().find(|(known, _)| known == descriptor)?;
        Some(clean(body))
    }
}

/// `%spellout-ordinal` is `ORDINAL`, and the private `%%spellout-ordinal` is `INNER_ORDINAL`.
fn constant(name: &str) -> String {
    name.replace("%%", "inner-")
        .replace('%', "")
        .replace("spellout-", "")
        .replace('-', "_")
        .to_uppercase()
}

fn forms(Forms { one, few, other }: &Forms) -> String {
    format!("Forms {{ one: {}, few: {}, other: {} }}", literal(one), literal(few), literal(other))
}

fn optional(code: Option<String>) -> String {
    code.map_or("None".to_owned(), |code| format!("Some({code})"))
}
