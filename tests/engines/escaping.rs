//! Output is escaped exactly once.

use serde_json::{Value as Json, json};
use wordform_filters::{Kind, find};

use crate::engine::{Engine, Use, engines};

const HOSTILE: &str = r#"<script>alert("x" & 'y')</script>"#;

fn escape(engine: &mut Engine, text: &str) -> String {
    engine.render("page.html", "{{ text }}", &json!({ "text": text })).unwrap()
}

fn make_hostile(value: &Json) -> Json {
    match value {
        Json::String(text) => format!("{HOSTILE} {text}").into(),
        Json::Array(items) => items.iter().map(make_hostile).collect(),
        Json::Object(entries) => {
            entries.iter().map(|(key, value)| (key, make_hostile(value))).collect()
        }
        other => other.clone(),
    }
}

/// Each example with hostile text in its input, and then in each of its filter's text arguments.
fn hostile_uses() -> Vec<Use<'static>> {
    let mut uses = Vec::new();
    for (call, _) in Use::examples() {
        let Use { filter, input, args } = call;
        for param in find(filter).unwrap().params() {
            let hostile = match (param.kind(), args.get(param.name())) {
                (Kind::Text, _) => HOSTILE.into(),
                (Kind::Map, Some(map)) => make_hostile(map),
                _ => continue,
            };
            let mut args = args.clone();
            args.insert(param.name().to_owned(), hostile);
            uses.push(Use { filter, input: input.clone(), args });
        }
        uses.push(Use { filter, input: make_hostile(&input), args });
    }
    uses
}

#[test]
fn plain_input_and_arguments_are_escaped_once() {
    for engine in &mut engines() {
        let mut checked = 0;
        for call in hostile_uses() {
            let Ok(Json::String(plain)) = engine.evaluate(&call) else { continue };
            let expected = escape(engine, &plain);
            assert_eq!(engine.print("page.html", &call).unwrap(), expected, "{}", call.filter);
            checked += 1;
        }
        assert!(checked > 100, "{checked}");
    }
}

#[test]
fn escaped_input_is_not_escaped_again_and_arguments_do_not_ride_on_it() {
    for engine in engines().iter_mut().filter(|engine| engine.has_safe_marks()) {
        for call in hostile_uses().into_iter().filter(|call| call.input.is_string()) {
            let Ok(expected) = engine.print("page.html", &call) else { continue };
            // `plain_text` takes tags out, and escaped text has none.
            if !engine.evaluate(&call).unwrap().is_string() || call.filter == "plain_text" {
                continue;
            }
            let args: Vec<_> =
                call.args.keys().map(|name| format!("{name}=given.{name}")).collect();
            let filter = format!("{}({})", call.filter, args.join(", "));
            let data = json!({ "input": call.input, "given": call.args });
            for source in [
                format!("{{% filter {filter} %}}{{{{ input }}}}{{% endfilter %}}"),
                format!("{{% set text %}}{{{{ input }}}}{{% endset %}}{{{{ text | {filter} }}}}"),
            ] {
                assert_eq!(
                    engine.render("page.html", &source, &data).unwrap(),
                    expected,
                    "{source}"
                );
            }
        }
    }
}

#[test]
fn markup_survives_and_the_text_around_it_is_escaped() {
    let data = json!({ "hostile": HOSTILE, "lookalike": "＜script＞" });
    for engine in engines().iter_mut().filter(|engine| engine.has_safe_marks()) {
        let (hostile, apostrophe) = (escape(engine, HOSTILE), escape(engine, "'"));
        let mut render = |source| engine.render("page.html", source, &data).unwrap();
        assert_eq!(
            render("{{ ['<b>a</b>' | safe, hostile] | to_sentence(conj=hostile) }}"),
            format!("<b>a</b> {hostile} {hostile}")
        );
        assert_eq!(
            render("{{ [hostile, 'b', 'c', 'd'] | to_sentence(sep='<br>' | safe, oxford=false) }}"),
            format!("{hostile}<br>b<br>c and d")
        );
        assert_eq!(
            render("{{ '<b>Ann</b> Lee' | safe | possessive }}"),
            format!("<b>Ann</b> Lee{apostrophe}s")
        );
        assert!(render("{{ '<b>x</b> this &amp; that' | safe | titleize }}").contains(" &amp; "));
        let made = render("{% filter asciify %}<b>{{ lookalike }}</b>{% endfilter %}");
        assert!(!made.contains("<script"), "{made}");
        let sentences = render(
            "{% for s in '<b>One</b> is here. Two &amp; three.' | safe | sentences %}[{{ s }}]{% endfor %}",
        );
        assert_eq!(sentences, "[<b>One</b> is here.][Two &amp; three.]");
    }
}

#[test]
fn what_was_escaped_never_comes_back_as_markup() {
    let data = json!({ "hostile": format!("{HOSTILE} a owl. Two.") });
    for engine in engines().iter_mut().filter(|engine| engine.has_safe_marks()) {
        let escaped = escape(engine, data["hostile"].as_str().unwrap());
        for body in ["{{ hostile }}", "<p>{{ hostile }}</p>"] {
            let source = format!("{{% filter plain_text %}}{body}{{% endfilter %}}");
            assert_eq!(engine.render("page.html", &source, &data).unwrap(), escaped);
        }
        for (call, _) in Use::examples().filter(|(call, _)| call.input.is_string()) {
            let args: Vec<_> =
                call.args.keys().map(|name| format!("{name}=given.{name}")).collect();
            let source = format!(
                "{{% set text %}}<p><b>{{{{ hostile }}}}</b></p>{{% endset %}}\
                 {{% set made = text | {}({}) %}}\
                 {{% if made is string %}}{{{{ made }}}}\
                 {{% elif made is iterable %}}{{% for it in made %}}{{{{ it }}}}{{% endfor %}}{{% endif %}}",
                call.filter,
                args.join(", "),
            );
            let data = json!({ "hostile": data["hostile"], "given": call.args });
            let made =
                engine.render("page.html", &source, &data).unwrap_or_default().to_lowercase();
            assert!(
                !made.contains("<script") && !made.contains("script>"),
                "{}: {made}",
                call.filter
            );
        }
    }
}

#[test]
fn nothing_is_escaped_where_the_engine_does_not_escape() {
    for engine in engines().iter_mut().filter(|engine| engine.has_safe_marks()) {
        let source = "{{ ['a' | safe, '<b>'] | to_sentence(conj='&') }}";
        assert_eq!(engine.render("page.txt", source, &json!({})).unwrap(), "a & <b>");
    }
}

#[test]
fn handlebars_escapes_a_chain_once_and_a_triple_stash_never() {
    let [.., mut engine] = engines();
    let source =
        "{{upper_first (plural word)}} {{{plural word}}} {{#each (tokens word)}}{{this}}{{/each}}";
    let text = engine.render("page.html", source, &json!({ "word": "cat & dog" })).unwrap();
    assert_eq!(text, "Cat &amp; dogs cat & dogs cat&amp;dog");
}
