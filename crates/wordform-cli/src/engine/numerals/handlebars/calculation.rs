//! Arithmetic for Handlebars, which has no operators: `{{multiply price count}}`.

use handlebars::{Helper, RenderError};
use serde_json::Value as Json;

use super::super::{Operand, arithmetic, without_noise};
use super::{Function, operand, other, param};
use crate::data::Numeral;

pub(super) const HELPERS: [(&str, Function); 6] = [
    ("add", Function(add)),
    ("subtract", Function(|helper| calculate(helper, i128::checked_sub, |a, b| a - b))),
    ("multiply", Function(|helper| calculate(helper, i128::checked_mul, |a, b| a * b))),
    ("divide", Function(|helper| calculate(helper, divide_exactly, |a, b| a / b))),
    ("modulo", Function(|helper| calculate(helper, i128::checked_rem_euclid, f64::rem_euclid))),
    ("round", Function(round)),
];

fn operands<'a>(helper: &'a Helper<'_>, least: usize) -> Result<Vec<Operand<'a>>, RenderError> {
    (0..helper.params().len().max(least)).map(|at| param(helper, at).map(operand)).collect()
}

fn numeral<'a>(helper: &Helper<'_>, operand: &'a Operand<'_>) -> Result<Numeral<'a>, RenderError> {
    operand
        .numeral()
        .ok_or_else(|| other(format!("`{}`: {}", helper.name(), operand.not_a_number())))
}

fn add(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let terms = operands(helper, 2)?;
    // `sum` would pass over an empty value.
    terms.iter().try_for_each(|term| numeral(helper, term).map(drop))?;
    arithmetic::sum(&terms).map(handlebars::to_json).map_err(other)
}

fn divide_exactly(dividend: i128, divisor: i128) -> Option<i128> {
    (dividend.checked_rem(divisor)? == 0).then(|| dividend / divisor)
}

/// Works from left to right, in whole numbers if the result is one and else in floats.
fn calculate(
    helper: &Helper<'_>,
    exactly: fn(i128, i128) -> Option<i128>,
    roughly: fn(f64, f64) -> f64,
) -> Result<Json, RenderError> {
    let operands = operands(helper, 2)?;
    let numbers = operands.iter().map(|it| numeral(helper, it)).collect::<Result<Vec<_>, _>>()?;
    let whole = numbers.iter().map(|it| it.to_integer()).reduce(|a, b| exactly(a?, b?)).flatten();
    match whole.map(|whole| serde_json::to_value(whole).unwrap_or(whole.to_string().into())) {
        Some(result) => Ok(result),
        None => {
            float(helper, numbers.iter().map(|it| it.to_f64()).reduce(roughly).unwrap_or_default())
        }
    }
}

/// `{{round value}}` or `{{round value 2}}`. Half rounds away from zero.
fn round(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let operands = operands(helper, 1)?;
    let places = operands.get(1).map(|it| numeral(helper, it)).transpose()?;
    let scale = 10_f64.powf(places.map_or(0.0, Numeral::to_f64));
    float(helper, without_noise(numeral(helper, &operands[0])?.to_f64() * scale).round() / scale)
}

fn float(helper: &Helper<'_>, result: f64) -> Result<Json, RenderError> {
    match without_noise(result) {
        whole if whole.fract() == 0.0 && whole.abs() < 1e15 => Ok((whole as i64).into()),
        finite if finite.is_finite() => Ok(finite.into()),
        _ => {
            Err(other(format!("`{}`: the divisor is zero, or the result too large", helper.name())))
        }
    }
}
