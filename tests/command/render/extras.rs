//! What the command adds to each engine, and the report filters on a table's cells.

use crate::support::{Outcome, Sandbox};

const TABLE: &str = "Name,Day,Price,Share,Bytes,Note\n\
    pear,25/03/2027,(1.50),12.345%,\"1,500\",\n\
    Apple,13/02/2027,10.00,5%,20,ripe\n\
    fig,14/03/2027,9.90,1%,3,\n";

fn run(name: &str, template: &str, flags: &[&str]) -> Outcome {
    let sandbox = Sandbox::new();
    sandbox.write(name, template);
    sandbox.write("rows.csv", TABLE);
    sandbox.write("fees.csv", "Fee\n\"1.200,50 €\"\n");
    sandbox
        .run(&[&["render", name, "--data", "rows.csv", "--data", "fees=fees.csv"], flags].concat())
}

fn check(name: &str, cases: &[(&str, &str)]) {
    for (template, expected) in cases {
        assert_eq!(run(name, template, &[]).success(), *expected, "{template}");
    }
}

#[test]
fn cells_keep_their_currency_and_their_percent_sign() {
    let jinja = "{{ rows[0].Price | format_money }} {{ fees[0].Fee | format_money }} \
        {{ rows[0].Share | format_percent }} {{ rows[0].Bytes | file_size }} {{ rows[0].Day | format_date }}";
    let handlebars = "{{format_money rows.0.Price}} {{format_money fees.0.Fee}} \
        {{format_percent rows.0.Share}} {{file_size rows.0.Bytes}} {{format_date rows.0.Day}}";
    for (name, template) in [("t.j2", jinja), ("t.tera", jinja), ("t.hbs", handlebars)] {
        check(name, &[(template, "-$1.50 €1,200.50 12.345% 1.5 kB March 25, 2027")]);
    }
    let message = run("t.j2", "{{ fees[0].Fee | format_money('USD') }}", &[]).failure(1);
    assert!(message.contains("is not an amount in USD"), "{message}");
}

#[test]
fn minijinja_has_contrib_and_pythons_methods() {
    check(
        "t.j2",
        &[
            ("{% for key, _ in rows[0].items() %}{{ key.lower()[0] }}{% endfor %}", "ndpsbn"),
            ("{{ rows[0].Day.split('/') | last }} {{ rows[0].get('Size', 0) }}", "2027 0"),
            ("{{ rows[0].Bytes | filesizeformat }}, pear{{ rows | pluralize }}", "1.5 kB, pears"),
            (
                "{{ '2027-03-25' | dateformat(format='long') }} {{ '<b>a</b>' | striptags }}",
                "March 25 2027 a",
            ),
        ],
    );
}

#[test]
fn tera_has_contrib() {
    check(
        "t.tera",
        &[
            (
                "{{ '2027-03-25' | date(format='%d.%m.') }} {{ 'A b' | slug }} {{ 'a' is matching(pat='^a') }}",
                "25.03. a-b true",
            ),
            (
                "{{ rows[1].Price | format(spec='.1') }} {{ rows[0].Bytes | filesize_format }}",
                "10.0 1.46 KiB",
            ),
        ],
    );
}

#[test]
fn handlebars_sorts_groups_and_calculates() {
    check(
        "t.hbs",
        &[
            (r#"{{join (map (sort rows "Price" reverse=true) "Name") ", "}}"#, "Apple, fig, pear"),
            (
                r#"{{join (sort (map rows "Name")) " "}} {{lookup (first (filter rows "Price" 10)) "Name"}}"#,
                "Apple fig pear Apple",
            ),
            (
                r#"{{#each (group_by rows "Day" date="%b")}}{{@key}}={{len this}} {{/each}}"#,
                "Feb=1 Mar=2 ",
            ),
            (
                r#"{{len (unique rows "Note")}} {{len (filter rows "Note")}} {{len (group_by rows "Note")}}"#,
                "2 1 2",
            ),
            (r#"{{default rows.0.Note "none"}} {{default absent 0}} {{default 0 1}}"#, "none 0 0"),
            (
                "{{add rows.0.Price rows.2.Price 1}} {{multiply 1.1 3}} {{subtract 1 3}}",
                "9.40 3.3 -2",
            ),
            (
                "{{divide 7 2}} {{divide 6 2}} {{modulo 7 2}} {{round 1.005 2}} {{round -2.5}}",
                "3.5 3 1 1.01 -3",
            ),
            (
                "{{#each rows as |first|}}{{#with first.Name as |round|}}{{round}}{{/with}}{{/each}}",
                "pearApplefig",
            ),
        ],
    );
    for (template, cause) in [
        ("{{divide 1 0}}", "divisor is zero"),
        ("{{add 1 rows.0.Note}}", "an empty value is not a number"),
        (r#"{{sort rows "Size"}}"#, "an item has no `Size`"),
        (r#"{{group_by rows "Name" date="%Y"}}"#, "is not a date"),
    ] {
        let message = run("t.hbs", template, &[]).failure(1);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn trim_blocks_keeps_a_table_whole_and_each_line_its_number() {
    let template = "{# Fruit #}\n{% for row in rows %}\n| {{ row.Name }} |\n{% endfor %}\nend";
    for name in ["t.md.j2", "t.md.tera"] {
        let flags = ["--trim-blocks"];
        assert_eq!(run(name, template, &flags).success(), "| pear |\n| Apple |\n| fig |\nend");
        let message = run(name, &format!("{template}\n{{{{ absent }}}}"), &flags).failure(1);
        assert!(message.contains(&format!("{name}:6:")), "{message}");
    }
}
