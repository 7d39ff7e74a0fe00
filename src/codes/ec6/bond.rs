//! Bond and laps to Eurocode 6.

use crate::codes::masonry::{INFILL, Mortar};
use crate::codes::reinforced::anchorage::BarEnd;
use crate::codes::{Design, under_ec6};
use crate::input::{Field, Menu, YesNo};
use crate::sheet::{Expr, Status, Unit, greatest};

pub static CONFINED: Menu<YesNo> = Menu::new("confined", "Infill is confined")
    .or(YesNo::No.key())
    .help("Yes if the concrete is held within the units, or is at least 150 mm across.")
    .when(under_ec6);

pub static LAP_FACTOR: Field =
    Field::number("lap_factor", "α_lap", "Lap over anchorage length", Unit::None, (1.0, 2.0))
        .help("1, 1.4 or 2, rising as more bars are lapped together and as they lie closer.")
        .overriding()
        .when(under_ec6);

/// For plain bars and for ribbed, from the weakest class up.
const UNCONFINED: [[f64; 5]; 2] = [[0.5, 0.7, 1.2, 1.4, 1.4], [0.5, 1.0, 1.5, 2.0, 2.5]];

/// An unstated concrete or mortar takes the weakest column. Two sources give 2.5 and 3.4 for ribbed bars in unconfined
/// C25/30, and the lower is used.
pub fn strength(design: &mut Design, in_concrete: bool, mortar: Option<Mortar>, deformed: bool) -> (f64, Status) {
    const CONFINED_CONCRETE: [[f64; 4]; 2] = [[1.3, 1.5, 1.6, 1.8], [2.4, 3.0, 3.4, 4.1]];
    let row = usize::from(deformed);
    let cube = design.inputs.optional(&INFILL).map(|cube| cube.value());
    if if in_concrete { cube.is_none() } else { mortar.is_none() } {
        design.sheet.assume("The strength of what surrounds the bars is not stated, so bond takes the weakest class.");
    }
    let class = [20.0, 25.0, 30.0].iter().filter(|least| cube.unwrap_or(0.0) >= **least).count();
    match mortar {
        _ if in_concrete && design.inputs.is(&CONFINED, YesNo::Yes) => {
            (CONFINED_CONCRETE[row][class], if class == 3 { Status::SecondHand } else { Status::Unverified })
        }
        _ if in_concrete => (UNCONFINED[row][class + 1], Status::Unverified),
        Some(Mortar::M12) => (UNCONFINED[row][2], Status::SecondHand),
        Some(Mortar::M6) => (UNCONFINED[row][1], Status::SecondHand),
        Some(Mortar::M4 | Mortar::M2) | None => (UNCONFINED[row][0], Status::Unverified),
    }
}

pub fn anchorage(by_bond: Expr, size: &Expr) -> Expr {
    greatest([by_bond, 10.0 * size, 100.0.into()])
}

/// The cover under a base is too uncertain for its concrete to count as confined.
pub fn strength_in_base(deformed: bool) -> (f64, Status) {
    (UNCONFINED[usize::from(deformed)][4], Status::Unverified)
}

/// `full` is the length for the design strength.
pub fn with_end(by_bond: Expr, full: &Expr, size: &Expr, end: BarEnd) -> Expr {
    let by_bond = match end {
        BarEnd::Straight => by_bond,
        BarEnd::Bend | BarEnd::Hook => 0.7 * by_bond,
    };
    greatest([by_bond, 0.3 * full, 10.0 * size, 100.0.into()])
}

pub fn tension_lap(design: &mut Design, anchorage: &Expr) -> Expr {
    design.code_value(&LAP_FACTOR, 2.0, Status::Unverified) * anchorage
}

/// A national code that follows Eurocode 6 asks for this.
pub fn advise_on_hooks(design: &mut Design, size: &Expr, deformed: bool) {
    if !deformed && size.value() > 8.0 {
        design.sheet.advise("Plain bars over 8 mm should end in hooks.");
    }
}
