//! BS 5628's simpler methods for columns: its design formulae, and plain masonry under a near-axial load.

use crate::codes::factors::partial;
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::{Materials, Section, bending};
use crate::codes::{Design, under_bs5628};
use crate::input::Field;
use crate::mechanics::search::bisect;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Source, Unit};

pub static GAMMA_PLAIN: Field = partial("gamma_m_plain", "γ_m,pl", "Partial factor, plain masonry").when(under_bs5628);

/// The moment of resistance at `n_ed` by the design formulae, for a section with a near and a far layer.
pub fn by_formulae(design: &mut Design, section: &AxialSection, materials: &Materials, n_ed: &Expr) -> Option<Expr> {
    let [(d1, as1), (far, as2)] = &section.layers[..] else { return None };
    let (AxialSection { width: b, depth: t, .. }, Materials { fd, fyd, .. }) = (section, materials);
    let source = design.code.source("design formulae for short columns", Unverified);
    let near_force = 0.83 * fyd * as1;
    // The far steel's tension falls from yield, with the block at mid-depth, to nothing when the block reaches it.
    let yielded = |dc: f64| ((far.value() - dc) / (far.value() - t.value() / 2.0).max(1e-9)).clamp(0.0, 1.0);
    let excess = |dc: f64| {
        fd.value() * b.value() * dc + near_force.value()
            - yielded(dc) * fyd.value() * as2.value()
            - 1000.0 * n_ed.value()
    };
    let moment = if excess(2.0 * d1.value()) > 0.0 {
        let steel = as2 + n_ed.e(3) / fyd;
        let as_beam = Section { b: b.clone(), d: far.clone(), steel, flange: None };
        let beam = design.trial(|trial| bending::resistance(trial, &as_beam, materials).m_rd.value());
        let step = design.sheet.step("m_beam", "M_beam", Unit::KnM, "Resistance as a beam").by(source);
        step.stated(beam, "By the bending formula, with N/fyd added to the tension steel")
            - (n_ed * (far - t / 2.0)).e(-3)
    } else {
        let depth = bisect(2.0 * d1.value(), t.value(), &excess);
        let step = design.sheet.step("dc", "d_c", Unit::Mm, "Depth of masonry in compression").by(source);
        let dc = step
            .why("The formulae take the near steel at yield, and the far steel by rule.")
            .stated(depth, "From the equation for N");
        let step = design.sheet.step("f_far_rule", "F_s2", Unit::Kn, "Tension in the far steel");
        let tension = step.equals((fd * b * &dc + &near_force).e(-3) - n_ed);
        if -1000.0 * tension.value() > 0.83 * fyd.value() * as2.value() + 1.0 {
            return None;
        }
        (0.5 * fd * b * &dc * (t - &dc) + near_force * (0.5 * t - d1) + tension.e(3) * (far - 0.5 * t)).e(-6)
    };
    let step = design.sheet.step("m_rd_formulae", "M_Rd,f", Unit::KnM, "Moment of resistance by the design formulae");
    (moment.value() > 0.0).then(|| step.by(source).equals(moment))
}

/// The load that the masonry alone carries at this design moment.
pub fn without_steel(
    design: &mut Design,
    section: &AxialSection,
    materials: &Materials,
    eccentricity: Expr,
) -> Option<Expr> {
    let source = design.code.source("design formulae for short columns", SecondHand);
    let load = (&materials.fd * &section.width * (&section.depth - 2.0 * eccentricity)).e(-3);
    let step = design.sheet.step("n_masonry", "N_m", Unit::Kn, "Load that the masonry alone carries").by(source);
    (load.value() > 0.0)
        .then(|| step.why("On a block centred on the load. Below this, only nominal steel is needed.").equals(load))
}

/// To BS 5628-1, for an eccentricity of no more than 0.05 t.
pub fn as_plain_masonry(design: &mut Design, area: Expr, fk: &Expr, slenderness: &Expr) -> Expr {
    let source = Source { edition: "BS 5628-1:2005", clause: "capacity reduction factor", status: SecondHand };
    let beta = design
        .sheet
        .step("beta", "β", Unit::None, "Capacity reduction factor")
        .by(source)
        .why("Slenderness adds to the eccentricity, which leaves less of the section in compression.")
        .equals((1.1 * (1.0 - 2.0 * (0.015 + slenderness.squared() / 2400.0).at_least(0.05))).at_least(0.0));
    let gamma = design.code_value_from(&GAMMA_PLAIN, 3.5, Source { clause: "", ..source });
    let step = design.sheet.step("n_plain", "N_pl", Unit::Kn, "Resistance as plain masonry").by(source);
    step.why("A near-axial load may be designed for with the steel ignored.").equals((beta * area * fk / gamma).e(-3))
}
