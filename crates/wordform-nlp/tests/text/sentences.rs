use wordform_nlp::split::{
    Language, PunktLearner, PunktSegmenter, Readability, Segmenter, Splitter,
};

/// Each case marks the gaps between its sentences with `¦`.
#[track_caller]
fn check(segmenter: &dyn Splitter, cases: &[&str]) {
    let wrong: Vec<_> = cases
        .iter()
        .filter_map(|case| {
            let text = case.replace('¦', "");
            let found = segmenter.split(&text);
            (!case.split('¦').map(str::trim).eq(found.iter().copied()))
                .then(|| format!("{found:?}"))
        })
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[track_caller]
fn english(cases: &[&str]) {
    check(&Segmenter::new(), cases);
}

#[test]
fn abbreviations() {
    english(&[
        "Mrs. Roe met Prof. Wu and Gen. Diaz.¦ They talked.",
        "We live on Elm St.¦ It is quiet.",
        "Acme Inc. CEO Jo Roe resigned.",
        "She joined Acme Corp.¦ The pay is good.",
        "Bring pens, paper, etc.¦ Lunch is free.",
        "Bring pens, paper, etc. and a coat.",
        "Use a fruit, e.g. Cox apples.",
        "See fig. 3 and no. 12 in vol. II.",
        "I said no.¦ Nobody listened.",
        "The wait was 30 ms.¦ Users noticed.",
        "We sat in the sun.¦ Bob slept.",
        "It opened on Jan. 5 and shut on Sat. 9 March.",
        "Roe v. Wade was cited.",
        "The U.S. Senate met.¦ He left the U.K.¦ She stayed.",
        "In the U.S. The Times costs more.",
        "He has a Ph.D.¦ She does not.",
        "It weighs approx. five tons.",
        "The mgmt. team agreed.",
        "J. R. R. Tolkien and E\u{301}. Zola wrote books.",
        "We chose plan B.¦ Bob agreed.",
        "We asked Prof. So about it.",
        "He is taller than I.¦ Bob is not.",
    ]);
}

#[test]
fn times() {
    english(&[
        "We left at 6 p.m.¦ Jo stayed.",
        "We left at 6 p.m. Friday and flew home.",
        "It starts at 9 a.m. EST every day.",
        "By 9 a.m. Jo had left.",
    ]);
}

#[test]
fn quotations_and_brackets() {
    english(&[
        "\"Why?\" she asked.¦ Nobody knew.",
        "“Why?” Tom asked.¦ Nobody knew.",
        "\"Stop!\"¦ The car stopped.",
        "He said \"Go. Now.\" and left.",
        "It works (try it. It is free) on phones.",
        "It failed.¦ (Nobody knew why.)¦ We went home.",
        "He ate ten (yes, ten!) pies.",
        "She won on Jeopardy! Masters last year.",
        "It is **done.**¦ _Next_ comes the test.",
        "<p>One is here.</p>¦\n<p>Two is there.</p>",
        "It was proved.[12]¦ Others agreed. [3]¦ Few did not.",
    ]);
}

#[test]
fn ellipses_and_smileys() {
    english(&[
        "Well... maybe not.",
        "It ended…¦ Nobody clapped.",
        "Well... I doubt it.",
        "It was . . . odd.",
        "That is all. . . .",
        "Great work! :)¦ See you soon. 🎉¦ Bye.",
    ]);
}

#[test]
fn technical_text() {
    english(&[
        "Call System.Console or Array.From here.¦ It returns 3.14.",
        "Open config.toml.¦ Then run v1.2.3.",
        "Visit https://example.com/a.b?c=D.¦ Mail Jo.The@example.com.",
        "It is built on .NET and Node.js.¦ iPhones run it too.",
        "It was late.¦The shop was shut.",
    ]);
}

#[test]
fn layout() {
    english(&[
        "No stop here¦\n\nNor here",
        "We went to\nParis with\r\nThe Band last year.",
        "This line is long enough to have been wrapped by an editor near\nLondon in the spring.",
        "# Install¦\nrun the script.",
        "Getting Started¦\nThe tool is small.",
        "You need:¦\n- a pen¦\n- some paper¦\n1. First step¦\n2. Second step",
        "1. Turn to page 2.¦ Read it.",
        "A. Roe and B. Wu wrote it.",
        "Dear Ms Roe,¦\nThank you for writing.¦\nRegards,¦\nJo",
        "Hi, I am Jo.¦ Thanks, Sam",
        "The ________ is red.",
        "red¦\ngreen¦\nblue",
    ]);
}

#[test]
fn careless_and_other_scripts() {
    english(&[
        "it broke.¦ fix it?¦ thanks",
        "STOP NOW.¦ GO HOME.",
        "今日は晴れ。¦明日は雨！¦本当？",
        "Это дом.¦ Он большой.",
    ]);
}

#[test]
fn spanish_and_french() {
    check(
        &Segmenter::for_language(Language::Spanish),
        &[
            "El Dr. Ruiz vive en EE. UU. desde 2001.¦ ¿Lo sabías?¦ ¡Claro!",
            "Véase la pág. 12, p. ej. el mapa.",
            "¿Vienes? preguntó ella.",
            "Gracias a Ud.¦ ¿Quiere café?",
        ],
    );
    check(
        &Segmenter::for_language(Language::French),
        &[
            "MM. Roux et Petit sont là.¦ Mme Roy aussi.",
            "Il a dit : « Viens ! »¦ Elle est venue.",
            "« Pourquoi\u{a0}? » demanda-t-il.",
            "Il est né en 52 av. J.-C.¦ C’est loin.",
        ],
    );
}

#[test]
fn an_unknown_language_is_named() {
    assert!("xx".parse::<Language>().unwrap_err().to_string().contains("`xx`"));
}

#[test]
fn punkt_learns_abbreviations_but_not_last_words() {
    let text = "The hall was let to Cllr. Roe for the day. Rain fell all day and the roof let it in. \
        We told Cllr. Wu about the roof. A quote came from the bldr. who made the roof. It was high. \
        Then Cllr. Ito asked the bldr. for a new quote. The new quote was high too.";
    let segmenter = PunktSegmenter::learn(text);
    assert_eq!(segmenter.abbreviations(), ["bldr", "cllr"]);
    check(&segmenter, &["Ask Cllr. Diaz.¦ Pay the bldr.¦ New slates are dear."]);
}

#[test]
fn punkt_learns_what_follows_ordinals() {
    let mut learner = PunktLearner::default();
    learner.read("Wir kommen am 3. Mai an. Im Mai ist es warm. Am 9. Mai fahren wir.");
    check(&learner.build(), &["Er kam am 12. Mai nach Bonn."]);
}

#[test]
fn excerpts_keep_the_space_between_sentences() {
    let segmenter = Segmenter::new();
    assert_eq!(segmenter.excerpt(" One.\n\nTwo. Three.", 2), "One.\n\nTwo.");
    assert_eq!(segmenter.excerpt("One. Two. ", 9), "One. Two.");
    assert_eq!(segmenter.excerpt("One.", 0), "");
}

#[test]
fn readability_follows_the_published_formulas() {
    let scores = Readability::new("The cat sat on the mat.");
    assert!((scores.flesch() - 116.145).abs() < 1e-9);
    assert!((scores.flesch_kincaid() + 1.45).abs() < 1e-9);
    assert!((scores.coleman_liau() + 4.0733).abs() < 1e-3);
    let empty = Readability::new(" ... ");
    assert_eq!((empty.sentences(), empty.flesch(), empty.minutes()), (0, 0.0, 0.0));
}
