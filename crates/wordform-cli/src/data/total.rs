//! Exact sums of numbers as people write them.

use super::{DecimalMark, Numeral, Value, WrittenNumber};

/// `units` divided by ten to the power of `scale`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Decimal {
    pub(super) units: i128,
    pub(super) scale: u32,
}

impl Decimal {
    /// Both numbers' units at the finer of their scales, and that scale.
    fn align(left: Self, right: Self) -> Option<(i128, i128, u32)> {
        let scale = left.scale.max(right.scale);
        let units = |of: Self| of.units.checked_mul(10_i128.checked_pow(scale - of.scale)?);
        Some((units(left)?, units(right)?, scale))
    }
}

/// A running total, exact up to 38 digits, with as many decimals as its finest term.
#[derive(Clone, Debug)]
pub(crate) struct Total {
    exact: Option<Decimal>,
    approximate: f64,
    currency: Option<String>,
    /// Whether every term is a percentage, if there has been one.
    is_percentage: Option<bool>,
}

impl Default for Total {
    fn default() -> Self {
        Self {
            exact: Some(Decimal::default()),
            approximate: 0.0,
            currency: None,
            is_percentage: None,
        }
    }
}

impl Total {
    /// Adds a term, unless its currency sign differs from an earlier one.
    pub(crate) fn add(&mut self, term: Numeral<'_>) -> Result<(), String> {
        if let (Some(before), Some(now)) = (self.currency.as_deref(), term.currency())
            && before != now
        {
            return Err(format!("cannot add amounts in {before} and in {now}"));
        }
        if self.currency.is_none() {
            self.currency = term.currency().map(str::to_owned);
        }
        self.is_percentage = Some(self.is_percentage != Some(false) && term.is_percentage());
        self.approximate += term.to_f64();
        self.exact = self.exact.and_then(|total| {
            let (total, term, scale) = Decimal::align(total, term.to_decimal()?)?;
            Some(Decimal { units: total.checked_add(term)?, scale })
        });
        Ok(())
    }

    /// The total with the decimals of its terms, if it is finite.
    pub(crate) fn to_value(&self) -> Option<Value> {
        let text = self.to_string();
        let percentage = || Value::Numeral(WrittenNumber::new(&text, DecimalMark::Point));
        Value::number(&text).or_else(|| text.ends_with('%').then(percentage))
    }

    pub(crate) fn to_float(&self) -> Option<Value> {
        self.approximate.is_finite().then_some(Value::Float(self.approximate))
    }
}

impl std::fmt::Display for Total {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Some(Decimal { units, scale }) = self.exact else {
            return write!(f, "{:?}", self.approximate);
        };
        let (scale, unit) = match scale.checked_sub(2).filter(|_| self.is_percentage == Some(true))
        {
            Some(scale) => (scale as usize, "%"),
            None => (scale as usize, ""),
        };
        let digits = format!("{:0>1$}", units.unsigned_abs(), scale + 1);
        let (whole, fraction) = digits.split_at(digits.len() - scale);
        let sign = if units < 0 { "-" } else { "" };
        write!(f, "{sign}{whole}{}{fraction}{unit}", if scale > 0 { "." } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sum(terms: &[&str]) -> Result<String, String> {
        let mut total = Total::default();
        let read = |term| Numeral::read(term, DecimalMark::Point).unwrap();
        terms.iter().try_for_each(|term| total.add(read(term)))?;
        Ok(total.to_string())
    }

    #[test]
    fn sums_are_exact_and_keep_their_decimals() {
        assert_eq!(sum(&["0.10", "0.20"]).unwrap(), "0.30");
        assert_eq!(sum(&["$1,200.00", "-$1,200.05"]).unwrap(), "-0.05");
        assert_eq!(sum(&["007", "1e3", ".5"]).unwrap(), "1007.5");
        assert_eq!(sum(&["12345678901234567890", "1"]).unwrap(), "12345678901234567891");
        assert_eq!(sum(&["1e300", "1"]).unwrap(), "1e300");
        assert_eq!(sum(&["9%", "0.5%"]).unwrap(), "9.5%");
        assert_eq!(sum(&["9%", "1"]).unwrap(), "1.09");
        assert_eq!(sum(&["$1", "€1"]).unwrap_err(), "cannot add amounts in $ and in €");
    }
}
