//! Losses, and the stresses at transfer and in service.

use super::fields::{ECCENTRICITY, FK, FKT, FPU, JACK, RELAXATION, SIZE, SLIP, SPACING};
use super::member::Member;
use crate::codes::bs5628::prestress::{AT_TRANSFER, EVENNESS, IN_SERVICE, JACKING, clause};
use crate::codes::{Design, remedies};
use crate::sheet::Status::Unverified;
use crate::sheet::{Expr, Mend, Unit, sum};

pub struct Moment {
    pub size: Expr,
    pub case: String,
    /// Whether the wall's whole weight acts where it does.
    pub is_at_base: bool,
}

/// The greatest moments: the usual way, and from wind on the other face.
pub struct Moments {
    pub usual: Moment,
    pub reversed: Option<Moment>,
    /// Whether the wall is a cantilever.
    pub at_base: bool,
}

pub struct Prestress {
    pub initial: Expr,
    pub effective: Expr,
    /// The tendon's stress at jacking, then each loss by name.
    pub stress: f64,
    pub losses: Vec<(&'static str, f64)>,
    /// Every limit's margin. At one eccentricity each is linear in the jacking force, and none may be negative.
    pub margins: Vec<f64>,
}

pub fn jack_more() -> Mend {
    Mend::more("jack more", &[&JACK])
}

pub fn jack_less() -> Mend {
    Mend::less("jack less", &[&JACK])
}

pub fn check(design: &mut Design, member: &Member, moments: &Moments, jack: &Expr, e: &Expr) -> Prestress {
    let mut prestress = losses(design, member, jack, e);
    design.sheet.part("Stresses at transfer");
    let fkt = design.inputs.optional(&FKT).unwrap_or_else(|| design.inputs.number(&FK));
    let limit = design.code_value(&AT_TRANSFER, 0.5, Unverified) * fkt;
    let stage = Stage { member, e, force: prestress.initial.clone(), limit };
    stage.check(design, ("transfer", "at transfer"), None, &mut prestress.margins);

    design.sheet.part("Stresses in service");
    let limit = design.code_value(&IN_SERVICE, 0.4, Unverified) * design.inputs.number(&FK);
    let stage = Stage { force: prestress.effective.clone(), limit, ..stage };
    let margins = &mut prestress.margins;
    stage.check(design, ("unloaded", "unloaded"), None, margins);
    let ways = [
        (("service", "in service"), Some(&moments.usual), false),
        (("reversed", "in wind from behind"), moments.reversed.as_ref(), true),
    ];
    for (name, moment, is_reversed) in ways {
        let Some(Moment { size, case, is_at_base }) = moment else { continue };
        let signed = if is_reversed { -1.0 * size } else { size.clone() };
        design.under(case, |design| stage.check(design, name, Some((signed, *is_at_base)), margins));
    }
    prestress
}

fn losses(design: &mut Design, member: &Member, jack: &Expr, e: &Expr) -> Prestress {
    design.sheet.part("Prestress and its losses");
    let (Member { area, inertia, bar_area, em, es, creep, shrinkage, height, .. }, inputs) = (member, design.inputs);
    let (spacing, source) = (inputs.number(&SPACING), clause(design, "loss of prestress"));
    let stress = design
        .sheet
        .step("stress", "f_p0", Unit::NPerMm2, "Stress in the tendon at jacking")
        .equals(jack.e(3) / bar_area);
    let limit = design.code_value(&JACKING, 0.7, Unverified) * inputs.number(&FPU);
    let limit = design.sheet.step("stress_max", "f_p,max", Unit::NPerMm2, "Jacking limit").equals(limit);
    design.sheet.check("jacking", "Jacking", &stress, &limit, jack_less().or(Mend::more("use larger bars", &[&SIZE])));
    let initial =
        design.sheet.step("p_initial", "P_0", Unit::Kn, "Prestress at transfer").equals(1000.0 * jack / &spacing);
    let step = design.sheet.step("stress_at_tendon", "σ_p", Unit::NPerMm2, "Stress in the masonry at the tendon");
    let elastic = step.equals(initial.e(3) / area + initial.e(3) * e.squared() / inertia) * es / em;
    let kinds = [
        (
            "anchorage",
            "Anchorage",
            "The nut beds down, and the bar shortens by that much.",
            inputs.number(&SLIP) * es / height.e(3),
        ),
        (
            "elastic",
            "Elastic shortening",
            "Each bar shortens the wall under those already locked: half the full amount, on average.",
            0.5 * &elastic,
        ),
        ("creep", "Creep", "The masonry goes on shortening for years.", creep * &elastic),
        ("shrinkage", "Shrinkage", "Clay's expansion is ignored.", shrinkage.e(-6) * es),
        (
            "relaxation",
            "Relaxation",
            "Steel held stretched slowly loses stress.",
            inputs.number(&RELAXATION) / 100.0 * &stress,
        ),
    ];
    let losses = kinds.map(|(key, name, why, formula)| {
        (
            name,
            design
                .sheet
                .step(&format!("loss_{key}"), &format!("Δf_{}", &key[..2]), Unit::NPerMm2, name)
                .by(source)
                .why(why)
                .equals(formula),
        )
    });
    let lost = design
        .sheet
        .step("loss", "Δf", Unit::NPerMm2, "All the losses")
        .equals(sum(losses.iter().map(|(_, loss)| loss.clone())));
    design.sheet.check_detail("losses", "Losses", &lost, &stress, remedies::smaller_bars().or(jack_more()));
    let effective = design
        .sheet
        .step("p_effective", "P_e", Unit::Kn, "Prestress after losses")
        .equals((&stress - &lost) * bar_area / spacing);
    let margins = vec![limit.value() - stress.value(), effective.value()];
    Prestress {
        initial,
        effective,
        stress: stress.value(),
        losses: losses.map(|(name, loss)| (name, loss.value())).to_vec(),
        margins,
    }
}

struct Stage<'a> {
    member: &'a Member,
    e: &'a Expr,
    force: Expr,
    /// On the greater stress, when the lesser is nil.
    limit: Expr,
}

impl Stage<'_> {
    /// `moment` comes with whether it acts at the base.
    fn check(
        &self,
        design: &mut Design,
        (key, words): (&str, &str),
        moment: Option<(Expr, bool)>,
        margins: &mut Vec<f64>,
    ) {
        let Member { area, modulus, weight, .. } = self.member;
        let mut step = |symbol: &str, name: &'static str, why: &'static str, formula: Expr| {
            design
                .sheet
                .step(&format!("{symbol}_{key}"), &format!("σ_{symbol},{}", &key[..1]), Unit::NPerMm2, name)
                .why(why)
                .equals(formula)
        };
        // The wall's weight is counted on to prevent tension only where all of it has gathered.
        let helps = moment.as_ref().is_some_and(|(_, is_at_base)| *is_at_base);
        let even = step(
            "even",
            "Even compression",
            "",
            if helps { &self.force + weight } else { self.force.clone() }.e(3) / area,
        );
        let by_tendon = self.force.e(3) * self.e;
        let signed = moment.map_or_else(|| by_tendon.clone(), |(moment, _)| &by_tendon - moment.e(6)) / modulus;
        let bending =
            step("bending", "Bending stress", "From the tendon's eccentricity and any load.", signed.magnitude());
        let mean = if helps { even.clone() } else { &even + weight.e(3) / area };
        let greatest = step("max", "Greatest compression", "At the base, with the wall's weight.", &mean + &bending);
        let allowed = step(
            "limit",
            "Compression allowed",
            "The limit is a fifth lower for an even stress than for a triangle.",
            &self.limit - EVENNESS * (&mean - &bending),
        );
        for way in [signed.value(), -signed.value()] {
            margins.extend([
                even.value() - way,
                self.limit.value() - EVENNESS * (mean.value() - way) - (mean.value() + way),
            ]);
        }
        let [tension, crushing] = [("tension", "No tension"), ("compression", "Compression")]
            .map(|(stress, title)| (format!("{stress}_{key}"), format!("{title}, {words}")));
        for ((key, title), demand, limit, mend) in [
            (
                tension,
                &bending,
                &even,
                Mend::less("reduce the eccentricity", &[&ECCENTRICITY])
                    .or(Mend::more("increase the eccentricity", &[&ECCENTRICITY]))
                    .or(jack_more())
                    .or(remedies::thicken()),
            ),
            (crushing, &greatest, &allowed, jack_less().or(remedies::thicken()).or(remedies::stronger_masonry())),
        ] {
            match demand.value() >= 0.0 && limit.value() > 0.0 && self.force.value() > 0.0 {
                true => design.sheet.check(&key, &title, demand, limit, mend),
                false => design.sheet.fail(&key, &title, format!("{title}: nothing is left to resist with."), mend),
            }
        }
    }
}
