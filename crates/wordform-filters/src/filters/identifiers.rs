//! Names for generated code.

use super::prelude::*;

const TARGET: Param = Param::required(
    "target",
    Kind::Choice(&["rust", "python", "typescript", "go", "sql"]),
    "The language that the name is for.",
);
const KIND: Param = Param::optional(
    "kind",
    Kind::Choice(&["field", "type", "constant"]),
    "What it names, which decides its case.",
)
.or(Literal::Text("field"));

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "identifier",
        group: Group::Identifiers,
        input: Kind::TextOrNumber,
        params: &[TARGET, KIND],
        summary: "A legal, idiomatic name in a programming language. For SQL it is only quoted, where it must be.",
        examples: &[
            example!("type", target = "rust" => "r#type"),
            example!("user_id", target = "go" => "UserID"),
            example!("Order Details", target = "python", kind = "type" => "OrderDetails"),
        ],
        run: |call| {
            let target =
                call.parsed(&TARGET)?.ok_or_else(|| Error::in_argument(&TARGET, "is missing"))?;
            let kind = call.parsed(&KIND)?.unwrap_or_default();
            Ok(call.inflector().identifier(call.text(), target, kind)?.into())
        },
    },
    Filter {
        name: "demodulize",
        group: Group::Identifiers,
        input: Kind::Text,
        params: &[],
        summary: "The last part of a `::` path.",
        examples: &[example!("Admin::Users" => "Users")],
        run: |call| Ok(wordform::demodulize(call.text()).into()),
    },
];
