//! A wall with the forces in its plane, and the statics of its base joint.

use crate::codes::reinforced::detailing::widest_bar_spacing;
use crate::codes::{Design, Rule};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit};

pub const RACKING: Rule = Rule { bs5628: ("shear walls", Unverified), ec6: ("6.7.2 (shear walls)", Unverified) };
pub const PLAIN: Rule =
    Rule { bs5628: ("plain shear walls", Unverified), ec6: ("6.2 (plain walls in shear)", SecondHand) };

pub fn longer() -> Mend {
    Mend::more("lengthen the wall", &[Meaning::Length])
}

/// Lengths and heights are in metres, and the thickness in mm.
#[derive(Clone)]
pub struct Racking {
    pub t: Expr,
    pub length: Expr,
    pub height: Expr,
    pub n_ed: Expr,
    pub m_ed: Expr,
    pub v_ed: Expr,
    /// Absent in unreinforced masonry.
    pub vertical_steel: Option<VerticalSteel>,
    /// Horizontal steel, in mm² for each metre of height.
    pub shear_steel: Option<Expr>,
}

#[derive(Clone)]
pub struct VerticalSteel {
    /// Of all the bars in the wall, in mm².
    pub area: Expr,
    /// From each end of the wall to its first bar, in mm.
    pub edge: Expr,
}

impl Racking {
    /// With the vertical load on this length of the base.
    pub(super) fn precompression(&self, length: &Expr) -> Expr {
        &self.n_ed / (&self.t * length)
    }

    /// What a shear stress on this length of the base comes to, in kN.
    pub(super) fn force(&self, stress: Expr, length: &Expr) -> Expr {
        stress * &self.t * length
    }

    /// Whether the load lies outside the middle third of the base, but within the base.
    pub(super) fn is_partly_open(&self) -> bool {
        let (moment, load_times_length) = (self.m_ed.value(), self.n_ed.value() * self.length.value());
        6.0 * moment > load_times_length && 2.0 * moment < load_times_length
    }

    pub(super) fn compressed_length(&self, design: &mut Design) -> Expr {
        let (rule, why, length) = match &self.vertical_steel {
            Some(steel) if steel.edge.value() > widest_bar_spacing(design.code) => (
                RACKING,
                "No bar holds the joints shut near the end that lifts, so that end counts only if it is compressed.",
                (&self.length - steel.edge.e(-3)).at_least(self.length_under_load()),
            ),
            Some(_) => {
                (RACKING, "Vertical steel holds the joints shut, so the whole length counts.", self.length.clone())
            }
            None if self.n_ed.value() <= 0.0 => (PLAIN, "Nothing holds the joints shut.", 0.0.into()),
            None => {
                (PLAIN, "A cracked joint has no bond. The stress is taken as triangular.", self.length_under_load())
            }
        };
        design.step(rule, "compressed_length", "l_c", Unit::M, "Length that resists shear").why(why).equals(length)
    }

    /// The length that the vertical load alone keeps in compression.
    fn length_under_load(&self) -> Expr {
        if self.n_ed.value() <= 0.0 {
            return 0.0.into();
        }
        (3.0 * (&self.length / 2.0 - &self.m_ed / &self.n_ed)).at_most(&self.length).at_least(0.0)
    }
}
