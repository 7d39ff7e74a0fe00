//! `quetta import`: from a file of specimens to a link.

use crate::calculators::{TRIPLET, load_import};
use crate::input::Form;
use crate::input::import::{self, Obstacle};
use crate::input::link::LONGEST_LINK;

/// What `quetta import` prints.
pub struct Imported {
    /// Absent if the file was not read.
    pub link: Option<String>,
    pub notes: Vec<String>,
    /// The file's faults. Where there is a link as well, the faulty cells are in it as they came.
    pub errors: Vec<String>,
}

pub fn import(bytes: &[u8], answers: &[(String, String)]) -> Imported {
    let mut import = match import::read(bytes, answers) {
        Ok(import) => import,
        Err(obstacle) => return Imported { link: None, notes: Vec::new(), errors: explain(obstacle) },
    };
    let mut form = Form::default();
    load_import(&TRIPLET, &mut form, &import, 0);
    let link = TRIPLET.link(&form);
    let problems = if import.is_record { Vec::new() } else { TRIPLET.evaluate(&form).problems };
    if import.is_record {
        import
            .notes
            .push("A record gives no precompression or failure mode, so the link's row is to be completed.".to_owned());
    }
    if link.len() > LONGEST_LINK {
        import.notes.push("The link is over 64 kB. Save it in a file, and open or run that.".to_owned());
    }
    Imported {
        link: Some(link),
        notes: import.notes,
        errors: problems.into_iter().map(|problem| problem.message).collect(),
    }
}

fn explain(Obstacle { message, key, options }: Obstacle) -> Vec<String> {
    let flags = options
        .iter()
        .map(|(value, label)| format!("  --answer {key}={value}    {}", if label == value { "" } else { label }));
    [message].into_iter().chain(flags).collect()
}
