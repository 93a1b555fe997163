use wordform_nlp::split::{
    Splitter, Tokenizer, TreebankTokenizer, WordPunctTokenizer, WordTokenizer,
};

/// Each case marks with `¦` the cuts that no space shows.
#[track_caller]
fn check(tokenizer: &dyn Splitter, cases: &[&str]) {
    let wrong: Vec<_> = cases
        .iter()
        .filter_map(|case| {
            let text = case.replace('¦', "");
            let found = tokenizer.split(&text);
            (!case.split(['¦', ' ']).eq(found.iter().copied())).then(|| format!("{found:?}"))
        })
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn contractions() {
    check(
        &Tokenizer::new(),
        &[
            "I¦'m sure they¦’ll go¦, DO¦N'T you¦?",
            "can¦not wo¦n't should¦n't¦'ve gon¦na do¦nt",
            "Jo¦'s and the dogs¦' bowls¦, Jr.¦'s too",
            "O'Brien o'clock rock'n'roll '90s 1990's",
            "'¦quoted¦' its were well",
        ],
    );
}

#[test]
fn numbers() {
    check(
        &Tokenizer::new(),
        &[
            "$¦1,200.50 or 15¦% of .5 at 10:30¦pm on 5/17/2031",
            "1¦,¦2¦,¦3 pages 10¦-¦12 in 1990¦-¦1995",
            "555-0100 2031-05-17 21st 1980s 10¦km 3D v1.2.3",
        ],
    );
}

#[test]
fn hyphens_slashes_and_stops() {
    check(
        &Tokenizer::new(),
        &[
            "state¦-¦of¦-¦the¦-¦art e-mail re-run non-zero and¦/¦or w/o",
            "(¦(¦a¦)¦) ((((( \"\"\"\"\"\"",
            "wait¦--¦no¦—¦yes¦...¦maybe¦?!",
            "Mr. Roe¦, Ph.D.¦, of the U.S. Navy¦, e.g. today¦.",
            "No. 5 said no¦. Then Mr.¦Wu left the U.S¦.",
            "AT&T C++ C# snake_case __init__ my-notes.txt",
        ],
    );
}

#[test]
fn web_text() {
    check(
        &Tokenizer::new(),
        &[
            "(¦https://example.com/a_(b)?c=1&d#e¦)¦, www.example.org/x-y¦.",
            "<¦jo.doe+x@mail.example.co.uk¦>¦; example.com/a-b¦!",
            "[¦link¦]¦(¦http://example.com¦) @sam_1¦: #rust2031 #¦1",
            ":-) ;) >:( :D ^_^ o_0 <3 great¦:)",
        ],
    );
}

#[test]
fn accents_and_emoji_stay_whole() {
    check(&Tokenizer::new(), &["cafe\u{301}¦, co\u{ad}op हिन्दी hi¦👩‍👩‍👧¦🇫🇷¦👍🏽"]);
    check(&WordPunctTokenizer::new(), &["cafe\u{301}¦?! a_b¦-¦c"]);
}

#[test]
fn own_rules_add_to_the_built_in_ones() {
    let tokenizer = Tokenizer::builder()
        .prefix("{{")
        .suffix("}}")
        .suffix("px")
        .unsplittable("don't")
        .unsplittable_if(|token| token.starts_with("BUG-") && token.ends_with(char::is_numeric))
        .build();
    check(&tokenizer, &["{{¦name¦}} (¦12¦px¦) don't ca¦n't (¦BUG-12¦)¦."]);
}

#[test]
fn own_lists_replace_the_built_in_ones() {
    let none: [&str; 0] = [];
    let tokenizer = Tokenizer::builder().prefixes(none).suffixes([","]).contractions(none).build();
    check(&tokenizer, &["$5 (it's) up!¦, 5%¦, ?!"]);
}

#[test]
fn treebank() {
    check(
        &TreebankTokenizer::new(),
        &[
            "\"¦They¦'ve paid $¦1,000.50 (¦and/or more¦)¦, Mr. Roe¦.¦\"",
            "well-known¦--¦can¦not¦... the dogs¦' 10:30¦: yes¦?",
        ],
    );
}

#[test]
fn words() {
    let words = WordTokenizer::new().split("'Well,' she’d said--at 3.5%, in the U.S.A. Then.So");
    assert_eq!(words, ["Well", "she’d", "said", "at", "3.5", "in", "the", "U.S.A", "Then", "So"]);
}

#[cfg(feature = "patterns")]
#[test]
fn patterns() {
    use wordform_nlp::split::PatternTokenizer;

    assert_eq!(PatternTokenizer::new("x*").unwrap().split("axxb"), ["xx"]);
    assert_eq!(PatternTokenizer::gaps(",").unwrap().split(",a,,é,"), ["a", "é"]);
    let error = PatternTokenizer::new("(").unwrap_err();
    assert_eq!(error.to_string(), "the pattern `(` is not valid: unclosed group");
    assert!(Tokenizer::builder().unsplittable_pattern("a)(b").is_err());
}
