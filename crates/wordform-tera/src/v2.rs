//! The adapter for Tera 2.

use tera::value::{Key, ValueKind};
use tera::{Kwargs, State, Tera, TeraResult};
use wordform_filters::Options;
use wordform_filters::adapter::{Binding, Reach, Value};

/// Adds every filter and test, replacing none of Tera's own.
///
/// Call it before adding templates: Tera 2 refuses a template that names an unknown filter.
///
/// ```
/// let mut tera = tera::Tera::new();
/// wordform_tera::register(&mut tera);
/// tera.add_raw_template("t", r#"{{ "child" | quantity(count=3) }}"#)?;
/// assert_eq!(tera.render("t", &tera::Context::new())?, "3 children");
/// # Ok::<(), tera::Error>(())
/// ```
#[rustfmt::skip] // The compiler quotes the next line when the engine's version is wrong.
pub fn register(tera: &mut Tera) { // Tera 1 needs feature `v1` and `v1::register`.
    register_with(tera, &Options::new());
}

/// Adds the filters and tests that `options` choose.
///
/// ```
/// let mut tera = tera::Tera::new();
/// wordform_tera::register_with(&mut tera, &wordform_tera::Options::new().prefix("en_"));
/// tera.add_raw_template("t", r#"{{ "hour" | en_an }}"#)?;
/// assert_eq!(tera.render("t", &tera::Context::new())?, "an hour");
/// # Ok::<(), tera::Error>(())
/// ```
#[rustfmt::skip]
pub fn register_with(tera: &mut Tera, options: &Options) { // Tera 1 needs `v1::register_with`.
    // Tera cannot be asked for a filter, but it keeps its own when it copies from another.
    let mut yielding = Tera::new();
    for binding in options.bindings() {
        let tera = if binding.yields() { &mut yielding } else { &mut *tera };
        if let Some(name) = binding.test_name() {
            let binding = binding.clone();
            tera.register_test(
                name.to_owned(),
                move |input: &tera::Value, args: Kwargs, state: &State| -> TeraResult<bool> {
                    Ok(apply(&binding, input, &args, state)?.is_truthy())
                },
            );
        }
        tera.register_filter(
            binding.name().to_owned(),
            move |input: &tera::Value, args: Kwargs, state: &State| {
                apply(&binding, input, &args, state)
            },
        );
    }
    tera.register_from(&yielding);
}

#[cold]
fn refuse(error: &wordform_filters::Error) -> tera::Error {
    tera::Error::message(error)
}

#[inline]
fn apply(
    binding: &Binding,
    input: &tera::Value,
    args: &Kwargs,
    state: &State,
) -> TeraResult<tera::Value> {
    let mut call = binding.call(|reach| read(input, reach));
    for (name, value) in args.iter() {
        let name = name.as_str().unwrap_or_default();
        call.named(name, |reach| read(value, reach)).map_err(|error| refuse(&error))?;
    }
    // Only a custom escape function can fail, and unescaped text must not stand in for its result.
    let escape = |text: &str| state.escape(text).unwrap_or_else(|_| "\u{FFFD}".into());
    match &if state.autoescaping_enabled() { call.run_escaping(escape) } else { call.run() } {
        Ok(Value::Text(text)) => Ok(tera::Value::normal_string(text)),
        Ok(value) => Ok(write(value)),
        Err(error) => Err(refuse(error)),
    }
}

#[inline]
fn read(value: &tera::Value, reach: Reach) -> Value<'_> {
    match (value.as_str(), value.kind()) {
        (Some(text), _) if value.is_safe() => Value::Markup(text.into()),
        (Some(text), _) => text.into(),
        (None, ValueKind::I64 | ValueKind::U64) => Value::Int(value.as_i128().unwrap_or_default()),
        (None, _) => read_other(value, reach),
    }
}

fn read_other(value: &tera::Value, reach: Reach) -> Value<'_> {
    if let Some(items) = value.as_array() {
        return reach.list(items.len(), |reach| items.iter().map(|v| read(v, reach)).collect());
    }
    if let Some(map) = value.as_map() {
        return reach.map(|reach| {
            map.iter().map(|(key, value)| (key.to_string().into(), read(value, reach))).collect()
        });
    }
    let scalar = match value.kind() {
        ValueKind::Undefined => Some(Value::UNDEFINED),
        ValueKind::None => Some(Value::Null),
        ValueKind::Bool => value.as_bool().map(Value::Bool),
        ValueKind::F64 => value.as_f64().map(Value::Float),
        ValueKind::U128 => value.as_u128().map(Value::from),
        _ => value.as_i128().map(Value::Int),
    };
    scalar.unwrap_or(Value::Other(value.name()))
}

fn write(value: &Value<'_>) -> tera::Value {
    match *value {
        Value::Text(ref text) => tera::Value::normal_string(text),
        Value::Markup(ref text) => tera::Value::safe_string(text),
        Value::Bool(flag) => flag.into(),
        Value::Int(number) => i64::try_from(number).map_or_else(|_| number.into(), Into::into),
        Value::Float(number) => number.into(),
        Value::List(ref items) => items.iter().map(write).collect::<Vec<_>>().into(),
        Value::Map(ref entries) => {
            let entries = entries.iter().map(|(k, v)| (Key::String(k.as_ref().into()), write(v)));
            entries.collect::<tera::Map>().into()
        }
        _ => tera::Value::none(),
    }
}
