//! Proper names, which keep their spelling in the plural: `Marys`, `Joneses`, `Trumans`.

use super::draft::{Draft, Role};
use super::nouns::{Nouns, regular_plural};
use super::regular;
use super::sources::{Commonness, Sources, as_name};

fn plural(name: &str) -> String {
    if name.ends_with('y') { format!("{name}s") } else { regular_plural(name) }
}

/// The common names in lowercase, each with its own spelling.
fn common_names(sources: &Sources) -> impl Iterator<Item = (String, &str)> {
    let common =
        sources.spellings.iter().filter(|&(_, &commonness)| commonness == Commonness::Common);
    let names = common.filter_map(|(spelling, _)| Some((as_name(spelling)?, spelling.as_str())));
    names.filter(|(name, _)| name.len() > 2)
}

/// Gives the names that are also words the plural that they have with a capital: `Harrys`.
pub fn add_other_plurals(nouns: &mut Nouns, overrides: &[&str], sources: &Sources) {
    for name in overrides {
        match name.ends_with('s') {
            true => nouns.add_other_plural(name, "names", name),
            false => nouns.add_other_plural(name, "capital", &plural(name)),
        }
    }
    for (name, _) in common_names(sources).filter(|(name, _)| name.ends_with('y')) {
        if sources.is_word(&name) && sources.commonness(&regular_plural(&name)) < Commonness::Common
        {
            nouns.add_other_plural(&name, "capital", &plural(&name));
        }
    }
}

/// Adds the common names that are not also words.
pub fn add(nouns: &mut Nouns, sources: &Sources) {
    for (name, spelling) in common_names(sources) {
        if name.ends_with('y') && sources.is_word(&name) {
            nouns.add_singular(&name, &regular_plural(&name), Role::Exception);
        }
        // A people's name in `-ese` is the same in both numbers, as the overrides have it.
        let is_people = name.ends_with("ese") && name.len() > 5;
        if nouns.knows(&name)
            || sources.is_word(&name)
            || is_people
            || name.len() == 3 && name.ends_with('s')
        {
            continue;
        }
        if name.ends_with('s') {
            add_name_in_s(nouns, &name, spelling, sources);
        } else if !is_english_compound(spelling, sources) {
            let hard = sources.ends_in_hard_ch(&name);
            let plural = if hard { format!("{name}s") } else { plural(&name) };
            nouns.add_singular(&name, &plural, Role::Exception);
            nouns.add_plural(&plural, &name, Role::Exception);
        }
    }
}

/// Adds the rarer names in `-man`. They take a plain `s` (`Burmans`) unless a word list has `-men`.
pub fn add_names_in_man(nouns: &mut Nouns, sources: &Sources) {
    let names = sources.spellings.keys().filter(|spelling| spelling.ends_with("man"));
    for (spelling, name) in names.filter_map(|spelling| Some((spelling, as_name(spelling)?))) {
        let is_attested = |men: String| sources.commonness(&men) > Commonness::Unlisted;
        let has_men =
            [spelling, &name].iter().any(|it| is_attested(format!("{}en", &it[..it.len() - 2])));
        // `Batman` and `Spiderman` are compounds, whether or not their plurals are listed.
        let is_compound = sources.nouns.frequency(&name[..name.len() - 3]) > 0;
        if sources.is_word(spelling) | sources.kinds_of_name.contains(&name) | (name.len() <= 6)
            && !has_men
            && !is_compound
        {
            nouns.add_singular(&name, &plural(&name), Role::Exception);
        }
    }
}

/// Whether the word lists have a name with both `-man` and `-men`, as for `Englishman` but not
/// `Truman` or `Carmen`.
fn is_english_compound(spelling: &str, sources: &Sources) -> bool {
    let stem = spelling.strip_suffix("man").or_else(|| spelling.strip_suffix("men"));
    stem.is_some_and(|stem| {
        ["man", "men"].iter().all(|end| sources.is_word(&format!("{stem}{end}")))
    })
}

fn add_name_in_s(nouns: &mut Nouns, name: &str, spelling: &str, sources: &Sources) {
    let stem = regular::singular(name).apply(name);
    let is_person = sources.people.contains(name);
    let is_plural = stem != name
        && (sources.is_word(&stem)
            || !is_person
                && !sources.proper_nouns.contains(name)
                && [1, 2].iter().any(|cut| sources.is_word(&spelling[..spelling.len() - cut])));
    if is_plural {
        return;
    }
    // Places such as `Alps` and `Netherlands` are plural in form already.
    let is_plural_in_form = !is_person
        && sources.proper_nouns.contains(name)
        && !name.ends_with("ss")
        && !name[..name.len() - 1].ends_with(['a', 'i', 'o', 'u']);
    if is_plural_in_form {
        nouns.add_singular(name, name, Role::Exception);
    } else {
        nouns.add_other_plural(name, "names", name);
        nouns.add_singular(name, &plural(name), Role::Exception);
        nouns.add_plural(&plural(name), name, Role::Exception);
    }
}

/// The table of names that end in `s`. The other tables ignore capitals, and would take them for
/// plurals.
///
/// `listed` has lines of a kind and a name, with a tab between.
pub fn draft(listed: &str, sources: &Sources) -> Draft {
    let mut draft = Draft::by_ending("names", |_| String::new());
    let mut names: Vec<_> = listed.lines().filter_map(|line| line.split_once('\t')).collect();
    names.sort_by_key(|(kind, _)| *kind != "region");
    let listed = names.into_iter().filter_map(|(kind, name)| Some((kind, as_name(name)?)));
    let famous = sources.people.iter().map(|name| ("surname", name.clone()));
    let places = sources.places.iter().map(|name| ("city", name.clone()));
    for (kind, name) in listed.chain(famous).chain(places) {
        let stem = regular::singular(&name).apply(&name);
        let capitalised = name[..1].to_ascii_uppercase() + &name[1..];
        // `Banks` and `Germans` are more often plurals, while `Wales` and `Lewis` are not.
        let is_counted = sources.is_word(&stem)
            && sources.nouns.frequency(&stem) + sources.verbs.frequency(&stem) > 0;
        let is_kind =
            sources.kinds_of_name.contains(&stem) && !sources.proper_nouns.contains(&name);
        let is_well_known = sources.commonness(&capitalised) == Commonness::Common;
        let is_wanted = match kind {
            "region" => true,
            _ if is_counted => false,
            // A country's name wins over a rare noun's plural.
            "city" if sources.countries.contains(&name) => true,
            "given" => {
                !sources.is_word(&name) || is_well_known && !sources.nouns.words.contains_key(&stem)
            }
            _ => !is_kind && !sources.is_word(&name) && sources.is_word(&capitalised),
        };
        if is_wanted && stem != name && name.len() > 3 {
            let is_place = !matches!(kind, "given" | "surname");
            // `Andes` and `Bahamas` are plural in form, unlike `Laos` and `Kansas`.
            let has_singular = stem.len() > 5
                && sources.commonness(&capitalised[..name.len() - 1]) > Commonness::Unlisted;
            let is_plural_in_form = is_place
                && (has_singular || !name[..name.len() - 1].ends_with(['a', 'i', 'o', 'u']));
            draft.add(
                &name,
                if is_plural_in_form { "many" } else { "one" }.to_owned(),
                Role::Exception,
            );
        }
    }
    draft
}
