//! Reads data files.
