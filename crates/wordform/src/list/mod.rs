//! Lists as they are written in a sentence.
//!
//! A list is joined with a separator between its items and a conjunction before the last, so `a`,
//! `b` and `c` make `a, b, and c`. The language gives the default [`Joiners`], which come from
//! `locale::list` if it is not English, and [`ListOptions`] can override each.

use std::borrow::Cow;
use std::fmt::Display;

use crate::inflector::Inflector;
use crate::locale::Lang;

/// The items as an English list, with the Oxford comma.
///
/// ```
/// assert_eq!(wordform::to_sentence(["a", "b", "c"]), "a, b, and c");
/// assert_eq!(wordform::to_sentence(1..=2), "1 and 2");
/// ```
pub fn to_sentence(items: impl IntoIterator<Item: Display>) -> String {
    ListOptions::new().to_sentence(items)
}

/// How to join a list.
///
/// ```
/// let options = wordform::ListOptions::new().conj("or").oxford(false);
/// assert_eq!(options.to_sentence(["tea", "coffee", "milk"]), "tea, coffee or milk");
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct ListOptions<'a> {
    conj: Option<&'a str>,
    oxford: Option<bool>,
    sep: Option<&'a str>,
    final_sep: Option<&'a str>,
    max: Option<usize>,
    lang: Lang,
}

/// How a language joins a list.
pub(crate) struct Joiners {
    pub(crate) sep: Cow<'static, str>,
    /// The conjunction, with the spaces around it.
    pub(crate) conj: String,
    pub(crate) oxford: bool,
}

impl<'a> ListOptions<'a> {
    /// The choices of [`to_sentence`].
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().to_sentence(["a", "b"]), "a and b");
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// The word before the last item; empty for none. `and` and `or` follow the language.
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().conj("&").to_sentence(["a", "b"]), "a & b");
    /// ```
    pub fn conj(self, conj: &'a str) -> Self {
        Self { conj: Some(conj), ..self }
    }

    /// Whether a separator comes before the conjunction. The default is the language's.
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().oxford(false).to_sentence(1..=3), "1, 2 and 3");
    /// ```
    pub fn oxford(self, oxford: bool) -> Self {
        Self { oxford: Some(oxford), ..self }
    }

    /// What stands between the items. `auto` is a semicolon if an item holds a comma.
    ///
    /// ```
    /// let options = wordform::ListOptions::new().sep("auto");
    /// assert_eq!(options.to_sentence(["Lee, A", "Roy, B", "Wu, C"]), "Lee, A; Roy, B; and Wu, C");
    /// ```
    pub fn sep(self, sep: &'a str) -> Self {
        Self { sep: Some(sep), ..self }
    }

    /// What stands before the conjunction, in place of the Oxford comma.
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().final_sep("; ").to_sentence(1..=3), "1, 2; and 3");
    /// ```
    pub fn final_sep(self, final_sep: &'a str) -> Self {
        Self { final_sep: Some(final_sep), ..self }
    }

    /// How many items to name, at least one. The rest are counted.
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().max(2).to_sentence('a'..='e'), "a, b, and 3 others");
    /// ```
    pub fn max(self, max: usize) -> Self {
        Self { max: Some(max.max(1)), ..self }
    }

    /// The language, which gives the default separator and conjunction.
    ///
    /// ```
    /// let british = wordform::ListOptions::new().lang("en-GB".parse()?);
    /// assert_eq!(british.to_sentence(1..=3), "1, 2 and 3");
    /// # Ok::<(), wordform::Error>(())
    /// ```
    pub fn lang(self, lang: Lang) -> Self {
        Self { lang, ..self }
    }

    /// [`to_sentence`] with these choices.
    ///
    /// ```
    /// assert_eq!(wordform::ListOptions::new().conj("or").to_sentence(1..=3), "1, 2, or 3");
    /// ```
    pub fn to_sentence(&self, items: impl IntoIterator<Item: Display>) -> String {
        let mut items = items.into_iter().fuse();
        let named = items.by_ref().take(self.max.unwrap_or(usize::MAX));
        let mut texts: Vec<String> = named.map(|item| item.to_string()).collect();
        match items.count() {
            0 => {}
            count => texts.push(others(count, self.lang)),
        }
        self.join(&texts)
    }

    fn join(&self, items: &[String]) -> String {
        let [head @ .., last] = items else {
            return String::new();
        };
        if head.is_empty() {
            return last.clone();
        }
        let has_commas = || items.iter().any(|item| item.contains(','));
        let Joiners { sep: usual_sep, conj, oxford } = self.joiners(last);
        let sep = match self.sep {
            Some("auto") if has_commas() => "; ",
            Some("auto") | None => &usual_sep,
            Some(sep) => sep,
        };
        // Two items take no separator (`a and b`), unless they hold commas and the separator is not
        // the usual one: `Lee, A; and Roy, B`.
        let is_series = head.len() > 1 || (sep != usual_sep && has_commas());
        let before_conj = match self.final_sep {
            Some(final_sep) if is_series || conj.is_empty() => final_sep,
            _ if conj.is_empty() => sep,
            _ if is_series && self.oxford.unwrap_or(oxford) => sep,
            _ => "",
        };
        let conj =
            if before_conj.ends_with(char::is_whitespace) { conj.trim_start() } else { &conj };
        [&head.join(sep), before_conj, conj, last].concat()
    }

    #[cfg_attr(not(feature = "locales"), expect(unused_variables))]
    fn joiners(&self, last: &str) -> Joiners {
        let conj = self.conj.map_or("and", str::trim);
        let spaced = || if conj.is_empty() { String::new() } else { format!(" {conj} ") };
        #[cfg(feature = "locales")]
        if let Some(local) = crate::locale::list::joiners(self.lang, conj == "or", last) {
            return if matches!(conj, "and" | "or") {
                local
            } else {
                Joiners { conj: spaced(), ..local }
            };
        }
        Joiners { sep: ", ".into(), conj: spaced(), oxford: self.lang.is_us_english() }
    }
}

#[cfg_attr(not(feature = "locales"), expect(unused_variables))]
fn others(count: usize, lang: Lang) -> String {
    #[cfg(feature = "locales")]
    if let Some(others) = crate::locale::list::others(count, lang) {
        return others;
    }
    format!("{count} {}", if count == 1 { "other" } else { "others" })
}

impl Inflector {
    /// List options that start from this inflector's language.
    ///
    /// ```
    /// assert_eq!(wordform::Inflector::new().list_options().to_sentence(1..=2), "1 and 2");
    /// ```
    pub fn list_options<'a>(&self) -> ListOptions<'a> {
        ListOptions::new().lang(self.lang())
    }
}
