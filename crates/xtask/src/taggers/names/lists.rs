//! Lists of names: those that the recogniser stores (its gazetteer), and those that are swapped
//! into generated sentences.

use anyhow::Result;

use crate::taggers::Sources;
use crate::taggers::knowledge::List;

/// Every listed name as it is written, with its class.
pub fn read(sources: &Sources) -> Result<List> {
    let (mut names, mut class) = (List::new(), "");
    for line in include_str!("modern.txt").lines() {
        if let Some(next) = line.strip_prefix("= ") {
            class = next;
        } else if !line.is_empty() && !line.starts_with('#') {
            names.extend(line.split(", ").map(|name| (name.into(), class.into())));
        }
    }
    for file in ["names.tsv", "more-names.tsv"] {
        let text = sources.prepared(file)?;
        let rows = text.lines().filter_map(|line| line.split_once('\t'));
        names.extend(rows.map(|(class, name)| (name.into(), class.into())));
    }
    Ok(names)
}

/// The names to store in the model. Many of those used in generated sentences are left out, or the
/// model would learn that every name is listed.
pub fn gazetteer(names: &List) -> impl Iterator<Item = (&str, &str)> {
    let names = names.iter().map(|(name, class)| (name.as_str(), class.as_str()));
    names.filter(|(name, class)| match *class {
        "body" | "brand" | "company" | "firm" | "initials" | "settlement" | "software" | "term" => {
            true
        }
        // A longer name needs no entry, since words such as `University` show what it is.
        "institution" | "operator" => name.is_ascii() && name.split(' ').count() < 4,
        _ => false,
    })
}
