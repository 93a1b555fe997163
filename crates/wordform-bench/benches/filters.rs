//! The cost of a filter call in each engine, beside the engine's own `upper`.
//!
//! `cargo bench -p wordform-bench --bench filters`

use std::hint::black_box;

use serde_json::json;
use wordform_bench::{nanos_each, race};

const WORDS: &str = "child status order_item category box person address analysis window leaf \
                     photo invoice Company employee index wolf message batch key UserAccount";
const CALLS: usize = 4000;

const PLAIN: [&str; 5] = ["upper", "plural", "singular", "snake_case", "an"];
/// An engine takes longer to pass an argument, so `upper_n` is `upper` with one that it ignores.
const COUNTED: [&str; 2] = ["upper_n", "plural"];

mod minimal {
    handlebars::handlebars_helper!(upper: |text: str| text.to_uppercase());
}

/// Each call's name and template. `template` is given a filter, and whether to pass a count.
fn templates(template: impl Fn(&str, bool) -> String) -> Vec<(String, String)> {
    let plain = PLAIN.map(|name| (name.to_owned(), template(name, false)));
    let counted = COUNTED.map(|name| (format!("{name}(n)"), template(name, true)));
    plain.into_iter().chain(counted).collect()
}

fn piped(argument: &str) -> Vec<(String, String)> {
    templates(|name, counted| {
        let argument = if counted { argument } else { "" };
        format!("{{% for w in words %}}{{{{ w | {name}{argument} }}}}{{% endfor %}}")
    })
}

/// Prints a row: the time of one turn of a loop that prints one filtered word.
fn report(engine: &str, render: impl Fn(&str) -> String) {
    let (names, render) = (piped(""), &render);
    let mut runs: [_; PLAIN.len() + COUNTED.len()] = std::array::from_fn(|at| {
        let name = &names[at].0;
        move || drop(black_box(render(name)))
    });
    let times = race(200, runs.each_mut().map(|run| run as &mut dyn FnMut()));
    print!("| {engine} |");
    for times in [&times[..PLAIN.len()], &times[PLAIN.len()..]] {
        print!(" {:.0} ns |", nanos_each(times[0], CALLS));
        times[1..].iter().for_each(|time| print!(" {:.2} |", time.div_duration_f64(times[0])));
    }
    println!();
}

fn main() {
    let words: Vec<_> = WORDS.split_whitespace().cycle().take(CALLS).collect();
    let data = json!({ "words": words });
    let (named, positional) = (piped("(count=2)"), piped("(2)"));
    let headings: Vec<_> = named.iter().map(|(name, _)| format!("`{name}`")).collect();
    println!("| Engine | {} |\n|---{}|", headings.join(" | "), "|--:".repeat(headings.len()));

    // Tera's own `upper` ignores arguments.
    let named: Vec<_> =
        named.into_iter().map(|(name, text)| (name, text.replace("upper_n", "upper"))).collect();
    let mut tera2 = tera::Tera::new();
    wordform_tera::register(&mut tera2);
    tera2.add_raw_templates(named.clone()).unwrap();
    let context = tera::Context::from_serialize(&data).unwrap();
    report("Tera 2", |name| tera2.render(name, &context).unwrap());

    let mut tera1 = tera1::Tera::default();
    wordform_tera::v1::register(&mut tera1);
    tera1.add_raw_templates(named).unwrap();
    let context = tera1::Context::from_serialize(&data).unwrap();
    report("Tera 1", |name| tera1.render(name, &context).unwrap());

    let upper_n = |text: &str, _: i64| text.to_uppercase();
    let mut minijinja3 = minijinja::Environment::new();
    wordform_minijinja::register(&mut minijinja3);
    minijinja3.add_filter("upper_n", upper_n);
    positional.iter().for_each(|(name, text)| minijinja3.add_template(name, text).unwrap());
    let context = minijinja::context! { words => words.clone() };
    report("MiniJinja 3", |name| {
        minijinja3.get_template(name).unwrap().render(context.clone()).unwrap()
    });

    let mut minijinja2 = minijinja2::Environment::new();
    wordform_minijinja::v2::register(&mut minijinja2);
    minijinja2.add_filter("upper_n", upper_n);
    positional.iter().for_each(|(name, text)| minijinja2.add_template(name, text).unwrap());
    let context = minijinja2::context! { words };
    report("MiniJinja 2", |name| minijinja2.get_template(name).unwrap().render(&context).unwrap());

    let mut handlebars = handlebars::Handlebars::new();
    wordform_handlebars::register(&mut handlebars);
    handlebars.register_helper("upper", Box::new(minimal::upper));
    handlebars.register_helper("upper_n", Box::new(minimal::upper));
    let template = |name: &str, counted| {
        let count = if counted { " 2" } else { "" };
        format!("{{{{#each words}}}}{{{{{name} this{count}}}}}{{{{/each}}}}")
    };
    for (name, text) in templates(template) {
        handlebars.register_template_string(&name, text).unwrap();
    }
    let context = handlebars::Context::wraps(&data).unwrap();
    report("Handlebars", |name| handlebars.render_with_context(name, &context).unwrap());
}
