//! Content trees, front matter and `--watch`.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use super::{render, with_files};
use crate::support::snapshot;

#[test]
fn pages_are_rendered_and_other_files_copied() {
    let yaml = "---\ntitle: Owls & co\nseen: 2\n---\n";
    let toml = "+++\n[extra]\nanimal = \"elk\"\n+++\n";
    let sandbox = with_files(&[
        (
            "in/_index.md",
            &format!("{yaml}<< page.title >>: << 'owl' | quantity(page.seen) >> {{{{ kept }}}}"),
        ),
        (
            "in/a/b.html",
            &format!("{toml}<<% extends '_base.html' %>><<% block b %>>&<<% endblock %>>"),
        ),
        ("in/_base.html", "<p><< page.extra.animal | an >><<% block b %>><<% endblock %>></p>"),
        ("in/list.txt.tera", "{{ site | plural }}"),
        ("in/.nojekyll", ""),
        ("in/.git/HEAD", ""),
    ]);
    let script = b"1 << 3\r\n\xFF\x00";
    sandbox.write("in/a/app.js", script);
    assert_eq!(sandbox.run(&render("in --out out --set site=leaf")).success(), "");
    assert_eq!(sandbox.read("out/_index.md"), format!("{yaml}Owls & co: 2 owls {{{{ kept }}}}"));
    assert_eq!(sandbox.read("out/a/b.html"), format!("{toml}<p>an elk&</p>"));
    assert_eq!(sandbox.read("out/list.txt"), "leaves");
    assert_eq!(fs::read(sandbox.path("out/a/app.js")).unwrap(), script);
    assert!(sandbox.path("out/.nojekyll").exists());
    assert!(!sandbox.path("out/_base.html").exists() && !sandbox.path("out/.git").exists());
}

#[test]
fn a_layout_that_needs_a_page_is_left_out_but_an_included_page_is_not() {
    let sandbox = with_files(&[
        (
            "in/index.md",
            "---\ntitle: Home\n---\n<<% include 'head.md' %>> <<% include 'about.md' %>>",
        ),
        ("in/head.md", "# << page.title >>"),
        ("in/about.md", "About"),
    ]);
    let outcome = sandbox.run(&render("in --out out"));
    assert_eq!(outcome.stderr, "note: left out in/head.md, which renders only inside a page\n");
    assert!(sandbox.read("out/index.md").ends_with("# Home About"));
    assert_eq!(sandbox.read("out/about.md"), "About");
}

#[test]
fn front_matter_is_kept_and_its_tags_are_rendered() {
    for (page, expected) in [
        ("---\na: &a {n: 1}\n<<: *a\n---\n<< page.n >>", "---\na: &a {n: 1}\n<<: *a\n---\n1"),
        ("---\ntitle: << x | tojson >>\n---\n<< page.title >>", "---\ntitle: \"a:b\"\n---\na:b"),
        ("---\n---\n<< page | length >>", "---\n---\n0"),
        ("---\nJust << x >> between rules\n---\n", "---\nJust a:b between rules\n---\n"),
    ] {
        assert_eq!(
            with_files(&[("p.md", page)]).run(&render("p.md --set x=a:b")).success(),
            expected
        );
    }
}

#[test]
fn every_bad_page_is_reported_and_nothing_is_written() {
    let sandbox = with_files(&[
        ("in/a.md", "---\ntitle: A\n---\n\n<< page.titel >>\n"),
        ("in/b.md", "+++\ntitle = \n+++\n<< page.title >>"),
        ("in/c.md", "<<% include 'c.md' %>>"),
        ("in/good.md", "fine"),
    ]);
    snapshot("render_tree_errors", sandbox.run(&render("in --out out")).failure(1));
    assert!(!sandbox.path("out").exists());
}

#[test]
fn the_output_never_becomes_input_nor_replaces_it() {
    let sandbox = with_files(&[("in/a.md", "<< 1 + 1 >>")]);
    for _ in 0..2 {
        sandbox.run(&render("in --out in/public")).success();
    }
    assert!(!sandbox.path("in/public/public").exists());
    assert!(sandbox.run(&render("in --out ./in/")).failure(1).contains("among the templates"));
    sandbox.write("in/a.md.j2", "");
    assert!(sandbox.run(&render("in --out in/public")).failure(1).contains("would both become"));
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_tree_is_not_published() {
    let sandbox = with_files(&[("in/a.css", "a"), ("secret", "")]);
    std::os::unix::fs::symlink("a.css", sandbox.path("in/b.css")).unwrap();
    sandbox.run(&render("in --out out")).success();
    assert_eq!(sandbox.read("out/b.css"), "a");
    std::os::unix::fs::symlink("../secret", sandbox.path("in/c.css")).unwrap();
    assert!(sandbox.run(&render("in --out out")).failure(1).contains("leads out of in"));
}

struct KillOnDrop(Child);

impl Drop for KillOnDrop {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
fn watching_follows_pages_and_data_and_survives_errors() {
    let sandbox = with_files(&[("in/a.md", "<< n >>"), ("in/b.md", ""), ("d.toml", "n = 1")]);
    let mut command = sandbox.command(&render("in --out out --data d.toml --watch"));
    let mut watcher = KillOnDrop(command.stderr(Stdio::piped()).spawn().unwrap());
    let mut messages = BufReader::new(watcher.0.stderr.take().unwrap()).lines();
    let mut wait_for = |text: &str| assert!(messages.any(|line| line.unwrap().contains(text)));
    // Renaming changes a file in one step, so that no round sees it half written.
    let save = |name: &str, content: &str| {
        fs::rename(sandbox.write("new", content).path("new"), sandbox.path(name)).unwrap();
    };

    wait_for("rendered");
    assert_eq!(sandbox.read("out/a.md"), "1");
    save("in/a.md", "<< oops >>");
    wait_for("`oops` is undefined");
    assert_eq!(sandbox.read("out/a.md"), "1");
    save("d.toml", "oops = 22");
    wait_for("rendered");
    assert_eq!(sandbox.read("out/a.md"), "22");
    fs::remove_file(sandbox.path("in/b.md")).unwrap();
    wait_for("rendered");
    assert!(!sandbox.path("out/b.md").exists());
}
