//! Elastic buckling of a ring in its own plane, built in at both ends.
//!
//! The ring is a chain of straight links with springs between them. The unknowns are the links' rotations, which must
//! leave the far abutment where it was, but for what the ring's own shortening takes up.

use super::JointForce;

const MOST_ITERATIONS: usize = 400;

/// The multiple of these forces at which the ring buckles, and the solve's residual.
///
/// `bending` and `axial` are the moduli for each, times the ring's width.
pub fn buckling_factor(joints: &[JointForce], bending: f64, axial: f64) -> (f64, f64) {
    let links: Vec<(f64, f64)> = joints
        .windows(2)
        .map(|ends| (ends[1].centre.0 - ends[0].centre.0, ends[1].centre.1 - ends[0].centre.1))
        .collect();
    let lengths: Vec<f64> = links.iter().map(|(run, rise)| run.hypot(*rise)).collect();
    let beside =
        |joint: usize| lengths[joint.saturating_sub(1)..(joint + 1).min(links.len())].iter().sum::<f64>() / 2.0;
    let springs: Vec<f64> = joints
        .iter()
        .enumerate()
        .map(|(index, joint)| bending * joint.thickness.powi(3) / 12.0 / beside(index))
        .collect();
    let softening: Vec<f64> = joints
        .windows(2)
        .zip(&lengths)
        .map(|(ends, length)| length * f64::midpoint(ends[0].normal, ends[1].normal).max(0.0))
        .collect();

    // A rotation moves the far end up by the link's run, and along by its rise.
    let (runs, rises): (Vec<f64>, Vec<f64>) = links.iter().copied().unzip();
    let gives = |along: &[f64]| -> f64 {
        along
            .iter()
            .zip(&lengths)
            .zip(joints)
            .map(|((part, length), joint)| part * part / length / (axial * joint.thickness))
            .sum()
    };
    let (by_runs, by_rises) = (rotations(&springs, &runs), rotations(&springs, &rises));
    let (up, along, both) =
        (dot(&runs, &by_runs) + gives(&rises), dot(&rises, &by_rises) + gives(&runs), dot(&runs, &by_rises));

    let mut shape: Vec<f64> =
        (0..links.len()).map(|index| (9.0 * index as f64 / links.len() as f64 + 1.0).sin()).collect();
    let (mut factor, mut change) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..MOST_ITERATIONS {
        let pushes: Vec<f64> = shape.iter().zip(&softening).map(|(turn, softening)| turn * softening).collect();
        let free = rotations(&springs, &pushes);
        let (gap_up, gap_along, determinant) = (dot(&runs, &free), dot(&rises, &free), up * along - both * both);
        let (lift, thrust) =
            ((along * gap_up - both * gap_along) / determinant, (up * gap_along - both * gap_up) / determinant);
        let next: Vec<f64> =
            (0..links.len()).map(|index| free[index] - lift * by_runs[index] - thrust * by_rises[index]).collect();
        let estimate = dot(&pushes, &shape) / dot(&pushes, &next);
        (change, factor) = ((factor / estimate - 1.0).abs(), estimate);
        shape = next.iter().map(|turn| turn * estimate).collect();
        if change < 1e-9 {
            break;
        }
    }
    (factor, change)
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The links' rotations under a couple on each. Both ends are held from turning, so the moments have one unknown.
fn rotations(springs: &[f64], couples: &[f64]) -> Vec<f64> {
    let passed = couples.iter().scan(0.0, |total, couple| {
        *total += couple;
        Some(*total)
    });
    let passed: Vec<f64> = [0.0].into_iter().chain(passed).collect();
    let flexibility: Vec<f64> = springs.iter().map(|spring| 1.0 / spring).collect();
    let at_start = dot(&passed, &flexibility) / flexibility.iter().sum::<f64>();
    let turn = |total: &mut f64, (passed, flexibility): (&f64, &f64)| {
        *total += (at_start - passed) * flexibility;
        Some(*total)
    };
    passed.iter().zip(&flexibility).scan(0.0, turn).take(couples.len()).collect()
}
