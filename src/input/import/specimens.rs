//! A table with one specimen to a row.

use super::delimited::Separator;
use super::dialogue::{Dialogue, Topic, options, row_list};
use super::grid::{Cell, Row};
use super::plan::{Plan, Specimen};
use super::survey::median;
use super::vocabulary::Words;
use super::{Import, MOST_SPECIMENS, Obstacle, Role, groups, modes, statements};
use crate::input::link::excerpt;
use crate::input::number;
use std::collections::BTreeMap;

const MOST_SKIPPED: usize = 1000;
/// A table may give these once for each group of specimens.
const SHARED: [Role; 4] = [Role::Precompression, Role::Length, Role::Width, Role::Area];

pub fn read(plan: &Plan, dialogue: &mut Dialogue) -> Result<Import, Obstacle> {
    let too_many = || Obstacle::refusal("This table has more than the limit of 2,000 specimens.");
    if plan.table.row_count() > MOST_SPECIMENS + MOST_SKIPPED {
        return Err(too_many());
    }
    let (rows, captions) = sort_rows(plan, dialogue);
    match rows.len() {
        0 => return Err(Obstacle::refusal("There are no specimens under the headings.")),
        count if count > MOST_SPECIMENS => return Err(too_many()),
        _ => rows.iter().try_for_each(|row| plan.require_values(*row))?,
    }
    let stated = match plan.subject.wants(Role::Precompression) && !plan.has(Role::Precompression) {
        true => groups::precompressions(plan, &rows, &captions, dialogue),
        false => Vec::new(),
    };
    let carried = carried_down(plan, &rows, dialogue);
    let width = usual_width(plan, &rows);
    let convert = |(index, row): (usize, &Row)| {
        let row_for = |role: Role| carried.get(&role).map_or(*row, |holders| holders[index]);
        let mut specimen = plan.specimen(&row_for, stated.get(index));
        if row.cells().skip(width).any(|cell| !cell.is_empty()) {
            specimen.entry(Role::Load).or_default().push_str(" (the row has more cells than headings)");
        }
        specimen
    };
    let specimens: Vec<Specimen> = rows.iter().enumerate().map(convert).collect();
    for role in [Role::Load, Role::Precompression] {
        let forces = specimens.iter().filter_map(|specimen| number::parse(specimen.get(&role)?).ok());
        if let Some(typical) = median(forces.filter(|force| *force > 0.0).collect()) {
            plan.doubt_size(role, typical, dialogue);
        }
    }
    let is_lacking =
        |role: &Role| plan.subject.wants(*role) && !plan.has(*role) && (*role == Role::Mode || !plan.has(Role::Area));
    let lacking = [Role::Length, Role::Width, Role::Mode].into_iter().filter(is_lacking).collect();
    Ok(Import { specimens, file_rows: rows.iter().map(|row| row.number).collect(), lacking, trace: None })
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Specimen,
    /// Has a load, but is not a specimen, for this reason.
    LeftOut(&'static str),
    Caption,
}

/// The specimens, and the rows of text among them. Every other row is named in a note.
fn sort_rows<'a>(plan: &Plan<'a>, dialogue: &mut Dialogue) -> (Vec<Row<'a>>, Vec<Row<'a>>) {
    let (mut specimens, mut captions) = (Vec::new(), Vec::new());
    let mut left_out: BTreeMap<&str, Vec<Row>> = BTreeMap::new();
    for row in plan.table.rows(&plan.source.grid) {
        let sort = match dialogue.keeps_row(row.number) {
            Some(true) => Sort::Specimen,
            Some(false) => Sort::LeftOut("as you chose"),
            None => sort(plan, row, &specimens),
        };
        match sort {
            Sort::Specimen => specimens.push(row),
            Sort::LeftOut(reason) => left_out.entry(reason).or_default().push(row),
            Sort::Caption => captions.push(row),
        }
    }
    left_out.extend((!captions.is_empty()).then(|| ("as having no load", captions.clone())));
    for (reason, rows) in left_out {
        let numbers: Vec<usize> = rows.iter().map(|row| row.number).collect();
        let text = if let [only] = rows[..] { format!(", “{}”", excerpt(&only.sentence())) } else { String::new() };
        dialogue.note(format!("Left out {reason}: {}{text}.", row_list(&numbers)));
    }
    (specimens, captions)
}

fn sort(plan: &Plan, row: Row, earlier: &[Row]) -> Sort {
    let cell = |role: Role| plan.scales.get(&role).map(|scale| row.cell(scale.column)).unwrap_or_default();
    let figures = plan.scales.keys().filter(|role| !role.measures().is_empty() && cell(**role).is_number()).count();
    let has_mode = modes::mode(cell(Role::Mode).text).is_some();
    let is_statement = || statements::precompression(&row.sentence(), None).is_some_and(|(_, is_named)| is_named);
    let counts = |(place, cell): (usize, Cell)| cell.text.parse() == Ok(place);
    match () {
        () if cell(Role::Load).is_merged => Sort::LeftOut("as sharing a merged load with the row above"),
        () if earlier.is_empty() && row.filled().count() > 2 && (1..).zip(row.filled()).all(counts) => {
            Sort::LeftOut("as numbering the columns")
        }
        () if has_mode && row.filled().count() > 1 => Sort::Specimen,
        () if figures == 0 || (figures == 1 && (cell(Role::Load).is_empty() || is_statement())) => Sort::Caption,
        () if is_summary(plan, row, earlier) => Sort::LeftOut("as summing up the others"),
        () => Sort::Specimen,
    }
}

fn is_summary(plan: &Plan, row: Row, earlier: &[Row]) -> bool {
    let name_of = |row: Row<'_>| row.cell(plan.scales.get(&Role::Name).map_or(0, |scale| scale.column)).text.to_owned();
    let (name, has_digit) = (name_of(row), |text: &str| text.contains(|c: char| c.is_ascii_digit()));
    let mut before_figures = row.cells().take_while(|cell| !cell.is_number()).map(|cell| cell.text);
    let is_worded = before_figures.any(|text| Words::new(text).is_summary()) || Words::new(&name).is_summary();
    // In any language, a row that is named unlike those above it and holds their mean load.
    let is_mean = || {
        let loads: Vec<f64> = earlier.iter().filter_map(|row| plan.measured(Role::Load, *row, None)).collect();
        let mean = loads.iter().sum::<f64>() / loads.len() as f64;
        plan.measured(Role::Load, row, None).is_some_and(|load| (load / mean - 1.0).abs() < 0.005)
    };
    let is_odd = name.contains(char::is_alphabetic) && !has_digit(&name) && earlier.len() > 1;
    is_worded
        || (!earlier.is_empty() && Words::new(&name).is_lesser_summary())
        || (is_odd && earlier.iter().all(|row| has_digit(&name_of(*row))) && is_mean())
}

/// For each role that is given only on the first row of each group, the row that holds each specimen's value.
fn carried_down<'a>(plan: &Plan, rows: &[Row<'a>], dialogue: &mut Dialogue) -> BTreeMap<Role, Vec<Row<'a>>> {
    let mut carried = BTreeMap::new();
    for (role, column) in SHARED.into_iter().filter_map(|role| Some((role, plan.column(role)?))) {
        let is_blank = |row: &Row| ["", "\"", "〃", "''"].contains(&row.cell(column.index).text);
        let groups: Vec<&[Row]> = rows.chunk_by(|_, next| is_blank(next)).collect();
        let is_grouped = !is_blank(&rows[0]) && !column.is_zero && groups.iter().all(|group| group.len() > 1);
        let topic = Topic::new("blanks", options(&[("above", "The same as above"), ("missing", "It is missing")]));
        let chosen = match is_grouped && (role != Role::Area || !plan.has(Role::Length)) {
            true => {
                dialogue.ask(topic, &format!("Row {} has no {}. What does a blank mean?", rows[1].number, role.name()))
            }
            false => dialogue.propose(topic, 1),
        };
        if chosen == 0 {
            carried.insert(role, groups.iter().flat_map(|group| group.iter().map(|_| group[0])).collect());
        }
    }
    carried
}

/// Cells beyond this many mean that a separator has split a value, and moved the rest along.
fn usual_width(plan: &Plan, rows: &[Row]) -> usize {
    let shortest = rows.iter().map(|row| row.width).min().unwrap_or(0);
    match (plan.source.separator, plan.table.headings.len()) {
        (None, _) => usize::MAX,
        (Some(Separator::Mark(b',')), headings @ 1..) => headings,
        (_, headings) => headings.max(shortest),
    }
}
