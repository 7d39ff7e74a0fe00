//! Named values.

use super::Unit;
use super::number::{self, Rounded};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Input,
    CodeValue,
    Step,
}

#[derive(Clone, Debug)]
pub struct Quantity {
    pub key: String,
    /// An underscore starts the subscript: `M_Rd`.
    pub symbol: String,
    pub name: &'static str,
    pub unit: Unit,
    pub origin: Origin,
    pub value: f64,
    /// Set when a standard fixes the decimals, so that trailing zeros are printed.
    pub decimals: Option<usize>,
}

impl Quantity {
    pub fn new(key: &str, symbol: &str, unit: Unit, name: &'static str, origin: Origin) -> Self {
        Self { key: key.to_owned(), symbol: symbol.to_owned(), name, unit, origin, value: f64::NAN, decimals: None }
    }

    pub fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// Adds to the subscript.
    pub fn subscripted(mut self, extra: &str) -> Self {
        if !extra.is_empty() {
            self.symbol.push(if self.symbol.contains('_') { ',' } else { '_' });
            self.symbol.push_str(extra);
        }
        self
    }

    pub(super) fn tagged(self, tag: &str) -> Self {
        Self { key: tagged_key(&self.key, tag), ..self }.subscripted(tag)
    }

    /// Computed values are cut to `digits`; typed and tabulated ones print whole.
    pub fn rounded(&self, digits: i32) -> Rounded {
        Rounded::new(self.value, if self.origin == Origin::Step { digits } else { number::ALL_DIGITS })
    }

    pub fn value_text(&self) -> String {
        match self.decimals {
            Some(decimals) => self.unit.after(number::fixed(self.value, decimals)),
            None => self.unit.after(self.rounded(number::DIGITS)),
        }
    }
}

pub(super) fn tagged_key(key: &str, tag: &str) -> String {
    if tag.is_empty() { key.to_owned() } else { format!("{key}_{tag}") }
}
