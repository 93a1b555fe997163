//! Languages other than English, with and without the `locales` feature.

use wordform::*;

#[test]
fn an_unsupported_language_lists_the_supported_ones() {
    for tag in ["xx", "", "english", "en-", "en-U S"] {
        let message = tag.parse::<Lang>().unwrap_err().to_string();
        assert!(message.ends_with("en, es, zh, hi, ar, pt, fr, de, ru, en-IN"), "{message}");
    }
}

#[cfg(not(feature = "locales"))]
#[test]
fn another_language_names_the_feature() {
    for tag in ["fr", "en-IN", "auto"] {
        assert!(tag.parse::<Lang>().unwrap_err().to_string().contains("`locales` feature"));
    }
}

#[cfg(feature = "locales")]
mod with_locales {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};
    use wordform::GrammaticalGender::{Feminine, Masculine, Neuter};

    use super::*;

    const TAGS: [&str; 10] = ["en", "en-IN", "es", "zh", "hi", "ar", "pt", "fr", "de", "ru"];

    fn options(tag: &str) -> NumberOptions {
        NumberOptions::new().lang(tag.parse().unwrap())
    }

    #[test]
    fn tags_and_locale_names_are_read() {
        for (tag, expected) in [
            ("FR", "fr"),
            ("fr_FR.UTF-8", "fr-FR"),
            ("de_DE@euro", "de-DE"),
            ("zh-Hans-CN", "zh-CN"),
            ("es-419", "es-419"),
            ("C.UTF-8", "en"),
        ] {
            assert_eq!(tag.parse::<Lang>().unwrap().to_string(), expected);
        }
    }

    #[test]
    fn cardinals() {
        for (tag, number, expected) in [
            ("fr", "80", "quatre-vingts"),
            ("fr", "280071", "deux cent quatre-vingt mille soixante-et-onze"),
            ("de", "2001001", "zwei Millionen eintausendeins"),
            ("pt", "2000100", "dois milhões e cem"),
            ("ru", "-22000", "минус двадцать две тысячи"),
            ("ru", "21.02", "двадцать одна целая две сотых"),
            (
                "ru",
                "1.000000000001",
                "один запятая ноль ноль ноль ноль ноль ноль ноль ноль ноль ноль ноль один",
            ),
            ("zh", "-13.14", "负十三点一四"),
            ("es", "1.25", "uno coma dos cinco"),
            ("es-MX", "1.25", "uno punto dos cinco"),
            ("hi", "150000", "एक लाख पचास हज़ार"),
            ("ar", "25", "خمسة وعشرون"),
            ("en-IN", "20000000", "two crore"),
        ] {
            assert_eq!(options(tag).number_to_words(number).unwrap().to_string(), expected);
        }
    }

    #[test]
    fn round_ordinals_take_their_own_rule() {
        let ordinal = |number| options("ru").ordinal_word(number).unwrap().to_string();
        assert_eq!([ordinal(3000), ordinal(3001)], ["трехтысячный", "три тысячи первый"]);
    }

    #[test]
    fn gender_applies_where_the_language_has_it() {
        let one = |tag, gender| {
            options(tag).gender(gender).number_to_words(1).map(|words| words.to_string())
        };
        assert_eq!(one("es", Masculine).unwrap(), "un");
        assert_eq!(one("de", Feminine).unwrap(), "eine");
        assert_eq!(one("ru", Neuter).unwrap(), "одно");
        assert_eq!(one("zh", Feminine).unwrap(), "一");
        assert!(one("fr", Neuter).unwrap_err().to_string().contains("no neuter"));
    }

    #[test]
    fn english_options_carry_over() {
        let words =
            |options: NumberOptions, number| options.number_to_words(number).unwrap().to_string();
        assert_eq!(words(options("fr").group(2), "0612"), "zéro six douze");
        assert_eq!(words(options("de").threshold(10), "1234.5"), "1234,5");
        assert_eq!(words(options("en-IN").use_and(true), "100005"), "one lakh and five");
    }

    #[test]
    fn limits_are_errors() {
        assert!(options("fr").number_to_words("9".repeat(18)).is_ok());
        let error = options("fr").number_to_words("9".repeat(19)).unwrap_err();
        assert!(error.to_string().contains("more than 18 digits"));
        let longest = format!("0.{}", "1".repeat(29_999));
        assert_eq!(options("de").format_number(&longest).unwrap().to_string().len(), 30_001);
        assert!(options("de").format_number(longest + "1").is_err());
        assert_eq!(plural_category("1".repeat(29_998) + "22", Lang::RU), Ok(PluralCategory::Few));
    }

    #[test]
    fn regions_choose_separators_and_plural_rules() {
        let formatted = |tag| options(tag).decimals(2).format_number(-12345.5).unwrap().to_string();
        assert_eq!([formatted("es"), formatted("es-MX")], ["-12.345,50", "-12,345.50"]);
        assert_eq!(plural_category(0, Lang::PT), Ok(PluralCategory::One));
        assert_eq!(plural_category(0, "pt-PT".parse().unwrap()), Ok(PluralCategory::Other));
        assert_eq!(plural_category("1.0", Lang::EN), Ok(PluralCategory::Other));
        assert_eq!(plural_category(-1, Lang::EN), Ok(PluralCategory::One));
        assert!(plural_form(2, [(PluralCategory::One, "x")], Lang::EN).is_err());
    }

    #[test]
    fn lists() {
        let list = |lang| ListOptions::new().lang(lang);
        assert_eq!(list(Lang::ES).to_sentence(["Ana", "Isabel"]), "Ana e Isabel");
        assert_eq!(list(Lang::ES).conj("or").to_sentence(["siete", "ocho"]), "siete u ocho");
        assert_eq!(list(Lang::ZH).to_sentence(["甲", "乙", "丙"]), "甲、乙和丙");
        assert_eq!(list(Lang::AR).to_sentence(["أ", "ب", "ج"]), "أ وب وج");
        assert_eq!(list(Lang::FR).max(2).to_sentence(1..=5), "1, 2 et 3 autres");
        assert_eq!(list(Lang::DE).sep("; ").conj("sowie").to_sentence(1..=3), "1; 2 sowie 3");
    }

    #[test]
    fn messages() {
        assert_eq!(
            translate(["file", "not_found", ":", "a.txt"], Lang::ZH).as_str(),
            "文件未找到: a.txt"
        );
        assert_eq!(
            translate(["VALUE", "Empty", "Kubernetes"], Lang::RU).as_str(),
            "ЗНАЧЕНИЕ Пустой Kubernetes"
        );
        let portugal = "pt-PT".parse().unwrap();
        let own = Inflector::builder()
            .term("file", portugal, "ficheiro")
            .term("cart", Lang::PT, "carrinho")
            .build();
        assert_eq!(own.translate(["file", "cart"], portugal).as_str(), "ficheiro carrinho");
        assert_eq!(own.translate(["file"], Lang::PT).as_str(), "arquivo");
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn every_number_has_clean_words(digits in "-?[1-9](0{0,2}[0-9]){0,5}", gender in prop::sample::select(&[Masculine, Feminine])) {
            for options in TAGS.into_iter().flat_map(|tag| [options(tag), options(tag).gender(gender)]) {
                let cardinal = options.number_to_words(&digits).unwrap().to_string();
                let ordinal = options.ordinal_word(&digits).unwrap().to_string();
                prop_assert!(!cardinal.contains(|c: char| c.is_ascii_digit()));
                for words in [cardinal, ordinal] {
                    let has_syntax = words.contains(['\u{ad}', '←', '→', '[', '$', ';']);
                    prop_assert!(!words.is_empty() && !has_syntax);
                }
            }
        }

        #[test]
        fn indian_words_read_back(number in 0..10_u64.pow(18)) {
            let words = options("en-IN").number_to_words(number).unwrap().to_string();
            prop_assert_eq!(words_to_number(&words), Ok(number.into()));
        }
    }
}

#[test]
fn ordinals_are_right_where_cldr_is_not() {
    for (lang, number, words) in [
        (Lang::FR, 91, "quatre-vingt-onzième"),
        (Lang::FR, 1001, "mille unième"),
        (Lang::FR, 2_000_001, "deux millions unième"),
        (Lang::DE, 21_000_000, "einundzwanzigmillionste"),
        (Lang::ES, 21_000, "veintiunmilésimo"),
        (Lang::ES, 800, "octingentésimo"),
        (Lang::PT, 1_000_000, "milionésimo"),
        (Lang::RU, 400, "четырехсотый"),
        (Lang::RU, 22_500, "двадцать две тысячи пятисотый"),
        (Lang::RU, 345_000, "трехсотсорокапятитысячный"),
        (Lang::AR, 21, "الحادي والعشرون"),
    ] {
        assert_eq!(
            NumberOptions::new().lang(lang).ordinal_word(number).unwrap().to_string(),
            words
        );
    }
}
