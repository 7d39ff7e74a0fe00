//! The joints of a reinforced ring, by the same solver as a column's section.

use super::fields::{INSET, STEEL, STRENGTH, YIELD};
use super::model::{Arch, metric};
use super::remedies::more_iron;
use super::sections::Sections;
use crate::input::Inputs;
use crate::mechanics::arch::JointForce;
use crate::mechanics::interaction::{Interaction, row_of_bars};
use crate::mechanics::interpolate::linear;
use crate::sheet::{Problem, Sheet, Unit};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// The iron at each face is taken as this many bars, spread evenly over the width.
const BARS: usize = 8;

/// Thrusts in N, and the moments in Nmm resisted at each.
type Curve = (Vec<f64>, Vec<f64>);

pub struct Iron {
    width: f64,
    strength: f64,
    area: f64,
    inset: f64,
    stress: f64,
    /// By the bits of a joint's thickness.
    curves: RefCell<BTreeMap<u64, Curve>>,
}

impl Iron {
    pub fn read(inputs: &Inputs, arch: &Arch, strength: Option<f64>) -> Result<Self, Problem> {
        let strength = strength.ok_or_else(|| STRENGTH.needed("Enter this for a reinforced ring."))?;
        let [area, inset, stress] = [&STEEL, &INSET, &YIELD].map(|field| metric(inputs, field));
        if arch.ring.joints.iter().any(|joint| inset > 500.0 * joint.thickness()) {
            return Err(INSET.problem("The bars would be past the middle of the ring."));
        }
        Ok(Self { width: 1000.0 * arch.width, strength, area, inset, stress, curves: RefCell::default() })
    }

    fn section(&self, joint: &JointForce) -> Interaction {
        let (depth, side) =
            (1000.0 * joint.thickness, self.inset.max(self.width / (2 * BARS) as f64).min(self.width / 2.0));
        let rows =
            [self.inset, depth - self.inset].map(|depth| row_of_bars(depth, self.area, BARS, (self.width, side)));
        Interaction {
            width: self.width,
            depth,
            bars: rows.into_iter().flatten().collect(),
            block_stress: self.strength,
            block_ratio: 0.8,
            face_strain: 0.0035,
            steel_strain_limit: 0.01,
            tension_yield: self.stress,
            compression_yield: self.stress,
        }
    }

    /// A quick measure for ranking joints, read from a plotted curve. No verdict rests on it.
    pub fn rough_use(&self, joint: &JointForce, sideways: f64) -> f64 {
        let mut curves = self.curves.borrow_mut();
        let (thrusts, moments) = curves.entry(joint.thickness.to_bits()).or_insert_with(|| {
            let mut points = self.section(joint).curve(24);
            points.dedup_by(|next, last| next.0 <= last.0);
            points.into_iter().unzip()
        });
        let as_in_plane = sideways * 1000.0 * joint.thickness / self.width;
        1e6 * (joint.moment.hypot(as_in_plane) + 1e-9) / linear(thrusts, moments, 1000.0 * joint.normal).max(1e-9)
    }

    /// In kNm, in the direction of the joint's own moment and one `sideways`, with the solve's residual.
    pub fn resistance(&self, joint: &JointForce, sideways: f64) -> (f64, f64) {
        let (section, force) = (self.section(joint), 1000.0 * joint.normal.max(0.0));
        let found = match sideways > 0.0 {
            true => {
                section.reach(force, (joint.moment.abs(), sideways)).map(|reach| (reach.resistance, reach.residual))
            }
            false => section.solve(force).map(|(state, residual)| (state.moment.max(0.0), residual)),
        };
        found.map_or((0.0, 0.0), |(moment, residual)| (moment / 1e6, residual))
    }

    pub fn used(&self, joint: &JointForce, sideways: f64) -> f64 {
        (joint.moment.hypot(sideways) + 1e-9) / self.resistance(joint, sideways).0
    }

    pub fn check(&self, sheet: &mut Sheet, sections: &Sections) {
        let index = sections.worst_by(&|joint| self.rough_use(joint, 0.0), &|joint| self.used(joint, 0.0));
        let (joint, place) = (&sections.forces[index], sections.place(sheet, index));
        let m_ed = sheet
            .step("m_joint", "M", Unit::KnM, "Moment at the most used joint")
            .stated(joint.moment.abs() + 1e-9, place);
        let (resistance, residual) = self.resistance(joint, 0.0);
        let step = sheet.step("m_rd", "M_R", Unit::KnM, "Its resistance, at its own thrust");
        let m_rd =
            step.why("By strain compatibility, as for a column.").solved(resistance, "Equilibrium of forces", residual);
        sheet.under(&sections.case(sheet, index), |sheet| {
            sheet.check("bending", "Reinforced joints", &m_ed, &m_rd, more_iron())
        });
    }
}
