//! The extract benchmark.

fn main() {}
