//! How arguments bind, and what a wrong one says.

use serde_json::json;

use crate::engine::{Engine, engines};

#[test]
fn arguments_go_by_position_where_the_engine_can_parse_that() {
    for mut engine in
        engines().into_iter().filter(|e| !matches!(e, Engine::Tera1(_) | Engine::Tera2(_)))
    {
        let mut render = |jinja, handlebars| engine.render_either(jinja, handlebars, &json!({}));
        let mixed =
            render("{{ 'child' | quantity(3, words=true) }}", "{{quantity 'child' 3 words=true}}");
        assert_eq!(mixed.unwrap(), "three children");
        let twice = render("{{ 'cat' | plural(1, count=2) }}", "{{plural 'cat' 1 count=2}}");
        assert!(twice.unwrap_err().contains("`count` is given twice"));
        let by_name_only = render("{{ 'cat' | plural(2, true) }}", "{{plural 'cat' 2 true}}");
        assert!(by_name_only.unwrap_err().contains("too many arguments"));
    }
}

#[test]
fn a_count_may_be_a_quotient_or_a_list_of_anything() {
    let data = json!({"rows": [{"deep": [[1]]}], "half": 1.0});
    for mut engine in engines() {
        let jinja = "{{ 'rows' | plural(count=rows) }} {{ 'row' | quantity(count=4 / 4) }}";
        let text =
            engine.render_either(jinja, "{{plural 'rows' rows}} {{quantity 'row' half}}", &data);
        assert_eq!(text.unwrap(), "row 1 row", "{}", engine.name());
    }
}

#[test]
fn lazy_sequences_and_huge_integers_are_read_whole() {
    let mut env = minijinja::Environment::new();
    wordform_minijinja::register(&mut env);
    let once = || minijinja::Value::make_one_shot_iterator((1..4).filter(|_| true));
    let data = minijinja::context! { items => once(), count => once(), huge => u128::MAX };
    let source =
        "{{ items | to_sentence }}; {{ 'item' | quantity(count) }}; {{ huge | format_number }}";
    assert_eq!(
        env.render_str(source, data).unwrap(),
        "1, 2, and 3; 3 items; 340,282,366,920,938,463,463,374,607,431,768,211,455"
    );
}

#[test]
fn faults_name_the_filter_the_argument_and_the_value() {
    let faults = [
        ("{{ absent | plural }}", "{{plural absent}}"),
        ("{{ word | plural(count=absent) }}", "{{plural word absent}}"),
        ("{{ nothing | plural }}", "{{plural nothing}}"),
        ("{{ word | plural(count=nothing) }}", "{{plural word count=nothing}}"),
        ("{{ list | plural }}", "{{plural list}}"),
        ("{{ word | plural(count='many') }}", "{{plural word 'many'}}"),
        ("{{ word | plural(cuont=2) }}", "{{plural word cuont=2}}"),
        ("{{ word | no }}", "{{no word}}"),
        ("{{ word | titleize(style='apa') }}", "{{titleize word 'apa'}}"),
        ("{{ list | to_sentence }}", "{{to_sentence list}}"),
    ];
    let data = json!({"word": "cat", "nothing": null, "list": ["a", [1]]});
    let mut report = String::new();
    for (jinja, handlebars) in faults {
        report += &format!("{jinja}\n");
        for mut engine in engines() {
            let (jinja, handlebars) = (format!("\n{jinja}"), format!("\n{handlebars}"));
            let error = engine.render_either(&jinja, &handlebars, &data).unwrap_err();
            assert!(error.contains("page.txt"), "{error}");
            let brief: Vec<_> = error.lines().take(2).map(str::trim).collect();
            report += &format!("  {}: {}\n", engine.name(), brief.join(" "));
        }
    }
    crate::snapshot("engines_faults", &report);
}
