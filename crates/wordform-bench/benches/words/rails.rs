//! Compares `Rules::Rails` with ActiveSupport itself.

use std::io::Write;
use std::process::{Command, Stdio};

use wordform::{Inflector, Rules};

use super::{Result, read};

const SCRIPT: &str = "STDIN.read.each_line(chomp: true) { |w| puts w.pluralize, w.singularize }";

pub fn compare() -> Result<()> {
    let list = read("/usr/share/dict/american-english")?;
    let spellings = |word: &str| {
        [word.to_owned(), word.to_uppercase(), format!("user_{word}"), format!("old {word}")]
    };
    let words: Vec<_> = list.lines().flat_map(spellings).collect();

    let mut ruby = Command::new("ruby")
        .args(["-Eutf-8", "-ractive_support/inflector", "-e", SCRIPT])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot run ruby: {error}"))?;
    ruby.stdin.take().ok_or("ruby has no input")?.write_all(words.join("\n").as_bytes())?;
    let theirs = String::from_utf8(ruby.wait_with_output()?.stdout)?;
    let total = 2 * words.len();
    if theirs.lines().count() != total {
        return Err("ruby did not inflect every word".into());
    }

    let rails = Inflector::builder().rules(Rules::Rails).build();
    let ours = words.iter().flat_map(|word| [rails.plural(word), rails.singular(word)]);
    let different: Vec<_> =
        ours.zip(theirs.lines()).filter(|(ours, theirs)| ours != theirs).collect();
    println!(
        "\n`Rules::Rails` agrees with ActiveSupport on {} of {total} answers.",
        total - different.len()
    );
    for (ours, theirs) in different.iter().take(20) {
        println!("- `{ours}`, where ActiveSupport has `{theirs}`");
    }
    Ok(())
}
