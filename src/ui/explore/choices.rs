//! What the user has chosen in What if and Size it, which outlasts their panes.

use crate::calculators::Calculator;
use crate::explore::steel::Held;
use crate::ui::keep::store;
use leptos::prelude::*;

/// Before a calculator's name, for the input that was last varied in it.
const VARIED: &str = "quetta:v1:varied:";

#[derive(Clone, Copy)]
pub struct ToolChoices {
    calculator: &'static Calculator,
    /// The id of the input to vary.
    pub varied: RwSignal<String>,
    /// The ends of its range, as typed.
    pub range: [RwSignal<String>; 2],
    pub held: RwSignal<Held>,
}

impl ToolChoices {
    pub fn new(calculator: &'static Calculator) -> Self {
        let last = store::storage().and_then(|storage| storage.get_item(&varied_key(calculator)).ok()?);
        Self {
            calculator,
            varied: RwSignal::new(last.unwrap_or_default()),
            range: Default::default(),
            held: RwSignal::default(),
        }
    }

    /// It is not work, so nothing is said if it cannot be stored.
    pub fn vary(self, id: String) {
        let _ = store::storage().map(|storage| storage.set_item(&varied_key(self.calculator), &id));
        self.varied.set(id);
        self.range.iter().for_each(|end| end.set(String::new()));
    }
}

fn varied_key(calculator: &Calculator) -> String {
    format!("{VARIED}{}", calculator.slug)
}
