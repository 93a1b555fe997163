//! Turns trained weights into the bytes that [`Weights`](super::Weights) reads.

use super::Writer;
use super::table::Table;
use super::weights::{FULL_ROW, LANES};

const SLOT_BYTES: f32 = 8.6;

/// One feature's trained weights.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row<'a> {
    pub(crate) feature: u64,
    /// One for each class.
    pub(crate) weights: &'a [f32],
    /// How much an error in these weights matters: how often the feature occurs will do.
    pub(crate) importance: f32,
}

/// Writes `rows` in about `max_bytes` at most, with each weight multiplied by `scale` and held
/// to ±127. Rows that matter least are cut to their three largest weights, or left out.
pub(crate) fn write_weights(
    writer: &mut Writer,
    classes: usize,
    rows: &[Row<'_>],
    scale: f32,
    max_bytes: usize,
) {
    let quantise = |weight: f32| (weight * scale).round().clamp(-127.0, 127.0) as i8 as u8;
    let options: Vec<_> = rows.iter().map(|row| RowLosses::of(row, scale)).collect();
    let price = lowest_price(&options, classes, max_bytes);
    let (mut entries, mut full_rows) = (Vec::new(), Vec::new());
    for (row, options) in rows.iter().zip(&options) {
        match options.best(price, classes) {
            Form::Absent => {}
            Form::Short => {
                let pair =
                    |class: usize| class as u64 | u64::from(quantise(row.weights[class])) << 8;
                let value = options
                    .largest
                    .iter()
                    .flatten()
                    .fold(0, |value, &class| value << 16 | pair(usize::from(class)));
                entries.push((row.feature, value));
            }
            Form::Full => {
                entries.push((row.feature, (full_rows.len() as u64) << 16 | u64::from(FULL_ROW)));
                full_rows.extend(row.weights.iter().map(|&weight| quantise(weight)));
            }
        }
    }
    // Rows are read in whole blocks of `LANES`, so the last one needs padding after it.
    full_rows.extend([0; LANES]);
    writer.number(classes);
    Table::write(writer, entries);
    writer.bytes(&full_rows);
}

#[derive(Clone, Copy)]
enum Form {
    Absent,
    Short,
    Full,
}

impl Form {
    fn bytes(self, classes: usize) -> f32 {
        match self {
            Self::Absent => 0.0,
            Self::Short => SLOT_BYTES,
            Self::Full => SLOT_BYTES + classes as f32,
        }
    }
}

/// What each way of storing a row would lose, as weighted squared error.
struct RowLosses {
    largest: [Option<u8>; 3],
    loss_if_absent: f32,
    loss_if_short: f32,
}

impl RowLosses {
    fn of(row: &Row<'_>, scale: f32) -> Self {
        let size = |class: usize| (row.weights[class] * scale).round().powi(2);
        let mut sizes: Vec<_> = (0..row.weights.len()).map(|class| (size(class), class)).collect();
        sizes.retain(|&(size, _)| size > 0.0);
        sizes.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut fitting = sizes.iter().filter(|&&(_, class)| class < usize::from(FULL_ROW));
        let largest = std::array::from_fn(|_| fitting.next().map(|&(_, class)| class as u8));
        let all: f32 = sizes.iter().map(|&(size, _)| size).sum();
        let kept: f32 = largest.iter().flatten().map(|&class| size(class.into())).sum();
        let (loss_if_absent, loss_if_short) = (all * row.importance, (all - kept) * row.importance);
        Self { largest, loss_if_absent, loss_if_short }
    }

    /// The form with the least sum of loss and size, where each byte counts as `price` of loss.
    fn best(&self, price: f32, classes: usize) -> Form {
        let short = self.loss_if_short + price * Form::Short.bytes(classes);
        let full = price * Form::Full.bytes(classes);
        if self.loss_if_absent <= short.min(full) {
            Form::Absent
        } else if short <= full {
            Form::Short
        } else {
            Form::Full
        }
    }
}

/// The lowest price of a byte at which the rows fit, by bisection.
fn lowest_price(rows: &[RowLosses], classes: usize, max_bytes: usize) -> f32 {
    let fits = |price: f32| {
        let bytes = rows.iter().map(|row| f64::from(row.best(price, classes).bytes(classes)));
        bytes.sum::<f64>() <= max_bytes as f64
    };
    if fits(0.0) {
        return 0.0;
    }
    let (mut low, mut high) = (1e-6_f32, 1e12_f32);
    for _ in 0..20 {
        let middle = (low * high).sqrt();
        *(if fits(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}
