//! Where the bearing and its padstone lie on the wall.

use super::fields::*;
use crate::codes::Design;
use crate::codes::concentrated::{self, Pad, Seat};
use crate::codes::masonry::Masonry;
use crate::sheet::{Expr, Mend, Problem, Unit};

/// In mm. A bearing may end flush with the wall, though metres and millimetres do not convert exactly.
const FLUSH: f64 = 1e-6;

pub struct Placing {
    /// The beam's own patch.
    pub seat: Seat,
    /// From the middle of the wall's thickness to the middle of the bearing, and to the line of the load.
    pub offset: Expr,
    pub eccentricity: Expr,
    pub runs_across: bool,
    /// The length of any padstone that is centred under the bearing, in mm.
    pub centred_pad: Option<Expr>,
}

impl Placing {
    pub fn read(design: &mut Design, masonry: &Masonry) -> Result<Self, Problem> {
        let inputs = design.inputs;
        let [length, width, near, set_back, t, height, wall] =
            [&BEARING_LENGTH, &BEARING_WIDTH, &FROM_END, &SET_BACK, &T, &HEIGHT, &LENGTH].map(|it| inputs.number(it));
        let far = wall.e(3) - &near - &length;
        if width.value() > t.value() {
            return Err(BEARING_WIDTH.problem(format!("This is wider than the wall, which is {} mm thick.", t.value())));
        } else if set_back.value() + width.value() > t.value() + FLUSH {
            return Err(SET_BACK.problem("The bearing would pass the far face of the wall."));
        } else if wall.e(3).value() + FLUSH < t.value() {
            return Err(LENGTH.problem("A wall cannot be shorter than it is thick."));
        } else if far.value() < -FLUSH {
            return Err(FROM_END.problem("The bearing would pass the far end of the wall."));
        }
        match inputs.value(&PAD_LENGTH) {
            Some(pad) if pad < length.value() => return Err(PAD_LENGTH.problem("This is shorter than the bearing.")),
            Some(pad) if pad > wall.e(3).value() + FLUSH => {
                return Err(PAD_LENGTH.problem("This is longer than the wall."));
            }
            _ => {}
        }

        design.sheet.part("Place of the load");
        let far = design.sheet.step("to_far_end", "a_2", Unit::Mm, "To the wall's other end").equals(far.at_least(0.0));
        let to_front = if set_back.value() > 0.0 { &t / 2.0 - set_back } else { &t / 2.0 };
        let step = design.sheet.step("offset", "e_b", Unit::Mm, "Offset of the bearing from the wall's middle");
        let offset = step.equals((&to_front - &width / 2.0).magnitude());
        let runs_across = inputs.is(&DIRECTION, Direction::Across);
        let eccentricity = if runs_across {
            let step = design.sheet.step("e_load", "e", Unit::Mm, "Eccentricity of the reaction");
            step.why("A beam that sags presses on the front of its bearing, so it may act a third of the way in.")
                .equals((to_front - &width / 3.0).at_least(&offset))
        } else {
            offset.clone()
        };
        let centred_pad = inputs.optional(&PAD_LENGTH).map(|pad| {
            let room = &length + 2.0 * near.at_most(&far);
            if pad.value() <= room.value() + FLUSH {
                return pad;
            }
            let centred = Unit::Mm.show(room.value());
            design.sheet.advise(format!(
                "The padstone is flush with the wall's end, so only the {centred} that is centred under the load counts."
            ));
            design.sheet.step("pad_centred", "l_p,c", Unit::Mm, "Padstone that is centred under the load").equals(room)
        });
        let seat =
            Seat { length, width, t, height, to_ends: [near, far], is_group1: masonry.is_group1, pad: Pad::None };
        Ok(Self { seat, offset, eccentricity, runs_across, centred_pad })
    }

    /// A patch of another length, with the same middle.
    pub fn lengthened(&self, length: &Expr) -> Seat {
        let seat = self.seat.clone();
        if length.value() == seat.length.value() {
            return seat;
        }
        let to_ends = seat.to_ends.each_ref().map(|end| end - (length - &seat.length) / 2.0);
        Seat { length: length.clone(), to_ends, ..seat }
    }

    pub fn check_details(&self, design: &mut Design) {
        design.sheet.part("Detailing");
        let (seating, field) =
            if self.runs_across { (&self.seat.width, &BEARING_WIDTH) } else { (&self.seat.length, &BEARING_LENGTH) };
        concentrated::check_seating(design, seating, Mend::more("run the beam further onto the wall", &[field]));
        let centred = (self.seat.t.value() - self.seat.width.value()) / 2.0;
        let mend = Mend::more("widen the bearing", &[&BEARING_WIDTH]).or(Mend::set(
            "set it back to the middle of the wall",
            &SET_BACK,
            centred,
        ));
        concentrated::check_offset(design, &self.offset, &self.seat.t, mend);
    }
}
