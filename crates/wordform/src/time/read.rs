//! Reads a date in any form that can mean only one thing.
//!
//! The text is read piece by piece, in any order: numbers, a month's name, a weekday, a time and a
//! zone. Which number is the year, the month or the day is decided last. So
//! `Mon, 1 Mar 2027 17:30 +0100` and Git's `Mon Mar 1 17:30:00 2027 +0100` need no patterns of
//! their own.

use jiff::Timestamp;
use jiff::civil::{Date, Time};
use jiff::tz::Offset;

use super::Moment;
use crate::case::is_among;
use crate::locale::Lang;
use crate::number::parse::all_digits;

/// What is wrong, worded to follow the quoted input in an error message.
type Fault = &'static str;

const UNREADABLE: Fault =
    "is not a date that can be read; give its format, as in read=\"%d/%m/%Y\"";
const IMPOSSIBLE: Fault = "is not a date that exists";
const AMBIGUOUS: Fault =
    "could have the day or the month first; say which with read, as in read=\"%d/%m/%Y\"";
const SHORT_YEAR: Fault = "has no year of four digits; give its format, as in read=\"%d/%m/%y\"";
const WRONG_WEEKDAY: Fault = "has the wrong weekday for its date";

/// The zones that RFC 2822 names, and others whose names are unambiguous, in hours from UTC.
#[rustfmt::skip]
const ZONES: &[(&str, i32)] = &[
    ("Z", 0), ("UT", 0), ("UTC", 0), ("GMT", 0), ("EST", -5), ("EDT", -4), ("CST", -6), ("CDT", -5),
    ("MST", -7), ("MDT", -6), ("PST", -8), ("PDT", -7), ("CET", 1), ("CEST", 2), ("EET", 2),
    ("EEST", 3), ("JST", 9), ("AEST", 10), ("AEDT", 11),
];

pub(super) fn read(text: &str) -> Result<Moment, Fault> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    if whole.len() >= 9 && whole.len() != 14 && all_digits(whole) && all_digits(fraction) {
        return read_unix_time(whole);
    }
    let mut pieces = Pieces { rest: text, ..Pieces::default() };
    while !pieces.rest.is_empty() {
        pieces.take_next()?;
    }
    let (date, has_day) = pieces.date()?;
    if pieces.weekday.is_some_and(|weekday| weekday != date.weekday().to_monday_zero_offset()) {
        return Err(WRONG_WEEKDAY);
    }
    let offset = pieces.offset.map(Offset::from_seconds).transpose().map_err(|_| IMPOSSIBLE)?;
    Ok(Moment { date, has_day, time: pieces.time, offset })
}

/// Seconds have 9 or 10 digits from 1973 to 2286, and milliseconds have three more.
fn read_unix_time(digits: &str) -> Result<Moment, Fault> {
    let count: i64 = digits.parse().map_err(|_| UNREADABLE)?;
    let instant = match digits.len() {
        9 | 10 => Timestamp::from_second(count),
        13 => Timestamp::from_millisecond(count),
        _ => return Err(UNREADABLE),
    };
    Ok(Moment::at(instant.map_err(|_| IMPOSSIBLE)?, Offset::UTC))
}

#[derive(Default)]
struct Pieces<'a> {
    rest: &'a str,
    /// The date's numbers in their order. Those not yet found are empty.
    numbers: [&'a str; 3],
    month: Option<i8>,
    weekday: Option<i8>,
    time: Option<Time>,
    /// In seconds.
    offset: Option<i32>,
}

impl<'a> Pieces<'a> {
    fn take(&mut self, belongs: fn(&u8) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(self.rest.bytes().take_while(belongs).count());
        taken
    }

    fn eat(&mut self, marks: &[char]) -> bool {
        self.rest.strip_prefix(marks).map(|rest| self.rest = rest).is_some()
    }

    fn take_next(&mut self) -> Result<(), Fault> {
        let digits = self.take(u8::is_ascii_digit);
        if !digits.is_empty() {
            return self.take_number(digits);
        }
        let word = self.take(u8::is_ascii_alphabetic);
        if !word.is_empty() {
            return self.take_word(word);
        }
        let is_negative = self.rest.starts_with('-');
        let has_date = !self.numbers[1].is_empty();
        if self.time.is_some() && has_date && self.eat(&['+', '-']) {
            let (hours, minutes) = self.take_offset().ok_or(UNREADABLE)?;
            self.offset = Some((hours * 3600 + minutes * 60) * if is_negative { -1 } else { 1 });
        } else if self.offset.is_some() && self.rest.starts_with(['(', '[']) {
            // This names the zone whose offset was just given.
            self.rest = self.rest.split_once([')', ']']).ok_or(UNREADABLE)?.1;
        } else if !self.eat(&[' ', ',', '-', '/', '.', '\u{a0}', '\u{202f}', '\t']) {
            return Err(UNREADABLE);
        }
        Ok(())
    }

    fn take_offset(&mut self) -> Option<(i32, i32)> {
        let digits = self.take(u8::is_ascii_digit);
        let (hours, minutes) = match digits.len() {
            4 => digits.split_at(2),
            1 | 2 if self.eat(&[':']) => (digits, self.take(u8::is_ascii_digit)),
            1 | 2 => (digits, "0"),
            _ => return None,
        };
        Some((hours.parse().ok()?, minutes.parse().ok().filter(|&minutes| minutes < 60)?))
    }

    fn take_number(&mut self, digits: &'a str) -> Result<(), Fault> {
        let is_complete =
            !self.numbers[2].is_empty() || (self.month.is_some() && !self.numbers[1].is_empty());
        if self.eat(&[':']) {
            let minutes = self.take(u8::is_ascii_digit);
            let seconds = if self.eat(&[':']) { self.take(u8::is_ascii_digit) } else { "00" };
            self.take_time(digits, minutes, seconds)
        } else if is_complete && matches!(digits.len(), 4 | 6) {
            // ISO 8601 may leave out its separators.
            self.take_time(&digits[..2], &digits[2..4], digits.get(4..6).unwrap_or("00"))
        } else if is_complete && self.rest.trim_start().starts_with(['a', 'A', 'p', 'P']) {
            self.take_time(digits, "00", "00")
        } else if self.numbers[0].is_empty() && matches!(digits.len(), 8 | 14) {
            self.numbers = [&digits[..4], &digits[4..6], &digits[6..8]];
            if digits.len() == 14 { self.take_number(&digits[8..]) } else { Ok(()) }
        } else {
            *self.numbers.iter_mut().find(|slot| slot.is_empty()).ok_or(UNREADABLE)? = digits;
            if self.rest.get(..2).is_some_and(|ending| is_among(ending, &["st", "nd", "rd", "th"]))
            {
                self.rest = &self.rest[2..];
            }
            Ok(())
        }
    }

    fn take_time(&mut self, hours: &str, minutes: &str, seconds: &str) -> Result<(), Fault> {
        if self.time.is_some() || minutes.len() != 2 || seconds.len() != 2 {
            return Err(UNREADABLE);
        }
        let has_fraction = matches!(self.rest.as_bytes(), [b'.' | b',', b'0'..=b'9', ..]);
        let fraction =
            if has_fraction && self.eat(&['.', ',']) { self.take(u8::is_ascii_digit) } else { "" };
        let places = fraction.bytes().chain(std::iter::repeat(b'0')).take(9);
        let nanoseconds = places.fold(0, |sum, digit| sum * 10 + i32::from(digit - b'0'));
        // jiff has no leap seconds, so second 60 is read as 59.
        let seconds =
            Some(parse_two_digits(seconds)?).filter(|&seconds| seconds != 60).unwrap_or(59);
        let time =
            Time::new(parse_two_digits(hours)?, parse_two_digits(minutes)?, seconds, nanoseconds);
        self.time = Some(time.map_err(|_| IMPOSSIBLE)?);
        Ok(())
    }

    fn take_word(&mut self, word: &str) -> Result<(), Fault> {
        let names = Lang::EN.formats().names;
        let position = |list: &str| {
            let starts = |name: &str| {
                name.get(..word.len()).is_some_and(|own| own.eq_ignore_ascii_case(word))
            };
            list.split('|').position(|name| word.len() >= 3 && starts(name)).map(|at| at as i8)
        };
        if is_among(word, &["T", "at", "of", "the"]) {
        } else if let Some(&(_, hours)) =
            ZONES.iter().find(|(name, _)| name.eq_ignore_ascii_case(word))
        {
            self.offset.get_or_insert(hours * 3600);
        } else if let Some(time) = self.time.filter(|_| is_among(word, &["am", "pm", "a", "p"])) {
            self.rest =
                self.rest.strip_prefix(".m").or(self.rest.strip_prefix(".M")).unwrap_or(self.rest);
            let afternoon = if word.starts_with(['p', 'P']) { 12 } else { 0 };
            let hour =
                Some(time.hour()).filter(|hour| (1..=12).contains(hour)).ok_or(IMPOSSIBLE)?;
            self.time = time.with().hour(hour % 12 + afternoon).build().ok();
        } else if let Some(month) = position(names.months).filter(|_| self.month.is_none()) {
            self.month = Some(month + 1);
        } else if let Some(weekday) = position(names.weekdays).filter(|_| self.weekday.is_none()) {
            self.weekday = Some(weekday);
        } else if self.offset.is_none() || !word.bytes().all(|letter| letter.is_ascii_uppercase()) {
            // An unknown zone name is ignored after an offset. Without an offset it is an error,
            // since one name can stand for several zones.
            return Err(UNREADABLE);
        }
        Ok(())
    }

    /// The date, and whether it has a day.
    fn date(&self) -> Result<(Date, bool), Fault> {
        let is_year = |digits: &str| digits.len() == 4;
        let (year, month, day) = match (self.month, self.numbers) {
            (Some(month), [year, day, ""]) if is_year(year) => (year, month, day),
            (Some(month), [day, year, ""]) if is_year(year) => (year, month, day),
            (None, [year, month, day]) if is_year(year) && !month.is_empty() => {
                (year, parse_two_digits(month)?, day)
            }
            (None, [month, year, ""]) if is_year(year) => (year, parse_two_digits(month)?, ""),
            (None, [first, second, year]) if is_year(year) => {
                match (parse_two_digits(first)?, parse_two_digits(second)?) {
                    (13.., month) => (year, month, first),
                    (month, day) if day > 12 || day == month => (year, month, second),
                    (0, _) | (_, 0) => return Err(IMPOSSIBLE),
                    _ => return Err(AMBIGUOUS),
                }
            }
            (Some(_), [number, ..]) | (None, [.., number]) if matches!(number.len(), 1 | 2) => {
                return Err(SHORT_YEAR);
            }
            _ => return Err(UNREADABLE),
        };
        if day.is_empty() && self.time.is_some() {
            return Err(UNREADABLE);
        }
        let number = if day.is_empty() { 1 } else { parse_two_digits(day)? };
        let date = Date::new(year.parse().map_err(|_| UNREADABLE)?, month, number);
        Ok((date.map_err(|_| IMPOSSIBLE)?, !day.is_empty()))
    }
}

fn parse_two_digits(digits: &str) -> Result<i8, Fault> {
    digits.parse().ok().filter(|_| digits.len() <= 2).ok_or(UNREADABLE)
}
