//! `wordform inspect`, and through it what is decided about a table.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value as Json, json};

use crate::support::{Sandbox, snapshot};

fn inspect(table: &str, flags: &str) -> Json {
    let mut arguments = vec!["inspect", "-", "--json", "--format", "csv"];
    arguments.extend(flags.split_whitespace());
    Sandbox::new().pipe(&arguments, table).success().parse().unwrap()
}

fn each(report: &Json, list: &str, field: &str) -> String {
    let text =
        |item: &Json| item[field].as_str().map_or_else(|| item[field].to_string(), String::from);
    report[list].as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_statement_is_described() {
    let statement =
        b"Account:;7\n\nDay;Payee;Zip;Due;Due\n1.3.2025;Caf\xE9;01067;1.200,50;(2,00 \x80)\n\
        2.3.2025;Bus;10115;9,50;\nTotal;;;1.210,00;\n\nErrors excepted.\n";
    let sandbox = Sandbox::new();
    sandbox.write("d.csv", statement);
    let outputs = [&["inspect", "d.csv"][..], &["inspect", "d.csv", "--json"]]
        .map(|it| sandbox.run(it).to_string());
    snapshot("inspect", outputs.join("\n"));
}

#[test]
fn each_line_is_a_header_a_row_or_left_out_with_a_note() {
    // Each line starts with what it is: the header, a row, or something to leave out.
    for marked in [
        "-# Made today, at nine|hPage,Views|r/a,1|r/b,2",
        "-Account,77|hPayee,Amount|rBus,2|rTea,3",
        "-Owner,From,To|-Ann,2025-01-01,2025-02-01||hDay,Payee,Due|r2025-01-02,Bus,2|r2025-01-03,Tea,3|r2025-01-04,Jam,1",
        "hName,Team,Bonus|rAnn,Red,|rBo,Red,||rCy,Blue,later|rDi,Blue,140",
        "r2025-01-02,Bus,,2.50|r2025-01-03,Pay,90.00,|r2025-01-04,Tea,,1.00",
        "rDEBIT,20250102,Bus,-2.50",
        "hRegion,2023,2024|rNorth,10,20|rSouth,30,40",
        "hRoom,Beds,Note|r12A,,|r14,2,late",
        "hBank,Item,Mass,Count|-,,kg,-|rA,Tea,2,1|rA,Jam,3,1|-A,Total,5,2",
        "hItem,Mass|-,kg|rTea,2|hItem,Mass|rJam,3",
        "hItem,Due|ra,1|rb,2|-Subtotal,3|rc,4|rd,5|-Subtotal,9|-Total due,12||-Source: the till",
        "hDay,Payee,Due|r2025-01-02,Bus,2|r2025-01-03,Tea,3|-,,5",
        "hDay,Payee,Due|r2025-01-02,Bus,2|r2025-01-03,Total Wine,2|-Closing balance,,96",
        "hDay,Payee,Due|r2025-01-02,Bus,2|rPending,Tea,3|r,* paid in cash by a friend,",
        "hName|rLee; Ann|rRay, Bo",
    ] {
        let lines: Vec<_> =
            marked.split('|').map(|line| line.split_at(line.len().min(1))).collect();
        let report =
            inspect(&lines.iter().map(|line| format!("{}\n", line.1)).collect::<String>(), "");
        let header = lines.iter().position(|line| line.0 == "h").map(|at| at + 1);
        assert_eq!(report["header_line"], json!(header), "{marked}");
        assert_eq!(report["row_count"], lines.iter().filter(|it| it.0 == "r").count(), "{marked}");
        let notes = report["notes"].to_string();
        for first_line in each(&report, "left_out", "first_line").split_whitespace() {
            assert!(notes.contains(&format!(":{first_line}: left out")), "{marked}: {notes}");
        }
    }
}

#[test]
fn a_header_that_could_be_a_row_gets_a_note() {
    for table in
        ["ann@example.com,Ann\nbo@example.com,Bo\n", "Ann,Red\nBo,Red\n", "Size,2023\nx,1\n"]
    {
        assert!(inspect(table, "")["notes"].to_string().contains("--no-header"), "{table}");
    }
    assert_eq!(inspect("Name,Team\nAnn,Red\nBo,Red\n", "")["notes"], json!([]));
}

#[test]
fn a_column_has_one_kind() {
    let table = "host\tzip\troom\tdue\tday\tpaid\tphone\tnone\n\
        192.168.100.200\t02134\t12A\t(1.50)\t3 Mar 2025\tTRUE\t555 123 456\t\n\
        10.100.200.250\t90210\t14\tn/a\t4 Mar 2025\tfalse\t555 123 457\t\n";
    let report = inspect(table, "");
    assert_eq!(each(&report, "columns", "kind"), "text code code number date boolean text empty");
    assert_eq!(each(&report, "rows", "host"), "192.168.100.200 10.100.200.250");
}

#[test]
fn flags_undo_the_guesses() {
    let table = "a;a;\n1,5;x;2\n";
    assert_eq!(each(&inspect(table, ""), "columns", "name"), "a a_2 column_3");
    assert_eq!(
        inspect(table, "--columns p,q,r --text p")["rows"],
        json!([{ "p": "1,5", "q": "x", "r": 2 }])
    );
    assert_eq!(inspect(table, "--no-header")["row_count"], 2);
    let sandbox = Sandbox::new();
    sandbox.write("d.csv", table);
    assert_eq!(sandbox.pipe(&["render", "-", "-d", "d.csv", "--quiet"], "").stderr, "");
    for (flag, cause) in
        [("--columns=p,q", "has 3 columns"), ("--text=z", "no table has a column `z`")]
    {
        assert!(sandbox.run(&["inspect", "d.csv", flag]).failure(1).contains(cause), "{flag}");
    }
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_line_goes_missing(lines in prop::collection::vec("((|Name|Total|a b: c|1|2|3\\.50|2025-01-02|n/a),){3}", 1..9)) {
        let filled = lines.iter().filter(|line| line.len() > 3).count();
        let outcome = Sandbox::new().pipe(&["inspect", "-", "--json", "--format", "csv"], lines.join("\n"));
        prop_assume!(filled > 0);
        let report: Json = outcome.success().parse().unwrap();
        let number = |value: &Json| value.as_u64().unwrap() as usize;
        let is_left_out = |line: &usize| {
            let mut parts = report["left_out"].as_array().unwrap().iter();
            parts.any(|part| (number(&part["first_line"])..=number(&part["last_line"])).contains(line))
        };
        let left_out = (1..=lines.len()).filter(|line| lines[line - 1].len() > 3).filter(is_left_out).count();
        let header = usize::from(!report["header_line"].is_null());
        prop_assert_eq!(header + left_out + number(&report["row_count"]), filled);
    }
}
