//! The strip with no tension, by the codes' capacity reduction factors.

use super::forces::{Forces, LEFT_AT_MID_HEIGHT, LEVELS, Level, WindMoment};
use super::{Axis, Naming, OTHER_AXIS, Strip};
use crate::codes::plain::{self, LEAST_ECCENTRICITY, vertical_load_rule};
use crate::codes::reinforced::stiffness::SHORT_TERM;
use crate::codes::{Code, Design};
use crate::mechanics::search::bisect_within;
use crate::sheet::{Expr, Scope, Unit, greatest, least};

const RESISTANCE: &str = "Resistance to vertical load";
/// The effective height over the allowance for being out of plumb.
pub(super) const OUT_OF_PLUMB: f64 = 450.0;

/// Where a reduction factor applies.
#[derive(Clone, Copy)]
enum Section {
    /// BS 5628-1's one factor covers the whole height.
    Whole,
    /// The top or the foot, by its place among the levels.
    End(usize),
    /// Where the strip deflects most.
    Middle,
}

/// The section that is nearest to crushing.
pub struct Governing {
    pub level: Level,
    pub resistance: Expr,
}

impl Section {
    fn all(code: Code) -> &'static [Self] {
        match code {
            Code::Bs5628 => &[Self::Whole],
            Code::Ec6 => &[Self::End(0), Self::Middle, Self::End(2)],
        }
    }

    fn that_buckles(code: Code) -> Self {
        match code {
            Code::Bs5628 => Self::Whole,
            Code::Ec6 => Self::Middle,
        }
    }

    fn scope(self) -> Scope {
        match self {
            Self::Whole => Scope::default(),
            Self::End(index) => LEVELS[index],
            Self::Middle => LEVELS[1],
        }
    }
}

/// The greatest of those that are not nil, so that the working shows no idle term.
fn greatest_given(eccentricities: &[&Expr]) -> Expr {
    let given: Vec<Expr> = eccentricities.iter().filter(|e| e.value() > 0.0).map(|e| (*e).clone()).collect();
    if given.is_empty() { 0.0.into() } else { greatest(given) }
}

impl Axis {
    /// The eccentricity that acts on a section. A cantilever's greatest acts where it has deflected most.
    fn acting(&self, section: Section, eccentricities: [&Expr; 3]) -> Expr {
        match section {
            Section::End(index) => eccentricities[index].clone(),
            Section::Middle if !self.restraint.sways() => eccentricities[1].clone(),
            Section::Middle | Section::Whole => greatest_given(&eccentricities),
        }
    }

    /// The share of the section's strength that slenderness and eccentricity leave.
    fn reduction(&self, design: &mut Design, section: Section, eccentricities: [&Expr; 3]) -> Expr {
        let source = vertical_load_rule(design.code);
        let acting = self.acting(section, eccentricities);
        match section {
            Section::Whole => {
                let beta = self.beta(design, eccentricities);
                self.within_stability(design, beta, eccentricities)
            }
            Section::End(_) => {
                let e = self.out_of_plumb(design, &acting, "e_i");
                let step = design.sheet.step("phi", "Φ", Unit::None, "Capacity reduction factor").by(source);
                step.why("Only a block centred on the load is in compression.").equals(1.0 - 2.0 * e / &self.t)
            }
            Section::Middle => {
                let e = self.out_of_plumb(design, &acting, "e_mk");
                let relative = &self.slenderness.ratio / design.factor(&SHORT_TERM).sqrt();
                let step = design.sheet.step("u_plain", "u", Unit::None, "Measure of buckling").by(source);
                let u = step.equals((relative - 0.063).at_least(0.0) / (0.73 - 1.17 * &e / &self.t));
                let step = design.sheet.step("phi", "Φ", Unit::None, "Capacity reduction factor").by(source);
                step.why("A block centred on the load, less what buckling takes.")
                    .equals((1.0 - 2.0 * e / &self.t) * (-0.5 * u.squared()).exp())
            }
        }
    }

    fn beta(&self, design: &mut Design, [top, middle, foot]: [&Expr; 3]) -> Expr {
        let source = vertical_load_rule(design.code);
        let at_end = greatest_given(&[top, foot, &(LEAST_ECCENTRICITY * &self.t)]);
        let deflection = &self.t * (self.slenderness.ratio.squared() / 2400.0 - 0.015);
        let carried_down = if self.restraint.sways() { at_end.clone() } else { LEFT_AT_MID_HEIGHT * &at_end };
        let deflected = greatest_given(&[&carried_down, middle]) + &deflection;
        // A squat wall's deflection comes out negative, and must not lessen an eccentricity that is there.
        let straight = if deflection.value() < 0.0 { greatest_given(&[&at_end, middle]) } else { at_end };
        let step = design.sheet.step("e_plain", "e_m", Unit::Mm, "Design eccentricity").by(source);
        let e = step
            .why("The worse of that at the end, and that at mid-height with the deflection due to slenderness.")
            .equals(straight.at_least(deflected));
        let step = design.sheet.step("beta", "β", Unit::None, "Capacity reduction factor").by(source);
        step.why("Only a block centred on the load is in compression.")
            .equals((1.1 * (1.0 - 2.0 * e / &self.t)).at_least(0.0))
    }

    /// BS 5628-1's table stops short of the eccentricities that wind can give, where its formula overrates a strut.
    fn within_stability(&self, design: &mut Design, beta: Expr, eccentricities: [&Expr; 3]) -> Expr {
        // Exact for one eccentricity all the way up. The exponent is a safe fit to struts whose ends have less.
        const AT_ENDS: f64 = 0.375;
        let [top, _, foot] = eccentricities;
        let at_middle = self.acting(Section::Middle, eccentricities);
        let at_ends = if self.restraint.sways() { top.clone() } else { greatest_given(&[top, foot]) };
        let to_face = |eccentricity: Expr| (0.5 - eccentricity / &self.t).at_least(0.0);
        let depths = to_face(at_ends.at_most(&at_middle)).pow(AT_ENDS) * to_face(at_middle).pow(3.0 - AT_ENDS);
        let stiffness = 0.64 * Expr::pi().squared() * plain::modulus_ratio(design);
        let stable = stiffness * depths / self.slenderness.ratio.squared();
        if stable.value() >= beta.value() {
            return beta;
        }
        let step = design.sheet.step("beta_stable", "β_s", Unit::None, "Reduction factor at which the wall buckles");
        step.why("An elastic strut whose joints open loses its stiffness, and here that comes before crushing.")
            .equals(stable)
    }

    fn out_of_plumb(&self, design: &mut Design, eccentricity: &Expr, symbol: &str) -> Expr {
        let allowance = self.slenderness.h_eff.e(3) / OUT_OF_PLUMB;
        let imperfect = if eccentricity.value() > 0.0 { eccentricity + allowance } else { allowance };
        let step = design.sheet.step("e_plain", symbol, Unit::Mm, "Design eccentricity");
        step.by(vertical_load_rule(design.code))
            .why("With an allowance for being out of plumb. At half the thickness nothing is left.")
            .equals(imperfect.at_least(LEAST_ECCENTRICITY * &self.t).at_most(&self.t / 2.0))
    }

    /// The share of the depth that is centred on a load.
    fn block(&self, eccentricity: &Expr) -> Expr {
        (1.0 - 2.0 * eccentricity / &self.t).at_least(0.0)
    }

    /// A `reduction` about this axis, on the width that an eccentricity about the `other` leaves.
    fn narrowed(&self, reduction: Expr, own: &Expr, (other, across): (&Self, &Expr)) -> Expr {
        if across.value() == 0.0 {
            return reduction;
        }
        if own.value() >= LEAST_ECCENTRICITY * self.t.value() {
            return reduction * other.block(across);
        }
        // The minimum eccentricity is already in the reduction, and does not add to a real one about the other axis.
        reduction * (other.block(across) * self.block(own) / (1.0 - 2.0 * LEAST_ECCENTRICITY)).at_most(1.0)
    }
}

impl Strip {
    fn reduction(&self, design: &mut Design, section: Section, levels: &[Level; 3]) -> Expr {
        let main = levels.each_ref().map(|level| &level.eccentricity);
        let about_main = self.main.reduction(design, section, main);
        let Some(other) = &self.other else { return about_main };
        let across = levels.each_ref().map(|level| &level.other_eccentricity);
        let about_other = design.scoped(OTHER_AXIS, |design| other.reduction(design, section, across));
        let main = self.main.acting(section, main);
        let across = other.acting(section, across);
        let about_main = self.main.narrowed(about_main, &main, (other, &across));
        about_main.at_most(other.narrowed(about_other, &across, (&self.main, &main)))
    }

    /// The load that a section meets, with the eccentricities that act there.
    fn level_at(&self, section: Section, levels: &[Level; 3]) -> Level {
        let index = match section {
            Section::End(index) => index,
            Section::Middle if !self.sways() => 1,
            Section::Middle | Section::Whole => 2,
        };
        let eccentricity = self.main.acting(section, levels.each_ref().map(|level| &level.eccentricity));
        Level { eccentricity, ..levels[index].clone() }
    }

    fn resistance_at(&self, design: &mut Design, section: Section, levels: &[Level; 3]) -> Expr {
        let reduction = self.reduction(design, section, levels);
        let step = design.sheet.step("n_rd", "N_Rd", Unit::Kn, RESISTANCE);
        step.why("The design strength, on the share of the section that is left to carry it.")
            .equals(self.force_at(reduction * &self.fd))
    }

    fn utilisation_at(&self, design: &Design, section: Section, levels: &[Level; 3]) -> f64 {
        let resistance = design.trial(|trial| self.force_at(self.reduction(trial, section, levels) * &self.fd));
        if resistance.value() > 1e-9 {
            self.level_at(section, levels).load.value() / resistance.value()
        } else {
            f64::MAX
        }
    }

    /// The reduction factor at mid-height under a central load.
    pub fn central_reduction(&self, design: &mut Design) -> Expr {
        let nil = &0.0.into();
        self.main.reduction(design, Section::that_buckles(design.code), [nil; 3])
    }

    /// The least resistance to a load with these eccentricities.
    pub fn least_resistance(&self, design: &Design, levels: &[Level; 3]) -> f64 {
        let resistance = |section: &Section| design.trial(|trial| self.resistance_at(trial, *section, levels).value());
        Section::all(design.code).iter().map(resistance).fold(f64::INFINITY, f64::min)
    }

    pub(super) fn check_cracked(&self, design: &mut Design, levels: &[Level; 3], naming: &Naming) -> Governing {
        let sections = Section::all(design.code);
        if !naming.shows_each_level {
            let used = sections.iter().map(|section| (self.utilisation_at(design, *section, levels), *section));
            let worst = used.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(sections[0], |(_, section)| section);
            return design.scoped(worst.scope().standing_in(), |design| self.check_at(design, worst, levels, naming));
        }
        let check = |section: &Section| {
            design.scoped(section.scope(), |design| self.check_at(design, *section, levels, naming))
        };
        let mut checked: Vec<Governing> = sections.iter().map(check).collect();
        if checked.len() > 1 {
            let resistances = checked.iter().map(|section| section.resistance.clone());
            design.sheet.step("n_rd", "N_Rd", Unit::Kn, RESISTANCE).equals(least(resistances));
        }
        let used = |section: &Governing| section.level.load.value() / section.resistance.value();
        checked.sort_by(|a, b| used(b).total_cmp(&used(a)));
        checked.remove(0)
    }

    fn check_at(&self, design: &mut Design, section: Section, levels: &[Level; 3], naming: &Naming) -> Governing {
        let Naming { key, title, mend, .. } = naming;
        let level = self.level_at(section, levels);
        let resistance = self.resistance_at(design, section, levels);
        if resistance.value() > 1e-9 {
            design.sheet.check(key, title, &level.load, &resistance, mend.clone());
        } else {
            let reason = "With the deflection due to slenderness, the load lies outside the section.";
            design.sheet.fail(key, title, reason, mend.clone());
        }
        Governing { level, resistance }
    }

    /// The greatest moment that wind can add, with the ends free to turn, before the cracked strip fails.
    pub(super) fn cracked_wind_resistance(&self, design: &mut Design, forces: &Forces, is_sideways: bool) -> Expr {
        let axis = self.axis(is_sideways);
        let section = Section::that_buckles(design.code);
        let stands = |moment: f64| {
            let wind = WindMoment::pinned(&axis.restraint, moment.into(), is_sideways);
            let levels = design.trial(|trial| forces.levels(trial, Some(&wind)));
            self.utilisation_at(design, section, &levels) <= 1.0
        };
        let at_face = forces.loads[2].value() * axis.t.value() / 2000.0;
        let greatest = bisect_within(0.0, at_face, 16, &stands);
        let step = design.sheet.step("m_rd_cracked", "M_Rd,cr", Unit::KnM, "Wind moment that it takes, cracked");
        step.by(vertical_load_rule(design.code))
            .why("The wind moves the load off centre, until the reduced resistance only just carries it.")
            .stated(greatest, "By trials of the capacity reduction factor")
    }

    /// What a cantilever's weight resists at a foot that takes no tension.
    pub(super) fn rocking_resistance(&self, design: &mut Design, axis: &Axis, load: &Expr) -> Expr {
        let arm = &axis.t * (1.0 - self.stress_under(load) / &self.fd).at_least(0.0) / 2.0;
        let step = design.sheet.step("m_rd_cracked", "M_Rd,cr", Unit::KnM, "Wind moment that it takes, cracked");
        step.why("The weight bears on a block at the far face, at the design strength.").equals((load * arm).e(-3))
    }
}
