//! The case functions.

#[derive(Clone, Debug, Default)]
pub(crate) struct Acronyms {}

impl Acronyms {
    pub(crate) const fn new() -> Self {
        Self {}
    }
}
