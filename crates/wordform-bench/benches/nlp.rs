//! The nlp benchmark.

fn main() {}
