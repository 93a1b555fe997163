//! A change to the end of a word.

/// Cuts letters from the end of a word, or doubles the last one, and then adds an ending.
///
/// Tables write it as a digit or `+`, then the ending: `2ves` makes `knives` and `+ed` `stopped`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Edit<'a> {
    pub(crate) cut: usize,
    pub(crate) doubles: bool,
    pub(crate) ending: &'a str,
}

impl<'a> Edit<'a> {
    pub(crate) const NONE: Self = Self::new(0, "");

    pub(crate) const fn new(cut: usize, ending: &'a str) -> Self {
        Self { cut, doubles: false, ending }
    }

    pub(crate) const fn doubling(ending: &'a str) -> Self {
        Self { cut: 0, doubles: true, ending }
    }

    #[inline]
    pub(crate) fn read(column: &'a str) -> Self {
        match column.as_bytes().first() {
            Some(b'+') => Self::doubling(&column[1..]),
            Some(digit @ b'0'..=b'9') => Self::new(usize::from(digit - b'0'), &column[1..]),
            _ => Self::NONE,
        }
    }

    #[inline]
    pub(crate) fn is_none(self) -> bool {
        self.cut == 0 && self.ending.is_empty()
    }

    /// The edited form of an ASCII `word`, in one allocation.
    #[inline]
    pub(crate) fn apply(self, word: &str) -> String {
        let stem = &word[..word.len().saturating_sub(self.cut)];
        let mut edited = String::with_capacity(stem.len() + self.ending.len() + 1);
        edited.push_str(stem);
        if self.doubles {
            edited.extend(stem.chars().next_back());
        }
        edited.push_str(self.ending);
        edited
    }
}
