//! BS 5628-2's design formulae for columns, which are shown beside the result by strain compatibility.

use crate::codes::Design;
use crate::codes::reinforced::axial::AxialSection;
use crate::codes::reinforced::{Materials, Section, bending};
use crate::mechanics::search::bisect;
use crate::sheet::Status::{SecondHand, Unverified};
use crate::sheet::{Expr, Unit};

/// The moment of resistance at `n_ed` by the design formulae, for a section with a near and a far layer.
pub fn by_formulae(design: &mut Design, section: &AxialSection, materials: &Materials, n_ed: &Expr) -> Option<Expr> {
    let [(d1, as1), (far, as2)] = &section.layers[..] else { return None };
    let (AxialSection { width: b, depth: t, .. }, Materials { fd, fyd, .. }) = (section, materials);
    let source = design.code.source("design formulae for short columns", Unverified);
    // The far steel's tension falls from yield, with the block at mid-depth, to nothing when the block reaches it.
    let yielded = |dc: f64| ((far.value() - dc) / (far.value() - t.value() / 2.0).max(1e-9)).clamp(0.0, 1.0);
    let without_near_steel =
        |dc: f64| fd.value() * b.value() * dc - yielded(dc) * fyd.value() * as2.value() - 1000.0 * n_ed.value();
    // The near steel reaches its stress only in a block at least twice its own depth.
    let at_yield = 0.83 * fyd * as1;
    let near_steel_counts = as1.value() > 0.0 && without_near_steel(2.0 * d1.value()) + at_yield.value() <= 0.0;
    let near_force = if near_steel_counts { at_yield } else { 0.0.into() };

    let as_beam = Section { b: b.clone(), d: far.clone(), steel: as2 + n_ed.e(3) / fyd, flange: None };
    let beam = design.trial(|trial| bending::resistance(trial, &as_beam, materials));
    // Treating the load as so much steel holds only while a beam's stress block could carry that load.
    let bends_as_beam = as2.value() > 0.0 && 1000.0 * n_ed.value() <= fd.value() * b.value() * beam.block.value();
    let depth = bisect(0.0, t.value(), &|dc| without_near_steel(dc) + near_force.value());
    let moment = if !near_steel_counts && bends_as_beam && depth <= beam.block.value().max(t.value() / 2.0) + 1.0 {
        let step = design.sheet.step("m_beam", "M_beam", Unit::KnM, "Resistance as a beam").by(source);
        step.stated(beam.m_rd.value(), "By the bending formula, with N/fyd added to the tension steel")
            - (n_ed * (far - t / 2.0)).e(-3)
    } else {
        let step = design.sheet.step("dc", "d_c", Unit::Mm, "Depth of masonry in compression").by(source);
        let dc = step
            .why("The formulae take the near steel at yield if the block is deep enough, and the far steel by rule.")
            .stated(depth, "From the equation for N");
        let step = design.sheet.step("f_far_rule", "F_s2", Unit::Kn, "Tension in the far steel");
        let is_unstressed =
            far.value() <= depth && depth < t.value() * (1.0 - 1e-9) || as2.value() == 0.0 && depth < far.value();
        let tension = step.equals(if is_unstressed { 0.0.into() } else { (fd * b * &dc + &near_force).e(-3) - n_ed });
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
