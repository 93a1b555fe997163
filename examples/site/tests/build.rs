//! Builds the blog and reads its pages.

use std::fs;
use std::process::Command;

#[test]
fn the_blog_is_in_good_english() {
    let out = tempfile::tempdir().unwrap();
    let status = Command::new(env!("CARGO_BIN_EXE_example-site")).arg(out.path()).status().unwrap();
    assert!(status.success());

    let expect = |page: &str, phrases: &[&str]| {
        let html = fs::read_to_string(out.path().join(page)).unwrap();
        for phrase in phrases {
            assert!(html.contains(phrase), "{page} lacks {phrase:?}:\n{html}");
        }
    };
    expect(
        "index.html",
        &[
            "Three stories and",
            "22nd April 2025",
            "A 1-minute read",
            "Topic: weather",
            "Topics: trains, sleep, and breakfast",
            "no plan. Dr. Helen Carter, who had the bunk above mine, said that this was one sandwich too few.</p>",
        ],
    );
    expect(
        "cafes-timetables-the-long-way-to-vienna.html",
        &["<h1>Cafés &amp; Timetables: The Long Way to Vienna</h1>"],
    );
    expect("names.html", &[" people</h2>", ">Thomas Miller</dt>", " places</h2>", ">Vienna</dt>"]);
}
