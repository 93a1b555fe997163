//! A small static blog. `cargo run -p example-site -- DIR` writes it to DIR.
//!
//! The Rust only reads posts and writes pages. Counts, dates, slugs, excerpts, reading times and
//! the index of people and places all come from filters in `templates/`.

mod post;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value, context, path_loader};

use crate::post::Post;

fn main() -> Result<()> {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let out = PathBuf::from(std::env::args_os().nth(1).context("name the folder to write")?);

    let mut env = Environment::new();
    env.set_undefined_behavior(UndefinedBehavior::Strict);
    env.set_loader(path_loader(here.join("templates")));
    wordform_minijinja::register(&mut env);

    let posts = Post::read_all(&here.join("posts"))?;
    env.add_global("posts", Value::from(Serde(&posts)));

    fs::create_dir_all(&out)?;
    fs::copy(here.join("static/style.css"), out.join("style.css"))?;
    for name in ["index.html", "names.html"] {
        fs::write(out.join(name), env.get_template(name)?.render(context! {})?)?;
    }
    for post in &posts {
        let variables = context! { post => Value::from(Serde(post)) };
        let name = env.render_str("{{ post.title | parameterize }}.html", variables.clone())?;
        fs::write(out.join(name), env.get_template("post.html")?.render(variables)?)?;
    }
    Ok(())
}
