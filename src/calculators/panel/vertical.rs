//! The first leaf under its vertical load: whether it carries it, and what that does to its strength in the wind.

use super::fields::{DENSITY, FK, HEIGHT, LENGTH, T, T2, VERTICAL};
use super::loads::Loads;
use super::piers;
use crate::codes::combinations::Action;
use crate::codes::restraint::{Head, HeldSides, Restraint, TopRestraint, is_pier};
use crate::codes::strip::{self, Axis, Forces, Naming, Strip, WindResistance};
use crate::codes::{Design, flexure, plain, remedies, thickness};
use crate::input::Inputs;
use crate::mechanics::plate::{Layout, Precompression};
use crate::mechanics::yield_line::Edge;
use crate::sheet::{Expr, Scope, Unit};

/// In kN/m³. A load that the upper half of a leaf this heavy would give may be no more than its own weight.
const HEAVIEST_MASONRY: f64 = 24.0;
/// A leaf with nothing to spare is left this share of its strength, so that the analysis has an answer.
const LEAST_SHARE: f64 = 1e-3;
const IN_WIND: Scope = Scope::new("g", "");

/// What the vertical load does to the leaves' resistance about level lines.
pub struct Compression {
    /// The stress from the load that is entered, as if it were the same everywhere.
    pub even: Expr,
    pub in_detail: Precompression,
    pub has_own_weight: bool,
    /// Absent where held sides steady a leaf that carries only its own weight.
    pub slender: Option<Slender>,
}

/// What is left for the wind once the leaf has deflected under its load.
pub struct Slender {
    /// The wind's moment that the weakest upright strip takes on its own, and together with a second leaf.
    pub alone: f64,
    pub together: f64,
    /// The share that the leaf keeps of its resistance as part of a panel.
    pub share: Expr,
    /// The same with no help from a second leaf, so that it may crack.
    pub share_alone: f64,
    /// The share that a second leaf keeps of its own resistance.
    pub second_leaf: Option<Expr>,
}

/// The characteristic dead load on an upright strip, in kN/m.
#[derive(Clone)]
struct DeadLoad {
    on_top: Expr,
    /// Absent where the load is taken as the same at every level.
    weight: Option<Expr>,
}

pub fn has_dead_load(inputs: &Inputs) -> bool {
    [&VERTICAL, &DENSITY].iter().any(|field| inputs.value(field).is_some_and(|load| load > 0.0))
}

/// `fxd` is the design flexural strength along a bed joint, and `gamma` its factor.
pub fn check(design: &mut Design, layout: &Layout, loads: &Loads, fxd: &Expr, gamma: &Expr) -> Compression {
    design.sheet.part("Vertical load");
    let t = design.inputs.number(&T);
    let load = design.inputs.optional(&VERTICAL).unwrap_or_else(|| 0.0.into());
    let density = design.inputs.optional(&DENSITY);
    let weight = density.as_ref().map_or(0.0, |density| density.value() * t.value() / 1000.0);
    let weight_within_load = if density.is_some() { 0.0 } else { HEAVIEST_MASONRY * t.value() / 1000.0 };
    let on_top = load.value() - weight_within_load * layout.eaves() / 2.0;
    let carries_load = strip::carries_load(on_top, false, weight, layout.eaves());

    let pier = piers::worst(design, layout, load.value(), weight);
    let width = pier.as_ref().map_or_else(|| design.inputs.number(&LENGTH), |pier| pier.width.clone());
    let strip = strip(design, layout, &width, carries_load);
    let height = &strip.main.restraint.height;
    let solid =
        DeadLoad { on_top: load.clone(), weight: density.as_ref().map(|density| (density * &t).e(-3) * height) };
    let on_pier = pier.map(|pier| DeadLoad { on_top: pier.load, weight: None });
    if carries_load {
        strip.main.slenderness.check(design);
        plain::check_plan_area(design, &(&t * piers::narrowest_alone(layout).e(3)));
    } else {
        design.sheet.assume(
            "The vertical load is little more than the leaf's own weight could be, so the panel is not loadbearing.",
        );
    }
    // Piers gather the weight of all the wall above, so they are checked even where it carries nothing else.
    if carries_load || on_pier.is_some() {
        check_load(design, &strip, on_pier.as_ref().unwrap_or(&solid), loads, fxd);
    }

    let most = strip.most_precompression(design, gamma);
    let least_factor = loads.in_wind().factor(Action::Dead);
    let even = flexure::precompression(design, &least_factor * &load / &t, &most);
    if let Some(density) = &density {
        let step = design.sheet.step("gd_weight", "Δg_d", Unit::NPerMm2, "More for each metre down");
        step.why("The limit analysis adds it to the first leaf, up to the same limit.")
            .equals((&least_factor * density).e(-3));
    }
    let strips: Vec<DeadLoad> = [solid].into_iter().chain(on_pier).collect();
    let in_wind = InWind {
        strip: &strip,
        strips: &strips,
        factors: [least_factor.clone(), loads.heaviest().factor(Action::Dead)],
    };
    let is_held_sideways = layout.edges.sides_held() > 0 || !layout.posts.is_empty();
    let slender = (carries_load || !is_held_sideways).then(|| in_wind.what_is_left(design, layout, fxd, &most));

    let stress = |load: f64| least_factor.value() * load / t.value();
    // With no unit weight the load is that at mid-height, and as much of it as could be is the leaf's own.
    let growth = weight + weight_within_load.min(2.0 * load.value() / layout.eaves());
    let at_top = load.value() - (growth - weight) * layout.eaves() / 2.0;
    let in_detail = Precompression {
        at_top: stress(at_top.max(0.0)),
        per_metre_down: stress(growth),
        most: most.value(),
        open_joint: if layout.unbonded_course.is_some() { in_wind.open_joint(design) } else { 0.0 },
    };
    if layout.openings.iter().any(|opening| opening.left == 0.0 || opening.right >= layout.length()) {
        design.sheet.leave_unchecked(
            "What carries the lintel where an opening reaches the panel's side. It has no pier there.",
        );
    }
    Compression { even, in_detail, has_own_weight: density.is_some(), slender }
}

/// `width` is that of the worst pier, in metres.
fn strip(design: &mut Design, layout: &Layout, width: &Expr, carries_load: bool) -> Strip {
    let t = design.inputs.number(&T);
    let fk = design.inputs.number(&FK);
    let fd = plain::design_strength(design, &fk, Some(width.e(3) * &t));
    let other_leaf = design.inputs.optional(&T2);
    let t_eff = other_leaf.map_or_else(|| t.clone(), |other| thickness::of_two_leaves(design.code, &t, &other));
    let restraint = restraint(design, layout, carries_load);
    Strip { main: Axis::new(design, &t, &t_eff, restraint), other: None, width: None, fk, fd, carries_load }
}

fn restraint(design: &mut Design, layout: &Layout, carries_load: bool) -> Restraint {
    let t = design.inputs.number(&T);
    let length = design.inputs.number(&LENGTH);
    let height = if layout.is_level() { design.inputs.number(&HEIGHT) } else { layout.tallest().into() };
    let top = match (layout.edges.top, layout.edges.bottom) {
        (Edge::Fixed, Edge::Fixed) if layout.unbonded_course.is_none() => TopRestraint::BuiltIn,
        (Edge::Free, _) | (_, Edge::Free) => TopRestraint::Free,
        _ => TopRestraint::Held,
    };
    let head = Head { t: t.value(), is_pier: is_pier(&length.e(3), &t), lone_bearing: None, eccentricity: 0.0 };
    let restraint = Restraint::new(top, height).given_head(design, &head);
    // Masonry that spans round its openings against the wind also steadies its own weight.
    let sides = HeldSides { count: layout.edges.sides_held(), length, t, steadies_weight_alone: !carries_load };
    if layout.is_unbroken() || !carries_load { restraint.with_sides(sides) } else { restraint }
}

impl DeadLoad {
    fn forces(&self, design: &mut Design, strip: &Strip, factor: &Expr) -> Forces {
        let top = factor * &self.on_top;
        let Some(weight) = &self.weight else {
            let load = design.sheet.step("n_ed", "N_Ed", Unit::Kn, "Design vertical load").equals(top);
            return Forces::central(&load);
        };
        Forces::in_storey(design, &strip.main.restraint, top, 0.0.into(), &(factor * weight))
    }
}

fn check_load(design: &mut Design, strip: &Strip, load: &DeadLoad, loads: &Loads, fxd: &Expr) {
    let heaviest = loads.heaviest();
    let mend = remedies::thicken().or(remedies::stronger_masonry());
    let naming = Naming { key: "vertical", title: "Vertical load", shows_each_level: false, mend };
    design.under(&heaviest.name(), |design| {
        let forces = load.forces(design, strip, &heaviest.factor(Action::Dead));
        let levels = strip.levels(design, &forces, false);
        strip.check_vertical_load(design, &levels, Some(fxd), &naming);
    });
    design
        .sheet
        .leave_unchecked("Any imposed vertical load, and any eccentricity. The dead load is checked as central.");
}

/// The leaf's upright strips under their least and greatest load, for which these are the `factors`.
struct InWind<'a> {
    strip: &'a Strip,
    strips: &'a [DeadLoad],
    factors: [Expr; 2],
}

impl InWind<'_> {
    fn each(&self) -> impl Iterator<Item = (&DeadLoad, &Expr)> {
        self.strips.iter().flat_map(|load| self.factors.iter().map(move |factor| (load, factor)))
    }

    /// Where the wind bends the strip most.
    fn load_at_bend(&self, design: &Design, load: &DeadLoad, factor: &Expr) -> Expr {
        design.trial(|trial| {
            let forces = load.forces(trial, self.strip, factor);
            self.strip.most_bent(trial, &forces).load
        })
    }

    fn what_is_left(&self, design: &mut Design, layout: &Layout, fxd: &Expr, most: &Expr) -> Slender {
        let strip = self.strip;
        let is_cavity = design.inputs.value(&T2).is_some();
        let work = |design: &mut Design, (load, factor): (&DeadLoad, &Expr), has_help: bool| {
            let forces = load.forces(design, strip, factor);
            let resistance = strip.wind_resistance(design, &forces, false, Some(fxd));
            let moment = if has_help { resistance.beside_other_leaf() } else { resistance.alone() };
            let precompression = (self.load_at_bend(design, load, &self.factors[0]) / &strip.main.t).at_most(most);
            let as_panel = flexure::moment_at_stress(fxd + precompression, &strip.main.t);
            let step = design.sheet.step("share_left", "k", Unit::None, "Share of the panel's resistance that is left");
            let why = "The leaf deflects under its load, which uses some of its strength spanning up the panel.";
            (step.why(why).equals((&moment / as_panel).at_most(1.0).at_least(LEAST_SHARE)), resistance)
        };
        let tried: Vec<_> =
            self.each().map(|case| (design.trial(|trial| work(trial, case, is_cavity)), case)).collect();
        let shares_alone = self.each().map(|case| design.trial(|trial| work(trial, case, false).0.value()));
        let share_alone = shares_alone.fold(1.0, f64::min);
        let least = |moment: &dyn Fn(&WindResistance) -> Expr| {
            tried.iter().map(|((_, resistance), _)| moment(resistance).value()).fold(f64::INFINITY, f64::min)
        };
        let is_bonded = layout.unbonded_course.is_none();
        let alone = least(&|resistance| if is_bonded { resistance.alone() } else { resistance.cracked.clone() });
        let together = if is_bonded && is_cavity { least(&WindResistance::beside_other_leaf) } else { 0.0 };
        let weakest = tried.iter().min_by(|((one, _), _), ((other, _), _)| one.value().total_cmp(&other.value()));
        let (_, worst) = weakest.expect("a leaf has at least one strip");
        design.sheet.part("Vertical load with wind");
        let (share, _) = design.scoped(IN_WIND, |design| work(design, *worst, is_cavity));
        let second_leaf = design.inputs.value(&T2).map(|_| {
            let loads = self.each().map(|(load, factor)| self.load_at_bend(design, load, factor));
            let greatest = loads.max_by(|a, b| a.value().total_cmp(&b.value())).unwrap_or_else(|| 0.0.into());
            strip.share_left_to_other_leaf(design, &greatest).at_least(LEAST_SHARE)
        });
        Slender { alone, together, share, share_alone, second_leaf }
    }

    /// The moment that a joint with no tension takes, over that at which it would start to open.
    fn open_joint(&self, design: &mut Design) -> f64 {
        let strip = self.strip;
        let gain = |(load, factor): (&DeadLoad, &Expr)| {
            let forces = design.trial(|trial| load.forces(trial, strip, factor));
            let (load_there, moment) = design.trial(|trial| strip.open_joint_resistance(trial, &forces));
            let least_load = load_there.value() * self.factors[0].value() / factor.value();
            moment.value() / (least_load * strip.main.t.value() / 6000.0)
        };
        let least = self.each().map(gain).fold(3.0, f64::min).max(LEAST_SHARE);
        let step = design.sheet.step("open_joint", "k_j", Unit::None, "Gain at a joint with no tension");
        step.why("Its load bears on a block at one face, and resists N (t − N/fd)/2, less what slenderness takes.")
            .stated(least, "That resistance over N t/6")
            .value()
    }
}
