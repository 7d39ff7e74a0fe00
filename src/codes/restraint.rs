//! What holds a wall or a pier about one axis, and what follows: its effective height, its limits and the wind's effects.

use super::plain::cite;
use super::reinforced::stiffness;
use super::{Code, Design};
use crate::input::{Choice, Field, Menu, YesNo, options};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit};

pub static SLENDERNESS_LIMIT: Field =
    Field::number("slenderness_max", "λ_max", "Slenderness limit", Unit::None, (12.0, 30.0)).overriding();

pub const FREE_STANDING: Menu<YesNo> = Menu::new("free_standing", "Free-standing, and part of no building")
    .or(YesNo::No.key())
    .help("BS 5628 then takes 1.2 times the wind, not 1.4.");

/// A free top makes the effective height twice the height. This allows for rounding.
pub const FREE_TOP_RATIO: f64 = 1.9;

options! {
    pub enum TopRestraint {
        BuiltIn => Choice::new("enhanced", "Built in"),
        Held => Choice::new("simple", "Held"),
        Free => Choice::new("none", "Free"),
    }
}

#[derive(Clone)]
pub struct Restraint {
    pub top: TopRestraint,
    /// The clear height in metres. An effective height stands in where nothing else is known.
    pub height: Expr,
    /// The effective height, where the user gives it.
    entered: Option<Expr>,
    pub sides: Option<HeldSides>,
}

/// The upright edges that cross walls hold.
#[derive(Clone)]
pub struct HeldSides {
    pub count: usize,
    /// Of the wall, in metres.
    pub length: Expr,
    /// Of the loaded leaf, in mm.
    pub t: Expr,
    /// Set for a panel that is not loadbearing. BS 5628's effective length then serves under both codes.
    pub steadies_weight_alone: bool,
}

/// What decides whether a concrete floor can stop the top of a wall from turning. Sizes are in mm.
pub struct Head {
    pub t: f64,
    pub is_pier: bool,
    /// The bearing of a floor that has none opposite it.
    pub lone_bearing: Option<f64>,
    /// The greatest in any load case. It is nil where bars keep the joint closed.
    pub eccentricity: f64,
}

#[derive(Clone)]
pub struct Slenderness {
    /// In metres.
    pub h_eff: Expr,
    pub ratio: Expr,
}

impl Restraint {
    pub fn new(top: TopRestraint, height: Expr) -> Self {
        Self { top, height, entered: None, sides: None }
    }

    /// Only a top that sways makes the effective height greater than the storey's.
    pub fn from_effective_height(h_eff: Expr, storey: Option<Expr>) -> Self {
        let height = storey.unwrap_or_else(|| h_eff.clone());
        let top = if h_eff.value() > height.value() { TopRestraint::Free } else { TopRestraint::Held };
        Self::new(top, height).with_effective_height(h_eff)
    }

    pub fn with_effective_height(self, h_eff: Expr) -> Self {
        Self { entered: Some(h_eff), ..self }
    }

    pub fn with_sides(self, sides: HeldSides) -> Self {
        Self { sides: Some(sides).filter(|sides| sides.count > 0), ..self }
    }

    /// A top that is built in counts only as held, unless the floor can clamp it.
    pub fn given_head(self, design: &mut Design, head: &Head) -> Self {
        match head.cause_of_turning(design.code).filter(|_| self.top == TopRestraint::BuiltIn) {
            None => self,
            Some(cause) => {
                design.sheet.advise(format!("Being built in does not shorten the effective height: {cause}."));
                Self { top: TopRestraint::Held, ..self }
            }
        }
    }

    pub fn sways(&self) -> bool {
        self.top == TopRestraint::Free
    }

    /// Says what an effective height that was entered is taken to mean.
    pub fn state_assumption(&self, design: &mut Design, member: &str) {
        let Some(h_eff) = &self.entered else { return };
        let top = if !self.sways() {
            "held at its top"
        } else if h_eff.value() >= FREE_TOP_RATIO * self.height.value() {
            "free at its top"
        } else {
            design.sheet.leave_unchecked(format!(
                "Whatever stops the top of {member} from turning. With nothing there, its effective height is twice its height."
            ));
            "swaying at its top, but partly restrained there"
        };
        design.sheet.assume(format!("From its effective height, {member} is taken as {top}."));
    }

    /// What w h² is divided by for the wind's greatest moment, with the ends free to turn.
    pub fn moment_divisor(&self) -> f64 {
        if self.sways() { 2.0 } else { 8.0 }
    }

    /// At the foot of a cantilever, and otherwise at mid-height. `load` is even over the height.
    pub fn wind_moment(&self, load: &Expr) -> Expr {
        load * self.height.squared() / self.moment_divisor()
    }

    /// At the foot of a cantilever, and otherwise at each end.
    pub fn wind_shear(&self, load: &Expr) -> Expr {
        if self.sways() { load * &self.height } else { load * &self.height / 2.0 }
    }

    /// `t_eff` is in mm.
    pub fn slenderness(&self, design: &mut Design, t_eff: &Expr) -> Slenderness {
        let h_eff = self.entered.clone().unwrap_or_else(|| self.effective_height(design));
        let ratio = design.sheet.step("slenderness", "λ", Unit::None, "Slenderness").equals(h_eff.e(3) / t_eff);
        Slenderness { h_eff, ratio }
    }

    /// For a reinforced or prestressed member. A cantilever's limit is the lower.
    pub fn check_reinforced_slenderness(&self, design: &mut Design, slenderness: &Slenderness) {
        if self.sways() {
            let limit = design.code_value(&SLENDERNESS_LIMIT, 18.0, Unverified);
            slenderness.check_against(design, &limit);
        } else {
            slenderness.check(design);
        }
    }

    /// A reinforced member in bending has this limit, and has no other while it carries only its own weight.
    pub fn span_depth_limit(&self, design: &mut Design, is_free_standing: bool) -> Expr {
        // A propped wall is continuous at one end only, so it takes the limit for a simple span.
        let limit = stiffness::span_depth_limit(design, if self.sways() { 18.0 } else { 35.0 });
        if is_free_standing && self.sways() { stiffness::eased_for_free_standing(design, limit) } else { limit }
    }

    fn effective_height(&self, design: &mut Design) -> Expr {
        let factor = match self.top {
            TopRestraint::BuiltIn => 0.75,
            TopRestraint::Held => 1.0,
            TopRestraint::Free => 2.0,
        };
        let unbraced = factor * &self.height;
        let status = match design.code {
            Code::Bs5628 if self.sways() || self.sides.is_some() => Unverified,
            Code::Bs5628 | Code::Ec6 => SecondHand,
        };
        let formula = match &self.sides {
            Some(sides) => sides.shorten(design.code, unbraced, &self.height),
            None => unbraced,
        };
        let source = cite(design.code, "effective height and length", "5.5.1.2 (effective height)", status);
        let step = design.sheet.step("h_eff", "h_ef", Unit::M, "Effective height").by(source);
        step.why("The height of a pin-ended member that would buckle as readily. Distant cross walls do not count.")
            .equals(formula)
    }
}

impl HeldSides {
    /// `unbraced` is the effective height with no upright edge held.
    fn shorten(&self, code: Code, unbraced: Expr, height: &Expr) -> Expr {
        let code = if self.steadies_weight_alone { Code::Bs5628 } else { code };
        let length = &self.length;
        let tall = height.value() / length.value();
        let long = 1000.0 * length.value() / self.t.value();
        match (code, self.count) {
            // The effective length stands in for the height if it is less. The edges count as simply held.
            (Code::Bs5628, 1) => unbraced.at_most(2.5 * length),
            (Code::Bs5628, _) => unbraced.at_most(length),
            (Code::Ec6, 1) if long < 15.0 && tall <= 3.5 => &unbraced / (1.0 + (&unbraced / (3.0 * length)).squared()),
            (Code::Ec6, 1) if long < 15.0 => (1.5 * length).at_least(0.3 * height),
            (Code::Ec6, 2) if long < 30.0 && tall <= 1.15 => &unbraced / (1.0 + (&unbraced / length).squared()),
            (Code::Ec6, 2) if long < 30.0 => 0.5 * length,
            (Code::Ec6, _) => unbraced,
        }
    }
}

impl Head {
    fn cause_of_turning(&self, code: Code) -> Option<String> {
        let needed = match code {
            Code::Bs5628 => (self.t / 2.0).max(90.0),
            Code::Ec6 => 2.0 * self.t / 3.0,
        };
        if self.is_pier {
            Some("only a wall that is over four times as long as it is thick gains from it".to_owned())
        } else if self.lone_bearing.is_some_and(|bearing| bearing < needed) {
            Some(format!("a floor on one side must bear on {}", Unit::Mm.show(needed)))
        } else if opens_top_joint(code, self.eccentricity, self.t) {
            Some("the load at the top can be over a quarter of the thickness off centre".to_owned())
        } else {
            None
        }
    }
}

impl Slenderness {
    /// Against the limit for any member that carries load.
    pub fn check(&self, design: &mut Design) {
        let limit = design.code_value(&SLENDERNESS_LIMIT, 27.0, SecondHand);
        self.check_against(design, &limit);
    }

    fn check_against(&self, design: &mut Design, limit: &Expr) {
        let mend =
            Mend::more("thicken the member", &[Meaning::Thickness]).or(Mend::more("widen it", &[Meaning::Width])).or(
                Mend::less("restrain it to shorten its effective height", &[Meaning::EffectiveHeight, Meaning::Height]),
            );
        design.sheet.check_detail("slenderness", "Slenderness", &self.ratio, limit, mend);
    }
}

/// A wall that is no more than four times as long as it is thick is a pier. Both sizes are in mm.
pub fn is_pier(length: &Expr, t: &Expr) -> bool {
    length.value() <= 4.0 * t.value()
}

/// Whether a load this far off centre at the top opens the joint, so that the floor no longer clamps the wall.
pub fn opens_top_joint(code: Code, eccentricity: f64, t: f64) -> bool {
    match code {
        Code::Bs5628 => false,
        Code::Ec6 => eccentricity > 0.25 * t,
    }
}
