//! Formulae on one line of plain text.

use super::{Group, Mark, Notation, Printer, Show};
use crate::sheet::{Expr, Quantity};
use std::fmt::Write;

pub fn text(expr: &Expr, show: Show) -> String {
    let mut printer = Printer { out: Text(String::new()), show };
    printer.print(expr);
    printer.out.0
}

struct Text(String);

impl Notation for Text {
    const STACKS: bool = false;

    fn mark(&mut self, mark: Mark) {
        self.0.push_str(match mark {
            Mark::Plus => " + ",
            Mark::Minus => " − ",
            Mark::Times => " × ",
            Mark::Beside => " ",
            Mark::Comma => ", ",
            Mark::Pi => "π",
            Mark::Function(name) => name,
            Mark::Open(Group::Brackets | Group::LooseBrackets) => "(",
            Mark::Open(Group::Root) => "√(",
            Mark::Close(Group::Brackets | Group::LooseBrackets | Group::Root) => ")",
            Mark::Open(Group::Denominator) => " / ",
            Mark::Open(Group::Exponent) => "^",
            Mark::Open(_) | Mark::Close(_) => "",
        });
    }

    fn digits(&mut self, value: f64) {
        let _ = write!(self.0, "{}{}", if value < 0.0 { "−" } else { "" }, value.abs());
    }

    fn symbol(&mut self, quantity: &Quantity) {
        self.0.push_str(&quantity.symbol);
    }
}
