//! A column or a loadbearing wall, under axial load and bending.

mod biaxial;
mod fields;
mod figures;
mod geometry;

use super::common::detailing::{self, Bars};
use super::common::{bars, job, materials};
use super::{Calculator, Example};
use crate::codes::reinforced::Materials;
use crate::codes::reinforced::column::{self, LEAST_ECCENTRICITY};
use crate::codes::reinforced::detailing::{Place, check_bar_spacing, check_cavity, check_secondary_steel};
use crate::codes::{Code, Design, bs5628};
use crate::input::Inputs;
use crate::mechanics::interaction::Interaction;
use crate::sheet::number::fixed;
use crate::sheet::{Expr, Problem, ResultTable, Sheet, Tone, Unit, least};
use fields::{CAVITY, LINK_SIZE, LINK_SPACING, M_ED, N_ED};
use geometry::Column;

pub static COLUMN: Calculator = Calculator {
    slug: "column",
    title: "Column or loadbearing wall",
    summary: "Axial load with bending, slenderness and biaxial moments, on an interaction diagram that you can drag.",
    sketch: include_str!("../sketches/column.svg"),
    groups: &[
        &job::JOB,
        &fields::FORCES,
        &fields::SHAPE,
        &fields::STEEL,
        &materials::MASONRY,
        &fields::OTHER_AXIS,
        &detailing::DETAILING,
        &bars::ANCHORAGE,
        &fields::CODE_VALUES,
    ],
    results: &[
        "fk",
        "slenderness",
        "n_max",
        "m_add",
        "m_design",
        "m_rd",
        "m_rd_formulae",
        "n_plain",
        "m_biaxial",
        "l_anchorage",
        "l_lap",
    ],
    examples: &[
        Example {
            name: "Brick pier",
            inputs: "code=bs5628&n_ed=500&m_ed=55&b=440&t=440&h_eff=4.2&bars1=2&bar_size1=20&d1=135&bars2=2&bar_size2=20&d2=135\
                     &fy=500&link_size=6&link_spacing=300&fk=11.6&material=clay&core=215&cover=22",
        },
        Example {
            name: "Slender column, bent both ways",
            inputs: "code=ec6&n_ed=320&m_ed=28&b=440&t=440&height=5.6&restraint=simple&bars1=2&bar_size1=20&d1=135&bars2=2\
                     &bar_size2=20&d2=135&fy=500&link_size=6&link_spacing=300&fk=12&m_ed_y=12",
        },
        Example {
            name: "A metre of grouted cavity wall",
            inputs: "code=bs5628&n_ed=420&m_ed=18&member=grouted&b=1000&t=325&cavity=120&height=4.5&restraint=simple&as1=0\
                     &d1=162&as2=565&d2=162&fy=500&fk=8.4",
        },
    ],
    calculate,
};

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design)?;
    let member = Column::read(design)?;
    let (n_ed, m_ed) = (inputs.number(&N_ED), inputs.number(&M_ED));
    let is_reversed = m_ed.value() < 0.0;
    let section = member.section(is_reversed);
    let applied = if is_reversed { -1.0 * &m_ed } else { m_ed.clone() };

    design.sheet.part("Slenderness and design moment");
    let slenderness = column::check_slenderness(design, &member.h_eff, &member.t_eff, member.is_cantilever);
    let compression = if n_ed.value() < 0.0 { n_ed.at_least(0.0) } else { n_ed.clone() };
    let thickness = if member.t_eff.value() < member.t.value() { &member.t_eff } else { &member.t };
    let m_add = column::additional_moment(design, &compression, &member.h_eff, thickness, &slenderness);
    let m_design = column::design_moment(design, &applied, &compression, &member.t, &m_add);
    // A moment smaller than the least eccentricity gives could as well act the other way.
    let is_near_axial = applied.value() <= LEAST_ECCENTRICITY * member.t.value() * n_ed.value() / 1000.0;
    let m_least = if is_near_axial { -m_design.value() } else { applied.value() };

    design.sheet.part("Resistance by strain compatibility");
    let (n_max, is_carried) = section.check_force(design, &member.steel(), &materials, &n_ed);
    let resistance = is_carried.then(|| section.resistance(design, &materials, &n_ed)).flatten();
    if is_carried {
        check_moments(
            design,
            &member.section(!is_reversed).solver(design.code, &materials),
            resistance.as_ref().map(|(m_rd, _)| m_rd),
            &m_design,
            m_least,
        );
        biaxial::check(design, &member, &materials, &m_design, resistance.as_ref().map(|(m_rd, _)| m_rd))?;
    }
    if let (Code::Bs5628, Some((m_rd, _))) = (design.code, &resistance) {
        compare_methods(design, &member, &materials, (&m_design, m_rd), is_near_axial.then_some(&slenderness));
    }
    check_detailing(design, &member, &materials, &n_max);

    if design.sheet.is_for_checks {
        return Ok(());
    }
    let sign = if is_reversed { -1.0 } else { 1.0 };
    let moments: Vec<f64> =
        [m_design.value()].into_iter().chain(is_near_axial.then_some(m_least)).map(|moment| sign * moment).collect();
    design.sheet.figures = vec![
        figures::diagram(
            &member.section(false).solver(design.code, &materials),
            (n_ed.value(), m_ed.value()),
            &moments,
        ),
        figures::section(
            &member,
            &materials,
            &section.solver(design.code, &materials),
            resistance.as_ref().map(|(_, state)| state),
            is_reversed,
        ),
    ];
    design.sheet.leave_unchecked(
        "Shear, concentrated loads, and other load cases. Less axial load can mean less moment resistance.",
    );
    Ok(())
}

/// With unequal steel and a high load, the safe range of moment has a lower end as well.
fn check_moments(design: &mut Design, mirrored: &Interaction, m_rd: Option<&Expr>, m_design: &Expr, m_least: f64) {
    const MEND: &str = "Enlarge the section, or add steel.";
    match m_rd {
        Some(m_rd) => design.sheet.check("bending", "Bending", m_design, m_rd, MEND),
        None => design.sheet.fail(
            "bending",
            "Bending",
            "At this axial load the section resists no moment in this direction.",
            MEND,
        ),
    }
    let other_way =
        mirrored.solve(1000.0 * design.inputs.number(&N_ED).value()).map_or(0.0, |(state, _)| state.moment / 1e6);
    if m_least < 0.0 && other_way > 0.0 {
        let step = design.sheet.step("m_rd_back", "M_Rd,back", Unit::KnM, "Moment of resistance the other way");
        let back = step
            .why("The least eccentricity may be to either side.")
            .stated(other_way, "The same solve, with the faces swapped");
        design.sheet.check("bending_back", "Bending the other way", m_design, &back, MEND);
    } else if m_least < -other_way {
        let reason = format!(
            "With this unequal steel, the load is carried only with at least {} towards the heavier face.",
            Unit::KnM.show(-other_way)
        );
        design.sheet.fail(
            "bending_back",
            "Bending the other way",
            reason,
            "Even out the steel, or enlarge the section.",
        );
    }
}

/// `slenderness` is given when the load is near enough to axial for the steel to be ignored.
fn compare_methods(
    design: &mut Design,
    member: &Column,
    materials: &Materials,
    (m_design, m_rd): (&Expr, &Expr),
    slenderness: Option<&Expr>,
) {
    design.sheet.part("The code's simpler methods");
    let n_ed = design.inputs.number(&N_ED);
    let section = member.section(design.inputs.number(&M_ED).value() < 0.0);
    let mut table = ResultTable::new("Methods side by side", &["Method", "Resistance", "Utilisation"]);
    let mut row = |tone: Tone, name: &str, demand: &Expr, found: Option<Expr>| {
        if let Some(quantity) = found.as_ref().and_then(Expr::quantity).filter(|quantity| quantity.value > 0.0) {
            table.push(
                tone,
                &[name, &quantity.value_text(), &fixed((100.0 * demand.value() / quantity.value).ceil() / 100.0, 2)],
            );
        }
    };
    row(Tone::Strong, "Strain compatibility", m_design, Some(m_rd.clone()));
    row(Tone::Plain, "The design formulae", m_design, bs5628::column::by_formulae(design, &section, materials, &n_ed));
    if n_ed.value() > 0.0 {
        row(
            Tone::Plain,
            "The masonry alone, at the design moment",
            &n_ed,
            bs5628::column::without_steel(design, &section, materials, m_design.e(3) / &n_ed),
        );
    }
    let worst =
        slenderness.map(|own| member.other_slenderness().map_or_else(|| own.clone(), |other| own.at_least(other)));
    let plain = worst.map(|slenderness| {
        bs5628::column::as_plain_masonry(design, &member.b * &member.t, &materials.fk, &slenderness)
    });
    row(Tone::Plain, "Plain masonry, to BS 5628-1", &n_ed, plain);
    table.note = "The verdict rests on strain compatibility. Utilisations here are rounded up.".to_owned();
    design.sheet.tables.push(table);
}

fn check_detailing(design: &mut Design, member: &Column, materials: &Materials, n_max: &Expr) {
    design.sheet.part("Detailing");
    let (inputs, area) = (design.inputs, member.b.value() * member.t.value());
    let n_ed = inputs.number(&N_ED).value();
    if 1000.0 * n_ed > area * materials.fk.value() / 2.0 {
        design.sheet.advise("The load is over half of fk times the area, so flexural cracking is unlikely.");
    } else {
        design.sheet.leave_unchecked("Cracking: the load is too light to rule it out. Detail the steel as for a beam.");
    }
    let faces = || member.faces.iter().filter(|face| face.layer.area.value() > 0.0);
    if member.is_column && column::needs_links(member.steel().value(), area, n_ed, n_max.value()) {
        let smallest = faces().filter_map(|face| face.layer.size()).min_by(|a, b| a.value().total_cmp(&b.value()));
        match inputs.optional(&LINK_SIZE) {
            Some(size) => column::check_links(
                design,
                (&size, &inputs.number(&LINK_SPACING)),
                member.b.at_most(&member.t),
                smallest,
            ),
            None => design
                .sheet
                .leave_unchecked("Links: none are given, but with this much steel and load the column needs them."),
        }
    } else if member.is_column {
        design
            .sheet
            .advise("Links are not needed: there is no more than 0.25% of steel, or a quarter of the squash load.");
    }
    let cavity = inputs.optional(&CAVITY);
    cavity.iter().for_each(|cavity| check_cavity(design, cavity));
    let place = detailing::read_place(design, Place::Core);
    let room = |face: &geometry::Face| {
        let in_cavity = cavity.iter().flat_map(|cavity| detailing::room_in_cavity(cavity, &member.t, &face.inset));
        least([face.inset.clone()].into_iter().chain(in_cavity).chain(inputs.optional(&fields::D_SIDE)))
    };
    if !member.is_column {
        check_wall_steel(design, member);
    }
    let layers: Vec<Bars> = faces()
        .map(|face| Bars { layer: &face.layer, width: Some(member.b.clone()), to_face: Some(room(face)) })
        .collect();
    detailing::check(design, place, &layers);
    design.sheet.assume("The bars are set in concrete.");
    bars::check_anchorage(design, &faces().map(|face| &face.layer).collect::<Vec<_>>(), materials);
}

fn check_wall_steel(design: &mut Design, member: &Column) {
    let counts = member.faces.iter().filter_map(|face| face.layer.bars.as_ref()).map(|(count, _)| count);
    if let Some(fewest) = counts.min_by(|a, b| a.value().total_cmp(&b.value())) {
        let spacing = design.sheet.step("spacing", "s", Unit::Mm, "Spacing of the bars").equals(&member.b / fewest);
        check_bar_spacing(design, &spacing);
    }
    check_secondary_steel(design, &(&member.t - member.faces[0].inset.at_most(&member.faces[1].inset)), None);
}
