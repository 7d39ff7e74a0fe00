//! A file's cells, whatever its format, held in a few times the file's own size.

use super::clock::{self, Clock};
use super::values::{DecimalMark, Quantity};
use std::borrow::Cow;

/// Anything further right is ignored, and longer text is cut.
pub const MOST_COLUMNS: usize = 100;
pub const LONGEST_CELL: usize = 200;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Content {
    #[default]
    Empty,
    Words,
    /// A number as someone spelt it, perhaps with a unit.
    Figures,
    /// A number from a workbook, whose decimal mark cannot be in doubt.
    Stored,
    /// A date, a time or both.
    Moment,
    /// A formula whose value was not saved.
    Uncalculated,
}

#[derive(Clone, Copy, Default)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub content: Content,
    /// Whether it repeats the cell above, with which it is merged.
    pub is_merged: bool,
}

impl<'a> Cell<'a> {
    pub fn from_text(text: &'a str) -> Self {
        let text = text.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\u{200b}".contains(c));
        let text = text.char_indices().nth(LONGEST_CELL).map_or(text, |(end, _)| &text[..end]);
        let content = match () {
            () if text.is_empty() => Content::Empty,
            () if DecimalMark::Point.read(text).is_some() => Content::Figures,
            () if Clock::parse(text).is_some() || clock::is_date(text) => Content::Moment,
            () => Content::Words,
        };
        Self { text, content, is_merged: false }
    }

    pub fn is_empty(self) -> bool {
        self.content == Content::Empty
    }

    pub fn is_words(self) -> bool {
        self.content == Content::Words
    }

    /// Whether it holds a number, or is meant to.
    pub fn is_number(self) -> bool {
        matches!(self.content, Content::Figures | Content::Stored | Content::Uncalculated)
    }

    pub fn quantity(self, mark: DecimalMark) -> Option<Quantity> {
        match self.content {
            Content::Figures => mark.read(self.text),
            Content::Stored => DecimalMark::Point.read(self.text),
            _ => None,
        }
    }
}

struct Entry {
    end: u32,
    content: Content,
    is_merged: bool,
}

/// Holds only the rows that are not empty.
#[derive(Default)]
pub struct Grid {
    text: String,
    cells: Vec<Entry>,
    /// Each row's number in the file, and the end of its cells.
    rows: Vec<(u32, u32)>,
}

impl Grid {
    pub fn push<'a>(&mut self, number: usize, cells: impl IntoIterator<Item = Cell<'a>>) {
        let (first, length) = (self.cells.len(), self.text.len());
        for Cell { text, content, is_merged } in cells.into_iter().take(MOST_COLUMNS) {
            self.text.push_str(&printable(text));
            self.cells.push(Entry { end: self.text.len() as u32, content, is_merged });
        }
        if self.text.len() == length {
            self.cells.truncate(first);
        } else {
            self.rows.push((number as u32, self.cells.len() as u32));
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let first = index.checked_sub(1).map_or(0, |before| self.rows[before].1 as usize);
        let (number, end) = self.rows[index];
        Row { grid: self, index, number: number as usize, first, width: end as usize - first }
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        (0..self.len()).map(|index| self.row(index))
    }
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    grid: &'a Grid,
    first: usize,
    /// Its place in the grid.
    pub index: usize,
    /// Its number in the file.
    pub number: usize,
    /// Counts any empty cells that the file has at its end.
    pub width: usize,
}

impl<'a> Row<'a> {
    pub fn cell(self, column: usize) -> Cell<'a> {
        if column >= self.width {
            return Cell::default();
        }
        let (Grid { text, cells, .. }, at) = (self.grid, self.first + column);
        let start = at.checked_sub(1).map_or(0, |before| cells[before].end as usize);
        let Entry { end, content, is_merged } = cells[at];
        Cell { text: &text[start..end as usize], content, is_merged }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        (0..self.width).map(move |column| self.cell(column))
    }

    pub fn filled(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// One bit for each column whose cell passes.
    fn mask(self, passes: impl Fn(Cell) -> bool) -> u128 {
        self.cells().enumerate().fold(0, |mask, (column, cell)| mask | u128::from(passes(cell)) << column)
    }

    pub fn words(self) -> u128 {
        self.mask(|cell| cell.is_words())
    }

    /// Whether both have numbers in the same columns, and words in the same columns.
    pub fn is_laid_out_as(self, other: Self) -> bool {
        self.data() == other.data() && self.words() == other.words()
    }

    /// The columns that hold numbers or moments.
    pub fn data(self) -> u128 {
        self.mask(|cell| !cell.is_empty() && !cell.is_words())
    }

    pub fn sentence(self) -> String {
        self.filled().map(|cell| cell.text).collect::<Vec<_>>().join(" ")
    }
}

/// East Asian keyboards type full-width digits and brackets.
pub fn narrowed(text: &str) -> String {
    let narrow = |c: char| if ('！'..='～').contains(&c) { char::from((u32::from(c) - 0xFEE0) as u8) } else { c };
    text.chars().map(narrow).collect()
}

/// Text from a file, made safe to show. A terminal would obey its control characters, and its marks of direction would
/// reorder a message.
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_control = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_control) {
        return Cow::Borrowed(text);
    }
    // Something visible takes its place, so that damaged figures cannot close up into a number.
    let stand_in = |c: char| if c.is_whitespace() { ' ' } else { '?' };
    text.chars().map(|c| if is_control(c) { stand_in(c) } else { c }).collect()
}
