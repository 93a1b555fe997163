//! Data formats, and files as people really save them.

use std::fs;

use super::{render, with_files};
use crate::support::in_repository;

const TEMPLATE: &str = "\
<<% for r in rows %>><< r.name >> << r.code >> << r.id >> << r.price >> << r.day >>\
<<% if r.paid %>> paid<<% endif %>>\n<<% endfor %>><< rows | sum(attribute='price') >>\n";
const EXPECTED: &str =
    "Zoë 007 12345678901234567890 1.50 2024-03-01 paid\nAda 042 9 10.25 2024-12-25\n11.75\n";
const CSV: &str = "name,code,id,price,day,paid
Zoë,007,12345678901234567890,1.50,2024-03-01,true
Ada,042,9,10.25,2024-12-25,false
";

fn fixture(name: &str) -> Vec<u8> {
    fs::read(in_repository(&format!("tests/command/render/fixtures/{name}"))).unwrap()
}

fn workbook() -> Vec<u8> {
    fixture("orders.xlsx")
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// Right for the letters that Windows-1252 shares with Latin-1.
fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| u8::try_from(c).unwrap()).collect()
}

#[test]
fn every_format_gives_the_same_rows_by_name_and_on_standard_input() {
    let objects = [
        r#"{"name": "Zoë", "code": "007", "id": 12345678901234567890, "price": 1.50, "day": "2024-03-01", "paid": true}"#,
        r#"{"name": "Ada", "code": "042", "id": 9, "price": 10.25, "day": "2024-12-25", "paid": false}"#,
    ];
    let yaml = "\
- {name: Zoë, code: 007, id: 12345678901234567890, price: 1.50, day: 2024-03-01, paid: true}
- {name: Ada, code: 042, id: 9, price: 10.25, day: 2024-12-25, paid: false}";
    let toml = "rows = [
{name = 'Zoë', code = '007', id = 12345678901234567890, price = 1.50, day = 2024-03-01, paid = true},
{name = 'Ada', code = '042', id = 9, price = 10.25, day = 2024-12-25, paid = false}]";
    let texts = [
        ("d.json", format!("[{}]", objects.join(",\n"))),
        ("d.jsonl", objects.join("\n")),
        ("d.yml", yaml.to_owned()),
        ("d.toml", toml.to_owned()),
        ("d.CSV", CSV.to_owned()),
        ("d.tsv", CSV.replace(',', "\t")),
        ("d.csv", format!("Orders;;\n\n{}\n;;\n", CSV.replace(',', " ; ").replace('.', ","))),
    ];
    let saved = texts.iter().flat_map(|(name, text)| {
        let windows = text.replace('\n', "\r\n");
        [
            text.clone().into(),
            format!("\u{FEFF}{windows}").into(),
            utf16(&windows),
            windows_1252(text),
        ]
        .map(|bytes: Vec<u8>| (*name, bytes))
    });
    let sandbox = with_files(&[("t.txt", TEMPLATE)]);
    for (name, bytes) in saved.chain([("d.xlsx", workbook())]) {
        sandbox.write(name, &bytes);
        assert_eq!(sandbox.run(&["render", "t.txt", "--data", name]).success(), EXPECTED, "{name}");
        assert_eq!(sandbox.pipe(&render("t.txt --data -"), &bytes).success(), EXPECTED, "{name}");
    }
}

#[test]
fn templates_and_their_includes_are_decoded_too() {
    let sandbox = with_files(&[]);
    sandbox.write("t.md", utf16("---\r\nname: Zoë\r\n---\r\n<<% include 'part' %>>"));
    sandbox.write("part", windows_1252("café, << page.name >>\r\n"));
    assert_eq!(sandbox.run(&render("t.md")).success(), "---\nname: Zoë\n---\ncafé, Zoë\n");
}

#[test]
fn a_doubtful_file_names_the_flag_that_settles_it() {
    let sandbox = with_files(&[("t.txt", "é << a >> << b >>;")]);
    for (content, named, flags, expected) in [
        (&b"a;b\nx;1.234\n"[..], "--decimal", "--decimal comma", "é x 1234;"),
        (b"a,b\n\xC8\xE2\xE0\xED,1\n", "--encoding", "--encoding windows-1251", "é Иван 1;"),
        (b"x,y\na,b\n1,2\n", "--header-row", "--header-row 2", "é 1 2;"),
        (b"a:b\n3:4,5\n1:2\n", "--separator", "--separator :", "é 3 4.5;é 1 2;"),
    ] {
        let outcome = sandbox.write("d.csv", content).run(&render("t.txt --each --data d.csv"));
        assert!(outcome.failure(1).contains(named), "{named}");
        let settled = sandbox.run(&render(&format!("t.txt --each --data d.csv {flags}")));
        assert_eq!(settled.success(), expected);
    }
}

#[test]
fn a_row_of_totals_is_left_out_with_a_note() {
    let sandbox =
        with_files(&[("t", "<< rows | length >>"), ("d.csv", "a,n\nx,1\ny,2\nTotal,3\n")]);
    let outcome = sandbox.run(&render("t --data d.csv"));
    assert_eq!(outcome.stderr, "note: d.csv:4: left out a row of totals; --all-rows keeps it\n");
    assert_eq!(outcome.success(), "2");
    assert_eq!(sandbox.run(&render("t --data d.csv --all-rows")).success(), "3");
}

#[test]
fn a_sheet_is_chosen_by_name() {
    let sandbox = with_files(&[("t", "<< rows[0].name >>")]);
    sandbox.write("d.xlsx", workbook());
    assert_eq!(sandbox.run(&render("t --data d.xlsx --sheet staff")).success(), "Idris");
    let message = sandbox.run(&render("t --data d.xlsx --sheet x")).failure(1);
    assert_eq!(message, "error: d.xlsx: no sheet is named `x`; there are: Notes, Orders, Staff\n");
}

#[test]
fn every_kind_of_workbook_is_read_and_its_text_is_never_rewritten() {
    let sandbox = with_files(&[("t", "<< day >> << seats * 2 >> << rows_used >>;")]);
    for name in ["seats.xls", "seats.ods", "seats.xlsx"] {
        let outcome = sandbox.pipe(&render("t --each --data -"), fixture(name));
        let has_formula = outcome.stderr.contains(":2: the formula `=B2*2` has no saved result");
        assert_eq!(has_formula, name.ends_with("xlsx"), "{outcome}");
        assert_eq!(outcome.success(), "2025-03-14 25.0 1,5;2025-03-15 6 2,10;", "{name}");
    }
}

#[test]
fn a_wide_table_of_short_rows_is_read_or_refused_at_once() {
    let names: Vec<_> = (0..5000).map(|number| format!("c{number}")).collect();
    let sandbox = with_files(&[("d.csv", &format!("{}\n{}", names.join(","), "1\n".repeat(5000)))]);
    let template = "{{ rows | length }}{{ rows[1].c4999 }}";
    assert_eq!(sandbox.pipe(&render("- -d d.csv --engine minijinja"), template).success(), "5000");
    assert!(
        sandbox.pipe(&render("- -d d.csv --engine tera"), template).failure(1).contains("million")
    );
}

#[test]
fn several_files_merge_in_order() {
    let sandbox = with_files(&[
        (
            "t",
            "<< site.a >><< site.b >><< site.c >> << rows | map(attribute='n') | join >> << staff[0].first_name >>",
        ),
        ("one.json", r#"{"site": {"a": 1, "b": 1, "c": 1}}"#),
        ("two.yaml", "site: {b: 2, c: 2}"),
        ("jan.csv", "n\n1\n"),
        ("feb.csv", "n\n2\n"),
        ("staff.csv", "First Name\nAda\n"),
    ]);
    let all = "t --set site.c=3 -d one.json -d two.yaml -d jan.csv -d feb.csv -d staff=staff.csv";
    assert_eq!(sandbox.run(&render(all)).success(), "123 12 Ada");
    assert!(
        sandbox.run(&render("t -d jan.csv -d staff.csv")).failure(1).contains("NAME=staff.csv")
    );
}
