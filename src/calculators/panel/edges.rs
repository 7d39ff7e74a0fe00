//! The reactions along a panel's edges, from the same distribution of load as its bending check.

use super::capacity::{Capacity, Panel};
use super::fields::{EDGE_STRENGTH, T, WIND};
use crate::codes::reinforced::racking;
use crate::codes::{Design, panel};
use crate::mechanics::search::bisect_within;
use crate::mechanics::yield_line;
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Scope, Unit};

const EVENED_OUT: Scope = Scope::new("even", "with the load shared differently");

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
        let pattern = yield_line::solve(length, self.height.value(), ratio, self.edges);
        pattern.map_or(0.0, |pattern| upright.min(level / ratio) / (pattern.moment * length * length))
    }

    /// In metres of panel, to the upright edges and to the level ones.
    fn reaches(&self, ratio: f64, pressure: f64) -> [f64; 2] {
        let overload = (pressure / self.strength_at(ratio)).max(1.0);
        yield_line::reactions(self.length.value(), self.height.value(), ratio, self.edges, overload)
            .unwrap_or([f64::NAN; 2])
    }

    /// A panel with strength to spare need not use it all. This moves load off the heavier edges while bending allows.
    fn least_reach(&self, ratio: f64, pressure: f64) -> f64 {
        let is_heavier_at_sides = |ratio: f64| self.reaches(ratio, pressure)[0] > self.reaches(ratio, pressure)[1];
        let starts_at_sides = is_heavier_at_sides(ratio);
        let helps =
            |log: f64| self.strength_at(log.exp()) >= pressure && is_heavier_at_sides(log.exp()) == starts_at_sides;
        let furthest = ratio.ln() + if starts_at_sides { 6.0 } else { -6.0 };
        let [sides, ends] = self.reaches(bisect_within(ratio.ln(), furthest, 20, &helps).exp(), pressure);
        sides.max(ends)
    }
}

/// The first leaf alone is taken to bring the whole load to the supports.
pub fn check_shear(design: &mut Design, panel: &Panel, capacity: &Capacity) {
    let (wind, [level, upright]) = (design.inputs.number(&WIND), panel.resistances());
    let (ratio, pressure) = (level / upright, panel.gamma_w.value() * wind.value());
    let [mut sides, ends] = panel.reaches(ratio, pressure);
    if capacity.spans_sideways {
        sides = sides.max(
            yield_line::strip_reaction([panel.edges.left, panel.edges.right]).unwrap_or(0.0) * panel.length.value(),
        );
    }
    let strength = design.code_value(&EDGE_STRENGTH, panel::edge_shear_strength(design.code), Unverified);
    let gamma = racking::plain_factor(design);
    let step = design.sheet.step("v_rd", "V_Rd", Unit::Kn, "Shear resistance at an edge");
    let resistance = step
        .why("On the first leaf alone, at the strength of the weakest mortar.")
        .equals(strength * design.inputs.number(&T) / gamma);
    let check = |design: &mut Design, reach: f64, origin: &str| {
        let step = design.sheet.step("reach", "l_v", Unit::M, "Furthest that load travels to an edge");
        let reach = step
            .why("To the yield lines, and at least what strips spanning the other way leave over.")
            .stated(reach, origin);
        let step = design.sheet.step("v_edge", "V_Ed", Unit::Kn, "Greatest reaction along an edge");
        let reaction = step.equals(&panel.gamma_w * &wind * reach);
        let mend = Mend::more("thicken the panel", &["t", "d"])
            .or(Mend::less("bring its supports closer", &["length", "height"]));
        design.sheet.check(
            "shear",
            "Edge shear",
            &reaction,
            &resistance,
            mend.or("enter your mortar's shear strength if it is greater"),
        );
    };
    let mark = design.mark();
    check(design, sides.max(ends), if sides >= ends { "To an upright edge" } else { "To a level edge" });
    if design.has_failed_since(mark) && panel.strength_at(ratio) >= pressure {
        let least = panel.least_reach(ratio, pressure);
        design.fall_back(mark, EVENED_OUT, |design| {
            check(design, least, "The least of the distributions that bending allows")
        });
    }
    let [sides, ends] = [sides, ends].map(|reach| Unit::KnPerM.show(reach * pressure));
    let which = if design.sheet.scopes.is_empty() { "" } else { " of the simpler panel" };
    design.sheet.leave_unchecked(format!(
        "The supports and ties{which}, which must take up to {sides} along an upright edge and {ends} along a level one, \
         and more at the corners."
    ));
}
