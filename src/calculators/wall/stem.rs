//! Bending and shear in one lift of the stem, bent one way.

use super::geometry::{Lift, Wall};
use super::loads::{Combination, Loading};
use crate::codes::Design;
use crate::codes::combinations::{Action, Case};
use crate::codes::factors::partial;
use crate::codes::reinforced::shear::{self, Enhancement, Web, Zone};
use crate::codes::reinforced::{Materials, Section, bending};
use crate::input::Field;
use crate::mechanics::stem::Ends;
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Unit};

pub static GAMMA_M_ACCIDENTAL: Field = partial("gamma_m_acc", "γ_m,acc", "Partial factor, masonry, accidental");
pub static GAMMA_V_ACCIDENTAL: Field = partial("gamma_v_acc", "γ_v,acc", "Partial factor, shear, accidental");

/// Which moment is being resisted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    AtFoot,
    InSpan,
}

/// Per metre, in kNm and kN.
#[derive(Clone, Copy)]
pub struct Capacity {
    pub moment: f64,
    pub shear: f64,
}

pub struct Demand<'a> {
    pub loading: &'a Loading,
    pub lift: &'a Lift,
    pub sense: Sense,
    pub combinations: Vec<&'a Combination>,
}

impl Demand<'_> {
    pub fn moment(&self, combination: &Combination) -> f64 {
        let stem = &combination.stem;
        if self.sense == Sense::AtFoot { stem.moment(self.lift.bottom()) } else { -stem.moment(stem.peak()) }
    }

    /// The span's steel is what is in tension at a prop. A simple span has it at both ends.
    pub fn shear(&self, combination: &Combination) -> f64 {
        let at_prop = self.sense == Sense::InSpan && self.loading.ends == Ends::Propped;
        if at_prop { combination.stem.prop } else { combination.stem.shear(self.lift.bottom()) }
    }

    fn worst(&self, effect: fn(&Self, &Combination) -> f64) -> &Combination {
        self.combinations
            .iter()
            .copied()
            .fold(self.combinations[0], |worst, own| if effect(self, own) > effect(self, worst) { own } else { worst })
    }

    pub fn governing(&self) -> Case {
        self.worst(Self::moment).case
    }

    fn prop(&self, design: &mut Design, combination: &Combination, key: &str) -> Option<Expr> {
        let Loading { ends, height, .. } = self.loading;
        let why = if *ends == Ends::Simple {
            "From moments about the base."
        } else {
            "The force that undoes a free cantilever's deflection."
        };
        (*ends != Ends::Cantilever).then(|| {
            design
                .sheet
                .step(key, key, Unit::Kn, "Reaction at the top")
                .why(why)
                .equals(combination.prop(*ends, height))
        })
    }

    /// The design moment and shear, each from the case that makes it greatest.
    fn working(&self, design: &mut Design) -> (Expr, Expr) {
        let why = |case: Case| {
            ["Case (a) governs.", "Case (b) governs.", "Case (c) governs.", "Case (d), accidental."][case as usize]
        };
        let (level, wall) = (self.lift.level.as_ref(), &self.loading.height);
        let (bent, sheared) = (self.worst(Self::moment), self.worst(Self::shear));
        let prop = self.prop(design, bent, "R");
        let moment = match (&prop, self.sense) {
            (None, _) => bent.free(level, true),
            (Some(prop), Sense::AtFoot) => bent.free(None, true) - prop * wall,
            (Some(prop), Sense::InSpan) => {
                let step = design.sheet.step("y_peak", "y_0", Unit::M, "Height of the greatest moment in the span");
                let y = step.stated(bent.stem.peak(), "Where the shear is zero");
                prop * (wall - &y) - bent.free(Some(&y), true)
            }
        };
        let m_ed = design.sheet.step("m_ed", "M_Ed", Unit::KnM, "Design moment").why(why(bent.case)).equals(moment);
        let shear = match if sheared.case == bent.case { prop } else { self.prop(design, sheared, "R_v") } {
            None => sheared.free(level, false),
            Some(prop) if self.sense == Sense::InSpan && self.loading.ends == Ends::Propped => prop,
            Some(prop) => sheared.free(None, false) - prop,
        };
        (m_ed, design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear").why(why(sheared.case)).equals(shear))
    }

    /// `None` if no load reaches this lift.
    pub fn check(&self, design: &mut Design, wall: &Wall, d: &Expr, materials: &Materials) -> Option<Capacity> {
        if self.shear(self.worst(Self::shear)) < 1e-9 {
            return None;
        }
        design.sheet.part("Moment and shear");
        let (m_ed, v_ed) = self.working(design);
        design.sheet.part("Bending");
        let section = wall.section(design, &self.lift.t, d, &self.lift.steel);
        let is_accidental = self.governing() == Case::D;
        let materials = if is_accidental { accidental_strengths(design, materials) } else { materials.clone() };
        let bending = bending::resistance(design, &section, &materials);
        bending.check(design, &m_ed);
        if !is_accidental {
            bending::check_least_steel(design, &section, &materials);
        }
        design.sheet.part("Shear");
        let shear = self.check_shear(design, &section, &materials, &m_ed, v_ed);
        Some(Capacity { moment: bending.m_rd.value(), shear })
    }

    fn check_shear(
        &self,
        design: &mut Design,
        section: &Section,
        materials: &Materials,
        m_ed: &Expr,
        v_ed: Expr,
    ) -> f64 {
        let retains =
            self.loading.ends == Ends::Cantilever && self.combinations.iter().all(|own| own.includes(Action::Earth));
        let enhancement = if retains && materials.bars_in_concrete {
            let step = design.sheet.step("shear_span", "a", Unit::Mm, "Shear span");
            Enhancement::ShearSpan(
                step.why("A cantilever retaining wall gains strength from a short one.").equals((m_ed / &v_ed).e(3)),
            )
        } else {
            Enhancement::None
        };
        let zone = Zone { scope: design.sheet.scope, v_ed: Some(v_ed), enhancement };
        shear::check(design, &Web::of(design.code, section), materials, None, &[zone])[0].total
    }
}

fn accidental_strengths(design: &mut Design, materials: &Materials) -> Materials {
    let gamma_m = design.code_value(&GAMMA_M_ACCIDENTAL, 1.15, Unverified);
    let step = design.sheet.step("fd", "f_d", Unit::NPerMm2, "Design strength in an accident");
    let fd = step
        .why("Damage is tolerated, so the factors are lower, and the steel has none.")
        .equals(&materials.fk / gamma_m);
    let gamma_v = Some(design.code_value(&GAMMA_V_ACCIDENTAL, 1.0, Unverified));
    Materials { fd, fyd: materials.fy.clone(), gamma_v, ..materials.clone() }
}
