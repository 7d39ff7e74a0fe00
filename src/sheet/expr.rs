//! Formulae built with ordinary operators. One expression yields the value, the symbols and the substitution.

use super::number::half_up;
use super::{Origin, Quantity, Unit};
use std::ops::{Add, Div, Mul, Sub};
use std::sync::Arc;

/// One pointer, so that the thousands of operations in the calculators each compile to a few bytes.
#[derive(Clone, Debug)]
pub struct Expr(Arc<Term>);

#[derive(Debug)]
struct Term {
    node: Node,
    value: f64,
}

#[derive(Debug)]
pub(super) enum Node {
    Number(f64),
    Pi,
    Named(Quantity),
    Binary(Operator, Expr, Expr),
    Power(Expr, f64),
    Root(Expr),
    /// A change of unit by a power of ten. It shows in the substitution but not among the symbols.
    Scaled(Expr, i32),
    Extreme(Extreme, Vec<Expr>),
    Function(Function, Expr),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// Angles are in degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Function {
    /// To this many decimals, with a half going up.
    Round(i32),
    Antilog,
    Exp,
    CubeRoot,
    Atan,
    Sin,
    Cos,
    Tan,
}

impl Function {
    fn apply(self, x: f64) -> f64 {
        match self {
            Self::Round(decimals) => half_up(x, decimals),
            Self::Antilog => 10f64.powf(x),
            Self::Exp => x.exp(),
            Self::CubeRoot => x.cbrt(),
            Self::Atan => x.atan().to_degrees(),
            Self::Sin => x.to_radians().sin(),
            Self::Cos => x.to_radians().cos(),
            Self::Tan => x.to_radians().tan(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Round(_) => "round",
            Self::Antilog => "antilog",
            Self::Exp => "exp",
            Self::CubeRoot => "∛",
            Self::Atan => "arctan",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Tan => "tan",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Extreme {
    Least,
    Greatest,
}

impl Node {
    fn evaluate(&self, operand: &dyn Fn(&Expr) -> f64) -> f64 {
        match self {
            Self::Number(value) => *value,
            Self::Pi => std::f64::consts::PI,
            Self::Named(quantity) => quantity.value,
            Self::Binary(Operator::Add, left, right) => operand(left) + operand(right),
            Self::Binary(Operator::Subtract, left, right) => operand(left) - operand(right),
            Self::Binary(Operator::Multiply, left, right) => operand(left) * operand(right),
            Self::Binary(Operator::Divide, left, right) => operand(left) / operand(right),
            Self::Power(base, exponent) => operand(base).powf(*exponent),
            Self::Function(function, inner) => function.apply(operand(inner)),
            Self::Root(inner) => operand(inner).sqrt(),
            Self::Scaled(inner, power) => operand(inner) * 10f64.powi(*power),
            Self::Extreme(which, limits) => {
                limits.iter().map(operand).reduce(|a, b| which.pick(a, b)).unwrap_or(f64::NAN)
            }
        }
    }
}

impl Extreme {
    /// Unlike `f64::min`, this does not drop a NaN in favour of the other value.
    fn pick(self, a: f64, b: f64) -> f64 {
        match self {
            _ if a.is_nan() || b.is_nan() => f64::NAN,
            Self::Least => a.min(b),
            Self::Greatest => a.max(b),
        }
    }

    fn of(self, mut limits: Vec<Expr>) -> Expr {
        if limits.len() == 1 { limits.remove(0) } else { Expr::new(Node::Extreme(self, limits)) }
    }
}

impl Expr {
    fn new(node: Node) -> Self {
        Self(Arc::new(Term { value: node.evaluate(&Self::value), node }))
    }

    pub fn pi() -> Self {
        Self::new(Node::Pi)
    }

    pub fn value(&self) -> f64 {
        self.0.value
    }

    pub fn pow(&self, exponent: f64) -> Self {
        Self::new(Node::Power(self.clone(), exponent))
    }

    pub fn squared(&self) -> Self {
        self.pow(2.0)
    }

    pub fn sqrt(&self) -> Self {
        Self::new(Node::Root(self.clone()))
    }

    pub fn rounded(&self, decimals: i32) -> Self {
        Self::new(Node::Function(Function::Round(decimals), self.clone()))
    }

    pub fn antilog(&self) -> Self {
        Self::new(Node::Function(Function::Antilog, self.clone()))
    }

    pub fn cube_root(&self) -> Self {
        Self::new(Node::Function(Function::CubeRoot, self.clone()))
    }

    pub fn exp(&self) -> Self {
        Self::new(Node::Function(Function::Exp, self.clone()))
    }

    /// Written with a minus sign where one is needed, as an engineer would.
    pub fn magnitude(&self) -> Self {
        if self.value() < 0.0 { -1.0 * self } else { self.clone() }
    }

    pub fn atan(&self) -> Self {
        Self::new(Node::Function(Function::Atan, self.clone()))
    }

    pub fn sin(&self) -> Self {
        Self::new(Node::Function(Function::Sin, self.clone()))
    }

    pub fn cos(&self) -> Self {
        Self::new(Node::Function(Function::Cos, self.clone()))
    }

    pub fn tan(&self) -> Self {
        Self::new(Node::Function(Function::Tan, self.clone()))
    }

    /// The decimals that the value was rounded to, if it was.
    pub(super) fn decimals(&self) -> Option<usize> {
        match self.node() {
            Node::Function(Function::Round(decimals), _) => Some(*decimals as usize),
            Node::Named(quantity) => quantity.decimals,
            _ => self.governing_limit()?.decimals(),
        }
    }

    /// Converts units: `e(6)` takes kNm to Nmm, and `e(-3)` takes N to kN.
    pub fn e(&self, power: i32) -> Self {
        Self::new(Node::Scaled(self.clone(), power))
    }

    pub fn at_most(&self, limit: impl Into<Self>) -> Self {
        least([self.clone(), limit.into()])
    }

    pub fn at_least(&self, limit: impl Into<Self>) -> Self {
        greatest([self.clone(), limit.into()])
    }

    /// For a min or max, the limit that gave the value.
    pub fn governing_limit(&self) -> Option<&Self> {
        match self.node() {
            Node::Extreme(_, limits) => limits.iter().find(|limit| limit.value() == self.value()),
            _ => None,
        }
    }

    pub fn quantity(&self) -> Option<&Quantity> {
        match self.node() {
            Node::Named(quantity) => Some(quantity),
            _ => None,
        }
    }

    pub(super) fn as_quantity(&self) -> Quantity {
        let unnamed = || Quantity::new("", "", Unit::None, "", Origin::Step).with_value(self.value());
        self.quantity().cloned().unwrap_or_else(unnamed)
    }

    pub(super) fn is_single(&self) -> bool {
        matches!(self.node(), Node::Number(_) | Node::Named(_))
    }

    pub(super) fn has_symbols(&self) -> bool {
        self.find(&|_| true).is_some()
    }

    /// The first quantity in the formula that is `wanted`.
    pub fn find(&self, wanted: &dyn Fn(&Quantity) -> bool) -> Option<&Quantity> {
        match self.node() {
            Node::Number(_) | Node::Pi => None,
            Node::Named(quantity) => Some(quantity).filter(|quantity| wanted(quantity)),
            Node::Binary(_, left, right) => left.find(wanted).or_else(|| right.find(wanted)),
            Node::Power(inner, _) | Node::Root(inner) | Node::Scaled(inner, _) | Node::Function(_, inner) => {
                inner.find(wanted)
            }
            Node::Extreme(_, limits) => limits.iter().find_map(|limit| limit.find(wanted)),
        }
    }

    pub(super) fn node(&self) -> &Node {
        &self.0.node
    }

    /// What a reader gets by keying in the operands as printed to `digits`.
    pub(super) fn value_as_printed(&self, digits: i32) -> f64 {
        match self.node() {
            Node::Named(quantity) => quantity.rounded(digits).value(),
            node => node.evaluate(&|operand| operand.value_as_printed(digits)),
        }
    }
}

pub fn least(limits: impl IntoIterator<Item = Expr>) -> Expr {
    Extreme::Least.of(limits.into_iter().collect())
}

pub fn greatest(limits: impl IntoIterator<Item = Expr>) -> Expr {
    Extreme::Greatest.of(limits.into_iter().collect())
}

pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    terms.into_iter().reduce(Add::add).unwrap_or_else(|| 0.0.into())
}

impl From<f64> for Expr {
    fn from(value: f64) -> Self {
        Self::new(Node::Number(value))
    }
}

impl From<&Self> for Expr {
    fn from(expr: &Self) -> Self {
        expr.clone()
    }
}

impl From<Quantity> for Expr {
    fn from(quantity: Quantity) -> Self {
        Self::new(Node::Named(quantity))
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $operator:ident) => {
        operator!($trait, $method, $operator, Expr, Expr);
        operator!($trait, $method, $operator, Expr, &Expr);
        operator!($trait, $method, $operator, Expr, f64);
        operator!($trait, $method, $operator, &Expr, Expr);
        operator!($trait, $method, $operator, &Expr, &Expr);
        operator!($trait, $method, $operator, &Expr, f64);
        operator!($trait, $method, $operator, f64, Expr);
        operator!($trait, $method, $operator, f64, &Expr);
    };
    ($trait:ident, $method:ident, $operator:ident, $left:ty, $right:ty) => {
        impl $trait<$right> for $left {
            type Output = Expr;
            #[inline(never)]
            fn $method(self, right: $right) -> Expr {
                Expr::new(Node::Binary(Operator::$operator, self.into(), right.into()))
            }
        }
    };
}

operator!(Add, add, Add);
operator!(Sub, sub, Subtract);
operator!(Mul, mul, Multiply);
operator!(Div, div, Divide);
