//! Wordform's filters as helpers for [Handlebars](https://docs.rs/handlebars) 6.
//!
//! The input comes first, then arguments by position or by name: `{{plural word n}}`,
//! `{{plural word count=n}}`. A bare `{{names}}` or `{{a}}` still reads the variable.
//!
//! | Feature | Adds |
//! |---|---|
//! | `nlp`, `parser`, `extract` | the splitting, agreement and extraction helpers |
//! | `dates` | `format_date` and `relative_time` |
//! | `locales` | eight more languages |
//! | `patterns` | regular expressions in `tokens` and in a/an rules |
//! | `serde` | `Options::from_toml`, which reads a `wordform.toml` |

mod helper;

use handlebars::Handlebars;
#[cfg(feature = "nlp")]
pub use wordform_filters::Pipeline;
pub use wordform_filters::{Group, Inflector, Options};

/// Adds every helper, replacing none of Handlebars' own.
///
/// ```
/// let mut handlebars = handlebars::Handlebars::new();
/// wordform_handlebars::register(&mut handlebars);
/// let text = handlebars.render_template("{{quantity 'child' n}}", &serde_json::json!({"n": 3}));
/// assert_eq!(text.unwrap(), "3 children");
/// ```
pub fn register(handlebars: &mut Handlebars<'_>) {
    register_with(handlebars, &Options::new());
}

/// Adds the helpers that `options` choose.
///
/// ```
/// let mut handlebars = handlebars::Handlebars::new();
/// let options = wordform_handlebars::Options::new().prefix("en_");
/// wordform_handlebars::register_with(&mut handlebars, &options);
/// assert_eq!(handlebars.render_template("{{en_an 'hour'}}", &()).unwrap(), "an hour");
/// ```
pub fn register_with(handlebars: &mut Handlebars<'_>, options: &Options) {
    let own = helper_names(handlebars);
    for binding in options.bindings() {
        let name = binding.name().to_owned();
        if !(binding.yields() && own.contains(&format!("{name:?}"))) {
            handlebars.register_helper(&name, Box::new(helper::FilterHelper(binding)));
        }
    }
}

/// A text with each helper's name in quotes. Handlebars lists them only in its debug form.
fn helper_names(handlebars: &Handlebars<'_>) -> String {
    let mut bare = handlebars.clone();
    bare.clear_templates();
    format!("{bare:?}")
}
