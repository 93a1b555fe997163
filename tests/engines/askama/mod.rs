//! Askama compiles its templates, so each case here is a struct of its own.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};
use std::num::NonZero;
use std::sync::Arc;

use askama::Template;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wordform_askama::{Options, Settings};

/// `template!("html", "{{ n }}", n: u8 = 1)` is a template with those fields.
macro_rules! template {
    ($ext:tt, $source:tt $(, $field:ident: $type:ty = $value:expr)*) => {{
        #[allow(unused_imports)]
        use wordform_askama::filters;
        #[derive(askama::Template)]
        #[template(source = $source, ext = $ext)]
        struct Page { $($field: $type),* }
        Page { $($field: $value),* }
    }};
}

macro_rules! renders {
    ($source:tt, $expected:expr $(, $field:ident: $type:ty = $value:expr)*) => {{
        let page = template!("txt", $source $(, $field: $type = $value)*);
        assert_eq!(askama::Template::render(&page).unwrap(), $expected, "{}", $source);
    }};
}

#[rustfmt::skip]
mod examples;

#[test]
fn a_count_is_any_integer_or_list() {
    struct Order;
    macro_rules! counts {
        ($($type:ty = $one:expr, $many:expr;)*) => {$(
            renders!(
                r#"{{ "ox"|plural(one) }} {{ "ox"|plural(count=many) }} {{ "oxen"|singular(one) }}"#,
                "ox oxen ox", one: $type = $one, many: $type = $many
            );
        )*};
    }
    counts! {
        u8 = 1, 0;
        i64 = 1, -7;
        u128 = 1, u128::MAX;
        usize = 1, 2;
        f32 = 1.0, 1.5;
        NonZero<u32> = NonZero::<u32>::MIN, NonZero::<u32>::MAX;
        String = "1".into(), "12".into();
        Cow<'static, str> = "1".into(), "12".into();
        Vec<Order> = vec![Order], vec![];
        &'static [u8] = &[7], &[7, 8];
        Arc<[u8]> = [7].into(), [].into();
        VecDeque<u8> = [7].into(), [7, 8].into();
        HashSet<u8> = [7].into(), [7, 8].into();
        BTreeMap<u8, Order> = [(7, Order)].into(), [].into();
    }
}

#[test]
fn a_count_is_any_expression() {
    renders!(
        r#"{{ "ox"|plural(1) }} {{ "ox"|plural(items.len()) }} {{ "ox"|plural(n - 1) }}
        {%- for item in items %} {{ "ox"|quantity(loop.index) }}/{{ "ox"|no(item) }}{% endfor %}"#,
        "ox oxen ox 1 ox/no oxen 2 oxen/5 oxen",
        n: u16 = 2,
        items: Vec<i32> = vec![0, 5]
    );
}

#[test]
fn optional_arguments_take_fields() {
    renders!(
        "{{ 2|number_to_words(lang=lang) }} {{ 2|format_number(*places) }} \
         {{ names|to_sentence(sep=\"\", oxford=Some(false)) }} {{ \"The file is\"|agree(names) }}",
        "deux 2.0 ab and c The files are",
        lang: String = "fr".into(),
        places: usize = 1,
        names: &'static [&'static str] = &["a", "b", "c"]
    );
}

#[test]
fn results_have_types() {
    renders!(
        r#"{% if "mice"|is_plural && "a b"|word_count == 2 %}{{ "hour"|a }}{% endif %}
        {%- for token in "the mice"|pos_tags %} {{ token.lemma }}/{{ token.tag }}{% endfor %}
        {%- for name in "She lives in Paris."|entities %} {{ name.text }}@{{ name.start }}{% endfor %}
        {%- for word in "It works"|dependencies %} {{ word.relation }}>{{ word.head }}{% endfor %}
        {%- let scores = "The children visited a little village."|readability %} {{ scores.flesch }}
        {%- let scores = ""|readability %} {{ scores.words }}"#,
        "an hour the/DT mouse/NNS Paris@13 nsubj>2 root>0 45.65 0"
    );
    renders!(
        r#"{% let found = "play Naima"|extract(samples) %}{{ found["fields"]["name"] }}"#,
        r#""Naima""#,
        samples: serde_json::Value =
            serde_json::json!({ "models": [{ "name": "song", "samples": ["play {name}"] }] })
    );
}

#[test]
fn a_result_is_escaped_unless_safe_comes_last() {
    let page = template!(
        "html",
        "{{ tag|plural(2) }} {{ tag|plural(2)|safe }}",
        tag: &'static str = "<b>cat</b>"
    );
    assert_eq!(page.render().unwrap(), "&#60;b&#62;cats&#60;/b&#62; <b>cats</b>");
}

#[test]
fn a_refused_value_is_an_error_of_the_rendering() {
    let error = template!("txt", r#"{{ "ox"|plural("many") }}"#).render().unwrap_err();
    assert!(error.to_string().starts_with("`plural`: argument `count`"), "{error}");
}

#[test]
fn settings_come_with_the_values() {
    let toml = "nouns = { regex = 'regexen' }\nfilters = { prefix = 'en_', groups = ['names'], aliases = true }";
    let settings = Settings::new(&Options::from_toml(toml, ".").unwrap());
    let page = template!("txt", r#"{{ "regex"|plural(2) }}"#);
    assert_eq!(page.render().unwrap(), "regexes");
    assert_eq!(page.render_with_values(&settings).unwrap(), "regexen");

    let values = HashMap::from([("wordform", Box::new(settings) as Box<dyn std::any::Any>)]);
    assert_eq!(page.render_with_values(&values).unwrap(), "regexen");
    let error = page.render_with_values(&("wordform", &1 as &dyn std::any::Any)).unwrap_err();
    assert!(error.to_string().contains("`wordform_askama::Settings`"));
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn gives_what_minijinja_gives(word in "\\PC{0,12}", n in -2..4_i64) {
        let mut env = minijinja::Environment::new();
        wordform_minijinja::register(&mut env);
        let source = "{{ word|quantity(n) }} {{ word|an }}";
        let expected = env.render_str(source, minijinja::context! { word => word.as_str(), n }).unwrap();
        renders!("{{ word|quantity(n) }} {{ word|an }}", expected, word: String = word, n: i64 = n);
    }
}
