//! What joins a list in each language, through ICU4X.

use icu_list::ListFormatter;
use icu_list::options::{ListFormatterOptions, ListLength};

use super::Lang;
use super::lang::Language;
use crate::list::Joiners;

/// The joiners of a list that ends in `last`.
/// The last item matters: Spanish "y" is "e" before an i. English is left to the caller.
pub(crate) fn joiners(lang: Lang, is_choice: bool, last: &str) -> Option<Joiners> {
    if lang.language == Language::English {
        return None;
    }
    let create = if is_choice { ListFormatter::try_new_or } else { ListFormatter::try_new_and };
    let options = ListFormatterOptions::default().with_length(ListLength::Wide);
    let formatter = create((&lang.to_icu()).into(), options).ok()?;
    // ICU4X does not expose its joiners, so they are cut out of a formatted list of placeholders.
    // They can then be combined with the caller's own.
    let series = formatter.format(["0", "1", "2"].iter()).to_string();
    let pair = formatter.format(["0", last].iter()).to_string();
    let (sep, end) = series.strip_prefix('0')?.split_once('1')?;
    let conj = pair.strip_prefix('0')?.strip_suffix(last)?;
    // Arabic puts its conjunction between all the items, which must not be taken for an Oxford
    // comma.
    let oxford = end.starts_with(sep) && !conj.starts_with(sep);
    Some(Joiners { sep: sep.to_owned().into(), conj: conj.to_owned(), oxford })
}

/// The item that stands for `count` unnamed ones. These are model-labelled, not CLDR's.
pub(crate) fn others(count: usize, lang: Lang) -> Option<String> {
    Some(match (lang.language, count) {
        (Language::English, _) => return None,
        (Language::Spanish, _) => format!("{count} más"),
        (Language::Chinese, _) => format!("其他{count}项"),
        (Language::Hindi, _) => format!("{count} अन्य"),
        (Language::Arabic, _) => format!("{count} أخرى"),
        (Language::Portuguese, _) => format!("mais {count}"),
        (Language::French, 1) => "1 autre".to_owned(),
        (Language::French, _) => format!("{count} autres"),
        (Language::German, 1) => "1 weiteres".to_owned(),
        (Language::German, _) => format!("{count} weitere"),
        (Language::Russian, _) => format!("ещё {count}"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ListOptions;
    use crate::locale::lang::LANGUAGES;

    #[test]
    fn joining_by_pieces_gives_what_icu4x_gives() {
        let items = ["Ana", "Luis, Jr", "Isabel", "ocho", "11"];
        let wide = ListFormatterOptions::default().with_length(ListLength::Wide);
        for lang in LANGUAGES.map(|(_, language)| Lang::of(language)) {
            let and = ListFormatter::try_new_and((&lang.to_icu()).into(), wide).unwrap();
            let or = ListFormatter::try_new_or((&lang.to_icu()).into(), wide).unwrap();
            for (conj, icu) in [("and", and), ("or", or)] {
                for items in (0..=items.len()).map(|length| &items[..length]) {
                    let ours = ListOptions::new().lang(lang).conj(conj).to_sentence(items);
                    assert_eq!(ours, icu.format(items.iter()).to_string());
                }
            }
        }
    }
}
