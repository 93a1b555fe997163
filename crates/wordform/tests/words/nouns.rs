use wordform::*;

use crate::{check, check_unchanged};

/// Checks both directions of each `singular > plural`, and that neither is changed twice.
#[track_caller]
fn check_pairs(pairs: &str) {
    for pair in pairs.split(';') {
        let (one, many) = pair.trim().split_once(" > ").unwrap();
        let got = [plural(one), plural(many), singular(many), singular(one)];
        assert_eq!(got, [many, many, one, one]);
        assert!(is_plural(many) && is_singular(one), "{pair}");
    }
}

#[test]
fn regular_nouns() {
    check_pairs(
        "cat > cats; box > boxes; waltz > waltzes; batch > batches; hash > hashes; day > days;
         query > queries; soliloquy > soliloquies; photo > photos; roof > roofs; tax > taxes;
         electroencephalograph > electroencephalographs; ad > ads",
    );
}

#[test]
fn irregular_nouns() {
    check_pairs(
        "child > children; person > people; ox > oxen; mouse > mice; goose > geese; life > lives;
         hero > heroes; quiz > quizzes; epoch > epochs; criterion > criteria; axis > axes;
         analysis > analyses; matrix > matrices; corpus > corpora; nucleus > nuclei;
         larva > larvae",
    );
    check(singular, "indices > index; octopi > octopus; formulae > formula; schemata > schema");
}

#[test]
fn nouns_that_only_look_irregular_or_plural() {
    check_pairs(
        "human > humans; specimen > specimens; blouse > blouses; slice > slices; glove > gloves;
         drive > drives; base > bases; fuse > fuses; bonus > bonuses; status > statuses;
         alias > aliases; lens > lenses; gas > gases; cookie > cookies; cache > caches;
         shoe > shoes; menu > menus; taxi > taxis; nursery > nurseries; opera > operas;
         coupon > coupons",
    );
}

#[test]
fn unknown_words_follow_their_endings() {
    check_pairs(
        "webhook > webhooks; subindex > subindexes; laserknife > laserknives; moonman > moonmen;
         spaceperson > spacepeople; grandgrandchild > grandgrandchildren; metaalias > metaaliases;
         megahero > megaheroes; webcomic > webcomics; cryptanalysis > cryptanalyses; wiki > wikis;
         api > apis; cpu > cpus; sku > skus; mutex > mutexes; treecache > treecaches",
    );
}

#[test]
fn nouns_with_one_form() {
    let words = "sheep; swordfish; series; chassis; aircraft; information; software; adware; news;
                 metadata; physics; analytics; readiness; dns; scissors; cattle";
    check_unchanged(plural, words);
    check_unchanged(singular, words);
    check(is_plural, "scissors > true; cattle > true; sheep > false; news > false; ... > false");
    check(is_singular, "scissors > false; news > true; ... > false");
    check(plural, "usage > usages; grammar > grammars; coffee > coffees; illness > illnesses");
}

#[test]
fn names_keep_their_spelling() {
    check_pairs(
        "Mary > Marys; Harry > Harrys; Kennedy > Kennedys; Jones > Joneses; Williams > Williamses;
         Truman > Trumans; Bach > Bachs; Englishman > Englishmen; Company > Companies;
         American > Americans; Setting > Settings",
    );
}

#[test]
fn case_and_acronyms() {
    check_pairs(
        "CITY > CITIES; Child > Children; MAN > MEN; API > APIs; XYZ > XYZs; OS > OSes; PIN > PINs;
         userID > userIDs; USER_ID > USER_IDS; PhD > PhDs; Ph.D. > Ph.D.s; iPhone > iPhones;
         MP3 > MP3s; 1990 > 1990s; A > As; CD-ROM > CD-ROMs",
    );
    check_unchanged(singular, "DNS; HTTPS; AWS; iOS; SaaS; OSS");
}

#[test]
fn only_the_head_word_changes() {
    check_pairs(
        "user_category > user_categories; HTTPProxy > HTTPProxies; Admin::Person > Admin::People;
         bill_of_lading > bills_of_lading; user_v2 > users_v2;
         cup of green tea > cups of green tea; mother-in-law > mothers-in-law;
         runner-up > runners-up; grown-up > grown-ups; notary public > notaries public;
         major general > major generals; sign-in > sign-ins; sign in attempt > sign in attempts;
         point of sale terminal > point of sale terminals; jack-in-the-box > jack-in-the-boxes;
         out_of_office_reply > out_of_office_replies; item (optional) > items (optional);
         \"cat\". > \"cats\".; child’s > children’s; cat's > cats'",
    );
    assert_eq!(plural("\t box \n"), "\t boxes \n");
    check_unchanged(plural, "file(s); C++; 猫; ___; social media");
}

#[test]
fn accents_work_composed_or_not() {
    check_pairs(
        "attaché > attachés; attache\u{301} > attache\u{301}s; CAFÉ > CAFÉS; château > châteaux;
         cha\u{302}teau > cha\u{302}teaux; fiancée > fiancées",
    );
}

#[test]
fn counts() {
    let forms = [0.0, 1.0, -1.0, 1.5, 2.0].map(|count| plural_for("mice", count));
    assert_eq!(forms, ["mice", "mouse", "mouse", "mice", "mice"]);
    assert_eq!(no(" error ", 0).unwrap(), " no errors ");
    assert_eq!(no("error", 1000).unwrap(), "1,000 errors");
    assert_eq!(quantity("", 3).unwrap(), "3");
    assert_eq!(quantity_in_words("degrees", -1).unwrap(), "negative one degree");
    assert_eq!(quantity("cat", "1,5").unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn pronouns() {
    check(
        plural_noun,
        "I > we; me > us; my > our; mine > ours; myself > ourselves; He > They; him > them;
         her > their; hers > theirs; it > they; its > their; yourself > yourselves; this > these;
         we > we; THEY > THEY; gold mine > gold mines",
    );
    check(singular_noun, "We > I; ours > mine; they > they; themselves > themself; she > she");
}

#[test]
fn possessives() {
    check(
        possessive,
        "cat > cat's; cats > cats'; men > men's; boss > boss's; James > James's; Joneses > Joneses';
         series > series'; CAT > CAT'S; API > API's; Inc. > Inc.'s; I > my; It > Its; who > whose;
         US > US's; O’Brien > O’Brien’s; sister-in-law > sister-in-law's",
    );
    check_unchanged(possessive, "cat's; cats'; cat’s; hers; their");
}

#[test]
fn comparisons() {
    let codes = [("Cat", "cat"), ("cat", "cats"), ("indices", "index"), ("indexes", "indices")];
    assert_eq!(codes.map(|(a, b)| compare(a, b).as_str()), ["eq", "s:p", "p:s", "p:p"]);
    assert_eq!(compare("I", "we"), Comparison::SingularPlural);
    assert_eq!(compare("cats", "dogs"), Comparison::Unrelated);
    assert_eq!(compare_as("have", "has", WordKind::Verb), Comparison::PluralSingular);
    assert_eq!(compare_as("a", "some", WordKind::Adjective), Comparison::SingularPlural);
    assert_eq!(compare_as("his", "her", WordKind::Adjective), Comparison::Unrelated);
}

#[test]
fn what_follows_a_noun_takes_no_ending() {
    check_pairs(
        "line added > lines added; ticket sold > tickets sold; job running > jobs running;
         file not found > files not found; user logged in > users logged in; retry left > retries left;
         rule containing wildcards > rules containing wildcards; night off > nights off;
         item useful to us > items useful to us; file you uploaded > files you uploaded;
         request/s > requests/s; Page Viewed > Pages Viewed; call to action > calls to action",
    );
}

#[test]
fn what_describes_a_later_noun_is_passed_over() {
    check_pairs(
        "user defined type > user defined types; error handling routine > error handling routines;
         order total > order totals; test run > test runs; RSS feed > RSS feeds; sign up > sign ups;
         step by step guide > step by step guides; pull to refresh gesture > pull to refresh gestures;
         end of quarter review > end of quarter reviews; built in function > built in functions;
         Bank of America account > Bank of America accounts; sales training > sales trainings;
         state of the art model > state of the art models; order_placed > order_placeds",
    );
}

#[test]
fn a_symbol_takes_no_ending_after_a_count() {
    for symbol in ["ms", "kWh", "GiB", "µs", "km/h", "m²", "°C", "sq ft", "EUR", "kg of flour"] {
        assert_eq!([plural_for(symbol, 1), plural_for(symbol, 5)], [symbol; 2]);
    }
    check(
        |noun| plural_for(noun, 5),
        "bit > bits; CD > CDs; vitamin C > vitamin Cs; MB file > MB files",
    );
    assert_eq!(plural("MB"), "MBs");
    assert_eq!(Inflector::builder().noun("lb", "lbs").build().plural_for("lb", 2), "lbs");
}

#[test]
fn a_name_in_s_is_no_plural() {
    check_pairs(
        "Niklas > Niklases; Lewis > Lewises; Panaman > Panamans; Bank > Banks; German > Germans",
    );
    check_unchanged(plural, "Bahamas; Faroese");
    check_unchanged(singular, "Bahamas; Mercedes; K3s");
    check(possessive, "Niels > Niels's; Bahamas > Bahamas'; Users > Users'");
}
