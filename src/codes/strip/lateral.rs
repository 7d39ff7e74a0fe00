//! The wind that a strip takes on top of its vertical load, with the help of its held sides and of another leaf.

use super::Strip;
use super::forces::{Forces, Wind};
use crate::codes::factors::GAMMA_FLEXURE;
use crate::codes::flexure::{self, DPC_AT_FOOT, Strengths};
use crate::codes::masonry::Masonry;
use crate::codes::{Code, Design, remedies};
use crate::input::YesNo;
use crate::mechanics::yield_line::{self, Edges};
use crate::sheet::{Expr, Meaning, Mend, Scope, Unit, greatest};

const OTHER_LEAF: Scope = Scope::new("2", "");
const CENTRAL: Scope = Scope::new("c", "");

/// What else resists the wind.
#[derive(Clone, Default)]
pub struct Surroundings {
    /// The thickness of a cavity wall's other leaf, in mm.
    pub other_leaf: Option<Expr>,
    /// Set where the user has already given the strip its share of the wind.
    pub is_already_shared: bool,
}

/// What is known of a wall's strength in flexure. It is the same in every load case.
pub(super) struct Flexure {
    /// The design strength along a bed joint, if one can be relied on.
    pub fxd: Option<Expr>,
    /// The design pressure that another leaf takes, spanning upwards.
    other_one_way: Option<Expr>,
    panel: Option<TwoWay>,
}

/// The wall as a panel, held at one side or both.
struct TwoWay {
    length: Expr,
    edges: Edges,
    /// The loaded leaf's design resistance spanning along the wall.
    upright: Expr,
    most_precompression: Expr,
    /// The design pressure that another leaf takes.
    other: Option<Expr>,
}

/// The moment that wind may add to a strip.
pub struct WindResistance {
    pub cracked: Expr,
    /// Absent where no flexural strength is known.
    pub uncracked: Option<Expr>,
}

impl WindResistance {
    /// A strip stands if it does so either way.
    pub fn alone(&self) -> Expr {
        greatest([self.cracked.clone()].into_iter().chain(self.uncracked.clone()))
    }

    /// An unloaded leaf cracks long before a cracked one reaches its peak, so only the uncracked moment adds to it.
    pub fn beside_other_leaf(&self) -> Expr {
        self.uncracked.clone().unwrap_or_else(|| 0.0.into())
    }

    pub(super) fn is_best_uncracked(&self) -> bool {
        self.uncracked.as_ref().is_some_and(|uncracked| uncracked.value() > self.cracked.value())
    }
}

impl Strip {
    /// `fxd` is the design flexural strength, if that is known.
    pub fn wind_resistance(
        &self,
        design: &mut Design,
        forces: &Forces,
        is_sideways: bool,
        fxd: Option<&Expr>,
    ) -> WindResistance {
        let axis = self.axis(is_sideways);
        let cracked = if self.rocks(is_sideways) {
            self.rocking_resistance(design, axis, &forces.loads[2])
        } else {
            self.cracked_wind_resistance(design, forces, is_sideways)
        };
        let uncracked = fxd.map(|fxd| self.uncracked_wind_resistance(design, forces, is_sideways, fxd));
        WindResistance { cracked, uncracked }
    }

    /// Whether it is a free-standing wall, whose weight the codes let act about the edge of its foot.
    fn rocks(&self, is_sideways: bool) -> bool {
        !self.carries_load && self.axis(is_sideways).restraint.sways()
    }

    /// Whether a cantilever stands on a joint that takes no tension.
    pub(super) fn is_unbonded(&self, design: &Design) -> bool {
        self.sways() && design.inputs.is(&DPC_AT_FOOT, YesNo::Yes)
    }

    /// The load on a joint that takes no tension, where the wind bends the strip most, and the moment that it resists.
    pub fn open_joint_resistance(&self, design: &mut Design, forces: &Forces) -> (Expr, Expr) {
        if !self.carries_load {
            return (forces.loads[2].clone(), self.rocking_resistance(design, &self.main, &forces.loads[2]));
        }
        (forces.loads[self.main.critical_level()].clone(), self.cracked_wind_resistance(design, forces, false))
    }

    /// The most vertical stress that adds to the flexural strength of a panel. `gamma` is the factor for flexure.
    pub fn most_precompression(&self, design: &mut Design, gamma: &Expr) -> Expr {
        match design.code {
            Code::Bs5628 => 0.2 * &self.fk / gamma,
            Code::Ec6 => 0.15 * design.scoped(CENTRAL, |design| self.central_reduction(design)) * &self.fd,
        }
    }

    /// The other leaf deflects with this one, so slenderness magnifies its moments too.
    pub fn share_left_to_other_leaf(&self, design: &mut Design, greatest_load: &Expr) -> Expr {
        1.0 - design.scoped(OTHER_LEAF, |design| self.share_of_buckling(design, &self.main, greatest_load))
    }
}

impl Flexure {
    /// `greatest_load` is the most that any load case puts on the strip where the wind bends it most.
    pub(super) fn read(
        design: &mut Design,
        strip: &Strip,
        masonry: &Masonry,
        surroundings: &Surroundings,
        greatest_load: &Expr,
    ) -> Self {
        let axis = &strip.main;
        let shares = !surroundings.is_already_shared;
        let sides = axis.sides_that_count(design, &strip.thickness_as_panel(surroundings.other_leaf.as_ref()));
        let spans_sideways = shares && sides > 0;
        let strengths = if strip.is_unbonded(design) {
            None
        } else {
            Strengths::of_masonry(design, masonry, &axis.t, spans_sideways)
        };
        let Some(strengths) = strengths else { return Self { fxd: None, other_one_way: None, panel: None } };
        if shares && sides < axis.restraint.sides.as_ref().map_or(0, |sides| sides.count) {
            design
                .sheet
                .advise("The wall is over the limits on a panel's size, so a held side takes none of the wind.");
        }

        design.sheet.part("Flexural strength");
        let gamma = design.factor(&GAMMA_FLEXURE);
        let step = design.sheet.step("fxd", "f_xd1", Unit::NPerMm2, "Design flexural strength along a bed joint");
        let fxd = step.equals(&strengths.parallel / &gamma);
        let length = axis.restraint.sides.as_ref().map(|sides| sides.length.clone());
        let mut panel = strengths.perpendicular.zip(length).map(|(perpendicular, length)| TwoWay {
            length,
            edges: axis.edges(sides),
            upright: resistance_along(design, perpendicular / &gamma, &axis.t),
            most_precompression: strip.most_precompression(design, &gamma),
            other: None,
        });
        let other_leaf = surroundings.other_leaf.as_ref().filter(|_| shares);
        let other_one_way = other_leaf.and_then(|t| {
            let strengths = Strengths::of_other_leaf(design, masonry, t, panel.is_some())?;
            design.sheet.part("The other leaf");
            let left = strip.share_left_to_other_leaf(design, greatest_load);
            design.scoped(OTHER_LEAF, |design| {
                let step = design.sheet.step("M_Rd1", "M_Rd1", Unit::KnMPerM, "Resistance spanning up the wall");
                let level = step
                    .why("The leaves deflect together, so slenderness uses some of this leaf's strength too.")
                    .equals(flexure::moment_at_stress(strengths.parallel / &gamma, t) * left);
                if let Some((panel, perpendicular)) = panel.as_mut().zip(strengths.perpendicular) {
                    let upright = resistance_along(design, perpendicular / &gamma, t);
                    panel.other = Some(panel.pressure(design, strip, &level, &upright));
                }
                let step = design.sheet.step("w_one_way", "w_1", Unit::KnPerM2, "Wind that it takes, spanning upwards");
                Some(step.equals(axis.restraint.moment_divisor() * level / axis.restraint.height.squared()))
            })
        });
        Self { fxd: Some(fxd), other_one_way, panel }
    }

    /// Checks the wind against what the wall takes with this case's vertical load.
    pub(super) fn check(&self, design: &mut Design, strip: &Strip, forces: &Forces, wind: &Wind) -> WindResistance {
        design.sheet.part("Resistance to wind");
        let resistance = strip.wind_resistance(design, forces, wind.is_sideways, self.fxd.as_ref());
        let restraint = &strip.axis(wind.is_sideways).restraint;
        let spanning_upwards = |moment: Expr| restraint.moment_divisor() * moment / restraint.height.squared();
        let alone = spanning_upwards(resistance.alone());
        let together = self.other_one_way.as_ref().map(|other| {
            let other = strip.width.iter().fold(other.clone(), |pressure, width| pressure * width.e(-3));
            spanning_upwards(resistance.beside_other_leaf()) + other
        });
        let two_way = self.panel.as_ref().zip(self.fxd.as_ref()).map(|(panel, fxd)| {
            let own = |design: &mut Design, spare: &Expr| {
                let level = panel.level_resistance(design, strip, forces, fxd, spare);
                panel.pressure(design, strip, &level, &panel.upright)
            };
            let alone = |design: &mut Design| own(design, &resistance.alone());
            let Some(other) = &panel.other else { return alone(design) };
            let together = |design: &mut Design| own(design, &resistance.beside_other_leaf()) + other;
            if design.trial(alone).value() > design.trial(together).value() { alone(design) } else { together(design) }
        });
        let unit = if strip.width.is_some() { Unit::KnPerM } else { Unit::KnPerM2 };
        let capacity = design
            .sheet
            .step("w_rd", "w_Rd", unit, "Design wind that it takes")
            .why("The best of this leaf alone and both leaves uncracked, spanning upwards or, if a side is held, both ways.")
            .equals(greatest([alone].into_iter().chain(together).chain(two_way)));
        let mend = Mend::more("thicken it", &[Meaning::Thickness, Meaning::FloorBearing, Meaning::PierThickness])
            .or(Mend::set("tie both its ends to cross walls", Meaning::SidesHeld, 2))
            .or(Mend::less("bring the cross walls closer together", &[Meaning::Length]))
            .or(Mend::more("widen it", &[Meaning::Width]))
            .or(remedies::stronger_masonry())
            .or("reinforce it");
        design.sheet.check("wind", "Bending in wind", &wind.load, &capacity, mend);
        resistance
    }

    /// What the wall relies on, for the verdict.
    pub(super) fn describe(&self) -> &'static str {
        match (self.fxd.is_some(), self.other_one_way.is_some(), self.panel.is_some()) {
            (false, ..) => "Its weight resists the wind, about the edge of its foot.",
            (true, false, false) => "Its flexural strength counts against the wind.",
            (true, true, false) => "Its flexural strength and the other leaf count against the wind.",
            (true, false, true) => "Its flexural strength and its held sides count against the wind.",
            (true, true, true) => "Its flexural strength, its held sides and the other leaf count against the wind.",
        }
    }
}

fn resistance_along(design: &mut Design, strength: Expr, t: &Expr) -> Expr {
    let step = design.sheet.step("M_Rd2", "M_Rd2", Unit::KnMPerM, "Resistance spanning along the wall");
    step.equals(flexure::moment_at_stress(strength, t))
}

impl TwoWay {
    /// The loaded leaf's resistance spanning upwards, as far as the rules for panels let it count.
    fn level_resistance(&self, design: &mut Design, strip: &Strip, forces: &Forces, fxd: &Expr, spare: &Expr) -> Expr {
        let stress = strip.stress_under(&forces.loads[1]);
        let precompression = flexure::precompression(design, stress, &self.most_precompression);
        let step = design.sheet.step("M_Rd1", "M_Rd1", Unit::KnMPerM, "Resistance spanning up the wall");
        step.why("As for a panel, and no more than the vertical load leaves.")
            .equals(flexure::moment_at_stress(fxd + precompression, &strip.main.t).at_most(spare))
    }

    /// The design pressure that one leaf takes, from its resistances spanning upwards and along.
    fn pressure(&self, design: &mut Design, strip: &Strip, level: &Expr, upright: &Expr) -> Expr {
        // The yield lines need some strength each way.
        let ratio = (level.value() / upright.value()).max(1e-9);
        let pattern = yield_line::solve(self.length.value(), strip.main.restraint.height.value(), ratio, self.edges);
        let step = design.sheet.step("alpha", "α", Unit::None, "Moment coefficient");
        let alpha = step
            .why("The moment along the wall is this times W L².")
            .stated(pattern.map_or(f64::NAN, |pattern| pattern.moment), "From the worst pattern of yield lines");
        let step = design.sheet.step("w_two_way", "w_2", Unit::KnPerM2, "Wind that it takes, spanning both ways");
        step.equals(upright / (alpha * self.length.squared()))
    }
}
