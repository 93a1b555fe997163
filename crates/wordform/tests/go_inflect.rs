//! What go-inflect documents holds here, under the names in docs/migration/inflectors.md.

use std::fmt::Display;

use wordform::*;

#[track_caller]
fn same<const N: usize>(got: [&dyn Display; N], expected: &str) {
    assert_eq!(got.map(ToString::to_string).join(" | "), expected);
}

#[test]
fn nouns_and_articles() -> Result<(), Error> {
    same(
        [&plural("DOG"), &plural("Woman"), &plural("deer"), &singular("criteria")],
        "DOGS | Women | deer | criterion",
    );
    same(
        [&an("honorable"), &an("european"), &an("YAML key")],
        "an honorable | a european | a YAML key",
    );
    same([&no("fault", 0)?, &no("fault", 1)?, &no("mouse", 4)?], "no faults | 1 fault | 4 mice");
    same([&is_plural("geese"), &is_plural("deer"), &is_singular("deer")], "true | false | true");
    same(
        [&possessive("dogs"), &possessive("women"), &possessive("dog's")],
        "dogs' | women's | dog's",
    );
    same(
        [&compare("Ox", "ox"), &compare("ox", "oxen"), &compare("formulas", "formulae")],
        "eq | s:p | p:p",
    );
    same(
        [
            &compare_as("do", "does", WordKind::Verb),
            &compare_as("that", "those", WordKind::Adjective),
        ],
        "p:s | s:p",
    );
    Ok(())
}

#[test]
fn words_that_agree_with_a_count() {
    same(
        [&plural_noun("she"), &plural_noun("his"), &plural_noun("itself")],
        "they | their | themselves",
    );
    same([&plural_noun_for("dog", -1), &plural_noun_for("dogs", 2)], "dog | dogs");
    same([&singular_noun("ourselves"), &singular_noun("them")], "myself | them");
    same(
        [&plural_verb("isn't"), &plural_verb("should"), &plural_verb_for("has", 1)],
        "aren't | should | has",
    );
    same(
        [&plural_adj("an"), &plural_adj("her"), &plural_adj_for("that", 2)],
        "some | their | those",
    );
}

#[test]
fn verbs_and_adjectives() {
    same(
        [&past_tense("cry"), &past_participle("drop"), &past_participle("give")],
        "cried | dropped | given",
    );
    same([&present_participle("lie"), &present_participle("mimic")], "lying | mimicking");
    same(
        [&future_tense("be"), &future_tense("RUN"), &future_tense("Run")],
        "will be | WILL RUN | Will Run",
    );
    same([&is_participle("given"), &is_participle("dog")], "true | false");
    same(
        [&comparative("hot"), &superlative("careful"), &adverb("tragic")],
        "hotter | most careful | tragically",
    );
    same([&word_count(" a  b "), &count_syllables("make"), &count_syllables("")], "2 | 1 | 0");
}

#[test]
fn engine_settings() {
    let classical = Inflector::builder().classical(true).build();
    let words = ["antenna", "bison", "buffalo", "moose", "Williams", "Hastings", "Mary"];
    let plurals = |inflector: &Inflector| words.map(|word| inflector.plural(word)).join(" ");
    assert_eq!(plurals(&classical), "antennae bison buffalo moose Williams Hastings Marys");
    assert_eq!(
        plurals(&Inflector::new()),
        "antennas bisons buffaloes moose Williamses Hastingses Marys"
    );

    let own = Inflector::builder()
        .noun("pokemon", "pokemons")
        .uncountable("kit")
        .a_word("ant")
        .an_word("hotel")
        .gender(Gender::Masculine)
        .possessive_style(PossessiveStyle::Traditional)
        .build();
    same(
        [&own.plural("Pokemon"), &own.singular("pokemons"), &own.plural("kit")],
        "Pokemons | pokemon | kit",
    );
    same([&own.an("Ant"), &own.an("Hotel")], "a Ant | an Hotel");
    same([&own.singular_noun("their"), &own.possessive("Charles")], "his | Charles'");
    same([&own.gender(), &own.possessive_style()], "m | traditional");
}

#[test]
fn numbers() -> Result<(), Error> {
    let options = NumberOptions::new;
    same([&number_to_words(-7)?, &number_to_words(0.25)?], "negative seven | zero point two five");
    same(
        [
            &options().use_and(true).number_to_words(2003)?,
            &options().decimal("dot").number_to_words(1.5)?,
            &options().group(2).number_to_words(-5678)?,
            &options().threshold(20).number_to_words(20)?,
            &options().threshold(20).number_to_words(-4)?,
        ],
        "two thousand and three | one dot five | negative fifty-six seventy-eight | 20 | negative four",
    );
    same([&ordinal(-2)?, &ordinal(112)?, &ordinal_suffix(-3)?], "-2nd | 112th | rd");
    same([&ordinal_word(202)?, &ordinal_word(-2)?], "two hundred second | negative second");
    same(
        [&ordinal_to_cardinal("2nd"), &word_to_ordinal("Thirty-Two"), &is_ordinal("2")],
        "2 | Thirty-Second | false",
    );
    same(
        [
            &counting_word(-3)?,
            &options().thrice(false).counting_word(3)?,
            &options().threshold(9).counting_word(9)?,
        ],
        "negative thrice | three times | 9 times",
    );
    same(
        [&fraction_to_words(-5, 2)?, &options().quarters(false).fraction_to_words(1, 4)?],
        "negative five halves | one fourth",
    );
    let pounds = CurrencyOptions::new().currency("GBP".parse()?);
    same(
        [&currency_to_words(0.25)?, &pounds.currency_to_words(2.05)?],
        "twenty-five cents | two pounds and five pence",
    );
    same([&format_number(-9876)?, &roman(1999)?, &from_roman("xl")?], "-9,876 | MCMXCIX | 40");
    Ok(())
}

#[test]
fn lists() {
    let (items, options) = (["x", "y", "z"], ListOptions::new);
    same(
        [&to_sentence(items), &options().oxford(false).conj("or").to_sentence(items)],
        "x, y, and z | x, y or z",
    );
    same(
        [&options().sep("; ").to_sentence(items), &options().final_sep("").to_sentence(items)],
        "x; y; and z | x, y and z",
    );
    assert_eq!(options().sep("auto").to_sentence(["1, 2", "3"]), "1, 2; and 3");
}

#[test]
fn names() {
    same(
        [&snake_case("readHTMLFile"), &kebab_case("ReadFile"), &camel_case("READ_FILE")],
        "read_html_file | read-file | readFile",
    );
    same(
        [&pascal_case("read file"), &upper_first("read File"), &titleize("READ-ONLY FILE")],
        "ReadFile | Read File | Read-Only File",
    );
    same(
        [&humanize("owner_id"), &tableize("SalesPerson"), &typeify("line_items")],
        "Owner | sales_people | LineItem",
    );
    same(
        [&foreign_key("LineItem"), &Inflector::new().foreign_key("LineItem", "")],
        "line_item_id | line_itemid",
    );
    same(
        [&parameterize(" A,  b! "), &parameterize_with("A b", "_"), &asciify("déjà 中")],
        "a-b | a_b | deja ",
    );
}

#[test]
fn departures() {
    assert!(roman(0).is_err() && fraction_to_words(1, 0).is_err());
    assert!("XXQ".parse::<Currency>().is_err() && "x".parse::<Gender>().is_err());
    assert_eq!(humanize("HTMLReader"), "HTML reader");
    let classical = Inflector::builder().classical(true).build();
    for inflector in [classical, Inflector::new()] {
        same([&inflector.plural("vertebra"), &inflector.plural("alumna")], "vertebrae | alumnae");
    }
}
