//! Random choices that are the same on every run.

/// Knuth's linear congruential generator.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// A number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f32 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f32 / (1 << 24) as f32
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[(f64::from(self.fraction()) * items.len() as f64) as usize]
    }
}
