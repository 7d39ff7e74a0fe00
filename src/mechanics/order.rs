//! Sorting, compiled once. The standard library's costs 3 kB of download for each type and comparison.

use std::cmp::Ordering;

/// Equal items keep their order.
pub fn sorted<T: Clone>(items: &[T], compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    places(items.len(), &|a, b| compare(&items[a], &items[b])).iter().map(|&place| items[place].clone()).collect()
}

pub fn ascending(values: &[f64]) -> Vec<f64> {
    sorted(values, f64::total_cmp)
}

fn places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_unstable_by(|a, b| compare(*a, *b).then(a.cmp(b)));
    places
}
