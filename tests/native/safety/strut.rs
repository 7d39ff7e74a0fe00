//! A second opinion on walls that lean on their flexural strength: a second-order strut, with tension and without.
//!
//! It shares no code with the product. Lengths are in mm and forces in N, for a millimetre of wall.

use super::members::at_their_limit;
use super::plain_models::moments_and_curvatures;
use crate::support::Link;

const STATIONS: usize = 20;
type Along = [f64; STATIONS + 1];

struct Strut {
    t: f64,
    height: f64,
    is_cantilever: bool,
    on_top: f64,
    eccentricity: f64,
    /// For each millimetre of height.
    weight: f64,
    wind: f64,
}

impl Strut {
    fn level(&self, station: usize) -> f64 {
        self.height * station as f64 / STATIONS as f64
    }

    fn load(&self, station: usize) -> f64 {
        self.on_top + self.weight * (self.height - self.level(station))
    }

    /// From the free body above each station, in the shape that the strut has taken.
    fn moments(&self, shape: &Along) -> Along {
        let step = self.height / STATIONS as f64;
        let sense = if self.is_cantilever { 1.0 } else { -1.0 };
        let unpropped: Along = std::array::from_fn(|i| {
            let of_weight: f64 = (i..STATIONS).map(|j| f64::midpoint(shape[j], shape[j + 1]) - shape[i]).sum();
            let of_top = self.on_top * (shape[STATIONS] + sense * self.eccentricity - shape[i]);
            of_top + self.weight * step * of_weight + self.wind * (self.height - self.level(i)).powi(2) / 2.0
        });
        let prop = if self.is_cantilever { 0.0 } else { unpropped[0] / self.height };
        std::array::from_fn(|i| unpropped[i] - prop * (self.height - self.level(i)))
    }

    /// The moments once the shape settles. `None` if it never does, or a section has no curvature for its moment.
    fn settle(&self, crookedness: f64, curvature: &dyn Fn(usize, f64) -> Option<f64>) -> Option<Along> {
        let step = self.height / STATIONS as f64;
        let unloaded: Along = std::array::from_fn(|i| {
            let angle = std::f64::consts::PI * i as f64 / STATIONS as f64;
            crookedness * if self.is_cantilever { 1.0 - (angle / 2.0).cos() } else { angle.sin() }
        });
        let mut shape = unloaded;
        for _ in 0..400 {
            let moments = self.moments(&shape);
            let bent: Vec<f64> = (0..=STATIONS).map(|i| curvature(i, moments[i])).collect::<Option<_>>()?;
            let share = |j: usize| if j == 0 { 0.5 } else { 1.0 };
            let offset = |i: usize| (0..i).map(|j| share(j) * bent[j] * step * step * (i - j) as f64).sum::<f64>();
            let chord = if self.is_cantilever { 0.0 } else { offset(STATIONS) / STATIONS as f64 };
            let next: Along = std::array::from_fn(|i| unloaded[i] + offset(i) - chord * i as f64);
            if next.iter().zip(shape).all(|(next, last)| (next - last).abs() < 1e-5 * self.t) {
                return Some(moments);
            }
            shape = next;
        }
        None
    }

    /// Elastic, with no face past either strength. The joint under the load on top may open.
    fn stands_uncracked(&self, tension: f64, compression: f64, modulus: f64) -> bool {
        let effective = self.height * if self.is_cantilever { 2.0 } else { 1.0 };
        // The codes take none for a wall that carries little but its own weight.
        let is_loadbearing = self.eccentricity > 0.0 || self.on_top > self.weight * (self.height / 4.0).min(0.5);
        let crookedness = if is_loadbearing { effective / 450.0 } else { 0.0 };
        let stiffness = modulus * self.t.powi(3) / 12.0;
        let Some(moments) = self.settle(crookedness, &|_, moment| Some(moment / stiffness)) else { return false };
        (0..STATIONS).all(|i| {
            let mean = self.load(i) / self.t;
            let bending = 6.0 * moments[i].abs() / self.t.powi(2);
            bending - mean <= tension && bending + mean <= compression
        })
    }

    /// With joints that open, in masonry that yields.
    fn stands_cracked(&self, compression: f64, modulus: f64) -> bool {
        let share = |i: usize| (self.load(i) / (compression * self.t)).max(1e-9);
        let curves: Vec<_> = (0..=STATIONS).map(|i| moments_and_curvatures(share(i))).collect();
        let curvature = |i: usize, moment: f64| {
            let size = moment.abs() / (compression * self.t.powi(2));
            let pair = curves[i].windows(2).find(|pair| pair[1].0 >= size - 1e-12)?;
            let found = pair[0].1 + (pair[1].1 - pair[0].1) * (size - pair[0].0) / (pair[1].0 - pair[0].0).max(1e-300);
            Some(moment.signum() * found * compression / (modulus * self.t))
        };
        share(0) < 1.0 && self.settle(0.0, &curvature).is_some()
    }
}

/// Whether the wall stands in every case, with the wind times this. It may do so either way if it `takes_tension`.
fn stands(link: &Link, wind_times: f64, strength_times: f64, takes_tension: bool) -> bool {
    let is_eurocode = link.text("code") == Some("ec6");
    let t = link.number("t");
    let fd = strength_times * link.number("fk") / if is_eurocode { 3.0 } else { 3.5 };
    let tension = strength_times * link.number("fkx_parallel") / if is_eurocode { 2.7 } else { 3.0 };
    let modulus = fd * if is_eurocode { 1000.0 } else { 900.0 };
    // BS 5628-1's masonry crushes at 1.1 times its design strength, which is the stress block behind its β.
    let crushing = if is_eurocode { fd } else { 1.1 * fd };
    let (heavy, gust) = if is_eurocode { (1.35, 1.5) } else { (1.4, 1.4) };
    let floor = link.rows("floor").pop().unwrap_or(vec![0.0, 0.0, t]);
    let cases = [0.9, heavy].map(|above| [0.9, heavy].map(|on_floor| [1.0, -1.0].map(|way| (above, on_floor, way))));
    cases.into_iter().flatten().flatten().all(|(above, on_floor, way)| {
        let on_top = above * link.number("gk") + on_floor * floor[0];
        let strut = Strut {
            t,
            height: 1000.0 * link.number("height"),
            is_cantilever: link.text("restraint") == Some("none"),
            on_top,
            eccentricity: on_floor * floor[0] * (t / 2.0 - floor[2] / 3.0) / on_top.max(1e-9),
            weight: above * link.number("density") * t * 1e-6,
            wind: way * wind_times * gust * link.number("wk") * 1e-3,
        };
        (takes_tension && strut.stands_uncracked(tension, fd, modulus)) || strut.stands_cracked(crushing, modulus)
    })
}

#[test]
fn a_wall_that_passes_in_wind_stands_as_a_strut_with_tension_or_without() {
    let walls = at_their_limit("wall in flexure", 4, 60);
    let mut need_tension = 0;
    let mut near_their_limit = 0;
    for link in &walls {
        assert!(stands(link, 1.0 / 1.02, 1.02, true), "{}", link.0);
        need_tension += usize::from(!stands(link, 1.0, 1.0, false));
        near_their_limit += usize::from(!stands(link, 1.3, 1.0, true));
    }
    assert!((15..50).contains(&need_tension) && near_their_limit >= 40, "{need_tension}, {near_their_limit}");
}
