//! Prestressed masonry to BS 5628-2: losses, and limits on stress. Forces are for a metre of wall.

use crate::codes::Design;
use crate::input::{Choice, Field, options};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Source, Unit};

pub static JACKING: Field =
    Field::number("jack_max", "k_j", "Jacking over breaking load", Unit::None, (0.3, 0.8)).overriding();
pub static CREEP: Field =
    Field::number("creep", "φ", "Creep over elastic shortening", Unit::None, (0.5, 6.0)).overriding();
pub static SHRINKAGE: Field =
    Field::number("shrinkage", "ε_sh", "Shrinkage, in millionths", Unit::None, (0.0, 2000.0)).overriding();
pub static AT_TRANSFER: Field =
    Field::number("transfer_max", "k_t", "Stress at transfer over fkt", Unit::None, (0.1, 0.6)).overriding();
pub static IN_SERVICE: Field =
    Field::number("service_max", "k_s", "Stress in service over fk", Unit::None, (0.1, 0.6)).overriding();
pub static BEARING: Field =
    Field::number("bearing_max", "k_b", "Bearing stress over fd", Unit::None, (0.5, 2.0)).overriding();

/// The stress limits are for a triangle of stress. This share of the lesser stress takes them to those for an even one.
pub const EVENNESS: f64 = 0.25;

options! {
    pub enum UnitMaterial {
        Clay => Choice::new("clay", "Clay"),
        CalciumSilicate => Choice::new("calcium-silicate", "Calcium silicate"),
        Concrete => Choice::new("concrete", "Concrete"),
    }
}

pub fn clause(design: &Design, subject: &'static str) -> Source {
    design.code.source(subject, Unverified)
}

/// Creep over elastic shortening, and shrinkage in millionths.
pub fn movements(design: &mut Design, material: UnitMaterial) -> (Expr, Expr) {
    let (creep, status, shrinkage) = match material {
        UnitMaterial::Clay => (1.5, Unverified, 0.0),
        UnitMaterial::CalciumSilicate => (1.5, Unverified, 500.0),
        UnitMaterial::Concrete => (3.0, SecondHand, 500.0),
    };
    (design.code_value(&CREEP, creep, status), design.code_value(&SHRINKAGE, shrinkage, Unverified))
}
