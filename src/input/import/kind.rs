//! Whether a table lists specimens or is one specimen's record.

use super::dialogue::{Dialogue, Topic, options};
use super::survey::Column;
use super::units::Measure;
use super::vocabulary::Meaning;
use super::{MOST_SPECIMENS, Role};

/// Few laboratories list more specimens than this with no sizes and no names.
const LONGEST_SERIES: usize = 100;
/// With fewer rows than this, loads may rise gradually by chance.
const SHORTEST_RUN: usize = 8;

/// Whether the table is to be read as a record.
pub fn is_read_as_record(columns: &[Column], dialogue: &mut Dialogue) -> bool {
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
pub fn is_record(columns: &[Column]) -> Option<bool> {
    let any = |passes: &dyn Fn(&Column) -> bool| columns.iter().any(passes);
    let rows = columns.first().map_or(0, |column| column.cells.len());
    let starts_below = |share: f64| {
        let is_low = |column: &Column| column.numbers().next().is_some_and(|start| start.abs() < share * column.peak());
        rows >= 4 && any(&|column| may_be_force(column) && is_low(column) && !column.is_in_levels())
    };
    // No specimen fails at a tenth of another's load, but most records start there, and the rest at a small preload.
    let starts_unloaded = starts_below(0.1);
    let starts_low = starts_below(0.35);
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
