//! Seeded changes to a form, made from its fields' own descriptions.

use crate::calculators::Calculator;
use crate::input::{Field, Form, Kind, Need};
use fastrand::Rng;

/// Offers every value in the form to `change`, in order, so that a changed choice brings its fields into play.
fn edit(calculator: &Calculator, form: &Form, mut change: impl FnMut(&Field, &str) -> Option<String>) -> Form {
    let mut form = form.clone();
    for field in calculator.fields() {
        let (columns, rows) = match field.kind {
            _ if !(field.applies)(&form) => continue,
            Kind::Table(table) => (table.columns.iter().collect(), form.row_count(field.key, table)),
            _ => (vec![field], 1),
        };
        for row in 0..rows {
            for (index, column) in columns.iter().enumerate() {
                if let Some(text) = change(column, form.cell(field.key, row, index)) {
                    form.set_cell(field.key, row, index, text);
                }
            }
        }
    }
    form
}

fn any_value(field: &Field, random: &mut Rng) -> Option<String> {
    match field.kind {
        Kind::Number { least, most, whole } => {
            // Skewed low, where real values lie.
            let value = least + (most - least) * random.f64().powi(3) / 4.0;
            Some(if whole { value.round().to_string() } else { format!("{:.4}", value + 5e-5) })
        }
        _ => random.choice(field.choices()).map(|choice| choice.value.to_owned()),
    }
}

pub fn vary(calculator: &Calculator, form: &Form, random: &mut Rng) -> Form {
    edit(calculator, form, |field, text| match (field.kind, text.parse::<f64>()) {
        (Kind::Number { whole: false, least, most }, Ok(value)) if random.u8(..3) == 0 => {
            Some(format!("{:.4}", (value * (0.8 + 0.45 * random.f64())).clamp(least, most)))
        }
        (Kind::Choice(_) | Kind::Switch(_), _) if random.u8(..7) == 0 => any_value(field, random),
        _ if text.is_empty() && (field.need == Need::Required || random.u8(..14) == 0) => any_value(field, random),
        _ => None,
    })
}

pub fn push_to_limits(calculator: &Calculator, form: &Form, random: &mut Rng) -> Form {
    edit(calculator, form, |field, _| match field.kind {
        Kind::Number { least, most, .. } if random.u8(..9) == 0 => {
            Some(if random.bool() { least } else { most }.to_string())
        }
        _ => None,
    })
}

pub fn spoil(calculator: &Calculator, form: &Form, random: &mut Rng) -> Form {
    const JUNK: [&str; 14] =
        ["", " ", "7,5", "1,250", "-", "NaN", "1e999", "a&b=c#d", "\"", "\",\"", "<b>é</b>", "100%", "a+b.", "x\ny"];
    edit(calculator, form, |field, _| {
        let can_be_typed = matches!(field.kind, Kind::Number { .. } | Kind::Text);
        (can_be_typed && random.u8(..12) == 0).then(|| JUNK[random.usize(..JUNK.len())].to_owned())
    })
}
