//! Writes a date in a language's usual way, or in a `strftime` format.

use std::borrow::Cow;

use jiff::fmt::strtime::BrokenDownTime;

use super::Moment;
use crate::error::{Error, ErrorKind, Quoted};
use crate::grammar::{Dialect, choice};
use crate::locale::Lang;
use crate::number::NumberOptions;

choice! {
    /// How much of a date is spelt out.
    ///
    /// ```
    /// assert_eq!("full".parse(), Ok(wordform::DateStyle::Full));
    /// ```
    #[derive(Default)]
    pub enum DateStyle as "date style" {
        /// `March 22, 2027`.
        #[default]
        Long = "long",
        /// `Mar 22, 2027`.
        Medium = "medium",
        /// `Monday, March 22, 2027`.
        Full = "full",
        /// `March 22nd, 2027`. French has `1er`, and the other languages are as in `Long`.
        Ordinal = "ordinal",
    }
}

/// How to read and write dates.
///
/// ```
/// use wordform::{DateOptions, Dialect};
///
/// let options = DateOptions::new().read("%d/%m/%Y").dialect(Dialect::Gb);
/// assert_eq!(options.format_date("04/03/2027")?, "4 March 2027");
/// # Ok::<(), wordform::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct DateOptions<'a> {
    style: DateStyle,
    format: Option<&'a str>,
    read: Option<&'a str>,
    lang: Lang,
    dialect: Dialect,
}

/// A date in US English. [`Moment`] lists the forms that are read.
///
/// # Errors
///
/// The text is not a date, or could be more than one.
///
/// ```
/// assert_eq!(wordform::format_date("2027-03-01")?, "March 1, 2027");
/// assert_eq!(wordform::format_date("2027-03")?, "March 2027");
/// # Ok::<(), wordform::Error>(())
/// ```
pub fn format_date(date: &str) -> Result<String, Error> {
    DateOptions::new().format_date(date)
}

impl<'a> DateOptions<'a> {
    /// The long style, in US English.
    ///
    /// ```
    /// assert_eq!(wordform::DateOptions::new().format_date("5 Mar 2027")?, "March 5, 2027");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// How much of the date is spelt out.
    ///
    /// ```
    /// let options = wordform::DateOptions::new().style(wordform::DateStyle::Ordinal);
    /// assert_eq!(options.format_date("2027-03-22")?, "March 22nd, 2027");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn style(self, style: DateStyle) -> Self {
        Self { style, ..self }
    }

    /// A `strftime` format to write in place of a style. A time keeps its own offset.
    ///
    /// ```
    /// let options = wordform::DateOptions::new().format("%H:%M on %-d %b");
    /// assert_eq!(options.format_date("2027-03-01T17:30+01:00")?, "17:30 on 1 Mar");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn format(self, format: &'a str) -> Self {
        Self { format: Some(format), ..self }
    }

    /// The `strftime` format that the input is in.
    ///
    /// ```
    /// let options = wordform::DateOptions::new().read("%m/%d/%y");
    /// assert_eq!(options.format_date("04/03/27")?, "April 3, 2027");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn read(self, format: &'a str) -> Self {
        Self { read: Some(format), ..self }
    }

    /// The language and region to write for.
    ///
    /// ```
    /// let options = wordform::DateOptions::new().lang("en-AU".parse()?);
    /// assert_eq!(options.format_date("2027-03-01")?, "1 March 2027");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// Whether English without a region is written as in the US or as in Britain.
    ///
    /// ```
    /// let options = wordform::DateOptions::new().dialect(wordform::Dialect::Gb);
    /// assert_eq!(options.format_date("2027-03-01")?, "1 March 2027");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// [`format_date`] with these choices.
    ///
    /// # Errors
    ///
    /// The text is not one date, or the format asks for a day or an offset that it lacks.
    ///
    /// ```
    /// assert!(wordform::DateOptions::new().format("%d").format_date("March 2027").is_err());
    /// ```
    pub fn format_date(&self, date: &str) -> Result<String, Error> {
        let moment =
            self.read.map_or_else(|| date.parse(), |format| Moment::from_format(date, format))?;
        let is_british = self.dialect == Dialect::Gb && self.lang == Lang::EN;
        let lang = if is_british { Lang::BRITISH } else { self.lang };
        match self.format {
            Some(format) => in_format(moment, format, lang).map_err(|cause| {
                let message =
                    format!("cannot write {} as {}: {cause}", Quoted(date), Quoted(format));
                Error::new(ErrorKind::Invalid, message)
            }),
            None => Ok(in_style(moment, self.style, lang)),
        }
    }
}

/// The name that a letter stands for in a language's patterns, if it stands for a name.
fn name(letter: char, moment: Moment, lang: Lang) -> Option<&'static str> {
    let names = lang.formats().names;
    let (month, weekday) = (moment.date.month() - 1, moment.date.weekday().to_monday_zero_offset());
    let (list, position) = match letter {
        'B' => (names.months, month),
        'b' => (names.short_months, month),
        'L' => (names.lone_months, month),
        'l' => (names.short_lone_months, month),
        'A' if moment.has_day => (names.weekdays, weekday),
        'a' if moment.has_day => (names.short_weekdays, weekday),
        _ => return None,
    };
    list.split('|').nth(position as usize)
}

fn in_style(moment: Moment, style: DateStyle, lang: Lang) -> String {
    let (dates, date) = (lang.formats().dates, moment.date);
    let pattern = match (style, moment.has_day) {
        (DateStyle::Medium, false) => dates.short_month,
        (_, false) => dates.month,
        (DateStyle::Medium, _) => dates.medium,
        (DateStyle::Full, _) => dates.full,
        _ => dates.long,
    };
    let mut out = String::with_capacity(32);
    let mut pieces = pattern.split('%');
    out.extend(pieces.next());
    for piece in pieces {
        let letter = char::from(piece.as_bytes()[0]);
        let number = match letter {
            'Y' => date.year(),
            'd' | 'D' => date.day().into(),
            _ => date.month().into(),
        };
        let is_ordinal =
            style == DateStyle::Ordinal && letter == 'd' && lang.has_ordinal_day(number);
        if let Some(name) = name(letter, moment, lang) {
            out.push_str(name);
        } else if is_ordinal {
            out.extend(NumberOptions::new().lang(lang).ordinal(number).map(|day| day.to_string()));
        } else {
            if matches!(letter, 'D' | 'M') && number < 10 {
                lang.push_digits(0, &mut out);
            }
            lang.push_digits(number, &mut out);
        }
        out.push_str(&piece[1..]);
    }
    out
}

fn in_format(moment: Moment, format: &str, lang: Lang) -> Result<String, jiff::Error> {
    let mut parts = BrokenDownTime::from(moment.date.to_datetime(moment.time.unwrap_or_default()));
    if !moment.has_day {
        parts = BrokenDownTime::default();
        parts.set_year(Some(moment.date.year()))?;
        parts.set_month(Some(moment.date.month()))?;
    }
    parts.set_offset(moment.offset);
    parts.to_string(&*with_local_names(format, moment, lang))
}

/// Puts the language's names in place of `%B`, `%b`, `%A` and `%a`, which jiff writes in English.
fn with_local_names(format: &str, moment: Moment, lang: Lang) -> Cow<'_, str> {
    if lang.is_english() {
        return format.into();
    }
    let has_day = ["%d", "%-d", "%e", "%-e"].iter().any(|day| format.contains(day));
    let (mut local, mut characters) = (String::new(), format.chars());
    while let Some(character) = characters.next() {
        let letter = if character == '%' { characters.next() } else { None };
        let own = letter.and_then(|letter| match letter {
            'B' if !has_day => name('L', moment, lang),
            'b' if !has_day => name('l', moment, lang),
            'B' | 'b' | 'A' | 'a' => name(letter, moment, lang),
            _ => None,
        });
        match own {
            Some(name) => local.push_str(name),
            None => local.extend([character].into_iter().chain(letter)),
        }
    }
    local.into()
}
