//! Anchorage and lap lengths, against those entered and the room that the member has for them.

use super::bars::{ANCHORAGE_GIVEN, LAP_GIVEN, Layer};
use crate::codes::reinforced::{Materials, anchorage};
use crate::codes::{Design, remedies};
use crate::input::Field;
use crate::sheet::{Expr, Mend};

/// How far the bars can run in a member, in mm.
#[derive(Clone, Copy)]
pub struct Room {
    /// From end to end, which bounds a lap.
    pub overall: f64,
    /// From the place of greatest stress to the end of the member, which bounds an anchorage.
    pub past_peak: f64,
    /// Set if the bars' ends are checked elsewhere, and need no length to be entered.
    pub is_anchored: bool,
}

impl Room {
    /// For a cross-section, whose member's length is not known.
    pub const UNKNOWN: Self = Self::along(f64::INFINITY);

    /// For bars that may be most stressed at one end of this length.
    pub const fn along(length: f64) -> Self {
        Self { overall: length, past_peak: length, is_anchored: false }
    }
}

/// Gives the lengths for the largest bar in `layers`, and checks any that the user has entered. Returns that bar's size.
pub fn check(design: &mut Design, layers: &[&Layer], materials: &Materials, room: Room) -> Option<Expr> {
    if layers.iter().any(|layer| layer.bars.is_none()) {
        design.sheet.leave_unchecked("Anchorage and laps of steel that is given only by its area.");
    }
    let size = layers.iter().filter_map(|layer| layer.size()).max_by(|a, b| a.value().total_cmp(&b.value()))?;
    design.sheet.part("Anchorage and laps");
    design.sheet.assume("Anchorage and lap lengths are for the largest bar, straight and fully stressed.");
    let lengths = anchorage::lengths(design, size, materials);
    check_anchorage(design, &lengths.anchorage, room);
    check_lap(design, &lengths.lap, room);
    Some(size.clone())
}

fn check_anchorage(design: &mut Design, needed: &Expr, room: Room) {
    const TITLE: &str = "Anchorage";
    let fits = needed.value() <= room.past_peak;
    match design.inputs.optional(&ANCHORAGE_GIVEN) {
        Some(given) => {
            let longer = if fits {
                provide(&ANCHORAGE_GIVEN, needed)
            } else {
                "hook or bend the bars, and check their anchorage for the stress that they have".into()
            };
            design.sheet.check_detail(ANCHORAGE_GIVEN.key, TITLE, needed, &given, longer.or(remedies::smaller_bars()));
        }
        None if room.is_anchored => {}
        None if fits => say_length(design, TITLE, needed),
        None => design.sheet.leave_unchecked(
            "Anchorage: the member is too short to anchor a straight, fully stressed bar. Check the bars for the stress \
             that they have, and hook them if need be.",
        ),
    }
}

fn check_lap(design: &mut Design, needed: &Expr, room: Room) {
    const TITLE: &str = "Laps";
    let fits = needed.value() <= room.overall;
    let unlapped = || Mend::set("use bars in one length, with no lap", &LAP_GIVEN, "");
    match design.inputs.optional(&LAP_GIVEN) {
        Some(given) if given.value() > room.overall => {
            let shorter = if fits { provide(&LAP_GIVEN, needed) } else { Mend::default() };
            let reason = "The lap that is entered is longer than the member.";
            design.sheet.fail(LAP_GIVEN.key, TITLE, reason, shorter.or(unlapped()));
        }
        Some(given) => {
            let mend = if fits { provide(&LAP_GIVEN, needed) } else { unlapped() };
            design.sheet.check_detail(LAP_GIVEN.key, TITLE, needed, &given, mend.or(remedies::smaller_bars()));
        }
        None if fits => say_length(design, TITLE, needed),
        None => design.sheet.leave_unchecked(
            "Laps: a lap at full strength would be longer than the member, so each bar must be in one length.",
        ),
    }
}

fn provide(field: &Field, needed: &Expr) -> Mend {
    let length = needed.value().ceil();
    Mend::set(format!("provide {length} mm"), field, length)
}

fn say_length(design: &mut Design, title: &str, needed: &Expr) {
    let length = needed.value().ceil();
    design.sheet.leave_unchecked(format!("{title}: no length is given. The bars need {length} mm."));
}
