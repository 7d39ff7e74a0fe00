//! Laterally loaded panels: limits on size, posts and ties.

use super::{Code, Design, flexure, thickness};
use crate::input::Field;
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::{Expr, Mend, Source, Status, Unit};

pub static AREA_LIMIT: Field =
    Field::number("area_max", "k_A", "Greatest area over tef²", Unit::None, (100.0, 5000.0)).overriding();
pub static SIDE_LIMIT: Field =
    Field::number("side_max", "k_L", "Greatest side over tef", Unit::None, (5.0, 100.0)).overriding();
pub static POST_DEFLECTION_LIMIT: Field =
    Field::number("post_ratio", "k_p", "A post's span over its deflection", Unit::None, (100.0, 1000.0)).overriding();
pub static TIE_SPACING_LIMIT: Field =
    Field::number("tie_spacing_max", "s_t,max", "Widest spacing of ties", Unit::Mm, (225.0, 900.0)).overriding();
pub static JAMB_TIE_SPACING_LIMIT: Field =
    Field::number("jamb_tie_spacing_max", "s_j,max", "Widest spacing of ties at an opening", Unit::Mm, (150.0, 900.0))
        .overriding();

/// Recalled as usual in the UK, under either code.
const PRACTICE: Source = Source { edition: "UK practice", clause: "", status: Status::Unverified };
/// In metres, between the rows of ties across a cavity.
pub const TIE_ROWS: f64 = 0.45;

/// What the limits on size are applied to: a whole panel, or the part between two upright supports.
pub struct Bay {
    pub length: Expr,
    /// The greatest.
    pub height: Expr,
    pub area: Expr,
    pub edges: Edges,
}

pub fn post_span_over_deflection(design: &mut Design) -> Expr {
    design.code_value_from(&POST_DEFLECTION_LIMIT, 360.0, PRACTICE)
}

/// In rows 450 mm apart, this gives the usual 2.5 ties in a square metre.
pub fn widest_tie_spacing(design: &mut Design) -> Expr {
    design.code_value_from(&TIE_SPACING_LIMIT, 900.0, PRACTICE)
}

pub fn widest_tie_spacing_at_opening(design: &mut Design) -> Expr {
    design.code_value_from(&JAMB_TIE_SPACING_LIMIT, 300.0, PRACTICE)
}

/// BS 5628's limits on size serve under both codes, and so does the thickness that they were drawn up for.
pub fn cavity_thickness(t: &Expr, other_leaf: &Expr) -> Expr {
    thickness::of_two_leaves(Code::Bs5628, t, other_leaf)
}

/// That of the weakest mortar, in N/mm².
pub fn edge_shear_strength(code: Code) -> f64 {
    match code {
        Code::Bs5628 => 0.15,
        Code::Ec6 => 0.1,
    }
}

/// BS 5628's limits serve under both codes, in place of Eurocode 6's graphs.
pub fn check_size(design: &mut Design, bay: &Bay, t_eff: &Expr, is_reinforced: bool, mend: &Mend) {
    let Bay { length, height, area, edges } = bay;
    let (held, fixed) = (4 - edges.count(Edge::Free), edges.count(Edge::Fixed));
    let source = match is_reinforced && held > 2 {
        true => {
            Source { edition: "BS 5628-2:2005", clause: "Annex A, limiting dimensions", status: Status::Unverified }
        }
        false => Source {
            clause: "limiting dimensions",
            status: if held > 1 { Status::SecondHand } else { Status::Unverified },
            ..flexure::TABLE
        },
    };
    let spans_sideways = edges.sides_held() > 0;
    let (side, ratio) = match held {
        3 | 4 => (length.at_least(height), if is_reinforced { 60.0 } else { 50.0 }),
        _ if edges.is_corner() => (length.at_most(height), 12.0),
        _ => (if spans_sideways { length } else { height }.clone(), if held == 2 { 40.0 } else { 12.0 }),
    };
    let ratio = design.code_value_from(&SIDE_LIMIT, ratio, source);
    let side = design.sheet.step("side", "L_max", Unit::M, "The length or height that is limited").equals(side);
    let longest = design
        .sheet
        .step("side_limit", "L_lim", Unit::M, "Longest side allowed")
        .by(source)
        .equals((ratio * t_eff).e(-3));
    design.sheet.check_detail("side", "Limiting length or height", &side, &longest, mend.clone());
    if held > 2 {
        let limits =
            if is_reinforced { [[1600.0, 1800.0], [2400.0, 2700.0]] } else { [[1350.0, 1500.0], [2025.0, 2250.0]] };
        let ratio = design.code_value_from(&AREA_LIMIT, limits[held - 3][usize::from(fixed + 1 >= held)], source);
        let area = design.sheet.step("area", "A", Unit::M2, "Area of the panel").equals(area);
        let step = design.sheet.step("area_limit", "A_lim", Unit::M2, "Greatest area allowed").by(source);
        let largest = step
            .why("A larger panel would move and crack, however strong it is.")
            .equals((ratio * t_eff.squared()).e(-6));
        design.sheet.check_detail("area", "Area of the panel", &area, &largest, mend.clone());
    }
}
