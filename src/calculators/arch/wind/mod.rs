//! The joints under wind across the arch and their thrust together.

mod checks;
mod exposure;
mod moments;
mod stresses;

use super::fields::WIND_MOMENT;
use super::joints::Strength;
use super::model::Arch;
use super::sections::Sections;
use crate::input::Inputs;
use crate::sheet::{Problem, Sheet};
use checks::Wind;
use exposure::Exposure;
use moments::{Moments, Place};

/// The bending stress that the wind causes at the crown, in N/mm², and the moment there from the areas, in kNm.
#[derive(Clone, Copy)]
pub struct WindAtCrown {
    pub stress: f64,
    pub girder_moment: f64,
}

pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    sections: &Sections,
    strength: &Strength,
) -> Result<Option<WindAtCrown>, Problem> {
    let (exposure, typed_moment) = (Exposure::read(inputs)?, inputs.metric(&WIND_MOMENT));
    let has_areas = exposure.is_some();
    if !has_areas && typed_moment.is_none() {
        return Ok(None);
    }
    sheet.part("Wind across the arch");
    sheet.assume(
        "Wind bends the arch as a straight girder built in at both ends, and overturns it. An exposed area is the ring's \
         face and then a band along its top. Twisting is ignored.",
    );
    let wind = Wind { inputs, arch, sections, strength, moments: Moments::new(arch, sections, exposure, typed_moment) };
    let stress = wind.check_at(sheet, Place::Crown);
    for place in [Place::Haunch, Place::Springing] {
        if has_areas {
            wind.check_at(sheet, place);
        } else {
            sheet.leave_unchecked(format!("Wind at the {}: no exposed areas are given.", place.word()));
        }
    }
    Ok(Some(WindAtCrown { stress, girder_moment: wind.moments.by_areas_at_crown() }))
}
