//! `cargo run -p example-minijinja`

use minijinja::{Environment, Error, context};

fn confirmation(item: &str, count: u32) -> Result<String, Error> {
    let mut env = Environment::new();
    wordform_minijinja::register(&mut env);
    env.add_template("order.txt", include_str!("../templates/order.txt"))?;
    env.get_template("order.txt")?.render(context! { item, count, orders => 3, total => "24.50" })
}

fn main() -> Result<(), Error> {
    println!("{}", confirmation("bread knife", 2)?);
    Ok(())
}

#[test]
fn the_words_agree_with_the_count() {
    assert_eq!(
        confirmation("bread knife", 2).unwrap(),
        "This is your third order: two bread knives.\n\
         They are on the way, for twenty-four pounds and fifty pence."
    );
    assert!(confirmation("bread knife", 1).unwrap().contains("one bread knife.\nIt is on the way"));
}
