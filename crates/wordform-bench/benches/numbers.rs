//! The numbers benchmark.

fn main() {}
