//! A masonry or Monier arch: its lines of thrust, its collapse, and the stresses at its joints.

mod buckling;
mod charts;
mod deflected;
mod drawings;
pub(super) mod elevation;
pub(super) mod fields;
mod iron;
mod joints;
mod live;
pub(super) mod model;
mod paper;
mod remedies;
mod sections;
mod stability;
mod wind;

use super::{Calculator, Example, job};
use crate::calculators::sizing::Sizing;
use crate::input::Inputs;
use crate::sheet::{Problem, Scope, Sheet, Unit};
use fields::{Joints, LINE, STRENGTH, ThrustLine};
use joints::Strength;
use model::Arch;
use sections::Sections;

pub static ARCH: Calculator = Calculator {
    slug: "arch",
    title: "Arch",
    summary: "Lines of thrust that you can push on: geometric factor, collapse mechanism and joint stresses.",
    sketch: include_str!("../sketches/arch.svg"),
    groups: &[
        &job::JOB,
        &fields::GEOMETRY,
        &fields::LOADS,
        &fields::JOINTS,
        &fields::HEAT,
        &fields::WIND,
        &fields::HISTORY,
    ],
    results: &[
        "weight",
        "geometric_factor",
        "h_min",
        "h_max",
        "h_elastic",
        "collapse_factor",
        "worst_position",
        "worst_load",
        "tilt",
        "h",
        "v_left",
        "v_right",
        "stress_max",
        "tension_max",
        "wind_stress_crown",
        "wind_stress_springing",
    ],
    examples: &[
        Example {
            name: "Stone footbridge",
            inputs: "shape=circular&span=8&rise=2.4&t=400&width=1000&density=22&blocks=25&point=4,90&fill=0.2&fill_density=18&strength=6",
        },
        Example {
            name: "Pointed arch",
            inputs: "shape=pointed&span=5&rise=4&t=450&width=600&density=22&blocks=24&point=2.5,12,dead",
        },
        Example {
            name: "Reinforced Monier ring",
            inputs: "shape=parabolic&span=15&rise=2&t=200&t_springing=300&width=1000&density=24&blocks=40&point=4,25&patch=0,15,8,dead\
                     &ring=reinforced&strength=11&as=785&inset=35&fyd=200&temperature=-15&modulus=25000&expansion=10",
        },
        paper::PURKERSDORF[0].example,
        paper::PURKERSDORF[1].example,
        paper::PURKERSDORF[2].example,
        paper::PURKERSDORF[3].example,
        paper::AQUEDUCT,
        paper::AQUEDUCT_IN_WIND,
        Example {
            name: "Farm bridge under a moving axle",
            inputs: "shape=circular&span=6&rise=1.5&t=440&width=3000&density=20&blocks=30&point=3,115&live=anywhere&fill=0.45\
                     &fill_density=18&strength=4",
        },
        Example {
            name: "Footbridge under a crowd",
            inputs: "shape=parabolic&span=10&rise=2&t=328&width=2000&density=20&blocks=40&patch=0,10,10&live=anywhere&fill=0.15\
                     &fill_density=18&strength=5",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &Sizing::NONE,
    calculate,
};

fn name_of(line: ThrustLine) -> &'static str {
    match line {
        ThrustLine::BestFit => "best-fitting line",
        ThrustLine::Least => "line of least thrust",
        ThrustLine::Greatest => "line of greatest thrust",
        ThrustLine::Elastic => "elastic line",
    }
}

const DEFLECTED: Scope = Scope::new("def", "with the ring deflected");

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    sheet.basis =
        "By the statics of rigid blocks. No partial factors are applied: loads and strengths are as you enter them.";
    sheet.is_imperial = inputs.is_imperial;
    let mut arch = Arch::read(inputs)?;
    let is_plain = arch.joints == Joints::Plain;
    let sections = match arch.joints {
        Joints::Plain => Sections::of_plain(inputs, sheet, &arch)?,
        Joints::Bonded | Joints::Reinforced => Sections::of_continuous(inputs, arch.ring.blocks.len())?,
    };
    let worst = sections.worst_case();
    let shown_case = if sections::can_move(inputs) && !worst.live.0.is_empty() { worst } else { &sections.cases[0] };
    let line = shown_case.line;
    arch.rearrange(shown_case.live.clone());
    if !is_plain {
        arch.elastic = line;
    }
    let found = stability::assess(inputs, sheet, &arch, &sections)?;

    let checked = if is_plain { ThrustLine::BestFit } else { ThrustLine::Elastic };
    sheet.part(&format!("Reactions and joints, on the {}", name_of(checked)));
    sheet.step("h", "H", Unit::Kn, "Horizontal thrust on each abutment").stated(line.horizontal, "From the line");
    sheet.step("v_left", "V_L", Unit::Kn, "Vertical reaction at the left").stated(line.vertical, "From the line");
    sheet
        .step("v_right", "V_R", Unit::Kn, "Vertical reaction at the right")
        .stated(arch.all.total() - line.vertical, "The rest of the load");
    let strength = Strength::read(inputs, sheet, &arch)?;
    let is_compressed = joints::check_sliding(inputs, sheet, &sections);
    let stresses =
        if is_compressed { joints::check_stresses(inputs, sheet, &arch, &sections, &strength) } else { None };
    let wind = wind::check(inputs, sheet, &arch, &sections, &strength)?;
    let stiffness = buckling::check(inputs, sheet, &sections, arch.joints)?;
    if let Some(stiffness) = stiffness.filter(|_| sheet.failures().next().is_none()) {
        sheet.scoped(DEFLECTED, |sheet| {
            let Some(deflected) = deflected::sections(inputs, sheet, &arch, &sections, &stiffness)? else {
                return Ok(None);
            };
            sheet.part("Joints");
            joints::check_stresses(inputs, sheet, &arch, &deflected, &strength);
            wind::check(inputs, sheet, &arch, &deflected, &strength)
        })?;
    }
    if sheet.is_for_checks {
        return Ok(());
    }

    let wanted = inputs.choice(&LINE).unwrap_or(checked);
    let wanted_line = match wanted {
        ThrustLine::BestFit => Some(if is_plain { line } else { found.best }),
        ThrustLine::Least => found.least,
        ThrustLine::Greatest => found.greatest,
        ThrustLine::Elastic => Some(arch.elastic),
    };
    let (shown, name) = wanted_line.map_or((line, name_of(checked)), |line| (line, name_of(wanted)));
    let shown_forces = shown.forces(&arch.ring, &arch.all);
    sheet.figures = vec![
        drawings::thrust_line(inputs, sheet, &arch, &shown_forces, name, found.collapse.as_ref()),
        drawings::force_polygon(sheet, &shown, &shown_forces),
    ];
    sheet.figures.extend(found.collapse.as_ref().map(|collapse| drawings::mechanism(&arch, collapse)));
    sheet.figures.push(drawings::all_lines(&arch, &[found.least, found.greatest, Some(arch.elastic)]));
    sheet.figures.extend(found.moving_load.clone());
    charts::describe(sheet, &arch, &shown_forces, is_plain, name);
    paper::compare(&ARCH, inputs, sheet, &arch, &found, stresses, wind);
    if inputs.value(&STRENGTH).is_none() {
        sheet.leave_unchecked(match stresses {
            Some(stresses) => {
                let greatest = sheet.show(Unit::NPerMm2, stresses.compression);
                format!("Crushing: no strength is given. The greatest stress is {greatest}.")
            }
            None => "Crushing: no strength is given.".to_owned(),
        });
    }
    sheet.leave_unchecked("The abutments, which are taken not to move, and the spandrel walls.");
    sheet.leave_unchecked(
        "Ring separation. A ring of several courses is taken to act as one, and is far weaker if they part.",
    );
    if arch.fill_level.is_some() {
        sheet.assume(
            "The fill is only weight. It neither spreads loads nor pushes on the ring sideways. Both usually help, but \
             a push can harm a tall ring.",
        );
    }
    Ok(())
}
