//! A beam's spans and characteristic loads.

use super::above::WallAbove;
use super::fields::*;
use crate::calculators::common::cross_section::{CrossSection, H};
use crate::codes::Design;
use crate::codes::reinforced::Support;
use crate::codes::reinforced::stiffness::{self, EFFECTIVE_SPAN};
use crate::input::{Field, Inputs};
use crate::mechanics::beam::{self, Analysis};
use crate::mechanics::patch::Patch;
use crate::sheet::{Expr, Problem, Unit, greatest};

pub struct Span {
    pub clear: Expr,
    pub effective: Expr,
}

pub struct PointLoad {
    /// Which span it is on, from zero.
    pub span: usize,
    /// From the face of the span's left support.
    pub from_face: Expr,
    /// From the left end of the effective span.
    pub at: Expr,
    pub dead: Expr,
    pub imposed: Expr,
}

/// A load on part of a span, even or rising to a peak at its middle.
pub struct Spread {
    pub span: usize,
    /// From the left end of the effective span, as is its centre.
    pub range: (f64, f64),
    pub is_triangle: bool,
    pub centre: Expr,
    /// In all, in kN.
    pub dead: Expr,
    pub imposed: Expr,
}

pub struct Member {
    pub support: Support,
    pub spans: Vec<Span>,
    /// The longest effective span.
    pub span_eff: Expr,
    pub dead: Expr,
    pub imposed: Expr,
    pub points: Vec<PointLoad>,
    /// Those that were entered come first, and then those from the wall above.
    pub spreads: Vec<Spread>,
    pub above: Option<WallAbove>,
    /// Twice the distance from the face of a support to its reaction, in metres.
    pub allowance: Expr,
}

/// Multipliers of the dead and the imposed load on one span.
#[derive(Clone, Copy)]
pub struct Intensity {
    pub dead: f64,
    pub imposed: f64,
}

pub const DEAD_ALONE: Intensity = Intensity { dead: 1.0, imposed: 0.0 };

impl Spread {
    fn patches(&self, total: f64) -> Vec<Patch> {
        let ((from, to), middle) = (self.range, self.centre.value());
        match self.is_triangle {
            true => vec![
                Patch::with_total(total / 2.0, (from, middle), 1.0),
                Patch::with_total(total / 2.0, (middle, to), -1.0),
            ],
            false => vec![Patch::with_total(total, self.range, 0.0)],
        }
    }
}

/// Which spans carry their full load.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pattern {
    All,
    Odd,
    Even,
    /// The two spans beside this support, counted from zero, and alternate ones beyond.
    Beside(usize),
    /// All the others.
    AwayFrom(usize),
}

impl Pattern {
    pub fn loads(self, span: usize) -> bool {
        match self {
            Self::All => true,
            Self::Odd | Self::Even => (self == Self::Odd) == span.is_multiple_of(2),
            Self::Beside(support) => if span < support { support - 1 - span } else { span - support }.is_multiple_of(2),
            Self::AwayFrom(support) => !Self::Beside(support).loads(span),
        }
    }

    /// Whether the codes list it. The others matter too, since any imposed load may be absent.
    pub fn is_listed(self) -> bool {
        matches!(self, Self::All | Self::Odd | Self::Even)
    }

    pub fn words(self) -> String {
        match self {
            Self::All => "all spans loaded".to_owned(),
            Self::Odd => "odd spans loaded".to_owned(),
            Self::Even => "even spans loaded".to_owned(),
            Self::Beside(support) => format!("both spans at support {} loaded", support + 1),
            Self::AwayFrom(support) => format!("both spans at support {} unloaded", support + 1),
        }
    }
}

impl Member {
    /// `d` is the greatest effective depth, which gives the longest effective spans.
    pub fn read(design: &mut Design, shape: &CrossSection, d: &Expr) -> Result<Self, Problem> {
        design.sheet.part("Spans and loads");
        let inputs = design.inputs;
        let support = read_support(design);
        let allowance = stiffness::support_allowance(&inputs.number(&BEARING), d);
        let (spans, span_eff) = read_spans(design, support, &allowance);
        let points = read_points(design, &spans, &allowance)?;
        let mut spreads = read_patches(design, &spans, &allowance)?;
        let (mut dead, mut imposed) = (dead_load(design, shape)?, inputs.number(&QK));
        let above = WallAbove::read(design, support, &spans[0].clear)?;
        if above.is_some() && dead.value() < 1e-6 {
            return Err(GK.problem("Enter the lintel's own weight here, or give its unit weight."));
        }
        spreads.extend(above.iter().flat_map(|wall| wall.spreads(design, &spans[0])));
        if let Some(wall) = above.as_ref().filter(|wall| wall.triangle.is_none()) {
            let [its_dead, its_imposed] = wall.whole();
            let step = design.sheet.step("gk_wall", "g_k,w", Unit::KnPerM, "Dead load with the whole wall above");
            dead = step.equals(dead + its_dead);
            if its_imposed.value() > 0.0 {
                let step = design.sheet.step("qk_wall", "q_k,w", Unit::KnPerM, "Imposed load with the floor above");
                imposed = step.equals(imposed + its_imposed);
            }
        }
        let forces = points.iter().flat_map(|load| [&load.dead, &load.imposed]);
        let forces = forces.chain(spreads.iter().flat_map(|load| [&load.dead, &load.imposed]));
        if forces.chain([&dead, &imposed]).all(|load| load.value() < 1e-6) {
            return Err(GK.problem("The beam carries no load. Enter at least its own weight."));
        }
        Ok(Self { support, spans, span_eff, dead, imposed, points, spreads, above, allowance })
    }

    pub fn has_only_uniform_load(&self) -> bool {
        self.points.is_empty() && self.spreads.is_empty()
    }

    /// Between them, these give the extremes of every moment, shear and reaction.
    pub fn patterns(&self) -> Vec<Pattern> {
        if self.support != Support::Continuous {
            return vec![Pattern::All];
        }
        let about_supports =
            (1..self.spans.len()).flat_map(|support| [Pattern::Beside(support), Pattern::AwayFrom(support)]);
        [Pattern::All, Pattern::Odd, Pattern::Even].into_iter().chain(about_supports).collect()
    }

    pub fn analyse(&self, pattern: Pattern, full: Intensity, least: Intensity) -> Analysis {
        let load_span = |(index, span): (usize, &Span)| {
            let Intensity { dead, imposed } = if pattern.loads(index) { full } else { least };
            let combine = |g: &Expr, q: &Expr| dead * g.value() + imposed * q.value();
            let points = self.points.iter().filter(|load| load.span == index);
            beam::Span {
                length: span.effective.value(),
                uniform: combine(&self.dead, &self.imposed),
                points: points
                    .map(|load| beam::PointLoad { at: load.at.value(), force: combine(&load.dead, &load.imposed) })
                    .collect(),
                patches: (self.spreads.iter().filter(|load| load.span == index))
                    .flat_map(|load| load.patches(combine(&load.dead, &load.imposed)))
                    .collect(),
            }
        };
        let mut spans: Vec<beam::Span> = self.spans.iter().enumerate().map(load_span).collect();
        if self.support == Support::Cantilever { beam::cantilever(spans.remove(0)) } else { beam::continuous(spans) }
    }

    /// Where a span starts, along the effective spans.
    pub fn start_of(&self, span: usize) -> f64 {
        self.spans[..span].iter().map(|span| span.effective.value()).sum()
    }

    pub fn length(&self) -> f64 {
        self.start_of(self.spans.len())
    }
}

fn read_support(design: &Design) -> Support {
    design.inputs.choice(&SUPPORT).unwrap_or(Support::Simple)
}

fn read_spans(design: &mut Design, support: Support, allowance: &Expr) -> (Vec<Span>, Expr) {
    const WHY: &str =
        "The reaction acts at the middle of the support, or half the effective depth in if that is nearer.";
    let allowance = if support == Support::Cantilever { allowance / 2.0 } else { allowance.clone() };
    let mut spans = Vec::new();
    for (index, row) in design.inputs.rows(&SPANS).iter().enumerate() {
        let clear = row.number(&CLEAR_SPAN);
        let (key, symbol) = match support {
            Support::Continuous => (format!("span_eff_{}", index + 1), format!("l_{}", index + 1)),
            _ => ("span_eff".to_owned(), "l".to_owned()),
        };
        let step = design.step(EFFECTIVE_SPAN, &key, &symbol, Unit::M, "Effective span");
        let effective = step.why(if index == 0 { WHY } else { "" }).equals(&clear + &allowance);
        spans.push(Span { clear, effective });
    }
    let mut longest = greatest(spans.iter().map(|span| span.effective.clone()));
    if support == Support::Continuous {
        let step = design.sheet.step("span_eff", "l", Unit::M, "Longest effective span");
        longest = step.why("It sets the span/depth ratio.").equals(longest);
    }
    (spans, longest)
}

/// The span that a row of a table of loads is on. `column` holds the distance that must lie within it.
fn span_of(table: &Field, row: &Inputs, spans: &[Span], (column, reach): (usize, &Expr)) -> Result<usize, Problem> {
    let (index, span) = (row.row_index(), row.value(&ON_SPAN).map_or(0, |number| number as usize - 1));
    let no_such_span = || table.cell_problem(index, column + 3, &format!("The beam has {} spans.", spans.len()));
    let clear = spans.get(span).ok_or_else(no_such_span)?.clear.value();
    if reach.value() > clear {
        let message = format!("This is off the span, which is {} long.", Unit::M.show(clear));
        return Err(table.cell_problem(index, column, &message));
    }
    Ok(span)
}

fn read_patches(design: &mut Design, spans: &[Span], allowance: &Expr) -> Result<Vec<Spread>, Problem> {
    let mut spreads = Vec::new();
    for (number, row) in (1..).zip(design.inputs.rows(&PATCHES)) {
        let (from, to) = (row.number(&FROM), row.number(&TO));
        let span = span_of(&PATCHES, row, spans, (1, &to))?;
        if to.value() <= from.value() {
            return Err(PATCHES.cell_problem(number - 1, 1, "The load must end beyond where it starts."));
        }
        let (key, symbol) = (format!("patch_at_{number}"), format!("c_{number}"));
        let step = design.sheet.step(&key, &symbol, Unit::M, "Middle of a part-length load");
        let centre = step.equals((&from + &to + allowance) / 2.0);
        let [dead, imposed] = [&PART_DEAD, &PART_IMPOSED].map(|field| row.number(field) * (&to - &from));
        let range = (from.value() + allowance.value() / 2.0, to.value() + allowance.value() / 2.0);
        spreads.push(Spread { span, range, is_triangle: false, centre, dead, imposed });
    }
    Ok(spreads)
}

fn read_points(design: &mut Design, spans: &[Span], allowance: &Expr) -> Result<Vec<PointLoad>, Problem> {
    let mut points = Vec::new();
    for (index, row) in design.inputs.rows(&POINTS).iter().enumerate() {
        let from_face = row.number(&POSITION);
        let span = span_of(&POINTS, row, spans, (0, &from_face))?;
        let at = design
            .sheet
            .step(&format!("point_at_{}", index + 1), &format!("a_{}", index + 1), Unit::M, "Position of a point load")
            .why(if index == 0 { "Measured from where the effective span begins." } else { "" })
            .equals(&from_face + allowance / 2.0);
        points.push(PointLoad { span, from_face, at, dead: row.number(&DEAD), imposed: row.number(&IMPOSED) });
    }
    Ok(points)
}

fn dead_load(design: &mut Design, shape: &CrossSection) -> Result<Expr, Problem> {
    let gk = design.inputs.number(&GK);
    let Some(density) = design.inputs.optional(&DENSITY) else {
        design.sheet.assume("The dead load includes the beam's own weight.");
        return Ok(gk);
    };
    let h = shape.h.as_ref().ok_or_else(|| H.needed("Enter the overall depth, which the beam's own weight needs."))?;
    let step = design.sheet.step("gk_total", "g_k,tot", Unit::KnPerM, "Dead load with self-weight");
    Ok(step.why("The unit weight times the area of the section.").equals(gk + (density * shape.area(h)).e(-6)))
}
