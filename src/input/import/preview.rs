//! The file's own rows, with what each column is taken for, for the user to check and change.

use super::casting::Cast;
use super::dialogue::options;
use super::grid::Row;
use super::plan::Plan;
use super::units::FileUnit;
use super::{Import, Role, Setting};
use serde::{Deserialize, Serialize};

const SPECIMENS_SHOWN: usize = 40;
const READINGS_SHOWN: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub columns: Vec<PreviewColumn>,
    /// The first rows, and later ones that are left out or hold the peak.
    pub rows: Vec<PreviewRow>,
    pub rows_not_shown: usize,
    /// The roles that a column can be given, with their labels.
    pub roles: Vec<(Role, String)>,
    pub is_record: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PreviewColumn {
    /// In the file, from 1.
    pub number: usize,
    pub heading: String,
    pub role: Option<Role>,
    pub is_doubtful: bool,
    /// The answer that sets the unit, with the units on offer. Absent if the role has none.
    pub unit: Option<Setting>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PreviewRow {
    pub number: usize,
    pub cells: Vec<String>,
    /// Whether it is a specimen, or a record's peak.
    pub is_used: bool,
}

/// `import` is what the columns give as they stand, if anything.
pub(super) fn preview(plan: &Plan, cast: &Cast, import: Option<&Import>) -> Preview {
    let shown: Vec<_> =
        plan.columns.iter().filter(|column| !column.is_blank() || !column.heading.text.is_empty()).collect();
    let columns = shown.iter().map(|column| {
        let role = cast.columns.iter().find(|(_, index)| **index == column.index).map(|(role, _)| *role);
        PreviewColumn {
            number: column.index + 1,
            heading: column.heading.text.clone(),
            role,
            is_doubtful: role.is_some_and(|role| cast.doubtful.contains(&role)),
            unit: role.filter(|role| !role.measures().is_empty() && !column.is_clock()).map(|role| unit(plan, role)),
        }
    });
    let is_record = plan.subject.is_record;
    let is_used = |row: &Row| import.map_or(!is_record, |import| import.file_rows.binary_search(&row.number).is_ok());
    let first = if is_record { READINGS_SHOWN } else { SPECIMENS_SHOWN };
    let all = plan.table.rows(&plan.source.grid);
    let notable = all.clone().skip(first).filter(|row| is_used(row) == is_record).take(first);
    let row = |row: Row| PreviewRow {
        number: row.number,
        cells: shown.iter().map(|column| row.cell(column.index).text.to_owned()).collect(),
        is_used: is_used(&row),
    };
    let rows: Vec<PreviewRow> = all.take(first).chain(notable).map(row).collect();
    let roles = Role::ALL.into_iter().filter(|role| plan.subject.wants(*role));
    Preview {
        columns: columns.collect(),
        rows_not_shown: plan.table.row_count() - rows.len(),
        rows,
        roles: roles.map(|role| (role, plan.subject.label(role).to_owned())).collect(),
        is_record,
    }
}

fn unit(plan: &Plan, role: Role) -> Setting {
    let current = plan.scales[&role].unit.as_ref();
    let (key, mut units) = (format!("{}_unit", role.key()), FileUnit::offered(role.measures()));
    if role == Role::Drift {
        let value = if current.is_some_and(|unit| unit.factor > 1.0) { "fraction" } else { "percent" };
        let options = options(&[("percent", "%"), ("fraction", "fraction")]);
        return Setting { key: "drift_scale".to_owned(), label: String::new(), options, value: value.to_owned() };
    }
    // The file's own spelling takes the place of an equal one, such as MPa for N/mm².
    match (current, units.iter().position(|unit| current.is_some_and(|current| current.is_same(unit)))) {
        (Some(current), Some(place)) => units[place] = current.clone(),
        (current, _) => units.extend(current.cloned()),
    }
    let options = units.into_iter().map(|unit| (unit.name.clone(), unit.name)).collect();
    Setting { key, label: String::new(), options, value: current.map(|unit| unit.name.clone()).unwrap_or_default() }
}
