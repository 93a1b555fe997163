//! The command beside the stock engines.
//!
//! Ordinary values must give what the stock engine gives. A number with a spelling must give what
//! its plain number does there.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Value as Json, json};

use super::with_files;

type Stock = fn(&str, &Json) -> Option<String>;

fn minijinja(template: &str, data: &Json) -> Option<String> {
    let mut environment = minijinja::Environment::new();
    environment.set_undefined_behavior(minijinja::UndefinedBehavior::Strict);
    environment.render_str(template, minijinja::value::Serde(data)).ok()
}

fn tera(template: &str, data: &Json) -> Option<String> {
    tera::Tera::default()
        .render_str(template, &tera::Context::from_serialize(data).unwrap(), false)
        .ok()
}

fn handlebars(template: &str, data: &Json) -> Option<String> {
    let mut registry = handlebars::Handlebars::new();
    registry.set_strict_mode(true);
    registry.register_escape_fn(handlebars::no_escape);
    registry.render_template(template, data).ok()
}

/// Of the templates that the stock engine refuses, this many are tried. Each needs a process.
const REFUSALS_TRIED: usize = 40;

/// Renders each one-line template with `files` in the command, and with `data` in the stock engine.
fn compare(engine: &str, stock: Stock, templates: &[String], data: &Json, files: &[(&str, &str)]) {
    let sandbox = with_files(files);
    let mut arguments = vec!["render", "-", "--engine", engine];
    arguments.extend(files.iter().flat_map(|(name, _)| ["--data", name]));
    let (taken, refused): (Vec<_>, Vec<_>) = templates
        .iter()
        .map(|it| (it.as_str(), stock(it, data)))
        .partition(|(_, text)| text.is_some());
    assert!(taken.len() * 5 > templates.len(), "only {} templates are valid", taken.len());
    let all: Vec<_> = taken.iter().map(|(template, _)| format!("{template};")).collect();
    let printed = sandbox.pipe(&arguments, all.join("\n")).success();
    assert_eq!(printed.lines().count(), taken.len());
    for ((template, expected), line) in taken.iter().zip(printed.lines()) {
        assert_eq!(line.strip_suffix(';'), expected.as_deref(), "{engine}: {template}");
    }
    for (template, _) in refused.iter().take(REFUSALS_TRIED) {
        assert_eq!(sandbox.pipe(&arguments, template).code, 1, "{engine}: {template}");
    }
}

/// Fills each `@` of a randomly chosen form with a smaller expression, down to the atoms.
fn generated(atoms: &'static str, forms: &str, statements: &str, count: usize) -> Vec<String> {
    let list =
        |text: &str| select(text.split(';').map(|it| it.trim().to_owned()).collect::<Vec<_>>());
    let fill = |form: String, parts: Vec<String>| {
        parts.iter().fold(form, |form, part| form.replacen('@', part, 1))
    };
    let (forms, statements) = (list(forms), list(statements));
    let expression = list(atoms).prop_recursive(3, 12, 3, move |inner| {
        (forms.clone(), prop::collection::vec(inner, 3))
            .prop_map(move |(form, parts)| fill(form, parts))
    });
    let template = (statements, expression).prop_map(move |(form, part)| fill(form, vec![part]));
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| template.new_tree(&mut runner).unwrap().current()).collect()
}

fn ordinary() -> Json {
    json!({
        "n": 3, "z": 0, "f": 0.25, "word": "ab", "digits": "12", "price": "1.50", "empty": "",
        "yes": true, "nothing": null, "list": [3, 1, 2], "halves": [0.5, 0.5], "words": ["10", "9"],
        "map": { "a": 2, "b": "0.0" },
    })
}

/// The ordinary data, beside a table whose cells are spelt as some of its texts are.
fn compare_ordinary(engine: &str, stock: Stock, templates: &[String]) {
    let files = [("a.json", &*ordinary().to_string()), ("b.csv", "x,y,t\n1.50,012,ab\n,12,\n")];
    compare(engine, stock, templates, &ordinary(), &files);
}

const ATOMS: &str = "n; z; f; word; digits; price; empty; yes; nothing; list; halves; words; map; map.a; \
    map.b; list[0]; missing; 2; 0; 1.5; '1.50'; '0'; 'a'; true; [1, 2]";
const FORMS: &str = "@ + @; @ - @; @ * @; @ / @; @ // @; @ % @; @ ~ @; -@; (@); [@, @]; @ == @; @!=@; \
    @ < @; @ >= @; @ in @; @ not in @; not @; @ and @; @ or @; @ if @ else @; (@ == @); (@ or @); \
    @ is defined; @ is odd; @ is not number; @ is string; @ | abs; @ | int; @ | float; @ | round; \
    @ | length; @ | sort; @ | first; list[@]; {'k': @}";
const STATEMENTS: &str =
    "{{ [@] }}; {{[@]}}; {% if @ %}y{% else %}n{% endif %}; {% set v = @ %}{{ [v] }}";

#[test]
fn ordinary_values_are_as_in_minijinja() {
    let forms = format!(
        "{FORMS}; @ is lt -1; @ is eq(@); @ is in(@); @ is divisibleby 2; @ < @ < @; @ | string; @ | max; \
         @ | default(@, true); @ | tojson; @ | select | list; @ | dictsort(by='value'); range(@) | list; @ | e"
    );
    let statements =
        format!("{STATEMENTS}; {{% for x in list if @ recursive %}}{{{{ x }}}}{{% endfor %}}");
    let mut templates = generated(ATOMS, &forms, &statements, 4000);
    templates.extend(
        [
            "{% set v %}1.50{% endset %}{{ v + v }} {{ '1.50' | safe * 2 }} {{ (price | e) + price }}",
            "{{ halves | sum }} {{ [1 / 3, 2 / 3] | sum }} {{ list | sum(start=1) }} {{ [] | sum }}",
            "{% macro m(a, range=2) %}{{ a * range }}{% endmacro %}{{ m(digits) }}{{ m(a=n, range=n) }}",
            "{% for a, b in map | items if a == word or b != n %}{{ a }}{% endfor %}",
            "{{ [{'a': '9'}, {'a': '10'}] | groupby('a') | map('first') | list }} {{ [1, 'a'] | max }}",
            "{% filter upper %}{{ word }}{% endfilter %}{% with q = n == f %}{{ [q] }}{% endwith %}",
        ]
        .map(String::from),
    );
    compare_ordinary("minijinja", minijinja, &templates);
}

#[test]
fn ordinary_values_are_as_in_tera() {
    let forms = format!(
        "{FORMS}; @ | str; @ | default(value=@, boolean=true); range(end=@); [x for x in list if @]"
    );
    compare_ordinary("tera", tera, &generated(ATOMS, &forms, STATEMENTS, 4000));
}

#[test]
fn ordinary_values_are_as_in_handlebars() {
    let atoms = "n; z; f; word; empty; yes; nothing; list; map.b; words.[0]; words.[1]; missing; 3; 3.0; '9'";
    let forms = "(eq @ @); (ne @ @); (lt @ @); (lte @ @); (gt @ @); (gte @ @); (not @); (and @ @); (or @ @ @); (len @)";
    let statements =
        "{{#if @}}y{{else}}n{{/if}}; {{#unless @ includeZero=true}}y{{/unless}}; {{not @}}";
    compare_ordinary("handlebars", handlebars, &generated(atoms, forms, statements, 1500));
}

#[test]
fn a_spelt_number_is_its_number() {
    let files = [("t.csv", "a,b,c,d,e\n1.50,0.00,(2.5),\"1,200\",25%\n")];
    let data = json!({ "rows": [{ "a": 1.5, "b": 0.0, "c": -2.5, "d": 1200, "e": 0.25 }] });
    let atoms = "rows[0].a; rows[0].b; rows[0].c; rows[0].d; rows[0].e; 2; 1.5; 0";
    let forms = "@ + @; @ - @; @ * @; @ / 4; -(@); (@); (@ or @); (@ and @); (@ if @ else @); @ | abs; @ | round; \
        (1 if @ == @ else 2); (1 if @ < @ else 2); (1 if not @ else 2); (1 if @ in [@, 1.5] else 2); \
        (1 if (@) is number else 2); ([@, @] | sort | first)";
    let statements = "{{ [(@) * 1.0 + 0.0] }}; {% if @ %}y{% else %}n{% endif %}";
    let templates = generated(atoms, forms, statements, 1500);
    compare("minijinja", minijinja, &templates, &data, &files);
    compare("tera", tera, &templates, &data, &files);
}
