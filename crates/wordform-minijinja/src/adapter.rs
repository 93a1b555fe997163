//! The adapter itself. The parent module names the engine version and the two types that differ.

use std::borrow::Cow;

use engine::value::{Rest, ValueKind};
use engine::{AutoEscape, Environment, ErrorKind};
use wordform_filters::Options;
use wordform_filters::adapter::{Binding, Reach, Value};

use super::{Argument, StateRef, engine};

pub(super) fn register_with(env: &mut Environment<'_>, options: &Options) {
    for binding in options.bindings() {
        let (name, test_name) = (binding.name().to_owned(), binding.test_name().map(str::to_owned));
        let function = move |state: StateRef, input: &engine::Value, args: Rest<Argument>| {
            apply(&binding, state, input, &args)
                .map_err(|error| engine::Error::new(ErrorKind::InvalidOperation, error.to_string()))
        };
        if let Some(test_name) = test_name {
            env.add_test(test_name, function.clone());
        }
        env.add_filter(name, function);
    }
}

fn apply(
    binding: &Binding,
    state: StateRef,
    input: &engine::Value,
    args: &[Argument],
) -> Result<engine::Value, wordform_filters::Error> {
    let mut call = binding.call(|reach| read(input, reach))?;
    for arg in args {
        let arg: &engine::Value = arg;
        if !arg.is_kwargs() {
            call.positional(|reach| read(arg, reach))?;
            continue;
        }
        for (name, value) in pairs(arg) {
            let name = name.as_str().unwrap_or_default();
            call.named(name, |reach| read(&value, reach).into_owned())?;
        }
    }
    if matches!(state.auto_escape(), AutoEscape::None) {
        return call.run().map(write);
    }
    call.run_escaping(|text| {
        // Only a custom formatter can fail, and unescaped text must not stand in for its result.
        engine::filters::escape(state, &text.into()).map_or("\u{FFFD}".into(), |v| v.to_string())
    })
    .map(write)
}

fn pairs(map: &engine::Value) -> impl Iterator<Item = (engine::Value, engine::Value)> {
    map.as_object().and_then(|object| object.try_iter_pairs()).into_iter().flatten()
}

#[inline]
fn read(value: &engine::Value, reach: Reach) -> Value<'_> {
    match value.kind() {
        ValueKind::String => {
            let text = value.as_str().unwrap_or_default();
            if value.is_safe() { Value::Markup(text.into()) } else { text.into() }
        }
        ValueKind::Number => read_number(value),
        ValueKind::Undefined => Value::UNDEFINED,
        ValueKind::None => Value::Null,
        ValueKind::Bool => Value::Bool(value.is_true()),
        ValueKind::Seq | ValueKind::Iterable => read_list(value, reach),
        ValueKind::Map => reach.map(|reach| {
            let entry = |(key, value): (engine::Value, engine::Value)| {
                (Cow::Owned(key.to_string()), read(&value, reach).into_owned())
            };
            pairs(value).map(entry).collect()
        }),
        ValueKind::Bytes => Value::Other("bytes"),
        _ => Value::Other("an object"),
    }
}

fn read_number(value: &engine::Value) -> Value<'static> {
    if !value.is_integer() {
        return f64::try_from(value.clone()).map_or(Value::Other("a number"), Value::Float);
    }
    let whole = value.as_i64().map(i128::from).or_else(|| value.to_string().parse().ok());
    whole.map_or_else(|| value.to_string().into(), Value::Int)
}

fn read_list(value: &engine::Value, reach: Reach) -> Value<'static> {
    let Ok(mut items) = value.try_iter() else { return Value::Other("an object") };
    let convert = |items: &mut dyn Iterator<Item = engine::Value>, reach| {
        items.map(|item| read(&item, reach).into_owned()).collect()
    };
    if let Some(len) = value.len() {
        return reach.list(len, |reach| convert(&mut items, reach));
    }
    // A lazy sequence knows no length, and may be readable only once.
    let items: Vec<_> = items.collect();
    reach.list(items.len(), |reach| convert(&mut items.into_iter(), reach))
}

#[inline]
fn write(value: Value<'_>) -> engine::Value {
    match value {
        Value::Text(text) => text.as_ref().into(),
        Value::Markup(text) => engine::Value::from_safe_string(text.into_owned()),
        Value::Bool(flag) => flag.into(),
        Value::Int(number) => i64::try_from(number).map_or_else(|_| number.into(), Into::into),
        Value::Float(number) => number.into(),
        Value::List(items) => items.into_iter().map(write).collect::<Vec<_>>().into(),
        Value::Map(entries) => {
            let entry = |(key, value): (Cow<'_, str>, _)| (engine::Value::from(key), write(value));
            entries.into_iter().map(entry).collect::<std::collections::BTreeMap<_, _>>().into()
        }
        _ => ().into(),
    }
}
