//! The state of one open calculation. Everything on the page derives from the form.

use super::history::{Gesture, History};
use super::solver::solved;
use crate::calculators::{Calculator, Opened};
use crate::input::{Field, Form};
use crate::sheet::{Problem, Sheet, Verdict};
use leptos::prelude::*;
use std::sync::Arc;

/// A sheet that signals and props can hold. Two are equal only if they are the same one.
#[derive(Clone, Default)]
pub struct Shared(Arc<Sheet>);

impl From<Sheet> for Shared {
    fn from(sheet: Sheet) -> Self {
        Self(Arc::new(sheet))
    }
}

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::ops::Deref for Shared {
    type Target = Sheet;
    fn deref(&self) -> &Sheet {
        &self.0
    }
}

/// Like a memo, for a value that many views read and few keystrokes change. A memo would wake them all to ask.
pub fn settled<T: PartialEq + Send + Sync + 'static>(value: impl Fn() -> T + 'static) -> ReadSignal<T> {
    let (current, set_current) = signal(untrack(&value));
    Effect::new(move || {
        let new = value();
        if *current.read_untracked() != new {
            set_current.set(new);
        }
    });
    current
}

#[derive(Clone, Copy)]
pub struct Pad {
    pub calculator: &'static Calculator,
    pub form: RwSignal<Form>,
    /// Faults of the link that the user has yet to accept. While there are any, there is no verdict.
    pub link_faults: RwSignal<Vec<Problem>>,
    pub sheet: Memo<Shared>,
    /// Stays laid out, unseen but for its drawing, while a value is half typed or a solve is under way, so that the page does not jump.
    pub last_valid: Memo<Shared>,
    pub problems: ReadSignal<Vec<Problem>>,
    /// The key of each code value that the last valid sheet used, with what the code gives for it.
    pub code_values: ReadSignal<Vec<(String, f64)>>,
    pub is_imperial: ReadSignal<bool>,
    pub link: Memo<String>,
    /// The grid's row that is selected, there and on its chart.
    pub selected_row: RwSignal<usize>,
    history: RwSignal<History>,
}

impl Pad {
    pub fn provide(opened: Opened) -> Self {
        let calculator = opened.calculator;
        let (form, link_faults) = (RwSignal::new(opened.form), RwSignal::new(opened.problems));
        let sheet = solved(move || Shared::from(calculator.evaluate_unless(&link_faults.read(), &form.read())));
        let last_valid = Memo::new(move |last: Option<&Shared>| {
            let is_better = |sheet: &Shared| match sheet.is_waiting {
                true => last.is_none_or(|last| last.figures.is_empty()),
                false => sheet.problems.is_empty(),
            };
            Some(sheet.get()).filter(is_better).or(last.cloned()).unwrap_or_default()
        });
        let pad = Self {
            calculator,
            form,
            link_faults,
            sheet,
            last_valid,
            is_imperial: settled(move || form.read().is_imperial()),
            problems: settled(move || sheet.read().problems.clone()),
            code_values: settled(move || {
                last_valid.read().code_values.iter().map(|value| (value.used.key.clone(), value.in_code)).collect()
            }),
            link: Memo::new(move |_| calculator.link(&form.read())),
            selected_row: RwSignal::new(0),
            history: RwSignal::default(),
        };
        provide_context(pad);
        pad
    }

    pub fn here() -> Self {
        expect_context()
    }

    /// Changes the form, so that the change can be undone. The edits of one gesture are undone together.
    pub fn edit(self, gesture: Option<Gesture>, change: impl FnOnce(&mut Form)) {
        let before = self.form.get_untracked();
        let mut form = before.clone();
        change(&mut form);
        if form != before {
            form.follow_edit(&before, &self.calculator.fields());
            self.history.write().record(before, &form, gesture);
            self.form.set(form);
        }
    }

    pub fn remove_row(self, table: &Field, row: usize) {
        self.edit(None, |form| form.remove_row(table, row, &self.calculator.fields()));
    }

    pub fn undo(self) {
        self.form.update(|form| self.history.write().undo(form));
    }

    pub fn redo(self) {
        self.form.update(|form| self.history.write().redo(form));
    }

    pub fn can_undo(self) -> bool {
        self.history.read().can_undo()
    }

    pub fn can_redo(self) -> bool {
        self.history.read().can_redo()
    }

    pub fn was_dragged(self) -> bool {
        self.history.read_untracked().gesture.is_some_and(|gesture| gesture.is_drag)
    }

    pub fn is_held(self) -> bool {
        !self.link_faults.read().is_empty()
    }

    /// Whether `last_valid` is for the inputs that are on the screen.
    pub fn is_current(self) -> bool {
        self.sheet.read().verdict() != Verdict::Invalid
    }

    /// What the code gives for a value that the sheet uses.
    pub fn code_value(self, key: &str) -> Option<f64> {
        self.code_values.read().iter().find(|(used, _)| used == key).map(|(_, value)| *value)
    }
}
