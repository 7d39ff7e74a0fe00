//! Spans, limiting dimensions, and the stiffness of a cracked section.

use super::{Materials, Section, Support};
use crate::codes::masonry::Material;
use crate::codes::{Code, Design, Factor, Rule, remedies};
use crate::input::Field;
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::{Expr, Meaning, Mend, Unit};

pub const EFFECTIVE_SPAN: Rule =
    Rule { bs5628: ("effective span", Published), ec6: ("5.5.2.2 (effective span)", Unverified) };
const SPAN_DEPTH: Rule =
    Rule { bs5628: ("limiting dimensions", Published), ec6: ("5.5.2.5 (limiting span)", SecondHand) };
const RESTRAINT: Rule =
    Rule { bs5628: ("lateral restraint of beams", Published), ec6: ("5.5.2.5 (lateral restraint)", Unverified) };
const MODULUS: Rule =
    Rule { bs5628: ("elastic moduli", Published), ec6: ("3.7.2 (modulus of elasticity)", SecondHand) };

pub static SPAN_DEPTH_LIMIT: Field =
    Field::number("span_depth_max", "λ_max", "Greatest span over depth", Unit::None, (2.0, 60.0)).overriding();

pub static SHORT_TERM: Factor = Factor {
    field: Field::number("e_short", "K_E", "Short-term modulus over fk", Unit::None, (100.0, 2000.0)).overriding(),
    bs5628: (900.0, Published),
    ec6: (1000.0, SecondHand),
};

pub static LONG_TERM: Field =
    Field::number("e_long", "K_E,∞", "Long-term modulus over fk", Unit::None, (50.0, 1000.0)).overriding();

pub static STEEL_MODULUS: Factor = Factor {
    field: Field::number("es", "E_s", "Modulus of steel", Unit::NPerMm2, (150_000.0, 220_000.0)).overriding(),
    bs5628: (200_000.0, Published),
    ec6: (200_000.0, Unverified),
};

/// How far the effective span runs into each support, in metres, as twice that distance.
pub fn support_allowance(bearing: &Expr, d: &Expr) -> Expr {
    bearing.at_most(d).e(-3)
}

pub fn span_depth_limit(design: &mut Design, limit: f64) -> Expr {
    let status = match design.code {
        Code::Bs5628 => Unverified,
        Code::Ec6 => SecondHand,
    };
    design.code_value(&SPAN_DEPTH_LIMIT, limit, status)
}

pub fn beam_span_depth_limit(design: &mut Design, support: Support) -> Expr {
    let limit = match support {
        Support::Simple => 20.0,
        Support::Continuous => 26.0,
        Support::Cantilever => 7.0,
    };
    span_depth_limit(design, limit)
}

pub fn eased_for_free_standing(design: &mut Design, limit: Expr) -> Expr {
    design
        .step(SPAN_DEPTH, "span_depth_free", "λ_max,free", Unit::None, "Limit for a free-standing wall")
        .why("Under wind alone, and with nothing to damage, more movement is tolerable.")
        .equals(1.3 * limit)
}

pub fn span_depth_ratio(design: &mut Design, span: &Expr, d: &Expr) -> Expr {
    design
        .step(SPAN_DEPTH, "span_depth", "λ", Unit::None, "Span over effective depth")
        .why("A member within the code's ratio is taken to deflect and crack acceptably, with no further calculation.")
        .equals(span.e(3) / d)
}

/// The effective depth at which the ratio would reach its limit, in whole millimetres.
pub fn depth_needed(ratio: &Expr, limit: &Expr, d: &Expr) -> f64 {
    (d.value() * ratio.value() / limit.value() - 1e-9).ceil()
}

pub fn deeper(ratio: &Expr, limit: &Expr, d: &Expr) -> Mend {
    let needed = depth_needed(ratio, limit, d);
    let words = format!("increase the effective depth to about {needed} mm, and the section with it");
    Mend::scale(words, remedies::DEPTHS, needed / d.value())
}

pub fn check_span_depth(design: &mut Design, ratio: &Expr, limit: &Expr, mend: Mend) {
    design.sheet.check("span_depth", "Span/depth", ratio, limit, mend);
}

const DEEP_BEAM_MEND: &str = "Design it as a deep beam or a corbel, which this calculator does not do.";

/// Whether the span is so short that the bending formula does not apply.
pub fn refuse_deep_member(design: &mut Design, span: &Expr, d: &Expr) -> bool {
    let is_deep = span.value() * 1000.0 <= 1.5 * d.value() * (1.0 + 1e-12);
    if is_deep {
        let reason = format!(
            "A span of {} is no more than 1.5 d, which is outside the bending formula.",
            Unit::M.show(span.value())
        );
        design.sheet.fail("deep_beam", "Deep beam", reason, DEEP_BEAM_MEND);
    }
    is_deep
}

/// Eurocode 6 shortens the lever arm once the height is over half of 1.15 times the clear span.
pub fn refuse_deep_beam(design: &mut Design, support: Support, height: f64, clear_span: f64) {
    let is_deep = match design.code {
        Code::Bs5628 => false,
        Code::Ec6 => support != Support::Cantilever && height > 0.5 * 1.15 * clear_span,
    };
    if is_deep {
        let reason = "The depth is over half the effective span, so Eurocode 6 gives it a shorter lever arm.";
        design.sheet.fail("deep_beam", "Deep beam", reason, DEEP_BEAM_MEND);
    }
}

pub fn check_lateral_restraint(design: &mut Design, support: Support, unrestrained: &Expr, section: &Section) {
    let Section { b, d, .. } = section;
    let (by_width, by_depth) = if support == Support::Cantilever { (25.0, 100.0) } else { (60.0, 250.0) };
    let longest = design
        .step(RESTRAINT, "restraint_max", "l_r,max", Unit::M, "Longest length without lateral restraint")
        .why("A narrow compression face can buckle sideways.")
        .equals((by_width * b).at_most(by_depth * b.squared() / d).e(-3));
    let most = (100.0 * longest.value()).floor() / 100.0;
    let mend = match support {
        Support::Cantilever => Mend::less("shorten the cantilever", &[Meaning::AlongSpan]),
        _ => Mend::set(format!("hold the beam sideways at least every {most} m"), Meaning::BetweenRestraints, most),
    };
    let mend = mend.or(remedies::widen());
    design.sheet.check_detail("restraint", "Lateral restraint", unrestrained, &longest, mend);
}

/// The short-term and the long-term modulus of the masonry.
pub fn moduli(design: &mut Design, materials: &Materials) -> [Expr; 2] {
    let short = design.factor(&SHORT_TERM);
    let short = design
        .step(MODULUS, "em", "E_m", Unit::NPerMm2, "Short-term modulus")
        .why("For the masonry and its infill together.")
        .equals(short * &materials.fk);
    let creeps_little = matches!(materials.masonry.material, Some(Material::Clay | Material::DenseConcrete));
    if materials.masonry.material.is_none() && design.inputs.optional(&LONG_TERM).is_none() {
        design.sheet.assume("The unit material is not stated, so creep is that of the most yielding kind.");
    }
    let source = Code::Bs5628.source("long-term modulus", Unverified);
    let long = design.code_value_from(&LONG_TERM, if creeps_little { 450.0 } else { 300.0 }, source);
    let long = design
        .sheet
        .step("em_long", "E_m,∞", Unit::NPerMm2, "Long-term modulus")
        .by(source)
        .why("Masonry creeps under sustained load: clay and dense concrete least.")
        .equals(long * &materials.fk);
    [short, long]
}

/// The second moment of area, in masonry units, with all masonry in tension ignored.
pub fn cracked_inertia(design: &mut Design, section: &Section, modulus: &Expr) -> Expr {
    let Section { b, d, steel, flange } = section;
    let es = design.factor(&STEEL_MODULUS);
    let equivalent = design
        .sheet
        .step("a_equivalent", "A_e", Unit::Mm2, "Steel as an area of masonry")
        .why("The steel is stiffer, so it counts as more masonry.")
        .equals(steel * es / modulus);
    let within_flange = ((equivalent.squared() + 2.0 * b * &equivalent * d).sqrt() - &equivalent) / b;
    let below_flange = flange.as_ref().filter(|flange| within_flange.value() > flange.thickness.value());
    let depth = below_flange.map_or(within_flange, |flange| {
        let outstands = design
            .sheet
            .step("a_outstands", "A_f", Unit::Mm2, "Area of the flange outside the rib")
            .why("The neutral axis lies below the flange, so the compression zone is a T.")
            .equals((b - &flange.rib) * &flange.thickness);
        let first_moment = 2.0 * &equivalent * d + &outstands * &flange.thickness;
        (((&equivalent + &outstands).squared() + &flange.rib * first_moment).sqrt() - &equivalent - outstands)
            / &flange.rib
    });
    let x = design
        .sheet
        .step("x_cracked", "x_e", Unit::Mm, "Elastic neutral axis")
        .why("The first moments of the compressed masonry and of the steel balance about it.")
        .equals(depth);
    let mut inertia = b * x.pow(3.0) / 3.0 + equivalent * (d - &x).squared();
    if let Some(flange) = below_flange {
        inertia = inertia - (b - &flange.rib) * (&x - &flange.thickness).pow(3.0) / 3.0;
    }
    design
        .sheet
        .step("i_cracked", "I", Unit::Mm4, "Second moment of the cracked section")
        .why("Masonry in tension is ignored all along the member, which overestimates the deflection.")
        .equals(inertia)
}

/// The limits on final deflection, and on deflection after finishes, in mm.
pub fn limits_on_deflection(support: Support, span: &Expr) -> [Expr; 2] {
    [span.e(3) / if support == Support::Cantilever { 125.0 } else { 250.0 }, (span.e(3) / 500.0).at_most(20.0)]
}

/// The same limits, as steps. BS 5628-2's serve under both codes, since Eurocode 6 gives no figures.
pub fn deflection_limits(design: &mut Design, support: Support, span: &Expr) -> [Expr; 2] {
    let source = Code::Bs5628.source("deflection", Published);
    let [total, later] = limits_on_deflection(support, span);
    let step = design.sheet.step("deflection_max", "δ_max", Unit::Mm, "Limit on final deflection");
    let total = step.by(source).why("More would be visible.").equals(total);
    let step = design.sheet.step("deflection_later_max", "δ_f,max", Unit::Mm, "Limit on deflection after finishes");
    [total, step.by(source).why("More would crack partitions and plaster.").equals(later)]
}
