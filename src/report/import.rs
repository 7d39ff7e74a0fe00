//! `quetta import`: from a file of specimens to a link.

use crate::calculators::{PRISM, TRIPLET, import_faults, load_import};
use crate::input::Form;
use crate::input::import::{self, Answers, Obstacle, Role};
use crate::input::link::LONGEST_LINK;

/// An input of `prism` that no file gives, and so may come as an answer.
const HEIGHT_FACTOR: &str = "height_factor";

/// What `quetta import` prints.
pub struct Imported {
    /// Absent if the file was not read.
    pub link: Option<String>,
    pub notes: Vec<String>,
    /// The file's faults. Where there is a link as well, the faulty cells are in it as they came.
    pub errors: Vec<String>,
}

pub fn import(bytes: &[u8], answers: &[(String, String)]) -> Imported {
    let answer = |key: &str| answers.iter().rfind(|(answered, _)| answered == key).map(|(_, value)| value.trim());
    let is_prism = answer("table").is_some_and(|table| table.eq_ignore_ascii_case(PRISM.slug));
    let for_reader = answers.iter().filter(|(key, _)| !(is_prism && key == HEIGHT_FACTOR));
    let reading = import::read(bytes, &Answers(for_reader.cloned().collect()));
    let import = match reading.outcome {
        Ok(import) if reading.unheard.is_empty() => import,
        other => {
            let errors = other.err().map_or(reading.unheard, explain);
            return Imported { link: None, notes: Vec::new(), errors };
        }
    };
    let (calculator, mut form) = (if is_prism { &PRISM } else { &TRIPLET }, Form::default());
    load_import(calculator, &mut form, &import, 0);
    let mut notes = reading.notes;
    notes.splice(1..1, reading.column_notes);
    if is_prism {
        // With none, any factor serves to find the faults in the rows.
        form.set_cell(HEIGHT_FACTOR, 0, 0, answer(HEIGHT_FACTOR).unwrap_or("1").to_owned());
    }
    let problems = calculator.evaluate(&form).problems;
    let bad_factor = problems.iter().filter(|problem| problem.key == HEIGHT_FACTOR);
    let mut errors: Vec<String> =
        bad_factor.map(|problem| format!("The answer “{HEIGHT_FACTOR}” cannot be used. {}", problem.message)).collect();
    errors.extend(import.lacking.iter().map(|role| explain_lack(*role)));
    errors.extend(import_faults(calculator, &import, &problems));
    if is_prism && answer(HEIGHT_FACTOR).is_none() {
        form.set_cell(HEIGHT_FACTOR, 0, 0, String::new());
        notes.push(format!("The link still needs a height factor: --answer {HEIGHT_FACTOR}=NUMBER gives it."));
    }
    if import.trace.is_some() {
        notes.push("A record gives only part of one specimen's row, so the link is to be completed.".to_owned());
    }
    let link = calculator.link(&form);
    if link.len() > LONGEST_LINK {
        notes.push("The link is over 64 kB. Save it in a file, and open or run that.".to_owned());
    }
    Imported { link: Some(link), notes, errors }
}

fn explain(Obstacle { message, key, options }: Obstacle) -> Vec<String> {
    let flag = |(value, label): &(String, String)| {
        let quote = if value.contains(' ') { "\"" } else { "" };
        let label = if label == value { "" } else { label };
        format!("  --answer {quote}{key}={value}{quote}    {label}").trim_end().to_owned()
    };
    [message].into_iter().chain(options.iter().map(flag)).collect()
}

fn explain_lack(role: Role) -> String {
    let remedy = match role {
        Role::Mode => "--answer mode=A1 gives one for every row, and --answer table=prism reads prisms".to_owned(),
        _ => format!("--answer {}=MM gives one for every row", role.key()),
    };
    format!("No column holds the {}. Add one, or else {remedy}.", role.name())
}
