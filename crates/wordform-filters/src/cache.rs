//! Keeps what a filter builds from an argument, so that a loop builds it once.

use std::any::Any;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use crate::adapter::Value;

const CAPACITY: usize = 16;

type Entry = (Value<'static>, Arc<dyn Any + Send + Sync>);

/// The most recently built values, by their type and the argument that they were built from.
#[derive(Debug, Default)]
pub(crate) struct Cache(Mutex<VecDeque<Entry>>);

impl Cache {
    pub(crate) fn get_or_build<T: Any + Send + Sync, E>(
        &self,
        key: &Value<'_>,
        build: impl FnOnce() -> Result<T, E>,
    ) -> Result<Arc<T>, E> {
        // The lock is held while building, so that threads that need the same value build it only
        // once.
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut same_key = entries.iter().filter(|(known, _)| known == key);
        if let Some(found) = same_key.find_map(|(_, value)| Arc::clone(value).downcast().ok()) {
            return Ok(found);
        }
        let built = Arc::new(build()?);
        entries.truncate(CAPACITY - 1);
        entries.push_front((key.clone().into_owned(), built.clone()));
        Ok(built)
    }
}
