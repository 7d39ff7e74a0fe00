//! Shear in members that bend.

use super::links::{self, Links, Provision};
use super::stand_in::whole_or_simpler;
use super::web::{Resistance, SHEAR, Web};
use super::{Materials, RIB_ALONE, Section};
use crate::codes::factors::GAMMA_V;
use crate::codes::masonry::{BARS_IN, Infill};
use crate::codes::{Code, Design, Rule, bs5628, ec6, remedies};
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Mend, Scope, Unit};

const IN_CONCRETE: Rule = Rule {
    bs5628: ("shear strength, bars in concrete", Published),
    ec6: ("Annex J (shear with bars in concrete)", SecondHand),
};
const IN_MORTAR: Rule = Rule {
    bs5628: ("shear strength, bars in mortar", Published),
    ec6: ("6.7.3 (shear with bars in mortar)", Unverified),
};

/// Beyond a shear span of this many effective depths there is no enhancement.
pub const LONGEST_ENHANCED: f64 = 6.0;

/// What a short shear span multiplies the strength by.
pub fn short_span_factor(shear_span: &Expr, d: &Expr) -> Expr {
    (2.5 - 0.25 * shear_span / d).at_least(1.0)
}

/// The most shear stress that struts of this strength can carry, at their best slope of 45°.
pub fn strut_stress(fd: &Expr) -> Expr {
    0.5 * fd
}

fn larger_section(design: &Design) -> Mend {
    if design.sheet.per_metre { remedies::thicken() } else { remedies::widen().or(remedies::deepen()) }
}

#[derive(Clone)]
pub enum Enhancement {
    None,
    /// M/V in mm, for bars in concrete in a simply supported beam or a cantilever retaining wall.
    ShearSpan(Expr),
    /// The distance in mm from the support to a principal load, for bars in mortar.
    NearSupport(Expr),
}

/// A length of the member with one shear strength.
pub struct Zone {
    pub scope: Scope,
    pub v_ed: Option<Expr>,
    pub enhancement: Enhancement,
    /// The name of the load case, if the shear comes from one.
    pub case: String,
}

/// As `check`, but a flanged section passes if its rib alone would.
pub fn check_section(
    design: &mut Design,
    section: &Section,
    materials: &Materials,
    links: Option<&Links>,
    zones: &[Zone],
) -> Vec<Resistance> {
    let of =
        |design: &mut Design, section: &Section| check(design, &Web::of(design.code, section), materials, links, zones);
    match section.rib() {
        None => of(design, section),
        Some(rib) => whole_or_simpler(design, RIB_ALONE, |design| of(design, section), |design| of(design, &rib)),
    }
}

/// Finds the resistance of each zone and checks it. The first zone has the greatest shear.
pub fn check(
    design: &mut Design,
    web: &Web,
    materials: &Materials,
    links: Option<&Links>,
    zones: &[Zone],
) -> Vec<Resistance> {
    let gamma_v = materials.gamma_v.clone().unwrap_or_else(|| design.factor(&GAMMA_V));
    let masonry: Vec<Expr> = zones
        .iter()
        .map(|zone| {
            design.scoped(zone.scope, |design| masonry_resistance(design, web, materials, &gamma_v, &zone.enhancement))
        })
        .collect();
    let v_max = crushing_limit(design, web, materials, &gamma_v);
    let exceeds = |(zone, v_rd): (&Zone, &Expr)| zone.v_ed.as_ref().is_some_and(|v_ed| v_ed.value() > v_rd.value());
    let provision = links::provide(design, web, materials, links, zones.iter().zip(&masonry).any(exceeds));
    let mut resistances = Vec::new();
    for (zone, v_rd) in zones.iter().zip(&masonry) {
        let total = design.scoped(zone.scope, |design| check_zone(design, zone, v_rd, &provision, v_max.value()));
        resistances.push(Resistance {
            masonry: v_rd.value(),
            total: total.min(v_max.value()),
            has_links: provision.resistance.is_some(),
        });
    }
    match zones.first().and_then(|zone| zone.v_ed.as_ref()) {
        Some(v_ed) => {
            let mend = larger_section(design).or(remedies::stronger_masonry());
            design
                .sheet
                .under(&zones[0].case, |sheet| sheet.check("shear_limit", "Shear, upper limit", v_ed, &v_max, mend));
        }
        None => design.sheet.leave_unchecked("Shear: no shear force is given."),
    }
    provision.check_detailing(design);
    resistances
}

fn check_zone(design: &mut Design, zone: &Zone, v_rd: &Expr, provision: &Provision, v_max: f64) -> f64 {
    let total = match &provision.resistance {
        None => v_rd.clone(),
        Some(v_links) => design
            .step(SHEAR, "v_rd_total", "V_Rd,tot", Unit::Kn, "Shear resistance with links")
            .why("The masonry and the links share the force.")
            .equals(v_rd + v_links),
    };
    if let Some(v_ed) = &zone.v_ed {
        let needed = design
            .step(SHEAR, "asv_req", "a_sv,req", Unit::Mm2PerMm, "Link area needed, per mm of length")
            .why("Links carry whatever force the masonry cannot, like the ties of a truss with struts at 45°.")
            .equals(((v_ed - v_rd).e(3) / &provision.force_per_area).at_least(0.0));
        let mend = match () {
            () if design.sheet.per_metre => larger_section(design)
                .or(Mend::more("add main steel", remedies::STEEL))
                .or(Mend::set("set the bars in concrete", &BARS_IN.field, Infill::Concrete.key())),
            () if v_ed.value() > v_max => larger_section(design),
            () => provision.mend(needed.value()).or(larger_section(design)),
        };
        design.sheet.under(&zone.case, |sheet| sheet.check("shear", "Shear", v_ed, &total, mend));
    }
    total.value()
}

fn masonry_resistance(
    design: &mut Design,
    web: &Web,
    materials: &Materials,
    gamma_v: &Expr,
    enhancement: &Enhancement,
) -> Expr {
    let fv = if materials.bars_in_concrete {
        strength_in_concrete(design, web, enhancement)
    } else {
        strength_in_mortar(design, web, materials, gamma_v, enhancement)
    };
    design
        .step(SHEAR, "v_rd", "V_Rd", Unit::Kn, "Shear resistance of the masonry")
        .why("The design shear strength, taken as uniform over the section.")
        .equals((fv * &web.area / gamma_v).e(-3))
}

const FV: &str = "Characteristic shear strength";

fn strength_in_concrete(design: &mut Design, web: &Web, enhancement: &Enhancement) -> Expr {
    const WHY: &str = "Bars gripped by concrete hold cracks shut and act as dowels, so more steel gives more strength.";
    let rho = design
        .sheet
        .step("rho", "ρ", Unit::None, "Steel ratio")
        .why("The tension steel as a share of the section.")
        .equals(&web.steel / (&web.b * &web.d));
    let basic = (0.35 + 17.5 * rho).at_most(0.7);
    let Enhancement::ShearSpan(a) = enhancement else {
        return design.step(IN_CONCRETE, "fv", "f_v", Unit::NPerMm2, FV).why(WHY).equals(basic);
    };
    let basic =
        design.step(IN_CONCRETE, "fv_basic", "f_v,0", Unit::NPerMm2, "Basic shear strength").why(WHY).equals(basic);
    design
        .step(IN_CONCRETE, "fv", "f_v", Unit::NPerMm2, FV)
        .why("Over a shear span shorter than 6 d, part of the load arches straight to the support.")
        .equals((basic * short_span_factor(a, &web.d)).at_most(1.75))
}

fn strength_in_mortar(
    design: &mut Design,
    web: &Web,
    materials: &Materials,
    gamma_v: &Expr,
    enhancement: &Enhancement,
) -> Expr {
    let av = match enhancement {
        Enhancement::NearSupport(av) => Some(av),
        _ => None,
    };
    let strength = match design.code {
        Code::Bs5628 => bs5628::shear::strength_in_mortar(design, &web.d, av),
        Code::Ec6 => {
            let initial = ec6::shear::initial_strength(design, &materials.masonry);
            let basic = ec6::shear::limited_by_units(initial, materials.fb.as_ref());
            ec6::shear::strength_in_mortar(design, basic, gamma_v, &web.d, av)
        }
    };
    design
        .step(IN_MORTAR, "fv", "f_v", Unit::NPerMm2, FV)
        .why("Bars in mortar add nothing to the joints' strength. A load within 2 d of the support struts straight to it.")
        .equals(strength)
}

fn crushing_limit(design: &mut Design, web: &Web, materials: &Materials, gamma_v: &Expr) -> Expr {
    let stress = match design.code {
        Code::Bs5628 => bs5628::shear::greatest_stress(gamma_v).at_most(strut_stress(&materials.fd)),
        Code::Ec6 => ec6::shear::greatest_stress(design, &materials.fd),
    };
    // Whatever the flange shares, the force in bars behind it reaches them through the rib.
    let is_behind_flange = web.area.value() < web.b.value() * web.d.value();
    let area = if is_behind_flange { web.area.at_most(&web.rib * &web.d) } else { web.area.clone() };
    design
        .step(SHEAR, "v_max", "V_max", Unit::Kn, "Upper limit on shear")
        .why("However many links there are, the diagonal struts of masonry must not crush.")
        .equals((stress * area).e(-3))
}
