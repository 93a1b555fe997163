//! The identifiers filters.

use super::prelude::*;

pub(super) static FILTERS: &[Filter] = &[];
