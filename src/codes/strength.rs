//! What each code makes of the masonry and its infill.

use super::masonry::{self, INFILL, Masonry, Mortar};
use super::{Code, Design, bs5628, ec6};
use crate::sheet::{Expr, Mend, Problem};

/// The characteristic strength, and the units' normalised strength where the code has one.
pub fn from_units(design: &mut Design, masonry: &Masonry) -> Result<(Expr, Option<Expr>), Problem> {
    match design.code {
        Code::Bs5628 => Ok((bs5628::strength::characteristic_strength(design, masonry)?, None)),
        Code::Ec6 => ec6::strength::characteristic_strength(design, masonry).map(|(fk, fb)| (fk, Some(fb))),
    }
}

/// Says where units or mortar that suit plain masonry are weak for reinforced work.
pub fn advise_on_weak_materials(design: &mut Design, masonry: &Masonry) {
    const LEAST_ADVISED: f64 = 7.0;
    match design.code {
        Code::Bs5628 if masonry.mortar == Some(Mortar::M4) => {
            design.sheet.advise("Reinforced masonry is normally built in mortar of designation (i) or (ii).")
        }
        Code::Bs5628 | Code::Ec6 => {}
    }
    if design.trial(masonry::net_unit_strength).value() < LEAST_ADVISED {
        design.sheet.advise(
            "The units are weaker than the 7 N/mm² that BS 5628-2 expects in reinforced masonry. \
             They may suit local or lightly loaded work; consider this with care.",
        );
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
            let mend = Mend::set("use C25/30 or better", &INFILL, bs5628::site::LEAST_GRADE);
            design.sheet.fail("infill", "Infill concrete", "BS 5628-2 allows no infill weaker than grade 30.", mend);
        }
        Code::Bs5628 | Code::Ec6 => {}
    }
}
