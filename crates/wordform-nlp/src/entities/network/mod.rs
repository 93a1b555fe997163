//! A small neural network that gives a second opinion where the linear model is in doubt.
//!
//! Each word becomes a row of numbers: its stored vector, then the sum of a learnt row for each of
//! its traits (shape, ending, tag and so on). To judge `Stripe` in "We work at Stripe", the rows of
//! the words around it are laid end to end and passed through one hidden layer. The result is a
//! score for each label, which is added to the linear model's.
//!
//! All arithmetic is in whole numbers, so every platform gives the same answer.

pub(crate) mod inputs;

use self::inputs::{Context, SLOTS};
use super::scheme::OUTSIDE;
use crate::Error;
use crate::model::{Bytes, Reader, SCALE, Table, Word, damaged};

/// The lengths of the two parts of a word's row.
pub(crate) const VECTOR: usize = 32;
pub(crate) const TRAIT: usize = 32;
pub(crate) const WORD: usize = VECTOR + TRAIT;
pub(crate) const INPUT: usize = SLOTS * WORD;
pub(crate) const HIDDEN: usize = 128;
/// Traits are hashed into this many rows.
pub(crate) const TRAIT_ROWS: usize = 1 << 14;

/// The fixed-point scale: the integer that stands for 1.0 in a word's row, a hidden unit and an
/// output weight.
pub(crate) const ONE: i32 = 64;
/// The same in the hidden layer's weights, which are smaller.
pub(crate) const HIDDEN_ONE: i32 = 256;
/// A vector's numbers are stored in four bits, each of which picks one of these many levels.
pub(crate) const LEVELS: usize = 16;

/// Whether the linear model is less than `margin` units of log-probability sure that a word is in
/// no name.
pub(crate) fn is_in_doubt(scores: &[i16], margin: i16) -> bool {
    let best_inside = scores[OUTSIDE + 1..].iter().copied().max().unwrap_or(i16::MIN);
    scores[OUTSIDE].saturating_sub(best_inside) < margin * SCALE as i16
}

/// Whether to run the network, which is slow, on a word. Most names have a capital or are rare, so
/// it runs on those words even when the linear model leans slightly against a name.
pub(crate) fn is_worth_asking(word: &Word, scores: &[i16]) -> bool {
    is_in_doubt(scores, if word.is_capitalised() || word.entry.cluster() == 0 { 2 } else { 0 })
}

pub(crate) struct Network {
    /// The number of each word's vector, from 1.
    words: Table,
    vectors: Bytes,
    levels: [i16; LEVELS],
    traits: Bytes,
    hidden: Vec<[i16; INPUT]>,
    output: Vec<[i16; HIDDEN]>,
}

impl Network {
    pub(crate) fn read(reader: &mut Reader, labels: usize) -> Result<Self, Error> {
        let (words, vectors) = (Table::read(reader)?, reader.bytes()?);
        let (levels, traits) = (matrix::<LEVELS>(reader, 1)?[0], reader.bytes()?);
        if traits.len() != TRAIT_ROWS * TRAIT {
            return Err(damaged("its network's traits have the wrong size"));
        }
        let (hidden, output) = (matrix(reader, HIDDEN)?, matrix(reader, labels)?);
        Ok(Self { words, vectors, levels, traits, hidden, output })
    }

    /// Adds the network's score for each label of the word `at`. `rows` keeps the words' rows
    /// between calls, since neighbours share most of them.
    pub(crate) fn add_scores(
        &self,
        context: &Context<'_>,
        at: usize,
        rows: &mut Vec<Option<[i16; WORD]>>,
        scores: &mut [i16],
    ) {
        rows.resize(context.words.len(), None);
        let input =
            context.slots(at).map(|at| *rows[at].get_or_insert_with(|| self.row(context, at)));
        let mut hidden = [0; HIDDEN];
        for (unit, weights) in hidden.iter_mut().zip(&self.hidden) {
            *unit =
                (dot(weights, input.as_flattened()) / HIDDEN_ONE).clamp(0, i16::MAX.into()) as i16;
        }
        for (score, weights) in scores.iter_mut().zip(&self.output) {
            let opinion = dot(weights, &hidden) / ONE * SCALE as i32 / ONE;
            *score = score.saturating_add(opinion.clamp(-4096, 4096) as i16);
        }
    }

    fn row(&self, context: &Context<'_>, at: usize) -> [i16; WORD] {
        let mut row = [0; WORD];
        let (vector, sums) = row.split_at_mut(VECTOR);
        let number = (self.words.view().get(context.words[at].key) as usize).checked_sub(1);
        if let Some(packed) =
            number.and_then(|at| self.vectors.as_chunks::<{ VECTOR / 2 }>().0.get(at))
        {
            for (pair, &byte) in vector.as_chunks_mut().0.iter_mut().zip(packed) {
                *pair = [byte & 15, byte >> 4].map(|level| self.levels[usize::from(level)]);
            }
        }
        let traits = self.traits.as_chunks::<TRAIT>().0;
        for number in context.traits(at) {
            let weights = &traits[usize::from(number)];
            sums.iter_mut().zip(weights).for_each(|(sum, &weight)| *sum += i16::from(weight as i8));
        }
        row
    }
}

/// Reads rows of signed bytes. They are widened once here, and not at each use.
fn matrix<const N: usize>(reader: &mut Reader, rows: usize) -> Result<Vec<[i16; N]>, Error> {
    let bytes = reader.bytes()?;
    if bytes.len() != rows * N {
        return Err(damaged("a layer of its network has the wrong size"));
    }
    Ok(bytes.as_chunks::<N>().0.iter().map(|row| row.map(|byte| i16::from(byte as i8))).collect())
}

/// In blocks of 32, the compiler multiplies eight pairs at once, which is over twice as quick as
/// one long loop.
#[inline]
fn dot(weights: &[i16], values: &[i16]) -> i32 {
    let block = |(weights, values): (&[i16; 32], &[i16; 32])| {
        let products = weights.iter().zip(values).map(|(&a, &b)| i32::from(a) * i32::from(b));
        products.fold(0, i32::wrapping_add)
    };
    weights.as_chunks().0.iter().zip(values.as_chunks().0).map(block).fold(0, i32::wrapping_add)
}
