//! Size it: the bars at each position, and the base.

use super::base::sizes::{NARROWEST, NARROWEST_WITH_ANY_TOE};
use super::fields::{D, D2, FORM, SECOND, SPACING, T};
use crate::calculators::common::bars::MAIN;
use crate::calculators::common::pitch::Pitch;
use crate::calculators::sizing::{BarLayout, Proposal, Sizing};
use crate::calculators::wall::fields::Construction;
use crate::input::{Field, Form};
use crate::sheet::number::to_decimals;

pub static SIZING: Sizing = Sizing { layouts, links: None, pitch, ladders: &[&NARROWEST, &NARROWEST_WITH_ANY_TOE] };

fn layouts(form: &Form) -> Vec<BarLayout> {
    if SECOND.is_present(form) {
        return vec![BarLayout::of(vec![&MAIN, &SECOND])];
    }
    [BarLayout::of(vec![&MAIN])].into_iter().chain(mirrored(form)).collect()
}

/// A second layer as far from its face as the first is from the other, for a wall that bends both ways.
fn mirrored(form: &Form) -> Option<BarLayout> {
    let depth = form.number(&D)?;
    let inset = to_decimals(form.number(&T)? - depth, 3);
    let placing = Proposal::new(format!("Those {inset}\u{a0}mm from their face")).number(&D2, inset);
    Some(BarLayout { is_last_resort: true, ..BarLayout::at_both_faces([&MAIN, &SECOND], depth - inset, placing) })
}

fn pitch(form: &Form) -> Option<(Pitch, &'static Field)> {
    Some((form.choice(&FORM.field).and_then(Construction::pitch)?, &SPACING))
}
