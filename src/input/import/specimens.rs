//! A table with one specimen to a row.

use super::headings::{FileUnit, Heading, Measure, Role, UNITS};
use super::layout::{Layout, cells};
use super::values::{self, DecimalMark};
use super::{Answers, Cell, Import, Line, MOST_SPECIMENS, Obstacle, Source};

const MOST_SKIPPED: usize = 1000;
const SUMMARIES: &str = "mean average avg total sum min max minimum maximum sd stdev std standard cov cv median count";

/// A column of the grid: its key, its name in a sentence, and the measures that it may come in.
struct Wanted(Role, &'static str, &'static str, &'static [Measure]);

/// Sizes come first, since a stress needs the area to become a force.
const WANTED: [Wanted; 9] = [
    Wanted(Role::Length, "length", "length", &[Measure::Length]),
    Wanted(Role::Width, "width", "width", &[Measure::Length]),
    Wanted(Role::Area, "area", "area", &[Measure::Area]),
    Wanted(Role::Load, "load", "maximum load", &[Measure::Force]),
    Wanted(Role::Name, "id", "name", &[]),
    Wanted(Role::Precompression, "precompression", "precompression", &[Measure::Force, Measure::Stress]),
    Wanted(Role::Mode, "mode", "failure mode", &[]),
    Wanted(Role::Rate, "rate", "loading rate", &[Measure::ForceRate, Measure::StressRate]),
    Wanted(Role::Drift, "drift", "drift", &[Measure::Share]),
];

struct Column {
    wanted: &'static Wanted,
    index: usize,
    /// Absent for text, and when every cell has its own.
    unit: Option<&'static FileUnit>,
}

pub fn read(source: &Source, layout: &Layout, answers: Answers) -> Result<Import, Obstacle> {
    let lines: Vec<Line> = layout.body(source).take(MOST_SPECIMENS + MOST_SKIPPED + 1).collect();
    let too_many = || Obstacle::refusal("This table has more than the limit of 2,000 specimens.");
    if lines.len() > MOST_SPECIMENS + MOST_SKIPPED {
        return Err(too_many());
    }
    let mut import = Import::default();
    let mut columns = find_columns(layout, &lines, answers, &mut import.notes)?;
    let measured: Vec<usize> =
        columns.iter().filter(|column| !column.wanted.3.is_empty()).map(|column| column.index).collect();
    let (lines, skipped): (Vec<Line>, Vec<Line>) = lines.into_iter().partition(|line| is_specimen(line, &columns));
    match lines.len() {
        0 => return Err(Obstacle::refusal("There are no specimens under the headings.")),
        count if count > MOST_SPECIMENS => return Err(too_many()),
        _ => {}
    }
    let mark = DecimalMark::find(cells(&lines, &measured), source.is_comma_separated, answers)?;
    for column in &mut columns {
        column.unit = find_unit(layout, &lines, column, mark, answers)?;
        let unit = column.unit.map(|unit| format!(", in {}", unit.name)).unwrap_or_default();
        import.notes.push(format!("“{}” is the {}{unit}.", layout.headings[column.index].text, column.wanted.2));
    }
    if !skipped.is_empty() {
        let numbers: Vec<String> = skipped.iter().take(10).map(|line| line.number.to_string()).collect();
        import.notes.push(format!(
            "Left out as not being specimens: row {}{}.",
            numbers.join(", "),
            if skipped.len() > 10 { " and more" } else { "" }
        ));
    }
    import.columns = columns.iter().map(|column| column.wanted.1.to_owned()).collect();
    import.rows = lines.iter().map(|line| convert(line, &columns, layout.headings.len(), mark)).collect();
    Ok(import)
}

fn find_columns(
    layout: &Layout,
    lines: &[Line],
    answers: Answers,
    notes: &mut Vec<String>,
) -> Result<Vec<Column>, Obstacle> {
    let wanted = if answers.get("table") == Some("prism") { &WANTED[..5] } else { &WANTED[..] };
    let mut columns: Vec<Column> = Vec::new();
    for own in wanted {
        let &Wanted(role, key, name, measures) = own;
        let mut named = layout.columns(|heading| heading.role == Some(role));
        // Of a force and the stress worked out from it, the force is the measurement.
        let is_preferred =
            |column: &usize| layout.headings[*column].unit.is_some_and(|unit| measures.first() == Some(&unit.measure));
        if named.iter().any(is_preferred) {
            named.retain(|column| is_preferred(column) || layout.headings[*column].unit.is_none());
        }
        let holds = |column: &usize| match role {
            Role::Mode => cells(lines, &[*column]).any(|cell| values::mode(&cell.text()).is_some()),
            _ => cells(lines, &[*column]).any(values::looks_numeric),
        };
        let is_free = |column: &usize| columns.iter().all(|taken| taken.index != *column);
        let unknown: Vec<usize> = layout
            .columns(|heading: &Heading| heading.role.is_none())
            .into_iter()
            .filter(holds)
            .filter(is_free)
            .collect();
        let is_needed = role == Role::Load || (matches!(role, Role::Length | Role::Width) && !layout.has(Role::Area));
        let index = match (&named[..], role) {
            ([only], _) | ([only, ..], Role::Name) => Some(*only),
            ([_, _, ..], _) => {
                layout.ask(answers, key, format!("Several columns could be the {name}. Which is it?"), &named, None)?
            }
            _ if is_needed && unknown.is_empty() => {
                return Err(Obstacle::refusal(format!("No column holds the {name}. Add one, headed “{name}”.")));
            }
            _ if !unknown.is_empty() && (is_needed || matches!(role, Role::Precompression | Role::Mode)) => {
                let message = format!("No heading names the {name}. Which column holds it?");
                layout.ask(answers, key, message, &unknown, (!is_needed).then_some("None of them"))?
            }
            _ => None,
        };
        if index.is_none() && role == Role::Precompression {
            notes.push("No column holds a precompression, so it is taken as zero.".to_owned());
        }
        columns.extend(index.map(|index| Column { wanted: own, index, unit: None }));
    }
    Ok(columns)
}

/// Notes, repeated headings and rows of averages are not specimens. Anything with a failure mode is.
fn is_specimen(line: &Line, columns: &[Column]) -> bool {
    let cell = |column: &Column| line.cell(column.index);
    let has_mode = columns
        .iter()
        .filter(|column| column.wanted.0 == Role::Mode)
        .filter_map(cell)
        .any(|cell| values::mode(&cell.text()).is_some());
    let has_number =
        columns.iter().filter(|column| !column.wanted.3.is_empty()).filter_map(cell).any(values::looks_numeric);
    let first =
        line.cells.iter().find(|cell| !cell.is_empty()).map(Cell::text).unwrap_or_default().to_ascii_lowercase();
    let first_word = first.split(|c: char| !c.is_alphanumeric()).find(|word| !word.is_empty());
    has_mode || (has_number && !SUMMARIES.split(' ').any(|word| Some(word) == first_word))
}

fn find_unit(
    layout: &Layout,
    lines: &[Line],
    column: &Column,
    mark: DecimalMark,
    answers: Answers,
) -> Result<Option<&'static FileUnit>, Obstacle> {
    let (&Wanted(_, key, _, measures), index) = (column.wanted, [column.index]);
    let bare = cells(lines, &index).filter(|cell| !values::has_own_unit(cell)).filter_map(|cell| mark.read(cell));
    let mut bare: Vec<f64> = bare.map(|(value, _)| value).filter(|value| *value != 0.0).collect();
    bare.sort_by(f64::total_cmp);
    let Some(typical) = bare.get(bare.len() / 2).filter(|_| !measures.is_empty()) else { return Ok(None) };
    // Sizes in these ranges can only be millimetres. No such thing can be said of a force.
    let is_evident = match measures[0] {
        Measure::Length => (70.0..=1000.0).contains(typical),
        Measure::Area => (5000.0..=1e6).contains(typical),
        _ => false,
    };
    if is_evident && !layout.headings[column.index].names_a_unit {
        return Ok(UNITS.iter().find(|unit| unit.measure == measures[0]));
    }
    layout.unit(answers, key, column.index, measures).map(Some)
}

fn convert(line: &Line, columns: &[Column], heading_count: usize, mark: DecimalMark) -> Vec<String> {
    // Cells beyond the headings mean that a separator has split a value, and moved the rest along.
    let is_misaligned = (heading_count..line.cells.len()).any(|column| line.cell(column).is_some());
    let mut sizes = [None; 3];
    let mut text = |column: &Column| {
        let Wanted(role, _, _, measures) = column.wanted;
        let Some(cell) = line.cell(column.index) else { return String::new() };
        let area = sizes[2].or(sizes[0].zip(sizes[1]).map(|(length, width): (f64, f64)| length * width));
        let value = mark.read(cell).and_then(|(value, own)| match own.or(column.unit) {
            None => (value == 0.0).then_some(0.0),
            Some(unit) if !measures.contains(&unit.measure) => None,
            Some(FileUnit { measure: Measure::Stress, .. }) => Some(value * area? / 1000.0),
            Some(FileUnit { measure: Measure::StressRate, .. }) => Some(value * 2.0 * area? / 1000.0),
            Some(unit) => Some(value * unit.factor),
        });
        if let Some(place) = [Role::Length, Role::Width, Role::Area].iter().position(|size| size == role) {
            sizes[place] = value;
        }
        match (role, value) {
            (Role::Load, _) if is_misaligned => {
                format!("{} (row {} has more cells than headings)", cell.text(), line.number)
            }
            (Role::Name, _) => cell.text(),
            (Role::Mode, _) => values::mode(&cell.text()).unwrap_or_else(|| cell.text()),
            (_, Some(value)) => values::plain(value),
            // Marked, so that it cannot pass for a number in the grid's own unit.
            (_, None) if values::looks_numeric(cell) => format!("{}?", cell.text()),
            (_, None) => cell.text(),
        }
    };
    let mut row: Vec<String> = columns.iter().map(&mut text).collect();
    // In the grid a blank precompression is zero, which a gap among other rows' values is not.
    for (column, cell) in columns.iter().zip(&mut row) {
        if column.wanted.0 == Role::Precompression && column.unit.is_some() && cell.is_empty() {
            cell.push('?');
        }
    }
    row
}
