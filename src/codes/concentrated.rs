//! Concentrated loads on plain masonry: the gain in strength under a bearing, and how the load spreads below it.

use super::plain::cite;
use super::{Code, Design, under_bs5628};
use crate::input::{Choice, Field, Menu, options};
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Source, Unit, least};

options! {
    pub enum BearingType {
        One => Choice::new("1", "Type 1: 1.25"),
        Two => Choice::new("2", "Type 2: 1.5"),
        Spreader => Choice::new("3", "Type 3, a spreader: 2.0"),
    }
}

/// A calculator that leaves this out claims no gain under BS 5628.
pub static BEARING_TYPE: Menu<BearingType> = Menu::new("bearing_type", "Type of bearing")
    .optional("No gain claimed")
    .help("Choose it from the figure in BS 5628-1, whose limits on size and position are not checked here.")
    .when(under_bs5628);

pub static GAIN: Field =
    Field::number("bearing_gain", "β_b", "Gain for the type of bearing", Unit::None, (1.0, 2.0)).overriding();

/// A loaded patch on top of a wall. All is in mm but the height.
#[derive(Clone)]
pub struct Seat {
    /// Along the wall.
    pub length: Expr,
    /// Across the wall.
    pub width: Expr,
    pub t: Expr,
    /// From the wall's foot up to the load, in metres.
    pub height: Expr,
    /// From each edge of the patch to the wall's end on that side.
    pub to_ends: [Expr; 2],
    /// Whether the units are in Eurocode 6's group 1.
    pub is_group1: bool,
    pub pad: Pad,
}

/// What lies between the beam and the masonry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pad {
    None,
    Padstone,
    /// A padstone with the proportions of Eurocode 6's spreader beam.
    Spreader,
}

impl Pad {
    /// For a padstone as wide as the wall, in mm.
    pub fn of(length: f64, height: f64, bearing_length: f64) -> Self {
        if height > 200.0 && length > 3.0 * bearing_length { Self::Spreader } else { Self::Padstone }
    }
}

fn source(code: Code) -> Source {
    cite(code, "concentrated loads", "6.1.3 (concentrated loads)", SecondHand)
}

/// How far below the load the wall is checked, over its height, and how far the load spreads each way for each unit of depth.
pub fn spread(code: Code) -> (f64, f64) {
    match code {
        Code::Bs5628 => (0.4, 1.0),
        Code::Ec6 => (0.5, 1.0 / 3f64.sqrt()),
    }
}

/// The length of wall that carries the load at that depth, in mm. The spread starts under the padstone, if its height is given.
pub fn spread_length(design: &mut Design, seat: &Seat, pad_height: Option<Expr>) -> Expr {
    let depth = spread(design.code).0 * seat.height.e(3);
    let depth = pad_height.map_or_else(|| depth.clone(), |pad| (&depth - pad).at_least(0.0));
    let (reach, why, source) = match design.code {
        Code::Bs5628 => (
            depth,
            "At 45°, down to 0.4 of the height, where the wall bows most.",
            Source { clause: "depth of the check below a bearing", status: Unverified, ..source(design.code) },
        ),
        Code::Ec6 => {
            (depth / Expr::from(3.0).sqrt(), "At 60° to the horizontal, down to mid-height.", source(design.code))
        }
    };
    let reach = design.sheet.step("reach", "s", Unit::Mm, "Spread to each side").by(source).why(why).equals(reach);
    let [near, far] = &seat.to_ends;
    let step = design.sheet.step("l_spread", "l_efm", Unit::Mm, "Length that the load spreads over");
    step.why("The wall's ends cut the spread off.").equals(&seat.length + reach.at_most(near) + reach.at_most(far))
}

/// How many times the design strength the masonry under the patch can bear.
pub fn enhancement(design: &mut Design, seat: &Seat) -> Expr {
    const WHY: &str = "The unloaded masonry round a bearing confines it, so it crushes at a higher stress.";
    let source = source(design.code);
    let gain = match design.code {
        Code::Bs5628 => {
            let tabulated = match design.inputs.choice(&BEARING_TYPE) {
                Some(BearingType::One) => Some(1.25),
                Some(BearingType::Two) => Some(1.5),
                Some(BearingType::Spreader) => match seat.pad {
                    Pad::None => None,
                    // BS 5628-1's proportions for a spreader were not available, so Eurocode 6's stand in.
                    Pad::Padstone => Some(1.5),
                    Pad::Spreader => Some(2.0),
                },
                None => None,
            };
            tabulated.map_or_else(|| 1.0.into(), |gain| design.code_value_from(&GAIN, gain, source))
        }
        Code::Ec6 if !seat.is_group1 => {
            design.sheet.assume("The units are outside group 1, so they gain no strength under a bearing.");
            1.0.into()
        }
        Code::Ec6 => {
            design.sheet.assume("The units are in group 1, on full beds of mortar.");
            match seat.pad {
                Pad::Spreader => design.code_value_from(&GAIN, 1.5, source),
                Pad::None | Pad::Padstone => by_confinement(design, seat),
            }
        }
    };
    design.sheet.step("beta", "β", Unit::None, "Enhancement factor").by(source).why(WHY).equals(gain)
}

fn by_confinement(design: &mut Design, seat: &Seat) -> Expr {
    let spread = spread_length(design, seat, None);
    let step = design.sheet.step("area_ratio", "r_A", Unit::None, "Loaded share of the area").by(source(design.code));
    let ratio = step.equals((&seat.length * &seat.width / (spread * &seat.t)).at_most(0.45));
    let step = design.sheet.step("end_ratio", "r_a", Unit::None, "Distance from the nearer end, over the height");
    let from_end = step.equals(seat.to_ends[0].at_most(&seat.to_ends[1]) / seat.height.e(3));
    least([(1.0 + 0.3 * &from_end) * (1.5 - 1.1 * ratio), 1.25 + from_end / 2.0, 1.5.into()]).at_least(1.0)
}

/// The load that the patch can bear, in kN. `fd` is plain masonry's design strength.
pub fn resistance(design: &mut Design, seat: &Seat, fd: &Expr) -> Expr {
    let beta = enhancement(design, seat);
    let step = design.sheet.step("n_rd", "N_Rdc", Unit::Kn, "Resistance of a direct bearing").by(source(design.code));
    step.why("The raised design strength, over the area of the bearing.")
        .equals((beta * &seat.length * &seat.width * fd).e(-3))
}

/// `seating` is how far the beam runs onto the wall, in mm.
pub fn check_seating(design: &mut Design, seating: &Expr, mend: Mend) {
    match design.code {
        Code::Bs5628 => {}
        Code::Ec6 => {
            let source = Source { clause: "least bearing", ..source(design.code) };
            let least = design.sheet.step("seating_min", "l_min", Unit::Mm, "Least bearing").by(source).equals(90.0);
            design.sheet.check_detail("seating", "Length of bearing", &least, seating, mend);
        }
    }
}

/// `offset` is from the middle of the wall's thickness to the middle of the bearing, in mm.
pub fn check_offset(design: &mut Design, offset: &Expr, t: &Expr, mend: Mend) {
    match design.code {
        Code::Bs5628 => {}
        Code::Ec6 => {
            let step = design.sheet.step("offset_max", "e_max", Unit::Mm, "Greatest offset").by(source(design.code));
            let most = step.equals(t / 4.0);
            design.sheet.check_detail("offset", "Offset of the bearing", offset, &most, mend);
        }
    }
}
