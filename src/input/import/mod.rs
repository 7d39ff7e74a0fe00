//! Reads a table of specimens, or a testing machine's record, from a file as people really save it.
//!
//! A file becomes a `grid` of cells. Tables are found in that by their `shape`, and one is selected. A `survey` of its
//! columns leads to the `casting` of their roles and a `plan`, by which its `specimens` or its `record` are read.
//! Every choice on the way goes through the `dialogue`, where the user's answers override it and a doubt becomes a question.

mod answers;
mod casting;
mod clock;
mod delimited;
mod dialogue;
mod grid;
mod groups;
mod head;
mod heading;
mod kind;
mod labview;
mod modes;
mod paste;
mod plan;
mod preview;
mod qualifiers;
mod record;
mod resumptions;
mod role;
mod scale;
mod selection;
mod sequels;
mod shape;
mod specimens;
mod stated_sizes;
mod statements;
mod survey;
mod timer;
mod units;
mod values;
mod vocabulary;
mod workbook;

pub use answers::Answers;
pub use modes::mode;
pub use paste::pasted_block;
pub use preview::{Preview, PreviewColumn, PreviewRow};
pub use role::Role;

use dialogue::{Dialogue, Topic, options, row_list};
use plan::{Plan, Specimen};
use role::Subject;
use serde::{Deserialize, Serialize};

pub const MOST_SPECIMENS: usize = 2000;
pub const LARGEST_IMPORT: usize = 20_000_000;
pub const TOO_LARGE: &str = "This file is larger than the limit of 20 MB.";

/// All that one reading of a file gave.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub outcome: Result<Import, Obstacle>,
    /// Absent if no table was found.
    pub preview: Option<Preview>,
    pub settings: Vec<Setting>,
    /// What was understood, and what was left out.
    pub notes: Vec<String>,
    /// What the preview shows of each column, in words.
    pub column_notes: Vec<String>,
    /// A complaint about each answer that had no bearing on the file.
    pub unheard: Vec<String>,
}

impl Reading {
    pub fn refusal(message: &str) -> Self {
        Self::of(Err(Obstacle::refusal(message)), None, Dialogue::default())
    }

    fn of(outcome: Result<Import, Obstacle>, preview: Option<Preview>, mut dialogue: Dialogue) -> Self {
        // A refusal may be only what comes of a wrong guess, so an open question goes first.
        let outcome = dialogue.obstacle().map_or(outcome, Err);
        let unheard = if outcome.is_ok() { dialogue.unheard() } else { Vec::new() };
        let Dialogue { settings, notes, column_notes, .. } = dialogue;
        Self { outcome, preview, settings, notes, column_notes, unheard }
    }
}

/// Rows ready for the grid.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub specimens: Vec<Specimen>,
    /// The file's own number for each specimen's row.
    pub file_rows: Vec<usize>,
    /// What every specimen needs, but the file does not give.
    pub lacking: Vec<Role>,
    /// Present if this is one specimen's record, rather than a whole table.
    pub trace: Option<Trace>,
}

/// A record's force in kN, thinned for plotting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub points: Vec<(f64, f64)>,
    pub peak: (f64, f64),
    /// Whether it is against seconds, or only against the count of readings.
    pub is_timed: bool,
}

/// Why a file was not read: a question if it has options, and otherwise a refusal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Obstacle {
    pub message: String,
    /// The key to answer under.
    pub key: String,
    /// Each answer, with its label.
    pub options: Vec<(String, String)>,
}

impl Obstacle {
    fn refusal(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }
}

/// A choice that was made, and can be changed by an answer under its key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    pub key: String,
    pub label: String,
    /// Each answer, with its label.
    pub options: Vec<(String, String)>,
    /// Empty while it is unknown.
    pub value: String,
}

/// A file's cells, with what its format says about them.
#[derive(Default)]
struct Source {
    grid: grid::Grid,
    description: String,
    separator: Option<delimited::Separator>,
    decimal: Option<values::DecimalMark>,
    sheet: Option<String>,
}

pub fn read(bytes: &[u8], answers: &Answers) -> Reading {
    let (mut dialogue, mut preview) = (Dialogue::new(answers), None);
    let outcome = open(bytes, &mut dialogue).and_then(|source| interpret(&source, &mut dialogue, &mut preview));
    Reading::of(outcome, preview, dialogue)
}

fn open(bytes: &[u8], dialogue: &mut Dialogue) -> Result<Source, Obstacle> {
    match bytes {
        _ if bytes.len() > LARGEST_IMPORT => Err(Obstacle::refusal(TOO_LARGE)),
        [b'P', b'K', 3, 4, ..] => workbook::read(bytes, dialogue),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(Obstacle::refusal(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
        )),
        _ => delimited::read(bytes, dialogue),
    }
}

fn interpret(source: &Source, dialogue: &mut Dialogue, preview: &mut Option<Preview>) -> Result<Import, Obstacle> {
    let grid = &source.grid;
    let table = selection::table(grid, shape::tables(grid, source.separator), dialogue)?;
    let start = if table.headings.is_empty() { "with no headings, from row" } else { "with headings in row" };
    dialogue.notes.insert(0, format!("Read as {}, {start} {}.", source.description, table.first_row(grid)));
    let notes_rows: Vec<usize> =
        (table.parts[0].head.end..table.parts[0].body.start).map(|index| grid.row(index).number).collect();
    if !notes_rows.is_empty() {
        dialogue.note(format!("Left out as describing the columns: {}.", row_list(&notes_rows)));
    }

    let columns = survey::columns(grid, &table);
    let calculators =
        Topic::new("table", options(&[("triplet", "Triplets in shear"), ("prism", "Prisms in compression")]));
    let subject = Subject {
        is_prism: dialogue.propose(calculators, 0) == 1,
        is_record: kind::is_read_as_record(&columns, dialogue),
    };
    let cast = casting::cast(&columns, subject, dialogue);
    let mut plan = Plan::new(source, &table, &columns, (subject, &cast), dialogue);
    let import = if !plan.has(Role::Load) {
        Err(Obstacle::refusal(format!("No column holds the {}.", subject.name(Role::Load))))
    } else if subject.is_record {
        record::read(&mut plan, dialogue)
    } else {
        plan.report_stated_sizes(dialogue);
        specimens::read(&plan, dialogue)
    };
    *preview = Some(preview::preview(&plan, &cast, import.as_ref().ok()));
    import
}
