//! Plural choice and messages in nine languages.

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
];
