//! What each code makes of the masonry and its infill.

use super::masonry::{INFILL, Masonry};
use super::{Code, Design, bs5628, ec6};
use crate::sheet::{Expr, Mend, Problem};

/// The characteristic strength, and the units' normalised strength where the code has one.
pub fn from_units(design: &mut Design, masonry: &Masonry) -> Result<(Expr, Option<Expr>), Problem> {
    match design.code {
        Code::Bs5628 => Ok((bs5628::strength::characteristic_strength(design, masonry)?, None)),
        Code::Ec6 => ec6::strength::characteristic_strength(design, masonry).map(|(fk, fb)| (fk, Some(fb))),
    }
}

pub fn assume_ductility(design: &mut Design, masonry: &Masonry) {
    match design.code {
        Code::Bs5628 => {}
        Code::Ec6 if masonry.is_ductile() => {
            design.sheet.assume("The units are in group 1, and are not of lightweight aggregate.")
        }
        Code::Ec6 => design.sheet.assume(
            "The units take the lower limits on strain and moment, being outside group 1 or of lightweight aggregate.",
        ),
    }
}

pub fn check_infill_grade(design: &mut Design) {
    match design.code {
        Code::Bs5628 if design.inputs.value(&INFILL).is_some_and(|cube| cube < bs5628::site::LEAST_GRADE) => {
            let mend = Mend::set("use C25/30 or better", INFILL.key, bs5628::site::LEAST_GRADE);
            design.sheet.fail("infill", "Infill concrete", "BS 5628-2 allows no infill weaker than grade 30.", mend);
        }
        Code::Bs5628 | Code::Ec6 => {}
    }
}
