//! Overturning, sliding, bearing and the middle third, each under the case that is worst for it.

use super::Base;
use super::cases::{self, Case, Edge};
use super::fields::{ALLOWABLE, DEPTH, FOUNDED, FRICTION, GROUND_PHI, PASSIVE, TOE, WIDTH};
use super::forces::{Direction, Forces, Source};
use crate::calculators::wall::pressures::WATER_WEIGHT;
use crate::codes::Design;
use crate::codes::earth::{self, FactorSet, Failure, Strip, Verification};
use crate::input::{Field, YesNo};
use crate::mechanics::footing;
use crate::mechanics::patch::Patch;
use crate::sheet::{Expr, Mend, Scope, Sheet, Unit};

/// What a case that nothing can resist measures.
const HOPELESS: f64 = f64::MAX;

/// Returns the pressure under the characteristic loads, and where their resultant falls.
pub fn check(design: &mut Design, base: &Base, forces: &Forces) -> Option<(Patch, f64)> {
    let unfactored = [FactorSet::unfactored()];
    let in_service = cases::all(forces, &unfactored);
    design.sheet.part("Resultant of the characteristic loads");
    let usual = &in_service[0];
    state_resultant(design, base, usual);
    check_middle_third(design, base, &in_service);
    for failure in [Failure::Overturning, Failure::Sliding, Failure::Bearing] {
        if matches!(failure, Failure::Bearing) && design.inputs.value(&ALLOWABLE).is_some() {
            continue;
        }
        let Verification { sets, safety } = earth::verification(design, failure);
        let ground = Ground { base, cases: &cases::all(forces, &sets), safety };
        match failure {
            Failure::Overturning => ground.check_overturning(design),
            Failure::Sliding => design.scoped(Scope::new("s", ""), |design| ground.check_sliding(design)),
            Failure::Bearing => design.scoped(Scope::new("b", ""), |design| ground.check_bearing(design)),
        }
    }
    check_peak_pressure(design, base, &in_service);
    Some((pressure(base, usual)?, usual.resultant().place()))
}

pub fn pressure(base: &Base, case: &Case) -> Option<Patch> {
    let resultant = case.resultant();
    footing::pressure(base.width.value(), resultant.down, resultant.place())
}

fn wider() -> Mend {
    Mend::more("widen the base", &[&WIDTH])
}

fn better_placed() -> Mend {
    let toe = Mend::more("lengthen the toe", &[&TOE]).or(Mend::less("shorten the toe", &[&TOE]));
    wider().or(toe).or(Mend::more("thicken the base", &[&DEPTH]))
}

/// Checks are made outside the scopes that keep their steps apart, so that their keys stay plain.
fn unscoped(design: &mut Design, case: &Case, make: impl FnOnce(&mut Sheet)) {
    let scopes = std::mem::take(&mut design.sheet.scopes);
    design.sheet.under(&case.name(), make);
    design.sheet.scopes = scopes;
}

fn fail_off_the_base(design: &mut Design, case: &Case, key: &str, title: &str) {
    let reason = match case.resultant().down > 0.0 {
        true => "The resultant falls outside the base, so the wall would overturn.",
        false => "The water would lift the base off the ground.",
    };
    unscoped(design, case, |sheet| sheet.fail(key, title, reason, better_placed()));
}

fn level_force(design: &mut Design, case: &Case) -> Expr {
    design.sheet.step("base_h", "F_H", Unit::Kn, "Horizontal force on the ground").equals(case.force_formula(true))
}

fn upright_force(design: &mut Design, case: &Case) -> Expr {
    design.sheet.step("base_n", "N", Unit::Kn, "Vertical force on the ground").equals(case.force_formula(false))
}

fn eccentricity(design: &mut Design, base: &Base, case: &Case, down: &Expr) -> Expr {
    let [tipping, holding] = case.moment_formulae(Edge::Toe, &base.width);
    let moment = design.sheet.step("base_m", "M", Unit::KnM, "Net moment about the toe").equals(holding - tipping);
    let step = design.sheet.step("base_e", "e", Unit::M, "Eccentricity on the base");
    step.why("From the middle of the base, towards the toe.").equals(&base.width / 2.0 - moment / down)
}

fn state_resultant(design: &mut Design, base: &Base, case: &Case) {
    level_force(design, case);
    let down = upright_force(design, case);
    if down.value() > 0.0 {
        eccentricity(design, base, case, &down);
    }
}

/// The steps for the vertical force and for the size of its eccentricity.
fn placed(design: &mut Design, base: &Base, case: &Case) -> (Expr, Expr) {
    let down = upright_force(design, case);
    let e = eccentricity(design, base, case, &down);
    if e.value() >= 0.0 {
        return (down, e);
    }
    (down, design.sheet.step("base_e_heel", "e_h", Unit::M, "The same, towards the heel").equals(e.magnitude()))
}

fn check_middle_third(design: &mut Design, base: &Base, cases: &[Case]) {
    const TITLE: &str = "Middle third";
    let off_centre = |case: &Case| (case.resultant().place() - base.width.value() / 2.0).abs();
    let case = cases::worst(cases, &|case| if case.resultant().down > 0.0 { off_centre(case) } else { HOPELESS });
    if pressure(base, case).is_none() {
        return fail_off_the_base(design, case, "middle_third", TITLE);
    }
    design.sheet.part(TITLE);
    let (_, e) = design.scoped(Scope::new("m", ""), |design| placed(design, base, case));
    let limit = earth::greatest_eccentricity(design, &base.width);
    let step = design.sheet.step("base_e_max", "e_max", Unit::M, "Greatest eccentricity");
    let limit = step.why("Beyond a sixth of the width, one edge of the base lifts.").equals(limit);
    design.sheet.under(&case.name(), |sheet| sheet.check("middle_third", TITLE, &e, &limit, better_placed()));
}

/// It is always given, and is checked if there is an allowable pressure.
fn check_peak_pressure(design: &mut Design, base: &Base, cases: &[Case]) {
    let case = cases::worst(cases, &|case| pressure(base, case).map_or(HOPELESS, |under| under.start.max(under.end)));
    let allowable = design.inputs.optional(&ALLOWABLE);
    if pressure(base, case).is_none() {
        return allowable.iter().for_each(|_| fail_off_the_base(design, case, "bearing", "Bearing"));
    }
    design.sheet.part("Pressure under the base");
    let ((down, e), width) = (design.scoped(Scope::new("p", ""), |design| placed(design, base, case)), &base.width);
    let peak = match 6.0 * e.value() <= width.value() {
        true => down / width * (1.0 + 6.0 * e / width),
        false => 2.0 * down / (3.0 * (width / 2.0 - e)),
    };
    let step = design.sheet.step("base_pressure", "q_max", Unit::KnPerM2, "Greatest pressure under the base");
    let peak = step.why("Unfactored, and straight across the base, which takes no tension.").equals(peak);
    if let Some(allowable) = allowable {
        design.sheet.under(&case.name(), |sheet| sheet.check("bearing", "Bearing", &peak, &allowable, better_placed()));
    }
}

/// The cases of one verification.
struct Ground<'a> {
    base: &'a Base,
    cases: &'a [Case<'a>],
    safety: Option<Expr>,
}

impl Ground<'_> {
    fn with_safety(&self, resistance: Expr) -> Expr {
        self.safety.as_ref().map_or_else(|| resistance.clone(), |safety| &resistance / safety)
    }

    fn check_overturning(&self, design: &mut Design) {
        let width = &self.base.width;
        let used = |case: &Case, edge: Edge| {
            let [tipping, holding] = case.moments(edge, width.value());
            tipping / holding
        };
        let case = cases::worst(self.cases, &|case| used(case, Edge::Toe).max(used(case, Edge::Heel)));
        let edge = if used(case, Edge::Heel) > used(case, Edge::Toe) + 1e-9 { Edge::Heel } else { Edge::Toe };
        let title = if edge == Edge::Toe { "Overturning" } else { "Overturning about the heel" };
        design.sheet.part(title);
        let [tipping, holding] = case.moment_formulae(edge, width);
        let tipping = design.sheet.step("m_tipping", "M_dst", Unit::KnM, "Overturning moment").equals(tipping);
        let step = design.sheet.step("m_holding", "M_stb", Unit::KnM, "Restoring moment that may be counted");
        let holding = step.equals(self.with_safety(holding));
        design
            .sheet
            .under(&case.name(), |sheet| sheet.check("overturning", title, &tipping, &holding, better_placed()));
    }

    /// The ground's weight, less the water's if that is there.
    fn unit_weight(&self, case: &Case) -> Expr {
        let weight = self.base.ground_weight.clone().unwrap_or_else(|| 0.0.into());
        if case.has(Source::Water) { (weight - WATER_WEIGHT).at_least(0.0) } else { weight }
    }

    fn passive(&self, design: &Design, case: &Case) -> Option<Expr> {
        let counts = design.inputs.is(&PASSIVE, YesNo::Yes) && case.resultant().level > 0.0;
        let coefficient = counts.then(|| earth::passive(&angle(design, &GROUND_PHI, case)))?;
        let whole = coefficient * self.unit_weight(case) * self.base.founded.squared() / 2.0;
        // What the ground in front pushes with anyway is already among the forces.
        let counted = case.acting().find(|(force, ..)| matches!(force.direction, Direction::Back));
        Some(match counted {
            Some((force, factor, _)) => (whole - factor * &force.size).at_least(0.0),
            None => whole,
        })
    }

    fn check_sliding(&self, design: &mut Design) {
        let case = cases::worst(self.cases, &|case| {
            let resultant = case.resultant();
            let friction = resultant.down * angle(design, &FRICTION, case).tan().value();
            let passive = self.passive(design, case).map_or(0.0, |force| force.value());
            if resultant.down > 0.0 { resultant.level.abs() / (friction + passive) } else { HOPELESS }
        });
        if case.resultant().down <= 0.0 {
            return fail_off_the_base(design, case, "sliding", "Sliding");
        }
        design.sheet.part("Sliding");
        let push = case.force_formula(true).magnitude();
        let push = design.sheet.step("base_h", "F_H", Unit::Kn, "Force that would slide the base").equals(push);
        let mut resistance = upright_force(design, case) * angle(design, &FRICTION, case).tan();
        if let Some(passive) = self.passive(design, case) {
            design.sheet.assume("The ground in front stays in place, and the wall may move enough to rouse it.");
            let step = design.sheet.step("passive_force", "P_p", Unit::Kn, "Passive resistance in front");
            resistance = resistance + step.why("Rankine's, over the founding depth.").equals(passive);
        }
        let step = design.sheet.step("h_rd", "H_Rd", Unit::Kn, "Resistance to sliding that may be counted");
        let resistance = step.equals(self.with_safety(resistance));
        let mend = wider().or(Mend::less("shorten the toe, to put more soil on the heel", &[&TOE]));
        let mend = mend.or(Mend::more("thicken the base", &[&DEPTH]));
        unscoped(design, case, |sheet| sheet.check("sliding", "Sliding", &push, &resistance, mend));
    }

    fn strip(&self, design: &Design, case: &Case, width: Expr, inclination: Expr) -> Strip {
        let (phi, unit_weight) = (angle(design, &GROUND_PHI, case), self.unit_weight(case));
        Strip { phi, unit_weight, depth: self.base.founded.clone(), width, inclination }
    }

    fn check_bearing(&self, design: &mut Design) {
        let whole = &self.base.width;
        let case = cases::worst(self.cases, &|case| {
            let resultant = case.resultant();
            let width = 2.0 * resultant.place().min(whole.value() - resultant.place());
            let strip = self.strip(design, case, width.into(), (resultant.level.abs() / resultant.down).into());
            let resistance = strip.resistance() * width;
            if resultant.down > 0.0 && width > 0.0 && resistance > 0.0 { resultant.down / resistance } else { HOPELESS }
        });
        if pressure(self.base, case).is_none() {
            return fail_off_the_base(design, case, "bearing", "Bearing");
        }
        design.sheet.part("Bearing");
        if !self.cases.iter().any(|case| case.has(Source::Water)) {
            design.sheet.assume("The water table is at least the base's width below it.");
        }
        let (level, (down, e)) = (level_force(design, case), placed(design, self.base, case));
        let step = design.sheet.step("width_eff", "B_ef", Unit::M, "Effective width");
        let width = step.why("The width about whose middle the load acts.").equals(whole - 2.0 * e);
        let demand = design.sheet.step("q_ed", "q_Ed", Unit::KnPerM2, "Pressure on that width").equals(&down / &width);
        let mut strip = self.strip(design, case, width, level.magnitude() / down);
        if case.set.friction.is_some() {
            strip.phi =
                design.sheet.step("phi_ground", "φ_g,d", Unit::Degrees, "Design friction angle").equals(strip.phi);
        }
        let mut resistance = earth::bearing_resistance(design, &strip);
        if self.safety.is_some() {
            let step = design.sheet.step("q_safe", "q_a", Unit::KnPerM2, "Safe bearing pressure");
            resistance = step.equals(self.with_safety(resistance));
        }
        let mend = better_placed().or(Mend::more("found it deeper", &[&FOUNDED]));
        unscoped(design, case, |sheet| sheet.check("bearing", "Bearing", &demand, &resistance, mend));
    }
}

/// An angle of friction, as a case takes it.
fn angle(design: &Design, field: &Field, case: &Case) -> Expr {
    let entered = design.inputs.number(field);
    case.set.friction.as_ref().map_or_else(|| entered.clone(), |factor| earth::design_angle(&entered, factor))
}
