//! Case conversions, titles, the Rails helpers and lists.

use heck::{
    ToKebabCase, ToLowerCamelCase, ToShoutySnakeCase, ToSnakeCase, ToTrainCase, ToUpperCamelCase,
};
use wordform::Inflector;

use super::languages::{LANG, lang};
use super::markup::{MARKUP, rewrite_title};
use super::nouns::{CLASSICAL, RULES, inflector_for};
use super::prelude::*;

const ACRONYMS: Param =
    Param::optional("acronyms", Kind::Bool, "Keeps known acronyms in their own spelling.")
        .or(Literal::Bool(false));
const CASE_RULES: Param = Param::optional(
    "rules",
    Kind::Choice(&["default", "heck"]),
    "`heck` gives exactly what the heck crate does, to match names that other generators made.",
)
.by_name_only();
const STYLE: Param = Param::optional(
    "style",
    Kind::Choice(&["plain", "ap", "chicago"]),
    "Which small words stay in lower case.",
)
.or(Literal::Text("plain"));
const KEY_SEP: Param =
    Param::optional("sep", Kind::Text, "What stands before `id`.").or(Literal::Text("_"));
const SLUG_SEP: Param =
    Param::optional("sep", Kind::Text, "What stands between the words.").or(Literal::Text("-"));
const CONJ: Param = Param::optional(
    "conj",
    Kind::Text,
    "The word before the last item. `and` and `or` follow the language.",
)
.or(Literal::Text("and"));
const OXFORD: Param = Param::optional(
    "oxford",
    Kind::Bool,
    "Whether a separator comes before the conjunction. It does in US English.",
);
const LIST_SEP: Param = Param::optional(
    "sep",
    Kind::Text,
    "What stands between the items. `auto` is a semicolon if an item holds a comma.",
);
const FINAL_SEP: Param =
    Param::optional("final_sep", Kind::Text, "What stands before the conjunction.");
const MAX: Param =
    Param::optional("max", Kind::Size, "How many items to name. The rest are counted.");

/// The input in another case, by our rules or by heck's.
fn in_case<'a>(
    call: &'a Call<'_>,
    ours: fn(&Inflector, &str) -> String,
    heck: fn(&str) -> String,
) -> Result<Value<'a>, Error> {
    match call.string(&CASE_RULES) {
        Some("heck") if call.is_on(&ACRONYMS) => {
            Err(Error::in_argument(&ACRONYMS, "cannot go with `rules=\"heck\"`, which knows none"))
        }
        Some("heck") => Ok(heck(call.text()).into()),
        _ => Ok(ours(call.inflector(), call.text()).into()),
    }
}

fn to_sentence<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let mut options = wordform::ListOptions::new().lang(lang(call)?);
    if let Some(conj) = call.string(&CONJ) {
        options = options.conj(conj);
    }
    if let Some(oxford) = call.flag(&OXFORD) {
        options = options.oxford(oxford);
    }
    if let Some(sep) = call.string(&LIST_SEP) {
        options = options.sep(sep);
    }
    if let Some(final_sep) = call.string(&FINAL_SEP) {
        options = options.final_sep(final_sep);
    }
    if let Some(max) = call.positive_size(&MAX)? {
        options = options.max(max);
    }
    Ok(options.to_sentence(call.items()).into())
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "snake_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[CASE_RULES],
        summary: "The words in lower case, joined by underscores.",
        examples: &[
            example!("getHTTPResponse" => "get_http_response"),
            example!("userIDs" => "user_ids"),
            example!("userIDs", rules = "heck" => "user_i_ds"),
        ],
        run: |call| in_case(call, Inflector::snake_case, str::to_snake_case),
    },
    Filter {
        name: "kebab_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[CASE_RULES],
        summary: "The words in lower case, joined by hyphens.",
        examples: &[example!("OAuthToken" => "oauth-token")],
        run: |call| in_case(call, Inflector::kebab_case, str::to_kebab_case),
    },
    Filter {
        name: "constant_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[CASE_RULES],
        summary: "The words in capitals, joined by underscores.",
        examples: &[example!("maxRetries" => "MAX_RETRIES")],
        run: |call| in_case(call, Inflector::constant_case, str::to_shouty_snake_case),
    },
    Filter {
        name: "train_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[CASE_RULES],
        summary: "The words with a capital each, joined by hyphens.",
        examples: &[example!("content_type" => "Content-Type")],
        run: |call| in_case(call, Inflector::train_case, str::to_train_case),
    },
    Filter {
        name: "camel_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[ACRONYMS, CASE_RULES],
        summary: "The words run together, with a capital on each but the first.",
        examples: &[
            example!("user_id" => "userId"),
            example!("user_id", acronyms = true => "userID"),
        ],
        run: |call| {
            let ours = if call.is_on(&ACRONYMS) {
                Inflector::camel_case_with_acronyms
            } else {
                Inflector::camel_case
            };
            in_case(call, ours, str::to_lower_camel_case)
        },
    },
    Filter {
        name: "pascal_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[ACRONYMS, CASE_RULES],
        summary: "The words run together, with a capital on each.",
        examples: &[
            example!("http_server" => "HttpServer"),
            example!("http_server", acronyms = true => "HTTPServer"),
        ],
        run: |call| {
            let ours = if call.is_on(&ACRONYMS) {
                Inflector::pascal_case_with_acronyms
            } else {
                Inflector::pascal_case
            };
            in_case(call, ours, str::to_upper_camel_case)
        },
    },
    Filter {
        name: "upper_first",
        group: Group::Names,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "The text with a capital first letter, and the rest as it was.",
        examples: &[example!("three visits to Paris" => "Three visits to Paris")],
        run: |call| rewrite_title(call, wordform::upper_first),
    },
    Filter {
        name: "titleize",
        group: Group::Names,
        input: Kind::Text,
        params: &[STYLE, MARKUP],
        summary: "The text in title case. Known acronyms and inner capitals survive.",
        examples: &[
            example!("the iPhone api" => "The iPhone API"),
            example!("a walk through the woods", style = "ap" => "A Walk Through the Woods"),
            example!("a walk through the woods", style = "chicago" => "A Walk through the Woods"),
        ],
        run: |call| {
            let style = call.parsed(&STYLE)?.unwrap_or_default();
            rewrite_title(call, |title| call.inflector().titleize(title, style))
        },
    },
    Filter {
        name: "sentence_case",
        group: Group::Names,
        input: Kind::Text,
        params: &[MARKUP],
        summary: "A title as a sentence. Acronyms, inner capitals, \"I\" and well-known names survive.",
        examples: &[
            example!("Can I Use The REST API In French?" => "Can I use the REST API in French?"),
        ],
        run: |call| rewrite_title(call, |title| call.inflector().sentence_case(title)),
    },
    Filter {
        name: "humanize",
        group: Group::Names,
        input: Kind::Text,
        params: &[],
        summary: "An identifier as a label, without a final `id`.",
        examples: &[
            example!("author_id" => "Author"),
            example!("lastIPAddress" => "Last IP address"),
        ],
        run: |call| Ok(call.inflector().humanize(call.text()).into()),
    },
    Filter {
        name: "tableize",
        group: Group::Names,
        input: Kind::Text,
        params: &[CLASSICAL, RULES],
        summary: "The table name for a type: plural, in snake case.",
        examples: &[
            example!("OrderItem" => "order_items"),
            example!("Leaf", rules = "rails" => "leafs"),
        ],
        run: |call| Ok(inflector_for(call)?.tableize(call.text()).into()),
    },
    Filter {
        name: "typeify",
        group: Group::Names,
        input: Kind::Text,
        params: &[CLASSICAL, RULES],
        summary: "The type name for a table: singular, in Pascal case.",
        examples: &[example!("order_items" => "OrderItem"), example!("status" => "Status")],
        run: |call| Ok(inflector_for(call)?.typeify(call.text()).into()),
    },
    Filter {
        name: "foreign_key",
        group: Group::Names,
        input: Kind::Text,
        params: &[KEY_SEP],
        summary: "The name of a column that refers to a type.",
        examples: &[
            example!("AdminUser" => "admin_user_id"),
            example!("Person", sep = "" => "personid"),
        ],
        run: |call| {
            let sep = call.string(&KEY_SEP).unwrap_or_default();
            Ok(call.inflector().foreign_key(call.text(), sep).into())
        },
    },
    Filter {
        name: "parameterize",
        group: Group::Names,
        input: Kind::TextOrNumber,
        params: &[SLUG_SEP],
        summary: "A slug for a URL. Other scripts are transliterated.",
        examples: &[
            example!("Œuvres complètes" => "oeuvres-completes"),
            example!("Привет, мир!", sep = "_" => "privet_mir"),
        ],
        run: |call| {
            let sep = call.string(&SLUG_SEP).unwrap_or_default();
            Ok(wordform::parameterize_with(call.text(), sep).into())
        },
    },
    Filter {
        name: "asciify",
        group: Group::Names,
        input: Kind::Text,
        params: &[],
        summary: "The text in ASCII. Accents come off, and other scripts are dropped.",
        examples: &[example!("Łódź Straße" => "Lodz Strasse")],
        run: |call| Ok(wordform::asciify(call.text()).into()),
    },
    Filter {
        name: "to_sentence",
        group: Group::Names,
        input: Kind::List,
        params: &[CONJ, OXFORD, LIST_SEP, FINAL_SEP, MAX, LANG],
        summary: "A list as it is written in a sentence.",
        examples: &[
            example!(["a", "b", "c"] => "a, b, and c"),
            example!(["a", "b", "c"], conj = "or", oxford = false => "a, b or c"),
            example!(["Lee, A", "Roy, B", "Wu, C"], sep = "auto" => "Lee, A; Roy, B; and Wu, C"),
            example!(["a", "b", "c", "d"], max = 2 => "a, b, and 2 others"),
        ],
        run: to_sentence,
    },
];
