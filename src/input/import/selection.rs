//! Which of a file's tables is wanted, and whether it lists specimens or is one specimen's record.

use super::dialogue::{Dialogue, Topic, options};
use super::grid::{Grid, Row};
use super::heading::Label;
use super::shape::Table;
use super::survey::{self, Column};
use super::units::Measure;
use super::vocabulary::{Meaning, Words};
use super::{MOST_SPECIMENS, Obstacle, Role, sequels};
use crate::input::link::excerpt;

/// A table of no more rows than this, beside a record, only describes that record.
const LONGEST_CAPTION: usize = 2;
/// Few laboratories list more specimens than this with no sizes and no names.
const LONGEST_SERIES: usize = 100;
/// With fewer rows than this, loads may rise gradually by chance.
const SHORTEST_RUN: usize = 8;
const MOST_OFFERED: usize = 30;

pub fn table(grid: &Grid, tables: Vec<Table>, dialogue: &mut Dialogue) -> Result<Table, Obstacle> {
    let longest = |among: &mut dyn Iterator<Item = usize>| among.max_by_key(|index| tables[*index].row_count());
    let mut likely = with_forces(grid, &tables);
    if likely.is_empty() {
        if let Some(row) = grid.rows().take(200).find(|row| runs_across(*row)) {
            return Err(Obstacle::refusal(format!(
                "The loads run across row {}. Turn the table, so that each specimen has a row.",
                row.number
            )));
        }
        likely.extend(longest(&mut (0..tables.len())));
    }
    let mut main = longest(&mut likely.iter().copied()).ok_or_else(|| {
        Obstacle::refusal("No table was found. It needs rows of numbers, with a name and a unit over each column.")
    })?;
    let pieces = pieces_of_record(grid, &tables, main, dialogue);
    if let Some(first) = pieces.first() {
        main = *first;
        likely.retain(|index| pieces.binary_search(index).is_err());
        likely.push(main);
        likely.sort_unstable();
    }
    let is_caption = |index: &usize| {
        *index == main || tables[*index].rows(grid).filter(|row| row.data() != 0).nth(LONGEST_CAPTION).is_none()
    };
    if likely.len() > 1 && likely.iter().all(is_caption) && (!pieces.is_empty() || holds_record(grid, &tables[main])) {
        likely = vec![main];
    }
    let option = |table: &Table| {
        let (number, first) = (table.first_row(grid), grid.row(table.parts[0].head.start));
        (number.to_string(), format!("Row {number}: {}", excerpt(&first.sentence())))
    };
    let topic = Topic::setting("headings_row", "Table", tables.iter().map(option).collect());
    let chosen = match likely[..] {
        [first, second, ..] => {
            let [first, second] = [first, second].map(|index| tables[index].first_row(grid));
            let message = format!("Rows {first} and {second} head different tables. Which is wanted?");
            dialogue.ask_among(topic, &likely[..likely.len().min(MOST_OFFERED)], &message)
        }
        _ => dialogue.propose(topic, main),
    };
    let mut later = if pieces.contains(&chosen) { pieces } else { pieces_of_record(grid, &tables, chosen, dialogue) };
    later.retain(|index| *index > chosen);
    // Lines such as “Job, 4471” above the table are only its title.
    let is_title = |index: usize| index < chosen && !likely.contains(&index) && tables[index].shape.count_ones() < 2;
    let is_worth_naming = |index: &usize| *index != chosen && later.binary_search(index).is_err() && !is_title(*index);
    for table in (0..tables.len()).filter(is_worth_naming).map(|index| &tables[index]) {
        let last = table.rows(grid).last().map_or(0, |row| row.number);
        dialogue.note(format!("Rows {} to {last} are not part of this table.", table.first_row(grid)));
    }
    Ok(sequels::joined(&tables, chosen, &later))
}

/// The places of the tables that make up one record with the one at `place`. Empty if it stands alone.
fn pieces_of_record(grid: &Grid, tables: &[Table], place: usize, dialogue: &mut Dialogue) -> Vec<usize> {
    let pieces = sequels::alike(grid, tables, place);
    let [first, _, ..] = pieces[..] else { return Vec::new() };
    let is_record = match dialogue.answer("kind") {
        Some(kind) => kind.eq_ignore_ascii_case("record"),
        None => holds_record(grid, &tables[place]) || holds_record(grid, &sequels::joined(tables, first, &pieces[1..])),
    };
    if is_record { pieces } else { Vec::new() }
}

fn holds_record(grid: &Grid, table: &Table) -> bool {
    is_record(&survey::columns(grid, table)) == Some(true)
}

/// Also those that follow one with forces in the same shape, whatever their headings.
fn with_forces(grid: &Grid, tables: &[Table]) -> Vec<usize> {
    let mut found: Vec<usize> = Vec::new();
    for (index, table) in tables.iter().enumerate() {
        let is_statistics = table.rows(grid).take(20).all(|row| Words::new(&row.sentence()).is_summary());
        let is_alike = found.last().is_some_and(|last| tables[*last].shape == table.shape);
        if !is_statistics && (is_alike || table.has_force(grid)) {
            found.push(index);
        }
    }
    found
}

fn runs_across(row: Row) -> bool {
    let label = row.filled().next().map(|cell| Label::new(cell.text, false));
    row.data().count_ones() >= 3 && label.is_some_and(|label| label.meaning() == Some(Meaning::Is(Role::Load)))
}

/// Whether the table is to be read as a record.
pub fn kind(columns: &[Column], dialogue: &mut Dialogue) -> bool {
    const QUESTION: &str = "The table can be read two ways. Is each row a specimen, or a reading from one test?";
    let kinds = options(&[("specimens", "A specimen to each row"), ("record", "One specimen's record")]);
    let topic = Topic::setting("kind", "The table holds", kinds);
    let chosen = match is_record(columns).or(dialogue.has_answer("time_column").then_some(true)) {
        Some(is_record) => dialogue.propose(topic, usize::from(is_record)),
        None => dialogue.ask(topic, QUESTION),
    };
    chosen == 1
}

fn is_names(column: &Column) -> bool {
    let is_full = column.cells.iter().filter(|cell| cell.is_empty()).count() <= column.cells.len() / 4;
    column.is_words() && column.is_all_different() && is_full && column.heading.meaning != Some(Meaning::Unwanted)
}

fn is_size(column: &Column) -> bool {
    let is_length = match column.heading.meaning {
        None => column.unit().is_some(),
        Some(meaning) => matches!(meaning, Meaning::Is(Role::Length | Role::Width)),
    };
    (is_length && column.is_sized()) || column.heading.is(Role::Area)
}

fn may_be_force(column: &Column) -> bool {
    let is_unknown =
        column.heading.meaning.is_none() && column.measure().is_none_or(|measure| measure == Measure::Force);
    column.heading.may_be_force() || (is_unknown && !column.is_counter())
}

/// `None` if the cells do not show.
fn is_record(columns: &[Column]) -> Option<bool> {
    let any = |passes: &dyn Fn(&Column) -> bool| columns.iter().any(passes);
    let rows = columns.first().map_or(0, |column| column.cells.len());
    let starts_below = |share: f64| {
        let is_low = |column: &Column| column.numbers().next().is_some_and(|start| start.abs() < share * column.peak());
        rows >= 4 && any(&|column| may_be_force(column) && is_low(column) && !column.is_in_levels())
    };
    // No specimen fails at a tenth of another's load, but most records start there, and the rest at a small preload.
    let (starts_unloaded, starts_low) = (starts_below(0.1), starts_below(0.35));
    let is_progressing =
        any(&|column| column.is_clock() || (column.is_progressing() && !may_be_force(column) && !column.is_counter()));
    let is_numbered = any(&|column| column.heading.is(Role::Name) && column.is_all_different());
    let has_peaks = any(&|column| column.heading.is_peak && column.heading.meaning.is_some());
    let starts_at_zero = any(&|column| column.heading.is(Role::Time) && column.numbers().next() == Some(0.0));
    // Readings follow one another closely, and specimens do so only if they have been sorted.
    let is_gradual =
        rows >= SHORTEST_RUN && !has_peaks && any(&|column| column.heading.may_be_force() && column.is_gradual());
    let is_timed = any(&|column| column.heading.is(Role::Time) && column.is_evenly_spaced());
    match () {
        () if any(&is_names) => Some(false),
        () if is_gradual && is_timed && !is_numbered => Some(true),
        () if any(&|column| column.is_modes() && column.is_words()) => Some(false),
        () if any(&is_size) && is_gradual && is_progressing && !starts_unloaded && !is_numbered => None,
        () if any(&is_size) => Some(starts_unloaded && is_progressing),
        () if starts_unloaded || starts_at_zero || rows > MOST_SPECIMENS => Some(true),
        () if has_peaks || rows < 3 || (is_numbered && !starts_low) => Some(false),
        () if starts_low && !is_numbered && (is_progressing || columns.len() == 1) => Some(true),
        () => (is_progressing && rows > LONGEST_SERIES).then_some(true),
    }
}
