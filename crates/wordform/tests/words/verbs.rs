use wordform::*;

use crate::{check, check_unchanged};

/// Checks rows of base, past, past participle, `-ing` form and third person, in both directions.
#[track_caller]
fn check_rows(rows: &str) {
    use VerbForm::*;
    for row in rows.split(';') {
        let forms: Vec<_> = row.split_whitespace().collect();
        let got =
            [past_tense, past_participle, present_participle, third_person].map(|f| f(forms[0]));
        assert_eq!(got, forms[1..]);
        for (word, form) in
            forms.iter().zip([Base, PastTense, PastParticiple, PresentParticiple, ThirdPerson])
        {
            assert_eq!(base_form_of(word, form), forms[0], "{word} as {form:?}");
        }
    }
}

#[test]
fn regular_spelling() {
    check_rows(
        "walk walked walked walking walks; try tried tried trying tries; tie tied tied tying ties;
         hope hoped hoped hoping hopes; agree agreed agreed agreeing agrees;
         dye dyed dyed dyeing dyes; singe singed singed singeing singes;
         panic panicked panicked panicking panics; sync synced synced syncing syncs;
         echo echoed echoed echoing echoes; ski skied skied skiing skis;
         need needed needed needing needs; alias aliased aliased aliasing aliases",
    );
}

#[test]
fn doubling_follows_stress() {
    check_rows(
        "hop hopped hopped hopping hops; prefer preferred preferred preferring prefers;
         offer offered offered offering offers; visit visited visited visiting visits;
         hobnob hobnobbed hobnobbed hobnobbing hobnobs;
         develop developed developed developing develops; quiz quizzed quizzed quizzing quizzes;
         travel traveled traveled traveling travels;
         control controlled controlled controlling controls;
         embed embedded embedded embedding embeds",
    );
}

#[test]
fn irregular_verbs_and_their_compounds() {
    check_rows(
        "be was been being is; go went gone going goes; lie lay lain lying lies;
         see saw seen seeing sees; set set set setting sets; undo undid undone undoing undoes;
         mislay mislaid mislaid mislaying mislays;
         misunderstand misunderstood misunderstood misunderstanding misunderstands;
         unmake unmade unmade unmaking unmakes; relay relayed relayed relaying relays;
         disapprove disapproved disapproved disapproving disapproves;
         behave behaved behaved behaving behaves; welcome welcomed welcomed welcoming welcomes",
    );
}

#[test]
fn unknown_verbs_follow_their_endings() {
    check_rows(
        "autowrite autowrote autowritten autowriting autowrites;
         crosssell crosssold crosssold crossselling crosssells;
         autocommit autocommitted autocommitted autocommitting autocommits;
         hotswap hotswapped hotswapped hotswapping hotswaps;
         upsert upserted upserted upserting upserts; recache recached recached recaching recaches;
         autoseed autoseeded autoseeded autoseeding autoseeds;
         dockerize dockerized dockerized dockerizing dockerizes",
    );
}

#[test]
fn initialisms_take_small_endings() {
    check_rows("OK OKed OKed OKing OKs; DM DMed DMed DMing DMs; SMS SMSed SMSed SMSing SMSes");
    check(
        past_tense,
        "DMed > DMed; DMing > DMed; PIN > PINNED; RUN > RAN; troubleshoot > troubleshot",
    );
}

#[test]
fn phrases_and_identifiers() {
    check(
        past_tense,
        "log in > logged in; Set Up > Set Up; quickly run > quickly ran; reply all > replied all;
         double-check > double-checked; re-run > re-ran; sign-in > signed-in; sendEmail > sentEmail;
         GO > WENT; Go > Went; sauté > sautéed; login > logged in; Rollback it > Rolled back it",
    );
}

#[test]
fn a_verb_may_come_in_any_form() {
    check(
        past_tense,
        "ran > ran; running > ran; goes > went; are > were; doesn’t > didn’t; can > could",
    );
    check(third_person, "went > goes; aren't > isn't; must > must; can't > can't");
    check(
        future_tense,
        "ran > will run; is > will be; will go > will go; WALK > WILL WALK; don't > won't",
    );
}

#[test]
fn a_form_of_two_verbs() {
    check(base_form, "found > find; saw > see; left > leave; fell > fall; lay > lay; bore > bore");
    check(past_tense, "found > founded; saw > sawed; lay > laid");
    check(base_form, "dreamt > dream; travelled > travel; dove > dive; am > be; were > be");
    check_unchanged(base_form, "bring; seed; morning; hundred; process");
}

#[test]
fn participles() {
    check(
        is_participle,
        "running > true; built > true; cut > true; broken > true; logged in > true",
    );
    check(
        is_participle,
        "broke > false; went > false; thing > false; naked > false; asset > false",
    );
}

#[test]
fn agreement() {
    check(plural_verb, "is > are; am > are; WAS > WERE; hasn’t > haven’t; tries > try; does > do");
    check_unchanged(plural_verb, "are; run; ran; can; won't; running; focus; be");
    check(
        |verb| plural_verb_for(verb, 1),
        "were > was; have > has; don't > doesn't; go on > goes on",
    );
    check_unchanged(|verb| plural_verb_for(verb, 1), "is; runs; found; walked; may");
}

#[test]
fn a_verb_of_two_words_changes_at_its_end() {
    check(
        past_tense,
        "hot reload > hot reloaded; load balance > load balanced; git push > git pushed;
         review change > reviewed change; double the size > doubled the size; rate product > rated product;
         PayPal > PayPaled; eSign > eSigned; SendEmail > SentEmail",
    );
    check(
        base_form,
        "double clicked > double click; DDoSed > DDoS; FaceTimed > FaceTime; unhid > unhide",
    );
}

#[test]
fn each_coordinated_verb_changes() {
    check(
        past_tense,
        "create, update or delete > created, updated or deleted; sign in or sign up > signed in or signed up;
         log in and out > logged in and out; add salt and pepper > added salt and pepper",
    );
    assert_eq!(plural_verb("saves and closes it"), "save and close it");
    assert_eq!(future_tense("dragged and dropped"), "will drag and drop");
}

#[test]
fn a_solid_phrasal_verb_comes_apart() {
    check(
        past_tense,
        "layout > laid out; failover > failed over; plugin > plugged in; spinup > spun up",
    );
    check(
        past_tense,
        "piggyback > piggybacked; discover > discovered; button > buttoned; scout > scouted",
    );
}
