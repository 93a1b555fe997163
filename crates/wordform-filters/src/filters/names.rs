//! The names filters.

use super::prelude::*;

pub(super) static FILTERS: &[Filter] = &[];
