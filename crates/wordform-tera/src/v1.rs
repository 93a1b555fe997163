//! The adapter for Tera 1.
//!
//! Tera 1 prints a `{% filter %}` block without escaping it and tells the filter nothing,
//! so an argument given to one is not escaped. Pipe untrusted arguments through `escape` there.

use std::collections::HashMap;

use tera1::{Tera, Value as Json};
use wordform_filters::Options;
use wordform_filters::adapter::{Binding, Value};

/// Adds every filter and test, replacing none of Tera's own.
///
/// ```
/// # use tera1 as tera;
/// let mut tera = tera::Tera::default();
/// wordform_tera::v1::register(&mut tera);
/// let text = tera.render_str(r#"{{ "child" | quantity(count=3) }}"#, &tera::Context::new());
/// assert_eq!(text.unwrap(), "3 children");
/// ```
pub fn register(tera: &mut Tera) {
    register_with(tera, &Options::new());
}

/// Adds the filters and tests that `options` choose.
///
/// ```
/// # use tera1 as tera;
/// let mut tera = tera::Tera::default();
/// wordform_tera::v1::register_with(&mut tera, &wordform_tera::Options::new().prefix("en_"));
/// let text = tera.render_str(r#"{{ "hour" | en_an }}"#, &tera::Context::new());
/// assert_eq!(text.unwrap(), "an hour");
/// ```
pub fn register_with(tera: &mut Tera, options: &Options) {
    for binding in options.bindings() {
        if binding.yields() && tera.get_filter(binding.name()).is_ok() {
            continue;
        }
        if let Some(name) = binding.test_name() {
            let binding = binding.clone();
            tera.register_tester(name, move |input: Option<&Json>, args: &[Json]| {
                test(&binding, input, args).map_err(tera1::Error::msg)
            });
        }
        let name = binding.name().to_owned();
        tera.register_filter(&name, move |input: &Json, args: &HashMap<String, Json>| {
            apply(&binding, input, args).map_err(tera1::Error::msg)
        });
    }
}

#[inline]
fn apply(
    binding: &Binding,
    input: &Json,
    args: &HashMap<String, Json>,
) -> Result<Json, wordform_filters::Error> {
    let mut call = binding.call(|reach| Value::from_json(input, reach));
    for (name, value) in args {
        call.named(name, |reach| Value::from_json(value, reach))?;
    }
    call.run().map(Value::into_json)
}

fn test(
    binding: &Binding,
    input: Option<&Json>,
    args: &[Json],
) -> Result<bool, wordform_filters::Error> {
    let mut call =
        binding.call(|reach| input.map_or(Value::UNDEFINED, |v| Value::from_json(v, reach)));
    for value in args {
        call.positional(|reach| Value::from_json(value, reach))?;
    }
    Ok(call.run()? == Value::Bool(true))
}
