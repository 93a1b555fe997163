//! Dates and times of day.

use jiff::ToSpan;
use jiff::civil::{self, Time};
use jiff::fmt::strtime::{self, BrokenDownTime};

use crate::extract::text::{Class, Passage, Role};

/// The formats that are not ambiguous. For `01/02/2027`, the field must give its own.
const DATE_FORMATS: &[&str] =
    &["%Y-%m-%d", "%Y/%m/%d", "%B %d %Y", "%b %d %Y", "%d %B %Y", "%d %b %Y"];
const DATE_AND_TIME_FORMATS: &[&str] =
    &["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M", "%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M"];
const TIME_FORMATS: &[&str] = &["%H:%M:%S", "%H:%M", "%I:%M:%S %p", "%I:%M %p", "%I %p"];

/// Reads a date, and gives it in ISO 8601, with the time of day if the format has one.
pub(super) fn date(passage: Passage<'_>, format: Option<&str>) -> Option<String> {
    let read = |format: &str, text: &str| {
        let mut parts = BrokenDownTime::parse(format, text).ok()?;
        if parts.to_date().is_err() && parts.day().is_none() {
            parts.set_month(parts.month().or(Some(1))).ok()?;
            parts.set_day(Some(1)).ok()?;
        }
        let date = parts.to_date().ok()?;
        match parts.hour() {
            Some(_) => Some(date.to_datetime(parts.to_time().ok()?).to_string()),
            None => Some(date.to_string()),
        }
    };
    let text = passage.text();
    if let Some(format) = format {
        return read(format, text).or_else(|| read(format, &without_ordinals(passage, "")));
    }
    // A year of fewer digits would be a guess at the century.
    passage.words.iter().find(|word| word.class == Class::Digits && word.end - word.start == 4)?;
    let plain = without_ordinals(passage, ",.");
    let with_time = || DATE_AND_TIME_FORMATS.iter().find_map(|format| read(format, text));
    DATE_FORMATS.iter().find_map(|format| read(format, &plain)).or_else(with_time)
}

/// `the 5th of March` as `5 March`, also leaving out any of `marks`.
fn without_ordinals(passage: Passage<'_>, marks: &str) -> String {
    let mut plain = String::new();
    for word in passage.words {
        let text = &passage.source[word.start..word.end];
        let is_filler = ["the", "of"].iter().any(|filler| filler.eq_ignore_ascii_case(text));
        if (word.is(Role::ORDINAL) && word.glued) || is_filler {
            continue;
        }
        if word.is_mark() && marks.contains(text) {
            continue;
        }
        if !word.glued && !plain.is_empty() {
            plain.push(' ');
        }
        plain.push_str(text);
    }
    // The words are refused if they end in a mark or in a word such as `of`, so that the date's
    // span does not take that in.
    let last = passage.words.last().is_some_and(|word| word.class == Class::Digits || word.glued);
    let ends_well =
        passage.words.last().is_some_and(|word| !word.is_mark() && (last || word.has_content()));
    if ends_well { plain } else { String::new() }
}

pub(super) fn time(passage: Passage<'_>, format: Option<&str>) -> Option<String> {
    let read = |format: &str, text: &str| {
        let parts = BrokenDownTime::parse(format, text).ok()?;
        parts.hour()?;
        parts.to_time().ok()
    };
    if let Some(format) = format {
        return read(format, passage.text()).map(|time| time.to_string());
    }
    let first = passage.words.first()?;
    let (start, rest) = passage.text().split_at(first.end - first.start);
    let start = match first.class {
        Class::Letters if first.is(Role::NUMBER) => {
            wordform::words_to_number(start).ok()?.to_string()
        }
        Class::Letters if !first.is(Role::MOMENT) => return None,
        _ => start.to_lowercase(),
    };
    let rest = rest.to_lowercase().replace("a.m", "am").replace("p.m", "pm").replace('’', "'");
    let time = match (start.as_str(), rest.as_str()) {
        ("noon" | "midday", "") => civil::time(12, 0, 0, 0),
        ("midnight", "") => Time::midnight(),
        (hour, " o'clock") => read("%H", hour)?,
        _ => TIME_FORMATS.iter().find_map(|format| read(format, &(start.clone() + &rest)))?,
    };
    Some(time.to_string())
}

/// A made-up date and time, written in `format`. `choice` picks one of a hundred.
pub(super) fn write(format: &str, choice: usize) -> Result<String, jiff::Error> {
    let step = (choice % 100) as i64;
    let moment =
        civil::datetime(1994, 3, 14, 9, 15, 0, 0) + (step * 131).days().minutes(step * 205);
    strtime::format(format, moment)
}
