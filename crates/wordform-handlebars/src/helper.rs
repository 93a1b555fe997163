//! One filter as a helper.

use handlebars::{
    Context, Handlebars, Helper, HelperDef, JsonValue, PathAndJson, RenderContext, RenderError,
    RenderErrorReason, ScopedJson,
};
use wordform_filters::adapter::{Binding, Reach, Value};

pub(crate) struct FilterHelper(pub(crate) Binding);

// Only `call_inner`: the default `call` escapes its result, honours `{{{ }}}` and lets a
// subexpression keep its type.
impl HelperDef for FilterHelper {
    fn call_inner<'reg: 'rc, 'rc>(
        &self,
        helper: &Helper<'rc>,
        registry: &'reg Handlebars<'reg>,
        context: &'rc Context,
        render: &mut RenderContext<'reg, 'rc>,
    ) -> Result<ScopedJson<'rc>, RenderError> {
        let name = self.0.name();
        if helper.is_block() {
            return Err(refuse(format!(
                "`{name}` is not a block helper; write {{{{{name} value}}}}"
            )));
        }
        if let Some((input, args)) = helper.params().split_first() {
            return self.apply(input, args, helper).map(ScopedJson::Derived).map_err(refuse);
        }
        if !helper.hash().is_empty() {
            return Err(refuse(format!("`{name}`: the input is missing")));
        }
        // A helper hides the variable of the same name, so a bare name must read it here.
        let variable = render.evaluate(context, name)?;
        if variable.is_missing() && registry.strict_mode() {
            return Err(RenderErrorReason::MissingVariable(Some(name.to_owned())).into());
        }
        Ok(variable)
    }
}

impl FilterHelper {
    fn apply(
        &self,
        input: &PathAndJson<'_>,
        args: &[PathAndJson<'_>],
        helper: &Helper<'_>,
    ) -> Result<JsonValue, wordform_filters::Error> {
        let mut call = self.0.call(|reach| read(input, reach));
        for arg in args {
            call.positional(|reach| read(arg, reach))?;
        }
        for (name, arg) in helper.hash() {
            call.named(name, |reach| read(arg, reach))?;
        }
        call.run().map(Value::into_json)
    }
}

/// Even in strict mode, a missing variable reaches a helper as null.
fn read<'a>(value: &'a PathAndJson<'_>, reach: Reach) -> Value<'a> {
    if value.is_value_missing() { Value::UNDEFINED } else { Value::from_json(value.value(), reach) }
}

fn refuse(cause: impl ToString) -> RenderError {
    RenderErrorReason::Other(cause.to_string()).into()
}
