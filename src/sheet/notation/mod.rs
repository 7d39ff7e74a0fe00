//! Prints an expression as symbols or as numbers, in plain text or MathML.

mod mathml;
mod text;

pub use mathml::{mathml, mathml_symbol};
pub use text::text;

use super::Quantity;
use super::expr::{Expr, Extreme, Function, Node, Operator};
use super::number::{ALL_DIGITS, Rounded};

/// About what fits on one line of a phone.
const LONGEST_UNBROKEN: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Show {
    Symbols,
    Numbers { digits: i32 },
}

/// How tightly a printed form holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Negative,
    Sum,
    Product,
    Fraction,
    Power,
    Atom,
}

/// The marks that differ between text and MathML.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Plus,
    Minus,
    Times,
    /// Multiplication written as one symbol after another.
    Beside,
    Comma,
    Pi,
    Function(&'static str),
    Open(Group),
    Close(Group),
}

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Brackets,
    /// Brackets round something so long that a line may break inside them.
    LooseBrackets,
    Numerator,
    Denominator,
    Root,
    Base,
    Exponent,
    Governing,
}

trait Notation {
    /// Whether fractions are stacked, and so need no brackets.
    const STACKS: bool;
    fn mark(&mut self, mark: Mark);
    fn digits(&mut self, value: f64);
    fn symbol(&mut self, quantity: &Quantity);
}

struct Printer<N> {
    out: N,
    show: Show,
}

impl<N: Notation> Printer<N> {
    fn print(&mut self, expr: &Expr) {
        if let Some(number) = self.as_number(expr) {
            return self.number(number);
        }
        match self.visible(expr).node() {
            Node::Number(_) => {}
            Node::Pi => self.out.mark(Mark::Pi),
            Node::Named(quantity) => self.out.symbol(quantity),
            Node::Binary(operator, left, right) => self.binary(*operator, left, right),
            Node::Power(base, exponent) => self.raised(*exponent, |printer| printer.operand(base, Binding::Atom)),
            Node::Root(inner) => self.grouped(Group::Root, |printer| printer.print(inner)),
            Node::Scaled(inner, power) => {
                self.operand(inner, Binding::Product);
                self.times_ten_to(*power);
            }
            Node::Function(function, inner) => self.function(*function, inner),
            Node::Extreme(which, limits) => self.extreme(*which, limits, expr.governing_limit()),
        }
    }

    fn binary(&mut self, operator: Operator, left: &Expr, right: &Expr) {
        match operator {
            Operator::Add | Operator::Subtract => {
                self.print(left);
                let adds = operator == Operator::Add;
                self.out.mark(if adds { Mark::Plus } else { Mark::Minus });
                self.operand(right, Binding::Product);
            }
            Operator::Multiply => {
                self.operand(left, Binding::Product);
                let reads_as_product = self.show == Show::Symbols
                    && !self.starts_with_number(right)
                    && (N::STACKS || self.binding(left) != Binding::Fraction);
                self.out.mark(if reads_as_product { Mark::Beside } else { Mark::Times });
                self.operand(right, Binding::Product);
            }
            Operator::Divide => {
                let (top, bottom) =
                    if N::STACKS { (Binding::Negative, Binding::Negative) } else { (Binding::Product, Binding::Power) };
                self.grouped(Group::Numerator, |printer| printer.operand(left, top));
                self.grouped(Group::Denominator, |printer| printer.operand(right, bottom));
            }
        }
    }

    fn extreme(&mut self, which: Extreme, limits: &[Expr], governing: Option<&Expr>) {
        self.out.mark(Mark::Function(if which == Extreme::Least { "min" } else { "max" }));
        self.grouped(self.brackets(limits.iter().map(|limit| self.length(limit) + 1).sum()), |printer| {
            for (index, limit) in limits.iter().enumerate() {
                if index > 0 {
                    printer.out.mark(Mark::Comma);
                }
                if printer.show != Show::Symbols && governing.is_some_and(|chosen| std::ptr::eq(chosen, limit)) {
                    printer.grouped(Group::Governing, |printer| printer.print(limit));
                } else {
                    printer.print(limit);
                }
            }
        });
    }

    fn function(&mut self, function: Function, inner: &Expr) {
        self.out.mark(Mark::Function(function.name()));
        self.grouped(self.brackets(self.length(inner)), |printer| {
            printer.print(inner);
            if let Function::Round(decimals) = function {
                printer.out.mark(Mark::Comma);
                printer.out.digits(f64::from(decimals));
            }
        });
    }

    fn number(&mut self, number: Rounded) {
        self.out.digits(number.mantissa);
        if number.exponent != 0 {
            self.times_ten_to(number.exponent);
        }
    }

    fn times_ten_to(&mut self, power: i32) {
        self.out.mark(Mark::Times);
        self.raised(f64::from(power), |printer| printer.out.digits(10.0));
    }

    fn raised(&mut self, exponent: f64, base: impl FnOnce(&mut Self)) {
        self.grouped(Group::Base, base);
        self.grouped(Group::Exponent, |printer| printer.out.digits(exponent));
    }

    /// Prints `expr`, in brackets if it binds more loosely than `needed`.
    fn operand(&mut self, expr: &Expr, needed: Binding) {
        if self.binding(expr) < needed {
            self.grouped(self.brackets(self.length(expr)), |printer| printer.print(expr));
        } else {
            self.print(expr);
        }
    }

    fn grouped(&mut self, group: Group, content: impl FnOnce(&mut Self)) {
        self.out.mark(Mark::Open(group));
        content(self);
        self.out.mark(Mark::Close(group));
    }

    /// Skips unit conversions when printing symbols.
    fn visible<'e>(&self, expr: &'e Expr) -> &'e Expr {
        match expr.node() {
            Node::Scaled(inner, _) if self.show == Show::Symbols => self.visible(inner),
            _ => expr,
        }
    }

    fn as_number(&self, expr: &Expr) -> Option<Rounded> {
        match (self.visible(expr).node(), self.show) {
            (Node::Number(value), _) => Some(Rounded::new(*value, ALL_DIGITS)),
            (Node::Named(quantity), Show::Numbers { digits }) => Some(quantity.rounded(digits)),
            _ => None,
        }
    }

    fn binding(&self, expr: &Expr) -> Binding {
        match (self.as_number(expr), self.visible(expr).node()) {
            (Some(number), _) if number.mantissa < 0.0 => Binding::Negative,
            (Some(number), _) if number.exponent != 0 => Binding::Product,
            (_, Node::Binary(Operator::Add | Operator::Subtract, ..)) => Binding::Sum,
            (_, Node::Binary(Operator::Multiply, ..) | Node::Scaled(..)) => Binding::Product,
            (_, Node::Binary(Operator::Divide, ..)) => Binding::Fraction,
            (_, Node::Power(..)) => Binding::Power,
            _ => Binding::Atom,
        }
    }

    fn brackets(&self, length: usize) -> Group {
        if length > LONGEST_UNBROKEN { Group::LooseBrackets } else { Group::Brackets }
    }

    /// Roughly how many characters wide `expr` is, with fractions stacked.
    fn length(&self, expr: &Expr) -> usize {
        match self.visible(expr).node() {
            Node::Number(_) | Node::Pi => 3,
            Node::Named(_) => 4,
            Node::Binary(Operator::Divide, top, bottom) => self.length(top).max(self.length(bottom)),
            Node::Binary(_, left, right) => self.length(left) + 2 + self.length(right),
            Node::Power(inner, _) | Node::Root(inner) => self.length(inner) + 2,
            Node::Scaled(inner, _) | Node::Function(_, inner) => self.length(inner) + 5,
            Node::Extreme(_, limits) => 4 + limits.iter().map(|limit| self.length(limit) + 1).sum::<usize>(),
        }
    }

    fn starts_with_number(&self, expr: &Expr) -> bool {
        match self.visible(expr).node() {
            Node::Number(_) => true,
            Node::Binary(Operator::Multiply | Operator::Divide, first, _) | Node::Power(first, _) => {
                self.starts_with_number(first)
            }
            _ => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sheet::{Origin, Unit};

    fn named(symbol: &str, value: f64) -> Expr {
        Quantity::new(symbol, symbol, Unit::None, "", Origin::Input).with_value(value).into()
    }

    #[test]
    fn one_expression_gives_value_symbols_and_substitution() {
        let (m, b, d) = (named("M_Ed", 60.0), named("b", 300.0), named("d", 400.0));
        let formula = (m.e(6) / (&b * d.squared())).at_most(0.5 * (&d - &b));
        assert_eq!(formula.value(), 1.25);
        assert_eq!(text(&formula, Show::Symbols), "min(M_Ed / (b d^2), 0.5 (d − b))");
        assert_eq!(text(&formula, Show::Numbers { digits: 4 }), "min(60 × 10^6 / (300 × 400^2), 0.5 × (400 − 300))");
        assert_eq!(text(formula.governing_limit().unwrap(), Show::Symbols), "M_Ed / (b d^2)");
    }

    #[test]
    fn brackets_keep_the_meaning() {
        let (a, b) = (named("a", -2.0), named("b", 3e9));
        let formula = &a - (&a - &b) + a.squared() / &b;
        assert_eq!(text(&formula, Show::Numbers { digits: 4 }), "−2 − (−2 − 3 × 10^9) + (−2)^2 / (3 × 10^9)");
    }

    #[test]
    fn a_long_formula_is_cut_into_well_formed_pieces() {
        let term = || named("P_1", 12.345) * (named("L", 4.5) - named("a_1", 1.25)) / named("L", 4.5);
        let formula = (2.0 * (term() + term() + term())).at_least(term().sqrt());
        let markup = format!("<p>{}</p>", mathml(&formula, Show::Numbers { digits: 4 }));
        let document = roxmltree::Document::parse(&markup).unwrap();
        assert!(document.root_element().children().count() >= 4);
    }
}
