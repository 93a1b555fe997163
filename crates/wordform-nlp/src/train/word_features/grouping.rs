//! Groups word vectors by direction: k-means, and then k-means within each group.

use std::ops::RangeInclusive;

use crate::model::lexicon::BRANCH_BITS;
use crate::model::{Rng, dot};

const BRANCHES: usize = 1 << BRANCH_BITS;
const ROUNDS: usize = 8;
/// Smaller groups would share too little between words.
const SMALLEST_GROUP: usize = 8;

/// Each vector's class: its broad group, from 1, in the high bits, and its narrow one in the low.
pub(super) fn classes(vectors: &[&[f32]]) -> Vec<u16> {
    let points: Vec<_> = vectors.iter().map(|vector| unit(vector.to_vec())).collect();
    let (mut classes, mut rng) = (vec![0; points.len()], Rng::new(0));
    let everything: Vec<_> = (0..points.len()).collect();
    for (broad, members) in (1..).zip(split(&points, &everything, 2..=BRANCHES - 1, &mut rng)) {
        for (narrow, members) in (0..).zip(split(&points, &members, 1..=BRANCHES, &mut rng)) {
            members.iter().for_each(|&member| classes[member] = broad << BRANCH_BITS | narrow);
        }
    }
    classes
}

fn unit(mut vector: Vec<f32>) -> Vec<f32> {
    let length = dot(&vector, &vector).sqrt().max(f32::MIN_POSITIVE);
    vector.iter_mut().for_each(|value| *value /= length);
    vector
}

/// Divides `members` into groups, whose number is at first within `counts`.
fn split(
    points: &[Vec<f32>],
    members: &[usize],
    counts: RangeInclusive<usize>,
    rng: &mut Rng,
) -> Vec<Vec<usize>> {
    let mut starts = members.to_vec();
    rng.shuffle(&mut starts);
    starts.truncate((members.len() / SMALLEST_GROUP).clamp(*counts.start(), *counts.end()));
    let mut groups: Vec<_> = starts.into_iter().map(|member| vec![member]).collect();
    for _ in 0..ROUNDS {
        let centres: Vec<_> = groups.iter().map(|group| centre(points, group)).collect();
        groups.iter_mut().for_each(Vec::clear);
        for &member in members {
            let likeness = centres.iter().map(|centre| dot(centre, &points[member])).enumerate();
            let nearest = likeness.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(group, _)| group);
            groups[nearest].push(member);
        }
        groups.retain(|group| !group.is_empty());
    }
    groups
}

fn centre(points: &[Vec<f32>], group: &[usize]) -> Vec<f32> {
    let mut sum = vec![0.0; points[0].len()];
    for &member in group {
        sum.iter_mut().zip(&points[member]).for_each(|(sum, value)| *sum += value);
    }
    unit(sum)
}
