//! Lists the symbols of units, from CLDR's short English names and its prefixes.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Map, Value};

use super::draft::{Draft, Role};
use super::overrides::Overrides;
use super::sources::Sources;
use crate::files::read_text;

/// The powers of ten whose prefixes are in everyday use, from pico to peta.
const USUAL_POWERS: std::ops::RangeInclusive<i32> = -12..=15;

/// The draft from the override list alone: the symbols that it adds, and the words that it rules
/// out.
pub fn overrides_only() -> Result<Draft> {
    let (overrides, mut draft) =
        (Overrides::read("units")?, Draft::by_ending("units", |_| String::new()));
    for (section, entry) in [("not symbols", ""), ("other", "-")] {
        overrides.texts(section)?.for_each(|it| draft.add(it, entry.to_owned(), Role::Exception));
    }
    Ok(draft)
}

pub fn draft(path: &Path, sources: &Sources) -> Result<Draft> {
    let json: Value = serde_json::from_str(&read_text(path)?)?;
    let width = |name: &str| {
        let units = json.pointer(&format!("/main/en/units/{name}")).and_then(Value::as_object);
        units.with_context(|| format!("{} has no {name} English units", path.display()))
    };
    let overrides = Overrides::read("units")?;
    let mut symbols = BTreeSet::new();
    for (id, name) in unchanging(width("short")?).chain(unchanging(width("narrow")?)) {
        // CLDR's short names include `bit` and `bar` with no plural, but they are words and not
        // symbols.
        let is_word = id.ends_with(&format!("-{name}")) && name.len() > 2;
        symbols.extend((!is_word).then(|| name.to_owned()));
    }
    symbols.extend(unchanging(width("long")?).map(|(_, name)| name.to_owned()));
    for (id, prefix) in width("short")? {
        let Some(prefix) = prefix["unitPrefixPattern"].as_str() else { continue };
        let prefix = prefix.replace("{0}", "");
        let power = id.strip_prefix("10p").map(str::parse::<i32>).transpose()?;
        if power.is_none_or(|power| power >= 3) {
            symbols.extend(overrides.texts("data")?.map(|unit| format!("{prefix}{unit}")));
        }
        if power.is_some_and(|power| USUAL_POWERS.contains(&power)) {
            let prefixed = overrides.texts("prefixed")?.map(|unit| format!("{prefix}{unit}"));
            // Most readers take `TV` and `MA` for acronyms, and not for teravolt and megaampere.
            let is_acronym = |symbol: &String| {
                !symbol.contains(char::is_lowercase) && !symbol.ends_with(['W', 'J', 'Ω'])
            };
            symbols.extend(prefixed.filter(|symbol| {
                !is_acronym(symbol) && (symbol.len() < 3 || !sources.is_word(symbol))
            }));
        }
    }
    let mut draft = overrides_only()?;
    symbols.iter().for_each(|symbol| draft.add(symbol, "-".to_owned(), Role::Exception));
    Ok(draft)
}

/// Each unit whose name is one word, and the same for one as for many, with its id.
fn unchanging(units: &Map<String, Value>) -> impl Iterator<Item = (&str, &str)> {
    units.iter().filter_map(|(id, unit)| {
        let pattern = unit["unitPattern-count-one"].as_str()?;
        let name = pattern.strip_prefix("{0}")?.trim_start();
        let name = name.strip_prefix("sq ").or_else(|| name.strip_prefix("fl ")).unwrap_or(name);
        let is_one_word = !name.is_empty() && name.chars().all(char::is_alphabetic);
        (is_one_word && unit["unitPattern-count-other"] == pattern).then_some((id.as_str(), name))
    })
}
