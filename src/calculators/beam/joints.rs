//! Steel in several bed joints. The member is designed for all of it at its centroid, and the strains are then checked.

use super::fields::{JOINT_PITCH, JOINTS};
use crate::calculators::common::bars::Layer;
use crate::calculators::common::bent_section::BentSection;
use crate::calculators::common::cross_section::CrossSection;
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::axial::Ultimate;
use crate::codes::{Design, remedies};
use crate::mechanics::interaction::Bar;
use crate::sheet::{Expr, Problem, Unit};

/// The reinforced joints, counted from the face in tension.
#[derive(Clone, Copy)]
pub struct Joints {
    pub count: usize,
    /// In mm.
    pub pitch: f64,
}

impl Joints {
    pub fn read(design: &Design, shape: &CrossSection) -> Result<Self, Problem> {
        let count = design.inputs.value(&JOINTS).unwrap_or(1.0) as usize;
        let joints = Self { count, pitch: design.inputs.value(&JOINT_PITCH).unwrap_or(0.0) };
        if joints.depths(shape.d.value()).any(|depth| depth < shape.d.value() / 2.0) {
            return Err(
                JOINTS.problem("The last of these joints would be in the compressed half of the effective depth.")
            );
        }
        Ok(joints)
    }

    /// From the compressed face, given that of the outermost.
    pub fn depths(self, d: f64) -> impl Iterator<Item = f64> {
        (0..self.count).map(move |index| d - self.pitch * index as f64)
    }

    /// The section with these joints' steel gathered at its centroid.
    pub fn gathered(self, design: &mut Design, shape: &CrossSection) -> CrossSection {
        let CrossSection { b, d, h, flange, main, links } = shape;
        let (mut d, mut main) = (d.clone(), main.clone());
        if self.count > 1 {
            design.sheet.part("Steel in several joints");
            let step = design.sheet.step("joints_counted", "n_j", Unit::None, "Joints that are counted");
            let count = step.stated(self.count as f64, "From the face in tension");
            let area =
                design.sheet.step("as_joints", "A_s,j", Unit::Mm2, "Steel in those joints").equals(&count * &main.area);
            let step = design.sheet.step("d_joints", "d_j", Unit::Mm, "Depth to the centroid of that steel");
            d = step.equals(d - (count - 1.0) * design.inputs.number(&JOINT_PITCH) / 2.0);
            main = Layer { area, ..main };
        }
        CrossSection { b: b.clone(), d, h: h.clone(), flange: flange.clone(), main, links: links.clone() }
    }

    /// The stress in the outermost joint over the mean, before any yields. The neutral axis is taken at least half way down.
    pub fn outermost_share(self, face: &BentSection) -> f64 {
        let d = face.section.d.value();
        let neutral_axis = face.bending.strains().neutral_axis.max(d / 2.0);
        1.0 + self.pitch * (self.count - 1) as f64 / 2.0 / (d - neutral_axis)
    }

    /// The inner joints stretch less, and may not yield.
    pub fn check_strains(self, design: &mut Design, face: &BentSection, m_ed: &Expr, materials: &Materials) {
        let (section, by_formula) = (&face.bending.section, face.bending.least_resistance().value());
        if self.count == 1 {
            return;
        }
        let outermost = section.d.value() + self.pitch * (self.count - 1) as f64 / 2.0;
        let area = section.steel.value() / self.count as f64;
        let bars = self.depths(outermost).map(|depth| Bar { depth, across: 0.0, area }).collect();
        let solved = Ultimate::of(design.code, materials).solver(section.b.value(), outermost, bars).solve(0.0);
        let Some((state, residual)) = solved.filter(|(state, _)| state.moment < 1e6 * by_formula * (1.0 - 1e-6)) else {
            return;
        };
        let step = design.sheet.step("m_rd_joints", "M_Rd,j", Unit::KnM, "Moment of resistance, joint by joint");
        let step = step.why("Bars nearer the neutral axis stretch less, and do not all yield.");
        let m_rd = step.solved(state.moment / 1e6, "Equilibrium of forces", residual);
        let mend = remedies::deepen().or(remedies::widen()).or(remedies::stronger_masonry());
        design.sheet.check("bending_joints", "Bending, joint by joint", m_ed, &m_rd, mend);
    }
}
