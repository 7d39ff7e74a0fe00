//! What else must change in a form when the user changes part of it.

use super::{Cell, Field, Form, number};

impl Form {
    /// Brings the rest of the form into line with an edit that was made to `before`.
    pub fn follow_edit(&mut self, before: &Self, fields: &[&'static Field]) {
        for field in fields {
            let Some(value) = field.describes else { continue };
            let is_replaced = !before.is_blank(value, 0) && before.text(value).trim() != self.text(value).trim();
            if is_replaced && !self.is_blank(field.key, 0) {
                self.set(field, String::new());
            }
        }
        for field in fields {
            // One that a link left out stays as it is, until it is emptied or comes into play.
            let is_new_gap = !before.is_blank(field.key, 0) || !before.asks_for(field);
            if is_new_gap && self.asks_for(field) && self.is_blank(field.key, 0) {
                *self.cell_mut(field.key, 0, 0) = Cell::asked();
            }
        }
        if self.is_imperial() != before.is_imperial() {
            self.convert(fields);
        }
    }

    fn asks_for(&self, field: &Field) -> bool {
        field.asked_when.is_some_and(|when| when(self) && (field.applies)(self))
    }

    /// Rows of other tables that give the number of a later row are renumbered. Any that gave this one's must be given
    /// another before there is a verdict.
    pub fn remove_row(&mut self, table: &Field, row: usize, fields: &[&'static Field]) {
        if row >= self.rows(table.key).len() {
            return;
        }
        self.rows_mut(table.key).remove(row);
        for field in fields {
            let columns = field.columns().iter().enumerate();
            for (index, column) in columns.filter(|(_, column)| column.numbers_rows_of == Some(table.key)) {
                for referring_row in 0..self.rows(field.key).len() {
                    renumber(self.cell_mut(field.key, referring_row, index), column, row + 1);
                }
            }
        }
    }
}

fn renumber(cell: &mut Cell, column: &Field, removed: usize) {
    let Ok(number) = number::parse(column.effective(&cell.text)) else { return };
    if number == removed as f64 {
        *cell = Cell::asked();
    } else if number > removed as f64 {
        cell.text = (number - 1.0).to_string();
    }
}
