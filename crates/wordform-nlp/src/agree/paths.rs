//! The combinators that the grammar is written in. Each extends every partial reading at once, and
//! keeps only the cheapest that reaches each word.

/// The most words that a sentence may have. A [`Path`] has a bit for each.
pub(super) const MAX_WORDS: usize = 128;

/// The kinds of sentence that differ in how their subject takes an article.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Style {
    #[default]
    Full,
    /// `There is a file.`
    Existential,
    /// `File deleted.`
    Headline,
}

/// A reading of the words before `at`.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Path {
    pub at: usize,
    /// How much it goes against the tagger, the parser and the dictionary.
    pub cost: i32,
    /// The cost as far as the main verb, once that is passed.
    pub doubt: Option<i32>,
    pub style: Style,
    /// The subject's first word.
    pub start: usize,
    /// Its head, if that is a noun.
    pub head: Option<usize>,
    /// A bit for each verb that agrees with it.
    pub verbs: u128,
}

impl Path {
    pub fn agreeing_verbs(self) -> impl Iterator<Item = usize> {
        (0..MAX_WORDS).filter(move |at| self.verbs >> at & 1 == 1)
    }
}

/// Readings in order of how far they reach.
#[derive(Clone, Debug, Default)]
pub(super) struct Paths(Vec<Path>);

impl Paths {
    pub fn starting_at(at: usize) -> Self {
        Self(vec![Path { at, ..Path::default() }])
    }

    pub fn iter(&self) -> impl Iterator<Item = &Path> {
        self.0.iter()
    }

    /// Adds a path if it is the cheapest so far to reach its word, and says whether it was. A tie
    /// goes to the earlier path.
    fn add(&mut self, path: Path) -> bool {
        match self.0.binary_search_by_key(&path.at, |known| known.at) {
            Ok(known) if self.0[known].cost <= path.cost => return false,
            Ok(known) => self.0[known] = path,
            Err(place) => self.0.insert(place, path),
        }
        true
    }

    /// Extends each path by every step that `steps` gives from its end. A step is a new end and a
    /// cost.
    pub fn then<I: IntoIterator<Item = (usize, i32)>>(&self, steps: impl Fn(usize) -> I) -> Self {
        let mut paths = Self::default();
        for path in &self.0 {
            for (at, cost) in steps(path.at) {
                paths.add(Path { at, cost: path.cost + cost, ..*path });
            }
        }
        paths
    }

    pub fn or(mut self, others: Self) -> Self {
        if self.0.is_empty() {
            return others;
        }
        for path in others.0 {
            self.add(path);
        }
        self
    }

    /// Applies `part`, or skips that work if there are no paths to extend.
    pub fn then_all(&self, part: impl Fn(&Self) -> Self) -> Self {
        if self.0.is_empty() { Self::default() } else { part(self) }
    }

    pub fn maybe(&self, part: impl Fn(&Self) -> Self) -> Self {
        self.clone().or(self.then_all(part))
    }

    /// Applies `part` zero or more times. It must consume at least one word.
    pub fn many(&self, part: impl Fn(&Self) -> Self) -> Self {
        let (mut all, mut newest) = (self.clone(), self.then_all(&part));
        loop {
            newest.0.retain(|&path| all.add(path));
            if newest.0.is_empty() {
                return all;
            }
            newest = part(&newest);
        }
    }

    pub fn with(mut self, change: impl Fn(&mut Path)) -> Self {
        self.0.iter_mut().for_each(change);
        self
    }

    pub fn cost(self, cost: i32) -> Self {
        self.with(|path| path.cost += cost)
    }

    pub fn keep(mut self, wanted: impl Fn(&Path) -> bool) -> Self {
        self.0.retain(wanted);
        self
    }
}
