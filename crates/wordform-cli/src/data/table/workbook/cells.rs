//! Converts a workbook's values to the text that a spreadsheet program shows for them.

use calamine::{Data, ExcelDateTime};

use crate::data::table::record::Cell;

pub(super) fn convert(value: &Data, format: &str) -> Cell {
    Cell::Written(match value {
        Data::Int(number) => return Cell::Number(pad(&number.to_string(), format)),
        Data::Float(number) => return Cell::Number(pad(&as_excel_shows(*number), format)),
        Data::String(text) => text.trim().replace("\r\n", "\n"),
        Data::DateTimeIso(text) | Data::DurationIso(text) => text.clone(),
        Data::Bool(boolean) => boolean.to_string(),
        Data::DateTime(moment) => iso_8601(moment),
        Data::Error(error) => error.to_string(),
        Data::Empty => String::new(),
    })
}

/// Excel stores 17 digits but shows 15, which hides the noise of binary arithmetic.
fn as_excel_shows(number: f64) -> String {
    let is_exact_integer = number.fract() == 0.0;
    let shown = format!("{number:.14e}").parse().ok().filter(|_| !is_exact_integer);
    shown.unwrap_or(number).to_string()
}

/// Adds the zeros that a format such as `000` or `#,##0.00` shows. It never rounds.
fn pad(number: &str, format: &str) -> String {
    let pattern = placeholders(format);
    // Percentages, exponents and fractions show other digits than the stored ones, so they are not
    // padded.
    if pattern.contains(['%', 'E', 'e', '/']) {
        return number.to_owned();
    }
    let zeros = |part: &str| part.matches('0').count();
    let (before, after) = pattern.split_once('.').unwrap_or((&pattern, ""));
    let (sign, unsigned) = number.split_at(usize::from(number.starts_with('-')));
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let fraction = format!("{fraction:0<0$}", zeros(after));
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{sign}{whole:0>0$}{point}{fraction}", zeros(before))
}

/// The format for positive numbers, without the text that it prints around or between the digits.
fn placeholders(format: &str) -> String {
    let (mut pattern, mut chars) = (String::new(), format.chars());
    while let Some(c) = chars.next() {
        match c {
            ';' => break,
            '\\' | '_' | '*' => drop(chars.next()),
            '"' => drop(chars.find(|&c| c == '"')),
            '[' => drop(chars.find(|&c| c == ']')),
            _ => pattern.push(c),
        }
    }
    pattern
}

fn iso_8601(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if moment.is_duration() || days < 1.0 {
        let (sign, seconds) =
            (if days < 0.0 { "-" } else { "" }, (days.abs() * 86_400.0).round() as u64);
        return format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if days.fract() == 0.0 { date } else { format!("{date} {hour:02}:{minute:02}:{second:02}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_add_zeros_but_never_round() {
        assert_eq!(pad("7", "000"), "007");
        assert_eq!(pad("-1.5", "#,##0.00;[Red]-#,##0.00"), "-1.50");
        assert_eq!(pad("1.5", "[$€-407] 0.00 \"each\""), "1.50");
        assert_eq!(pad("1.567", "0.00"), "1.567");
        assert_eq!(pad("0.5", "0.00%"), "0.5");
        assert_eq!(pad("1234", r"00\.000"), "01234");
        assert_eq!(pad("7.5", r"\F\r\.\ 0.00"), "7.50");
        assert_eq!(pad("12", "General"), "12");
        assert_eq!(as_excel_shows(0.1 + 0.2), "0.3");
    }
}
