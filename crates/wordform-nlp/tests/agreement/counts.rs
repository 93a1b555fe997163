//! `agree` where the text holds its counts, or the noun is named.

use wordform::Count;
use wordform_nlp::{AgreeOptions, ErrorKind, Pipeline, agree, agree_numbers};

/// A text as written and as wanted, from one with `[written|wanted]` for each change.
fn sides(marked: &str) -> [String; 2] {
    [0, 1].map(|side| {
        let parts = marked.split(['[', ']']).enumerate();
        parts
            .map(|(at, part)| if at % 2 == 1 { part.split('|').nth(side).unwrap() } else { part })
            .collect()
    })
}

/// Each text must be mended, and must then stay as it is.
#[track_caller]
fn check(mend: impl Fn(&str) -> String, texts: &[&str]) {
    for [written, wanted] in texts.iter().map(|marked| sides(marked)) {
        assert_eq!(mend(&written), wanted);
        assert_eq!(mend(&wanted), wanted);
    }
}

#[track_caller]
fn check_numbers(texts: &[&str]) {
    check(|text| agree_numbers(text).into(), texts);
}

#[track_caller]
fn check_named(count: u8, noun: &str, texts: &[&str]) {
    let options = AgreeOptions::new().count(count).noun(noun);
    check(|text| Pipeline::new().agree_with(text, &options).unwrap().into(), texts);
}

#[test]
fn every_kind_of_number_governs_its_noun() {
    check_numbers(&[
        "We sold twenty-one [ticket|tickets], two hundred [seat|seats] and 1.5 million [copy|copies].",
        "It took 2 [hour|hours] 1 [minutes|minute], at -3 [degree|degrees].",
        "0 [user has|users have] signed up, with 1.0 [mile|miles] to go.",
        "Allow 2-3 [day|days], or 2 1/2 [week|weeks] for 50 or more [parcel|parcels].",
        "3/10 [test|tests] passed.",
        "elapsed^4 [hour|hours]",
        "%s5%s [warning|warnings]",
        "Refused (max 2 [guest is|guests are] allowed)",
        "There [is|are] 2000 [row|rows].",
        "3 [FILE WAS|FILES WERE] DELETED",
    ]);
}

#[test]
fn the_head_is_found_among_words_that_could_be_nouns() {
    check_numbers(&[
        "Added 3 new, unread [message|messages] and 2 very large [attachment|attachments].",
        "Renamed 3 [file and folder|files and folders]",
        "Copy 3 [file|files] and exit",
        "4 [photo/video|photos/videos] at 2 [file|files]/sec",
        "The team merged 0 [commit|commits] after 2 [retry|retries].",
        "3 [attorney general was|attorneys general were] asked.",
        "3 [link works|links work] again.",
        "1 [links work|link works] again.",
        "1 sales [reports are|report is] ready.",
        "3 user defined types",
        "Shared with Ann and 3 [other|others]",
    ]);
}

#[test]
fn only_a_phrases_own_verbs_follow() {
    check_numbers(&[
        "Last week 3 [user has|users have] signed up.",
        "Note that 3 [file was|files were] lost.",
        "[Is|Are] there 3 [seat|seats] left? [Are|Is] 1 [seats|seat] enough?",
        "2 [file|files] and 1 [folders|folder] were deleted.",
        "The size of 3 [file|files] is unknown.",
        "It has 2 [rule that overlaps|rules that overlap].",
        "Only 1 of 3 [check have|checks has] passed.",
        "1 sheep [are|is] here.",
        "3 days is enough.",
    ]);
}

#[test]
fn pronouns_follow_unless_another_noun_could_be_meant() {
    check_numbers(&[
        "We found 3 [error. It's|errors. They're] listed below.",
        "3 [plugin updates itself|plugins update themselves].",
        "1 other [users are|user is] away. If you restart, [those users lose|that user loses] work.",
        "The list holds 3 [item|items], so it is full.",
        "Could not copy 3 [file|files] to the folder because it is read-only.",
        "3 [song|songs] failed to sync. It is safe to close this window.",
        "1 [users|user] changed their password.",
    ]);
    assert_eq!(
        agree("The folder where you saved it is gone.", 2),
        "The folders where you saved it are gone."
    );
}

#[test]
fn a_number_that_counts_nothing_is_safe() {
    check_numbers(&[
        "See section 4 table, version 2.0 release, Windows 11 update and the top 10 list.",
        "Call 555-0199 today, or come to 221 Baker Street on 3 March at 5 pm sharp.",
        "A 10 minute walk, 2 bedroom flat, 24 hour support, 2 factor authentication",
        "The $5 fee and the 5% discount apply to the 2023 season.",
        "My 4 year old ran 1/2 mile in 30 min.",
        "No one knows what one thinks. How did you two meet?",
        "3 selected, 2 failed, 4 new, 5 remaining",
        "## 2 Background",
    ]);
}

#[test]
fn lists_tables_and_code_keep_their_parts_apart() {
    check_numbers(&[
        "| 3 [file|files] | 1 [folders|folder] |\n\n- 2 [test|tests] failed\n- 1 [tests were|test was] skipped",
        "files: 3\nerror: 2",
        "<li>3 [file was|files were] copied</li><tr><td>3</td><td>apple</td></tr>",
        "<pre>2 cat</pre><p title=\"2 cat\">2&nbsp;[cat|cats]</p>",
        "```\nsleep 1 seconds\n```\nRun `take 2 item` on 4 [host|hosts].",
        "This line is long enough to have been wrapped after 3\n[word|words] or so.",
    ]);
    let table = "| 3 file | 1 folders |\n".repeat(500);
    assert_eq!(agree_numbers(&table), "| 3 files | 1 folder |\n".repeat(500));
}

#[test]
fn bracketed_endings_are_settled() {
    let text = "3 file(s) is/are missing and 1 entry(ies) need(s) review.";
    assert_eq!(agree_numbers(text), "3 files are missing and 1 entry needs review.");
    assert_eq!(agree("Delete the selected box(es)?", 2), "Delete the selected boxes?");
    assert_eq!(agree("The child(ren) is here.", 2), "The children are here.");
    assert_eq!(agree("3 warning about the file(s)", 3), "3 warnings about the file(s)");
}

#[test]
fn the_count_picks_its_numeral_by_value() {
    let text = "The key opens 3 door.";
    assert_eq!(agree(text, 3_u64), "The key opens 3 doors.");
    assert_eq!(agree(text, 3.0), "The key opens 3 doors.");
    assert_eq!(agree(text, 2), "The keys open 3 door.");
    assert_eq!(agree(text, Count::Many), "The keys open 3 door.");
    assert_eq!(agree("The key opens 1 doors.", Count::One), "The key opens 1 door.");
    assert_eq!(agree("The key opens 1,200 door.", 1200), "The key opens 1,200 doors.");
    assert_eq!(agree("The total is 3.", 3), "The total is 3.");
}

#[test]
fn the_likeliest_placeholder_holds_the_count() {
    check(
        |text| agree(text, 3).into(),
        &[
            "{user} sent {n} [message|messages] to {team} channel",
            "{name} likes your post.",
            "Found %d errors in %d [file|files]",
            "%2 of %1 [folder|folders]",
        ],
    );
    check(
        |text| agree(text, 1).into(),
        &["%d file in %d folders", "{total} rows in {count} [files|file]"],
    );
}

#[test]
fn a_named_noun_changes_wherever_it_is_a_head() {
    check_named(
        1,
        "file",
        &[
            "Show deleted [files|file] in the file list",
            "We found [old files|an old file].",
            "[Files that are open stay|A file that is open stays].",
            "Each of 10 files is checked, and [these files are|this file is] not.",
        ],
    );
    check_named(
        2,
        "pull request",
        &["Merge Anna's pull [request|requests] into the request queue."],
    );
    check_named(3, "Charts", &["3 [chart updates|charts update] live."]);
}

#[test]
fn a_named_noun_must_be_in_the_text() {
    let options = AgreeOptions::new().count(2).noun("pge");
    let error = Pipeline::new().agree_with("Print the page", &options).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(error.to_string(), r#"the noun "pge" is not in "Print the page""#);
}
