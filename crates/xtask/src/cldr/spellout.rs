//! Compiles each language's spell-out rules to Rust.

use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result};

use super::code::{Compiler, forms};
use super::rule::Forms;
use super::rule_sets::RuleSets;
use super::{corrections, literal, read_json};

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
        let path = folder.join(format!("cldr-rbnf/rbnf/{}.json", language.tag));
        let mut sets =
            RuleSets(serde_json::from_value(read_json(&path, "/rbnf/rbnf/SpelloutRules")?)?);
        corrections::apply(&mut sets, language.tag)?;
        let code = compile(&sets, language)
            .with_context(|| format!("cannot compile {}", path.display()))?;
        let module = language.tag.to_lowercase().replace('-', "_");
        writeln!(modules, "pub(super) mod {module};")?;
        files.push((format!("locale/spellout/tables/{module}.rs"), code));
    }
    modules += "\nuse super::parts::{BelowThousand, Forms};\nuse super::{Fractions, Spellout, Style};\n\
                use crate::locale::Lang;\nuse crate::number::GrammaticalGender::*;\n\
                use crate::number::buffer::{Buffer, Word};\n";
    files.push(("locale/spellout/tables/mod.rs".to_owned(), modules));
    Ok(files)
}

fn compile(sets: &RuleSets, language: &Language) -> Result<String> {
    let mut compiler = Compiler::new(sets, language.tag);
    let fractions = optional(fractions(sets, &mut compiler)?);
    let mut style = |(cardinal, ordinal): Style| -> Result<String> {
        let cardinal = compiler.function(&format!("%spellout-{cardinal}"))?;
        let ordinal = compiler.function(&format!("%spellout-{ordinal}"))?;
        Ok(format!("Style {{ cardinal: {cardinal}, ordinal: {ordinal} }}"))
    };
    let plain = style(language.plain)?;
    let with_and = optional(language.with_and.map(&mut style).transpose()?);
    let mut genders = String::new();
    for &(gender, names) in language.genders {
        writeln!(genders, "        ({gender}, {}),", style(names)?)?;
    }
    let numbering = sets.resolve("%spellout-numbering")?;
    let minus = sets.special(&numbering, "-x").context("no rule for negative numbers")?;
    let decimal = sets.special(&numbering, "x.x").context("no rule for decimals")?;
    let word = |rule: &str| literal(language.comma.unwrap_or(rule.trim_matches(['←', '→', ' '])));
    let comma = word(&sets.special(&numbering, "x,x").unwrap_or(decimal.clone()));
    let (minus, point) = (literal(minus.trim_end_matches('→')), word(&decimal));
    // A third arrow means that the digits follow each other with no spaces.
    let space = literal(if decimal.ends_with("→→→") { "" } else { " " });
    let functions = compiler.finish()?;
    Ok(format!(
        "use super::*;\n\npub(in super::super) static SPELLOUT: Spellout = Spellout {{\n    \
         plain: {plain},\n    with_and: {with_and},\n    genders: &[\n{genders}    ],\n    \
         minus: {minus},\n    point: {point},\n    comma: {comma},\n    space: {space},\n    \
         fractions: {fractions},\n}};\n{functions}"
    ))
}

/// Russian reads decimals as feminine wholes and tenths.
fn fractions(sets: &RuleSets, compiler: &mut Compiler<'_>) -> Result<Option<String>> {
    const NUMERALS: &str = "%spellout-cardinal-feminine";
    let Some(rules) = sets.0.get("%%fractions-feminine") else {
        return Ok(None);
    };
    let mut denominators = String::new();
    for (_, body) in rules.iter().take_while(|(_, body)| body.contains('$')) {
        writeln!(denominators, "        {},", forms(&Forms::find(body)?))?;
    }
    let wholes = forms(&Forms::find(&sets.special(NUMERALS, "x.x").unwrap_or_default())?);
    let numerals = compiler.function(NUMERALS)?;
    Ok(Some(format!(
        "Fractions {{ numerals: {numerals}, wholes: {wholes}, denominators: &[\n{denominators}    ] }}"
    )))
}

fn optional(code: Option<String>) -> String {
    code.map_or("None".to_owned(), |code| format!("Some({code})"))
}
