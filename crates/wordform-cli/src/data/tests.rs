use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn read(text: &str) -> String {
    crate::exit::be_quiet();
    sniff(text.as_bytes()).unwrap_or_else(|error| format!("{error:#}"))
}

#[test]
fn every_format_keeps_the_spelling_of_numbers() {
    let expected = r#"[{"a":"1.50","b":"12345678901234567890","c":-3,"d":0.25,"e":"1 \"2\" 3\\"}]"#;
    for text in [
        r#"[{"a": 1.50, "b": 12345678901234567890, "c": -3, "d": 0.25, "e": "1 \"2\" 3\\"}]"#,
        "- {a: 1.50, b: 12345678901234567890, c: -3, d: 0.25, e: 1 \"2\" 3\\}",
        "a,b,c,d,e\n1.50,12345678901234567890,-3,0.25,\"1 \"\"2\"\" 3\\\"",
    ] {
        assert_eq!(read(text), expected);
    }
    assert_eq!(read(r#"{"1 \"2\\": "3", "n": 4.0e0}"#), r#"{"1 \"2\\":"3","n":"4.0e0"}"#);
    assert_eq!(
        read("z = 1.50\ny = 1_000\nx = 0xff\nw = 2024-03-01"),
        r#"{"z":"1.50","y":1000,"x":255,"w":"2024-03-01"}"#
    );
}

#[test]
fn untidy_tables_read_as_the_tidy_one() {
    let tidy = read("name,price,paid\n\"Smith, Jo\",1234.50,true\nAda,0.125,false\n");
    assert_eq!(
        tidy,
        r#"[{"name":"Smith, Jo","price":"1234.50","paid":true},{"name":"Ada","price":0.125,"paid":false}]"#
    );
    let rows = "\"Smith, Jo\",1234.50,true\nAda,0.125,false\n";
    for text in [
        "name;price;paid\nSmith, Jo;1.234,50;TRUE\nAda;0,125;FALSE\n".to_owned(),
        "Sales, March\nname\tprice\tpaid\nSmith, Jo\t1234,50\ttrue\n\t\t\nAda\t0,125\tfalse"
            .to_owned(),
        "sep=|\nname|price|paid|\nSmith, Jo|1234.50|true|\nAda|0.125|false|\n".to_owned(),
        "price list\n\n name , price,paid \n \"Smith, Jo\" , 1234.50, true\n \nAda,0.125,false"
            .to_owned(),
        format!("Sales,,\n,,\nname,price,paid\n{rows},,\n,,\n"),
        format!("Exported by,Jo\nOn,2024-03-01\n\nname,price,paid\n{rows}"),
        format!("```csv\nname,price,paid\n,EUR,\n{rows}Total,1234.625,\n```\n"),
    ] {
        assert_eq!(read(&text), tidy, "{text}");
    }
}

#[test]
fn odd_tables_lose_nothing() {
    for (text, expected) in [
        ("price\n1,50\n2\n", r#"[{"price":"1.50"},{"price":2}]"#),
        (",name\n0,Ada\n", r#"[{"column_1":0,"name":"Ada"}]"#),
        ("a,b\n1\n\"x\ny\",\"Big\" Joe\n", r#"[{"a":1,"b":""},{"a":"x\ny","b":"\"Big\" Joe"}]"#),
        (
            "a,b\nTrue,\"1,5\"\nx,2\ny,3",
            r#"[{"a":"True","b":"1,5"},{"a":"x","b":"2"},{"a":"y","b":"3"}]"#,
        ),
        ("firm,n\nShell,2\nTotal,3\n", r#"[{"firm":"Shell","n":2},{"firm":"Total","n":3}]"#),
        ("a;b\n1.234;2,5\n", r#"[{"a":1234,"b":2.5}]"#),
        ("a,b\n", "[]"),
        ("Sales, March\n\na,n\nx,1\n", r#"[{"a":"x","n":1}]"#),
        ("a,n\n\nx,n/a\ny,1\n", r#"[{"a":"x","n":"n/a"},{"a":"y","n":1}]"#),
        ("x,y\n1,2\n", r#"[{"x":1,"y":2}]"#),
        ("Title\n\nx;y\n1;2\n", r#"[{"x":1,"y":2}]"#),
        ("a,b\nx;y,1\n", r#"[{"a":"x;y","b":1}]"#),
    ] {
        assert_eq!(read(text), expected, "{text}");
    }
}

#[test]
fn doubtful_files_name_the_line_and_the_cause() {
    for (text, start) in [
        (
            "a;b\nx;1,234\n",
            "<stdin>:2: in column `b`, `1,234` may be 1234 or 1.234; pass --decimal",
        ),
        ("a,b\n1,2\n3,4\n5,6,7\n", "<stdin>:4: `7` is under no column"),
        ("a,b\n1,2\n3,\"open\n4,5\n", "<stdin>:3: a quote opens here"),
        ("{\"a\": 1}\n\n{\"a\": }\n", "<stdin>:3: bad JSON"),
        ("a: 1\na: 2\n", "<stdin>:2: the key `a` appears twice"),
        ("a = 1\nb = \n", "<stdin>:2: bad TOML"),
    ] {
        assert!(read(text).starts_with(start), "{}", read(text));
    }
}

#[test]
fn yaml_aliases_merge_but_cannot_explode() {
    assert_eq!(
        read("base: &b {x: 1, y: 2}\nmore:\n  <<: *b\n  y: '3'\n"),
        r#"{"base":{"x":1,"y":2},"more":{"y":"3","x":1}}"#
    );
    let level = |n: usize| format!("l{n}: &l{n} [{}]\n", format!("*l{},", n - 1).repeat(9));
    let bomb = format!("l0: &l0 x\n{}", (1..12).map(level).collect::<String>());
    assert!(read(&bomb).contains("aliases expand"));
}

#[test]
fn a_yaml_bracket_may_close_at_the_margin() {
    let text = "a:\n  b: [\n    'x',\n  ]\nc: {\n  d: 1,\n}\ne: |\n  ]\n";
    let parsed = serde_json::to_string(&parse_yaml(text).unwrap()).unwrap();
    assert_eq!(parsed, r#"{"a":{"b":["x"]},"c":{"d":1},"e":"]\n"}"#);
}

#[test]
fn nesting_stops_at_the_limit() {
    let json = |depth: usize| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    let yaml = |depth: usize| format!("{}x", "- ".repeat(depth));
    for nested in [&json as &dyn Fn(usize) -> String, &yaml] {
        assert!(read(&nested(MAX_DEPTH)).starts_with("[[["));
        assert!(read(&nested(MAX_DEPTH + 1)).ends_with("deeper than the limit of 128"));
        assert!(read(&nested(100_000)).ends_with("deeper than the limit of 128"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_text_panics(text in r#"[a1 ,;.\t\n"{}\[\]:=&*é-]{0,40}"#) {
        prop_assert!(!read(&text).is_empty());
    }

    #[test]
    fn quoted_cells_come_back(cells in prop::collection::vec("[a-c][a-c ,;\t\n\"]{0,6}", 1..6)) {
        let quote = |cell: &String| format!("1,\"{}\"\n", cell.replace('"', "\"\""));
        let text = format!("n,text\n{}", cells.iter().map(quote).collect::<String>());
        let rows: Vec<_> = cells.iter().map(|cell| serde_json::json!({"n": 1, "text": cell})).collect();
        prop_assert_eq!(read(&text), serde_json::to_string(&rows).unwrap());
    }

    #[test]
    fn a_number_prints_as_it_was_written(text in r"-?[0-9]{1,22}(\.[0-9]{1,18})?") {
        let printed = serde_json::to_string(&Value::number(&text).unwrap()).unwrap();
        prop_assert_eq!(printed.trim_matches('"'), text);
    }
}
