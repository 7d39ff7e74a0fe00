//! The forms that a calculation starts from: a blank one, or a worked example whose values are marked.

use super::{Calculator, Example};
use crate::input::link::Link;
use crate::input::{Cell, Field, Form, Inputs};

impl Calculator {
    /// It has no numbers, and the usual choices made.
    pub fn blank_form(&self) -> Form {
        let mut form = Form::default();
        for field in self.fields().into_iter().filter(|field| field.asked_when.is_some()) {
            *form.cell_mut(field.key, 0, 0) = Cell::asked();
        }
        (self.usual)(&mut form);
        self.fill_in_initial_values(&mut form);
        form
    }

    pub fn blank_link(&self) -> String {
        self.link(&self.blank_form())
    }

    pub fn example_form(&self, example: &Example) -> Form {
        let fields = self.fields();
        let mut form = Link::from_query(self.slug, example.inputs).read(&fields).form;
        self.fill_in_initial_values(&mut form);
        fields.into_iter().for_each(|field| form.mark_as_example(field));
        form
    }

    pub fn example_link(&self, example: &Example) -> String {
        self.link(&self.example_form(example))
    }

    fn fill_in_initial_values(&self, form: &mut Form) {
        for field in self.fields() {
            if !field.initial.is_empty() && form.is_blank(field.key, 0) {
                form.set(field, field.initial.to_owned());
            }
        }
    }

    /// The inputs in use that still hold an example's values.
    pub fn example_values(&self, form: &Form) -> Vec<&'static Field> {
        self.fields().into_iter().filter(|field| form.has_example_value(field)).collect()
    }

    /// Whether these of the inputs are just as they are in an example, so that a published figure is for them.
    pub fn is_as_in(&self, example: &Example, inputs: &Inputs, fields: &[&Field]) -> bool {
        Inputs::read(&self.fields(), &self.example_form(example)).is_ok_and(|known| inputs.agrees_with(&known, fields))
    }
}
