//! Runs the stages over a text.

/// The stages that turn a text into a document.
#[derive(Clone, Debug, Default)]
pub struct Pipeline {}
