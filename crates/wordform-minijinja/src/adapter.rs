//! The adapter itself. The parent module names the engine version and the two types that differ.

use std::borrow::Cow;
use std::collections::BTreeMap;

use engine::value::ValueKind;
use engine::{AutoEscape, Environment, ErrorKind};
use wordform_filters::Options;
use wordform_filters::adapter::{Binding, Call, Reach, Value};

use super::{Arguments, StateRef, engine};

pub(super) fn register_with(env: &mut Environment<'_>, options: &Options) {
    for binding in options.bindings() {
        if binding.yields() && has_filter(env, binding.name()) {
            continue;
        }
        let (name, test_name) = (binding.name().to_owned(), binding.test_name().map(str::to_owned));
        let function = move |state: StateRef, input: &engine::Value, args: Arguments| {
            apply(&binding, state, input, args)
        };
        if let Some(test_name) = test_name {
            env.add_test(test_name, function.clone());
        }
        env.add_filter(name, function);
    }
}

/// Without even an input, a filter that exists fails before it runs, and for another cause.
fn has_filter(env: &Environment<'_>, name: &str) -> bool {
    let outcome = env.empty_state().apply_filter(name, &[]);
    !outcome.is_err_and(|error| error.kind() == ErrorKind::UnknownFilter)
}

#[cold]
fn refuse(error: &wordform_filters::Error) -> engine::Error {
    engine::Error::new(ErrorKind::InvalidOperation, error.to_string())
}

#[inline]
fn apply(
    binding: &Binding,
    state: StateRef,
    input: &engine::Value,
    args: Arguments,
) -> Result<engine::Value, engine::Error> {
    let mut call = binding.call(|reach| read(input, reach));
    for arg in args.iter() {
        add_argument(&mut call, arg).map_err(|error| refuse(&error))?;
    }
    let escapes = !matches!(state.auto_escape(), AutoEscape::None);
    // Only a custom formatter can fail, and unescaped text must not stand in for its result.
    let escape = |text: &str| {
        engine::filters::escape(state, &text.into()).map_or("\u{FFFD}".into(), |v| v.to_string())
    };
    match &if escapes { call.run_escaping(escape) } else { call.run() } {
        Ok(Value::Text(text)) => Ok(text.as_ref().into()),
        Ok(value) => Ok(write(value)),
        Err(error) => Err(refuse(error)),
    }
}

#[inline]
fn add_argument<'a>(
    call: &mut Call<'a>,
    arg: &'a engine::Value,
) -> Result<(), wordform_filters::Error> {
    if !arg.is_kwargs() {
        return call.positional(|reach| read(arg, reach));
    }
    pairs(arg).try_for_each(|(name, value)| {
        call.named(name.as_str().unwrap_or_default(), |reach| read(&value, reach).into_owned())
    })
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
        ValueKind::Number => match value.as_i64() {
            Some(whole) if value.is_integer() => Value::Int(whole.into()),
            _ => read_wide_number(value),
        },
        kind => read_other(value, kind, reach),
    }
}

fn read_other(value: &engine::Value, kind: ValueKind, reach: Reach) -> Value<'static> {
    match kind {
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

fn read_wide_number(value: &engine::Value) -> Value<'static> {
    if !value.is_integer() {
        return f64::try_from(value.clone()).map_or(Value::Other("a number"), Value::Float);
    }
    let digits = value.to_string();
    digits.parse().map_or(digits.into(), Value::Int)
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

fn write(value: &Value<'_>) -> engine::Value {
    match *value {
        Value::Text(ref text) => text.as_ref().into(),
        Value::Markup(ref text) => engine::Value::from_safe_string(text.to_string()),
        Value::Bool(flag) => flag.into(),
        Value::Int(number) => i64::try_from(number).map_or_else(|_| number.into(), Into::into),
        Value::Float(number) => number.into(),
        Value::List(ref items) => items.iter().map(write).collect::<Vec<_>>().into(),
        Value::Map(ref entries) => {
            let entries = entries.iter().map(|(k, v)| (engine::Value::from(k.as_ref()), write(v)));
            entries.collect::<BTreeMap<_, _>>().into()
        }
        _ => ().into(),
    }
}
