//! The moments that a reinforced column must resist, with its least eccentricity and its slenderness acting either way.

use super::geometry::Axes;
use super::loads::Forces;
use crate::codes::Design;
use crate::codes::plain::LEAST_ECCENTRICITY;
use crate::codes::reinforced::column;
use crate::codes::strip::{Axis, OTHER_AXIS};
use crate::sheet::Expr;

/// About one axis, in kNm, in the direction of the applied moment.
pub struct AxisMoments {
    pub slenderness: Expr,
    pub applied: f64,
    /// From the least eccentricity.
    least: f64,
    additional: f64,
    pub design: Expr,
}

pub struct Moments {
    /// The axial load that they act with, in kN.
    pub n_ed: Expr,
    /// Whether the applied moment compresses face 2.
    pub is_reversed: bool,
    pub main: AxisMoments,
    /// Absent for a wall.
    pub other: Option<AxisMoments>,
}

/// A pair of moments to be resisted together, with the name of its case.
pub struct Pair {
    pub main: f64,
    pub other: f64,
    pub case: &'static str,
}

impl AxisMoments {
    fn find(design: &mut Design, axis: &Axis, n_ed: &Expr, applied: &Expr) -> Self {
        design.sheet.part("Design moment");
        let Axis { t, t_eff, .. } = axis;
        let n_ed = if n_ed.value() < 0.0 { n_ed.at_least(0.0) } else { n_ed.clone() };
        let slenderness = axis.slenderness.ratio.clone();
        let thinner = if t_eff.value() < t.value() { t_eff } else { t };
        let additional = column::additional_moment(design, &n_ed, &axis.slenderness.h_eff, thinner, &slenderness);
        Self {
            design: column::design_moment(design, applied, &n_ed, t, &additional),
            slenderness,
            applied: applied.value(),
            least: LEAST_ECCENTRICITY * t.value() * n_ed.value() / 1000.0,
            additional: additional.value(),
        }
    }

    pub fn is_near_axial(&self) -> bool {
        self.applied <= self.least
    }

    /// The other end of the range. A moment smaller than the least eccentricity gives could as well act the other way.
    pub fn lowest(&self) -> f64 {
        if self.is_near_axial() { -self.design.value() } else { self.applied - self.additional }
    }

    /// The two ends of the range while the imperfection lies about the other axis. The member then bows about this one
    /// only as far as its own moment sets it off.
    fn accompanying(&self) -> [f64; 2] {
        let bow = if self.is_near_axial() && self.least > 0.0 { self.applied / self.least } else { 1.0 };
        [1.0, -1.0].map(|way| self.applied + way * bow * self.additional)
    }
}

impl Moments {
    pub fn find(design: &mut Design, (main, other): &Axes, forces: &Forces) -> Self {
        let Forces { n_ed, m_ed, .. } = forces;
        let main = AxisMoments::find(design, main, n_ed, &m_ed.magnitude());
        let other = other.as_ref().map(|axis| {
            let applied = forces.m_ed_y.clone().unwrap_or_else(|| 0.0.into());
            design.scoped(OTHER_AXIS, |design| AxisMoments::find(design, axis, n_ed, &applied))
        });
        Self { n_ed: n_ed.clone(), is_reversed: m_ed.value() < 0.0, main, other }
    }

    /// The least eccentricity is taken about one axis at a time.
    pub fn pairs(&self) -> Vec<Pair> {
        let Some(other) = &self.other else { return Vec::new() };
        let ([most, least], [beside, _]) = (self.main.accompanying(), other.accompanying());
        let candidates = [
            (self.main.design.value(), beside, "the greatest moment about the main axis"),
            (self.main.lowest(), beside, "bowing towards the other face"),
            (most, other.design.value(), "the greatest moment about the other axis"),
            (least, other.design.value(), "the greatest moment about the other axis, bowing towards the other face"),
        ];
        let mut pairs: Vec<Pair> = Vec::new();
        for (main, other, case) in candidates {
            if other > 0.0 && pairs.iter().all(|known| (known.main, known.other) != (main, other)) {
                pairs.push(Pair { main, other, case });
            }
        }
        pairs
    }
}
