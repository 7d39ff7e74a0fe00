//! The vertical load on a wall that is held at its top, at its least and at its greatest.

use super::fields::{Construction, DENSITY, ECCENTRICITY, GK, QK, SUPPORT};
use super::geometry::Wall;
use super::loads::{self, Loading};
use super::stem::{ACCIDENTAL, MAIN_ALONE, REVERSED, accidental_strengths};
use crate::codes::factors::{GAMMA_G, GAMMA_G_MIN, GAMMA_Q};
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::bending::{Bending, least_ratio_that_counts};
use crate::codes::reinforced::{Materials, column};
use crate::codes::{Design, remedies, strip};
use crate::input::Inputs;
use crate::mechanics::stem::Ends;
use crate::sheet::{Expr, Mend, Problem, Scope, Unit};

const LEAST: Scope = Scope::new("min", "least vertical load");
const GREATEST: Scope = Scope::new("max", "greatest vertical load");

/// Design loads, per metre.
pub struct Vertical {
    /// At the top, so with none of the wall's weight.
    least: Expr,
    /// At the foot.
    greatest: Expr,
    /// The level force at the top and the foot that an eccentric load needs, either way.
    pub couple: Option<Expr>,
}

/// One of the two loads, with the lateral moment that bends the wall one way.
struct Loaded<'a> {
    wall: &'a Wall,
    n_ed: &'a Expr,
    lateral: Expr,
    m_add: &'a Expr,
}

/// Characteristic, dead and imposed together.
pub fn load_on_top(inputs: &Inputs) -> f64 {
    [&GK, &QK].into_iter().filter_map(|field| inputs.value(field)).sum()
}

pub fn carries_load(inputs: &Inputs, wall: &Wall) -> bool {
    let weight = inputs.value(&DENSITY).unwrap_or(0.0) * wall.lifts[0].t.value() / 1000.0;
    strip::carries_load(load_on_top(inputs), inputs.value(&ECCENTRICITY) > Some(0.0), weight, wall.height.value())
}

pub fn stronger() -> Mend {
    remedies::thicken().or(remedies::add_steel()).or(remedies::stronger_masonry())
}

impl Vertical {
    pub fn read(design: &mut Design, wall: &Wall) -> Result<Option<Self>, Problem> {
        let (inputs, t) = (design.inputs, &wall.lifts[0].t);
        let Some(e) = inputs.value(&ECCENTRICITY) else { return Ok(None) };
        if e > t.value() / 2.0 {
            return Err(ECCENTRICITY.problem("The load would act outside the wall."));
        }
        design.sheet.part("Vertical load");
        let [dead, imposed] =
            [&GK, &QK].map(|field| inputs.optional(field).unwrap_or_else(|| field.quantity(0.0).into()));
        let least = design.factor(&GAMMA_G_MIN) * &dead;
        let step = design.sheet.step("n_least", "N_Ed,min", Unit::Kn, "Least vertical load");
        let least = step.why("The dead load alone, at the factor for a load that helps.").equals(least);
        let on_top = design.factor(&GAMMA_G) * dead + design.factor(&GAMMA_Q) * imposed;
        let on_top = design.sheet.step("n_top", "N_top", Unit::Kn, "Greatest load on the top").equals(on_top);
        let own = design.factor(&GAMMA_G) * inputs.number(&DENSITY) * t.e(-3) * &wall.height;
        let step = design.sheet.step("n_greatest", "N_Ed,max", Unit::Kn, "Greatest vertical load");
        let greatest = step.why("At the foot, with the wall's own weight.").equals(&on_top + own);
        let couple = (e > 0.0).then(|| {
            let pinned = (on_top * inputs.number(&ECCENTRICITY)).e(-3) / &wall.height;
            let step = design.sheet.step("v_couple", "V_e", Unit::Kn, "Shear from the load's eccentricity");
            step.why("The top and the foot resist its moment as a couple. A fixed foot adds half as much again.")
                .equals(if inputs.is(&SUPPORT, Ends::Propped) { 1.5 * pinned } else { pinned })
        });
        Ok(Some(Self { least, greatest, couple }))
    }

    /// The bending formula's resistance under the least load, if the wall needs that load's help and gets some.
    pub fn helped(
        &self,
        design: &mut Design,
        bending: &Bending,
        t: &Expr,
        materials: &Materials,
        m_ed: &Expr,
    ) -> Option<Expr> {
        let (unaided, section) = (bending.least_resistance().value(), &bending.section);
        let about_steel =
            bending.with_steel(section.steel.value() + 1000.0 * self.least.value() / materials.fyd.value());
        let lever = (&section.d - t / 2.0).e(-3);
        if m_ed.value() <= unaided || about_steel - self.least.value() * lever.value() <= unaided * (1.0 + 1e-9) {
            return None;
        }
        design
            .sheet
            .leave_unchecked("Backfilling before the dead load is on the wall, which needs that load to stand.");
        let step = design.sheet.step("m_about_steel", "M_Rd,s", Unit::KnM, "Resistance about the steel");
        let about_steel =
            step.stated(about_steel, "By the bending formula, with the least vertical load as more steel");
        let step = design.sheet.step("m_rd_helped", "M_Rd,N", Unit::KnM, "Moment of resistance with the least load");
        Some(step.why("The load closes the cracks, as a bar would.").equals(about_steel - &self.least * lever))
    }

    /// The safe region is convex, so a wall that stands under both loads stands under any between.
    pub fn check(&self, design: &mut Design, wall: &Wall, loading: &Loading, materials: &Materials) {
        design.sheet.part("Slenderness");
        design
            .sheet
            .assume("The greatest lateral moment, the load's eccentricity and the deflection due to slenderness all act at one level.");
        if wall.form == Construction::HollowBlock {
            design.sheet.advise("Fill every core, since the vertical load is checked on the whole thickness.");
        }
        let t = &wall.lifts[0].t;
        let t_eff = wall.effective_thickness(design);
        let restraint = loading.restraint();
        let slenderness = restraint.slenderness(design, &t_eff);
        if carries_load(design.inputs, wall) {
            restraint.check_reinforced_slenderness(design, &slenderness);
        }
        let (lift, stress) = (&wall.lifts[0], self.greatest.value() / t.value());
        if lift.steel.value()
            < least_ratio_that_counts(design.code, materials, stress) * wall.spacing.value() * lift.d.value()
        {
            let reason =
                "With so little steel it carries its vertical load as unreinforced masonry, at a greater factor.";
            design.sheet.fail(
                "token_steel",
                "Steel under vertical load",
                reason,
                remedies::add_steel().or("check it as a loadbearing wall"),
            );
        }
        for (scope, n_ed) in [(LEAST, &self.least), (GREATEST, &self.greatest)] {
            if n_ed.value() < 1e-6 {
                continue;
            }
            design.scoped(scope, |design| {
                let m_add = column::additional_moment(design, n_ed, &slenderness.h_eff, &t_eff, &slenderness.ratio);
                check_both_ways(design, wall, loading, (n_ed, &m_add), materials, false);
                if !loading.cases(true).is_empty() {
                    design.scoped(ACCIDENTAL, |design| {
                        let materials = accidental_strengths(design, materials);
                        check_both_ways(design, wall, loading, (n_ed, &m_add), &materials, true);
                    });
                }
            });
        }
    }
}

fn check_both_ways(
    design: &mut Design,
    wall: &Wall,
    loading: &Loading,
    (n_ed, m_add): (&Expr, &Expr),
    materials: &Materials,
    is_accident: bool,
) {
    let (lift, usual) = (&wall.lifts[0], loading.ends.usual_way());
    for (way, scope) in [(usual, Scope::default()), (usual.other(), REVERSED)] {
        let peak = loads::peak(loading.cases(is_accident), |stem| stem.greatest_moment(way, lift.range()));
        let case = peak.map_or_else(|| "no lateral load".to_owned(), |peak| peak.combination.name());
        let check = |design: &mut Design| {
            design.sheet.part("Bending with axial load");
            let step = design.sheet.step("m_lateral", "M_lat", Unit::KnM, "Moment from the lateral load");
            let lateral = step.stated(peak.map_or(0.0, |peak| peak.size), &case);
            let (loaded, mark) = (Loaded { wall, n_ed, lateral, m_add }, design.mark());
            let d = if way == usual { lift.d.clone() } else { &lift.t - &lift.d };
            let with_main = |design: &mut Design| loaded.check(design, &d, &lift.steel, materials);
            match wall.second.as_ref().filter(|_| way != usual) {
                None => with_main(design),
                Some(second) => {
                    loaded.check(design, &(&lift.t - &second.inset), &second.bars.area, materials);
                    design.fall_back(mark, MAIN_ALONE, with_main);
                }
            }
        };
        design.scoped(scope, |design| design.under(&case, check));
    }
}

impl Loaded<'_> {
    /// Only the bars in tension count, and none beyond the wall's own thickness.
    fn check(&self, design: &mut Design, d: &Expr, steel: &Expr, materials: &Materials) {
        const TITLE: &str = "Bending with axial load";
        let (wall, n_ed, lift) = (self.wall, self.n_ed, &self.wall.lifts[0]);
        let applied = &self.lateral + (n_ed * design.inputs.number(&ECCENTRICITY)).e(-3);
        let m_ed = column::design_moment(design, &applied, n_ed, &lift.t, self.m_add);
        let run = wall.section(design, &lift.t, &lift.d, steel);
        let (d, steel) = match d.value() {
            ..=0.0 => (lift.t.clone(), 0.0.into()),
            depth => (if depth > lift.t.value() { lift.t.clone() } else { d.clone() }, run.steel),
        };
        let area = run.b.value() * lift.t.value();
        let section = AxialSection { width: run.b, depth: lift.t.clone(), layers: vec![(d, steel.clone())] };
        let squash = section.solver(design.code, materials).squash_load() / 1000.0;
        if column::needs_links(steel.value(), area, n_ed.value(), squash) {
            design.sheet.leave_unchecked("Ties, to keep the bars from buckling under this much vertical load.");
        }
        match (n_ed.value() < squash).then(|| section.resistance(design, materials, n_ed)).flatten() {
            Some((m_rd, _)) => design.sheet.check("bending", TITLE, &m_ed, &m_rd, stronger()),
            None => {
                design.sheet.fail("bending", TITLE, "The vertical load leaves no moment of resistance.", stronger())
            }
        }
    }
}
