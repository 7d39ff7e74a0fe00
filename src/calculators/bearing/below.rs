//! The wall below the bearing, where it bows most.

use super::Loads;
use super::fields::{DENSITY, E_WALL, GK_WALL, H_EFF, LENGTH, OTHER_LEAF, PAD_HEIGHT};
use super::placing::Placing;
use crate::codes::concentrated;
use crate::codes::factors::GAMMA_G_MIN;
use crate::codes::plain::{self, LEFT_AT_BOW, Strut};
use crate::codes::reinforced::column;
use crate::codes::{Design, remedies, restraint};
use crate::sheet::{Expr, Mend, Scope, Unit};

const MIDDLE: Scope = Scope::new("mid", "");

/// How the load fans out, in mm.
pub struct Spread {
    /// The length that it starts from, and how far that is below the load.
    pub start: Expr,
    pub depth: Option<Expr>,
    /// The length that carries it where the wall is checked.
    pub carried_on: Expr,
}

/// `contact` is the length of padstone that bears on the wall, in mm.
pub fn check(
    design: &mut Design,
    placing: &Placing,
    contact: Option<Expr>,
    fd: &Expr,
    loads: &Loads,
    case: &str,
) -> Spread {
    design.sheet.part("The wall below");
    let (inputs, t, height) = (design.inputs, &placing.seat.t, &placing.seat.height);
    let h_eff = inputs.optional(&H_EFF).unwrap_or_else(|| {
        design.sheet.assume("The wall is held sideways at the level of the bearing.");
        height.clone()
    });
    let t_eff = restraint::cavity_thickness(design, t, inputs.optional(&OTHER_LEAF));
    let slenderness = column::check_slenderness(design, &h_eff, &t_eff, false);
    let fan = design.scoped(MIDDLE, |design| wider_spread(design, placing, contact, &loads.beam));
    let step = design.sheet.step("n_spread", "n_b", Unit::KnPerM, "The beam's load, once spread");
    let spread = step.equals(loads.beam.e(3) / &fan.carried_on);
    let own_weight = (inputs.number(&DENSITY) * t).e(-3) * height / 2.0;
    // Only a top that sways makes the effective height the greater.
    let is_cantilever = h_eff.value() > height.value();

    let check_with = |design: &mut Design, other: Option<&Expr>| {
        let at_top = other.map_or_else(|| spread.clone(), |other| &spread + other);
        let eccentricity = match other {
            None => placing.eccentricity.clone(),
            Some(other) => design
                .sheet
                .step("e_top", "e_t", Unit::Mm, "Eccentricity of all the load")
                .why("The other load draws the resultant towards its own line.")
                .equals(
                    (&placing.eccentricity * &spread + inputs.optional(&E_WALL).unwrap_or(0.0.into()) * other)
                        / &at_top,
                ),
        };
        let step = design.sheet.step("n_mid", "n_Ed", Unit::KnPerM, "Design load at mid-height");
        let load = step.equals(at_top + &loads.dead_factor * &own_weight);
        let middle = LEFT_AT_BOW * &eccentricity;
        let strut =
            Strut { t: t.clone(), h_eff: h_eff.clone(), slenderness: slenderness.clone(), eccentricity, is_cantilever };
        let share = design.scoped(MIDDLE, |design| plain::reduction_with(design, &strut, Some(&middle)));
        let step = design.sheet.step("n_rd_mid", "n_Rd", Unit::KnPerM, "Resistance at mid-height");
        let resistance = step.equals(share * t * fd);
        let mend = Mend::more("thicken the wall", &["t", "bearing_width"])
            .or(remedies::stronger_masonry())
            .or(Mend::more("lengthen the padstone", &["pad_length"]));
        plain::check_load(design, "wall", "Wall at mid-height", &load, &resistance, mend);
        load.value() / resistance.value()
    };
    if loads.wall.is_some() && inputs.value(&E_WALL).is_none() {
        design
            .sheet
            .leave_unchecked("Any eccentricity of the other load, which is taken as central. A floor's is not.");
    }
    // Central load steadies a wall whose beam is far off centre, so it is tried at its least as well.
    let least = Some(design.factor(&GAMMA_G_MIN) * inputs.number(&GK_WALL)).filter(|load| load.value() > 0.0);
    let used = |other: Option<&Expr>| design.trial(|trial| check_with(trial, other));
    if loads.wall.is_some() && used(least.as_ref()) > used(loads.wall.as_ref()) {
        design.under(&format!("{case}, with the least other load"), |design| check_with(design, least.as_ref()));
    } else {
        design.under(case, |design| check_with(design, loads.wall.as_ref()));
    }
    fan
}

/// A short, deep padstone spreads the load at least as well as the masonry that it replaces.
fn wider_spread(design: &mut Design, placing: &Placing, contact: Option<Expr>, load: &Expr) -> Spread {
    let from = |design: &mut Design, (start, depth): (Expr, Option<Expr>)| Spread {
        carried_on: carrying_length(design, placing, (&start, depth.clone()), load),
        start,
        depth,
    };
    let beam = (placing.seat.length.clone(), None);
    let reached = |origin: &(Expr, Option<Expr>)| design.trial(|trial| from(trial, origin.clone()).carried_on.value());
    let pad = contact.map(|length| (length, design.inputs.optional(&PAD_HEIGHT)));
    let origin = pad.filter(|pad| reached(pad) > reached(&beam)).unwrap_or(beam);
    from(design, origin)
}

/// Near an end, only the wall's weight can balance a spread that is to one side of the load.
fn carrying_length(design: &mut Design, placing: &Placing, (start, depth): (&Expr, Option<Expr>), load: &Expr) -> Expr {
    let spread = concentrated::spread_length(design, &placing.lengthened(start), depth);
    let (inputs, seat) = (design.inputs, &placing.seat);
    let own_weight = (inputs.number(&DENSITY) * &seat.t).e(-3) * &seat.height / 2.0;
    let steadying = (design.factor(&GAMMA_G_MIN) * (inputs.number(&GK_WALL) + own_weight)).value() / 1000.0;
    let (force, wall) = (load.value(), 1000.0 * inputs.number(&LENGTH).value());
    let from_end = seat.to_ends[0].value().min(seat.to_ends[1].value()) + seat.length.value() / 2.0;
    let compressed = (2.0 * force * from_end + steadying * wall * wall) / (force + steadying * wall);
    let balanced = compressed * force / (force + steadying * (wall - compressed));
    if force <= 0.0 || balanced >= spread.value() - 1e-6 {
        return spread;
    }
    let step = design.sheet.step("l_centred", "l_n", Unit::Mm, "Length that statics allows");
    step.why("Nothing is taken to hold the wall in its own plane, so the stress must be centred under all its load.")
        .stated(balanced, "From the resultant of the beam's load and the wall's least dead load")
}
