//! Finds the name that a misspelt one was meant to be.

/// Longer names are not near any of ours, and comparing them costs quadratic time.
const LONGEST_NAME: usize = 64;

/// The candidate closest to `name`, if any is close enough for `name` to be a typo of it.
///
/// ```
/// assert_eq!(wordform_filters::nearest_name("plurl", ["plural", "singular"]), Some("plural"));
/// assert_eq!(wordform_filters::nearest_name("zebra", ["plural", "singular"]), None);
/// ```
pub fn nearest_name<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let allowed = (name.chars().count() / 3).max(1);
    candidates
        .into_iter()
        .map(|candidate| (strsim::osa_distance(&name, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, candidate)| {
            distance <= allowed || (name.len() >= 4 && candidate.starts_with(&name))
        })
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}
