//! The project to and from a file, and whether a file holds it as it stands.

use super::store;
use crate::calculators::project::{self, Calculation, MOST_CALCULATIONS};
use crate::input::link::CRC;
use crate::sheet::Problem;
use crate::ui::files;

/// Holds the checksum of the project as it was last saved or opened.
const IN_A_FILE: &str = "quetta:v1:filed";

fn calculations() -> Vec<Calculation> {
    store::entries(store::PROJECT).into_iter().map(|(_, calculation)| calculation).collect()
}

fn checksum(calculations: &[Calculation]) -> String {
    CRC.checksum(project::write(calculations).as_bytes()).to_string()
}

fn note_as_filed(calculations: &[Calculation]) {
    let _ = store::storage().map(|storage| storage.set_item(IN_A_FILE, &checksum(calculations)));
}

pub fn has_unsaved_changes() -> bool {
    let (here, filed) = (calculations(), store::storage().and_then(|storage| storage.get_item(IN_A_FILE).ok()?));
    !here.is_empty() && filed != Some(checksum(&here))
}

/// Adds a file's calculations to those that are here, and says what happened. Nothing is replaced.
pub fn take_in(text: &str) -> Result<String, Problem> {
    let (in_file, mut here) = (project::read(text)?, calculations());
    let (mut new, count_here) = (in_file.clone(), here.len());
    new.retain(|arriving| here.iter().position(|kept| kept == arriving).map(|place| here.remove(place)).is_none());
    if new.len() + count_here > MOST_CALCULATIONS {
        return Err(Problem::new("file", "With this file the project would pass its limit of 200 calculations."));
    }
    new.iter().for_each(|calculation| store::put(&store::new_key(store::PROJECT), calculation));
    store::ask_to_persist();
    if here.is_empty() {
        note_as_filed(&calculations());
    }
    Ok(format!("Calculations added from the file: {}. Already here: {}.", new.len(), in_file.len() - new.len()))
}

pub async fn save() -> Result<(), Problem> {
    let calculations = calculations();
    let text = project::write(&calculations);
    project::read(&text)?;
    if files::save("project.quetta.json", &text).await {
        note_as_filed(&calculations);
    }
    Ok(())
}
