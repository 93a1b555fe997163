//! Makes the data's numbers work in Handlebars.
//!
//! Handlebars has no operators to rewrite, so `register` replaces its conditions (`if`, `eq`, `gt`
//! and so on) with helpers that recognise those numbers. If the cell `price` is `9.50`, then
//! `{{#if (gt price 9)}}` compares by value and `{{price}}` still prints `9.50`. `calculation` adds
//! helpers for arithmetic, and `lists` adds sorting and grouping.

mod calculation;
mod lists;

use std::cmp::Ordering;
use std::collections::HashMap;

use handlebars::template::{HelperTemplate, Parameter, Subexpression};
use handlebars::{
    Context, Handlebars, Helper, HelperDef, HelperResult, JsonRender, JsonTruthy, Output,
    RenderContext, RenderError, RenderErrorReason, Renderable, ScopedJson,
};
use serde_json::Value as Json;
use wordform_filters::{Filter, Kind, Param};

use super::arithmetic::{self, holds, is_equality};
use super::{Conversion, MatchBy, Operand, json_text};

pub(in crate::engine) fn register(registry: &mut Handlebars<'static>) {
    let conditions: [(&str, Condition); 11] = [
        ("if", Condition(is_met)),
        ("unless", Condition(|helper| is_met(helper).map(|is_met| !is_met))),
        ("not", Condition(|helper| Ok(!is_true(param(helper, 0)?, false)))),
        (
            "and",
            Condition(|helper| Ok(helper.params().iter().all(|it| is_true(it.value(), false)))),
        ),
        ("or", Condition(|helper| Ok(helper.params().iter().any(|it| is_true(it.value(), false))))),
        ("eq", Condition(|helper| compare(helper, "=="))),
        ("ne", Condition(|helper| compare(helper, "!="))),
        ("lt", Condition(|helper| compare(helper, "<"))),
        ("lte", Condition(|helper| compare(helper, "<="))),
        ("gt", Condition(|helper| compare(helper, ">"))),
        ("gte", Condition(|helper| compare(helper, ">="))),
    ];
    for (name, condition) in conditions {
        registry.register_helper(name, Box::new(condition));
    }
    let functions = [
        ("sum", Function(sum)),
        ("tojson", Function(|helper| Ok(json(param(helper, 0)?).into()))),
        (Conversion::Digits.filter(), Function(|helper| convert(helper, Conversion::Digits))),
        (
            Conversion::DigitsWithUnit.filter(),
            Function(|helper| convert(helper, Conversion::DigitsWithUnit)),
        ),
    ];
    for (name, function) in functions.into_iter().chain(calculation::HELPERS).chain(lists::HELPERS)
    {
        registry.register_helper(name, Box::new(function));
    }
}

/// Wraps each numeric argument of a Wordform helper in a conversion, so that the helper gets
/// `-12.50` for a cell written `(12.50)`.
pub(in crate::engine) fn convert_numbers(call: &mut HelperTemplate, filter: &Filter) {
    let input = (filter.input(), Conversion::for_input(filter));
    let argument = |param: &Param| (param.kind(), Conversion::Digits);
    let positional = std::iter::once(input).chain(filter.params().iter().map(argument));
    let find = |name: &str| filter.params().iter().find(|it| it.name() == name).map(argument);
    let named = call.hash.iter_mut().filter_map(|(name, param)| Some((param, find(name)?)));
    for (param, (kind, conversion)) in call.params.iter_mut().zip(positional).chain(named) {
        if matches!(kind, Kind::Number | Kind::Count) && !matches!(param, Parameter::Literal(_)) {
            let name = Parameter::Name(conversion.filter().to_owned());
            *param = Parameter::Subexpression(Subexpression::new(
                name,
                vec![param.clone()],
                HashMap::new(),
            ));
        }
    }
}

fn convert(helper: &Helper<'_>, conversion: Conversion) -> Result<Json, RenderError> {
    let value = param(helper, 0)?;
    let digits = operand(value).plain_digits(conversion).map_err(other)?;
    Ok(digits.map_or_else(|| value.clone(), Json::from))
}

fn operand(value: &Json) -> Operand<'_> {
    match value {
        Json::String(text) => Operand::string(text, MatchBy::Spelling),
        Json::Number(number) => Operand::Number(number.to_string()),
        Json::Null => Operand::Null,
        Json::Bool(_) => Operand::Other("a boolean".into()),
        Json::Array(_) | Json::Object(_) => Operand::Other("a list or map".into()),
    }
}

fn other(cause: String) -> RenderError {
    RenderErrorReason::Other(cause).into()
}

fn param<'a>(helper: &'a Helper<'_>, index: usize) -> Result<&'a Json, RenderError> {
    match helper.param(index) {
        None => Err(other(format!("`{}` needs more arguments", helper.name()))),
        Some(param) if param.is_value_missing() => {
            Err(RenderError::strict_error(param.relative_path()))
        }
        Some(param) => Ok(param.value()),
    }
}

/// As in Handlebars itself, a missing variable is false here: there is no other test for one.
fn is_met(helper: &Helper<'_>) -> Result<bool, RenderError> {
    let value = helper.param(0).map_or_else(|| param(helper, 0), |param| Ok(param.value()))?;
    Ok(is_true(value, helper.hash_get("includeZero").is_some_and(|flag| *flag.value() == true)))
}

fn is_true(value: &Json, zero_is_true: bool) -> bool {
    let is_zero = || {
        matches!(operand(value), Operand::WrittenNumber(it)
            if it.numeral().is_some_and(|it| it.to_f64() == 0.0))
    };
    if value.is_string() && is_zero() { zero_is_true } else { value.is_truthy(zero_is_true) }
}

/// Keeps Handlebars' rule that text such as `"10"` is ordered by value when compared with a number.
fn compare(helper: &Helper<'_>, operator: &str) -> Result<bool, RenderError> {
    let (left, right) = (param(helper, 0)?, param(helper, 1)?);
    let operands = [left, right].map(operand);
    if is_equality(operator) {
        let ours = arithmetic::compare(&operands[0], operator, &operands[1]);
        return Ok(ours.unwrap_or_else(|| (left == right) == (operator == "==")));
    }
    let is_json = |it: &Operand<'_>| !matches!(it, Operand::Text(text, _) if text.parse::<serde_json::Number>().is_err());
    let has_number = operands.iter().any(Operand::is_number) && operands.iter().all(is_json);
    let by_value = has_number.then(|| arithmetic::by_value(&operands[0], &operands[1])).flatten();
    let order: Option<Ordering> = by_value.or_else(|| match (left, right) {
        (Json::String(left), Json::String(right)) => Some(left.cmp(right)),
        (Json::Bool(left), Json::Bool(right)) => Some(left.cmp(right)),
        _ => None,
    });
    Ok(order.is_some_and(|order| holds(operator, order)))
}

/// `{{sum prices}}` or `{{sum rows "price"}}`.
fn sum(helper: &Helper<'_>) -> Result<Json, RenderError> {
    let terms: Vec<_> = lists::keyed(helper)?.into_iter().map(|(term, _)| operand(term)).collect();
    arithmetic::sum(&terms).map(handlebars::to_json).map_err(other)
}

fn json(value: &Json) -> String {
    match value {
        Json::Array(items) => {
            format!("[{}]", items.iter().map(json).collect::<Vec<_>>().join(", "))
        }
        Json::Object(map) => {
            let entries =
                map.iter().map(|(key, value)| format!("{}: {}", json_text(key), json(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        Json::String(text) => {
            operand(value).json_number().map_or_else(|| json_text(text), str::to_owned)
        }
        other => other.to_string(),
    }
}

/// A test that works as a block and as a value.
struct Condition(fn(&Helper<'_>) -> Result<bool, RenderError>);

impl HelperDef for Condition {
    fn call_inner<'reg: 'rc, 'rc>(
        &self,
        helper: &Helper<'rc>,
        _: &'reg Handlebars<'reg>,
        _: &'rc Context,
        _: &mut RenderContext<'reg, 'rc>,
    ) -> Result<ScopedJson<'rc>, RenderError> {
        Ok(Json::Bool(self.0(helper)?).into())
    }

    fn call<'reg: 'rc, 'rc>(
        &self,
        helper: &Helper<'rc>,
        registry: &'reg Handlebars<'reg>,
        context: &'rc Context,
        state: &mut RenderContext<'reg, 'rc>,
        out: &mut dyn Output,
    ) -> HelperResult {
        let holds = self.0(helper)?;
        if !helper.is_block() {
            return Ok(out.write(&Json::Bool(holds).render())?);
        }
        let branch = if holds { helper.template() } else { helper.inverse() };
        branch.map_or(Ok(()), |branch| branch.render(registry, context, state, out))
    }
}

/// A helper that returns a value. Without arguments it reads the variable of the same name, so that
/// `{{sum}}` still prints a column called `sum`.
struct Function(fn(&Helper<'_>) -> Result<Json, RenderError>);

impl HelperDef for Function {
    fn call_inner<'reg: 'rc, 'rc>(
        &self,
        helper: &Helper<'rc>,
        _: &'reg Handlebars<'reg>,
        context: &'rc Context,
        state: &mut RenderContext<'reg, 'rc>,
    ) -> Result<ScopedJson<'rc>, RenderError> {
        if !helper.params().is_empty() {
            return self.0(helper).map(ScopedJson::Derived);
        }
        let name = helper.name().to_owned();
        let variable = Some(state.evaluate(context, &name)?).filter(|it| !it.is_missing());
        variable.ok_or_else(|| RenderError::strict_error(Some(&name)))
    }
}
