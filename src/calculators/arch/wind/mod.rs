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

/// The bending stresses that the wind causes, in N/mm², and the moment at the crown from the areas, in kNm.
#[derive(Clone, Copy)]
pub struct WindEffects {
    pub at_crown: f64,
    pub at_springing: Option<f64>,
    pub girder_moment: f64,
}

pub fn check(
    inputs: &Inputs,
    sheet: &mut Sheet,
    arch: &Arch,
    sections: &Sections,
    strength: &Strength,
) -> Result<Option<WindEffects>, Problem> {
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
    let at_crown = wind.check_at(sheet, Place::Crown);
    let [_, at_springing] = [Place::Haunch, Place::Springing].map(|place| {
        if !has_areas {
            sheet.leave_unchecked(format!("Wind at the {}: no exposed areas are given.", place.word()));
        }
        has_areas.then(|| wind.check_at(sheet, place))
    });
    Ok(Some(WindEffects { at_crown, at_springing, girder_moment: wind.moments.by_areas_at_crown() }))
}
