//! Reads numbers and counts from a call.
