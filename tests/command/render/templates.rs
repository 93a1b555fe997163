//! Engines, delimiters, escaping, includes and errors.

use super::{render, with_files};
use crate::support::{Sandbox, snapshot};

/// Each engine's extension, with a tag that prints `x` and one that includes `NAME`.
const ENGINES: [(&str, &str, &str); 4] = [
    ("", "<< x >>", "<<% include 'NAME' %>>"),
    (".j2", "{{ x }}", "{% include 'NAME' %}"),
    (".tera", "{{ x }}", "{% include 'NAME' %}"),
    (".hbs", "{{ x }}", "{{> 'NAME'}}"),
];

#[test]
fn standard_input_has_angle_delimiters() {
    let template = "<< n >> << word | plural(n) >> {{ kept }} {% kept %}<<# gone #>>\n";
    let outcome = Sandbox::new().pipe(&render("- --set word=child --set n=3"), template);
    assert_eq!(outcome.success(), "3 children {{ kept }} {% kept %}\n");
}

#[test]
fn flags_pick_the_engine_and_delimiters() {
    for (flags, template) in [
        ("--engine minijinja", "{{ w | plural(2) }}"),
        ("--delimiters curly", "{{ w | plural(2) }}"),
        ("--engine tera", "{{ w | plural(count=2) }}"),
        ("--engine tera --delimiters angle", "<@ if w @><< w | plural(count=2) >><@ endif @>"),
        ("--engine handlebars", "{{plural w 2}}"),
    ] {
        let outcome = Sandbox::new().pipe(&render(&format!("- --set w=ox {flags}")), template);
        assert_eq!(outcome.success(), "oxen", "{flags}");
    }
}

#[test]
fn only_markup_names_are_escaped() {
    for (engine, print, include) in ENGINES {
        let sandbox = with_files(&[("part", print)]);
        for (name, expected) in
            [("a.html", "&lt;b&gt;&amp;"), ("a.XML", "&lt;b&gt;&amp;"), ("a.json", "<b>&")]
        {
            let name = format!("{name}{engine}");
            sandbox.write(&name, format!("{print} {}.\n", include.replace("NAME", "part")));
            let text = sandbox.run(&render(&format!("{name} --set x=<b>&"))).success();
            assert_eq!(text, format!("{expected} {expected}.\n"), "{name}");
        }
    }
}

#[test]
fn values_print_alike_in_every_engine() {
    for (engine, print, _) in ENGINES {
        let name = format!("t{engine}");
        let sandbox = with_files(&[(&name, print)]);
        for (value, printed) in [("true", "true"), ("null", ""), ("1.50", "1.50"), ("007", "007")] {
            assert_eq!(sandbox.run(&render(&format!("{name} --set x={value}"))).success(), printed);
        }
    }
}

#[test]
fn markdown_code_is_left_alone_unless_asked() {
    for (engine, print, _) in ENGINES {
        let name = format!("a.md{engine}");
        let code = format!(
            "`1 << 3` `{print}`\n\n```sh\ncat <<EOF\n\\{print} {{% x %}}\n```\n\n    {print}\n"
        );
        let sandbox = with_files(&[(&name, &format!("{print} {code}"))]);
        assert_eq!(
            sandbox.run(&render(&format!("{name} --set x=1"))).success(),
            format!("1 {code}")
        );
        sandbox.write(&name, format!("`{print}`"));
        assert_eq!(
            sandbox.run(&render(&format!("{name} --set x=1 --render-code"))).success(),
            "`1`"
        );
    }
}

#[test]
fn templates_inherit() {
    for engine in ["j2", "tera"] {
        let page = format!("site/page.{engine}");
        let sandbox = with_files(&[
            ("site/layouts/base", "[{% block main %}{% endblock %}]"),
            (&page, "{% extends 'layouts/base' %}{% block main %}{{ 'ox' | an }}{% endblock %}"),
        ]);
        assert_eq!(sandbox.run(&render(&page)).success(), "[an ox]");
    }
    let sandbox = with_files(&[
        ("layout.hbs", "[{{> @partial-block}}{{> (lookup this 'more')}}]"),
        ("extra.hbs", "!"),
        ("page.hbs", "{{#> layout}}{{an 'ox'}}{{/layout}}"),
    ]);
    assert_eq!(sandbox.run(&render("page.hbs --set more=extra")).success(), "[an ox!]");
}

#[cfg(unix)]
#[test]
fn includes_cannot_leave_the_root() {
    let sandbox = with_files(&[("secret", "secret"), ("site/inner/part", "fine")]);
    std::os::unix::fs::symlink(sandbox.path("secret"), sandbox.path("site/link")).unwrap();
    let absolute = sandbox.path("secret").display().to_string();
    for (engine, _, include) in ENGINES {
        let name = format!("site/page{engine}");
        for target in ["../secret", "inner/../../secret", "link", &absolute] {
            sandbox.write(&name, include.replace("NAME", target));
            let message = sandbox.run(&render(&name)).failure(1);
            assert!(message.contains(&format!("{name}:1: `{target}` is outside")), "{message}");
        }
        sandbox.write(&name, include.replace("NAME", "secret"));
        assert_eq!(sandbox.run(&render(&format!("{name} --root ."))).success(), "secret");
    }
}

#[test]
fn includes_nest_up_to_the_limit() {
    for (engine, _, include) in ENGINES {
        let sandbox = with_files(&[("0", "end")]);
        let including = |level: usize| include.replace("NAME", &level.to_string());
        for level in 1..=128 {
            sandbox.write(&level.to_string(), including(level - 1));
        }
        let name = format!("top{engine}");
        assert_eq!(sandbox.write(&name, including(127)).run(&render(&name)).success(), "end");
        assert!(
            sandbox
                .write(&name, including(128))
                .run(&render(&name))
                .failure(1)
                .contains("limit of 128")
        );
        sandbox.write("1", including(2));
        assert!(
            sandbox.write(&name, including(1)).run(&render(&name)).failure(1).contains("itself")
        );
    }
}

#[test]
fn errors_give_the_file_line_and_cause() {
    let mut all = String::new();
    for (name, template) in [
        ("undefined.txt", "<< nmae >>"),
        ("undefined.tera", "{{ nmae }}"),
        ("undefined.hbs", "{{nmae}}"),
        ("operand.txt", "<< 2 * size.wide >>"),
        ("filter.txt", "<< name | plurl >>"),
        ("filter.tera", "{{ name | uper }}"),
        ("filter.hbs", "{{plurl name}}"),
        ("alias.txt", "<< name | pluralize >>"),
        ("argument.txt", "<< name | plural(cuont=2) >>"),
        ("type.tera", "{{ name | ordinal }}"),
        ("type.hbs", "{{ordinal name}}"),
        ("syntax.txt", "cat <<EOF"),
        ("syntax.tera", "{% if %}"),
        ("syntax.hbs", "{{#if name}}{{/each}}"),
        ("missing.txt", "<<% include 'nowhere' %>>"),
        ("missing.tera", "{% include 'nowhere' %}"),
        ("missing.hbs", "{{> nowhere}}"),
        ("included.j2", "{% include 'part' %}"),
        ("included.tera", "{% include 'part' %}"),
        ("included.hbs", "{{> part}}"),
    ] {
        let sandbox =
            with_files(&[(name, &format!("first\n{template}\n")), ("part", "\n\n{{ oops }}")]);
        all +=
            &sandbox.run(&render(&format!("{name} --set name=Ada --set size.high=1"))).failure(1);
    }
    snapshot("render_errors", all);
}

#[test]
fn bad_usage_exits_with_two() {
    let sandbox = with_files(&[("site/a.md", "")]);
    for arguments in
        ["- --data -", "site", "- --watch", "- --each", "- --set x", "- --encoding klingon"]
    {
        assert!(sandbox.run(&render(arguments)).failure(2).starts_with("error: "), "{arguments}");
    }
}

#[test]
fn a_failed_run_leaves_the_old_output() {
    let sandbox = with_files(&[("t.txt", "new << x >>"), ("out.txt", "old")]);
    sandbox.run(&render("t.txt --out out.txt")).failure(1);
    assert_eq!(sandbox.read("out.txt"), "old");
    assert!(sandbox.run(&render("t.txt --set x=1 --out ./t.txt")).failure(1).contains("an input"));
    sandbox.run(&render("t.txt --set x=1 --out new/")).success();
    assert_eq!(sandbox.read("new/t.txt"), "new 1");
}

#[test]
fn help() {
    snapshot("render_help", Sandbox::new().run(&render("-h")).success());
}

#[test]
fn a_template_past_a_limit_is_refused() {
    let nested = |open: &str, inside: &str, close: &str, depth| {
        open.repeat(depth) + inside + &close.repeat(depth)
    };
    let deep_partial = nested("{{#with this}}", "{{> p}}", "{{/with}}", 120);
    for (name, text) in [
        ("t.hbs", nested("{{#if a}}", "", "{{/if}}", 5000)),
        ("t.hbs", format!("{{{{#if z}}}}{}{{{{/if}}}}", "{{else if z}}".repeat(5000))),
        ("t.hbs", format!("{{{{not {}}}}}", nested("(not ", "a", ")", 5000))),
        ("t.hbs", "{{#*inline \"p\"}}{{> p}}{{/inline}}{{> p}}".to_owned()),
        ("t.hbs", format!("{{{{#*inline \"p\"}}}}{deep_partial}{{{{/inline}}}}{{{{> p}}}}")),
        ("t.j2", format!("{{{{ a{} }}}}", "+a".repeat(50_000))),
        ("t.j2", format!("{{{{ a{} }}}}", "|abs".repeat(50_000))),
        ("t.j2", format!("{{{{ a{} }}}}", "[0]".repeat(50_000))),
        ("t.j2", format!("{{{{ {}a }}}}", "not ".repeat(50_000))),
        ("t.j2", format!("{{% if a %}}{}{{% endif %}}", "{% elif a %}".repeat(5000))),
        ("t.hbs", format!("{{{{!-- ' --}}}}{{% {}", nested("{{#if a}}", "", "{{/if}}", 5000))),
        ("t.tera", format!("{{{{ a{} }}}}", "~a".repeat(50_000))),
    ] {
        let message =
            with_files(&[(name, &text)]).run(&render(&format!("{name} --set a=1"))).failure(1);
        assert!(message.contains("the limit of"), "{message}");
    }
    let list =
        format!("{{{{ [{}] | length }}}} {{{{ a{} }}}}", "-a, ".repeat(2000), "+a".repeat(400));
    assert_eq!(with_files(&[("t.j2", &list)]).run(&render("t.j2 --set a=1")).success(), "2000 401");
}
