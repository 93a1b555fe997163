//! What is a tag in a site's pages, and what is text.

use std::fs;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{render, with_files};
use crate::support::{Outcome, Sandbox};

fn page(name: &str, text: &str) -> Outcome {
    with_files(&[(name, text)]).run(&render(&format!("{name} --set n=3")))
}

#[test]
fn a_page_with_no_tag_is_copied_byte_for_byte() {
    let pages: [(&str, &[u8]); 7] = [
        ("a.md", b"\xEF\xBB\xBFOne << two\r\nthree\r"),
        ("b.xml", b"<?xml version='1.0' encoding='latin1'?><t>d\xE9j\xE0 << vu</t>"),
        ("c.md", b"---\nkey: 1\nkey: {{ 2 }}\n<<: *base\n---\n`<< 1 >>`\n"),
        ("d.txt", b"cat <<END\nsee <<setup,the setup>> and `<<` or `>>`\n"),
        ("e.html", b"\xFF\xFE<\0<\0 \0?\0\r\0\n\0"),
        ("f.md", b"caf\xC3\xA9 and caf\xE9 << \xFF"),
        ("g.md", b"<<<<<<< ours\n<<%= erb %>>\nSee <<Limits>>.\r\n"),
    ];
    let sandbox = Sandbox::new();
    for (name, bytes) in pages {
        sandbox.write(&format!("in/{name}"), bytes);
    }
    let outcome = sandbox.run(&render("in --out out"));
    assert!(outcome.stderr.starts_with("note: in/g.md:3: `Limits` is undefined"), "{outcome}");
    outcome.success();
    for (name, bytes) in pages {
        assert_eq!(fs::read(sandbox.path(&format!("out/{name}"))).unwrap(), bytes, "{name}");
    }
}

#[test]
fn front_matter_is_parsed_only_for_a_page_that_reads_it() {
    let front = "---\nkey: 1\nkey: 2\n---\n";
    assert_eq!(page("a.md", &format!("{front}<< n >>")).success(), format!("{front}3"));
    let sandbox = with_files(&[
        ("a.md", &format!("{front}<<% include 'b.md' %>>")),
        ("b.md", "<< page.key | default(0) >>"),
    ]);
    assert!(sandbox.run(&render("a.md")).failure(1).contains("a.md:3: in the front matter"));
}

#[test]
fn tags_are_rendered_wherever_a_site_has_prose() {
    for text in [
        "!!! tip\n\n    @\n\n    ???+ note \"More\"\n\n        @\n",
        "=== \"One\"\n\n    @\n",
        "Term\n\n:   !!! note\n\n        @\n",
        "Term\n: Short.\n\n    @\n",
        "Text.[^1]\n\n[^1]: First.\n\n    @\n",
        "| a | b |\n|---|---|\n| ` | @ |\n| `c` | d |\n",
        "<div>\n\n    <p>@</p>\n\n        <p>@ `1 << x >> 2`</p>\n</div>\n",
        "`<pre>` @ `</pre>` {{< code-icon />}} @ {{< /code-icon >}}",
        "1 << 4 and <script>n = @ << 1</script>",
    ] {
        let outcome = page("a.md", &text.replace('@', "<<\u{a0}n | ordinal >>"));
        assert_eq!(outcome.stderr, "", "{text}");
        assert_eq!(outcome.success(), text.replace('@', "3rd"));
    }
}

#[test]
fn a_tag_in_code_is_left_with_a_note() {
    for (name, text) in [
        ("a.md", "!!! tip\n\n        << n >>\n"),
        ("a.md", "| a |\n|---|\n| `<< word | plural >>` |\n"),
        ("a.md", "{% highlight c %}\n\n<< n >>\n{% endhighlight %}"),
        ("a.md", "{{< code file=x >}}\n\n<< n >>\n{{</ code >}}"),
        ("a.html", "\n\n<PRE class=x><<% if n %>></PRE>"),
        ("a.md.j2", "\n\n`{{ n }}`"),
        ("a.md.hbs", "\n\n`{{plural word}}`"),
    ] {
        let outcome = page(name, text);
        let note = format!("note: {name}:3: a tag in code is printed as it is; --render-code");
        assert!(outcome.stderr.starts_with(&note), "{text}\n{outcome}");
        assert_eq!(outcome.success(), text);
    }
    assert_eq!(page("a.md", "`cout << total >> x`").stderr, "");
    assert_eq!(page("a.xml", "<code><< n >></code>").success(), "<code>3</code>");
    assert_eq!(page("a.html.j2", "<code>{{ n }}</code>").success(), "<code>3</code>");
    let sandbox = with_files(&[("a.html", "<code><< 1 + 2 >></code>")]);
    assert_eq!(sandbox.run(&render("a.html --render-code")).success(), "<code>3</code>");
}

#[test]
fn a_mistyped_tag_is_reported_with_its_line() {
    for slip in ["<< n >", "<< n }}", "<< word | plural", "<< n m >>", "<<% if n %>", "<<# note #>"]
    {
        let message = page("a.md", &format!("---\na: 1\n---\nWe saw {slip} today.")).failure(1);
        assert!(message.starts_with("error: a.md:4: syntax error"), "{slip}: {message}");
    }
    let in_loop = "<<% for bird in [1] %>><< bird ><<% endfor %>>";
    assert!(page("a.html", in_loop).failure(1).contains("a.html:1"));
    let sandbox = with_files(&[("a.md", "<<% include 'b.md' %>>"), ("b.md", "\n<< n >")]);
    assert!(sandbox.run(&render("a.md --set n=3")).failure(1).contains("b.md:2"));
    assert!(page("a.md", "We saw << n geese.").stderr.starts_with("note: a.md:1: "));
}

#[test]
fn patterns_choose_what_is_copied_and_what_is_left_out() {
    let sandbox = with_files(&[
        ("wordform.toml", "[render]\ncopy = ['*.j2']\nexclude = ['/drafts/']"),
        ("in/theme/page/a.hbs", "{{title}}"),
        ("in/roles/b.j2", "{{ host }}"),
        ("in/drafts/c.md", "<< nothing >>"),
        ("in/notes/drafts/d.md", "<< 1 >>"),
        ("in/notes/node_modules/e.md", "<< nothing >>"),
    ]);
    sandbox.run(&render("in --out out --copy theme --exclude node_modules")).success();
    assert_eq!(sandbox.read("out/theme/page/a.hbs"), "{{title}}");
    assert_eq!(sandbox.read("out/roles/b.j2"), "{{ host }}");
    assert_eq!(sandbox.read("out/notes/drafts/d.md"), "1");
    assert!(
        !sandbox.path("out/drafts").exists() && !sandbox.path("out/notes/node_modules").exists()
    );
    assert!(sandbox.run(&render("in --out out --copy a[")).failure(2).contains("a["));
    sandbox.write("wordform.toml", "[render]\ncopies = []");
    assert!(sandbox.run(&render("in --out out")).failure(1).contains("unknown field `copies`"));
}

#[test]
fn no_output_overwrites_an_included_template() {
    let sandbox = with_files(&[
        ("parts/a.md", "<< 1 >>"),
        ("in/a.md", "<<% include 'a.md' %>>"),
        ("rows.json", r#"[{"name": "a"}]"#),
    ]);
    for arguments in [
        "in/a.md --out parts/a.md",
        "in --out parts",
        "in/a.md --each --data rows.json --out parts/<<name>>.md",
    ] {
        let message = sandbox.run(&render(&format!("{arguments} --root parts"))).failure(1);
        assert!(message.contains("would overwrite"), "{message}");
        assert_eq!(sandbox.read("parts/a.md"), "<< 1 >>");
    }
}

#[cfg(unix)]
#[test]
fn a_script_keeps_its_mode_and_links_may_lead_into_the_root() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let sandbox = with_files(&[
        ("in/go.sh.j2", "echo {{ 1 }}"),
        ("out/go.sh", "echo 1"),
        ("README.md", "Hi"),
    ]);
    fs::set_permissions(sandbox.path("in/go.sh.j2"), fs::Permissions::from_mode(0o750)).unwrap();
    symlink("../README.md", sandbox.path("in/index.md")).unwrap();
    symlink("built.json", sandbox.path("in/data.json")).unwrap();
    let outcome = sandbox.run(&render("in --out out --root ."));
    assert_eq!(outcome.stderr, "note: left out in/data.json, which is a link to nothing\n");
    assert_eq!(sandbox.read("out/index.md"), "Hi");
    sandbox.run(&render("in/go.sh.j2 --out one.sh")).success();
    for script in ["out/go.sh", "one.sh"] {
        assert_eq!(fs::metadata(sandbox.path(script)).unwrap().permissions().mode() & 0o777, 0o750);
    }
}

const UNTAGGED: &str = "(<<|<<%|<<#|<|> |`|```|'|\"|\\||!!! |: |<pre>|</pre>|<div>|\\{% highlight %\\}|\
    ---\n|\n|\n\n|\r\n|    | |\u{a0}|x|é){0,30}";

proptest! {
    #![proptest_config(Config { cases: 4, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Config::default() })]

    #[test]
    fn text_that_closes_no_tag_comes_out_as_it_went_in(texts in prop::collection::vec(UNTAGGED, 100)) {
        let sandbox = Sandbox::new();
        let texts: Vec<_> = texts.iter().map(|text| text.replace("<>", "< >").replace(">>", "> >").replace("#>", "# >")).collect();
        let name = |index: usize| format!("{index}.{}", ["md", "html"][index % 2]);
        for (index, text) in texts.iter().enumerate() {
            sandbox.write(&format!("in/{}", name(index)), text);
        }
        sandbox.run(&render("in --out out")).success();
        for (index, text) in texts.iter().enumerate() {
            prop_assert_eq!(&sandbox.read(&format!("out/{}", name(index))), text);
        }
    }
}
