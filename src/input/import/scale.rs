//! How a column's cells become numbers: its unit and its decimal mark.

use super::delimited::Separator;
use super::dialogue::{Dialogue, Topic, options};
use super::grid::Cell;
use super::role::Subject;
use super::statements::evident_unit;
use super::survey::Column;
use super::units::{FileUnit, Measure};
use super::values::{DecimalMark, MarkEvidence, Quantity, plain};
use super::{Role, Source};

const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];

#[derive(Clone)]
pub struct Scale {
    pub column: usize,
    /// Absent for text, for a clock, and while it is being asked for.
    pub unit: Option<FileUnit>,
    /// Whether `unit` holds even for a cell that has its own.
    is_imposed: bool,
    pub mark: DecimalMark,
}

impl Scale {
    pub fn read(&self, cell: Cell) -> Option<Quantity> {
        cell.quantity(self.mark).map(|quantity| self.complete(quantity))
    }

    pub fn complete(&self, Quantity { value, unit }: Quantity) -> Quantity {
        Quantity { value, unit: unit.filter(|_| !self.is_imposed).or_else(|| self.unit.clone()) }
    }
}

/// What a whole table shows of its decimal mark.
pub struct Marks {
    /// By the user, or by the file's own header.
    declared: Option<DecimalMark>,
    shown: Option<DecimalMark>,
    /// Commas between cells leave only the point for decimals, though not the comma for thousands.
    has_bare_points: bool,
}

impl Marks {
    pub fn new(source: &Source, columns: &[Column], dialogue: &mut Dialogue) -> Self {
        let is_measured = |column: &&Column| !column.heading.is(Role::Name) && !column.heading.is(Role::Mode);
        let all = columns.iter().filter(is_measured).fold(MarkEvidence::default(), |all, column| all.and(column.marks));
        let answered = dialogue.chosen(&Self::topic(None)).map(|index| MARKS[index]);
        if all.two_faced.is_none() && answered.zip(all.mark()).is_some_and(|(answered, shown)| answered != shown) {
            dialogue.reject("decimal", "every number in the table has the other mark", Vec::new());
        }
        let has_bare_points = source.separator == Some(Separator::Mark(b',')) && !all.is_mixed();
        let marks = Self { declared: answered.or(source.decimal), shown: all.mark(), has_bare_points };
        if let Some((example, mark)) = all.two_faced.zip(marks.known()) {
            dialogue.propose(Self::topic(Some(example)), usize::from(mark == DecimalMark::Comma));
        }
        marks
    }

    pub fn known(&self) -> Option<DecimalMark> {
        self.declared.or(self.shown)
    }

    fn topic(example: Option<&str>) -> Topic {
        let option = |(name, mark): (&str, DecimalMark)| match example.and_then(|text| Some((text, mark.read(text)?))) {
            Some((text, quantity)) => {
                (name.to_owned(), format!("{text} is {} (a decimal {name})", plain(quantity.value)))
            }
            None => (name.to_owned(), name.to_owned()),
        };
        Topic::setting("decimal", "Decimal mark", ["point", "comma"].into_iter().zip(MARKS).map(option).collect())
    }

    pub fn ask(example: &str, dialogue: &mut Dialogue) -> DecimalMark {
        let order = if example.contains(',') { [1, 0] } else { [0, 1] };
        let message = format!("“{example}” can be read two ways. Which is meant?");
        MARKS[dialogue.ask_among(Self::topic(Some(example)), &order, &message)]
    }

    fn of(&self, column: &Column, dialogue: &mut Dialogue) -> DecimalMark {
        let shown = column.marks.mark().or(self.shown.filter(|_| !column.marks.is_mixed()));
        match (self.declared.or(shown), column.marks.two_faced) {
            (Some(mark), _) => mark,
            (None, Some(example)) if example.contains(',') || !self.has_bare_points => Self::ask(example, dialogue),
            (None, _) => DecimalMark::Point,
        }
    }
}

pub fn scale(role: Role, column: &Column, subject: Subject, marks: &Marks, dialogue: &mut Dialogue) -> Scale {
    let mut scale = Scale { column: column.index, unit: None, is_imposed: false, mark: DecimalMark::Point };
    if role.measures().is_empty() || column.is_clock() {
        return scale;
    }
    scale.mark = marks.of(column, dialogue);
    let key = format!("{}_unit", subject.key(role));
    let answered = answered_unit(role, &key, dialogue);
    scale.is_imposed = answered.is_some() && !column.has_bare_numbers;
    let headed = column.heading.unit.clone().filter(|_| column.suits(role));
    let evident =
        || evident_unit(role, column.typical()?).filter(|_| !column.heading.is_unit_unclear && column.unit().is_none());
    scale.unit = match answered.or(headed).or_else(evident) {
        unit if role == Role::Drift => Some(drift_unit(column, unit.is_some(), dialogue)),
        None if column.has_bare_numbers => {
            let message = format!(
                "{} gives no unit that is known for the {}. Which is it in?",
                column.title(),
                subject.name(role)
            );
            dialogue.raise(&key, &message, unit_options(role));
            None
        }
        unit => unit.or_else(|| column.own_unit.clone()),
    };
    scale
}

pub fn answered_unit(role: Role, key: &str, dialogue: &mut Dialogue) -> Option<FileUnit> {
    let unit = FileUnit::parse(dialogue.answer(key)?).filter(|unit| role.measures().contains(&unit.measure));
    if unit.is_none() {
        dialogue.reject(key, &format!("that is not a unit for the {}", role.name()), unit_options(role));
    }
    unit
}

pub fn unit_options(role: Role) -> Vec<(String, String)> {
    let measures = if role == Role::Load { &[Measure::Force] } else { role.measures() };
    FileUnit::offered(measures).into_iter().map(|unit| (unit.name.clone(), unit.name)).collect()
}

/// A cell with a per cent sign is never in doubt. A bare 0.04 may be 4% that has lost its format.
fn drift_unit(column: &Column, is_headed: bool, dialogue: &mut Dialogue) -> FileUnit {
    let greatest_fraction = if is_headed { 0.2 } else { 1.0 };
    let typical = column.typical().unwrap_or(0.0);
    let [as_is, scaled] = [typical, 100.0 * typical].map(|value| format!("{}%", plain(value)));
    let topic = Topic::new("drift_scale", options(&[("percent", &as_is), ("fraction", &scaled)]));
    let is_mixed = column.own_unit.is_some();
    let chosen = match column.has_bare_numbers && (column.peak() <= greatest_fraction || is_mixed && !is_headed) {
        true => dialogue.ask(topic, &format!("A drift is given as {}. Which does it mean?", plain(typical))),
        false => dialogue.propose(topic, 0),
    };
    let fraction = FileUnit { name: "fractions".to_owned(), measure: Measure::Share, factor: 100.0 };
    if chosen == 1 { fraction } else { FileUnit::named("%") }
}
