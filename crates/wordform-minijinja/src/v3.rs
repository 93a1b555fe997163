//! The adapter for MiniJinja 3.

#[allow(clippy::duplicate_mod, reason = "one adapter, compiled against each engine version")]
#[path = "adapter.rs"]
mod adapter;

use minijinja as engine;
use wordform_filters::Options;

// A slice would spare an allocation, but version 3 refuses keyword arguments in one.
type Arguments<'a> = engine::value::Rest<engine::value::ValueOrKwargs>;
type StateRef<'a, 'template, 'env> = &'a mut engine::State<'template, 'env>;

/// Adds every filter and test, replacing none of MiniJinja's own.
///
/// ```
/// let mut env = minijinja::Environment::new();
/// wordform_minijinja::register(&mut env);
/// let text = env.render_str("{{ 'child' | quantity(n) }}", minijinja::context! { n => 3 });
/// assert_eq!(text.unwrap(), "3 children");
/// ```
#[rustfmt::skip] // The compiler quotes the next line when the engine's version is wrong.
pub fn register(env: &mut engine::Environment<'_>) { // MiniJinja 2 needs feature `v2` and `v2::register`.
    register_with(env, &Options::new());
}

/// Adds the filters and tests that `options` choose.
///
/// ```
/// let mut env = minijinja::Environment::new();
/// let options = wordform_minijinja::Options::new().prefix("en_");
/// wordform_minijinja::register_with(&mut env, &options);
/// assert_eq!(env.render_str("{{ 'hour' | en_an }}", ()).unwrap(), "an hour");
/// ```
#[rustfmt::skip]
pub fn register_with(env: &mut engine::Environment<'_>, options: &Options) { // MiniJinja 2 needs `v2::register_with`.
    adapter::register_with(env, options);
}
