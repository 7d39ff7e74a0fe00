//! Highway loads and factors for assessing an arch bridge. All are recalled from UK practice, and none is verified.

use super::factors::partial;
use crate::input::{Field, Inputs};
use crate::sheet::{Expr, Sheet, Source, Status, Unit};

pub const BASIS: &str = "By limit analysis of rigid blocks, and second-order analysis. Loads and factors are recalled from UK assessment practice.";
pub const PRACTICE: Source = Source { edition: "UK assessment practice", clause: "", status: Status::Unverified };

pub const CRITICAL_AXLE: Field = partial("gamma_axle", "γ_1", "Factor on one axle, with impact");
pub const OTHER_AXLES: Field = partial("gamma_others", "γ_2", "Factor on the other axles");
pub const DEAD: Field = partial("gamma_g", "γ_G", "Factor on dead load, where it harms");
pub const MASONRY: Field = partial("gamma_m", "γ_m", "Factor on the masonry's strength");

pub static WIDTH: Field =
    Field::number("width", "b", "Width that carries an axle", Unit::Mm, (50.0, 50_000.0)).overriding();
pub static PASSIVE: Field =
    Field::number("passive", "K", "Greatest level pressure, over the upright", Unit::None, (0.0, 10.0)).overriding();

pub static MODULUS: Field =
    Field::number("modulus", "E", "Modulus of the ring", Unit::NPerMm2, (200.0, 100_000.0)).overriding();

pub const KN_PER_TONNE: f64 = 9.81;
/// In metres.
pub const CONTACT: f64 = 0.3;
pub const AXLE_SPACING: f64 = 1.3;
/// The heaviest legal axle in tonnes: alone, in a pair, and in a group of three.
pub const LEGAL_AXLES: [f64; 3] = [11.5, 9.5, 8.0];

pub struct Factors {
    pub critical_axle: Expr,
    pub other_axles: Expr,
    pub dead: Expr,
    pub masonry: Expr,
}

impl Factors {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Self {
        let mut factor = |field: &Field, value: f64| super::code_value(inputs, sheet, field, value, PRACTICE);
        Self {
            critical_axle: factor(&CRITICAL_AXLE, 3.4),
            other_axles: factor(&OTHER_AXLES, 1.9),
            dead: factor(&DEAD, 1.2),
            masonry: factor(&MASONRY, 1.0),
        }
    }

    pub fn none() -> Self {
        Self { critical_axle: 1.0.into(), other_axles: 1.0.into(), dead: 1.0.into(), masonry: 1.0.into() }
    }
}

/// In metres, between the centres of lorries that are side by side.
const LANE_WIDTH: f64 = 2.5;

/// As many as could be side by side on a carriageway.
pub fn lanes(carriageway: f64) -> f64 {
    (carriageway / LANE_WIDTH).floor().max(1.0)
}

/// In metres: an axle's track, what it spreads to either side, and the depth of fill.
pub fn width_under_one_lorry(fill: &Expr) -> Expr {
    Expr::from(1.8) + 1.5 + fill
}

/// In millimetres. The widths under lorries side by side overlap, so they share one strip, within the ring.
pub fn carrying_width(fill: &Expr, bridge_width: &Expr, lanes: &Expr) -> Expr {
    let strip = width_under_one_lorry(fill) + LANE_WIDTH * (lanes - 1.0);
    (strip.at_most(bridge_width) / lanes).e(3)
}

/// In N/mm². No masonry or plain concrete is taken to be stiffer.
pub const STIFFEST: f64 = 30_000.0;

/// The modulus of an arch ring, where none is entered.
pub fn modulus(strength: &Expr) -> Expr {
    (1000.0 * strength).at_most(STIFFEST)
}

/// A third of Rankine's passive coefficient, since a ring fails before the fill has moved enough to give it all.
pub fn passive_coefficient(friction_angle: &Expr) -> Expr {
    (1.0 + friction_angle.sin()) / (3.0 * (1.0 - friction_angle.sin()))
}

/// Rankine's.
pub fn active_coefficient(friction_angle: &Expr) -> Expr {
    (1.0 - friction_angle.sin()) / (1.0 + friction_angle.sin())
}
