//! A solid or diaphragm wall with vertical unbonded tendons, to BS 5628-2. Eurocode 6 gives no rules for it.

mod fields;
mod figures;
mod member;
mod service;
mod ultimate;

use super::wall::loads::{Combination, Loading};
use super::{Calculator, Example, job};
use crate::codes::Design;
use crate::codes::combinations::{Action, Case};
use crate::codes::reinforced::{Support, column, stiffness};
use crate::input::Inputs;
use crate::mechanics::stem::Ends;
use crate::sheet::{Expr, Problem, Sheet, Status, Unit};
use fields::{ECCENTRICITY, GROUPS, JACK};
use member::Member;

pub static POST_TENSIONED: Calculator = Calculator {
    slug: "post-tensioned",
    title: "Post-tensioned wall",
    summary: "Solid and diaphragm walls: losses, stresses with no tension, strength, and the prestress that works.",
    sketch: include_str!("../sketches/post-tensioned.svg"),
    groups: &[&job::JOB, &GROUPS[0], &GROUPS[1], &GROUPS[2], &GROUPS[3], &GROUPS[4]],
    results: &[
        "area",
        "modulus",
        "p_initial",
        "loss",
        "p_effective",
        "m_service",
        "m_ed",
        "v_ed",
        "m_rd",
        "v_rd",
        "camber",
        "deflection",
    ],
    examples: &[
        Example {
            name: "Diaphragm wall in wind",
            inputs: "height=5&t=665&leaf=102.5&rib=102.5&rib_spacing=1013&jack=110&bar_size=20&spacing=1013&fpu=1030&relaxation=3.5\
                     &slip=1&plate=40000&wk=1&material=clay&fk=9.5&density=20",
        },
        Example {
            name: "Solid retaining wall",
            inputs: "height=2.4&t=440&jack=190&e=55&bar_size=20&spacing=900&fpu=1030&relaxation=3.5&slip=1&plate=45000\
                     &soil_weight=18&ka=0.3&surcharge=2.5&material=clay&fk=9.5&density=20",
        },
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let member = Member::read(design)?;
    let loading = Loading::read(design)?;
    let (jack, e, at_base) = (inputs.number(&JACK), inputs.number(&ECCENTRICITY), loading.ends == Ends::Cantilever);
    let is_wind = |action: Action| action == Action::Wind;

    design.sheet.assume("In service, all the characteristic loads act together.");
    let usual = moment(design, &loading, &loading.in_service(&|_| true), ["m_service", "M_s"], "Moment in service");
    let reversed = loading.is_exposed().then(|| {
        moment(design, &loading, &loading.in_service(&is_wind), ["m_service_rev", "M_s,rev"], "Moment from wind behind")
    });
    let moments = service::Moments { usual, reversed, at_base };
    let prestress = service::check(design, &member, &moments, &jack, &e);
    check_stiffness(design, &member, &moments, &(&prestress.initial * &e));
    if prestress.effective.value() > 0.0 {
        design.sheet.part("Strength");
        let worst = |effect: &dyn Fn(&Combination) -> f64| {
            loading
                .combinations
                .iter()
                .fold(&loading.combinations[0], |worst, own| if effect(own) > effect(worst) { own } else { worst })
        };
        let bent = worst(&|own| own.stem.moment(if at_base { 0.0 } else { own.stem.peak() }).abs());
        let sheared = worst(&|own| own.stem.shear(0.0));
        let shear = if at_base {
            sheared.free(None, false)
        } else {
            sheared.free(None, false) - sheared.prop(loading.ends, &loading.height)
        };
        let wind = loading.is_exposed().then(|| loading.combine(design, Case::B, &is_wind));
        let actions = ultimate::Actions {
            moment: moment(design, &loading, bent, ["m_ed", "M_Ed"], "Design moment"),
            reversed: wind.map(|wind| {
                moment(design, &loading, &wind, ["m_ed_rev", "M_Ed,rev"], "Design moment from wind behind")
            }),
            shear: design.sheet.step("v_ed", "V_Ed", Unit::Kn, "Design shear").equals(shear),
            at_base,
        };
        ultimate::check(design, &member, &actions, &prestress.effective, &e);
        design.sheet.summary = format!("The governing load case is {}.", bent.case.name());
    }
    design.sheet.leave_unchecked(
        "The base and the capping beam, bursting under the anchors, and the tendons' protection from corrosion.",
    );
    if design.sheet.is_for_checks {
        return Ok(());
    }
    design.sheet.figures = vec![
        figures::plan(design, &member),
        figures::region(design, &member, &moments),
        figures::waterfall(&prestress),
    ];
    Ok(())
}

/// At the base of a cantilever, or where a simple span's is greatest.
fn moment(
    design: &mut Design,
    loading: &Loading,
    loads: &Combination,
    [key, symbol]: [&str; 2],
    name: &'static str,
) -> Expr {
    let step = design.sheet.step(key, symbol, Unit::KnM, name);
    match loading.ends {
        Ends::Cantilever => step.equals(loads.free(None, true)),
        _ => step.stated(
            -loads.stem.moment(loads.stem.peak()),
            format!("Where the shear is zero, {} up", Unit::M.show(loads.stem.peak())),
        ),
    }
}

/// `tendon_moment` is the prestress at transfer times its eccentricity.
fn check_stiffness(design: &mut Design, member: &Member, moments: &service::Moments, tendon_moment: &Expr) {
    design.sheet.part("Slenderness and deflection");
    let (Member { height, t, em, inertia, creep, .. }, is_cantilever) = (member, moments.at_base);
    column::check_slenderness(design, &if is_cantilever { 2.0 * height } else { height.clone() }, t, is_cantilever);
    let step = design.sheet.step("flexibility", "f", Unit::None, "Long-term deflection for each kNm, in mm");
    let flexibility = step
        .why("With creep, over the whole height.")
        .equals(((1.0 + creep) * height.squared() / (em * inertia)).e(12));
    let magnitude = if tendon_moment.value() < 0.0 { -1.0 * tendon_moment } else { tendon_moment.clone() };
    let step = design.sheet.step("camber", "δ_p", Unit::Mm, "Camber from the prestress");
    let camber = step
        .why("An eccentric tendon bends the wall evenly.")
        .equals(magnitude.e(-3) * &flexibility / if is_cantilever { 2.0 } else { 8.0 });
    let source = design.code.source("deflection", Status::Published);
    let limit =
        design.sheet.step("camber_max", "δ_p,max", Unit::Mm, "Limit on camber").by(source).equals(height.e(3) / 300.0);
    design.sheet.check("camber", "Camber", &camber, &limit, "Reduce the eccentricity.");
    let by_load = &moments.usual * flexibility / if is_cantilever { 4.0 } else { 9.6 };
    let step = design.sheet.step("deflection", "δ", Unit::Mm, "Deflection under load");
    let deflection = step
        .why("As for an even pressure that stays on, plus the camber whichever way it lies. Both are safe.")
        .equals(by_load + camber);
    let [limit, _] =
        stiffness::limits_on_deflection(if is_cantilever { Support::Cantilever } else { Support::Simple }, height);
    let limit =
        design.sheet.step("deflection_max", "δ_max", Unit::Mm, "Limit on final deflection").by(source).equals(limit);
    design.sheet.check("deflection", "Deflection", &deflection, &limit, "Deepen the wall.");
}
