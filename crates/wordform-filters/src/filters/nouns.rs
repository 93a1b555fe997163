//! The nouns filters.

use super::prelude::*;

pub(super) static FILTERS: &[Filter] = &[];
