//! The split stage.
