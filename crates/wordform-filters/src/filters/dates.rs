//! Dates, and the clock that `relative_time` goes by.

use jiff::ZonedDateTime;
use wordform::{DateOptions, Lang, Moment};

use super::languages::{LANG, lang};
use super::prelude::*;

const FORMAT: Param =
    Param::optional("format", Kind::Text, "A `strftime` format, in place of a style.");
const STYLE: Param = Param::optional(
    "style",
    Kind::Choice(&["long", "medium", "full", "ordinal"]),
    "How much of the date is spelt out. The default is `long`.",
);
const READ: Param = Param::optional("read", Kind::Name, "The `strftime` format of the input.");
const DIALECT: Param = Param::optional(
    "dialect",
    Kind::Choice(&["us", "gb"]),
    "Whether English puts the month or the day first. The default is the project's.",
);
const NOW: Param = Param::optional(
    "now",
    Kind::TextOrNumber,
    "The date or time to count from. The default is `SOURCE_DATE_EPOCH`, or else the clock.",
);

fn format_date<'a>(call: &'a Call<'_>) -> Result<Value<'a>, Error> {
    let dialect = call.parsed(&DIALECT)?;
    // A `dialect` argument asks for English, so it overrides the project's language.
    let lang =
        if dialect.is_some() && call.given(&LANG).is_none() { Lang::EN } else { lang(call)? };
    let mut options =
        DateOptions::new().lang(lang).dialect(dialect.unwrap_or(call.inflector().dialect()));
    options = match (call.string(&FORMAT), call.parsed(&STYLE)?) {
        (Some(_), Some(_)) => return Err(Error::new("give `format` or `style`, not both")),
        (Some(format), None) if format.contains('%') => options.format(format),
        // `format_date("full")` puts a style where the format goes, so text with no `%` is read as
        // a style.
        (Some(style), None) => options.style(style.parse().map_err(|_| {
            Error::in_argument(
                &FORMAT,
                format_args!("{style:?} has no `%`; write it as in \"%Y-%m-%d\""),
            )
        })?),
        (None, style) => options.style(style.unwrap_or_default()),
    };
    if let Some(read) = call.string(&READ) {
        options = options.read(read);
    }
    Ok(options.format_date(call.text())?.into())
}

/// The current time, or `SOURCE_DATE_EPOCH` if a reproducible build has set it.
fn now() -> Result<Moment, Error> {
    let Some(epoch) = std::env::var_os("SOURCE_DATE_EPOCH").filter(|epoch| !epoch.is_empty())
    else {
        let clock = ZonedDateTime::now();
        return Ok(Moment::from_unix(clock.timestamp().as_second(), clock.offset().seconds())?);
    };
    match epoch.to_str().and_then(|seconds| seconds.trim().parse().ok()) {
        Some(seconds) => Ok(Moment::from_unix(seconds, 0)?),
        None => {
            Err(Error::new(format_args!("SOURCE_DATE_EPOCH must be whole seconds, not {epoch:?}")))
        }
    }
}

pub(super) static FILTERS: &[Filter] = &[
    Filter {
        name: "format_date",
        group: Group::Reports,
        input: Kind::TextOrNumber,
        params: &[FORMAT, STYLE, READ, LANG, DIALECT],
        summary: "A date in a language's usual form, or in a format. A time keeps its own offset.",
        examples: &[
            example!("2027-03-01" => "March 1, 2027"),
            example!("25/03/2027", style = "ordinal", dialect = "gb" => "25th March 2027"),
            example!("04/03/2027", read = "%d/%m/%Y", format = "%b %Y" => "Mar 2027"),
            #[cfg(feature = "locales")]
            example!("2027-03-01", lang = "de" => "1. März 2027"),
        ],
        run: format_date,
    },
    Filter {
        name: "relative_time",
        group: Group::Reports,
        input: Kind::TextOrNumber,
        params: &[NOW],
        summary: "How long ago or how far ahead a date is, rounded to its largest unit.",
        examples: &[
            example!("2027-03-14 11:15", now = "2027-03-14 12:00" => "45 minutes ago"),
            example!("2027-03-15", now = "2027-03-14" => "tomorrow"),
        ],
        run: |call| {
            let now = call.parsed(&NOW)?.map_or_else(now, Ok)?;
            Ok(wordform::relative_time(call.text(), now)?.into())
        },
    },
];
