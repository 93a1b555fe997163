//! Assigns names so that no two things in a scope share one.
//!
//! Names from the settings are granted first, and then those from the lock. The remaining requests
//! try their candidates in rounds, and any that is still unnamed gets a number.

use std::collections::HashMap;

use wordform::Inflector;

use crate::error::{Error, Quoted, Result};
use crate::language::{Language, Role};

/// Something that needs a name.
pub(super) struct NameRequest<'a> {
    /// How reports refer to it: `the table "users"`.
    pub(super) owner: String,
    /// Words to make the name from, best first.
    pub(super) candidates: Vec<String>,
    /// When two requests want the same name, the one with the lower rank gets it.
    pub(super) rank: u8,
    /// The name in the configuration, which beats the one in the lock.
    pub(super) chosen: Option<&'a String>,
    pub(super) locked: Option<&'a String>,
}

/// Windows cannot hold a file with one of these names, whatever its extension.
#[rustfmt::skip]
const DEVICES: &[&str] = &[
    "con", "prn", "aux", "nul",
    "com1", "com2", "com3", "com4", "com5", "com6", "com7", "com8", "com9",
    "lpt1", "lpt2", "lpt3", "lpt4", "lpt5", "lpt6", "lpt7", "lpt8", "lpt9",
];

pub(super) struct Scope<'a> {
    language: Language,
    role: Role,
    inflector: &'a Inflector,
    /// Each name that is taken, with the index of its request, or `None` if the generated code
    /// reserves it.
    holders: HashMap<String, Option<usize>>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(language: Language, role: Role, inflector: &'a Inflector) -> Self {
        let devices = DEVICES.iter().filter(|_| role == Role::Module);
        let reserved = language.reserved(role).iter().chain(devices);
        Self {
            language,
            role,
            inflector,
            holders: reserved.map(|&name| (name.to_owned(), None)).collect(),
        }
    }

    pub(super) fn name(&self, words: &str) -> Option<String> {
        self.language.name(words, self.role, self.inflector)
    }

    pub(super) fn reserve(&mut self, name: String) {
        self.holders.insert(name, None);
    }

    pub(super) fn is_reserved(&self, words: &str) -> bool {
        self.name(words).is_some_and(|name| self.holder(&name) == Some(None))
    }

    /// SQL and some file systems do not tell names apart by case.
    fn key(&self, name: &str) -> String {
        let bare =
            name.strip_prefix("r#").filter(|_| self.language != Language::Sql).unwrap_or(name);
        if self.language == Language::Sql || self.role == Role::Module {
            bare.to_lowercase()
        } else {
            bare.to_owned()
        }
    }

    fn holder(&self, name: &str) -> Option<Option<usize>> {
        self.holders.get(&self.key(name)).copied()
    }

    fn take(&mut self, name: String, request: usize) -> Option<String> {
        self.holders.insert(self.key(&name), Some(request));
        Some(name)
    }

    /// A name for each request, in order. Each clash adds a note of how it was resolved.
    pub(super) fn assign_names(
        mut self,
        requests: &[NameRequest<'_>],
        notes: &mut Vec<String>,
    ) -> Result<Vec<String>> {
        let mut names = vec![None; requests.len()];
        self.grant_chosen(requests, &mut names)?;
        self.grant_locked(requests, &mut names, notes);
        let open: Vec<usize> = (0..requests.len()).filter(|&at| names[at].is_none()).collect();
        let mut candidates = vec![Vec::new(); requests.len()];
        for &at in &open {
            candidates[at] =
                requests[at].candidates.iter().filter_map(|words| self.name(words)).collect();
        }
        for round in 0..candidates.iter().map(Vec::len).max().unwrap_or(0) {
            let bids = open.iter().filter(|&&at| names[at].is_none());
            let bids: Vec<_> =
                bids.filter_map(|&at| Some((at, candidates[at].get(round)?))).collect();
            self.grant_candidates(&bids, requests, &mut names);
        }
        let mut counts = HashMap::new();
        for &at in &open {
            if names[at].is_none() {
                let numbered = self.numbered(&requests[at], &mut counts);
                names[at] = self.take(numbered, at);
            }
        }
        let names: Vec<String> = names.into_iter().flatten().collect();
        for at in open {
            if let Some(candidate) =
                candidates[at].first().filter(|&candidate| *candidate != names[at])
            {
                let (owner, name) = (&requests[at].owner, &names[at]);
                notes.push(format!(
                    "named {owner} `{name}`, because `{candidate}` {}",
                    self.why_unavailable(candidate, requests)
                ));
            }
        }
        Ok(names)
    }

    fn why_unavailable(&self, name: &str, requests: &[NameRequest<'_>]) -> String {
        match self.holder(name) {
            Some(Some(holder)) => format!("is {}", requests[holder].owner),
            Some(None) => "is reserved".to_owned(),
            None => "would fit more than one".to_owned(),
        }
    }

    fn grant_chosen(
        &mut self,
        requests: &[NameRequest<'_>],
        names: &mut [Option<String>],
    ) -> Result<()> {
        for (at, request) in requests.iter().enumerate() {
            let Some(choice) = request.chosen else { continue };
            let refuse = |cause| {
                Error::new(format!("cannot name {} {}: it {cause}", request.owner, Quoted(choice)))
            };
            let name = self.language.chosen_name(choice, self.role, self.inflector);
            let name = name.ok_or_else(|| refuse("has no letter or digit".to_owned()))?;
            if self.holder(&name).is_some() {
                return Err(refuse(self.why_unavailable(&name, requests)));
            }
            names[at] = self.take(name, at);
        }
        Ok(())
    }

    fn grant_locked(
        &mut self,
        requests: &[NameRequest<'_>],
        names: &mut [Option<String>],
        notes: &mut Vec<String>,
    ) {
        for (at, request) in requests.iter().enumerate() {
            let Some(name) = request.locked.filter(|_| names[at].is_none()) else { continue };
            let cause = match self.holder(name) {
                _ if !self.language.allows(name, self.role) => "is not a legal name".to_owned(),
                Some(Some(_)) => self.why_unavailable(name, requests),
                // A locked name is kept even if it is reserved, so that reserving a new word
                // renames nothing in existing projects.
                Some(None) | None => {
                    names[at] = self.take(name.clone(), at);
                    continue;
                }
            };
            notes.push(format!(
                "{} loses its locked name {}, which {cause}",
                request.owner,
                Quoted(name)
            ));
        }
    }

    /// Runs one round, in which each free name goes to the request with the lowest rank. In a tie
    /// nobody gets it, so that `A+` and `A-` both move on and neither becomes plain `A`.
    fn grant_candidates(
        &mut self,
        bids: &[(usize, &String)],
        requests: &[NameRequest<'_>],
        names: &mut [Option<String>],
    ) {
        let mut best = HashMap::<String, (u8, usize)>::new();
        for &(at, name) in bids {
            let rank = requests[at].rank;
            let (top, count) = best.entry(self.key(name)).or_insert((rank, 0));
            if rank < *top {
                (*top, *count) = (rank, 0);
            }
            *count += usize::from(rank == *top);
        }
        for &(at, name) in bids {
            if best[&self.key(name)] == (requests[at].rank, 1) && self.holder(name).is_none() {
                names[at] = self.take(name.clone(), at);
            }
        }
    }

    /// The first usable candidate, with the lowest number that makes it free.
    fn numbered(&self, request: &NameRequest<'_>, counts: &mut HashMap<String, usize>) -> String {
        let first =
            request.candidates.iter().find_map(|words| Some((words.as_str(), self.name(words)?)));
        let (words, plain) =
            first.unwrap_or_else(|| ("unnamed", self.name("unnamed").unwrap_or_default()));
        let count = counts.entry(self.key(&plain)).or_insert(1);
        let escaped = (self.role == Role::Field && self.holder(&plain) == Some(None))
            .then(|| format!("{plain}_"));
        let mut name = escaped.unwrap_or(plain);
        while self.holder(&name).is_some() {
            *count += 1;
            name = self.name(&format!("{words}_{count}")).unwrap_or_else(|| format!("n{count}"));
        }
        name
    }
}
