//! `fix_articles`.

use wordform_nlp::fix_articles;

#[test]
fn articles_are_corrected() {
    for (text, wanted) in [
        ("a hour, an user and a API key", "an hour, a user and an API key"),
        ("A apple fell. An pear didn't.", "An apple fell. A pear didn't."),
        ("Warning: A error (a 8 GB one)", "Warning: An error (an 8 GB one)"),
        ("It is a \"old\" idea, a *odd* one.", "It is an \"old\" idea, an *odd* one."),
        ("a <b>error</b> in a `if` block", "an <b>error</b> in an `if` block"),
        ("a in-memory table and a\nupdate", "an in-memory table and an\nupdate"),
        ("Buy A Umbrella", "Buy An Umbrella"),
        ("A ERROR IN AN USER FILE", "AN ERROR IN A USER FILE"),
        ("He said, \"A owl!\"", "He said, \"An owl!\""),
        ("a IT team with a A grade", "an IT team with an A grade"),
    ] {
        assert_eq!(fix_articles(text), wanted);
    }
}

#[test]
fn letters_and_code_are_not_articles() {
    for text in [
        "Plan A is fine, and vitamin A intake is up.",
        "A and B are equal if a is odd or a exceeds b.",
        "Type A Employees",
        "Ask Mr. A about it, or An Nguyen.",
        "Q&A events at 9 a.m. in sea areas, (a) apples, a = 1",
        "Run `ls a out` now.",
        "```\nlet a = a else\ncp a out.txt\n```",
        "Pick a\n\nOther things",
        "à a",
        "It has a **r**egular form where 'a outlives it.",
        "SELECT x WHERE a IN (1), or an SQL or a SQL query",
        "Marco A L Smith wrote (A op B).",
    ] {
        assert_eq!(fix_articles(text), text);
    }
}
