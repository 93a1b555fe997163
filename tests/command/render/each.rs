//! `--each`, and the paths that it writes to.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use super::{render, with_files};
use crate::support::snapshot;

const PEOPLE: &str = "Name,Open Tickets\nZoë Müller,1\nAda,3\n";

#[test]
fn columns_are_variables_in_every_engine() {
    for (name, template) in [
        ("t.txt", "<< row_number >> << name >> << row.Name >> << w | quantity(open_tickets) >>\n"),
        (
            "t.tera",
            "{{ row_number }} {{ name }} {{ row.Name }} {{ w | quantity(count=open_tickets) }}\n",
        ),
        ("t.hbs", "{{row_number}} {{name}} {{row.Name}} {{quantity w open_tickets}}\n"),
    ] {
        let sandbox = with_files(&[(name, template), ("d.csv", PEOPLE)]);
        let text =
            sandbox.run(&render(&format!("{name} --each --data d.csv --set w=box"))).success();
        assert_eq!(text, "1 Zoë Müller Zoë Müller 1 box\n2 Ada Ada 3 boxes\n");
    }
}

#[test]
fn one_row_does_not_leak_into_the_next() {
    let sandbox =
        with_files(&[("t.hbs", "{{a}}"), ("d.jsonl", "{\"a\": 1}\n{}\n"), ("a.toml", "a = 0")]);
    assert_eq!(sandbox.run(&render("t.hbs --each -d a.toml -d d.jsonl")).success(), "10");
    assert!(
        sandbox.run(&render("t.hbs --each -d d.jsonl")).failure(1).ends_with("row at d.jsonl:2\n")
    );
}

#[test]
fn an_undefined_variable_lists_the_columns() {
    let sandbox = with_files(&[("t", "<< age >>"), ("d.csv", PEOPLE)]);
    let message = sandbox.run(&render("t --each -d d.csv")).failure(1);
    assert!(message.contains("d.csv:2, whose columns are `Name`, `Open Tickets`"), "{message}");
}

#[test]
fn out_is_a_template() {
    let sandbox = with_files(&[("t.html", "Dear << name >>"), ("d.csv", PEOPLE)]);
    sandbox
        .run(&render("t.html --each -d d.csv --out letters/<<name|parameterize>>.html"))
        .success();
    assert_eq!(sandbox.read("letters/zoe-muller.html"), "Dear Zoë Müller");
    sandbox.run(&render("t.html --each -d d.csv --out {{row_number}}/{{name}}")).success();
    assert_eq!(sandbox.read("2/Ada"), "Dear Ada");
}

#[test]
fn a_bad_path_or_row_stops_the_run_before_anything_is_written() {
    let mut messages = String::new();
    for second in ["a,1", "../b,1", "/b,1", ",1", "a.md/b,1", "b,none"] {
        let rows = format!("name,n\na,1\n{second}\n");
        let sandbox = with_files(&[("t.txt", "<< n + 1 >>"), ("d.csv", &rows)]);
        messages += &sandbox.run(&render("t.txt --each -d d.csv --out out/<<name>>.md")).failure(1);
        assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 2, "{second}");
    }
    snapshot("render_each_errors", messages);
}

#[cfg(unix)]
#[test]
fn a_link_cannot_lead_a_path_out() {
    let sandbox =
        with_files(&[("t", ""), ("d.csv", "name\nlink/x\n"), ("out/keep", ""), ("other/keep", "")]);
    std::os::unix::fs::symlink("../other", sandbox.path("out/link")).unwrap();
    let message = sandbox.run(&render("t --each -d d.csv --out out/<<name>>")).failure(1);
    assert!(message.contains("leaves the output folder"), "{message}");
}

/// The input never ends, so output proves that rows stream, and an exit that the pipe was noticed.
#[test]
fn rows_stream_and_a_closed_pipe_is_quiet() {
    let sandbox = with_files(&[("t", "<< n >>\n")]);
    let mut command = sandbox.command(&render("t --each --data -"));
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let feeder = std::thread::spawn(move || {
        let row = format!("{}\n", "x".repeat(100));
        stdin.write_all(b"n\n").unwrap();
        while stdin.write_all(row.as_bytes()).is_ok() {}
    });
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert_eq!(first.len(), 100);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    feeder.join().unwrap();
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_run_leaves_only_whole_files() {
    let rows: String = (0..200).map(|n| format!("{n}\n")).collect();
    let sandbox = with_files(&[("t", "<< 'x' * 300000 >>"), ("d.csv", &format!("n\n{rows}"))]);
    let mut child = sandbox.command(&render("t --each -d d.csv --out out/<<n>>")).spawn().unwrap();
    let files = || fs::read_dir(sandbox.path("out")).into_iter().flatten();
    while files().count() < 3 && child.try_wait().unwrap().is_none() {
        std::thread::yield_now();
    }
    child.kill().unwrap();
    child.wait().unwrap();
    let sizes: Vec<_> = files().map(|file| file.unwrap().metadata().unwrap().len()).collect();
    assert!(sizes.len() >= 3 && sizes.iter().all(|&size| size == 300_000), "{sizes:?}");
}
