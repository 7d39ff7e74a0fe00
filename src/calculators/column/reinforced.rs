//! A column or wall with its steel, by strain compatibility about any axis.

use super::geometry::Column;
use super::limits::Limits;
use super::loads::Forces;
use super::moments::{Moments, Pair};
use super::{light_load, shear};
use crate::codes::reinforced::Materials;
use crate::codes::{Design, remedies};
use crate::mechanics::interaction::{Interaction, Reach, State};
use crate::sheet::number::brief;
use crate::sheet::{Expr, Mend, Unit};

pub struct Reinforced {
    pub moments: Moments,
    pub n_max: Expr,
    /// About the main axis, if the section resists any moment at its load.
    pub resistance: Option<(Expr, State)>,
}

fn stronger() -> Mend {
    remedies::enlarge().or(remedies::add_steel()).or(remedies::stronger_masonry())
}

pub fn check(
    design: &mut Design,
    member: &Column,
    limits: &Limits,
    materials: &Materials,
    forces: &Forces,
) -> Reinforced {
    let moments = Moments::find(design, &limits.axes, forces);
    let n_ed = &forces.n_ed;
    let section = member.section(moments.is_reversed);
    design.sheet.part("Resistance by strain compatibility");
    let (n_max, is_carried) = section.check_force(design, &member.steel(), materials, n_ed);
    let resistance = is_carried.then(|| section.resistance(design, materials, n_ed)).flatten();
    if is_carried {
        match &resistance {
            Some((m_rd, _)) => design.sheet.check("bending", "Bending", &moments.main.design, m_rd, stronger()),
            None => {
                let reason = "At this axial load the section resists no moment in this direction.";
                design.sheet.fail("bending", "Bending", reason, stronger());
            }
        }
        let solver = member.solver(design.code, materials, moments.is_reversed);
        check_other_way(design, &solver.mirrored(), &moments);
        check_both_axes(design, &solver, &moments);
        light_load::check(design, member, limits, materials, &moments);
        shear::check_reinforced(design, member, materials, forces);
    }
    Reinforced { moments, n_max, resistance }
}

/// The least moment in the applied direction. With unequal steel and a high load, even nil may be too low.
fn check_other_way(design: &mut Design, mirrored: &Interaction, moments: &Moments) {
    const TITLE: &str = "Bending the other way";
    let (force, lowest) = (1000.0 * moments.n_ed.value(), moments.main.lowest());
    let (other_way, residual) =
        mirrored.solve(force).map_or((0.0, 0.0), |(state, residual)| (state.moment / 1e6, residual));
    if lowest < 0.0 && other_way > 0.0 {
        let step = design.sheet.step("m_back", "M_d,back", Unit::KnM, "Design moment the other way");
        let moment = step
            .why("The member may be out of true, and may bow, to either side.")
            .stated(-lowest, "With the additional moment reversed, and the least eccentricity if that governs");
        let step = design.sheet.step("m_rd_back", "M_Rd,back", Unit::KnM, "Moment of resistance the other way");
        let resistance = step.solved(other_way, "The same solve, with the faces swapped", residual);
        design.sheet.check("bending_back", TITLE, &moment, &resistance, stronger());
    } else if lowest < -other_way {
        let reason = format!(
            "With this unequal steel, the load is carried only with at least {} towards the heavier face.",
            Unit::KnM.show(-other_way)
        );
        design.sheet.fail("bending_back", TITLE, reason, Mend::from("even out the steel").or(remedies::enlarge()));
    }
}

fn check_both_axes(design: &mut Design, solver: &Interaction, moments: &Moments) {
    let force = 1000.0 * moments.n_ed.value();
    let solve = |pair: Pair| Some((solver.reach(force, (1e6 * pair.main, 1e6 * pair.other))?, pair));
    let used =
        |(reach, pair): &(Reach, Pair)| (1e6 * pair.main - reach.centre).hypot(1e6 * pair.other) / reach.resistance;
    let solved = moments.pairs().into_iter().filter_map(solve);
    let Some((reach, pair)) =
        solved.reduce(|worst, next| if used(&next) > used(&worst) * (1.0 + 1e-6) { next } else { worst })
    else {
        return;
    };
    design.sheet.part("Both axes together");
    let mut stated = |key: &str, symbol: &str, name: &'static str, value: f64, origin: &str| {
        design.sheet.step(key, symbol, Unit::KnM, name).stated(value, origin)
    };
    let mut main = stated("m_pair_x", "M_x", "Moment about the main axis", pair.main, "In the worst case");
    let other = stated("m_pair_y", "M_y", "Moment about the other axis, with it", pair.other, "In the worst case");
    if reach.centre != 0.0 {
        main = main
            - stated(
                "m_centre",
                "M_0",
                "Moment that the unequal steel needs",
                reach.centre / 1e6,
                "The middle of the safe range",
            );
    }
    let step = design.sheet.step("m_pair", "M_xy", Unit::KnM, "The two moments together");
    let moment = step.equals((main.squared() + other.squared()).sqrt());
    let slant = Unit::Degrees.after(brief(reach.state.angle.to_degrees()));
    let resistance = design
        .sheet
        .step("m_rd_pair", "M_Rd,xy", Unit::KnM, "Moment of resistance in that direction")
        .why("The neutral axis is turned until the section resists in the direction of the load, with each bar at its own strain.")
        .solved(reach.resistance / 1e6, format!("Equilibrium, with the neutral axis at {slant} to the faces"), reach.residual);
    design
        .sheet
        .under(pair.case, |sheet| sheet.check("biaxial", "Bending about both axes", &moment, &resistance, stronger()));
}
