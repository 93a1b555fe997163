//! The cost of a filter call in each engine, beside the engine's own `upper`.
//!
//! `cargo bench -p wordform-bench --bench filters`

use std::hint::black_box;

use serde_json::json;
use wordform_bench::{nanos_each, race};

const WORDS: &str = "child status order_item category box person address analysis window leaf \
                     photo invoice Company employee index wolf message batch key UserAccount";
const CALLS: usize = 4000;

/// What each column renders: the piped form, and the Handlebars form.
const COLUMNS: [(&str, &str); 5] = [
    ("upper", "upper this"),
    ("plural", "plural this"),
    ("plural(count=2)", "plural this 2"),
    ("snake_case", "snake_case this"),
    ("an", "an this"),
];

mod minimal {
    handlebars::handlebars_helper!(upper: |text: str| text.to_uppercase());
}

/// Prints a row: the time of one turn of a loop that prints one filtered word.
fn report(engine: &str, render: impl Fn(&str) -> String) {
    let mut runs = COLUMNS.map(|(name, _)| {
        let render = &render;
        move || drop(black_box(render(name)))
    });
    let times = race(200, runs.each_mut().map(|run| run as &mut dyn FnMut()));
    let ratios = times[1..].iter().map(|time| format!("{:.2}", time.div_duration_f64(times[0])));
    let ratios: Vec<_> = ratios.collect();
    println!("| {engine} | {:.0} ns | {} |", nanos_each(times[0], CALLS), ratios.join(" | "));
}

fn main() {
    let words: Vec<_> = WORDS.split_whitespace().cycle().take(CALLS).collect();
    let data = json!({ "words": words });
    let piped = COLUMNS.map(|(name, _)| {
        (name, format!("{{% for w in words %}}{{{{ w | {name} }}}}{{% endfor %}}"))
    });
    println!("| Engine | {} |", COLUMNS.map(|(name, _)| format!("`{name}`")).join(" | "));
    println!("|---{}|", "|---".repeat(COLUMNS.len()));

    let mut tera2 = tera::Tera::new();
    wordform_tera::register(&mut tera2);
    tera2.add_raw_templates(piped.clone()).unwrap();
    let context = tera::Context::from_serialize(&data).unwrap();
    report("Tera 2", |name| tera2.render(name, &context).unwrap());

    let mut tera1 = tera1::Tera::default();
    wordform_tera::v1::register(&mut tera1);
    tera1.add_raw_templates(piped.clone()).unwrap();
    let context = tera1::Context::from_serialize(&data).unwrap();
    report("Tera 1", |name| tera1.render(name, &context).unwrap());

    let mut minijinja3 = minijinja::Environment::new();
    wordform_minijinja::register(&mut minijinja3);
    piped.iter().for_each(|(name, source)| minijinja3.add_template(name, source).unwrap());
    let context = minijinja::context! { words => words.clone() };
    report("MiniJinja 3", |name| {
        minijinja3.get_template(name).unwrap().render(context.clone()).unwrap()
    });

    let mut minijinja2 = minijinja2::Environment::new();
    wordform_minijinja::v2::register(&mut minijinja2);
    piped.iter().for_each(|(name, source)| minijinja2.add_template(name, source).unwrap());
    let context = minijinja2::context! { words };
    report("MiniJinja 2", |name| minijinja2.get_template(name).unwrap().render(&context).unwrap());

    let mut handlebars = handlebars::Handlebars::new();
    wordform_handlebars::register(&mut handlebars);
    handlebars.register_helper("upper", Box::new(minimal::upper));
    for (name, call) in COLUMNS {
        let source = format!("{{{{#each words}}}}{{{{{call}}}}}{{{{/each}}}}");
        handlebars.register_template_string(name, source).unwrap();
    }
    let context = handlebars::Context::wraps(&data).unwrap();
    report("Handlebars", |name| handlebars.render_with_context(name, &context).unwrap());
}
