//! Plural choice and messages in nine languages, and truncation in any script.

use wordform::Lang;

use super::prelude::*;

pub(super) const LANG: Param = Param::optional(
    "lang",
    Kind::Name,
    "A language such as `fr` or `pt-BR`, or `auto` for the system's. The default is the project's.",
);
#[cfg(feature = "locales")]
const FORMS: Param = Param::required(
    "forms",
    Kind::Map,
    "The text for each plural category. `other` stands in for any that is missing.",
);
const WIDTH: Param =
    Param::required("width", Kind::Size, "The most characters that the result may have.");
const SUFFIX: Param =
    Param::optional("suffix", Kind::Text, "What marks the cut. It counts towards the width.")
        .or(Literal::Text("..."));
const PART: Param =
    Param::required("part", Kind::Size, "How many characters to keep of each word but the last.");

/// The call's language, or else the project's.
#[inline]
pub(super) fn lang(call: &Call<'_>) -> Result<Lang, Error> {
    Ok(call.parsed(&LANG)?.unwrap_or(call.inflector().lang()))
}

#[cfg(feature = "locales")]
fn plural_form<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let mut forms = Vec::new();
    if let Some(Value::Map(entries)) = call.given(&FORMS) {
        for (name, form) in entries {
            let category = name.parse().map_err(|cause| Error::in_argument(&FORMS, cause))?;
            let text = form.as_str().ok_or_else(|| {
                Error::in_argument(&FORMS, format_args!("`{name}` must be text, not {form}"))
            })?;
            forms.push((category, text));
        }
    }
    Ok(wordform::plural_form(call.input_number()?, forms, lang(call)?)?.into())
}

pub(super) static FILTERS: &[Filter] = &[
    #[cfg(feature = "locales")]
    Filter {
        name: "plural_category",
        group: Group::Languages,
        input: Kind::Count,
        params: &[LANG],
        summary: "CLDR's plural category for a count: `zero`, `one`, `two`, `few`, `many` or `other`.",
        examples: &[example!(1 => "one"), example!(22, lang = "ru" => "few")],
        run: |call| {
            Ok(wordform::plural_category(call.input_number()?, lang(call)?)?.to_string().into())
        },
    },
    #[cfg(feature = "locales")]
    Filter {
        name: "plural_form",
        group: Group::Languages,
        input: Kind::Count,
        params: &[FORMS, LANG],
        summary: "The entry of `forms` for a count's plural category.",
        examples: &[
            example!(0, forms = {"one": "fichier", "other": "fichiers"}, lang = "fr" => "fichier"),
        ],
        run: plural_form,
    },
    #[cfg(feature = "locales")]
    Filter {
        name: "translate",
        group: Group::Languages,
        input: Kind::TextOrList,
        params: &[LANG],
        summary: "Dictionary terms in a language, joined. An unknown term passes through.",
        examples: &[
            example!("file", lang = "de" => "Datei"),
            example!(["format", "invalid"], lang = "es" => "formato inválido"),
        ],
        run: |call| Ok(String::from(call.inflector().translate(call.items(), lang(call)?)).into()),
    },
    Filter {
        name: "truncate_text",
        group: Group::Languages,
        input: Kind::TextOrNumber,
        params: &[WIDTH, SUFFIX],
        summary: "The text cut to a width, between whole characters.",
        examples: &[
            example!("Hello, World!", width = 10 => "Hello, ..."),
            example!("Hello, World!", width = 6, suffix = "…" => "Hello…"),
        ],
        run: |call| {
            let width = call.size(&WIDTH).unwrap_or_default();
            let suffix = call.string(&SUFFIX).unwrap_or_default();
            Ok(wordform::truncate_text_with(call.text(), width, suffix).into())
        },
    },
    Filter {
        name: "truncate_name",
        group: Group::Languages,
        input: Kind::Text,
        params: &[PART, WIDTH],
        summary: "A name that is too long for a width, with each word but the last abbreviated.",
        examples: &[
            example!("Juan Carlos Rodriguez", part = 3, width = 20 => "Jua. Car. Rodriguez"),
        ],
        run: |call| {
            let part = call.positive_size(&PART)?.unwrap_or_default();
            let width = call.size(&WIDTH).unwrap_or_default();
            Ok(wordform::truncate_name(call.text(), part, width).into())
        },
    },
];
