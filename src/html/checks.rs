//! What a check compared.

use super::{number, symbol};
use crate::sheet::{Check, Finding};
use maud::{Markup, html};

pub fn finding(check: &Check) -> Markup {
    html! {
        @if let (Finding::Compared { demand, limit }, Some((used, allowed))) = (&check.finding, check.compared_texts()) {
            span data-ref=(demand.key) { (symbol(&demand.symbol)) } " = " (number(&used))
            " " (check.relation()) " "
            span data-ref=(limit.key) { (symbol(&limit.symbol)) } " = " (number(&allowed))
        } @else {
            (check.statement())
        }
    }
}
