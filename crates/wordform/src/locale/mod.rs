//! The locale functions.

#[derive(Clone, Debug, Default)]
pub(crate) struct Locale {}

impl Locale {
    pub(crate) const fn new() -> Self {
        Self {}
    }
}
