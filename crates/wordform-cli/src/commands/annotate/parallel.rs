//! Annotates sentences on all cores, and writes the results in input order.

use std::io::Write;
use std::sync::mpsc;
use std::{iter, panic, thread};

use anyhow::Result;
use rayon::prelude::*;
use wordform_nlp::{Error, NameMemory, Pipeline, Sentence};

/// The places in the queue, for each core.
const PLACES: usize = 256;
/// A sentence takes one more place for each run of this many bytes, so that memory stays bounded.
const BYTES_A_PLACE: usize = 512;

pub(super) fn write_each(
    sentences: impl Iterator<Item = Result<Sentence<'static>, Error>> + Send + 'static,
    pipeline: &Pipeline,
    out: &mut impl Write,
    format: impl Fn(usize, &Sentence<'static>) -> Result<String> + Sync,
) -> Result<()> {
    let places = PLACES * rayon::current_num_threads();
    let (sender, queue) = mpsc::sync_channel(places);
    // Not scoped: when the output is closed, this thread may be waiting for input that never comes.
    let reader = thread::spawn(move || {
        for (index, sentence) in sentences.enumerate() {
            let sentence = sentence?;
            let padding = iter::repeat_n(None, sentence.text().len() / BYTES_A_PLACE);
            if iter::once(Some((index, sentence)))
                .chain(padding)
                .any(|place| sender.send(place).is_err())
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
            iter::once(first).chain(queue.try_iter()).take(places).flatten().collect();
        batch.par_iter_mut().for_each(|(_, sentence)| pipeline.annotate_sentence(sentence));
        batch.iter_mut().for_each(|(_, sentence)| memory.revise(sentence));
        let results = batch.into_par_iter().map(|(index, sentence)| format(index, &sentence));
        out.write_all(results.collect::<Result<Vec<_>>>()?.concat().as_bytes())?;
        out.flush()?;
    }
    Ok(reader.join().unwrap_or_else(|payload| panic::resume_unwind(payload))?)
}
