//! What the user has said about a file. The keys are listed in docs/import.md.

use super::Role;
use serde::{Deserialize, Serialize};

/// Each of these changes which cells there are, and so outdates the answers that come after it here, and all others.
const OUTERMOST: [&str; 4] = ["table", "sheet", "separator", "headings_row"];
const OTHERS: &str =
    "kind part peak decimal blanks area_covers load_covers drift_scale length width area mode precompression";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answers(pub Vec<(String, String)>);

/// The one spelling of a key that has two.
pub(super) fn canonical(key: &str) -> &str {
    match key {
        "force_column" => "load_column",
        "force_unit" => "load_unit",
        "name_column" => "id_column",
        _ => key,
    }
}

pub(super) fn is_known(key: &str) -> bool {
    let is_numbered = |stem: &str| key.strip_prefix(stem).is_some_and(|number| number.parse::<usize>().is_ok());
    let is_of = |role: &Role| match canonical(key).strip_prefix(role.key()) {
        Some("_column") => true,
        Some("_unit") => !role.measures().is_empty(),
        _ => false,
    };
    OUTERMOST.into_iter().chain(OTHERS.split(' ')).any(|known| known == key)
        || Role::ALL.iter().any(is_of)
        || is_numbered("row_")
        || is_numbered("column_")
}

impl Answers {
    pub fn set(&mut self, key: &str, value: &str) {
        if let Some(depth) = OUTERMOST.iter().position(|outer| *outer == key) {
            self.0.retain(|(answered, _)| OUTERMOST[..depth].contains(&answered.as_str()));
        }
        // A peak is confirmed only for the readings that were shown.
        if ["load_column", "part"].contains(&canonical(key)) {
            self.0.retain(|(answered, _)| answered != "peak");
        }
        self.0.retain(|(answered, _)| canonical(answered) != canonical(key));
        self.0.push((key.to_owned(), value.to_owned()));
    }

    /// Gives a column, counted from 1, a new role or none. What was said of its old one is forgotten.
    pub fn assign(&mut self, column: usize, old: Option<Role>, new: Option<Role>) {
        let ignoring = format!("column_{column}");
        let is_about = |key: &str, role: Role| {
            let ending = canonical(key).strip_prefix(role.key());
            matches!(ending, Some("" | "_column" | "_unit" | "_scale" | "_covers"))
        };
        self.0.retain(|(key, _)| *key != ignoring && !old.into_iter().chain(new).any(|role| is_about(key, role)));
        match new {
            Some(role) => self.set(&format!("{}_column", role.key()), &column.to_string()),
            None => self.set(&ignoring, "ignore"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_forgets_the_answers_that_it_outdates() {
        let mut answers = Answers::default();
        for (key, value) in [("table", "prism"), ("force_column", "2"), ("force_unit", "N"), ("decimal", "comma")] {
            answers.set(key, value);
        }
        let listed =
            |answers: &Answers| answers.0.iter().map(|(key, value)| format!("{key}={value} ")).collect::<String>();
        answers.assign(2, Some(Role::Load), None);
        assert_eq!(listed(&answers), "table=prism decimal=comma column_2=ignore ");
        answers.assign(2, None, Some(Role::Width));
        assert_eq!(listed(&answers), "table=prism decimal=comma width_column=2 ");
        answers.set("sheet", "March");
        assert_eq!(listed(&answers), "table=prism sheet=March ");
        answers.set("peak", "highest");
        answers.assign(3, None, Some(Role::Load));
        assert_eq!(listed(&answers), "table=prism sheet=March load_column=3 ");
    }
}
