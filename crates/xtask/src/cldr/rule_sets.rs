//! One language's sets of rules, and what they give for small numbers.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

use super::corrections::base;
use super::rule::{Part, Rule, clean};

/// Past this, the rules give digits.
const LIMIT: u64 = 10_u64.pow(18);

/// The descriptor and body of each rule, by the name of its set.
pub struct RuleSets(pub BTreeMap<String, Vec<(String, String)>>);

impl RuleSets {
    /// A set's rules for whole numbers below the limit.
    pub fn rules(&self, name: &str) -> Result<Vec<Rule>> {
        let rules = self.0.get(name).with_context(|| format!("no set of rules called {name}"))?;
        rules
            .iter()
            .filter(|(descriptor, _)| base(descriptor).is_some_and(|base| base < LIMIT))
            .map(|(descriptor, body)| {
                Rule::parse(descriptor, body, name)
                    .with_context(|| format!("in rule {descriptor} of {name}"))
            })
            .collect()
    }

    /// The set that does the work for `name`, after following any that only delegate to another.
    pub fn resolve(&self, name: &str) -> Result<String> {
        match &self.rules(name)?[..] {
            [Rule { parts, .. }] if let [Part::Same(other)] = &parts[..] => self.resolve(other),
            _ => Ok(name.to_owned()),
        }
    }

    /// The body of a rule for negative numbers or decimals.
    pub fn special(&self, name: &str, descriptor: &str) -> Option<String> {
        let (_, body) = self.0.get(name)?.iter().find(|(known, _)| known == descriptor)?;
        Some(clean(body))
    }

    /// The words for a number that is too small for any plural form. They are empty below
    /// a set's first rule.
    pub fn spell(&self, name: &str, number: u64) -> Result<String> {
        let rules = self.rules(name)?;
        let mut candidates = rules.iter().rev().skip_while(|rule| rule.base > number).peekable();
        candidates.next_if(|rule| rule.rolls_back() && number.is_multiple_of(rule.divisor));
        candidates
            .next()
            .map_or(Ok(String::new()), |rule| self.spell_parts(&rule.parts, number, rule.divisor))
    }

    fn spell_parts(&self, parts: &[Part], number: u64, divisor: u64) -> Result<String> {
        let spell = |part: &Part| match part {
            Part::Text(text) => Ok(text.clone()),
            Part::Quotient(set) => self.spell(set, number / divisor),
            Part::Remainder(set) => self.spell(set, number % divisor),
            Part::Same(set) => self.spell(set, number),
            Part::Optional(_) if number.is_multiple_of(divisor) => Ok(String::new()),
            Part::Optional(parts) => self.spell_parts(parts, number, divisor),
            Part::Plural(_) | Part::Digits => bail!("{number} cannot be put in a table"),
        };
        parts.iter().map(spell).collect()
    }
}
