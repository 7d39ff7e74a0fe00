//! Convex hulls in the plane.

/// The corners of the hull's upper side, from the least x to the greatest. Every point lies on or under it.
pub fn upper(mut points: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
    points.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1)));
    points.dedup_by_key(|point| point.0);
    let mut corners: Vec<(f64, f64)> = Vec::new();
    for next in points {
        while let [.., first, last] = corners[..]
            && (last.1 - first.1) * (next.0 - first.0) <= (next.1 - first.1) * (last.0 - first.0)
        {
            corners.pop();
        }
        corners.push(next);
    }
    corners
}

#[cfg(test)]
mod tests {
    #[test]
    fn points_under_a_chord_are_dropped() {
        let points = vec![(3.0, 1.0), (1.0, 0.0), (2.0, 1.4), (1.0, 2.0), (4.0, 0.0), (2.5, 3.0)];
        assert_eq!(super::upper(points), [(1.0, 2.0), (2.5, 3.0), (4.0, 0.0)]);
    }
}
