//! A simply supported, cantilever or continuous beam, from its loads to its bars.

mod above;
mod actions;
mod ends;
mod fields;
mod figures;
mod handover;
mod joints;
mod member;
mod opening;
mod service;
mod shear;
mod sizing;
mod supports;

use super::common::bars::{self, Layer};
use super::common::bent_section::BentSection;
use super::common::cross_section::{self, CrossSection};
use super::common::lengths::{self, Room};
use super::common::{detailing, job, materials};
use super::{Calculator, Example};
use crate::codes::Design;
use crate::codes::reinforced::{Materials, Support, anchorage, bending, stiffness};
use crate::input::Inputs;
use crate::sheet::figure::{Content, Figure};
use crate::sheet::{Expr, Problem, Scope, Sheet, Unit, least};
use actions::Actions;
use fields::{D_TOP, TOP};
use joints::Joints;
use member::Member;

pub static BEAM: Calculator = Calculator {
    slug: "beam",
    title: "Reinforced beam",
    summary: "Simple, cantilever and continuous beams and lintels: bending, shear, links, deflection and anchorage.",
    sketch: include_str!("../sketches/beam.svg"),
    groups: &[
        &job::JOB,
        &fields::MEMBER,
        &fields::LOADS,
        &cross_section::SECTION,
        &cross_section::STEEL,
        &fields::BED_JOINTS,
        &fields::TOP_STEEL,
        &bars::LINKS,
        &materials::MASONRY,
        &fields::SUPPORTS,
        &fields::SERVICE,
        &detailing::DETAILING,
        &bars::ANCHORAGE,
        &fields::CODE_VALUES,
    ],
    results: &[
        "fk",
        "as",
        "as_joints",
        "as_top",
        "span_eff",
        "m_sag",
        "m_hog",
        "v_ed",
        "m_sag_any",
        "m_hog_any",
        "v_ed_any",
        "z",
        "m_rd",
        "m_rd_strain",
        "m_rd_joints",
        "as_req",
        "as_bal",
        "z_hog",
        "m_rd_hog",
        "m_rd_strain_hog",
        "as_req_hog",
        "fv",
        "v_rd",
        "v_rd_total",
        "asv_req",
        "span_depth",
        "deflection",
        "deflection_later",
        "l_anchorage",
        "l_lap",
        "bearing_stress",
    ],
    examples: &[
        Example {
            name: "Brick beam over an opening",
            inputs: "code=bs5628&support=simple&span=3.6&bearing=330&gk=9&qk=5&density=21&b=328&h=515&d=430&bars=2\
                     &bar_size=16&fy=500&bars_in=concrete&link_size=8&link_spacing=225&unit_type=brick&material=clay\
                     &unit_strength=50&mortar=M12&sustained=30",
        },
        Example {
            name: "Three spans with a point load",
            inputs: "code=ec6&support=continuous&span=3.6&span=4.2&span=3.6&bearing=440&gk=14&qk=7&point=2.1,10,8,2&b=328\
                     &h=515&d=430&bars=2&bar_size=16&fy=500&bars_in=concrete&bars_top=2&bar_size_top=20&link_size=8\
                     &link_spacing=225&fk=11&material=clay&infill=35&sustained=30&confined=yes",
        },
        Example {
            name: "Blockwork cantilever",
            inputs: "code=bs5628&support=cantilever&span=1.2&bearing=890&gk=6&qk=3&point=1.1,4,3&b=215&h=440&d=365&bars=2\
                     &bar_size=12&fy=500&bars_in=concrete&link_size=6&link_spacing=215&unit_type=hollow-block\
                     &material=concrete&unit_strength=10.4&unit_height=215&unit_width=215&voids=40&mortar=M12&infill=35\
                     &sustained=30&anchorage=850",
        },
        Example {
            name: "Lintel with bars in the bed joint",
            inputs: "code=bs5628&support=simple&span=1.5&bearing=215&gk=4&qk=1.5&b=215&h=365&d=295&bars=3&bar_size=6&fy=500\
                     &bars_in=mortar&fk=6.4&material=clay&sustained=30",
        },
        Example {
            name: "Lintel under a wall and a floor",
            inputs: "code=bs5628&support=simple&span=1.8&bearing=215&gk=0&qk=0&density=20&wall_height=2.4&wall_weight=4.3\
                     &side=0.9&floor_level=0.75&floor_gk=2&floor_qk=3&b=215&h=440&d=370&bars=2&bar_size=6&fy=500\
                     &bars_in=mortar&joints=2&fk=4.5&material=clay&mortar=M12&bar_end=straight&jamb_fk=5&sustained=30\
                     &cover=20",
        },
    ],
    usual: fields::choose_the_usual,
    sizing: &sizing::SIZING,
    calculate,
};

const OVER_SUPPORTS: Scope = Scope::new("hog", "over the supports");

/// What the checks leave for the figures.
struct Checked {
    /// With the steel of the joints that count gathered at its centroid.
    shape: CrossSection,
    main: BentSection,
    top: Option<BentSection>,
    shear_resistance: Vec<(f64, f64)>,
    deflection: Option<service::Deflection>,
    is_anchored: bool,
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Problem> {
    let design = &mut Design::new(inputs, sheet);
    let materials = materials::read(design, cross_section::implied(inputs))?;
    let shape = CrossSection::read(design)?;
    let (top, joints) = (read_top_steel(design, &shape)?, Joints::read(design, &shape)?);
    let deepest = top.iter().map(|(d, _)| d).find(|d| d.value() > shape.d.value()).unwrap_or(&shape.d);
    let member = Member::read(design, &shape, deepest)?;
    check_scope(design, &member, &shape, deepest);
    let actions = actions::find(design, &member);

    let with = |design: &mut Design, joints: Joints| {
        check_span(design, &member, &actions, (&shape, joints), top.clone(), &materials)
    };
    // Each further joint lifts the steel's centroid, so a beam may pass with fewer of them than it has.
    let fewer = (1..=joints.count).rev().map(|count| Joints { count, ..joints });
    let passing =
        fewer.filter(|_| joints.count > 1).find(|joints| design.would_pass(|trial| drop(with(trial, *joints))));
    let counted = passing.unwrap_or(joints);
    if counted.count < joints.count {
        design.sheet.advise(format!(
            "Only the outer {} of the {} joints count, which gives a greater depth.",
            counted.count, joints.count
        ));
    }
    let checked = with(design, counted)?;
    let mut placed: Vec<(&Layer, &Expr)> = vec![(&shape.main, &shape.d)];
    placed.extend(checked.top.iter().map(|face| (&face.layer, &face.section.d)));
    shape.check_detailing(design, &placed, &materials);
    let layers: Vec<&Layer> = placed.iter().map(|(layer, _)| *layer).collect();
    let room = Room { is_anchored: checked.is_anchored && checked.top.is_none(), ..room_for_bars(design, &member) };
    let size = lengths::check(design, &layers, &materials, room);
    if let Some(size) = size.filter(|_| member.support != Support::Cantilever && !checked.is_anchored) {
        anchorage::at_simple_support(design, &size, inputs.number(&fields::BEARING).value());
    }
    supports::check(design, &member, &actions, &shape)?;
    design.sheet.assume("Every bar runs the full length of the beam, and all loads act downwards on its top.");

    if !design.sheet.is_for_checks {
        design.sheet.figures = draw(design, &member, &actions, (&shape, joints), checked, &materials);
    }
    Ok(())
}

/// The bars run through the supports, or as far past their faces as is entered.
fn room_for_bars(design: &Design, member: &Member) -> Room {
    let clear: f64 = member.spans.iter().map(|span| 1000.0 * span.clear.value()).sum();
    let bearing = design.inputs.number(&fields::BEARING).value();
    let at_end = bearing.max(ends::embedment(design).value());
    if member.support == Support::Cantilever {
        return Room { past_peak: clear, ..Room::along(clear + at_end) };
    }
    let overall = clear + (member.spans.len() - 1) as f64 * bearing + 2.0 * at_end;
    Room { past_peak: overall / 2.0, ..Room::along(overall) }
}

/// Everything that depends on how many joints of steel are counted.
fn check_span(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    (shape, joints): (&CrossSection, Joints),
    top: Option<(Expr, Layer)>,
    materials: &Materials,
) -> Result<Checked, Problem> {
    let shape = joints.gathered(design, shape);
    let main = check_main_steel(design, member, actions, (&shape, joints), materials);
    let top = check_top_steel(design, member, actions, &shape, top, materials);
    let faces: Vec<&BentSection> = [&main].into_iter().chain(&top).collect();
    let shear_resistance = shear::check(design, member, actions, &shape, &faces, materials);
    let deflection = service::check(design, member, &faces, materials);
    let is_anchored = ends::check(design, member, actions, &main, joints, materials)?;
    Ok(Checked { shape, main, top, shear_resistance, deflection, is_anchored })
}

fn draw(
    design: &Design,
    member: &Member,
    actions: &Actions,
    (entered, joints): (&CrossSection, Joints),
    Checked { shape, main, top, shear_resistance, deflection, .. }: Checked,
    materials: &Materials,
) -> Vec<Figure> {
    let faces: Vec<&BentSection> = [&main].into_iter().chain(&top).collect();
    let elevation = figures::elevation(design, member, entered, (&faces, joints), materials);
    let place = if main.hogging { "Section at the support" } else { "Section in the span" };
    let mut section = main.drawing(place, design, &shape, materials);
    if let (Content::Section(view), true) = (&mut section.content, shape.d.value() < entered.d.value()) {
        view.steel.label = Unit::Mm2.show(view.steel.area);
        section.caption += " The steel of all the joints is drawn at its centroid.";
    }
    let mut figures: Vec<Figure> = opening::draw(design, member, &elevation).into_iter().collect();
    figures.extend([
        figures::of_elevation(member, elevation),
        figures::moments(member, actions, &faces),
        figures::shears(member, actions, shear_resistance),
        section,
    ]);
    figures.extend(top.as_ref().map(|top| top.drawing("Section over a support", design, &shape, materials)));
    figures.push(main.steel_chart("Resistance against steel area"));
    figures.extend(top.as_ref().map(|top| top.steel_chart("Resistance against top steel area")));
    figures.extend(deflection.map(figures::deflection));
    figures
}

/// The top steel of a continuous beam, with its effective depth.
fn read_top_steel(design: &mut Design, shape: &CrossSection) -> Result<Option<(Expr, Layer)>, Problem> {
    let d = design.inputs.optional(&D_TOP).unwrap_or_else(|| shape.d.clone());
    let Some(layer) = TOP.read(design, shape.rib(), &d)? else { return Ok(None) };
    shape.require_bars_inside(&D_TOP, &d, &layer)?;
    Ok(Some((d, layer)))
}

fn check_scope(design: &mut Design, member: &Member, shape: &CrossSection, d: &Expr) {
    let clear_spans = member.spans.iter().map(|span| &span.clear);
    let Some(shortest) = clear_spans.min_by(|a, b| a.value().total_cmp(&b.value())) else { return };
    let height = shape.h.as_ref().unwrap_or(d).value() / 1000.0;
    if !stiffness::refuse_deep_member(design, shortest, d) {
        stiffness::refuse_deep_beam(design, member.support, height, shortest.value());
    }
}

fn check_main_steel(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    (shape, joints): (&CrossSection, Joints),
    materials: &Materials,
) -> BentSection {
    let hogging = member.support == Support::Cantilever;
    let section = if hogging { shape.hogging(&shape.d, &shape.main) } else { shape.sagging() };
    let m_ed = actions.m_sag.as_ref().or(actions.m_hog.as_ref()).expect("a beam sags or hogs");
    if hogging {
        design.sheet.leave_unchecked("The masonry that holds the cantilever down, and overturning.");
    }
    if shape.flange.is_some() && actions.m_hog.is_some() {
        design.sheet.assume("The flange is at the top, so only the rib is compressed where the beam hogs.");
    }
    let shortest = least(member.spans.iter().map(|span| span.effective.clone()));
    let section = bending::with_effective_flange(design, section, Some(shortest.e(3) / 3.0));
    design.under(&m_ed.case, |design| {
        let face = BentSection::check(design, section, shape.main.clone(), hogging, &m_ed.size, materials);
        joints.check_strains(design, &face, &m_ed.size, materials);
        face
    })
}

fn check_top_steel(
    design: &mut Design,
    member: &Member,
    actions: &Actions,
    shape: &CrossSection,
    top: Option<(Expr, Layer)>,
    materials: &Materials,
) -> Option<BentSection> {
    let m_hog = actions.m_hog.as_ref().filter(|_| member.support == Support::Continuous)?;
    let check = |design: &mut Design| {
        let Some((d, layer)) = top else {
            let reason = format!("There is no top steel to resist {} of hogging.", Unit::KnM.show(m_hog.size.value()));
            design.sheet.fail("bending", "Bending", reason, "Add top steel over the supports.");
            return None;
        };
        Some(BentSection::check(design, shape.hogging(&d, &layer), layer, true, &m_hog.size, materials))
    };
    design.scoped(OVER_SUPPORTS, |design| design.under(&m_hog.case, check))
}
