//! A table with one specimen to a row.

use super::headings::{FileUnit, Heading, Measure, Role, UNITS};
use super::layout::{Layout, cells};
use super::values::{self, DecimalMark, plain};
use super::{Answers, Cell, Import, Line, MOST_SPECIMENS, Obstacle, Source};

const MOST_SKIPPED: usize = 1000;
const SUMMARIES: &str = "mean average avg total characteristic deviation sd stdev std cov cv median";
/// These mark a summary only as a specimen's name, since a person may be called Max.
const LESSER_SUMMARIES: &str = "sum min max minimum maximum count";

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
    let everything: Vec<Line> =
        (source.lines)().take_while(|line| line.number <= layout.heading_row).chain(lines.iter().cloned()).collect();
    layout.require_one_table(&everything)?;
    let mut import = Import::default();
    let mut columns = find_columns(layout, &lines, answers, &mut import.notes)?;
    let has = |role: Role| columns.iter().any(|column| column.wanted.0 == role);
    if !has(Role::Precompression) && answers.get("table") != Some("prism") {
        confirm_no_precompression(&everything, answers)?;
    }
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
    let ignored = layout
        .columns(|heading| !heading.text.is_empty())
        .into_iter()
        .filter(|index| columns.iter().all(|column| column.index != *index));
    import.notes.extend(ignored.map(|index| format!("“{}” is ignored.", layout.headings[index].text)));
    if !skipped.is_empty() {
        let numbers: Vec<String> = skipped.iter().take(10).map(|line| line.number.to_string()).collect();
        import.notes.push(format!(
            "Left out as not being specimens: row {}{}.",
            numbers.join(", "),
            if skipped.len() > 10 { " and more" } else { "" }
        ));
    }
    import.columns = columns.iter().map(|column| column.wanted.1.to_owned()).collect();
    import.rows = lines
        .iter()
        .map(|line| convert(line, &columns, if source.is_workbook { usize::MAX } else { layout.headings.len() }, mark))
        .collect();
    Ok(import)
}

/// A series that was precompressed, evaluated as if it were not, would give far too high a strength.
fn confirm_no_precompression(lines: &[Line], answers: Answers) -> Result<(), Obstacle> {
    let Some(line) =
        lines.iter().find(|line| line.cells.iter().any(|cell| Heading::new(&cell.text()).mentions("precomp pre-comp")))
    else {
        return Ok(());
    };
    let message = format!(
        "Row {} mentions precompression, but no column holds it. Add one, or confirm that there was none.",
        line.number
    );
    answers.choose("precompression", message, vec![("none".to_owned(), "There was none".to_owned())]).map(drop)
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
        if role == Role::Load && !named.iter().any(|column| layout.headings[*column].mentions("max peak ultimate fail"))
        {
            named = layout.columns(|heading| {
                heading.role == Some(role)
                    || (heading.role.is_none() && heading.is_in(Measure::Force) && !named.is_empty())
            });
        }
        // A rate in a unit such as mm/min is no loading rate.
        named.retain(|column| {
            role != Role::Rate || layout.headings[*column].unit.is_some() || !layout.headings[*column].mentions("mm/")
        });
        if let Some(heading) = named
            .iter()
            .map(|column| &layout.headings[*column])
            .find(|heading| role == Role::Area && heading.mentions("2a total both"))
        {
            return Err(Obstacle::refusal(format!(
                "“{}” seems to cover both joints. Give the area of one, headed “Area”.",
                heading.text
            )));
        }
        let could_be = |heading: &Heading| {
            let is_spare = heading.role == Some(Role::Load)
                || (heading.is_in(Measure::Stress) && !heading.mentions("shear strength fv"));
            heading.role.is_none() || (role == Role::Precompression && is_spare)
        };
        let holds = |column: &usize| match role {
            Role::Mode => cells(lines, &[*column]).any(|cell| values::mode(&cell.text()).is_some()),
            _ => cells(lines, &[*column]).any(values::looks_numeric),
        };
        let is_free = |column: &usize| columns.iter().all(|taken| taken.index != *column);
        let unknown: Vec<usize> = layout.columns(could_be).into_iter().filter(holds).filter(is_free).collect();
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
    let says = |cell: &Cell, words: &str| {
        let text = cell.text().to_ascii_lowercase().replace('.', "");
        text.split(|c: char| !c.is_alphanumeric()).any(|word| words.split(' ').any(|own| own == word))
    };
    let name = columns.iter().find(|column| column.wanted.0 == Role::Name).map_or(line.cells.first(), cell);
    let before_figures = line.cells.iter().take_while(|cell| !values::looks_numeric(cell));
    let is_summary = before_figures.chain(name).any(|cell| says(cell, SUMMARIES))
        || name.is_some_and(|cell| says(cell, LESSER_SUMMARIES));
    has_mode || (has_number && !is_summary)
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
    // A cell formatted as 5% holds 0.05.
    if measures[0] == Measure::Share
        && bare.iter().all(|value| value.abs() < 0.1)
        && cells(lines, &index).any(|cell| matches!(cell, Cell::Number(_)))
    {
        static FRACTION: FileUnit = FileUnit { name: "fractions", measure: Measure::Share, factor: 100.0 };
        let options = [("percent", plain(*typical)), ("fraction", plain(100.0 * typical))]
            .map(|(value, shown)| (value.to_owned(), format!("{shown}%")));
        if answers.choose(
            "drift_scale",
            format!("A drift is stored as {}. Which does it mean?", plain(*typical)),
            options.to_vec(),
        )? == 1
        {
            return Ok(Some(&FRACTION));
        }
    }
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
            (_, Some(value)) => plain(value),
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
