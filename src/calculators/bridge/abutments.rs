//! What the abutments must take.

use super::model::Model;
use super::solves::Found;
use crate::mechanics::bridge::Reactions;
use crate::sheet::{Sheet, Unit};

const ORIGIN: &str = "The greatest over the crossing, between the unloaded bridge and its collapse";

pub fn forces(sheet: &mut Sheet, model: &Model, found: &Found) {
    let each = found.checked().filter_map(|crossing| crossing.assessment.reactions_under(crossing.design_multiple));
    let Some(reactions) = each.reduce(Reactions::greater_of_each) else { return };
    sheet.part("What the abutments must take");
    let step = sheet.step("h", "H", Unit::Kn, "Thrust on each abutment and its backing");
    step.why("On the width that carries an axle. An abutment that yields first lowers the adequacy.")
        .stated(reactions.thrust, ORIGIN);
    sheet.step("v_left", "V_L", Unit::Kn, "Load on the left abutment").stated(reactions.left, ORIGIN);
    sheet.step("v_right", "V_R", Unit::Kn, "Load on the right abutment").stated(reactions.right, ORIGIN);
    let thrust = Unit::Kn.show(reactions.thrust);
    let width = Unit::M.show(model.bridge.width);
    sheet.leave_unchecked(format!(
        "That each abutment, with the ground behind it, takes a thrust of {thrust} on {width} of width."
    ));
}
