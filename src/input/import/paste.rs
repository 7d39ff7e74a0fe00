//! Text pasted into the grid.

use crate::input::number;

/// Splits text copied from a spreadsheet. `None` if it has headings, and so is a whole table to be read.
pub fn pasted_block(text: &str) -> Option<Vec<Vec<String>>> {
    let is_word = |cell: &&str| cell.chars().filter(|c| c.is_alphabetic()).count() >= 2;
    let is_headings = |line: &str| {
        line.split('\t').filter(is_word).count() >= 2 && !line.split('\t').any(|cell| number::parse(cell).is_ok())
    };
    let is_whole_file = !text.contains('\t') && text.lines().any(|line| line.matches([',', ';']).count() > 2);
    let split = |line: &str| line.split('\t').map(|cell| cell.trim().to_owned()).collect();
    let is_table = is_whole_file || text.lines().take(20).any(is_headings);
    (!is_table).then(|| text.lines().map(split).collect())
}
