//! A beam in service: span/depth, calculated deflection and lateral restraint.

use super::fields::{RESTRAINT, STIFFNESS, SUSTAINED, StiffnessBy};
use super::member::{DEAD_ALONE, Intensity, Member, Pattern};
use crate::calculators::common::bent_section::BentSection;
use crate::codes::reinforced::{Materials, Support, stiffness};
use crate::codes::{Design, remedies};
use crate::mechanics::beam::Analysis;
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::Point;
use crate::sheet::{Expr, Mend, Scope, Unit, greatest, least};

const NONE: Intensity = Intensity { dead: 0.0, imposed: 0.0 };
const IMPOSED: Intensity = Intensity { dead: 0.0, imposed: 1.0 };

pub struct Deflection {
    /// The final deflection in mm along the beam, under the governing pattern.
    pub shape: Vec<Point>,
    /// The limit for each span.
    pub limits: Vec<Point>,
    /// The final deflection and that after finishes, each with its limit.
    compared: [(Expr, Expr); 2],
}

/// `faces` holds every face that has steel. Deflection needs steel wherever the beam is in tension.
pub fn check(
    design: &mut Design,
    member: &Member,
    faces: &[&BentSection],
    materials: &Materials,
) -> Option<Deflection> {
    design.sheet.part("Limiting dimensions");
    let d = least(faces.iter().map(|face| face.section.d.clone()));
    let d = d.governing_limit().unwrap_or(&d);
    let ratio = stiffness::span_depth_ratio(design, &member.span_eff, d);
    let limit = stiffness::beam_span_depth_limit(design, member.support);
    let longest = greatest(member.spans.iter().map(|span| span.clear.clone()));
    let unrestrained =
        design.inputs.optional(&RESTRAINT).unwrap_or_else(|| longest.governing_limit().unwrap_or(&longest).clone());
    stiffness::check_lateral_restraint(design, member.support, &unrestrained, &faces[0].section);

    let is_reinforced = member.support != Support::Continuous || faces.len() == 2;
    let deflection = is_reinforced.then(|| deflection(design, member, faces, materials));
    let is_stiff =
        |deflection: &Deflection| deflection.compared.iter().all(|(found, limit)| found.value() <= limit.value());
    let deeper = stiffness::deeper(&ratio, &limit, d);
    match &deflection {
        Some(Deflection { compared: [total, later], .. }) if design.inputs.is(&STIFFNESS, StiffnessBy::Deflection) => {
            let mend = remedies::deepen().or(remedies::add_steel()).or(remedies::stronger_masonry());
            design.sheet.under("unfactored dead + imposed", |sheet| {
                sheet.check("deflection", "Final deflection", &total.0, &total.1, mend.clone());
                sheet.check("deflection_later", "Deflection after finishes", &later.0, &later.1, mend);
            });
            if ratio.value() > limit.value() {
                design.sheet.leave_unchecked("Cracking: the span/depth ratio, which would cover it, is exceeded.");
            }
        }
        Some(deflection) if is_stiff(deflection) => {
            let words = "judge stiffness by the calculated deflection, which is within its limits";
            stiffness::check_span_depth(
                design,
                &ratio,
                &limit,
                deeper.or(Mend::set(words, &STIFFNESS.field, StiffnessBy::Deflection.key())),
            );
        }
        Some(Deflection { compared: [total, later], .. }) => {
            stiffness::check_span_depth(design, &ratio, &limit, deeper);
            let [total, total_limit, later, later_limit] =
                [&total.0, &total.1, &later.0, &later.1].map(|mm| Unit::Mm.show(mm.value()));
            design.sheet.advise(format!(
                "The calculated deflection is over a limit: {total} against {total_limit} in all, and {later} against \
                 {later_limit} after finishes. The verdict rests on span/depth, as the code allows. Where movement \
                 matters, judge stiffness by deflection."
            ));
        }
        None => {
            stiffness::check_span_depth(design, &ratio, &limit, deeper);
            design.sheet.leave_unchecked("Calculated deflection: there is no top steel.");
        }
    }
    deflection
}

/// EI in the short term and the long, for the more flexible face.
fn rigidities(design: &mut Design, faces: &[&BentSection], materials: &Materials) -> [Expr; 2] {
    let [short, long] = stiffness::moduli(design, materials);
    if faces.len() > 1 {
        design.sheet.assume(
            "Deflection takes the stiffness of the more flexible of the span and support sections, everywhere.",
        );
    }
    [(short, ["", "hog"]), (long, ["∞", "hog,∞"])].map(|(modulus, tags)| {
        let inertia = |(face, tag): (&&BentSection, &'static str)| {
            design.scoped(Scope::new(tag, ""), |design| stiffness::cracked_inertia(design, &face.section, &modulus))
        };
        let inertia = least(faces.iter().zip(tags).map(inertia));
        &modulus * inertia.governing_limit().unwrap_or(&inertia)
    })
}

/// Deflections in mm, from flexures in kNm³.
struct Creep {
    short: Expr,
    long: Expr,
    sustained: Expr,
}

impl Creep {
    fn total(&self, dead: &Expr, imposed: &Expr) -> Expr {
        let stays = &self.sustained / 100.0;
        (dead + &stays * imposed).e(12) / &self.long + ((1.0 - stays) * imposed).e(12) / &self.short
    }

    fn after_finishes(&self, total: &Expr, dead: &Expr) -> Expr {
        total - dead.e(12) / &self.short
    }
}

fn deflection(design: &mut Design, member: &Member, faces: &[&BentSection], materials: &Materials) -> Deflection {
    design.sheet.part("Deflection");
    design.sheet.assume("Deflection is under unfactored loads, and finishes go on once all the dead load is in place.");
    if member.support == Support::Cantilever {
        design.sheet.assume("The support is fully fixed and does not rotate.");
    }
    let [short, long] = rigidities(design, faces, materials);
    let creep = Creep { short, long, sustained: design.inputs.number(&SUSTAINED) };
    let dead = member.analyse(Pattern::All, DEAD_ALONE, DEAD_ALONE);
    let patterns: Vec<Pattern> = member.patterns().into_iter().filter(|pattern| pattern.is_listed()).collect();
    let imposed: Vec<Analysis> = patterns.iter().map(|&pattern| member.analyse(pattern, IMPOSED, NONE)).collect();
    let (case, span) = governing(member, &creep, &dead, &imposed);

    let place = |pattern: Pattern| match member.support {
        Support::Continuous => format!(": span {}, {}", span + 1, pattern.words()),
        _ => String::new(),
    };
    let mut flexure =
        |key: &str, symbol: &str, name: &'static str, uniform: &Expr, analysis: &Analysis, pattern: Pattern| {
            let step = design.sheet.step(key, symbol, Unit::KnM3, name).why("The greatest deflection, times EI.");
            match member.support {
                Support::Simple if member.has_only_uniform_load() => {
                    step.equals(5.0 * uniform * member.span_eff.pow(4.0) / 384.0)
                }
                Support::Cantilever if member.has_only_uniform_load() => {
                    step.equals(uniform * member.span_eff.pow(4.0) / 8.0)
                }
                _ => step.stated(
                    analysis.spans[span].greatest_flexure(),
                    format!("The moment diagram integrated twice{}", place(pattern)),
                ),
            }
        };
    let under_dead = flexure("flexure_dead", "D_g", "Flexure under dead load", &member.dead, &dead, Pattern::All);
    let under_imposed = flexure(
        "flexure_imposed",
        "D_q",
        "Flexure under imposed load",
        &member.imposed,
        &imposed[case],
        patterns[case],
    );
    let total = design
        .sheet
        .step("deflection", "δ", Unit::Mm, "Final deflection")
        .why("Load that stays on bends the beam at the long-term modulus, and the rest at the short-term one.")
        .equals(creep.total(&under_dead, &under_imposed));
    let later = design
        .sheet
        .step("deflection_later", "δ_f", Unit::Mm, "Deflection after finishes")
        .why("All but what the dead load causes at once.")
        .equals(creep.after_finishes(&total, &under_dead).at_least(0.0));
    let [total_limit, later_limit] =
        stiffness::deflection_limits(design, member.support, &member.spans[span].effective);
    let (shape, limits) = profile(member, &creep, &dead, &imposed[case]);
    Deflection { shape, limits, compared: [(total, total_limit), (later, later_limit)] }
}

/// The pattern and span that come nearest to either limit.
fn governing(member: &Member, creep: &Creep, dead: &Analysis, imposed: &[Analysis]) -> (usize, usize) {
    let mut worst = ((0, 0), 0.0);
    for (index, span) in member.spans.iter().enumerate() {
        let under_dead = dead.spans[index].greatest_flexure().into();
        let [total_limit, later_limit] = stiffness::limits_on_deflection(member.support, &span.effective);
        for (case, analysis) in imposed.iter().enumerate() {
            let total = creep.total(&under_dead, &analysis.spans[index].greatest_flexure().into());
            let later = creep.after_finishes(&total, &under_dead);
            let used = (total.value() / total_limit.value()).max(later.value() / later_limit.value());
            worst = if used > worst.1 { ((case, index), used) } else { worst };
        }
    }
    worst.0
}

fn profile(member: &Member, creep: &Creep, dead: &Analysis, imposed: &Analysis) -> (Vec<Point>, Vec<Point>) {
    let (one, zero) = (1.0.into(), 0.0.into());
    let (per_dead, per_imposed) = (creep.total(&one, &zero).value(), creep.total(&zero, &one).value());
    let (mut shape, mut limits) = (Vec::new(), Vec::new());
    for (index, span) in member.spans.iter().enumerate() {
        let (start, length) = (member.start_of(index), span.effective.value());
        let at = |x: f64| per_dead * dead.spans[index].flexure(x) + per_imposed * imposed.spans[index].flexure(x);
        shape.extend(evenly(0.0, length, 24).map(|x| (start + x, at(x))));
        let [limit, _] = stiffness::limits_on_deflection(member.support, &span.effective);
        limits.extend([(start, limit.value()), (start + length, limit.value())]);
    }
    (shape, limits)
}
