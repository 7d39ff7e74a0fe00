//! The characteristic wind pressure that a panel can take, plain and by each method for bed-joint steel.

use super::fields::METHOD;
use crate::codes::bs5628::annex_a::{self, Method, Outcome, Pressures};
use crate::codes::{Code, Design};
use crate::input::Options;
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::{Expr, Scope, Unit};

pub const SECOND_LEAF: Scope = Scope::new("2", "second leaf");

/// A leaf's design moments of resistance for a metre, about level and upright yield lines.
#[derive(Clone)]
pub struct Leaf {
    pub level: Expr,
    pub upright: Expr,
    /// `level` with no factor on the masonry. Precompression never had one, so it is not a multiple.
    pub level_cracking: Expr,
}

#[derive(Clone)]
pub struct Panel {
    pub length: Expr,
    pub height: Expr,
    pub edges: Edges,
    pub first: Leaf,
    pub second: Option<Leaf>,
    /// The first leaf's resistance about upright yield lines, with its steel.
    pub reinforced: Option<Expr>,
    pub gamma_w: Expr,
    pub gamma_m: Expr,
}

pub struct Capacity {
    pub plain: Expr,
    /// What the verdict rests on.
    pub design: Expr,
    /// The orthogonal ratio of the governing yield lines.
    pub ratio: f64,
    /// Whether the bending check sends all the load to the sides.
    pub spans_sideways: bool,
    /// For the first leaf under BS 5628-2.
    pub methods: Vec<Outcome>,
}

impl Panel {
    fn coefficient(&self, ratio: f64, edges: Edges) -> Option<f64> {
        yield_line::solve(self.length.value(), self.height.value(), ratio, edges).map(|pattern| pattern.moment)
    }

    /// The pressure at which a leaf forms its yield lines, and its orthogonal ratio.
    fn two_way(&self, design: &mut Design, leaf: &Leaf, (key, tag): (&str, &str)) -> (Expr, f64) {
        let step = design.sheet.step(&format!("mu_{key}"), &format!("μ_{tag}"), Unit::None, "Orthogonal ratio");
        let ratio = step
            .why("The strength spanning up the panel over that spanning along it.")
            .equals(&leaf.level / &leaf.upright);
        let step = design.sheet.step(&format!("alpha_{key}"), &format!("α_{tag}"), Unit::None, "Moment coefficient");
        let alpha = step.why("The moment along the panel is this times W L².").stated(
            self.coefficient(ratio.value(), self.edges).unwrap_or(f64::NAN),
            "From the worst pattern of yield lines",
        );
        let name = match key {
            "plain" => "Wind that the plain leaf takes",
            "cracking" => "Wind that the plain leaf takes, with no factor on the masonry",
            _ => "Wind that the reinforced leaf takes, spanning both ways",
        };
        let step = design.sheet.step(&format!("w_leaf_{key}"), &format!("w_{tag}"), Unit::KnPerM2, name);
        (step.equals(&leaf.upright / (&self.gamma_w * alpha * self.length.squared())), ratio.value())
    }

    pub fn capacity(&self, design: &mut Design) -> Capacity {
        design.sheet.part("The plain panel");
        let (first, mut ratio) = self.two_way(design, &self.first, ("plain", "pl"));
        let second = self
            .second
            .as_ref()
            .map(|leaf| design.scoped(SECOND_LEAF, |design| self.two_way(design, leaf, ("plain", "pl")).0));
        let with_second = |first: &Expr| second.as_ref().map_or_else(|| first.clone(), |second| first + second);
        let plain =
            design.sheet.step("w_plain", "w_Rk,pl", Unit::KnPerM2, "Wind capacity, plain").equals(with_second(&first));
        let Some(upright) = &self.reinforced else {
            return Capacity { design: plain.clone(), plain, ratio, spans_sideways: false, methods: Vec::new() };
        };

        design.sheet.part("The reinforced panel");
        let (both_ways, reinforced_ratio) =
            self.two_way(design, &Leaf { upright: upright.clone(), ..self.first.clone() }, ("reinforced", "r"));
        let methods = match design.code {
            Code::Bs5628 => self.annex_a(design, upright, &first, &both_ways),
            Code::Ec6 => Vec::new(),
        };
        let chosen = methods.iter().find(|outcome| design.inputs.is(&METHOD, outcome.method));
        let chosen = chosen.map_or(&both_ways, |outcome| &outcome.capped).clone();
        if both_ways.value() > first.value() {
            ratio = reinforced_ratio;
        }
        let step = design.sheet.step("w_reinforced", "w_Rk", Unit::KnPerM2, "Wind capacity, reinforced");
        let reinforced = step
            .why("Steel never makes a panel weaker than it was plain.")
            .equals(with_second(&chosen.at_least(&first)));
        let spans_sideways = design.inputs.is(&METHOD, Method::Sideways) && chosen.value() > first.value();
        Capacity { plain, design: reinforced, ratio, spans_sideways, methods }
    }

    fn annex_a(&self, design: &mut Design, upright: &Expr, plain: &Expr, both_ways: &Expr) -> Vec<Outcome> {
        let step = design
            .sheet
            .step("w_strip", "w_h", Unit::KnPerM2, "Wind that the steel takes, spanning sideways")
            .by(annex_a::source());
        let sideways = match self.coefficient(1.0, Edges { top: Edge::Free, bottom: Edge::Free, ..self.edges }) {
            Some(coefficient) => step
                .why("As a strip between the side edges.")
                .equals(upright / (&self.gamma_w * coefficient * self.length.squared())),
            None => step.why("The side edges alone cannot hold it.").equals(0.0),
        };
        let unfactored = Leaf {
            level: self.first.level_cracking.clone(),
            upright: &self.first.upright * &self.gamma_m,
            ..self.first.clone()
        };
        let cracking = self.two_way(design, &unfactored, ("cracking", "cr")).0 * &self.gamma_w;
        let pressures = Pressures { plain: plain.clone(), sideways, both_ways: both_ways.clone(), cracking };
        Method::ALL.iter().map(|method| method.apply(design.sheet, &pressures)).collect()
    }
}
