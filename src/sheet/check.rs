//! A demand against its limit, printed so that a failure never looks like a pass.

use super::number::{ALL_DIGITS, DIGITS, to_decimals};
use super::{Mend, Quantity};

/// Allows for binary rounding only, so that a value set exactly at its limit passes.
const FULL_UTILISATION: f64 = 1.0 + 1e-12;

#[derive(Clone)]
pub enum Finding {
    Compared { demand: Quantity, limit: Quantity },
    Unmet { reason: String },
}

#[derive(Clone)]
pub struct Check {
    pub key: String,
    pub title: String,
    pub finding: Finding,
    pub mend: Mend,
    /// The load case that governs it. Empty where the forces were typed, or play no part.
    pub case: String,
    pub is_detail: bool,
    /// The key of the last step before it. Empty if there was none.
    pub follows_step: String,
}

impl Check {
    pub fn utilisation(&self) -> Option<f64> {
        match &self.finding {
            Finding::Compared { demand, limit } => Some(demand.value / limit.value),
            Finding::Unmet { .. } => None,
        }
    }

    pub fn passes(&self) -> bool {
        self.utilisation().is_some_and(|utilisation| utilisation <= FULL_UTILISATION)
    }

    /// Two decimals, or as many more as it takes to show that a failure exceeds 1.
    pub fn utilisation_text(&self) -> Option<String> {
        let utilisation = self.utilisation()?;
        let is_honest = |decimals: &i32| self.passes() || to_decimals(utilisation, *decimals) > 1.0;
        let decimals = (2..ALL_DIGITS).find(is_honest).unwrap_or(ALL_DIGITS);
        Some(format!("{utilisation:.*}", decimals as usize))
    }

    /// The demand and the limit, to enough figures that their order agrees with the outcome.
    pub fn compared_texts(&self) -> Option<(String, String)> {
        let Finding::Compared { demand, limit } = &self.finding else { return None };
        let agrees =
            |digits: &i32| (demand.rounded(*digits).value() <= limit.rounded(*digits).value()) == self.passes();
        let digits = (DIGITS..ALL_DIGITS).find(agrees).unwrap_or(ALL_DIGITS);
        Some((demand.rounded(digits).to_string(), limit.unit.after(limit.rounded(digits))))
    }

    pub fn relation(&self) -> &'static str {
        if self.passes() { "≤" } else { ">" }
    }

    /// The finding as plain text.
    pub fn statement(&self) -> String {
        match &self.finding {
            Finding::Unmet { reason } => reason.clone(),
            Finding::Compared { demand, limit } => {
                let (used, allowed) = self.compared_texts().unwrap_or_default();
                format!("{} = {used} {} {} = {allowed}", demand.symbol, self.relation(), limit.symbol)
            }
        }
    }
}
