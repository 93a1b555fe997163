//! The number_words filters.

use super::prelude::*;

pub(super) static FILTERS: &[Filter] = &[];
