//! Lists of names: the gazetteer that the recogniser stores, and the stand-ins for made-up sentences.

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

/// The names to store. Many stand-ins stay unknown, or the model would learn that every name is listed.
pub fn gazetteer(names: &List) -> impl Iterator<Item = (&str, &str)> {
    let names = names.iter().map(|(name, class)| (name.as_str(), class.as_str()));
    names.filter(|(name, class)| match *class {
        "body" | "brand" | "company" | "firm" | "initials" | "settlement" | "software" | "term" => {
            true
        }
        // A longer name shows what it is by its own words.
        "institution" | "operator" => name.is_ascii() && name.split(' ').count() < 4,
        _ => false,
    })
}
