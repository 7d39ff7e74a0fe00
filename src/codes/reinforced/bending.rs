//! The moment of resistance of a singly reinforced section, with a rectangular stress block.

use super::axial::Ultimate;
use super::{Materials, Section};
use crate::codes::{Code, Design, Rule, remedies, under_ec6};
use crate::input::Field;
use crate::mechanics::interaction::{Bar, STEEL_MODULUS};
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Unit, least};

const BENDING: Rule = Rule { bs5628: ("singly reinforced members", Published), ec6: ("6.6.2 (bending)", SecondHand) };
const FLANGED: Rule = Rule { bs5628: ("flanged members", Published), ec6: ("6.6.3 (flanged members)", SecondHand) };
const LEAST_STEEL: Rule =
    Rule { bs5628: ("area of main reinforcement", Published), ec6: ("8.2.3 (least steel)", Unverified) };
const AXIAL: Rule = Rule { bs5628: ("small axial loads", Published), ec6: ("6.6.2 (small axial loads)", Unverified) };

/// With less steel than this share of b d, masonry behaves as if it had none.
pub const LEAST_THAT_COUNTS: f64 = 0.0005;

pub static MOMENT_CAP: Field =
    Field::number("moment_cap", "k_lim", "Greatest moment over fd b d²", Unit::None, (0.1, 0.4)).overriding();

pub static LEAST_STEEL_RATIO: Field =
    Field::number("steel_min", "ρ_min", "Least main steel over b d", Unit::None, (0.0001, 0.01))
        .overriding()
        .when(under_ec6);

pub struct Bending {
    pub section: Section,
    fd: Expr,
    fyd: Expr,
    pub cap: Expr,
    deepest_block: Expr,
    pub balanced_steel: Expr,
    pub block: Expr,
    pub lever_arm: Expr,
    pub m_rd: Expr,
    /// Present where the masonry crushes before the steel yields, and so the formula gives too much.
    by_strain: Option<Expr>,
    ultimate: Ultimate,
}

/// Strains when the section reaches its resistance.
pub struct Strains {
    pub neutral_axis: f64,
    pub face: f64,
    pub steel: f64,
}

fn block_depth(steel: &Expr, fyd: &Expr, b: &Expr, fd: &Expr, deepest: &Expr) -> Expr {
    (steel * fyd / (b * fd)).at_most(deepest)
}

fn lever_arm(d: &Expr, block: &Expr) -> Expr {
    (d - block / 2.0).at_most(0.95 * d)
}

fn moment(steel: &Expr, fyd: &Expr, z: &Expr, cap: &Expr) -> Expr {
    (steel * fyd * z).e(-6).at_most(cap)
}

/// The depth of stress block that resists `moment`.
fn block_for(moment: &Expr, section: &Section, fd: &Expr) -> Expr {
    &section.d * (1.0 - (1.0 - 2.0 * moment.e(6) / (fd * &section.b * section.d.squared())).sqrt())
}

pub fn resistance(design: &mut Design, section: &Section, materials: &Materials) -> Bending {
    let (Section { b, d, steel, .. }, Materials { fd, fyd, .. }) = (section, materials);
    let cap = moment_cap(design, section, materials);
    let deepest_block = design
        .step(BENDING, "x_lim", "x_lim", Unit::Mm, "Deepest stress block")
        .why("The depth of masonry that carries the limiting moment. Steel beyond what this balances does no work.")
        .equals(block_for(&cap, section, fd));
    let block = design
        .step(BENDING, "x", "x", Unit::Mm, "Depth of the stress block")
        .why("The compression in the masonry equals the tension in the yielding steel.")
        .equals(block_depth(steel, fyd, b, fd, &deepest_block));
    let z = design
        .step(BENDING, "z", "z", Unit::Mm, "Lever arm")
        .why("From the steel to the middle of the block. The limit avoids relying on a sliver at the face.")
        .equals(lever_arm(d, &block));
    let m_rd = design
        .step(BENDING, "m_rd", "M_Rd", Unit::KnM, "Moment of resistance")
        .why("The force in the steel times its lever arm, up to the limit set by the masonry.")
        .equals(moment(steel, fyd, &z, &cap));
    let balanced_steel = design
        .step(BENDING, "as_bal", "A_s,bal", Unit::Mm2, "Balanced steel area")
        .why("With this much steel, the bars yield just as the masonry crushes.")
        .equals(cap.e(6) / (fyd * lever_arm(d, &deepest_block)));
    if steel.value() > balanced_steel.value() {
        design.sheet.advise(format!(
            "Over-reinforced: {} is more than the balanced {}. The masonry would crush, without warning, \
             before the steel yields, and the extra steel adds no resistance.",
            design.sheet.unit(Unit::Mm2).show(steel.value()),
            design.sheet.unit(Unit::Mm2).show(balanced_steel.value())
        ));
    }
    let ultimate = Ultimate::of(design.code, materials);
    let by_strain = by_strain(design, section, ultimate, m_rd.value());
    let (section, fd, fyd) = (section.clone(), fd.clone(), fyd.clone());
    Bending { section, fd, fyd, cap, deepest_block, balanced_steel, block, lever_arm: z, m_rd, by_strain, ultimate }
}

/// The formula takes the steel to yield, which near its cap it may not.
fn by_strain(design: &mut Design, section: &Section, ultimate: Ultimate, by_formula: f64) -> Option<Expr> {
    let (d, area) = (section.d.value(), section.steel.value());
    // The block cannot be deeper than this without the steel falling short of yield.
    let yields_within =
        ultimate.block_ratio * d / (1.0 + ultimate.tension_yield / STEEL_MODULUS / ultimate.face_strain);
    if area * ultimate.tension_yield <= ultimate.block_stress * section.b.value() * yields_within {
        return None;
    }
    let (state, residual) =
        ultimate.solver(section.b.value(), d, vec![Bar { depth: d, across: 0.0, area }]).solve(0.0)?;
    (state.moment < 1e6 * by_formula * (1.0 - 1e-9)).then(|| {
        design
            .sheet
            .step("m_rd_strain", "M_Rd,ε", Unit::KnM, "Moment of resistance by strain compatibility")
            .why("The masonry crushes before this much steel yields, so the formula overstates the force in it.")
            .solved(state.moment / 1e6, "Equilibrium of forces", residual)
    })
}

fn moment_cap(design: &mut Design, section: &Section, materials: &Materials) -> Expr {
    let (Section { b, d, .. }, fd) = (section, &materials.fd);
    let (ratio, status) = match design.code {
        Code::Bs5628 => (0.4, Published),
        Code::Ec6 if materials.masonry.is_ductile() => (0.4, SecondHand),
        Code::Ec6 => (0.3, Unverified),
    };
    let mut limits = vec![(design.code_value(&MOMENT_CAP, ratio, status) * fd * b * d.squared()).e(-6)];
    if let Some(flange) = &section.flange {
        let tf = design
            .step(FLANGED, "tf_eff", "t_f,ef", Unit::Mm, "Flange thickness that counts")
            .why("The stress block must stay within the flange, and within half the effective depth.")
            .equals(flange.thickness.at_most(d / 2.0));
        limits.push((fd * b * &tf * (d - &tf / 2.0)).e(-6));
    }
    design
        .step(BENDING, "m_lim", "M_lim", Unit::KnM, "Limiting moment")
        .why("Past this the masonry would crush before the steel yields, which gives no warning.")
        .equals(least(limits))
}

impl Bending {
    /// The resistance, in kNm, that another area of steel would give.
    pub fn with_steel(&self, area: f64) -> f64 {
        let (steel, Section { b, d, .. }) = (&area.into(), &self.section);
        let block = block_depth(steel, &self.fyd, b, &self.fd, &self.deepest_block);
        moment(steel, &self.fyd, &lever_arm(d, &block), &self.cap).value()
    }

    /// In kNm: the lesser of what the formula and the strains allow.
    pub fn least_resistance(&self) -> &Expr {
        self.by_strain.as_ref().unwrap_or(&self.m_rd)
    }

    /// M/(As z), in N/mm², under a moment in kNm. In an over-reinforced section it stays below the design strength even
    /// when the masonry crushes.
    pub fn bar_stress(&self, moment: f64) -> f64 {
        1e6 * moment / (self.section.steel.value() * self.lever_arm.value())
    }

    pub fn strains(&self) -> Strains {
        let Ultimate { block_ratio, face_strain, steel_strain_limit, .. } = self.ultimate;
        let neutral_axis = self.block.value() / block_ratio;
        let steel_per_face = (self.section.d.value() - neutral_axis) / neutral_axis;
        let face = face_strain.min(steel_strain_limit / steel_per_face);
        Strains { neutral_axis, face, steel: face * steel_per_face }
    }

    pub fn check(&self, design: &mut Design, m_ed: &Expr) {
        let steel = match self.steel_needed(design, m_ed) {
            Some(area) => provide(design, &self.section, area.max(self.steel_if_elastic(m_ed.value()))),
            None => Mend::default(),
        };
        let size = if design.sheet.per_metre { remedies::thicken() } else { remedies::deepen().or(remedies::widen()) };
        let mend = steel.or(size).or(remedies::stronger_masonry());
        design.sheet.check("bending", "Bending", m_ed, self.least_resistance(), mend);
    }

    /// The codes let a small thrust be ignored, but near the cap it takes up masonry that the moment needs.
    /// `centroid` is the depth at which it acts.
    pub fn check_with_thrust(&self, design: &mut Design, m_ed: &Expr, n_ed: &Expr, centroid: f64) {
        let (Section { b, d, steel, flange }, force) = (&self.section, 1000.0 * n_ed.value());
        let (d, fd) = (d.value(), self.fd.value());
        let solver = self.ultimate.solver(b.value(), d, vec![Bar { depth: d, across: 0.0, area: steel.value() }]);
        let Some((state, residual)) = solver.solve(force) else { return };
        let about_steel = match flange.as_ref().map(|flange| (flange.thickness.value(), flange.rib.value())) {
            // The block reaches at least as far down the rib as it would in a section as wide as the flange.
            Some((tf, rib)) if solver.block(state.neutral_axis) > tf => {
                let block = solver.block(state.neutral_axis);
                fd * (b.value() * tf * (d - tf / 2.0) + rib * (block - tf) * (d - f64::midpoint(tf, block)))
            }
            _ => state.moment + force * d / 2.0,
        };
        let resistance = ((about_steel - force * (d - centroid)) / 1e6).max(0.0);
        if resistance < self.least_resistance().value() {
            let step = design.sheet.step("m_rd_thrust", "M_Rd,N", Unit::KnM, "Moment of resistance with the thrust");
            let m_rd = step.why("By strain compatibility, about the centroid.").solved(
                resistance,
                "Equilibrium of forces",
                residual,
            );
            let mend = remedies::deepen().or(remedies::widen()).or(remedies::stronger_masonry());
            design.sheet.check("bending_thrust", "Bending with the thrust", m_ed, &m_rd, mend);
        }
    }

    /// The area that carries `moment` at the stress that its strain allows.
    fn steel_if_elastic(&self, moment: f64) -> f64 {
        let block = block_for(&moment.into(), &self.section, &self.fd).value();
        let strain = self.ultimate.face_strain * (self.ultimate.block_ratio * self.section.d.value() / block - 1.0);
        self.fd.value() * self.section.b.value() * block / (STEEL_MODULUS * strain)
    }

    fn steel_needed(&self, design: &mut Design, m_ed: &Expr) -> Option<f64> {
        if m_ed.value() > self.cap.value() {
            return None;
        }
        let block = design
            .step(BENDING, "x_req", "x_req", Unit::Mm, "Stress block for the design moment")
            .why("The same equilibrium, solved backwards from the moment to be carried.")
            .equals(block_for(m_ed, &self.section, &self.fd));
        let area = design
            .step(BENDING, "as_req", "A_s,req", Unit::Mm2, "Steel area needed")
            .why("The area at which the resistance would just equal the design moment.")
            .equals(m_ed.e(6) / (&self.fyd * lever_arm(&self.section.d, &block)));
        Some(area.value())
    }
}

fn provide(design: &Design, section: &Section, area: f64) -> Mend {
    let words = format!("provide at least {} of tension steel", design.sheet.unit(Unit::Mm2).after(area.ceil()));
    Mend::scale(words, remedies::STEEL, area.ceil() / section.steel.value())
}

pub fn check_least_steel(design: &mut Design, section: &Section, materials: &Materials) {
    match design.code {
        Code::Bs5628 => advise_on_little_steel(design, section, materials),
        Code::Ec6 => require_least_steel(design, section),
    }
}

fn require_least_steel(design: &mut Design, section: &Section) {
    let Section { b, d, steel, .. } = section;
    let ratio = design.code_value(&LEAST_STEEL_RATIO, LEAST_THAT_COUNTS, Unverified);
    let least = design
        .step(LEAST_STEEL, "as_min", "A_s,min", Unit::Mm2, "Least steel area")
        .why("With less, the section would behave as plain masonry and fail as it cracks.")
        .equals(ratio * b * d);
    if (least.value()..0.001 * b.value() * d.value()).contains(&steel.value()) {
        design.sheet.advise("There is little steel. A national code that follows Eurocode 6 asks for 0.1% of b d.");
    }
    let mend = provide(design, section, least.value());
    design.sheet.check_detail("least_steel", "Least steel", &least, steel, mend);
}

fn advise_on_little_steel(design: &mut Design, section: &Section, materials: &Materials) {
    let Section { b, d, steel, flange } = section;
    let ratio = if materials.deformed_bars { 0.0015 } else { 0.002 };
    let usual = ratio * flange.as_ref().map_or(b, |flange| &flange.rib).value() * d.value();
    if steel.value() < usual {
        design.sheet.advise(format!(
            "There is little steel. BS 5628-2 sets no minimum, but its drafts suggested {ratio} b d, here {}.",
            design.sheet.unit(Unit::Mm2).show(usual.ceil())
        ));
    }
}

/// The section with only as much flange as counts: the rib plus twelve thicknesses, within any `other_limit`.
pub fn with_effective_flange(design: &mut Design, section: Section, other_limit: Option<Expr>) -> Section {
    let Some(flange) = &section.flange else { return section };
    design
        .sheet
        .assume("The flange stands out on both sides of the rib, and is no wider than the spacing of the ribs.");
    design.sheet.leave_unchecked(
        "The flange spanning between ribs. In a wall, its width is also limited to a third of the height.",
    );
    let by_thickness = &flange.rib + 12.0 * flange.thickness.at_most(&section.d / 2.0);
    let limits =
        [section.b.clone(), by_thickness].into_iter().chain(other_limit.map(|limit| limit.at_least(&flange.rib)));
    let b = design
        .step(FLANGED, "b_eff", "b_ef", Unit::Mm, "Width of flange that counts")
        .why("Masonry far from the rib takes little of the compression, and a thin outstand could buckle.")
        .equals(least(limits));
    Section { b, ..section }
}

pub fn negligible_axial_stress(code: Code, materials: &Materials) -> Expr {
    match code {
        Code::Bs5628 => 0.1 * &materials.fk,
        Code::Ec6 => 0.3 * &materials.fd,
    }
}

/// The least steel over b d with which a member under this axial stress counts as reinforced.
pub fn least_ratio_that_counts(code: Code, materials: &Materials, axial_stress: f64) -> f64 {
    match code {
        // BS 5628-2 has no minimum in bending. Bars at mid-depth must still pull as hard as the load pushes.
        Code::Bs5628 if axial_stress <= negligible_axial_stress(code, materials).value() => {
            (2.0 * axial_stress / materials.fyd.value()).clamp(0.0, LEAST_THAT_COUNTS)
        }
        Code::Bs5628 | Code::Ec6 => LEAST_THAT_COUNTS,
    }
}

/// The bending formula holds only while the axial stress is small.
pub fn check_axial_stress(design: &mut Design, n_ed: &Expr, area: Expr, materials: &Materials) {
    let stress = design
        .step(AXIAL, "sigma_n", "σ_N", Unit::NPerMm2, "Axial stress")
        .why("The thrust spread over the whole section.")
        .equals(n_ed.e(3) / area);
    let limit = negligible_axial_stress(design.code, materials);
    let negligible = design
        .step(AXIAL, "sigma_n_max", "σ_N,max", Unit::NPerMm2, "Axial stress that may be ignored")
        .why("Below this, bending dominates and the thrust can be left out.")
        .equals(limit);
    let mend = Mend::from("design it as a column, since the thrust is too large to ignore").or(remedies::widen());
    design.sheet.check_detail("axial", "Axial load", &stress, &negligible, mend);
}
