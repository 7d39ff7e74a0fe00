//! A sorted copy of a slice, for the page.

use std::cmp::Ordering;

pub fn sorted<T: Clone>(items: &[T], compare: impl Fn(&T, &T) -> Ordering) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort_by(compare);
    items
}
