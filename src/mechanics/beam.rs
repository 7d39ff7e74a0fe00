//! Elastic beams of uniform stiffness under downward loads. Sagging and downward deflection are positive.

use super::interpolate::evenly;
use super::patch::Patch;
use super::search::bisect;

#[derive(Clone, Copy, Debug)]
pub struct PointLoad {
    pub at: f64,
    pub force: f64,
}

#[derive(Clone, Debug)]
pub struct Span {
    pub length: f64,
    pub uniform: f64,
    pub points: Vec<PointLoad>,
    pub patches: Vec<Patch>,
}

/// A span with its end moments known. Hogging end moments are positive.
#[derive(Clone, Debug)]
pub struct SolvedSpan {
    pub span: Span,
    pub hog_left: f64,
    pub hog_right: f64,
    pub shear_left: f64,
    is_cantilever: bool,
}

pub struct Analysis {
    pub spans: Vec<SolvedSpan>,
    /// The worst mismatch of slope over a support, relative to the free rotations there.
    pub residual: f64,
}

impl Span {
    pub fn total_load(&self) -> f64 {
        self.uniform * self.length
            + self.points.iter().map(|load| load.force).sum::<f64>()
            + self.past_patches(self.length, 1)
    }

    /// The patches before `x`, integrated this many times.
    pub fn past_patches(&self, x: f64, times: i32) -> f64 {
        self.patches.iter().map(|patch| patch.integrated(x, times)).sum()
    }

    fn moment_about_left(&self) -> f64 {
        let of_patches = self.length * self.past_patches(self.length, 1) - self.past_patches(self.length, 2);
        self.uniform * self.length.powi(2) / 2.0
            + self.points.iter().map(|load| load.force * load.at).sum::<f64>()
            + of_patches
    }

    /// Six times EI times the end rotation if simply supported.
    fn free_rotation(&self, at_left: bool) -> f64 {
        let l = self.length;
        let lever = |at: f64| if at_left { l - at } else { at };
        let of_patch = |patch: &Patch| {
            let patch = if at_left { *patch } else { patch.mirrored(l) };
            l * patch.integrated(l, 2) - 6.0 * patch.integrated(l, 4) / l
        };
        let of_point = |load: &PointLoad| load.force * lever(load.at) * (l * l - lever(load.at).powi(2)) / l;
        self.uniform * l.powi(3) / 4.0
            + self.points.iter().map(of_point).chain(self.patches.iter().map(of_patch)).sum::<f64>()
    }
}

/// Built in at the left, free at the right.
pub fn cantilever(span: Span) -> Analysis {
    let (hog_left, shear_left) = (span.moment_about_left(), span.total_load());
    Analysis {
        spans: vec![SolvedSpan { span, hog_left, hog_right: 0.0, shear_left, is_cantilever: true }],
        residual: 0.0,
    }
}

/// One or more spans on knife edges, by the three-moment equations.
pub fn continuous(spans: Vec<Span>) -> Analysis {
    let count = spans.len();
    let rotations = |support: usize| {
        let (left, right) = (&spans[support - 1], &spans[support]);
        left.free_rotation(false) + right.free_rotation(true)
    };
    // The system is tridiagonal and diagonally dominant, so elimination needs no pivoting.
    let (mut carry, mut hog) = (vec![0.0; count + 1], vec![0.0; count + 1]);
    for support in 1..count {
        let (left, right) = (spans[support - 1].length, spans[support].length);
        let pivot = 2.0 * (left + right) - left * carry[support - 1];
        carry[support] = right / pivot;
        hog[support] = (rotations(support) - left * hog[support - 1]) / pivot;
    }
    for support in (1..count).rev() {
        hog[support] -= carry[support] * hog[support + 1];
    }
    let mismatch = |support: usize| {
        let (left, right) = (spans[support - 1].length, spans[support].length);
        let restraint = left * hog[support - 1] + 2.0 * (left + right) * hog[support] + right * hog[support + 1];
        (restraint - rotations(support)).abs()
    };
    let scale = (1..count).map(rotations).fold(f64::MIN_POSITIVE, f64::max);
    let residual = (1..count).map(mismatch).fold(0.0, f64::max) / scale;
    let solve = |(index, span): (usize, Span)| {
        let (hog_left, hog_right) = (hog[index], hog[index + 1]);
        let shear_left = span.total_load() + (hog_left - hog_right - span.moment_about_left()) / span.length;
        SolvedSpan { span, hog_left, hog_right, shear_left, is_cantilever: false }
    };
    Analysis { spans: spans.into_iter().enumerate().map(solve).collect(), residual }
}

impl Analysis {
    /// Upward reactions, from the left. A cantilever's free end has none.
    pub fn reactions(&self) -> Vec<f64> {
        let mut reactions = vec![0.0; self.spans.len() + 1];
        for (index, solved) in self.spans.iter().enumerate() {
            reactions[index] += solved.shear_left;
            reactions[index + 1] += solved.shear_right();
        }
        reactions
    }
}

impl SolvedSpan {
    /// The upward force on the span's right end.
    pub fn shear_right(&self) -> f64 {
        self.span.total_load() - self.shear_left
    }

    /// The shear just left of `x` and just right of it.
    pub fn shear(&self, x: f64) -> (f64, f64) {
        let without_points = self.shear_left - self.span.uniform * x - self.span.past_patches(x, 1);
        let passed = |counts: &dyn Fn(f64) -> bool| -> f64 {
            self.span.points.iter().filter(|load| counts(load.at)).map(|load| load.force).sum()
        };
        (without_points - passed(&|at| at < x), without_points - passed(&|at| at <= x))
    }

    pub fn moment(&self, x: f64) -> f64 {
        self.shear_left * x
            - self.hog_left
            - self.span.uniform * x * x / 2.0
            - self.past_loads(x, 1)
            - self.span.past_patches(x, 2)
    }

    /// Where the moment is greatest. It is concave, so the peak is at an end, a load or a zero of the shear.
    pub fn peak(&self) -> f64 {
        let Span { length, uniform, points, patches } = &self.span;
        let breaks = || points.iter().map(|load| load.at).chain([0.0, *length]);
        let zeros = breaks().filter(|_| *uniform > 0.0).map(|x| (x + self.shear(x).1 / uniform).clamp(0.0, *length));
        let under_patch = (!patches.is_empty()).then(|| bisect(0.0, *length, &|x| -self.shear(x).1));
        breaks()
            .chain(zeros)
            .chain(under_patch)
            .max_by(|a, b| self.moment(*a).total_cmp(&self.moment(*b)))
            .unwrap_or(0.0)
    }

    /// EI times the deflection: the curvature integrated twice.
    pub fn flexure(&self, x: f64) -> f64 {
        let from_tangent = |x: f64| {
            self.hog_left * x * x / 2.0 - self.shear_left * x.powi(3) / 6.0
                + self.span.uniform * x.powi(4) / 24.0
                + self.past_loads(x, 3) / 6.0
                + self.span.past_patches(x, 4)
        };
        let chord = if self.is_cantilever { 0.0 } else { from_tangent(self.span.length) * x / self.span.length };
        from_tangent(x) - chord
    }

    /// The greatest downward `flexure`, found by scanning ever more finely about the best point.
    pub fn greatest_flexure(&self) -> f64 {
        const STEPS: usize = 16;
        let (mut from, mut to, mut best) = (0.0, self.span.length, (0.0, 0.0));
        for _ in 0..5 {
            for x in evenly(from, to, STEPS) {
                let flexure = self.flexure(x);
                best = if flexure > best.1 { (x, flexure) } else { best };
            }
            let step = (to - from) / STEPS as f64;
            (from, to) = ((best.0 - step).max(0.0), (best.0 + step).min(self.span.length));
        }
        best.1
    }

    fn past_loads(&self, x: f64, power: i32) -> f64 {
        self.span.points.iter().filter(|load| load.at < x).map(|load| load.force * (x - load.at).powi(power)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(length: f64, uniform: f64, points: &[(f64, f64)]) -> Span {
        Span {
            length,
            uniform,
            points: points.iter().map(|&(at, force)| PointLoad { at, force }).collect(),
            patches: Vec::new(),
        }
    }

    fn assert_close(got: f64, expected: f64) {
        assert!((got - expected).abs() <= 1e-7 * expected.abs().max(1.0), "{got} is not {expected}");
    }

    fn random_spans(random: &mut fastrand::Rng) -> Vec<Span> {
        (0..random.usize(1..8))
            .map(|_| {
                let length = 1.0 + 6.0 * random.f64();
                let points: Vec<_> =
                    (0..random.usize(0..4)).map(|_| (length * random.f64(), 50.0 * random.f64())).collect();
                let patch = |_| {
                    let from = 0.9 * length * random.f64();
                    let range = (from, from + (length - from) * (0.1 + 0.9 * random.f64()));
                    Patch::with_total(40.0 * random.f64(), range, 2.0 * random.f64() - 1.0)
                };
                let patches = (0..points.len() % 3).map(patch).collect();
                Span { patches, ..span(length, 20.0 * random.f64(), &points) }
            })
            .collect()
    }

    #[test]
    fn matches_closed_forms() {
        let simple = &continuous(vec![span(4.0, 10.0, &[])]).spans[0];
        assert_close(simple.moment(simple.peak()), 20.0);
        assert_close(simple.greatest_flexure(), 5.0 * 10.0 * 256.0 / 384.0);

        let off_centre = &continuous(vec![span(4.0, 0.0, &[(3.0, 12.0)])]).spans[0];
        assert_close(off_centre.moment(off_centre.peak()), 9.0);
        assert_close(off_centre.greatest_flexure(), 12.0 * 15f64.powf(1.5) / (9.0 * 3f64.sqrt() * 4.0));

        let tip = &cantilever(span(2.0, 3.0, &[(2.0, 6.0)])).spans[0];
        assert_close(tip.greatest_flexure(), 3.0 * 16.0 / 8.0 + 6.0 * 8.0 / 3.0);

        let two = continuous(vec![span(4.0, 10.0, &[]); 2]);
        assert_close(two.spans[0].hog_right, 20.0);
        assert_close(two.spans[0].moment(two.spans[0].peak()), 9.0 * 160.0 / 128.0);
        assert_close(continuous(vec![span(4.0, 0.0, &[(2.0, 8.0)]); 2]).spans[0].hog_right, 3.0 * 32.0 / 16.0);
    }

    #[test]
    fn is_in_equilibrium_and_smooth_over_supports() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let spans = random_spans(&mut random);
            let analysis = continuous(spans.clone());
            assert!(analysis.residual < 1e-12);
            assert_close(analysis.reactions().iter().sum(), spans.iter().map(Span::total_load).sum());
            for solved in &analysis.spans {
                assert_close(solved.moment(solved.span.length), -solved.hog_right);
                let peak = solved.moment(solved.peak());
                assert!(evenly(0.0, solved.span.length, 200).all(|x| solved.moment(x) <= peak + 1e-9));
            }
            for pair in analysis.spans.windows(2) {
                let step = 1e-6;
                let kink = (pair[0].flexure(pair[0].span.length - step) + pair[1].flexure(step)) / step;
                assert!(kink.abs() < 1e-2, "{kink}");
            }
        }
    }

    #[test]
    fn a_mirrored_beam_has_mirrored_reactions() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..300 {
            let spans = random_spans(&mut random);
            let mut mirrored: Vec<Span> = spans.iter().rev().cloned().collect();
            for span in &mut mirrored {
                span.points.iter_mut().for_each(|load| load.at = span.length - load.at);
                span.patches.iter_mut().for_each(|patch| *patch = patch.mirrored(span.length));
            }
            for (a, b) in continuous(spans).reactions().iter().zip(continuous(mirrored).reactions().iter().rev()) {
                assert_close(*a, *b);
            }
        }
    }
}
