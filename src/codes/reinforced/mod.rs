//! Rules for reinforced members that BS 5628-2 and Eurocode 6 share, or nearly share.

pub mod anchorage;
pub mod axial;
pub mod bed_joint;
pub mod bending;
pub mod column;
pub mod detailing;
pub mod links;
pub mod racking;
pub mod shear;
pub mod stand_in;
pub mod stiffness;
pub mod web;

use super::masonry::Masonry;
use super::plain::Unreinforced;
use crate::sheet::{Expr, Scope};

#[derive(Clone)]
pub struct Materials {
    pub masonry: Masonry,
    pub fk: Expr,
    pub fd: Expr,
    /// The normalised unit strength, when Eurocode 6's formula gave `fk`.
    pub fb: Option<Expr>,
    pub fy: Expr,
    pub fyd: Expr,
    /// Replaces the usual partial factor for shear, as in an accident.
    pub gamma_v: Option<Expr>,
    pub bars_in_concrete: bool,
    pub deformed_bars: bool,
}

impl Materials {
    pub fn without_steel(&self) -> Unreinforced {
        Unreinforced { masonry: self.masonry, fk: self.fk.clone(), fb: self.fb.clone() }
    }
}

/// A flange on the compression face.
#[derive(Clone)]
pub struct Flange {
    pub thickness: Expr,
    pub rib: Expr,
}

/// A singly reinforced section, bent one way.
#[derive(Clone)]
pub struct Section {
    /// The width of the compression face.
    pub b: Expr,
    pub d: Expr,
    pub steel: Expr,
    pub flange: Option<Flange>,
}

pub const STEEL_IGNORED: &str = "It fails the rules for reinforced members, but passes with its steel ignored.";
pub const RIB_ALONE: Scope = Scope::new("rib", "rib alone");
pub const AS_PLAIN: Scope = Scope::new("pl", "as unreinforced masonry");

impl Section {
    /// The rib of a flanged section, which can only be weaker than the whole.
    pub fn rib(&self) -> Option<Self> {
        self.flange.as_ref().map(|flange| Self { b: flange.rib.clone(), flange: None, ..self.clone() })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Support {
    Simple,
    Cantilever,
    Continuous,
}
