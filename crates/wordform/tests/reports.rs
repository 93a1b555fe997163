//! Durations, money, percentages, sizes and sentence case.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wordform::{CurrencyOptions, DurationOptions, DurationStyle, duration, format_money};

#[test]
fn a_duration_is_read_in_any_of_three_forms() {
    for (length, expected) in [
        ("5400", "1 hour, 30 minutes"),
        ("01:30:00", "1 hour, 30 minutes"),
        ("PT1,5H", "1 hour, 30 minutes"),
        ("-P2W", "-14 days"),
        ("P18M", "1 year, 6 months"),
        ("P0Y0M45D", "45 days"),
        ("100:00:00.5", "4 days, 4 hours"),
        ("3599.6", "1 hour"),
        ("0.0000000004", "0 seconds"),
        ("1e11", "3,170 years, 357 days"),
    ] {
        assert_eq!(duration(length).unwrap(), expected, "{length}");
    }
    for length in ["", "P", "PT", "P1H", "PT1S1M", "1:30", "1:60:00", "P-1D", "1e30", "NaN"] {
        assert!(duration(length).unwrap_err().to_string().contains(length), "{length}");
    }
}

#[test]
fn money_keeps_the_currency_that_it_is_marked_as() {
    for (amount, expected) in [
        ("-£1,200.005", "-£1,200.01"),
        ("12 chf", "CHF\u{a0}12.00"),
        ("CA$3", "CA$3.00"),
        ("1.2345 KWD", "KWD\u{a0}1.235"),
        ("-0.004", "$0.00"),
    ] {
        assert_eq!(format_money(amount).unwrap(), expected);
    }
    assert!(CurrencyOptions::new().currency("USD".parse().unwrap()).format_money("€5").is_err());
    assert!(format_money("5 kr").is_err());
}

#[test]
fn a_percentage_is_exact_and_never_hides_a_small_share() {
    for (fraction, expected) in [
        ("0.07", "7%"),
        ("12.345%", "12.345%"),
        ("-1.5", "-150%"),
        ("0.0000123", "0.0012%"),
        ("20", "2,000%"),
        ("0", "0%"),
    ] {
        assert_eq!(wordform::format_percent(fraction).unwrap(), expected);
    }
}

#[test]
fn sizes_and_short_numbers_carry_into_the_next_unit() {
    let size = |bytes: i64| wordform::file_size(bytes).unwrap().to_string();
    assert_eq!(
        [0, 1000, 999_949, 999_950, -1550].map(size),
        ["0 bytes", "1 kB", "999.9 kB", "1 MB", "-1.6 kB"]
    );
    let binary = |bytes: u64| wordform::binary_file_size(bytes).unwrap().to_string();
    assert_eq!([1023, 1_048_575].map(binary), ["1,023 bytes", "1 MiB"]);
    let short = |number: u64| wordform::short_compact_number(number).unwrap().to_string();
    assert_eq!([999, 2_500_000_000, 10_u64.pow(15)].map(short), ["999", "2.5B", "1,000T"]);
}

#[test]
fn sentence_case_lowers_only_the_capitals_of_a_title() {
    for (title, expected) in [
        ("What I'm Reading On Mondays", "What I'm reading on Mondays"),
        ("Why You May Leave In May", "Why you may leave in May"),
        ("Plan B: Buy A Boat. It Floats", "Plan B: buy a boat. It floats"),
        ("Run `Cargo Test` On GitHub Vs. S3", "Run `Cargo Test` on GitHub vs. S3"),
        ("USING THE API SAFELY", "Using the API safely"),
        ("notes from the meeting with Ada", "Notes from the meeting with Ada"),
        ("Self-Driving Cars In Éire", "Self-driving cars in éire"),
    ] {
        assert_eq!(wordform::sentence_case(title), expected);
    }
}

#[cfg(feature = "locales")]
#[test]
fn other_languages_place_their_own_signs() {
    let lang = |tag: &str| tag.parse().unwrap();
    let euros = |tag| CurrencyOptions::new().lang(lang(tag)).format_money("-€1234.5").unwrap();
    assert_eq!(
        ["fr", "pt", "en-IE"].map(euros),
        ["-1\u{202f}234,50\u{a0}€", "-€\u{a0}1.234,50", "-€1,234.50"]
    );
    let options = |tag| wordform::NumberOptions::new().lang(lang(tag));
    assert_eq!(options("de").format_percent(0.125).unwrap(), "12,5\u{a0}%");
    let second = |tag| options(tag).ordinal(2).unwrap().to_string();
    assert_eq!(["es", "pt", "ru", "zh", "hi"].map(second), ["2.º", "2º", "2-й", "第2", "2रा"]);
    assert!(CurrencyOptions::new().lang(lang("de")).currency_to_words(1).is_err());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(18), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_unit_of_a_duration_adds_up_to_it(seconds in 1..40_000_000_u64) {
        let text = DurationOptions::new().units(9).style(DurationStyle::Short).duration(seconds).unwrap();
        let value = |part: &str| {
            let (count, unit) = part.split_at(part.len() - 1);
            let size = [1, 60, 3600, 86_400, 365 * 86_400]["smhdy".find(unit).unwrap()];
            count.parse::<u64>().unwrap() * size
        };
        prop_assert_eq!(text.split(' ').map(value).sum::<u64>(), seconds);
    }

    #[test]
    fn no_text_panics(text in "[-PTYMDHS0-9:.,%€$e ]{0,24}") {
        _ = (duration(&*text), format_money(&*text), wordform::format_percent(&*text), wordform::file_size(&*text));
    }

    #[test]
    fn sentence_case_changes_nothing_but_case(text in "[A-Za-zÉé0-9'`. :_-]{0,30}") {
        let letters = |text: &str| text.to_lowercase().replace('_', " ");
        prop_assert_eq!(letters(&wordform::sentence_case(&text)), letters(&text));
    }
}
