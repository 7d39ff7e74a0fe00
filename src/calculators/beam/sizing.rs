//! Size it: the bars in the span and over the supports, and the links.

use super::fields::{TOP, is_continuous};
use crate::calculators::common::bars::MAIN;
use crate::calculators::common::cross_section::SIZED_LINKS;
use crate::calculators::sizing::{BarLayout, Sizing};

pub static SIZING: Sizing = Sizing {
    // A continuous beam cannot pass without top steel, so that is tried though none is entered.
    layouts: |form| vec![BarLayout::of(if is_continuous(form) { vec![&MAIN, &TOP] } else { vec![&MAIN] })],
    links: Some(&SIZED_LINKS),
    ..Sizing::NONE
};
