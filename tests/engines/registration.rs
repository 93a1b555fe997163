//! Groups, prefixes, aliases, tests, and living beside the engine's own names.

use serde_json::json;
use wordform_filters::{Group, Inflector, Options, aliases, filters};

use crate::engine::{Engine, Use, engines, engines_with};

#[test]
fn plain_registration_replaces_no_built_in() {
    let (tera2, tera1) = (tera::Tera::new(), tera1::Tera::default());
    let (minijinja3, minijinja2) = (minijinja::Environment::new(), minijinja2::Environment::new());
    let knows = |source: &str| tera2.clone().add_raw_template("t", source).is_ok();
    let holds = |test: &str, name: &str| {
        let source = format!("{{% if '{name}' is {test} %}}yes{{% endif %}}");
        minijinja3.render_str(&source, ()).unwrap() == "yes"
            || minijinja2.render_str(&source, ()).unwrap() == "yes"
    };
    let is_filter = |name: &str| {
        let helper =
            handlebars::Handlebars::new().render_template(&format!("{{{{{name} 1}}}}"), &());
        knows(&format!("{{{{ 1 | {name} }}}}"))
            || tera1.get_filter(name).is_ok()
            || holds("filter", name)
            || !helper.is_err_and(|error| error.to_string().contains("not found"))
    };
    assert!(["pluralize", "dictsort", "len"].into_iter().all(is_filter));
    for binding in Options::new().bindings() {
        assert!(!is_filter(binding.name()), "{}", binding.name());
        if let Some(test) = binding.test_name() {
            let is_test =
                knows(&format!("{{{{ 1 is {test} }}}}")) || tera1.get_tester(test).is_ok();
            assert!(!is_test && !holds("test", test), "{test}");
        }
    }
}

#[test]
fn the_is_filters_are_tests() {
    let jinja = "{% if many is plural and one is singular and one is not participle %}yes{% endif %}\
                 {% if one is ordinal %}no{% endif %}";
    let handlebars = "{{#if (is_plural many)}}yes{{/if}}{{#if (is_ordinal one)}}no{{/if}}";
    for mut engine in engines() {
        let data = json!({"many": "mice", "one": "status"});
        assert_eq!(engine.render_either(jinja, handlebars, &data).unwrap(), "yes");
        let undefined =
            engine.render_either("{% if x is plural %}{% endif %}", "{{is_plural x}}", &data);
        assert!(undefined.is_err(), "{}", engine.name());
    }
}

#[test]
fn options_choose_the_names_and_the_words() {
    let inflector = Inflector::builder().noun("regex", "regexen").build();
    let options =
        Options::new().inflector(inflector).groups([Group::Nouns, Group::Splitting]).prefix("en_");
    for mut engine in engines_with(&options) {
        let mut call =
            |filter, input| engine.evaluate(&Use { filter, input, args: Default::default() });
        assert_eq!(call("en_plural", json!("lazy regex")).unwrap(), "lazy regexen");
        assert_eq!(call("en_a", json!("hour")).unwrap(), "an hour");
        for absent in ["plural", "en_roman", "en_pluralize"] {
            assert!(call(absent, json!("1")).is_err(), "{absent}");
        }
    }
}

#[test]
fn each_alias_gives_what_its_filter_does() {
    for mut engine in engines_with(&Options::new().aliases(true)) {
        for alias in aliases() {
            let (mut call, _) =
                Use::examples().find(|(call, _)| call.filter == alias.target()).unwrap();
            let aliased = engine.evaluate(&Use {
                filter: alias.name(),
                input: call.input.clone(),
                args: call.args.clone(),
            });
            call.args.extend(alias.flag().map(|flag| (flag.to_owned(), json!(true))));
            assert_eq!(aliased.unwrap(), engine.evaluate(&call).unwrap(), "{}", alias.name());
        }
        let with_and =
            Use { filter: "numberToWordsWithAnd", input: json!(101), args: Default::default() };
        assert_eq!(engine.evaluate(&with_and).unwrap(), "one hundred and one");
    }
}

#[test]
fn a_bare_handlebars_name_still_reads_the_variable() {
    let [.., mut engine] = engines();
    for name in filters().map(|filter| filter.name()).chain(["a"]) {
        let source = format!(
            "{{{{{name}}}}} {{{{{{{name}}}}}}} {{{{#each list as |{name}|}}}}{{{{{name}}}}}{{{{/each}}}}"
        );
        let text = engine.render("page.html", &source, &json!({ name: "<", "list": [1, 2] }));
        assert_eq!(text.unwrap(), "&lt; < 12", "{name}");
    }
    assert_eq!(engine.render("page.txt", "[{{names}}]", &json!({})).unwrap(), "[]");
    let block = engine.render("page.txt", "{{#plural 'cat'}}body{{/plural}}", &json!({}));
    assert!(block.unwrap_err().contains("not a block helper"));

    let Engine::Handlebars(handlebars) = &mut engine else { unreachable!() };
    handlebars.set_strict_mode(true);
    assert!(engine.render("page.txt", "{{names}}", &json!({})).unwrap_err().contains("\"names\""));
}

#[test]
fn a_later_name_leaves_a_programs_own_filter_alone() {
    let source = "{{ 60 | duration }} {{ 1000 | file_size }}";
    let expected = "own 1 kB";

    let mut tera = tera::Tera::new();
    tera.register_filter("duration", |_: i64, _: tera::Kwargs, _: &tera::State| "own");
    wordform_tera::register(&mut tera);
    assert_eq!(tera.render_str(source, &tera::Context::new(), false).unwrap(), expected);

    let mut tera = tera1::Tera::default();
    let own =
        |_: &tera1::Value, _: &std::collections::HashMap<String, tera1::Value>| Ok("own".into());
    tera.register_filter("duration", own);
    wordform_tera::v1::register(&mut tera);
    assert_eq!(tera.render_str(source, &tera1::Context::new()).unwrap(), expected);

    let mut environment = minijinja::Environment::new();
    environment.add_filter("duration", |_: i64| "own");
    wordform_minijinja::register(&mut environment);
    assert_eq!(environment.render_str(source, ()).unwrap(), expected);

    let mut environment = minijinja2::Environment::new();
    environment.add_filter("duration", |_: i64| "own");
    wordform_minijinja::v2::register(&mut environment);
    assert_eq!(environment.render_str(source, ()).unwrap(), expected);

    handlebars::handlebars_helper!(own_helper: |_seconds: i64| "own");
    let mut registry = handlebars::Handlebars::new();
    registry.register_helper("duration", Box::new(own_helper));
    registry.register_template_string("file_size", "{{duration 60}} {{file_size 1000}}").unwrap();
    wordform_handlebars::register(&mut registry);
    assert_eq!(registry.render("file_size", &()).unwrap(), expected);
}
