//! The load at which one leaf collapses: from the codes' coefficient where there is one, or else by limit analysis.

use super::capacity::Panel;
use super::leaf::Leaf;
use super::loads::Lateral;
use crate::codes::Design;
use crate::mechanics::plate::{Collapse, Load};
use crate::mechanics::yield_line::{self, Edge, Edges};
use crate::sheet::{Expr, Unit};
use std::sync::Arc;

/// Tells apart the states in which a leaf is worked out.
#[derive(Clone, Copy)]
pub struct State {
    key: &'static str,
    tag: &'static str,
    name: &'static str,
}

pub const PLAIN: State = State { key: "plain", tag: "pl", name: "Load that the plain leaf takes" };
pub const CRACKING: State =
    State { key: "cracking", tag: "cr", name: "Load that the plain leaf takes, with no factor on the masonry" };
pub const BOTH_WAYS: State =
    State { key: "reinforced", tag: "r", name: "Load that the reinforced leaf takes, spanning both ways" };
pub const SIDEWAYS: State =
    State { key: "sideways", tag: "h", name: "Load that the reinforced leaf takes, held at its sides alone" };

#[derive(Clone)]
pub struct Taken {
    /// Characteristic.
    pub load: Expr,
    /// The orthogonal ratio.
    pub ratio: f64,
    /// `None` if the coefficient is the codes'.
    pub collapse: Option<Arc<Collapse>>,
}

impl Panel {
    /// Whether the codes tabulate it, under a pressure.
    pub fn is_tabulated(&self) -> bool {
        let layout = &self.layout;
        let is_bare = layout.openings.is_empty() && layout.posts.is_empty() && layout.unbonded_course.is_none();
        is_bare && layout.is_level() && !layout.edges.is_corner() && !self.first.has_own_weight
    }

    pub fn uses_table(&self, lateral: &Lateral) -> bool {
        lateral.shape == Load::Pressure && self.is_tabulated()
    }

    pub fn table_coefficient(&self, ratio: f64, edges: Edges) -> Option<f64> {
        yield_line::solve(self.length.value(), self.height.value(), ratio, edges).map(|pattern| pattern.moment)
    }

    pub fn taken_by(&self, design: &mut Design, leaf: &Leaf, lateral: &Lateral, state: State) -> Taken {
        match self.uses_table(lateral) {
            true => self.write_working(design, leaf, lateral, state, None),
            false => self.analysed(design, leaf, lateral, state),
        }
    }

    pub fn analysed(&self, design: &mut Design, leaf: &Leaf, lateral: &Lateral, state: State) -> Taken {
        self.write_working(design, leaf, lateral, state, Some(self.analyst.collapse(&self.layout, leaf, lateral.shape)))
    }

    fn write_working(
        &self,
        design: &mut Design,
        leaf: &Leaf,
        lateral: &Lateral,
        state: State,
        collapse: Option<Arc<Collapse>>,
    ) -> Taken {
        let State { key, tag, name } = state;
        let step = design.sheet.step(&format!("mu_{key}"), &format!("μ_{tag}"), Unit::None, "Orthogonal ratio");
        let ratio = step
            .why("The strength spanning up the panel over that spanning along it.")
            .equals(&leaf.level / &leaf.upright)
            .value();
        let alpha = match &collapse {
            Some(collapse) if collapse.factor == 0.0 => None,
            Some(collapse) => Some(self.analysed_coefficient(design, leaf, lateral, state, collapse)),
            None => {
                let step =
                    design.sheet.step(&format!("alpha_{key}"), &format!("α_{tag}"), Unit::None, "Moment coefficient");
                Some(step.why("The moment along the panel is this times W L².").stated(
                    self.table_coefficient(ratio, self.layout.edges).unwrap_or(f64::NAN),
                    "From the worst pattern of yield lines",
                ))
            }
        };
        let symbol = format!("{}_{tag}", lateral.pick("w", "q"));
        let step = design.sheet.step(&format!("w_leaf_{key}"), &symbol, lateral.unit(), name);
        let load = match alpha {
            Some(alpha) => step.equals(&leaf.upright / (&lateral.gamma * alpha * self.span_term(lateral))),
            None => step.why("Some part of it is then held by nothing.").equals(0.0),
        };
        Taken { load, ratio, collapse }
    }

    /// What a load and a coefficient are multiplied by, to give a moment.
    fn span_term(&self, lateral: &Lateral) -> Expr {
        lateral.pick(self.length.squared(), self.length.clone())
    }

    fn analysed_coefficient(
        &self,
        design: &mut Design,
        leaf: &Leaf,
        lateral: &Lateral,
        State { key, tag, .. }: State,
        collapse: &Collapse,
    ) -> Expr {
        let [least, most] = if lateral.shape == Load::Pressure { self.table_bounds(leaf) } else { [None; 2] };
        let mut step = |part: &str, name: &'static str, why: &'static str, value: Found| {
            let (key, symbol) = match part {
                "" => (format!("alpha_{key}"), format!("α_{tag}")),
                _ => (format!("alpha_{part}_{key}"), format!("α_{tag},{part}")),
            };
            let step = design.sheet.step(&key, &symbol, Unit::None, name).why(why);
            match value {
                Found::Solved(value) => {
                    step.solved(value, format!("By limit analysis on {} cells", collapse.cells), collapse.residual)
                }
                Found::InTable(value) => step.stated(value, "From the worst pattern of yield lines"),
                Found::By(formula) => step.equals(formula),
            }
        };
        let solved = Found::Solved(1.0 / (collapse.factor * self.span_term(lateral).value()));
        let meaning = lateral.pick(
            "The resistance along the panel that it needs is this times W L², as with a table's coefficient.",
            "The resistance along the panel that it needs is this times the line load and L.",
        );
        if least.is_none() && most.is_none() {
            return step("", "Equivalent moment coefficient", meaning, solved);
        }
        let mut alpha = step("lim", "Equivalent moment coefficient", meaning, solved);
        if let Some(least) = least {
            let why = "For a solid panel, as strong everywhere as this one would be at its foot.";
            alpha = alpha.at_least(step("min", "Least coefficient, from the table", why, Found::InTable(least)));
        }
        if let Some(most) = most {
            let why = "For this panel without its own weight or posts, and with no moment on a damp-proof course.";
            alpha = alpha.at_most(step("max", "Greatest coefficient, from the table", why, Found::InTable(most)));
        }
        step(
            "",
            "Moment coefficient",
            "An opening never adds strength, and weight or a support never takes it away.",
            Found::By(alpha),
        )
    }

    /// The coefficients of a tabulated panel that is surely no weaker than this one, and of one that is surely no stronger.
    fn table_bounds(&self, leaf: &Leaf) -> [Option<f64>; 2] {
        let layout = &self.layout;
        let coefficient = |level: f64, edges: Edges| {
            self.table_coefficient(level / leaf.upright.value(), edges).filter(|_| layout.is_level())
        };
        let stronger = coefficient(leaf.level_at_foot(layout.tallest()), layout.edges);
        let weaker = match layout.unbonded_course {
            _ if !layout.is_unbroken() => None,
            None => coefficient(leaf.level.value(), layout.edges),
            Some(0.0) if layout.edges.bottom != Edge::Free => {
                coefficient(leaf.level.value(), Edges { bottom: Edge::Simple, ..layout.edges })
            }
            Some(_) => None,
        };
        [stronger.filter(|_| layout.posts.is_empty()), weaker]
    }
}

enum Found {
    Solved(f64),
    InTable(f64),
    By(Expr),
}
