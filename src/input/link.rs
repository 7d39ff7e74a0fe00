//! Version 1 links: `#/v1/beam?sum=…&key=value`. The format is specified in docs/links.md.

use super::marks::{self, EXAMPLE_KEY, NEEDED_KEY};
use super::mend::mend;
use super::{Cell, Field, Form, Kind, Need, Table, number};
use crate::sheet::Problem;

pub const LONGEST_LINK: usize = 64_000;
/// A file may hold a longer link, such as one with the most specimens allowed.
pub const LARGEST_FILE: usize = 2_000_000;
const VERSION: &str = "v1";
pub const SUM_KEY: &str = "sum";
pub const RECORD_KEY: &str = "gave";
/// Enough to act on, however many faults a link has.
const MOST_PROBLEMS: usize = 10;

type Pairs = Vec<(String, String)>;

/// A link taken apart, before its keys are matched to a calculator's fields.
pub struct Link {
    pub calculator: String,
    pairs: Pairs,
    sums: Vec<String>,
    pub record: Option<String>,
}

/// What a link put into a form.
#[derive(Default)]
pub struct Contents {
    pub form: Form,
    /// Faults of the link itself, as opposed to bad values, which stay in the form.
    pub problems: Vec<Problem>,
    /// Keys that the calculator knows but that do not apply to the link's other choices.
    pub unused: Vec<&'static str>,
}

impl Link {
    /// Reads a whole address or a bare fragment, mended if need be. `None` is the home page.
    pub fn parse(address: &str) -> Result<Option<Self>, Problem> {
        match Self::as_written(address) {
            Ok(Some(link)) if link.is_confirmed() => Ok(Some(link)),
            unconfirmed => mend(address)?.map_or(unconfirmed, |mended| Ok(Some(mended))),
        }
    }

    fn as_written(address: &str) -> Result<Option<Self>, Problem> {
        let address = address.trim();
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment);
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let path = path.trim_matches('/');
        if path.is_empty() && query.is_empty() {
            return Ok(None);
        }
        let (version, calculator) = path.split_once('/').unwrap_or((path, ""));
        match version.strip_prefix('v').and_then(|number| number.parse::<u32>().ok()) {
            Some(2..) => {
                let message = format!("This link is version {version}, which needs a newer Quetta than this one.");
                Err(Problem::new("version", message))
            }
            _ if version != VERSION => Err(Problem::new("link", "This is not a whole Quetta link: they start #/v1/.")),
            _ => Ok(Some(Self::from_query(calculator, query))),
        }
    }

    pub fn from_query(calculator: &str, query: &str) -> Self {
        let (sums, mut pairs): (Pairs, Pairs) =
            form_urlencoded::parse(query.as_bytes()).into_owned().partition(|(key, _)| key == SUM_KEY);
        let record = pairs.iter().position(|(key, _)| key == RECORD_KEY).map(|place| pairs.remove(place).1);
        Self { calculator: calculator.to_owned(), pairs, record, sums: sums.into_iter().map(|(_, sum)| sum).collect() }
    }

    pub fn has_no_inputs(&self) -> bool {
        self.pairs.is_empty() && self.sums.is_empty() && self.record.is_none()
    }

    /// Whether it has a checksum, and is just as it was when that was taken.
    pub fn is_confirmed(&self) -> bool {
        let expected = checksum(&self.calculator, &self.pairs);
        !self.sums.is_empty() && self.sums.iter().all(|sum| *sum == expected)
    }

    pub fn read(&self, fields: &[&'static Field]) -> Contents {
        let mut contents = Contents::default();
        if !self.sums.is_empty() && !self.is_confirmed() {
            let message = "This link was cut short or edited, so its inputs may not be the ones that were sent.";
            contents.problems.push(Problem::new(SUM_KEY, message));
        }
        let (marks, values): (Vec<_>, Vec<_>) = self.pairs.iter().partition(|(key, _)| is_mark(key));
        for (key, value) in values {
            if let Err(message) = contents.put(fields, key, value) {
                contents.problems.push(Problem::new(&excerpt(key), message));
            }
        }
        for field in fields {
            contents.set_switch(field);
        }
        for field in fields {
            contents.note_what_is_hidden(field);
        }
        for (key, names) in marks {
            if let Err(message) = marks::read(fields, &mut contents.form, key, names) {
                contents.problems.push(Problem::new(key, message));
            }
        }
        contents.problems.truncate(MOST_PROBLEMS);
        contents
    }
}

impl Contents {
    fn put(&mut self, fields: &[&'static Field], key: &str, value: &str) -> Result<(), String> {
        let field = fields
            .iter()
            .find(|field| field.key == key && !matches!(field.kind, Kind::Switch(_)))
            .ok_or_else(|| format!("The link has an input, “{}”, that this calculator does not know.", excerpt(key)))?;
        let rows = self.form.rows_mut(field.key);
        match field.kind {
            Kind::Table(table) => {
                let cells = split_cells(value);
                let (found, most) = (cells.len(), table.columns.len());
                // A list's value stays whole, so that "4,5" is never read as 4.
                let texts = if most == 1 && found > 1 { vec![value.to_owned()] } else { cells };
                rows.push(texts.into_iter().map(Cell::given).collect());
                if most > 1 && found > most {
                    return Err(format!("Row {} of “{key}” has {found} values, but takes at most {most}.", rows.len()));
                }
            }
            _ if rows.is_empty() => rows.push(vec![Cell::given(value.to_owned())]),
            _ => return Err(format!("The link gives “{key}” more than once. The first value is shown.")),
        }
        Ok(())
    }

    fn set_switch(&mut self, field: &Field) {
        let Kind::Switch(choices) = field.kind else { return };
        let implied: Vec<(&str, &str)> = choices
            .iter()
            .filter_map(|choice| {
                let key = choice.implied_by.iter().find(|key| !self.form.rows(key).is_empty())?;
                Some((choice.value, *key))
            })
            .collect();
        if let [(_, first), (_, second), ..] = implied[..] {
            self.problems
                .push(Problem::new(second, format!("The link gives both “{first}” and “{second}”. Give one.")));
        }
        if let Some((value, _)) = implied.first() {
            self.form.set_cell(field.key, 0, 0, (*value).to_owned());
        }
    }

    /// Nothing that a link gave may drop out of the calculation unremarked.
    fn note_what_is_hidden(&mut self, field: &Field) {
        let (key, rows) = (field.key, self.form.rows(field.key));
        match field.kind {
            Kind::Switch(_) => {}
            _ if rows.is_empty() => {}
            _ if !(field.applies)(&self.form) => self.unused.push(key),
            Kind::Table(table) => {
                let (_, most) = (table.rows)(&self.form);
                if rows.len() > most {
                    let message = format!("The link gives “{key}” {} times, but {most} is the limit here.", rows.len());
                    self.problems.push(Problem::new(key, message));
                }
                for (index, column) in table.columns.iter().enumerate() {
                    let is_set = |row: usize| column.effective(self.form.cell(key, row, index)) != column.effective("");
                    if !(column.applies)(&self.form) && (0..rows.len()).any(is_set) {
                        let message = format!("“{key}” takes no {} here.", column.label.to_ascii_lowercase());
                        self.problems.push(Problem::new(key, message));
                    }
                }
            }
            _ => {}
        }
    }
}

/// The fragment, from its `#`, that holds everything in the form that applies.
pub fn write(calculator: &str, fields: &[&'static Field], form: &Form) -> String {
    let mut pairs = marks::write(fields, form);
    for field in fields.iter().filter(|field| (field.applies)(form)) {
        let text = form.text(field.key);
        match field.kind {
            Kind::Switch(_) => {}
            Kind::Table(table) => pairs.extend(
                (0..form.row_count(field.key, table))
                    .map(|row| (field.key.to_owned(), join_cells(field.key, table, row, form))),
            ),
            // A blank required field is written, so that the link reopens with the same fields showing.
            _ if text.trim().is_empty() && field.need != Need::Required => {}
            _ => pairs.push((field.key.to_owned(), link_text(field, text))),
        }
    }
    let mut link = format!("#/{VERSION}/{calculator}?{SUM_KEY}={}", checksum(calculator, &pairs));
    for (key, value) in &pairs {
        let encoded: String = form_urlencoded::byte_serialize(value.as_bytes()).collect();
        link.extend(["&", key, "=", &encoded.replace("%2C", ",")]);
    }
    // Mail and chat programs leave trailing punctuation out of a link.
    if let Some(last) = link.chars().last().filter(|last| ".,-_*".contains(*last)) {
        link.pop();
        link.push_str(&format!("%{:02X}", u32::from(last)));
    }
    link
}

fn is_mark(key: &str) -> bool {
    [EXAMPLE_KEY, NEEDED_KEY].contains(&key)
}

/// Whether two links that `write` gave hold the same values, whichever of them are marked.
pub fn have_same_values(one: &str, other: &str) -> bool {
    let is_value = |pair: &&str| !pair.split('=').next().is_some_and(is_mark);
    one.split('&').skip(1).filter(is_value).eq(other.split('&').skip(1).filter(is_value))
}

fn link_text(field: &Field, typed: &str) -> String {
    match field.kind {
        Kind::Number { .. } => number::normalise(typed).unwrap_or_else(|_| typed.trim().to_owned()),
        _ => typed.trim().to_owned(),
    }
}

fn join_cells(key: &str, table: &Table, row: usize, form: &Form) -> String {
    let cell = |(index, column): (usize, &Field)| {
        let text = if (column.applies)(form) { link_text(column, form.cell(key, row, index)) } else { String::new() };
        if text.contains([',', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
    };
    let cells: Vec<String> = table.columns.iter().enumerate().map(cell).collect();
    cells.join(",").trim_end_matches(',').to_owned()
}

/// Splits at commas, except within double quotes.
fn split_cells(row: &str) -> Vec<String> {
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        c == ',' && !is_quoted
    };
    let unquote = |cell: &str| match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\""),
        None => cell.to_owned(),
    };
    row.split(ends_cell).map(unquote).collect()
}

pub static CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

/// Taken over the decoded text, so a program that re-encodes a link does not break it.
pub(super) struct Checksum(crc::Digest<'static, u32>);

impl Checksum {
    pub const LENGTH: usize = 6;

    pub fn new(calculator: &str) -> Self {
        let mut checksum = Self(CRC.digest());
        checksum.add(calculator.as_bytes());
        checksum
    }

    pub fn add(&mut self, bytes: &[u8]) {
        self.0.update(bytes);
    }

    pub fn digits(&self) -> [u8; Self::LENGTH] {
        let crc = self.0.clone().finalize();
        [5, 4, 3, 2, 1, 0].map(|place| b"0123456789abcdefghijklmnopqrstuvwxyz"[(crc / 36u32.pow(place) % 36) as usize])
    }
}

fn checksum(calculator: &str, pairs: &Pairs) -> String {
    let mut checksum = Checksum::new(calculator);
    pairs.iter().flat_map(|(key, value)| ["\n", key, "=", value]).for_each(|part| checksum.add(part.as_bytes()));
    checksum.digits().map(char::from).iter().collect()
}

/// Shortens text from a link for quoting in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
