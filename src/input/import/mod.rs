//! Reads a table of specimens, or a testing machine's record, from a file as people really save it.
//!
//! Nothing doubtful is guessed. It becomes a question, and the file is read again with the answer.

mod delimited;
mod headings;
mod layout;
mod record;
mod specimens;
mod values;
mod workbook;

pub const MOST_SPECIMENS: usize = 2000;
pub const LARGEST_IMPORT: usize = 20_000_000;
pub const TOO_LARGE: &str = "This file is larger than the limit of 20 MB.";
/// Anything further right is ignored, and longer text is cut, so that memory stays in proportion to the file.
const MOST_COLUMNS: usize = 100;
const LONGEST_CELL: usize = 200;

/// Rows ready for the grid. A cell that could not be read holds its original text, for the grid to point out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Import {
    /// The grid's key for each cell of a row.
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// Whether this is one specimen's load and rate, rather than a whole table.
    pub is_record: bool,
    /// What was understood, and what was left out.
    pub notes: Vec<String>,
}

/// Why a file was not read: a question if it has options, and otherwise a refusal.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Obstacle {
    pub message: String,
    /// The key to answer under.
    pub key: String,
    /// Each answer, with its label.
    pub options: Vec<(String, String)>,
}

impl Obstacle {
    pub fn refusal(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }
}

/// The user's answers so far. `table=prism` says that only sizes and loads are wanted.
#[derive(Clone, Copy)]
struct Answers<'a>(&'a [(String, String)]);

impl<'a> Answers<'a> {
    fn get(self, key: &str) -> Option<&'a str> {
        self.0.iter().rev().find(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    /// The index of the option chosen, or the question if none has been.
    fn choose(self, key: &str, message: String, options: Vec<(String, String)>) -> Result<usize, Obstacle> {
        let chosen = options.iter().position(|(value, _)| Some(value.as_str()) == self.get(key));
        chosen.ok_or(Obstacle { message, key: key.to_owned(), options })
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Cell {
    Text(String),
    /// From a workbook, where no decimal mark can be in doubt.
    Number(f64),
}

impl Cell {
    fn from_text(text: &str) -> Self {
        let tidy = text.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\u{200b}\u{1a}\0".contains(c));
        // East Asian keyboards type full-width digits and brackets.
        let narrow = |c: char| if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xFEE0) as u8) } else { c };
        Self::Text(tidy.chars().take(LONGEST_CELL).map(narrow).collect())
    }

    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(value) => values::plain(*value),
        }
    }

    fn is_empty(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }
}

/// A row that is not empty, with its number in the file.
#[derive(Clone)]
struct Line {
    number: usize,
    cells: Vec<Cell>,
}

impl Line {
    fn cell(&self, column: usize) -> Option<&Cell> {
        self.cells.get(column).filter(|cell| !cell.is_empty())
    }
}

type Lines<'a> = Box<dyn Iterator<Item = Line> + 'a>;

/// A file's rows, which can be read more than once.
struct Source<'a> {
    description: String,
    /// Commas between cells make a comma within one most likely a thousands mark.
    is_comma_separated: bool,
    is_workbook: bool,
    lines: Box<dyn Fn() -> Lines<'a> + 'a>,
}

pub fn read(bytes: &[u8], answers: &[(String, String)]) -> Result<Import, Obstacle> {
    let answers = Answers(answers);
    match bytes {
        _ if bytes.len() > LARGEST_IMPORT => Err(Obstacle::refusal(TOO_LARGE)),
        [b'P', b'K', 3, 4, ..] => {
            let (name, lines) = workbook::read(bytes, answers)?;
            let description = format!("sheet “{name}” of the workbook");
            interpret(
                &Source {
                    description,
                    is_comma_separated: false,
                    is_workbook: true,
                    lines: Box::new(|| Box::new(lines.iter().cloned())),
                },
                answers,
            )
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(Obstacle::refusal(
            "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.",
        )),
        _ => {
            let (text, encoding) = delimited::decode(bytes)?;
            interpret(&delimited::source(&text, encoding), answers)
        }
    }
}

fn interpret(source: &Source, answers: Answers) -> Result<Import, Obstacle> {
    let layout = layout::find((source.lines)()).ok_or_else(|| {
        Obstacle::refusal(
            "No table was found. It needs a row of headings, such as Length (mm), Width (mm), Max load (kN), \
             Precompression (kN) and Mode, within its first 200 rows.",
        )
    })?;
    let mut import = if layout.is_record() {
        record::read(source, &layout, answers)
    } else {
        specimens::read(source, &layout, answers)
    }?;
    import.notes.insert(0, format!("Read as {}, with headings in row {}.", source.description, layout.heading_row));
    Ok(import)
}

/// Splits text copied from a spreadsheet. `None` if it has headings, and so is a whole table to be read.
pub fn pasted_block(text: &str) -> Option<Vec<Vec<String>>> {
    let has_words = |line: &str| line.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 3).count() >= 2;
    let is_table = |line: &str| has_words(line) && !line.split('\t').any(|cell| super::number::parse(cell).is_ok());
    let is_whole_file = !text.contains('\t') && text.lines().any(|line| line.matches([',', ';']).count() > 2);
    let split = |line: &str| line.split('\t').map(|cell| cell.trim().to_owned()).collect();
    (!is_whole_file && !text.lines().take(20).any(|line| line.contains('\t') && is_table(line)))
        .then(|| text.lines().map(split).collect())
}

pub use values::mode;
