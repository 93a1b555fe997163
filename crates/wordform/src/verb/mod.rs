//! The verb functions.
