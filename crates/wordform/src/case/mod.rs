//! Case conversions, titles and the acronyms that they respect.

mod acronyms;
mod known;

pub(crate) use acronyms::Acronyms;
