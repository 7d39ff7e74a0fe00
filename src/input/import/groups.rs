//! A precompression that has no column, but is written above each group of specimens.

use super::Role;
use super::dialogue::{Dialogue, Topic, options, row_list};
use super::grid::Row;
use super::plan::Plan;
use super::scale::{answered_unit, unit_options};
use super::statements;
use super::survey::Column;
use super::units::Measure;
use super::values::Quantity;
use super::vocabulary::{Meaning, Words};
use crate::input::link::excerpt;

/// Text above or among the specimens.
struct Caption {
    /// Zero for the name of a workbook's sheet.
    row: usize,
    text: String,
    /// With whether the words call it a precompression.
    stated: Option<(Quantity, bool)>,
    is_among_specimens: bool,
}

impl Caption {
    fn place(&self) -> String {
        let start = if self.row == 0 { "The sheet's name".to_owned() } else { format!("Row {}", self.row) };
        format!("{start}, “{}”,", excerpt(&self.text))
    }
}

/// Each specimen's precompression, or none if there was none. `others` are the table's rows that are not specimens.
///
/// A series that was precompressed, evaluated as if it were not, would give far too high a strength.
pub fn precompressions(plan: &Plan, specimens: &[Row], others: &[Row], dialogue: &mut Dialogue) -> Vec<Quantity> {
    let captions = captions(plan, specimens, others);
    let mut levels: Vec<&Caption> = captions.iter().filter(|caption| caption.stated.is_some()).collect();
    let over = |levels: &[&Caption], row: &Row| levels.partition_point(|level| level.row < row.number).checked_sub(1);
    let governing: Vec<Option<usize>> = specimens.iter().map(|row| over(&levels, row)).collect();
    let is_covered = governing.iter().all(Option::is_some);
    let is_each_used = (0..levels.len()).all(|level| governing.contains(&Some(level)));
    let is_named = |level: &&Caption| level.stated.as_ref().is_some_and(|(_, is_named)| *is_named);
    let is_zero = |level: &&Caption| level.stated.as_ref().is_some_and(|(quantity, _)| quantity.value == 0.0);

    let mut choices = options(&[("headings", "Use it for the specimens below it"), ("none", "There was none")]);
    choices.drain(..usize::from(!is_covered));
    let (none, topic) = (choices.len() - 1, Topic::setting("precompression", "Precompression in the text", choices));
    let is_denied = dialogue.has_answer("precompression_column");
    let stated = levels.iter().find(|level| !is_zero(level)).map(|level| level.place());
    let hinted = || hint(&captions).map(Caption::place).or_else(|| grouping_column(plan, specimens));
    let value = |level: &Caption| level.stated.as_ref().map(|(quantity, _)| quantity.value);
    let is_seating_load =
        |level: &&Caption| Words::new(&level.text).may_be_seating_load() && value(level) == value(levels[0]);
    let is_plain = levels.len() > 1
        && is_covered
        && is_each_used
        && levels.iter().all(is_named)
        && !levels.iter().all(is_seating_load);
    let chosen = match stated.or_else(|| hinted().filter(|_| !is_denied)) {
        None => dialogue.propose(topic, none),
        Some(_) if is_plain => dialogue.propose(topic, 0),
        Some(place) => {
            let ending = if is_covered { "Does it?" } else { "Add one, or confirm that there was none." };
            dialogue.ask(topic, &format!("{place} may give a precompression, but no column holds it. {ending}"))
        }
    };
    if chosen == none {
        dialogue.note("No column holds a precompression, so it is taken as zero.");
        return Vec::new();
    }
    let stated: Vec<Quantity> =
        governing.iter().flatten().filter_map(|level| Some(levels[*level].stated.clone()?.0)).collect();
    levels.retain(|level| level.row > 0 && specimens.last().is_some_and(|last| level.row < last.number));
    let rows: Vec<usize> = levels.iter().map(|level| level.row).collect();
    let source = if rows.is_empty() { "the sheet's name".to_owned() } else { row_list(&rows) };
    dialogue.note(format!("The precompression is taken from {source}."));
    with_units(stated, dialogue)
}

fn captions(plan: &Plan, specimens: &[Row], others: &[Row]) -> Vec<Caption> {
    let start = plan.table.parts[0].head.start;
    let above = plan.table.preamble(&plan.source.grid).into_iter();
    let last = specimens.last().map_or(0, |row| row.number);
    let caption = |row: usize, text: String, is_among_specimens: bool| {
        let stated = statements::precompression(&text, plan.marks.known());
        // Elsewhere in a file, a number is some other matter unless it is a stress or is called a precompression.
        let is_telling = |(quantity, is_named): &(Quantity, bool)| {
            let is_stress = quantity.unit.as_ref().is_some_and(|unit| unit.measure == Measure::Stress);
            *is_named || is_among_specimens || is_stress
        };
        Caption { row, stated: stated.filter(is_telling), text, is_among_specimens }
    };
    let sheet = plan.source.sheet.iter().map(|name| caption(0, name.clone(), false));
    let is_repeated = plan.table.parts.len() > 1;
    let above = above.map(|row| caption(row.number, row.sentence(), is_repeated && row.index + 1 == start));
    let among = others.iter().map(|row| caption(row.number, row.sentence(), row.number < last));
    sheet.chain(above).chain(among).collect()
}

/// Text that gives no one value, but mentions precompression or divides the specimens into groups.
fn hint(captions: &[Caption]) -> Option<&Caption> {
    let unread = || captions.iter().filter(|caption| caption.stated.is_none());
    let groups = || unread().filter(|caption| caption.is_among_specimens);
    let is_numbered = |caption: &&Caption| caption.text.contains(|c: char| c.is_ascii_digit());
    unread()
        .find(|caption| Words::new(&caption.text).mentions_precompression())
        .or_else(|| groups().find(is_numbered))
        .or_else(|| groups().nth(1).and(groups().next()))
}

/// A column of words that divides the specimens as Procedure A would: “low, low, high”, or “P0.2-1, P0.2-2, P0.6-1”.
fn grouping_column(plan: &Plan, specimens: &[Row]) -> Option<String> {
    let is_spare =
        |column: &&Column| column.is_words() && !column.is_modes() && column.heading.meaning != Some(Meaning::Unwanted);
    let divides = |column: &&Column| {
        let group = |row: &Row| {
            let text = row.cell(column.index).text;
            let mut figures = text.split(|c: char| !c.is_ascii_digit() && c != '.' && c != ',');
            figures.find(|figure| figure.trim_matches(['.', ',']).contains(['.', ','])).unwrap_or(text).to_owned()
        };
        let groups: Vec<&[Row]> = specimens.chunk_by(|above, below| group(above) == group(below)).collect();
        groups.len() >= 3 && groups.iter().all(|group| group.len() >= 2)
    };
    plan.columns.iter().filter(is_spare).find(divides).map(Column::title)
}

fn with_units(stated: Vec<Quantity>, dialogue: &mut Dialogue) -> Vec<Quantity> {
    const KEY: &str = "precompression_unit";
    let answered = answered_unit(Role::Precompression, KEY, dialogue);
    if answered.is_none() && stated.iter().any(|quantity| quantity.unit.is_none() && quantity.value != 0.0) {
        dialogue.raise(
            KEY,
            "The precompression is given with no unit. Which is it in?",
            unit_options(Role::Precompression),
        );
    }
    stated.into_iter().map(|quantity| Quantity { unit: answered.clone().or(quantity.unit), ..quantity }).collect()
}
