//! The command's own Handlebars helpers, and the built-in ones that must know about numerals.

use std::cell::Cell;
use std::cmp::Ordering;

use handlebars::{
    Context, Handlebars, Helper, HelperDef, HelperResult, JsonRender, JsonTruthy, Output,
    RenderContext, RenderError, RenderErrorReason, Renderable, ScopedJson,
};
use serde_json::Value as Json;

use crate::engine::MAX_DEPTH;
use crate::engine::numbers::{self, Operand};
use crate::engine::source::BRACES_HELPER;

pub(super) const ENTER: &str = "_enter";
pub(super) const LEAVE: &str = "_leave";

thread_local! {
    /// How many partials this thread is inside.
    static DEPTH: Cell<usize> = const { Cell::new(0) };
}

#[derive(Debug)]
pub(super) struct TooDeep;

impl std::fmt::Display for TooDeep {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("partials nest too deeply")
    }
}

impl std::error::Error for TooDeep {}

pub(super) fn reset_depth() {
    DEPTH.set(0);
}

pub(super) fn register(registry: &mut Handlebars<'static>) {
    let writers: [(&str, Writer); 3] = [
        (ENTER, |_, _| {
            DEPTH.set(DEPTH.get() + 1);
            let too_deep = || RenderErrorReason::NestedError(Box::new(TooDeep)).into();
            (DEPTH.get() <= MAX_DEPTH).then_some(()).ok_or_else(too_deep)
        }),
        (LEAVE, |_, _| {
            DEPTH.set(DEPTH.get().saturating_sub(1));
            Ok(())
        }),
        (BRACES_HELPER, |helper, out| {
            (0..param(helper, 0)?.as_u64().unwrap_or(0)).try_for_each(|_| out.write("\\"))?;
            Ok(out.write("{{")?)
        }),
    ];
    for (name, writer) in writers {
        let call = move |helper: &Helper<'_>,
                         _: &Handlebars<'_>,
                         _: &Context,
                         _: &mut RenderContext<'_, '_>,
                         out: &mut dyn Output| writer(helper, out);
        registry.register_helper(name, Box::new(call));
    }
    let conditions: [(&str, Condition); 8] = [
        ("if", Condition(is_true)),
        ("unless", Condition(|helper| is_true(helper).map(|is_true| !is_true))),
        ("eq", Condition(are_equal)),
        ("ne", Condition(|helper| are_equal(helper).map(|are_equal| !are_equal))),
        ("lt", Condition(|helper| Ok(compare(helper)?.is_some_and(Ordering::is_lt)))),
        ("lte", Condition(|helper| Ok(compare(helper)?.is_some_and(Ordering::is_le)))),
        ("gt", Condition(|helper| Ok(compare(helper)?.is_some_and(Ordering::is_gt)))),
        ("gte", Condition(|helper| Ok(compare(helper)?.is_some_and(Ordering::is_ge)))),
    ];
    for (name, condition) in conditions {
        registry.register_helper(name, Box::new(condition));
    }
    registry.register_helper("sum", Box::new(Sum));
}

type Writer = fn(&Helper<'_>, &mut dyn Output) -> HelperResult;

/// JSON has no mark to tell a numeral from other text, so any text that spells a number counts.
fn operand(value: &Json) -> Operand<'_> {
    match value {
        Json::String(text) => Operand::string(text, true),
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
fn is_true(helper: &Helper<'_>) -> Result<bool, RenderError> {
    let value = helper.param(0).map_or_else(|| param(helper, 0), |param| Ok(param.value()))?;
    let zero_is_true = helper.hash_get("includeZero").is_some_and(|flag| *flag.value() == true);
    let is_zero = operand(value).compare(&Operand::Numeral("0")) == Some(Ordering::Equal);
    Ok(if is_zero { zero_is_true } else { value.is_truthy(false) })
}

fn are_equal(helper: &Helper<'_>) -> Result<bool, RenderError> {
    let (left, right) = (param(helper, 0)?, param(helper, 1)?);
    let has_number = left.is_number() || right.is_number();
    Ok(left == right || (has_number && compare(helper)? == Some(Ordering::Equal)))
}

fn compare(helper: &Helper<'_>) -> Result<Option<Ordering>, RenderError> {
    let (left, right) = (param(helper, 0)?, param(helper, 1)?);
    Ok(operand(left).compare(&operand(right)).or_else(|| match (left, right) {
        (Json::String(left), Json::String(right)) => Some(left.cmp(right)),
        (Json::Bool(left), Json::Bool(right)) => Some(left.cmp(right)),
        _ => None,
    }))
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

/// `{{sum prices}}` or `{{sum rows "price"}}`.
struct Sum;

impl HelperDef for Sum {
    fn call_inner<'reg: 'rc, 'rc>(
        &self,
        helper: &Helper<'rc>,
        _: &'reg Handlebars<'reg>,
        context: &'rc Context,
        state: &mut RenderContext<'reg, 'rc>,
    ) -> Result<ScopedJson<'rc>, RenderError> {
        // A bare `{{sum}}` is a variable.
        if helper.params().is_empty() {
            let variable = Some(state.evaluate(context, "sum")?).filter(|v| !v.is_missing());
            return variable.ok_or_else(|| RenderError::strict_error(Some(&"sum".to_owned())));
        }
        let list =
            param(helper, 0)?.as_array().ok_or_else(|| other("sum: expected a list".into()))?;
        let attribute = helper.param(1).or_else(|| helper.hash_get("attribute"));
        let attribute = attribute.map(|attribute| attribute.render());
        let terms = list.iter().map(|item| match &attribute {
            None => Ok(operand(item)),
            Some(name) => {
                item.get(name).map(operand).ok_or(format!("sum: an item has no `{name}`"))
            }
        });
        let total = terms.collect::<Result<Vec<_>, _>>().and_then(numbers::sum).map_err(other)?;
        Ok(super::json(&total).into())
    }
}
