//! The characteristic load that a panel can take, plain and by each method for bed-joint steel.

use super::analysis::Analyst;
use super::coefficient::{BOTH_WAYS, CRACKING, PLAIN, SIDEWAYS, Taken};
use super::fields::{METHOD, SPACING};
use super::leaf::Leaf;
use super::loads::{Lateral, Loads};
use crate::codes::bs5628::annex_a::{self, Method, Outcome, Pressures};
use crate::codes::{Code, Design};
use crate::input::Options;
use crate::mechanics::plate::{Collapse, Layout, Point, Reactions};
use crate::mechanics::yield_line::{Edge, Edges};
use crate::sheet::{Expr, Scope};
use std::rc::Rc;

pub const SECOND_LEAF: Scope = Scope::new("2", "second leaf");

#[derive(Clone)]
pub struct Panel {
    pub length: Expr,
    /// At the left edge.
    pub height: Expr,
    pub layout: Layout,
    pub first: Leaf,
    pub second: Option<Leaf>,
    /// The first leaf's resistance about upright yield lines, with its steel.
    pub reinforced: Option<Expr>,
    /// Set where the first leaf has cracked, so that a second one adds nothing to it.
    pub first_acts_alone: bool,
    pub gamma_m: Expr,
    pub analyst: Rc<Analyst>,
}

pub struct Capacity {
    pub plain: Expr,
    /// What the verdict rests on.
    pub design: Expr,
    /// The first leaf as the verdict takes it, and then any second.
    pub leaves: Vec<Taken>,
    /// Whether the bending check sends all the load to the sides.
    pub spans_sideways: bool,
    /// For the first leaf under BS 5628-2.
    pub methods: Vec<Outcome>,
    /// A place on the first leaf that nothing holds.
    pub unheld: Option<Point>,
}

impl Capacity {
    pub fn collapse(&self) -> Option<&Collapse> {
        self.leaves[0].collapse.as_deref()
    }

    /// The part of the load that each leaf carries.
    pub fn shares(&self) -> impl Iterator<Item = f64> {
        self.leaves.iter().map(|leaf| leaf.load.value() / self.design.value())
    }

    /// Both leaves' together, to a load of one. There are none where the coefficient is the codes'.
    pub fn reactions(&self) -> Vec<Reactions> {
        let mut all: Vec<Reactions> = Vec::new();
        for (leaf, share) in self.leaves.iter().zip(self.shares()) {
            for own in leaf.collapse.iter().flat_map(|collapse| &collapse.reactions) {
                let place = all.iter().position(|known| known.support == own.support).unwrap_or_else(|| {
                    all.push(Reactions { forces: vec![0.0; own.forces.len()], ..own.clone() });
                    all.len() - 1
                });
                all[place].forces.iter_mut().zip(&own.forces).for_each(|(sum, force)| *sum += share * force);
            }
        }
        all
    }
}

impl Panel {
    pub fn with_edges(&self, edges: Edges) -> Self {
        Self { layout: Layout { edges, ..self.layout.clone() }, ..self.clone() }
    }

    pub fn without_posts(&self) -> Self {
        Self { layout: Layout { posts: Vec::new(), ..self.layout.clone() }, ..self.clone() }
    }

    /// Characteristic, with no working.
    pub fn wind_capacity(&self, design: &Design, loads: &Loads) -> f64 {
        design.trial(|trial| self.capacity(trial, &loads.wind).design.value())
    }

    pub fn capacity(&self, design: &mut Design, lateral: &Lateral) -> Capacity {
        design.sheet.part("The plain panel");
        let first = self.taken_by(design, &self.first, lateral, PLAIN);
        let unheld = first.collapse.iter().find(|found| found.factor == 0.0).map(|found| found.mechanism.furthest);
        let second = (self.second.as_ref().filter(|_| !self.first_acts_alone))
            .map(|leaf| design.scoped(SECOND_LEAF, |design| self.taken_by(design, leaf, lateral, PLAIN)));
        let with_second = |first: &Expr| second.as_ref().map_or_else(|| first.clone(), |second| first + &second.load);
        let leaves = |first: Taken| [first].into_iter().chain(second.clone()).collect();
        let name = lateral.pick("Wind capacity, plain", "Line load capacity, plain");
        let step = design.sheet.step("w_plain", lateral.pick("w_Rk,pl", "q_Rk,pl"), lateral.unit(), name);
        let plain = step.equals(with_second(&first.load));
        let Some(upright) = &self.reinforced else {
            let (design, leaves) = (plain.clone(), leaves(first));
            return Capacity { plain, design, leaves, spans_sideways: false, methods: Vec::new(), unheld };
        };

        design.sheet.part("The reinforced panel");
        let leaf = self.first.reinforced(upright, design.inputs.number(&SPACING).value() / 1000.0);
        let (with_steel, methods) = match design.code {
            Code::Bs5628 => self.annex_a(design, &leaf, lateral, &first.load),
            Code::Ec6 => (self.taken_by(design, &leaf, lateral, BOTH_WAYS), Vec::new()),
        };
        let name = lateral.pick("Wind capacity, reinforced", "Line load capacity, reinforced");
        let step = design.sheet.step("w_reinforced", lateral.pick("w_Rk", "q_Rk"), lateral.unit(), name);
        let edges = self.layout.edges;
        let acts_alone = second.is_some() && edges.top == Edge::Free && edges.bottom == Edge::Free;
        let reinforced = if acts_alone {
            step.why("Spanning one way, an unreinforced leaf cracks long before steel yields, so the two do not add.")
                .equals(with_steel.load.at_least(&plain))
        } else {
            step.why("Steel never makes a panel weaker than it was without.")
                .equals(with_second(&with_steel.load.at_least(&first.load)))
        };
        let steel_helps = reinforced.value() > plain.value();
        let spans_sideways = steel_helps && design.inputs.is(&METHOD, Method::Sideways);
        let mut leaves: Vec<Taken> = leaves(if steel_helps { with_steel } else { first });
        if acts_alone && steel_helps {
            leaves.truncate(1);
        }
        Capacity { plain, design: reinforced, leaves, spans_sideways, methods, unheld }
    }

    /// By the chosen method, and then by every method. Where each would need its own solve, only the chosen one is worked.
    fn annex_a(&self, design: &mut Design, leaf: &Leaf, lateral: &Lateral, plain: &Expr) -> (Taken, Vec<Outcome>) {
        let chosen = design.inputs.choice(&METHOD).unwrap_or(Method::BothWays);
        let wanted = if self.uses_table(lateral) { Method::ALL } else { std::slice::from_ref(&chosen) };
        let both_ways = self.taken_by(design, leaf, lateral, BOTH_WAYS);
        let sideways =
            wanted.iter().any(|method| method.needs_sideways()).then(|| self.sideways(design, leaf, lateral));
        let cracking = wanted.contains(&Method::CrackingLoad).then(|| {
            self.taken_by(design, &self.first.unfactored(&self.gamma_m), lateral, CRACKING).load * &lateral.gamma
        });
        let pressures = Pressures {
            plain: plain.clone(),
            sideways: sideways.as_ref().map(|taken| taken.load.clone()),
            both_ways: both_ways.load.clone(),
            cracking,
            symbol: lateral.pick("w", "q"),
            unit: lateral.unit(),
        };
        let outcomes: Vec<Outcome> = wanted.iter().map(|method| method.apply(design.sheet, &pressures)).collect();
        let capped = outcomes.iter().find(|outcome| outcome.method == chosen).map_or(plain, |outcome| &outcome.capped);
        let pattern = sideways.filter(|taken| chosen == Method::Sideways && taken.collapse.is_some());
        (Taken { load: capped.clone(), ..pattern.unwrap_or(both_ways) }, outcomes)
    }

    fn sideways(&self, design: &mut Design, leaf: &Leaf, lateral: &Lateral) -> Taken {
        let edges = Edges { top: Edge::Free, bottom: Edge::Free, ..self.layout.edges };
        if !self.uses_table(lateral) {
            return self.with_edges(edges).analysed(design, leaf, lateral, SIDEWAYS);
        }
        let step = design.sheet.step("w_strip", "w_h", lateral.unit(), "Wind that the steel takes, spanning sideways");
        let load = match self.table_coefficient(1.0, edges) {
            Some(coefficient) => step
                .by(annex_a::source())
                .why("As a strip between the side edges.")
                .equals(&leaf.upright / (&lateral.gamma * coefficient * self.length.squared())),
            None => step.by(annex_a::source()).why("The side edges alone cannot hold it.").equals(0.0),
        };
        Taken { load, ratio: 1.0, collapse: None }
    }
}
