//! `cargo run -p example-tera`

use tera::{Context, Tera, TeraResult};

fn results(kind: &str, found: &[&str]) -> TeraResult<String> {
    let mut tera = Tera::new();
    wordform_tera::register(&mut tera);
    tera.add_raw_template("results.html", include_str!("../templates/results.html"))?;
    let mut context = Context::new();
    context.insert("kind", kind);
    context.insert("found", found);
    tera.render("results.html", &context)
}

fn main() -> TeraResult<()> {
    print!("{}", results("company", &["Salt & Co", "Acme", "Initech", "Hooli"])?);
    Ok(())
}

#[test]
fn the_page_is_right_for_any_count_and_escaped() {
    assert_eq!(
        results("company", &[]).unwrap(),
        "<h1>Companies</h1>\n<p>Found no companies.</p>\n"
    );
    let page = results("company", &["Salt & Co", "Acme", "Initech", "Hooli"]).unwrap();
    assert!(page.contains("Found 4 companies: Salt &amp; Co, Acme, and 2 others."), "{page}");
}
