//! Runs the `console` examples of the README and the manual, and follows their links.
//!
//! In such a block, a line that starts with `$ ` is a command and the rest is its output. A
//! block whose info string ends in `file=NAME` is first written to that file.

#[path = "../manual/pages.rs"]
mod pages;

use std::path::Path;
use std::process::Command;

use crate::support::{Outcome, Sandbox, WORDFORM, in_repository};

/// Each fenced block's info string and lines.
fn blocks(page: &str) -> Vec<(&str, Vec<&str>)> {
    let (mut blocks, mut lines) = (Vec::new(), page.lines());
    while let Some(line) = lines.next() {
        let info = line.trim_start_matches('`');
        let fence = &line[..line.len() - info.len()];
        if fence.len() >= 3 {
            blocks.push((info, lines.by_ref().take_while(|line| *line != fence).collect()));
        }
    }
    blocks
}

/// Each command, continued lines included, with its output.
fn transcript(lines: &[&str]) -> Vec<(String, String)> {
    let mut steps: Vec<(String, String)> = Vec::new();
    for line in lines {
        match (line.strip_prefix("$ "), steps.last_mut()) {
            (Some(command), _) => steps.push((command.to_owned(), String::new())),
            (None, Some((command, _))) if command.ends_with('\\') => {
                *command += &format!("\n{line}")
            }
            (None, Some((_, output))) => *output += &format!("{line}\n"),
            (None, None) => panic!("output with no command: {line}"),
        }
    }
    steps
}

fn shell(sandbox: &Sandbox, script: &str) -> String {
    let folder = Path::new(WORDFORM).parent().unwrap().display();
    let mut command = Command::new("sh");
    command.arg("-c").arg(format!("exec 2>&1\n{script}")).current_dir(sandbox.path(""));
    command.env("PATH", format!("{folder}:{}", std::env::var("PATH").unwrap()));
    Outcome::of(command.env("TEMPLATES", in_repository("templates")), b"").stdout
}

#[cfg(unix)]
#[test]
fn console_examples_print_what_they_show() {
    let (mut faults, mut count) = (Vec::new(), 0);
    for page in pages::pages(&in_repository("")) {
        let (text, sandbox) = (std::fs::read_to_string(&page).unwrap(), Sandbox::new());
        shell(&sandbox, r#"cp -R "$TEMPLATES" templates"#);
        for (info, lines) in blocks(&text) {
            if let Some((_, name)) = info.split_once("file=") {
                sandbox.write(name, lines.join("\n") + "\n");
            }
            for (command, expected) in
                if info == "console" { transcript(&lines) } else { Vec::new() }
            {
                let output = shell(&sandbox, &command);
                count += 1;
                if output.trim_end() != expected.trim_end() {
                    faults.push(format!(
                        "{}\n$ {command}\n{output}--- expected\n{expected}",
                        page.display()
                    ));
                }
            }
        }
    }
    assert!(count > 20);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn links_lead_to_files() {
    let mut broken = Vec::new();
    for page in pages::pages(&in_repository("")) {
        let text = std::fs::read_to_string(&page).unwrap();
        let prose: String = text.split('`').step_by(2).collect();
        let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
        let is_broken =
            |target: &&str| !target.contains("://") && !page.with_file_name(target).exists();
        broken.extend(
            targets.filter(is_broken).map(|target| format!("{}: {target}", page.display())),
        );
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}
