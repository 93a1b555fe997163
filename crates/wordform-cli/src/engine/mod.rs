//! One wrapper over the three engines.
