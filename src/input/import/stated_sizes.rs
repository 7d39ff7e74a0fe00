//! The length, width and area that a file gives once, above its table.

use super::Role;
use super::dialogue::{Dialogue, options};
use super::grid::Row;
use super::role::Subject;
use super::statements::{Statement, evident_unit, statements};
use super::units::FileUnit;
use super::values::{DecimalMark, plain};
use super::vocabulary::{Meaning, Words};
use crate::input::link::excerpt;
use std::collections::BTreeMap;

/// A line of more words than this is not the title of the lines below it.
const LONGEST_TITLE: usize = 3;

#[derive(Clone, Copy)]
pub struct StatedSize<'a> {
    pub role: Role,
    /// In mm or mm².
    pub value: f64,
    pub row: Row<'a>,
    /// Whether the words leave no doubt that it is the specimen's.
    pub is_certain: bool,
}

impl StatedSize<'_> {
    pub fn unit(self) -> FileUnit {
        FileUnit::named(if self.role == Role::Area { "mm²" } else { "mm" })
    }

    /// Says where it was found, or asks about it.
    pub fn report(self, subject: Subject, dialogue: &mut Dialogue) {
        let Self { role, value, row, is_certain } = self;
        let size = format!("{} {}", plain(value), self.unit().name);
        let text = excerpt(&row.sentence());
        let doubt = format!("Row {}, “{text}”, may not give the specimen's own {}", row.number, role.name());
        if is_certain {
            dialogue.note(format!("Row {} gives the {} as {size}.", row.number, role.name()));
        } else if subject.is_record {
            // A record is of use without its sizes, so this is not worth a question.
            dialogue.note(format!("{doubt}, so it is not used."));
        } else {
            let choices = options(&[(&plain(value), &format!("Yes, it is {size}")), ("none", "No")]);
            dialogue.raise(role.key(), &format!("{doubt}. Does it?"), choices);
        }
    }
}

/// What a row states, by its own words and by those above its numbers.
pub fn sentences(rows: &[Row], index: usize) -> impl Iterator<Item = String> {
    [divided(rows[index])].into_iter().chain(headed_numbers(rows, index))
}

/// The sizes that `rows` give. One that is given two ways is left out.
pub fn sizes<'a>(rows: &[Row<'a>], mark: Option<DecimalMark>) -> BTreeMap<Role, StatedSize<'a>> {
    let mut all: Vec<StatedSize> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let is_under_rig = is_under_rig_title(&rows[..index]) || is_in_rig_table(rows, index);
        for sentence in sentences(rows, index) {
            let is_about_rig =
                is_under_rig || Words::new(&sentence).names_part_of_rig() || has_strange_remark(&sentence);
            all.extend(statements(&sentence, mark).iter().filter_map(|statement| size(statement, *row, is_about_rig)));
        }
    }
    let settled = |role: Role| {
        let mut given: Vec<StatedSize> = all.iter().copied().filter(|size| size.role == role).collect();
        if given.iter().any(|size| size.is_certain) {
            given.retain(|size| size.is_certain);
        }
        let first = *given.first()?;
        given.iter().all(|size| (size.value / first.value - 1.0).abs() < 1e-6).then_some((role, first))
    };
    [Role::Length, Role::Width, Role::Area].into_iter().filter_map(settled).collect()
}

/// The row as a sentence, with a colon before each cell that starts a new label.
fn divided(row: Row) -> String {
    let mut sentence = String::new();
    for cell in row.filled() {
        let is_label = cell.is_words() && FileUnit::parse(cell.text).is_none();
        sentence.push_str(if is_label { " : " } else { " " });
        sentence.push_str(cell.text);
    }
    sentence
}

/// In a small table of its own, the words are above each number.
fn headed_numbers(rows: &[Row], index: usize) -> Vec<String> {
    let row = rows[index];
    if rows.get(index + 1).is_some_and(|next| next.data() == row.data()) {
        return Vec::new();
    }
    let head_rows = rows[..index].iter().rev().take(2).take_while(|row| row.data() == 0).count();
    let table = &rows[index - head_rows..=index];
    let sentence = |column: usize| table.iter().map(|row| row.cell(column).text).collect::<Vec<_>>().join(" ");
    (0..row.width).filter(|column| row.cell(*column).is_number()).map(sentence).collect()
}

/// Whether the nearest title above, such as “[Rollers]”, names a part of the rig.
fn is_under_rig_title(above: &[Row]) -> bool {
    let Some(last) = above.last() else { return false };
    let unbroken = above.iter().rev().zip(0..).take_while(|(row, distance)| row.number + distance == last.number);
    let is_title = |text: &String| {
        let has_value = text.trim_end_matches(':').contains(|c: char| c.is_numeric() || c == ':' || c == '=');
        !has_value && Words::new(text).each().count() <= LONGEST_TITLE
    };
    let mut lone_cells = unbroken.filter(|(row, _)| row.filled().count() == 1).map(|(row, _)| row.sentence());
    lone_cells.find(is_title).is_some_and(|title| Words::new(&title).names_part_of_rig())
}

/// Whether the row is in a small table whose first heading names a part of the rig.
fn is_in_rig_table(rows: &[Row], index: usize) -> bool {
    let mut head = rows[..index].iter().rev().take(2).take_while(|row| row.data() == 0);
    head.any(|row| row.words() & rows[index].data() != 0 && Words::new(row.cell(0).text).names_part_of_rig())
}

/// As in “Length: 150 mm (spindle)”.
fn has_strange_remark(sentence: &str) -> bool {
    let remark = sentence.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    remark.is_some_and(|(_, remark)| Words::new(remark).has_strange_word())
}

fn size<'a>(statement: &Statement, row: Row<'a>, is_about_rig: bool) -> Option<StatedSize<'a>> {
    let Some(Meaning::Is(role @ (Role::Length | Role::Width | Role::Area))) = statement.meaning else { return None };
    let quantity = &statement.quantity;
    let value = quantity.value * quantity.unit.clone().or_else(|| evident_unit(role, quantity.value))?.factor;
    let least = if role == Role::Area { 900.0 } else { 30.0 };
    let words = own_words(&statement.label);
    let is_certain = !words.qualifies_size() && (!is_about_rig || words.names_specimen());
    (value >= least && !words.names_part_of_rig()).then_some(StatedSize { role, value, row, is_certain })
}

/// Drops the pairs that come before the size's own words, as in “Material: clay; length”.
fn own_words(label: &str) -> Words {
    let clauses: Vec<&str> = label.split(':').filter(|clause| !clause.trim().is_empty()).collect();
    let naming = clauses.iter().rposition(|clause| Words::new(clause).names_size()).unwrap_or(0);
    Words::new(&clauses[naming - naming % 2..].join(" "))
}
