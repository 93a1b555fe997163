//! Number words, money and reading them back.

use std::fmt::Display;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use wordform::*;

fn text(result: Result<impl Display, Error>) -> String {
    result.unwrap().to_string()
}

fn kind<T>(result: Result<T, Error>) -> Option<ErrorKind> {
    result.err().map(|error| error.kind())
}

#[test]
fn words_stop_at_66_digits() {
    let (largest, too_large) = ("9".repeat(66), "9".repeat(67));
    assert!(text(number_to_words(&largest)).starts_with("nine hundred ninety-nine vigintillion "));
    assert_eq!(text(compact_number(&largest)), "1,000 vigintillion");
    let refusals = [
        kind(number_to_words(&too_large)),
        kind(ordinal_word(&too_large)),
        kind(counting_word(&too_large)),
        kind(year_to_words(&too_large)),
        kind(compact_number(&too_large)),
        kind(fraction_to_words(1, &too_large)),
        kind(currency_to_words(largest + ".999")),
        kind(words_to_number("one thousand vigintillion")),
    ];
    assert_eq!(refusals, [Some(ErrorKind::OutOfRange); 8]);
    assert_eq!(text(NumberOptions::new().threshold(10).number_to_words(&too_large)), too_large);
    assert_eq!(text(format_number(&too_large)).len(), 67 + 22);
}

#[test]
fn and_comes_before_tens_and_units() {
    let options = NumberOptions::new().use_and(true);
    assert_eq!(text(options.number_to_words(101_000)), "one hundred and one thousand");
    assert_eq!(text(options.number_to_words(1_001_000)), "one million one thousand");
    assert_eq!(text(options.number_to_words(2_000_099)), "two million and ninety-nine");
    assert_eq!(text(options.number_to_words(1100)), "one thousand one hundred");
}

#[test]
fn groups_keep_their_zeros() {
    let pairs = NumberOptions::new().group(2);
    assert_eq!(text(pairs.number_to_words(100_005)), "ten zero zero zero five");
    assert_eq!(text(pairs.number_to_words("007.50")), "zero zero seven point five zero");
    assert_eq!(kind(pairs.group(19).number_to_words(1)), Some(ErrorKind::OutOfRange));
}

#[test]
fn a_threshold_compares_sizes() {
    let options = NumberOptions::new().threshold(10);
    assert_eq!(text(options.number_to_words(-15)), "-15");
    assert_eq!(text(options.number_to_words(9.5)), "nine point five");
    assert_eq!(text(options.number_to_words("10.0")), "10.0");
    assert_eq!(text(options.threshold(1).counting_word(1)), "1 time");
}

#[test]
fn display_pads_and_passes_long_text_whole() {
    assert_eq!(
        format!("{:>6}|{:<6.1}|", number_to_words(2).unwrap(), ordinal(2).unwrap()),
        "   two|2nd   |"
    );
    let point = "é".repeat(300);
    let words =
        NumberOptions::new().decimal(&point).number_to_words(format!("0.{}", "7".repeat(99)));
    assert_eq!(text(words), format!("zero {point}{}", " seven".repeat(99)));
}

#[test]
fn fractions() {
    for (numerator, denominator, expected) in [
        (3, 1000, "three thousandths"),
        (1, 10, "one tenth"),
        (7, 100_000, "seven hundred thousandths"),
        (1, 101, "one one hundred first"),
        (3, 32, "three thirty-seconds"),
        (-1, -3, "one third"),
        (0, -2, "zero halves"),
        (5, -1, "negative five"),
    ] {
        assert_eq!(text(fraction_to_words(numerator, denominator)), expected);
    }
}

#[test]
fn years() {
    for (year, expected) in [
        (1900, "nineteen hundred"),
        (1066, "ten sixty-six"),
        (2009, "two thousand nine"),
        (2010, "twenty ten"),
        (2105, "twenty-one oh-five"),
        (476, "four hundred seventy-six"),
        (-44, "forty-four BC"),
    ] {
        assert_eq!(text(year_to_words(year)), expected);
    }
}

#[test]
fn compact_numbers_round_into_the_next_scale() {
    assert_eq!(text(compact_number(999_949)), "999.9 thousand");
    assert_eq!(text(compact_number(-999_950)), "-1 million");
    assert_eq!(text(compact_number(12.75)), "12.75");
}

#[test]
fn ordinals_keep_case_and_white_space() {
    assert_eq!(word_to_ordinal(" One Hundred\n"), " One Hundredth\n");
    assert_eq!(ordinal_to_cardinal(" 1,000TH "), " 1,000 ");
    assert_eq!(ordinal_to_cardinal("NINETIETH"), "NINETY");
    for unchanged in ["cat", "someone", "first", "1.5", ""] {
        assert_eq!(word_to_ordinal(unchanged), unchanged);
    }
    for other in ["11st", "1 st", "th", "first second", "north", "1.5th", ""] {
        assert!(!is_ordinal(other), "{other}");
    }
}

#[test]
fn reads_the_ways_people_say_numbers() {
    for (words, expected) in [
        ("twelve hundred and five", "1205"),
        ("a hundred thousand", "100000"),
        ("two million, three hundred thousand", "2300000"),
        ("minus point oh five", "-0.05"),
        ("two point five billion", "2500000000"),
        ("-1.25 thousand", "-1250"),
        ("one thousand million", "1000000000"),
        ("twelve crore fifty lakh", "125000000"),
        ("Twenty First", "21"),
    ] {
        assert_eq!(text(words_to_number(words)), expected);
    }
}

#[test]
fn refuses_words_that_are_not_one_number() {
    let texts = "|a|a five|and|negative|one two|twenty eleven|nineteen eighty|one hundred and|\
        one thousand two thousand|one thousand twelve hundred|million million|twenty zero|\
        zero hundred|three point|three point twelve|first hundred|-five|five cats|1 2";
    for words in texts.split('|') {
        assert_eq!(kind(words_to_number(words)), Some(ErrorKind::Invalid), "{words}");
    }
}

fn money(amount: &str, code: &str) -> Result<CurrencyWords, Error> {
    CurrencyOptions::new().currency(code.parse()?).currency_to_words(amount)
}

#[test]
fn money_has_its_currency_s_units_and_decimals() {
    for (amount, code, expected) in [
        ("-0.004", "USD", "zero dollars"),
        ("$-0.005", "USD", "negative one cent"),
        ("US$ 2", "USD", "two dollars"),
        ("2.01 eur", "EUR", "two euros and one cent"),
        ("R$2.50", "BRL", "two reais and fifty centavos"),
        ("Rs. 1,00,000", "INR", "one hundred thousand rupees"),
        ("$.25", "CAD", "twenty-five cents"),
        ("2.5", "TND", "two dinars and five hundred millimes"),
        ("1.05", "MRU", "one and 05/100 ouguiyas"),
        ("1", "MRU", "one ouguiya"),
        ("1.5", "CLF", "one and 5000/10000 units of account"),
    ] {
        assert_eq!(text(money(amount, code)), expected);
    }
}

#[test]
fn money_marked_as_something_else_is_refused() {
    for amount in ["€5", "5 GBP", "CA$5", "$5k", "5¢", "$1,5", "-$-5", "($5)", "$"] {
        assert_eq!(kind(money(amount, "USD")), Some(ErrorKind::Invalid), "{amount}");
    }
}

#[test]
fn every_roman_numeral_reads_back() {
    for number in 1..=3999 {
        assert_eq!(from_roman(&roman(number).unwrap().to_lowercase()), Ok(number));
    }
    assert!(from_roman("").is_err());
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn words_read_back(digits in "-?[1-9](0{0,4}[0-9]){0,13}(\\.[0-9]{1,6})?", use_and: bool) {
        let words = text(NumberOptions::new().use_and(use_and).number_to_words(&digits));
        prop_assert_eq!(text(words_to_number(&words)), digits);
    }

    #[test]
    fn ordinals_and_cardinals_convert_both_ways(number: i64, shift in 0..64_u32) {
        let number: i64 = number >> shift;
        let words = (text(number_to_words(number)), text(ordinal_word(number)));
        for (cardinal, ordinal) in [words, (number.to_string(), text(ordinal(number)))] {
            prop_assert_eq!(&word_to_ordinal(&cardinal), &ordinal);
            prop_assert_eq!(&ordinal_to_cardinal(&ordinal), &cardinal);
            prop_assert!(is_ordinal(&ordinal) && !is_ordinal(&cardinal));
        }
    }

    #[test]
    fn formatted_floats_read_back(float in prop::num::f64::NORMAL) {
        prop_assert_eq!(text(format_number(float)).parse(), Number::try_from(float));
    }

    #[test]
    fn any_text_is_read_or_refused_by_name(
        input in "\\PC{0,12}|[-+$€0-9.,eE ]{0,9}|((a|and|one|ten|forty|hundred|crore|million|point|zero|first) ){0,7}",
    ) {
        let errors = [
            number_to_words(&input).map(|words| words.to_string()).err(),
            currency_to_words(&input).map(|words| words.to_string()).err(),
            compact_number(&input).map(|words| words.to_string()).err(),
            words_to_number(&input).err(),
            from_roman(&input).err(),
        ];
        for error in errors.into_iter().flatten().filter(|error| error.kind() == ErrorKind::Invalid) {
            let quoted = format!("{input:?}");
            prop_assert!(error.to_string().contains(&quoted));
        }
        let ordinal = word_to_ordinal(&input);
        prop_assert_eq!(&word_to_ordinal(&ordinal), &ordinal);
        let cardinal = ordinal_to_cardinal(&input);
        prop_assert!(!is_ordinal(&cardinal));
    }
}
