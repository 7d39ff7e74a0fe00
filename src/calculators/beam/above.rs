//! The wall above a lintel and the floor on it: a triangle where the wall can arch, and otherwise all of it.

use super::fields::*;
use super::member::{Span, Spread};
use crate::codes::Design;
use crate::codes::lintel::{self, ARCHING};
use crate::codes::reinforced::Support;
use crate::input::YesNo;
use crate::sheet::{Expr, Problem, ResultTable, Tone, Unit};

pub struct WallAbove {
    pub height: Expr,
    weight: Expr,
    pub floor: Option<Floor>,
    /// The base of the load triangle, if the wall arches.
    pub triangle: Option<Expr>,
}

pub struct Floor {
    pub level: Expr,
    pub dead: Expr,
    pub imposed: Expr,
}

impl WallAbove {
    pub fn read(design: &mut Design, support: Support, clear: &Expr) -> Result<Option<Self>, Problem> {
        let inputs = design.inputs;
        let Some(height) = inputs.optional(&WALL_HEIGHT) else { return Ok(None) };
        let floor = inputs.optional(&FLOOR_LEVEL).map(|level| Floor {
            level,
            dead: inputs.number(&FLOOR_GK),
            imposed: inputs.number(&FLOOR_QK),
        });
        if floor.as_ref().is_some_and(|floor| floor.level.value() > height.value()) {
            return Err(FLOOR_LEVEL.problem("This is above the top of the wall."));
        }
        let triangle = can_arch(design, support, clear.value(), height.value()).then(|| {
            design.sheet.assume("The wall above is bonded, and the lintel is propped until its mortar has hardened.");
            let step = design.sheet.step("triangle_base", "L_t", Unit::M, "Base of the load triangle").by(ARCHING);
            step.why("The wall outside a 45° triangle arches onto the masonry beside the opening.")
                .equals(lintel::triangle_base(clear))
        });
        Ok(Some(Self { height, weight: inputs.number(&WALL_WEIGHT), floor, triangle }))
    }

    /// The dead and the imposed line load of the whole wall, with its floor.
    pub fn whole(&self) -> [Expr; 2] {
        let own = &self.weight * &self.height;
        match &self.floor {
            Some(floor) => [own + &floor.dead, floor.imposed.clone()],
            None => [own, 0.0.into()],
        }
    }

    /// What an arching wall puts on the lintel. Any of it beyond the effective span is brought within.
    pub fn spreads(&self, design: &mut Design, span: &Span) -> Vec<Spread> {
        let Some(base) = &self.triangle else { return Vec::new() };
        let (middle, half) = (&span.effective / 2.0, base.value().min(span.effective.value()) / 2.0);
        let spread = |is_triangle: bool, dead: Expr, imposed: Expr| Spread {
            span: 0,
            range: (middle.value() - half, middle.value() + half),
            is_triangle,
            centre: middle.clone(),
            dead,
            imposed,
        };
        let step = design.sheet.step("g_triangle", "G_t", Unit::Kn, "Weight of the triangle").by(ARCHING);
        let mut spreads = vec![spread(true, step.equals(&self.weight * base.squared() / 4.0), 0.0.into())];
        if let Some(Floor { level, dead, imposed }) = &self.floor {
            let step = design.sheet.step("floor_length", "L_f", Unit::M, "Length of floor that loads the lintel");
            let length = step
                .by(ARCHING)
                .why("All within the triangle, and half of that between it and a 60° one. It spreads over the whole base.")
                .equals(lintel::loaded_length(base, level));
            spreads.extend((length.value() > 0.0).then(|| spread(false, dead * &length, imposed * &length)));
        }
        spreads
    }
}

/// Tabulates the conditions for arching. One that is not met is no failure: the lintel then carries the whole wall.
fn can_arch(design: &mut Design, support: Support, clear: f64, height: f64) -> bool {
    if support != Support::Simple {
        design.sheet.assume("Arching is counted only over a simple span, so the beam carries the whole wall above.");
        return false;
    }
    let (inputs, side) = (design.inputs, design.inputs.number(&SIDE).value());
    let longest = lintel::longest_span(inputs.is(&SINGLE_STOREY, YesNo::Yes));
    let (lowest, narrowest) = (lintel::least_height(clear), lintel::least_abutment(clear));
    let is_broken = inputs.is(&OPENING_ABOVE, YesNo::Yes);
    let length = |name: &'static str, found: f64, words: &str, limit: f64, spare: f64| {
        (name, Unit::M.show(found), format!("{words} {}", Unit::M.show(limit)), spare > -1e-9)
    };
    let conditions = [
        length("Clear span", clear, "at most", longest, longest - clear),
        length("Height of wall above", height, "at least", lowest, height - lowest),
        length("Masonry on each side", side, "at least", narrowest, side - narrowest),
        ("Opening or joint above", if is_broken { "yes" } else { "none" }.to_owned(), "none".to_owned(), !is_broken),
    ];
    let arches = conditions.iter().all(|condition| condition.3);
    let headings = ["Condition", "Here", "Needed", "Met"];
    let mut table = ResultTable { leads: true, ..ResultTable::new("Can the wall arch?", &headings) };
    for (name, found, needed, is_met) in &conditions {
        table.push(
            if *is_met { Tone::Plain } else { Tone::Strong },
            &[name, found, needed, if *is_met { "yes" } else { "no" }],
        );
    }
    design.sheet.tables.push(table);
    design.sheet.summary = match conditions.iter().find(|condition| !condition.3) {
        None => "The wall arches, so the lintel carries only a triangle of it.".to_owned(),
        Some((name, ..)) => {
            format!("The wall cannot arch ({}), so the lintel carries all of it.", name.to_ascii_lowercase())
        }
    };
    arches
}
