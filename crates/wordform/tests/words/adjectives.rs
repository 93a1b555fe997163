use wordform::*;

use crate::{check, check_unchanged};

#[test]
fn degrees_in_both_directions() {
    let rows = "big/bigger/biggest; large/larger/largest; happy/happier/happiest; good/better/best;
                bad/worse/worst; far/farther/farthest; shy/shyer/shyest; simple/simpler/simplest;
                narrow/narrower/narrowest; free/freer/freest; glitchy/glitchier/glitchiest;
                BIG/BIGGER/BIGGEST; real/more real/most real; tired/more tired/most tired;
                proper/more proper/most proper; honest/more honest/most honest;
                naive/more naive/most naive; Modern/More Modern/Most Modern;
                user-friendly/more user-friendly/most user-friendly;
                easy to use/easier to use/easiest to use; long-lived/longer-lived/longest-lived";
    for row in rows.split(';') {
        let forms: Vec<_> = row.trim().split('/').collect();
        for form in &forms {
            assert_eq!([base_adjective(form), comparative(form), superlative(form)], forms[..]);
        }
    }
    check(comparative, "well-known > better-known; many > more; little > less");
}

#[test]
fn adverbs() {
    check(
        adverb,
        "quick > quickly; happy > happily; shy > shyly; gentle > gently; sole > solely;
         full > fully; whole > wholly; true > truly; basic > basically; public > publicly;
         Good > Well",
    );
    check_unchanged(adverb, "fast; hard; early; quickly");
}

#[test]
fn determiners() {
    check(
        plural_adj,
        "This > These; an > some; her > their; cat's > cats'; red > red; these > these",
    );
    check(
        |word| plural_adj_for(word, 1),
        "those > that; some > a; our > my; men's > man's; an > an",
    );
}

#[test]
fn syllables() {
    check(
        count_syllables,
        "a > 1; through > 1; walked > 1; wanted > 2; table > 2; idea > 3; business > 2; rhythm > 2;
         café > 2; didn't > 2; don't > 1; boss's > 2; HTML > 4; well-known fact > 3; ... > 0;
         dockerized > 3; microservices > 5",
    );
}
