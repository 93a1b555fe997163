//! The words benchmark.

fn main() {}
