//! Ties along the supports and across a cavity: the force in each, and their greatest spacing.

use super::capacity::{Capacity, Panel};
use super::edges::{self, Reach};
use super::fields::{CAVITY_TIE, CAVITY_TIE_SPACING, EDGE_TIE, EDGE_TIE_SPACING};
use super::loads::{Loads, UnitEffects};
use crate::codes::Design;
use crate::codes::panel::{self, TIE_ROWS};
use crate::input::Field;
use crate::mechanics::plate::{Opening, Support, WindPath};
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Mend, ResultTable, Scope, Tone, Unit};

/// In mm. Ties cannot be closer than the bed joints.
const ONE_COURSE: f64 = 75.0;

/// Where ties are, and the inputs that describe them.
struct Kind {
    scope: Scope,
    resistance: &'static Field,
    spacing: Option<&'static Field>,
    widest: fn(&mut Design) -> Expr,
}

static AT_EDGES: Kind = Kind {
    scope: Scope::new("edge", "along the supports"),
    resistance: &EDGE_TIE,
    spacing: Some(&EDGE_TIE_SPACING),
    widest: panel::widest_tie_spacing,
};
static IN_CAVITY: Kind = Kind {
    scope: Scope::new("cavity", "across the cavity"),
    resistance: &CAVITY_TIE,
    spacing: Some(&CAVITY_TIE_SPACING),
    widest: panel::widest_tie_spacing,
};
static AT_OPENINGS: Kind = Kind {
    scope: Scope::new("jamb", "round the openings"),
    resistance: &CAVITY_TIE,
    spacing: None,
    widest: panel::widest_tie_spacing_at_opening,
};

/// One row of ties, and its load for a metre.
pub struct Row {
    name: String,
    kind: &'static Kind,
    effects: UnitEffects,
    /// A bottom edge sits on a bed joint, whose shear is checked.
    is_tied: bool,
}

pub fn check(
    design: &mut Design,
    panel: &Panel,
    loads: &Loads,
    capacities: &[Capacity],
    reaches: &[Reach],
) -> Vec<Row> {
    let on_supports = reaches.iter().filter(|reach| !matches!(reach.support, Support::BesidePost(..)));
    let mut rows: Vec<Row> = on_supports
        .map(|&Reach { support, effects }| Row {
            name: edges::name(support),
            kind: &AT_EDGES,
            effects,
            is_tied: support != Support::Bottom,
        })
        .collect();
    if panel.second.is_some() {
        rows.extend(across_cavity(panel, capacities));
    }
    for kind in [&AT_EDGES, &IN_CAVITY, &AT_OPENINGS] {
        let of_kind = rows.iter().filter(|row| row.is_tied && std::ptr::eq(row.kind, kind));
        let worst = of_kind.max_by(|a, b| loads.design_effect(a.effects).total_cmp(&loads.design_effect(b.effects)));
        if let Some(row) = worst.filter(|_| design.inputs.value(kind.resistance).is_some()) {
            design.scoped(kind.scope, |design| check_row(design, loads, row));
        }
    }
    rows
}

/// A load may arrive on either leaf, so the ties pass on the greater of the two shares.
fn across_cavity(panel: &Panel, capacities: &[Capacity]) -> Vec<Row> {
    let passed_on = |load: usize| capacities.get(load).map_or(0.0, |capacity| capacity.shares().fold(0.0, f64::max));
    let row = |name: &str, kind: &'static Kind, width: f64, rail: f64| Row {
        name: name.to_owned(),
        kind,
        effects: [passed_on(0) * width, passed_on(1) * rail],
        is_tied: true,
    };
    let half_span = |opening: &Opening| match opening.wind {
        WindPath::Sides => opening.width() / 2.0,
        WindPath::HeadAndSill => opening.height() / 2.0,
        WindPath::Nowhere => 0.0,
    };
    let widest = panel.layout.openings.iter().map(half_span).reduce(f64::max);
    let round_openings = widest.map(|span| row("Round the openings", &AT_OPENINGS, span + TIE_ROWS / 2.0, 1.0));
    [row("Across the cavity", &IN_CAVITY, TIE_ROWS, 1.0)].into_iter().chain(round_openings).collect()
}

fn check_row(design: &mut Design, loads: &Loads, row: &Row) {
    let (kind, case) = (row.kind, loads.worst(row.effects).name());
    let (resistance, widest) = (design.inputs.number(kind.resistance), (kind.widest)(design));
    design.sheet.part("Ties");
    design.sheet.per_metre = false;
    let step = design.sheet.step("tie_load", "v", Unit::KnPerM, "Design load on a row of ties");
    let load = step.stated(loads.design_effect(row.effects), row.name.as_str());
    let step = design.sheet.step("s_tie", "s_max", Unit::Mm, "Greatest spacing of ties");
    let greatest = match load.value() > 0.0 {
        true => step.equals((&resistance / &load).e(3).at_most(&widest)),
        false => step.equals(&widest),
    };
    let stronger = Mend::more("use stronger ties", &[kind.resistance]);
    if let Some((field, spacing)) = kind.spacing.and_then(|field| Some((field, design.inputs.optional(field)?))) {
        let force = design.sheet.step("tie_force", "F_Ed", Unit::Kn, "Force in a tie").equals((load * &spacing).e(-3));
        let closer = rounded_down(greatest.value());
        let closer = Mend::set(format!("put them no more than {closer} mm apart"), field, closer);
        design
            .sheet
            .under(&case, |sheet| sheet.check("ties", "Ties", &force, &resistance, closer.clone().or(stronger)));
        design.sheet.check_detail("tie_spacing", "Spacing of ties", &spacing, &widest, closer);
    } else {
        let course = design.sheet.step("s_course", "s_min", Unit::Mm, "Closest that ties can be").equals(ONE_COURSE);
        design.sheet.check_detail("ties", "Room for ties", &course, &greatest, stronger);
        let apart = Unit::Mm.show(rounded_down(greatest.value()));
        design.sheet.advise(format!("Put the ties {} no more than {apart} apart.", kind.scope.words));
    }
    design.sheet.per_metre = true;
}

/// To a spacing that can be set out.
fn rounded_down(spacing: f64) -> f64 {
    (spacing / 25.0 + 1e-9).floor() * 25.0
}

pub fn report(design: &mut Design, panel: &Panel, loads: &Loads, rows: &[Row]) {
    let inputs = design.inputs;
    let has_ties = [&EDGE_TIE, &CAVITY_TIE].iter().any(|field| inputs.value(field).is_some());
    let greatest_of = |kind: &Kind| {
        let of_kind = rows.iter().filter(|row| std::ptr::eq(row.kind, kind));
        Unit::KnPerM.show(of_kind.map(|row| loads.design_effect(row.effects)).fold(0.0, f64::max))
    };
    let what = if inputs.value(&EDGE_TIE).is_some() { "supports" } else { "supports and their ties" };
    design.sheet.leave_unchecked(format!(
        "The {what}, which must take up to {} along an edge, and more at its corners and free ends.",
        greatest_of(&AT_EDGES)
    ));
    if panel.second.is_some() {
        design.sheet.leave_unchecked(
            "That both leaves bear on the supports. One that does not needs closer cavity ties there, for its share of that force.",
        );
    }
    if panel.second.is_some() && inputs.value(&CAVITY_TIE).is_none() {
        let load = greatest_of(&IN_CAVITY);
        design
            .sheet
            .leave_unchecked(format!("The ties across the cavity. Each row, 450 mm from the next, takes {load}."));
    }
    if !has_ties {
        return;
    }
    let headings = ["Where", "Design load (kN/m)", "Greatest spacing (mm)", "Force in a tie (kN)"];
    let mut table = ResultTable::new("Ties", &headings);
    for row in rows {
        let (load, widest) = (loads.design_effect(row.effects), design.trial(row.kind.widest).value());
        let greatest = inputs.value(row.kind.resistance).map(|tie| rounded_down((1000.0 * tie / load).min(widest)));
        let spacing = row.kind.spacing.and_then(|field| inputs.value(field)).or(greatest);
        let [greatest, force] = [(greatest, 0), (spacing.map(|spacing| load * spacing / 1000.0), 2)]
            .map(|(value, decimals)| value.map_or_else(|| "—".to_owned(), |value| fixed(value, decimals)));
        table.push(
            if row.is_tied { Tone::Plain } else { Tone::Quiet },
            &[&row.name, &fixed(load, 2), &greatest, &force],
        );
    }
    table.note =
        "The force is at the spacing entered, or else at the greatest. A bottom edge is taken to sit on a bed \
                  joint, so ties there are not checked."
            .to_owned();
    design.sheet.tables.push(table);
}
