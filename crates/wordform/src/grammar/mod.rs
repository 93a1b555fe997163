//! The grammar functions.

#[derive(Clone, Debug, Default)]
pub(crate) struct Grammar {}

impl Grammar {
    pub(crate) const fn new() -> Self {
        Self {}
    }
}
