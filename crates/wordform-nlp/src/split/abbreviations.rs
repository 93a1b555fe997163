//! The abbreviations of each language, by what may follow them.

use super::word_list::WordList;

/// How a word with a full stop after it behaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Abbreviation {
    /// Never ends a sentence, since something must follow it: `e.g.`, `vs.`, `Mrs.`
    Leading,
    /// Often stands before a name, so it ends a sentence only if the next word is not one: `St.`,
    /// `U.S.`
    BeforeName,
    /// Ends a sentence whenever a capital follows: `etc.`, `lbs.`
    Trailing,
    /// An ordinary word, unless a number follows: `no.`, `fig.`
    BeforeNumber,
}

pub(super) struct Abbreviations {
    leading: WordList,
    /// Titles that are other words in lower case, such as `ms` and `gen`.
    capitalised: WordList,
    before_name: WordList,
    trailing: WordList,
    before_number: WordList,
}

impl Abbreviations {
    /// The kind of a word, given without its last full stop.
    pub fn get(&self, word: &str) -> Option<Abbreviation> {
        let mut letters = word.chars();
        let is_capitalised =
            letters.next().is_some_and(char::is_uppercase) && !letters.any(char::is_uppercase);
        if self.leading.contains(word) {
            Some(Abbreviation::Leading)
        } else if self.trailing.contains(word) {
            Some(Abbreviation::Trailing)
        } else if self.before_name.contains(word)
            || is_capitalised && (self.capitalised.contains(word) || is_letter(word))
            || is_dotted(word)
        {
            Some(Abbreviation::BeforeName)
        } else {
            (self.before_number.contains(word) || is_letter(word))
                .then_some(Abbreviation::BeforeNumber)
        }
    }
}

/// One letter, with any accents.
pub(super) fn is_letter(word: &str) -> bool {
    let mut letters = word.chars();
    letters.next().is_some_and(|c| c.is_uppercase() || c.is_lowercase())
        && letters.all(super::chars::is_attached)
}

/// Letters with stops between them, as in `U.S`, `Ph.D` and `a.m`.
pub(super) fn is_dotted(word: &str) -> bool {
    let is_short = |part: &str| {
        is_letter(part)
            || part.len() <= 4
                && part.starts_with(char::is_uppercase)
                && part.chars().all(char::is_alphabetic)
    };
    word.contains('.') && word.split('.').all(is_short) && word.split('.').any(is_letter)
}

pub(super) static ENGLISH: Abbreviations = Abbreviations {
    leading: WordList::new(
        "e.g i.e eg cf viz vs a.k.a mr mrs messrs mme mlle mmes msgr attn approx incl excl esp p.s p.p.s
         n.b drs prof profs lt capt cpt sgt cpl pvt cmdr cdr supt insp engr ing smt revd rt lieut",
    ),
    capitalised: WordList::new(
        "ms mx eng adv arch gen col rep reps sen sens rev hon fr br pres sec adm maj det ens gov dir ed eds
         sat sun wed mon mar jan ala ariz calif colo conn fla ga ind kan kans ky la md mich minn mo
         mont neb nev okla pa tenn tex va vt wis wyo ont que",
    ),
    before_name: WordList::new(
        "dr st sts ste mt mts ft pt brig amb
         atty asst assoc govt dept univ natl intl inst jr sr esq inc corp co ltd pty pte ltda sdn bhd cia cie bros cos mfg assn
         ave blvd rd hwy ln bldg apt rte feb apr jun jul aug sep sept oct nov dec tue tues thu thur
         thurs fri al ph resp ibid op.cit",
    ),
    trailing: WordList::new(
        "etc ect lb lbs oz qt tbsp tsp yd yds sq hr hrs mins secs yr yrs wk wks mos pkg pcs doz misc avg
         amt acct appt spp subsp cont'd contd seq",
    ),
    before_number: WordList::new(
        "no nos nr n° nº num fig figs eq eqs eqn art arts ch chap chaps sec sect para par pp pg pgs vol
         vols ver ed eds ref refs tab tbl ex ext tel fax mob rm fl ca est min max op pl ll ff
         app suppl def thm prop lem cor alg jan mar in cit",
    ),
};

pub(super) static SPANISH: Abbreviations = Abbreviations {
    leading: WordList::new(
        "sr sra sres sras srta dr dra dres dña lic lcdo lcda ing arq prof profa excmo excma ilmo ilma sto
         sta gral cnel tte mons pdte ej p.ej v.gr vs cf cfr aprox avda av atte",
    ),
    capitalised: WordList::new("fr pza col ed dir"),
    before_name: WordList::new(
        "ud uds vd vds ee uu ee.uu aa cc jj oo rr hh cía hnos ltda dpto depto admón univ prov apdo ctra
         al ibíd ene feb abr jun jul sep sept oct nov dic",
    ),
    trailing: WordList::new("etc izq izda dcha dcho ptas cts hs hrs máx mín sig sigs ss"),
    before_number: WordList::new(
        "pág págs pp núm nro no n° nº art arts cap caps vol vols fig figs tel teléf ed ref mar ago min",
    ),
};

pub(super) static FRENCH: Abbreviations = Abbreviations {
    leading: WordList::new("mme mmes mlle mlles mgr dr pr cf c.-à-d p.ex vs env"),
    capitalised: WordList::new("me"),
    before_name: WordList::new(
        "mm st ste av apr bd boul cie dép dir éd coll trad univ prof al ibid ex janv févr avr juill juil oct
         nov déc",
    ),
    trailing: WordList::new("etc hab suiv sq sqq"),
    before_number: WordList::new("pp art chap ch vol fig no n° nº tél réf op cit min max sept"),
};
