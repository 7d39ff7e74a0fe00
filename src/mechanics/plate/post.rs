//! An upright post as an elastic beam, under the forces that the panel puts on it.

use super::Reactions;

/// The greatest of each, for the load that the reactions are to.
#[derive(Clone, Copy, Default)]
pub struct PostBending {
    pub moment: f64,
    /// The deflection, times the post's flexural stiffness.
    pub stiffness_deflection: f64,
}

impl PostBending {
    /// A post that is not a cantilever from its foot is simply supported at both ends.
    pub fn under(reactions: &Reactions, is_cantilever: bool) -> Self {
        let span = reactions.points.last().map_or(0.0, |top| top.1);
        let mut greatest = Self::default();
        for &(_, at) in &reactions.points {
            let (mut moment, mut deflection) = (0.0, 0.0);
            for (&(_, load_at), force) in reactions.points.iter().zip(&reactions.forces) {
                let (low, high) = (at.min(load_at), at.max(load_at));
                if is_cantilever {
                    moment += force * (high - at);
                    deflection += force * low * low * (3.0 * high - low) / 6.0;
                } else {
                    let here = force * low * (span - high) / span;
                    moment += here;
                    deflection += here * (2.0 * span * high - high * high - low * low) / 6.0;
                }
            }
            greatest.moment = greatest.moment.max(moment.abs());
            greatest.stiffness_deflection = greatest.stiffness_deflection.max(deflection.abs());
        }
        greatest
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::plate::Support;

    #[test]
    fn a_point_load_gives_the_textbook_moment_and_deflection() {
        let loaded = |forces: [f64; 3]| Reactions {
            support: Support::Post(0),
            points: vec![(1.0, 0.0), (1.0, 2.0), (1.0, 4.0)],
            forces: forces.to_vec(),
            is_built: vec![true; 2],
        };
        let propped = PostBending::under(&loaded([0.0, 3.0, 0.0]), false);
        assert_eq!((propped.moment, propped.stiffness_deflection), (3.0 * 4.0 / 4.0, 3.0 * 64.0 / 48.0));
        let cantilever = PostBending::under(&loaded([0.0, 0.0, 3.0]), true);
        assert_eq!((cantilever.moment, cantilever.stiffness_deflection), (3.0 * 4.0, 3.0 * 64.0 / 3.0));
    }
}
