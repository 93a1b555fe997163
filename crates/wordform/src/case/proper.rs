//! The names that keep their capital in a sentence.

/// Days, months, places, peoples and a few brands, in order. The list is model-labelled.
#[rustfmt::skip]
const PROPER_NOUNS: &[&str] = &[
    "Afghanistan", "Africa", "African", "Albania", "Algeria", "Amazon", "America", "American",
    "Americas", "Amsterdam", "Android", "Antarctica", "April", "Arab", "Arabic", "Arctic",
    "Argentina", "Armenia", "Asia", "Asian", "Athens", "Atlantic", "August", "Australia",
    "Australian", "Austria", "Bangkok", "Bangladesh", "Barcelona", "Beijing", "Belarus", "Belgium",
    "Berlin", "Bolivia", "Bosnia", "Boston", "Brazil", "Brazilian", "Britain", "British",
    "Brussels", "Buddhist", "Bulgaria", "Cairo", "California", "Cambodia", "Canada", "Canadian",
    "Caribbean", "Catholic", "Chicago", "Chile", "China", "Chinese", "Christian", "Christmas",
    "Colombia", "Congo", "Croatia", "Cuba", "Cyprus", "Czech", "Danish", "Debian", "December",
    "Delhi", "Denmark", "Dubai", "Dublin", "Dutch", "Easter", "Ecuador", "Egypt", "Egyptian",
    "England", "English", "Estonia", "Ethiopia", "Europe", "European", "Facebook", "February",
    "Finland", "Finnish", "Firefox", "Florida", "France", "French", "Friday", "Georgia", "German",
    "Germany", "Ghana", "Google", "Greece", "Greek", "Haiti", "Halloween", "Hebrew", "Hindi",
    "Hindu", "Hungarian", "Hungary", "Iceland", "India", "Indian", "Indonesia", "Iran", "Iranian",
    "Iraq", "Ireland", "Irish", "Islam", "Islamic", "Israel", "Israeli", "Istanbul", "Italian",
    "Italy", "Jamaica", "January", "Japan", "Japanese", "Java", "Jewish", "Jordan", "July", "June",
    "Kenya", "Korea", "Korean", "Kuwait", "Latin", "Latvia", "Lebanon", "Libya", "Linux", "Lisbon",
    "Lithuania", "London", "Madrid", "Malaysia", "Mediterranean", "Melbourne", "Mexican", "Mexico",
    "Microsoft", "Monday", "Mongolia", "Morocco", "Moscow", "Mozilla", "Mumbai", "Muslim", "Nepal",
    "Netflix", "Netherlands", "Nigeria", "Norway", "Norwegian", "November", "October", "Pacific",
    "Pakistan", "Palestine", "Paris", "Persian", "Peru", "Philippines", "Poland", "Portugal",
    "Portuguese", "Prague", "Python", "Qatar", "Ramadan", "Roman", "Romania", "Rome", "Russia",
    "Russian", "Saturday", "Scandinavia", "Scotland", "Scottish", "Seattle", "Seoul", "September",
    "Serbia", "Shanghai", "Singapore", "Slovakia", "Slovenia", "Somalia", "Spain", "Spanish",
    "Sudan", "Sunday", "Sweden", "Swedish", "Swiss", "Switzerland", "Sydney", "Syria", "Taiwan",
    "Tanzania", "Texas", "Thai", "Thailand", "Thanksgiving", "Thursday", "Tokyo", "Toronto",
    "Tuesday", "Tunisia", "Turkish", "Ubuntu", "Uganda", "Ukraine", "Ukrainian", "Unicode", "Unix",
    "Uruguay", "Venezuela", "Vienna", "Vietnam", "Vietnamese", "Wales", "Washington", "Wednesday",
    "Welsh", "Wikipedia", "Yemen", "Zimbabwe",
];

/// Whether a word, or its singular, is one of them: `Monday`, `Mondays`.
pub(super) fn is_proper_noun(word: &str) -> bool {
    let is_listed = |word: &str| PROPER_NOUNS.binary_search(&word).is_ok();
    is_listed(word) || word.strip_suffix('s').is_some_and(is_listed)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_names_are_in_order() {
        assert!(super::PROPER_NOUNS.is_sorted());
    }
}
