//! The tables of how each language and region writes dates, money and percentages.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;

use super::{Args, read_json, save};

const LANGUAGES: [&str; 9] = ["ar", "de", "en", "es", "fr", "hi", "pt", "ru", "zh"];
const WEEKDAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

pub fn run(args: &Args) -> Result<()> {
    for language in LANGUAGES {
        let name = format!("locale/formats/tables/{language}.rs");
        save(&name, "formats", &table(&args.data.cldr()?, language)?, args.check)?;
    }
    Ok(())
}

/// The values that several regions share, each written once under a numbered name.
#[derive(Default)]
struct SharedValues(Vec<(&'static str, String)>);

impl SharedValues {
    fn name(&mut self, kind: &'static str, code: String) -> String {
        let entry = (kind, code);
        let position = self.0.iter().position(|other| *other == entry).unwrap_or_else(|| {
            self.0.push(entry);
            self.0.len() - 1
        });
        format!("&{}_{position}", kind.to_uppercase())
    }
}

/// A language's own formats come first, and then those of each of its regions.
fn table(cldr: &Path, language: &str) -> Result<String> {
    let mut regions = vec![String::new()];
    for entry in
        std::fs::read_dir(cldr.join("cldr-dates-full/main")).context("no cldr-dates-full")?
    {
        let tag = entry?.file_name().to_string_lossy().into_owned();
        let region = tag.strip_prefix(&format!("{language}-")).filter(|region| region.len() <= 3);
        regions.extend(region.map(str::to_owned));
    }
    regions.sort();
    let (mut shared, mut rows) = (SharedValues::default(), Vec::new());
    let usual_symbols = symbols(cldr, language)?;
    for region in &regions {
        let tag =
            if region.is_empty() { language.to_owned() } else { format!("{language}-{region}") };
        let read = |file: &str, part: &str| {
            read_json(&cldr.join(file.replace("TAG", &tag)), &format!("/main/{tag}/{part}"))
        };
        let calendar =
            read("cldr-dates-full/main/TAG/ca-gregorian.json", "dates/calendars/gregorian")?;
        let numbers = read("cldr-numbers-full/main/TAG/numbers.json", "numbers")?;
        let mut own_symbols = symbols(cldr, &tag)?;
        own_symbols.retain(|code, symbol| match region.as_str() {
            "" => symbol != code,
            _ => usual_symbols.get(code) != Some(symbol),
        });
        let pairs =
            own_symbols.iter().map(|(code, symbol)| format!("({code:?}, {})", literal(symbol)));
        let fields = format!(
            "names: {}, dates: {}, signs: {}, symbols: &[{}]",
            shared.name("Names", names(&calendar)),
            shared.name("Dates", dates(&calendar)?),
            shared.name("Signs", signs(&numbers)?),
            pairs.collect::<Vec<_>>().join(", ")
        );
        rows.push((region, fields));
    }
    let mut out = "use super::super::{Dates, Formats, Names, Signs};\n\n#[rustfmt::skip]\n\
        pub(crate) static REGIONS: &[Formats] = &[\n"
        .to_owned();
    for (region, fields) in &rows {
        writeln!(out, "    Formats {{ region: {region:?}, {fields} }},")?;
    }
    out.push_str("];\n");
    for (position, (kind, code)) in shared.0.iter().enumerate() {
        let name = kind.to_uppercase();
        write!(
            out,
            "\n#[rustfmt::skip]\nstatic {name}_{position}: {kind} = {kind} {{ {code} }};\n"
        )?;
    }
    Ok(out)
}

/// The symbol of each currency that is in use. Where it has none, that is its code.
fn symbols(cldr: &Path, tag: &str) -> Result<BTreeMap<String, String>> {
    let path = cldr.join(format!("cldr-numbers-full/main/{tag}/currencies.json"));
    let all = read_json(&path, &format!("/main/{tag}/numbers/currencies"))?;
    let all = all.as_object().into_iter().flatten();
    let current = all.filter(|(code, _)| code.parse::<wordform::Currency>().is_ok());
    Ok(current
        .map(|(code, names)| (code.clone(), names["symbol"].as_str().unwrap_or(code).to_owned()))
        .collect())
}

/// Marks of direction and spaces that do not break are escaped, so that they can be seen.
fn literal(text: &str) -> String {
    let is_invisible = |c: char| matches!(c, '\u{a0}' | '\u{61c}' | '\u{200b}'..='\u{202f}');
    let show =
        |c: char| if is_invisible(c) { c.escape_unicode().to_string() } else { c.to_string() };
    super::literal(text).chars().map(show).collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn names(calendar: &Value) -> String {
    let months: Vec<String> = (1..=12).map(|month| month.to_string()).collect();
    let list = |field: &str, names: &Value, keys: &mut dyn Iterator<Item = &str>| {
        format!(
            "{field}: {}",
            literal(&keys.map(|key| text(&names[key])).collect::<Vec<_>>().join("|"))
        )
    };
    let of_months = |field, context: &str, width: &str| {
        list(field, &calendar["months"][context][width], &mut months.iter().map(String::as_str))
    };
    let of_days = |field, width: &str| {
        list(field, &calendar["days"]["format"][width], &mut WEEKDAYS.into_iter())
    };
    [
        of_months("months", "format", "wide"),
        of_months("short_months", "format", "abbreviated"),
        of_months("lone_months", "stand-alone", "wide"),
        of_months("short_lone_months", "stand-alone", "abbreviated"),
        of_days("weekdays", "wide"),
        of_days("short_weekdays", "abbreviated"),
    ]
    .join(", ")
}

fn dates(calendar: &Value) -> Result<String> {
    let (styles, others) =
        (&calendar["dateFormats"], &calendar["dateTimeFormats"]["availableFormats"]);
    let patterns = [
        ("full", &styles["full"]),
        ("long", &styles["long"]),
        ("medium", &styles["medium"]),
        ("month", &others["yMMMM"]),
        ("short_month", &others["yMMM"]),
    ];
    let field = |(name, pattern): &(&str, &Value)| {
        Ok(format!("{name}: {}", literal(&date_pattern(text(pattern))?)))
    };
    Ok(patterns.iter().map(field).collect::<Result<Vec<_>>>()?.join(", "))
}

/// Turns CLDR's `d 'de' MMMM` into the core's `%d de %B`.
fn date_pattern(cldr: &str) -> Result<String> {
    let mut pattern = String::new();
    for (position, part) in cldr.split('\'').enumerate() {
        let characters: Vec<char> = part.chars().collect();
        for run in characters.chunk_by(|a, b| a == b).map(String::from_iter) {
            pattern.push_str(match run.as_str() {
                _ if position % 2 == 1 || !run.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                    &run
                }
                "EEEE" => "%A",
                "MMMM" => "%B",
                "MMM" => "%b",
                "LLLL" => "%L",
                "LLL" => "%l",
                "MM" => "%M",
                "M" => "%m",
                "dd" => "%D",
                "d" => "%d",
                "y" => "%Y",
                other => bail!("the date pattern {cldr:?} has the unknown field {other}"),
            });
        }
    }
    Ok(pattern)
}

fn signs(numbers: &Value) -> Result<String> {
    let system = text(&numbers["defaultNumberingSystem"]);
    let part = |name: &str| &numbers[format!("{name}-numberSystem-{system}")];
    let pair = |formats: &str| {
        let standard = part(formats)["standard"].as_str().context("a locale has no pattern")?;
        let with_minus = format!("-{standard}");
        let (positive, negative) = standard.split_once(';').unwrap_or((standard, &with_minus));
        let [positive, negative] = [positive, negative].map(|pattern| {
            let bare = pattern.replace([',', '.', '0'], "#");
            let (before, after) = (bare.split('#').next(), bare.rsplit('#').next());
            let pattern = format!("{}#{}", before.unwrap_or_default(), after.unwrap_or_default());
            let signs = part("symbols");
            literal(
                &pattern
                    .replace('-', text(&signs["minusSign"]))
                    .replace('%', text(&signs["percentSign"])),
            )
        });
        anyhow::Ok(format!("[{positive}, {negative}]"))
    };
    Ok(format!("money: {}, percent: {}", pair("currencyFormats")?, pair("percentFormats")?))
}
