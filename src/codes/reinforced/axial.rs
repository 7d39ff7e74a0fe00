//! The moment that a section resists at a given axial force, by strain compatibility.

use super::Materials;
use crate::codes::{Code, Design, Rule, remedies};
use crate::mechanics::interaction::{Bar, Interaction, STEEL_MODULUS, State};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Unit, sum};

const STRAINS: Rule =
    Rule { bs5628: ("axial load with bending", SecondHand), ec6: ("6.6.2 (bending with axial load)", Unverified) };

/// A rectangle in mm, with layers of steel at depths from its compressed face.
#[derive(Clone)]
pub struct AxialSection {
    pub width: Expr,
    pub depth: Expr,
    /// Depth and area.
    pub layers: Vec<(Expr, Expr)>,
}

/// The stresses and strains that a code takes at failure.
#[derive(Clone, Copy)]
pub struct Ultimate {
    pub block_stress: f64,
    pub block_ratio: f64,
    pub face_strain: f64,
    pub steel_strain_limit: f64,
    pub tension_yield: f64,
    compression_yield: f64,
}

impl Ultimate {
    pub fn of(code: Code, materials: &Materials) -> Self {
        let (block_ratio, face_strain, steel_strain_limit) = match code {
            Code::Bs5628 => (1.0, 0.0035, f64::INFINITY),
            Code::Ec6 => (0.8, if materials.masonry.is_ductile() { 0.0035 } else { 0.002 }, 0.01),
        };
        Self {
            block_stress: materials.fd.value(),
            block_ratio,
            face_strain,
            steel_strain_limit,
            tension_yield: materials.fyd.value(),
            compression_yield: compression_yield(code, materials).value(),
        }
    }

    pub fn solver(self, width: f64, depth: f64, bars: Vec<Bar>) -> Interaction {
        let Self { block_stress, block_ratio, face_strain, steel_strain_limit, tension_yield, compression_yield } =
            self;
        Interaction {
            width,
            depth,
            bars,
            block_stress,
            block_ratio,
            face_strain,
            steel_strain_limit,
            tension_yield,
            compression_yield,
        }
    }
}

pub fn compression_yield(code: Code, materials: &Materials) -> Expr {
    match code {
        Code::Bs5628 => 0.83 * &materials.fyd,
        Code::Ec6 => materials.fyd.clone(),
    }
}

impl AxialSection {
    pub fn solver(&self, code: Code, materials: &Materials) -> Interaction {
        let bar = |(depth, area): &(Expr, Expr)| Bar { depth: depth.value(), across: 0.0, area: area.value() };
        Ultimate::of(code, materials).solver(
            self.width.value(),
            self.depth.value(),
            self.layers.iter().map(bar).collect(),
        )
    }

    /// Checks that the section can carry `n_ed` at all, and returns the squash load and whether it can.
    pub fn check_force(&self, design: &mut Design, steel: &Expr, materials: &Materials, n_ed: &Expr) -> (Expr, bool) {
        let stress = compression_yield(design.code, materials)
            .at_most(STEEL_MODULUS * Expr::from(Ultimate::of(design.code, materials).face_strain));
        let n_max = design
            .step(STRAINS, "n_max", "N_max", Unit::Kn, "Squash load")
            .why("The whole section crushing evenly, with the steel as far as it has got by then.")
            .equals((&materials.fd * &self.width * &self.depth + steel * stress).e(-3));
        if n_ed.value() < 0.0 {
            let mend = "Design it as a tie, which this calculator does not do.";
            design.sheet.fail(
                "axial",
                "Axial load",
                "The member is in net tension, which is outside this method.",
                mend,
            );
        } else {
            design.sheet.check(
                "axial",
                "Axial load",
                n_ed,
                &n_max,
                remedies::enlarge().or(remedies::stronger_masonry()),
            );
        }
        let is_carried = (0.0..n_max.value() * (1.0 - 1e-9)).contains(&n_ed.value());
        if !is_carried && n_ed.value() > 0.0 {
            design.sheet.fail(
                "bending",
                "Bending",
                "At or above the squash load there is no moment resistance.",
                remedies::enlarge(),
            );
        }
        (n_max, is_carried)
    }

    /// The working for a force that the section can carry. The moment is `None` if it would not be positive.
    pub fn resistance(&self, design: &mut Design, materials: &Materials, n_ed: &Expr) -> Option<(Expr, State)> {
        let solver = self.solver(design.code, materials);
        let (state, residual) = solver.solve(1000.0 * n_ed.value()).filter(|(state, _)| state.moment > 1.0)?;
        let x = design
            .step(STRAINS, "x", "x", Unit::Mm, "Depth of the neutral axis")
            .why("Moved until the forces in the masonry and the steel add up to the axial load.")
            .solved(state.neutral_axis, "Equilibrium of forces", residual);
        let block = match design.code {
            Code::Bs5628 => x.clone(),
            Code::Ec6 => solver.block_ratio * &x,
        };
        let block = design
            .step(STRAINS, "block", "x_b", Unit::Mm, "Depth of the stress block")
            .equals(block.at_most(&self.depth));
        let step = design.sheet.step("f_masonry", "F_m", Unit::Kn, "Force in the masonry");
        let masonry = step.equals((&materials.fd * &self.width * &block).e(-3));
        let steel = match self.layers.len() {
            0 => Vec::new(),
            1 | 2 => self.moments_of_layers(design, materials, &solver, &x),
            _ => {
                let moment = (state.moment - 500.0 * masonry.value() * (solver.depth - block.value())) / 1000.0;
                let step = design.sheet.step("m_steel", "M_s", Unit::KnM, "Moment of the bars' forces");
                vec![step.stated(moment / 1000.0, "Summed over every bar, each at its own strain").e(3)]
            }
        };
        let m_rd = design
            .step(STRAINS, "m_rd", "M_Rd", Unit::KnM, "Moment of resistance at this axial load")
            .why("Every force times its distance from the middle of the section.")
            .equals(sum([masonry * (&self.depth - block) / 2.0].into_iter().chain(steel)).e(-3));
        Some((m_rd, state))
    }

    /// Each in kN times mm.
    fn moments_of_layers(
        &self,
        design: &mut Design,
        materials: &Materials,
        solver: &Interaction,
        x: &Expr,
    ) -> Vec<Expr> {
        let mut strain = Expr::from(solver.face_strain);
        let deepest = self.layers.iter().find(|(depth, _)| depth.value() == solver.deepest_bar());
        if let Some((depth, _)) =
            deepest.filter(|(depth, _)| solver.steel_strain_limit.is_finite() && depth.value() > x.value())
        {
            strain = strain.at_most(solver.steel_strain_limit * x / (depth - x));
        }
        let step = design.step(STRAINS, "strain", "ε_m", Unit::None, "Strain at the compressed face");
        let strain = step.why("The masonry's limit, unless the steel would overstretch first.").equals(strain);
        let (tension, compression) = (-1.0 * &materials.fyd, compression_yield(design.code, materials));
        let of_layer = |((depth, area), tag): (&(Expr, Expr), &str)| {
            let stress = (STEEL_MODULUS * &strain * (x - depth) / x).at_least(&tension).at_most(&compression);
            let force = design
                .step(STRAINS, &format!("f_{tag}"), &format!("F_{tag}"), Unit::Kn, "Force in a layer of bars")
                .why("Plane sections stay plane, and the steel is elastic until it yields. Compression is positive.")
                .equals((area * stress).e(-3));
            force * (&self.depth / 2.0 - depth)
        };
        self.layers.iter().zip(["near", "far"]).map(of_layer).collect()
    }
}
