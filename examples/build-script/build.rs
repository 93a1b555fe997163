//! Writes `models.rs` from `schema.sql`, with the names that `wordform.lock` records.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use wordform_codegen::{Dialect, Language, Lock, Resolver, Schema};

fn main() -> Result<(), Box<dyn Error>> {
    let schema = Schema::from_sql(&read("schema.sql")?, Some(Dialect::Sqlite))?;
    let committed = Lock::from_toml(&read("wordform.lock")?)?;

    let mut lock = committed.clone();
    let context = Resolver::new(Language::Rust).resolve(&schema, &mut lock)?;
    for note in context.notes() {
        println!("cargo::warning={note}");
    }

    let variables = minijinja::value::Serde(&context);
    let models = minijinja::Environment::new().render_str(&read("models.rs.j2")?, variables)?;
    let out = env::var("OUT_DIR")?;
    fs::write(Path::new(&out).join("models.rs"), models)?;

    // A build script may write only to its own folder, so updating the lock is left to a person.
    if lock != committed {
        let updated = Path::new(&out).join("wordform.lock");
        fs::write(&updated, lock.to_string())?;
        println!(
            "cargo::warning=to keep the new names, copy {} beside build.rs",
            updated.display()
        );
    }
    Ok(())
}

fn read(path: &str) -> std::io::Result<String> {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path)
}
