//! Reading and writing dates.
#![cfg(feature = "dates")]

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform::{DateOptions, Moment, format_date, relative_time};

fn written(date: &str, format: &str) -> String {
    DateOptions::new().format(format).format_date(date).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
fn dates_are_read_as_exports_and_programs_write_them() {
    for date in [
        "2027-03-25",
        "2027/3/25",
        "20270325",
        "25.03.2027",
        "3/25/2027",
        "25-Mar-2027",
        "Mar. 25, 2027",
        "Thursday, the 25th of March 2027",
        " 2027 MARCH 25 ",
    ] {
        assert_eq!(written(date, "%F"), "2027-03-25", "{date}");
    }
    for time in [
        "2027-03-25T17:30:00.250+01:00[Europe/Paris]",
        "2027-03-25 17:30:00+01",
        "20270325T173000+0100",
        "Thu, 25 Mar 2027 17:30:00 +0100 (CET)",
        "Thu Mar 25 17:30:00 2027 +0100",
        "March 25, 2027 at 5:30 p.m. GMT+1",
        "2027-03-25 17:30:00 +0100 CET",
        "25/03/2027 17:30 CET",
    ] {
        assert_eq!(written(time, "%F %H:%M %:z"), "2027-03-25 17:30 +01:00", "{time}");
    }
    for time in ["1805995800", "1805995800123", "20270325173000", "3/25/2027 5:30PM"] {
        assert_eq!(written(time, "%F %H:%M"), "2027-03-25 17:30", "{time}");
    }
    assert_eq!(format_date("05/05/2027").unwrap(), "May 5, 2027");
    assert_eq!(
        ["2027-03", "03/2027", "Mar 2027"].map(|month| format_date(month).unwrap()),
        ["March 2027"; 3]
    );
}

#[test]
fn what_could_be_misread_is_refused_by_name() {
    for (date, cause) in [
        ("04.03.2027", "day or the month first"),
        ("25/03/27", "four digits"),
        ("5-Mar-27", "four digits"),
        ("2027-02-29", "exists"),
        ("13/13/2027", "exists"),
        ("2027-03-25 24:30", "exists"),
        ("Friday 25 March 2027", "wrong weekday"),
        ("2027-03-25 17:30 IST", "can be read"),
        ("46000", "can be read"),
        ("", "can be read"),
    ] {
        let message = format_date(date).unwrap_err().to_string();
        assert!(message.contains(&format!("{date:?}")) && message.contains(cause), "{message}");
    }
    assert!(DateOptions::new().format("%z").format_date("2027-03-25 17:30").is_err());
}

#[test]
fn relative_time_rounds_to_its_largest_unit() {
    let now: Moment = "2027-03-14T12:00:00-08:00".parse().unwrap();
    for (date, expected) in [
        ("2027-03-14T12:00:59", "just now"),
        ("2027-03-14T12:59:30", "in 1 hour"),
        ("2027-03-14T20:05:00Z", "in 5 minutes"),
        ("2027-03-13T12:20", "1 day ago"),
        ("2027-02-15", "27 days ago"),
        ("2027-02-14", "1 month ago"),
        ("2027-04-13", "in 30 days"),
        ("2026-03-20", "1 year ago"),
        ("2027-04", "next month"),
    ] {
        assert_eq!(relative_time(date, now).unwrap(), expected, "{date}");
    }
}

#[cfg(feature = "locales")]
#[test]
fn other_languages_have_their_own_names_and_order() {
    use wordform::DateStyle;

    let options = |tag: &str| DateOptions::new().lang(tag.parse().unwrap());
    for (options, expected) in [
        (options("es").style(DateStyle::Full), "lunes, 1 de marzo de 2027"),
        (options("fr").style(DateStyle::Ordinal), "1er mars 2027"),
        (options("de").style(DateStyle::Medium), "01.03.2027"),
        (options("zh"), "2027年3月1日"),
        (options("ar-EG"), "١ مارس ٢٠٢٧"),
        (options("ru").format("%-d %B, 100%%"), "1 марта, 100%"),
        (options("ru").format("%B"), "март"),
    ] {
        assert_eq!(options.format_date("2027-03-01").unwrap(), expected);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(18), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_written_date_reads_back(seconds in 100_000_000..9_999_999_999_i64) {
        let unix = seconds.to_string();
        for format in ["%FT%T%:z", "%a, %d %b %Y %T %z", "%B %-d, %Y at %-I:%M:%S %p UTC"] {
            prop_assert_eq!(written(&unix, format).parse(), Moment::from_unix(seconds, 0));
        }
    }

    #[test]
    fn no_text_panics(text in "([0-9]{1,5}|[-+/:., TZé(]|Mar|pm|st){0,12}", format in "(%[-:a-zA-Z%]|é){0,3}") {
        _ = DateOptions::new().format(&format).format_date(&text);
        _ = DateOptions::new().read(&format).format_date(&text);
        _ = relative_time(&text, "9999-12-31 23:59 -1200".parse().unwrap());
    }
}
