//! Undo and redo, as copies of the form.

use crate::input::Form;

const MOST_STEPS: usize = 100;
/// Keeps the memory bounded when the form holds a long table.
const MOST_ROWS: usize = 30_000;

/// A cell of the form: its key, row and column.
pub type Place = (&'static str, usize, usize);

/// Stands for whichever cells a drag sets.
pub const DRAG: Place = ("drag", 0, 0);

#[derive(Default)]
pub struct History {
    past: Vec<Form>,
    future: Vec<Form>,
    /// A run of typing in one place is undone as one step.
    pub typing_in: Option<Place>,
}

impl History {
    pub fn record(&mut self, before: &Form, typing_in: Option<Place>) {
        if typing_in.is_none() || typing_in != self.typing_in {
            self.past.push(before.clone());
            while self.past.len() > MOST_STEPS
                || self.past.iter().skip(1).map(Form::row_total).sum::<usize>() > MOST_ROWS
            {
                self.past.remove(0);
            }
        }
        self.typing_in = typing_in;
        self.future.clear();
    }

    pub fn step(&mut self, form: &mut Form, backwards: bool) {
        let (from, to) =
            if backwards { (&mut self.past, &mut self.future) } else { (&mut self.future, &mut self.past) };
        if let Some(other) = from.pop() {
            to.push(std::mem::replace(form, other));
        }
        self.typing_in = None;
    }
}
