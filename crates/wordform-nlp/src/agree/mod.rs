//! The agree stage.
