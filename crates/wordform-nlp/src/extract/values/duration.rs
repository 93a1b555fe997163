//! Lengths of time.

use jiff::Span;
use wordform::shared::Quoted;

use super::number;
use crate::extract::text::{Class, Passage, Word};

/// Each unit's names, and how many of the next unit it holds. A month holds no fixed number of
/// weeks.
const UNITS: &[(&[&str], Option<f64>)] = &[
    (&["y", "yr", "yrs", "year", "years"], Some(12.0)),
    (&["mo", "month", "months"], None),
    (&["w", "wk", "wks", "week", "weeks"], Some(7.0)),
    (&["d", "day", "days"], Some(24.0)),
    (&["h", "hr", "hrs", "hour", "hours"], Some(60.0)),
    (&["m", "min", "mins", "minute", "minutes"], Some(60.0)),
    (&["s", "sec", "secs", "second", "seconds"], Some(1000.0)),
    (&["ms", "millisecond", "milliseconds"], Some(1000.0)),
    (&["us", "µs", "microsecond", "microseconds"], Some(1000.0)),
    (&["ns", "nanosecond", "nanoseconds"], None),
];

/// Reads a duration, and gives it in ISO 8601.
pub(super) fn read(passage: Passage<'_>) -> Option<Result<String, String>> {
    let text = passage.text();
    let is_iso = text.starts_with('P') && passage.words[1..].iter().all(|word| word.glued);
    if let Some(span) = is_iso.then(|| text.parse::<Span>().ok()).flatten() {
        return Some(Ok(span.to_string()));
    }
    let amounts = whole_amounts(amounts(passage)?)?;
    let too_long = |_| format!("{} is out of range for a duration", Quoted(text));
    Some(to_span(amounts).map(|span| span.to_string()).map_err(too_long))
}

/// How many of each unit the words say.
fn amounts(passage: Passage<'_>) -> Option<[f64; UNITS.len()]> {
    let mut amounts = [0.0; UNITS.len()];
    let (mut start, mut last_unit) = (0, None);
    for (at, word) in passage.words.iter().enumerate() {
        let Some(unit) = unit_of(passage, word) else { continue };
        if last_unit.is_some_and(|last| unit <= last) {
            return None;
        }
        let is_link = |word: &&Word| ["and", ","].contains(&&passage.source[word.start..word.end]);
        let links =
            last_unit.map_or(0, |_| passage.words[start..at].iter().take_while(is_link).count());
        amounts[unit] = amount(passage.part(start + links..at))?;
        (start, last_unit) = (at + 1, Some(unit));
    }
    match passage.part(start..passage.words.len()).text().to_lowercase().as_str() {
        "" => last_unit.map(|_| amounts),
        "and a half" => {
            amounts[last_unit?] += 0.5;
            Some(amounts)
        }
        _ => None,
    }
}

fn unit_of(passage: Passage<'_>, word: &Word) -> Option<usize> {
    let text = (word.class == Class::Letters).then(|| &passage.source[word.start..word.end])?;
    UNITS.iter().position(|(names, _)| names.iter().any(|name| name.eq_ignore_ascii_case(text)))
}

fn amount(passage: Passage<'_>) -> Option<f64> {
    let count = passage.words.len();
    let text = passage.text().to_lowercase();
    let (digits, extra) = match text.as_str() {
        "a" | "an" => return Some(1.0),
        "half" | "half a" | "half an" | "a half" => return Some(0.5),
        "a quarter of an" | "quarter of an" => return Some(0.25),
        "a couple of" => return Some(2.0),
        _ if text.ends_with(" and a half") => (passage.part(0..count - 3), 0.5),
        _ if text.ends_with('-') => (passage.part(0..count - 1), 0.0),
        _ => (passage, 0.0),
    };
    let amount: f64 = number::read(digits)?.to_string().parse().ok()?;
    (amount >= 0.0).then_some(amount + extra)
}

/// Moves each fraction down to the next unit.
fn whole_amounts(mut amounts: [f64; UNITS.len()]) -> Option<[i64; UNITS.len()]> {
    for (unit, (_, holds)) in UNITS.iter().enumerate() {
        // Decimal fractions are inexact in binary: 0.1 hours is just over 6 minutes.
        let nearest = amounts[unit].round();
        if (amounts[unit] - nearest).abs() < 1e-9 || !nearest.is_finite() {
            amounts[unit] = nearest;
            continue;
        }
        let carried = amounts[unit].fract() * (*holds)?;
        amounts[unit + 1] += carried;
    }
    Some(amounts.map(|amount| amount as i64))
}

fn to_span(amounts: [i64; UNITS.len()]) -> Result<Span, jiff::Error> {
    type Setter = fn(Span, i64) -> Result<Span, jiff::Error>;
    let setters: [Setter; UNITS.len()] = [
        Span::try_years,
        Span::try_months,
        Span::try_weeks,
        Span::try_days,
        Span::try_hours,
        Span::try_minutes,
        Span::try_seconds,
        Span::try_milliseconds,
        Span::try_microseconds,
        Span::try_nanoseconds,
    ];
    setters.iter().zip(amounts).try_fold(Span::new(), |span, (set, amount)| set(span, amount))
}
