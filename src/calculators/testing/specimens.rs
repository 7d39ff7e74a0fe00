//! The table of specimens, which triplets and prisms share.

use crate::codes::shear_test;
use crate::input::import::MOST_SPECIMENS;
use crate::input::{Choice, Field, Inputs, Kind, Menu, Table, options};
use crate::sheet::ProblemKind::Needed;
use crate::sheet::number::{ALL_DIGITS, Rounded};
use crate::sheet::{Expr, Problem, Unit};

options! {
    pub enum Procedure {
        A => Choice::new("A", "A: precompressed"),
        B => Choice::new("B", "B: not compressed"),
    }
}

pub static PROCEDURE: Menu<Procedure> = Menu::new("procedure", "Procedure");

pub const LENGTH: Field = Field::number("length", "l_s", "Length", Unit::Mm, (30.0, 2000.0)).optional("");
pub const WIDTH: Field = Field::number("width", "w", "Width", Unit::Mm, (30.0, 1000.0)).optional("");
pub const AREA: Field = Field::number("area", "A", "Area", Unit::Mm2, (900.0, 2_000_000.0)).optional("");
pub const NAME: Field = Field::text("id", "Name");
const LOAD: Field = Field::number("load", "F_max", "Max load", Unit::Kn, (0.0, 1000.0));
const PRECOMPRESSION: Field = Field::number("precompression", "F_p", "Precompression", Unit::Kn, (0.0, 500.0)).or("0");
const RATE: Field = Field::number("rate", "r", "Rate", Unit::KnPerMinute, (0.01, 1000.0)).optional("");
const DRIFT: Field = Field::number("drift", "ΔF_p", "Drift", Unit::Percent, (-100.0, 100.0)).optional("");

/// A triplet from the front, with a crack along this path.
macro_rules! cracked {
    ($path:literal) => {
        concat!(
            r#"<path class="infill" d="M4 6h52v48H4z"/><path class="masonry fine" d="M4 6h14v48H4zM24 6h12v48H24zM42 6h14v48H42z"/>"#,
            r#"<path class="crack" d=""#, $path, r#""/>"#
        )
    };
}

options! {
    pub enum Mode {
        Bond => Choice::new("A1", "Bond").read_by_label().sketched(cracked!("M18 4v52")),
        Mortar => Choice::new("A2", "Mortar").read_by_label().sketched(cracked!("M20 6l3 8-3 8 3 8-3 8 3 8-2 8")),
        UnitSheared => Choice::new("A3", "Unit sheared").read_by_label().sketched(cracked!("M30 6l-1 12 2 10-2 12 1 14")),
        UnitCrushed => Choice::new("A4", "Unit crushed")
            .read_by_label()
            .sketched(cracked!("M27 6l2 10 5 8m-5-8-3 9M8 54l3-12 5-7m-5 7-5-6M52 54l-3-13")),
    }
}

const MODE: Menu<Mode> = Menu::new("mode", "Mode");

pub static TRIPLETS: Field = Field::table(
    "specimen",
    "Specimens",
    &Table::new("Row", &[LENGTH, WIDTH, LOAD, PRECOMPRESSION, MODE.field, NAME, AREA, RATE, DRIFT], |_| {
        (0, MOST_SPECIMENS)
    })
    .in_grid(&[5, 0, 1, 2, 3, 4, 6, 7, 8]),
)
.help("Area may stand in for length and width. Rate, and the drift of the precompression, are optional.");

/// What every specimen has.
pub struct Size {
    pub row: usize,
    pub name: String,
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub area: Expr,
}

impl Size {
    pub fn read(table: &Field, row: &Inputs) -> Result<Self, Problem> {
        let problem = |column: &Field, message: &str| {
            let index = if let Kind::Table(layout) = table.kind { layout.column(column.key) } else { None };
            table.cell_problem(row.row_index(), index.unwrap_or(0), message)
        };
        let area = match (row.optional(&LENGTH), row.optional(&WIDTH), row.optional(&AREA)) {
            (Some(length), Some(width), Some(area))
                if (length.value() * width.value() / area.value() - 1.0).abs() > 0.01 =>
            {
                return Err(problem(&AREA, "This is not the length times the width. Give one or the other."));
            }
            (_, _, Some(area)) => area,
            (Some(length), Some(width), None) => length * width,
            (None, ..) => return Err(problem(&LENGTH, "Enter the length and width, or the area.").of_kind(Needed)),
            (_, None, _) => return Err(problem(&WIDTH, "Enter the width.").of_kind(Needed)),
        };
        let name = Some(row.text(&NAME)).filter(|name| !name.is_empty());
        let name = name.map_or_else(|| (row.row_index() + 1).to_string(), str::to_owned);
        Ok(Self { row: row.row_index(), name, length: row.value(&LENGTH), width: row.value(&WIDTH), area })
    }

    /// Length, width and area, for a table.
    pub fn texts(&self) -> [String; 3] {
        [as_recorded(self.length), as_recorded(self.width), as_recorded(Some(self.area.value()))]
    }
}

pub fn as_recorded(value: Option<f64>) -> String {
    value.map(|value| Rounded::new(value, ALL_DIGITS).value().to_string()).unwrap_or_default()
}

pub struct Triplet {
    pub size: Size,
    pub load: f64,
    pub force: f64,
    pub mode: Mode,
    pub strength: Expr,
    pub precompression: Expr,
    /// In N/mm² a minute.
    pub rate: Option<f64>,
    pub drift: Option<f64>,
}

impl Triplet {
    pub fn read(row: &Inputs, is_precompressed: bool) -> Result<Self, Problem> {
        let size = Size::read(&TRIPLETS, row)?;
        let (load, force) = (row.number(&LOAD), row.number(&PRECOMPRESSION));
        if force.value() > 0.0 && !is_precompressed {
            return Err(TRIPLETS.cell_problem(size.row, 3, "Procedure B has no precompression. Choose A, or enter 0."));
        }

        Ok(Self {
            mode: row.choice(&MODE).unwrap_or(Mode::UnitCrushed),
            strength: shear_test::shear_strength(&load, &size.area),
            precompression: shear_test::precompression_stress(&force, &size.area),
            rate: row.value(&RATE).map(|rate| 1000.0 * rate / (2.0 * size.area.value())),
            drift: row.value(&DRIFT),
            load: load.value(),
            force: force.value(),
            size,
        })
    }

    /// A failure in a unit shows only that the joint was at least that strong.
    pub fn is_valid(&self) -> bool {
        match self.mode {
            Mode::Bond | Mode::Mortar => true,
            Mode::UnitSheared | Mode::UnitCrushed => false,
        }
    }
}
