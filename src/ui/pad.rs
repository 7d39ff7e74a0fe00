//! The state of one open calculation. Everything on the page derives from the form.

use crate::calculators::{Calculator, Opened};
use crate::input::Form;
use crate::sheet::{Problem, Sheet};
use leptos::prelude::*;
use std::sync::Arc;

/// A sheet that signals can hold. Two are equal only if they are the same one.
#[derive(Clone, Default)]
pub struct Shared(Arc<Sheet>);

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

#[derive(Clone, Copy)]
pub struct Pad {
    pub calculator: &'static Calculator,
    pub form: RwSignal<Form>,
    /// Faults of the link that the user has yet to accept. While there are any, there is no verdict.
    pub link_faults: RwSignal<Vec<Problem>>,
    pub sheet: Memo<Shared>,
    /// Stays laid out, unseen, while a value is half typed, so that the page does not jump.
    pub last_valid: Memo<Shared>,
    pub is_valid: Memo<bool>,
    pub link: Memo<String>,
}

impl Pad {
    pub fn new(opened: Opened) -> Self {
        let calculator = opened.calculator;
        let (form, link_faults) = (RwSignal::new(opened.form), RwSignal::new(opened.problems));
        let sheet = Memo::new(move |_| Shared(Arc::new(calculator.evaluate_unless(&link_faults.read(), &form.read()))));
        let is_valid = Memo::new(move |_| sheet.read().problems.is_empty());
        let last_valid = Memo::new(
            move |last: Option<&Shared>| if is_valid.get() { sheet.get() } else { last.cloned().unwrap_or_default() },
        );
        let link = Memo::new(move |_| calculator.link(&form.read()));
        Self { calculator, form, link_faults, sheet, last_valid, is_valid, link }
    }

    pub fn is_held(self) -> bool {
        !self.link_faults.read().is_empty()
    }

    /// A value derived from the form, which notifies only when it changes.
    pub fn watch<T: PartialEq + Send + Sync + 'static>(
        self,
        read: impl Fn(&Form) -> T + Send + Sync + 'static,
    ) -> Memo<T> {
        Memo::new(move |_| read(&self.form.read()))
    }
}
