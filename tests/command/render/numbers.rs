//! Cells print as they were written, and still count as numbers.

use super::{render, with_files};

const TABLE: &str = "\
name,price,count,id
tea,1.50,3,12345678901234567890
jam,10.00,1,12345678901234567891
gift,0.00,2,007
bun,9.1,,8
";

fn check(engine: &str, cases: &[(&str, &str)]) {
    let sandbox = with_files(&[("t.csv", TABLE)]);
    let arguments =
        format!("- --data t.csv --set p=1.10 --set q=2.20 --set zero=0.00 --engine {engine}");
    let (templates, expected): (Vec<_>, Vec<_>) = cases.iter().copied().unzip();
    let printed = sandbox.pipe(&render(&arguments), templates.join("\n")).success();
    assert_eq!(printed.lines().collect::<Vec<_>>(), expected);
}

const MINIJINJA_AND_TERA: [(&str, &str); 13] = [
    ("{% set text = '1.10' %}{{ p == text }} {{ p in [text] }} {{ 1.1 in [p] }}", "true true true"),
    ("{{ {'n': [p, '1.10', '</'] } | tojson }}", r#"{"n": [1.10, "1.10", "\u003c/"]}"#),
    ("{{ p }} {{ p ~ ' EUR' }} {{ rows[2].id }}", "1.10 1.10 EUR 007"),
    ("{{ rows[0].price * rows[0].count }} {{ q - p }} {{ -p }} {{ q / 2 }}", "4.5 1.1 -1.1 1.1"),
    ("{{ p + q }} {{ p * 3 }}", "3.3 3.3"),
    (
        "{{ rows[1].price > rows[3].price }} {{ p == 1.1 }} {{ p == '1.10' }} {{ p < 2 }}",
        "true true true true",
    ),
    ("{{ rows[0].id == rows[1].id }} {{ rows[0].id + 1 }}", "false 12345678901234567891"),
    ("{{ rows | sum(attribute='price') }} {{ rows | sum(attribute='count') }}", "20.60 6"),
    (
        "{% for row in rows | sort(attribute='price') %}{{ row.price }},{% endfor %}",
        "0.00,1.50,9.1,10.00,",
    ),
    ("{% if zero %}y{% else %}n{% endif %}{% if p and not zero %}y{% endif %}", "ny"),
    ("{{ q | round }} {{ p | float }} {{ p is number }}", "2.0 1.1 true"),
    (
        "{{ 'kilo' | quantity(count=p) }}, {{ q | currency_to_words }}",
        "1.10 kilos, two dollars and twenty cents",
    ),
    ("{{ '-' * 3 if false else 'a' ~ 'b' }} {{ rows | length }}", "ab 4"),
];

#[test]
fn in_minijinja() {
    check("minijinja", &MINIJINJA_AND_TERA);
    check(
        "minijinja",
        &[
            ("{{ rows | map(attribute='price') | join(' ') }}", "1.50 10.00 0.00 9.1"),
            ("{{ rows | map(attribute='price') | max }} {{ [q, p, 3] | min }}", "10.00 1.10"),
            ("{{ rows | selectattr('price', 'gt', 2) | map(attribute='name') | join }}", "jambun"),
            ("{{ rows | selectattr('count', 'gt', 1) | map(attribute='name') | join }}", "teagift"),
            ("{{ rows | selectattr('price') | list | length }}", "3"),
            (
                "{{ '%s %.3f' | format(p, p) }} {{ [p, rows[2].id] | tojson }}",
                "1.10 1.100 [1.10, \"007\"]",
            ),
            (
                "{% macro m(v=p * 2) %}{{ v }}{% endmacro %}{{ m() }} {{ zero | default(7, true) }}",
                "2.2 7",
            ),
            (
                "{{ {'a': rows[1].price, 'b': q} | dictsort(by='value') | map('first') | join }}",
                "ba",
            ),
            ("{{ rows | groupby('price') | map('first') | join(' ') }}", "0.00 1.50 9.1 10.00"),
            (
                "{{ [p, zero, rows[2].id] | select | select('number') | map('int') | list }}",
                "[1, 7]",
            ),
            ("{{ (p | string) + (q | string) }} {{ range(rows[2].id) | length }}", "1.102.20 7"),
            ("{{ '-' * 3 }} {{ 'a' + 'b' }} {{ ['b', 'A'] | sort | join }}", "--- ab Ab"),
        ],
    );
}

#[test]
fn in_tera() {
    check("tera", &MINIJINJA_AND_TERA);
    check("tera", &[("{% if missing or rows[0].nothing %}y{% else %}n{% endif %}", "n")]);
}

#[test]
fn in_handlebars() {
    check(
        "handlebars",
        &[
            (
                "{{#each rows}}{{price}}/{{id}} {{/each}}",
                "1.50/12345678901234567890 10.00/12345678901234567891 0.00/007 9.1/8 ",
            ),
            (
                "{{tojson p}} {{tojson rows.0.name}} {{not zero}} {{or zero}}",
                "1.10 \"tea\" true false",
            ),
            ("{{sum rows 'price'}} {{len rows}} {{quantity 'kilo' p}}", "20.60 4 1.10 kilos"),
            (
                "{{gt rows.1.price rows.3.price}} {{eq p 1.1}} {{eq rows.0.id rows.1.id}}",
                "true true false",
            ),
            (
                "{{#if zero}}y{{else}}n{{/if}}{{#if p}}y{{/if}}{{#unless missing}}n{{/unless}}",
                "nyn",
            ),
        ],
    );
}

#[test]
fn text_is_never_taken_for_a_number() {
    let sandbox = with_files(&[("t.csv", "a,b,c\nn/a,\"1,5\",\n")]);
    for (template, cause) in [
        ("<< rows | sum(attribute='a') >>", "sum: `n/a` is not a number (t.csv:2, column `a`)"),
        ("<< rows | sum(attribute='typo') >>", "sum: no item has `typo`"),
        ("<< rows[0].a * 2 >>", "`n/a` is not a number"),
        ("<< rows[0].a | ordinal >>", "(t.csv:2, column `a`)"),
        ("<< 'day' | quantity(rows[0].c) >>", "(t.csv:2, column `c`)"),
        ("<< rows[0].a > 1 >>", "`n/a` is not a number"),
        ("<< rows[0].b * 2 >>", "pass --decimal comma"),
        ("<< rows[0].c * 2 >>", "an empty value is not a number (t.csv:2, column `c`)"),
        ("<< rows[0].c < rows | length >>", "an empty value is not a number"),
    ] {
        let message = sandbox.pipe(&render("- --data t.csv"), template).failure(1);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn amounts_print_as_written_and_count_as_their_numbers() {
    let sandbox =
        with_files(&[("t.csv", "due;share\n1.200,50 €;9%\n(20,00 €);10,5%\n€1.000;100%\n")]);
    let jinja = "{{ rows[1].due }} {{ rows | sum(attribute='due') }} {{ rows | sum(attribute='share') }} \
        {{ rows[2].due | format_number }} {{ 'day' | quantity(count=rows[0].share) }}";
    let handlebars = "{{rows.1.due}} {{sum rows 'due'}} {{sum rows 'share'}} \
        {{format_number rows.2.due}} {{quantity 'day' rows.0.share}}";
    for (engine, template) in [("minijinja", jinja), ("tera", jinja), ("handlebars", handlebars)] {
        let printed = sandbox.pipe(&render(&format!("- -d t.csv --engine {engine}")), template);
        assert_eq!(printed.success(), "(20,00 €) 2180.50 119.5% 1,000 0.09 days", "{engine}");
    }
}

#[test]
fn an_apostrophe_between_thousands_is_escaped() {
    let sandbox =
        with_files(&[("t.csv", "due\n1'200\n"), ("t.html.tera", "{{ due }} {{ due * 2 }}")]);
    assert_eq!(sandbox.run(&render("t.html.tera --each -d t.csv")).success(), "1&#39;200 2400");
}

#[test]
fn codes_equal_only_their_own_spelling() {
    let sandbox = with_files(&[("t.csv", "name,zip\na,00501\nb,501\nc,90210\n")]);
    let template = "{% set want = '90210' %}{{ rows[0].zip == rows[1].zip }} {{ rows[2].zip == want }} \
        {{ rows[2].zip | tojson }} {{ rows[2].zip is string }}";
    for engine in ["minijinja", "tera"] {
        let printed = sandbox.pipe(&render(&format!("- -d t.csv --engine {engine}")), template);
        assert_eq!(printed.success(), "false true \"90210\" true", "{engine}");
    }
}

#[test]
fn groups_keep_the_order_of_their_first_rows_in_tera() {
    let template = "{% for name, _ in rows | group_by(attribute='name') %}{{ name }} {% endfor %}";
    check("tera", &[(template, "tea jam gift bun ")]);
}
