//! The filters on HTML and Markdown. `cases/markup.jsonl` has more, for every engine.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};
use wordform_filters::Options;
use wordform_filters::adapter::Value;

use crate::engine::Use;

fn apply(filter: &str, input: &str, args: &Json) -> Result<Json, wordform_filters::Error> {
    let binding = Options::new().bindings().find(|binding| binding.name() == filter).unwrap();
    let mut call = binding.call(|_| input.into());
    for (name, arg) in args.as_object().into_iter().flatten() {
        call.named(name, |reach| Value::from_json(arg, reach))?;
    }
    call.run().map(Value::into_json)
}

#[track_caller]
fn check(filter: &str, args: &Json, cases: &[(&str, impl Into<Json> + Clone)]) {
    for (input, expected) in cases {
        assert_eq!(apply(filter, input, args).unwrap(), expected.clone().into(), "{input}");
    }
}

fn plain(text: &str) -> String {
    apply("plain_text", text, &Json::Null).unwrap().as_str().unwrap().to_owned()
}

#[test]
fn a_word_changes_inside_its_markup_and_a_new_word_goes_before_it() {
    let cases = [
        ("**open issue**", "**open issues**"),
        ("[mouse](/mouse)", "[mice](/mouse)"),
        ("<b>brother</b>-in-law", "<b>brothers</b>-in-law"),
        ("R&amp;D lab", "R&amp;D labs"),
        ("caf&eacute;", "caf&eacute;s"),
    ];
    check("plural", &Json::Null, &cases);
    check("quantity", &json!({ "count": 21, "words": true }), &[("*ox*", "twenty-one *oxen*")]);
    check(
        "an",
        &Json::Null,
        &[("<p><i>owl</i></p>", "<p>an <i>owl</i></p>"), ("# sign", "a # sign")],
    );
    check("past_tense", &Json::Null, &[("<b>log</b> in", "<b>logged</b> in")]);
    check("is_plural", &Json::Null, &[("<b>cats</b>", true)]);
    check("titleize", &Json::Null, &[("<b>user_name</b>", "<b>User Name</b>")]);
    check("titleize", &Json::Null, &[("run <code>ls now</code>", "Run <code>ls now</code>")]);
    check("word_count", &json!({ "markup": "none" }), &[("<a href=x>one</a>", 2)]);
}

#[test]
fn agreement_passes_over_code_and_link_targets() {
    let before = "Found 3 [old file](/x \"1 files\") in `2 cat`.\n\n    4 dog\n";
    check("agree", &Json::Null, &[(before, before.replace("file]", "files]"))]);
    let cases = [("There <b>are</b> <i>open issues</i>.", "There <b>is</b> an <i>open issue</i>.")];
    check("agree", &json!({ "count": 1 }), &cases);
    check("fix_articles", &Json::Null, &[("See a [owl](/a owl).", "See an [owl](/a owl).")]);
}

#[test]
fn what_only_looks_like_markup_is_text() {
    for text in [
        "Vec<String>",
        "cp <input> <output>",
        "2*3*4",
        "*****NOTICE*****",
        "__init__.py",
        "a_b_c & d",
        "1 < 2 > 0",
    ] {
        assert_eq!(plain(text), text);
    }
}

#[test]
fn the_marks_of_plain_mail_alone_make_no_markup() {
    check(
        "sentences",
        &Json::Null,
        &[("1) Stir it 2) Serve it", json!(["1) Stir it", "2) Serve it"]))],
    );
    check(
        "tokens",
        &Json::Null,
        &[("- Jo <jo@example.com>", json!(["-", "Jo", "<", "jo@example.com", ">"]))],
    );
    check("word_count", &Json::Null, &[("- one\n- two", 2)]);
    assert_eq!(plain("- Jo <jo@example.com>"), "Jo jo@example.com");
}

#[test]
fn plain_text_has_what_a_reader_sees() {
    let cases = [
        ("<div>\n  <p>a\n     b</p>\n\n      <p>2 *c* d</p>\n</div>", "a b\n\n2 *c* d"),
        ("x <script>a<b>c</script> y<br>z<!-- note -->", "x y\nz"),
        ("<pre>if a:\n  b &lt; c</pre>", "if a:\n  b < c"),
        ("---\ntitle: T\n---\n# Hi\n\n- ![pic](a.png) one\n- `two` &copy;", "Hi\n\none\n\ntwo ©"),
        ("    An indented <b>block</b>.", "An indented block."),
    ];
    check("plain_text", &Json::Null, &cases);
}

#[test]
fn an_excerpt_stands_alone() {
    let cases = [
        ("One[^1] [x].\n\n## Next\n\nTwo. Three.\n\n[x]: /u\n[^1]: n", "One [x](/u).\n\nTwo."),
        (
            "<div><p>One.</p><pre>a. B</pre><p><b>Two. Three.</b></p></div>",
            "<div><p>One.</p><p><b>Two.</b></p></div>",
        ),
        (
            "<div>\n\nOne *a*. Two. Three.\n\n</div>\n\nMore text.",
            "<div>\n\nOne *a*. Two.\n\n</div>",
        ),
        ("Run `a. B` now. See [it][]. No.\n\n[it]: /i", "Run `a. B` now. See [it](/i)."),
        ("# Only a heading", "# Only a heading"),
    ];
    check("excerpt", &json!({ "count": 2 }), &cases);
}

#[test]
fn truncation_counts_only_text_and_closes_what_is_open() {
    let cases = [
        ("<ul><li>a b c</li><li>d</li></ul>", "<ul><li>a b c...</li></ul>"),
        ("Go:\n\n```sh\nls -l now\n```\n", "Go:\n\n```sh\nls -l...\n```"),
        ("<b>a</b> b <i>c</i>", "<b>a</b> b <i>c</i>"),
    ];
    check("truncate_words", &json!({ "count": 3 }), &cases);
    let cases = [("<p>A &amp; <b>two three</b></p>", "<p>A &amp; <b>two...</b></p>")];
    check("truncate_text", &json!({ "width": 10 }), &cases);
}

#[test]
fn pieces_and_offsets_are_those_of_the_input() {
    let cases =
        [("a\n\n```\nb\n\nc\n```\n\n- d\n- e", json!(["a", "```\nb\n\nc\n```", "- d\n- e"]))];
    check("paragraphs", &Json::Null, &cases);
    check("paragraphs", &Json::Null, &[("<p>a</p><p>b</p>", json!(["<p>a</p>", "<p>b</p>"]))]);
    check(
        "tokens",
        &Json::Null,
        &[("<p>Tea &amp; <b>c</b>ake</p>", json!(["Tea", "&amp;", "cake"]))],
    );
    let paris = json!([{ "text": "Paris", "label": "GPE", "start": 23, "end": 28 }]);
    check("entities", &Json::Null, &[("<p>Our café is near <b>Paris</b>.</p>", paris)]);
}

const MARKS: &str = "(<p>|</p>|<b>|</b>|<pre>|</pre>|<code>|</code>|<br>|<li>|<script>|<!--|-->|&amp;|&#233;|\
    \\*|\\*\\*|_|`|```|\\[|\\]|\\]\\(u\\)|\\[\\]|\\]: u|\\[\\^1\\]|!\\[|# |- |> |\\||---|\\\\|\n|\n\n|\r\n|    |\t| | | |\
    a|an|cat|3|It is\\.|İ|ß|\\PC){0,24}";

/// Well-formed HTML, as nested elements around words.
fn html() -> impl Strategy<Value = String> {
    let words = "(One |two |a owl |3 cat |&lt; |Done\\. ){1,4}".boxed();
    let inline = words.prop_recursive(3, 12, 3, |inner| {
        let tag = prop::sample::select(vec!["b", "em", "a"]);
        (tag, prop::collection::vec(inner, 1..3))
            .prop_map(|(tag, parts)| format!("<{tag}>{}</{tag}>", parts.concat()))
    });
    let block = (prop::sample::select(vec!["p", "h2", "div"]), inline);
    prop::collection::vec(block.prop_map(|(tag, text)| format!("<{tag}>{text}</{tag}>")), 1..4)
        .prop_map(|blocks| blocks.concat())
}

fn tags(html: &str) -> Vec<&str> {
    html.split('<').skip(1).map(|rest| rest.split_once('>').unwrap().0).collect()
}

fn is_balanced(html: &str) -> bool {
    let mut open = Vec::new();
    tags(html).into_iter().all(|tag| match tag.strip_prefix('/') {
        Some(name) => open.pop() == Some(name),
        None => {
            open.push(tag);
            true
        }
    }) && open.is_empty()
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_mixture_of_marks_gives_a_result(text in MARKS) {
        let reads_markup = |name| wordform_filters::find(name).unwrap().signature().contains("markup");
        let mut uses: Vec<_> = Use::examples().collect();
        uses.dedup_by_key(|(call, _)| call.filter);
        for (call, _) in uses.into_iter().filter(|(call, _)| reads_markup(call.filter)) {
            prop_assert!(apply(call.filter, &text, &call.args.into()).is_ok(), "{}", call.filter);
        }
    }

    #[test]
    fn a_cut_leaves_html_balanced(text in html(), count in 0..9_usize) {
        for (filter, name) in [("excerpt", "count"), ("truncate_words", "count"), ("truncate_text", "width")] {
            let cut = apply(filter, &text, &json!({ name: count })).unwrap();
            prop_assert!(is_balanced(cut.as_str().unwrap()), "{filter}: {cut}");
        }
    }

    #[test]
    fn a_change_keeps_every_tag_and_is_that_of_the_plain_text(text in html()) {
        for filter in ["plural", "an", "fix_articles", "agree", "upper_first"] {
            let change = |text: &str| apply(filter, text, &Json::Null).unwrap().as_str().unwrap().to_owned();
            let changed = change(&text);
            prop_assert_eq!(tags(&changed), tags(&text));
            prop_assert_eq!(plain(&changed), change(&plain(&text)), "{}", filter);
        }
    }
}
