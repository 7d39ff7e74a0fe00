//! Undo and redo, as copies of the form.

use crate::input::Form;
use std::sync::atomic::{AtomicU32, Ordering};

const MOST_STEPS: usize = 100;
/// Keeps the memory bounded when the form holds a long table.
const MOST_ROWS: usize = 30_000;

/// Edits that are undone together: the typing during one stay in a field, or one drag.
#[derive(Clone, Copy, PartialEq)]
pub struct Gesture {
    number: u32,
    pub is_drag: bool,
}

impl Gesture {
    pub fn typing() -> Self {
        static BEGUN: AtomicU32 = AtomicU32::new(0);
        Self { number: BEGUN.fetch_add(1, Ordering::Relaxed), is_drag: false }
    }

    pub fn drag() -> Self {
        Self { is_drag: true, ..Self::typing() }
    }
}

#[derive(Default)]
pub struct History {
    past: Vec<Form>,
    future: Vec<Form>,
    /// That of the last edit, which the next may continue.
    pub gesture: Option<Gesture>,
}

impl History {
    pub fn record(&mut self, before: Form, after: &Form, gesture: Option<Gesture>) {
        let continues = gesture.is_some() && gesture == self.gesture;
        self.gesture = gesture;
        self.future.clear();
        if !continues {
            self.past.push(before);
            self.forget_oldest();
        } else if self.past.last() == Some(after) {
            // It is back where it began, so there is nothing of it to undo.
            self.past.pop();
            self.gesture = gesture.map(|ended| Gesture { is_drag: ended.is_drag, ..Gesture::typing() });
        }
    }

    fn forget_oldest(&mut self) {
        while self.past.len() > MOST_STEPS || self.past.iter().skip(1).map(Form::row_total).sum::<usize>() > MOST_ROWS {
            self.past.remove(0);
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, form: &mut Form) {
        self.future.extend(self.past.pop().map(|earlier| std::mem::replace(form, earlier)));
        self.gesture = None;
    }

    pub fn redo(&mut self, form: &mut Form) {
        self.past.extend(self.future.pop().map(|later| std::mem::replace(form, later)));
        self.gesture = None;
    }
}
