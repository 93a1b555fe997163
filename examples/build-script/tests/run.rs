//! Runs the example.

use std::process::Command;

#[test]
fn prints_the_generated_structs() {
    let output = Command::new(env!("CARGO_BIN_EXE_example-build-script")).output().unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        r#"SELECT "id", "Full Name", "type" FROM "people"
Person { id: 1, full_name: "Ada", type: None }
OrderStatus { id: 7, person_id: 1, _2fa: true }
"#
    );
}
