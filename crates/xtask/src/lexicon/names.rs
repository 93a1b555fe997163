//! Proper names, which keep their spelling in the plural: `Marys`, `Joneses`, `Trumans`.

use super::draft::Role;
use super::nouns::{Nouns, regular_plural};
use super::regular;
use super::sources::{Sources, Standing, as_name};

fn plural(name: &str) -> String {
    if name.ends_with('y') { format!("{name}s") } else { regular_plural(name) }
}

/// The common names in lowercase, each with its own spelling.
fn common_names(sources: &Sources) -> impl Iterator<Item = (String, &str)> {
    let common = sources.spellings.iter().filter(|&(_, &standing)| standing == Standing::Common);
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
        if sources.is_word(&name) && sources.standing(&regular_plural(&name)) < Standing::Common {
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
        if nouns.knows(&name) || sources.is_word(&name) || name.len() == 3 && name.ends_with('s') {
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

/// `Englishman` and `Englishmen`, unlike `Truman` and `Carmen`.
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
