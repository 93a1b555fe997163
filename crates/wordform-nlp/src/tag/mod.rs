//! The tag stage.
