//! Results that read best as rows and columns.

use serde::Serialize;

#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub enum Tone {
    #[default]
    Plain,
    /// The row that governs.
    Strong,
    Good,
    Bad,
    Quiet,
    /// Its empty cells are ruled, to be filled in.
    Blank,
}

#[derive(Clone, Serialize)]
#[serde(transparent)]
pub struct TableRow {
    pub cells: Vec<String>,
    #[serde(skip)]
    pub tone: Tone,
}

#[derive(Clone, Default, Serialize)]
pub struct ResultTable {
    pub title: &'static str,
    /// Empty for a list of named items.
    pub headings: Vec<String>,
    pub rows: Vec<TableRow>,
    pub note: String,
    /// Whether it comes before the figures.
    #[serde(skip)]
    pub leads: bool,
    #[serde(skip)]
    pub offers_csv: bool,
}

impl ResultTable {
    pub fn new(title: &'static str, headings: &[&str]) -> Self {
        Self { title, headings: headings.iter().map(|heading| (*heading).to_owned()).collect(), ..Self::default() }
    }

    pub fn push(&mut self, tone: Tone, cells: &[&str]) {
        self.rows.push(TableRow { cells: cells.iter().map(|cell| (*cell).to_owned()).collect(), tone });
    }

    /// With a byte-order mark for Excel. Text that a spreadsheet would run as a formula is marked as text.
    pub fn to_csv(&self) -> String {
        let quote = |cell: &String| {
            let is_formula = cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']);
            format!("\"{}{}\"", if is_formula { "'" } else { "" }, cell.replace('"', "\"\""))
        };
        let lines = [&self.headings].into_iter().chain(self.rows.iter().map(|row| &row.cells));
        lines.fold("\u{feff}".to_owned(), |csv, cells| {
            csv + &cells.iter().map(quote).collect::<Vec<_>>().join(",") + "\r\n"
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_keeps_text_as_text() {
        let mut table = ResultTable::new("", &["Name", "Load"]);
        table.push(Tone::Plain, &[" =1+1", "2.5"]);
        table.push(Tone::Plain, &["a \"b\",\nc", "@x"]);
        assert_eq!(
            table.to_csv(),
            "\u{feff}\"Name\",\"Load\"\r\n\"' =1+1\",\"2.5\"\r\n\"a \"\"b\"\",\nc\",\"'@x\"\r\n"
        );
    }
}
