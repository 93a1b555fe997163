//! Each choice takes effect, and can be taken back.

use wordform::*;

use crate::{check, check_unchanged};

#[test]
fn each_classical_switch_changes_only_its_own_words() {
    let switches = [
        (Classical::Zero, "file", 0, "files", "file"),
        (Classical::Herd, "wildebeest", 2, "wildebeests", "wildebeest"),
        (Classical::Names, "Jones", 2, "Joneses", "Jones"),
        (Classical::Ancient, "formula", 2, "formulas", "formulae"),
        (Classical::Persons, "salesperson", 2, "salespeople", "salespersons"),
    ];
    for (switch, ..) in switches {
        let only = Inflector::builder().classical_switch(switch, true).build();
        let others = Inflector::builder().classical(true).classical_switch(switch, false).build();
        assert!(only.is_classical(switch) && !others.is_classical(switch));
        for (of, word, count, modern, classical) in switches {
            let expected = if of == switch { [classical, modern] } else { [modern, classical] };
            assert_eq!([&only, &others].map(|i| i.plural_for(word, count)), expected);
        }
    }
    let classical = Inflector::builder().classical(true).build();
    check(
        |w| classical.plural(w),
        "Status > Statuses; camera > cameras; index > indices; Mary > Marys",
    );
    assert_eq!(classical.to_builder().classical(false).build().plural("index"), "indexes");
}

#[test]
fn british_spelling() {
    let british = Inflector::builder().dialect(Dialect::Gb).build();
    check(
        |w| british.past_participle(w),
        "travel > travelled; relabel > relabelled; fuel > fuelled; parallel > paralleled;
         reveal > revealed; learn > learnt; get > got; forget > forgotten",
    );
    assert_eq!(british.present_participle("age"), "ageing");
    assert_eq!([british.superlative("cruel"), superlative("cruel")], ["cruellest", "cruelest"]);
    assert_eq!([british.article("herb"), article("herb")], ["a", "an"]);
}

#[test]
fn rails_rules_keep_their_mistakes() {
    let rails = Inflector::builder().rules(Rules::Rails).noun("wolf", "wolfen").build();
    check(
        |w| rails.plural(w),
        "octopus > octopi; Human > Humen; leaf > leafs; CAT > CATs; fish > fish; foot > foots;
         user_information > user_informations; old money > old money; big_wolf > big_wolfen",
    );
    check(
        |w| rails.singular(w),
        "drives > drife; bases > basis; bonus > bonu; oxens > oxs; data > datum",
    );
    assert_eq!(rails.plural(" box "), " boxes ");
}

#[test]
fn gender_and_possessive_style() {
    for (gender, expected) in [
        (Gender::Masculine, ["he", "him", "his", "his", "himself"]),
        (Gender::Feminine, ["she", "her", "her", "hers", "herself"]),
        (Gender::Neuter, ["it", "it", "its", "its", "itself"]),
        (Gender::They, ["they", "them", "their", "theirs", "themself"]),
    ] {
        let inflector = Inflector::builder().gender(gender).build();
        let plurals = ["they", "them", "their", "theirs", "themselves"];
        assert_eq!(plurals.map(|word| inflector.singular_noun(word)), expected);
        assert_eq!(inflector.singular_noun("she"), "she");
    }
    let older = Inflector::builder().possessive_style(PossessiveStyle::Traditional).build();
    check(|w| older.possessive(w), "James > James'; cats > cats'; cat > cat's");
}

#[test]
fn own_nouns() {
    let builder = Inflector::builder()
        .noun("regex", "regexen")
        .noun("child", "childs")
        .noun("OS", "OSen")
        .noun("sea bass", "sea bass")
        .noun("información", "informaciones");
    let own = builder.clone().build();
    check(
        |w| own.plural(w),
        "REGEX > REGEXEN; lazy_regex > lazy_regexen; Regex of note > Regexen of note; OS > OSen;
         regexen > regexen; giant sea bass > giant sea bass; informacio\u{301}n > informaciones",
    );
    check(|w| own.singular(w), "LazyRegexen > LazyRegex; childs > child; OSen > OS");
    check(|w| own.possessive(w), "regexen > regexen's");
    let fewer = builder.clone().remove_noun("Regex").build();
    check(|w| fewer.plural(w), "regex > regexes; regexen > regexens; child > childs");
    assert_eq!(builder.reset_nouns().build().plural("child"), "children");
}

#[test]
fn a_shared_plural_belongs_to_the_newest_noun() {
    let builder = Inflector::builder().noun("axe", "axes").noun("ax", "axes");
    assert_eq!(builder.clone().build().singular("axes"), "ax");
    assert_eq!(builder.remove_noun("ax").build().singular("axes"), "axe");
}

#[test]
fn own_uncountables() {
    let builder = Inflector::builder().uncountable("stock").uncountable("Stats");
    let own = builder.clone().build();
    check_unchanged(|w| own.plural(w), "stock; StoreStock");
    check_unchanged(|w| own.singular(w), "stats; user_stats");
    assert_eq!(builder.clone().noun("stock", "stockz").build().plural("stock"), "stockz");
    assert_eq!(builder.clone().remove_uncountable("stats").build().singular("stats"), "stat");
    assert_eq!(builder.reset_uncountables().build().plural("stock"), "stocks");
    assert_eq!(
        Inflector::builder().noun("software", "softwares").build().plural("software"),
        "softwares"
    );
}

#[test]
fn own_verbs() {
    let yeet = VerbForms::new("yeet").past_tense("yote").third_person("yeeteth");
    let builder =
        Inflector::builder().verb(yeet).verb(VerbForms::new("get").past_participle("got"));
    let own = builder.clone().build();
    check(
        |w| own.past_tense(w),
        "Yeet out > Yote out; yeetFile > yoteFile; yeeting > yote; get > got",
    );
    check(|w| own.past_participle(w), "yeet > yote; get > got");
    check(|w| own.base_form(w), "yote > yeet; yeeting > yeet; YEETETH > YEET");
    assert_eq!([own.plural_verb("yeeteth"), own.plural_verb_for("yeet", 1)], ["yeet", "yeeteth"]);
    assert!(own.is_participle("yote"));
    let fewer = builder.clone().remove_verb("yeet").build();
    check(|w| fewer.past_participle(w), "yeet > yeeted; get > got");
    assert_eq!(builder.reset_verbs().build().past_participle("get"), "gotten");
}

#[test]
fn own_adjectives() {
    let fun =
        AdjectiveForms::new("fun").comparative("funner").superlative("funnest").adverb("funnily");
    let builder =
        Inflector::builder().adjective(fun).adjective(AdjectiveForms::new("each").plural("all"));
    let own = builder.clone().build();
    let forms = [own.comparative("Fun"), own.superlative("funner"), own.adverb("fun")];
    assert_eq!(forms, ["Funner", "funnest", "funnily"]);
    assert_eq!([own.plural_adj("each"), own.plural_adj_for("all", 1)], ["all", "each"]);
    assert_eq!(builder.clone().remove_adjective("fun").build().comparative("fun"), "more fun");
    assert_eq!(builder.reset_adjectives().build().plural_adj("each"), "each");
}

#[test]
fn own_articles() {
    let builder = Inflector::builder().a_word("SQL").an_word("hero").an_word("u-boat");
    let own = builder.clone().build();
    check(
        |w| own.article(w),
        "sql query > a; SQLQuery > a; \"Hero\" > an; heroic > a; U-boat > an",
    );
    assert_eq!(builder.clone().remove_article_word("hero").build().article("hero"), "a");
    assert_eq!(builder.reset_articles().build().article("SQL"), "an");
}

#[cfg(feature = "patterns")]
#[test]
fn own_article_patterns() -> Result<(), Error> {
    let builder = Inflector::builder().an_pattern("h.*")?.a_pattern("ho.*")?.an_word("hotel");
    let own = builder.clone().build();
    check(|w| own.article(w), "Hat > an; hour > a; hotel > an; what > a");
    assert_eq!(builder.clone().remove_article_pattern("ho.*").build().article("house"), "an");
    assert_eq!(builder.reset_articles().build().article("hat"), "a");
    let error = Inflector::builder().a_pattern("a)|(b").unwrap_err();
    assert_eq!(error.to_string(), "bad pattern \"a)|(b\": unopened group");
    Ok(())
}

#[test]
fn choices_read_and_print_by_name() {
    assert_eq!("GB".parse::<Dialect>().unwrap().to_string(), "gb");
    assert_eq!("feminine".parse::<Gender>().unwrap().to_string(), "f");
    let error = "django".parse::<Rules>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Unknown);
    assert_eq!(error.to_string(), "unknown rules \"django\"; use one of default, rails");
}
