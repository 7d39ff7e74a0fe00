//! The reactions along a panel's supports, from the same distribution of load as its bending check.

use super::capacity::{Capacity, Panel};
use super::fields::{EDGE_STRENGTH, T};
use super::loads::{Loads, UnitEffects};
use super::remedies;
use crate::codes::reinforced::racking;
use crate::codes::{Design, panel};
use crate::mechanics::plate::{Reactions, Support};
use crate::mechanics::search::bisect_within;
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Scope, Unit};

const EVENED_OUT: Scope = Scope::new("even", "with the load shared differently");
/// In metres: the length of edge that a reaction from the limit analysis is averaged over.
pub const SPREAD: f64 = 0.9;

/// The greatest reaction for a metre along one support.
#[derive(Clone, Copy)]
pub struct Reach {
    pub support: Support,
    pub effects: UnitEffects,
}

pub fn name(support: Support) -> String {
    match support {
        Support::Left => "Left edge".to_owned(),
        Support::Right => "Right edge".to_owned(),
        Support::Bottom => "Bottom edge".to_owned(),
        Support::Top => "Top edge".to_owned(),
        Support::Post(index) | Support::BesidePost(index, _) => format!("Post {}", index + 1),
    }
}

pub fn heaviest<'a>(loads: &Loads, reaches: &mut dyn Iterator<Item = &'a Reach>) -> Option<&'a Reach> {
    reaches.max_by(|a, b| loads.design_effect(a.effects).total_cmp(&loads.design_effect(b.effects)))
}

impl Panel {
    /// Both leaves' resistances about level and upright yield lines.
    fn resistances(&self) -> [f64; 2] {
        let upright = self.first.upright.value().max(self.reinforced.as_ref().map_or(0.0, Expr::value));
        let second = self.second.as_ref().map_or([0.0; 2], |leaf| [leaf.level.value(), leaf.upright.value()]);
        [self.first.level.value() + second[0], upright + second[1]]
    }

    /// The design pressure carried when the two resistances are used in this ratio, neither beyond its limit.
    fn strength_at(&self, ratio: f64) -> f64 {
        let ([level, upright], length) = (self.resistances(), self.length.value());
        let pattern = yield_line::solve(length, self.height.value(), ratio, self.layout.edges);
        pattern.map_or(0.0, |pattern| upright.min(level / ratio) / (pattern.moment * length * length))
    }

    /// In metres of panel, to the upright edges and to the level ones.
    fn reaches(&self, ratio: f64, pressure: f64) -> [f64; 2] {
        let overload = (pressure / self.strength_at(ratio)).max(1.0);
        yield_line::reactions(self.length.value(), self.height.value(), ratio, self.layout.edges, overload)
            .unwrap_or([f64::NAN; 2])
    }

    /// A panel with strength to spare need not use it all. This moves load off the heavier edges while bending allows.
    fn evened_reaches(&self, ratio: f64, pressure: f64) -> [f64; 2] {
        let is_heavier_at_sides = |ratio: f64| self.reaches(ratio, pressure)[0] > self.reaches(ratio, pressure)[1];
        let starts_at_sides = is_heavier_at_sides(ratio);
        let helps =
            |log: f64| self.strength_at(log.exp()) >= pressure && is_heavier_at_sides(log.exp()) == starts_at_sides;
        let furthest = ratio.ln() + if starts_at_sides { 6.0 } else { -6.0 };
        self.reaches(bisect_within(ratio.ln(), furthest, 20, &helps).exp(), pressure)
    }
}

/// `capacities` are for the wind and then any barrier. The first leaf alone is taken to bring the whole load to the supports.
pub fn check_shear(design: &mut Design, panel: &Panel, loads: &Loads, capacities: &[Capacity]) -> Vec<Reach> {
    let ([level, upright], edges) = (panel.resistances(), panel.layout.edges);
    let (ratio, pressure) = (level / upright, loads.design_effect([1.0, 0.0]));
    let mut reaches = Vec::new();
    if panel.is_tabulated() {
        let [mut sides, ends] = panel.reaches(ratio, pressure);
        if capacities[0].spans_sideways {
            sides =
                sides.max(yield_line::strip_reaction([edges.left, edges.right]).unwrap_or(0.0) * panel.length.value());
        }
        reaches = on_held_edges(edges, [sides, ends]);
    } else {
        show_balance(design, loads, &capacities[0]);
    }
    for (load, capacity) in capacities.iter().enumerate() {
        capacity.reactions().iter().for_each(|reactions| add_analysed(&mut reaches, load, reactions));
    }

    let strength = design.code_value(&EDGE_STRENGTH, panel::edge_shear_strength(design.code), Unverified);
    let gamma = racking::plain_factor(design);
    let step = design.sheet.step("v_rd", "V_Rd", Unit::Kn, "Shear resistance at an edge");
    let resistance = step
        .why("On the first leaf alone, at the strength of the weakest mortar.")
        .equals(strength * design.inputs.number(&T) / gamma);
    let check = |design: &mut Design, reaches: &[Reach]| check_heaviest(design, panel, loads, reaches, &resistance);
    let mark = design.mark();
    check(design, &reaches);
    let can_even_out = panel.is_tabulated() && loads.barrier.is_none() && panel.strength_at(ratio) >= pressure;
    if design.has_failed_since(mark) && can_even_out {
        let evened = on_held_edges(edges, panel.evened_reaches(ratio, pressure));
        if design.fall_back(mark, EVENED_OUT, |design| check(design, &evened)).is_some() {
            return evened;
        }
    }
    reaches
}

fn on_held_edges(edges: Edges, [sides, ends]: [f64; 2]) -> Vec<Reach> {
    let all = [
        (Support::Left, edges.left, sides),
        (Support::Right, edges.right, sides),
        (Support::Bottom, edges.bottom, ends),
        (Support::Top, edges.top, ends),
    ];
    let held = all.into_iter().filter(|(_, edge, _)| *edge != Edge::Free);
    held.map(|(support, _, reach)| Reach { support, effects: [reach, 0.0] }).collect()
}

fn add_analysed(reaches: &mut Vec<Reach>, load: usize, reactions: &Reactions) {
    let place = reaches.iter().position(|known| known.support == reactions.support).unwrap_or_else(|| {
        reaches.push(Reach { support: reactions.support, effects: [0.0; 2] });
        reaches.len() - 1
    });
    reaches[place].effects[load] = reactions.intensities(SPREAD).into_iter().map(f64::abs).fold(0.0, f64::max);
}

/// For a checker: the reactions are in equilibrium with the wind.
fn show_balance(design: &mut Design, loads: &Loads, capacity: &Capacity) {
    design.sheet.per_metre = false;
    let area = design.sheet.step("area_loaded", "A_w", Unit::M2, "Area that the wind loads").stated(
        capacity.collapse().map_or(f64::NAN, |collapse| collapse.loaded),
        "The masonry, and each opening whose wind goes to it",
    );
    let step = design.sheet.step("wind_total", "W_Ed", Unit::Kn, "Whole design wind");
    step.equals(&loads.wind.gamma * &loads.wind.characteristic * area);
    let reactions = capacity.reactions();
    let on_supports = reactions.iter().filter(|along| !matches!(along.support, Support::BesidePost(..)));
    let total = loads.design_effect([1.0, 0.0]) * on_supports.map(Reactions::total).sum::<f64>();
    let step = design.sheet.step("reaction_total", "ΣR", Unit::Kn, "Sum of its reactions");
    step.stated(total, "From the moments at collapse, scaled down to the design wind");
    design.sheet.per_metre = true;
}

fn check_heaviest(design: &mut Design, panel: &Panel, loads: &Loads, reaches: &[Reach], resistance: &Expr) {
    // A post takes load from both sides, and the masonry on each side brings only its own part.
    let mut in_masonry = reaches.iter().filter(|reach| !matches!(reach.support, Support::Post(_)));
    let Some(Reach { support, effects }) = heaviest(loads, &mut in_masonry) else { return };
    let (case, place) = (loads.worst(*effects), name(*support));
    let reaction = loads.combined(case, &mut |index, lateral, load| {
        let step = match index {
            0 => design.sheet.step("reach", "l_v", Unit::M, "Reaction to a pressure of one"),
            _ => design.sheet.step("reach_barrier", "k_v", Unit::None, "Reaction to a line load of one"),
        };
        let why = match panel.uses_table(lateral) {
            true => "As far as the yield lines, and at least what strips spanning the other way leave over.",
            false => "From the moments at collapse, averaged over 0.9 m of the edge, or over a narrower pier.",
        };
        load * step.why(why).stated(effects[index], place.as_str())
    });
    let reaction = design.sheet.step("v_edge", "V_Ed", Unit::Kn, "Greatest reaction along an edge").equals(reaction);
    let mend = remedies::thicker_or_shorter(panel).or("enter your mortar's shear strength if it is greater");
    design.sheet.under(&case.name(), |sheet| sheet.check("shear", "Edge shear", &reaction, resistance, mend));
}
