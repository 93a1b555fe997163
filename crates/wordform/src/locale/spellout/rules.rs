//! Runs CLDR's spell-out rules, which `cargo xtask cldr` has compiled to tables.

use std::fmt::{self, Write};

use crate::locale::plural::category;
use crate::locale::{Lang, PluralCategory};
use crate::number::buffer::Buffer;

/// Rules in the order of their base values.
pub(super) struct RuleSet(pub(super) &'static [Rule]);

/// How to write the numbers from a base value up to the next rule's: the base, the divisor
/// and the parts.
pub(super) struct Rule(pub(super) u64, pub(super) u64, pub(super) &'static [Part]);

pub(super) enum Part {
    Text(&'static str),
    /// The number over the divisor, by a set of rules.
    Quotient(&'static RuleSet),
    Remainder(&'static RuleSet),
    Same(&'static RuleSet),
    /// Skips this many parts if there is no remainder.
    Optional(usize),
    /// A word that agrees with the quotient.
    Plural(&'static Forms),
    Digits,
}

pub(super) struct Forms {
    pub(super) one: &'static str,
    pub(super) few: &'static str,
    pub(super) other: &'static str,
}

impl Forms {
    pub(super) fn pick(&self, number: u64, lang: Lang) -> &'static str {
        match category(number.into(), lang) {
            PluralCategory::One => self.one,
            PluralCategory::Few => self.few,
            _ => self.other,
        }
    }
}

impl RuleSet {
    pub(super) fn write(&self, out: &mut Buffer<'_>, number: u64, lang: Lang) -> fmt::Result {
        let Rule(_, divisor, parts) = *self.rule_for(number);
        if let [Part::Text(word)] = parts {
            return out.write_str(word);
        }
        let (quotient, remainder) = (number / divisor, number % divisor);
        let mut parts = parts.iter();
        while let Some(part) = parts.next() {
            match *part {
                Part::Text(text) => out.write_str(text)?,
                Part::Quotient(rules) => rules.write(out, quotient, lang)?,
                Part::Remainder(rules) => rules.write(out, remainder, lang)?,
                Part::Same(rules) => rules.write(out, number, lang)?,
                Part::Optional(count) if remainder == 0 => parts = parts.as_slice()[count..].iter(),
                Part::Optional(_) => {}
                Part::Plural(forms) => out.write_str(forms.pick(quotient, lang))?,
                Part::Digits => out.write_str(itoa::Buffer::new().format(number))?,
            }
        }
        Ok(())
    }

    #[inline]
    fn rule_for(&self, number: u64) -> &Rule {
        // Most sets begin with a rule for each small number.
        if let Some(rule) = self.0.get(number as usize).filter(|rule| rule.0 == number) {
            return rule;
        }
        let index = self.0.partition_point(|rule| rule.0 <= number).saturating_sub(1);
        let rule @ Rule(base, divisor, parts) = &self.0[index];
        // A rule for 2001 and up would end 3000 in "zero", so round numbers take the one before.
        let rolls_back = number % divisor == 0
            && base % divisor != 0
            && parts.iter().any(|part| matches!(part, Part::Remainder(_)));
        if rolls_back { &self.0[index.saturating_sub(1)] } else { rule }
    }
}
