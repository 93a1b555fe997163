//! Annotates sentences on all cores, and writes the results in input order.

use std::io::Write;
use std::sync::mpsc;
use std::{iter, panic, thread};

use anyhow::Result;
use rayon::prelude::*;
use wordform_nlp::{Error, NameMemory, Pipeline, Sentence};

/// How many slots the queue of sentences has for each core.
const SLOTS_PER_CORE: usize = 256;
/// A sentence takes one extra slot for every this many bytes, so that long sentences cannot make
/// the queue use unbounded memory.
const BYTES_PER_SLOT: usize = 512;

pub(super) fn write_each(
    sentences: impl Iterator<Item = Result<Sentence<'static>, Error>> + Send + 'static,
    pipeline: &Pipeline,
    out: &mut impl Write,
    format: impl Fn(usize, &Sentence<'static>) -> Result<String> + Sync,
) -> Result<()> {
    let slots = SLOTS_PER_CORE * rayon::current_num_threads();
    let (sender, queue) = mpsc::sync_channel(slots);
    // The thread is not scoped, because it may be blocked on input when the output closes, and
    // joining it would then hang.
    let reader = thread::spawn(move || {
        for (index, sentence) in sentences.enumerate() {
            let sentence = sentence?;
            let padding = iter::repeat_n(None, sentence.text().len() / BYTES_PER_SLOT);
            if iter::once(Some((index, sentence)))
                .chain(padding)
                .any(|slot| sender.send(slot).is_err())
            {
                break;
            }
        }
        Ok::<(), Error>(())
    });
    let mut memory = NameMemory::new(pipeline);
    // Each round takes whatever is waiting, so slow input is answered as it comes.
    while let Ok(first) = queue.recv() {
        let mut batch: Vec<_> =
            iter::once(first).chain(queue.try_iter()).take(slots).flatten().collect();
        batch.par_iter_mut().for_each(|(_, sentence)| pipeline.annotate_sentence(sentence));
        batch.iter_mut().for_each(|(_, sentence)| memory.revise(sentence));
        let results = batch.into_par_iter().map(|(index, sentence)| format(index, &sentence));
        out.write_all(results.collect::<Result<Vec<_>>>()?.concat().as_bytes())?;
        out.flush()?;
    }
    Ok(reader.join().unwrap_or_else(|payload| panic::resume_unwind(payload))?)
}
