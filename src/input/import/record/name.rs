//! The name that a record gives its specimen: “Specimen: T5”, “Sample ID;T5” or “Probe T5”.

use crate::input::import::Role;
use crate::input::import::delimited::Separator;
use crate::input::import::grid::Row;
use crate::input::import::heading::Label;
use crate::input::import::qualifiers::SPECIMEN;
use crate::input::import::values::{self, DecimalMark};
use crate::input::import::vocabulary::{Meaning, Words};

/// What may stand beside the word for a specimen, or be run together with it, in the label of its name.
const NAMING: &str = "id identifier identification name label mark ref reference code number no nr n designation \
    bezeichnung kennung nummer nom numero nombre nome codigo codice nazwa numer oznaczenie test of the de du del della do da l";

struct Candidate {
    name: String,
    row: usize,
    /// Whether the label says “name” or the like, since a bare “Specimen” may be followed by a description.
    is_called_name: bool,
}

/// The one name that `rows` give, with the number of its row.
pub fn stated(rows: &[Row], separator: Option<Separator>) -> Option<(String, usize)> {
    let mut candidates: Vec<Candidate> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let below = below_heading(*row, &rows[index + 1..]);
        candidates.extend(below.or_else(|| beside_label(*row, separator)));
    }
    let preferences: [fn(&Candidate) -> bool; 3] = [
        |candidate| has_digit(&candidate.name),
        // A bare number may only count the tests.
        |candidate| candidate.name.contains(char::is_alphabetic),
        |candidate| candidate.is_called_name,
    ];
    for is_better in preferences {
        if candidates.iter().any(is_better) {
            candidates.retain(is_better);
        }
    }
    let first = candidates.first()?;
    candidates.iter().all(|other| other.name == first.name).then(|| (first.name.clone(), first.row))
}

fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether the words ask for a specimen's name, and for nothing else about it, such as its type or its sample rate.
fn is_label(text: &str) -> bool {
    let is_naming = |word: &str| NAMING.split_whitespace().any(|naming| naming == word);
    let is_specimen = |word: &str| {
        let mut endings = SPECIMEN.split_whitespace().filter_map(|noun| word.strip_prefix(noun));
        endings.any(|ending| ending.is_empty() || is_naming(ending))
    };
    let words = Words::new(text);
    words.each().any(is_specimen) && words.each().all(|word| is_specimen(word) || is_naming(word))
}

fn candidate(label: &str, name: &str, row: Row) -> Option<Candidate> {
    let name = name.trim().trim_matches('"');
    let is_measurement = name.contains(' ') && DecimalMark::Point.read(name).is_some();
    let is_called_name = Words::new(label).each().any(|word| !SPECIMEN.split_whitespace().any(|noun| noun == word));
    (!values::is_placeholder(name) && !is_measurement).then(|| Candidate {
        name: name.to_owned(),
        row: row.number,
        is_called_name,
    })
}

/// Whether the text is itself a label, such as “Operator” or “Length (mm)”.
fn is_other_label(text: &str) -> bool {
    let label = Label::new(text, false);
    let has_meaning = label.meaning().is_some_and(|meaning| meaning != Meaning::Is(Role::Name) || !has_digit(text));
    text.len() > 2 && (has_meaning || !label.units.is_empty())
}

/// In a small table of one specimen, the name is under its heading.
fn below_heading(head: Row, below: &[Row]) -> Option<Candidate> {
    let column = head.cells().position(|cell| is_label(cell.text) && !cell.text.ends_with(':'))?;
    if head.filled().count() < 2 || head.data() != 0 || has_digit(head.cell(column + 1).text) {
        return None;
    }
    // A row of units may come between.
    let place = below.iter().take(2).position(|row| !values::is_placeholder(row.cell(column).text))?;
    let row = below[place];
    let name = row.cell(column).text;
    let is_only_row = below.get(place + 1).is_none_or(|next| next.data() != row.data() || row.data() == 0);
    candidate(head.cell(column).text, name, row).filter(|_| is_only_row && has_digit(name) && !is_other_label(name))
}

fn beside_label(row: Row, separator: Option<Separator>) -> Option<Candidate> {
    let divider = if separator == Some(Separator::Spaces) { " " } else { "\t" };
    let line =
        row.filled().map(|cell| cell.text).collect::<Vec<_>>().join(divider).replace("  ", "\t").replace(", ", "\t");
    // Each field keeps the mark that ends it, which tells a label from a value.
    let fields = line.split_inclusive(['\t', ';', ':', '=']).map(|field| field.trim().trim_end_matches(';'));
    let fields: Vec<&str> = fields.filter(|field| !field.is_empty()).collect();
    let is_marked = |field: &str| field.ends_with([':', '=']);
    fields.iter().enumerate().find_map(|(place, field)| {
        if !is_label(field) {
            let (label, name) = field.rsplit_once(' ')?;
            return candidate(label, name.trim_end_matches(':'), row).filter(|_| is_label(label) && has_digit(name));
        }
        let name = fields[place + 1..].iter().copied().find(|field| ![":", "="].contains(field))?;
        let is_value = is_marked(field) || (!is_other_label(name) && (has_digit(name) || row.filled().count() == 2));
        candidate(field, name, row).filter(|_| is_value && !is_marked(name))
    })
}
