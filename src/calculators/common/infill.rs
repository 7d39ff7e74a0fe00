//! Where a member's infill lies, in mm. The checks on its bars and its drawings both take it from here.

use crate::codes::masonry::{BRICK_THICKNESS, Masonry, Material};

const THINNEST_LEAF: f64 = 75.0;
/// Room for the largest bar of a cavity, with its cover.
const USUAL_CAVITY: f64 = 65.0;
/// What two leaves leave of a wall one and a half bricks thick.
const BRICK_CORE: f64 = 328.0 - 2.0 * BRICK_THICKNESS;

/// The face shell of a hollow unit that is `thickness` thick.
pub fn shell(thickness: f64) -> f64 {
    (0.16 * thickness).min(35.0)
}

/// Each of two leaves: a whole unit. Units that are not stated are bricks, or thinner in a member with no room for those.
pub fn leaf(masonry: &Masonry, thickness: f64) -> f64 {
    masonry.unit_thickness.unwrap_or(((thickness - USUAL_CAVITY) / 2.0).clamp(THINNEST_LEAF, BRICK_THICKNESS))
}

/// The depths of a cavity's two sides. One of known width is centred on `bars` as nearly as its leaves allow.
pub fn cavity(masonry: &Masonry, thickness: f64, width: Option<f64>, bars: f64) -> (f64, f64) {
    let Some(width) = width else { return (leaf(masonry, thickness), thickness - leaf(masonry, thickness)) };
    let least = masonry.unit_thickness.unwrap_or(BRICK_THICKNESS).min((thickness - width) / 2.0);
    let front = (bars - width / 2.0).min(thickness - width - least).max(least);
    (front, front + width)
}

/// The width of a beam's core. One too narrow for two leaves and a core is built of trough units.
pub fn beam_core(masonry: &Masonry, width: f64) -> f64 {
    let in_trough = width - 2.0 * shell(width);
    let is_concrete = matches!(masonry.material, Some(Material::DenseConcrete | Material::Lightweight));
    if masonry.is_hollow || (masonry.unit.is_none() && is_concrete) {
        in_trough
    } else {
        (width - 2.0 * BRICK_THICKNESS).max(in_trough.min(BRICK_CORE))
    }
}
