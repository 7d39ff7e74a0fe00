//! Shear in members that bend.

use super::links::{self, Links, Provision};
use super::{Materials, Section};
use crate::codes::factors::GAMMA_V;
use crate::codes::{Code, Design, Rule, bs5628, ec6};
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Scope, Unit};

const IN_CONCRETE: Rule = Rule { clause: "shear strength, bars in concrete", bs5628: Published, ec6: SecondHand };
const IN_MORTAR: Rule = Rule { clause: "shear strength, bars in mortar", bs5628: Published, ec6: Unverified };
pub(super) const SHEAR: Rule = Rule { clause: "shear resistance", bs5628: Published, ec6: Unverified };

const CRUSHES: &str = "Links will not help: the masonry would crush between them. Widen or deepen the section.";

/// The part of a section that resists shear.
#[derive(Clone)]
pub struct Web {
    pub area: Expr,
    /// The width on which the steel ratio is taken.
    pub b: Expr,
    /// The width that links stand in.
    pub rib: Expr,
    pub d: Expr,
    pub steel: Expr,
}

impl Web {
    pub fn of(code: Code, section: &Section) -> Self {
        let (b, d, steel) = (section.b.clone(), section.d.clone(), section.steel.clone());
        match (&section.flange, code) {
            (None, _) => Self { area: &b * &d, rib: b.clone(), b, d, steel },
            (Some(flange), Code::Bs5628) => {
                Self { area: &b * flange.thickness.at_most(&d), b, rib: flange.rib.clone(), d, steel }
            }
            (Some(flange), Code::Ec6) => {
                Self { area: &flange.rib * &d, b: flange.rib.clone(), rib: flange.rib.clone(), d, steel }
            }
        }
    }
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
}

/// In kN.
#[derive(Clone, Copy)]
pub struct Resistance {
    pub masonry: f64,
    /// With any links that count, up to the crushing limit.
    pub total: f64,
    pub has_links: bool,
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
            design.sheet.check("shear_limit", "Shear, upper limit", v_ed, &v_max, CRUSHES);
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
            () if design.sheet.per_metre => "Thicken the wall, or add main steel in concrete.".to_owned(),
            () if v_ed.value() > v_max => CRUSHES.to_owned(),
            () => provision.mend(needed.value()),
        };
        design.sheet.check("shear", "Shear", v_ed, &total, mend);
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
        .equals((basic * (2.5 - 0.25 * a / &web.d).at_least(1.0)).at_most(1.75))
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
        Code::Bs5628 => bs5628::shear::greatest_stress(gamma_v),
        Code::Ec6 => ec6::shear::greatest_stress(design, &materials.fd),
    };
    design
        .step(SHEAR, "v_max", "V_max", Unit::Kn, "Upper limit on shear")
        .why("However many links there are, the diagonal struts of masonry must not crush.")
        .equals((stress * &web.area).e(-3))
}
