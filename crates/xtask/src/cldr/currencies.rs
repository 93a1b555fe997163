//! The currency table: codes, decimals and units from CLDR, minor units from `units.txt`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;

use super::{literal, read_json};

/// A unit's singular and plural.
type Unit = (String, String);

/// The rows of `units.txt`, by code.
#[derive(Default)]
struct OwnUnits {
    major: BTreeMap<&'static str, Unit>,
    minor: BTreeMap<&'static str, Unit>,
}

pub fn table(folder: &Path) -> Result<String> {
    let data = read_json(
        &folder.join("cldr-core/supplemental/currencyData.json"),
        "/supplemental/currencyData",
    )?;
    let names = read_json(
        &folder.join("cldr-numbers-full/main/en/currencies.json"),
        "/main/en/numbers/currencies",
    )?;
    let own = own_units(include_str!("units.txt"))?;
    let mut codes = current_codes(&data);
    codes.extend(own.major.keys().chain(own.minor.keys()));

    let dollar = codes.iter().position(|&code| code == "USD").context("CLDR has no USD")?;
    let mut out = format!(
        "use super::currency::{{Facts, Unit}};\n\npub(super) const USD: usize = {dollar};\n\n\
         /// In the order of their codes.\n#[rustfmt::skip]\npub(super) static CURRENCIES: &[Facts] = &[\n"
    );
    let written = |(one, other): &Unit| format!("Unit({}, {})", literal(one), literal(other));
    for code in codes {
        let fraction = data["fractions"].get(code).unwrap_or(&data["fractions"]["DEFAULT"]);
        let decimals: u8 =
            fraction["_digits"].as_str().context("a currency has no digits")?.parse()?;
        let major = match own.major.get(code) {
            Some(unit) => written(unit),
            None => written(
                &unit_in(&names[code])
                    .with_context(|| format!("name {code}'s unit in units.txt"))?,
            ),
        };
        let minor = own.minor.get(code).filter(|_| decimals > 0);
        let minor = minor.map_or("None".to_owned(), |unit| format!("Some({})", written(unit)));
        writeln!(
            out,
            "    Facts {{ code: {code:?}, decimals: {decimals}, major: {major}, minor: {minor} }},"
        )?;
    }
    Ok(out + "];\n")
}

/// The currencies that some region has not stopped using.
fn current_codes(data: &Value) -> BTreeSet<&str> {
    let regions = data["region"].as_object().into_iter().flat_map(|regions| regions.values());
    let periods =
        regions.filter_map(Value::as_array).flatten().filter_map(Value::as_object).flatten();
    periods
        .filter(|(_, period)| period.get("_to").is_none())
        .map(|(code, _)| code.as_str())
        .collect()
}

/// The unit without its country: the last word of "Swiss franc".
fn unit_in(names: &Value) -> Option<Unit> {
    let last_word = |key: &str| {
        let word = names[key].as_str()?.rsplit(' ').next()?;
        word.chars().all(char::is_alphabetic).then(|| word.to_lowercase())
    };
    Some((last_word("displayName-count-one")?, last_word("displayName-count-other")?))
}

fn own_units(text: &'static str) -> Result<OwnUnits> {
    let mut own = OwnUnits::default();
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let columns: Vec<_> = line.split('|').map(str::trim).collect();
        let (units, one, other, codes) = match columns[..] {
            ["major", one, other, codes] => (&mut own.major, one, other, codes),
            ["minor", one, other, codes] => (&mut own.minor, one, other, codes),
            _ => bail!("cannot read this line of units.txt: {line}"),
        };
        for code in codes.split_whitespace() {
            if units.insert(code, (one.to_owned(), other.to_owned())).is_some() {
                bail!("{code} is in units.txt twice");
            }
        }
    }
    Ok(own)
}
