//! Size it: the bars at one face or at both, and the links.

use super::fields::{D1, D2, FACE_1, FACE_2, LINK_SIZE, LINK_SPACING, LINKS_GIVEN, T, is_column};
use crate::calculators::common::infill;
use crate::calculators::sizing::{BarLayout, LinkFields, Proposal, Sizing};
use crate::codes::reinforced::detailing::LEAST_COVER;
use crate::input::Form;

/// In mm. Thinner bars may pass, but would not stand up as a cage.
const THINNEST_IN_A_COLUMN: u32 = 12;
/// In mm. The layers nearest the faces are placed to give bars of these sizes their cover.
const PLACED_FOR: [f64; 2] = [12.0, 25.0];

pub static SIZING: Sizing = Sizing { layouts, links: Some(&LINKS), ..Sizing::NONE };

static LINKS: LinkFields = LinkFields {
    given: &LINKS_GIVEN,
    size: &LINK_SIZE,
    spacing: &LINK_SPACING,
    length: |form| 2.0 * form.number(&T).unwrap_or_default(),
    may_be_left_out: false,
};

fn layouts(form: &Form) -> Vec<BarLayout> {
    let Some(entered) = BarLayout::as_entered(form, &[&FACE_1, &FACE_2]) else { return Vec::new() };
    let has_one_layer = entered.layers.len() == 1;
    let mut layouts = vec![BarLayout { are_alike: true, ..entered }];
    if has_one_layer {
        layouts.extend(at_both_faces(form));
    }
    if is_column(form) {
        layouts.iter_mut().for_each(|layout| layout.sizes = THINNEST_IN_A_COLUMN..=*layout.sizes.end());
    }
    layouts
}

/// The deepest first, since of two that weigh the same it has the more cover.
fn at_both_faces(form: &Form) -> Vec<BarLayout> {
    let Some(t) = form.number(&T) else { return Vec::new() };
    let entered = form.number(if FACE_1.is_present(form) { &D1 } else { &D2 });
    let near_faces = PLACED_FOR.map(|size| infill::shell(t) + LEAST_COVER + size / 2.0);
    let tried = near_faces.into_iter().chain([t / 3.0, 0.4 * t]).map(|inset| 5.0 * (inset / 5.0).ceil());
    let mut insets: Vec<f64> = tried.chain(entered).collect();
    insets.sort_by(|a, b| b.total_cmp(a));
    insets.dedup();
    let layout = |inset: f64| {
        let words = format!("Each layer {inset}\u{a0}mm from its face");
        let placing = Proposal::new(words).number(&D1, inset).number(&D2, inset);
        BarLayout::at_both_faces([&FACE_1, &FACE_2], t - 2.0 * inset, placing)
    };
    insets.into_iter().map(layout).collect()
}
