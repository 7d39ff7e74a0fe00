//! The part of a section that resists shear, and what it resists.

use super::Section;
use crate::codes::{Code, Rule};
use crate::sheet::Expr;
use crate::sheet::Status::{Published, Unverified};

pub(super) const SHEAR: Rule =
    Rule { bs5628: ("shear resistance", Published), ec6: ("6.7.3 (beams in shear)", Unverified) };

#[derive(Clone)]
pub struct Web {
    pub area: Expr,
    /// The width on which the steel ratio is taken.
    pub b: Expr,
    /// The width that links stand in.
    pub rib: Expr,
    pub d: Expr,
    pub steel: Expr,
}

impl Web {
    pub fn of(code: Code, section: &Section) -> Self {
        let (b, d, steel) = (section.b.clone(), section.d.clone(), section.steel.clone());
        match (&section.flange, code) {
            (None, _) => Self { area: &b * &d, rib: b.clone(), b, d, steel },
            (Some(flange), Code::Bs5628) => {
                Self { area: &b * flange.thickness.at_most(&d), b, rib: flange.rib.clone(), d, steel }
            }
            (Some(flange), Code::Ec6) => {
                Self { area: &flange.rib * &d, b: flange.rib.clone(), rib: flange.rib.clone(), d, steel }
            }
        }
    }
}

/// In kN.
#[derive(Clone, Copy)]
pub struct Resistance {
    pub masonry: f64,
    /// With any links that count, up to the crushing limit.
    pub total: f64,
    pub has_links: bool,
}
