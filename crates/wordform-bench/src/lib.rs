//! The stopwatch that the benchmarks share.

use std::time::Duration;

use cpu_time::ThreadTime;

/// The best time of each rival over `rounds` rounds.
///
/// Rivals take turns and are timed by the thread's CPU time, so that other work on the
/// machine favours none of them.
pub fn race<const N: usize>(rounds: usize, mut rivals: [&mut dyn FnMut(); N]) -> [Duration; N] {
    let mut best = [Duration::MAX; N];
    for _ in 0..rounds {
        for (rival, best) in rivals.iter_mut().zip(&mut best) {
            let start = ThreadTime::now();
            rival();
            *best = start.elapsed().min(*best);
        }
    }
    best
}

/// Nanoseconds for each of `count` items.
pub fn nanos_each(time: Duration, count: usize) -> f64 {
    time.as_secs_f64() * 1e9 / count as f64
}
