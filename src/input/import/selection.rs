//! Which of a file's tables is wanted.

use super::dialogue::{Dialogue, Topic};
use super::grid::{Grid, Row};
use super::heading::Label;
use super::shape::Table;
use super::survey;
use super::vocabulary::{Meaning, Words};
use super::{Obstacle, Role, kind, resumptions, sequels};
use crate::input::link::excerpt;

/// A table of no more rows than this, beside a record, only describes that record.
const LONGEST_CAPTION: usize = 2;
/// The same, if its headings are understood and name no force.
const LONGEST_ASIDE: usize = 12;
const MOST_OFFERED: usize = 30;

pub fn table(grid: &Grid, found: Vec<Table>, dialogue: &mut Dialogue) -> Result<Table, Obstacle> {
    let rejoined = resumptions::rejoined(grid, &found);
    // The user may want the rows under the later headings by themselves.
    let is_offered = |answer: &str| rejoined.iter().any(|table| table.first_row(grid).to_string() == answer);
    let tables = if dialogue.answer("headings_row").is_none_or(is_offered) { rejoined } else { found };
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
        let table = &tables[*index];
        let is_short = table.rows(grid).filter(|row| row.data() != 0).nth(LONGEST_CAPTION).is_none();
        *index == main
            || is_short
            || (table.is_recognised() && !table.has_force(grid) && table.row_count() <= LONGEST_ASIDE)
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
    kind::is_record(&survey::columns(grid, table)) == Some(true)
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
