//! The filters benchmark.

fn main() {}
