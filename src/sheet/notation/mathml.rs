//! Formulae as MathML Core. Only numbers and the program's own symbols reach this markup, never users' text.

use super::{Group, LONGEST_UNBROKEN, Mark, Notation, Printer, Show};
use crate::sheet::{Expr, Quantity};
use std::fmt::Write;

/// MathML never breaks a line, so a long formula is cut into several `<math>` elements.
pub fn mathml(expr: &Expr, show: Show) -> String {
    let mut printer =
        Printer { out: MathMl { markup: "<math>".to_owned(), breakable: false, depth: 0, governing: 0 }, show };
    printer.out.breakable = printer.length(expr) > LONGEST_UNBROKEN;
    printer.print(expr);
    printer.out.markup + "</math>"
}

/// One symbol, which names its quantity in `data-ref`.
pub fn mathml_symbol(quantity: &Quantity) -> String {
    let mut out = MathMl { markup: "<math>".to_owned(), breakable: false, depth: 0, governing: 0 };
    out.symbol(quantity);
    out.markup + "</math>"
}

struct MathMl {
    markup: String,
    breakable: bool,
    /// How many elements are open. A line can break only where none is.
    depth: usize,
    /// How many governing limits are open across breaks. Their pieces are each underlined.
    governing: usize,
}

impl MathMl {
    fn can_break(&self) -> bool {
        self.breakable && self.depth == 0
    }

    fn next_piece(&mut self) {
        self.markup.push_str(if self.governing > 0 { "</math><math class=\"governs\">" } else { "</math><math>" });
    }

    fn infix(&mut self, sign: &str) {
        if self.can_break() {
            self.next_piece();
        }
        self.markup.extend(["<mo form=\"infix\">", sign, "</mo>"]);
    }

    fn open(&mut self, group: Group) {
        if self.can_break() && group == Group::LooseBrackets {
            return self.markup.push_str("<mo stretchy=\"false\">(</mo>");
        }
        if self.can_break() && group == Group::Governing {
            self.governing += 1;
            return self.next_piece();
        }
        self.depth += 1;
        self.markup.push_str(match group {
            Group::Brackets | Group::LooseBrackets => "<mrow><mo>(</mo>",
            Group::Numerator => "<mfrac><mrow>",
            Group::Root => "<msqrt>",
            Group::Base => "<msup><mrow>",
            Group::Denominator | Group::Exponent => "<mrow>",
            Group::Governing => "<mrow class=\"governs\">",
        });
    }

    fn close(&mut self, group: Group) {
        if self.depth == 0 && group == Group::Governing {
            self.governing -= 1;
            return self.next_piece();
        }
        if self.depth == 0 {
            return self.markup.push_str("<mo stretchy=\"false\">)</mo>");
        }
        self.depth -= 1;
        self.markup.push_str(match group {
            Group::Brackets | Group::LooseBrackets => "<mo>)</mo></mrow>",
            Group::Denominator => "</mrow></mfrac>",
            Group::Root => "</msqrt>",
            Group::Exponent => "</mrow></msup>",
            Group::Numerator | Group::Base | Group::Governing => "</mrow>",
        });
    }
}

impl Notation for MathMl {
    const STACKS: bool = true;

    fn mark(&mut self, mark: Mark) {
        match mark {
            Mark::Plus => self.infix("+"),
            Mark::Minus => self.infix("−"),
            Mark::Times => self.infix("×"),
            Mark::Beside => self.markup.push_str("<mspace width=\"0.17em\"></mspace>"),
            Mark::Comma if self.can_break() => {
                self.markup.push_str("<mo form=\"infix\">,</mo>");
                self.next_piece();
            }
            Mark::Comma => self.markup.push_str("<mo>,</mo>"),
            Mark::Pi => self.markup.push_str("<mi>π</mi>"),
            Mark::Function(name) => {
                if self.can_break() && !self.markup.ends_with("<math>") {
                    self.next_piece();
                }
                self.markup.extend(["<mi>", name, "</mi>"]);
            }
            Mark::Open(group) => self.open(group),
            Mark::Close(group) => self.close(group),
        }
    }

    fn digits(&mut self, value: f64) {
        let _ = write!(self.markup, "<mn>{}{}</mn>", if value < 0.0 { "−" } else { "" }, value.abs());
    }

    fn symbol(&mut self, quantity: &Quantity) {
        let key = &quantity.key;
        let _ = match quantity.symbol.split_once('_') {
            Some((base, below)) => {
                write!(self.markup, "<msub data-ref=\"{key}\"><mi>{base}</mi><mtext>{below}</mtext></msub>")
            }
            None => write!(self.markup, "<mi data-ref=\"{key}\">{}</mi>", quantity.symbol),
        };
    }
}
