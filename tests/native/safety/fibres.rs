//! A second opinion on sections: a grid of fibres under a plane of strain, which shares no code with the product.

use super::members::at_their_limit;
use crate::support::Link;
use std::f64::consts::PI;

pub const TOLERATED: f64 = 1.02;

/// In N and mm. x runs through the depth towards the compressed face, and y across, both from the centre.
pub struct Fibres {
    /// x, y, area, and the size of the fibre each way.
    masonry: Vec<[f64; 5]>,
    /// x, y and area.
    pub bars: Vec<[f64; 3]>,
    pub strength: f64,
    pub block: f64,
    pub crushing: f64,
    pub stretching: f64,
    pub yields: (f64, f64),
}

impl Fibres {
    /// `width_at` gives the width at a distance from the compressed face.
    pub fn new(depth: f64, width_at: impl Fn(f64) -> f64, (along, across): (u32, u32)) -> Self {
        let fibre = |(row, column): (u32, u32)| {
            let down = depth * (f64::from(row) + 0.5) / f64::from(along);
            let (high, wide) = (depth / f64::from(along), width_at(down) / f64::from(across));
            [depth / 2.0 - down, wide * (f64::from(column) + 0.5 - f64::from(across) / 2.0), high * wide, high, wide]
        };
        let masonry = (0..along).flat_map(|row| (0..across).map(move |column| (row, column))).map(fibre).collect();
        Self {
            masonry,
            bars: Vec::new(),
            strength: 0.0,
            block: 0.8,
            crushing: 0.0035,
            stretching: 0.01,
            yields: (0.0, 0.0),
        }
    }

    fn of_materials(self, link: &Link, factor: f64) -> Self {
        let (strength, steel) = (link.number("fk") / factor, link.number("fy") / 1.15);
        match (link.text("code"), link.text("units")) {
            (Some("bs5628"), _) => {
                Self { strength, block: 1.0, stretching: f64::MAX, yields: (steel, 0.83 * steel), ..self }
            }
            (_, units) => Self {
                strength,
                crushing: if units.is_some() { 0.002 } else { 0.0035 },
                yields: (steel, steel),
                ..self
            },
        }
    }

    /// The force and both moments, with the neutral axis this far from the most compressed corner.
    fn resultants(&self, angle: f64, neutral: f64) -> [f64; 3] {
        let (sin, cos) = angle.sin_cos();
        let spread = |fibre: &[f64; 5]| fibre[3] * cos.abs() + fibre[4] * sin.abs();
        let top = self
            .masonry
            .iter()
            .map(|fibre| fibre[0] * cos + fibre[1] * sin + spread(fibre) / 2.0)
            .fold(f64::MIN, f64::max);
        let down = |x: f64, y: f64| top - x * cos - y * sin;
        let deepest = self.bars.iter().map(|bar| down(bar[0], bar[1])).fold(0.0, f64::max);
        let curvature = (self.crushing / neutral).min(if deepest > neutral {
            self.stretching / (deepest - neutral)
        } else {
            f64::MAX
        });
        let in_masonry = self.masonry.iter().map(|fibre| {
            let share = ((self.block * neutral - down(fibre[0], fibre[1])) / spread(fibre) + 0.5).clamp(0.0, 1.0);
            (fibre[0], fibre[1], share * fibre[2] * self.strength)
        });
        let stress = |x: f64, y: f64| (2e5 * curvature * (neutral - down(x, y))).clamp(-self.yields.0, self.yields.1);
        let in_bars = self.bars.iter().map(|&[x, y, area]| (x, y, area * stress(x, y)));
        in_masonry
            .chain(in_bars)
            .fold([0.0; 3], |[n, mx, my], (x, y, force)| [n + force, mx + force * x, my + force * y])
    }

    pub fn moments(&self, force: f64, angle: f64) -> (f64, f64) {
        let (mut low, mut high) = (1e-3_f64, 1e6_f64);
        for _ in 0..22 {
            let middle = (low * high).sqrt();
            if self.resultants(angle, middle)[0] < force { low = middle } else { high = middle }
        }
        let [_, main, other] = self.resultants(angle, low);
        (main, other)
    }
}

/// How far towards the edge of a convex outline, which holds the origin, a point lies.
fn utilisation(outline: &[(f64, f64)], (x, y): (f64, f64)) -> f64 {
    let sides = outline.iter().zip(outline.iter().cycle().skip(1));
    let of_side = |(a, b): (&(f64, f64), &(f64, f64))| {
        let twice_area = a.0 * b.1 - b.0 * a.1;
        // Only the side that the point's own direction meets.
        let is_facing = a.0 * y - x * a.1 >= 0.0 && x * b.1 - b.0 * y >= 0.0 && twice_area > 0.0;
        is_facing.then(|| (x * (b.1 - a.1) - y * (b.0 - a.0)) / twice_area)
    };
    sides.filter_map(of_side).reduce(f64::max).unwrap_or(f64::MAX)
}

/// Holds each pass to the limit, and shows that the passes come near it.
pub fn assert_safe_and_near(found: &[(f64, Link)], near: usize) {
    found.iter().for_each(|(used, link)| assert!(*used <= TOLERATED, "{used} for {}", link.0));
    let count = found.iter().filter(|(used, _)| *used > 0.9).count();
    assert!(count >= near, "only {count} of {} are over 0.9", found.len());
}

#[test]
fn no_column_passes_that_the_fibres_overload() {
    let judge = |link: Link| {
        let [b, t, inset, load, height] = ["b", "t", "d1", "n_ed", "h_eff"].map(|key| link.number(key));
        let is_plain = link.run().says("checks", "as plain masonry");
        let mut section = Fibres::new(t, |_| b, (18, 18)).of_materials(&link, if is_plain { 3.0 } else { 2.3 });
        for (face, side) in [("1", 1.0), ("2", -1.0)].into_iter().filter(|_| !is_plain) {
            let (count, size) = (link.number(&format!("bars{face}")), link.number(&format!("bar_size{face}")));
            let across = |index: u32| {
                if count > 1.0 { (b - 2.0 * inset) * (f64::from(index) / (count - 1.0) - 0.5) } else { 0.0 }
            };
            section.bars.extend(
                (0..count as u32).map(|index| [side * (t / 2.0 - inset), across(index), PI * size * size / 4.0]),
            );
        }
        let outline: Vec<_> = (0..72).map(|step| section.moments(1e3 * load, f64::from(step) * PI / 36.0)).collect();
        // Each axis in turn takes the least eccentricity and its bow, either way, with the other's applied moment.
        let range = |applied: f64, size: f64| {
            let bow = if 1e3 * height / size > 12.0 && !is_plain { load * height * height / (2.0 * size) } else { 0.0 };
            let least = if is_plain { 0.0 } else { 5e-5 * size * load };
            let first_order = if applied.abs() > least { [applied; 2] } else { [least, -least] };
            [first_order[0] + bow, first_order[1] - bow]
        };
        let (main, other) = (link.number("m_ed"), link.number("m_ed_y"));
        let pairs = range(main, t).map(|x| (x, other)).into_iter().chain(range(other, b).map(|y| (main, y)));
        let used = pairs
            .filter(|pair| *pair != (0.0, 0.0))
            .map(|(x, y)| utilisation(&outline, (1e6 * x, 1e6 * y)))
            .fold(0.0, f64::max);
        (used, link)
    };
    assert_safe_and_near(&at_their_limit("column", 2, 80).into_iter().map(judge).collect::<Vec<_>>(), 40);
}

#[test]
fn no_section_beam_or_wall_passes_that_the_fibres_overload() {
    for (calculator, near) in [("section", 15), ("beam", 5), ("wall", 8)] {
        let judge = |link: Link| {
            let (outcome, d) = (link.run(), link.number("d"));
            let (moment, flange) = match calculator {
                "section" => (link.number("m_ed"), link.number("tf")),
                "wall" => (outcome.value("m_ed") * link.number("spacing") / 1e3, 0.0),
                _ if outcome.has("m_sag") => (outcome.value("m_sag"), link.number("tf")),
                _ => (outcome.value("m_hog"), 0.0),
            };
            let whole = link.number("b") + link.number("spacing");
            let width_at =
                |down: f64| if down > flange && link.text("tf").is_some() { link.number("b_web") } else { whole };
            let mut section = Fibres::new(d, width_at, (400, 1)).of_materials(&link, 2.3);
            section.bars = vec![[-d / 2.0, 0.0, link.number("bars") * PI * link.number("bar_size").powi(2) / 4.0]];
            (1e6 * moment / section.moments(0.0, 0.0).0, link)
        };
        assert_safe_and_near(&at_their_limit(calculator, 2, 60).into_iter().map(judge).collect::<Vec<_>>(), near);
    }
}

#[test]
fn no_shear_wall_passes_that_the_fibres_overload() {
    let judge = |link: Link| {
        let (length, spacing) = (1e3 * link.number("length"), link.number("spacing"));
        let is_plain = spacing == 0.0 || link.run().says("checks", "as plain masonry");
        let mut section =
            Fibres::new(length, |_| link.number("t"), (400, 1)).of_materials(&link, if is_plain { 3.0 } else { 2.3 });
        if !is_plain {
            let gaps = ((length - 220.0) / spacing).ceil();
            section.bars = (0..=gaps as u32)
                .map(|index| [(length - 220.0) * (f64::from(index) / gaps - 0.5), 0.0, link.number("as")])
                .collect();
        }
        (1e6 * link.number("v_ed") * link.number("height") / section.moments(1e3 * link.number("n_ed"), 0.0).0, link)
    };
    assert_safe_and_near(&at_their_limit("shear-wall", 2, 60).into_iter().map(judge).collect::<Vec<_>>(), 10);
}
