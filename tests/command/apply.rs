//! `wordform apply`.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::support::{Sandbox, snapshot};

#[test]
fn answers_arguments_and_lines_alike() {
    let sandbox = Sandbox::new();
    assert_eq!(
        sandbox.run(&["apply", "plural", "child", "status"]).success(),
        "children\nstatuses\n"
    );
    assert_eq!(
        sandbox.pipe(&["apply", "plural"], "\u{feff}child\r\n\r\nox").success(),
        "children\n\noxen\n"
    );
    assert_eq!(sandbox.run(&["apply", "ordinal", "-2"]).success(), "-2nd\n");
    assert_eq!(sandbox.run(&["apply", "pastTense", "go"]).success(), "went\n");
    assert_eq!(
        sandbox.run(&["apply", "to_sentence", "[1, 2]", "--arg", "conj=or"]).success(),
        "1 or 2\n"
    );
}

#[test]
fn a_failed_line_is_reported_and_the_rest_go_on() {
    let sandbox = Sandbox::new();
    let plain = sandbox.pipe(&["apply", "roman"], "4\n0\nfour\n9\n");
    let json = sandbox.pipe(&["apply", "roman", "--json"], "4\n0\n{\nnull\n\"9\"\n");
    assert_eq!((plain.code, json.code), (1, 1));
    snapshot("apply_failed_lines", format!("{plain}\n{json}"));
}

#[test]
fn bad_usage_is_one_error_with_the_nearest_name() {
    let calls: [&[&str]; 5] = [
        &["apply", "plurl", "cat"],
        &["apply", "plural", "cat", "--arg", "cuont=2"],
        &["apply", "plural", "cat", "--arg", "classical=yes"],
        &["apply", "no", "cat"],
        &["filters", "past"],
    ];
    snapshot("apply_bad_usage", calls.map(|args| Sandbox::new().run(args).failure(2)).concat());
}

#[test]
fn numbers_keep_digits_that_a_float_would_lose() {
    let lines = "123456789012345678901234567890\n0.12345678901234567890123\n";
    assert_eq!(
        Sandbox::new().pipe(&["apply", "format_number", "--json"], lines).success(),
        "\"123,456,789,012,345,678,901,234,567,890\"\n\"0.12345678901234567890123\"\n"
    );
}

#[test]
fn each_answer_comes_before_the_next_line_and_a_closed_pipe_is_quiet() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["apply", "plural"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    stdin.write_all(b"the first child\n").unwrap();
    assert_eq!(BufReader::new(stdout).lines().next().unwrap().unwrap(), "the first children");

    stdin.write_all(b"ox\n").unwrap();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn gzipped_input_is_named_as_such() {
    let outcome = Sandbox::new().pipe(&["apply", "plural"], b"\x1f\x8b\x08\x00\xc3\x28");
    assert!(outcome.failure(1).contains("gzipped"));
}
