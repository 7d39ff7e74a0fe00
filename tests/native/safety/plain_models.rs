//! Second opinions on plain masonry, which share no code with the product and use none of the codes' formulae.

use super::plain_rules::{BEARINGS, WALLS};
use crate::support::Link;

const STATIONS: usize = 20;

/// The moment over fd t², against curvature, for a section that takes no tension and yields at fd.
/// `load` is over fd t, and curvature is the difference of strain across the thickness, over the strain at yield.
pub fn moments_and_curvatures(load: f64) -> Vec<(f64, f64)> {
    // The integrals of stress, and of stress times strain, up to a strain.
    let force = |strain: f64| strain.clamp(0.0, 1.0).powi(2) / 2.0 + (strain - 1.0).max(0.0);
    let turning = |strain: f64| strain.clamp(0.0, 1.0).powi(3) / 3.0 + (strain.max(1.0).powi(2) - 1.0) / 2.0;
    let point = |step: i32| {
        let curvature = 1e-4 * 1.08_f64.powi(step);
        let across = |of: &dyn Fn(f64) -> f64, middle: f64| of(middle + curvature / 2.0) - of(middle - curvature / 2.0);
        let (mut low, mut high) = (-curvature, curvature + 1.0);
        for _ in 0..50 {
            let middle = f64::midpoint(low, high);
            if across(&force, middle) < load * curvature { low = middle } else { high = middle }
        }
        ((across(&turning, low) - low * across(&force, low)) / curvature.powi(2), curvature)
    };
    [(0.0, 0.0)].into_iter().chain((0..200).map(point)).collect()
}

/// Whether a pin-ended wall finds a bowed shape in which it stands. `applied` is the first-order moment up its height.
fn stands(load: f64, applied: &dyn Fn(f64) -> f64, slenderness: f64, stiffness: f64) -> bool {
    let (curve, step) = (moments_and_curvatures(load), 1.0 / STATIONS as f64);
    let curvature = |moment: f64| {
        let pair = curve.windows(2).find(|pair| pair[1].0 >= moment.abs())?;
        Some(
            moment.signum()
                * (pair[0].1 + (pair[1].1 - pair[0].1) * (moment.abs() - pair[0].0) / (pair[1].0 - pair[0].0)),
        )
    };
    let mut bow = [0.0; STATIONS + 1];
    for _ in 0..300 {
        let bent: Option<Vec<f64>> =
            (0..=STATIONS).map(|i| curvature(applied(i as f64 * step) + load * bow[i])).collect();
        let Some(bent) = bent.filter(|_| load < 1.0) else { return false };
        let influence = |i: usize, j: usize| (i.min(j) * (STATIONS - i.max(j))) as f64 * step.powi(3);
        let next: [f64; STATIONS + 1] = std::array::from_fn(|i| {
            (0..=STATIONS).map(|j| influence(i, j) * bent[j]).sum::<f64>() * slenderness.powi(2) / stiffness
        });
        if next.iter().zip(bow).all(|(next, last)| (next - last).abs() < 1e-5) {
            return true;
        }
        bow = next;
    }
    false
}

/// Dead loads from above and on each floor, imposed loads likewise, and wind.
fn load_factors(link: &Link) -> Vec<([f64; 3], [f64; 3], f64)> {
    let combinations: &[[f64; 3]] = match link.text("code") {
        Some("ec6") => &[[1.35, 1.5, 0.75], [1.35, 1.05, 1.5]],
        _ => &[[1.4, 1.6, 0.0], [1.4, 0.0, 1.4], [1.2, 1.2, 1.2]],
    };
    let arranged = |&[dead, imposed, wind]: &[f64; 3]| {
        (0..16).map(move |bits: usize| {
            let pick =
                |heavy: f64, light: f64| [0, 1, 2].map(|source| if bits >> source & 1 == 0 { heavy } else { light });
            (pick(dead, 0.9), pick(imposed, 0.0), if bits < 8 { wind } else { -wind })
        })
    };
    combinations.iter().flat_map(arranged).collect()
}

#[test]
fn a_wall_that_passes_stands_in_a_second_order_analysis() {
    let is_bare = |link: &&Link| {
        link.text("restraint") == Some("simple") && link.text("other_leaf").or(link.text("pier_t")).is_none()
    };
    let (mut tried, mut fallen_when_doubled) = (0, 0);
    for link in WALLS.iter().filter(is_bare) {
        let [t, height, fk] = ["t", "height", "fk"].map(|key| link.number(key));
        // BS 5628-1's masonry crushes at 1.1 times its design strength, which is the stress block behind its β.
        let (fd, stiffness) =
            if link.text("code") == Some("ec6") { (fk / 3.0, 1000.0) } else { (1.1 * fk / 3.5, 900.0 / 1.1) };
        let stands_under = |times: f64| {
            load_factors(link).into_iter().all(|(dead, imposed, wind)| {
                let mut load =
                    dead[0] * (link.number("gk") + 18.0 * t * height / 2000.0) + imposed[0] * link.number("qk");
                let mut at_top = 0.0;
                for (index, floor) in link.rows("floor").iter().enumerate() {
                    let force = dead[index + 1] * floor[0] + imposed[index + 1] * floor[1];
                    load += force;
                    at_top += [1.0, -1.0][index] * force * (t / 2.0 - floor[2] / 3.0);
                }
                let from_wind = 500.0 * wind * link.number("wk") * height * height;
                let moment = |up: f64| times * (at_top * up + from_wind * up * (1.0 - up)) / (fd * t * t);
                stands(times * load / (fd * t), &moment, 1000.0 * height / t, stiffness)
            })
        };
        assert!(stands_under(1.0 / 1.02), "{}", link.0);
        tried += 1;
        fallen_when_doubled += usize::from(!stands_under(2.0));
    }
    assert!(tried >= 10 && 2 * fallen_when_doubled > tried, "{fallen_when_doubled} of {tried}");
}

fn solve(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    for column in 0..rows.len() {
        let best =
            (column..rows.len()).max_by(|a, b| rows[*a][column].abs().total_cmp(&rows[*b][column].abs())).unwrap();
        rows.swap(column, best);
        let pivot = rows[column].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(index, _)| *index != column) {
            let ratio = row[column] / pivot[column];
            row.iter_mut().zip(&pivot).for_each(|(cell, by)| *cell -= ratio * by);
        }
    }
    rows.iter().enumerate().map(|(index, row)| row[rows.len()] / row[index]).collect()
}

/// The greatest spring force under half a beam, as a share of its load. Springs that would pull are taken away.
fn peak_share(spacing: f64, count: usize, spring: f64, rigidity: f64) -> f64 {
    let place = |index: usize| (index as f64 + 0.5) * spacing;
    let row = |i: usize| {
        let lift = |j: usize| {
            let (near, far) = (place(i.min(j)), place(i.max(j)));
            spring * near * near * (3.0 * far - near) / (6.0 * rigidity) + f64::from(u8::from(i == j))
        };
        (0..count).map(lift).chain([1.0]).collect()
    };
    let forces = solve((0..count).map(row).collect());
    if forces[count - 1] < 0.0 {
        peak_share(spacing, count - 1, spring, rigidity)
    } else {
        forces[0] / forces.iter().sum::<f64>()
    }
}

#[test]
fn the_stress_under_a_padstone_is_that_of_a_beam_on_separate_springs() {
    const SPRINGS: usize = 40;
    let mut tried = 0;
    for link in BEARINGS.iter().filter(|link| link.text("pad_length").is_some()) {
        let (outcome, t, spacing) = (link.run(), link.number("t"), link.number("pad_length") / 2.0 / SPRINGS as f64);
        let wall = link.number("fk") * if link.text("code") == Some("ec6") { 1000.0 } else { 900.0 };
        let rigidity = link.number("pad_modulus").max(30_000.0) * t * link.number("pad_height").powi(3) / 12.0;
        let share = peak_share(spacing, SPRINGS, wall * t * spacing / (1000.0 * link.number("height")), rigidity);
        let load = 1000.0 * outcome.value("n_ed");
        let peak = (share * load / 2.0 / (spacing * t)).min(load / (link.number("bearing_length") * t));
        assert!((outcome.value("pad_stress") / peak - 1.0).abs() < 0.005, "{peak} in {}", link.0);
        tried += 1;
    }
    assert!(tried > 20);
}
