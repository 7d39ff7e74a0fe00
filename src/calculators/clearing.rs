//! Drops an example's untouched values. What is left is a blank start with the user's own values in it.

use super::Calculator;
use crate::input::marks::is_example_row;
use crate::input::{Cell, Field, Form, Group, Kind, Need, Provenance, Table};

impl Calculator {
    pub fn drop_example_values(&self, form: &mut Form) {
        let fields = self.fields();
        if !fields.iter().any(|field| has_cell_from(form, field.key, Provenance::Example)) {
            return;
        }
        let blank = self.blank_form();
        for group in self.groups {
            reset_switches(form, group, &blank);
        }
        for field in &fields {
            match field.kind {
                Kind::Switch(_) => {}
                Kind::Table(table) => clear_table(form, field, table, &fields),
                _ if form.provenance(field.key, 0, 0) == Provenance::User => {}
                _ if must_be_asked(form, field, &blank) => *form.cell_mut(field.key, 0, 0) = Cell::asked(),
                _ => *form.rows_mut(field.key) = blank.rows(field.key).to_vec(),
            }
        }
    }
}

fn has_cell_from(form: &Form, key: &str, provenance: Provenance) -> bool {
    form.rows(key).iter().flatten().any(|cell| cell.from == provenance && !cell.is_blank())
}

/// A switch that only the example's values stood behind goes back, unless the user has entered anything beside it.
fn reset_switches(form: &mut Form, group: &Group, blank: &Form) {
    let is_switch = |field: &&&Field| matches!(field.kind, Kind::Switch(_));
    let mut values = group.fields.iter().filter(|field| !is_switch(field));
    if values.any(|field| has_cell_from(form, field.key, Provenance::User)) {
        return;
    }
    for switch in group.fields.iter().filter(is_switch) {
        let chosen = switch.choices().iter().find(|choice| choice.is_named(form.text(switch.key)));
        let behind_it = chosen.map_or(&[][..], |choice| choice.implied_by);
        if chosen.is_none() || behind_it.iter().any(|key| has_cell_from(form, key, Provenance::Example)) {
            *form.rows_mut(switch.key) = blank.rows(switch.key).to_vec();
        }
    }
}

/// A choice that is not the usual one may well be right, as a free edge is. So it is asked for, and not replaced.
fn must_be_asked(form: &Form, field: &Field, blank: &Form) -> bool {
    let is_always_chosen = matches!(field.kind, Kind::Choice(_)) && !matches!(field.need, Need::Optional(_));
    let is_unusual = field.effective(form.text(field.key)) != field.effective(blank.text(field.key));
    form.provenance(field.key, 0, 0) == Provenance::Asked || (is_always_chosen && is_unusual)
}

fn clear_table(form: &mut Form, field: &Field, table: &Table, fields: &[&'static Field]) {
    // Rows that the member cannot do without, such as its spans, keep their places beside any of the user's.
    let (fewest, _) = (table.rows)(form);
    let keeps_rows = fewest > 0 && has_cell_from(form, field.key, Provenance::User);
    for row in (0..form.rows(field.key).len()).rev() {
        if !keeps_rows && is_example_row(&form.rows(field.key)[row]) {
            form.remove_row(field, row, fields);
        }
    }
    let cells = form.rows_mut(field.key).iter_mut().flat_map(|row| table.columns.iter().zip(row));
    for (column, cell) in cells.filter(|(_, cell)| cell.from == Provenance::Example) {
        // A default would put another load, or another span, in the example's place.
        let has_other_default = matches!(column.need, Need::Default(default) if default != cell.text);
        *cell = if has_other_default && !table.is_grid() { Cell::asked() } else { Cell::default() };
    }
}
