//! A solid or diaphragm wall with vertical unbonded tendons, to BS 5628-2. Eurocode 6 gives no rules for it.

mod fields;
mod figures;
mod member;
mod service;
mod shear;
mod ultimate;

use super::wall::loads::{self, Combination, Loading, Peak};
use super::{Calculator, Example, job};
use crate::calculators::sizing::Sizing;
use crate::codes::reinforced::{Support, stiffness};
use crate::codes::restraint::{Restraint, TopRestraint};
use crate::codes::{Design, remedies};
use crate::input::Inputs;
use crate::mechanics::stem::{Ends, Way};
use crate::sheet::{Expr, Mend, Problem, Sheet, Status, Unit};
use fields::{ECCENTRICITY, GROUPS, JACK};
use member::Member;
use service::Moment;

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
    usual: |_| {},
    sizing: &Sizing::NONE,
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    design.sheet.per_metre = true;
    let member = Member::read(design)?;
    let loading = Loading::read(design)?;
    let (jack, e, at_base) = (inputs.number(&JACK), inputs.number(&ECCENTRICITY), loading.ends == Ends::Cantilever);

    design.sheet.assume("In service, the characteristic loads act together, or with any variable one absent.");
    let in_service = loading.in_service(design);
    let (usual, reversed) = greatest_moments(design, &loading, &in_service, ("m_service", "M_s", "Moment in service"));
    let moments = service::Moments { usual, reversed, at_base };
    let prestress = service::check(design, &member, &moments, &jack, &e);
    check_stiffness(design, &member, &moments, &(&prestress.initial * &e));
    if prestress.effective.value() > 0.0 {
        design.sheet.part("Strength");
        let (usual, reversed) =
            greatest_moments(design, &loading, &loading.combinations, ("m_ed", "M_Ed", "Design moment"));
        design.sheet.add_to_summary(&format!("The governing load case is {}.", usual.case));
        ultimate::check(
            design,
            &member,
            &loading,
            &service::Moments { usual, reversed, at_base },
            &prestress.effective,
            &e,
        );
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

/// The way that the loads push, and the other way if wind from behind ever bends the wall so.
fn greatest_moments(
    design: &mut Design,
    loading: &Loading,
    cases: &[Combination],
    (key, symbol, name): (&str, &str, &'static str),
) -> (Moment, Option<Moment>) {
    let mut greatest = |way: Way, key: &str, symbol: &str, name: &'static str| {
        let peak: Peak = loads::peak(cases, |stem| stem.greatest_moment(way, loading.whole_height()))?;
        let formula = loading.moment(design, peak, way, None, &symbol[2..]);
        let size = design.sheet.step(key, symbol, Unit::KnM, name).equals(formula);
        Some(Moment { size, case: peak.combination.case.name(), is_at_base: peak.level == 0.0 })
    };
    let way = loading.ends.usual_way();
    let usual = greatest(way, key, symbol, name);
    let reversed =
        greatest(way.other(), &format!("{key}_rev"), &format!("{symbol},rev"), "The same, with wind from behind");
    (usual.unwrap_or_else(|| Moment { size: 0.0.into(), case: String::new(), is_at_base: false }), reversed)
}

/// `tendon_moment` is the prestress at transfer times its eccentricity.
fn check_stiffness(design: &mut Design, member: &Member, moments: &service::Moments, tendon_moment: &Expr) {
    design.sheet.part("Slenderness and deflection");
    let (Member { height, t, em, inertia, creep, .. }, is_cantilever) = (member, moments.at_base);
    let restraint = Restraint::new(if is_cantilever { TopRestraint::Free } else { TopRestraint::Held }, height.clone());
    let slenderness = restraint.slenderness(design, t);
    restraint.check_reinforced_slenderness(design, &slenderness);
    let step = design.sheet.step("flexibility", "f", Unit::None, "Long-term deflection for each kNm, in mm");
    let flexibility = step
        .why("With creep, over the whole height.")
        .equals(((1.0 + creep) * height.squared() / (em * inertia)).e(12));
    let step = design.sheet.step("camber", "δ_p", Unit::Mm, "Camber from the prestress");
    let camber = step
        .why("An eccentric tendon bends the wall evenly.")
        .equals(tendon_moment.magnitude().e(-3) * &flexibility / if is_cantilever { 2.0 } else { 8.0 });
    let source = design.code.source("deflection", Status::Published);
    let limit =
        design.sheet.step("camber_max", "δ_p,max", Unit::Mm, "Limit on camber").by(source).equals(height.e(3) / 300.0);
    design.sheet.check(
        "camber",
        "Camber",
        &camber,
        &limit,
        Mend::less("reduce the eccentricity", &[&ECCENTRICITY]).or(remedies::thicken()),
    );
    let by_load = &moments.usual.size * flexibility / if is_cantilever { 4.0 } else { 9.6 };
    let step = design.sheet.step("deflection", "δ", Unit::Mm, "Deflection under load");
    let deflection = step
        .why("As for an even pressure that stays on, plus the camber whichever way it lies. Both are safe.")
        .equals(by_load + camber);
    let [limit, _] =
        stiffness::limits_on_deflection(if is_cantilever { Support::Cantilever } else { Support::Simple }, height);
    let limit =
        design.sheet.step("deflection_max", "δ_max", Unit::Mm, "Limit on final deflection").by(source).equals(limit);
    design.sheet.under(&moments.usual.case, |sheet| {
        sheet.check("deflection", "Deflection", &deflection, &limit, remedies::thicken())
    });
}
