//! One cross-section under a given moment and shear.

use super::common::bars::{MAIN, SteelGiven};
use super::common::bent_section::BentSection;
use super::common::cross_section::{self, CrossSection};
use super::common::materials::{self, BARS_IN};
use super::common::{bars, detailing, job};
use super::{Calculator, Example};
use crate::calculators::sizing::{BarLayout, Sizing};
use crate::codes::masonry::{FK_GIVEN, Infill, StrengthGiven};
use crate::codes::reinforced::shear::{self, Enhancement, Zone};
use crate::codes::reinforced::web::Web;
use crate::codes::reinforced::{Materials, Section, anchorage, bending, links};
use crate::codes::{CODE, Code, Design, bs5628, ec6, factors};
use crate::input::{Field, Group, Inputs};
use crate::sheet::{Problem, Scope, Sheet, Unit};

pub static SECTION: Calculator = Calculator {
    slug: "section",
    title: "Section in bending",
    summary: "The moment and shear resistance of a rectangular or flanged section, when you know the forces.",
    sketch: include_str!("sketches/section.svg"),
    groups: &[
        &job::JOB,
        &ACTIONS,
        &cross_section::SECTION,
        &cross_section::STEEL,
        &bars::LINKS,
        &materials::MASONRY,
        &REFINEMENTS,
        &detailing::DETAILING,
        &bars::ANCHORAGE,
        &CODE_VALUES,
    ],
    results: &[
        "fk",
        "as",
        "z",
        "m_rd",
        "m_rd_strain",
        "m_rd_thrust",
        "as_req",
        "as_bal",
        "fv",
        "v_rd",
        "v_rd_total",
        "asv_req",
        "l_anchorage",
        "l_lap",
    ],
    examples: &[
        Example {
            name: "Brick beam section",
            inputs: "code=bs5628&m_ed=60&v_ed=45&b=328&h=490&d=400&bars=2&bar_size=20&fy=500&bars_in=concrete\
                     &link_size=8&link_spacing=225&fk=10&material=clay",
        },
        Example {
            name: "Rib of a pocket wall",
            inputs: "code=bs5628&m_ed=55&v_ed=48&shear_span=1150&b=900&h=328&d=270&tf=215&b_web=235&bars=2&bar_size=20\
                     &fy=500&bars_in=concrete&unit_type=brick&material=clay&unit_strength=40&mortar=M12&compression=across",
        },
        Example {
            name: "Block bond beam to Eurocode 6",
            inputs: "code=ec6&m_ed=18&v_ed=14&b=215&h=440&d=365&bars=2&bar_size=10&fy=500&bars_in=concrete&fk=6.5\
                     &material=concrete&units=other&infill=35&confined=yes",
        },
    ],
    usual: |form| {
        form.choose(&CODE, Code::Ec6);
        form.choose(&MAIN.given, SteelGiven::Bars);
        form.choose(&BARS_IN, Infill::Concrete);
        form.choose(&FK_GIVEN, StrengthGiven::FromUnits);
    },
    sizing: &Sizing {
        layouts: |_| vec![BarLayout::of(vec![&MAIN])],
        links: Some(&cross_section::SIZED_LINKS),
        ..Sizing::NONE
    },
    calculate,
};

static M_ED: Field = Field::number("m_ed", "M_Ed", "Design moment", Unit::KnM, (0.0, 20_000.0));
static V_ED: Field = Field::number("v_ed", "V_Ed", "Design shear", Unit::Kn, (0.0, 5000.0)).optional("not checked");
static N_ED: Field = Field::number("n_ed", "N_Ed", "Axial compression", Unit::Kn, (0.0, 20_000.0)).optional("none");
static SHEAR_SPAN: Field = Field::number("shear_span", "a", "Shear span, M/V", Unit::Mm, (20.0, 100_000.0))
    .optional("none")
    .help("Raises the shear strength. Only for a simply supported beam or a cantilever retaining wall.")
    .when(|form| !form.is(&BARS_IN, Infill::Mortar));
static AV: Field = Field::number("av", "a_v", "Support to principal load", Unit::Mm, (20.0, 100_000.0))
    .optional("none")
    .help("Raises the shear strength. Only where one load causes 70% of the shear, in a simple span or a cantilever.")
    .when(|form| form.is(&BARS_IN, Infill::Mortar));

static ACTIONS: Group = Group { title: "Code and forces", folded: false, fields: &[&CODE.field, &M_ED, &V_ED] };
static REFINEMENTS: Group =
    Group { title: "Shear enhancement and axial load", folded: true, fields: &[&SHEAR_SPAN, &AV, &N_ED] };
static CODE_VALUES: Group = Group {
    title: "Code values",
    folded: true,
    fields: &[
        &factors::GAMMA_S.field,
        &factors::GAMMA_V.field,
        &factors::GAMMA_B.field,
        &ec6::strength::K,
        &ec6::strength::SHAPE_FACTOR,
        &bending::MOMENT_CAP,
        &bending::LEAST_STEEL_RATIO,
        &bs5628::shear::FV_MORTAR,
        &ec6::shear::FVK0,
        &ec6::shear::FVD_ENHANCED,
        &ec6::shear::STRUT_RATIO,
        &links::NOMINAL_RATIO,
        &anchorage::BOND_STRENGTH,
        &ec6::bond::LAP_FACTOR,
    ],
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design, cross_section::implied(inputs))?;
    let shape = CrossSection::read(design)?;
    let section = bending::with_effective_flange(design, shape.sagging(), None);
    let bent = BentSection::check(design, section, shape.main.clone(), false, &inputs.number(&M_ED), &materials);
    if let Some(n_ed) = inputs.optional(&N_ED) {
        let depth = shape.h.as_ref().unwrap_or(&shape.d);
        bending::check_axial_stress(design, &n_ed, shape.area(depth), &materials);
        bent.bending.check_with_thrust(design, &inputs.number(&M_ED), &n_ed, shape.centroid(depth));
    }
    check_shear(design, &shape, &bent.section, &materials);
    shape.check_detailing(design, &[(&shape.main, &shape.d)], &materials);
    bars::check_anchorage(design, &[&shape.main], &materials);
    design.sheet.leave_unchecked("Deflection, cracking and lateral restraint, which depend on the span.");
    design.sheet.assume("The moment and shear are design values, already factored.");

    if design.sheet.is_for_checks {
        return Ok(());
    }
    design.sheet.figures = vec![
        bent.drawing("Section, strain and stress", design, &shape, &materials),
        bent.steel_chart("Resistance against steel area"),
    ];
    Ok(())
}

fn check_shear(design: &mut Design, shape: &CrossSection, section: &Section, materials: &Materials) {
    design.sheet.part("Shear");
    let enhancement = match (design.inputs.optional(&SHEAR_SPAN), design.inputs.optional(&AV)) {
        (Some(a), _) => {
            design.sheet.assume(
                "The member is a simply supported beam or a cantilever retaining wall, as a shear span is given.",
            );
            // The code takes the member's greatest moment and shear, so this is a doubt and not an error.
            let moment_over_shear =
                design.inputs.value(&V_ED).map(|v_ed| 1000.0 * design.inputs.number(&M_ED).value() / v_ed);
            if let Some(moment_over_shear) = moment_over_shear
                .filter(|moment_over_shear| moment_over_shear.is_finite() && *moment_over_shear > 1.05 * a.value())
            {
                design.sheet.advise(format!(
                    "The shear span entered is less than this moment over this shear, {}. If these are the member's \
                     greatest, the shear strength is overstated.",
                    Unit::Mm.show(moment_over_shear)
                ));
            }
            Enhancement::ShearSpan(a)
        }
        (None, Some(av)) => {
            design
                .sheet
                .assume("One load causes at least 70% of the shear, and the section lies between it and the support.");
            Enhancement::NearSupport(av)
        }
        (None, None) => Enhancement::None,
    };
    let (web, v_ed) = (Web::of(design.code, section), design.inputs.optional(&V_ED));
    if web.area.value() > web.rib.value() * web.d.value() {
        design.sheet.advise("Shear is spread over the flange, as in a pocket wall. In a T-beam only the rib resists it: use the beam calculator.");
    }
    let zone = Zone { scope: Scope::default(), v_ed: v_ed.clone(), enhancement, case: String::new() };
    let resistances = shear::check_section(design, section, materials, shape.links.as_ref(), &[zone]);
    if let Some(v_ed) = v_ed {
        links::advise_on_omitting(design, &[(v_ed.value(), resistances[0])], shape.h.as_ref());
    }
}
