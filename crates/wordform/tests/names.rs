//! Case conversions, titles, slugs, identifiers, lists and truncation.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase, ToTrainCase, ToUpperCamelCase,
};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;
use wordform::*;

#[track_caller]
fn check(convert: impl Fn(&str) -> String, cases: &[(&str, &str)]) {
    for (input, expected) in cases {
        assert_eq!(convert(input), *expected);
    }
}

#[test]
fn words_split_where_a_reader_would() {
    check(
        snake_case,
        &[
            ("APIsByName", "apis_by_name"),
            ("listPCBs", "list_pcbs"),
            ("XMLIsValid", "xml_is_valid"),
            ("getURLAsString", "get_url_as_string"),
            ("cacheTTLMs", "cache_ttl_ms"),
            ("HTTPAssets", "http_assets"),
            ("myOAuth2Token", "my_oauth2_token"),
            ("IPv6Address", "ipv6_address"),
            ("IoThread", "io_thread"),
            ("iOSApp", "ios_app"),
            ("the API’s 'key'", "the_apis_key"),
            ("XMLE\u{301}cole", "xml_e\u{301}cole"),
            ("हिन्दी नाम", "हिन्दी_नाम"),
            ("ΟΔΟΣ ΕΝΑ", "οδος_ενα"),
        ],
    );
    check(pascal_case, &[("don't stop", "DontStop"), ("ßeta ǆep", "Ssetaǅep")]);
}

#[test]
fn acronyms_can_be_added_and_removed() {
    let plain = Inflector::new();
    check(
        |text| plain.pascal_case_with_acronyms(text),
        &[("ios_sha256_urls", "IOSSHA256URLs"), ("oss_hrs", "OssHrs")],
    );
    let own = Inflector::builder().acronym("éDF").remove_acronym("OAUTH").build();
    assert_eq!(own.camel_case_with_acronyms("my_ÉDF_bill"), "myÉDFBill");
    assert_eq!(own.snake_case("OAuthToken"), "o_auth_token");
}

#[test]
fn labels_keep_punctuation_and_white_space() {
    check(
        humanize,
        &[
            (" _user's__name ", " User's name "),
            ("price_(usd)", "Price (USD)"),
            ("id", "ID"),
            ("authorId", "Author"),
            ("User ID", "User ID"),
            ("tag_ids", "Tag IDs"),
            ("RESTClient", "REST client"),
            ("CONTACT_US", "Contact us"),
            ("___", ""),
        ],
    );
    check(upper_first, &[("  “élan”", "  “Élan”"), ("3 cats", "3 cats")]);
}

#[test]
fn titles_leave_alone_what_is_not_a_plain_word() {
    check(
        titleize,
        &[
            (
                "mail jo@example.com or see example.com/a-b.",
                "Mail jo@example.com Or See example.com/a-b.",
            ),
            ("HENRY VIII'S 2ND NASA JOB", "Henry VIII's 2nd NASA Job"),
            ("o'brien at six o'clock", "O'Brien At Six O'clock"),
            ("the u.s. (and the NHTSA)", "The U.S. (And The NHTSA)"),
            ("rock 'n' roll", "Rock 'n' Roll"),
        ],
    );
    check(
        |text| Inflector::new().titleize(text, TitleStyle::Ap),
        &[
            ("war: the thing to die for", "War: The Thing to Die For"),
            (
                "a state-of-the-art sign-in for in-house use",
                "A State-of-the-Art Sign-In for In-House Use",
            ),
            ("THE RISE OF VITAMIN A IN FOOD", "The Rise of Vitamin A in Food"),
            ("cats vs. the world", "Cats vs. the World"),
        ],
    );
}

#[test]
fn ascii_keeps_case_and_meaning() {
    check(
        asciify,
        &[("ŒUVRE Œuvre", "OEUVRE Oeuvre"), ("1½ “ﬁ”…", "1 1/2 \"fi\"..."), ("«a🙂б»", "\"a\"")],
    );
    check(
        parameterize,
        &[
            ("1½ cups_of 🙂 tea", "1-1-2-cups-of-tea"),
            ("Ελλάδα 北京", "ellada-beijing"),
            ("?!", ""),
        ],
    );
}

#[test]
fn rails_helpers_take_names_of_any_length() {
    let long = "a_".repeat(200);
    assert_eq!(tableize(&format!("{long}Box")), format!("{long}boxes"));
    assert_eq!([tableize(""), typeify("."), foreign_key("!")], ["", "", ""]);
    check(
        |path| demodulize(path).into(),
        &[("Users", "Users"), ("::Users", "Users"), ("a::B::<c::D>", "B::<c::D>")],
    );
}

#[test]
fn identifiers_are_legal() {
    use IdentifierKind::{Constant, Field, Type};
    use IdentifierTarget::{Go, Python, Rust, Sql, TypeScript};

    for (text, target, kind, expected) in [
        ("self", Rust, Type, "Self_"),
        ("gen", Rust, Field, "r#gen"),
        ("area m²", Rust, Constant, "AREA_M2"),
        ("cafe\u{301}", Rust, Field, "café"),
        ("none", Python, Type, "None_"),
        ("2fa code", TypeScript, Field, "_2faCode"),
        ("2xl", Go, Field, "X2xl"),
        ("名前", Go, Type, "X名前"),
        ("unit_price", Sql, Field, "unit_price"),
        ("UnitPrice", Sql, Field, "\"UnitPrice\""),
    ] {
        assert_eq!(identifier(text, target, kind).unwrap(), expected);
    }
    assert!(identifier("", Sql, Field).is_err());
}

#[test]
fn lists() {
    let options = ListOptions::new();
    assert_eq!(options.final_sep("").to_sentence(1..=3), "1, 2 and 3");
    assert_eq!(options.conj("").to_sentence(1..=3), "1, 2, 3");
    assert_eq!(options.sep("; ").to_sentence(1..=2), "1 and 2");
    assert_eq!(options.sep("auto").to_sentence(1..=3), "1, 2, and 3");
    assert_eq!(options.max(1).to_sentence(1..=2), "1 and 1 other");
    assert_eq!(options.max(3).to_sentence(1..=3), "1, 2, and 3");
}

#[test]
fn truncation_keeps_graphemes_whole() {
    assert_eq!(truncate_text_with("🇫🇷🇩🇪e\u{301}xy", 4, "…"), "🇫🇷🇩🇪e\u{301}…");
    assert_eq!(truncate_text("Hello", 2), "He");
    assert_eq!(truncate_name("Juan Carlos", 1, 11), "Juan Carlos");
    assert_eq!(truncate_name("Ana Maria Rodriguez", 2, 10), "An. Ma...");
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 500, ..Config::default() })]

    /// The alphabet leaves out what we deliberately treat differently.
    #[test]
    fn conversions_agree_with_heck(text in "[a-cA-C0-2éÉжЖ日_ .-]{0,16}") {
        prop_assert_eq!(snake_case(&text), text.to_snake_case());
        prop_assert_eq!(kebab_case(&text), text.to_kebab_case());
        prop_assert_eq!(constant_case(&text), text.to_shouty_snake_case());
        prop_assert_eq!(train_case(&text), text.to_train_case());
        prop_assert_eq!(camel_case(&text), text.to_lower_camel_case());
        prop_assert_eq!(pascal_case(&text), text.to_upper_camel_case());
    }

    #[test]
    fn converting_twice_changes_nothing(text in "([A-Zé]?[a-z]{3,6}[-_ ']?){0,5}") {
        let conversions: [fn(&str) -> String; 9] =
            [snake_case, kebab_case, constant_case, train_case, camel_case, pascal_case, upper_first, titleize, humanize];
        for convert in conversions {
            let once = convert(&text);
            prop_assert_eq!(convert(&once), once);
        }
    }

    #[test]
    fn decomposed_accents_work_like_plain_ones(text in "[abAB éÉñÖйЙ_]{0,12}") {
        let decomposed: String = text.nfd().collect();
        let conversions: [fn(&str) -> String; 6] = [snake_case, pascal_case, titleize, humanize, asciify, parameterize];
        for convert in conversions {
            prop_assert_eq!(convert(&decomposed).nfc().collect::<String>(), convert(&text));
        }
    }

    #[test]
    fn any_text_gives_a_well_formed_result(text in "(.|[sIA'’(.\u{301}ßİ ]){0,24}", width in 0..12_usize) {
        let (ascii, slug) = (asciify(&text), parameterize(&text));
        prop_assert!(ascii.is_ascii());
        prop_assert!(slug.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-')));
        prop_assert_eq!(parameterize(&slug), slug);
        for short in [truncate_text(&text, width), truncate_name(&text, 2, width)] {
            prop_assert!(short.graphemes(true).count() <= width);
        }
        if let Ok(name) = identifier(&text, IdentifierTarget::Python, IdentifierKind::Field) {
            prop_assert!(name.starts_with(|first| first == '_' || unicode_ident::is_xid_start(first)));
            prop_assert!(name.chars().all(unicode_ident::is_xid_continue));
        }
        for name in [tableize(&text), typeify(&text), foreign_key(&text), train_case(&text)] {
            prop_assert!(!name.contains(char::is_whitespace));
        }
        let title = Inflector::new().titleize(&text, TitleStyle::Chicago);
        prop_assert_eq!(title.replace('_', " ").split_whitespace().count(), text.replace('_', " ").split_whitespace().count());
        prop_assert!(!humanize(&text).contains('_'));
    }
}

#[test]
fn titleize_makes_words_of_snake_case() {
    assert_eq!(titleize("user_api_keys"), "User API Keys");
    assert_eq!(titleize("see my_file.txt, _now_"), "See my_file.txt, _Now_");
}

#[test]
fn a_title_keeps_code_and_lettered_things() {
    let ap = |text: &str| Inflector::new().titleize(text, TitleStyle::Ap);
    for title in [
        "Use --force to Push",
        "Edit /etc/hosts and ~/.bashrc",
        "Call foo() With std::vec",
        "The max_size Option in main.c",
        "See `a of b` in the Docs",
        "Type A Personality",
        "Part 2. The End",
        "Colo(u)r",
        "SOC2",
        "GAAP",
    ] {
        assert_eq!(ap(title), title);
    }
    check(
        ap,
        &[
            ("THE H1N1 VIRUS ON 5TH ST", "The H1N1 Virus on 5th St"),
            ("r&d at github and cnn", "R&D at GitHub and CNN"),
            ("Snakes On A Plane", "Snakes on a Plane"),
            ("latex gloves", "Latex Gloves"),
            ("HELLO", "Hello"),
        ],
    );
}

#[test]
fn a_label_keeps_the_capitals_that_were_meant() {
    check(
        humanize,
        &[
            ("teamOKRs", "Team OKRs"),
            ("planB", "Plan B"),
            ("GitHubToken", "GitHub token"),
            ("bios_version", "BIOS version"),
            ("FIRST_NAME", "First name"),
            ("MRR", "MRR"),
        ],
    );
}

#[test]
fn a_known_name_is_one_word() {
    check(
        snake_case,
        &[
            ("PostgreSQLHost", "postgresql_host"),
            ("get2FACode", "get_2fa_code"),
            ("Conv2DLayer", "conv_2d_layer"),
            ("utf32DB", "utf32_db"),
            ("JSONify", "jsonify"),
            ("HTTPPing", "http_ping"),
            ("GitHubUser", "git_hub_user"),
        ],
    );
}
