//! `cargo run -p example-handlebars`

use handlebars::{Handlebars, RenderError};
use serde_json::json;
use wordform_handlebars::Options;

fn report() -> Result<String, RenderError> {
    let british = wordform::Inflector::builder().dialect(wordform::Dialect::Gb).build();
    let mut handlebars = Handlebars::new();
    wordform_handlebars::register_with(&mut handlebars, &Options::new().inflector(british));
    let race = json!({"runners": [
        {"name": "Ada", "place": 1, "distance": 42.2},
        {"name": "Ben", "place": 112, "distance": 1},
    ]});
    handlebars.render_template(include_str!("../templates/race.hbs"), &race)
}

fn main() -> Result<(), RenderError> {
    print!("{}", report()?);
    Ok(())
}

#[test]
fn the_report_is_in_british_spelling() {
    assert_eq!(
        report().unwrap(),
        "Ada came 1st and travelled 42.2 kilometres.\nBen came 112th and travelled 1 kilometre.\n"
    );
}
