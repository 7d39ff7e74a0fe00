//! What to change when a panel fails. Each remedy is tried, so those that would need a new solve are few.

use super::capacity::Panel;
use super::fields::{D, HEIGHT, LENGTH, STEEL, T, T2};
use crate::sheet::Mend;

pub fn thicker_or_shorter(panel: &Panel) -> Mend {
    let thicken = Mend::more("thicken the panel", &[&T, &T2, &D]);
    match panel.is_tabulated() {
        true => thicken.or(Mend::less("bring its supports closer", &[&LENGTH, &HEIGHT])),
        false => thicken.or("add a wind post"),
    }
}

pub fn in_bending(panel: &Panel) -> Mend {
    match panel.reinforced {
        Some(_) => thicker_or_shorter(panel).or(Mend::more("add bed-joint steel", &[&STEEL])),
        None => thicker_or_shorter(panel).or("put steel in its bed joints"),
    }
}
