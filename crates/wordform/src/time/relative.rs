//! How long ago or how far ahead a moment is: `45 minutes ago`, `tomorrow`.

use jiff::civil::Date;

use super::Moment;
use crate::error::Error;

/// The time from `now` to a date, rounded to its largest unit.
///
/// Within a minute it is `just now`. A date without a time counts in days of the calendar, and
/// may be `yesterday`, `today` or `tomorrow`. A time without an offset is taken to have `now`'s.
///
/// # Errors
///
/// The text is not a [`Moment`].
///
/// ```
/// let now = "2027-03-14T12:00:00Z".parse()?;
/// assert_eq!(wordform::relative_time("2027-03-14T11:15:00Z", now)?, "45 minutes ago");
/// assert_eq!(wordform::relative_time("2027-03-15", now)?, "tomorrow");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn relative_time(date: &str, now: Moment) -> Result<String, Error> {
    let then: Moment = date.parse()?;
    let months = |date: Date| i64::from(date.year()) * 12 + i64::from(date.month());
    let calendar_months = months(then.date) - months(now.date);
    if !then.has_day || !now.has_day {
        return Ok(named(calendar_months, ["last month", "this month", "next month"])
            .unwrap_or_else(|| in_months(calendar_months)));
    }
    let mut days = then.date.duration_since(now.date).as_hours() / 24;
    if let Some((time, present)) = then.time.zip(now.time) {
        let ahead =
            then.offset.zip(now.offset).map_or(0, |(own, other)| own.seconds() - other.seconds());
        let seconds = days * 86_400 + time.duration_since(present).as_secs() - i64::from(ahead);
        let (minutes, hours) = (rounded(seconds, 60), rounded(seconds, 3600));
        days = rounded(seconds, 86_400);
        if seconds.abs() < 60 {
            return Ok("just now".to_owned());
        } else if minutes.abs() < 60 {
            return Ok(phrase(minutes, "minute"));
        } else if hours.abs() < 24 {
            return Ok(phrase(hours, "hour"));
        }
    } else if let Some(name) = named(days, ["yesterday", "today", "tomorrow"]) {
        return Ok(name);
    }
    // A gap is given in days while it is shorter than the month that the earlier date is in.
    if days.abs() < i64::from(then.date.min(now.date).days_in_month()) {
        return Ok(phrase(days, "day"));
    }
    // The calendar has 4,800 months in 146,097 days.
    Ok(in_months(rounded(days * 4800, 146_097)))
}

fn named(count: i64, names: [&str; 3]) -> Option<String> {
    names.get(usize::try_from(count + 1).ok()?).map(|&name| name.to_owned())
}

fn in_months(months: i64) -> String {
    if months.abs() < 12 { phrase(months, "month") } else { phrase(rounded(months, 12), "year") }
}

/// Divides, with half rounding away from zero.
fn rounded(amount: i64, unit: i64) -> i64 {
    (amount + amount.signum() * (unit / 2)) / unit
}

fn phrase(count: i64, unit: &str) -> String {
    let (before, after) = if count < 0 { ("", " ago") } else { ("in ", "") };
    let ending = if count.abs() == 1 { "" } else { "s" };
    [before, itoa::Buffer::new().format(count.abs()), " ", unit, ending, after].concat()
}
