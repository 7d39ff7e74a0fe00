//! The read-only parts of a page as HTML. maud escapes everything that is spliced in, so users' text stays text.
//!
//! Whatever can be pressed is a component in `ui`. The exception is a symbol, whose `data-ref` names its quantity.

pub mod chart_table;
pub mod checks;
pub mod explore;
pub mod learn;
pub mod legend;
pub mod notes;
pub mod print;
pub mod qr;
pub mod table;
pub mod verdict;
pub mod working;

use crate::sheet::number::raise_powers;
use maud::{Markup, PreEscaped, html};

pub fn input_id(key: &str) -> String {
    format!("input-{key}")
}

pub fn step_id(key: &str) -> String {
    format!("step-{key}")
}

/// A symbol such as `f_k` in running text.
pub fn symbol(symbol: &str) -> Markup {
    let (base, below) = symbol.split_once('_').unwrap_or((symbol, ""));
    html! { span.symbol { i { (base) } @if !below.is_empty() { sub { (below) } } } }
}

/// Text with its powers of ten raised.
pub fn number(text: &str) -> Markup {
    PreEscaped(raise_powers(&html! { (text) }.0, "<sup>", "</sup>"))
}
