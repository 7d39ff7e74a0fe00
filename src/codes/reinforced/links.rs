//! Shear links: what they resist, and the least that count.

use super::Materials;
use super::web::{Resistance, SHEAR, Web};
use crate::codes::factors::GAMMA_S;
use crate::codes::{Code, Design, Rule, bs5628, ec6};
use crate::input::Field;
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit};

const NOMINAL: Rule = Rule { bs5628: ("nominal links", Unverified), ec6: ("8.2.3 (least links)", Unverified) };
const SPACING: Rule = Rule { bs5628: ("spacing of links", Published), ec6: ("8.2.7 (spacing of links)", SecondHand) };

pub static NOMINAL_RATIO: Field =
    Field::number("link_min", "ρ_v,min", "Least link area over rib width and spacing", Unit::None, (0.0001, 0.01))
        .overriding();

#[derive(Clone)]
pub struct Links {
    pub size: Expr,
    pub legs: Expr,
    pub spacing: Expr,
    /// Absent when the links are of the same steel as the main bars.
    pub strength: Option<Expr>,
}

pub(super) struct Provision {
    /// The force in N that 1 mm²/mm of links resists.
    pub force_per_area: Expr,
    /// Absent when there are no links, or none that count.
    pub resistance: Option<Expr>,
    nominal: f64,
    widest: f64,
    /// The least area and the area given, then the spacing and its limit. Present when the links are relied on.
    detailing: Option<[Expr; 4]>,
}

pub(super) fn provide(
    design: &mut Design,
    web: &Web,
    materials: &Materials,
    links: Option<&Links>,
    needed: bool,
) -> Provision {
    let link_strength = links.and_then(|links| links.strength.as_ref());
    let fyd = link_strength.map_or_else(|| materials.fyd.clone(), |fyv| design_strength(design, fyv));
    let lever_arm = match design.code {
        Code::Bs5628 => web.d.clone(),
        Code::Ec6 => 0.9 * &web.d,
    };
    let force_per_area = lever_arm * fyd;
    let fy = link_strength.unwrap_or(&materials.fy).value();
    let widest = match design.code {
        Code::Bs5628 => bs5628::shear::greatest_link_spacing(&web.d),
        Code::Ec6 => ec6::shear::greatest_link_spacing(&web.d),
    };
    let mut provision =
        Provision { force_per_area, resistance: None, nominal: 0.0, widest: widest.value(), detailing: None };
    if links.is_none() && (!needed || design.sheet.per_metre) {
        return provision;
    }
    let ratio = match design.code {
        Code::Bs5628 => bs5628::shear::nominal_link_ratio(fy),
        Code::Ec6 => ec6::shear::NOMINAL_LINK_RATIO,
    };
    let ratio = design.code_value(&NOMINAL_RATIO, ratio, Unverified);
    let nominal = design
        .step(NOMINAL, "asv_min", "a_sv,min", Unit::Mm2PerMm, "Nominal links")
        .why("Lighter links would snap as the first diagonal crack opens.")
        .equals(ratio * &web.rib);
    provision.nominal = nominal.value();
    let Some(links) = links else { return provision };

    let widest = design
        .step(SPACING, "sv_max", "s_v,max", Unit::Mm, "Widest link spacing")
        .why("Every diagonal crack must cross at least one link.")
        .equals(widest);
    let area = design
        .sheet
        .step("asv", "a_sv", Unit::Mm2PerMm, "Link area given, per mm of length")
        .why("Every leg that a crack crosses counts.")
        .equals(&links.legs * Expr::pi() * links.size.squared() / (4.0 * &links.spacing));
    if !needed && (area.value() < nominal.value() || links.spacing.value() > widest.value()) {
        design.sheet.advise("The links are lighter or wider apart than nominal links, so they are not counted.");
        return provision;
    }
    let resistance = design
        .step(SHEAR, "v_rd_links", "V_Rd,s", Unit::Kn, "Shear resistance of the links")
        .why("The links crossed by one diagonal crack, all yielding.")
        .equals((&area * &provision.force_per_area).e(-3));
    design.sheet.assume("The links run the whole length at this spacing, and are anchored round the main bars.");
    Provision {
        resistance: Some(resistance),
        detailing: Some([nominal, area, links.spacing.clone(), widest]),
        ..provision
    }
}

fn design_strength(design: &mut Design, fyv: &Expr) -> Expr {
    let gamma_s = design.factor(&GAMMA_S);
    let step = design.sheet.step("fyvd", "f_yvd", Unit::NPerMm2, "Design strength of the links");
    step.why("The links are of their own grade of steel.").equals(fyv / gamma_s)
}

pub fn closer_links(widest: f64) -> Mend {
    Mend::set(format!("space the links no more than {} mm apart", widest.floor()), Meaning::LinkSpacing, widest.floor())
}

impl Provision {
    pub fn mend(&self, needed: f64) -> Mend {
        let (area, widest) = ((needed.max(self.nominal) * 1000.0).ceil(), self.widest.floor());
        let words = format!("provide links of at least {area} mm² a metre, no more than {widest} mm apart");
        match &self.detailing {
            Some([_, given, ..]) => Mend::scale(words, &[Meaning::LinkLegs], area / (1000.0 * given.value())),
            None => words.into(),
        }
    }

    pub fn check_detailing(&self, design: &mut Design) {
        if let Some([nominal, area, spacing, widest]) = &self.detailing {
            design.sheet.check_detail("nominal_links", "Nominal links", nominal, area, self.mend(0.0));
            design.sheet.check_detail("link_spacing", "Link spacing", spacing, widest, closer_links(self.widest));
            match design.code {
                Code::Bs5628 => {}
                Code::Ec6 => ec6::shear::advise_on_light_links(design, area.value(), nominal.value()),
            }
        }
    }
}

/// Says whether a member that has no links, or none that count, may go without. `zones` pairs each shear with its resistance.
pub fn advise_on_omitting(design: &mut Design, zones: &[(f64, Resistance)], overall_depth: Option<&Expr>) {
    const SHALLOW: f64 = 225.0;
    let used = zones.iter().map(|(v_ed, resistance)| v_ed / resistance.masonry).fold(0.0, f64::max);
    if used > 1.0 || zones.iter().any(|(_, resistance)| resistance.has_links) {
        return;
    }
    design.sheet.advise(match design.code {
        Code::Bs5628 if used < 0.5 => "Links may be left out: the shear is under half of what the masonry resists.",
        Code::Bs5628 if overall_depth.is_some_and(|h| h.value() < SHALLOW) => {
            "Links may be left out: the masonry resists the shear, and the member is under 225 mm deep."
        }
        Code::Bs5628 => {
            "The masonry alone resists the shear, but over half its resistance is used, and shear failure is sudden. \
             Consider nominal links, unless this is a wall or a short lintel carrying masonry."
        }
        Code::Ec6 => "Links may be left out: the masonry alone resists the shear.",
    });
}
